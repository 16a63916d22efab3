//! Two assemblies part by part. Each list of changes is a job like any other, so only an edited part is done again.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;
use std::time::{Duration, Instant};

use tokio::task::JoinSet;

use super::pair::name_of;
use super::{DiffRun, DiffState, Error, Operand, Result, Status, StopCause, Workspace};
use crate::diff::{DiffOptions, PartRequest, PartSearch};
use crate::pair::Pair;

/// A request for the parts. Dropping it ends the work, and keeps what has been done.
pub struct PartsRun {
    pub search: PartSearch,
    /// For the parts that have changed or are undecided, by the places of their reports.
    pub lists: BTreeMap<usize, (DiffRun, DiffState)>,
    workspace: Arc<Workspace>,
    waiting: VecDeque<PartRequest>,
    running: JoinSet<Result<(DiffRun, DiffState)>>,
    /// For each task that is running, the place of its report and the part's name.
    asked: Vec<(tokio::task::Id, usize, String)>,
    timeout: Option<Duration>,
    since: Instant,
}

impl Workspace {
    /// Reads both operands at once and pairs their parts. Lists are worked on until `timeout` has passed since `since`.
    pub async fn diff_parts(
        self: &Arc<Self>,
        [a, b]: [Operand; 2],
        options: DiffOptions,
        timeout: Option<Duration>,
        since: Instant,
    ) -> Result<PartsRun> {
        let names = [name_of(&a, "a"), name_of(&b, "b")];
        let (a, b) = tokio::join!(self.resolve_assembly(a, "a"), self.resolve_assembly(b, "b"));
        let (a, b) = (a?, b?);
        let search =
            self.blocking(move |workspace| PartSearch::new([&a, &b], &names, &options, workspace.advice)).await?;
        let (lists, waiting, running, asked) = Default::default();
        let mut run = PartsRun { search, lists, workspace: self.clone(), waiting, running, asked, timeout, since };
        run.go_on();
        Ok(run)
    }

    async fn list_part(
        self: Arc<Self>,
        request: PartRequest,
        timeout: Option<Duration>,
        since: Instant,
    ) -> Result<(DiffRun, DiffState)> {
        let options = request.options.clone();
        let place = move |workspace: &Arc<Self>| {
            let Pair { a, b, unit, motion, warnings, uncompared } = request.pair()?;
            Ok(Pair { a: workspace.register(a), b: workspace.register(b), unit, motion, warnings, uncompared })
        };
        let mut run = self.diff(self.blocking(place).await?, options, timeout, since).await?;
        loop {
            let state = run.state(None)?;
            if state.status != Status::Running {
                return Ok((run, state));
            }
            run.run.changed().await;
        }
    }
}

impl PartsRun {
    pub fn is_running(&self) -> bool {
        !self.running.is_empty()
    }

    /// The name of the part that has been worked on for longest.
    pub fn current(&self) -> &str {
        self.asked.first().map_or("", |(.., name)| name)
    }

    /// With a `cause`, the caller gives up on a run that has not ended.
    pub fn status(&self, cause: Option<StopCause>) -> (Status, Option<StopCause>) {
        match self.search.stopped_by(cause.unwrap_or(StopCause::Timeout)) {
            _ if self.is_running() && cause.is_none() => (Status::Running, None),
            Some(cause) => (Status::Stopped, Some(cause)),
            None => (Status::Converged, None),
        }
    }

    /// Returns when one more list has ended.
    pub async fn changed(&mut self) {
        let mut ended = self.running.join_next_with_id().await;
        while let Some(joined) = ended {
            let (task, answer) = joined.unwrap_or_else(|error| (error.id(), Err(Error::internal(error))));
            let place = self.asked.iter().position(|(asked, ..)| *asked == task).expect("each task is listed");
            let (_, number, _) = self.asked.remove(place);
            let report = answer.as_ref().map(|(run, state)| (run.report(state), state.stopped_by));
            self.search.record(number, report.map_err(Error::clone));
            self.lists.extend(answer.ok().filter(|_| self.search.has_list(number)).map(|list| (number, list)));
            ended = self.running.try_join_next_with_id();
        }
        self.go_on();
    }

    /// A small part's list cannot keep all threads busy, so there is one at work for each.
    fn go_on(&mut self) {
        self.waiting.extend(self.search.requests());
        let has_time = self.timeout.is_none_or(|timeout| self.since.elapsed() < timeout);
        while has_time
            && self.running.len() < self.workspace.scheduler.threads()
            && let Some(request) = self.waiting.pop_front()
        {
            let (number, name) = (request.number, request.parts[1].name.clone());
            let task = self.running.spawn(self.workspace.clone().list_part(request, self.timeout, self.since));
            self.asked.push((task.id(), number, name));
        }
    }
}
