//! When a request stops asking for work.

use std::time::Duration;

use super::OperandPair;
use crate::distance::{Bounds, Goal, Metric, Question};
use crate::kernel::Interval;
use crate::library::defaults::{self, DEFAULT_TIMEOUT, gap_goal};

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
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Yes,
    No,
    Undecided,
}

impl Rule {
    /// Convergence to the default tolerances.
    pub const CONVERGE: Self = Self::Converge { tolerance: None, relative: None };

    pub fn default_timeout(self, metric: Metric) -> Option<Duration> {
        if matches!(self, Self::Refine) { Some(DEFAULT_TIMEOUT) } else { defaults::default_timeout(metric) }
    }

    pub(super) fn condition(self, pair: &OperandPair, question: &Question, known: Interval) -> Condition {
        match self {
            Self::Converge { tolerance, relative } => {
                let goal = gap_goal(tolerance, relative, [&pair.a.shape, &pair.b.shape], question);
                if question.subject.threshold().is_some() {
                    return Condition::Own(goal);
                }
                let exact = goal == Goal::Gap { absolute: 0.0, relative: 0.0 };
                Condition::Gap { goal, critical: exact && question.metric == Metric::WeakFrechet }
            }
            Self::Refine => {
                let absolute = (known.width() / 2.0).min(f64::MAX);
                Condition::Gap { goal: Goal::Gap { absolute, relative: 0.0 }, critical: false }
            }
            Self::Decide { epsilon } => {
                let deviation = pair.deviation(question.norm);
                let band = Interval::new(epsilon, epsilon).unwrap_or(Interval::UNKNOWN).widened(deviation);
                Condition::Decide { yes_up_to: (deviation <= epsilon).then_some(band.lower()), no_beyond: band.upper() }
            }
        }
    }
}

/// A rule in terms of the meshes' own distance, before any deviation widens it.
#[derive(Clone, Copy, Debug)]
pub enum Condition {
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

impl Condition {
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
