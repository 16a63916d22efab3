//! When a request stops asking for work.

use std::time::Duration;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Pair;
use crate::distance::{Bounds, Goal, Metric, Question};
use crate::kernel::Interval;
use crate::mesh::Shape;

/// The time that work gets when it need not end by itself and the caller names none.
pub(super) const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// What a request waits for.
#[derive(Clone, Copy, Debug)]
pub enum Rule {
    /// A gap within either tolerance.
    Converge { tolerance: Option<f64>, relative: Option<f64> },
    /// Whether the distance is at most `epsilon`.
    Decide { epsilon: f64 },
    /// Half of the gap that is known now.
    Refine,
}

/// Whether the distance is at most epsilon.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Yes,
    No,
    Undecided,
}

impl Rule {
    /// Convergence to the default tolerances.
    pub const CONVERGE: Self = Self::Converge { tolerance: None, relative: None };

    pub fn default_timeout(self, metric: Metric) -> Option<Duration> {
        (metric == Metric::Frechet || matches!(self, Self::Refine)).then_some(DEFAULT_TIMEOUT)
    }

    pub(super) fn aim(self, pair: &Pair, question: &Question, known: Interval) -> Aim {
        match self {
            Self::Converge { tolerance, relative } => {
                let goal = gap_goal(tolerance, relative, [&pair.a.shape, &pair.b.shape], question.metric);
                let exact = goal == Goal::Gap { absolute: 0.0, relative: 0.0 };
                Aim::Gap { goal, critical: exact && question.metric == Metric::WeakFrechet }
            }
            Self::Refine => {
                let absolute = (known.width() / 2.0).min(f64::MAX);
                Aim::Gap { goal: Goal::Gap { absolute, relative: 0.0 }, critical: false }
            }
            Self::Decide { epsilon } => {
                let deviation = pair.deviation(question.norm);
                let band = Interval::new(epsilon, epsilon).unwrap_or(Interval::UNKNOWN).widened(deviation);
                Aim::Decide { yes_up_to: (deviation <= epsilon).then_some(band.lower()), no_beyond: band.upper() }
            }
        }
    }
}

/// The gap to work for, with the defaults where no tolerance is given.
pub fn gap_goal(tolerance: Option<f64>, relative: Option<f64>, [a, b]: [&Shape; 2], metric: Metric) -> Goal {
    Goal::Gap {
        absolute: tolerance.unwrap_or_else(|| 1e-6 * a.bounding_box().joined(b.bounding_box()).diagonal()),
        relative: relative.unwrap_or(if metric == Metric::Frechet { 0.01 } else { 0.0 }),
    }
}

/// A rule in terms of the meshes' own distance, before any deviation widens it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Aim {
    Gap {
        goal: Goal,
        critical: bool,
    },
    Decide {
        yes_up_to: Option<f64>,
        no_beyond: f64,
    },
    /// The query's own solver must meet the goal, whatever is known from elsewhere.
    Own(Goal),
}

impl Aim {
    /// What the solver should work for next, if anything.
    pub fn goal(self, known: &Bounds) -> Option<Goal> {
        match self {
            Self::Own(goal) => Some(goal),
            Self::Gap { goal, critical } => {
                // Bounds from other queries can close the gap, but the answer also says where.
                let explained = known.witness.is_some() && (!critical || known.critical.is_some());
                (!(goal.is_met(known) && (explained || known.infinite))).then_some(goal)
            }
            Self::Decide { .. } if self.verdict(known) != Some(Verdict::Undecided) => None,
            Self::Decide { yes_up_to, no_beyond } => {
                let open = yes_up_to.into_iter().chain([no_beyond]).find(|&epsilon| known.verdict(epsilon).is_none());
                open.map(|epsilon| Goal::Decide { epsilon })
            }
        }
    }

    pub fn verdict(self, known: &Bounds) -> Option<Verdict> {
        let Self::Decide { yes_up_to, no_beyond } = self else { return None };
        Some(if yes_up_to.is_some_and(|epsilon| known.verdict(epsilon) == Some(true)) {
            Verdict::Yes
        } else if known.verdict(no_beyond) == Some(false) {
            Verdict::No
        } else {
            Verdict::Undecided
        })
    }
}
