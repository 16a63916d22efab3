//! The search on one pair of parts: its best map is improved, and built afresh when that gets slow.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::build::{Fits, Guess, PartPair, Plan, build, fit_guesses};
use super::improve::Improver;
use super::map::{Knot, Overlay, Stage};
use super::task::Task;
use crate::distance::Pace;

/// A map is judged by what it gains in this time, or in a fifth of the time that it has had.
const REVIEW_PERIOD: Duration = Duration::from_millis(150);

/// What the search aims at, in stage units.
#[derive(Clone, Copy)]
pub struct Aim {
    /// An error that would meet the goal.
    pub target: f64,
    /// The best known lower bound.
    pub floor: f64,
}

/// A map, and how its improvement has been going.
struct Candidate {
    improver: Improver,
    spent: Duration,
    last_review: (Duration, f64),
    /// How many reviews in a row have found little gain.
    slow_reviews: u32,
}

impl Candidate {
    fn error(&self) -> f64 {
        self.improver.worst().error
    }

    fn work(&mut self, stage: &Stage, aim: Aim) {
        let started = Instant::now();
        self.improver.step(stage, aim.target);
        self.spent += started.elapsed();
        let (then, before) = self.last_review;
        if self.spent - then > REVIEW_PERIOD.max(self.spent / 5) {
            // Where many places are equally bad, the largest error stands until the last of them is mended.
            let is_slow = !self.improver.has_been_mending() && before - self.error() < 0.05 * (before - aim.floor);
            self.slow_reviews = if is_slow { self.slow_reviews + 1 } else { 0 };
            self.last_review = (self.spent, self.error());
            tracing::debug!(spent = ?self.spent, error = self.error() * stage.unit, faces = self.improver.map().face_count(), "reviewed a map");
        }
    }
}

pub struct PartSearch {
    pub pair: Arc<PartPair>,
    best: Option<Candidate>,
    /// A fresh start: no local move changes which handles are paired, or how the map twists round them.
    rival: Option<Candidate>,
    fitting: Option<Task<Fits>>,
    fits: Option<Fits>,
    building: Option<Task<Option<Overlay>>>,
    /// The time that it has had, and after how much it is given up: cutting many handles open can take minutes.
    built_for: Duration,
    patience: Duration,
    pub attempts: usize,
    /// The time that fresh starts may take before the best map has its turn again, in seconds.
    credit: f64,
}

impl PartSearch {
    pub fn new(pair: PartPair) -> Self {
        let patience = Duration::from_secs(1) + Duration::from_micros(200 * pair.size() as u64);
        Self {
            pair: Arc::new(pair),
            best: None,
            rival: None,
            fitting: None,
            fits: None,
            building: None,
            built_for: Duration::ZERO,
            patience,
            attempts: 0,
            credit: 0.0,
        }
    }

    pub fn error(&self) -> f64 {
        self.best.as_ref().map_or(f64::INFINITY, Candidate::error)
    }

    pub fn map(&self) -> Option<&Overlay> {
        Some(self.best.as_ref()?.improver.map())
    }

    pub fn worst(&self) -> Option<&Knot> {
        Some(self.best.as_ref()?.improver.worst())
    }

    /// Whether the largest error has stopped falling, or attempts at a first map keep failing.
    pub fn is_slow(&self) -> bool {
        self.best.as_ref().map_or(self.attempts > 3, |best| best.slow_reviews > 0)
    }

    /// Whether a fresh start has not helped either.
    pub fn is_stalled(&self) -> bool {
        self.is_slow() && self.attempts > 2
    }

    /// Whether the parts would fit far better if one were mirrored.
    pub fn faces_away(&self) -> bool {
        self.fits.as_ref().is_some_and(|fits| fits.faces_away)
    }

    pub fn memory(&self) -> usize {
        let building = usize::from(self.building.is_some()) * 1200 * self.pair.size();
        building + self.best.iter().chain(&self.rival).map(|map| map.improver.memory()).sum::<usize>()
    }

    pub fn offer(&mut self, map: Overlay) {
        let improver = Improver::new(map, self.attempts as u64);
        let last_review = (Duration::ZERO, improver.worst().error);
        self.rival = Some(Candidate { improver, spent: Duration::ZERO, last_review, slow_reviews: 0 });
        self.promote();
    }

