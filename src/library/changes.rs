//! What changed between two shapes, and how one lies on the other.

use std::fmt;
use std::sync::Arc;

use super::defaults::gap_goal;
use crate::advice::Advice;
use crate::align::{self, Motion, Purpose};
use crate::diff::{self, Assembly, AssemblyReport, Changes, DiffOptions, DiffReport, PartSearch, Query, Search};
use crate::distance::{self, Metric, Pace, Progress, Question, QuestionError, StopCause, Subject};
use crate::error::Error;
use crate::formats::Loaded;
use crate::kernel::Interval;
use crate::mesh::Shape;
use crate::pair::{Pair, Revision};

/// Why two revisions cannot be compared. The message names the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct DiffError(String);

/// What changed from `a` to `b`, as the command and the daemon tell it: in one unit and frame, aligned, with the
/// dimensions that were edited, and in words. When the pace is up first, the list is coarse and still complete.
pub fn diff_revisions(a: &Loaded, b: &Loaded, options: &DiffOptions, pace: &Pace) -> Result<DiffReport, DiffError> {
    let pair = Pair::new([a, b].map(Revision::read), &["a", "b"].map(str::to_owned), Advice::default());
    pair.and_then(|pair| report(pair, options, pace)).map(|it| it.0).map_err(|error| DiffError(error.message))
}

/// What became of each part from `a` to `b`. When the pace is up first, the remaining parts are undecided.
pub fn diff_assemblies(
    a: &Assembly,
    b: &Assembly,
    options: &DiffOptions,
    pace: &Pace,
) -> Result<AssemblyReport, DiffError> {
    let search = PartSearch::new([a, b], &["a", "b"].map(str::to_owned), options, Advice::default());
    let mut search = search.map_err(|error| DiffError(error.message))?;
    while let requests @ [_, ..] = &search.requests()[..] {
        for request in requests.iter().take_while(|_| !pace.is_up()) {
            search.record(request.number, request.pair().and_then(|pair| report(pair, &request.options, pace)));
        }
    }
    Ok(AssemblyReport::new(&search, search.stopped_by(StopCause::Timeout)))
}

/// With the cause if the work stopped early.
fn report(pair: Pair, options: &DiffOptions, pace: &Pace) -> Result<(DiffReport, Option<StopCause>), Error> {
    let (pair, query) = diff::prepare(pair, options, |pair, purpose| {
        let alignment = pair.alignment(purpose);
        pair.aligned(alignment, Revision::moved)
    })?;
    let mut search = Search::new(pair.revisions(), query);
    let stopped_by = match search.work(pace) {
        Progress::Met => None,
        Progress::Paused => Some(StopCause::Timeout),
        Progress::Exhausted => Some(StopCause::Exhaustion),
    };
    Ok((DiffReport::new(&pair, options, search.list(), stopped_by), stopped_by))
}

/// `b` aligned with `a`.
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

/// Rotates and translates `b` so that as much of it as possible coincides with `a`. It is never scaled or mirrored.
///
/// The search proves nothing: what is measured afterwards is about `a` and the moved `b`.
pub fn align(a: &Shape, b: &Shape) -> Result<Aligned, QuestionError> {
    align::check(a, b)?;
    let pair = Pair::bare(a, b);
    let alignment = pair.alignment(Purpose::default());
    let (motion, b) =
        pair.aligned(alignment, Revision::moved).map_or_else(|_| (None, b.clone()), |it| (it.motion, it.b.shape));
    Ok(Aligned { motion, b, is_mirrored: alignment.is_mirrored })
}

/// Everything that is farther than `threshold` from the other shape, as the shapes lie. [`diff_revisions`]
/// also converts, aligns and words. The default threshold is about 3e-4 of the diagonal of `a`.
pub fn diff(a: &Shape, b: &Shape, threshold: Option<f64>) -> Result<Arc<Changes>, QuestionError> {
    let mut diff = Diff::new(a, b, threshold)?;
    diff.work(&Pace::unlimited());
    Ok(diff.changes())
}

/// An interval, at most 0.001 wide as a rule, that holds the share of both shapes' area that is within `threshold` of
/// the other shape. If `directed`, only that of `a` counts. Curves count by their length.
pub fn share_within(a: &Shape, b: &Shape, threshold: f64, directed: bool) -> Result<Interval, QuestionError> {
    let subject = Subject::share(threshold);
    let question = Question { subject, ..Question::new(Metric::Hausdorff).with_directed(directed) };
    let mut solver = distance::solver(a, b, &question)?;
    solver.work(gap_goal(None, None, [a, b], &question), &Pace::unlimited());
    Ok(solver.bounds().interval)
}

/// The work of [`diff`], a little at a time. It holds a complete list at every moment.
pub struct Diff(Search);

impl Diff {
    /// All real work happens in [`work`](Self::work).
    pub fn new(a: &Shape, b: &Shape, threshold: Option<f64>) -> Result<Self, QuestionError> {
        let pair = Pair::bare(a, b);
        let query = Query::new(&pair, &DiffOptions { threshold, ..DiffOptions::default() })?;
        Ok(Self(Search::new(pair.revisions(), query)))
    }

    /// The work for the same threshold after vertices have moved, which looks again only at what they can have touched.
    /// `None` if more than the coordinates differ, or where [`new`](Self::new) is as good.
    pub fn moved(&self, a: &Shape, b: &Shape) -> Option<Self> {
        let pair = Pair::bare(a, b);
        Query::new(&pair, &DiffOptions::default().with_threshold(self.changes().threshold)).ok()?;
        self.0.moved(pair.revisions()).map(Self)
    }

    /// Works until the list has converged or the pace is up. Every call gets somewhere, however short the pace.
    pub fn work(&mut self, pace: &Pace) -> Progress {
        self.0.work(pace)
    }

    /// The list so far.
    pub fn changes(&self) -> Arc<Changes> {
        self.0.list()
    }
}

impl fmt::Debug for Diff {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Diff").field("within", &self.changes().within).finish_non_exhaustive()
    }
}
