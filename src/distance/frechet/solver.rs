//! Shares the time among the ways to a bound, and publishes only what is proven.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::enumerate::Enumeration;
use super::lower::{Boundaries, Probing, Proof, hardest_path};
use super::map::{Site, Stage};
use super::obstruction::{self, Obstruction};
use super::search::{Aim, Search};
use super::task::Task;
use super::{Certificate, WEIGHT_SUM};
use crate::distance::{Bounds, Field, Goal, LowerBy, Pace, Partners, Progress, Question, Solver, Strategy, Witness};
use crate::kernel::Interval;
use crate::mesh::{Shape, Surface};

const TURN: Duration = Duration::from_millis(10);
/// How long an infinite answer may wait for the place where the surfaces differ most.
const GLANCE: Duration = Duration::from_millis(100);

#[derive(Clone, Copy, PartialEq)]
enum Activity {
    Weak,
    Boundaries,
    Search,
    Probing,
    Paths,
    Enumeration,
    Checking,
}

/// What works on two homeomorphic manifolds only.
struct Manifolds {
    boundaries: Boundaries,
    probing: Probing,
    /// The path that is being grown, and how many have been.
    path: (Option<Task<Proof>>, u64),
    search: Search,
    enumeration: Enumeration,
}

pub struct Frechet {
    question: Question,
    stage: Arc<Stage>,
    bounds: Bounds,
    certificate: Option<Arc<Certificate>>,
    /// A lower bound from elsewhere. It sets the aim of the search and is not passed on.
    learnt: f64,
    weak: Box<dyn Solver>,
    /// The goal at which the weak solver had nothing more to give.
    weak_settled: Option<Goal>,
    has_begun: bool,
    manifolds: Option<Manifolds>,
    /// From an earlier run: a map that is not yet checked, and a probe point.
    offered: Option<Arc<Certificate>>,
    first_probe: Option<Vec<f64>>,
    /// The search's error when its map was last checked.
    checked_error: f64,
    /// By activity: the time that it has had, divided by its weight at the time.
    clocks: [f64; 7],
}

impl Frechet {
    pub fn new(surfaces: [Arc<Surface>; 2], question: Question, weak: Box<dyn Solver>) -> Self {
        Self {
            question,
            stage: Arc::new(Stage::new(surfaces, question.norm)),
            bounds: Bounds { lower_by: Some(LowerBy::WeakFrechet), ..Bounds::new(Interval::UNKNOWN) },
            certificate: None,
            learnt: 0.0,
            weak,
            weak_settled: None,
            has_begun: false,
            manifolds: None,
            offered: None,
            first_probe: None,
            checked_error: f64::INFINITY,
            clocks: [0.0; 7],
        }
    }

    fn begin(&mut self, pace: &Pace) {
        self.has_begun = true;
        let surfaces = self.stage.surfaces.clone();
        rayon::join(|| surfaces[0].topology(), || surfaces[1].topology());
        match obstruction::find([&surfaces[0], &surfaces[1]]) {
            Some(Obstruction::Infinite { mut reason, located }) => {
                let glance = Goal::Gap { absolute: 1e-6 * self.stage.unit, relative: 0.05 };
                if self.work_on_weak(glance, &pace.within(GLANCE)) == Progress::Met
                    && let Some(witness) = self.weak.bounds().witness.filter(|_| !located)
                {
                    reason += &format!("; the surfaces differ most near {}", obstruction::written(&witness.a));
                }
                (self.bounds.infinite, self.bounds.reason) = (true, Some(reason));
            }
            Some(Obstruction::NotManifold(reason)) => {
                self.bounds.reason = Some(reason);
                self.try_equal_connectivity();
            }
            None => {
                self.manifolds = Some(Manifolds {
                    boundaries: Boundaries::new([&surfaces[0], &surfaces[1]], &self.question),
                    probing: Probing::new(surfaces, &self.question, self.first_probe.take()),
                    path: (None, 0),
                    search: Search::new(self.stage.clone(), self.question.orientation),
                    enumeration: Enumeration::new(self.stage.clone(), self.question.orientation),
                });
            }
        }
    }

    /// The map from triangle to triangle needs no manifold.
    fn try_equal_connectivity(&mut self) {
        let triangles = self.stage.surfaces.each_ref().map(|surface| (0..surface.triangles().len() as u32).collect());
        let whole = super::build::PartPair { triangles, oriented: true, may_mirror: false };
        if let Some(map) = whole.direct_map(&self.stage) {
            let mut certificate = self.blank_certificate();
            map.write_into(&mut certificate);
            self.check(certificate, None);
        }
    }

