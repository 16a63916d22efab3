//! The free part of a cell's side, and the order of places on it.
//!
//! In `l1`, `l2` and `linf` every answer is exact: doubles enclose each place, and integers settle what they leave
//! open. In other norms the answers are those of a free space that lies between the true ones at epsilon ± slack.

use super::track::Track;
use crate::kernel::Norm;
use crate::kernel::chord::{self, ExactEnd};

/// A place on a segment.
#[derive(Clone, Copy, Debug)]
pub(super) struct Mark {
    /// The share of the way lies between these two.
    pub low: f64,
    pub high: f64,
    origin: Origin,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Origin {
    Corner {
        is_end: bool,
    },
    /// Where the segment enters or leaves the ball around a vertex of the other track.
    Chord {
        vertex: u32,
        leaves: bool,
    },
}

impl Mark {
    pub const START: Self = Self { low: 0.0, high: 0.0, origin: Origin::Corner { is_end: false } };
    pub const END: Self = Self { low: 1.0, high: 1.0, origin: Origin::Corner { is_end: true } };
}

/// Measures the segments of one track against the vertices of the other.
#[derive(Clone, Copy)]
pub(super) struct Gauge<'a> {
    pub along: &'a Track,
    pub against: &'a Track,
    norm: Norm,
    epsilon: f64,
    pub slack: f64,
}

impl<'a> Gauge<'a> {
    pub fn new(along: &'a Track, against: &'a Track, norm: Norm, epsilon: f64) -> Self {
        let slack = chord::slack(along.dimension, epsilon, along.longest.max(against.longest));
        Self { along, against, norm, epsilon, slack }
    }

    pub fn swapped(self) -> Self {
        Self { along: self.against, against: self.along, ..self }
    }

    /// Where a segment comes within epsilon of a vertex, and where it leaves again.
    #[inline]
    pub fn free(&self, segment: usize, vertex: usize) -> Option<[Mark; 2]> {
        let (point, ends) = (self.against.vertex(vertex), self.along.segment(segment));
        let rounded = |radius: f64| chord::chord(self.norm, point, ends, radius, self.slack);
        let mark = |low, high, leaves| Mark { low, high, origin: Origin::Chord { vertex: vertex as u32, leaves } };
        if !self.norm.is_exact() {
            return rounded(self.epsilon).map(|[enter, leave]| [mark(enter, enter, false), mark(leave, leave, true)]);
        }
        let outer = rounded(self.epsilon + self.slack)?;
        match rounded(self.epsilon - self.slack) {
            Some(inner) => Some([mark(outer[0], inner[0], false), mark(inner[1], outer[1], true)]),
            None => self.exact(segment, vertex).map(|_| [false, true].map(|leaves| mark(outer[0], outer[1], leaves))),
        }
    }

    /// Whether one mark on a segment lies no farther along than another.
    #[inline]
    pub fn precedes(&self, segment: usize, one: Mark, other: Mark) -> bool {
        one.high <= other.low || (one.low <= other.high && self.precedes_exactly(segment, one, other))
    }

    /// The first free place on a side that is not before `from`.
    #[inline]
    pub fn first_from(&self, segment: usize, from: Mark, [enter, leave]: [Mark; 2]) -> Option<Mark> {
        if self.precedes(segment, from, enter) {
            return Some(enter);
        }
        let enclosed = Mark { low: from.low.max(enter.low), high: from.high.min(leave.high), ..from };
        self.precedes(segment, from, leave).then_some(enclosed)
    }

    /// How many vertices, from `first` on and at most `most`, are surely all within epsilon of a mark on a segment.
    #[inline]
    pub fn run_within(&self, segment: usize, mark: Mark, first: usize, most: usize) -> usize {
        let reach = self.epsilon - 3.0 * self.slack - (mark.high - mark.low) * self.along.longest;
        let near = self.against.balls(first).take_while(|ball| {
            ball.vertices <= most
                && ball.radius + chord::distance_along(self.norm, ball.centre, self.along.segment(segment), mark.low)
                    <= reach
        });
        near.last().map_or(0, |ball| ball.vertices)
    }

    #[cold]
    fn precedes_exactly(&self, segment: usize, one: Mark, other: Mark) -> bool {
        let end = |mark: Mark| match mark.origin {
            Origin::Corner { is_end } => ExactEnd::corner(is_end),
            Origin::Chord { vertex, leaves } => {
                let [enter, leave] = self.exact(segment, vertex as usize).expect("a mark lies on its chord");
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
