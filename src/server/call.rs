//! One request's surroundings: its cancellation, its progress, and the loop that waits for its bounds.

use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio_util::sync::CancellationToken;

use super::session::Session;
use super::{Daemon, notification};
use crate::align::Purpose;
use crate::diff::{AssemblyReport, DiffOptions};
use crate::distance::Question;
use crate::protocol::methods::PROGRESS;
use crate::protocol::{
    ChangesParams, ModelDiffParams, Operand, Outcome, ProgressParams, Query, ShapeInfo, Source, Token, WorkDone,
};
use crate::workspace::{
    CachedShape, DiffRun, DiffState, Error, OperandPair, PartsRun, Report, Result, Rule, Run, Status, StopCause,
    Workspace,
};

/// A cancelled request whose operands are still being read waits this long for their ids, and then gives up.
const LOADING_GRACE: Duration = Duration::from_millis(60);

/// Sees the bounds as they improve.
pub type Observer = Arc<dyn Fn(&Outcome) + Send + Sync>;

/// Sees how many of how many pairs of parts are settled, and the name of one that is being compared.
pub type PartObserver = Arc<dyn Fn([usize; 2], &str) + Send + Sync>;

/// One request's surroundings.
#[derive(Clone)]
pub struct Call {
    pub(super) daemon: Arc<Daemon>,
    pub(super) cancelled: CancellationToken,
    pub(super) arrived: Instant,
    observer: Option<Observer>,
    part_observer: Option<PartObserver>,
    /// The connection that it came on.
    pub(super) session: Option<Arc<Session>>,
}

impl Call {
    /// A call from within this process.
    pub fn local(daemon: Arc<Daemon>, cancelled: CancellationToken, observer: Option<Observer>) -> Self {
        Self { daemon, cancelled, arrived: Instant::now(), observer, part_observer: None, session: None }
    }

    pub fn observing_parts(self, part_observer: Option<PartObserver>) -> Self {
        Self { part_observer, ..self }
    }

    pub(super) fn remote(session: Arc<Session>, cancelled: CancellationToken) -> Self {
        let daemon = session.daemon.clone();
        Self { session: Some(session), ..Self::local(daemon, cancelled, None) }
    }

    /// The call that the middleware has put into a request.
    pub(super) fn of(extensions: &jsonrpsee::Extensions) -> Self {
        extensions.get::<Self>().expect("every request passes the middleware").clone()
    }

    /// The connection of a call that is known to have one.
    pub(super) fn session(&self) -> &Session {
        self.session.as_ref().expect("the call came from the middleware")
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
        find: impl FnOnce(&Workspace) -> Result<CachedShape> + Send + 'static,
    ) -> Result<ShapeInfo> {
        self.blocking(|workspace| Ok(held(workspace, &find(workspace)?))).await
    }

    /// The same for a source, which is read only for as long as the client waits.
    pub(super) async fn load(&self, source: Source, is_curve: bool) -> Result<ShapeInfo> {
        self.unless_cancelled(self.workspace().loading(move |workspace, abandoned| {
            Ok(held(workspace, &workspace.load_unless(source.checked(is_curve)?, abandoned)?))
        }))
        .await
    }

    /// Loads a query's operands and does something with them.
    pub(super) async fn with_pair<T, F: Future<Output = Result<T>>>(
        &self,
        query: Query,
        work: impl FnOnce(OperandPair, Question, Option<Duration>) -> F,
    ) -> Result<T> {
        self.unless_cancelled(async {
            let purpose = Purpose::of(&query.question);
            let mut pair = self.workspace().pair(query.a.checked("a")?, query.b.checked("b")?).await?;
            if query.aligns {
                pair = self.workspace().aligned(pair, purpose).await?;
            }
            work(pair, query.question, query.timeout).await
        })
        .await
    }

