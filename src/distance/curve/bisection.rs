//! The solver: decides one ε after another. A path proves an upper bound, and the lack of one a strict lower bound.

use std::sync::{Arc, OnceLock};

use super::free_intervals::FreeIntervals;
use super::matching::Matching;
use super::polyline::Polyline;
use super::search::{PathSearch, SearchEnd};
use crate::distance::{
    Bounds, Field, FreeSpace, Goal, LowerProof, Orientation, Pace, Partners, Progress, Question, Solver,
};
use crate::kernel::chord::RadiusError;
use crate::kernel::{Interval, Lower, Norm, Upper};
use crate::mesh::{Curve, Operand};

/// After a no, the bounds are narrowed this far if there is time, so that the witness shows the fault.
const LOCATED: Goal = Goal::Gap { absolute: 0.0, relative: 0.01 };

pub fn solver(a: Arc<Curve>, b: Arc<Curve>, question: &Question) -> Box<dyn Solver> {
    Box::new(Bisection::new([a, b], question))
}

/// Both curves in both directions, each built on first use.
struct Polylines {
    curves: [Arc<Curve>; 2],
    closed: bool,
    norm: Norm,
    built: [[OnceLock<Polyline>; 2]; 2],
}

impl Polylines {
    fn get(&self, reversed: [bool; 2]) -> [&Polyline; 2] {
        Operand::BOTH.map(|operand| {
            let build = || Polyline::new(&self.curves[operand], self.closed, reversed[operand], self.norm);
            self.built[operand][usize::from(reversed[operand])].get_or_init(build)
        })
    }

    fn intervals(&self, reversed: [bool; 2], epsilon: f64) -> FreeIntervals<'_> {
        let [a, b] = self.get(reversed);
        FreeIntervals::new(a, b, self.norm, epsilon)
    }
}

/// A decision under way. It is finished even if the goal changes, so that goals which take turns all advance.
struct Decision {
    epsilon: f64,
    reversed: bool,
    search: PathSearch,
}

struct Bisection {
    polylines: Polylines,
    bounds: Bounds,
    /// No pair of points is farther apart than this.
    diameter: Upper,
    /// With `b` forwards and backwards, the greatest epsilon that has no path.
    blocked: [f64; 2],
    decision: Option<Decision>,
    /// The search for the highest path of `matching`.
    settling: Option<PathSearch>,
    matching: Option<Matching>,
    has_tried_lower: bool,
}

impl Bisection {
    fn new(curves: [Arc<Curve>; 2], question: &Question) -> Self {
        let [one, other] = curves.each_ref().map(|curve| curve.bounding_box());
        let joint = one.joined(other);
        // Some point of one curve lies this far outside the other's box.
        let extremes = one.min.iter().zip(&other.min).chain(one.max.iter().zip(&other.max));
        let lower = extremes.map(|(&x, &y)| Lower::of_difference(x, y)).fold(Lower::ZERO, Lower::max);
        let mut bounds = Bounds::new(Interval::between(lower, Upper::INFINITY));
        // One point stands still for as long as the other curve takes, be that open or closed.
        let has_point = curves.iter().any(|curve| curve.points().count() == 1);
        if curves[Operand::A].is_closed() != curves[Operand::B].is_closed() && !has_point {
            let [a, b] = curves.each_ref().map(|curve| if curve.is_closed() { "a closed" } else { "an open" });
            bounds.infinite = true;
            bounds.reason = Some(format!("{a} curve against {b} one: load both as open or both as closed"));
        }
        let closed = curves.iter().all(|curve| curve.is_closed());
        let backwards = if question.orientation == Orientation::Any { -1.0 } else { f64::INFINITY };
        Self {
            diameter: question.norm.upper(&joint.min, &joint.max),
            polylines: Polylines { curves, closed, norm: question.norm, built: Default::default() },
            bounds,
            blocked: [-1.0, backwards],
            decision: None,
            settling: None,
            matching: None,
            has_tried_lower: false,
        }
    }

    /// How far from `epsilon` the ε may be for which a search at `epsilon` gives the true answer.
    fn error(&self, epsilon: f64) -> RadiusError {
        if self.polylines.norm.is_exact() {
            RadiusError::NONE
        } else {
            self.polylines.intervals([false; 2], epsilon).error
        }
    }

    /// The epsilon to decide next, unless rounding leaves nothing to gain.
    fn choose(&mut self, goal: Goal) -> Option<f64> {
        let (lower, upper) = (self.bounds.interval.lower(), self.bounds.interval.upper());
        let (diameter, error) = (self.diameter.get(), |this: &Self, epsilon: f64| this.error(epsilon).resolution());
        match goal {
            Goal::Decide { epsilon } => {
                let epsilon = epsilon.min(diameter + 4.0 * error(self, diameter));
                let step = 1.5 * error(self, epsilon);
                let is_new = |&x: &f64| x >= 0.0 && x > self.blocked[0].min(self.blocked[1]) && x < self.found();
                [epsilon - step, epsilon + step].into_iter().find(is_new)
            }
            Goal::Gap { .. } if self.matching.is_none() => Some(diameter + 2.0 * error(self, diameter)),
            Goal::Gap { .. } if upper - lower <= 4.0 * error(self, upper) => None,
            Goal::Gap { absolute, relative } => {
                let guess = lower + (absolute.max(relative * lower) / 2.0).max(1e-13 * lower);
                // The bound from the boxes is often the answer, for a shifted or an equal curve.
                if !std::mem::replace(&mut self.has_tried_lower, true) && guess < upper {
                    return Some(guess);
                }
                let base = lower.max(absolute / 2.0).max(1e-6 * upper);
                let middle = if upper > 4.0 * base { base.sqrt() * upper.sqrt() } else { lower.midpoint(upper) };
                Some(self.bounds.interval.nearest_inside(middle))
            }
        }
    }

