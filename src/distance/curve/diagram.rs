//! The free-space diagram of two curves, which is the same under every metric.

use std::sync::Arc;

use crate::distance::{FreeSpace, Pace, weak};
use crate::kernel::Norm;
use crate::kernel::chord::{RadiusError, chord};
use crate::mesh::Curve;

/// The free-space graph of the curves' ribbons, with the free intervals round each cell.
pub(super) fn free_space(
    curves: &[Arc<Curve>; 2],
    norm: Norm,
    epsilon: f64,
    limit: usize,
    pace: &Pace,
) -> Option<FreeSpace> {
    let [a, b] = curves.each_ref().map(|curve| curve.ribbon());
    let mut space = weak::solver(a.clone(), b.clone(), norm).free_space(epsilon, limit, pace)?;
    let cell = |&[i, j]: &[u32; 2]| {
        free_intervals([a.corners(i), b.corners(j)].map(|[start, end, _]| [start, end]), norm, epsilon)
    };
    space.sides = space.cells.iter().map(cell).collect();
    Some(space)
}

/// The free intervals on the left, right, bottom and top edge of the cell of two segments.
fn free_intervals([a, b]: [[&[f64]; 2]; 2], norm: Norm, epsilon: f64) -> [Option<[f64; 2]>; 4] {
    let longest = Norm::L1.upper(a[0], a[1]).max(Norm::L1.upper(b[0], b[1]));
    let error = RadiusError::new(a[0].len(), epsilon, longest);
    // The second radius shows an edge that is free at a single point.
    [(a[0], b), (a[1], b), (b[0], a), (b[1], a)].map(|(point, segment)| {
        [epsilon, error.outer(epsilon)].into_iter().find_map(|radius| chord(norm, point, segment, radius, error))
    })
}
