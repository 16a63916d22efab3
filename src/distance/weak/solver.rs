//! The solver: each round covers both surfaces, and then looks for extensive components.

use std::sync::Arc;
use std::time::Duration;

use super::findings::Findings;
use super::search::EpsilonSearch;
use super::{critical, view};
use crate::distance::cover::{Covering, Purpose};
use crate::distance::{Bounds, Critical, Field, FreeSpace, Goal, Pace, Progress, Solver};
use crate::kernel::{EarlyOut, Interval, Norm, in_dimension};
use crate::mesh::{Shape, Surface, TriangleId};

pub fn solver(a: Arc<Surface>, b: Arc<Surface>, norm: Norm) -> Box<dyn Solver> {
    fn boxed<const N: usize>(surfaces: [Arc<Surface>; 2], norm: Norm) -> Box<dyn Solver> {
        Box::new(Weak::new(Covering::<N>::new(surfaces, norm, Purpose::WeakFrechet)))
    }
    in_dimension!(a.dimension(), boxed([a, b], norm))
}

struct Weak<const N: usize> {
    covering: Covering<N>,
    /// Made anew whenever the covering's caches have changed.
    search: Option<EpsilonSearch<N>>,
    findings: Findings<N>,
    critical: Option<Critical>,
}

impl<const N: usize> Weak<N> {
    fn new(covering: Covering<N>) -> Self {
        Self { covering, search: None, findings: Findings::default(), critical: None }
    }
}

impl<const N: usize> Solver for Weak<N> {
    fn bounds(&self) -> Bounds {
        Bounds { critical: self.critical.clone(), ..self.covering.bounds() }
    }

    fn work(&mut self, goal: Goal, pace: &Pace) -> Progress {
        let progress = self.covering.work(goal, pace, |covering, objective| {
            self.search.take_if(|search| search.edition != covering.edition);
            let search = self.search.get_or_insert_with(|| EpsilonSearch::new(covering, f64::INFINITY));
            search.advance(covering, &mut self.findings, objective, pace)
        });
        let wants_last_double = goal == Goal::Gap { absolute: 0.0, relative: 0.0 };
        if progress == Progress::Met && wants_last_double && self.critical.is_none() {
            // The bounds already meet the goal, so a pause would end the request without its critical value.
            self.critical = critical::classify(&mut self.covering, &mut self.findings, &pace.extended(Duration::MAX));
        }
        progress
    }

    fn memory(&self) -> usize {
        self.covering.memory() + self.search.as_ref().map_or(0, EpsilonSearch::memory) + self.findings.memory()
    }

    /// The nearest point, unless that is not in the extensive component.
    fn field(&mut self) -> Option<Field> {
        let (pair, partners) = (&self.covering.pair, self.findings.partners());
        let reach = self.covering.proven.interval().upper() + pair.space.narrowest_decidable_range();
        Some(pair.field(|operand, vertex| {
            let (point, target) = (pair.local(operand).vertex(vertex), pair.local(operand.other()));
            let known = *partners.get(&(operand, vertex))?;
            // The walk is Euclidean, and an upper bound from elsewhere may be below the component's.
            let is_near = |&partner: &TriangleId| target.distance(point, partner, EarlyOut::TIGHT) <= reach;
            [target.walk_towards(point, known, 0.0).0, known].into_iter().find(is_near)
        }))
    }

    /// A lower bound from elsewhere has no witness, and this solver finds its own about as soon.
    fn learn(&mut self, known: Interval) {
        self.covering.proven.cap(known.upper_bound());
    }

    fn moved(&self, a: &Shape, b: &Shape) -> Option<Box<dyn Solver>> {
        Some(Box::new(Self::new(self.covering.moved([a, b].map(Shape::as_triangles))?)))
    }

    fn free_space(&mut self, epsilon: f64, limit: usize, pace: &Pace) -> Option<FreeSpace> {
        Some(view::free_space(&self.covering.pair, epsilon, limit, pace))
    }
}