    /// The least epsilon that has a path.
    fn found(&self) -> f64 {
        self.matching.as_ref().map_or(f64::INFINITY, |matching| matching.epsilon)
    }

    /// A decision in a direction that is not known to fail, the one that last succeeded first.
    fn decision(&self, epsilon: f64) -> Option<Decision> {
        let likely = self.matching.as_ref().is_some_and(|matching| matching.reversed);
        let reversed = [likely, !likely].into_iter().find(|&reversed| self.blocked[usize::from(reversed)] < epsilon)?;
        Some(Decision {
            epsilon,
            reversed,
            search: PathSearch::new(self.polylines.intervals([false, reversed], epsilon)),
        })
    }

    fn advance(&mut self, mut decision: Decision, pace: &Pace) {
        let (epsilon, error) = (decision.epsilon, self.error(decision.epsilon));
        match decision.search.run(self.polylines.intervals([false, decision.reversed], epsilon), pace) {
            SearchEnd::Paused => self.decision = Some(decision),
            SearchEnd::Path(path) => {
                self.bounds.interval.cap(error.upper(epsilon).min(self.diameter));
                (self.matching, self.settling) = (Some(Matching::new(decision.reversed, epsilon, path)), None);
            }
            SearchEnd::Blocked => {
                self.blocked[usize::from(decision.reversed)] = epsilon;
                self.decision = self.decision(epsilon);
                if self.decision.is_none() {
                    self.bounds.raise(LowerProof { bound: error.lower(epsilon), is_strict: true, by: None });
                }
            }
        }
    }

    fn pursue(&mut self, goal: Goal, pace: &Pace) -> Progress {
        while !goal.is_met(&self.bounds) {
            let Some(decision) =
                self.decision.take().or_else(|| self.choose(goal).and_then(|epsilon| self.decision(epsilon)))
            else {
                return Progress::Exhausted;
            };
            self.advance(decision, pace);
            if pace.is_up() && !goal.is_met(&self.bounds) {
                return Progress::Paused;
            }
        }
        Progress::Met
    }

    /// Finds the nearest partners, if the pace allows.
    fn settle(&mut self, pace: &Pace) {
        let Some(matching) = self.matching.as_mut().filter(|matching| !matching.is_settled()) else { return };
        let intervals = self.polylines.intervals([true, !matching.reversed], matching.epsilon);
        let backwards = match self.settling.get_or_insert_with(|| PathSearch::new(intervals)).run(intervals, pace) {
            SearchEnd::Paused => return,
            SearchEnd::Path(path) => Some(path),
            SearchEnd::Blocked => None,
        };
        matching.settle(self.polylines.get([false, matching.reversed]), self.polylines.norm, backwards);
        self.settling = None;
    }

    fn find_witness(&mut self) {
        self.bounds.witness = self.matching.as_ref().map(|matching| {
            let intervals = self.polylines.intervals([false, matching.reversed], matching.epsilon);
            matching.witness(
                [intervals.along, intervals.against],
                self.polylines.norm,
                self.bounds.interval.lower(),
                intervals.error,
            )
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
            .then(|| format!("rounding hides the rest in {}; l1, l2 and linf are exact", self.polylines.norm));
        progress
    }

    fn memory(&self) -> usize {
        let polylines = self.polylines.built.iter().flatten().filter_map(OnceLock::get).map(Polyline::memory);
        let searches =
            self.decision.iter().map(|decision| &decision.search).chain(&self.settling).map(PathSearch::memory);
        polylines.chain(searches).chain(self.matching.as_ref().map(Matching::memory)).sum()
    }

    fn field(&mut self) -> Option<Field> {
        self.settle(&Pace::unlimited());
        let matching = self.matching.as_ref()?;
        let polylines = self.polylines.get([false, matching.reversed]);
        let [a, b] = Operand::BOTH.map(|operand| {
            let mut partners = Partners::default();
            for (vertex, point) in self.polylines.curves[operand].points().iter().enumerate() {
                let vertex = if operand == Operand::B && matching.reversed {
                    polylines[operand].segments - vertex
                } else {
                    vertex
                };
                let partner: Vec<f64> =
                    polylines[operand.other()].point(matching.partners()[operand][vertex]).collect();
                partners.distances.push(self.polylines.norm.distance(point, &partner));
                partners.points.extend(partner);
            }
            partners
        });
        Some(Field { a, b })
    }

    fn free_space(&mut self, epsilon: f64, limit: usize, pace: &Pace) -> Option<FreeSpace> {
        super::diagram::free_space(&self.polylines.curves, self.polylines.norm, epsilon, limit, pace)
    }

    fn learn(&mut self, known: Interval) {
        if self.bounds.raise(LowerProof { bound: known.lower_bound(), is_strict: false, by: None }).is_gt() {
            self.has_tried_lower = false;
            self.find_witness();
        }
    }
}
