//! The solver: decides one epsilon after another.

use std::sync::{Arc, OnceLock};

use super::gauge::Gauge;
use super::matching::Matching;
use super::search::{Outcome, Search};
use super::track::Track;
use crate::distance::{Bounds, Field, FreeSpace, Goal, Orientation, Pace, Partners, Progress, Question, Solver};
use crate::kernel::{Interval, Norm};
use crate::mesh::Curve;

/// After a no, the bounds are narrowed this far if there is time, so that the witness shows the fault.
const LOCATED: Goal = Goal::Gap { absolute: 0.0, relative: 0.01 };

/// Both curves in both directions, each built on first use.
struct Tracks {
    curves: [Arc<Curve>; 2],
    closed: bool,
    norm: Norm,
    built: [[OnceLock<Track>; 2]; 2],
}

impl Tracks {
    fn get(&self, reversed: [bool; 2]) -> [&Track; 2] {
        [0, 1].map(|side| {
            let build = || Track::new(&self.curves[side], self.closed, reversed[side], self.norm);
            self.built[side][usize::from(reversed[side])].get_or_init(build)
        })
    }

    fn gauge(&self, reversed: [bool; 2], epsilon: f64) -> Gauge<'_> {
        let [a, b] = self.get(reversed);
        Gauge::new(a, b, self.norm, epsilon)
    }
}

/// A decision under way. It is finished even if the goal changes, so that goals which take turns all advance.
struct Trial {
    epsilon: f64,
    reversed: bool,
    search: Search,
}

pub(super) struct Bisection {
    tracks: Tracks,
    bounds: Bounds,
    /// No pair of points is farther apart than this.
    diameter: f64,
    /// With `b` forwards and backwards, the greatest epsilon that has no path.
    blocked: [f64; 2],
    trial: Option<Trial>,
    /// The search for the highest path of `matching`.
    settling: Option<Search>,
    matching: Option<Matching>,
    has_tried_lower: bool,
}

impl Bisection {
    pub fn new(curves: [Arc<Curve>; 2], question: &Question) -> Self {
        let [one, other] = [0, 1].map(|side| curves[side].bounding_box());
        let joint = one.joined(other);
        // Some point of one curve lies this far outside the other's box.
        let sides = one.min.iter().zip(&other.min).chain(one.max.iter().zip(&other.max));
        let mut bounds = Bounds::new(Interval::UNKNOWN);
        bounds.interval.raise(sides.map(|(x, y)| (x - y).abs().next_down()).fold(0.0, f64::max));
        // One point stands still for as long as the other curve takes, be that open or closed.
        let has_point = curves.iter().any(|curve| curve.points().count() == 1);
        if curves[0].is_closed() != curves[1].is_closed() && !has_point {
            let [a, b] = [0, 1].map(|side| if curves[side].is_closed() { "a closed" } else { "an open" });
            bounds.infinite = true;
            bounds.reason = Some(format!("{a} curve against {b} one: load both as open or both as closed"));
        }
        let closed = curves.iter().all(|curve| curve.is_closed());
        let backwards = if question.orientation == Orientation::Any { -1.0 } else { f64::INFINITY };
        Self {
            diameter: question.norm.distance_up(&joint.min, &joint.max),
            tracks: Tracks { curves, closed, norm: question.norm, built: Default::default() },
            bounds,
            blocked: [-1.0, backwards],
            trial: None,
            settling: None,
            matching: None,
            has_tried_lower: false,
        }
    }

    /// How far the truth may be from what a search at `epsilon` finds.
    fn doubt(&self, epsilon: f64) -> f64 {
        if self.tracks.norm.is_exact() { 0.0 } else { self.tracks.gauge([false; 2], epsilon).slack }
    }

    /// The epsilon to decide next, unless rounding leaves nothing to gain.
    fn choose(&mut self, goal: Goal) -> Option<f64> {
        let (lower, upper) = (self.bounds.interval.lower(), self.bounds.interval.upper());
        match goal {
            Goal::Decide { epsilon } => {
                let epsilon = epsilon.min(self.diameter + 4.0 * self.doubt(self.diameter));
                let step = 1.5 * self.doubt(epsilon);
                let is_new = |&x: &f64| x >= 0.0 && x > self.blocked[0].min(self.blocked[1]) && x < self.found();
                [epsilon - step, epsilon + step].into_iter().find(is_new)
            }
            Goal::Gap { .. } if self.matching.is_none() => Some(self.diameter + 2.0 * self.doubt(self.diameter)),
            Goal::Gap { .. } if upper - lower <= 4.0 * self.doubt(upper) => None,
            Goal::Gap { absolute, relative } => {
                let guess = lower + (absolute.max(relative * lower) / 2.0).max(1e-13 * lower);
                // The bound from the boxes is often the answer, for a shifted or an equal curve.
                if !std::mem::replace(&mut self.has_tried_lower, true) && guess < upper {
                    return Some(guess);
                }
                let base = lower.max(absolute / 2.0).max(1e-6 * upper);
                let middle = if upper > 4.0 * base { base.sqrt() * upper.sqrt() } else { lower.midpoint(upper) };
                Some(middle.min(upper.next_down()).max(lower.next_up()))
            }
        }
    }

    /// The least epsilon that has a path.
    fn found(&self) -> f64 {
        self.matching.as_ref().map_or(f64::INFINITY, |matching| matching.epsilon)
    }

