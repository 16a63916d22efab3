//! The list of changes as a solver, for meshes that may stand for smooth shapes.
//!
//! Let both meshes together lie within a deviation of the shapes. A point of a shape that is beyond the threshold then
//! has a partner on its mesh that is beyond the threshold less the deviation. So the meshes are searched at that, and
//! each box and size is widened.

use std::sync::Arc;

use super::search::ChangeSearch;
use crate::distance::change_list::Changes;
use crate::distance::shares::{Shapes, Share};
use crate::distance::{Bounds, Field, Goal, Pace, Progress, Solver};
use crate::kernel::{Interval, Upper};
use crate::mesh::Shape;

/// Its interval holds the share that is not changed.
pub struct ChangeSolver {
    search: ChangeSearch,
    threshold: f64,
    deviation: Upper,
    /// With a deviation: the share that is within the threshold plus that.
    outer: Option<Share>,
    list: Arc<Changes>,
}

impl ChangeSolver {
    pub fn new(shapes: Arc<Shapes>, threshold: f64, deviation: Upper) -> Self {
        let search = ChangeSearch::new(shapes, Interval::point(threshold).widened(deviation).lower());
        Self::around(search, threshold, deviation)
    }

    fn around(search: ChangeSearch, threshold: f64, deviation: Upper) -> Self {
        let shapes = search.shapes();
        let list = Changes::unexamined(shapes.surfaces.each_ref().map(|it| &**it), threshold, deviation);
        let range = Interval::point(threshold).widened(deviation);
        let outer = (deviation > 0.0).then(|| Share::new(shapes, Interval::point(range.upper())));
        Self { search, threshold, deviation, outer, list: list.into() }
    }
}

impl Solver for ChangeSolver {
    fn bounds(&self) -> Bounds {
        Bounds::new(self.list.within)
    }

    fn changes(&self) -> Option<Arc<Changes>> {
        Some(self.list.clone())
    }

    /// The list has one goal of its own.
    fn work(&mut self, _: Goal, pace: &Pace) -> Progress {
        let mut progress = self.search.work(pace);
        self.list = self.search.list();
        if let Some(outer) = &mut self.outer {
            if progress != Progress::Paused
                && outer.work(Goal::Gap { absolute: 0.005, relative: 0.0 }, pace) == Progress::Paused
            {
                progress = Progress::Paused;
            }
            let within = Interval::between(self.list.within.lower_bound(), outer.bounds().interval.upper_bound());
            let list = (*self.list).clone().widened(self.threshold, self.deviation);
            self.list = Changes { within, is_converged: progress == Progress::Met, ..list }.into();
        }
        progress
    }

    fn memory(&self) -> usize {
        self.search.memory() + self.outer.as_ref().map_or(0, |outer| outer.memory() + self.list.memory())
    }

    fn moved(&self, a: &Shape, b: &Shape) -> Option<Box<dyn Solver>> {
        let search = self.search.moved([a, b].map(|shape| shape.as_triangles().clone()))?;
        Some(Box::new(Self::around(search, self.threshold, self.deviation)))
    }

    fn field(&mut self) -> Option<Field> {
        None
    }
}
