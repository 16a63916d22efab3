//! The files that differ between two revisions, submodules included.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::git::Git;
use super::snapshot::{LINK_MODE, SUBMODULE_MODE};
use super::{names, pathspec};
use crate::cli::references;
use crate::workspace::{Error, ErrorKind, Result};

/// A file that was added, removed, renamed or changed. Paths start at the repository's top.
#[derive(Clone)]
pub struct Difference {
    pub old: Option<String>,
    pub new: Option<String>,
    /// Its content is the same, so it was only renamed or its mode changed.
    pub is_same: bool,
    /// Why what lies below this path is not known.
    pub fault: Option<Error>,
}

/// Two revisions of the repository around the working folder.
pub struct Range {
    git: Git,
    old: String,
    /// The working tree unless given.
    new: Option<String>,
}

impl Range {
    /// `old` may also be `OLD..NEW`, or `OLD...NEW` for what NEW has done since it parted from OLD.
    pub fn new(old: &str, new: Option<&str>) -> Result<Self> {
        let here = Git::new(Path::new(""));
        let has_work_tree = here.text(&["rev-parse", "--is-inside-work-tree"])? == "true";
        let top = here.text(&["rev-parse", if has_work_tree { "--show-toplevel" } else { "--absolute-git-dir" }])?;
        let git = Git::new(&names::to_path(&top));
        let or_head = |name: &str| if name.is_empty() { "HEAD".to_owned() } else { name.to_owned() };
        let object = |name: &str, kind: &str| {
            git.text(&["rev-parse", "--verify", "--end-of-options", &format!("{}^{{{kind}}}", or_head(name))]).map_err(
                |_| {
                    Error::new(
                        ErrorKind::Unreadable,
                        format!("git knows no revision {name}; in a shallow clone, fetch it first"),
                    )
                },
            )
        };
        let (old, new) = match (old.split_once("..."), old.split_once(".."), new) {
            (Some((base, tip)), _, None) => {
                let parted = git.text(&["merge-base", &object(base, "commit")?, &object(tip, "commit")?]);
                let advice =
                    format!("{base} and {tip} have no common commit here; in a shallow clone, fetch their history");
                (parted.map_err(|_| Error::new(ErrorKind::Unreadable, advice))?, Some(tip))
            }
            (_, Some((old, new)), None) => (old.to_owned(), Some(new)),
            _ => (old.to_owned(), new),
        };
        if new.is_none() && !has_work_tree {
            return Err(Error::invalid("there is no working tree here: name the later revision too"));
        }
        Ok(Self { old: object(&old, "tree")?, new: new.map(|new| object(new, "tree")).transpose()?, git })
    }

    pub fn top(&self) -> &Path {
        &self.git.folder
    }

    /// The operand for a path in the old revision, from the top.
    pub fn in_old(&self, path: &str) -> PathBuf {
        names::to_path(&format!("{}:{path}", self.old))
    }

    pub fn in_new(&self, path: &str) -> PathBuf {
        self.new
            .as_ref()
            .map_or_else(|| self.top().join(names::to_path(path)), |tree| names::to_path(&format!("{tree}:{path}")))
    }

    /// In the order of their paths. In the working tree, files that git does not track or ignore count as added.
    pub fn differences(&self) -> Result<Vec<Difference>> {
        let mut found = between(&self.git, "", &self.old, self.new.as_deref())?;
        found.sort_by(|one, other| one.path().cmp(other.path()));
        Ok(found)
    }

    /// The later revision's files that git does not ignore, without those of submodules.
    pub fn new_paths(&self) -> Result<Vec<String>> {
        let listing = match &self.new {
            Some(tree) => self.git.text(&["ls-tree", "--full-tree", "-r", "-z", "--name-only", tree])?,
            None => self.git.text(&["ls-files", "--cached", "--others", "--exclude-standard", "-z"])?,
        };
        let is_there = |path: &&str| self.new.is_some() || self.in_new(path).exists();
        Ok(listing.split_terminator('\0').filter(is_there).map(str::to_owned).collect())
    }

    /// Keeps the differences with a path, old or new, that the patterns match. Without patterns it keeps all.
    pub fn narrow(&self, differences: &mut Vec<Difference>, patterns: &[String]) -> Result<()> {
        if patterns.is_empty() {
            return Ok(());
        }
        // A submodule that cannot be read may hold any model.
        let candidates = |it: &Difference, path: &Option<String>| match (path, &it.fault) {
            (Some(path), Some(_)) => references::EXTENSIONS.map(|extension| format!("{path}/model.{extension}")).into(),
            _ => Vec::from_iter(path.clone()),
        };
        // One revision may have a folder where the other has a file, so they do not fit into one index.
        let sides = [
            differences.iter().flat_map(|it| candidates(it, &it.old)).collect(),
            differences.iter().flat_map(|it| candidates(it, &it.new)).collect::<Vec<_>>(),
        ];
        let [old, new] = sides.map(|paths| pathspec::matching(&self.git, &self.old, &paths, patterns));
        let (old, new) = (old?, new?);
        let is_entered = |it: &Difference| {
            let name = format!("{}/", it.path().rsplit('/').next().unwrap_or_default());
            it.fault.is_some() && patterns.iter().any(|pattern| pattern.contains(&name) && !pattern.starts_with(':'))
        };
        differences.retain(|it| {
            let is_in =
                |path, matched: &BTreeSet<String>| candidates(it, path).iter().any(|path| matched.contains(path));
            is_in(&it.old, &old) || is_in(&it.new, &new) || is_entered(it)
        });
        Ok(())
    }
}

