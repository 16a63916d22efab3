//! What each kind of cell adds to a shape.

use crate::formats::draft::Draft;
use crate::formats::{Result, unsupported};

pub(super) const EXTRACT: &str =
    "extract its surface first, with ParaView's Extract Surface and Triangulate filters for example";

// VTK's numbers for the kinds of cell.
pub(super) const VERTEX: u8 = 1;
pub(super) const POLY_LINE: u8 = 4;
pub(super) const STRIP: u8 = 6;
pub(super) const POLYGON: u8 = 7;
const PIXEL: u8 = 8;

/// Each cell's vertices run from one offset to the next.
pub(super) struct Cells {
    pub offsets: Vec<usize>,
    pub vertices: Vec<u32>,
}

impl Cells {
    pub fn add_to(&self, draft: &mut Draft, kinds: impl Iterator<Item = u8>) -> Result<()> {
        for (ends, kind) in self.offsets.windows(2).zip(kinds) {
            match (kind, &self.vertices[ends[0]..ends[1]]) {
                (0, _) => {}
                (VERTEX | 2, points) => draft.points.extend(points),
                (3 | POLY_LINE, line) => draft.lines.push(line.to_vec()),
                (STRIP, strip) => draft.add_strip(strip),
                (PIXEL, &[p, q, r, s]) => draft.add_face(&[p, q, s, r])?,
                (5 | POLYGON | 9, face) => draft.add_face(face)?,
                _ => return Err(unsupported!("cells of type {kind} are solid or curved: {EXTRACT}")),
            }
        }
        Ok(())
    }
}
