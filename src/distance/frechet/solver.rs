//! Shares the effort among the ways to a bound.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::activities::{Activities, Activity, Finding, SolverState};
use super::error_goal::ErrorGoal;
use super::map::{Frame, Overlay};
use super::obstruction::{self, Obstruction};
use super::proven::Proven;
use super::resumable::{Effort, TURN};
use crate::digits;
use crate::distance::certificate::Certificate;
use crate::distance::{Bounds, Field, Goal, LowerBy, Pace, Progress, Question, Solver, Strategy};
use crate::kernel::Interval;
use crate::mesh::{Operand, Shape, Surface};

/// The weak Fréchet solver and the curves' have no measure of their effort, but their results repeat. So the others
/// wait for them, though only this long. After that they take turns by the clock.
const PATIENCE: Duration = Duration::from_secs(3);
const SLICE: Duration = Duration::from_millis(10);
/// How long an infinite answer may wait for the place where the surfaces differ most.
const LOCATING_TIME: Duration = Duration::from_millis(100);

/// What a turn can be given to.
#[derive(Clone, Copy)]
enum Slot {
    Weak,
    Checking,
    Other(Activity),
}

const SLOTS: [Slot; 8] = [
    Slot::Weak,
    Slot::Other(Activity::Boundaries),
    Slot::Other(Activity::Search),
    Slot::Other(Activity::Probing),
    Slot::Other(Activity::Paths),
    Slot::Other(Activity::Parts),
    Slot::Other(Activity::Enumeration),
    Slot::Checking,
];

pub fn solver(a: Arc<Surface>, b: Arc<Surface>, question: &Question) -> Box<dyn Solver> {
    let weak = crate::distance::weak::solver(a.clone(), b.clone(), question.norm);
    Box::new(Frechet::new([a, b], *question, weak))
}

struct Frechet {
    question: Question,
    frame: Arc<Frame>,
    proven: Proven,
    /// A lower bound from elsewhere. It sets the search's goal and is not passed on.
    learnt: f64,
    weak: Box<dyn Solver>,
    /// The goal at which the weak solver had nothing more to give.
    weak_settled: Option<Goal>,
    has_begun: bool,
    /// Only for two homeomorphic manifolds.
    activities: Option<Activities>,
    /// From an earlier run: a certificate that is not yet checked, the search's maps, and a probe point.
    offered: Option<Arc<Certificate>>,
    inherited: Option<Vec<Overlay>>,
    first_probe: Option<Vec<f64>>,
    /// The search's error when its map was last checked.
    checked_error: f64,
    /// For each of the slots: the effort that it has had, divided by its weight at the time.
    clocks: [f64; SLOTS.len()],
    /// The slot that the pace has cut short and its weight, while there is patience left for it.
    paused: Option<(usize, f64)>,
    patience: Duration,
}

impl Frechet {
    fn new(surfaces: [Arc<Surface>; 2], question: Question, weak: Box<dyn Solver>) -> Self {
        let frame = Arc::new(Frame::new(surfaces, question.norm));
        Self {
            question,
            proven: Proven::new(frame.clone(), question.orientation),
            frame,
            learnt: 0.0,
            weak,
            weak_settled: None,
            has_begun: false,
            activities: None,
            offered: None,
            inherited: None,
            first_probe: None,
            checked_error: f64::INFINITY,
            clocks: [0.0; SLOTS.len()],
            paused: None,
            patience: PATIENCE,
        }
    }

    fn begin(&mut self, pace: &Pace) {
        self.has_begun = true;
        let surfaces = self.frame.surfaces.clone();
        rayon::join(|| surfaces[Operand::A].topology(), || surfaces[Operand::B].topology());
        match obstruction::find([&surfaces[Operand::A], &surfaces[Operand::B]], self.question.orientation) {
            Some(Obstruction::Infinite { mut reason, located }) => {
                let rough = Goal::Gap { absolute: 1e-6 * self.frame.unit, relative: 0.05 };
                if self.work_on_weak(rough, &pace.within(LOCATING_TIME)) == Progress::Met
                    && let Some(witness) = self.weak.bounds().witness.filter(|_| !located)
                {
                    reason += &format!("; the surfaces differ most near {}", digits::point(&witness.a));
                }
                self.proven.set_infinite(reason);
            }
            Some(Obstruction::Unsearchable(reason)) => {
                self.proven.explain(&reason);
                self.try_equal_connectivity();
            }
            None => {
                self.activities = Some(Activities::new(self.frame.clone(), &self.question, self.first_probe.take()))
            }
        }
    }

