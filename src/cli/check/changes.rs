//! The checks that hold a pair to "no change but these".

use std::time::Duration;

use super::manifest::Entry;
use crate::cli::client::Client;
use crate::cli::listing;
use crate::cli::parts::Found;
use crate::cli::search::Search;
use crate::protocol::{Align, DiffVerdict, Source};
use crate::workspace::Result;

pub async fn find(client: &Client, entry: &Entry, sources: [Source; 2], timeout: Option<Duration>) -> Result<Found> {
    let search = Search {
        threshold: entry.threshold,
        no_align: entry.align != Some(Align::Rigid),
        only: entry.only,
        allow: entry.allow.clone().unwrap_or_default(),
        parts: entry.parts == Some(true),
        allow_part: entry.allow_parts.clone().unwrap_or_default(),
        timeout,
        ..Search::default()
    };
    Found::new(client, &search, sources, false).await
}

pub fn verdict(found: &Found) -> DiffVerdict {
    match found {
        Found::List(list) => list.verdict,
        Found::Parts(parts) => parts.verdict,
    }
}

pub fn headline(found: &Found) -> &'static str {
    let has_lines = match found {
        Found::List(list) => !list.words.lines.is_empty(),
        Found::Parts(parts) => !parts.words.lines.is_empty(),
    };
    match verdict(found) {
        DiffVerdict::Unchanged if has_lines => "changed only as allowed",
        DiffVerdict::Unchanged => "unchanged",
        DiffVerdict::Changed => "changed",
        DiffVerdict::Undecided => "not proven to be unchanged",
    }
}

/// What `diff` prints, with its warnings.
pub fn details(found: &Found) -> Vec<String> {
    // The line that fails a check must not be cut off behind those that are allowed.
    let all = |has_allowed: bool| (has_allowed && verdict(found) != DiffVerdict::Unchanged).then_some(true);
    let (lines, warnings) = match found {
        Found::List(list) => (listing::lines(list, all(list.asked.allow.is_some())), &list.warnings),
        Found::Parts(parts) => {
            let has_allowed = parts.parts.iter().any(|part| part.allowed.is_some());
            (listing::part_lines(&parts.words, all(has_allowed)), &parts.warnings)
        }
    };
    let lines = lines.iter().map(|line| console::strip_ansi_codes(line).into_owned());
    lines.chain(warnings.iter().map(|warning| format!("warning: {warning}"))).collect()
}