    pub(super) async fn measure(mut self, query: Query, rule: Rule, token: Option<Token>) -> Result<Outcome> {
        let Some((token, sink)) = token.zip(self.session.as_ref().and_then(|session| session.sink.clone())) else {
            return self.outcome(query, rule).await;
        };
        let progress = move |value| notification(PROGRESS, &ProgressParams { token: token.clone(), value });
        let _ = sink.send(progress(WorkDone::Begin { title: "Measuring".to_owned(), cancellable: true })).await;
        let (reports, end) = (sink.clone(), progress(WorkDone::End));
        self.observer = Some(Arc::new(move |outcome| {
            let message = format!("between {} and {}", outcome.lower, outcome.upper.unwrap_or(f64::INFINITY));
            // A client that is behind misses this report, and gets a later one.
            let _ = reports.clone().try_send(progress(WorkDone::Report { message, result: Box::new(outcome.clone()) }));
        }));
        let outcome = self.outcome(query, rule).await;
        let _ = sink.send(end).await;
        outcome
    }

    async fn outcome(&self, query: Query, rule: Rule) -> Result<Outcome> {
        self.run(query, rule).await.map(|(run, report)| Outcome::new(&run, report))
    }

    /// Waits for a run's last report.
    pub(super) async fn run(&self, query: Query, rule: Rule) -> Result<(Run, Report)> {
        let start = |pair, question, timeout| self.workspace().start(pair, question, rule, timeout, self.arrived);
        self.finish(self.with_pair(query, start).await?).await
    }

    /// Waits for the last state of a list of changes.
    pub(super) async fn diff(&self, params: ChangesParams) -> Result<(DiffRun, DiffState)> {
        let (options, timeout, workspace) = (params.options(), params.timeout(), self.workspace());
        let start = async {
            let pair = workspace.pair(params.a.checked("a")?, params.b.checked("b")?).await?;
            workspace.diff(pair, options, timeout, self.arrived).await
        };
        let mut run = self.unless_cancelled(start).await?;
        loop {
            let state = run.state(self.cancelled.is_cancelled().then_some(StopCause::Cancellation))?;
            if state.status != Status::Running {
                return Ok((run, state));
            }
            self.cancelled.run_until_cancelled(run.run.changed()).await;
        }
    }

    /// Waits until each part is settled, or the work has stopped for the cause that it gives.
    pub(super) async fn diff_parts(
        &self,
        [a, b]: [Operand; 2],
        options: DiffOptions,
        timeout: Option<Duration>,
    ) -> Result<(PartsRun, Option<StopCause>)> {
        let start = self.workspace().diff_parts([a.checked("a")?, b.checked("b")?], options, timeout, self.arrived);
        let mut run = self.unless_cancelled(start).await?;
        while run.is_running() && !self.cancelled.is_cancelled() {
            self.part_observer.iter().for_each(|observer| observer(run.search.progress(), run.current()));
            self.cancelled.run_until_cancelled(run.changed()).await;
        }
        Ok((run, self.cancelled.is_cancelled().then_some(StopCause::Cancellation)))
    }

    pub(super) async fn report_on_parts(&self, params: ModelDiffParams) -> Result<(PartsRun, AssemblyReport)> {
        let (params, options) = params.split();
        let timeout = params.timeout();
        let (run, cause) = self.diff_parts([params.a, params.b], options, timeout).await?;
        let report = AssemblyReport::new(&run.search, run.status(cause).1);
        Ok((run, report))
    }

    pub(super) async fn finish(&self, mut run: Run) -> Result<(Run, Report)> {
        let mut shown = None;
        loop {
            let report = if self.cancelled.is_cancelled() { run.stop(StopCause::Cancellation)? } else { run.report()? };
            if report.status != Status::Running {
                return Ok((run, report));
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

fn held(workspace: &Workspace, cached: &CachedShape) -> ShapeInfo {
    workspace.hold(cached);
    ShapeInfo::new(cached)
}
