//! Stale exports: namesakes in two formats that differ by more than their facets.

use std::time::Duration;

use serde::Serialize;

use crate::cli::client::Client;
use crate::cli::revision::names;
use crate::cli::search::Search;
use crate::protocol::methods::{GetChanges, LoadSurface};
use crate::protocol::{Change, ChangeKind, ChangeList, Failure, Line, NonNegative, Source};
use crate::workspace::Result;

/// Nobody asked for this work, so it must not hold up the review.
const USUAL_TIME: Duration = Duration::from_secs(20);
const MOST_LINES: usize = 3;
/// A change of no dimension that is within this many default thresholds is taken for facets.
const FACET_THRESHOLDS: f64 = 4.0;
/// Millimetres in a millimetre, a centimetre, an inch and a metre.
const UNITS: [f64; 4] = [1.0, 10.0, 25.4, 1000.0];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(super) enum StaleExports {
    /// Say where the two disagree
    #[default]
    Note,
    /// Also exit with 2, unless they are found to agree
    Error,
    /// Do not compare them
    Skip,
}

/// Two namesakes that were not found to agree.
#[derive(Serialize)]
pub(super) struct Disagreement {
    a: String,
    b: String,
    status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    result: Option<ChangeList>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<Failure>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
enum Status {
    Stale,
    Undecided,
    Error,
}

impl Disagreement {
    pub async fn find(
        client: &Client,
        search: &Search,
        paths: [&str; 2],
        sources: [Result<Source>; 2],
    ) -> Option<Self> {
        let files = sources.each_ref().map(|source| Some(source.as_ref().ok()?.path.as_ref()?.display().to_string()));
        let [a, b] = paths.map(names::shown);
        let list = match compare(client, search, sources).await {
            Ok(list) => list,
            Err(mut error) => {
                // A working or temporary file's path means nothing to those who read the review.
                for (file, name) in files.iter().zip([&a, &b]).filter_map(|(file, name)| Some((file.as_ref()?, name))) {
                    error.message = error.message.replace(file, name);
                }
                return Some(Self { a, b, status: Status::Error, result: None, error: Some(error.into()) });
            }
        };
        let status = if edits(&list).next().is_some() {
            Status::Stale
        } else {
            list.changes.iter().any(|change| change.kind == ChangeKind::Unexamined).then_some(Status::Undecided)?
        };
        Some(Self { a, b, status, result: Some(list), error: None })
    }

    /// `quote` writes users' text.
    pub fn in_words(&self, quote: &dyn Fn(&str) -> String) -> String {
        let (a, b) = (quote(&self.a), quote(&self.b));
        match (&self.result, &self.error) {
            (Some(list), _) if self.status == Status::Stale => {
                let told =
                    edits(list).take(MOST_LINES).map(|it| format!("{} {} ({})", it.label, it.amount, it.details));
                let more = edits(list).count().saturating_sub(MOST_LINES);
                let lines = Vec::from_iter(told.chain((more > 0).then(|| format!("and {more} more")))).join("; ");
                format!("Note: {a} and {b} disagree, so one may be stale. From the first to the second: {lines}.")
            }
            (_, Some(error)) => format!("Note: {b} could not be compared with {a}: {}", quote(&error.message)),
            _ => format!("Note: the comparison of {b} with {a} stopped before it was known whether they agree."),
        }
    }
}

fn edits(list: &ChangeList) -> impl Iterator<Item = &Line> {
    // On a free-form surface, facets are not known for what they are. Those elsewhere show how coarse the export is.
    let facets = list.changes.iter().filter(|change| change.kind == ChangeKind::Facets).map(|change| change.upper);
    let least = list.asked.threshold.map_or(FACET_THRESHOLDS * list.threshold, |_| 0.0);
    let least = facets.fold(least, f64::max);
    let is_edit = move |change: &Change| change.lower > least || change.holes.is_some() || change.parts.is_some();
    list.words.lines.iter().filter(move |line| match line.kind {
        ChangeKind::Facets | ChangeKind::Debris | ChangeKind::Unexamined => false,
        _ => !line.dimensions.is_empty() || line.changes.iter().any(|&change| is_edit(&list.changes[change])),
    })
}

/// An export is often placed for printing, and in another unit than it declares. Neither makes it stale.
async fn compare(client: &Client, search: &Search, [a, b]: [Result<Source>; 2]) -> Result<ChangeList> {
    let [a, b] = [a?, b?].map(|source| Source { ignore_frame: Some(true), ignore_skipped: Some(true), ..source });
    let (of_a, of_b) = tokio::try_join!(client.call::<LoadSurface>(a.clone()), client.call::<LoadSurface>(b.clone()))?;
    let ratio = (of_a.area / of_b.area).sqrt();
    let factor = UNITS.into_iter().flat_map(|it| [it, 1.0 / it]).find(|it| (0.7..1.4).contains(&(ratio / it)));
    let scale = factor.filter(|&it| it != 1.0 || of_a.unit != of_b.unit).and_then(|it| NonNegative::try_from(it).ok());
    let timeout = search.timeout.or(Some(USUAL_TIME));
    let search = Search { threshold: search.threshold, timeout, ..Search::default() };
    client.call::<GetChanges>(search.params([a.into(), Source { scale, ..b }.into()])).await
}
