//! `frechetd compare`: the distance between two files.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant};

use clap::ValueEnum;

use super::client::Client;
use super::options::{self, Reading, Resources};
use super::progress::Progress;
use super::summary::Summary;
use super::{Exit, digits, terminal};
use crate::distance::{Metric, Orientation, Question, Strategy};
use crate::kernel::Norm;
use crate::protocol::methods::{Compute, Decide, GetCertificate};
use crate::protocol::{
    ComputeParams, DecideParams, MapParams, NonNegative, Operand, Outcome, Query, Source, Token, Verdict,
};
use crate::server::Observer;
use crate::workspace::{Error, Result};

/// After a Fréchet distance has been found beyond its limit, this much more time goes into saying by how much.
const SIZING_TIME: Duration = Duration::from_secs(2);

#[derive(Clone, Debug, clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// A mesh or curve file, or - for standard input
    pub a: PathBuf,
    /// The file to compare it with
    pub b: PathBuf,
    /// Which distance
    #[arg(long, value_enum, default_value = "weak-frechet")]
    pub metric: Metrics,
    /// l2, l1, linf, or l3, l4, …
    #[arg(long, default_value = "l2")]
    pub norm: Norm,
    /// Decide whether the distance is at most this, and say so in the exit status
    #[arg(long, value_name = "EPS", value_parser = options::length)]
    pub max: Option<NonNegative>,
    /// The gap between the bounds that is narrow enough; 0 for the last digit [default: 1e-6 of the diagonal]
    #[arg(long, value_name = "T", value_parser = options::length)]
    pub tolerance: Option<NonNegative>,
    /// The same as a share of the upper bound [default: 0.01 for frechet unless --tolerance is given, else 0]
    #[arg(long, value_name = "SHARE", value_parser = options::length)]
    pub relative_tolerance: Option<NonNegative>,
    /// Stop each metric after this long, with the bounds so far [default: 10 for frechet, else never]
    #[arg(long, value_name = "SECONDS", value_parser = options::seconds)]
    pub timeout: Option<Duration>,
    /// Hausdorff from A to B only
    #[arg(long)]
    pub directed: bool,
    /// Whether Fréchet maps may mirror a part
    #[arg(long, value_enum, default_value = "preserve")]
    pub orientation: Orientations,
    /// How Fréchet maps are found
    #[arg(long, value_enum, default_value = "search")]
    pub strategy: Strategies,
    /// Print the result as JSON: an object, or an array for all metrics
    #[arg(long, help_heading = "Output")]
    pub json: bool,
    /// Save the map that proves the upper bound on the Fréchet distance, for `frechetd verify`
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub certificate: Option<PathBuf>,
    /// Multiply the coordinates of A, whatever unit it declares
    #[arg(long, value_name = "FACTOR", value_parser = options::factor, help_heading = "Reading")]
    pub scale_a: Option<NonNegative>,
    /// The same for B
    #[arg(long, value_name = "FACTOR", value_parser = options::factor, help_heading = "Reading")]
    pub scale_b: Option<NonNegative>,
    #[command(flatten)]
    pub reading: Reading,
    #[command(flatten)]
    pub resources: Resources,
    /// Have the daemon at this socket do the work, with its caches
    #[arg(long, value_name = "PATH", conflicts_with_all = ["threads", "memory", "store"], help_heading = "Resources")]
    pub socket: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Metrics {
    /// How far a point of one can be from the other
    Hausdorff,
    /// As Hausdorff, with partners that vary continuously
    WeakFrechet,
    /// The least that a one-to-one deformation must move some point
    Frechet,
    /// All three
    All,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Orientations {
    Preserve,
    Any,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Strategies {
    Search,
    Enumerate,
}

pub async fn run(args: Args) -> Result<Exit> {
    let questions = args.questions()?;
    let client = Client::new(args.socket.as_deref(), &args.resources).await?;
    let mut operands = args.sources()?.map(|source| Operand::from(client.locate(source)));
    client.cancel_on_interrupt();
    let (summary, mut outcomes) = (args.summary(), Vec::<Outcome>::new());
    for &question in &questions {
        let mut outcome = args.measure(&client, operands, question, None).await?;
        operands = ids_of(&outcome);
        match outcomes.first() {
            Some(first) => (outcome.unit, outcome.warnings) = (first.unit.clone(), first.warnings.clone()),
            None => outcome.warnings.iter().for_each(terminal::warning),
        }
        if !args.json {
            terminal::print(summary.describe(&outcome))?;
        }
        outcomes.push(outcome);
    }
    match args.metric {
        _ if !args.json => {}
        Metrics::All => terminal::print_json(&outcomes)?,
        _ => terminal::print_json(&outcomes[0])?,
    }
    if let Some((path, &question)) = args.certificate.as_deref().zip(questions.last()) {
        save_certificate(&client, operands, question, path).await?;
    }
    let unfinished = (args.max.is_none() && client.interrupted.is_cancelled()).then_some(Verdict::Undecided);
    Ok(Exit::of_verdicts(outcomes.iter().filter_map(|outcome| outcome.verdict).chain(unfinished)))
}

/// Later calls name the operands by id, so that all of them are about the same version of the files.
pub fn ids_of(outcome: &Outcome) -> [Operand; 2] {
    [&outcome.a, &outcome.b].map(|id| Operand::Id(id.clone()))
}

impl Args {
    /// From the least distance to the greatest, so that each starts from the lower bound of the one before.
    pub fn questions(&self) -> Result<Vec<Question>> {
        let metrics = match self.metric {
            Metrics::Hausdorff => &[Metric::Hausdorff][..],
            Metrics::WeakFrechet => &[Metric::WeakFrechet],
            Metrics::Frechet => &[Metric::Frechet],
            Metrics::All => &[Metric::Hausdorff, Metric::WeakFrechet, Metric::Frechet],
        };
        let enumerate = self.strategy == Strategies::Enumerate;
        let needs = [
            (self.directed, "--directed", Metric::Hausdorff, "hausdorff"),
            (enumerate, "--strategy", Metric::Frechet, "frechet"),
            (self.certificate.is_some(), "--certificate", Metric::Frechet, "frechet"),
        ];
        if let Some((_, flag, _, name)) = needs.iter().find(|(given, _, metric, _)| *given && !metrics.contains(metric))
        {
            return Err(Error::invalid(format!("{flag} needs --metric {name} or --metric all")));
        }
        let question = |&metric: &Metric| Question {
            metric,
            norm: self.norm,
            orientation: if self.orientation == Orientations::Any { Orientation::Any } else { Orientation::Preserve },
            directed: self.directed && metric == Metric::Hausdorff,
            strategy: if enumerate && metric == Metric::Frechet { Strategy::Enumerate } else { Strategy::Search },
        };
        Ok(metrics.iter().map(question).collect())
    }

    pub fn sources(&self) -> Result<[Source; 2]> {
        if self.a == Path::new("-") && self.b == self.a {
            return Err(Error::invalid("only one of the two operands can come from standard input"));
        }
        let source = |operand, scale| Ok::<_, Error>(Source { scale, ..self.reading.source(operand)? });
        Ok([source(&self.a, self.scale_a)?, source(&self.b, self.scale_b)?])
    }

    pub fn summary(&self) -> Summary {
        Summary {
            names: [&self.a, &self.b].map(|operand| options::name_of(operand)),
            directed: self.directed,
            max: self.max.map(NonNegative::get),
            digits: if self.tolerance.or(self.relative_tolerance).is_some() { digits::ALL } else { digits::USUAL },
        }
    }

    /// Measures one distance, with a progress bar. `history` sees each interval on the way.
    pub async fn measure(
        &self,
        client: &Client,
        [a, b]: [Operand; 2],
        question: Question,
        history: Option<Observer>,
    ) -> Result<Outcome> {
        let progress = Progress::start(question.metric.into(), self.timeout);
        let observers: Vec<_> = progress.iter().map(Progress::observer).chain(history).collect();
        let work_done_token = (!observers.is_empty()).then_some(Token::Number(0));
        let observer: Observer = Arc::new(move |outcome| observers.iter().for_each(|observer| observer(outcome)));
        // Whoever names a tolerance means it, so it is not overruled by a default share.
        let relative_tolerance = self.relative_tolerance.or(self.tolerance.map(|_| NonNegative::ZERO));
        let compute = async |query| {
            let (tolerance, work_done_token) = (self.tolerance, work_done_token.clone());
            let params = ComputeParams { tolerance, relative_tolerance, work_done_token, ..ComputeParams::new(query) };
            client.call_observed::<Compute>(params, Some(observer.clone())).await
        };
        let decide = async |query, epsilon| {
            let params = DecideParams { work_done_token: work_done_token.clone(), ..DecideParams::new(query, epsilon) };
            client.call_observed::<Decide>(params, Some(observer.clone())).await
        };

        let (query, started) = (Query { a, b, question, timeout: self.timeout }, Instant::now());
        let Some(epsilon) = self.max else { return compute(query).await };
        let decided = decide(query, epsilon).await?;
        // A verdict needs only a wide interval, but people also want the size of the difference and its place.
        let left = self.timeout.map(|timeout| timeout.saturating_sub(started.elapsed()));
        let timeout = match (question.metric, decided.verdict) {
            (_, Some(Verdict::Undecided)) => return Ok(decided),
            (Metric::Frechet, _) if self.tolerance.or(self.relative_tolerance).is_some() => left,
            (Metric::Frechet, Some(Verdict::Yes)) => return Ok(decided),
            (Metric::Frechet, _) => Some(left.unwrap_or(SIZING_TIME).min(SIZING_TIME)),
            _ => left,
        };
        let [a, b] = ids_of(&decided);
        let sized = compute(Query { a, b, question, timeout }).await?;
        let status = if sized.stopped_by.is_some() { decided.status } else { sized.status };
        Ok(Outcome {
            status,
            stopped_by: None,
            verdict: decided.verdict,
            unit: decided.unit,
            warnings: decided.warnings,
            ..sized
        })
    }
}

async fn save_certificate(client: &Client, [a, b]: [Operand; 2], question: Question, path: &Path) -> Result<()> {
    let params = MapParams::new(Query { a, b, question, timeout: Some(Duration::ZERO) });
    let certificate =
        client.call::<GetCertificate>(params).await.map_err(|error| error.about("no certificate was saved"))?;
    let mut text = serde_json::to_vec(&certificate).map_err(Error::internal)?;
    text.push(b'\n');
    terminal::save(path, &text)
}
