//! The weak Fréchet distance: the least level at which one component of the free space covers both surfaces
//! (Lemma 3 of Alt and Buchin).
//!
//! `cover/` first covers both surfaces as for the Hausdorff distance, and notes which covers are connected. Then:
//!
//! - `islands`: the connected sets of cells that this has found. Mostly there is one for each surface.
//! - `graph`: the free-space graph, flooded on demand, a `tile` at a time; `neighbours` lists a cell's links.
//! - `survey/`: the same graph from coarse to fine, for when a flood grows large.
//! - `component`: which cells are connected to one, by whichever of those two tells first.
//! - `trial`: whether a part has an extensive component at one level.
//! - `search`: the choice of levels.
//! - `critical`: the type of the critical value.
//! - `view`: the whole graph, for inspection.

mod component;
mod critical;
mod graph;
mod islands;
mod neighbours;
mod search;
mod survey;
mod tile;
mod trial;
mod view;

use std::sync::Arc;
use std::time::Duration;

use self::search::{Findings, Search};
use super::cover::{Aim, Covering, Round, narrowest};
use super::{Bounds, Critical, Field, FreeSpace, Goal, Pace, Progress, Solver};
use crate::kernel::{Enough, Interval, Norm, in_dimension};
use crate::mesh::{Shape, Surface};

pub(super) fn solver(a: Arc<Surface>, b: Arc<Surface>, norm: Norm) -> Box<dyn Solver> {
    fn boxed<const N: usize>(surfaces: [Arc<Surface>; 2], norm: Norm) -> Box<dyn Solver> {
        Box::new(Weak::new(Covering::<N>::new(surfaces, norm, 2, true)))
    }
    in_dimension!(a.dimension(), boxed([a, b], norm))
}

struct Weak<const N: usize> {
    covering: Covering<N>,
    search: Option<Search<N>>,
    findings: Findings<N>,
    critical: Option<Critical>,
}

impl<const N: usize> Weak<N> {
    fn new(covering: Covering<N>) -> Self {
        Self { covering, search: None, findings: Findings::default(), critical: None }
    }

    fn advance(&mut self, aim: Aim, pace: &Pace) -> Round {
        let round = self.covering.advance(aim, pace);
        if round != Round::Passed {
            return round;
        }
        self.search.take_if(|search| search.edition != self.covering.edition);
        let search = self.search.get_or_insert_with(|| Search::new(&self.covering, f64::INFINITY));
        search.advance(&mut self.covering, &mut self.findings, aim, pace)
    }
}

impl<const N: usize> Solver for Weak<N> {
    fn bounds(&self) -> Bounds {
        Bounds { critical: self.critical.clone(), ..self.covering.bounds() }
    }

    fn work(&mut self, goal: Goal, pace: &Pace) -> Progress {
        self.covering.begin();
        let mut is_first = true;
        while !goal.is_met(&self.covering.bounds()) {
            let Some(aim) = self.covering.ledger.plan(goal, &self.covering.pair.space) else {
                return Progress::Exhausted;
            };
            if !std::mem::take(&mut is_first) && pace.is_up() {
                return Progress::Paused;
            }
            if self.advance(aim, pace) != Round::Paused {
                self.covering.ledger.finish(aim);
            }
        }
        if goal == (Goal::Gap { absolute: 0.0, relative: 0.0 }) && self.critical.is_none() {
            // The bounds already meet the goal, so a pause would end the request without its critical value.
            self.critical = critical::classify(&mut self.covering, &mut self.findings, &pace.extended(Duration::MAX));
        }
        Progress::Met
    }

    fn memory(&self) -> usize {
        self.covering.memory() + self.search.as_ref().map_or(0, Search::memory) + self.findings.memory()
    }

    /// The nearest point, unless that is not in the extensive component.
    fn field(&mut self) -> Option<Field> {
        let (pair, partners, upper) =
            (&self.covering.pair, self.findings.partners(), self.covering.ledger.interval.upper());
        Some(pair.field(|side, vertex| {
            let (point, target) = (pair.side(side).vertex(vertex), pair.side(1 - side));
            let known = *partners.get(&(side, vertex))?;
            // The walk is Euclidean, and an upper bound from elsewhere may be below the component's.
            let is_near =
                |&partner: &u32| target.distance(point, partner, Enough::TIGHT) <= upper + narrowest(&pair.space);
            [target.descend(point, known, 0.0).0, known].into_iter().find(is_near)
        }))
    }

    /// A lower bound from elsewhere has no witness, and this solver finds its own about as soon.
    fn learn(&mut self, known: Interval) {
        self.covering.ledger.interval.cap(known.upper());
    }

    fn moved(&self, a: &Shape, b: &Shape) -> Option<Box<dyn Solver>> {
        Some(Box::new(Self::new(self.covering.moved([a, b].map(Shape::as_triangles))?)))
    }

    fn free_space(&mut self, epsilon: f64, limit: usize, pace: &Pace) -> Option<FreeSpace> {
        Some(view::free_space(&self.covering.pair, epsilon, limit, pace))
    }
}
