//! A triangle's plane as a screen, on which other triangles cast shadows.
//!
//! A point is cast to barycentric coordinates `x`, `y` and a height: its distance from the point with those
//! coordinates. The cast numbers are then taken as exact, for a mesh that has moved by less than [`Screen::error`].
//!
//! - In three dimensions the height is signed, along the direction in which the plane is nearest. Cramer's rule has
//!   four determinants that each err by `10u` of the product of their rows' lengths, which bounds that move.
//! - In more dimensions the height is measured from the coordinates, so these may be anything. It is convex along an
//!   edge, and so at most what interpolating it gives.
//!
//! The proofs are about the *core*: the triangle less a rim, so that edges which run along its sides do not count.

use super::{Lanes, Norm, Space, Vector, larger};

/// The core is where all three barycentric coordinates are at least this.
const RIM: f64 = 1.0 / (1u64 << 34) as f64;
/// Coordinates up to this are clipped with an error below half the rim.
const REACH: f64 = 8192.0;

pub struct Screen<'a, const N: usize> {
    space: &'a Space<N>,
    origin: Vector<N>,
    sides: [Vector<N>; 2],
    axes: [Vector<N>; 3],
    /// In three dimensions: what each coordinate adds to each number of a cast.
    columns: [[f64; 4]; 3],
    /// What to add to a height: the rounding, and twice the distance from any point of the triangle to the core.
    pub error: f64,
}

/// `1 - x - y`, `x`, `y` and the height.
#[derive(Clone, Copy)]
pub struct Cast([f64; 4]);

impl<'a, const N: usize> Screen<'a, N> {
    /// `None` for a triangle with next to no area.
    #[inline(always)]
    pub fn new(space: &'a Space<N>, corners: [Vector<N>; 3]) -> Option<Self> {
        let (origin, first, second) = (corners[0], corners[1] - corners[0], corners[2] - corners[0]);
        let sides = [first, second];
        if N > 3 {
            let dual =
                |across: Vector<N>| Some(across * across.squared().recip()).filter(|_| across.squared() > 1e-140);
            let axes = [dual(first.without(second))?, dual(second.without(first))?, Vector::ZERO];
            let error = space.slack + 4.0 * RIM * (space.length(first) + space.length(second));
            return Some(Self { space, origin, sides, axes, columns: [[0.0; 4]; 3], error });
        }
        let normal = first.cross(second);
        let light = if space.norm == Norm::L2 { normal } else { steepest(space.norm, normal) };
        let volume = normal.dot(light);
        let scale = volume.recip();
        let condition = (first.squared() * second.squared()).sqrt() * (light.squared().sqrt() * scale);
        let axes = [second.cross(light) * scale, light.cross(first) * scale, normal * (scale * space.length(light))];
        // In any norm the sides are shorter than 6 times the largest coordinate of these two.
        let error = 4.0 * space.slack * condition + 24.0 * RIM * larger(first.largest(), second.largest());
        let column = |k: usize| [0.0, axes[0].0[k], axes[1].0[k], axes[2].0[k]];
        let columns = [column(0), column(1), column(2)];
        (volume > 1e-140 && condition < 1e9).then_some(Self { space, origin, sides, axes, columns, error })
    }

