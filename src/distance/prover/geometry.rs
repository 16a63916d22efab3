//! The two meshes in doubles, and estimates of distances.

use super::failure::{CertifyError, Found};
use crate::distance::Pace;
use crate::distance::checker::{UNIT, Weights};
use crate::kernel::{EarlyOut, Norm, Space, Vector, closest_on_triangle};
use crate::mesh::{Bvh, Operand, Surface};

/// Squares of lengths below this underflow.
const TINY: f64 = 1e-150;

pub(super) struct Geometry<'a, const N: usize> {
    pub space: Space<N>,
    pub surfaces: [&'a Surface; 2],
    /// The length of the joint bounding box's diagonal.
    pub size: f64,
    pace: &'a Pace,
}

impl<'a, const N: usize> Geometry<'a, N> {
    pub fn new(surfaces: [&'a Surface; 2], norm: Norm, pace: &'a Pace) -> Self {
        let bounds = surfaces[0].bounding_box().joined(surfaces[1].bounding_box());
        let size = norm.distance(&bounds.min, &bounds.max);
        Self { space: Space::around(norm, &bounds.min, &bounds.max), surfaces, size, pace }
    }

    /// About how far an estimate is off, as a rule.
    pub fn noise(&self) -> f64 {
        2e-15 * self.size + TINY
    }

    /// More than an estimate is ever off.
    pub fn margin(&self) -> f64 {
        2e-13 * self.size + TINY
    }

    /// More than the kernel's nearest points are off in any norm.
    pub fn slack(&self) -> f64 {
        1e-9 * self.size + TINY
    }

    pub fn keep_pace(&self) -> Found<()> {
        if self.pace.is_up() { Err(CertifyError::Stopped) } else { Ok(()) }
    }

    pub fn corners(&self, operand: Operand, triangle: u32) -> [Vector<N>; 3] {
        self.surfaces[operand].corners(triangle).map(|corner| self.space.local(corner))
    }

    /// The distance to some point of the triangle. That is the nearest one if the distance is from `enough` to `cap`.
    pub fn distance(&self, point: Vector<N>, triangle: &[Vector<N>; 3], enough: f64, cap: f64) -> f64 {
        let closest = closest_on_triangle(point, triangle);
        let quick = self.space.length(point - closest.point);
        let is_nearest = self.space.norm == Norm::L2 && !closest.is_inaccurate && quick > enough + 1e-7 * self.size;
        if quick <= enough || is_nearest {
            return quick;
        }
        let weights = self.space.separation(&[point], triangle, EarlyOut { below: 0.0, above: cap }).weights[1];
        quick.min(self.space.length(point - Vector::barycentric(triangle, &weights)))
    }

    /// The nearest triangle in a tree over `target`, and its distance. Up to `enough`, it may be one that is nearly so.
    pub fn nearest(&self, target: Operand, tree: &Bvh, point: Vector<N>, enough: f64) -> (u32, f64) {
        let mut best = (0, f64::INFINITY);
        tree.search(&self.space, [point; 2], f64::INFINITY, |triangle| {
            let distance = self.distance(point, &self.corners(target, triangle.0), enough.min(best.1), best.1);
            if distance < best.1 {
                best = (triangle.0, distance);
            }
            if best.1 == 0.0 { f64::NEG_INFINITY } else { best.1 }
        });
        best
    }

    /// The nearest points of two simplices as whole weights, and their distance. The weights have as few digits as
    /// `bound` allows, which keeps certificates small.
    pub fn nearest_points(&self, simplices: [&[Vector<N>]; 2], bound: f64) -> ([Weights; 2], f64) {
        let nearest = self.space.separation(simplices[0], simplices[1], EarlyOut::TIGHT).weights;
        let rounded = |total: i64| {
            let weights = nearest.map(|weights| whole(weights, total));
            let [p, q] = [0, 1].map(|k| Vector::barycentric(simplices[k], &shares(weights[k].map(|it| it as f64))));
            (weights, self.space.length(p - q))
        };
        let mut coarse = [1 << 3, 1 << 9, 1 << 22].into_iter().map(rounded);
        coarse.find(|(_, distance)| distance + self.margin() <= bound).unwrap_or_else(|| rounded(UNIT))
    }
}

/// Whole weights that add up to about `total`, or to that over a power of two.
pub(super) fn whole(weights: [f64; 3], total: i64) -> Weights {
    let weights = weights.map(|weight| (weight.max(0.0) * total as f64).round() as i64);
    let zeros = (weights[0] | weights[1] | weights[2] | total).trailing_zeros();
    weights.map(|weight| weight >> zeros)
}

/// The same weights, adding up to 1.
pub(super) fn shares(weights: [f64; 3]) -> [f64; 3] {
    weights.map(|weight| weight / (weights[0] + weights[1] + weights[2]))
}
