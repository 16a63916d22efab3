//! The result of a measurement.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::{Failure, Metric, Norm, Operand};
use crate::align::Motion;
use crate::distance;
use crate::json::mirrored;
use crate::mesh::BoundingBox;
use crate::workspace::{self, OperandPair, Report, Run};

/// An interval that contains the true distance, and what explains it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
#[schemars(rename = "Result")]
pub struct Outcome {
    /// The id of the first operand.
    pub a: String,
    pub b: String,
    pub metric: Metric,
    pub norm: Norm,
    pub lower: f64,
    /// Null while no finite bound is known.
    pub upper: Option<f64>,
    pub status: Status,
    /// Null while none is known.
    pub witness: Option<Witness>,
    /// Only from `distance/decide`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub verdict: Option<Verdict>,
    /// With the status `stopped`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopped_by: Option<StopCause>,
    /// A sentence for people: why the distance is infinite or large, or why the work ended.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub critical: Option<Critical>,
    /// For the Fréchet distance of surfaces.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lower_by: Option<LowerBy>,
    /// True where an operand's deviation is an estimate: the interval is then proven only for the meshes.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deviation_estimated: Option<bool>,
    /// With this, the interval holds the least distance that this many percent of the area are within.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub percentile: Option<f64>,
    /// With this, the interval holds the share of the area that is within this distance.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub within: Option<f64>,
    /// With `align: "rigid"`, unless `b` is left in place. All else is about the moved `b`, whose id is given.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub alignment: Option<Alignment>,
    /// The unit of the numbers, where both operands are sources that declare one.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub unit: Option<String>,
    /// Repairs made to operands that came as sources, converted units, and sizes that look like a wrong unit.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<String>,
    /// The kinds of content that are no part of the shapes, and in which the two files differ.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub uncompared: Vec<String>,
}

/// How `b` was moved.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Alignment {
    /// Takes `b` into the frame of `a`: three rows of four, or two of three in the plane.
    pub transform: Vec<Vec<f64>>,
    /// The opposite motion, from `a` to `b`, for people: as in "rotated 90° about x".
    pub words: String,
}

impl Alignment {
    pub(super) fn of(pair: &OperandPair) -> Option<Self> {
        pair.motion.map(|motion| Self::new(motion, pair.a.shape.bounding_box()))
    }

    /// `bounds` is the box around `a`.
    pub(super) fn new(motion: Motion, bounds: &BoundingBox) -> Self {
        let (dimension, step) = (bounds.min.len(), (1e-4 * bounds.diagonal()).max(1e-12));
        Self { transform: motion.transform(dimension), words: motion.inverse().in_words(dimension, step) }
    }
}

/// How far the work on a request has come.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Status {
    /// The gap is within either tolerance, or the question is settled.
    Converged,
    /// Better bounds will follow. Notifications only.
    Running,
    /// The work ended early. The interval still holds the distance.
    Stopped,
    /// No homeomorphism exists.
    Infinite,
}

/// Why work ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum StopCause {
    Timeout,
    Cancellation,
    /// The work would have passed the memory budget.
    Memory,
    /// More work cannot narrow the interval.
    Exhaustion,
    /// A file that the subscription follows was saved, and a new run begins.
    Change,
}

/// Whether the distance is at most epsilon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Yes,
    No,
    Undecided,
}

mirrored! { workspace:
    Status { Converged, Running, Stopped, Infinite }
    StopCause { Timeout, Cancellation, Memory, Exhaustion, Change }
    Verdict { Yes, No, Undecided }
}

/// Where the distance is decided: a point of each operand, between `lower` and `upper` apart.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Witness {
    pub a: Vec<f64>,
    pub b: Vec<f64>,
}

/// The critical value that the weak Fréchet distance equals, and the triangles that define it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Critical {
    #[serde(rename = "type")]
    pub kind: CriticalType,
    pub triangles_of_a: Vec<u32>,
    pub triangles_of_b: Vec<u32>,
}

/// Alt and Buchin's types: a link opens (1), or what is covered last is a vertex (2a), inside an edge (2b), inside a
/// triangle (2c), or a whole segment or area (2d).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
pub enum CriticalType {
    #[serde(rename = "1")]
    Link,
    #[serde(rename = "2a")]
    Vertex,
    #[serde(rename = "2b")]
    Edge,
    #[serde(rename = "2c")]
    Interior,
    #[serde(rename = "2d")]
    Parallel,
}

