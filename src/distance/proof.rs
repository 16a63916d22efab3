//! Raising a lower bound together with what explains it.

use std::cmp::Ordering;

use super::answer::{Bounds, LowerBy};
use crate::kernel::Lower;

/// A lower bound, and what [`Bounds`] says about it beside its value.
#[derive(Clone, Debug)]
pub struct LowerProof {
    pub bound: Lower,
    /// The distance is proven to be greater, not equal.
    pub is_strict: bool,
    /// For the Fréchet distance of surfaces.
    pub by: Option<LowerBy>,
}

impl Bounds {
    /// The one way in which a lower bound rises, so that `above_lower` and `lower_by` are always about the present one.
    /// A higher bound replaces both. An equal one can only make it strict.
    ///
    /// Says how the new bound compares with the old. The witness is left to the caller: it depends on both bounds.
    ///
    /// # Panics
    /// If the bound contradicts the upper one.
    pub(crate) fn raise(&mut self, LowerProof { bound, is_strict, by }: LowerProof) -> Ordering {
        if self.interval.raise(bound) {
            (self.above_lower, self.lower_by) = (is_strict, by);
            Ordering::Greater
        } else if bound == self.interval.lower_bound() {
            self.above_lower |= is_strict;
            Ordering::Equal
        } else {
            Ordering::Less
        }
    }

    /// The lower bound, to be handed to a distance that is at least this one.
    pub(crate) fn lower_proof(&self) -> LowerProof {
        LowerProof { bound: self.interval.lower_bound(), is_strict: self.above_lower, by: self.lower_by.clone() }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::Interval;

    #[test]
    fn the_explanation_follows_the_highest_bound() {
        let (mut bounds, probe) = (Bounds::new(Interval::UNKNOWN), Some(LowerBy::Probe { point: vec![0.0; 3] }));
        let mut raise = |value: f64, is_strict: bool, by: Option<LowerBy>| {
            let order = bounds.raise(LowerProof { bound: Lower::proven(value), is_strict, by });
            (order, bounds.interval.lower(), bounds.above_lower, bounds.lower_by.clone())
        };
        assert_eq!(raise(2.0, false, probe.clone()), (Ordering::Greater, 2.0, false, probe.clone()));
        assert_eq!(raise(1.0, true, None), (Ordering::Less, 2.0, false, probe.clone()));
        assert_eq!(raise(2.0, true, None), (Ordering::Equal, 2.0, true, probe.clone()));
        assert_eq!(raise(2.0, false, None), (Ordering::Equal, 2.0, true, probe));
        assert_eq!(raise(3.0, false, None), (Ordering::Greater, 3.0, false, None));
    }
}
