//! The list of changes in words, the same for the terminal, the page and every client.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::change::ChangeKind;
use crate::diff;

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
    /// The first word: a feature such as `hole`, or else the kind.
    pub label: String,
    /// As in "Ø5 → Ø5.2", "0.2 deep" or "by (0, 10, 0)".
    pub amount: String,
    /// What it is, how large, and where.
    pub details: String,
    /// The places of its changes in the list, the largest first.
    pub changes: Vec<usize>,
    /// The places of its dimensions in the list's. A line that has some may have no change.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub dimensions: Vec<usize>,
    /// The least corner of the box around them.
    pub min: Vec<f64>,
    pub max: Vec<f64>,
    /// For a body that has moved, the lines of its own changes.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lines: Vec<Line>,
}

/// The parts for people. Later releases may word them otherwise.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct ModelWords {
    /// How `b` was moved as a whole, if it was.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub placement: Option<String>,
    /// The parts that are not the same, those that changed first.
    pub lines: Vec<PartLine>,
    /// What else differs, such as a colour or a name, and why parts are undecided. They may hold users' text.
    pub remarks: Vec<String>,
    /// What is proven about all that is not listed.
    pub conclusion: String,
}

/// One or more parts that a person reads as one edit, such as two screws that are gone.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct PartLine {
    /// The first word: the status, or `fused` or `split`.
    pub label: String,
    /// The part's name, or several. It is users' text.
    pub name: String,
    /// As in "by (0, 0, 4)" or "2 of 12". It may hold names too.
    pub details: String,
    /// The places of its entries in `parts`.
    pub parts: Vec<usize>,
    /// The lines of the first part's own changes, unless the details tell them.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub lines: Vec<Line>,
}

impl From<diff::AssemblyWords> for ModelWords {
    fn from(diff::AssemblyWords { placement, lines, remarks, conclusion }: diff::AssemblyWords) -> Self {
        let line = |diff::PartLine { label, name, details, parts, lines }| PartLine {
            label,
            name,
            details,
            parts,
            lines: lines.into_iter().map(Line::from).collect(),
        };
        Self { placement, lines: lines.into_iter().map(line).collect(), remarks, conclusion }
    }
}

impl From<diff::Words> for Words {
    fn from(diff::Words { placement, lines, remarks, conclusion }: diff::Words) -> Self {
        Self { placement, lines: lines.into_iter().map(Line::from).collect(), remarks, conclusion }
    }
}

impl From<diff::Line> for Line {
    fn from(line: diff::Line) -> Self {
        let diff::Line { kind, label, amount, details, changes, dimensions, bounding_box, lines } = line;
        let (min, max, lines) = (bounding_box.min, bounding_box.max, lines.into_iter().map(Self::from).collect());
        Self { kind: kind.into(), label, amount, details, changes, dimensions, min, max, lines }
    }
}
