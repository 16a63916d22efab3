//! The list of changes in words, the same for the terminal, the page and every client.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::change::{Change, ChangeKind};
use super::digits;
use super::lines::{Group, groups};
use crate::distance::Motion;
use crate::workspace::StopCause;

/// The list for people. Later releases may word it otherwise.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Words {
    /// How `b` was moved, if it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub placement: Option<String>,
    /// The largest first.
    pub lines: Vec<Line>,
    /// Differences that are thinner than the threshold, and why the list is coarse, if it is.
    pub remarks: Vec<String>,
    /// What is proven about all that is not listed.
    pub conclusion: String,
}

/// One or more changes that a person reads as one, such as the letters of an engraving.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Line {
    pub kind: ChangeKind,
    /// As in "0.2 deep" or "by (0, 10, 0)".
    pub amount: String,
    /// What it is, how large, and where.
    pub details: String,
    /// The places of its changes in the list, the largest first.
    pub changes: Vec<usize>,
    /// The least corner of the box around them.
    pub min: Vec<f64>,
    pub max: Vec<f64>,
    /// For a body that has moved, the lines of its own changes.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lines: Vec<Line>,
}

/// What a list says beside its changes.
pub(super) struct Facts<'a> {
    pub threshold: f64,
    pub unit: Option<&'a str>,
    pub motion: Option<(Motion, usize)>,
    /// At most the share that has not changed.
    pub within: f64,
    pub notes: &'a [String],
    pub stopped_by: Option<StopCause>,
    pub is_estimated: bool,
}

impl Words {
    pub(super) fn new(changes: &[Change], facts: &Facts) -> Self {
        let placement = facts.motion.map(|(motion, dimension)| {
            let frame = if changes.is_empty() { "" } else { " Places are in the frame of A." };
            format!("B is A {}.{frame}", motion.inverse().in_words(dimension, facts.threshold))
        });
        let notes = facts.notes.iter().map(|note| format!("Note: {note}."));
        let remarks = notes.chain(facts.stopped_by.map(|cause| coarseness(cause).to_owned())).collect();
        Self { placement, lines: lines(changes, facts.threshold), remarks, conclusion: conclusion(changes, facts) }
    }
}

fn lines(changes: &[Change], threshold: f64) -> Vec<Line> {
    let line = |group: Group| {
        let ([min, max], first) = (group.corners(), group.first());
        Line {
            kind: first.kind,
            amount: group.amount(),
            details: group.details(),
            changes: group.changes.iter().chain(&group.beside).map(|&(number, _)| number).collect(),
            min,
            max,
            lines: first.body.as_ref().map_or_else(Vec::new, |body| lines(&body.changes, threshold)),
        }
    };
    groups(changes, threshold).into_iter().map(line).collect()
}

fn conclusion(changes: &[Change], facts: &Facts) -> String {
    let threshold = format!("{} {}", digits::number(facts.threshold, digits::ALL), facts.unit.unwrap_or("file units"));
    let within = match facts.is_estimated {
        false => format!("is proven within {threshold}"),
        true => format!("is within {threshold}, if the estimate of the meshes' deviation holds"),
    };
    let Some(change) = changes.first() else {
        return format!("Nothing {}changed: everything {within}.", if facts.motion.is_some() { "else " } else { "" });
    };
    let measure = change.area.map(|_| "area").or(change.length.map(|_| "length")).unwrap_or("points");
    format!("Everything else ({} of the {measure}) {within}.", digits::percent(facts.within, false, 1))
}

fn coarseness(cause: StopCause) -> &'static str {
    match cause {
        StopCause::Timeout => "Time ran out, so the list is coarse; a longer timeout refines it.",
        StopCause::Memory => "Memory ran out, so the list is coarse; a larger threshold needs less.",
        StopCause::Exhaustion => {
            "Some faces are the threshold apart, as nearly as can be told; another threshold settles them."
        }
        StopCause::Cancellation | StopCause::Change => "The work was interrupted, so the list is coarse.",
    }
}
