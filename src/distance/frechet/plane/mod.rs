//! Sheets in the plane.
//!
//! - `sparse`: linear systems on a graph.
//! - `embed`: a disc in a convex polygon, by mean-value weights.
//! - `walk`: segments followed through a laid-out sheet.
//! - `superpose`: two sheets with one outline become a map.

mod embed;
mod sparse;
mod superpose;
mod walk;

pub use embed::{SOFTNESSES, embed, jiggle, spread_on_arc};
pub use sparse::Pattern;
pub use superpose::superpose;
pub use walk::{Layout, Tour};

/// A point of the plane.
pub type Xy = [f64; 2];

/// Twice the signed area. The sign is exact.
#[inline]
pub fn turn(corners: [Xy; 3]) -> f64 {
    let [p, q, r] = corners.map(|[x, y]| robust::Coord { x, y });
    robust::orient2d(p, q, r)
}

/// The least height of a triangle, with the sign of its area.
pub fn height(corners: [Xy; 3]) -> f64 {
    let square = |k: usize| minus(corners[k], corners[(k + 1) % 3]).iter().map(|x| x * x).sum::<f64>();
    turn(corners) / square(0).max(square(1)).max(square(2)).sqrt().max(f64::MIN_POSITIVE)
}

#[inline]
pub fn minus(p: Xy, q: Xy) -> Xy {
    [p[0] - q[0], p[1] - q[1]]
}

#[inline]
pub fn lerp(from: Xy, to: Xy, share: f64) -> Xy {
    [0, 1].map(|k| from[k] + share * (to[k] - from[k]))
}

/// The barycentric coordinates of a point.
#[inline]
pub fn shares([p, q, r]: [Xy; 3], at: Xy) -> [f64; 3] {
    let areas = [turn([q, r, at]), turn([r, p, at]), turn([p, q, at])];
    let total: f64 = areas.iter().sum();
    areas.map(|area| area / total)
}

/// How far along a segment it meets the line through `other`.
#[inline]
pub fn meeting([from, to]: [Xy; 2], other: [Xy; 2]) -> f64 {
    let (before, after) = (turn([other[0], other[1], from]), turn([other[0], other[1], to]));
    before / (before - after)
}
