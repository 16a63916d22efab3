//! A quick no: some vertices of one open curve that cannot have partners in their order on the other.
//!
//! A monotone path gives each vertex a partner within ε, and no partner lies before the one before it. So give each
//! vertex the earliest point that it can have. No path has an earlier one, and if a vertex finds none, there is no path.
//! That holds for any choice of vertices. As a rule one or two of them decide the distance.

use super::free_intervals::FreeIntervals;
use super::polyline::CurvePoint;

/// A vertex that is too far from the partner before its own, and its earliest partner.
#[derive(Clone, Copy)]
pub(super) struct Advance {
    pub vertex: usize,
    pub to: CurvePoint,
}

/// Some vertices that have no partners in order at `epsilon`.
pub(super) struct OrderViolation {
    pub epsilon: f64,
    /// One of them, and a point of the other curve that is about `epsilon` from it.
    pub witness: Advance,
}

/// Gives vertices of `intervals.against` their earliest partners, and overwrites `advances`. The error is the first
/// vertex that has none. Rounding only makes partners earlier.
pub(super) fn earliest_partners(
    intervals: FreeIntervals<'_>,
    vertices: impl Iterator<Item = usize>,
    advances: &mut Vec<Advance>,
) -> Result<(), usize> {
    let mut at = CurvePoint::default();
    advances.clear();
    for vertex in vertices {
        if intervals.along.distance(intervals.norm, intervals.against.vertex(vertex), at) > intervals.epsilon {
            at = intervals.earliest_from(at, vertex).ok_or(vertex)?;
            advances.push(Advance { vertex, to: at });
        }
    }
    Ok(())
}

/// Takes a vertex that has found no partner after these advances. Picks the few vertices that are at fault, and raises
/// ε for as long as they are, to within `resolution`.
pub(super) fn violation(
    intervals: FreeIntervals<'_>,
    advances: &[Advance],
    failed: usize,
    resolution: f64,
) -> OrderViolation {
    let (FreeIntervals { along, against, norm, .. }, mut found) = (intervals, Vec::new());
    let fails = |count: usize, epsilon: f64, found: &mut Vec<Advance>| {
        let vertices = advances[advances.len() - count..].iter().map(|advance| advance.vertex).chain([failed]);
        earliest_partners(intervals.at(epsilon), vertices, found).is_err()
    };
    let mut count = 0;
    while !fails(count, intervals.epsilon, &mut found) && count < advances.len() {
        count = (2 * count + 1).min(advances.len());
    }
    let near = |from: f64, to: f64| along.near(norm, against.vertex(failed), from, to);
    let rest = near(found.last().map_or(0.0, |last| last.to.position()), along.segments as f64);
    let (mut low, mut high) = (intervals.epsilon, along.distance(norm, against.vertex(failed), rest));
    let mut witness = found.last().copied().unwrap_or(Advance { vertex: failed, to: rest });
    // Where one vertex is at fault alone, the top of the range is mostly right.
    let mut epsilon = high - resolution;
    while epsilon > low && epsilon < high {
        let has_failed = fails(count, epsilon, &mut found);
        *if has_failed { &mut low } else { &mut high } = epsilon;
        match found.last() {
            Some(&last) if has_failed => witness = last,
            Some(&Advance { to, .. }) if count == 0 => witness.to = near(to.position(), to.segment as f64 + 1.0),
            _ => {}
        }
        epsilon = if high - low > 1.5 * resolution { low.midpoint(high) } else { low };
    }
    OrderViolation { epsilon: low, witness }
}

/// For each vertex of `a`, a segment of `b` before which no path has its partner.
///
/// `forwards` are the advances of `a`'s vertices. `backwards` are those of `b`'s with both curves reversed, which give
/// each vertex of `b` its latest partner: beyond that, a path has passed the vertex.
pub(super) fn floors(intervals: FreeIntervals<'_>, forwards: &[Advance], backwards: &[Advance]) -> Vec<usize> {
    let (columns, rows) = (intervals.along.segments, intervals.against.segments);
    let mut floors = vec![0; columns + 1];
    forwards.iter().for_each(|advance| floors[advance.vertex] = advance.to.segment);
    for Advance { vertex, to } in backwards.iter().filter(|advance| advance.to.segment > 0) {
        let floor = &mut floors[columns + 1 - to.segment];
        *floor = (rows - vertex).min(rows - 1).max(*floor);
    }
    (1..=columns).for_each(|line| floors[line] = floors[line].max(floors[line - 1]));
    floors
}
