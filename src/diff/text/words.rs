//! The lines in order, with the sentences around them.

use super::changes;
use super::facts::Facts;
use super::line::Line;
use crate::diff::list::Changes;
use crate::digits;
use crate::distance::StopCause;

/// A report for people. Later releases may word it otherwise.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Words {
    /// How `b` was moved, if it was.
    pub placement: Option<String>,
    /// The largest first.
    pub lines: Vec<Line>,
    /// Differences that are thinner than the threshold, and why the list is coarse, if it is.
    pub remarks: Vec<String>,
    /// What is proven about all that is not listed.
    pub conclusion: String,
}

impl Words {
    pub(in crate::diff) fn new(list: &Changes, facts: &Facts) -> Self {
        let lines = changes::lines(&list.changes, facts);
        let placement = facts.motion.map(|motion| {
            let frame = if lines.is_empty() { "" } else { " Places are in the frame of A." };
            let step = facts.threshold.min(facts.step());
            format!("B is A {}.{frame}", motion.inverse().in_words(facts.shapes[0].dimension(), step))
        });
        let notes = list.notes.iter().map(|note| format!("Note: {note}."));
        let remarks = notes.chain(facts.stopped_by.map(|cause| coarseness(cause).to_owned())).collect();
        Self { placement, lines, remarks, conclusion: conclusion(list, facts) }
    }
}

fn conclusion(list: &Changes, facts: &Facts) -> String {
    let threshold = format!("{} {}", digits::number(facts.threshold, digits::ALL), facts.unit());
    let within = match facts.is_estimated {
        false => format!("is proven within {threshold}"),
        true => format!("is within {threshold}, if the estimate of the meshes' deviation holds"),
    };
    let of = facts.only.map_or("", |side| [" of A", " of B"][side as usize]);
    if list.changes.is_empty() {
        return format!(
            "Nothing {}changed: everything{of} {within}.",
            if facts.motion.is_some() { "else " } else { "" }
        );
    }
    let share = digits::percent(list.within.lower(), false, 1);
    format!("Everything else{of} ({share} of the {}) {within}.", facts.measure())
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
