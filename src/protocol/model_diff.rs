//! What became of each part of a model.

use std::collections::BTreeMap;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::change::Change;
use super::changes::{Asked, ChangeList, ChangeMetric, ChangesParams, DiffVerdict, Region, Volumes};
use super::dimension::Dimension;
use super::failure::Failure;
use super::outcome::{Alignment, OperandName, Status, StopCause};
use super::query::Align;
use super::source::Operand;
use super::words::{ModelWords, Words};
use crate::diff::{self, AssemblyReport, DiffOptions, PartReport};
use crate::json::{NonNegative, mirrored};
use crate::workspace::{self, DiffRun, DiffState, PartsRun};

parameters! {
    /// Two revisions of a model. An id names one surface, so its parts are its bodies.
    ModelDiffParams
    required {
        a: Operand,
        b: Operand,
    }
    optional {
        /// For every part. Unless given, each has about 3e-4 of its own diagonal.
        threshold: NonNegative,
        /// For the whole: `rigid` unless given. Each part's own motion is always looked for.
        align: Align,
        /// Refused: parts are compared both ways.
        only: OperandName,
        /// As for `distance/changes`. A part that came, went or moved is allowed if a box holds it in each revision.
        allow: Vec<Region>,
        /// The names of the parts that are expected to differ. `*` stands for any text, and `?` for one character.
        allow_parts: Vec<String>,
        /// As for `distance/changes`.
        pieces: bool,
        /// As for `distance/changes`.
        metric: ChangeMetric,
        /// When to stop, with the remaining parts undecided. Never unless given.
        timeout_ms: NonNegative,
    }
}

impl ModelDiffParams {
    pub fn new(params: ChangesParams, allow_parts: &[String]) -> Self {
        let ChangesParams { a, b, threshold, align, only, allow, pieces, metric, timeout_ms } = params;
        let allow_parts = (!allow_parts.is_empty()).then(|| allow_parts.to_vec());
        Self { a, b, threshold, align, only, allow, allow_parts, pieces, metric, timeout_ms }
    }

    /// The parameters that it shares with a list of changes, and the options for the parts.
    pub fn split(self) -> (ChangesParams, DiffOptions) {
        let Self { a, b, threshold, align, only, allow, allow_parts, pieces, metric, timeout_ms } = self;
        let params = ChangesParams { a, b, threshold, align, only, allow, pieces, metric, timeout_ms };
        let options = DiffOptions { allow_parts: allow_parts.unwrap_or_default(), ..params.options() };
        (params, options)
    }
}

/// What became of each part. Every triangle of both models is in exactly one entry.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ModelDiff {
    /// `unchanged` only if every part is the same, or is allowed not to be.
    pub verdict: DiffVerdict,
    pub status: Status,
    /// With the status `stopped`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopped_by: Option<StopCause>,
    /// With a part's `ids` and `align: "none"`, these ask `distance/changes` for its list.
    pub asked: Asked,
    /// The motion of the whole. Absent unless more distinct shapes are in place with it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub alignment: Option<Alignment>,
    pub parts: Vec<PartDiff>,
    pub words: ModelWords,
    /// True where an operand's deviation is an estimate: the claims are then proven only for the meshes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deviation_estimated: Option<bool>,
    /// The unit of the numbers, where both operands are sources that declare one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
}

/// One placed part that either revision has. Places are in the frame of `a`.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct PartDiff {
    /// Its name in `a`: a path through the assembly, joined by `/`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub a: Option<String>,
    /// Its name in `b`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b: Option<String>,
    pub status: PartStatus,
    /// The distance within which its status is proven, or its list is complete.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub threshold: Option<f64>,
    /// How far its centroid went after the alignment, if it has a motion of its own.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shift: Option<[f64; 3]>,
    /// With `shift`: takes it from its place in `b` back to that in `a`. It includes the alignment.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub transform: Option<Vec<Vec<f64>>>,
    /// The places in `parts` of those that it was fused into or from, or cut into or from.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub regrouped: Vec<usize>,
    /// True if `allow` or `allowParts` expects what became of it, and otherwise absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub allowed: Option<bool>,
    /// Why it is unreadable or undecided, unless the work stopped early.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// This and the following are for a part that has a list of changes, and are about it alone, after its own motion.
    /// These are the ids of its two surfaces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ids: Option<[String; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub within: Option<[f64; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub changes: Option<Vec<Change>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub dimensions: Option<Vec<Dimension>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub volume: Option<Volumes>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub scale: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub words: Option<Words>,
}

