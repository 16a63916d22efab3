//! Both curves in both directions, each built on first use.

use std::sync::{Arc, OnceLock};

use super::free_intervals::FreeIntervals;
use super::polyline::Polyline;
use crate::kernel::Norm;
use crate::mesh::{Curve, Operand};

pub(super) struct Polylines {
    pub curves: [Arc<Curve>; 2],
    /// Whether both are.
    pub closed: bool,
    pub norm: Norm,
    built: [[OnceLock<Polyline>; 2]; 2],
}

impl Polylines {
    pub fn new(curves: [Arc<Curve>; 2], norm: Norm) -> Self {
        Self { closed: curves.iter().all(|curve| curve.is_closed()), curves, norm, built: Default::default() }
    }

    pub fn get(&self, reversed: [bool; 2]) -> [&Polyline; 2] {
        Operand::BOTH.map(|operand| {
            let build = || Polyline::new(&self.curves[operand], self.closed, reversed[operand]);
            self.built[operand][usize::from(reversed[operand])].get_or_init(build)
        })
    }

    /// Along `a`, against the vertices of `b`.
    pub fn intervals(&self, reversed: [bool; 2], epsilon: f64) -> FreeIntervals<'_> {
        let [a, b] = self.get(reversed);
        FreeIntervals::new(a, b, self.norm, epsilon)
    }

    pub fn memory(&self) -> usize {
        self.built.iter().flatten().filter_map(OnceLock::get).map(Polyline::memory).sum()
    }
}
