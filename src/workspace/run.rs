//! A request's view of its job. It never waits for a slice, so it can answer at any moment.

use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::sync::watch;

use super::job::{Ending, Job};
use super::rule::Condition;
use super::{OperandPair, Report, Result, Rule, Status, StopCause, Verdict, Workspace};
use crate::distance::{Changes, LowerBy, Metric, Question, Subject, written};
use crate::mesh::Shape;

/// A request that waits for a job. Work goes on for as long as a run wants it, and dropping the run keeps the work.
pub struct Run {
    pub pair: OperandPair,
    pub question: Question,
    workspace: Arc<Workspace>,
    job: Arc<Job>,
    ticket: u64,
    changed: watch::Receiver<()>,
    deadline: Option<Instant>,
}

impl Workspace {
    /// Asks for work on a query until the rule is met, or until `timeout` has passed since `since`.
    pub async fn start(
        self: &Arc<Self>,
        pair: OperandPair,
        question: Question,
        rule: Rule,
        timeout: Option<Duration>,
        since: Instant,
    ) -> Result<Run> {
        let job = self.job(&pair, question).await?;
        let condition = rule.condition(&pair, &question, job.known().bounds.interval);
        let deadline = timeout.or(rule.default_timeout(question.metric)).and_then(|timeout| since.checked_add(timeout));
        Ok(self.join(job, pair, condition, deadline))
    }

    pub(super) fn join(
        self: &Arc<Self>,
        job: Arc<Job>,
        pair: OperandPair,
        condition: Condition,
        deadline: Option<Instant>,
    ) -> Run {
        let (changed, ticket) = (job.subscribe(), job.state().join(condition, deadline));
        self.schedule(&job);
        Run { pair, question: job.key.question, workspace: self.clone(), job, ticket, changed, deadline }
    }
}

impl Run {
    /// The bounds so far.
    pub fn report(&mut self) -> Result<Report> {
        self.changed.mark_unchanged();
        let state = self.job.state();
        if let Some(failure) = &state.failure {
            return Err(failure.clone());
        }
        let waiter = state.waiters.iter().find(|waiter| waiter.ticket == self.ticket).expect("a run is a waiter");
        let (mut bounds, changes) = (state.known.bounds.clone(), state.known.changes.clone());
        let (verdict, goal) = (waiter.condition.verdict(&bounds), waiter.condition.goal(&bounds));
        // Closed by bounds from elsewhere, and only the witness is missing.
        let closed = matches!(waiter.condition, Condition::Gap { goal, critical: false } if goal.is_met(&bounds));
        let late = self.deadline.is_some_and(|deadline| Instant::now() >= deadline);
        let (status, stopped_by) = match &waiter.ending {
            _ if bounds.infinite => (Status::Infinite, None),
            _ if goal.is_none() || changes.as_ref().is_some_and(|list| list.is_converged) => (Status::Converged, None),
            Some(Ending::Met) => (Status::Converged, None),
            ending if closed && (late || ending.is_some()) => (Status::Converged, None),
            Some(Ending::Stopped(cause, reason)) => {
                bounds.reason = reason.clone().or(bounds.reason);
                (Status::Stopped, Some(*cause))
            }
            None if late => (Status::Stopped, Some(StopCause::Timeout)),
            None => (Status::Running, None),
        };
        drop(state);
        let deviation = self.pair.deviation(self.question.norm);
        // A share is no length. Its solver allows for the deviation itself.
        if deviation > 0.0 && self.question.subject.threshold().is_none() {
            (bounds.interval, bounds.above_lower) = (bounds.interval.widened(deviation), false);
        }
        if (status, verdict) == (Status::Converged, Some(Verdict::Undecided)) {
            let deviation = written::number(deviation.get(), written::USUAL);
            bounds.reason = Some(format!("the distance is within the operands' deviation ({deviation}) of the limit"));
        }
        let explained = self.question.metric == Metric::Frechet && matches!(self.pair.a.shape, Shape::Surface(_));
        bounds.lower_by = explained.then(|| bounds.lower_by.take().unwrap_or(LowerBy::WeakFrechet));
        Ok(Report { bounds, changes: changes.or_else(|| self.list_before_work()), status, stopped_by, verdict })
    }

    fn list_before_work(&self) -> Option<Arc<Changes>> {
        let Subject::Changes(threshold) = self.question.subject else { return None };
        let surfaces = [&self.pair.a, &self.pair.b].map(|cached| &**cached.shape.as_triangles());
        Some(Changes::unexamined(surfaces, threshold.value(surfaces), threshold.deviation()).into())
    }

    /// The last report of a run that the caller gives up on.
    pub fn stop(&mut self, cause: StopCause) -> Result<Report> {
        let report = self.report()?;
        Ok(match report.status {
            Status::Running => Report { status: Status::Stopped, stopped_by: Some(cause), ..report },
            _ => report,
        })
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

    /// Waits for the last report.
    pub async fn finish(&mut self) -> Result<Report> {
        loop {
            let report = self.report()?;
            if report.status != Status::Running {
                return Ok(report);
            }
            self.changed().await;
        }
    }
}

impl Drop for Run {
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
