//! Running git in one repository.

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use super::names;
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
    place: Place,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Outer,
    /// The work tree of a submodule.
    Submodule,
    /// What git keeps of a submodule that is not checked out.
    Kept,
}

impl Git {
    pub fn new(folder: &Path) -> Self {
        Self { folder: folder.to_owned(), place: Place::Outer }
    }

    /// The repository of the submodule at `path` in a tree, once it has the `commit`, which is fetched if need be.
    pub fn submodule(&self, tree: Option<&str>, path: &str, commit: &str) -> Result<Self> {
        let checked_out = Self { folder: self.folder.join(names::to_path(path)), place: Place::Submodule };
        let inner = Some(checked_out).filter(|it| it.folder.join(".git").exists()).or_else(|| self.kept(tree, path));
        let advice = "run `git submodule update --init --recursive`";
        let lacks =
            |cause: &str| Error::new(ErrorKind::Unreadable, format!("the submodule {} {cause}", names::shown(path)));
        let inner = inner.ok_or_else(|| lacks(&format!("is not checked out: {advice}")))?;
        let is_shallow = inner.text(&["rev-parse", "--is-shallow-repository"])? == "true";
        if inner.text(&["cat-file", "-e", &format!("{commit}^{{tree}}")]).is_err() {
            let depth = is_shallow.then_some("--depth=1");
            let fetch = ["fetch", "--quiet", "--no-tags", "--no-write-fetch-head", "--no-recurse-submodules"];
            let fetched = inner.text(&[&fetch[..], depth.as_slice(), &["origin", commit]].concat());
            fetched.map_err(|error| {
                lacks(&format!("lacks its commit {commit}, and fetching it failed: {}", error.message))
            })?;
        }
        Ok(inner)
    }

    /// Git keeps a submodule's repository under its name, which is its first path as a rule.
    fn kept(&self, tree: Option<&str>, path: &str) -> Option<Self> {
        let blob = format!("{}:.gitmodules", tree.unwrap_or_default());
        let paths =
            self.text(&["config", "--blob", &blob, "-z", "--get-regexp", r"^submodule\..*\.path$"]).unwrap_or_default();
        let entry = paths.split('\0').find_map(|entry| entry.strip_suffix(path)?.strip_suffix(".path\n"));
        let name = entry.and_then(|key| key.strip_prefix("submodule.")).unwrap_or(path);
        let kept = self.text(&["rev-parse", "--git-path", &format!("modules/{name}")]).ok()?;
        let folder = self.folder.join(names::to_path(&kept));
        (!name.split('/').any(|step| step == "..") && folder.is_dir()).then_some(Self { folder, place: Place::Kept })
    }

    pub fn has_work_tree(&self) -> bool {
        self.place != Place::Kept
    }

    /// What a command prints, without the last line break.
    pub fn text(&self, arguments: &[&str]) -> Result<String> {
        self.answer(self.command(arguments), "")
    }

    /// The same for a command that reads `input`.
    pub fn answer(&self, command: Command, input: &str) -> Result<String> {
        run(command, &names::to_bytes(input)).map(|bytes| names::from_bytes(&bytes).trim_end_matches('\n').to_owned())
    }

    /// A file's content, or what it points to if Git LFS keeps it. `None` if that is not here, and is not to be fetched.
    pub fn blob(&self, object: &str, path: &str, fetches: bool) -> Result<Option<Vec<u8>>> {
        if self.text(&["cat-file", "-s", object])?.parse().is_ok_and(|bytes: u64| bytes > MAX_FILE_BYTES) {
            return Err(Error::new(ErrorKind::Limit, format!("past the limit of {} GiB", MAX_FILE_BYTES >> 30)));
        }
        let blob = run(self.command(&["cat-file", "blob", object]), &[])?;
        let Some(hash) = pointer(&blob) else { return Ok(Some(blob)) };
        let repository = self.folder.join(names::to_path(&self.text(&["rev-parse", "--git-common-dir"])?));
        let stored = repository.join("lfs/objects").join(&hash[..2]).join(&hash[2..4]).join(hash);
        if stored.is_file() {
            return read_stream(&stored).map(Some);
        }
        let fetched = fetches.then(|| run(self.command(&["lfs", "smudge", "--", path]), &blob)).transpose();
        fetched.map_err(|error| error.about("its Git LFS object is not here, and `git lfs` could not fetch it"))
    }

    pub fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new("git");
        command.arg("-C").arg(&self.folder).env("LC_ALL", "C");
        if self.place == Place::Kept {
            // Its settings may name a work tree that is gone.
            command.args(["--git-dir=.", "--work-tree=."]);
        }
        if self.place != Place::Outer {
            for name in OUTER_VARIABLES {
                command.env_remove(name);
            }
        }
        command.args(arguments.iter().map(|argument| names::to_path(argument)));
        command
    }
}

fn run(mut command: Command, input: &[u8]) -> Result<Vec<u8>> {
    let failed = |error| io_error("git cannot be run", &error);
    let mut child =
        command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().map_err(failed)?;
    let output = std::thread::scope(|scope| {
        // If git has ended without reading, its status says why.
        child.stdin.take().map(|mut pipe| scope.spawn(move || pipe.write_all(input)));
        child.wait_with_output().map_err(failed)
    })?;
    if output.status.success() {
        return Ok(output.stdout);
    }
    // The remedy often follows the cause, on lines of its own.
    let complaint = String::from_utf8_lossy(&output.stderr);
    let lines = complaint.lines().map(|line| line.trim().trim_start_matches("fatal: ")).filter(|line| !line.is_empty());
    let complaint = Some(Vec::from_iter(lines.take(6)).join(" ")).filter(|text| !text.is_empty());
    Err(Error::new(ErrorKind::Unreadable, format!("git says: {}", complaint.as_deref().unwrap_or("it failed"))))
}

/// The hash that a Git LFS pointer names.
fn pointer(blob: &[u8]) -> Option<&str> {
    let text =
        (blob.len() < 1024 && blob.starts_with(b"version https://git-lfs")).then(|| str::from_utf8(blob))?.ok()?;
    let hash = text.lines().find_map(|line| line.strip_prefix("oid sha256:"))?;
    (hash.len() == 64 && hash.bytes().all(|byte| byte.is_ascii_hexdigit())).then_some(hash)
}
