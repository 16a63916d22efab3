//! The work on one query, for meshes that may stand for smooth shapes.
//!
//! Let both meshes together lie within a deviation of the shapes. A point of a shape that is beyond the threshold then
//! has a partner on its mesh that is beyond the threshold less the deviation. So the meshes are searched at that, and
//! each box and size is widened.

use std::sync::Arc;

use super::changes::ChangeSearch;
use super::list::Changes;
use super::options::Query;
use crate::distance::shares::{Shapes, Share};
use crate::distance::{Goal, Pace, Progress, Solver, Threshold};
use crate::kernel::Interval;
use crate::pair::Revision;

/// Holds a complete list at every moment, and can be asked to work a little more on it.
pub struct Search {
    changes: ChangeSearch,
    threshold: Threshold,
    /// With a deviation: the share that is within the threshold plus that.
    outer: Option<Share>,
    list: Arc<Changes>,
}

impl Search {
    /// All real work happens in [`work`](Self::work).
    pub fn new(revisions: [&Revision; 2], Query { threshold, only }: Query) -> Self {
        let shapes = Shapes::new(revisions.map(|it| it.shape.as_triangles().clone()), only);
        Self::around(ChangeSearch::new(shapes.into(), threshold.range().lower()), threshold)
    }

    /// The same query after vertices have moved. `None` where a cold start is as good.
    pub fn moved(&self, revisions: [&Revision; 2]) -> Option<Self> {
        let changes = self.changes.moved(revisions.map(|it| it.shape.as_triangles().clone()))?;
        Some(Self::around(changes, self.threshold))
    }

    fn around(changes: ChangeSearch, threshold: Threshold) -> Self {
        let shapes = changes.shapes();
        let list = Changes::unexamined(shapes.surfaces.each_ref().map(|it| &**it), threshold);
        let outer =
            (threshold.deviation() > 0.0).then(|| Share::new(shapes, Interval::point(threshold.range().upper())));
        Self { changes, threshold, outer, list: list.into() }
    }

    pub fn list(&self) -> Arc<Changes> {
        self.list.clone()
    }

    /// [`Progress::Exhausted`] means that the list is final, but wider than is promised at convergence.
    pub fn work(&mut self, pace: &Pace) -> Progress {
        let mut progress = self.changes.work(pace);
        self.list = self.changes.list();
        if let Some(outer) = &mut self.outer {
            if progress != Progress::Paused
                && outer.work(Goal::Gap { absolute: 0.005, relative: 0.0 }, pace) == Progress::Paused
            {
                progress = Progress::Paused;
            }
            let within = Interval::between(self.list.within.lower_bound(), outer.bounds().interval.upper_bound());
            let list = (*self.list).clone().widened(self.threshold.value(), self.threshold.deviation());
            self.list = Changes { within, is_converged: progress == Progress::Met, ..list }.into();
        }
        progress
    }

    /// About how many bytes it holds, without its operands.
    pub fn memory(&self) -> usize {
        self.changes.memory() + self.outer.as_ref().map_or(0, |outer| outer.memory() + self.list.memory())
    }
}
