//! `frechetd check`: many comparisons, for CI.
//!
//! - `manifest`: what is to be checked, as it is written.
//! - `listing`, `pairs`, `passed_over`: the files in a folder, the pairs that an entry stands for, and the rest.
//! - `changes`: the checks that hold a pair to "no change but these".
//! - `finding`: how a check ended, for the terminal, for JSON and for GitHub.
//! - `files`: the JUnit and HTML reports.

mod changes;
mod files;
mod finding;
pub(super) mod listing;
mod manifest;
mod pairs;
mod passed_over;

use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::time::{Duration, Instant};

use futures_util::StreamExt;

use super::client::Client;
use super::history::History;
use super::measure::{Requirements, subject};
use super::options::Resources;
use super::parts::Found;
use super::report::{Comparison, Revisions};
use super::{Exit, operand, outputs, terminal};
use crate::distance::{Metric, Question, Subject};
use crate::protocol::{Align, Operand, Source, Verdict};
use crate::workspace::{Error, Result};
use finding::{CheckStatus, Finding};
use manifest::Manifest;
use pairs::Check;

/// The most checks whose models go into the HTML report.
const MOST_PICTURES: usize = 12;

#[derive(Debug, clap::Args)]
pub struct Args {
    /// A TOML file of [[check]] tables, each with a name, two files or folders a and b, and a max or unchanged = true
    manifest: PathBuf,
    /// Save a JUnit XML report
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    junit: Option<PathBuf>,
    /// Save a page with all results, and the models of checks that did not pass
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    html: Option<PathBuf>,
    /// Print the results as JSON
    #[arg(long, help_heading = "Output")]
    json: bool,
    #[command(flatten)]
    resources: Resources,
}

pub async fn run(args: Args) -> Result<Exit> {
    let (manifest, began) = (Manifest::read(&args.manifest)?, Instant::now());
    let folder = args.manifest.parent().unwrap_or(Path::new(""));
    let mut passed_over = Vec::new();
    let checks: Vec<_> =
        manifest.check.iter().flat_map(|entry| pairs::expand(entry, folder, &mut passed_over)).collect();
    let operands = checks.iter().flat_map(|check| &check.operands).map(|operand| ("an operand", folder.join(operand)));
    let inputs: Vec<_> = operands.chain([("the manifest", args.manifest.clone())]).collect();
    outputs::check(&[("--junit", &args.junit), ("--html", &args.html)], &inputs)?;
    let client = Client::new(None, &args.resources).await?;
    client.cancel_on_interrupt();
    let pictures = AtomicUsize::new(if args.html.is_some() { MOST_PICTURES } else { 0 });
    let runner = Runner { client: &client, folder, pictures };
    // A check's time runs from its start, so no more start than can work.
    let at_once = args.resources.threads.or(std::thread::available_parallelism().ok()).map_or(1, usize::from);
    let run = async |(number, check)| (number, runner.run(check).await);
    let mut running = futures_util::stream::iter(checks).enumerate().map(run).buffer_unordered(at_once);
    let (mut findings, mut early) = (Vec::new(), std::collections::BTreeMap::new());
    while let Some((number, finding)) = running.next().await {
        early.insert(number, finding);
        while let Some(finding) = early.remove(&findings.len()) {
            announce(&finding, args.json)?;
            findings.push(finding);
        }
    }
    let remarks = passed_over::describe(&passed_over);
    match args.json {
        true => {
            terminal::print_json(&serde_json::json!({"version": 1, "checks": findings, "passedOver": passed_over}))?
        }
        false => {
            terminal::print(format_args!("\n{}", [&remarks[..], &[finding::tally(&findings)]].concat().join("\n")))?
        }
    }
    let title = args.manifest.display().to_string();
    if let Some(path) = &args.junit {
        terminal::save(path, files::junit(&title, &findings, &remarks, began.elapsed())?.as_bytes())?;
    }
    let worst = findings.iter().map(|finding| finding.status).max();
    if let Some(path) = &args.html {
        terminal::save(path, files::html(&title, findings, &remarks).as_bytes())?;
    }
    Ok(worst.map_or(Exit::DONE, CheckStatus::exit))
}

