//! Which files are models, and the files that a model refers to, as a `.gltf` does to its `.bin`.

use std::collections::BTreeMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use crate::formats::{self, Input, ReadOptions};
use crate::workspace::{Result, lock};

/// The files that count as models where nobody has named them. Tables are left out, since most are not curves.
pub const EXTENSIONS: [&str; 25] = [
    "stl", "obj", "ply", "off", "3mf", "gltf", "glb", "vtk", "vtp", "vtu", "drc", "gii", "white", "pial", "inflated",
    "geojson", "wkt", "gpx", "kml", "step", "stp", "iges", "igs", "brep", "brp",
];

/// Finding the references means reading the whole file, so it is done only for the formats that have any.
const MAY_REFER: [&str; 4] = ["gltf", "glb", "vrm", "gii"];

/// In lower case, and without any `.gz`.
pub fn extension(path: &Path) -> Option<String> {
    let name = path.file_name()?.to_string_lossy().to_lowercase();
    name.trim_end_matches(".gz").rsplit_once('.').map(|(_, extension)| extension.to_owned())
}

pub fn is_model(path: &Path) -> bool {
    extension(path).is_some_and(|extension| EXTENSIONS.contains(&extension.as_str()))
}

/// Whether a file is a model, or has one of some more extensions, each in any case and with or without its dot.
pub fn is_model_or<'a>(path: &Path, more: impl IntoIterator<Item = &'a str>) -> bool {
    let is_added = |own: String| more.into_iter().any(|it| it.trim_start_matches('.').eq_ignore_ascii_case(&own));
    is_model(path) || extension(path).is_some_and(is_added)
}

pub fn may_refer(path: &Path) -> bool {
    extension(path).is_some_and(|extension| MAY_REFER.contains(&extension.as_str()))
}

/// Each file that a reader asks for, by its path from the operand's folder, with what `read` gives for it.
pub fn gather(
    operand: &Path,
    bytes: &[u8],
    read: impl Fn(&Path) -> Result<Vec<u8>> + Sync,
) -> BTreeMap<PathBuf, Result<Vec<u8>>> {
    let found = Mutex::new(BTreeMap::new());
    let sibling = |relative: &Path| {
        let content = lock(&found).entry(relative.to_owned()).or_insert_with(|| read(relative)).clone();
        content.map_err(io::Error::other)
    };
    // A fault in the file is reported when it is loaded.
    let input = Input { bytes, name: &operand.to_string_lossy(), sibling: &sibling };
    let _ = formats::read(input, &ReadOptions::default().with_weld(false));
    std::mem::take(&mut *lock(&found))
}
