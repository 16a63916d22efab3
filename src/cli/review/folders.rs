//! The files that differ between two plain folders.

use std::collections::BTreeMap;
use std::fs::File;
use std::path::Path;

use crate::cli::check::listing;
use crate::cli::references;
use crate::cli::revision::{Difference, names};
use crate::files::Files;
use crate::formats;
use crate::workspace::Result;

/// Each file's path from the folder, with the hash of its content if that can be read.
type Hashes = BTreeMap<String, Option<blake3::Hash>>;

pub(super) struct Folders<'a> {
    old_folder: &'a Path,
    old: Hashes,
    new: Hashes,
}

impl<'a> Folders<'a> {
    pub fn read([old, new]: [&'a Path; 2]) -> Result<Self> {
        Ok(Self { old_folder: old, old: hashes(old)?, new: hashes(new)? })
    }

    /// A file that is gone was renamed if a new one has its content.
    pub fn differences(&self) -> Vec<Difference> {
        let difference = |old: Option<&String>, new: Option<&String>, is_same| Difference {
            old: old.cloned(),
            new: new.cloned(),
            is_same,
            fault: None,
        };
        let (mut gone, mut found) =
            (Vec::from_iter(self.old.iter().filter(|(path, _)| !self.new.contains_key(*path))), Vec::new());
        for (path, hash) in &self.new {
            let is_same = |old: &Option<blake3::Hash>| hash.is_some() && old == hash;
            match self.old.get(path) {
                Some(old) if is_same(old) => {}
                Some(_) => found.push(difference(Some(path), Some(path), false)),
                None => {
                    let old = gone.iter().position(|(_, old)| is_same(old)).map(|at| gone.remove(at).0);
                    found.push(difference(old, Some(path), old.is_some()));
                }
            }
        }
        found.extend(gone.into_iter().map(|(path, _)| difference(Some(path), None, false)));
        found
    }

    pub fn new_paths(&self) -> Vec<String> {
        self.new.keys().cloned().collect()
    }

    /// The old folder's models that refer to other files, each with those files.
    pub fn dependents(&self) -> BTreeMap<String, Vec<String>> {
        let referred = |path: &String| {
            let bytes = Files::default().read(&self.old_folder.join(names::to_path(path))).ok()?;
            let folder = &path[..path.rfind('/').map_or(0, |at| at + 1)];
            let beside = |relative: String| format!("{folder}{}", relative.trim_start_matches("./"));
            Some((path.clone(), formats::references(&bytes).ok()?.into_iter().map(beside).collect()))
        };
        self.old.keys().filter(|path| references::may_refer(Path::new(path))).filter_map(referred).collect()
    }
}

/// A hidden folder is not entered, so it has no hash and is named as one that may differ.
fn hashes(folder: &Path) -> Result<Hashes> {
    let hash = |path: &Path| {
        let file = path.is_file().then(|| File::open(path).ok())??;
        Some(blake3::Hasher::new().update_reader(file).ok()?.finalize())
    };
    let paths =
        listing::list(Path::new(""), folder)?.unwrap_or_default().into_keys().filter(|path| !path.ends_with(".git"));
    Ok(paths
        .map(|path| (names::from_path(&path).replace(std::path::MAIN_SEPARATOR, "/"), hash(&folder.join(path))))
        .collect())
}
