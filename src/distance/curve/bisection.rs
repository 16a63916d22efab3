//! The solver: decides one ε after another. A path proves an upper bound, and the lack of one a strict lower bound.

use std::sync::Arc;

use super::filters::{Filtered, Filters};
use super::matching::Matching;
use super::polylines::Polylines;
use super::search::{PathSearch, SearchEnd};
use crate::distance::{
    Bounds, Field, FreeSpace, Goal, LowerProof, Orientation, Pace, Progress, Question, Solver, Witness,
};
use crate::kernel::chord::RadiusError;
use crate::kernel::{Interval, Lower, Upper};
use crate::mesh::{Curve, Operand};

/// After a no, the bounds are narrowed this far if there is time, so that the witness shows the fault.
const LOCATED: Goal = Goal::Gap { absolute: 0.0, relative: 0.01 };
/// How often a filter's bound is tried as the answer. Each try may gain little, so in the end bisection takes over.
const MAX_TIGHT_TRIES: u32 = 96;

pub fn solver(a: Arc<Curve>, b: Arc<Curve>, question: &Question) -> Box<dyn Solver> {
    Box::new(Bisection::new([a, b], question))
}

/// A search under way. It is finished even if the goal changes, so that goals which take turns all advance.
struct Decision {
    epsilon: f64,
    reversed: bool,
    search: PathSearch,
}

/// What is known with `b` running one way.
struct Direction {
    /// The greatest epsilon that has no path.
    blocked: f64,
    /// Two points that a filter has found to be about that far apart.
    witness: Option<Witness>,
    /// `None` for closed curves, which have no first vertex to begin with.
    filters: Option<Filters>,
}

struct Bisection {
    polylines: Polylines,
    bounds: Bounds,
    /// No pair of points is farther apart than this.
    diameter: Upper,
    /// With `b` forwards and backwards.
    directions: [Direction; 2],
    /// The least epsilon that has a path, and whether `b` runs backwards on it.
    found: (f64, bool),
    decision: Option<Decision>,
    /// The search for the highest path of `matching`.
    settling: Option<PathSearch>,
    /// It lags behind `found` where no search has been needed.
    matching: Option<Matching>,
    has_tried_lower: bool,
    tight_tries: u32,
}

impl Bisection {
    fn new(curves: [Arc<Curve>; 2], question: &Question) -> Self {
        let [one, other] = curves.each_ref().map(|curve| curve.bounding_box().clone());
        let (joint, polylines) = (one.joined(&other), Polylines::new(curves, question.norm));
        let direction = |reversed: bool| {
            let is_allowed = !reversed || question.orientation == Orientation::Any;
            let filters = (is_allowed && !polylines.closed).then(|| Filters::new(&polylines, reversed));
            Direction { blocked: if is_allowed { -1.0 } else { f64::INFINITY }, witness: None, filters }
        };
        let mut this = Self {
            diameter: question.norm.upper(&joint.min, &joint.max),
            bounds: Bounds::new(Interval::UNKNOWN),
            directions: [false, true].map(direction),
            polylines,
            found: (f64::INFINITY, false),
            decision: None,
            settling: None,
            matching: None,
            has_tried_lower: false,
            tight_tries: 0,
        };
        let curves = &this.polylines.curves;
        if curves.iter().any(|curve| curve.is_closed()) {
            // Some point of one curve lies this far outside the other's box.
            let extremes = one.min.iter().zip(&other.min).chain(one.max.iter().zip(&other.max));
            this.bounds
                .interval
                .raise(extremes.map(|(&x, &y)| Lower::of_difference(x, y)).fold(Lower::ZERO, Lower::max));
        }
        // One point stands still for as long as the other curve takes, be that open or closed.
        let has_point = curves.iter().any(|curve| curve.points().count() == 1);
        if curves[Operand::A].is_closed() != curves[Operand::B].is_closed() && !has_point {
            let [a, b] = curves.each_ref().map(|curve| if curve.is_closed() { "a closed" } else { "an open" });
            this.bounds.infinite = true;
            this.bounds.reason = Some(format!("{a} curve against {b} one: load both as open or both as closed"));
            return this;
        }
        this.bounds.interval.cap(this.diameter);
        for reversed in [false, true] {
            let ends = this.directions[usize::from(reversed)].filters.as_ref().map(|it| it.ends(&this.polylines));
            if let Some((epsilon, witness)) = ends.filter(|(epsilon, _)| *epsilon > 0.0) {
                this.block(reversed, epsilon, Some(witness));
            }
        }
        this
    }

