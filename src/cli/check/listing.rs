//! The files in and below a folder, on disk or in a git revision.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::cli::revision::{Revision, names};
use crate::cli::terminal::io_error;
use crate::workspace::{Error, Result};

/// Each path from the folder, with the error where a revision cannot say what is there. Hidden folders are listed
/// as files are, and not entered.
pub type Listing = BTreeMap<PathBuf, Option<Error>>;

/// `None` if the operand is not a folder. `folder` is the manifest's.
pub fn list(folder: &Path, operand: &Path) -> Result<Option<Listing>> {
    let (root, mut listing) = (folder.join(operand), Listing::new());
    match Revision::find(folder, operand)? {
        Some(revision) if revision.is_folder() => in_revision(&revision, Path::new(""), &[], &mut listing),
        None if root.is_dir() => on_disk(&root, Path::new(""), &[], &mut listing)?,
        _ => return Ok(None),
    }
    Ok(Some(listing))
}

pub fn is_hidden(path: &Path) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b"."))
}

/// Links to folders are followed, unless they lead back to one of the folders `above`.
fn on_disk(root: &Path, path: &Path, above: &[PathBuf], listing: &mut Listing) -> Result<()> {
    let folder = root.join(path);
    let failed = |error| io_error(folder.display(), &error);
    let real = folder.canonicalize().map_err(failed)?;
    if above.contains(&real) {
        return Ok(());
    }
    let above = [above, &[real]].concat();
    for entry in folder.read_dir().map_err(failed)? {
        match path.join(entry.map_err(failed)?.file_name()) {
            inner if !is_hidden(&inner) && root.join(&inner).is_dir() => on_disk(root, &inner, &above, listing)?,
            file => drop(listing.insert(file, None)),
        }
    }
    Ok(())
}

/// The same for a revision.
fn in_revision(folder: &Revision, path: &Path, above: &[String], listing: &mut Listing) {
    if above.contains(&folder.real_path()) {
        return;
    }
    let above = [above, &[folder.real_path()]].concat();
    for name in folder.names() {
        let inner = path.join(names::to_path(name));
        match if is_hidden(&inner) { Ok(None) } else { folder.join(name) } {
            Ok(Some(found)) if found.is_folder() => in_revision(&found, &inner, &above, listing),
            outcome => drop(listing.insert(inner, outcome.err())),
        }
    }
}
