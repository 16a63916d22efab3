//! A normed space with a local origin, and the one bound on the rounding error that serves all of its distances.
//!
//! Let `u = 2⁻⁵³` be the unit roundoff and `d` the dimension. Let every coordinate lie within `R` of the origin's, and
//! let `S` be the length of `(R, …, R)`.
//!
//! - **Upper bounds** are distances between two points. Moving a point to the local origin errs by `uR` a coordinate,
//!   and a barycentric combination of three corners by less than `20uR`, so the difference of two such points is off
//!   by a vector shorter than `44uS`. Its length, at most `2S`, has a relative error below `(d + 8)u`. In all that is
//!   `(60 + 2d)uS`.
//! - **Lower bounds** are widths of a slab between two convex hulls. The two dot products with the slab's normal each
//!   err by `(d + 1)uS` times the normal's dual length (Hölder), and the division by that length by `(2d + 10)u` of at
//!   most `2S`. In all that is `(22 + 6d)uS`.
//!
//! [`Space::error`] is `(80 + 8d)uS`, which exceeds both, and [`UNDERFLOW`] on top. The limit on coordinates rules out
//! overflow.

use super::power::{power, root};
use super::{Lower, Norm, Upper, Vector, larger, smaller};

/// More than a length loses when the squares of its coordinates underflow.
const UNDERFLOW: f64 = 1e-150;

/// Calls a function that is generic over the length of vectors with the least length that holds the dimension.
macro_rules! in_dimension {
    ($dimension:expr, $function:ident($($argument:expr),*)) => {
        match $dimension {
            0..=3 => $function::<3>($($argument),*),
            4..=8 => $function::<8>($($argument),*),
            _ => $function::<64>($($argument),*),
        }
    };
}
pub(crate) use in_dimension;

#[derive(Clone, Debug)]
pub struct Space<const N: usize> {
    pub norm: Norm,
    pub dimension: usize,
    /// At least the absolute rounding error of any one distance that is computed in this space.
    pub(super) error: f64,
    origin: Vector<N>,
}

impl<const N: usize> Space<N> {
    /// The space for points in the box from `min` to `max`.
    pub fn around(norm: Norm, min: &[f64], max: &[f64]) -> Self {
        let centre: Vec<f64> = min.iter().zip(max).map(|(low, high)| (low + high) / 2.0).collect();
        Self::centred(norm, &centre, &[min, max])
    }

    /// The space for points in the box around `points`.
    pub fn centred(norm: Norm, origin: &[f64], points: &[&[f64]]) -> Self {
        let dimension = origin.len();
        let origin = Vector::padded(origin);
        let mut space = Self { norm, dimension, error: 0.0, origin };
        let reach = points.iter().map(|point| space.local(point).largest()).fold(0.0, f64::max);
        let size = space.length(Vector::from_fn(|k| if k < dimension { 1.0 } else { 0.0 })) * reach;
        space.error = (40 + 4 * dimension) as f64 * f64::EPSILON * size + UNDERFLOW;
        space
    }

    #[inline(always)]
    pub fn local(&self, point: &[f64]) -> Vector<N> {
        self.shifted(Vector::padded(point))
    }

    #[inline(always)]
    pub fn shifted(&self, point: Vector<N>) -> Vector<N> {
        point - self.origin
    }

    /// The coordinates that the caller knows, to nearest.
    pub fn global(&self, point: Vector<N>) -> Vec<f64> {
        (point + self.origin).0[..self.dimension].to_vec()
    }

    /// To nearest.
    #[inline(always)]
    pub fn length(&self, vector: Vector<N>) -> f64 {
        if self.norm == Norm::L2 { vector.squared().sqrt() } else { length_in(self.norm, vector) }
    }

    /// At least the distance between the true points that these two stand for.
    #[inline(always)]
    pub fn upper(&self, p: Vector<N>, q: Vector<N>) -> Upper {
        self.upper_of_difference(p - q)
    }

    /// The same, from the difference of the two points.
    #[inline(always)]
    pub fn upper_of_difference(&self, difference: Vector<N>) -> Upper {
        Upper(self.length(difference) + self.error)
    }

    /// At most the distance between the convex hulls of `a` and `b`: the width of the slab with this normal that parts
    /// them. Any direction gives a true bound, and the best one gives the distance.
    #[inline]
    pub fn lower(&self, direction: Vector<N>, a: &[Vector<N>], b: &[Vector<N>]) -> Lower {
        let largest = direction.largest();
        if !(1e-290..1e290).contains(&largest) {
            return Lower::ZERO;
        }
        let direction = direction * largest.recip();
        let least = a.iter().fold(f64::INFINITY, |least, p| smaller(least, p.dot(direction)));
        let most = b.iter().fold(f64::NEG_INFINITY, |most, q| larger(most, q.dot(direction)));
        let dual = match self.norm {
            Norm::L2 => direction.squared().sqrt(),
            Norm::L1 => direction.largest(),
            Norm::Linf => length_in(Norm::L1, direction),
            Norm::Lp(p) => {
                // The dual exponent is 1 + 1 / (p - 1). Taking a tiny coordinate for larger only lowers the bound.
                let sizes = direction.0[..self.dimension].iter().map(|x| x.abs());
                let sum: f64 = sizes.map(|x| x * root(larger(x, 1e-20), p - 1)).sum();
                sum / root(sum, p)
            }
        };
        Lower(larger((least - most) / dual - self.error, 0.0))
    }

    /// At most the distance between two boxes, each given by its least and its greatest corner. May be negative.
    #[inline(always)]
    pub fn between_boxes(&self, one: [Vector<N>; 2], other: [Vector<N>; 2]) -> Lower {
        let apart = |k: usize| larger(larger(one[0].0[k] - other[1].0[k], other[0].0[k] - one[1].0[k]), 0.0);
        Lower(self.length(Vector::from_fn(apart)) - self.error)
    }

    /// A direction of dual length about 1 along which the vector has its full length.
    pub(super) fn gradient(&self, vector: Vector<N>) -> Vector<N> {
        let (length, sign) =
            (self.length(vector), |k: usize| if vector.0[k] == 0.0 { 0.0 } else { vector.0[k].signum() });
        match self.norm {
            _ if length < f64::MIN_POSITIVE => Vector::ZERO,
            Norm::L2 => vector * length.recip(),
            Norm::L1 => Vector::from_fn(sign),
            Norm::Linf => {
                let axis = vector.0.iter().position(|x| x.abs() == length);
                Vector::from_fn(|k| if Some(k) == axis { sign(k) } else { 0.0 })
            }
            Norm::Lp(p) => Vector::from_fn(|k| sign(k) * power(vector.0[k].abs() / length, p - 1)),
        }
    }
}

fn length_in<const N: usize>(norm: Norm, vector: Vector<N>) -> f64 {
    match norm {
        Norm::L1 => vector.0.iter().map(|x| x.abs()).sum(),
        Norm::L2 => vector.squared().sqrt(),
        Norm::Linf => vector.largest(),
        Norm::Lp(p) => match vector.largest() {
            0.0 => 0.0,
            largest => {
                let sum: f64 = vector.0.iter().map(|x| power(x.abs() / largest, p)).sum();
                largest * root(sum, p)
            }
        },
    }
}

/// The least and the greatest corner of the box around some points.
#[inline(always)]
pub fn box_around<const N: usize>(points: &[Vector<N>]) -> [Vector<N>; 2] {
    let mut bounds = [points[0]; 2];
    points[1..].iter().for_each(|point| point.widen(&mut bounds));
    bounds
}
