//! `frechetd compare`: the distance between two files.
//!
//! - `args`: its flags.
//! - `watch`: comparing again after each save.

mod args;
mod watch;

use std::path::Path;
use std::time::Duration;

use serde::Serialize;

use super::client::Client;
use super::report::field::{self, Estimates};
use super::report::{self, Comparison, History};
use super::{Exit, options::Metrics, terminal};
use crate::distance::Question;
use crate::protocol::methods::GetCertificate;
use crate::protocol::{MapParams, Operand, Outcome, Query, Source, Verdict};
use crate::workspace::{Error, Result};
pub use args::Args;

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
    args.check_outputs()?;
    let client = Client::new(args.socket.as_deref(), &args.resources).await?;
    let sources = args.sides.sources(&args.a, &args.b)?.map(|source| client.locate(source));
    client.cancel_on_interrupt();
    if args.watch { watch::run(&args, &client, sources).await } else { once(&args, &client, sources).await }
}

/// One comparison, with all its output.
async fn once(args: &Args, client: &Client, sources: [Source; 2]) -> Result<Exit> {
    let (questions, aim, summary) = (args.questions()?, args.aim(), args.summary());
    let (mut operands, mut done) = (sources.map(Operand::from), Vec::<(Question, Outcome, History)>::new());
    for &question in &questions {
        let history = History::begin();
        let mut outcome = aim.measure(client, operands, question, args.html.as_ref().map(|_| &history)).await?;
        operands = outcome.operands();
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

async fn save_certificate(client: &Client, [a, b]: [Operand; 2], question: Question, path: &Path) -> Result<()> {
    let params = MapParams::new(Query { a, b, question, timeout: Some(Duration::ZERO) });
    let certificate =
        client.call::<GetCertificate>(params).await.map_err(|error| error.about("no certificate was saved"))?;
    let mut text = serde_json::to_vec(&certificate).map_err(Error::internal)?;
    text.push(b'\n');
    terminal::save(path, &text)
}
