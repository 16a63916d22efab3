//! The bounds so far, and the point that proves the lower one.

use super::threshold::Threshold;
use crate::distance::{Bounds, LowerProof, Witness};
use crate::kernel::{Interval, Lower, Space, Upper, Vector};
use crate::mesh::{Operand, TriangleId};

/// A point that cannot be covered at any ε below `lower`.
#[derive(Clone, Copy, Debug)]
pub struct FarPoint<const N: usize> {
    pub lower: Lower,
    pub operand: Operand,
    /// The triangle of `operand` that holds the point.
    pub triangle: TriangleId,
    pub point: Vector<N>,
    /// The triangle of the other operand that would cover it first, and the closest point there.
    pub partner: TriangleId,
    pub closest: Vector<N>,
}

pub struct Proven<const N: usize> {
    /// Without the witness, which is made from the far point on demand.
    bounds: Bounds,
    far_point: Option<FarPoint<N>>,
}

impl<const N: usize> Proven<N> {
    pub(super) fn new(upper: Upper) -> Self {
        Self { bounds: Bounds::new(Interval::between(Lower::ZERO, upper)), far_point: None }
    }

    pub fn interval(&self) -> Interval {
        self.bounds.interval
    }

    /// Whether the distance is known to exceed the lower bound.
    pub(super) fn is_strict(&self) -> bool {
        self.bounds.above_lower
    }

    /// The latest point that proves the lower bound.
    pub fn far_point(&self) -> Option<FarPoint<N>> {
        self.far_point
    }

    pub fn cap(&mut self, upper: Upper) {
        self.bounds.interval.cap(upper);
    }

    pub(super) fn raise(&mut self, far_point: FarPoint<N>) {
        self.take(far_point, false);
    }

    /// Takes a point that has failed the threshold. The distance then exceeds `fail_above`, even if the point's own
    /// bound is no higher than that.
    pub fn raise_by_failure(&mut self, threshold: Threshold, far_point: FarPoint<N>) {
        self.take(far_point, far_point.lower == threshold.fail_above);
    }

    fn take(&mut self, far_point: FarPoint<N>, is_strict: bool) {
        if self.bounds.raise(LowerProof { bound: far_point.lower, is_strict, by: None }).is_ge() {
            self.far_point = Some(far_point);
        }
    }

    pub(super) fn bounds(&self, space: &Space<N>) -> Bounds {
        let witness = self.far_point.map(|FarPoint { operand, point, closest, .. }| {
            let [a, b] = operand.ordered(point, closest).map(|point| space.global(point));
            Witness { a, b }
        });
        Bounds { witness, ..self.bounds.clone() }
    }
}