fn announce(finding: &Finding, json: bool) -> Result<()> {
    let on_github = std::env::var_os("GITHUB_ACTIONS").is_some_and(|value| value == "true");
    let annotation = finding.annotation().filter(|_| on_github);
    if json {
        // GitHub reads annotations from both streams.
        annotation.into_iter().for_each(terminal::note);
        return Ok(());
    }
    [finding.describe()].into_iter().chain(annotation).try_for_each(terminal::print)
}

struct Runner<'a> {
    client: &'a Client,
    folder: &'a Path,
    /// How many more checks get a picture.
    pictures: AtomicUsize,
}

impl Runner<'_> {
    async fn run(&self, check: Check<'_>) -> Finding {
        let seconds = check.entry.timeout;
        let timeout = seconds.map(|seconds| Duration::try_from_secs_f64(seconds.get()).unwrap_or(Duration::MAX));
        match check.entry.unchanged {
            Some(true) => self.find_changes(check, timeout).await,
            _ => self.measure(check, timeout).await,
        }
    }

    async fn find_changes(&self, check: Check<'_>, timeout: Option<Duration>) -> Finding {
        let began = Instant::now();
        let found = async { changes::find(self.client, check.entry, self.sources(&check).await?, timeout).await }.await;
        let mut finding = Finding::of_changes(&check, self.folder, found, began.elapsed());
        if let Some(Found::List(list)) = &finding.diff
            && finding.status != CheckStatus::Within
            && self.takes_picture()
        {
            finding.revisions =
                Revisions::of_list(self.client, [finding.a.clone(), finding.b.clone()], list).await.ok();
        }
        finding
    }

    async fn measure(&self, check: Check<'_>, timeout: Option<Duration>) -> Finding {
        let (entry, began, history) = (check.entry, Instant::now(), History::begin());
        let metric = entry.metric.unwrap_or_default().into();
        let question = Question {
            metric,
            subject: subject(entry.percentile, entry.within),
            norm: entry.norm.unwrap_or_default().0,
            orientation: entry.orientation.unwrap_or_default().into(),
            // As a default it must not spoil the checks of other metrics.
            directed: entry.directed == Some(true) && metric == Metric::Hausdorff,
            ..Question::default()
        };
        let requirements = Requirements {
            max: entry.max,
            min_share: entry.min_share,
            aligns: entry.align == Some(Align::Rigid),
            timeout,
            ..Requirements::default()
        };
        let outcome = match self.sources(&check).await {
            Ok(sources) => {
                requirements.measure(self.client, sources.map(Operand::from), question, Some(&history)).await
            }
            Err(error) => Err(error),
        };
        let mut finding = Finding::new(&check, self.folder, question, outcome, began.elapsed());
        if let Some(outcome) = finding.result.clone().filter(|outcome| outcome.verdict != Some(Verdict::Yes))
            && question.subject == Subject::Distance
            && self.takes_picture()
        {
            let (names, done) = ([finding.a.clone(), finding.b.clone()], [(question, outcome, history)]);
            finding.comparison = Comparison::gather(self.client, names, &requirements, &done, false).await.ok();
        }
        finding
    }

    fn takes_picture(&self) -> bool {
        self.pictures.fetch_update(Ordering::Relaxed, Ordering::Relaxed, |left| left.checked_sub(1)).is_ok()
    }

    async fn sources(&self, check: &Check<'_>) -> Result<[Source; 2]> {
        let entry = check.entry;
        check.fault.clone().map_or(Ok(()), Err)?;
        let source = async |which: usize, scale, deviation| {
            let (folder, path) = (self.folder.to_owned(), check.operands[which].clone());
            let read = tokio::task::spawn_blocking(move || operand::stored(&folder, &path));
            let source = read.await.map_err(Error::internal)??;
            let source = Source { deflection: entry.deflection, skip_bad_faces: entry.skip_bad_faces, ..source };
            let (points, join, geographic) = (entry.points, entry.join, entry.geographic);
            let source = Source { points, join, geographic, ignore_frame: entry.ignore_frames, ..source };
            let source = Source { ignore_skipped: entry.ignore_skipped, ..source };
            let (weld, weld_tolerance, closed) = (entry.weld, entry.weld_tolerance, entry.closed);
            Ok::<_, Error>(Source { weld, weld_tolerance, closed, scale, deviation, ..source })
        };
        Ok([source(0, entry.scale_a, entry.deviation_a).await?, source(1, entry.scale_b, entry.deviation_b).await?])
    }
}
