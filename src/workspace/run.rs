//! A request's view of its job. It never waits for a slice, so it can answer at any moment.

use std::sync::Arc;
use std::time::Instant;

use tokio::sync::watch;

use super::job::{Job, Task, Waiter};
use super::{OperandPair, Result, Workspace};
use crate::distance::Question;

/// A request that waits for a job. Work goes on for as long as a run wants it, and dropping the run keeps the work.
pub struct Run<T: Task = Question> {
    pub pair: OperandPair,
    pub question: T,
    workspace: Arc<Workspace>,
    job: Arc<Job<T>>,
    ticket: u64,
    changed: watch::Receiver<()>,
    deadline: Option<Instant>,
}

impl Workspace {
    pub(super) fn join<T: Task>(
        self: &Arc<Self>,
        job: Arc<Job<T>>,
        pair: OperandPair,
        condition: T::Condition,
        deadline: Option<Instant>,
    ) -> Run<T> {
        let (changed, ticket) = (job.subscribe(), job.state().join(condition, deadline));
        self.schedule(&job);
        Run { pair, question: job.key.question, workspace: self.clone(), job, ticket, changed, deadline }
    }
}

impl<T: Task> Run<T> {
    /// Reads what is known and how this request's wait stands. The job is locked meanwhile.
    pub(super) fn look<S>(&mut self, read: impl FnOnce(&T::Known, &Waiter<T>) -> S) -> Result<S> {
        self.changed.mark_unchanged();
        let state = self.job.state();
        if let Some(failure) = &state.failure {
            return Err(failure.clone());
        }
        let waiter = state.waiters.iter().find(|waiter| waiter.ticket == self.ticket).expect("a run is a waiter");
        Ok(read(&state.known, waiter))
    }

    /// Returns when the next report may differ from the last.
    pub async fn changed(&mut self) {
        // Work may have ended on bounds that were good enough, and another query's may since have displaced their witness.
        self.workspace.schedule(&self.job);
        let changed = self.changed.changed();
        match self.deadline {
            Some(deadline) => drop(tokio::time::timeout_at(deadline.into(), changed).await),
            None => drop(changed.await),
        }
    }
}

impl<T: Task> Drop for Run<T> {
    fn drop(&mut self) {
        let mut state = self.job.state();
        state.waiters.retain(|waiter| waiter.ticket != self.ticket);
        state.used = Instant::now();
        if let Some(pace) = state.pace.as_ref().filter(|_| state.neediest().is_none()) {
            pace.interrupt();
        }
        self.workspace.budget.request_sweep();
    }
}
