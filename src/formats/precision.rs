//! How finely a file's coordinates were rounded, judged from their digits.

use crate::mesh::BoundingBox;

/// About how many coordinates are studied.
const SAMPLE: usize = 1000;
/// Eight units in the last place of a float, and a few thousand of a double: exporters compute before they round.
const FLOAT: f64 = 1.0 / (1u64 << 20) as f64;
const DOUBLE: f64 = 1.0 / (1u64 << 40) as f64;
/// No gap wider than this share of the diagonal passes for rounding.
const WIDEST: f64 = 2e-5;

/// How far apart two roundings of one point may lie, as a share of the largest coordinate.
#[derive(Clone, Copy, Debug)]
pub(super) struct Precision(f64);

impl Precision {
    pub const FLOAT: Self = Self(FLOAT);

    pub fn of(coordinates: &[f64]) -> Self {
        Self::of_all([coordinates].into_iter())
    }

    pub fn of_all<'a>(arrays: impl Iterator<Item = &'a [f64]> + Clone) -> Self {
        // A stride of 1 more than a multiple of 6 meets every axis.
        let stride = arrays.clone().map(<[f64]>::len).sum::<usize>() / SAMPLE / 6 * 6 + 1;
        let sample: Vec<f64> = arrays.flatten().step_by(stride).map(|x| x.abs()).filter(|x| x.is_normal()).collect();
        if sample.iter().all(|&x| f64::from(x as f32) == x) {
            return Self(FLOAT);
        }
        // Spelling is slow, and from 14 digits on the last place is finer than a double's own allowance.
        if sample.iter().any(|&x| digits_and_exponent(x).0 >= 14) {
            return Self(DOUBLE);
        }
        let spellings: Vec<(i32, i32)> = sample.iter().map(|&x| digits_and_exponent(x)).collect();
        let digits = spellings.iter().map(|spelling| spelling.0).max().unwrap_or(0);
        let longest = || spellings.iter().filter(|spelling| spelling.0 == digits);
        // Nine digits spell any float.
        let binary = if digits <= 9 { FLOAT } else { DOUBLE };
        // A writer that rounds to a number of digits fills them often. Fewer than six are somebody's round numbers.
        if digits < 6 || 8 * longest().count() < sample.len() {
            return Self(binary);
        }
        let last_place = 10f64.powi(longest().map(|spelling| spelling.1).max().unwrap_or(0) + 1 - digits);
        // One unit on each of three axes.
        Self(binary.max(1.75 * last_place / sample.into_iter().fold(0.0, f64::max)))
    }

    pub fn widest_gap(self, bounds: &BoundingBox) -> f64 {
        let largest = bounds.min.iter().chain(&bounds.max).fold(0.0, |largest, x| x.abs().max(largest));
        (self.0 * largest).min(WIDEST * bounds.diagonal())
    }
}

/// The significant digits of a positive number's shortest spelling, and the power of ten of the first.
fn digits_and_exponent(x: f64) -> (i32, i32) {
    let spelling = format!("{x:e}");
    let (digits, exponent) = spelling.split_once('e').unwrap_or_default();
    (digits.bytes().filter(u8::is_ascii_digit).count() as i32, exponent.parse().unwrap_or(0))
}
