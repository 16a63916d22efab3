//! Projecting points and triangles onto the plane of one triangle, the base.
//!
//! A point projects to barycentric coordinates `x`, `y` of the base and a height: its distance from the point of the
//! plane with those coordinates. The computed numbers are then taken as exact, for a mesh that has moved by less than
//! the frame's `error`. With `u = 2⁻⁵³`:
//!
//! - In three dimensions the height is signed, and measured along the direction in which the plane is nearest in the
//!   norm. Cramer's rule has four determinants that together err by `40u` of the product of their rows' lengths,
//!   which bounds that move.
//! - In more dimensions the height is measured from the computed coordinates, so these may be anything. It is convex
//!   along an edge, and so at most what interpolating it gives.
//!
//! The proofs are about the *inset triangle*: the base less a thin margin, so that projected edges which run along the
//! base's own edges do not count as crossing it. The error also pays for the way from the margin to the inset triangle.
//! `docs/method/soundness.md` derives every constant.

use super::{Lanes, Norm, Portable, Space, Upper, Vector, larger};

/// The inset triangle is where all three barycentric coordinates are at least this.
const MARGIN: f64 = 1.0 / (1u64 << 34) as f64;
/// A point of the base that the edges of regular grids miss, and the widest margin that leaves it inside.
const MIDDLE: [f64; 2] = [0.3137, 0.3419];
const MAX_MARGIN: f64 = 0.3;
/// Coordinates up to this are clipped with an error below half the margin.
const MAX_COORDINATE: f64 = 8192.0;

/// The base triangle's barycentric coordinates, extended to all of space.
pub struct ProjectionFrame<'a, const N: usize> {
    space: &'a Space<N>,
    origin: Vector<N>,
    edges: [Vector<N>; 2],
    axes: [Vector<N>; 3],
    /// In three dimensions: what each coordinate adds to each number of a projected point.
    columns: [[f64; 4]; 3],
    /// What to add to a height: the rounding, and twice the distance from any point of the triangle to the inset
    /// triangle.
    error: f64,
}

/// The base, drawn in from its edges far enough to keep some projected edges out.
#[derive(Clone, Copy)]
pub struct Inset {
    /// It is where each barycentric coordinate exceeds its margin.
    margins: [f64; 3],
    /// At least how far a point of the base is from it.
    reach: f64,
}

impl Inset {
    pub const NONE: Self = Self { margins: [0.0; 3], reach: 0.0 };

    /// Whether it keeps any edge out. It then still holds the [middle](ProjectedTriangle::holds_middle).
    #[inline(always)]
    pub fn is_drawn_in(&self) -> bool {
        self.reach > 0.0
    }

    /// A bound for the whole base, from one for the inset.
    #[inline(always)]
    pub fn widened(&self, bound: Upper) -> Upper {
        Upper(bound.0 + self.reach)
    }
}

/// The barycentric coordinates `1 - x - y`, `x` and `y`, and the height.
#[derive(Clone, Copy)]
pub struct ProjectedPoint([f64; 4]);

impl<'a, const N: usize> ProjectionFrame<'a, N> {
    /// `None` for a triangle with next to no area.
    #[inline(always)]
    pub fn new(space: &'a Space<N>, corners: [Vector<N>; 3]) -> Option<Self> {
        let (origin, first, second) = (corners[0], corners[1] - corners[0], corners[2] - corners[0]);
        let edges = [first, second];
        if N > 3 {
            let dual =
                |across: Vector<N>| Some(across * across.squared().recip()).filter(|_| across.squared() > 1e-140);
            let axes = [dual(first.perpendicular_to(second))?, dual(second.perpendicular_to(first))?, Vector::ZERO];
            let error = space.error + 4.0 * MARGIN * (space.length(first) + space.length(second));
            return Some(Self { space, origin, edges, axes, columns: [[0.0; 4]; 3], error });
        }
        let normal = first.cross(second);
        let direction = if space.norm == Norm::L2 { normal } else { steepest(space.norm, normal) };
        let volume = normal.dot(direction);
        let scale = volume.recip();
        // The square of an edge may underflow, while the other edge keeps the volume large.
        let squares = edges.map(|edge| edge.squared() + 1e-300);
        let condition = (squares[0] * squares[1]).sqrt() * (direction.squared().sqrt() * scale);
        let axes = [
            second.cross(direction) * scale,
            direction.cross(first) * scale,
            normal * (scale * space.length(direction)),
        ];
        // In any norm the edges are shorter than 6 times the largest coordinate of these two.
        let error = 4.0 * space.error * condition + 24.0 * MARGIN * larger(first.largest(), second.largest());
        let column = |k: usize| [0.0, axes[0].0[k], axes[1].0[k], axes[2].0[k]];
        let columns = [column(0), column(1), column(2)];
        (volume > 1e-140 && condition < 1e9).then_some(Self { space, origin, edges, axes, columns, error })
    }

