//! A quick yes: a walk from vertex pair to vertex pair that never looks back, in strides as long as the boxes allow.
//!
//! Distance is convex. So the leash stays within ε while one walker stands and the other passes a run whose box is
//! within ε of it, and while both walk one segment between two pairs that are within ε.

use super::free_intervals::FreeIntervals;
use super::polyline::Polyline;
use crate::kernel::are_all_within;

/// Whether the walk leads from the starts of two open polylines to their ends. If not, a path may still exist.
pub(super) fn finds_path(intervals: FreeIntervals<'_>) -> bool {
    let (FreeIntervals { along: a, against: b, norm, .. }, radius) = (intervals, intervals.inner_radius());
    let is_free = |i: usize, j: usize| are_all_within(norm, [a.vertex(i); 2], [b.vertex(j); 2], radius);
    let run = |walker: &Polyline, first: usize, fixed: &[f64]| {
        walker.longest_run(first, |_, corners| are_all_within(norm, corners, [fixed; 2], radius)).max(1)
    };
    let (mut i, mut j) = (0, 0);
    while (i, j) != (a.segments, b.segments) {
        let steps = [(i + 1, j + 1), (i + run(a, i, b.vertex(j)), j), (i, j + run(b, j, a.vertex(i)))];
        let mut best = (f64::INFINITY, i, j);
        for (i, j) in steps.into_iter().filter(|&(i, j)| i <= a.segments && j <= b.segments) {
            let leash = a.vertex(i).iter().zip(b.vertex(j)).map(|(x, y)| (x - y) * (x - y)).sum();
            if leash < best.0 {
                best = (leash, i, j);
            }
        }
        (_, i, j) = best;
        if !is_free(i, j) {
            return false;
        }
    }
    is_free(0, 0)
}
