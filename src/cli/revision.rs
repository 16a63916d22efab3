//! Operands that name a git revision, as in `HEAD~1:parts/bracket.stl`.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::terminal::io_error;
use crate::workspace::{Error, ErrorKind, MAX_FILE_BYTES, Result};

/// A file or a folder in a commit.
pub struct Revision<'a> {
    /// Where git runs.
    folder: &'a Path,
    /// The hash of the blob or the tree.
    object: String,
    path: &'a str,
    pub is_folder: bool,
}

impl<'a> Revision<'a> {
    /// `None` for an operand that is a path: one that exists, has no colon, or begins with a drive's letter.
    ///
    /// The part after the colon starts at `folder` if it is there in that commit, and otherwise at the repository's top.
    pub fn find(folder: &'a Path, operand: &'a Path) -> Result<Option<Self>> {
        let Some((commit, path)) = operand.to_str().and_then(|text| text.split_once(':')) else { return Ok(None) };
        if operand.is_absolute() || folder.join(operand).symlink_metadata().is_ok() {
            return Ok(None);
        }
        let resolve = |name: String| text(git(folder, &["rev-parse", "--verify", "--end-of-options", &name], &[]));
        let object = resolve(format!("{commit}:./{path}")).or_else(|_| resolve(format!("{commit}:{path}")));
        let object = object.map_err(|error| {
            let cause = match resolve(format!("{commit}^{{tree}}")) {
                Ok(_) => format!("the revision {commit} has no {path}"),
                Err(_) if error.message.contains("single revision") => {
                    format!("git knows no revision {commit}; in a shallow clone, fetch it first")
                }
                Err(_) => error.message,
            };
            Error::new(ErrorKind::Unreadable, format!("{}: no such file, and {cause}", operand.display()))
        })?;
        let is_folder = text(git(folder, &["cat-file", "-t", &object], &[]))? == "tree";
        Ok(Some(Self { folder, object, path, is_folder }))
    }

    /// The file's content, or what it points to if Git LFS keeps it.
    pub fn read(&self) -> Result<Vec<u8>> {
        if self.is_folder {
            return Err(Error::new(ErrorKind::Unreadable, "this is a folder, not a file"));
        }
        if text(git(self.folder, &["cat-file", "-s", &self.object], &[]))?.parse().is_ok_and(is_too_large) {
            return Err(Error::new(ErrorKind::Limit, format!("past the limit of {} GiB", MAX_FILE_BYTES >> 30)));
        }
        let blob = git(self.folder, &["cat-file", "blob", &self.object], &[])?;
        let Some(hash) = pointer(&blob) else { return Ok(blob) };
        let repository = self.folder.join(text(git(self.folder, &["rev-parse", "--git-common-dir"], &[]))?);
        let stored = repository.join("lfs/objects").join(&hash[..2]).join(&hash[2..4]).join(hash);
        if stored.is_file() {
            return super::operand::read_stream(&stored);
        }
        git(self.folder, &["lfs", "smudge", "--", self.path], &blob)
            .map_err(|error| error.about("its Git LFS object is not here, and `git lfs` could not fetch it"))
    }

    /// The files in the folder and below it.
    pub fn list(&self) -> Result<Vec<PathBuf>> {
        let names = git(self.folder, &["ls-tree", "--full-tree", "-r", "-z", "--name-only", &self.object], &[])?;
        Ok(String::from_utf8_lossy(&names).split_terminator('\0').map(PathBuf::from).collect())
    }
}

fn is_too_large(bytes: u64) -> bool {
    bytes > MAX_FILE_BYTES
}

/// The hash that a Git LFS pointer names.
fn pointer(blob: &[u8]) -> Option<&str> {
    let text =
        (blob.len() < 1024 && blob.starts_with(b"version https://git-lfs")).then(|| str::from_utf8(blob))?.ok()?;
    let hash = text.lines().find_map(|line| line.strip_prefix("oid sha256:"))?;
    (hash.len() == 64 && hash.bytes().all(|byte| byte.is_ascii_hexdigit())).then_some(hash)
}

fn text(output: Result<Vec<u8>>) -> Result<String> {
    output.map(|bytes| String::from_utf8_lossy(&bytes).trim_end().to_owned())
}

/// Runs git. `input` must fit into a pipe.
fn git(folder: &Path, arguments: &[&str], input: &[u8]) -> Result<Vec<u8>> {
    let failed = |error| io_error("git cannot be run", &error);
    let mut command = Command::new("git");
    command.arg("-C").arg(folder).args(arguments).env("LC_ALL", "C");
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().map_err(failed)?;
    // If git has ended without reading, its status says why.
    let _ = child.stdin.take().map(|mut pipe| pipe.write_all(input));
    let output = child.wait_with_output().map_err(failed)?;
    if output.status.success() {
        return Ok(output.stdout);
    }
    let complaint = String::from_utf8_lossy(&output.stderr);
    let complaint = complaint.lines().next().unwrap_or("it failed").trim_start_matches("fatal: ");
    Err(Error::new(ErrorKind::Unreadable, format!("git says: {complaint}")))
}
