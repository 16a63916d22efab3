//! An interval of distances that cannot be inverted.

use std::fmt;

use super::bound::{sum_down, sum_up};
use super::{Lower, Norm, Upper};

/// A closed interval that holds a distance: `0 <= lower <= upper <= ∞`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    lower: f64,
    upper: f64,
}

impl Interval {
    /// What is known before any work.
    pub(crate) const UNKNOWN: Self = Self { lower: 0.0, upper: f64::INFINITY };

    /// The interval, unless it would be empty, negative or not a number.
    pub fn new(lower: f64, upper: f64) -> Option<Self> {
        (0.0 <= lower && lower <= upper).then_some(Self { lower, upper })
    }

    /// The interval of one number that is known exactly. What is negative or not a number counts as 0.
    pub(crate) fn point(value: f64) -> Self {
        Self { lower: value.max(0.0), upper: value.max(0.0) }
    }

    /// At most the true value.
    pub fn lower(self) -> f64 {
        self.lower
    }

    /// At least the true value. Infinite while no finite bound is known.
    pub fn upper(self) -> f64 {
        self.upper
    }

    /// The gap between the bounds, to nearest.
    pub fn width(self) -> f64 {
        self.upper - self.lower
    }

    /// Whether `value` lies between the bounds or on one.
    pub fn contains(self, value: f64) -> bool {
        self.lower <= value && value <= self.upper
    }

    /// The interval between two bounds on one distance.
    pub(crate) fn between(lower: Lower, upper: Upper) -> Self {
        let mut interval = Self::UNKNOWN;
        interval.cap(upper);
        interval.raise(lower);
        interval
    }

    pub(crate) fn lower_bound(self) -> Lower {
        Lower(self.lower)
    }

    pub(crate) fn upper_bound(self) -> Upper {
        Upper(self.upper)
    }

    /// Whether the bounds are equal or adjacent doubles.
    pub(crate) fn has_no_double_inside(self) -> bool {
        self.upper <= self.lower.next_up()
    }

    /// The double nearest to `value` that lies strictly between the bounds. There must be one.
    pub(crate) fn nearest_inside(self, value: f64) -> f64 {
        value.min(self.upper.next_down()).max(self.lower.next_up())
    }

    /// The greatest double below the upper bound.
    pub(crate) fn just_below_upper(self) -> f64 {
        self.upper.next_down()
    }

    /// The double strictly between the bounds with the most trailing zero bits. There must be one. Asking again after
    /// each answer ends in at most 64 steps.
    pub(crate) fn roundest_inside(self) -> f64 {
        let (low, high) = (self.lower.to_bits(), self.upper.to_bits() - 1);
        let shift = (low ^ high).checked_ilog2().unwrap_or(0);
        f64::from_bits(high >> shift << shift)
    }

    /// Whether two points that have been rounded to doubles may stand for points whose distance is in the interval.
    pub(crate) fn may_hold_distance_of(self, norm: Norm, p: &[f64], q: &[f64]) -> bool {
        let rounding = 64.0 * f64::EPSILON * p.iter().chain(q).map(|x| x.abs()).sum::<f64>();
        (self.lower - rounding..=self.upper + rounding).contains(&norm.distance(p, q))
    }

    /// Takes a proven lower bound, and says whether it improves on the old one.
    ///
    /// # Panics
    /// If it contradicts the upper bound: one of the two proofs is then wrong, and an error is better than either.
    pub(crate) fn raise(&mut self, Lower(lower): Lower) -> bool {
        assert!(lower <= self.upper, "the lower bound {lower:e} contradicts the upper bound {:e}", self.upper);
        let improves = lower > self.lower;
        self.lower = self.lower.max(lower);
        improves
    }

    /// Takes a proven upper bound, and says whether it improves on the old one.
    ///
    /// # Panics
    /// If it contradicts the lower bound.
    pub(crate) fn cap(&mut self, Upper(upper): Upper) -> bool {
        assert!(upper >= self.lower, "the upper bound {upper:e} contradicts the lower bound {:e}", self.lower);
        let improves = upper < self.upper;
        self.upper = self.upper.min(upper);
        improves
    }

    /// The interval after the operands have moved by at most `displacement` in all, by the triangle inequality.
    pub(crate) fn widened(self, Upper(displacement): Upper) -> Self {
        if displacement == 0.0 {
            return self;
        }
        Self { lower: sum_down(self.lower, -displacement).max(0.0), upper: sum_up(self.upper, displacement) }
    }
}

/// Prints `[lower, upper]`, each with the digits that read back as the same double.
impl fmt::Display for Interval {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "[{:?}, {:?}]", self.lower, self.upper)
    }
}
