//! The search for a good map: the part with the largest error is improved, and built afresh when that gets slow.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::Certificate;
use super::assignment::assign;
use super::build::{Fits, Guess, PartPair, Plan, build, fit_guesses};
use super::improve::Improver;
use super::map::{Knot, Overlay, Stage};
use super::parts::{PartKind, box_distance, part_boxes, triangles_by_part};
use super::task::Task;
use crate::distance::{Orientation, Pace};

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

pub struct Search {
    stage: Arc<Stage>,
    /// By part of `a`.
    parts: Vec<PartSearch>,
}

impl Search {
    /// The surfaces are manifolds whose parts agree in kind. Parts are paired by kind and by their boxes.
    pub fn new(stage: Arc<Stage>, orientation: Orientation) -> Self {
        let topologies = stage.surfaces.each_ref().map(|surface| surface.topology());
        let boxes = stage.surfaces.each_ref().map(|surface| part_boxes(surface));
        let mut triangles = stage.surfaces.each_ref().map(|surface| triangles_by_part(surface));
        let cost = |i: usize, j: usize| {
            let is_alike = PartKind::of(&topologies[0].parts[i]) == PartKind::of(&topologies[1].parts[j]);
            if is_alike { box_distance(&boxes[0][i], &boxes[1][j]) } else { f64::MAX }
        };
        let parts = assign(boxes[0].len(), cost).into_iter().enumerate().map(|(i, j)| {
            let oriented = topologies[0].parts[i].oriented && topologies[1].parts[j].oriented;
            let triangles = [std::mem::take(&mut triangles[0][i]), std::mem::take(&mut triangles[1][j])];
            PartSearch::new(PartPair { triangles, oriented, may_mirror: orientation == Orientation::Any })
        });
        Self { parts: parts.collect(), stage }
    }

    /// A copy of each part's best map, once all have one.
    pub fn maps(&self) -> Option<Vec<Overlay>> {
        self.parts.iter().map(|part| Some(part.best.as_ref()?.improver.map().clone())).collect()
    }

    /// Goes on from valid maps, one for each part of `a`, wherever they are better.
    pub fn adopt(&mut self, maps: Vec<Overlay>) {
        let part_of_b = &self.stage.surfaces[1].topology().part_of_triangle;
        let keeps_pairs = self.parts.iter().zip(&maps).all(|(part, map)| {
            let partner = part_of_b[part.pair.triangles[1][0] as usize];
            map.faces().take(1).all(|face| part_of_b[face.homes[1].triangle as usize] == partner)
        });
        let is_better = maps.iter().map(Overlay::largest_error).fold(0.0, f64::max) < self.error();
        for (part, map) in self.parts.iter_mut().zip(maps).filter(|_| keeps_pairs || is_better) {
            if !keeps_pairs {
                let mut of_b: Vec<u32> = map.faces().map(|face| face.homes[1].triangle).collect();
                of_b.sort_unstable();
                of_b.dedup();
                *part = PartSearch::new(PartPair { triangles: [part.pair.triangles[0].clone(), of_b], ..*part.pair });
            }
            part.offer(map);
        }
    }

    /// The largest error; infinite until every part has a map.
    pub fn error(&self) -> f64 {
        self.parts.iter().map(PartSearch::error).fold(0.0, f64::max)
    }

    fn worst_part(&self) -> usize {
        let order = |&k: &usize| (self.parts[k].error().to_bits(), std::cmp::Reverse(self.parts[k].attempts));
        (0..self.parts.len()).max_by_key(order).unwrap_or(0)
    }

    pub fn worst(&self) -> Option<&Knot> {
        Some(self.parts[self.worst_part()].best.as_ref()?.improver.worst())
    }

    /// Whether the largest error has stopped falling, or attempts at a first map keep failing.
    pub fn is_slow(&self) -> bool {
        let part = &self.parts[self.worst_part()];
        part.best.as_ref().map_or(part.attempts > 3, |best| best.slow_reviews > 0)
    }

    /// Whether the worst part would fit far better if it were mirrored.
    pub fn faces_away(&self) -> bool {
        self.parts[self.worst_part()].fits.as_ref().is_some_and(|fits| fits.faces_away)
    }

