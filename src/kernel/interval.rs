//! An interval of distances that cannot be inverted.

use std::fmt;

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

    /// Takes a proven lower bound, and says whether it was news.
    ///
    /// # Panics
    /// If it contradicts the upper bound: one of the two proofs is then wrong, and an error is better than either.
    pub(crate) fn raise(&mut self, lower: f64) -> bool {
        assert!(lower <= self.upper, "the lower bound {lower:e} contradicts the upper bound {:e}", self.upper);
        let news = lower > self.lower;
        self.lower = self.lower.max(lower);
        news
    }

    /// Takes a proven upper bound, and says whether it was news.
    ///
    /// # Panics
    /// If it contradicts the lower bound.
    pub(crate) fn cap(&mut self, upper: f64) -> bool {
        assert!(upper >= self.lower, "the upper bound {upper:e} contradicts the lower bound {:e}", self.lower);
        let news = upper < self.upper;
        self.upper = self.upper.min(upper);
        news
    }

    /// The interval after the operands have moved by at most `slack` in all, by the triangle inequality.
    pub(crate) fn widened(self, slack: f64) -> Self {
        if slack == 0.0 {
            return self;
        }
        Self { lower: sum_down(self.lower, -slack).max(0.0), upper: sum_up(self.upper, slack) }
    }
}

/// Prints `[lower, upper]`, each with the digits that read back as the same double.
impl fmt::Display for Interval {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "[{:?}, {:?}]", self.lower, self.upper)
    }
}

/// The smallest double that is at least `x + y`.
pub(crate) fn sum_up(x: f64, y: f64) -> f64 {
    -sum_down(-x, -y)
}

/// The largest double that is at most `x + y`. Knuth's two-sum gives the rounding error exactly.
fn sum_down(x: f64, y: f64) -> f64 {
    let sum = x + y;
    let from_y = sum - x;
    let error = (x - (sum - from_y)) + (y - from_y);
    if error < 0.0 { sum.next_down() } else { sum }
}
