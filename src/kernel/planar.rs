//! Nearly flat sets of points, seen along one axis.

use super::predicates::orientation_in_plane;
use super::{Upper, larger, smaller};

/// A view along the axis that is nearest to a plane's normal. Shapes in the plane are seen as they are.
#[derive(Clone, Copy)]
pub(crate) struct PlanarView {
    /// The two that are seen, in the order that makes the plane face the viewer, and then the one that is not.
    axes: [usize; 3],
    origin: [f64; 3],
    /// How the hidden coordinate grows with the other two. Any numbers of size 1 at most are sound.
    slopes: [f64; 2],
}

impl PlanarView {
    pub fn new(origin: [f64; 3], normal: [f64; 3]) -> Option<Self> {
        let hidden = (0..3).max_by(|&i, &j| normal[i].abs().total_cmp(&normal[j].abs()))?;
        let seen = if normal[hidden] > 0.0 { [1, 2] } else { [2, 1] }.map(|step| (hidden + step) % 3);
        let slopes = seen.map(|axis| -normal[axis] / normal[hidden]);
        slopes.iter().all(|slope| slope.abs() <= 1.0).then_some(Self {
            axes: [seen[0], seen[1], hidden],
            origin,
            slopes,
        })
    }

    /// It does not round.
    pub fn project(&self, point: [f64; 3]) -> [f64; 2] {
        [point[self.axes[0]], point[self.axes[1]]]
    }

    /// How far a point is from the plane along the hidden axis, to nearest, and at least the error of that.
    pub fn height(&self, point: [f64; 3]) -> (f64, f64) {
        let [u, v, w] = self.axes.map(|axis| point[axis] - self.origin[axis]);
        // Each of the three terms is rounded four times at most, by half an epsilon each.
        let error = 4.0 * f64::EPSILON * (u.abs() + v.abs() + w.abs()) + f64::MIN_POSITIVE;
        (w - self.slopes[0] * u - self.slopes[1] * v, error)
    }

    /// At least the distance, in every norm, between two points of the convex hull that look the same.
    pub fn thickness(&self, points: impl Iterator<Item = [f64; 3]>) -> Upper {
        let (mut low, mut high, mut is_level) = (f64::INFINITY, f64::NEG_INFINITY, true);
        for point in points {
            let (height, error) = self.height(point);
            (low, high) = (smaller((height - error).next_down(), low), larger((height + error).next_up(), high));
            is_level &= point[self.axes[2]] == self.origin[self.axes[2]];
        }
        if is_level { Upper::ZERO } else { Upper::proven((high - low).next_up()) }
    }
}

/// 1 for a left turn, -1 for a right one, and 0 for none or one that is undecided.
pub(crate) fn turn([p, q, r]: [[f64; 2]; 3]) -> i64 {
    orientation_in_plane([&p, &q, &r])
}

/// True only if two closed segments have no point in common.
pub(crate) fn are_disjoint(one: [[f64; 2]; 2], other: [[f64; 2]; 2]) -> bool {
    let is_beside = |[p, q]: [[f64; 2]; 2], [r, s]: [[f64; 2]; 2]| {
        (0..2).any(|k| p[k].max(q[k]) < r[k].min(s[k])) || turn([p, q, r]) * turn([p, q, s]) == 1
    };
    is_beside(one, other) || is_beside(other, one)
}

/// True only if a path does not go back along itself at its middle point.
pub(crate) fn goes_on([p, q, r]: [[f64; 2]; 3]) -> bool {
    turn([p, q, r]) != 0 || (0..2).any(|k| (p[k] < q[k] && q[k] < r[k]) || (p[k] > q[k] && q[k] > r[k]))
}

/// True only if a counterclockwise triangle holds the point, inside or on its border.
pub(crate) fn holds_point([p, q, r]: [[f64; 2]; 3], point: [f64; 2]) -> bool {
    // With coordinates of this size, or 0, no determinant underflows: a turn of 0 is then none.
    let is_decided = [p, q, r, point].as_flattened().iter().all(|&x| x == 0.0 || x.abs() > 1e-100);
    [[p, q], [q, r], [r, p]].into_iter().all(|[from, to]| turn([from, to, point]) >= i64::from(!is_decided))
}