    fn promote(&mut self) {
        if self.rival.as_ref().is_some_and(|rival| rival.error() < 0.999 * self.error()) {
            std::mem::swap(&mut self.best, &mut self.rival);
        }
        self.rival.take_if(|rival| rival.slow_reviews >= 2);
    }

    pub fn work(&mut self, stage: &Arc<Stage>, aim: Aim, pace: &Pace) {
        let started = Instant::now();
        match (&mut self.best, &mut self.rival) {
            (Some(best), _) if self.credit <= 0.0 => {
                best.work(stage, aim);
                let share =
                    if best.error() > 2.0 * aim.target { 0.3 } else { 0.0 } + f64::from(best.slow_reviews.min(3)) / 3.0;
                self.credit += share * started.elapsed().as_secs_f64();
                return;
            }
            (_, Some(rival)) => {
                rival.work(stage, aim);
                self.promote();
            }
            _ => self.start_afresh(stage, aim, pace),
        }
        self.credit = if self.best.is_some() { self.credit - started.elapsed().as_secs_f64() } else { 0.0 };
        self.credit = self.credit.max(-0.1);
    }

    fn start_afresh(&mut self, stage: &Arc<Stage>, aim: Aim, pace: &Pace) {
        if self.attempts == 0 {
            self.attempts = 1;
            self.pair.direct_map(stage).into_iter().for_each(|map| self.offer(map));
            return;
        }
        let Some(fits) = &self.fits else {
            let fitting = self.fitting.get_or_insert_with(|| Task::new(fit_guesses(stage.clone(), self.pair.clone())));
            self.fits = fitting.run(pace);
            return;
        };
        let plan = plan(&self.pair, fits, self.attempts - 1, aim);
        let building = self.building.get_or_insert_with(|| Task::new(build(stage.clone(), self.pair.clone(), plan)));
        let started = Instant::now();
        let outcome = building.run(pace);
        self.built_for += started.elapsed();
        match outcome {
            Some(Some(map)) => {
                tracing::debug!(?plan, error = map.largest_error() * stage.unit, "built a map");
                if self.attempts == 1 {
                    self.patience = 4 * self.built_for + Duration::from_millis(500);
                }
                self.offer(map);
            }
            Some(None) => tracing::debug!(?plan, "failed to build a map"),
            None if self.built_for > self.patience => {
                tracing::debug!(?plan, "gave up building a map");
                self.patience = self.patience.mul_f64(1.5);
            }
            None => return,
        }
        (self.building, self.built_for, self.attempts) = (None, Duration::ZERO, self.attempts + 1);
    }
}

/// The first attempt takes the best guess as it is; later ones vary every choice.
fn plan(pair: &PartPair, fits: &Fits, attempt: usize, aim: Aim) -> Plan {
    let mut random = fastrand::Rng::with_seed(attempt as u64);
    let rank = if attempt.is_multiple_of(2) { 0 } else { (1 + attempt / 2) % fits.ranked.len() };
    let (motion, mirrored) = fits.ranked[rank];
    let hair = (0.05 * (aim.target - aim.floor)).min(0.01 * aim.floor + 1e-5).max(1e-4 * aim.floor).max(1e-9);
    let (is_plain, size) = (attempt < 3, pair.size());
    Plan {
        guest: pair.coarser() ^ usize::from(!is_plain && random.usize(..4) == 0),
        mirrored,
        guess: Guess { motion, smoothing: if is_plain { 0 } else { [0, 0, 1, 4, 16][random.usize(..5)] } },
        // Looking for features delays the first map of a large pair too much.
        carries_features: if is_plain { attempt == if size > 40_000 { 2 } else { 0 } } else { random.bool() },
        longest_edge: if is_plain { f64::INFINITY } else { [f64::INFINITY, 0.1, 0.04][random.usize(..3)] },
        islands: if attempt == 0 { usize::MAX } else { [usize::MAX, 1, 0, 1][attempt % 4] },
        hair: hair * if is_plain { 1.0 } else { [1.0, 10.0, 100.0][random.usize(..3)] },
        most_knots: (10 * size + 20_000) * (1 + attempt * attempt),
        seed: random.u64(..),
    }
}
