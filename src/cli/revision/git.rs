//! Running git in one repository.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use crate::cli::input::read_stream;
use crate::cli::terminal::io_error;
use crate::files::MAX_FILE_BYTES;
use crate::workspace::{Error, ErrorKind, Result};

/// What git sets for its hooks. They name the outer repository, and would lead a command for a submodule there.
const OUTER_VARIABLES: [&str; 4] = ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE", "GIT_COMMON_DIR"];

#[derive(Clone, PartialEq, Eq)]
pub struct Git {
    /// Where it runs.
    pub folder: PathBuf,
    pub in_submodule: bool,
}

impl Git {
    pub fn new(folder: &Path) -> Self {
        Self { folder: folder.to_owned(), in_submodule: false }
    }

    /// What a command prints, without the last line break.
    pub fn text(&self, arguments: &[&str]) -> Result<String> {
        self.run(arguments, &[]).map(|bytes| String::from_utf8_lossy(&bytes).trim_end_matches('\n').to_owned())
    }

    /// A file's content, or what it points to if Git LFS keeps it.
    pub fn blob(&self, object: &str, path: &str) -> Result<Vec<u8>> {
        if self.text(&["cat-file", "-s", object])?.parse().is_ok_and(|bytes: u64| bytes > MAX_FILE_BYTES) {
            return Err(Error::new(ErrorKind::Limit, format!("past the limit of {} GiB", MAX_FILE_BYTES >> 30)));
        }
        let blob = self.run(&["cat-file", "blob", object], &[])?;
        let Some(hash) = pointer(&blob) else { return Ok(blob) };
        let repository = self.folder.join(self.text(&["rev-parse", "--git-common-dir"])?);
        let stored = repository.join("lfs/objects").join(&hash[..2]).join(&hash[2..4]).join(hash);
        if stored.is_file() {
            return read_stream(&stored);
        }
        self.run(&["lfs", "smudge", "--", path], &blob)
            .map_err(|error| error.about("its Git LFS object is not here, and `git lfs` could not fetch it"))
    }

    /// `input` must fit into a pipe.
    fn run(&self, arguments: &[&str], input: &[u8]) -> Result<Vec<u8>> {
        let failed = |error| io_error("git cannot be run", &error);
        let mut command = Command::new("git");
        command.arg("-C").arg(&self.folder).args(arguments).env("LC_ALL", "C");
        if self.in_submodule {
            for name in OUTER_VARIABLES {
                command.env_remove(name);
            }
        }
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
}

/// The hash that a Git LFS pointer names.
fn pointer(blob: &[u8]) -> Option<&str> {
    let text =
        (blob.len() < 1024 && blob.starts_with(b"version https://git-lfs")).then(|| str::from_utf8(blob))?.ok()?;
    let hash = text.lines().find_map(|line| line.strip_prefix("oid sha256:"))?;
    (hash.len() == 64 && hash.bytes().all(|byte| byte.is_ascii_hexdigit())).then_some(hash)
}
