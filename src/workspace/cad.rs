//! STEP, IGES and BREP: telling them from meshes, and having each content tessellated once.

use std::collections::VecDeque;
use std::io::{self, Read};
use std::sync::{Arc, Mutex};

use flate2::read::MultiGzDecoder;

use super::budget::Charge;
use super::{Error, ErrorKind, Id, Result, Workspace, lock};
use crate::files::MAX_FILE_BYTES;
use crate::tessellator::{self, Tessellation, TessellationOptions};

/// How much of a file's start tells its format, and holds a STEP file's header.
const START_BYTES: u64 = 16 << 10;
/// How many tessellations are kept for content that may come again under another name or with other options.
const KEPT: usize = 64;

/// The tessellator's answer for one content, once there is one. It is locked while the tessellator runs.
type Slot = Arc<Mutex<Option<(Arc<Vec<u8>>, Charge)>>>;

pub(super) struct Tessellations {
    /// Whether the tessellator may be run.
    allowed: bool,
    /// The most recently used last.
    slots: Mutex<VecDeque<(Id, Slot)>>,
}

impl Tessellations {
    pub fn new(allowed: bool) -> Self {
        Self { allowed, slots: Mutex::default() }
    }

    fn slot(&self, key: Id) -> Slot {
        let mut slots = lock(&self.slots);
        let known = slots.iter().position(|(other, _)| *other == key).and_then(|at| slots.remove(at));
        let slot = known.map(|(_, slot)| slot).unwrap_or_default();
        slots.push_back((key, slot.clone()));
        if slots.len() > KEPT {
            slots.pop_front();
        }
        slot
    }

    pub fn forget_unused(&self) {
        lock(&self.slots).retain(|(_, slot)| Arc::strong_count(slot) > 1);
    }
}

/// A hash of the model in a CAD file, or `None` for a file of any other sort.
///
/// It leaves out the compression and a STEP file's header, where each export writes the time.
pub(super) fn model_hash(bytes: &[u8]) -> Option<Id> {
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

impl Workspace {
    /// The mesh of a CAD file whose [`model_hash`] is `model`: from memory, from the store or from the tessellator.
    pub(super) fn tessellate(&self, bytes: &[u8], model: Id, options: TessellationOptions) -> Result<Tessellation> {
        if !self.tessellations.allowed {
            let cause = "a CAD file is read by running the tessellator, which this daemon may not do";
            return Err(Error::new(ErrorKind::Forbidden, format!("{cause}: {}", self.remedies.cad)));
        }
        // Another release may prove more, or mend a proof.
        let key = Id::of(&[&model.0, options.request().as_bytes(), env!("CARGO_PKG_VERSION").as_bytes()]);
        let slot = self.tessellations.slot(key);
        let mut slot = lock(&slot);
        if let Some((answer, _)) = &*slot {
            return Tessellation::parse(answer);
        }
        let stored = self.store.as_ref().and_then(|store| store.load_tessellation(key));
        let answer = Arc::new(stored.map_or_else(|| tessellator::run(bytes, options), Ok)?);
        let (tessellation, charge) = (Tessellation::parse(&answer)?, self.budget.charge());
        if let Some(store) = &self.store {
            store.save_tessellation(key, answer.clone());
        }
        charge.set(answer.len());
        *slot = Some((answer, charge));
        Ok(tessellation)
    }
}
