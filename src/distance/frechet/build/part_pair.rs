//! Two parts that are to be mapped onto each other.

use super::isomorphism::isomorphism;
use crate::distance::frechet::map::{Face, Frame, MapVertex, Overlay, Submesh};
use crate::mesh::{Operand, TriangleId};

/// A part of `a` and a part of `b`, as lists of triangles.
pub struct PartPair {
    pub triangles: [Vec<TriangleId>; 2],
    /// Whether the triangles of both agree on an orientation.
    pub oriented: bool,
    pub may_mirror: bool,
}

impl PartPair {
    /// The source, then the target.
    pub(super) fn submeshes(&self, frame: &Frame, source: Operand, mirrored: bool) -> [Submesh; 2] {
        [(source, false), (source.other(), mirrored)]
            .map(|(operand, mirrored)| Submesh::of_triangles(frame, operand, &self.triangles[operand], mirrored))
    }

    /// The number of triangles in both.
    pub fn size(&self) -> usize {
        self.triangles[0].len() + self.triangles[1].len()
    }

    /// The operand with fewer triangles.
    pub fn coarser(&self) -> Operand {
        Operand::b_if(self.triangles[1].len() < self.triangles[0].len())
    }

    /// The map from triangle to triangle, if both parts have the same connectivity.
    pub fn direct_map(&self, frame: &Frame) -> Option<Overlay> {
        self.map_in_order(frame).or_else(|| isomorphism(frame, [&self.triangles[0], &self.triangles[1]]))
    }

    fn map_in_order(&self, frame: &Frame) -> Option<Overlay> {
        if self.triangles[0].len() != self.triangles[1].len() {
            return None;
        }
        let [a, b] = self.submeshes(frame, Operand::A, false);
        a.faces().zip(b.faces()).all(|(one, other)| one.corners == other.corners).then(|| {
            let map_vertices =
                a.vertices.iter().zip(&b.vertices).map(|(p, q)| MapVertex::new(frame, [p.location, q.location]));
            let faces = a.faces().zip(b.faces());
            let faces =
                faces.map(|(one, other)| Face { corners: one.corners, parents: [one.parents[0], other.parents[0]] });
            Overlay::new(map_vertices.collect(), faces)
        })
    }
}
