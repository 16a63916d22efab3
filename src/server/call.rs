//! One request's surroundings: its cancellation, its progress, and the loop that waits for its bounds.

use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio_util::sync::CancellationToken;

use super::session::Session;
use super::{Daemon, notification};
use crate::distance::Question;
use crate::protocol::methods::PROGRESS;
use crate::protocol::{Outcome, Progress, ProgressParams, Query, ShapeInfo, Token};
use crate::workspace::{Error, Model, Pair, Result, Rule, Status, StopCause, Workspace};

/// A cancelled request whose operands are still being read waits this long for their ids, and then gives up.
const LOADING_GRACE: Duration = Duration::from_millis(60);

/// Sees the bounds as they improve.
pub type Observer = Arc<dyn Fn(&Outcome) + Send + Sync>;

/// One request's surroundings.
#[derive(Clone)]
pub struct Call {
    pub(super) daemon: Arc<Daemon>,
    cancelled: CancellationToken,
    arrived: Instant,
    observer: Option<Observer>,
    /// The connection, and a signal that the request's answer has been queued on it.
    pub(super) remote: Option<(Arc<Session>, CancellationToken)>,
}

impl Call {
    /// A call from within this process.
    pub fn local(daemon: Arc<Daemon>, cancelled: CancellationToken, observer: Option<Observer>) -> Self {
        Self { daemon, cancelled, arrived: Instant::now(), observer, remote: None }
    }

    pub(super) fn remote(session: Arc<Session>, cancelled: CancellationToken, answered: CancellationToken) -> Self {
        let daemon = session.daemon.clone();
        Self { remote: Some((session, answered)), ..Self::local(daemon, cancelled, None) }
    }

    pub(super) fn workspace(&self) -> &Arc<Workspace> {
        &self.daemon.workspace
    }

    /// Work that has nothing to show until it is done.
    pub(super) async fn unless_cancelled<T>(&self, work: impl Future<Output = Result<T>>) -> Result<T> {
        let given_up = async {
            self.cancelled.cancelled().await;
            tokio::time::sleep(LOADING_GRACE).await;
        };
        tokio::select! {
            biased;
            outcome = work => outcome,
            () = given_up => Err(Error::cancelled()),
        }
    }

    pub(super) async fn blocking<T: Send + 'static>(
        &self,
        work: impl FnOnce(&Workspace) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        self.unless_cancelled(self.workspace().blocking(|workspace| work(workspace))).await
    }

    /// Makes or finds a shape whose id the client will keep.
    pub(super) async fn describe(
        &self,
        find: impl FnOnce(&Workspace) -> Result<Model> + Send + 'static,
    ) -> Result<ShapeInfo> {
        self.blocking(|workspace| {
            let model = find(workspace)?;
            workspace.hold(&model);
            Ok(ShapeInfo::new(&model))
        })
        .await
    }

    /// Loads a query's operands and does something with them.
    pub(super) async fn with_pair<T, F: Future<Output = Result<T>>>(
        &self,
        query: Query,
        work: impl FnOnce(Pair, Question, Option<Duration>) -> F,
    ) -> Result<T> {
        self.unless_cancelled(async {
            let pair = self.workspace().pair(query.a.checked("a")?, query.b.checked("b")?).await?;
            work(pair, query.question, query.timeout).await
        })
        .await
    }

    pub(super) async fn measure(mut self, query: Query, rule: Rule, token: Option<Token>) -> Result<Outcome> {
        let Some((token, (session, _))) = token.zip(self.remote.clone().filter(|(session, _)| session.pushes)) else {
            return self.run(query, rule).await;
        };
        let progress = move |value| notification(PROGRESS, &ProgressParams { token: token.clone(), value });
        let _ =
            session.outbox.send(progress(Progress::Begin { title: "Measuring".to_owned(), cancellable: true })).await;
        let (outbox, end) = (session.outbox.clone(), progress(Progress::End));
        self.observer = Some(Arc::new(move |outcome| {
            let message = format!("between {} and {}", outcome.lower, outcome.upper.unwrap_or(f64::INFINITY));
            // A client that is behind misses this report, and gets a later one.
            let _ = outbox.try_send(progress(Progress::Report { message, result: Box::new(outcome.clone()) }));
        }));
        let outcome = self.run(query, rule).await;
        let _ = session.outbox.send(end).await;
        outcome
    }

    async fn run(&self, query: Query, rule: Rule) -> Result<Outcome> {
        let start = |pair, question, timeout| self.workspace().start(pair, question, rule, timeout, self.arrived);
        let mut run = self.with_pair(query, start).await?;
        let mut shown = None;
        loop {
            let report = if self.cancelled.is_cancelled() { run.stop(StopCause::Cancellation)? } else { run.report()? };
            if report.status != Status::Running {
                return Ok(Outcome::new(&run, report));
            }
            if let Some(observer) = &self.observer
                && shown.replace(report.bounds.interval) != Some(report.bounds.interval)
            {
                observer(&Outcome::new(&run, report));
            }
            self.cancelled.run_until_cancelled(run.changed()).await;
        }
    }
}
