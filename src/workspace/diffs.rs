//! Diffs as jobs.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::job::{Ending, Job, Key, Task, Turn};
use super::{OperandPair, Result, Run, Status, StopCause, Workspace, lock};
use crate::diff::{self, Changes, DiffOptions, DiffReport, Query, Search};
use crate::distance::Progress;

/// A first, rough list is drawn up after this much work at the latest.
const FIRST_LIST: Duration = Duration::from_millis(300);

impl Task for Query {
    type Solver = Search;
    type Known = Arc<Changes>;
    /// Every request waits for the list to converge.
    type Condition = ();

    fn is_open((): (), list: &Arc<Changes>) -> bool {
        !list.is_converged
    }

    fn memory(list: &Arc<Changes>) -> usize {
        list.memory()
    }

    fn take_turn(workspace: &Workspace, job: &Arc<Job<Self>>, turn: Turn<Self>) -> Result<()> {
        let (started, revisions) = (Instant::now(), [&job.a.revision, &job.b.revision]);
        let mut slot = lock(&job.solver);
        // Taken out, so that a panic leaves no half-changed search behind.
        let search = slot.take().or_else(|| job.warm_start(|earlier| earlier.moved(revisions)));
        let mut search = search.unwrap_or_else(|| {
            let deadline = job.state().waiters.iter().filter_map(|waiter| waiter.deadline).min();
            let left = deadline.map_or(Duration::MAX, |deadline| deadline.saturating_duration_since(started));
            Search::new(revisions, job.key.question).patient((left / 10).min(FIRST_LIST))
        });
        let progress = match turn {
            Turn::Work((), pace) => search.work(&pace),
            Turn::Visit(visit) => {
                visit(&mut search);
                Progress::Paused
            }
        };
        let list = search.list();
        job.solver_charge.set(search.memory().max(1));
        *slot = Some(search);
        drop(slot);

        workspace.diffs.mark_latest(job);
        let mut state = job.state();
        state.known = list;
        for waiter in state.waiters.iter_mut().filter(|waiter| waiter.ending.is_none()) {
            waiter.service += started.elapsed();
            waiter.ending = (progress == Progress::Exhausted).then_some(Ending::Stopped(StopCause::Exhaustion, None));
        }
        Ok(())
    }

    fn forget(workspace: &Workspace, job: &Arc<Job<Self>>, _: bool) {
        workspace.diffs.remove(job);
    }
}

/// A request for the list of changes.
pub struct DiffRun {
    pub run: Run<Query>,
    options: DiffOptions,
}

/// How such a request stands at one moment.
#[derive(Clone)]
pub struct DiffState {
    pub list: Arc<Changes>,
    pub status: Status,
    pub stopped_by: Option<StopCause>,
}

impl Workspace {
    /// Aligns the pair if the options ask for it, and asks for work on its list until `timeout` has passed since `since`.
    pub async fn diff(
        self: &Arc<Self>,
        pair: OperandPair,
        options: DiffOptions,
        timeout: Option<Duration>,
        since: Instant,
    ) -> Result<DiffRun> {
        self.blocking(move |workspace| {
            let (pair, question) = diff::prepare(pair, &options, |pair, purpose| workspace.align(pair, purpose))?;
            let key = Key { a: pair.a.id, b: pair.b.id, question };
            let job = workspace.diffs.used(&key).unwrap_or_else(|| {
                let list = Changes::unexamined(pair.surfaces(), question.threshold).into();
                let job = Job::new(workspace, key, [pair.a.clone(), pair.b.clone()], list);
                job.state().predecessor =
                    workspace.diffs.earlier(&job).as_ref().map(Arc::downgrade).unwrap_or_default();
                workspace.budget.request_sweep();
                workspace.diffs.insert(job.into())
            });
            let deadline = timeout.and_then(|timeout| since.checked_add(timeout));
            Ok(DiffRun { run: workspace.join(job, pair, (), deadline), options })
        })
        .await
    }
}

impl DiffRun {
    /// The list so far. With a `cause`, the caller gives up on a run that has not ended.
    pub fn state(&mut self, cause: Option<StopCause>) -> Result<DiffState> {
        self.run.look(|list, waiter| {
            let stopped_by = match waiter.ending {
                _ if list.is_converged => None,
                Some(Ending::Stopped(cause, _)) => Some(cause),
                _ => waiter.is_late().then_some(StopCause::Timeout).or(cause),
            };
            let running = if list.is_converged { Status::Converged } else { Status::Running };
            DiffState { list: list.clone(), status: stopped_by.map_or(running, |_| Status::Stopped), stopped_by }
        })
    }

    pub fn report(&self, state: &DiffState) -> DiffReport {
        DiffReport::new(&self.run.pair.plain(), &self.options, state.list.clone(), state.stopped_by)
    }
}