    fn blank_certificate(&self) -> Certificate {
        let ([a, b], Question { norm, orientation, .. }) = (self.stage.surfaces.clone(), self.question);
        Certificate { norm, orientation, upper: f64::INFINITY, a, b, points: Vec::new(), faces: Vec::new() }
    }

    /// The one place where the upper bound falls. `tie` is a value that the map may prove exactly.
    fn check(&mut self, mut certificate: Certificate, tie: Option<f64>) -> bool {
        match certificate.verify() {
            Ok(proven) => certificate.upper = proven,
            Err(flaw) => {
                tracing::debug!(%flaw, "the checker refused a map");
                return false;
            }
        }
        if let Some(tie) = tie.filter(|tie| (0.0..1e-12 * self.stage.unit).contains(&(certificate.upper - tie))) {
            let proven = std::mem::replace(&mut certificate.upper, tie);
            certificate.upper = certificate.verify().unwrap_or(proven);
        }
        if !self.bounds.interval.cap(certificate.upper) {
            return false;
        }

        self.bounds.witness = self.worst_point(&certificate);
        self.certificate = Some(Arc::new(certificate));
        true
    }

    fn worst_point(&self, certificate: &Certificate) -> Option<Witness> {
        use rayon::prelude::*;
        let knots = certificate.points.par_iter().map(|places| places.map(Site::from_place));
        let stage = &self.stage;
        let worst = knots.map(|sites| (stage.error(&sites), sites)).max_by(|x, y| x.0.total_cmp(&y.0));
        worst.map(|(_, sites)| self.witness(&sites))
    }

    fn witness(&self, sites: &[Site; 2]) -> Witness {
        Witness { a: self.stage.point(0, &sites[0]), b: self.stage.point(1, &sites[1]) }
    }

    /// Checks a map from elsewhere, as a map of these surfaces, and lets the search go on from it.
    fn take_over(&mut self, certificate: Certificate) {
        if self.check(certificate, None)
            && let (Some(manifolds), Some(certificate)) = (&mut self.manifolds, &self.certificate)
        {
            manifolds.search.adopt(certificate);
            self.checked_error = manifolds.search.error();
        }
    }

    fn raise(&mut self, Proof { lower, by, witness }: Proof) {
        if self.bounds.interval.raise(lower) {
            (self.bounds.lower_by, self.bounds.above_lower) = (Some(by), false);
            if self.certificate.is_none() {
                self.bounds.witness = witness;
            }
        }
    }

    fn work_on_weak(&mut self, goal: Goal, pace: &Pace) -> Progress {
        let progress = self.weak.work(goal, pace);
        let Bounds { interval, above_lower, witness, .. } = self.weak.bounds();
        if self.bounds.witness.is_none() && self.bounds.interval.lower() <= interval.lower() {
            self.bounds.witness.clone_from(&witness);
        }
        self.raise(Proof { lower: interval.lower(), by: LowerBy::WeakFrechet, witness });
        self.bounds.above_lower |= above_lower && interval.lower() == self.bounds.interval.lower();
        progress
    }

    fn aim(&self, goal: Goal) -> Aim {
        let floor = self.bounds.interval.lower().max(self.learnt);
        let target = match goal {
            Goal::Decide { epsilon } => epsilon,
            Goal::Gap { absolute, relative } => (floor + absolute).max(floor / (1.0 - relative).max(1e-9)),
        };
        Aim { target: (target / self.stage.unit * (1.0 - 1e-9)).min(1e9), floor: floor / self.stage.unit }
    }

