//! The list of changes.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::change::{Change, ChangeKind};
use super::dimension::Dimension;
use super::failure::Failure;
use super::outcome::{Alignment, OperandName, Status, StopCause};
use super::patches::PatchDistance;
use super::query::Align;
use super::source::Operand;
use super::words::Words;
use crate::diff::{self, DiffOptions, Side};
use crate::json::{NonNegative, mirrored};
use crate::mesh::BoundingBox;
use crate::workspace::{DiffRun, DiffState};

parameters! {
    /// A box with sides along the axes, in the frame of `a`.
    Region
    required {
        min: Vec<f64>,
        max: Vec<f64>,
    }
    optional {}
}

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
        /// Only this operand's points can be changed, as when a scan is held against its model.
        only: OperandName,
        /// Where changes are expected. Those are listed as `allowed`, and do not count for the `verdict`.
        allow: Vec<Region>,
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
        Self {
            a,
            b,
            threshold,
            align: Some(Align::None),
            only: None,
            allow: None,
            pieces: None,
            metric: None,
            timeout_ms: None,
        }
    }

    pub fn options(&self) -> DiffOptions {
        let as_box = |Region { min, max }: Region| BoundingBox { min, max };
        DiffOptions {
            threshold: self.threshold.map(NonNegative::get),
            align: self.align != Some(Align::None),
            only: self.only.map(|name| if name == OperandName::A { Side::A } else { Side::B }),
            allow: self.allow.iter().flatten().cloned().map(as_box).collect(),
            allow_parts: Vec::new(),
        }
    }

    pub fn timeout(&self) -> Option<std::time::Duration> {
        self.timeout_ms.map(NonNegative::as_milliseconds)
    }

    pub fn asked(&self) -> Asked {
        Asked { threshold: self.threshold, only: self.only, allow: self.allow.clone() }
    }
}

/// What changed. Each point that is farther than `threshold` from the other shape lies in the box of a change whose
/// `upper` is at least its distance, however early the work stops.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ChangeList {
    /// The id of the first operand.
    pub a: String,
    /// The id of the second, after the alignment.
    pub b: String,
    pub verdict: DiffVerdict,
    pub threshold: f64,
    /// The parameters that the list depends on beside its operands, as they were given.
    pub asked: Asked,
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
    /// The largest edit first. Without a threshold, also those that move no point beyond the default one.
    pub dimensions: Vec<Dimension>,
    /// Where both are solids.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub volume: Option<Volumes>,
    /// The factor, where `b` is `a` scaled and nothing else.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scale: Option<f64>,
    /// True where two paths pass through the same places in another order, and otherwise absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reordered: Option<bool>,
    /// A point that differs by less than the threshold, and by more than rounding and facets explain.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub subthreshold: Option<Subthreshold>,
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

/// The farthest such point that was found. It is no bound.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Subthreshold {
    /// About how far it is from the other operand.
    pub distance: f64,
    pub at: Vec<f64>,
}

/// What each operand's triangles enclose.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Volumes {
    pub a: f64,
    pub b: f64,
}

/// `unchanged` proves that no point has changed outside the allowed boxes. `undecided` is for work that stopped first,
/// and for files that differ only in content that is not compared.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum DiffVerdict {
    Unchanged,
    Changed,
    Undecided,
}

mirrored! { diff:
    DiffVerdict { Unchanged, Changed, Undecided }
}

parameters! {
    /// With the ids of a list and `align: "none"`, these ask for the same list again.
    Asked
    required {}
    optional {
        threshold: NonNegative,
        only: OperandName,
        allow: Vec<Region>,
    }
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
        for line in
            self.words.lines.iter_mut().filter(|line| line.kind != ChangeKind::Unexamined && !line.changes.is_empty())
        {
            let own = Vec::from_iter(line.changes.iter().map(|&change| &distances[change]));
            line.details += &format!("; {}", PatchDistance::in_words(&own, &line.changes));
        }
        self.changes.iter_mut().zip(distances).for_each(|(change, distance)| change.frechet = Some(distance));
    }

    /// What asks for this very list again, with no more work on one that was stopped.
    pub fn as_it_stands(&self) -> ChangesParams {
        let timeout_ms = (self.status != Status::Converged).then_some(NonNegative::ZERO);
        let Asked { threshold, only, allow } = self.asked.clone();
        ChangesParams { only, allow, timeout_ms, ..ChangesParams::as_they_stand([&self.a, &self.b], threshold) }
    }

    pub fn new(run: &DiffRun, state: &DiffState, asked: Asked, with_pieces: bool) -> Self {
        let (pair, report) = (&run.run.pair, run.report(state));
        let list = &report.list;
        Self {
            a: pair.a.id.to_string(),
            b: pair.b.id.to_string(),
            verdict: report.verdict.into(),
            threshold: list.threshold,
            asked,
            status: state.status.into(),
            stopped_by: state.stopped_by.map(StopCause::from),
            alignment: Alignment::of(pair),
            within: [list.within.lower(), list.within.upper()],
            changes: list.changes.iter().map(|change| Change::new(change, pair, with_pieces)).collect(),
            dimensions: report.dimensions.iter().map(|dimension| Dimension::new(dimension, list)).collect(),
            volume: list.volume.map(|[a, b]| Volumes { a, b }),
            scale: list.scale,
            reordered: list.is_reordered.then_some(true),
            subthreshold: list.subthreshold.clone().map(|it| Subthreshold { distance: it.distance, at: it.at }),
            words: report.words.into(),
            deviation_estimated: pair.is_estimated().then_some(true),
            unit: report.unit.map(|unit| unit.name.to_owned()),
            warnings: report.warnings,
        }
    }
}
