//! The resumable solver, its goals and its pace.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

use super::certificate::Certificate;
use super::{Bounds, Field, FreeSpace};
use crate::{kernel::Interval, mesh::Shape};

/// What the caller waits for. A solver uses it to choose its work, and may be given another at the next call.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Goal {
    /// A gap within either tolerance, or no double between the bounds.
    Gap {
        /// In the shapes' unit.
        absolute: f64,
        /// A share of the upper bound.
        relative: f64,
    },
    /// Whether the distance is at most `epsilon`.
    Decide {
        /// The threshold, in the shapes' unit.
        epsilon: f64,
    },
}

impl Goal {
    /// Whether the bounds already answer.
    pub fn is_met(self, bounds: &Bounds) -> bool {
        let (lower, upper) = (bounds.interval.lower(), bounds.interval.upper());
        match self {
            Self::Decide { epsilon } => bounds.verdict(epsilon).is_some(),
            Self::Gap { absolute, relative } => {
                let narrow = upper - lower <= absolute.max(relative * upper) || bounds.interval.has_no_double_inside();
                bounds.infinite || (upper.is_finite() && narrow)
            }
        }
    }
}

/// When a slice of work must end.
#[derive(Clone, Debug, Default)]
pub struct Pace {
    deadline: Option<Instant>,
    interrupt: Arc<AtomicBool>,
}

impl Pace {
    /// Work until the goal is met.
    pub fn unlimited() -> Self {
        Self::default()
    }

    /// Work for about this long, counted from now.
    pub fn lasting(time: Duration) -> Self {
        Self::unlimited().within(time)
    }

    /// The same pace, ending after `time` at the latest.
    #[must_use]
    pub fn within(&self, time: Duration) -> Self {
        let deadline = self.deadline.into_iter().chain(Instant::now().checked_add(time)).min();
        Self { deadline, interrupt: self.interrupt.clone() }
    }

    /// The same pace, ending `time` later, counted from now if it has ended. An interruption still ends it at once.
    pub(crate) fn extended(&self, time: Duration) -> Self {
        let deadline = self.deadline.and_then(|deadline| deadline.max(Instant::now()).checked_add(time));
        Self { deadline, interrupt: self.interrupt.clone() }
    }

    pub(super) fn is_overdue(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }

    /// Ends this pace and all its clones for good, from any thread.
    pub fn interrupt(&self) {
        self.interrupt.store(true, Ordering::Relaxed);
    }

    /// Reads the clock, so ask once in some microseconds of work, not in the innermost loop.
    pub(crate) fn is_up(&self) -> bool {
        self.interrupt.load(Ordering::Relaxed) || self.is_overdue()
    }
}

/// How a slice of work ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Progress {
    /// The goal is met.
    Met,
    /// The pace ended the slice; more work can help.
    Paused,
    /// No more work can meet this goal. [`Bounds::reason`] says why.
    Exhausted,
}

/// Why work ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StopCause {
    Timeout,
    Cancellation,
    /// The work would have passed the memory budget.
    Memory,
    /// More work cannot narrow the interval.
    Exhaustion,
    /// A file that is being followed was saved, and a new run begins.
    Change,
}

/// A computation that holds a sound interval at every moment and can be asked to work a little more.
///
/// Parallel work runs on the rayon pool that the caller has installed. Rust callers see it through `library::Solver`.
pub trait Solver: Send {
    /// The lower bound never falls and the upper bound never rises.
    fn bounds(&self) -> Bounds;

    /// Works until the goal is met or the pace is up. Every call gets somewhere, however short the pace.
    fn work(&mut self, goal: Goal, pace: &Pace) -> Progress;

    /// About how many bytes the solver holds, without its operands.
    fn memory(&self) -> usize;

    /// Each vertex's partner, under the best correspondence so far. `None` if there is none yet.
    fn field(&mut self) -> Option<Field>;

    /// Offers an interval that is proven elsewhere to hold this solver's distance. The solver may use it to save work.
    fn learn(&mut self, _known: Interval) {}

    /// A solver for the same question on operands with the same connectivity and moved vertices, which starts from
    /// this one's work. `None` where a cold start is as good.
    fn moved(&self, _a: &Shape, _b: &Shape) -> Option<Box<dyn Solver>> {
        None
    }

    /// The free space at `epsilon`, listing at most `limit` cells. `None` if the solver has no such view.
    fn free_space(&mut self, _epsilon: f64, _limit: usize, _pace: &Pace) -> Option<FreeSpace> {
        None
    }

    /// The map that proves the upper bound on the Fréchet distance of surfaces.
    fn certificate(&self) -> Option<Arc<Certificate>> {
        None
    }

    /// Offers a map from an earlier run. It is checked before it counts, and the search goes on from it.
    fn adopt(&mut self, _certificate: Arc<Certificate>) {}
}