/// What proves `lower`. Later releases may add kinds.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(tag = "kind", rename_all = "kebab-case")]
pub enum LowerBy {
    /// The weak Fréchet distance is at least as large.
    #[schemars(title = "LowerByWeakFrechet")]
    WeakFrechet,
    /// No matching of the boundary loops is closer. `near` is on the loop that has no close partner.
    #[schemars(title = "LowerByBoundary")]
    Boundary { near: Vec<f64> },
    /// The persistence diagrams of the distance to `point` are as far apart.
    #[schemars(title = "LowerByProbe")]
    Probe { point: Vec<f64> },
    /// No one-to-one matching of the parts is closer. `near` is on the part that has no close partner.
    #[schemars(title = "LowerByParts")]
    Parts { near: Vec<f64> },
    /// The surfaces are closed and wind differently round `point`, so some point must pass through it.
    #[schemars(title = "LowerByWinding")]
    Winding { point: Vec<f64> },
    /// No path on the other operand follows the one through these `vertices` more closely.
    #[schemars(title = "LowerByPath")]
    Path { on: OperandName, vertices: Vec<u32> },
    /// No path on the other operand follows more closely the one along which a plane cuts `on`. These `points` trace it.
    #[schemars(title = "LowerBySection")]
    Section { on: OperandName, points: Vec<Vec<f64>> },
}

/// One of the two operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
#[schemars(rename = "Side")]
pub enum OperandName {
    A,
    B,
}

/// The parameters of `bounds/improved`.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Improved {
    pub subscription: String,
    pub result: Update,
}

/// A subscription's newest bounds, or why there are none until the next save.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(untagged)]
pub enum Update {
    Bounds(Box<Outcome>),
    #[schemars(title = "UpdateFailure")]
    Failed {
        error: Failure,
    },
}

parameters! {
    /// A subscription to end. It may also be given by position, as `[subscription]`.
    UnsubscribeParams
    required {
        subscription: String,
    }
    optional {}
}

impl Outcome {
    /// The operands by id, so that later calls are about the same version of the files.
    pub fn operands(&self) -> [Operand; 2] {
        [&self.a, &self.b].map(|id| Operand::Id(id.clone()))
    }

    /// This result for operands by id, with what an earlier one said of their sources.
    pub fn following(self, first: &Self) -> Self {
        Self {
            alignment: first.alignment.clone(),
            unit: first.unit.clone(),
            warnings: first.warnings.clone(),
            uncompared: first.uncompared.clone(),
            ..self
        }
    }

    pub fn new(run: &Run, Report { bounds, status, stopped_by, verdict, .. }: Report) -> Self {
        Self {
            a: run.pair.a.id.to_string(),
            b: run.pair.b.id.to_string(),
            metric: run.question.metric.into(),
            norm: Norm(run.question.norm),
            lower: bounds.interval.lower(),
            upper: Some(bounds.interval.upper()).filter(|upper| upper.is_finite()),
            status: status.into(),
            witness: bounds.witness.map(|witness| Witness { a: witness.a, b: witness.b }),
            verdict: verdict.map(Verdict::from),
            stopped_by: stopped_by.map(StopCause::from),
            reason: bounds.reason,
            critical: bounds.critical.map(Critical::from),
            lower_by: bounds.lower_by.map(LowerBy::from),
            deviation_estimated: run.pair.is_estimated().then_some(true),
            percentile: run.question.subject.percent(),
            within: run.question.subject.threshold(),
            alignment: Alignment::of(&run.pair),
            unit: run.pair.unit.map(|unit| unit.name.to_owned()),
            warnings: run.pair.warnings.clone(),
            uncompared: run.pair.uncompared.iter().map(|&what| what.into()).collect(),
        }
    }
}

impl From<distance::Critical> for Critical {
    fn from(critical: distance::Critical) -> Self {
        let kind = match critical.kind {
            distance::CriticalType::Link => CriticalType::Link,
            distance::CriticalType::Vertex => CriticalType::Vertex,
            distance::CriticalType::Edge => CriticalType::Edge,
            distance::CriticalType::Interior => CriticalType::Interior,
            distance::CriticalType::Parallel => CriticalType::Parallel,
        };
        Self { kind, triangles_of_a: critical.triangles_of_a, triangles_of_b: critical.triangles_of_b }
    }
}

impl From<distance::LowerBy> for LowerBy {
    fn from(proof: distance::LowerBy) -> Self {
        let name = |on_b: bool| if on_b { OperandName::B } else { OperandName::A };
        match proof {
            distance::LowerBy::WeakFrechet => Self::WeakFrechet,
            distance::LowerBy::Boundary { near } => Self::Boundary { near },
            distance::LowerBy::Probe { point } => Self::Probe { point },
            distance::LowerBy::Parts { near } => Self::Parts { near },
            distance::LowerBy::Winding { point } => Self::Winding { point },
            distance::LowerBy::Path { on_b, vertices } => Self::Path { on: name(on_b), vertices },
            distance::LowerBy::Section { on_b, points } => Self::Section { on: name(on_b), points },
        }
    }
}
