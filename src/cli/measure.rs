//! Measuring one distance as the commands do: to a tolerance, or against a limit.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::client::Client;
use super::history::History;
use super::progress::ProgressLine;
use crate::distance::{Metric, Question, Subject};
use crate::protocol::methods::{Compute, Decide};
use crate::protocol::{ComputeParams, DecideParams, NonNegative, Operand, Outcome, Query, Token, Verdict};
use crate::server::Observer;
use crate::workspace::Result;

/// After a Fréchet distance has been found beyond its limit, this much more time goes into saying by how much.
const SIZING_TIME: Duration = Duration::from_secs(2);

/// When a measurement is finished.
#[derive(Default)]
pub struct Requirements {
    pub max: Option<NonNegative>,
    /// The limit of a share, in place of `max`.
    pub min_share: Option<NonNegative>,
    /// Whether `b` is first aligned with `a`.
    pub aligns: bool,
    pub tolerance: Option<NonNegative>,
    pub relative_tolerance: Option<NonNegative>,
    pub timeout: Option<Duration>,
    pub shows_progress: bool,
}

/// What is measured, for the flags or the manifest's keys of these names.
pub fn subject(percentile: Option<NonNegative>, within: Option<NonNegative>) -> Subject {
    let share = within.map(|within| Subject::share(within.get()));
    share.or(percentile.map(|percent| Subject::percentile(percent.get()))).unwrap_or_default()
}

impl Requirements {
    /// `history` notes each interval on the way, and the last.
    pub async fn measure(
        &self,
        client: &Client,
        operands: [Operand; 2],
        question: Question,
        history: Option<&History>,
    ) -> Result<Outcome> {
        let outcome = self.run(client, operands, question, history).await?;
        history.inspect(|history| history.note(&outcome));
        Ok(outcome)
    }

    async fn run(
        &self,
        client: &Client,
        [a, b]: [Operand; 2],
        question: Question,
        history: Option<&History>,
    ) -> Result<Outcome> {
        let progress = self.shows_progress.then(|| ProgressLine::start(question.metric.into(), self.timeout)).flatten();
        let observers: Vec<_> =
            progress.iter().map(ProgressLine::observer).chain(history.map(History::observer)).collect();
        let work_done_token = (!observers.is_empty()).then_some(Token::Number(0));
        let observer: Observer = Arc::new(move |outcome| observers.iter().for_each(|observer| observer(outcome)));
        // Whoever names a tolerance means it, so it is not overruled by a default share.
        let relative_tolerance = self.relative_tolerance.or(self.tolerance.map(|_| NonNegative::ZERO));
        let number = |number: Option<f64>| number.and_then(|number| NonNegative::try_from(number).ok());
        let percentile = number(question.subject.percent());
        let within = number(question.subject.threshold());
        // A share is at least a limit just where the percentile of that limit is at most the share's distance.
        let limit = self.min_share.zip(within).map(|(share, within)| (number(Some(100.0 * share.get())), within));
        let limit = limit.or(self.max.map(|max| (percentile, max)));
        let compute = async |query| {
            let (tolerance, work_done_token) = (self.tolerance, work_done_token.clone());
            let params = ComputeParams {
                tolerance,
                relative_tolerance,
                percentile,
                within,
                work_done_token,
                ..ComputeParams::new(query)
            };
            client.call_observed::<Compute>(params, Some(observer.clone())).await
        };
        let decide = async |query, (percentile, epsilon)| {
            let params = DecideParams {
                percentile,
                work_done_token: work_done_token.clone(),
                ..DecideParams::new(query, epsilon)
            };
            client.call_observed::<Decide>(params, Some(observer.clone())).await
        };

        let (query, started) = (Query { a, b, question, aligns: self.aligns, timeout: self.timeout }, Instant::now());
        let Some(limit) = limit else { return compute(query).await };
        let decided = decide(query, limit).await?;
        // A verdict needs only a wide interval, but people also want the size of the difference and its place.
        let left = self.timeout.map(|timeout| timeout.saturating_sub(started.elapsed()));
        let timeout = match (question.metric, decided.verdict) {
            (_, Some(Verdict::Undecided)) if within.is_none() => return Ok(decided),
            (Metric::Frechet, _) if self.tolerance.or(self.relative_tolerance).is_some() => left,
            (Metric::Frechet, Some(Verdict::Yes)) => return Ok(decided),
            (Metric::Frechet, _) => Some(left.unwrap_or(SIZING_TIME).min(SIZING_TIME)),
            _ => left,
        };
        let [a, b] = decided.operands();
        let sized = compute(Query { a, b, question, aligns: false, timeout }).await?;
        let status = if sized.stopped_by.is_some() { decided.status } else { sized.status };
        Ok(Outcome { status, stopped_by: None, verdict: decided.verdict, ..sized.following(&decided) })
    }
}
