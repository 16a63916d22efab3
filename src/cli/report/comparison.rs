//! What a page shows of one pair, and how it is gathered.

use std::time::Duration;

use serde::Serialize;

use crate::cli::client::Client;
use crate::cli::history::{History, Moment};
use crate::cli::measure::Requirements;
use crate::distance::{Metric, Question, Strategy};
use crate::protocol::methods::GetPicture;
use crate::protocol::{MapParams, NonNegative, Outcome, Picture, Query};
use crate::workspace::Result;

/// How long a metric that only the page shows may take, unless there is a timeout.
const EXTRA_TIME: Duration = Duration::from_secs(10);

#[derive(Serialize)]
pub struct Comparison {
    names: [String; 2],
    max: Option<NonNegative>,
    directed: bool,
    measurements: Vec<Measurement>,
}

#[derive(Serialize)]
struct Measurement {
    metric: crate::protocol::Metric,
    result: Option<Outcome>,
    /// Why there is no result.
    error: Option<String>,
    history: Vec<Moment>,
    picture: Option<Picture>,
}

impl Comparison {
    /// Adds the pictures to what has been measured, which is not nothing. `complete` also measures the other metrics.
    pub async fn gather(
        client: &Client,
        names: [String; 2],
        requirements: &Requirements,
        done: &[(Question, Outcome, History)],
        complete: bool,
    ) -> Result<Self> {
        let (asked, first, _) = &done[0];
        let (mut measurements, [a, b]) = (Vec::new(), first.operands());
        for metric in [Metric::Hausdorff, Metric::WeakFrechet, Metric::Frechet] {
            let query = |question, timeout| Query { a: a.clone(), b: b.clone(), question, aligns: false, timeout };
            let (question, outcome, history) = match done.iter().find(|(question, ..)| question.metric == metric) {
                Some((question, outcome, history)) => (*question, Ok(outcome.clone()), history.clone()),
                None if complete => {
                    let question = Question { metric, directed: false, strategy: Strategy::Search, ..*asked };
                    let (history, timeout) = (History::begin(), requirements.timeout.or(Some(EXTRA_TIME)));
                    let requirements = Requirements {
                        timeout,
                        shows_progress: requirements.shows_progress,
                        ..Requirements::default()
                    };
                    (question, requirements.measure(client, first.operands(), question, Some(&history)).await, history)
                }
                None => continue,
            };
            let picture = match outcome {
                Ok(_) => Some(client.call::<GetPicture>(MapParams::new(query(question, Some(Duration::ZERO)))).await?),
                Err(_) => None,
            };
            let error = outcome.as_ref().err().map(|error| error.message.clone());
            let result =
                outcome.ok().map(|it| Outcome { unit: first.unit.clone(), warnings: first.warnings.clone(), ..it });
            let history = history.moments();
            measurements.push(Measurement { metric: metric.into(), result, error, history, picture });
        }
        Ok(Self { names, max: requirements.max, directed: asked.directed, measurements })
    }
}
