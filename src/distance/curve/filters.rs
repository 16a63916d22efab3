//! The quick answers for open curves, in turn: their ends, a greedy walk, and ever more of their vertices in order.

use super::greedy;
use super::order::{self, OrderViolation};
use super::polylines::Polylines;
use crate::distance::Witness;
use crate::mesh::Operand;

/// What the filters make of one ε.
pub(super) enum Filtered {
    Yes,
    /// There is no path at this ε, which is at least the one that was asked about.
    No(f64, Witness),
    /// They cannot tell. These are floors for the search.
    Open(Vec<usize>),
}

/// The filters for one direction of `b`.
pub(super) struct Filters {
    reversed: bool,
    /// The vertices at multiples of four times this have had their turn.
    stride: usize,
}

impl Filters {
    pub fn new(polylines: &Polylines, reversed: bool) -> Self {
        let most = polylines.curves.iter().map(|curve| curve.points().count()).fold(4, usize::max);
        Self { reversed, stride: 1 << (most.ilog2() / 2 * 2 - 2) }
    }

    /// The starts or the ends, whichever are farther apart, and an ε without a path unless it is 0.
    pub fn ends(&self, polylines: &Polylines) -> (f64, Witness) {
        let end = |operand: Operand, is_last: bool| {
            let points = polylines.curves[operand].points();
            &points[if is_last { points.count() - 1 } else { 0 }]
        };
        let [first, last] = [false, true].map(|is_last| {
            let (a, b) = (end(Operand::A, is_last), end(Operand::B, is_last != self.reversed));
            (polylines.norm.lower(a, b).get(), a, b)
        });
        let (epsilon, a, b) = if last.0 > first.0 { last } else { first };
        (epsilon, Witness { a: a.to_vec(), b: b.to_vec() })
    }

    /// A no comes with the highest ε that its vertices refute, to within `resolution`. The greedy walk is left out
    /// where ε `is_tight`, just above such a no, since it seldom finds the narrow way there.
    pub fn decide(&mut self, polylines: &Polylines, epsilon: f64, resolution: f64, is_tight: bool) -> Filtered {
        let reversed = [false, self.reversed];
        if !is_tight && greedy::finds_path(polylines.intervals(reversed, epsilon)) {
            return Filtered::Yes;
        }
        let mut advances = [Vec::new(), Vec::new()];
        loop {
            for operand in Operand::BOTH {
                // The vertices of `b` go backwards, since floors need their latest partners.
                let intervals = match operand {
                    Operand::A => polylines.intervals(reversed, epsilon).swapped(),
                    Operand::B => polylines.intervals(reversed.map(|it| !it), epsilon),
                };
                let vertices = (0..intervals.against.segments + 1).step_by(self.stride);
                if let Err(failed) = order::earliest_partners(intervals, vertices, &mut advances[operand]) {
                    let OrderViolation { epsilon, witness } =
                        order::violation(intervals, &advances[operand], failed, resolution);
                    let own = intervals.against.vertex(witness.vertex).to_vec();
                    let [a, b] = operand.ordered(own, intervals.along.point(witness.to).collect());
                    return Filtered::No(epsilon, Witness { a, b });
                }
            }
            if self.stride == 1 {
                let [forwards, backwards] = &advances;
                return Filtered::Open(order::floors(polylines.intervals(reversed, epsilon), forwards, backwards));
            }
            self.stride /= 4;
        }
    }
}