    /// How far from `epsilon` the ε may be for which a search at `epsilon` gives the true answer.
    fn error(&self, epsilon: f64) -> RadiusError {
        if self.polylines.norm.is_exact() {
            RadiusError::NONE
        } else {
            self.polylines.intervals([false; 2], epsilon).error
        }
    }

    /// The direction that has no path up to the lesser epsilon.
    fn least_blocked(&self) -> &Direction {
        &self.directions[usize::from(self.directions[1].blocked < self.directions[0].blocked)]
    }

    /// The epsilon to decide next, unless rounding leaves nothing to gain.
    fn choose(&mut self, goal: Goal) -> Option<f64> {
        let (lower, upper) = (self.bounds.interval.lower(), self.bounds.interval.upper());
        let error = |this: &Self, epsilon: f64| this.error(epsilon).resolution();
        match goal {
            Goal::Decide { epsilon } => {
                let step = 1.5 * error(self, epsilon);
                let is_new = |&x: &f64| x >= 0.0 && x > self.least_blocked().blocked && x < self.found.0;
                [epsilon - step, epsilon + step].into_iter().find(is_new)
            }
            Goal::Gap { .. } if upper - lower <= 4.0 * error(self, upper) => None,
            // The last double takes a decision at the lower bound itself, and a curve against itself deserves a 0.
            Goal::Gap { absolute, relative }
                if self.polylines.norm.is_exact()
                    && self.least_blocked().blocked < lower
                    && ((absolute, relative) == (0.0, 0.0) || self.are_equal()) =>
            {
                Some(lower)
            }
            Goal::Gap { absolute, .. } => {
                let guess = lower + 2.0 * self.resolution(goal);
                // A bound from the boxes or a filter is often the answer.
                if !std::mem::replace(&mut self.has_tried_lower, true) && lower < guess && guess < upper {
                    return Some(guess);
                }
                let base = lower.max(absolute / 2.0).max(1e-6 * upper);
                let middle = if upper > 4.0 * base { base.sqrt() * upper.sqrt() } else { lower.midpoint(upper) };
                Some(self.bounds.interval.nearest_inside(middle))
            }
        }
    }

    fn are_equal(&self) -> bool {
        let [a, b] = &self.polylines.curves;
        a.points().coordinates() == b.points().coordinates()
    }

    /// How closely a filter must find its bound.
    fn resolution(&self, goal: Goal) -> f64 {
        let lower = self.bounds.interval.lower();
        let least = (1e-12 * lower).max(2.0 * self.error(lower).resolution()).max(1e-100);
        match goal {
            Goal::Gap { absolute, relative } => (absolute.max(relative * lower) / 4.0).max(least),
            Goal::Decide { epsilon } => (1e-3 * epsilon).max(least),
        }
    }

    /// Decides in a direction that is not known to fail, the one that last succeeded first, or begins the search for
    /// that. False if there is none.
    fn begin(&mut self, epsilon: f64, goal: Goal) -> bool {
        let is_open = |&reversed: &bool| self.directions[usize::from(reversed)].blocked < epsilon;
        let Some(reversed) = [self.found.1, !self.found.1].into_iter().find(is_open) else { return false };
        let (resolution, direction) = (self.resolution(goal), &mut self.directions[usize::from(reversed)]);
        let is_tight = self.tight_tries > 0 && epsilon <= direction.blocked + 3.0 * resolution;
        let floors =
            match direction.filters.as_mut().map(|it| it.decide(&self.polylines, epsilon, resolution, is_tight)) {
                Some(Filtered::Yes) => {
                    self.pass(reversed, epsilon);
                    return true;
                }
                Some(Filtered::No(higher, witness)) => {
                    self.block(reversed, higher, Some(witness));
                    self.tight_tries += 1;
                    self.has_tried_lower = self.tight_tries > MAX_TIGHT_TRIES;
                    self.begin(epsilon, goal);
                    return true;
                }
                Some(Filtered::Open(floors)) => floors,
                None => Vec::new(),
            };
        let search = PathSearch::above(self.polylines.intervals([false, reversed], epsilon), floors);
        self.decision = Some(Decision { epsilon, reversed, search });
        true
    }

    fn pass(&mut self, reversed: bool, epsilon: f64) {
        self.bounds.interval.cap(self.error(epsilon).upper(epsilon));
        self.found = (epsilon, reversed);
    }