    /// A bound on the distance of every point of the base, from one on the heights over the inset triangle.
    #[inline(always)]
    pub fn distance_from_height(&self, height: Upper) -> Upper {
        Upper(height.0 + self.error)
    }

    /// A height up to which [`Self::distance_from_height`] surely stays within the threshold.
    #[inline(always)]
    pub fn max_height(&self, threshold: f64) -> f64 {
        threshold - 2.0 * self.error
    }

    /// The inset with one margin so wide that this edge stays out of it. `None` if none will do.
    ///
    /// The affine map from the base onto the inset moves no point farther than a corner, which gives the reach.
    #[inline(never)]
    pub fn excluding(&self, inset: Inset, [p, q]: [&ProjectedPoint; 2]) -> Option<Inset> {
        let Some([from, to]) = p.clipped(Portable, q) else { return Some(inset) };
        let at = |k: usize, t: f64| p.0[k] + t * (q.0[k] - p.0[k]);
        let needed = [0, 1, 2].map(|k| larger(at(k, from), at(k, to)) + MARGIN);
        if (0..3).any(|k| needed[k] <= inset.margins[k]) {
            return Some(inset);
        }
        let options = (0..3).filter(|&k| needed[k] < MAX_MARGIN).map(|k| {
            let ([first, second], mut margins) = (self.edges, inset.margins);
            margins[k] = needed[k];
            let (inwards, sum) = (first * margins[1] + second * margins[2], margins.iter().sum::<f64>());
            let moves = [inwards, inwards - first * sum, inwards - second * sum].map(|it| self.space.length(it));
            Inset { margins, reach: larger(larger(moves[0], moves[1]), moves[2]) + 2.0 * self.space.error }
        });
        options.min_by(|one, other| one.reach.total_cmp(&other.reach))
    }

    #[inline(always)]
    pub fn project(&self, lanes: impl Lanes, point: Vector<N>) -> ProjectedPoint {
        let offset = point - self.origin;
        if N == 3 {
            return ProjectedPoint(lanes.project(&self.columns, [offset.0[0], offset.0[1], offset.0[2]]));
        }
        let (x, y) = (offset.dot(self.axes[0]), offset.dot(self.axes[1]));
        let height = self.space.length(offset - self.edges[0] * x - self.edges[1] * y);
        ProjectedPoint([1.0 - x - y, x, y, height + self.space.error * (x.abs() + y.abs())])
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

impl ProjectedPoint {
    /// Whether the other methods can be trusted with it.
    #[inline(always)]
    pub fn is_in_range(&self) -> bool {
        self.0[1].abs() + self.0[2].abs() < MAX_COORDINATE
    }

    #[inline(always)]
    pub fn height(&self) -> Upper {
        Upper(self.0[3].abs())
    }

    /// Bit `k` is set if weight `k` is below twice the margin.
    #[inline(always)]
    fn near_edges(&self, lanes: impl Lanes) -> u32 {
        lanes.below(self.0, 2.0 * MARGIN)
    }

    /// How far to the left of the line to `next` a point is, in arbitrary units, and by how much that may be off
    /// for points within two margins of it.
    #[inline(always)]
    fn depth(&self, next: &Self, [x, y]: [f64; 2]) -> (f64, f64) {
        let (dx, dy) = (next.0[1] - self.0[1], next.0[2] - self.0[2]);
        (dx * (y - self.0[2]) - dy * (x - self.0[1]), 3.0 * MARGIN * (dx.abs() + dy.abs()) + 1e-290)
    }

    /// Two parameters between which lies all that the edge to `next` has in the inset triangle, if it may have any.
    #[inline(always)]
    fn clipped(&self, lanes: impl Lanes, next: &Self) -> Option<[f64; 2]> {
        if lanes.below(self.0, MARGIN / 2.0) & lanes.below(next.0, MARGIN / 2.0) != 0 {
            return None;
        }
        let [from, to] = lanes.clip(self.0, next.0, MARGIN / 2.0);
        if from > to { None } else { Some([from, to]) }
    }

    /// `None` if the edge to `next` misses the inset triangle. Otherwise part of it lies over the triangle, and this is
    /// at least its height there and all over the inset triangle. A bound within `early_out` is not improved.
    #[inline(always)]
    pub fn height_of_edge(&self, lanes: impl Lanes, next: &Self, early_out: f64) -> Option<Upper> {
        let highest = self.height().max(next.height());
        let has_end_inside = (lanes.below(self.0, MARGIN / 2.0) == 0) | (lanes.below(next.0, MARGIN / 2.0) == 0);
        if has_end_inside & (highest <= early_out) {
            return Some(highest);
        }
        let [from, to] = self.clipped(lanes, next)?;
        if highest <= early_out {
            return Some(highest);
        }
        let height = |t: f64| (self.0[3] + t * (next.0[3] - self.0[3])).abs();
        // Where the ends are far higher than the clipped part, their rounding counts.
        Some(Upper(larger(height(from), height(to)) + 8.0 * f64::EPSILON * highest.0))
    }
}

/// The projection of a triangle.
#[derive(Clone, Copy)]
pub struct ProjectedTriangle<'a>(pub [&'a ProjectedPoint; 3]);

