//! What a solver can show besides its bounds: certificates, fields, the free space and hints.

use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::sync::oneshot;

use super::job::Job;
use super::rule::Condition;
use super::{Error, ErrorKind, OperandPair, Report, Result, Rule, Run, Workspace};
use crate::distance::certificate::Certificate;
use crate::distance::shares::{Shapes, mean_and_rms};
use crate::distance::{Field, FreeSpace, Metric, Pace, Question, Solver, check_areas};
use crate::explanation::{Cause, explain};
use crate::kernel::Norm;
use crate::library::defaults::{DEFAULT_TIMEOUT, gap_goal};
use crate::mesh::{Operand, Shape};

/// How long the search for debris may take unless the caller says.
const EXPLAINING_TIME: Duration = Duration::from_secs(2);

impl Workspace {
    /// The best Fréchet map so far. If there is none, the distance is computed first.
    pub async fn certificate(
        self: &Arc<Self>,
        pair: &OperandPair,
        question: Question,
        timeout: Option<Duration>,
    ) -> Result<Arc<Certificate>> {
        let job = self.job(pair, question).await?;
        if matches!(pair.a.shape, Shape::Curve(_)) {
            return Err(Error::invalid("curves have certificates for hausdorff and weak-frechet, but not for frechet"));
        }
        let report = match job.known().map {
            Some(_) => None,
            None => Some(self.run_alone(&job, pair, timeout).finish().await?),
        };
        self.blocking(move |_| job.certificate().ok_or_else(|| no_map(report))).await
    }

    /// Each vertex's partner under the best correspondence so far. If there is none, the distance is computed first.
    pub async fn field(
        self: &Arc<Self>,
        pair: &OperandPair,
        question: Question,
        timeout: Option<Duration>,
    ) -> Result<Field> {
        let job = self.job(pair, question).await?;
        let begun = job.solver_charge.bytes() > 0 || job.known().map.is_some();
        if begun && let Some(field) = self.visit(&job, |solver| solver.field()).await? {
            return Ok(field);
        }
        // While the run lives the job is in use, so its solver is not evicted before the visit.
        let mut run = self.run_alone(&job, pair, timeout);
        let report = run.finish().await?;
        self.visit(&job, |solver| solver.field()).await?.ok_or_else(|| no_map(Some(report)))
    }

    /// Estimates of the mean distance to the other operand and of its root mean square.
    pub async fn mean_and_rms(self: &Arc<Self>, pair: OperandPair, question: Question) -> Result<[f64; 2]> {
        if question.norm != Norm::L2 {
            return Err(Error::invalid("the mean is estimated in the norm l2 only"));
        }
        check_areas(&pair.a.shape, &pair.b.shape)?;
        let surfaces = pair.shapes().map(|shape| shape.as_triangles().clone());
        self.blocking(move |_| Ok(mean_and_rms(&Shapes::new(surfaces, question.directed.then_some(Operand::A))))).await
    }

    /// Hints on why the distance, as far as it is known, is large.
    pub async fn explain(
        self: &Arc<Self>,
        pair: OperandPair,
        question: Question,
        timeout: Option<Duration>,
    ) -> Result<Vec<(Cause, String)>> {
        let bounds = self.job(&pair, question).await?.known().bounds;
        let pace = InterruptOnDrop(Pace::lasting(timeout.unwrap_or(EXPLAINING_TIME)));
        let shared = pace.0.clone();
        self.blocking(move |_| Ok(explain([&pair.a.shape, &pair.b.shape], question.metric, &bounds, &shared))).await
    }

    /// The free space at `epsilon`, with at most `limit` cells. It is the same for every metric.
    pub async fn free_space(
        self: &Arc<Self>,
        pair: &OperandPair,
        question: Question,
        epsilon: f64,
        limit: usize,
        timeout: Option<Duration>,
    ) -> Result<FreeSpace> {
        let curves = [&pair.a, &pair.b].iter().all(|cached| matches!(cached.shape, Shape::Curve(_)));
        let metrics = [Metric::Frechet, Metric::WeakFrechet].into_iter().skip(usize::from(!curves));
        let pace = InterruptOnDrop(Pace::lasting(timeout.unwrap_or(DEFAULT_TIMEOUT)));
        for metric in metrics {
            let job = self.job(pair, Question { metric, norm: question.norm, ..Question::default() }).await?;
            let pace = pace.0.clone();
            if let Some(view) = self.visit(&job, move |solver| solver.free_space(epsilon, limit, &pace)).await? {
                return Ok(view);
            }
        }
        Err(Error::new(ErrorKind::Unavailable, "there is no view of the free space for these operands"))
    }

    /// Bounds from other queries come without a correspondence, so here the query's own solver does the work.
    fn run_alone(self: &Arc<Self>, job: &Arc<Job>, pair: &OperandPair, timeout: Option<Duration>) -> Run {
        let question = job.key.question;
        let condition = Condition::Own(gap_goal(None, None, [&pair.a.shape, &pair.b.shape], &question));
        let timeout = timeout.or(Rule::CONVERGE.default_timeout(question.metric));
        let deadline = timeout.and_then(|timeout| Instant::now().checked_add(timeout));
        self.join(job.clone(), pair.clone(), condition, deadline)
    }

    async fn visit<T: Send + 'static>(
        self: &Arc<Self>,
        job: &Arc<Job>,
        look: impl FnOnce(&mut dyn Solver) -> T + Send + 'static,
    ) -> Result<T> {
        let (sender, receiver) = oneshot::channel();
        let mut changed = job.subscribe();
        job.state().visits.push_back(Box::new(move |solver: &mut Box<dyn Solver>| {
            if !sender.is_closed() {
                let _ = sender.send(look(solver.as_mut()));
            }
        }));
        self.schedule(job);
        if let Ok(seen) = receiver.await {
            return Ok(seen);
        }
        // The visit was dropped, by a panic that is about to be recorded.
        loop {
            if let Some(failure) = job.state().failure.clone() {
                return Err(failure);
            }
            let _ = changed.changed().await;
        }
    }
}

pub(super) struct InterruptOnDrop(pub Pace);

impl Drop for InterruptOnDrop {
    fn drop(&mut self) {
        self.0.interrupt();
    }
}

fn no_map(report: Option<Report>) -> Error {
    let reason = report.and_then(|report| report.bounds.reason);
    let reason = reason.unwrap_or_else(|| "none has been found yet; allow more time".to_owned());
    Error::new(ErrorKind::Unavailable, format!("there is no map between the operands: {reason}"))
}
