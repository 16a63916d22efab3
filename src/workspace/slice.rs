//! A job's work in short slices.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::job::{Job, State, Task, Turn};
use super::scheduler::Slice;
use super::{Error, Workspace};
use crate::distance::Pace;
use crate::error::catch_panic;

const SLICE: Duration = Duration::from_millis(50);
const SHORTEST_SLICE: Duration = Duration::from_millis(1);

impl Workspace {
    /// Gives the job slices for as long as someone wants work of it.
    pub(super) fn schedule<T: Task>(self: &Arc<Self>, job: &Arc<Job<T>>) {
        let mut state = job.state();
        if !state.scheduled
            && let Some(slice) = self.next_slice(job, &mut state)
        {
            drop(state);
            self.scheduler.submit(slice);
        }
    }

    fn next_slice<T: Task>(self: &Arc<Self>, job: &Arc<Job<T>>, state: &mut State<T>) -> Option<Slice> {
        let visit = (!state.visits.is_empty()).then_some(Duration::ZERO);
        let service = visit.or_else(|| state.neediest().map(|waiter| waiter.service));
        state.scheduled = service.is_some();
        let (workspace, job) = (self.clone(), job.clone());
        Some(Slice::new(service?, move |pace| {
            let turn = next_turn(&mut job.state(), pace);
            let take = |turn| T::take_turn(&workspace, &job, turn).map(|()| workspace.keep_within_budget(&job));
            if let Some(Err(error)) = turn.map(|turn| catch_panic(|| take(turn))) {
                workspace.fail(&job, error);
            }
            let mut state = job.state();
            state.pace = None;
            let next = workspace.next_slice(&job, &mut state);
            drop(state);
            job.wake_waiters();
            next
        }))
    }

    /// Ends every request that waits for a job, and forgets the job so that the next request starts afresh.
    pub(super) fn fail<T: Task>(&self, job: &Arc<Job<T>>, error: Error) {
        tracing::error!("{error}");
        T::forget(self, job, true);
        let mut state = job.state();
        state.failure = Some(error);
        state.visits.clear();
        drop(state);
        job.wake_waiters();
    }
}

fn next_turn<T: Task>(state: &mut State<T>, pace: &Pace) -> Option<Turn<T>> {
    if let Some(visit) = state.visits.pop_front() {
        return Some(Turn::Visit(visit));
    }
    let waiter = state.neediest()?;
    // Ending a little before the deadline lets the answer include this slice's work.
    let left = waiter.deadline.map_or(SLICE, |deadline| deadline.saturating_duration_since(Instant::now()) * 3 / 4);
    let (condition, pace) = (waiter.condition, pace.within(left.clamp(SHORTEST_SLICE, SLICE)));
    state.pace = Some(pace.clone());
    Some(Turn::Work(condition, pace))
}
