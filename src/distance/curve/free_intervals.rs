//! The free interval on an edge of a cell: the part of one curve's segment within ε of a vertex of the other.
//!
//! In `l1`, `l2` and `linf` every answer is exact. Each end of an interval is enclosed by computing it in doubles for a
//! slightly smaller and a slightly larger ε, and where two enclosures overlap, integers decide their order. In other
//! norms the answers are those of a free space that lies between the true ones at ε less and ε plus a [`RadiusError`].

use super::polyline::{CurvePoint, Polyline};
use crate::kernel::chord::{self, ExactEnd, RadiusError};
use crate::kernel::{Norm, are_all_beyond};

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
    pub norm: Norm,
    pub epsilon: f64,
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

    pub fn at(self, epsilon: f64) -> Self {
        Self::new(self.along, self.against, self.norm, epsilon)
    }

    /// What is truly within this radius is free here too.
    pub fn inner_radius(&self) -> f64 {
        self.error.inner(self.epsilon)
    }

    /// No point from `from` on that comes before this one is within epsilon of the vertex. `None` if none at all is.
    #[inline]
    pub fn earliest_from(&self, from: CurvePoint, vertex: usize) -> Option<CurvePoint> {
        let (point, radius) = (self.against.vertex(vertex), self.error.outer(self.epsilon));
        let is_beyond = |corners: [&[f64]; 2]| are_all_beyond(self.norm, corners, [point; 2], radius);
        let CurvePoint { mut segment, mut t } = from;
        while segment < self.along.segments {
            let run = self.along.longest_run(segment, |_, corners| is_beyond(corners));
            if run == 0
                && let Some([enter, leave]) =
                    chord::chord(self.norm, point, self.along.segment(segment), radius, self.error)
                && leave >= t
            {
                return Some(CurvePoint { segment, t: t.max(enter) });
            }
            (segment, t) = (segment + run.max(1), 0.0);
        }
        None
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
        self.against.longest_run(first, |length, corners| {
            let segment = || (self.along.segment(segment), self.along.longest);
            length <= most && self.error.is_box_within(self.norm, corners, segment(), range, self.epsilon)
        })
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
