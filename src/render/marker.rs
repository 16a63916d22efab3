//! Which pieces a line of the text is about.

use super::scene::{Owner, Piece, Scene};
use crate::diff::{Line, PartLine};

/// A numbered tag that points at a line's first place.
pub struct Marker {
    pub number: usize,
    /// What it marks, the largest first.
    pub owners: Vec<Owner>,
    /// The dimension at that place.
    pub dimension: Option<usize>,
}

impl Marker {
    pub fn new(number: usize, line: &Line) -> Self {
        let owners = line.changes.iter().map(|&it| Owner::Change(it));
        let owners = owners.chain(line.dimensions.iter().map(|&it| Owner::Dimension(it))).collect();
        Self { number, owners, dimension: line.dimensions.first().copied() }
    }

    pub fn of_parts(number: usize, line: &PartLine) -> Self {
        Self { number, owners: line.parts.iter().map(|&it| Owner::Part(it)).collect(), dimension: None }
    }

    pub(super) fn is_at_first_place(&self, scene: &Scene, piece: &Piece) -> bool {
        let Some(number) = self.dimension else { return self.owners.first() == Some(&piece.owner) };
        let dimension = &scene.dimensions[number];
        match piece.owner {
            Owner::Dimension(own) => own == number,
            Owner::Part(_) => false,
            // Edits that touch are one change, of which a dimension has only what lies at its own faces.
            Owner::Change(change) => dimension.changes.contains(&change) && dimension.holds(piece.centre()),
        }
    }
}
