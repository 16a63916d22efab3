//! A distance in one call, or a little at a time.

use std::fmt;
use std::sync::Arc;

use super::defaults::{default_timeout, gap_goal};
use crate::distance::certificate::Certificate;
use crate::distance::{self, Bounds, Field, FreeSpace, Goal, Pace, Progress, Question, QuestionError};
use crate::mesh::Shape;

/// The distance between two shapes, to the same tolerances as the command's and the daemon's defaults.
///
/// The gap is at most 1e-6 of the diagonal of the shapes' joint bounding box. For
/// [`Metric::Frechet`](crate::Metric::Frechet) a gap of 1% is enough too, and work ends after ten seconds with
/// whatever bounds there are. A percentile is known to 1% too. Use a [`Solver`] for other goals.
pub fn compare(a: &Shape, b: &Shape, question: &Question) -> Result<Bounds, QuestionError> {
    let mut solver = Solver::new(a, b, question)?;
    let pace = default_timeout(question.metric).map_or_else(Pace::unlimited, Pace::lasting);
    solver.work(gap_goal(None, None, [a, b], question), &pace);
    Ok(solver.bounds())
}

/// A computation that holds a sound interval at every moment and can be asked to work a little more.
pub struct Solver {
    inner: Box<dyn distance::Solver>,
    operands: [Shape; 2],
}

impl Solver {
    /// Making a solver is quick: all real work happens in [`work`](Self::work).
    pub fn new(a: &Shape, b: &Shape, question: &Question) -> Result<Self, QuestionError> {
        Ok(Self { inner: distance::solver(a, b, question)?, operands: [a.clone(), b.clone()] })
    }

    /// What is proven so far. The lower bound never falls and the upper bound never rises.
    pub fn bounds(&self) -> Bounds {
        self.inner.bounds()
    }

    /// Works until the goal is met or the pace is up. Every call gets somewhere, however short the pace.
    ///
    /// The Fréchet distance of surfaces may never meet its goal, so give that metric a pace that ends.
    ///
    /// # Panics
    /// If a number in the goal is negative or not finite.
    #[track_caller]
    pub fn work(&mut self, goal: Goal, pace: &Pace) -> Progress {
        let meaningful = match goal {
            Goal::Gap { absolute, relative } => is_length(absolute) && is_length(relative),
            Goal::Decide { epsilon } => is_length(epsilon),
        };
        assert!(meaningful, "the numbers in {goal:?} must be finite and at least 0");
        self.inner.work(goal, pace)
    }

    /// Each vertex's partner, under the best correspondence so far. `None` if there is none yet.
    pub fn field(&mut self) -> Option<Field> {
        self.inner.field()
    }

    /// The free space at `epsilon`, listing at most `limit` cells. The weak Fréchet distance and the Fréchet distance
    /// of curves have one; `None` where the metric has no such view.
    ///
    /// # Panics
    /// If `epsilon` is negative or not finite.
    #[track_caller]
    pub fn free_space(&mut self, epsilon: f64, limit: usize, pace: &Pace) -> Option<FreeSpace> {
        assert!(is_length(epsilon), "epsilon is {epsilon}, and must be finite and at least 0");
        self.inner.free_space(epsilon, limit, pace)
    }

    /// The map that proves the upper bound on the Fréchet distance of surfaces, once there is one.
    pub fn certificate(&self) -> Option<Arc<Certificate>> {
        self.inner.certificate()
    }

    /// Offers a map from an earlier run. It is checked before it counts, and the search goes on from it.
    pub fn adopt(&mut self, certificate: Arc<Certificate>) {
        self.inner.adopt(certificate);
    }

    /// A solver for the same question after vertices have moved, which starts from this one's work.
    /// `None` if more than the coordinates differ, or where [`new`](Self::new) is as good.
    pub fn moved(&self, a: &Shape, b: &Shape) -> Option<Self> {
        let [old_a, old_b] = &self.operands;
        let alike = old_a.has_connectivity_of(a) && old_b.has_connectivity_of(b);
        Some(Self { inner: alike.then(|| self.inner.moved(a, b))??, operands: [a.clone(), b.clone()] })
    }
}

fn is_length(number: f64) -> bool {
    number.is_finite() && number >= 0.0
}

impl fmt::Debug for Solver {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Solver").field("bounds", &self.bounds()).finish_non_exhaustive()
    }
}
