//! What one round of work tries to prove.

use super::threshold::Threshold;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Objective {
    /// Branch and bound: a point that fails raises the lower bound, until everything passes within this gap above it.
    Narrow { absolute: f64, relative: f64 },
    /// Pass everything, or stop at the first point that fails.
    Decide(Threshold),
}

impl Objective {
    /// The threshold while the lower bound is `lower`.
    pub fn threshold(self, lower: f64) -> Threshold {
        match self {
            // A little less than the gap, so that a round that passes surely meets the goal.
            Self::Narrow { absolute, relative } => {
                Threshold { fail_above: lower, pass_up_to: lower + 0.98 * absolute.max(relative * lower) }
            }
            Self::Decide(threshold) => threshold,
        }
    }

    /// The same objective, with thresholds at least this wide that fail where they did.
    pub(super) fn widened_to(self, width: f64) -> Self {
        match self {
            Self::Narrow { relative, .. } => Self::Narrow { absolute: width, relative },
            Self::Decide(Threshold { fail_above, .. }) => {
                Self::Decide(Threshold { fail_above, pass_up_to: fail_above + width })
            }
        }
    }
}
