//! The Hausdorff distance: the least ε at which every triangle is covered. `cover/` does the work.

use std::sync::Arc;

use super::cover::{Covering, Purpose, RoundEnd};
use super::{Bounds, Field, Goal, Pace, Progress, Solver};
use crate::kernel::{Interval, Norm, in_dimension};
use crate::mesh::{Shape, Surface};

pub(super) fn solver(a: Arc<Surface>, b: Arc<Surface>, norm: Norm, directed: bool) -> Box<dyn Solver> {
    fn boxed<const N: usize>(surfaces: [Arc<Surface>; 2], norm: Norm, purpose: Purpose) -> Box<dyn Solver> {
        Box::new(Hausdorff(Covering::<N>::new(surfaces, norm, purpose)))
    }
    let purpose = if directed { Purpose::DirectedHausdorff } else { Purpose::Hausdorff };
    in_dimension!(a.dimension(), boxed([a, b], norm, purpose))
}

struct Hausdorff<const N: usize>(Covering<N>);

impl<const N: usize> Solver for Hausdorff<N> {
    fn bounds(&self) -> Bounds {
        self.0.bounds()
    }

    fn work(&mut self, goal: Goal, pace: &Pace) -> Progress {
        self.0.work(goal, pace, |covering, _| {
            covering.proven.cap(covering.highest());
            RoundEnd::Passed
        })
    }

    fn memory(&self) -> usize {
        self.0.memory()
    }

    fn field(&mut self) -> Option<Field> {
        Some(self.0.pair.field(|_, _| None))
    }

    /// A lower bound from elsewhere has no witness, and this solver finds its own about as soon.
    fn learn(&mut self, known: Interval) {
        self.0.proven.cap(known.upper_bound());
    }

    fn moved(&self, a: &Shape, b: &Shape) -> Option<Box<dyn Solver>> {
        Some(Box::new(Self(self.0.moved([a, b].map(Shape::as_triangles))?)))
    }
}
