//! A point of a surface, on the certificate's integer grid.

use super::NONE;
use crate::distance::frechet::{Place, WEIGHT_SUM};

/// A vertex, a point inside an edge or a point inside a triangle. Equal points are equal sites.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Site {
    /// Ascending, then `NONE`.
    vertices: [u32; 3],
    weights: [u64; 3],
}

/// The triangle of a surface that holds a face, and whether the face runs against it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Home {
    pub triangle: u32,
    pub mirrored: bool,
}

impl Site {
    pub fn vertex(vertex: u32) -> Self {
        Self { vertices: [vertex, NONE, NONE], weights: [WEIGHT_SUM, 0, 0] }
    }

    /// The convex combination of sites of one triangle. Rounding never takes it onto a side that it should miss.
    pub fn mix(terms: &[(Self, f64)]) -> Self {
        let mut entries = [(NONE, 0.0); 3];
        for (site, share) in terms {
            for (vertex, weight) in site.entries() {
                let slot = entries.iter_mut().find(|entry| entry.0 == vertex || entry.0 == NONE);
                let slot = slot.expect("the sites share a triangle");
                *slot = (vertex, slot.1 + share.max(1e-30) * weight as f64);
            }
        }
        entries.sort_unstable_by_key(|entry| entry.0);
        let scale = WEIGHT_SUM as f64 / entries.iter().map(|entry| entry.1).sum::<f64>();
        let mut weights = entries.map(|(vertex, weight)| u64::from(vertex != NONE).max((weight * scale + 0.5) as u64));
        let largest = (0..3).max_by_key(|&k| weights[k]).unwrap_or(0);
        weights[largest] = WEIGHT_SUM - weights[(largest + 1) % 3] - weights[(largest + 2) % 3];
        Self { vertices: entries.map(|entry| entry.0), weights }
    }

    pub fn between(from: Self, to: Self, share: f64) -> Self {
        Self::mix(&[(from, 1.0 - share), (to, share)])
    }

    pub fn entries(&self) -> impl Iterator<Item = (u32, u64)> + use<> {
        self.place().into_iter().take_while(|entry| entry.0 != NONE)
    }

    pub fn place(&self) -> Place {
        [0, 1, 2].map(|k| (self.vertices[k], self.weights[k]))
    }

    /// The place must have passed the checker.
    pub fn from_place(place: Place) -> Self {
        let mut place = place.map(|entry| if entry.1 == 0 { (NONE, 0) } else { entry });
        place.sort_unstable();
        Self { vertices: place.map(|entry| entry.0), weights: place.map(|entry| entry.1) }
    }

    pub fn as_vertex(&self) -> Option<u32> {
        (self.vertices[1] == NONE).then_some(self.vertices[0])
    }

    pub fn weight(&self, vertex: u32) -> f64 {
        (0..3).find(|&k| self.vertices[k] == vertex).map_or(0.0, |k| self.weights[k] as i64 as f64)
    }

    /// Whether this site is on the closed vertex, edge or triangle that `other` is inside.
    pub fn is_on_simplex_of(&self, other: &Self) -> bool {
        self.vertices.iter().all(|vertex| *vertex == NONE || other.vertices.contains(vertex))
    }

    /// Exact coordinates in a triangle that holds the site, in which the triangle runs anticlockwise.
    pub fn in_triangle(&self, corners: [u32; 3]) -> [f64; 2] {
        [self.weight(corners[1]), self.weight(corners[2])]
    }
}
