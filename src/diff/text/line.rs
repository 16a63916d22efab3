//! One line of the text.

use crate::diff::list::ChangeKind;
use crate::mesh::BoundingBox;

/// What a person reads as one edit, such as the letters of an engraving or a pattern of holes.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Line {
    /// What happened to the material.
    pub kind: ChangeKind,
    /// The first word: a feature such as "hole", or else the kind.
    pub label: String,
    /// As in "Ø5 → Ø5.2", "0.2 deep" or "by (0, 10, 0)".
    pub amount: String,
    /// What it is, how large, and where.
    pub details: String,
    /// The places of its changes in the list, the largest first.
    pub changes: Vec<usize>,
    /// The places of its dimensions among the report's.
    pub dimensions: Vec<usize>,
    /// The box around all of it.
    pub bounding_box: BoundingBox,
    /// For a body that has moved, the lines of its own changes.
    pub lines: Vec<Line>,
}