    /// The map from triangle to triangle needs no manifold.
    fn try_equal_connectivity(&mut self) {
        let triangles = self.frame.surfaces.each_ref().map(|surface| surface.triangle_ids().collect());
        let whole = super::build::PartPair { triangles, oriented: true, may_mirror: false };
        if let Some(map) = whole.direct_map(&self.frame) {
            let mut certificate = self.proven.blank();
            map.write_into(&mut certificate);
            self.proven.check(certificate, None, None);
        }
    }

    /// Checks a map from elsewhere, as a map of these surfaces, and lets the search go on from it.
    fn take_over(&mut self, certificate: Certificate) {
        if self.proven.check(certificate, None, None)
            && let (Some(activities), Some(certificate)) = (&mut self.activities, self.proven.certificate())
        {
            activities.search.adopt(Overlay::read_parts(&self.frame, certificate));
            self.checked_error = activities.search.error();
        }
    }

    fn work_on_weak(&mut self, goal: Goal, pace: &Pace) -> Progress {
        let progress = self.weak.work(goal, pace);
        self.proven.raise_to_weak(self.weak.bounds());
        progress
    }

    fn state(&self, goal: Goal) -> SolverState {
        let (lower, upper) = (self.proven.bounds().interval.lower(), self.proven.bounds().interval.upper());
        let floor = lower.max(self.learnt);
        let enough = match goal {
            Goal::Decide { epsilon } => epsilon,
            Goal::Gap { absolute, relative } => (floor + absolute).max(floor / (1.0 - relative).max(1e-9)),
        };
        let error_goal =
            ErrorGoal { enough: (enough / self.frame.unit * (1.0 - 1e-9)).min(1e9), lower: floor / self.frame.unit };
        SolverState { error_goal, lower, upper, precision: precision(goal, lower) }
    }

    /// The slot's share of the effort, against 1 for the search; infinite if it is to come at once.
    fn weight(&self, slot: Slot, goal: Goal) -> f64 {
        let (state, weak) = (self.state(goal), self.weak.bounds().interval);
        match (slot, &self.activities) {
            (Slot::Weak, _) if self.weak_settled == Some(goal) || weak.upper() <= state.lower => 0.0,
            (Slot::Weak, _) if self.proven.bounds().lower_by != Some(LowerBy::WeakFrechet) => 0.1,
            (Slot::Weak, _) => 1.0,
            (Slot::Checking, Some(Activities { search, .. })) if search.error() < self.checked_error => {
                match (search.error() - state.error_goal.enough) / (self.checked_error - state.error_goal.enough) {
                    _ if search.error() <= state.error_goal.enough => f64::INFINITY,
                    _ if self.checked_error.is_infinite() && search.is_first_check_due() => f64::INFINITY,
                    _ if self.checked_error.is_infinite() => 0.0,
                    ..0.7 => 0.3,
                    _ => 0.1,
                }
            }
            (Slot::Other(activity), Some(activities)) => activities.weight(activity, state),
            _ => 0.0,
        }
    }

    /// The slot that has had least for its weight, unless one is to come at once; and the weight.
    fn next_slot(&mut self, goal: Goal) -> Option<(usize, f64)> {
        let weights = SLOTS.map(|slot| self.weight(slot, goal));
        let due = (0..SLOTS.len()).filter(|&k| weights[k] > 0.0).min_by_key(|&k| self.clocks[k].to_bits())?;
        // What sits out does not save up its turns.
        self.clocks = self.clocks.map(|clock| clock.max(self.clocks[due]));
        Some(weights.iter().position(|weight| weight.is_infinite()).map_or((due, weights[due]), |urgent| (urgent, 0.3)))
    }

