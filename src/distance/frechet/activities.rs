//! The ways to a bound that work on two homeomorphic manifolds only, and how much of the effort each deserves.

use std::sync::Arc;

use super::enumerate::Enumeration;
use super::error_goal::ErrorGoal;
use super::lower::{MatchingBound, PathSearch, Probing, Proof};
use super::map::{Frame, Overlay};
use super::resumable::{Effort, Resumable, TURN};
use super::search::MapSearch;
use crate::distance::{Pace, Question, Strategy};
use crate::mesh::Operand;

#[derive(Clone, Copy, PartialEq)]
pub enum Activity {
    Boundaries,
    Search,
    Probing,
    Paths,
    Parts,
    Enumeration,
}

/// Where the solver stands.
#[derive(Clone, Copy)]
pub struct SolverState {
    pub error_goal: ErrorGoal,
    pub lower: f64,
    pub upper: f64,
    /// The relative gap to which a lower bound is worth computing.
    pub precision: f64,
}

/// What a turn has brought.
pub enum Finding {
    Lower(Proof),
    Map(Overlay),
}

pub struct Activities {
    frame: Arc<Frame>,
    strategy: Strategy,
    pub search: MapSearch,
    pub probing: Probing,
    boundaries: MatchingBound,
    /// Made when the search first gets slow, since it copies the surfaces.
    parts: Option<MatchingBound>,
    enumeration: Enumeration,
    path: Option<Resumable<Proof>>,
    paths_tried: u64,
}

impl Activities {
    pub fn new(frame: Arc<Frame>, question: &Question, first_probe: Option<Vec<f64>>) -> Self {
        Self {
            strategy: question.strategy,
            search: MapSearch::new(frame.clone(), question.orientation),
            probing: Probing::new(frame.surfaces.clone(), question, first_probe),
            boundaries: MatchingBound::of_boundaries(
                [&frame.surfaces[Operand::A], &frame.surfaces[Operand::B]],
                question,
            ),
            parts: None,
            enumeration: Enumeration::new(frame.clone(), question.orientation),
            path: None,
            paths_tried: 0,
            frame,
        }
    }

    /// The activity's share of the effort, against 1 for the search.
    pub fn weight(&self, activity: Activity, SolverState { error_goal, lower, precision, .. }: SolverState) -> f64 {
        let (error, is_slow) = (self.search.error(), self.search.is_slow());
        let has_parts = self.frame.surfaces[Operand::A].topology().parts.len() > 1;
        match activity {
            Activity::Enumeration if self.enumeration.is_over() => 0.0,
            _ if self.strategy == Strategy::Enumerate => f64::from(activity == Activity::Enumeration),
            Activity::Boundaries if !self.boundaries.is_settled(precision) => 2.0,
            Activity::Search if error > error_goal.enough => 1.0,
            Activity::Probing if error.is_finite() || is_slow => {
                let eagerness = if is_slow || error > 1.5 * error_goal.enough { 0.4 } else { 0.1 };
                eagerness * if self.probing.is_promising(lower) { 1.0 } else { 0.15 }
            }
            Activity::Paths if is_slow && error.is_finite() => 0.05 + 10.0 / (20 + self.paths_tried) as f64,
            Activity::Paths if error.is_finite() && error > 1.5 * error_goal.enough => {
                2.0 / (4 + self.paths_tried) as f64
            }
            Activity::Parts if is_slow && has_parts => {
                if self.parts.as_ref().is_some_and(|parts| parts.is_settled(precision)) { 0.02 } else { 1.0 }
            }
            Activity::Enumeration if is_slow => 0.02,
            _ => 0.0,
        }
    }

    /// Whether the pace has cut the activity's last turn short.
    pub fn is_paused(&self, activity: Activity) -> bool {
        match activity {
            Activity::Boundaries => self.boundaries.is_paused(),
            Activity::Parts => self.parts.as_ref().is_some_and(MatchingBound::is_paused),
            _ => false,
        }
    }

    pub fn take_turn(&mut self, activity: Activity, state: SolverState, pace: &Pace) -> (Option<Finding>, Effort) {
        let (SolverState { error_goal, lower, upper, precision }, frame) = (state, &self.frame);
        let step = |bound: &mut MatchingBound| (bound.work(lower, precision, pace), TURN / 10);
        let (proof, effort) = match activity {
            Activity::Boundaries => step(&mut self.boundaries),
            Activity::Parts => {
                let start =
                    || MatchingBound::of_parts([&frame.surfaces[Operand::A], &frame.surfaces[Operand::B]], frame.norm);
                let parts = self.parts.get_or_insert_with(start);
                if parts.is_settled(precision) && !parts.is_paused() {
                    self.search.pair_afresh(|i, j| parts.lower(i, j));
                    return (None, TURN / 10);
                }
                step(parts)
            }
            Activity::Probing => {
                let worst = self.search.worst().map(|worst| frame.witness(&worst.locations));
                self.search.beside(error_goal, |spent| self.probing.work(worst.as_ref(), lower, spent))
            }
            Activity::Paths => self.grow_path(error_goal).unwrap_or((None, TURN)),
            Activity::Enumeration => return (self.enumeration.work(upper / frame.unit).map(Finding::Map), TURN),
            Activity::Search => (None, self.search.work(error_goal)),
        };
        (proof.map(Finding::Lower), effort)
    }

    /// Works on a path through the place where the best map is worst, on each surface in turn.
    fn grow_path(&mut self, error_goal: ErrorGoal) -> Option<(Option<Proof>, Effort)> {
        let (worst, frame) = (*self.search.worst()?, &*self.frame);
        let start = |number: u64| {
            let operand = Operand::b_if(number % 2 == 1);
            let search = PathSearch {
                surfaces: frame.surfaces.clone(),
                norm: frame.norm,
                operand,
                point: frame.point(operand, &worst.locations[operand]),
                seed: worst.locations[operand].entries().map(|entry| entry.0).collect(),
                reach: 1.001 * worst.error * frame.unit,
                random: fastrand::Rng::with_seed(number),
            };
            if number % 4 < 2 { Resumable::new(search.along_edges()) } else { Resumable::new(search.along_sections()) }
        };
        Some(self.search.beside(error_goal, |spent| {
            let proof = self.path.get_or_insert_with(|| start(self.paths_tried)).run(spent);
            if proof.is_some() {
                (self.path, self.paths_tried) = (None, self.paths_tried + 1);
            }
            proof
        }))
    }

    pub fn memory(&self) -> usize {
        let matchings = self.parts.iter().chain([&self.boundaries]).map(MatchingBound::memory);
        self.search.memory() + self.enumeration.memory() + matchings.sum::<usize>()
    }
}
