//! How a check ended, for the terminal, for JSON and for GitHub.

use std::path::{Path, PathBuf};
use std::time::Duration;

use console::style;
use serde::Serialize;

use super::changes;
use super::pairs::Check;
use crate::cli::parts::Found;
use crate::cli::report::{Comparison, Revisions};
use crate::cli::{Exit, digits, summary, terminal};
use crate::distance::Question;
use crate::protocol::{DiffVerdict, Failure, NonNegative, Outcome, Verdict};
use crate::workspace::Result;

/// From the best to the worst. The worst of all checks gives the exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum CheckStatus {
    Within,
    Undecided,
    Beyond,
    Error,
}

impl CheckStatus {
    pub fn word(self) -> &'static str {
        ["within", "undecided", "beyond", "error"][self as usize]
    }

    pub fn exit(self) -> Exit {
        [Exit::DONE, Exit::UNDECIDED, Exit::BEYOND, Exit::ERROR][self as usize]
    }
}

#[derive(Serialize)]
pub struct Finding {
    pub name: String,
    pub a: String,
    pub b: String,
    /// The distance that the check is about: `max`, or `within`. A check for changes has none.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub max: Option<f64>,
    #[serde(rename = "minShare", skip_serializing_if = "Option::is_none")]
    min_share: Option<f64>,
    pub status: CheckStatus,
    pub seconds: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<Outcome>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub diff: Option<Found>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<Failure>,
    #[serde(skip)]
    pub comparison: Option<Comparison>,
    #[serde(skip)]
    pub revisions: Option<Revisions>,
    #[serde(skip)]
    question: Question,
    /// The operand that an annotation belongs to.
    #[serde(skip)]
    file: Option<PathBuf>,
}

impl Finding {
    pub fn new(check: &Check<'_>, folder: &Path, question: Question, outcome: Result<Outcome>, time: Duration) -> Self {
        let status = match outcome.as_ref().map(|outcome| outcome.verdict) {
            Ok(Some(Verdict::Yes)) if outcome.as_ref().is_ok_and(|it| it.uncompared.is_empty()) => CheckStatus::Within,
            Ok(Some(Verdict::No)) => CheckStatus::Beyond,
            Ok(_) => CheckStatus::Undecided,
            Err(_) => CheckStatus::Error,
        };
        Self {
            max: check.entry.max.or(check.entry.within).map(NonNegative::get),
            min_share: check.entry.within.and(check.entry.min_share).map(NonNegative::get),
            error: outcome.as_ref().err().cloned().map(Failure::from),
            result: outcome.ok(),
            question,
            ..Self::bare(check, folder, status, time)
        }
    }

    pub fn of_changes(check: &Check<'_>, folder: &Path, found: Result<Found>, time: Duration) -> Self {
        let status = match found.as_ref().map(changes::verdict) {
            Ok(DiffVerdict::Unchanged) => CheckStatus::Within,
            Ok(DiffVerdict::Changed) => CheckStatus::Beyond,
            Ok(DiffVerdict::Undecided) => CheckStatus::Undecided,
            Err(_) => CheckStatus::Error,
        };
        let error = found.as_ref().err().cloned().map(Failure::from);
        Self { error, diff: found.ok(), ..Self::bare(check, folder, status, time) }
    }

    fn bare(check: &Check<'_>, folder: &Path, status: CheckStatus, time: Duration) -> Self {
        let [a, b] = check.operands.each_ref().map(|operand| operand.display().to_string());
        Self {
            name: check.name.clone(),
            a,
            b,
            max: None,
            min_share: None,
            status,
            seconds: time.as_secs_f64(),
            error: None,
            result: None,
            diff: None,
            comparison: None,
            revisions: None,
            question: Question::default(),
            file: check.operands.iter().rev().map(|operand| folder.join(operand)).find(|path| path.is_file()),
        }
    }

