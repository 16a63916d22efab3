//! Numbers for people. Bounds are rounded outward, so that what is printed is as true as what was proven.

use crate::mesh::BoundingBox;

/// The significant digits that are shown unless the user asks for more precision.
pub const USUAL: i32 = 7;

/// The nearest decimal with this many significant digits.
pub fn significant(x: f64, count: i32) -> f64 {
    format!("{x:.*e}", count as usize - 1).parse().unwrap_or(x)
}

/// The shortest decimal within `uncertainty` of a number: what a designer is likely to have typed.
pub fn shortest(x: f64, uncertainty: f64) -> f64 {
    let found = (1..=9).map(|count| significant(x, count)).find(|it| (it - x).abs() <= uncertainty);
    if x.abs() <= uncertainty { 0.0 } else { found.unwrap_or(x) }
}

/// A number that is no bound, rounded to nearest.
pub fn number(x: f64, most: i32) -> String {
    let rounded = significant(x, most);
    match rounded.abs() {
        0.0 => "0".to_owned(),
        1e-5..1e10 => rounded.to_string(),
        _ => format!("{rounded:e}"),
    }
}

/// The same with its thousands apart, as in "27,718".
pub fn grouped(x: f64, most: i32) -> String {
    let plain = number(x, most);
    let (whole, rest) = plain.split_at(plain.find(|it: char| !it.is_ascii_digit()).unwrap_or(plain.len()));
    let groups = whole.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy);
    Vec::from_iter(groups).join(",") + rest
}

/// A point, with what is only rounding noise beside its largest coordinate shown as 0.
pub fn point(coordinates: &[f64]) -> String {
    let noise = 1e-12 * coordinates.iter().fold(0.0, |largest, x| x.abs().max(largest));
    let shown = coordinates.iter().map(|&x| number(if x.abs() < noise { 0.0 } else { x }, USUAL));
    format!("({})", shown.collect::<Vec<_>>().join(", "))
}

/// A number to the power of ten at or below `resolution`.
pub fn rounded(x: f64, resolution: f64) -> String {
    let step = 10f64.powf(resolution.max(1e-300).log10().floor());
    number((x / step).round() * step, 12)
}

/// A point, with each coordinate [`rounded`].
pub fn place(coordinates: &[f64], resolution: f64) -> String {
    format!("({})", coordinates.iter().map(|&x| rounded(x, resolution)).collect::<Vec<_>>().join(", "))
}

/// The centre of a box, to about a tenth of its size.
pub fn centre(bounds: &BoundingBox) -> String {
    let centre = Vec::from_iter(bounds.min.iter().zip(&bounds.max).map(|(low, high)| low.midpoint(*high)));
    place(&centre, bounds.diagonal() / 10.0)
}

/// Enough to tell any two doubles apart.
pub const ALL: i32 = 17;

/// `units` times ten to the power `place`.
#[derive(Clone, Copy)]
struct Decimal {
    units: u128,
    place: i32,
}

impl Decimal {
    /// Rounds down or up, from the double's exact decimal expansion. `x` has at most 30 digits above `place`.
    fn rounded(x: f64, place: i32, up: bool) -> Self {
        let exact = format!("{x:.800e}");
        let (mantissa, exponent) = exact.split_once('e').expect("the format has an exponent");
        let digits: Vec<_> = mantissa.bytes().filter(u8::is_ascii_digit).map(|digit| digit - b'0').collect();
        let kept = exponent.parse::<i32>().expect("the exponent is a number") + 1 - place;
        let (head, tail) = digits.split_at(kept.clamp(0, 30) as usize);
        let units = head.iter().fold(0, |units, &digit| units * 10 + u128::from(digit));
        Self { units: units + u128::from(up && tail.iter().any(|&digit| digit > 0)), place }
    }

    fn text(self) -> String {
        let all = self.units.to_string();
        let (digits, magnitude) = (all.trim_end_matches('0'), self.place + all.len() as i32 - 1);
        let whole = (magnitude + 1).max(0) as usize;
        match magnitude {
            _ if self.units == 0 => "0".to_owned(),
            -5..0 => format!("0.{}{digits}", "0".repeat((-magnitude - 1) as usize)),
            0..10 if digits.len() <= whole => format!("{digits:0<whole$}"),
            0..10 => format!("{}.{}", &digits[..whole], &digits[whole..]),
            _ if digits.len() == 1 => format!("{digits}e{magnitude}"),
            _ => format!("{}.{}e{magnitude}", &digits[..1], &digits[1..]),
        }
    }
}

fn magnitude(x: f64) -> i32 {
    if x > 0.0 { x.log10().floor() as i32 } else { -400 }
}

