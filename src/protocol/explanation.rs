//! Hints on why a distance is large.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::explanation;

/// Hints for people. None of them is proven.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Explanation {
    pub causes: Vec<Cause>,
}

/// One thing that makes the distance large.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Cause {
    pub kind: CauseKind,
    /// Says which, where and how large.
    pub message: String,
}

/// `b` is mostly `a` in another place; one has a body or a void that the other lacks; or the topologies differ only by
/// an exporter's debris. Later releases may add kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum CauseKind {
    Moved,
    ExtraPart,
    Debris,
}

impl Explanation {
    pub fn new(causes: Vec<(explanation::Cause, String)>) -> Self {
        let kind = |cause| match cause {
            explanation::Cause::Moved => CauseKind::Moved,
            explanation::Cause::ExtraPart => CauseKind::ExtraPart,
            explanation::Cause::Debris => CauseKind::Debris,
        };
        Self { causes: causes.into_iter().map(|(cause, message)| Cause { kind: kind(cause), message }).collect() }
    }
}