    /// Gives the effort, and whether the pace has cut the turn short.
    fn take_turn(&mut self, slot: Slot, goal: Goal, pace: &Pace) -> (Effort, bool) {
        let (state, mut certificate) = (self.state(goal), self.proven.blank());
        match (slot, &mut self.activities) {
            (Slot::Weak, _) => {
                let share = match goal {
                    Goal::Gap { absolute, relative } => {
                        Goal::Gap { absolute: absolute / 4.0, relative: relative / 50.0 }
                    }
                    Goal::Decide { .. } => goal,
                };
                self.weak_settled = (self.work_on_weak(share, pace) != Progress::Paused).then_some(goal);
                (TURN, self.weak_settled.is_none())
            }
            (Slot::Checking, Some(Activities { search, .. })) => {
                self.checked_error = search.error();
                search.write_into(&mut certificate);
                let (worst, tie) = (
                    search.worst().map(|worst| worst.locations),
                    if let Goal::Decide { epsilon } = goal { epsilon } else { state.lower },
                );
                let effort = certificate.faces.len() / 2;
                self.proven.check(certificate, Some(tie), worst);
                (effort, false)
            }
            (Slot::Other(activity), Some(activities)) => {
                let (finding, effort) = activities.take_turn(activity, state, pace);
                let is_paused = activities.is_paused(activity);
                match finding {
                    Some(Finding::Lower(proof)) => self.proven.raise(proof),
                    Some(Finding::Map(map)) => {
                        map.write_into(&mut certificate);
                        self.take_over(certificate);
                    }
                    None => {}
                }
                (effort, is_paused)
            }
            (_, None) => (0, false),
        }
    }

    fn advice(&self) -> Option<String> {
        let search = &self.activities.as_ref()?.search;
        let is_large = self.proven.bounds().interval.upper() > 1.5 * self.weak.bounds().interval.upper();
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
        let bounds = self.proven.bounds().clone();
        Bounds { reason: bounds.reason.or_else(|| self.advice()), ..bounds }
    }

    fn work(&mut self, goal: Goal, pace: &Pace) -> Progress {
        if !self.has_begun {
            self.begin(pace);
        }
        if let (Some(mut maps), Some(activities)) = (self.inherited.take(), &mut self.activities) {
            maps.iter_mut().for_each(|map| map.measure(&self.frame));
            activities.search.adopt(maps);
            // A check costs more than mending a small edit does, so the first one waits a little.
            self.checked_error = f64::MAX;
            self.clocks[SLOTS.len() - 1] =
                self.clocks.iter().fold(0.0, |latest: f64, clock| latest.max(*clock)) + 500_000.0;
        }
        if let Some(offered) = self.offered.take() {
            let (points, faces) = (offered.points.clone(), offered.faces.clone());
            self.take_over(Certificate { points, faces, ..self.proven.blank() });
        }
        while !goal.is_met(self.proven.bounds()) {
            let Some((next, weight)) = self.paused.take().or_else(|| self.next_slot(goal)) else {
                self.proven.explain("every subdivision within the limit of the enumeration has been searched");
                return Progress::Exhausted;
            };
            let started = Instant::now();
            let (effort, is_paused) = self.take_turn(SLOTS[next], goal, &pace.within(SLICE));
            if is_paused && !self.patience.is_zero() {
                (self.paused, self.patience) = (Some((next, weight)), self.patience.saturating_sub(started.elapsed()));
            } else {
                self.clocks[next] += effort as f64 / weight;
            }
            if pace.is_up() && !goal.is_met(self.proven.bounds()) {
                return Progress::Paused;
            }
        }
        Progress::Met
    }

    fn memory(&self) -> usize {
        self.weak.memory() + self.proven.memory() + self.activities.as_ref().map_or(0, Activities::memory)
    }

    fn field(&mut self) -> Option<Field> {
        self.proven.field()
    }

    fn learn(&mut self, known: Interval) {
        self.learnt = self.learnt.max(known.lower());
    }

    fn moved(&self, a: &Shape, b: &Shape) -> Option<Box<dyn Solver>> {
        let surfaces = [a, b].map(|shape| shape.as_triangles().clone());
        let cold = || {
            crate::distance::weak::solver(
                surfaces[Operand::A].clone(),
                surfaces[Operand::B].clone(),
                self.question.norm,
            )
        };
        let weak = self.weak.moved(a, b).unwrap_or_else(cold);
        let inherited = self.activities.as_ref().map_or_else(|| self.inherited.clone(), |own| own.search.maps());
        let is_searching = inherited.is_some() && self.question.strategy == Strategy::Search;
        Some(Box::new(Self {
            offered: self.proven.certificate().cloned().or(self.offered.clone()).filter(|_| !is_searching),
            inherited: inherited.filter(|_| is_searching),
            first_probe: self
                .activities
                .as_ref()
                .and_then(|activities| activities.probing.best_point())
                .map(<[f64]>::to_vec),
            ..Self::new(surfaces, self.question, weak)
        }))
    }

    fn certificate(&self) -> Option<Arc<Certificate>> {
        self.proven.certificate().cloned()
    }

    fn adopt(&mut self, certificate: Arc<Certificate>) {
        self.offered = Some(certificate);
    }
}
