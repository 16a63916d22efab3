//! The pairs of files that a manifest's entry stands for.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use super::manifest::{Entry, Unmatched};
use crate::cli::revision::Revision;
use crate::cli::terminal::io_error;
use crate::workspace::{Error, ErrorKind, Result};

/// The files of a folder that count. Tables are left out, since most are not curves.
const EXTENSIONS: [&str; 14] =
    ["stl", "obj", "ply", "off", "3mf", "gltf", "glb", "vtk", "gii", "white", "pial", "inflated", "geojson", "wkt"];

/// One comparison to run.
pub struct Check<'a> {
    pub name: String,
    pub operands: [PathBuf; 2],
    pub entry: &'a Entry,
    /// What is wrong before any file is read.
    pub fault: Option<Error>,
}

/// `folder` is the manifest's.
pub fn expand<'a>(entry: &'a Entry, folder: &Path) -> Vec<Check<'a>> {
    let whole = |fault| vec![Check { name: entry.title(), operands: [entry.a.clone(), entry.b.clone()], entry, fault }];
    let refused = |cause: String| whole(Some(Error::new(ErrorKind::Unreadable, cause)));
    let (a, b) = (entry.a.display(), entry.b.display());
    let listed = match (list(folder, &entry.a), list(folder, &entry.b)) {
        (Err(error), _) | (_, Err(error)) => return whole(Some(error)),
        (Ok(None), Ok(None)) => return whole(None),
        (Ok(Some(_)), Ok(None)) => return refused(format!("{a} is a folder, but there is no folder {b}")),
        (Ok(None), Ok(Some(_))) => return refused(format!("{b} is a folder, but there is no folder {a}")),
        (Ok(Some(of_a)), Ok(Some(of_b))) => [of_a, of_b],
    };
    let check = |file: &PathBuf| {
        let operands = [inside(&entry.a, file), inside(&entry.b, file)];
        let fault = (0..2).find(|&side| !listed[side].contains(file)).map(|side| {
            let (lacking, present) = (operands[side].display(), operands[1 - side].display());
            Error::new(ErrorKind::Unreadable, format!("{present} has no counterpart {lacking}"))
        });
        let name = format!("{}/{}", entry.title().trim_end_matches('/'), file.display());
        (fault.is_none() || entry.unmatched != Some(Unmatched::Skip)).then_some(Check { name, operands, entry, fault })
    };
    let checks: Vec<_> = listed[0].union(&listed[1]).filter_map(check).collect();
    if checks.is_empty() { refused(format!("the folders {a} and {b} have no mesh file in common")) } else { checks }
}

fn inside(folder: &Path, file: &Path) -> PathBuf {
    match folder.to_str() {
        Some(commit) if commit.ends_with(':') => format!("{commit}{}", file.display()).into(),
        _ => folder.join(file),
    }
}

/// The mesh files in and below an operand, or `None` if it is not a folder.
fn list(folder: &Path, operand: &Path) -> Result<Option<BTreeSet<PathBuf>>> {
    let root = folder.join(operand);
    let files = match Revision::find(folder, operand)? {
        Some(revision) if revision.is_folder => revision.list()?,
        None if root.is_dir() => walk(&root, &[]).map_err(|error| io_error(root.display(), &error))?,
        _ => return Ok(None),
    };
    let counts = |file: &PathBuf| {
        let name = file.to_string_lossy().to_lowercase();
        let extension = name.trim_end_matches(".gz").rsplit_once('.').map(|(_, extension)| extension);
        extension.is_some_and(|extension| EXTENSIONS.contains(&extension)) && !file.iter().any(is_hidden)
    };
    Ok(Some(files.into_iter().filter(counts).collect()))
}

fn is_hidden(name: &std::ffi::OsStr) -> bool {
    name.as_encoded_bytes().starts_with(b".")
}

/// The files in and below `root`. Links to folders are followed, unless they lead back to one of the folders `above`.
fn walk(root: &Path, above: &[PathBuf]) -> std::io::Result<Vec<PathBuf>> {
    let (mut files, real) = (Vec::new(), root.canonicalize()?);
    if above.contains(&real) {
        return Ok(files);
    }
    let above = [above, &[real]].concat();
    for entry in root.read_dir()? {
        let name = PathBuf::from(entry?.file_name());
        match root.join(&name) {
            _ if is_hidden(name.as_os_str()) => {}
            folder if folder.is_dir() => files.extend(walk(&folder, &above)?.iter().map(|file| name.join(file))),
            _ => files.push(name),
        }
    }
    Ok(files)
}
