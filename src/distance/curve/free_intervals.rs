//! The free interval on an edge of a cell: the part of one curve's segment within ε of a vertex of the other.
//!
//! In `l1`, `l2` and `linf` every answer is exact. Each end of an interval is enclosed by computing it in doubles for a
//! slightly smaller and a slightly larger ε, and where two enclosures overlap, integers decide their order. In other
//! norms the answers are those of a free space that lies between the true ones at ε less and ε plus a [`RadiusError`].

use super::polyline::Polyline;
use crate::kernel::Norm;
use crate::kernel::chord::{self, ExactEnd, RadiusError};

/// A point of a segment, by its parameter from 0 to 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Parameter {
    /// The true parameter lies between these two.
    pub low: f64,
    pub high: f64,
    origin: Origin,
}

/// What defines a parameter exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Origin {
    Corner {
        is_end: bool,
    },
    /// Where the segment enters or leaves the ball around a vertex of the other polyline.
    Chord {
        vertex: u32,
        leaves: bool,
    },
}

impl Parameter {
    pub const START: Self = Self { low: 0.0, high: 0.0, origin: Origin::Corner { is_end: false } };
    pub const END: Self = Self { low: 1.0, high: 1.0, origin: Origin::Corner { is_end: true } };
}

/// Measures the segments of one polyline against the vertices of the other.
#[derive(Clone, Copy)]
pub(super) struct FreeIntervals<'a> {
    pub along: &'a Polyline,
    pub against: &'a Polyline,
    norm: Norm,
    epsilon: f64,
    pub error: RadiusError,
}

impl<'a> FreeIntervals<'a> {
    pub fn new(along: &'a Polyline, against: &'a Polyline, norm: Norm, epsilon: f64) -> Self {
        let error = RadiusError::new(along.dimension, epsilon, along.longest.max(against.longest));
        Self { along, against, norm, epsilon, error }
    }

    pub fn swapped(self) -> Self {
        Self { along: self.against, against: self.along, ..self }
    }

    /// Where a segment comes within epsilon of a vertex, and where it leaves again.
    #[inline]
    pub fn free(&self, segment: usize, vertex: usize) -> Option<[Parameter; 2]> {
        let (point, ends) = (self.against.vertex(vertex), self.along.segment(segment));
        let rounded = |radius: f64| chord::chord(self.norm, point, ends, radius, self.error);
        let parameter =
            |low, high, leaves| Parameter { low, high, origin: Origin::Chord { vertex: vertex as u32, leaves } };
        if !self.norm.is_exact() {
            return rounded(self.epsilon)
                .map(|[enter, leave]| [parameter(enter, enter, false), parameter(leave, leave, true)]);
        }
        let outer = rounded(self.error.outer(self.epsilon))?;
        match rounded(self.error.inner(self.epsilon)) {
            Some(inner) => Some([parameter(outer[0], inner[0], false), parameter(inner[1], outer[1], true)]),
            None => {
                self.exact(segment, vertex).map(|_| [false, true].map(|leaves| parameter(outer[0], outer[1], leaves)))
            }
        }
    }

    /// Whether one parameter on a segment lies no farther along than another.
    #[inline]
    pub fn precedes(&self, segment: usize, one: Parameter, other: Parameter) -> bool {
        one.high <= other.low || (one.low <= other.high && self.precedes_exactly(segment, one, other))
    }

    /// The first point of a free interval that is not before `from`.
    #[inline]
    pub fn first_from(&self, segment: usize, from: Parameter, [enter, leave]: [Parameter; 2]) -> Option<Parameter> {
        if self.precedes(segment, from, enter) {
            return Some(enter);
        }
        let enclosed = Parameter { low: from.low.max(enter.low), high: from.high.min(leave.high), ..from };
        self.precedes(segment, from, leave).then_some(enclosed)
    }

    /// How many vertices, from `first` on and at most `most`, are surely all within epsilon of a parameter on a
    /// segment.
    #[inline]
    pub fn run_within(&self, segment: usize, parameter: Parameter, first: usize, most: usize) -> usize {
        let range = [parameter.low, parameter.high];
        let near = self.against.balls(first).take_while(|ball| {
            let segment = || (self.along.segment(segment), self.along.longest);
            ball.vertices <= most
                && self.error.is_ball_within(self.norm, (ball.centre, ball.radius), segment(), range, self.epsilon)
        });
        near.last().map_or(0, |ball| ball.vertices)
    }

    #[cold]
    fn precedes_exactly(&self, segment: usize, one: Parameter, other: Parameter) -> bool {
        let end = |parameter: Parameter| match parameter.origin {
            Origin::Corner { is_end } => ExactEnd::corner(is_end),
            Origin::Chord { vertex, leaves } => {
                let [enter, leave] = self.exact(segment, vertex as usize).expect("a parameter lies on its chord");
                if leaves { leave } else { enter }
            }
        };
        one.origin == other.origin || end(one).is_at_most(&end(other))
    }

    #[cold]
    fn exact(&self, segment: usize, vertex: usize) -> Option<[ExactEnd; 2]> {
        chord::exact_chord(self.norm, self.against.vertex(vertex), self.along.segment(segment), self.epsilon)
    }
}
