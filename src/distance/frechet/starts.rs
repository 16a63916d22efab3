//! Fresh starts on a pair of parts: whole maps from one guess after another, and regions of the best map anew.

use std::sync::Arc;

use super::build::{Fits, Guess, PartPair, Plan, build, fit_guesses, redo_worst_region};
use super::error_goal::ErrorGoal;
use super::map::{Frame, Overlay};
use super::resumable::{Effort, Resumable};

pub struct Starts {
    pub pair: Arc<PartPair>,
    fitting: Option<Resumable<Fits>>,
    fits: Option<Fits>,
    building: Option<Resumable<Option<Overlay>>>,
    /// The effort that it has had, and after how much it is given up: cutting many handles open can take minutes.
    built_for: Effort,
    limit: Effort,
    /// The first attempt, once it has passed the limit. It is the likeliest to be good, so it takes turns with the
    /// later ones.
    postponed: Option<Resumable<Option<Overlay>>>,
    /// Whether the latest start is that one.
    is_first: bool,
    /// How many whole maps have been tried, and how many regions.
    pub attempts: usize,
    pub regions: u64,
    /// Whether the latest start is in a region, and how much more effort those have had than whole maps.
    pub is_regional: bool,
    regional_lead: f64,
}

impl Starts {
    pub fn new(pair: PartPair) -> Self {
        Self {
            limit: 1_000_000 + 200 * pair.size(),
            pair: Arc::new(pair),
            fitting: None,
            fits: None,
            building: None,
            built_for: 0,
            postponed: None,
            is_first: false,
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

    pub fn is_building(&self) -> bool {
        self.building.is_some()
    }

    pub fn memory(&self) -> usize {
        self.building.iter().chain(&self.postponed).count() * 1200 * self.pair.size()
    }

    /// Counts effort that went to building or improving the latest start.
    pub fn charge(&mut self, spent: f64) {
        self.regional_lead += if self.is_regional { spent } else { -spent };
    }

    /// Works toward the next map. `stuck` is the best one, if it has stopped improving.
    pub fn work(
        &mut self,
        frame: &Arc<Frame>,
        stuck: Option<&Overlay>,
        error_goal: ErrorGoal,
        spent: &mut Effort,
    ) -> Option<Overlay> {
        if self.attempts == 0 {
            (self.attempts, *spent) = (1, *spent + self.pair.size());
            return self.pair.direct_map(frame);
        }
        if self.building.is_none() {
            self.building = self.postponed.take_if(|_| !self.is_first);
            (self.is_first, self.is_regional) = (self.building.is_some(), false);
        }
        if self.building.is_none() {
            self.building = self.next(frame, stuck, error_goal, spent);
            self.is_first = self.attempts == 1 && !self.is_regional;
        }
        let before = *spent;
        let outcome = self.building.as_mut()?.run(spent);
        self.built_for += *spent - before;
        match &outcome {
            Some(Some(_)) if self.attempts == 1 && !self.is_regional => {
                self.limit = 4 * self.built_for + 500_000;
            }
            Some(_) => {}
            None if self.built_for > self.limit => {
                self.limit += self.limit / 2;
                if self.is_first {
                    self.postponed = self.building.take();
                }
            }
            None => return None,
        }
        let is_resumed = self.is_first && self.attempts > 1;
        self.attempts += usize::from(!self.is_regional && !is_resumed);
        (self.building, self.built_for) = (None, 0);
        let map = outcome.flatten();
        tracing::debug!(error = ?map.as_ref().map(|map| map.largest_error() * frame.unit), "ended a start");
        map
    }

    /// A region or the whole, whichever has had less effort. `None` while the guesses are being fitted.
    fn next(
        &mut self,
        frame: &Arc<Frame>,
        stuck: Option<&Overlay>,
        error_goal: ErrorGoal,
        spent: &mut Effort,
    ) -> Option<Resumable<Option<Overlay>>> {
        let stuck = stuck.filter(|_| self.regional_lead <= 0.0);
        self.is_regional = stuck.is_some();
        if let Some(map) = stuck {
            self.regions += 1;
            tracing::debug!("starting afresh in a region");
            return Some(Resumable::new(redo_worst_region(frame.clone(), map.clone(), error_goal, self.regions)));
        }
        let Some(fits) = &self.fits else {
            let fitting =
                self.fitting.get_or_insert_with(|| Resumable::new(fit_guesses(frame.clone(), self.pair.clone())));
            self.fits = fitting.run(spent);
            return None;
        };
        let plan = plan(&self.pair, fits, self.attempts - 1, error_goal);
        tracing::debug!(?plan, "starting afresh");
        Some(Resumable::new(build(frame.clone(), self.pair.clone(), plan)))
    }
}

/// The first attempt takes the best guess as it is; later ones vary every choice.
fn plan(pair: &PartPair, fits: &Fits, attempt: usize, error_goal: ErrorGoal) -> Plan {
    let mut random = fastrand::Rng::with_seed(attempt as u64);
    let rank = if attempt.is_multiple_of(2) { 0 } else { (1 + attempt / 2) % fits.ranked.len() };
    let (placement, mirrored) = fits.ranked[rank];
    let perturbation = (0.05 * (error_goal.enough - error_goal.lower))
        .min(0.01 * error_goal.lower + 1e-5)
        .max(1e-4 * error_goal.lower)
        .max(1e-9);
    let (is_plain, size) = (attempt < 3, pair.size());
    Plan {
        operand: if !is_plain && random.usize(..4) == 0 { pair.coarser().other() } else { pair.coarser() },
        mirrored,
        guess: Guess { placement, smoothing: if is_plain { 0 } else { [0, 0, 1, 4, 16][random.usize(..5)] } },
        // Looking for features delays the first map of a large pair too much.
        warps_features: if is_plain { attempt == if size > 25_000 { 2 } else { 0 } } else { random.bool() },
        longest_edge: if is_plain { f64::INFINITY } else { [f64::INFINITY, 0.1, 0.04][random.usize(..3)] },
        most_groups: if attempt == 0 { usize::MAX } else { [usize::MAX, 1, 0, 1][attempt % 4] },
        perturbation: perturbation * if is_plain { 1.0 } else { [1.0, 10.0, 100.0][random.usize(..3)] },
        most_vertices: (10 * size + 150_000) * (1 + attempt * attempt),
        error_goal,
        seed: random.u64(..),
    }
}

#[cfg(test)]
mod tests {
    use super::super::resumable::finish;
    use super::*;
    use crate::kernel::Norm;
    use crate::mesh::Operand;

    fn brackets() -> (Arc<Frame>, PartPair, ErrorGoal) {
        let read = |name: &str| crate::read_file(format!("examples/{name}.stl"), &Default::default()).unwrap().shape;
        let surfaces = ["bracket", "bracket-bore-moved"].map(|name| read(name).as_triangles().clone());
        let triangles = surfaces.each_ref().map(|surface| surface.triangle_ids().collect());
        let frame = Arc::new(Frame::new(surfaces, Norm::L2));
        let error_goal = ErrorGoal { enough: 3.03 / frame.unit, lower: 3.0 / frame.unit };
        (frame, PartPair { triangles, oriented: true, may_mirror: false }, error_goal)
    }

    #[test]
    fn the_first_attempt_ends_though_it_passes_the_limit() {
        let (frame, pair, error_goal) = brackets();
        let mut starts = Starts { limit: 0, ..Starts::new(pair) };
        let map = (0..1000).find_map(|_| starts.work(&frame, None, error_goal, &mut 0));
        assert!((9.99..10.5).contains(&(map.unwrap().largest_error() * frame.unit)));
        assert!(starts.attempts > 3, "later attempts have had their turns");
    }

    #[test]
    fn the_first_map_leaves_the_faces_around_a_moved_bore_where_they_are() {
        let (frame, pair, error_goal) = brackets();
        let pair = Arc::new(pair);
        let plan = plan(&pair, &finish(fit_guesses(frame.clone(), pair.clone())), 0, error_goal);
        let map = finish(build(frame.clone(), pair, plan)).unwrap();

        assert!((9.99..10.5).contains(&(map.largest_error() * frame.unit)));
        let moved = map.faces().filter(|face| face.corners.iter().any(|&it| map[it].error * frame.unit > 0.5));
        for corner in moved.flat_map(|face| face.corners) {
            let at = frame.point(Operand::A, &map[corner].locations[Operand::A]);
            assert!((at[0] - 30.0).abs() < 3.0 && at[1].abs() < 9.0, "{at:?} is far from the bore's way");
        }
    }
}
