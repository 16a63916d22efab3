//! A triangle's plane as a screen, on which other triangles cast shadows. Three dimensions only.
//!
//! A point is cast to barycentric coordinates `x`, `y` and a height along the direction in which the plane is
//! nearest. By Cramer's rule, with determinants that err by `10u` of the product of their rows' lengths, the point
//! that those numbers describe is within [`Screen::error`] of the true one. So the cast numbers are taken as exact,
//! for a mesh that has moved by no more than that.
//!
//! The proofs are about the *core*: the triangle less a rim, so that edges which run along its sides do not count.

use super::{Norm, Space, Vector, larger, smaller};

/// The core is where all three barycentric coordinates are at least this.
const RIM: f64 = 1.0 / (1u64 << 34) as f64;
/// Coordinates up to this are clipped with an error below half the rim.
const REACH: f64 = 8192.0;
/// A point of the core that edges of regular grids miss.
const MIDDLE: [f64; 2] = [0.3137, 0.3419];

pub struct Screen<const N: usize> {
    origin: Vector<N>,
    axes: [Vector<N>; 3],
    /// What to add to a height: the rounding, and twice the distance from any point of the triangle to the core.
    pub error: f64,
}

#[derive(Clone, Copy)]
pub struct Cast {
    weights: [f64; 3],
    height: f64,
    /// Bit `k` is set if weight `k` is below half the rim.
    outside: u8,
}

impl<const N: usize> Screen<N> {
    /// `None` for a triangle with next to no area.
    #[inline]
    pub fn new(space: &Space<N>, corners: &[Vector<N>; 3]) -> Option<Self> {
        let (first, second) = (corners[1] - corners[0], corners[2] - corners[0]);
        let normal = first.cross(second);
        let light = if space.norm == Norm::L2 { normal } else { steepest(space.norm, normal) };
        let volume = normal.dot(light);
        if N != 3 || volume < 1e-140 {
            return None;
        }
        let scale = volume.recip();
        let condition = (first.squared() * second.squared()).sqrt() * (light.squared().sqrt() * scale);
        let axes = [second.cross(light) * scale, light.cross(first) * scale, normal * (scale * space.length(light))];
        // In any norm the sides are shorter than 6 times the largest coordinate of these two.
        let rim = 24.0 * RIM * larger(first.largest(), second.largest());
        (condition < 1e9).then_some(Self { origin: corners[0], axes, error: 4.0 * space.slack * condition + rim })
    }

    #[inline(always)]
    pub fn cast(&self, point: Vector<N>) -> Cast {
        let offset = point - self.origin;
        let (x, y) = (offset.dot(self.axes[0]), offset.dot(self.axes[1]));
        let weights = [1.0 - x - y, x, y];
        let beyond = |k: usize| u8::from(weights[k] < RIM / 2.0) << k;
        Cast { weights, height: offset.dot(self.axes[2]), outside: beyond(0) | beyond(1) | beyond(2) }
    }
}

/// The direction that reaches a plane with this normal soonest.
fn steepest<const N: usize>(norm: Norm, normal: Vector<N>) -> Vector<N> {
    let largest = normal.largest();
    let axis = normal.0.iter().position(|x| x.abs() == largest);
    Vector::from_fn(|k| match (norm, normal.0[k]) {
        (_, 0.0) => 0.0,
        (Norm::L2, x) => x,
        (Norm::L1, x) => x.signum() * f64::from(Some(k) == axis),
        (Norm::Linf, x) => x.signum(),
        (Norm::Lp(p), x) => x.signum() * (x.abs() / largest).powf(f64::from(p - 1).recip()),
    })
}

/// The shadow of a triangle whose sense of rotation is certain.
pub struct Shadow {
    corners: [Cast; 3],
    pub is_counterclockwise: bool,
}

impl Shadow {
    #[inline(always)]
    pub fn new(corners: [Cast; 3]) -> Option<Self> {
        let [p, q, r] = [corners[0].weights, corners[1].weights, corners[2].weights];
        let (left, right) = ((q[1] - p[1]) * (r[2] - p[2]), (q[2] - p[2]) * (r[1] - p[1]));
        let size = |w: [f64; 3]| w[1].abs() + w[2].abs();
        let is_certain = (left - right).abs() > 4.0 * f64::EPSILON * (left.abs() + right.abs()) + 1e-290;
        (is_certain && size(p) + size(q) + size(r) < REACH)
            .then_some(Self { corners, is_counterclockwise: left > right })
    }

    /// How far inside side `k` a point is, in arbitrary units, and by how much that may be off within two rims of it.
    #[inline(always)]
    fn depth(&self, k: usize, [x, y]: [f64; 2]) -> (f64, f64) {
        let (p, q) = (self.corners[k].weights, self.corners[(k + 1) % 3].weights);
        let (dx, dy) = (q[1] - p[1], q[2] - p[2]);
        let depth = dx * (y - p[2]) - dy * (x - p[1]);
        (if self.is_counterclockwise { depth } else { -depth }, 3.0 * RIM * (dx.abs() + dy.abs()) + 1e-290)
    }

    /// A side to cross on the way to the core, or `None` if the shadow certainly meets it.
    #[inline(always)]
    pub fn exit(&self) -> Option<usize> {
        let is_in_core = |cast: &Cast| cast.weights.iter().all(|&weight| weight > 2.0 * RIM);
        if self.corners.iter().any(is_in_core) {
            return None;
        }
        (0..3).find(|&k| {
            let (depth, doubt) = self.depth(k, MIDDLE);
            depth <= doubt
        })
    }

    /// Bit `k` is set if the shadow may hold corner `k` of the core.
    #[inline(always)]
    pub fn corners_held(&self) -> u8 {
        if self.corners[0].outside | self.corners[1].outside | self.corners[2].outside == 0
            && self.corners.iter().all(|cast| cast.weights.iter().all(|&weight| weight < 0.99))
        {
            return 0;
        }
        let holds = |corner: [f64; 2]| {
            let inside = |k: usize| {
                let (depth, doubt) = self.depth(k, corner);
                u8::from(depth >= -doubt)
            };
            inside(0) & inside(1) & inside(2)
        };
        holds([0.0, 0.0]) | holds([1.0, 0.0]) << 1 | holds([0.0, 1.0]) << 2
    }

    /// `None` if side `k` misses the core. Otherwise part of it lies over the triangle, and this is the greatest
    /// height on a stretch that holds all of it that is over the core.
    #[inline(always)]
    pub fn height_of_side(&self, k: usize) -> Option<f64> {
        let (p, q) = (&self.corners[k], &self.corners[(k + 1) % 3]);
        if p.outside & q.outside != 0 {
            return None;
        }
        if p.outside | q.outside == 0 {
            return Some(larger(p.height.abs(), q.height.abs()));
        }
        let (mut from, mut to) = (0.0, 1.0);
        for axis in 0..3 {
            let crossing = (p.weights[axis] - RIM / 2.0) / (p.weights[axis] - q.weights[axis]);
            from = larger(if p.outside >> axis & 1 != 0 { crossing } else { 0.0 }, from);
            to = smaller(if q.outside >> axis & 1 != 0 { crossing } else { 1.0 }, to);
        }
        let height = |share: f64| (p.height + share * (q.height - p.height)).abs();
        (from <= to).then(|| larger(height(from), height(to)))
    }
}
