//! The files in two folders that no check is about. A gate that kept silent on them would seem to vouch for them.

use serde::Serialize;

use crate::cli::terminal::plain;

/// How many files a line for people names.
const MOST_NAMED: usize = 50;

#[derive(Serialize)]
pub struct PassedOver {
    pub path: String,
    pub reason: Reason,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Reason {
    Unmatched,
    Extension,
    Hidden,
}

/// A line for each reason that applies.
pub fn describe(files: &[PassedOver]) -> Vec<String> {
    let reasons = [
        (Reason::Unmatched, "in only one of two folders"),
        (Reason::Extension, "of another extension (`extensions` adds some)"),
        (Reason::Hidden, "hidden"),
    ];
    let line = |(reason, words)| {
        let paths: Vec<_> = files.iter().filter(|file| file.reason == reason).map(|file| plain(&file.path)).collect();
        let (named, rest) = paths.split_at(paths.len().min(MOST_NAMED));
        let more = if rest.is_empty() { String::new() } else { format!(", and {} more that --json lists", rest.len()) };
        (!named.is_empty()).then(|| format!("not compared, as {words}: {}{more}", named.join(", ")))
    };
    reasons.into_iter().filter_map(line).collect()
}