impl ProjectedTriangle<'_> {
    /// Whether the corners run counterclockwise, if that is certain. The other methods need that they do.
    #[inline(always)]
    pub fn is_counterclockwise(self) -> Option<bool> {
        let [ProjectedPoint(p), ProjectedPoint(q), ProjectedPoint(r)] = self.0;
        let (left, right) = ((q[1] - p[1]) * (r[2] - p[2]), (q[2] - p[2]) * (r[1] - p[1]));
        ((left - right).abs() > 4.0 * f64::EPSILON * (left.abs() + right.abs()) + 1e-290).then_some(left > right)
    }

    /// An edge to cross on the way to the inset triangle, or `None` if the projection certainly meets it, as a rule at
    /// `corner`.
    #[inline(always)]
    pub fn exit(self, lanes: impl Lanes, corner: usize) -> Option<usize> {
        let [p, q, r] = self.0;
        let exit = |point: [f64; 2]| {
            let depths = [p.depth(q, point), q.depth(r, point), r.depth(p, point)];
            depths.iter().position(|(depth, error)| depth <= error)
        };
        if p.near_edges(lanes) == 0 || q.near_edges(lanes) == 0 || r.near_edges(lanes) == 0 {
            return None;
        }
        exit(corner_at(corner)).and_then(|_| exit(MIDDLE))
    }

    /// Whether the projection certainly holds a point near the middle of the base.
    pub fn holds_middle(self) -> bool {
        let [p, q, r] = self.0;
        [p.depth(q, MIDDLE), q.depth(r, MIDDLE), r.depth(p, MIDDLE)].iter().all(|(depth, error)| depth > error)
    }

    /// Bit `k` is set if the projection reaches both edges of the inset triangle that meet at corner `k`.
    #[inline(always)]
    pub fn corners_in_question(self, lanes: impl Lanes) -> u32 {
        let edges = self.0[0].near_edges(lanes) | self.0[1].near_edges(lanes) | self.0[2].near_edges(lanes);
        [0, 0, 0, 0b100, 0, 0b010, 0b001, 0b111][edges as usize & 7]
    }

    /// Whether the projection may hold this corner of the inset triangle.
    #[inline(always)]
    pub fn may_hold(self, corner: usize) -> bool {
        let ([p, q, r], point) = (self.0, corner_at(corner));
        let is_inside = |(depth, error): (f64, f64)| depth >= -error;
        is_inside(p.depth(q, point)) & is_inside(q.depth(r, point)) & is_inside(r.depth(p, point))
    }
}

#[cfg(test)]
impl Inset {
    /// The least barycentric coordinates in what it has of the inset triangle.
    pub(super) fn least_weights(&self) -> [f64; 3] {
        self.margins.map(|margin| margin.max(MARGIN))
    }
}

#[cfg(test)]
impl ProjectedPoint {
    pub(super) fn coordinates(&self) -> [f64; 2] {
        [self.0[1], self.0[2]]
    }
}

#[inline(always)]
fn corner_at(corner: usize) -> [f64; 2] {
    [f64::from(corner == 1), f64::from(corner == 2)]
}