/// Both bounds, to the digits that the gap leaves meaningful and to at most `most` significant ones.
pub fn interval(lower: f64, upper: f64, most: i32) -> [String; 2] {
    let place = (magnitude(upper - lower) - 1).max(magnitude(upper) + 1 - most);
    // Beside a far larger upper bound, the lower one keeps digits of its own.
    let lower_place = if lower < upper / 2.0 { place.min(magnitude(lower) - 1) } else { place };
    [Decimal::rounded(lower, lower_place, false).text(), Decimal::rounded(upper, place, true).text()]
}

/// A witness's two points, with the digits that show how they differ, however far from the origin they are.
pub fn witness(a: &[f64], b: &[f64]) -> [String; 2] {
    let largest = a.iter().chain(b).fold(0.0, |largest, x| x.abs().max(largest));
    let apart = a.iter().zip(b).fold(0.0, |apart, (x, y)| (x - y).abs().max(apart));
    // Beyond this the difference is only rounding noise.
    match magnitude(largest) - magnitude(apart) + 3 {
        digits if USUAL < digits && digits <= 15 => {
            let places = magnitude(largest) + 1 - digits;
            let shown = |&x: &f64| {
                if magnitude(x.abs()) < places { "0".to_owned() } else { number(x, magnitude(x.abs()) + 1 - places) }
            };
            [a, b].map(|point| format!("({})", point.iter().map(shown).collect::<Vec<_>>().join(", ")))
        }
        _ => [a, b].map(point),
    }
}

/// A bound on its own, rounded away from the distance.
pub fn bound(x: f64, is_upper: bool, most: i32) -> String {
    Decimal::rounded(x, magnitude(x) + 1 - most, is_upper).text()
}

/// A bound on a share in percent, rounded away from the share to this many decimals.
pub fn percent(share: f64, is_upper: bool, decimals: i32) -> String {
    let Decimal { units, place } = Decimal::rounded(share, -2 - decimals, is_upper);
    format!("{}%", Decimal { units, place: place + 2 }.text())
}

/// The number with the fewest digits in an interval, near its middle, to at most `most` significant digits.
pub fn simplest(lower: f64, upper: f64, most: i32) -> String {
    let middle = lower + (upper - lower) / 2.0;
    let rounded = |count: i32| significant(middle, count);
    let found = (1..most).map(rounded).find(|x| (lower..=upper).contains(x));
    number(if lower == 0.0 { 0.0 } else { found.unwrap_or(middle) }, most)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn intervals_show_the_digits_that_matter() {
        assert_eq!(interval(2.999_961_23, 3.000_004_5, USUAL), ["2.999961", "3.000005"]);
        assert_eq!(interval(9.91234, 10.00871, USUAL), ["9.912", "10.009"]);
        assert_eq!(interval(0.5f64.next_down(), 0.5, USUAL), ["0.4999999", "0.5"]);
        assert_eq!(interval(0.0, 3.21e-15, USUAL), ["0", "3.3e-15"]);
        assert_eq!(interval(0.01234, 5678.0, USUAL), ["0.012", "5700"]);
        assert_eq!(
            [percent(0.97199, false, 1), percent(0.97101, true, 1), percent(1.0, true, 2)],
            ["97.1%", "97.2%", "100%"]
        );
        assert_eq!(simplest(9.91, 10.008, USUAL), "10");
        assert_eq!(simplest(0.123_41, 0.123_49, USUAL), "0.12345");
    }

    #[test]
    fn witnesses_far_from_the_origin_are_told_apart() {
        let (a, b) = ([500_000.25, 5_400_000.125, 1e-14], [500_000.25, 5_400_000.137_5, 310.0e-6]);
        assert_eq!(witness(&a, &b), ["(500000.25, 5400000.125, 0)", "(500000.25, 5400000.1375, 0.0003)"]);
        assert_eq!(witness(&[1.0 / 3.0, 0.0], &[1.0 / 3.0, 3.0]), ["(0.3333333, 0)", "(0.3333333, 3)"]);
        assert_eq!(witness(&[0.1 + 0.2, 0.0], &[0.3, 0.0]), ["(0.3, 0)", "(0.3, 0)"]);
    }

    #[test]
    fn printed_bounds_are_never_inside_the_proven_ones() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let lower = random.f64() * 10f64.powi(random.i32(-320..40));
            let upper = lower + lower * random.f64() * 10f64.powi(random.i32(-17..3));
            let [low, high] =
                interval(lower, upper, [USUAL, ALL][random.usize(..2)]).map(|it| it.parse::<f64>().unwrap());
            assert!(low <= lower && upper <= high, "[{low:e}, {high:e}] for [{lower:e}, {upper:e}]");
            assert!(high - low <= 1.5 * (upper - lower) + 1e-5 * upper + 1e-322);
        }
    }
}
