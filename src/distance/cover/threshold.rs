//! Comparing a distance with ε, where a small range of values may go either way.

use crate::kernel::Norm;

/// A distance may pass if it is at most `pass_up_to`, and may fail if it exceeds `fail_above`, which is no greater.
///
/// Between the two either answer is true. So if the range is wider than the rounding error, doubles always settle the
/// comparison. A pass then proves the upper bound `pass_up_to`, and a failure the lower bound `fail_above`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Threshold {
    pub fail_above: f64,
    pub pass_up_to: f64,
}

impl Threshold {
    /// The plain comparison "at most `epsilon`".
    pub fn sharp(epsilon: f64) -> Self {
        Self { fail_above: epsilon, pass_up_to: epsilon }
    }

    pub fn width(self) -> f64 {
        self.pass_up_to - self.fail_above
    }

    /// Whether what doubles leave open goes to exact arithmetic: the threshold is sharp, and the norm has that.
    pub fn is_exact(self, norm: Norm) -> bool {
        self.fail_above == self.pass_up_to && norm.is_exact()
    }
}
