//! Powers and roots with a known error. Rust promises no accuracy of `powf` or `powi`, so no bound rests on them.

/// `base` to a whole power of at least 1, by squaring.
///
/// Unless it underflows, the result carries at most `exponent - 1` roundings. So it is the exact power of a number that
/// is within one rounding of `base`.
#[inline]
pub(super) fn power(base: f64, exponent: u32) -> f64 {
    let bits = (0..exponent.ilog2()).rev();
    bits.fold(base, |result, bit| if exponent >> bit & 1 == 1 { result * result * base } else { result * result })
}

/// The root of a number from 10⁻¹⁰⁰ to 10¹⁰⁰, within three roundings.
///
/// `powf` only guesses. The result is a double whose [`power`] is at most the number, while that of the next double is
/// more. Each of the two tests is right for a base within one rounding, and the two doubles are at most two apart.
#[inline]
pub(super) fn root(number: f64, exponent: u32) -> f64 {
    root_from(number.powf(f64::from(exponent).recip()), number, exponent)
}

fn root_from(guess: f64, number: f64, exponent: u32) -> f64 {
    let mut root = guess.max(0.0);
    while power(root, exponent) > number {
        root = root.next_down();
    }
    while power(root.next_up(), exponent) <= number {
        root = root.next_up();
    }
    root
}

#[cfg(test)]
mod tests {
    use dashu::rational::RBig;

    use super::*;

    #[test]
    fn a_poor_guess_still_gives_the_root_within_three_roundings() {
        let (mut random, exact) = (fastrand::Rng::with_seed(1), |x: f64| RBig::try_from(x).unwrap());
        let slack = exact(1.5 * f64::EPSILON * (1.0 + 1e-9));
        for round in 0..600 {
            let exponent = [2, 3, 4, 7, 64, 301][round % 6];
            let number = if round % 4 == 0 { 0.1f64.powf(100.0 * random.f64()) } else { 1.0 + 63.0 * random.f64() };
            let guess = root(number, exponent) * (1.0 + 1e-13 * (random.f64() - 0.5));
            let found = exact(root_from(guess, number, exponent));
            let [low, high] = [RBig::ONE - &slack, RBig::ONE + &slack].map(|it| (&found * it).pow(exponent as _));
            assert!(low <= exact(number) && exact(number) <= high, "{number} {exponent}");
        }
    }
}
