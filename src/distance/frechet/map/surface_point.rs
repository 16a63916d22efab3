//! A point of a surface, with the certificate's integer weights.

use crate::distance::certificate::{Place, WEIGHT_SUM};
use crate::mesh::{TriangleId, VertexId};

/// A vertex, a point inside an edge or a point inside a triangle. Each point has just one such form.
///
/// A large map is mostly these, so they are packed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(C, packed(4))]
pub struct SurfacePoint {
    /// Ascending, then `VertexId::NONE`.
    vertices: [VertexId; 3],
    /// Of the second and the third vertex. The first has the rest.
    later_weights: [u64; 2],
}

/// The triangle of a surface that holds a face, and whether the face runs against it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Parent {
    pub triangle: TriangleId,
    pub mirrored: bool,
}

impl SurfacePoint {
    pub fn vertex(vertex: VertexId) -> Self {
        Self { vertices: [vertex, VertexId::NONE, VertexId::NONE], later_weights: [0, 0] }
    }

    /// The convex combination of points of one triangle. Rounding never takes it onto an edge that it should miss.
    pub fn mix(terms: &[(Self, f64)]) -> Self {
        let mut entries = [(VertexId::NONE, 0.0); 3];
        for (location, factor) in terms {
            for (vertex, weight) in location.entries() {
                let slot = entries.iter_mut().find(|entry| entry.0 == vertex || entry.0 == VertexId::NONE);
                let slot = slot.expect("the points share a triangle");
                *slot = (vertex, slot.1 + factor.max(1e-30) * weight as f64);
            }
        }
        entries.sort_unstable_by_key(|entry| entry.0);
        let scale = WEIGHT_SUM as f64 / entries.iter().map(|entry| entry.1).sum::<f64>();
        let mut weights =
            entries.map(|(vertex, weight)| u64::from(vertex != VertexId::NONE).max((weight * scale + 0.5) as u64));
        let largest = (0..3).max_by_key(|&k| weights[k]).unwrap_or(0);
        weights[largest] = WEIGHT_SUM - weights[(largest + 1) % 3] - weights[(largest + 2) % 3];
        Self { vertices: entries.map(|entry| entry.0), later_weights: [weights[1], weights[2]] }
    }

    pub fn between(from: Self, to: Self, factor: f64) -> Self {
        Self::mix(&[(from, 1.0 - factor), (to, factor)])
    }

    #[inline(always)]
    fn weights(&self) -> [u64; 3] {
        let [second, third] = self.later_weights;
        [WEIGHT_SUM - second - third, second, third]
    }

    pub fn entries(&self) -> impl Iterator<Item = (VertexId, u64)> + use<> {
        self.vertices.into_iter().zip(self.weights()).take_while(|entry| entry.0 != VertexId::NONE)
    }

    pub fn place(&self) -> Place {
        [0, 1, 2].map(|k| (self.vertices[k].0, self.weights()[k]))
    }

    /// The place must have passed the checker.
    pub fn from_place(place: Place) -> Self {
        let mut place =
            place.map(|entry| if entry.1 == 0 { (VertexId::NONE, 0) } else { (VertexId(entry.0), entry.1) });
        place.sort_unstable();
        Self { vertices: place.map(|entry| entry.0), later_weights: [place[1].1, place[2].1] }
    }

    pub fn as_vertex(&self) -> Option<VertexId> {
        (self.vertices[1] == VertexId::NONE).then_some(self.vertices[0])
    }

    #[inline(always)]
    pub fn weight(&self, vertex: VertexId) -> f64 {
        let of = |k: usize| if self.vertices[k] == vertex { self.weights()[k] } else { 0 };
        (of(0) | of(1) | of(2)) as i64 as f64
    }

    /// Whether this point is on the closed vertex, edge or triangle that `other` is inside.
    pub fn is_on_simplex_of(&self, other: &Self) -> bool {
        self.vertices.iter().all(|vertex| *vertex == VertexId::NONE || other.vertices.contains(vertex))
    }

    /// Exact coordinates in a triangle that holds the point, in which the triangle runs counterclockwise.
    #[inline(always)]
    pub fn in_triangle(&self, corners: [VertexId; 3]) -> [f64; 2] {
        [self.weight(corners[1]), self.weight(corners[2])]
    }
}
