//! How a check ended, for the terminal, for JSON and for GitHub.

use std::path::{Path, PathBuf};
use std::time::Duration;

use console::style;
use serde::Serialize;

use super::pairs::Check;
use crate::cli::report::Comparison;
use crate::cli::{Exit, digits, summary, terminal};
use crate::distance::Question;
use crate::kernel::Norm;
use crate::protocol::{Failure, NonNegative, Outcome, Verdict};
use crate::workspace::Result;

/// From the best to the worst. The worst of all checks gives the exit status.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Standing {
    Within,
    Undecided,
    Beyond,
    Error,
}

impl Standing {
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
    pub max: f64,
    pub status: Standing,
    pub seconds: f64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub result: Option<Outcome>,
    #[serde(skip_serializing_if = "Option::is_none")]
    error: Option<Failure>,
    #[serde(skip)]
    pub comparison: Option<Comparison>,
    #[serde(skip)]
    question: Question,
    /// The operand that an annotation belongs to.
    #[serde(skip)]
    file: Option<PathBuf>,
}

impl Finding {
    pub fn new(check: &Check<'_>, folder: &Path, question: Question, outcome: Result<Outcome>, time: Duration) -> Self {
        let status = match outcome.as_ref().map(|outcome| outcome.verdict) {
            Ok(Some(Verdict::Yes)) => Standing::Within,
            Ok(Some(Verdict::No)) => Standing::Beyond,
            Ok(_) => Standing::Undecided,
            Err(_) => Standing::Error,
        };
        let [a, b] = check.operands.each_ref().map(|operand| operand.display().to_string());
        Self {
            name: check.name.clone(),
            a,
            b,
            max: check.entry.max.map_or(0.0, NonNegative::get),
            status,
            seconds: time.as_secs_f64(),
            error: outcome.as_ref().err().cloned().map(Failure::from),
            result: outcome.ok(),
            comparison: None,
            question,
            file: check.operands.iter().rev().map(|operand| folder.join(operand)).find(|path| path.is_file()),
        }
    }

    /// The distance and its limit, or the error, in one line.
    pub fn headline(&self) -> String {
        let Some(outcome) = &self.result else {
            return self.error.as_ref().map(|error| terminal::plain(&error.message)).unwrap_or_default();
        };
        let directed = if self.question.directed { "directed " } else { "" };
        let norm = if self.question.norm == Norm::L2 { String::new() } else { format!(" in {}", self.question.norm) };
        let (interval, max) = (summary::interval(outcome, digits::USUAL), digits::number(self.max, digits::ALL));
        format!("{directed}{} distance{norm} {interval}; the limit is {max}", summary::title(outcome.metric))
    }

    /// Where and why a check did not pass, and any repairs: a line each.
    pub fn details(&self) -> Vec<String> {
        let Some(outcome) = &self.result else { return Vec::new() };
        let mut lines = Vec::new();
        if self.status != Standing::Within {
            lines.extend(outcome.witness.as_ref().map(|witness| {
                format!(
                    "from {} on {} to {} on {}",
                    digits::point(&witness.a),
                    self.a,
                    digits::point(&witness.b),
                    self.b
                )
            }));
            lines.extend(outcome.reason.as_ref().map(|reason| format!("reason: {reason}")));
        }
        lines.extend(outcome.warnings.iter().map(|warning| format!("warning: {warning}")));
        lines.into_iter().map(terminal::plain).collect()
    }

    pub fn describe(&self) -> String {
        let word = style(format!("{:9}", self.status.word())).bold();
        let word = match self.status {
            Standing::Within => word.green(),
            Standing::Undecided => word.yellow(),
            Standing::Beyond | Standing::Error => word.red(),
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
        let file = file.map(|file| format!("file={},", property(&file.to_string_lossy()))).unwrap_or_default();
        let title = property(&format!("{} ({})", terminal::plain(&self.name), self.status.word()));
        let message = data(&[vec![self.headline()], self.details()].concat().join("\n"));
        (self.status != Standing::Within).then(|| format!("::error {file}title={title}::{message}"))
    }
}

/// As in "5 checks: 4 within, 1 beyond".
pub fn tally(findings: &[Finding]) -> String {
    let part = |status: Standing| {
        let count = findings.iter().filter(|finding| finding.status == status).count();
        let plural = if status == Standing::Error && count > 1 { "s" } else { "" };
        (count > 0).then(|| format!("{count} {}{plural}", status.word()))
    };
    let parts = [Standing::Within, Standing::Beyond, Standing::Undecided, Standing::Error].map(part);
    let parts: Vec<String> = parts.into_iter().flatten().collect();
    format!("{} check{}: {}", findings.len(), if findings.len() == 1 { "" } else { "s" }, parts.join(", "))
}
