//! The search on one pair of parts: its best map is improved, and fresh starts vie with it when that gets slow.

use std::sync::Arc;

use super::build::PartPair;
use super::error_goal::ErrorGoal;
use super::improve::Improver;
use super::map::{Frame, MapVertex, Overlay};
use super::resumable::{Effort, TURN, repeat};
use super::starts::Starts;

/// A map is judged by what it gains with this effort, or with a fifth of what it has had.
const REVIEW_PERIOD: Effort = 200_000;

/// Up to this many faces, the effort of checking a map does not matter.
const QUICKLY_CHECKED_FACES: usize = 200_000;
/// A new map whose error is more than this many times that of the best new map so far is not worth improving.
const LARGEST_START_RATIO: f64 = 3.0;
/// With more triangles than this, a fresh start costs so much that it waits until the best map is slow.
const LARGE_PAIR: usize = 200_000;

/// A map, and how its improvement has been going.
struct Candidate {
    improver: Improver,
    spent: Effort,
    last_review: (Effort, f64),
    last_step: Effort,
    /// How many reviews in a row have found little gain.
    slow_reviews: u32,
    /// The error that a few more periods like the last one would reach; 0 if there is no telling.
    forecast: f64,
}

impl Candidate {
    fn error(&self) -> f64 {
        self.improver.worst().error
    }

    /// One step. Says whether another is needed.
    fn work(&mut self, frame: &Frame, error_goal: ErrorGoal, spent: &mut Effort) -> bool {
        self.last_step = self.improver.step(frame, error_goal);
        (self.spent, *spent) = (self.spent + self.last_step, *spent + self.last_step);
        let (then, before) = self.last_review;
        if self.spent - then > REVIEW_PERIOD.max(self.spent / 5) {
            // Where many places are equally bad, the largest error stands until the last of them is mended.
            let (is_mending, gain) = (self.improver.has_been_mending(), before - self.error());
            let is_slow = !is_mending && gain < 0.05 * (before - error_goal.lower);
            self.forecast = if is_mending { 0.0 } else { self.error() - 5.0 * gain };
            self.slow_reviews = if is_slow { self.slow_reviews + 1 } else { 0 };
            self.last_review = (self.spent, self.error());
            tracing::debug!(spent = ?self.spent, error = self.error() * frame.unit, "reviewed a map");
        }
        self.error() > error_goal.enough
    }
}

pub struct PartSearch {
    best: Option<Candidate>,
    /// A fresh start: no local move changes which handles are paired, or how the map twists round them.
    challenger: Option<Candidate>,
    pub starts: Starts,
    /// The effort that fresh starts may take before the best map has its turn again.
    budget: f64,
    /// The least error that a whole new map has had.
    best_start: f64,
}

impl PartSearch {
    pub fn new(pair: PartPair) -> Self {
        Self { best: None, challenger: None, starts: Starts::new(pair), budget: 0.0, best_start: f64::INFINITY }
    }

    pub fn error(&self) -> f64 {
        self.best.as_ref().map_or(f64::INFINITY, Candidate::error)
    }

    pub fn map(&self) -> Option<&Overlay> {
        Some(self.best.as_ref()?.improver.map())
    }

    /// Whether the best map has been improved for about as long as checking it takes.
    pub fn is_first_check_due(&self) -> bool {
        self.best.as_ref().is_some_and(|best| {
            let faces = best.improver.map().face_count().saturating_sub(QUICKLY_CHECKED_FACES);
            2 * best.spent >= faces || best.slow_reviews > 0
        })
    }

    pub fn worst(&self) -> Option<&MapVertex> {
        Some(self.best.as_ref()?.improver.worst())
    }

    /// Whether the largest error has stopped falling, or attempts at a first map keep failing.
    pub fn is_slow(&self) -> bool {
        self.best.as_ref().map_or(self.starts.attempts > 3, |best| best.slow_reviews > 0)
    }

    /// Whether a fresh start has not helped either.
    pub fn is_stalled(&self) -> bool {
        self.is_slow() && self.starts.attempts > 2
    }

    pub fn memory(&self) -> usize {
        self.starts.memory() + self.best.iter().chain(&self.challenger).map(|map| map.improver.memory()).sum::<usize>()
    }

    pub fn offer(&mut self, map: Overlay) {
        let improver = Improver::new(map, self.starts.attempts as u64 + self.starts.regions);
        let last_review = (0, improver.worst().error);
        self.challenger =
            Some(Candidate { improver, spent: 0, last_step: 0, last_review, slow_reviews: 0, forecast: 0.0 });
        self.promote();
    }

    fn promote(&mut self) {
        if self.challenger.as_ref().is_some_and(|challenger| challenger.error() < 0.999 * self.error()) {
            std::mem::swap(&mut self.best, &mut self.challenger);
        }
        let to_beat = self.error();
        self.challenger.take_if(|challenger| challenger.slow_reviews >= 2 || challenger.forecast > 1.1 * to_beat);
    }

    /// One turn of the best map, or of a fresh start if that has a budget left.
    pub fn work(&mut self, frame: &Arc<Frame>, error_goal: ErrorGoal, spent: &mut Effort) {
        let Self { best: Some(best), challenger, starts, budget, .. } = self else {
            let first = self.starts.work(frame, None, error_goal, spent);
            return first.into_iter().for_each(|map| self.offer_start(map));
        };
        let is_far = best.error() > 2.0 * error_goal.enough && starts.pair.size() < LARGE_PAIR;
        let share = if is_far { 0.4 } else { 0.0 } + f64::from(best.slow_reviews.min(6)) / 3.0;
        let (mut new, is_begun) = (None, challenger.is_some() || starts.is_building());
        let mut afresh = |stuck: Option<&Overlay>, spent: &mut Effort| match challenger {
            Some(challenger) => challenger.work(frame, error_goal, spent),
            None => {
                new = starts.work(frame, stuck, error_goal, spent);
                starts.is_building()
            }
        };
        let turn = TURN.max(best.last_step);
        let (on_fresh, on_best) = if *budget <= 0.0 {
            (0, repeat(0, |spent| best.work(frame, error_goal, spent)))
        } else if is_begun && rayon::current_num_threads() > 1 {
            // Neither keeps two threads busy for long.
            rayon::join(
                || repeat(turn, |spent| afresh(None, spent)),
                || repeat(turn, |spent| best.work(frame, error_goal, spent)),
            )
        } else {
            (repeat(0, |spent| afresh(Some(best.improver.map()).filter(|_| best.slow_reviews > 0), spent)), 0)
        };
        *budget = (*budget + share * on_best as f64 - on_fresh as f64).clamp(-1e5, 1e6);
        *spent += on_fresh + on_best;
        starts.charge(on_fresh as f64);
        new.into_iter().for_each(|map| self.offer_start(map));
        self.promote();
    }

    /// Takes a map that has just been built as the challenger, unless earlier ones were far better.
    fn offer_start(&mut self, map: Overlay) {
        let error = map.largest_error();
        if !self.starts.is_regional {
            self.best_start = self.best_start.min(error);
        }
        if error <= LARGEST_START_RATIO * self.best_start {
            self.offer(map);
        }
    }
}
