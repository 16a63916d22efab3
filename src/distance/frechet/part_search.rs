//! The search on one pair of parts: its best map is improved, and fresh starts vie with it when that gets slow.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::build::PartPair;
use super::improve::{ErrorGoal, Improver};
use super::map::{Frame, MapVertex, Overlay};
use super::resumable::side_by_side;
use super::starts::Starts;
use crate::distance::Pace;

/// A map is judged by what it gains in this time, or in a fifth of the time that it has had.
const REVIEW_PERIOD: Duration = Duration::from_millis(150);

/// About how long the checker takes for each face of a map, and the number of faces up to which that does not matter.
const CHECK_TIME_PER_FACE: Duration = Duration::from_nanos(300);
const QUICKLY_CHECKED_FACES: usize = 200_000;
/// A new map whose error is more than this many times that of the best new map so far is not worth improving.
const LARGEST_START_RATIO: f64 = 3.0;
/// With more triangles than this, a fresh start costs so much that it waits until the best map is slow.
const LARGE_PAIR: usize = 200_000;

/// A map, and how its improvement has been going.
struct Candidate {
    improver: Improver,
    spent: Duration,
    last_review: (Duration, f64),
    /// How many reviews in a row have found little gain.
    slow_reviews: u32,
    /// The error that a few more periods like the last one would reach; 0 if there is no telling.
    forecast: f64,
}

impl Candidate {
    fn error(&self) -> f64 {
        self.improver.worst().error
    }

    /// One step, and the seconds that it took.
    fn work(&mut self, frame: &Frame, error_goal: ErrorGoal) -> f64 {
        let started = Instant::now();
        self.improver.step(frame, error_goal.enough);
        self.spent += started.elapsed();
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
        started.elapsed().as_secs_f64()
    }
}

pub struct PartSearch {
    best: Option<Candidate>,
    /// A fresh start: no local move changes which handles are paired, or how the map twists round them.
    challenger: Option<Candidate>,
    pub starts: Starts,
    /// The time that fresh starts may take before the best map has its turn again, in seconds.
    time_budget: f64,
    /// The least error that a whole new map has had.
    best_start: f64,
}

impl PartSearch {
    pub fn new(pair: PartPair) -> Self {
        Self { best: None, challenger: None, starts: Starts::new(pair), time_budget: 0.0, best_start: f64::INFINITY }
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
            best.spent >= CHECK_TIME_PER_FACE * faces as u32 || best.slow_reviews > 0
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
        let last_review = (Duration::ZERO, improver.worst().error);
        self.challenger =
            Some(Candidate { improver, spent: Duration::ZERO, last_review, slow_reviews: 0, forecast: 0.0 });
        self.promote();
    }

    fn promote(&mut self) {
        if self.challenger.as_ref().is_some_and(|challenger| challenger.error() < 0.999 * self.error()) {
            std::mem::swap(&mut self.best, &mut self.challenger);
        }
        let to_beat = self.error();
        self.challenger.take_if(|challenger| challenger.slow_reviews >= 2 || challenger.forecast > 1.1 * to_beat);
    }

    /// One turn of the best map, or of a fresh start if that has time left.
    pub fn work(&mut self, frame: &Arc<Frame>, error_goal: ErrorGoal, pace: &Pace) {
        let Some(best) = &mut self.best else {
            let first = self.starts.work(frame, None, error_goal, pace);
            return first.into_iter().for_each(|map| self.offer_start(map));
        };
        let is_far = best.error() > 2.0 * error_goal.enough && self.starts.pair.size() < LARGE_PAIR;
        let share = if is_far { 0.6 } else { 0.0 } + f64::from(best.slow_reviews.min(6)) / 3.0;
        if self.time_budget <= 0.0 {
            self.time_budget += share * best.work(frame, error_goal);
            return;
        }
        let started = Instant::now();
        let new = self.work_afresh(frame, error_goal, share, pace);
        let spent = started.elapsed().as_secs_f64();
        self.time_budget = (self.time_budget - spent).clamp(-0.1, 1.0);
        self.starts.charge(spent);
        new.into_iter().for_each(|map| self.offer_start(map));
        self.promote();
    }

    /// Improves the challenger or builds toward the next, and gives a map that has just been built. On several threads
    /// the best map is improved meanwhile, and `share` of its time goes to fresh starts.
    fn work_afresh(&mut self, frame: &Arc<Frame>, error_goal: ErrorGoal, share: f64, pace: &Pace) -> Option<Overlay> {
        let Self { best: Some(best), challenger, starts, time_budget, .. } = self else { return None };
        let is_beside = rayon::current_num_threads() > 1 && (challenger.is_some() || starts.is_building());
        let mut new = None;
        let mut afresh = |stuck: Option<&Overlay>| match challenger {
            Some(challenger) => {
                challenger.work(frame, error_goal);
                challenger.error() > error_goal.enough
            }
            None => {
                new = starts.work(frame, stuck, error_goal, pace);
                starts.is_building()
            }
        };
        if is_beside {
            // Neither keeps two threads busy for long.
            let improve = || {
                *time_budget += share * best.work(frame, error_goal);
                best.error() > error_goal.enough
            };
            side_by_side(pace, Duration::ZERO, || afresh(None), improve);
        } else {
            afresh(Some(best.improver.map()).filter(|_| best.slow_reviews > 0));
        }
        new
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
