//! The share of both shapes that is within a threshold, as a solver.

use std::sync::Arc;

use super::classification::Classification;
use super::shapes::Shapes;
use crate::distance::{Bounds, Field, Goal, Pace, Progress, Solver};
use crate::kernel::{Interval, Lower, Upper};

/// Its interval holds a share, from 0 to 1.
pub struct Share {
    /// One for each end of the range of thresholds, or one for both.
    classifications: Vec<Classification>,
    interval: Interval,
}

impl Share {
    /// The interval holds the share for every threshold in the range. A goal is about each end by itself.
    pub fn new(shapes: &Arc<Shapes>, thresholds: Interval) -> Self {
        let mut ends = vec![thresholds.lower(), thresholds.upper()];
        ends.dedup();
        let classifications = ends.into_iter().map(|end| Classification::new(shapes.clone(), end, false)).collect();
        Self { classifications, interval: Interval::between(Lower::ZERO, Upper::proven(1.0)) }
    }
}

impl Solver for Share {
    fn bounds(&self) -> Bounds {
        Bounds::new(self.interval)
    }

    fn work(&mut self, goal: Goal, pace: &Pace) -> Progress {
        let mut outcomes =
            self.classifications.iter_mut().map(|it| it.work(|it| goal.is_met(&Bounds::new(it.within())), pace));
        let progress = outcomes.find(|&progress| progress != Progress::Met).unwrap_or(Progress::Met);
        self.interval.raise(self.classifications[0].within().lower_bound());
        self.interval.cap(self.classifications[self.classifications.len() - 1].within().upper_bound());
        progress
    }

    fn memory(&self) -> usize {
        self.classifications.iter().map(Classification::memory).sum()
    }

    fn field(&mut self) -> Option<Field> {
        None
    }
}
