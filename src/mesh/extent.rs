//! How much there is of a shape: its area, or else its length, or else its number of points.

use super::{Surface, TriangleId};
use crate::kernel::Norm;

/// The measure that shares and samples go by.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Extent<'a> {
    surface: &'a Surface,
    /// 2 for area, 1 for length and 0 for counting.
    pub order: usize,
}

impl<'a> Extent<'a> {
    pub fn of(surface: &'a Surface) -> Self {
        let all = || surface.triangle_ids();
        let is_ribbon = surface.triangles().iter().all(|&[_, q, r]| q == r);
        let order = if is_ribbon { 1 } else { 2 };
        let extent = Self { surface, order };
        if all().any(|triangle| extent.measure(triangle) > 0.0) { extent } else { Self { surface, order: 0 } }
    }

    /// An extent whose order is known.
    pub fn with_order(surface: &'a Surface, order: usize) -> Self {
        Self { surface, order }
    }

    /// To nearest.
    pub fn measure(&self, triangle: TriangleId) -> f64 {
        match self.order {
            2 => self.surface.triangle_area(triangle),
            1 => {
                let [p, q, _] = self.surface.corners_of(triangle);
                Norm::L2.distance(p, q)
            }
            _ => 1.0,
        }
    }

    /// Picks `count` of the triangles at equal steps of their measure.
    pub fn spread(&self, triangles: impl Iterator<Item = TriangleId> + Clone, count: usize) -> Vec<TriangleId> {
        spread(triangles.map(|triangle| (triangle, self.measure(triangle))), count)
    }
}

/// Picks `count` items at equal steps of their weight, so a heavy one may come often. Empty if there are no items.
pub(crate) fn spread<T: Copy>(items: impl Iterator<Item = (T, f64)> + Clone, count: usize) -> Vec<T> {
    let step = items.clone().map(|(_, weight)| weight).sum::<f64>() / count as f64;
    let (mut picks, mut sum) = (Vec::with_capacity(count), 0.0);
    for (item, weight) in items {
        sum += weight;
        while picks.len() < count && (picks.len() as f64 + 0.5) * step <= sum {
            picks.push(item);
        }
    }
    picks
}