    pub fn work(&mut self, aim: Aim, pace: &Pace) {
        loop {
            let worst = self.worst_part();
            self.parts[worst].work(&self.stage, aim, pace);
            if pace.is_up() || self.error() <= aim.target {
                return;
            }
        }
    }

    pub fn write_into(&self, certificate: &mut Certificate) {
        self.parts.iter().flat_map(|part| &part.best).for_each(|best| best.improver.map().write_into(certificate));
    }

    pub fn memory(&self) -> usize {
        let of_part = |part: &PartSearch| {
            let building =
                usize::from(part.building.is_some()) * 1200 * part.pair.triangles.iter().map(Vec::len).sum::<usize>();
            building + part.best.iter().chain(&part.rival).map(|map| map.improver.memory()).sum::<usize>()
        };
        self.parts.iter().map(of_part).sum()
    }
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
            let is_slow = before - self.error() < 0.05 * (before - aim.floor);
            self.slow_reviews = if is_slow { self.slow_reviews + 1 } else { 0 };
            self.last_review = (self.spent, self.error());
            tracing::debug!(spent = ?self.spent, error = self.error() * stage.unit, faces = self.improver.map().face_count(), "reviewed a map");
        }
    }
}

struct PartSearch {
    pair: Arc<PartPair>,
    best: Option<Candidate>,
    /// A fresh start: no local move changes which handles are paired, or how the map twists round them.
    rival: Option<Candidate>,
    fitting: Option<Task<Fits>>,
    fits: Option<Fits>,
    building: Option<Task<Option<Overlay>>>,
    attempts: usize,
    /// The time that fresh starts may take before the best map has its turn again, in seconds.
    credit: f64,
}

impl PartSearch {
    fn new(pair: PartPair) -> Self {
        Self {
            pair: Arc::new(pair),
            best: None,
            rival: None,
            fitting: None,
            fits: None,
            building: None,
            attempts: 0,
            credit: 0.0,
        }
    }

    fn error(&self) -> f64 {
        self.best.as_ref().map_or(f64::INFINITY, Candidate::error)
    }

    fn offer(&mut self, map: Overlay) {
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

    fn work(&mut self, stage: &Arc<Stage>, aim: Aim, pace: &Pace) {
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
        if let Some(result) = building.run(pace) {
            tracing::debug!(?plan, error = ?result.as_ref().map(|map| map.largest_error() * stage.unit), "built a map");
            (self.building, self.attempts) = (None, self.attempts + 1);
            result.into_iter().for_each(|map| self.offer(map));
        }
    }
}

/// The first attempt takes the best guess as it is; later ones vary every choice.
fn plan(pair: &PartPair, fits: &Fits, attempt: usize, aim: Aim) -> Plan {
    let mut random = fastrand::Rng::with_seed(attempt as u64);
    let rank = if attempt.is_multiple_of(2) { 0 } else { (1 + attempt / 2) % fits.ranked.len() };
    let (motion, mirrored) = fits.ranked[rank];
    let hair = (0.05 * (aim.target - aim.floor)).min(0.01 * aim.floor + 1e-5).max(1e-4 * aim.floor).max(1e-9);
    let (is_plain, size) = (attempt < 3, pair.triangles[0].len() + pair.triangles[1].len());
    Plan {
        guest: pair.coarser() ^ usize::from(!is_plain && random.usize(..4) == 0),
        mirrored,
        guess: Guess { motion, smoothing: if is_plain { 0 } else { [0, 0, 1, 4, 16][random.usize(..5)] } },
        // Looking for features delays the first map of a large pair too much.
        carries_features: if is_plain { attempt == if size > 40_000 { 2 } else { 0 } } else { random.bool() },
        longest_edge: if is_plain { f64::INFINITY } else { [f64::INFINITY, 0.1, 0.04][random.usize(..3)] },
        islands: if attempt == 0 { usize::MAX } else { [usize::MAX, 1, 0, 1][attempt % 4] },
        hair: hair * if is_plain { 1.0 } else { [1.0, 10.0, 100.0][random.usize(..3)] },
        seed: random.u64(..),
    }
}
