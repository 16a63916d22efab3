//! Which files are one model in two formats, as `part.step` and `part.stl` are.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::cli::references;

/// The formats that a design is kept in, before those that it is exported to.
const FORMATS: [&str; 13] =
    ["step", "stp", "iges", "igs", "brep", "brp", "3mf", "gltf", "glb", "obj", "ply", "off", "stl"];

struct File<'a> {
    path: &'a str,
    folders: Vec<&'a str>,
    /// Its place in [`FORMATS`].
    format: usize,
}

impl File<'_> {
    /// 0 in one folder, and 1 where the paths differ by one folder, as `cad/lid/part.step` does from both
    /// `stl/lid/part.stl` and `lid/part.stl`.
    fn distance(&self, other: &Self) -> Option<usize> {
        let (one, other) = (&self.folders, &other.folders);
        let start = one.iter().zip(other).take_while(|(x, y)| x == y).count();
        let end = one[start..].iter().rev().zip(other[start..].iter().rev()).take_while(|(x, y)| x == y).count();
        Some(one.len().max(other.len()) - start - end).filter(|&distance| distance <= 1)
    }
}

/// The pairs among `paths` with a file that has `changed`, each with the likelier original first.
///
/// Neither has a nearer namesake in the other's format, so `left/part.step` is not held to `right/part.stl` where
/// there is a `left/part.stl`.
pub(super) fn pairs<'a>(paths: &BTreeSet<&'a str>, changed: &BTreeSet<&str>) -> Vec<[&'a str; 2]> {
    let mut by_stem = BTreeMap::<String, Vec<File<'a>>>::new();
    for &path in paths {
        let extension = references::extension(Path::new(path)).unwrap_or_default();
        let Some(format) = FORMATS.iter().position(|&it| it == extension) else { continue };
        let mut folders = Vec::from_iter(path.split('/'));
        let name = folders.pop().unwrap_or_default().to_lowercase();
        let stem = name.trim_end_matches(".gz").strip_suffix(&extension).unwrap_or_default();
        by_stem.entry(stem.to_owned()).or_default().push(File { path, folders, format });
    }
    let mut pairs = Vec::new();
    for files in by_stem.values() {
        let has_nearer =
            |file: &File, other: &File| files.iter().any(|it| it.format == other.format && it.folders == file.folders);
        let are_paired = |a: &File, b: &File| match a.distance(b) {
            Some(0) => true,
            Some(_) => !has_nearer(a, b) && !has_nearer(b, a),
            None => false,
        };
        for a in files {
            let has_changed = |b: &File| changed.contains(a.path) || changed.contains(b.path);
            let exports = files.iter().filter(|b| a.format < b.format && has_changed(b) && are_paired(a, b));
            pairs.extend(exports.map(|b| [a.path, b.path]));
        }
    }
    pairs
}
