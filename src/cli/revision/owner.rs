//! The revision that a file's content belongs to. Git tells a diff driver only the content's hash.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::git::Git;
use super::{names, unreadable};
use crate::workspace::Result;

/// How many commits are looked at, of those that touch the file or what it refers to.
const MOST_COMMITS: &str = "--max-count=5000";

/// `REVISION:PATH` for a revision in which `path` has the content `hash`. All such must agree in the `referred` files.
pub fn operand_with(path: &Path, hash: &str, referred: &[String]) -> Result<PathBuf> {
    let (git, path) = (Git::new(Path::new("")), names::from_path(path));
    let folder = &path[..path.rfind('/').map_or(0, |at| at + 1)];
    let beside = referred.iter().map(|relative| format!("{folder}{}", relative.trim_start_matches("./")));
    let files = Vec::from_iter([path.clone()].into_iter().chain(beside));
    let log = ["--literal-pathspecs", "rev-list", "--all", "--full-history", MOST_COMMITS, "--"];
    let commits = git.text(&Vec::from_iter(log.into_iter().chain(files.iter().map(String::as_str))))?;
    let revisions = Vec::from_iter([":0"].into_iter().chain(commits.lines()));
    let asked = revisions.iter().flat_map(|revision| files.iter().map(move |file| format!("{revision}:{file}\n")));
    let hashes = git.answer(git.command(&["cat-file", "--batch-check=%(objectname)"]), &String::from_iter(asked))?;
    let hashes = Vec::from_iter(hashes.lines());
    let is_whole = |hashes: &[&str]| hashes[0] == hash && !hashes.iter().any(|line| line.ends_with(" missing"));
    let owners = BTreeMap::from_iter(hashes.chunks(files.len()).zip(revisions).filter(|(hashes, _)| is_whole(hashes)));
    let advice = "`frechetd review` compares whole revisions";
    match Vec::from_iter(owners.into_values())[..] {
        [revision] => Ok(names::to_path(&format!("{revision}:{path}"))),
        [] => {
            Err(unreadable(format!("no commit has this version together with the files that it refers to: {advice}")))
        }
        _ => Err(unreadable(format!(
            "git does not say which version of {} goes with it: {advice}",
            referred.join(" and ")
        ))),
    }
}
