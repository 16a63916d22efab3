//! The norms, and lengths rounded in a known direction.

use std::{fmt, str::FromStr};

use super::power::{power, root};
use super::{Lower, Upper};

/// The norm in which distances are measured. It parses from and prints as `l1`, `l2`, `l3`, … and `linf`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Norm {
    /// The sum of the coordinates' sizes.
    L1,
    /// The Euclidean norm.
    #[default]
    L2,
    /// `l3`, `l4`, …: the exponent is at least 3.
    Lp(u32),
    /// The largest of the coordinates' sizes.
    Linf,
}

/// Covers the relative error of [`Norm::distance`] in 64 dimensions: about 70 roundings of 2⁻⁵³ each.
/// The error of a p-th power is divided by p again when the root is taken.
const RELATIVE_ERROR: f64 = 128.0 * f64::EPSILON;

impl Norm {
    /// Whether distances in this norm can be compared exactly.
    pub(crate) fn is_exact(self) -> bool {
        !matches!(self, Self::Lp(_))
    }

    /// The distance between two points, to nearest. Scaling by the largest term keeps powers from leaving the range.
    pub fn distance(self, p: &[f64], q: &[f64]) -> f64 {
        let terms = || p.iter().zip(q).map(|(x, y)| (x - y).abs());
        let largest = terms().fold(0.0, f64::max);
        match self {
            _ if largest == 0.0 => 0.0,
            Self::Linf => largest,
            _ if largest.is_infinite() => largest,
            Self::L1 => terms().sum(),
            Self::L2 => largest * terms().map(|x| power(x / largest, 2)).sum::<f64>().sqrt(),
            Self::Lp(p) => largest * root(terms().map(|x| power(x / largest, p.max(1))).sum(), p.max(1)),
        }
    }

    /// At least the true distance.
    pub(crate) fn upper(self, p: &[f64], q: &[f64]) -> Upper {
        let distance = self.distance(p, q);
        Upper(if distance == 0.0 { 0.0 } else { (distance * (1.0 + RELATIVE_ERROR)).next_up() })
    }

    /// Less than the true distance, unless both are 0 or nearly.
    pub(crate) fn lower(self, p: &[f64], q: &[f64]) -> Lower {
        Lower((self.distance(p, q) * (1.0 - RELATIVE_ERROR)).next_down().max(0.0))
    }

    /// At least the length, in this norm, of every vector whose `l2` length is at most `euclidean`.
    pub(crate) fn upper_from_euclidean(self, euclidean: Upper, dimension: usize) -> Upper {
        match self {
            Self::L1 if euclidean > 0.0 => Upper((euclidean.0 * (dimension as f64).sqrt().next_up()).next_up()),
            _ => euclidean,
        }
    }
}

/// A name that is no norm's.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("unknown norm {0:?}: use l2, l1, linf, or l3, l4, …")]
pub struct UnknownNorm(String);

impl FromStr for Norm {
    type Err = UnknownNorm;

    fn from_str(name: &str) -> Result<Self, UnknownNorm> {
        let exponent = name.strip_prefix('l').filter(|digits| digits.bytes().all(|byte| byte.is_ascii_digit()));
        match exponent.and_then(|digits| digits.parse().ok()) {
            Some(1) => Ok(Self::L1),
            Some(2) => Ok(Self::L2),
            Some(p @ 3..) => Ok(Self::Lp(p)),
            _ if name == "linf" => Ok(Self::Linf),
            _ => Err(UnknownNorm(name.to_owned())),
        }
    }
}

impl Upper {
    /// At least the distance, in any norm, from each of these points to the next. The step with the greatest computed
    /// length is measured, and the margin of [`Norm::upper`] covers the rounding of the others.
    pub fn of_longest_step(coordinates: &[f64], dimension: usize) -> Self {
        let (mut longest, mut most) = ([&coordinates[..dimension]; 2], 0.0);
        for (p, q) in coordinates.chunks_exact(dimension).zip(coordinates[dimension..].chunks_exact(dimension)) {
            let length: f64 = p.iter().zip(q).map(|(x, y)| (x - y).abs()).sum();
            if length > most {
                (longest, most) = ([p, q], length);
            }
        }
        Norm::L1.upper(longest[0], longest[1])
    }
}

impl fmt::Display for Norm {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::L1 => out.write_str("l1"),
            Self::L2 => out.write_str("l2"),
            Self::Lp(p) => write!(out, "l{p}"),
            Self::Linf => out.write_str("linf"),
        }
    }
}