/// `same` and `moved` are proven: the two have one definition, or are within the part's threshold and differ in no
/// dimension. Which part became which is a description. Later releases may add statuses.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum PartStatus {
    Same,
    Moved,
    Changed,
    Added,
    Removed,
    Undecided,
    Unreadable,
}

mirrored! { diff:
    PartStatus { Same, Moved, Changed, Added, Removed, Undecided, Unreadable }
}

/// The parameters of `model/improved`.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ModelImproved {
    pub subscription: String,
    pub result: ModelUpdate,
}

/// A subscription's newest parts, or why there are none until the next save.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum ModelUpdate {
    Parts(Box<ModelDiff>),
    #[schemars(title = "ModelFailure")]
    Failed {
        error: Failure,
    },
}

impl ModelDiff {
    /// The lists of changes that the run has, by the places of their parts.
    pub fn lists(run: &PartsRun, asked: &Asked, with_pieces: bool) -> BTreeMap<usize, ChangeList> {
        let list = |(diff, state): &(DiffRun, DiffState)| ChangeList::new(diff, state, asked.clone(), with_pieces);
        run.lists.iter().map(|(&number, found)| (number, list(found))).collect()
    }

    /// With a `cause`, the caller has given up on the run.
    pub fn new(
        run: &PartsRun,
        cause: Option<workspace::StopCause>,
        asked: Asked,
        mut lists: BTreeMap<usize, ChangeList>,
    ) -> Self {
        let ((status, stopped_by), outlines) = (run.status(cause), &run.search.outlines);
        let report = AssemblyReport::new(&run.search, stopped_by);
        Self {
            verdict: report.verdict.into(),
            status: status.into(),
            stopped_by: stopped_by.map(StopCause::from),
            asked,
            alignment: report.motion.map(|motion| Alignment::new(motion, outlines.a.shape.bounding_box())),
            parts: (0..).zip(report.parts).map(|(number, part)| PartDiff::new(part, lists.remove(&number))).collect(),
            words: report.words.into(),
            deviation_estimated: outlines.is_estimated().then_some(true),
            unit: report.unit.map(|unit| unit.name.to_owned()),
            warnings: report.warnings,
        }
    }

    /// What asks for a part's list again, with no more work on one that was stopped.
    pub fn list_of(&self, part: &PartDiff) -> Option<ChangesParams> {
        let ([a, b], Asked { threshold, only, allow }) = (part.ids.as_ref()?, self.asked.clone());
        let timeout_ms = (self.status != Status::Converged).then_some(NonNegative::ZERO);
        Some(ChangesParams { only, allow, timeout_ms, ..ChangesParams::as_they_stand([a, b], threshold) })
    }
}

impl PartDiff {
    fn new(part: PartReport, list: Option<ChangeList>) -> Self {
        let plain = Self {
            a: part.a,
            b: part.b,
            status: part.status.into(),
            threshold: part.threshold,
            shift: part.shift,
            transform: part.motion.map(|motion| motion.transform(3)),
            regrouped: part.regrouped,
            allowed: part.is_allowed.then_some(true),
            reason: part.reason,
            ids: None,
            within: None,
            changes: None,
            dimensions: None,
            volume: None,
            scale: None,
            words: None,
        };
        let Some(ChangeList { a, b, within, changes, dimensions, volume, scale, words, .. }) = list else {
            return plain;
        };
        let (within, changes, dimensions) = (Some(within), Some(changes), Some(dimensions));
        Self { ids: Some([a, b]), within, changes, dimensions, volume, scale, words: Some(words), ..plain }
    }
}
