//! Integers times powers of two.

use std::cmp::Ordering;
use std::ops::{Add, Mul, Neg, Sub};

use dashu::base::{Abs, BitTest, Sign};
use dashu::integer::{IBig, UBig};
use dashu::rational::RBig;

#[derive(Clone, Debug, Default)]
pub(crate) struct Dyadic {
    mantissa: IBig,
    exponent: isize,
}

impl Dyadic {
    pub const ZERO: Self = Self { mantissa: IBig::ZERO, exponent: 0 };
    pub const ONE: Self = Self { mantissa: IBig::ONE, exponent: 0 };

    /// -1, 0 or 1.
    pub fn sign(&self) -> i8 {
        match self.mantissa.sign() {
            _ if self.mantissa.is_zero() => 0,
            Sign::Positive => 1,
            Sign::Negative => -1,
        }
    }

    pub fn abs(self) -> Self {
        Self { mantissa: self.mantissa.abs(), ..self }
    }

    /// Times `2^power`.
    pub fn shifted(self, power: isize) -> Self {
        Self { exponent: self.exponent + power, ..self }
    }

    pub fn compare(&self, other: &Self) -> Ordering {
        (self - other).sign().cmp(&0)
    }

    /// The quotient, to within three roundings, or 2⁻¹⁰⁰⁰ if it is smaller than that.
    pub fn over(&self, divisor: &Self) -> f64 {
        let leading = |number: &Self| {
            let spare = number.mantissa.bit_len().saturating_sub(100);
            ((&number.mantissa >> spare).to_f64().value(), number.exponent + spare as isize)
        };
        let ((top, up), (bottom, down)) = (leading(self), leading(divisor));
        let half = (up - down).clamp(-2000, 2000) as i32;
        let power_of_two = |exponent: i32| f64::from_bits(((1023 + exponent) as u64) << 52);
        top / bottom * power_of_two(half / 2) * power_of_two(half - half / 2)
    }

    pub fn to_rational(&self) -> RBig {
        let (up, down) = (self.exponent.max(0) as usize, (-self.exponent).max(0) as usize);
        RBig::from_parts(&self.mantissa << up, UBig::ONE << down)
    }

    fn combined(&self, other: &Self, operation: impl Fn(&IBig, &IBig) -> IBig) -> Self {
        let (mantissa, exponent) = match self.exponent - other.exponent {
            _ if self.mantissa.is_zero() => (operation(&self.mantissa, &other.mantissa), other.exponent),
            lead if lead == 0 || other.mantissa.is_zero() => {
                (operation(&self.mantissa, &other.mantissa), self.exponent)
            }
            lead @ 1.. => (operation(&(&self.mantissa << lead as usize), &other.mantissa), other.exponent),
            lead => (operation(&self.mantissa, &(&other.mantissa << lead.unsigned_abs())), self.exponent),
        };
        Self { mantissa, exponent }
    }
}

/// The double must be finite.
impl From<f64> for Dyadic {
    fn from(number: f64) -> Self {
        let (biased, fraction) =
            ((number.to_bits() >> 52 & 0x7ff) as isize, (number.to_bits() & ((1 << 52) - 1)) as i64);
        let whole = if biased == 0 { fraction } else { fraction | 1 << 52 };
        if whole == 0 {
            return Self::ZERO;
        }
        let (zeros, sign) = (whole.trailing_zeros(), if number < 0.0 { -1 } else { 1 });
        Self { mantissa: IBig::from(sign * (whole >> zeros)), exponent: biased.max(1) - 1075 + zeros as isize }
    }
}

impl From<IBig> for Dyadic {
    fn from(mantissa: IBig) -> Self {
        Self { mantissa, exponent: 0 }
    }
}

impl Neg for Dyadic {
    type Output = Self;

    fn neg(self) -> Self {
        Self { mantissa: -self.mantissa, ..self }
    }
}

/// Implements an operator for values and references alike.
macro_rules! operator {
    ($trait:ident, $method:ident, |$x:ident, $y:ident| $body:expr) => {
        impl<T: std::borrow::Borrow<Dyadic>> $trait<T> for &Dyadic {
            type Output = Dyadic;

            fn $method(self, other: T) -> Dyadic {
                let ($x, $y): (&Dyadic, &Dyadic) = (self, other.borrow());
                $body
            }
        }

        impl<T: std::borrow::Borrow<Dyadic>> $trait<T> for Dyadic {
            type Output = Dyadic;

            fn $method(self, other: T) -> Dyadic {
                (&self).$method(other)
            }
        }
    };
}

operator!(Add, add, |x, y| x.combined(y, |x, y| x + y));
operator!(Sub, sub, |x, y| x.combined(y, |x, y| x - y));
operator!(Mul, mul, |x, y| Dyadic { mantissa: &x.mantissa * &y.mantissa, exponent: x.exponent + y.exponent });

pub fn dot(one: &[Dyadic], other: &[Dyadic]) -> Dyadic {
    let terms = one.iter().zip(other).filter(|(x, y)| x.sign() != 0 && y.sign() != 0);
    terms.map(|(x, y)| x * y).reduce(|sum, term| sum + term).unwrap_or_default()
}

pub fn cross(one: &[Dyadic; 3], other: &[Dyadic; 3]) -> [Dyadic; 3] {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| &one[i] * &other[j] - &one[j] * &other[i])
}

pub fn difference(to: &[f64], from: &[f64]) -> Vec<Dyadic> {
    to.iter().zip(from).map(|(&to, &from)| Dyadic::from(to) - Dyadic::from(from)).collect()
}
