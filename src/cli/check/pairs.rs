//! The pairs of files that a manifest's entry stands for.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::listing::{self, Listing, is_hidden};
use super::manifest::{Entry, Unmatched};
use super::passed_over::{PassedOver, Reason};
use crate::cli::references::is_model_or;
use crate::cli::revision::names;
use crate::workspace::{Error, ErrorKind};

/// One comparison to run.
pub struct Check<'a> {
    pub name: String,
    pub operands: [PathBuf; 2],
    pub entry: &'a Entry,
    /// What is wrong before any file is read.
    pub fault: Option<Error>,
}

/// The checks of an entry. What two folders hold beyond those goes to `passed_over`. `folder` is the manifest's.
pub fn expand<'a>(entry: &'a Entry, folder: &Path, passed_over: &mut Vec<PassedOver>) -> Vec<Check<'a>> {
    let whole = |fault| vec![Check { name: entry.title(), operands: [entry.a.clone(), entry.b.clone()], entry, fault }];
    let refused = |cause: String| whole(Some(Error::new(ErrorKind::Unreadable, cause)));
    let (a, b) = (entry.a.display(), entry.b.display());
    let checks = match (listing::list(folder, &entry.a), listing::list(folder, &entry.b)) {
        (Err(error), _) | (_, Err(error)) => return whole(Some(error)),
        (Ok(None), Ok(None)) => return whole(None),
        (Ok(Some(_)), Ok(None)) => return refused(format!("{a} is a folder, but there is no folder {b}")),
        (Ok(None), Ok(Some(_))) => return refused(format!("{b} is a folder, but there is no folder {a}")),
        (Ok(Some(of_a)), Ok(Some(of_b))) => match_files(entry, [of_a, of_b], passed_over),
    };
    if checks.is_empty() { refused(format!("the folders {a} and {b} have no mesh file in common")) } else { checks }
}

fn match_files<'a>(entry: &'a Entry, listed: [Listing; 2], passed_over: &mut Vec<PassedOver>) -> Vec<Check<'a>> {
    let mut checks = Vec::new();
    for file in listed.iter().flat_map(Listing::keys).collect::<BTreeSet<_>>() {
        let operands = [inside(&entry.a, file), inside(&entry.b, file)];
        let present = usize::from(listed[1].contains_key(file));
        let is_matched = listed.iter().all(|listing| listing.contains_key(file));
        let unknown = |k: usize| Some(listed[k].get(file)?.clone()?.about(operands[k].display()));
        let mut pass_over =
            |reason| passed_over.push(PassedOver { path: operands[present].display().to_string(), reason });
        let fault = match unknown(0).or_else(|| unknown(1)) {
            None if is_clutter(file) => continue,
            None if is_hidden(file) || !counts(entry, file) => {
                pass_over(if is_hidden(file) { Reason::Hidden } else { Reason::Extension });
                continue;
            }
            None if !is_matched && entry.unmatched == Some(Unmatched::Skip) => {
                pass_over(Reason::Unmatched);
                continue;
            }
            None if !is_matched => {
                let (present, lacking) = (operands[present].display(), operands[1 - present].display());
                Some(Error::new(ErrorKind::Unreadable, format!("{present} has no counterpart {lacking}")))
            }
            fault => fault,
        };
        let file = file.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/");
        let name = format!("{}/{file}", entry.title().trim_end_matches('/'));
        checks.push(Check { name, operands, entry, fault });
    }
    checks
}

fn counts(entry: &Entry, file: &Path) -> bool {
    is_model_or(file, entry.extensions.iter().flatten().map(String::as_str))
}

/// What git and the Finder leave in folders is not worth a word.
fn is_clutter(file: &Path) -> bool {
    let names = [".git", ".gitignore", ".gitattributes", ".gitmodules", ".gitkeep", ".DS_Store"];
    names.iter().any(|name| file.ends_with(name))
}

fn inside(folder: &Path, file: &Path) -> PathBuf {
    match folder.to_str() {
        Some(commit) if commit.ends_with(':') => names::to_path(&format!("{commit}{}", names::from_path(file))),
        _ => folder.join(file),
    }
}
