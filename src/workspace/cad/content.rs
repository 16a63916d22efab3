//! Telling CAD files from meshes, and one model from another.

use std::io::{self, Read};

use flate2::read::MultiGzDecoder;

use crate::files::MAX_FILE_BYTES;
use crate::workspace::Id;

/// How much of a file's start tells its format, and holds a STEP file's header.
const START_BYTES: u64 = 16 << 10;

/// A hash of the model in a CAD file, or `None` for a file of any other sort.
///
/// It leaves out the compression and a STEP file's header, where each export writes the time.
pub(in crate::workspace) fn model_hash(bytes: &[u8]) -> Option<Id> {
    let mut content: Box<dyn Read> =
        if bytes.starts_with(b"\x1f\x8b\x08") { Box::new(MultiGzDecoder::new(bytes)) } else { Box::new(bytes) };
    let mut start = Vec::new();
    // What is damaged is for the tessellator or a reader to explain.
    let _ = content.by_ref().take(START_BYTES).read_to_end(&mut start);
    let start = start.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&start);
    let begins_with = |magic: &str| start.trim_ascii_start().starts_with(magic.as_bytes());
    let is_step = begins_with("ISO-10303-21;");
    // A binary STL file may begin with any 80 bytes, but then counts its triangles, with a zero byte or a control one.
    let is_text = !start.iter().take(84).any(|&byte| byte < b'\t');
    let is_iges = matches!(start.get(72..80), Some(b"S0000001" | b"S      1"));
    if !is_text || !(is_step || is_iges || begins_with("DBRep_DrawableShape") || begins_with("CASCADE Topology")) {
        return None;
    }
    let header = if is_step { header_length(start) } else { 0 };
    let mut hasher = blake3::Hasher::new();
    let is_whole = io::copy(&mut start[header..].chain(content.take(MAX_FILE_BYTES)), &mut hasher).is_ok();
    Some(Id::of(&[hasher.finalize().as_bytes(), &[u8::from(is_whole)]]))
}

/// How much of a STEP file's start surely holds no entity: up to the end of its first section, or a name like `#1`.
fn header_length(start: &[u8]) -> usize {
    let is_end = |word: &[u8]| word.eq_ignore_ascii_case(b"ENDSEC") || (word[0] == b'#' && word[1].is_ascii_digit());
    start.windows(6).position(is_end).unwrap_or(0)
}
