//! The free-space diagram of two curves, which is the same under every metric.

use std::sync::Arc;

use crate::distance::{FreeSpace, Pace, weak};
use crate::kernel::{Norm, chord};
use crate::mesh::Curve;

/// The free-space graph of the curves' ribbons, with the sides of its cells.
pub(super) fn free_space(
    curves: &[Arc<Curve>; 2],
    norm: Norm,
    epsilon: f64,
    limit: usize,
    pace: &Pace,
) -> Option<FreeSpace> {
    let [a, b] = [0, 1].map(|side| curves[side].ribbon());
    let mut space = weak::solver(a.clone(), b.clone(), norm).free_space(epsilon, limit, pace)?;
    let cell =
        |&[i, j]: &[u32; 2]| sides([a.corners(i), b.corners(j)].map(|[start, end, _]| [start, end]), norm, epsilon);
    space.sides = space.cells.iter().map(cell).collect();
    Some(space)
}

/// The free intervals on the left, right, bottom and top side of the cell of two segments.
fn sides([a, b]: [[&[f64]; 2]; 2], norm: Norm, epsilon: f64) -> [Option<[f64; 2]>; 4] {
    let longest = Norm::L1.distance_up(a[0], a[1]).max(Norm::L1.distance_up(b[0], b[1]));
    let slack = chord::slack(a[0].len(), epsilon, longest);
    // With the slack, a side that is free at a single point is shown.
    [(a[0], b), (a[1], b), (b[0], a), (b[1], a)].map(|(point, segment)| {
        [epsilon, epsilon + slack].into_iter().find_map(|radius| chord::chord(norm, point, segment, radius, slack))
    })
}
