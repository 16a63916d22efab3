//! Fresh starts on a pair of parts: whole maps from one guess after another, and regions of the best map anew.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::build::{Fits, Guess, PartPair, Plan, build, fit_guesses, redo_worst_region};
use super::improve::Aim;
use super::map::{Overlay, Stage};
use super::task::Task;
use crate::distance::Pace;

pub struct Starts {
    pub pair: Arc<PartPair>,
    fitting: Option<Task<Fits>>,
    fits: Option<Fits>,
    building: Option<Task<Option<Overlay>>>,
    /// The time that it has had, and after how much it is given up: cutting many handles open can take minutes.
    built_for: Duration,
    patience: Duration,
    /// How many whole maps have been tried, and how many regions.
    pub attempts: usize,
    pub regions: u64,
    /// Whether the latest start is in a region, and how many seconds more those have had than whole maps.
    is_regional: bool,
    regional_lead: f64,
}

impl Starts {
    pub fn new(pair: PartPair) -> Self {
        Self {
            patience: Duration::from_secs(1) + Duration::from_micros(200 * pair.size() as u64),
            pair: Arc::new(pair),
            fitting: None,
            fits: None,
            building: None,
            built_for: Duration::ZERO,
            attempts: 0,
            regions: 0,
            is_regional: false,
            regional_lead: 0.0,
        }
    }

    /// Whether the parts would fit far better if one were mirrored.
    pub fn faces_away(&self) -> bool {
        self.fits.as_ref().is_some_and(|fits| fits.faces_away)
    }

    pub fn memory(&self) -> usize {
        usize::from(self.building.is_some()) * 1200 * self.pair.size()
    }

    /// Counts seconds that went to building or improving the latest start.
    pub fn charge(&mut self, spent: f64) {
        self.regional_lead += if self.is_regional { spent } else { -spent };
    }

    /// Works toward the next map. `stuck` is the best one, if it has stopped improving.
    pub fn work(&mut self, stage: &Arc<Stage>, stuck: Option<&Overlay>, aim: Aim, pace: &Pace) -> Option<Overlay> {
        if self.attempts == 0 {
            self.attempts = 1;
            return self.pair.direct_map(stage);
        }
        if self.building.is_none() {
            self.building = self.next(stage, stuck, aim, pace);
        }
        let started = Instant::now();
        let outcome = self.building.as_mut()?.run(pace);
        self.built_for += started.elapsed();
        match &outcome {
            Some(Some(_)) if self.attempts == 1 && !self.is_regional => {
                self.patience = 4 * self.built_for + Duration::from_millis(500);
            }
            Some(_) => {}
            None if self.built_for > self.patience => self.patience = self.patience.mul_f64(1.5),
            None => return None,
        }
        self.attempts += usize::from(!self.is_regional);
        (self.building, self.built_for) = (None, Duration::ZERO);
        let map = outcome.flatten();
        tracing::debug!(error = ?map.as_ref().map(|map| map.largest_error() * stage.unit), "ended a start");
        map
    }

    /// A region or the whole, whichever has had less time. `None` while the guesses are being fitted.
    fn next(
        &mut self,
        stage: &Arc<Stage>,
        stuck: Option<&Overlay>,
        aim: Aim,
        pace: &Pace,
    ) -> Option<Task<Option<Overlay>>> {
        let stuck = stuck.filter(|_| self.regional_lead <= 0.0);
        self.is_regional = stuck.is_some();
        if let Some(map) = stuck {
            self.regions += 1;
            tracing::debug!("starting afresh in a region");
            return Some(Task::new(redo_worst_region(stage.clone(), map.clone(), self.regions)));
        }
        let Some(fits) = &self.fits else {
            let fitting = self.fitting.get_or_insert_with(|| Task::new(fit_guesses(stage.clone(), self.pair.clone())));
            self.fits = fitting.run(pace);
            return None;
        };
        let plan = plan(&self.pair, fits, self.attempts - 1, aim);
        tracing::debug!(?plan, "starting afresh");
        Some(Task::new(build(stage.clone(), self.pair.clone(), plan)))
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
        most_knots: (10 * size + 150_000) * (1 + attempt * attempt),
        seed: random.u64(..),
    }
}