    fn block(&mut self, reversed: bool, epsilon: f64, witness: Option<Witness>) {
        let direction = &mut self.directions[usize::from(reversed)];
        (direction.blocked, direction.witness) = (epsilon, witness.or(direction.witness.take()));
        let epsilon = self.least_blocked().blocked;
        if epsilon >= 0.0 {
            self.bounds.raise(LowerProof { bound: self.error(epsilon).lower(epsilon), is_strict: true, by: None });
        }
    }

    fn advance(&mut self, mut decision: Decision, goal: Goal, pace: &Pace) {
        let Decision { epsilon, reversed, .. } = decision;
        match decision.search.run(self.polylines.intervals([false, reversed], epsilon), pace) {
            SearchEnd::Paused => self.decision = Some(decision),
            SearchEnd::Path(path) => {
                self.pass(reversed, epsilon);
                (self.matching, self.settling) = (Some(Matching::new(reversed, epsilon, path)), None);
            }
            SearchEnd::Blocked => {
                self.block(reversed, epsilon, None);
                self.begin(epsilon, goal);
            }
        }
    }

    fn pursue(&mut self, goal: Goal, pace: &Pace) -> Progress {
        while !goal.is_met(&self.bounds) {
            if self.decision.is_none() && !self.choose(goal).is_some_and(|epsilon| self.begin(epsilon, goal)) {
                return Progress::Exhausted;
            }
            if let Some(decision) = self.decision.take() {
                self.advance(decision, goal, pace);
            }
            if pace.is_up() && !goal.is_met(&self.bounds) {
                return Progress::Paused;
            }
        }
        Progress::Met
    }

    /// Finds a path within the upper bound, where a filter has spared the search so far.
    fn trace(&mut self, goal: Goal, pace: &Pace) -> Progress {
        while self.matching.as_ref().is_none_or(|matching| matching.epsilon > self.found.0) {
            let (diameter, reversed) = (self.diameter.get(), self.found.1);
            let epsilon = self.found.0.min(diameter + 2.0 * self.error(diameter).resolution());
            let search = || PathSearch::new(self.polylines.intervals([false, reversed], epsilon));
            let decision = self.decision.take().unwrap_or_else(|| Decision { epsilon, reversed, search: search() });
            self.advance(decision, goal, pace);
            if self.decision.is_some() && pace.is_up() {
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

    /// The witness of the filter that set the lower bound, if it lies between the bounds.
    fn filtered_witness(&self) -> Option<&Witness> {
        let fits = |it: &&Witness| self.bounds.interval.may_hold_distance_of(self.polylines.norm, &it.a, &it.b);
        self.least_blocked().witness.as_ref().filter(fits)
    }

    fn find_witness(&mut self) {
        let matching = self.matching.as_ref().filter(|matching| matching.epsilon <= self.found.0);
        self.bounds.witness = self.filtered_witness().cloned().or_else(|| {
            let intervals = self.polylines.intervals([false, matching?.reversed], matching?.epsilon);
            Some(matching?.witness(intervals, self.bounds.interval.lower()))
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
        let mut progress = self.pursue(goal, pace);
        let is_refuted = matches!(goal, Goal::Decide { epsilon } if self.bounds.verdict(epsilon) == Some(false));
        if is_refuted && self.filtered_witness().is_none() {
            self.pursue(LOCATED, pace);
        }
        if progress != Progress::Paused && self.filtered_witness().is_none() {
            match self.trace(goal, pace) {
                Progress::Met => self.settle(pace),
                paused => progress = paused,
            }
        }
        if progress != Progress::Paused || self.bounds.interval != before {
            self.find_witness();
        }
        self.bounds.reason = (progress == Progress::Exhausted)
            .then(|| format!("rounding hides the rest in {}; l1, l2 and linf are exact", self.polylines.norm));
        progress
    }

    fn memory(&self) -> usize {
        let searches = self.decision.iter().map(|decision| &decision.search).chain(&self.settling);
        let paths = searches.map(PathSearch::memory).chain(self.matching.as_ref().map(Matching::memory));
        self.polylines.memory() + paths.sum::<usize>()
    }

    fn field(&mut self) -> Option<Field> {
        if !self.bounds.infinite {
            self.trace(LOCATED, &Pace::unlimited());
            self.settle(&Pace::unlimited());
        }
        Some(self.matching.as_ref()?.field(&self.polylines))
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
