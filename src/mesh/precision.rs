//! How finely a file's coordinates were rounded, judged from their digits.

use std::collections::BTreeSet;

use super::BoundingBox;

/// About how many coordinates are studied.
const SAMPLE: usize = 1000;
/// Eight units in the last place of a float, and a few thousand of a double: exporters compute before they round.
const FLOAT: f64 = 1.0 / (1u64 << 20) as f64;
const DOUBLE: f64 = 1.0 / (1u64 << 40) as f64;
/// No gap wider than this share of the diagonal passes for rounding.
const WIDEST: f64 = 2e-5;

/// A point that is rounded on three axes moves by at most this many units in the last place.
const HALF_DIAGONAL: f64 = 0.87;
/// It takes this many distinct numbers that fill a last place to show that a writer rounded to it.
const MANY: usize = 16;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Precision {
    /// How far apart two roundings of one point may lie, as a share of the largest coordinate.
    gap: f64,
    /// The last place of the binary numbers, as a share of the largest coordinate.
    relative_step: f64,
    /// That of the decimals that they were written with, or the step of the grid that they were put on, as a length.
    step: f64,
}

impl Precision {
    pub const FLOAT: Self = Self { gap: FLOAT, relative_step: FLOAT / 8.0, step: 0.0 };
    const DOUBLE: Self = Self { gap: DOUBLE, relative_step: DOUBLE, step: 0.0 };

    pub fn of(coordinates: &[f64]) -> Self {
        Self::of_all([coordinates].into_iter())
    }

    pub fn of_all<'a>(arrays: impl Iterator<Item = &'a [f64]> + Clone) -> Self {
        // A stride of 1 more than a multiple of 6 meets every axis.
        let stride = arrays.clone().map(<[f64]>::len).sum::<usize>() / SAMPLE / 6 * 6 + 1;
        let sample: Vec<f64> = arrays.flatten().step_by(stride).map(|x| x.abs()).filter(|x| x.is_normal()).collect();
        if sample.iter().all(|&x| f64::from(x as f32) == x) {
            return Self::FLOAT;
        }
        // Spelling is slow, and from 14 digits on the last place is finer than a double's own allowance.
        if sample.iter().any(|&x| digits_and_exponent(x).0 >= 14) {
            return Self::DOUBLE;
        }
        let spellings: Vec<(i32, i32)> = sample.iter().map(|&x| digits_and_exponent(x)).collect();
        let digits = spellings.iter().map(|spelling| spelling.0).max().unwrap_or(0);
        let longest = || spellings.iter().filter(|spelling| spelling.0 == digits);
        // Nine digits spell any float.
        let binary = if digits <= 9 { Self::FLOAT } else { Self::DOUBLE };
        // Fewer than six digits are somebody's round numbers, unless many of them end in the same place.
        if digits < 6 {
            return binary.on_grid(common_last_place(&sample, &spellings));
        }
        let step = 10f64.powi(longest().map(|spelling| spelling.1).max().unwrap_or(0) + 1 - digits);
        // A writer that rounds to a number of digits fills them often.
        if 8 * longest().count() < sample.len() {
            return binary.on_grid(step);
        }
        // One unit on each of three axes.
        Self { gap: binary.gap.max(1.75 * step / sample.into_iter().fold(0.0, f64::max)), step, ..binary }
    }

    /// For coordinates that were also rounded to multiples of `step`.
    pub fn on_grid(self, step: f64) -> Self {
        Self { step: self.step.max(step), ..self }
    }

    /// The widest gap that welding takes for rounding.
    pub fn widest_gap(self, bounds: &BoundingBox) -> f64 {
        (self.gap * largest(bounds.min.iter().chain(&bounds.max))).min(WIDEST * bounds.diagonal())
    }

    /// How far writing it down may have moved a point, none of whose coordinates is larger than all of these.
    ///
    /// This is one rounding. An exporter that computes in single precision may have added a few more.
    pub fn rounding<'a>(self, coordinates: impl IntoIterator<Item = &'a f64>) -> f64 {
        HALF_DIAGONAL * (self.relative_step * largest(coordinates) + self.step)
    }
}

fn largest<'a>(coordinates: impl IntoIterator<Item = &'a f64>) -> f64 {
    coordinates.into_iter().fold(0.0, |largest, x| x.abs().max(largest))
}

/// The finest decimal place in use, if it is the third or a later one and many numbers end there. Otherwise 0.
fn common_last_place(sample: &[f64], spellings: &[(i32, i32)]) -> f64 {
    let place = |&(digits, exponent): &(i32, i32)| exponent + 1 - digits;
    let finest = spellings.iter().map(place).min().unwrap_or(0);
    let ending_there = sample.iter().zip(spellings).filter(|(_, spelling)| place(spelling) == finest);
    // Sixteenths and their kin all end in a 5, and are exact.
    let distinct: BTreeSet<u64> =
        ending_there.filter(|(x, _)| f64::from(**x as f32) != **x).map(|(x, _)| x.to_bits()).collect();
    if finest <= -3 && distinct.len() >= MANY { 10f64.powi(finest) } else { 0.0 }
}

/// The significant digits of a positive number's shortest spelling, and the power of ten of the first.
fn digits_and_exponent(x: f64) -> (i32, i32) {
    let spelling = format!("{x:e}");
    let (digits, exponent) = spelling.split_once('e').unwrap_or_default();
    (digits.bytes().filter(u8::is_ascii_digit).count() as i32, exponent.parse().unwrap_or(0))
}
