//! The Hausdorff distance: the least level at which every triangle is covered. `cover/` does the work.

use std::sync::Arc;

use super::cover::{Covering, Round};
use super::{Bounds, Field, Goal, Pace, Progress, Solver};
use crate::kernel::{Interval, Norm, in_dimension};
use crate::mesh::{Shape, Surface};

pub(super) fn solver(a: Arc<Surface>, b: Arc<Surface>, norm: Norm, directed: bool) -> Box<dyn Solver> {
    fn boxed<const N: usize>(surfaces: [Arc<Surface>; 2], norm: Norm, sides: usize) -> Box<dyn Solver> {
        Box::new(Hausdorff(Covering::<N>::new(surfaces, norm, sides, false)))
    }
    in_dimension!(a.dimension(), boxed([a, b], norm, if directed { 1 } else { 2 }))
}

struct Hausdorff<const N: usize>(Covering<N>);

impl<const N: usize> Solver for Hausdorff<N> {
    fn bounds(&self) -> Bounds {
        self.0.bounds()
    }

    fn work(&mut self, goal: Goal, pace: &Pace) -> Progress {
        let covering = &mut self.0;
        covering.begin();
        let mut is_first = true;
        while !goal.is_met(&covering.bounds()) {
            let Some(aim) = covering.ledger.plan(goal, &covering.pair.space) else { return Progress::Exhausted };
            if !std::mem::take(&mut is_first) && pace.is_up() {
                return Progress::Paused;
            }
            match covering.advance(aim, pace) {
                Round::Paused => continue,
                Round::Passed => _ = covering.ledger.interval.cap(covering.highest()),
                Round::Failed => {}
            }
            covering.ledger.finish(aim);
        }
        Progress::Met
    }

    fn memory(&self) -> usize {
        self.0.memory()
    }

    fn field(&mut self) -> Option<Field> {
        Some(self.0.pair.field(|_, _| None))
    }

    /// A lower bound from elsewhere has no witness, and this solver finds its own about as soon.
    fn learn(&mut self, known: Interval) {
        self.0.ledger.interval.cap(known.upper());
    }

    fn moved(&self, a: &Shape, b: &Shape) -> Option<Box<dyn Solver>> {
        Some(Box::new(Self(self.0.moved([a, b].map(Shape::as_triangles))?)))
    }
}
