//! The ways to a bound that work on two homeomorphic manifolds only, and how much of the time each deserves.

use std::sync::Arc;

use super::enumerate::Enumeration;
use super::improve::Aim;
use super::lower::{Matching, Probing, Proof, hardest_path};
use super::map::{Overlay, Stage};
use super::search::Search;
use super::task::Task;
use crate::distance::{Pace, Question, Strategy};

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
pub struct Standing {
    pub aim: Aim,
    pub lower: f64,
    pub upper: f64,
    /// The relative gap to which a lower bound is worth computing.
    pub precision: f64,
}

/// What a turn has brought.
pub enum News {
    Lower(Proof),
    Map(Overlay),
}

pub struct Activities {
    stage: Arc<Stage>,
    strategy: Strategy,
    pub search: Search,
    pub probing: Probing,
    boundaries: Matching,
    /// Made when the search first gets slow, since it copies the surfaces.
    parts: Option<Matching>,
    enumeration: Enumeration,
    path: Option<Task<Proof>>,
    paths_tried: u64,
}

impl Activities {
    pub fn new(stage: Arc<Stage>, question: &Question, first_probe: Option<Vec<f64>>) -> Self {
        Self {
            strategy: question.strategy,
            search: Search::new(stage.clone(), question.orientation),
            probing: Probing::new(stage.surfaces.clone(), question, first_probe),
            boundaries: Matching::of_boundaries([&stage.surfaces[0], &stage.surfaces[1]], question),
            parts: None,
            enumeration: Enumeration::new(stage.clone(), question.orientation),
            path: None,
            paths_tried: 0,
            stage,
        }
    }

    /// The activity's share of the time, against 1 for the search.
    pub fn weight(&self, activity: Activity, Standing { aim, lower, precision, .. }: Standing) -> f64 {
        let (error, is_slow) = (self.search.error(), self.search.is_slow());
        let has_parts = self.stage.surfaces[0].topology().parts.len() > 1;
        match activity {
            Activity::Enumeration if self.enumeration.is_over() => 0.0,
            _ if self.strategy == Strategy::Enumerate => f64::from(activity == Activity::Enumeration),
            Activity::Boundaries if !self.boundaries.is_settled(precision) => 2.0,
            Activity::Search if error > aim.target => 1.0,
            Activity::Probing if error.is_finite() || is_slow => {
                let eagerness = if is_slow || error > 1.5 * aim.target { 0.4 } else { 0.1 };
                eagerness * if self.probing.is_promising(lower) { 1.0 } else { 0.15 }
            }
            Activity::Paths if is_slow && error.is_finite() => 0.05 + 10.0 / (20 + self.paths_tried) as f64,
            Activity::Parts if is_slow && has_parts => {
                if self.parts.as_ref().is_some_and(|parts| parts.is_settled(precision)) { 0.02 } else { 1.0 }
            }
            Activity::Enumeration if is_slow => 0.02,
            _ => 0.0,
        }
    }

    pub fn take_turn(&mut self, activity: Activity, standing: Standing, pace: &Pace) -> Option<News> {
        let (Standing { aim, lower, upper, precision }, stage) = (standing, &self.stage);
        match activity {
            Activity::Boundaries => self.boundaries.work(lower, precision, pace).map(News::Lower),
            Activity::Parts => {
                let start = || Matching::of_parts([&stage.surfaces[0], &stage.surfaces[1]], stage.norm);
                let parts = self.parts.get_or_insert_with(start);
                if parts.is_settled(precision) {
                    self.search.pair_afresh(|i, j| parts.lower(i, j));
                    return None;
                }
                parts.work(lower, precision, pace).map(News::Lower)
            }
            Activity::Probing => {
                let worst = self.search.worst().map(|knot| stage.witness(&knot.sites));
                self.probing.work(worst.as_ref(), lower, pace).map(News::Lower)
            }
            Activity::Paths => self.grow_path(pace).map(News::Lower),
            Activity::Enumeration => self.enumeration.work(upper / stage.unit, pace).map(News::Map),
            Activity::Search => {
                self.search.work(aim, pace);
                None
            }
        }
    }

    /// Works on a path through the place where the best map is worst, on each surface in turn.
    fn grow_path(&mut self, pace: &Pace) -> Option<Proof> {
        let (knot, Stage { surfaces, norm, unit, .. }) = (self.search.worst()?, &*self.stage);
        let start = || {
            let (side, mut random) = (self.paths_tried as usize % 2, fastrand::Rng::with_seed(self.paths_tried));
            let mut seed: Vec<u32> = knot.sites[side].entries().map(|entry| entry.0).collect();
            random.shuffle(&mut seed);
            seed.truncate(2);
            Task::new(hardest_path(surfaces.clone(), *norm, side, seed, 1.001 * knot.error * unit, random))
        };
        let proof = self.path.get_or_insert_with(start).run(pace)?;
        (self.path, self.paths_tried) = (None, self.paths_tried + 1);
        Some(proof)
    }

    pub fn memory(&self) -> usize {
        let matchings = self.parts.iter().chain([&self.boundaries]).map(Matching::memory);
        self.search.memory() + self.enumeration.memory() + matchings.sum::<usize>()
    }
}
