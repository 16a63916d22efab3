//! `frechetd compare`: the distance between two files.
//!
//! - `args`: its flags.

mod args;

use std::path::Path;
use std::time::Duration;

use serde::Serialize;

use super::client::Client;
use super::history::History;
use super::report::field;
use super::report::{self, Comparison};
use super::{Exit, digits, options::Metrics, summary, terminal, verify, watch};
use crate::distance::{Question, Subject};
use crate::protocol::methods::{Explain, GetCertificate, GetMean};
use crate::protocol::{
    Cause, CauseKind, Estimates, ExplainParams, MapParams, MeanParams, Operand, Outcome, Query, Source, Verdict,
};
use crate::workspace::Result;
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
    let sources = args.operands.sources(&args.a, &args.b)?.map(|source| client.locate(source));
    client.cancel_on_interrupt();
    client.limit_tessellation(args.timeout);
    let once = async || once(&args, &client, sources.clone()).await;
    if args.watch { watch::run(&client, &sources, args.json, once).await } else { once().await }
}

/// One comparison, with all its output.
async fn once(args: &Args, client: &Client, sources: [Source; 2]) -> Result<Exit> {
    let (questions, mut requirements) = (args.questions()?, args.requirements());
    let summary = args.summary(sources[0].geographic == Some(true));
    let (mut operands, mut done) = (sources.map(Operand::from), Vec::<(Question, Outcome, History)>::new());
    for &question in &questions {
        let history = History::begin();
        let mut outcome =
            requirements.measure(client, operands, question, args.html.as_ref().map(|_| &history)).await?;
        operands = outcome.operands();
        match done.first() {
            Some((_, first, _)) => outcome = outcome.following(first),
            None => outcome.warnings.iter().for_each(terminal::warning),
        }
        if std::mem::take(&mut requirements.aligns) && !args.json {
            terminal::print(summary::placement(&outcome))?;
        }
        for hint in hints(client, &outcome, question, args.align).await {
            if !outcome.warnings.contains(&hint) && !done.iter().any(|(_, earlier, _)| earlier.warnings.contains(&hint))
            {
                terminal::warning(&hint);
                outcome.warnings.push(hint);
            }
        }
        if !args.json {
            terminal::print(summary.describe(&outcome, done.is_empty()))?;
        }
        done.push((question, outcome, history));
    }
    let mut printed: Vec<_> = done.iter().map(|(_, it, _)| Printed { outcome: it.clone(), estimates: None }).collect();
    let (last, fields) = (done.len() - 1, [args.field.as_deref(), args.field_b.as_deref()]);
    // A field that cannot be saved is an error, but the results are printed first.
    let saved = match fields {
        [None, None] => Ok(None),
        _ => field::save(client, questions[last], &done[last].1, fields, args.signed).await.map(Some),
    };
    printed[last].estimates = saved.clone().ok().flatten();
    if args.mean {
        let [a, b] = operands.clone();
        let params = MeanParams::new(Query { a, b, question: questions[0], aligns: false, timeout: None });
        printed[last].estimates = Some(client.call::<GetMean>(params).await?);
    }
    match args.metric {
        _ if !args.json => printed[last].estimates.iter().try_for_each(|it| {
            let [mean, rms] = [it.mean, it.rms].map(|x| digits::number(x, 3));
            let source = if args.mean { "samples" } else { "the vertices" };
            terminal::print(format_args!("    mean ≈ {mean}, RMS ≈ {rms} (estimates from {source}, not bounds)"))
        })?,
        Metrics::All => terminal::print_json(&printed)?,
        _ => terminal::print_json(&printed[0])?,
    }
    if let Some(path) = &args.html {
        let comparison = Comparison::gather(client, summary.names.clone(), &requirements, &done, true).await;
        let comparison = comparison.map_err(|error| error.about("no page was saved"))?;
        terminal::save(path, report::page(&summary.names.join(" against "), "", &[comparison], &[]).as_bytes())?;
    }
    saved?;
    if let Some(path) = &args.certificate {
        save_certificate(client, operands, questions[last], path).await?;
    }
    let unfinished =
        (args.max.or(args.min_share).is_none() && client.interrupted.is_cancelled()).then_some(Verdict::Undecided);
    Ok(Exit::of_verdicts(done.iter().filter_map(|(_, outcome, _)| outcome.verdict).chain(unfinished)))
}

/// Why the distance is large, each with what to do about it. A hint that cannot be had is no error.
async fn hints(client: &Client, outcome: &Outcome, question: Question, is_aligned: bool) -> Vec<String> {
    let [a, b] = outcome.operands();
    if outcome.verdict == Some(Verdict::Yes) || outcome.stopped_by.is_some() || question.subject != Subject::Distance {
        return Vec::new();
    }
    let found =
        client.call::<Explain>(ExplainParams::new(Query { a, b, question, aligns: false, timeout: None })).await;
    let advised = found.into_iter().flat_map(|it| it.causes).filter_map(|Cause { kind, message }| match kind {
        CauseKind::Moved if is_aligned => None,
        CauseKind::Moved => {
            Some(format!("{message}; --align undoes that, and `frechetd diff` lists what else changed"))
        }
        CauseKind::ExtraPart | CauseKind::Debris => {
            Some(format!("{message}; `frechetd diff` lists the changes one by one"))
        }
    });
    advised.collect()
}

async fn save_certificate(client: &Client, [a, b]: [Operand; 2], question: Question, path: &Path) -> Result<()> {
    let params = MapParams::new(Query { a, b, question, aligns: false, timeout: Some(Duration::ZERO) });
    verify::save(path, client.call::<GetCertificate>(params).await)
}
