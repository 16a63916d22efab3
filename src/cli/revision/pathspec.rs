//! Which paths some of git's patterns match. Git itself decides, on an index that holds just those paths.

use std::collections::BTreeSet;
use std::path::Path;

use super::git::Git;
use crate::cli::terminal::io_error;
use crate::workspace::Result;

/// Nothing but the index may be written, and nothing in it hidden.
const PLAIN_INDEX: [&str; 6] =
    ["-c", "core.splitIndex=false", "-c", "core.sparseCheckout=false", "-c", "core.fsmonitor=false"];

/// The `paths` start at the `top`, and the `patterns` at the working folder. `object` is any hash.
pub fn matching(top: &Git, object: &str, paths: &[String], patterns: &[String]) -> Result<BTreeSet<String>> {
    let folder = tempfile::tempdir().map_err(|error| io_error("a temporary folder", &error))?;
    let run = |git: &Git, arguments: &[&str], input: &str| {
        let mut command = git.command(&[&PLAIN_INDEX[..], arguments].concat());
        command.env("GIT_INDEX_FILE", folder.path().join("index"));
        git.answer(command, input)
    };
    let entries = String::from_iter(paths.iter().map(|path| format!("100644 {object}\t{path}\0")));
    run(top, &["update-index", "-z", "--index-info"], &entries)?;
    let list = ["ls-files", "--full-name", "-z", "--"].into_iter().chain(patterns.iter().map(String::as_str));
    let listed = run(&Git::new(Path::new("")), &Vec::from_iter(list), "")?;
    Ok(listed.split_terminator('\0').map(str::to_owned).collect())
}
