//! The list of changes.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::change::{Change, ChangeKind};
use super::failure::Failure;
use super::outcome::{Alignment, Status, StopCause};
use super::patches::PatchDistance;
use super::query::{Align, Query};
use super::source::Operand;
use super::words::{Facts, Words};
use crate::distance::{self, ChangeThreshold, Question, Subject};
use crate::json::NonNegative;
use crate::workspace::{Report, Run};

parameters! {
    /// Two revisions of a shape.
    ChangesParams
    required {
        a: Operand,
        b: Operand,
    }
    optional {
        /// A point is changed if it is farther than this from the other shape. About 3e-4 of the diagonal of `a` unless given.
        threshold: NonNegative,
        /// `rigid` unless given.
        align: Align,
        /// Give each change's exact outline too, as `pieces`.
        pieces: bool,
        /// `frechet` gives each change its own Fréchet distance too. Only for `distance/changes`.
        metric: ChangeMetric,
        /// When to stop with a coarser list. Never unless given, but the work on Fréchet distances ends after 10,000.
        timeout_ms: NonNegative,
    }
}

/// What is measured of each change. Its `lower` and `upper` are always those of `hausdorff`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum ChangeMetric {
    Hausdorff,
    Frechet,
}

impl ChangesParams {
    /// For two shapes that are loaded, and aligned already.
    pub fn as_they_stand(ids: [&str; 2], threshold: Option<NonNegative>) -> Self {
        let [a, b] = ids.map(|id| Operand::Id(id.to_owned()));
        Self { a, b, threshold, align: Some(Align::None), pieces: None, metric: None, timeout_ms: None }
    }

    pub fn into_query(self) -> Query {
        let subject = Subject::Changes(ChangeThreshold::new(self.threshold.map(NonNegative::get)));
        let question = Question { subject, ..Question::new(distance::Metric::Hausdorff) };
        let (aligns, timeout) = (self.align != Some(Align::None), self.timeout_ms.map(NonNegative::as_milliseconds));
        Query { a: self.a, b: self.b, question, aligns, timeout }
    }
}

/// What changed. Each point that is farther than `threshold` from the other shape lies in the box of a change whose
/// `upper` is at least its distance, however early the work stops.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ChangeList {
    /// The id of the first operand.
    pub a: String,
    /// The id of the second, after the alignment.
    pub b: String,
    pub threshold: f64,
    pub status: Status,
    /// With the status `stopped`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopped_by: Option<StopCause>,
    /// Absent where `b` is left in place.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub alignment: Option<Alignment>,
    /// A lower and an upper bound on the share of both shapes' area, or length, that is not changed.
    pub within: [f64; 2],
    /// The largest first.
    pub changes: Vec<Change>,
    pub words: Words,
    /// True where an operand's deviation is an estimate: the list is then proven only for the meshes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deviation_estimated: Option<bool>,
    /// The unit of the numbers, where both operands are sources that declare one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

/// The parameters of `changes/improved`.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ChangesImproved {
    pub subscription: String,
    pub result: ChangesUpdate,
}

/// A subscription's newest list, or why there is none until the next save.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum ChangesUpdate {
    List(Box<ChangeList>),
    #[schemars(title = "ChangesFailure")]
    Failed {
        error: Failure,
    },
}

impl ChangeList {
    /// Takes one distance for each change.
    pub fn add_frechet(&mut self, distances: Vec<PatchDistance>) {
        for line in self.words.lines.iter_mut().filter(|line| line.kind != ChangeKind::Unexamined) {
            let own = Vec::from_iter(line.changes.iter().map(|&change| &distances[change]));
            line.details += &format!("; {}", PatchDistance::in_words(&own, &line.changes));
        }
        self.changes.iter_mut().zip(distances).for_each(|(change, distance)| change.frechet = Some(distance));
    }

    /// What asks for this very list again, with no more work on one that was stopped.
    pub fn as_it_stands(&self) -> ChangesParams {
        let timeout_ms = (self.status != Status::Converged).then_some(NonNegative::ZERO);
        ChangesParams { timeout_ms, ..ChangesParams::as_they_stand([&self.a, &self.b], self.threshold.try_into().ok()) }
    }

    pub fn new(run: &Run, report: Report, with_pieces: bool) -> Self {
        let (pair, list) = (&run.pair, report.changes.expect("the run is one of changes"));
        let changes = Vec::from_iter(list.changes.iter().map(|change| Change::new(change, pair, with_pieces)));
        let facts = Facts {
            threshold: list.threshold,
            unit: pair.unit.map(|unit| unit.name),
            motion: pair.motion.map(|motion| (motion, pair.b.shape.dimension())),
            within: list.within.lower(),
            notes: &list.notes,
            stopped_by: report.stopped_by,
            is_estimated: pair.is_estimated(),
        };
        Self {
            a: pair.a.id.to_string(),
            b: pair.b.id.to_string(),
            threshold: list.threshold,
            status: report.status.into(),
            stopped_by: report.stopped_by.map(StopCause::from),
            alignment: Alignment::of(pair),
            within: [list.within.lower(), list.within.upper()],
            words: Words::new(&changes, &facts),
            changes,
            deviation_estimated: pair.is_estimated().then_some(true),
            unit: pair.unit.map(|unit| unit.name.to_owned()),
            warnings: pair.warnings.clone(),
        }
    }
}
