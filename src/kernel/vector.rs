//! Points and directions of a fixed length. Spaces of fewer dimensions are padded with zeros.

use std::ops::{Add, Mul, Sub};

/// Operations on longer vectors are calls: unrolled everywhere, they would only bloat the program.
const SHORT: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Vector<const N: usize>(pub [f64; N]);

impl<const N: usize> Vector<N> {
    pub const ZERO: Self = Self([0.0; N]);
    /// The least and the greatest corner of the box around nothing.
    pub const EMPTY_BOX: [Self; 2] = [Self([f64::INFINITY; N]), Self([f64::NEG_INFINITY; N])];

    #[inline(always)]
    pub fn from_fn(coordinate: impl Fn(usize) -> f64) -> Self {
        let fill = || {
            let mut vector = Self::ZERO;
            for (k, x) in vector.0.iter_mut().enumerate() {
                *x = coordinate(k);
            }
            vector
        };
        if N > SHORT { out_of_line(fill) } else { fill() }
    }

    #[inline(always)]
    pub fn padded(coordinates: &[f64]) -> Self {
        match <&[f64; N]>::try_from(coordinates) {
            Ok(full) => Self(*full),
            Err(_) => Self::from_fn(|k| coordinates.get(k).copied().unwrap_or(0.0)),
        }
    }

    /// Fills a slice with the first coordinates.
    #[inline(always)]
    pub fn write(self, coordinates: &mut [f64]) {
        match <&mut [f64; N]>::try_from(&mut *coordinates) {
            Ok(full) => *full = self.0,
            Err(_) => coordinates.copy_from_slice(&self.0[..coordinates.len()]),
        }
    }

    #[inline(always)]
    pub fn dot(self, other: Self) -> f64 {
        if N > SHORT {
            return long_dot(&self.0, &other.0);
        }
        (1..N).fold(self.0[0] * other.0[0], |sum, k| sum + self.0[k] * other.0[k])
    }

    #[inline(always)]
    pub fn squared(self) -> f64 {
        self.dot(self)
    }

    /// The size of the largest coordinate.
    #[inline(always)]
    pub fn largest(self) -> f64 {
        let largest = || self.0.iter().fold(0.0, |most, x| larger(most, x.abs()));
        if N > SHORT { out_of_line(largest) } else { largest() }
    }

    /// Makes a box hold this point too.
    #[inline(always)]
    pub fn widen(self, [low, high]: &mut [Self; 2]) {
        *low = Self::from_fn(|k| smaller(low.0[k], self.0[k]));
        *high = Self::from_fn(|k| larger(high.0[k], self.0[k]));
    }

    #[inline(always)]
    pub fn lerp(self, other: Self, t: f64) -> Self {
        self + (other - self) * t
    }

    /// The part that is perpendicular to `axis`.
    #[inline]
    pub fn perpendicular_to(self, axis: Self) -> Self {
        let squared = axis.squared();
        if squared > 0.0 { self - axis * (self.dot(axis) / squared) } else { self }
    }

    /// The cross product of the first three coordinates.
    #[inline(always)]
    pub fn cross(self, other: Self) -> Self {
        let minor = |i: usize, j: usize| self.0[i] * other.0[j] - self.0[j] * other.0[i];
        Self::from_fn(|k| if k < 3 { minor((k + 1) % 3, (k + 2) % 3) } else { 0.0 })
    }

    /// The point with these barycentric weights. The first weight is taken to be what the others leave.
    #[inline]
    pub fn barycentric(corners: &[Self], weights: &[f64; 3]) -> Self {
        (1..corners.len()).fold(corners[0], |sum, k| sum + (corners[k] - corners[0]) * weights[k])
    }

    pub fn centre(corners: &[Self]) -> Self {
        corners.iter().fold(Self::ZERO, |sum, &corner| sum + corner) * (corners.len() as f64).recip()
    }
}

#[inline(never)]
fn out_of_line<T>(work: impl FnOnce() -> T) -> T {
    work()
}

/// Four sums side by side, which the processor can overlap. The length is a multiple of 4.
#[inline(never)]
fn long_dot<const N: usize>(one: &[f64; N], other: &[f64; N]) -> f64 {
    let pairs = one.as_chunks::<4>().0.iter().zip(other.as_chunks::<4>().0);
    pairs.fold([0.0; 4], |sums, (x, y)| std::array::from_fn(|k| sums[k] + x[k] * y[k])).iter().sum()
}

/// `f64::max` in one instruction. If either is not a number, the result is `y`.
#[inline(always)]
pub fn larger(x: f64, y: f64) -> f64 {
    if x > y { x } else { y }
}

/// `f64::min` in one instruction. If either is not a number, the result is `y`.
#[inline(always)]
pub fn smaller(x: f64, y: f64) -> f64 {
    if x < y { x } else { y }
}

/// The nearest number from 0 to 1, and 0 for what is not a number.
#[inline(always)]
pub fn unit_clamp(x: f64) -> f64 {
    smaller(larger(x, 0.0), 1.0)
}

impl<const N: usize> Add for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::from_fn(|k| self.0[k] + other.0[k])
    }
}

impl<const N: usize> Sub for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::from_fn(|k| self.0[k] - other.0[k])
    }
}

impl<const N: usize> Mul<f64> for Vector<N> {
    type Output = Self;

    #[inline(always)]
    fn mul(self, factor: f64) -> Self {
        Self::from_fn(|k| self.0[k] * factor)
    }
}
