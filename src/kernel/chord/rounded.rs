//! Chords in doubles.
//!
//! The ends of a chord are ill-conditioned near a tangent, but the radius that they belong to is not. So the promise
//! is about the radius: the computed chord holds the true chord of `radius - error` and lies within that of
//! `radius + error`.
//!
//! Let `u = 2⁻⁵³`, and let `p` and `d` lead from the segment's start to the point and to the segment's end. Both are
//! right to a relative `u`. If `|p| > 2(|d| + radius)`, relative errors cannot bring the point into reach. Otherwise,
//! in `n` dimensions:
//!
//! - In `l2` the distance at `t` is the length of `(height, (t - closest)|d|)`, so it errs by no more than these two
//!   do: by `(2n + 8)u|p|` together. The half-width has a relative error below `(n + 6)u`.
//! - In other norms the distance is at least its tangent, for any direction of dual length 1 (Hölder). Value and slope
//!   each err by `(n + 24)u(|p| + |d|)`.
//!
//! Both sums are below `(96 + 8n)u(|d| + radius)`. A [`RadiusError`] is twice that, of which Newton's method may use a
//! quarter.

use crate::kernel::power::{power, root};
use crate::kernel::{Corners, Lower, Norm, Upper, larger};

/// More than a length loses when the squares of its coordinates underflow.
const UNDERFLOW: f64 = 1e-150;

/// How far off the radius of a computed chord may be.
#[derive(Clone, Copy)]
pub struct RadiusError(f64);

impl RadiusError {
    /// For chords whose ends have been compared exactly.
    pub const NONE: Self = Self(0.0);

    /// On segments no longer than `longest`.
    pub fn new(dimension: usize, radius: f64, longest: Upper) -> Self {
        Self((96 + 8 * dimension) as f64 * f64::EPSILON * (radius + longest.0) + 8.0 * UNDERFLOW)
    }

    /// For choosing what to try: it makes no bound.
    pub fn resolution(self) -> f64 {
        self.0
    }

    /// A radius whose computed chord holds the true chord of `radius`.
    #[inline]
    pub fn outer(self, radius: f64) -> f64 {
        radius + self.0
    }

    /// A radius whose computed chord lies within the true chord of `radius`.
    #[inline]
    pub fn inner(self, radius: f64) -> f64 {
        radius - self.0
    }

    /// A radius whose true chords hold the computed chords of `radius`.
    pub fn upper(self, radius: f64) -> Upper {
        Upper(if self.0 > 0.0 { (radius + self.0).next_up() } else { radius })
    }

    /// A radius whose true chords lie within the computed chords of `radius`.
    pub fn lower(self, radius: f64) -> Lower {
        Lower(if self.0 > 0.0 { (radius - self.0).next_down() } else { radius })
    }

    /// Whether the part of a segment between two parameters surely lies on the computed chord of every point of a box.
    /// One error each pays for the distance to the farthest corner, for this arithmetic, and for those chords.
    /// In `l3` and up no length exceeds that in `l2`.
    #[inline(always)]
    pub fn is_box_within(
        self,
        norm: Norm,
        [low, high]: Corners<'_>,
        ([start, end], length): ([&[f64]; 2], Upper),
        [from, to]: [f64; 2],
        radius: f64,
    ) -> bool {
        let corners = offsets(low, start, end).zip(offsets(high, start, end));
        let widths = corners.map(|((low, d), (high, _))| larger(from * d - low, high - from * d));
        let distance = match norm {
            Norm::L1 => widths.sum(),
            Norm::Linf => widths.fold(0.0, larger),
            _ => widths.map(|x| x * x).sum::<f64>().sqrt(),
        };
        distance <= radius - 3.0 * self.0 - (to - from) * length.0
    }
}