impl Difference {
    /// The path that it has now, or last had.
    pub fn path(&self) -> &str {
        self.new.as_deref().or(self.old.as_deref()).unwrap_or_default()
    }
}

fn between(git: &Git, prefix: &str, old: &str, new: Option<&str>) -> Result<Vec<Difference>> {
    let flags =
        ["diff", "--raw", "-z", "--no-abbrev", "--find-renames", "--no-relative", "--ignore-submodules=none", old];
    let (listing, mut found) = (git.text(&[&flags[..], new.as_slice(), &["--"]].concat())?, Vec::new());
    let mut fields = listing.split_terminator('\0');
    while let Some((about, first)) = fields.next().zip(fields.next()) {
        let [old_mode, new_mode, old_object, new_object, status] = about[1..].split(' ').collect::<Vec<_>>()[..] else {
            return Err(Error::new(ErrorKind::Unreadable, format!("git lists a difference as {about:?}")));
        };
        let second = if status.starts_with(['R', 'C']) { fields.next().unwrap_or(first) } else { first };
        let named = |path: &str, mode: &str| (mode != "000000").then(|| format!("{prefix}{path}"));
        let file = |path: &str, mode: &str| named(path, mode).filter(|_| mode != SUBMODULE_MODE);
        let mut difference = Difference {
            old: file(first, old_mode),
            new: file(second, new_mode),
            // Git gives zeros for a file that it has not hashed, as for one that is not there.
            is_same: old_object == new_object && !is_zeros(new_object) && ![old_mode, new_mode].contains(&LINK_MODE),
            fault: None,
        };
        if [old_mode, new_mode].contains(&SUBMODULE_MODE) {
            let side = |mode: &str, path, commit| (mode == SUBMODULE_MODE).then_some((path, commit));
            let sides = [side(old_mode, first, old_object), side(new_mode, second, new_object)];
            match inside(git, &format!("{prefix}{second}/"), (old, new), sides) {
                Ok(inner) => found.extend(inner.into_iter().map(|it| it.with_old_folder(prefix, [first, second]))),
                Err(error) => (difference.new, difference.fault) = (named(second, SUBMODULE_MODE), Some(error)),
            }
        }
        found.extend(Some(difference).filter(|it| !it.path().is_empty()));
    }
    if new.is_none() {
        let untracked = git.text(&["ls-files", "--others", "--exclude-standard", "-z"])?;
        let added = |path| Difference { old: None, new: Some(format!("{prefix}{path}")), is_same: false, fault: None };
        found.extend(untracked.split_terminator('\0').map(added));
    }
    Ok(found)
}

fn is_zeros(object: &str) -> bool {
    object.bytes().all(|digit| digit == b'0')
}

/// What differs in a submodule, which has a path and a commit in each of two `trees`. Where it has none it is empty.
fn inside(
    outer: &Git,
    prefix: &str,
    trees: (&str, Option<&str>),
    [old, new]: [Option<(&str, &str)>; 2],
) -> Result<Vec<Difference>> {
    // In the working tree, git may leave the commit open.
    let open = |tree, (path, commit): (&str, &str)| {
        outer.submodule(tree, path, if is_zeros(commit) { "HEAD" } else { commit })
    };
    let [of_old, of_new] = [old.map(|old| open(Some(trees.0), old)), new.map(|new| open(trees.1, new))];
    let Some(git) = of_new.transpose()?.or(of_old.transpose()?) else { return Ok(Vec::new()) };
    let empty = git.text(&["hash-object", "-t", "tree", "--stdin"])?;
    let [old, commit] = [old, new].map(|side| side.map_or(empty.as_str(), |(_, commit)| commit));
    let is_working_tree = trees.1.is_none() && new.is_some() && git.has_work_tree();
    between(&git, prefix, old, (!is_working_tree).then_some(commit))
}

impl Difference {
    /// For a file in a submodule that may have been renamed.
    fn with_old_folder(self, prefix: &str, [old, new]: [&str; 2]) -> Self {
        Self { old: self.old.map(|path| format!("{prefix}{old}{}", &path[prefix.len() + new.len()..])), ..self }
    }
}
