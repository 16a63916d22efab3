//! The choice of the next round.
//!
//! A gap is first narrowed by branch and bound, as far as doubles can take it. If the goal asks for more, exact
//! decisions bisect the doubles that are left between the bounds.

use super::objective::Objective;
use super::proven::Proven;
use super::threshold::Threshold;
use crate::distance::Goal;
use crate::kernel::Space;

#[derive(Default)]
pub(super) struct Planner {
    /// The last round of each kind that ran to its end.
    narrowed: Option<Objective>,
    decided: Option<Objective>,
    /// Whether no round could help the last goal.
    pub is_exhausted: bool,
}

impl Planner {
    /// The next round for a goal that is not met, if any can help.
    pub fn plan<const N: usize>(&mut self, goal: Goal, proven: &Proven<N>, space: &Space<N>) -> Option<Objective> {
        let decide = |epsilon: f64| {
            Some(Objective::Decide(Threshold::sharp(epsilon))).filter(|&objective| self.decided != Some(objective))
        };
        let objective = match goal {
            Goal::Decide { epsilon } => decide(epsilon),
            Goal::Gap { absolute, relative } => {
                let narrow = Objective::Narrow { absolute: absolute.max(space.narrowest_decidable_range()), relative };
                let upper_after = |objective: Objective| objective.threshold(proven.interval().lower()).pass_up_to;
                let reached = self.narrowed.map_or(f64::INFINITY, upper_after).min(proven.interval().upper());
                if upper_after(narrow) < reached {
                    Some(narrow)
                } else if space.norm.is_exact() {
                    decide(self.epsilon_to_decide(proven))
                } else {
                    None
                }
            }
        };
        self.is_exhausted = objective.is_none();
        objective
    }

    pub fn finish(&mut self, objective: Objective) {
        match objective {
            Objective::Narrow { .. } => self.narrowed = Some(objective),
            Objective::Decide(_) => self.decided = Some(objective),
        }
    }

    /// Round numbers come first, since ties are mostly at those. One that passes is likely the distance itself, which
    /// a failure just below it then shows.
    fn epsilon_to_decide<const N: usize>(&self, proven: &Proven<N>) -> f64 {
        let interval = proven.interval();
        let has_passed = self.decided == Some(Objective::Decide(Threshold::sharp(interval.upper())));
        if interval.lower() == 0.0 && !proven.is_strict() {
            0.0
        } else if has_passed && interval.upper().to_bits().trailing_zeros() >= 20 {
            interval.just_below_upper()
        } else {
            interval.roundest_inside()
        }
    }
}