    /// A trial in a direction that is not known to fail, the one that last succeeded first.
    fn trial(&self, epsilon: f64) -> Option<Trial> {
        let likely = self.matching.as_ref().is_some_and(|matching| matching.reversed);
        let reversed = [likely, !likely].into_iter().find(|&reversed| self.blocked[usize::from(reversed)] < epsilon)?;
        Some(Trial { epsilon, reversed, search: Search::new(self.tracks.gauge([false, reversed], epsilon)) })
    }

    fn advance(&mut self, mut trial: Trial, pace: &Pace) {
        let (epsilon, doubt) = (trial.epsilon, self.doubt(trial.epsilon));
        match trial.search.run(self.tracks.gauge([false, trial.reversed], epsilon), pace) {
            Outcome::Paused => self.trial = Some(trial),
            Outcome::Path(path) => {
                let upper = if doubt > 0.0 { (epsilon + doubt).next_up() } else { epsilon };
                self.bounds.interval.cap(upper.min(self.diameter));
                (self.matching, self.settling) = (Some(Matching::new(trial.reversed, epsilon, path)), None);
            }
            Outcome::Blocked => {
                self.blocked[usize::from(trial.reversed)] = epsilon;
                self.trial = self.trial(epsilon);
                let lower = if doubt > 0.0 { (epsilon - doubt).next_down() } else { epsilon };
                if self.trial.is_none() && lower >= self.bounds.interval.lower() {
                    self.bounds.interval.raise(lower);
                    self.bounds.above_lower = true;
                }
            }
        }
    }

    fn pursue(&mut self, goal: Goal, pace: &Pace) -> Progress {
        while !goal.is_met(&self.bounds) {
            let Some(trial) = self.trial.take().or_else(|| self.choose(goal).and_then(|epsilon| self.trial(epsilon)))
            else {
                return Progress::Exhausted;
            };
            self.advance(trial, pace);
            if pace.is_up() && !goal.is_met(&self.bounds) {
                return Progress::Paused;
            }
        }
        Progress::Met
    }

    /// Finds the nearest partners, if the pace allows.
    fn settle(&mut self, pace: &Pace) {
        let Some(matching) = self.matching.as_mut().filter(|matching| !matching.is_settled()) else { return };
        let gauge = self.tracks.gauge([true, !matching.reversed], matching.epsilon);
        let backwards = match self.settling.get_or_insert_with(|| Search::new(gauge)).run(gauge, pace) {
            Outcome::Paused => return,
            Outcome::Path(path) => Some(path),
            Outcome::Blocked => None,
        };
        matching.settle(self.tracks.get([false, matching.reversed]), self.tracks.norm, backwards);
        self.settling = None;
    }

    fn find_witness(&mut self) {
        self.bounds.witness = self.matching.as_ref().map(|matching| {
            let gauge = self.tracks.gauge([false, matching.reversed], matching.epsilon);
            matching.witness([gauge.along, gauge.against], self.tracks.norm, self.bounds.interval.lower(), gauge.slack)
        });
    }
}

impl Solver for Bisection {
    fn bounds(&self) -> Bounds {
        self.bounds.clone()
    }

    fn work(&mut self, goal: Goal, pace: &Pace) -> Progress {
        if self.bounds.infinite {
            return Progress::Met;
        }
        let before = self.bounds.interval;
        let progress = self.pursue(goal, pace);
        let is_refuted = matches!(goal, Goal::Decide { epsilon } if self.bounds.verdict(epsilon) == Some(false));
        if is_refuted {
            self.pursue(LOCATED, pace);
        }
        if progress != Progress::Paused {
            self.settle(pace);
        }
        if progress != Progress::Paused || self.bounds.interval != before {
            self.find_witness();
        }
        self.bounds.reason = (progress == Progress::Exhausted)
            .then(|| format!("rounding hides the rest in {}; l1, l2 and linf are exact", self.tracks.norm));
        progress
    }

    fn memory(&self) -> usize {
        let tracks = self.tracks.built.iter().flatten().filter_map(OnceLock::get).map(Track::memory);
        let searches = self.trial.iter().map(|trial| &trial.search).chain(&self.settling).map(Search::memory);
        tracks.chain(searches).chain(self.matching.as_ref().map(Matching::memory)).sum()
    }

    fn field(&mut self) -> Option<Field> {
        self.settle(&Pace::unlimited());
        let matching = self.matching.as_ref()?;
        let tracks = self.tracks.get([false, matching.reversed]);
        let [a, b] = [0, 1].map(|side| {
            let mut partners = Partners::default();
            for (vertex, point) in self.tracks.curves[side].points().iter().enumerate() {
                let vertex = if side == 1 && matching.reversed { tracks[1].segments - vertex } else { vertex };
                let partner: Vec<f64> = tracks[1 - side].point(matching.partners()[side][vertex]).collect();
                partners.distances.push(self.tracks.norm.distance(point, &partner));
                partners.points.extend(partner);
            }
            partners
        });
        Some(Field { a, b })
    }

    fn free_space(&mut self, epsilon: f64, limit: usize, pace: &Pace) -> Option<FreeSpace> {
        super::diagram::free_space(&self.tracks.curves, self.tracks.norm, epsilon, limit, pace)
    }

    fn learn(&mut self, known: Interval) {
        if self.bounds.interval.raise(known.lower()) {
            (self.bounds.above_lower, self.has_tried_lower) = (false, false);
            self.find_witness();
        }
    }
}
