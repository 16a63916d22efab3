//! Bounds on the distance of a point, or of a whole piece, from the other shape.

use super::cut::from_plane;
use crate::distance::cover::LocalSurface;
use crate::kernel::{EarlyOut, Lower, Upper, Vector, box_around, closest_on_triangle};
use crate::mesh::TriangleId;

/// A point's distance from a shape.
#[derive(Clone, Copy)]
pub(super) struct Nearest {
    pub triangle: TriangleId,
    pub lower: Lower,
    /// At least the distance from `triangle`.
    pub upper: Upper,
}

/// How hard to look for the nearest triangle. A walk is quick; a search takes longer the farther it must reach.
#[derive(Clone, Copy)]
pub(super) struct SearchLimits {
    /// Any triangle within this will do, and the lower bound is then 0.
    pub early_out: f64,
    /// So will the end of the walk, if it is within this.
    pub walk_suffices: f64,
    /// The search reaches no farther, and so the lower bound is at most this.
    pub radius: f64,
}

impl SearchLimits {
    /// Finds the nearest triangle, unless one is within `early_out`.
    pub fn full(early_out: f64) -> Self {
        Self { early_out, walk_suffices: early_out, radius: f64::INFINITY }
    }
}

/// The nearest triangle to a point of a piece, within the limits of the search.
pub(super) fn nearest<const N: usize>(
    target: &LocalSurface<N>,
    point: Vector<N>,
    hint: TriangleId,
    SearchLimits { early_out, walk_suffices, radius }: SearchLimits,
) -> Nearest {
    let (triangle, upper) = target.walk_towards(point, hint, early_out);
    let space = target.space;
    let mut best = Nearest { triangle, lower: Lower::ZERO, upper };
    if upper <= walk_suffices {
        return best;
    }
    // No triangle that the search skips is nearer than this.
    let mut lower = Lower::proven(upper.get().min(radius));
    target.surface.search(space, [point; 2], lower.get(), |triangle| {
        let corners = target.corners(triangle);
        if space.between_boxes([point; 2], box_around(&corners)) < lower {
            let bounds = space.point_to_triangle(point, &corners, EarlyOut { below: early_out, above: lower.get() });
            lower = if bounds.upper <= early_out { Lower::ZERO } else { lower.min(bounds.lower) };
            if bounds.upper < best.upper {
                (best.triangle, best.upper) = (triangle, bounds.upper);
            }
        }
        if lower > 0.0 { lower.get() } else { f64::NEG_INFINITY }
    });
    Nearest { lower: space.piece_lower(lower), ..best }
}

/// The corner of a piece that is farthest from a triangle, and at least the distance of all of the piece.
pub(super) fn farthest_corner<const N: usize>(
    target: &LocalSurface<N>,
    corners: &[Vector<N>],
    triangle: TriangleId,
    early_out: f64,
) -> (usize, Upper) {
    let early_out = EarlyOut { below: early_out, above: f64::INFINITY };
    let distances = corners.iter().map(|&corner| target.distance(corner, triangle, early_out)).enumerate();
    let (corner, upper) = distances.reduce(|most, next| if next.1 > most.1 { next } else { most }).expect("a corner");
    (corner, target.space.piece_upper(upper))
}

/// A triangle that may come within `threshold` of a piece, and at most how far it stays: the least such bound, or the
/// first below `early_out`. `None` proves that the whole piece is beyond the threshold. `is_apart` may
/// prove that of a triangle where doubles cannot.
pub(super) fn near_triangle<const N: usize>(
    target: &LocalSurface<N>,
    corners: &[Vector<N>],
    hint: TriangleId,
    [early_out, threshold]: [f64; 2],
    is_apart: impl Fn(TriangleId) -> bool,
) -> Option<(TriangleId, Lower)> {
    let (space, centre, around) = (target.space, Vector::centre(corners), box_around(corners));
    let (radius, mut found) = (threshold + 2.0 * space.piece_error(), None::<(TriangleId, Lower)>);
    let mut visit = |triangle: TriangleId| {
        let other = target.corners(triangle);
        let along = |from: Vector<N>| space.lower(from - closest_on_triangle(from, &other).point, corners, &other);
        let above = || space.lower(from_plane(centre, &other), corners, &other);
        if space.between_boxes(around, box_around(&other)) <= radius && along(centre) <= radius && above() <= radius {
            let early = EarlyOut { below: early_out, above: radius };
            let of_fan = |edge: &[Vector<N>]| space.separation(&[corners[0], edge[0], edge[1]], &other, early).lower;
            let lower = match corners {
                [_] | [_, _] => space.separation(corners, &other, early).lower,
                _ => corners[1..].windows(2).map(of_fan).fold(Lower::INFINITY, Lower::min),
            };
            let lower = space.piece_lower(lower);
            if lower <= threshold && found.is_none_or(|(_, least)| lower < least) && !is_apart(triangle) {
                found = Some((triangle, lower));
            }
        }
        if found.is_some_and(|(_, least)| least <= early_out) { f64::NEG_INFINITY } else { radius }
    };
    let reach = visit(hint);
    target.surface.search(space, around, reach, visit);
    found
}