/// The chord of the segment from `start` to `end`, if it is not empty.
#[inline]
pub fn chord(
    norm: Norm,
    point: &[f64],
    [start, end]: [&[f64]; 2],
    radius: f64,
    error: RadiusError,
) -> Option<[f64; 2]> {
    // Slices of a known length unroll the loops.
    match (norm, point.len()) {
        (Norm::L2, 2) => euclidean(&point[..2], &start[..2], &end[..2], radius),
        (Norm::L2, 3) => euclidean(&point[..3], &start[..3], &end[..3], radius),
        (Norm::L2, _) => euclidean(point, start, end, radius),
        _ => {
            let enter = entry(norm, point, [start, end], radius, error.0)?;
            let leave = 1.0 - entry(norm, point, [end, start], radius, error.0)?;
            (enter <= leave).then_some([enter, leave])
        }
    }
}

/// The distance from the point to the point of the segment at parameter `t`, within the [`RadiusError`] of that
/// distance.
#[inline]
pub fn distance_along(norm: Norm, point: &[f64], [start, end]: [&[f64]; 2], t: f64) -> f64 {
    let euclidean = |point| offsets(point, start, end).map(|(p, d)| power(t * d - p, 2)).sum::<f64>().sqrt();
    match (norm, point.len()) {
        (Norm::L2, 2) => euclidean(&point[..2]),
        (Norm::L2, _) => euclidean(point),
        _ => tangent(norm, point, [start, end], t)[0],
    }
}

#[inline(always)]
fn offsets<'a>(point: &'a [f64], start: &'a [f64], end: &'a [f64]) -> impl Iterator<Item = (f64, f64)> + Clone + 'a {
    point.iter().zip(start).zip(end).map(|((point, start), end)| (point - start, end - start))
}

#[inline(always)]
fn euclidean(point: &[f64], start: &[f64], end: &[f64], radius: f64) -> Option<[f64; 2]> {
    let offsets = offsets(point, start, end);
    // Plain loops, since the compiler inlines them however it divides the crate.
    let (mut along, mut squared, mut height) = (0.0, 0.0, 0.0);
    for (p, d) in offsets.clone() {
        (along, squared) = (along + p * d, squared + d * d);
    }
    let is_point = squared < UNDERFLOW * UNDERFLOW;
    let closest = if is_point { 0.0 } else { along / squared };
    for (p, d) in offsets {
        height += (p - closest * d) * (p - closest * d);
    }
    let room = radius * radius - height;
    if room < 0.0 || radius < 0.0 {
        return None;
    }
    let half = if is_point { 1.0 } else { room.sqrt() / squared.sqrt() };
    let (enter, leave) = ((closest - half).max(0.0), (closest + half).min(1.0));
    (enter <= leave).then_some([enter, leave])
}

/// Newton's method from the start. The distance is convex, so no step passes a point within reach, and the product
/// of excess and slope falls to a quarter or less with each.
fn entry(norm: Norm, point: &[f64], segment: [&[f64]; 2], radius: f64, error: f64) -> Option<f64> {
    let mut t = 0.0;
    while t <= 1.0 {
        let [distance, slope] = tangent(norm, point, segment, t);
        if distance <= radius + error / 4.0 {
            return Some(t);
        }
        if slope >= 0.0 {
            break;
        }
        t += (radius - distance) / slope;
    }
    None
}

/// The distance at parameter `t`, and a slope of it there.
#[inline]
fn tangent(norm: Norm, point: &[f64], [start, end]: [&[f64]; 2], t: f64) -> [f64; 2] {
    let terms = offsets(point, start, end).map(|(p, d)| {
        let apart = t * d - p;
        [apart.abs(), if apart < 0.0 { -d } else { d }]
    });
    let largest = || terms.clone().fold([0.0; 2], |most, term| if term[0] > most[0] { term } else { most });
    let exponent = match norm {
        Norm::L1 => return terms.fold([0.0; 2], |sum, term| [sum[0] + term[0], sum[1] + term[1]]),
        Norm::Linf => return largest(),
        Norm::L2 => 2,
        Norm::Lp(exponent) => exponent,
    };
    let [largest, _] = largest();
    if largest == 0.0 {
        return [0.0; 2];
    }
    let [sum, slope] = terms.fold([0.0; 2], |[sum, slope], [size, rate]| {
        let size = size / largest;
        let weight = power(size, exponent - 1);
        [sum + weight * size, slope + weight * rate]
    });
    let root = root(sum, exponent);
    [largest * root, slope * root / sum]
}
