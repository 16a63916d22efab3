//! What can be subscribed to: bounds, the list of changes, and the parts of two models.

use std::sync::Arc;
use std::time::{Duration, Instant};

use serde::Serialize;
use serde_json::value::{RawValue, to_raw_value};

use crate::align::Purpose;
use crate::diff::{self, Changes, DiffOptions};
use crate::distance::Question;
use crate::kernel::Interval;
use crate::mesh::Shape;
use crate::pair::Pair;
use crate::protocol::methods::{
    CHANGES_IMPROVED, IMPROVED, MODEL_IMPROVED, Method, Subscribe, SubscribeChanges, SubscribeModel,
};
use crate::protocol::{
    self, Asked, ChangeList, ChangeMetric, ChangesParams, ComputeParams, ModelDiff, ModelDiffParams, Outcome, Query,
    Update,
};
use crate::workspace::{DiffRun, Error, Operand, PartsRun, Result, Rule, Run, Status, StopCause, Workspace};

/// A method that subscribes.
pub(super) trait Topic: Method {
    const NOTIFICATION: &'static str;
    /// Whether operands that are no files are loaded as shapes at once, which loses their parts.
    const LOADS_SHAPES: bool = true;
    /// The parameters without the operands.
    type Request: Send + Sync;
    type Feed: Feed;

    fn request(params: Self::Params) -> Result<([protocol::Operand; 2], Self::Request)>;

    /// Refuses at once what no run on these shapes could answer.
    fn check(request: &Self::Request, a: &Shape, b: &Shape) -> Result<()>;

    /// Reads the operands, and begins a run.
    fn start(
        workspace: &Arc<Workspace>,
        operands: [Operand; 2],
        request: &Self::Request,
    ) -> impl Future<Output = Result<Self::Feed>> + Send;
}

/// The notifications of one run.
pub(super) trait Feed: Send {
    /// With a `cause`, the run is given up.
    fn next(&mut self, cause: Option<StopCause>) -> Result<Next>;

    /// Returns when there may be news.
    fn changed(&mut self) -> impl Future<Output = ()> + Send;
}

pub(super) struct Next {
    /// `None` if there is no news.
    pub update: Option<Box<RawValue>>,
    pub is_last: bool,
}

fn raw(update: &impl Serialize) -> Box<RawValue> {
    to_raw_value(update).expect("updates hold no paths")
}

/// The result for a run that could not be made. It is the same for every topic.
pub(super) fn failure(error: Error) -> Box<RawValue> {
    raw(&Update::Failed { error: error.into() })
}

pub(super) struct BoundsRequest {
    question: Question,
    aligns: bool,
    rule: Rule,
    timeout: Option<Duration>,
}

pub(super) struct BoundsFeed {
    run: Run,
    shown: Option<Interval>,
}

impl Topic for Subscribe {
    const NOTIFICATION: &'static str = IMPROVED;
    type Request = BoundsRequest;
    type Feed = BoundsFeed;

    fn request(params: ComputeParams) -> Result<([protocol::Operand; 2], BoundsRequest)> {
        let rule = params.rule()?;
        let Query { a, b, question, aligns, timeout } = params.into_query();
        Ok(([a, b], BoundsRequest { question, aligns, rule, timeout }))
    }

    fn check(request: &BoundsRequest, a: &Shape, b: &Shape) -> Result<()> {
        Ok(request.question.check(a, b)?)
    }

    async fn start(workspace: &Arc<Workspace>, [a, b]: [Operand; 2], request: &BoundsRequest) -> Result<BoundsFeed> {
        let since = Instant::now();
        let mut pair = workspace.pair(a, b).await?;
        if request.aligns {
            pair = workspace.aligned(pair, Purpose::of(&request.question)).await?;
        }
        let run = workspace.start(pair, request.question, request.rule, request.timeout, since).await?;
        Ok(BoundsFeed { run, shown: None })
    }
}

