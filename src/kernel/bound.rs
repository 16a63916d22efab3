//! Lower and upper bounds, as types that an estimate cannot be passed for.
//!
//! Only this folder makes one from arithmetic. Elsewhere a bound comes from the kernel, from other bounds, or from
//! `proven`, whose every call names the argument that it rests on. Both compare with plain numbers.

use std::cmp::Ordering;

use super::{larger, smaller};

/// At most some true value.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Lower(pub(super) f64);

/// At least some true value.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
#[repr(transparent)]
pub struct Upper(pub(super) f64);

macro_rules! bound {
    ($name:ident) => {
        impl $name {
            pub const ZERO: Self = Self(0.0);
            pub const INFINITY: Self = Self(f64::INFINITY);

            /// A number that the caller has proven to be a bound without rounding: the threshold of a decision, say.
            #[inline(always)]
            pub const fn proven(value: f64) -> Self {
                Self(value)
            }

            #[inline(always)]
            pub const fn get(self) -> f64 {
                self.0
            }

            /// A bound on the larger of two values.
            #[inline(always)]
            pub fn max(self, other: Self) -> Self {
                Self(larger(self.0, other.0))
            }

            /// A bound on the smaller of two values.
            #[inline(always)]
            pub fn min(self, other: Self) -> Self {
                Self(smaller(self.0, other.0))
            }
        }

        impl PartialEq<f64> for $name {
            #[inline(always)]
            fn eq(&self, other: &f64) -> bool {
                self.0 == *other
            }
        }

        impl PartialOrd<f64> for $name {
            #[inline(always)]
            fn partial_cmp(&self, other: &f64) -> Option<Ordering> {
                self.0.partial_cmp(other)
            }
        }
    };
}
bound!(Lower);
bound!(Upper);

impl Lower {
    /// At most `|x - y|`. May be negative.
    pub fn of_difference(x: f64, y: f64) -> Self {
        Self((x - y).abs().next_down())
    }

    /// A bound on a difference, halved or not, of two true values. `computed` is that difference of two numbers that
    /// stand for them, rounded to nearest, and `errors` says how far each number may be from its value.
    pub fn of_inexact_difference(computed: f64, errors: [Upper; 2]) -> Self {
        let error = (errors[0].0 + errors[1].0) * (1.0 + 4.0 * f64::EPSILON);
        Self((computed * (1.0 - 4.0 * f64::EPSILON) - error).next_down().max(0.0))
    }

    /// A bound on the sum of two distances.
    pub fn plus(self, other: Self) -> Self {
        Self((self.0 + other.0).next_down().max(0.0))
    }
}

impl Upper {
    /// A bound on the sum of two values.
    pub fn plus(self, other: Self) -> Self {
        Self(sum_up(self.0, other.0))
    }

    /// The same, but always a step above the rounded sum. Stored ids depend on its last bit.
    pub fn plus_stepping_up(self, other: Self) -> Self {
        Self((self.0 + other.0).next_up())
    }

    /// How far either of two bounds on one value may be from it.
    pub fn excess_over(self, lower: Lower) -> Self {
        Self((self.0 - lower.0).next_up())
    }

    /// A range that holds every number within this distance of the given range.
    pub fn around(self, [low, high]: [f64; 2]) -> [f64; 2] {
        [(low - self.0).next_down(), (high + self.0).next_up()]
    }

    /// How far a mesh may lie from what it stands for, if this bounded that before `steps` computations that have each
    /// rounded its vertices by a few units in the last place. No coordinate is larger than `largest`.
    pub fn after_rounding_vertices(self, steps: u32, dimension: usize, largest: f64) -> Self {
        let rounding = f64::from(steps) * 8.0 * f64::EPSILON * (dimension as f64).sqrt() * largest;
        Self((self.0 + rounding) * (1.0 + 4.0 * f64::EPSILON))
    }
}

/// The smallest double that is at least `x + y`.
pub(super) fn sum_up(x: f64, y: f64) -> f64 {
    -sum_down(-x, -y)
}

/// The largest double that is at most `x + y`. Knuth's two-sum gives the rounding error exactly.
pub(super) fn sum_down(x: f64, y: f64) -> f64 {
    let sum = x + y;
    let from_y = sum - x;
    let error = (x - (sum - from_y)) + (y - from_y);
    if error < 0.0 { sum.next_down() } else { sum }
}