    /// How much of the time each activity deserves now.
    fn weight(&self, activity: Activity, goal: Goal) -> f64 {
        let weak = self.weak.bounds().interval;
        let lower = self.bounds.interval.lower();
        if activity == Activity::Weak {
            let is_open = self.weak_settled != Some(goal) && weak.upper() > lower;
            let weight = match self.bounds.lower_by {
                // The search takes the size of its nudges from a first idea of the distance.
                Some(LowerBy::WeakFrechet) if weak.lower() < 0.7 * weak.upper() => 4.0,
                Some(LowerBy::WeakFrechet) => 1.0,
                _ => 0.1,
            };
            return f64::from(is_open) * weight;
        }
        let Some(Manifolds { boundaries, probing, path, search, enumeration }) = &self.manifolds else { return 0.0 };
        let (error, target) = (search.error(), self.aim(goal).target);
        let enumerates = f64::from(!enumeration.is_over());
        match activity {
            Activity::Enumeration if self.question.strategy == Strategy::Enumerate => enumerates,
            _ if self.question.strategy == Strategy::Enumerate => 0.0,
            Activity::Boundaries => 2.0 * f64::from(!boundaries.is_settled(precision(goal, lower))),
            Activity::Checking if error < self.checked_error => {
                if error <= target {
                    1e3
                } else if error - target < 0.7 * (self.checked_error - target) {
                    0.3
                } else {
                    0.1
                }
            }

            Activity::Search if error > target => 1.0,
            Activity::Probing if error.is_finite() || search.is_slow() => {
                let eagerness = if search.is_slow() || error > 1.5 * target { 0.4 } else { 0.1 };
                eagerness * if probing.is_promising(lower) { 1.0 } else { 0.15 }
            }
            Activity::Paths if error.is_finite() && search.is_slow() => 0.05 + 0.5 / (1.0 + path.1 as f64 / 20.0),
            Activity::Enumeration if search.is_slow() => 0.02 * enumerates,
            _ => 0.0,
        }
    }

    fn take_turn(&mut self, activity: Activity, goal: Goal, pace: &Pace) {
        let (aim, lower) = (self.aim(goal), self.bounds.interval.lower());
        if activity == Activity::Weak {
            let share = match goal {
                Goal::Gap { absolute, relative } => Goal::Gap { absolute: absolute / 4.0, relative: relative / 50.0 },
                Goal::Decide { .. } => goal,
            };
            let is_settled = self.work_on_weak(share, pace) != Progress::Paused;
            self.weak_settled = is_settled.then_some(goal);
            return;
        }
        let worst = self.manifolds.as_ref().and_then(|m| m.search.worst()).map(|knot| self.witness(&knot.sites));
        let mut certificate = self.blank_certificate();
        let Some(Manifolds { boundaries, probing, path, search, enumeration }) = &mut self.manifolds else { return };
        match activity {
            Activity::Weak => {}
            Activity::Boundaries => {
                boundaries.work(lower, precision(goal, lower), pace).into_iter().for_each(|p| self.raise(p))
            }
            Activity::Probing => {
                probing.work(worst.as_ref(), lower, pace).into_iter().for_each(|proof| self.raise(proof))
            }
            Activity::Paths => {
                let Some(knot) = search.worst() else { return };
                let task = path.0.get_or_insert_with(|| {
                    let (side, mut random) = (path.1 as usize % 2, fastrand::Rng::with_seed(path.1));
                    let mut seed: Vec<u32> = knot.sites[side].entries().map(|entry| entry.0).collect();
                    random.shuffle(&mut seed);
                    seed.truncate(2);
                    let Stage { surfaces, norm, unit, .. } = &*self.stage;
                    Task::new(hardest_path(surfaces.clone(), *norm, side, seed, 1.001 * knot.error * unit, random))
                });
                if let Some(proof) = task.run(pace) {
                    *path = (None, path.1 + 1);
                    self.raise(proof);
                }
            }
            Activity::Search => search.work(aim, pace),
            Activity::Enumeration => {
                if let Some(map) = enumeration.work(self.bounds.interval.upper() / self.stage.unit, pace) {
                    map.write_into(&mut certificate);
                    self.take_over(certificate);
                }
            }
            Activity::Checking => {
                self.checked_error = search.error();
                search.write_into(&mut certificate);
                self.check(certificate, Some(if let Goal::Decide { epsilon } = goal { epsilon } else { lower }));
            }
        }
    }

    fn advice(&self) -> Option<String> {
        let search = &self.manifolds.as_ref()?.search;
        let is_large = self.bounds.interval.upper() > 1.5 * self.weak.bounds().interval.upper();
        let advice =
            "the surfaces face opposite ways, which makes the distance large; orientation \"any\" ignores that";
        (is_large && search.faces_away()).then(|| advice.to_owned())
    }
}