    #[inline(always)]
    pub fn cast(&self, lanes: impl Lanes, point: Vector<N>) -> Cast {
        let offset = point - self.origin;
        if N == 3 {
            return Cast(lanes.project(&self.columns, [offset.0[0], offset.0[1], offset.0[2]]));
        }
        let (x, y) = (offset.dot(self.axes[0]), offset.dot(self.axes[1]));
        let height = self.space.length(offset - self.sides[0] * x - self.sides[1] * y);
        Cast([1.0 - x - y, x, y, height + self.space.slack * (x.abs() + y.abs())])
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

impl Cast {
    /// Whether the other methods can be trusted with it.
    #[inline(always)]
    pub fn is_in_reach(&self) -> bool {
        self.0[1].abs() + self.0[2].abs() < REACH
    }

    #[inline(always)]
    pub fn height(&self) -> f64 {
        self.0[3].abs()
    }

    /// Bit `k` is set if weight `k` is below twice the rim.
    #[inline(always)]
    fn near_sides(&self, lanes: impl Lanes) -> u32 {
        lanes.below(self.0, 2.0 * RIM)
    }

    /// How far to the left of the line to `next` a point is, in arbitrary units, and by how much that may be off
    /// for points within two rims of it.
    #[inline(always)]
    fn depth(&self, next: &Self, [x, y]: [f64; 2]) -> (f64, f64) {
        let (dx, dy) = (next.0[1] - self.0[1], next.0[2] - self.0[2]);
        (dx * (y - self.0[2]) - dy * (x - self.0[1]), 3.0 * RIM * (dx.abs() + dy.abs()) + 1e-290)
    }

    /// `None` if the edge to `next` misses the core. Otherwise part of it lies over the triangle, and this is at
    /// least its height there and all over the core. A bound within `content` is not improved.
    #[inline(always)]
    pub fn height_of_edge(&self, lanes: impl Lanes, next: &Self, content: f64) -> Option<f64> {
        if lanes.below(self.0, RIM / 2.0) & lanes.below(next.0, RIM / 2.0) != 0 {
            return None;
        }
        let [from, to] = lanes.clip(self.0, next.0, RIM / 2.0);
        if from > to {
            return None;
        }
        let highest = larger(self.height(), next.height());
        if highest <= content {
            return Some(highest);
        }
        let height = |share: f64| (self.0[3] + share * (next.0[3] - self.0[3])).abs();
        // Where the ends are far higher than the stretch, their rounding counts.
        Some(larger(height(from), height(to)) + 8.0 * f64::EPSILON * highest)
    }
}

/// The shadow of a triangle.
#[derive(Clone, Copy)]
pub struct Shadow<'a>(pub [&'a Cast; 3]);

impl Shadow<'_> {
    /// Whether the corners run counterclockwise, if that is certain. The other methods need that they do.
    #[inline(always)]
    pub fn sense(self) -> Option<bool> {
        let [Cast(p), Cast(q), Cast(r)] = self.0;
        let (left, right) = ((q[1] - p[1]) * (r[2] - p[2]), (q[2] - p[2]) * (r[1] - p[1]));
        ((left - right).abs() > 4.0 * f64::EPSILON * (left.abs() + right.abs()) + 1e-290).then_some(left > right)
    }

    /// A side to cross on the way to the core, or `None` if the shadow certainly meets it, as a rule at `corner`.
    #[inline(always)]
    pub fn exit(self, lanes: impl Lanes, corner: usize) -> Option<usize> {
        let [p, q, r] = self.0;
        let exit = |point: [f64; 2]| {
            let depths = [p.depth(q, point), q.depth(r, point), r.depth(p, point)];
            depths.iter().position(|(depth, doubt)| depth <= doubt)
        };
        if p.near_sides(lanes) == 0 || q.near_sides(lanes) == 0 || r.near_sides(lanes) == 0 {
            return None;
        }
        // The second point is one that the edges of regular grids miss.
        exit(corner_at(corner)).and_then(|_| exit([0.3137, 0.3419]))
    }

    /// Bit `k` is set if the shadow reaches both sides of the core that meet at corner `k`.
    #[inline(always)]
    pub fn corners_in_question(self, lanes: impl Lanes) -> u32 {
        let sides = self.0[0].near_sides(lanes) | self.0[1].near_sides(lanes) | self.0[2].near_sides(lanes);
        [0, 0, 0, 0b100, 0, 0b010, 0b001, 0b111][sides as usize & 7]
    }

    /// Whether the shadow may hold this corner of the core.
    #[inline(always)]
    pub fn may_hold(self, corner: usize) -> bool {
        let ([p, q, r], point) = (self.0, corner_at(corner));
        let is_inside = |(depth, doubt): (f64, f64)| depth >= -doubt;
        is_inside(p.depth(q, point)) & is_inside(q.depth(r, point)) & is_inside(r.depth(p, point))
    }
}

#[inline(always)]
fn corner_at(corner: usize) -> [f64; 2] {
    [f64::from(corner == 1), f64::from(corner == 2)]
}
