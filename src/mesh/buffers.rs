//! The two arrays of a triangle mesh, borrowed: all that the structures which a surface keeps are built from.

use super::{HalfEdge, Points, TriangleId, VertexId};

#[derive(Clone, Copy)]
pub(super) struct Buffers<'a> {
    pub points: &'a Points,
    pub triples: &'a [[VertexId; 3]],
}

impl<'a> Buffers<'a> {
    #[inline]
    pub fn corners(self, triangle: TriangleId) -> [&'a [f64]; 3] {
        self.triples[triangle].map(|vertex| self.points.get(vertex))
    }

    #[inline]
    pub fn ends(self, half_edge: HalfEdge) -> [VertexId; 2] {
        let origins = self.triples.as_flattened();
        [origins[half_edge], origins[half_edge.next()]]
    }
}
