//! The account of a repair.

use crate::kernel::Upper;

/// What welding changed.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Stitches {
    /// Pairs of open edges that became one.
    pub edges: usize,
    /// Open edges without length that became a vertex.
    pub shrunk: usize,
    /// Edges along which several sheets or solids touch, and were kept apart.
    pub touching: usize,
    /// Triangles that had collapsed onto an edge or a vertex of another.
    pub dropped: usize,
    /// Edges that were halved, because another edge joins the same two vertices.
    pub halved: usize,
    /// Vertices that were put into an open edge on which they lay.
    pub junctions: usize,
    /// Triangles that were dropped, because another has the same corners.
    pub duplicates: usize,
    /// Triangles that lie back to back with another, and were joined to it at a free edge.
    pub doubled: usize,
    /// Nothing was welded, because a manifold would have ceased to be one.
    pub refused: bool,
    /// At least the farthest that a point of the surface moved.
    pub moved: f64,
}

impl Stitches {
    /// This repair, and then another. A point may move in both.
    pub fn then(self, next: Self) -> Self {
        Self {
            edges: self.edges + next.edges,
            shrunk: self.shrunk + next.shrunk,
            touching: self.touching + next.touching,
            dropped: self.dropped + next.dropped,
            halved: self.halved + next.halved,
            junctions: self.junctions + next.junctions,
            duplicates: self.duplicates + next.duplicates,
            doubled: self.doubled + next.doubled,
            refused: self.refused || next.refused,
            moved: Upper::proven(self.moved).plus(Upper::proven(next.moved)).get(),
        }
    }
}
