//! A piece of a triangle, and what is known of its distance from the other shape.

use crate::kernel::{Lower, Outline, Upper};
use crate::mesh::{Operand, TriangleId};

#[derive(Clone, Debug)]
pub struct Piece {
    pub operand: Operand,
    pub triangle: TriangleId,
    pub outline: Outline,
    /// The whole triangle's share of all that is measured.
    pub weight: f64,
    /// A triangle of the other shape that is likely to be near.
    pub partner: TriangleId,
    /// At most the distance of the piece's centre.
    pub lower: Lower,
    /// At least the distance of each of its points.
    pub upper: Upper,
    /// The change that it belongs to, or [`Self::UNGROUPED`].
    pub group: u32,
}

impl Piece {
    pub const UNGROUPED: u32 = u32::MAX;

    pub fn share(&self) -> f64 {
        self.outline.fraction() * self.weight
    }

    pub(super) fn part(&self, outline: Outline) -> Self {
        Self { outline, lower: Lower::ZERO, ..*self }
    }
}

/// Why a piece that is not within the threshold is cut no further.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PieceVerdict {
    /// All of it is beyond the threshold.
    Beyond,
    /// It is small enough for now.
    Undecided,
    /// Its distance is the threshold as nearly as doubles can tell, or it has had too many cuts.
    Tie,
    /// A tie of which all is within the threshold, but for a thin strip along its border that has not been tested.
    TieWithin,
}
