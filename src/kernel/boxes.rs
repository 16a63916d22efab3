//! Comparing all distances between two boxes with a radius, on the coordinates as they were given.
//!
//! A difference of two coordinates has a relative error of one rounding, and so a sum of up to 64 squares has one of
//! less than 70. [`SLACK`] is far more. In `l3` and up a length lies between those in `linf` and `l2`, which stand in.

use super::{Norm, larger};

const SLACK: f64 = 1e-13;
/// More than a sum of squares loses when they underflow.
const UNDERFLOW: f64 = 1e-290;

/// The least and the greatest corner of a box. A point is a box with two equal corners.
pub type Corners<'a> = [&'a [f64]; 2];

/// Whether surely every point of one box is within the radius of every point of the other.
#[inline(always)]
pub fn are_all_within(norm: Norm, one: Corners<'_>, other: Corners<'_>, radius: f64) -> bool {
    let widest = |[low, high]: [f64; 2], [from, to]: [f64; 2]| larger(high - from, to - low);
    let squared = squared_length(if norm.is_exact() { norm } else { Norm::L2 }, one, other, widest);
    radius > 0.0 && squared + UNDERFLOW <= radius * radius * (1.0 - SLACK)
}

/// Whether surely no point of one box is within the radius of a point of the other.
#[inline(always)]
pub fn are_all_beyond(norm: Norm, one: Corners<'_>, other: Corners<'_>, radius: f64) -> bool {
    let gap = |[low, high]: [f64; 2], [from, to]: [f64; 2]| larger(larger(low - to, from - high), 0.0);
    let squared = squared_length(if norm.is_exact() { norm } else { Norm::Linf }, one, other, gap);
    squared > radius * radius * (1.0 + SLACK) + UNDERFLOW
}

#[inline(always)]
fn squared_length(
    norm: Norm,
    [low, high]: Corners<'_>,
    [from, to]: Corners<'_>,
    along: impl Fn([f64; 2], [f64; 2]) -> f64,
) -> f64 {
    let terms = |count: usize| (0..count).map(|k| along([low[k], high[k]], [from[k], to[k]]));
    let square = |x: f64| x * x;
    // A known count unrolls the loop.
    match (norm, low.len()) {
        (Norm::L2, 2) => terms(2).map(square).sum(),
        (Norm::L2, 3) => terms(3).map(square).sum(),
        (Norm::L2, count) => terms(count).map(square).sum(),
        (Norm::L1, count) => square(terms(count).sum()),
        (_, count) => square(terms(count).fold(0.0, larger)),
    }
}