impl Feed for BoundsFeed {
    fn next(&mut self, cause: Option<StopCause>) -> Result<Next> {
        let report = match cause {
            Some(cause) => self.run.stop(cause)?,
            None => self.run.report()?,
        };
        let is_last = report.status != Status::Running;
        let is_news = self.shown.replace(report.bounds.interval) != Some(report.bounds.interval);
        Ok(Next { update: (is_last || is_news).then(|| raw(&Outcome::new(&self.run, report))), is_last })
    }

    async fn changed(&mut self) {
        self.run.changed().await;
    }
}

#[derive(Clone)]
pub(super) struct ChangesRequest {
    options: DiffOptions,
    asked: Asked,
    with_pieces: bool,
    timeout: Option<Duration>,
}

pub(super) struct ChangesFeed {
    run: DiffRun,
    request: ChangesRequest,
    shown: Option<Arc<Changes>>,
}

impl Topic for SubscribeChanges {
    const NOTIFICATION: &'static str = CHANGES_IMPROVED;
    type Request = ChangesRequest;
    type Feed = ChangesFeed;

    fn request(params: ChangesParams) -> Result<([protocol::Operand; 2], ChangesRequest)> {
        if params.metric == Some(ChangeMetric::Frechet) {
            return Err(Error::invalid(
                "metric: a subscription has no Fréchet distances; ask distance/changes for them",
            ));
        }
        let (options, asked, timeout) = (params.options(), params.asked(), params.timeout());
        Ok(([params.a, params.b], ChangesRequest { options, asked, with_pieces: params.pieces == Some(true), timeout }))
    }

    fn check(request: &ChangesRequest, a: &Shape, b: &Shape) -> Result<()> {
        Ok(diff::Query::new(&Pair::bare(a, b), &request.options).map(drop)?)
    }

    async fn start(workspace: &Arc<Workspace>, [a, b]: [Operand; 2], request: &ChangesRequest) -> Result<ChangesFeed> {
        let since = Instant::now();
        let run = workspace.diff(workspace.pair(a, b).await?, request.options.clone(), request.timeout, since).await?;
        Ok(ChangesFeed { run, request: request.clone(), shown: None })
    }
}

impl Feed for ChangesFeed {
    fn next(&mut self, cause: Option<StopCause>) -> Result<Next> {
        let state = self.run.state(cause)?;
        let is_last = state.status != Status::Running;
        let is_news = self.shown.replace(state.list.clone()).is_none_or(|shown| shown != state.list);
        let list = || ChangeList::new(&self.run, &state, self.request.asked.clone(), self.request.with_pieces);
        Ok(Next { update: (is_last || is_news).then(|| raw(&list())), is_last })
    }

    async fn changed(&mut self) {
        self.run.run.changed().await;
    }
}

pub(super) struct ModelFeed {
    run: PartsRun,
    request: ChangesRequest,
}

impl Topic for SubscribeModel {
    const NOTIFICATION: &'static str = MODEL_IMPROVED;
    const LOADS_SHAPES: bool = false;
    type Request = ChangesRequest;
    type Feed = ModelFeed;

    fn request(params: ModelDiffParams) -> Result<([protocol::Operand; 2], ChangesRequest)> {
        let (params, options) = params.split();
        let (operands, request) = SubscribeChanges::request(params)?;
        Ok((operands, ChangesRequest { options, ..request }))
    }

    fn check(request: &ChangesRequest, a: &Shape, b: &Shape) -> Result<()> {
        SubscribeChanges::check(request, a, b)
    }

    async fn start(workspace: &Arc<Workspace>, operands: [Operand; 2], request: &ChangesRequest) -> Result<ModelFeed> {
        let run = workspace.diff_parts(operands, request.options.clone(), request.timeout, Instant::now()).await?;
        Ok(ModelFeed { run, request: request.clone() })
    }
}

impl Feed for ModelFeed {
    fn next(&mut self, cause: Option<StopCause>) -> Result<Next> {
        let lists = ModelDiff::lists(&self.run, &self.request.asked, self.request.with_pieces);
        let update = raw(&ModelDiff::new(&self.run, cause, self.request.asked.clone(), lists));
        Ok(Next { update: Some(update), is_last: cause.is_some() || !self.run.is_running() })
    }

    async fn changed(&mut self) {
        self.run.changed().await;
    }
}
