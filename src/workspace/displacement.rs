//! How far an edit has moved a shape's vertices.

use super::CachedShape;
use crate::kernel::{Norm, Upper, point_to_simplex};

pub(super) struct Displacement {
    /// At least the longest displacement.
    pub farthest: Upper,
    /// The share of the vertices that moved at all.
    pub share: f64,
}

impl Displacement {
    pub fn between(from: &CachedShape, to: &CachedShape, norm: Norm) -> Self {
        let (before, after) = (from.shape.points(), to.shape.points());
        let mut displacement = Self { farthest: Upper::ZERO, share: 0.0 };
        if from.id != to.id {
            for (p, q) in before.iter().zip(after.iter()).filter(|(p, q)| p != q) {
                displacement.farthest = displacement.farthest.max(norm.upper(p, q));
                displacement.share += 1.0 / before.count() as f64;
            }
        }
        displacement
    }

    /// Whether the shape may have passed over a point on its way to where it is now.
    pub fn may_have_swept(&self, moved: &CachedShape, point: &[f64], norm: Norm) -> bool {
        let surface = moved.shape.as_triangles();
        let is_near =
            |triangle| point_to_simplex(norm, point, &surface.corners_of(triangle)).lower <= self.farthest.get();
        self.farthest > 0.0 && surface.triangle_ids().any(is_near)
    }
}