/// The relative gap to which a lower bound is worth computing.
fn precision(goal: Goal, lower: f64) -> f64 {
    let share = match goal {
        Goal::Gap { absolute, relative } => relative.max(absolute / lower).min(0.05) / 50.0,
        Goal::Decide { epsilon } => (1.0 - lower / epsilon).min(0.05) / 50.0,
    };
    // Steps of ten keep a creeping bound from reopening settled work.
    10f64.powf(share.max(1e-12).log10().floor())
}

impl Solver for Frechet {
    fn bounds(&self) -> Bounds {
        Bounds { reason: self.bounds.reason.clone().or_else(|| self.advice()), ..self.bounds.clone() }
    }

    fn work(&mut self, goal: Goal, pace: &Pace) -> Progress {
        use Activity::*;
        if !self.has_begun {
            self.begin(pace);
        }
        if let Some(offered) = self.offered.take() {
            let (points, faces) = (offered.points.clone(), offered.faces.clone());
            self.take_over(Certificate { points, faces, ..self.blank_certificate() });
        }
        while !goal.is_met(&self.bounds) {
            let all = [Weak, Boundaries, Search, Probing, Paths, Enumeration, Checking]
                .map(|one| (one, self.weight(one, goal)));
            let due = |(activity, weight): &(Activity, f64)| {
                self.clocks[*activity as usize] - f64::from(*weight > 100.0) * 1e9
            };
            let Some((activity, weight)) =
                all.into_iter().filter(|one| one.1 > 0.0).min_by(|x, y| due(x).total_cmp(&due(y)))
            else {
                let spent = "every subdivision within the limit of the enumeration has been searched";
                self.bounds.reason.get_or_insert_with(|| spent.to_owned());
                return Progress::Exhausted;
            };
            // An activity that sits out does not save up its turns.
            let now =
                all.iter().filter(|one| one.1 > 0.0).map(|one| self.clocks[one.0 as usize]).fold(f64::MAX, f64::min);
            self.clocks.iter_mut().for_each(|clock| *clock = clock.max(now));
            let started = Instant::now();
            self.take_turn(activity, goal, &pace.within(TURN));
            self.clocks[activity as usize] += started.elapsed().as_secs_f64() / weight;
            if pace.is_up() && !goal.is_met(&self.bounds) {
                return Progress::Paused;
            }
        }
        Progress::Met
    }

    fn memory(&self) -> usize {
        let published = self.certificate.iter().map(|map| size_of_val(&map.points[..]) + size_of_val(&map.faces[..]));
        let searching =
            self.manifolds.iter().map(|manifolds| manifolds.search.memory() + manifolds.enumeration.memory());
        self.weak.memory() + published.chain(searching).sum::<usize>()
    }

    fn field(&mut self) -> Option<Field> {
        let certificate = self.certificate.as_ref()?;
        let [a, b] = [0, 1].map(|side| {
            let points = self.stage.surfaces[side].points();
            let mut partners = Partners { points: points.coordinates().to_vec(), distances: vec![0.0; points.count()] };
            for places in &certificate.points {
                if let Some(&(vertex, _)) = places[side].iter().find(|entry| entry.1 == WEIGHT_SUM) {
                    let partner = self.stage.point(1 - side, &Site::from_place(places[1 - side]));
                    partners.distances[vertex as usize] = self.question.norm.distance(points.get(vertex), &partner);
                    partners.points[vertex as usize * partner.len()..][..partner.len()].copy_from_slice(&partner);
                }
            }
            partners
        });
        Some(Field { a, b })
    }

    fn learn(&mut self, known: Interval) {
        self.learnt = self.learnt.max(known.lower());
    }

    fn moved(&self, a: &Shape, b: &Shape) -> Option<Box<dyn Solver>> {
        let surfaces = [a, b].map(|shape| shape.as_triangles().clone());
        let cold = || crate::distance::weak::solver(surfaces[0].clone(), surfaces[1].clone(), self.question.norm);
        let weak = self.weak.moved(a, b).unwrap_or_else(cold);
        Some(Box::new(Self {
            offered: self.certificate.clone(),
            first_probe: self
                .manifolds
                .as_ref()
                .and_then(|manifolds| manifolds.probing.best_point())
                .map(<[f64]>::to_vec),
            ..Self::new(surfaces, self.question, weak)
        }))
    }

    fn certificate(&self) -> Option<Arc<Certificate>> {
        self.certificate.clone()
    }

    fn adopt(&mut self, certificate: Arc<Certificate>) {
        self.offered = Some(certificate);
    }
}
