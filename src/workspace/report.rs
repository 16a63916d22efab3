//! What a request for a distance is told.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::job::Ending;
use super::rule::{Condition, Verdict};
use super::{OperandPair, Result, Rule, Run, Workspace};
use crate::digits;
use crate::distance::{Bounds, LowerBy, Metric, Question, StopCause};
use crate::mesh::Shape;

/// The state of a request at one moment.
#[derive(Clone, Debug, PartialEq)]
pub struct Report {
    /// Widened by the operands' deviations.
    pub bounds: Bounds,
    pub status: Status,
    pub stopped_by: Option<StopCause>,
    pub verdict: Option<Verdict>,
}

/// How far the work on a request has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The gap is within either tolerance, or the question is settled.
    Converged,
    /// Better bounds will follow.
    Running,
    /// The work ended early. The interval still holds the distance.
    Stopped,
    /// No homeomorphism exists.
    Infinite,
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
}

impl Run {
    /// The bounds so far.
    pub fn report(&mut self) -> Result<Report> {
        let (mut bounds, condition, ending, late) =
            self.look(|known, it| (known.bounds.clone(), it.condition, it.ending.clone(), it.is_late()))?;
        let (verdict, goal) = (condition.verdict(&bounds), condition.goal(&bounds));
        // Closed by bounds from elsewhere, and only the witness is missing.
        let closed = matches!(condition, Condition::Gap { goal, critical: false } if goal.is_met(&bounds));
        let (status, stopped_by) = match &ending {
            _ if bounds.infinite => (Status::Infinite, None),
            _ if goal.is_none() => (Status::Converged, None),
            Some(Ending::Met) => (Status::Converged, None),
            ending if closed && (late || ending.is_some()) => (Status::Converged, None),
            Some(Ending::Stopped(cause, reason)) => {
                bounds.reason = reason.clone().or(bounds.reason);
                (Status::Stopped, Some(*cause))
            }
            None if late => (Status::Stopped, Some(StopCause::Timeout)),
            None => (Status::Running, None),
        };
        let deviation = self.pair.deviation(self.question.norm);
        // A share is no length. Its solver allows for the deviation itself.
        if deviation > 0.0 && self.question.subject.threshold().is_none() {
            (bounds.interval, bounds.above_lower) = (bounds.interval.widened(deviation), false);
        }
        if (status, verdict) == (Status::Converged, Some(Verdict::Undecided)) {
            let deviation = digits::number(deviation.get(), digits::USUAL);
            bounds.reason = Some(format!("the distance is within the operands' deviation ({deviation}) of the limit"));
        }
        let explained = self.question.metric == Metric::Frechet && matches!(self.pair.a.shape, Shape::Surface(_));
        bounds.lower_by = explained.then(|| bounds.lower_by.take().unwrap_or(LowerBy::WeakFrechet));
        Ok(Report { bounds, status, stopped_by, verdict })
    }

    /// The last report of a run that the caller gives up on.
    pub fn stop(&mut self, cause: StopCause) -> Result<Report> {
        let report = self.report()?;
        Ok(match report.status {
            Status::Running => Report { status: Status::Stopped, stopped_by: Some(cause), ..report },
            _ => report,
        })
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
