//! A change's own Fréchet distance.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::outcome::{Outcome, Status, StopCause};
use crate::digits;

/// An interval that contains the Fréchet distance of the two patches around a change.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct PatchDistance {
    pub lower: f64,
    /// Null while no finite bound is known.
    pub upper: Option<f64>,
    pub status: Status,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub stopped_by: Option<StopCause>,
    /// A sentence for people: why the distance is infinite or has no upper bound.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub reason: Option<String>,
    /// The id of the first operand's patch, for any other method, such as `distance/certificate`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub a: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b: Option<String>,
    /// The places in the list of the other changes that lie on the patches.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub others: Vec<usize>,
}

impl PatchDistance {
    /// Before any patch is cut. `lower` is the change's, which holds for all patches around it.
    pub fn unmeasured(lower: f64, stopped_by: StopCause) -> Self {
        let (status, stopped_by) = (Status::Stopped, Some(stopped_by));
        Self { lower, upper: None, status, stopped_by, reason: None, a: None, b: None, others: Vec::new() }
    }

    pub fn of_lone_patch(lower: f64, others: Vec<usize>) -> Self {
        let reason = Some("only one of the surfaces has anything here".to_owned());
        Self { lower, upper: None, status: Status::Infinite, stopped_by: None, reason, a: None, b: None, others }
    }

    pub fn measured(outcome: Outcome, others: Vec<usize>) -> Self {
        let Outcome { lower, upper, status, stopped_by, reason, a, b, .. } = outcome;
        Self { lower, upper, status, stopped_by, reason, a: Some(a), b: Some(b), others }
    }

    /// The largest of some distances, as in "≈ 10". `own` are the changes that they belong to.
    pub(super) fn in_words(distances: &[&Self], own: &[usize]) -> String {
        let lower = distances.iter().map(|it| it.lower).fold(0.0, f64::max);
        let amount = match distances.iter().try_fold(0.0, |upper: f64, it| Some(upper.max(it.upper?))) {
            _ if distances.iter().any(|it| it.status == Status::Infinite) => "infinite".to_owned(),
            None => format!("at least {}", digits::bound(lower, false, 3)),
            Some(upper) if upper - lower <= 0.011 * upper => format!("≈ {}", digits::simplest(lower, upper, 3)),
            Some(upper) => digits::interval(lower, upper, 3).join(" to "),
        };
        let is_shared = distances.iter().flat_map(|it| &it.others).any(|other| !own.contains(other));
        format!("Fréchet distance {amount}{}", if is_shared { " with its neighbours" } else { "" })
    }
}
