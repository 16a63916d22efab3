//! What changed between two shapes, and how one lies on the other.

use std::fmt;
use std::sync::Arc;

use super::defaults::gap_goal;
use crate::distance::{
    self, ChangeThreshold, Changes, Metric, Motion, Pace, Progress, Question, QuestionError, Subject,
};
use crate::kernel::Interval;
use crate::mesh::Shape;

/// `b` laid on `a`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Aligned {
    /// What took `b` into the frame of `a`. `None` where `b` is best left in place.
    pub motion: Option<Motion>,
    /// `b` after that.
    pub b: Shape,
    /// Whether `b` looks like a mirror image of `a`, which no motion undoes.
    pub is_mirrored: bool,
}

/// Turns and shifts `b` so that as much of it as possible coincides with `a`. It is never scaled or mirrored.
///
/// The search proves nothing: what is measured afterwards is about `a` and the moved `b`.
pub fn align(a: &Shape, b: &Shape) -> Result<Aligned, QuestionError> {
    let alignment = distance::alignment(a, b)?;
    let moved = alignment.motion.and_then(|motion| Some((motion, motion.moved_shape(b).ok()?)));
    let (motion, b) = moved.map_or_else(|| (None, b.clone()), |(motion, b)| (Some(motion), b));
    Ok(Aligned { motion, b, is_mirrored: alignment.is_mirrored })
}

/// Everything that is farther than `threshold` from the other shape, as the shapes lie. Call [`align`] first if `b`
/// may have been exported in another position. The default threshold is about 3e-4 of the diagonal of `a`.
pub fn diff(a: &Shape, b: &Shape, threshold: Option<f64>) -> Result<Arc<Changes>, QuestionError> {
    let mut diff = Diff::new(a, b, threshold)?;
    diff.work(&Pace::unlimited());
    Ok(diff.changes())
}

/// An interval, at most 0.001 wide as a rule, that holds the share of both shapes' area that is within `threshold` of
/// the other shape. If `directed`, only that of `a` counts. Curves count by their length.
pub fn share_within(a: &Shape, b: &Shape, threshold: f64, directed: bool) -> Result<Interval, QuestionError> {
    let subject = Subject::Share(ChangeThreshold::new(Some(threshold)));
    let question = Question { subject, ..Question::new(Metric::Hausdorff).with_directed(directed) };
    let mut solver = distance::solver(a, b, &question)?;
    solver.work(gap_goal(None, None, [a, b], &question), &Pace::unlimited());
    Ok(solver.bounds().interval)
}

/// The work of [`diff`], a little at a time. It holds a complete list at every moment.
pub struct Diff(Box<dyn distance::Solver>);

impl Diff {
    /// All real work happens in [`work`](Self::work).
    pub fn new(a: &Shape, b: &Shape, threshold: Option<f64>) -> Result<Self, QuestionError> {
        distance::solver(a, b, &question(threshold)).map(Self)
    }

    /// The work for the same threshold after vertices have moved, which looks again only at what they can have touched.
    /// `None` if more than the coordinates differ, or where [`new`](Self::new) is as good.
    pub fn moved(&self, a: &Shape, b: &Shape) -> Option<Self> {
        question(Some(self.changes().threshold)).check(a, b).ok()?;
        self.0.moved(a, b).map(Self)
    }

    /// Works until the list has converged or the pace is up. Every call gets somewhere, however short the pace.
    pub fn work(&mut self, pace: &Pace) -> Progress {
        self.0.work(distance::Goal::Gap { absolute: 0.0, relative: 0.0 }, pace)
    }

    /// The list so far.
    pub fn changes(&self) -> Arc<Changes> {
        self.0.changes().expect("the solver is one of changes")
    }
}

fn question(threshold: Option<f64>) -> Question {
    Question { subject: Subject::Changes(ChangeThreshold::new(threshold)), ..Question::new(Metric::Hausdorff) }
}

impl fmt::Debug for Diff {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Diff").field("within", &self.changes().within).finish_non_exhaustive()
    }
}
