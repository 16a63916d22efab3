//! `frechetd compare`: the distance between two files.

use std::path::{Path, PathBuf};
use std::time::Duration;

use clap::ValueEnum;
use serde::Serialize;

use super::client::Client;
use super::measure::Aim;
use super::options::{self, Reading, Resources};
use super::report::field::{self, Estimates};
use super::report::{self, Comparison, History};
use super::summary::Summary;
use super::{Exit, digits, terminal, watch};
use crate::distance::{Metric, Orientation, Question, Strategy};
use crate::kernel::Norm;
use crate::protocol::methods::GetCertificate;
use crate::protocol::{MapParams, NonNegative, Operand, Outcome, Query, Source, Verdict};
use crate::workspace::{Error, Result};

#[derive(Clone, Debug, clap::Args)]
#[command(allow_negative_numbers = true)]
pub struct Args {
    /// A mesh or curve file, REVISION:PATH in git, or - for standard input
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
    /// Save a page that shows both operands in colour, with all three distances; it works offline
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub html: Option<PathBuf>,
    /// Save A with each vertex's distance and colour, and estimate the mean and the RMS
    #[arg(long, value_name = "FILE.ply", help_heading = "Output")]
    pub field: Option<PathBuf>,
    /// The same for B
    #[arg(long, value_name = "FILE.ply", help_heading = "Output")]
    pub field_b: Option<PathBuf>,
    /// Compare again after each save, until Ctrl-C
    #[arg(long, conflicts_with = "socket", help_heading = "Output")]
    pub watch: bool,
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

/// A result as `--json` prints it.
#[derive(Serialize)]
struct Printed {
    #[serde(flatten)]
    outcome: Outcome,
    #[serde(skip_serializing_if = "Option::is_none")]
    estimates: Option<Estimates>,
}

pub async fn run(args: Args) -> Result<Exit> {
    args.questions()?;
    let client = Client::new(args.socket.as_deref(), &args.resources).await?;
    let sources = args.sources()?.map(|source| client.locate(source));
    client.cancel_on_interrupt();
    if args.watch { watch::run(&args, &client, sources).await } else { once(&args, &client, sources).await }
}

/// One comparison, with all its output.
pub async fn once(args: &Args, client: &Client, sources: [Source; 2]) -> Result<Exit> {
    let (questions, aim, summary) = (args.questions()?, args.aim(), args.summary());
    let (mut operands, mut done) = (sources.map(Operand::from), Vec::<(Question, Outcome, History)>::new());
    for &question in &questions {
        let history = History::begin();
        let mut outcome = aim.measure(client, operands, question, args.html.as_ref().map(|_| &history)).await?;
        operands = ids_of(&outcome);
        match done.first() {
            Some((_, first, _)) => (outcome.unit, outcome.warnings) = (first.unit.clone(), first.warnings.clone()),
            None => outcome.warnings.iter().for_each(terminal::warning),
        }
        if !args.json {
            terminal::print(summary.describe(&outcome))?;
        }
        done.push((question, outcome, history));
    }
    let mut printed: Vec<_> = done.iter().map(|(_, it, _)| Printed { outcome: it.clone(), estimates: None }).collect();
    let (last, fields) = (done.len() - 1, [args.field.as_deref(), args.field_b.as_deref()]);
    // A field that cannot be saved is an error, but the results are printed first.
    let saved = match fields {
        [None, None] => Ok(None),
        _ => field::save(client, questions[last], &done[last].1, fields).await.map(Some),
    };
    printed[last].estimates = saved.clone().ok().flatten();
    match args.metric {
        _ if !args.json => {
            printed[last].estimates.iter().try_for_each(|it| terminal::print(format_args!("    {it}")))?
        }
        Metrics::All => terminal::print_json(&printed)?,
        _ => terminal::print_json(&printed[0])?,
    }
    if let Some(path) = &args.html {
        let comparison = Comparison::gather(client, summary.names.clone(), &aim, &done, true).await;
        let comparison = comparison.map_err(|error| error.about("no page was saved"))?;
        terminal::save(path, report::page(&summary.names.join(" against "), "", &[comparison]).as_bytes())?;
    }
    saved?;
    if let Some(path) = &args.certificate {
        save_certificate(client, operands, questions[last], path).await?;
    }
    let unfinished = (args.max.is_none() && client.interrupted.is_cancelled()).then_some(Verdict::Undecided);
    Ok(Exit::of_verdicts(done.iter().filter_map(|(_, outcome, _)| outcome.verdict).chain(unfinished)))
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

    fn aim(&self) -> Aim {
        let Self { max, tolerance, relative_tolerance, timeout, .. } = *self;
        Aim { max, tolerance, relative_tolerance, timeout, shows_progress: true }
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
