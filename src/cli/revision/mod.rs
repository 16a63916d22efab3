//! Operands that name a git revision, as in `HEAD~1:parts/bracket.stl`.
//!
//! A revision is read as a checkout of it would be: through its symbolic links, and into its submodules.
//!
//! - `snapshot`: all the paths of one commit.
//! - `differences`: the files that differ between two revisions.
//! - `pathspec`: which paths some patterns of git's match.
//! - `dependents`: the models that change with another file, as a link does with its target.
//! - `owner`: the revision that a file's content belongs to.
//! - `names`: paths that are not UTF-8.
//! - `git`: running git, and reading through Git LFS.

mod dependents;
mod differences;
mod git;
pub mod names;
mod owner;
mod pathspec;
mod snapshot;

use std::path::Path;
use std::sync::Arc;

use crate::workspace::{Error, ErrorKind, Result};
pub use dependents::dependents;
pub use differences::{Difference, Range};
use git::Git;
pub use owner::operand_with;
use snapshot::{Contents, Entry, Kind, Snapshot};

const MOST_LINKS: usize = 40;

/// A file or a folder in a commit.
pub struct Revision {
    top: Arc<Snapshot>,
    /// The steps from the top, with every link followed.
    real: Vec<String>,
    entry: Entry,
}

impl Revision {
    /// `None` for an operand that is a path: one that exists, has no colon, or begins with a drive's letter.
    ///
    /// The part after the colon starts at `folder` if it is there in that commit, and otherwise at the repository's top.
    pub fn find(folder: &Path, operand: &Path) -> Result<Option<Self>> {
        let text = names::from_path(operand);
        let Some((commit, path)) = text.split_once(':') else { return Ok(None) };
        if operand.is_absolute() || folder.join(operand).symlink_metadata().is_ok() {
            return Ok(None);
        }
        let missing = |cause| unreadable(format!("{}: no such file, and {cause}", operand.display()));
        let (top, start, path) = open(folder, commit, path).map_err(|error| missing(error.message))?;
        let from =
            |start| Self::walk(&top, start, path, &mut Vec::new()).map_err(|error| error.about(operand.display()));
        let found = match from(start)? {
            None if !matches!(path.split(std::path::is_separator).next(), Some("." | "..")) => from(Vec::new())?,
            found => found,
        };
        found.map(Some).ok_or_else(|| missing(format!("the revision {commit} has no {path}")))
    }

    /// Follows a path from the folder `real`. The `trail` gains each path on the way, whether it exists or not.
    fn walk(top: &Arc<Snapshot>, mut real: Vec<String>, path: &str, trail: &mut Vec<String>) -> Result<Option<Self>> {
        let steps_of = |path: &str| path.rsplit(std::path::is_separator).map(str::to_owned).collect::<Vec<_>>();
        let outside = || unreadable("it leads out of the repository, where no revision is kept".to_owned());
        let (mut steps, mut links) = (steps_of(path), 0);
        while let Some(step) = steps.pop() {
            match step.as_str() {
                "" | "." => continue,
                ".." => drop(real.pop().ok_or_else(outside)?),
                _ => real.push(step),
            }
            trail.push(real.join("/"));
            if let Some(link) = top.entry(&real.join("/"))?.filter(|entry| entry.kind == Kind::Link) {
                let target = names::from_bytes(&link.read()?);
                links += 1;
                if target.starts_with('/') {
                    return Err(outside());
                } else if links > MOST_LINKS {
                    return Err(unreadable("its symbolic links go round in a circle".to_owned()));
                }
                real.pop();
                steps.extend(steps_of(&target));
            }
        }
        Ok(top.entry(&real.join("/"))?.map(|entry| Self { top: top.clone(), real, entry }))
    }

    pub fn is_folder(&self) -> bool {
        self.entry.kind == Kind::Folder
    }

    /// The same for every path that leads here.
    pub fn real_path(&self) -> String {
        self.real.join("/")
    }

    pub fn read(&self) -> Result<Vec<u8>> {
        self.entry.read()
    }

    /// Reads a file that this one refers to.
    pub fn read_beside(&self, relative: &Path) -> Result<Vec<u8>> {
        let found = self.join(&format!("../{}", relative.display()))?;
        found.ok_or_else(|| unreadable("the revision has no such file".to_owned()))?.read()
    }

    /// The names in a folder.
    pub fn names(&self) -> impl Iterator<Item = &str> {
        self.entry.names().into_iter()
    }

    /// What a path from here leads to, if anything.
    pub fn join(&self, path: &str) -> Result<Option<Self>> {
        Self::walk(&self.top, self.real.clone(), path, &mut Vec::new())
    }
}

/// The commit's snapshot, the steps from its top to `folder`, and the path. Without a commit git means the index, and
/// the path may then begin with the stage of a merge.
fn open<'a>(folder: &Path, commit: &str, path: &'a str) -> Result<(Arc<Snapshot>, Vec<String>, &'a str)> {
    let git = Git::new(folder);
    let start: Vec<_> = git.text(&["rev-parse", "--show-prefix"])?.split_terminator('/').map(str::to_owned).collect();
    let (contents, path) = match (commit, path.as_bytes()) {
        ("", &[stage @ b'0'..=b'3', b':', ..]) => (Contents::Index(stage.into()), &path[2..]),
        ("", _) => (Contents::Index('0'), path),
        _ => match git.text(&["rev-parse", "--verify", "--end-of-options", &format!("{commit}^{{tree}}")]) {
            Err(error) if error.message.contains("single revision") => {
                return Err(unreadable(format!("git knows no revision {commit}; in a shallow clone, fetch it first")));
            }
            tree => (Contents::Tree(tree?), path),
        },
    };
    Ok((Snapshot::of(Git::new(&folder.join("../".repeat(start.len()))), contents)?, start, path))
}

fn unreadable(message: String) -> Error {
    Error::new(ErrorKind::Unreadable, message)
}
