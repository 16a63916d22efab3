//! Chords in integers.

use std::cmp::Ordering;

use dashu::base::{Abs, FloatEncoding};
use dashu::integer::IBig;

use crate::kernel::Norm;

/// The parameter `(rational ± √|root|) / scale`, with the sign of `root`. The scale is positive.
#[derive(Clone, Debug)]
pub struct ExactEnd {
    rational: IBig,
    root: IBig,
    scale: IBig,
}

impl ExactEnd {
    /// The segment's start, or its end.
    pub fn corner(is_end: bool) -> Self {
        Self::ratio(u8::from(is_end).into(), IBig::ONE)
    }

    fn ratio(rational: IBig, scale: IBig) -> Self {
        Self { rational, root: IBig::ZERO, scale }
    }

    pub fn is_at_most(&self, other: &Self) -> bool {
        // The sign of r + √x - √y, where √ keeps the sign of its argument.
        let r = &self.rational * &other.scale - &other.rational * &self.scale;
        let (x, y) = (&self.root * &other.scale * &other.scale, &other.root * &self.scale * &self.scale);
        let (left, right) = (sign_with_root(&r, &x), y.cmp(&IBig::ZERO));
        if left != right {
            return left < right;
        }
        // Both sides have one sign, so their squares decide: (r + √x)² = r² + |x| + √(4r|r|x).
        let squares = sign_with_root(&(&r * &r + (&x).abs() - y.abs()), &(4 * signed_square(&r) * x));
        if left == Ordering::Less { squares.is_ge() } else { squares.is_le() }
    }
}

fn signed_square(x: &IBig) -> IBig {
    x * x.abs()
}

/// The sign of `r + √x`. Squaring with the sign kept is monotone.
fn sign_with_root(r: &IBig, x: &IBig) -> Ordering {
    (signed_square(r) + x).cmp(&IBig::ZERO)
}

/// The chord of the segment from `start` to `end`, if it is not empty.
///
/// # Panics
/// In `l3` and up.
pub fn exact_chord(norm: Norm, point: &[f64], [start, end]: [&[f64]; 2], radius: f64) -> Option<[ExactEnd; 2]> {
    let parts = |x: f64| {
        let (mantissa, exponent) = x.decode().expect("coordinates and the radius are finite");
        let zeros = mantissa.trailing_zeros();
        (mantissa != 0).then(|| (mantissa >> zeros, i32::from(exponent) + zeros as i32))
    };
    let all = point.iter().chain(start).chain(end).chain([&radius]);
    let least = all.filter_map(|&x| parts(x)).map(|(_, exponent)| exponent).min().unwrap_or(0);
    let whole =
        |x: f64| parts(x).map_or(IBig::ZERO, |(bits, exponent)| IBig::from(bits) << (exponent - least) as usize);
    let offsets = |from: &[f64], to: &[f64]| -> Vec<[IBig; 2]> {
        (0..point.len()).map(|k| [point[k], to[k]].map(|x| whole(x) - whole(from[k]))).collect()
    };
    match norm {
        Norm::L2 => euclidean(&offsets(start, end), &whole(radius)),
        Norm::L1 | Norm::Linf => {
            let enter = entry(norm, &offsets(start, end), &whole(radius))?;
            let back = entry(norm, &offsets(end, start), &whole(radius))?;
            Some([enter, ExactEnd::ratio(&back.scale - back.rational, back.scale)])
        }
        Norm::Lp(_) => panic!("{norm} has no exact chords"),
    }
}

/// `offsets` holds, for each axis, the offsets from the segment's start to the point and to the segment's end.
fn euclidean(offsets: &[[IBig; 2]], radius: &IBig) -> Option<[ExactEnd; 2]> {
    let dot = |i: usize, j: usize| offsets.iter().map(|axis| &axis[i] * &axis[j]).sum::<IBig>();
    // The squared distance exceeds the squared radius by at² - 2bt + c.
    let (a, b, c) = (dot(1, 1), dot(0, 1), dot(0, 0) - radius * radius);
    let (start_inside, end_inside) = (c <= IBig::ZERO, &a + &c <= 2 * &b);
    let root = &b * &b - &a * c;
    let dips_inside = IBig::ZERO < b && b < a && root >= IBig::ZERO;
    let end = |inside: bool, is_end: bool, root: IBig| match inside {
        true => ExactEnd::corner(is_end),
        false => ExactEnd { rational: b.clone(), root, scale: a.clone() },
    };
    (start_inside || end_inside || dips_inside).then(|| [end(start_inside, false, -&root), end(end_inside, true, root)])
}

/// Newton's method, which on a convex function of finitely many straight pieces ends exactly.
fn entry(norm: Norm, offsets: &[[IBig; 2]], radius: &IBig) -> Option<ExactEnd> {
    let (mut share, mut scale) = (IBig::ZERO, IBig::ONE);
    while share <= scale {
        // Each axis's distance is `height - descent · t` near the present parameter.
        let lines =
            offsets.iter().map(|[p, d]| if &share * d <= &scale * p { [p.clone(), d.clone()] } else { [-p, -d] });
        let value = |[height, descent]: &[IBig; 2]| height * &scale - descent * &share;
        let line = match norm {
            Norm::L1 => lines.reduce(|[height, descent], [more, steeper]| [height + more, descent + steeper]),
            _ => lines.max_by_key(value),
        }?;
        if value(&line) <= radius * &scale {
            return Some(ExactEnd::ratio(share, scale));
        }
        let [height, descent] = line;
        if descent <= IBig::ZERO {
            break;
        }
        (share, scale) = (height - radius, descent);
    }
    None
}
