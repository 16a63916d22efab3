//! The files that differ between two revisions, submodules included.

use std::path::{Path, PathBuf};

use super::git::Git;
use crate::workspace::{Error, ErrorKind, Result};

const LINK_MODE: &str = "120000";
const SUBMODULE_MODE: &str = "160000";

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
        let git = Git::new(Path::new(&Git::new(Path::new("")).text(&["rev-parse", "--show-toplevel"])?));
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
        Ok(Self { old: object(&old, "tree")?, new: new.map(|new| object(new, "tree")).transpose()?, git })
    }

    pub fn top(&self) -> &Path {
        &self.git.folder
    }

    /// The operand for a path in the old revision, from the top.
    pub fn in_old(&self, path: &str) -> PathBuf {
        format!("{}:{path}", self.old).into()
    }

    pub fn in_new(&self, path: &str) -> PathBuf {
        self.new.as_ref().map_or_else(|| self.top().join(path), |tree| format!("{tree}:{path}").into())
    }

    /// In the order of their paths. In the working tree, files that git does not track or ignore count as added.
    pub fn differences(&self) -> Result<Vec<Difference>> {
        let mut found = between(&self.git, "", &self.old, self.new.as_deref())?;
        found.sort_by(|one, other| one.path().cmp(other.path()));
        Ok(found)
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
            is_same: old_object == new_object && ![old_mode, new_mode].contains(&LINK_MODE),
            fault: None,
        };
        if [old_mode, new_mode].contains(&SUBMODULE_MODE) {
            let commits = [(old_mode, old_object), (new_mode, new_object)]
                .map(|(mode, it)| (mode == SUBMODULE_MODE).then_some(it));
            let inner = Git { folder: git.folder.join(second), in_submodule: true };
            match inside(&inner, &format!("{prefix}{second}/"), commits, new.is_none()) {
                Ok(inner) => found.extend(inner.into_iter().map(|it| it.with_old_folder(prefix, [first, second]))),
                Err(error) => {
                    let advice = "the submodule cannot be read, so run `git submodule update --init --recursive`";
                    (difference.new, difference.fault) = (named(second, SUBMODULE_MODE), Some(error.about(advice)));
                }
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

/// What differs between two commits of a submodule. Where it did not exist it counts as empty.
fn inside(git: &Git, prefix: &str, [old, new]: [Option<&str>; 2], is_working_tree: bool) -> Result<Vec<Difference>> {
    if !git.folder.join(".git").exists() {
        return Err(Error::new(ErrorKind::Unreadable, "it is not checked out"));
    }
    let empty = git.text(&["hash-object", "-t", "tree", "--stdin"])?;
    between(
        git,
        prefix,
        old.unwrap_or(&empty),
        if is_working_tree && new.is_some() { None } else { new.or(Some(&empty)) },
    )
}

impl Difference {
    /// For a file in a submodule that may have been renamed.
    fn with_old_folder(self, prefix: &str, [old, new]: [&str; 2]) -> Self {
        Self { old: self.old.map(|path| format!("{prefix}{old}{}", &path[prefix.len() + new.len()..])), ..self }
    }
}