    /// The distance and its limit, the verdict on the changes, or the error, in one line.
    pub fn headline(&self) -> String {
        if let Some(found) = &self.diff {
            return changes::headline(found).to_owned();
        }
        let Some(outcome) = &self.result else {
            return self.error.as_ref().map(|error| terminal::plain(&error.message)).unwrap_or_default();
        };
        let (label, interval) =
            (summary::label(outcome, self.question.directed), summary::interval(outcome, digits::USUAL));
        let in_percent = |share: f64| format!("{}%", digits::number(100.0 * share, 12));
        let limit = self.min_share.map_or_else(|| digits::number(self.max.unwrap_or(0.0), digits::ALL), in_percent);
        let unit = if outcome.unit.is_none() && self.min_share.is_none() { " file units" } else { "" };
        format!("{label} {interval}; the limit is {limit}{unit}")
    }

    /// Where and why a check did not pass, and any repairs: a line each.
    pub fn details(&self) -> Vec<String> {
        if let Some(found) = &self.diff {
            return changes::details(found).into_iter().map(terminal::plain).collect();
        }
        let Some(outcome) = &self.result else { return Vec::new() };
        let mut lines = Vec::from_iter(outcome.alignment.as_ref().map(|_| summary::placement(outcome)));
        if self.status != CheckStatus::Within {
            lines.extend(outcome.witness.as_ref().map(|witness| {
                let [from, to] = digits::witness(&witness.a, &witness.b);
                format!("from {from} on {} to {to} on {}", self.a, self.b)
            }));
            lines.extend(outcome.reason.as_ref().map(|reason| format!("reason: {reason}")));
        }
        lines.extend(outcome.warnings.iter().map(|warning| format!("warning: {warning}")));
        lines.into_iter().map(terminal::plain).collect()
    }

    pub fn describe(&self) -> String {
        let word = style(format!("{:9}", self.status.word())).bold();
        let word = match self.status {
            CheckStatus::Within => word.green(),
            CheckStatus::Undecided => word.yellow(),
            CheckStatus::Beyond | CheckStatus::Error => word.red(),
        };
        let first = format!("{word} {}: {}", style(terminal::plain(&self.name)).bold(), self.headline());
        [vec![first], self.details()].concat().join("\n          ")
    }

    /// The workflow command that marks the file in GitHub Actions, unless the check passed.
    pub fn annotation(&self) -> Option<String> {
        let data = |text: &str| text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A");
        let property = |text: &str| data(text).replace(':', "%3A").replace(',', "%2C");
        let top = std::env::var_os("GITHUB_WORKSPACE").map_or_else(|| ".".into(), PathBuf::from).canonicalize().ok();
        let from_top = |file: &PathBuf| Some(file.canonicalize().ok()?.strip_prefix(top.as_ref()?).ok()?.to_owned());
        let file = self.file.as_ref().map(|file| from_top(file).unwrap_or_else(|| file.clone()));
        // GitHub knows a file by git's name for it, which has forward slashes on Windows too.
        let file = file.map(|file| file.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/"));
        let file = file.map(|file| format!("file={},", property(&file))).unwrap_or_default();
        let title = property(&format!("{} ({})", terminal::plain(&self.name), self.status.word()));
        let message = data(&[vec![self.headline()], self.details()].concat().join("\n"));
        (self.status != CheckStatus::Within).then(|| format!("::error {file}title={title}::{message}"))
    }
}

/// As in "5 checks: 4 within, 1 beyond".
pub fn tally(findings: &[Finding]) -> String {
    let part = |status: CheckStatus| {
        let count = findings.iter().filter(|finding| finding.status == status).count();
        let plural = if status == CheckStatus::Error && count > 1 { "s" } else { "" };
        (count > 0).then(|| format!("{count} {}{plural}", status.word()))
    };
    let parts = [CheckStatus::Within, CheckStatus::Beyond, CheckStatus::Undecided, CheckStatus::Error].map(part);
    let parts: Vec<String> = parts.into_iter().flatten().collect();
    format!("{} check{}: {}", findings.len(), if findings.len() == 1 { "" } else { "s" }, parts.join(", "))
}
