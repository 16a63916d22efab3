//! How far the map moves a point. It is linear on each face and norms are convex, so a face's corners move farthest.

use dashu::rational::RBig;
use rayon::prelude::*;

use super::{Certificate, Flaw, Place, WEIGHT_SUM};
use crate::kernel::Norm;
use crate::mesh::{Operand, VertexId};

/// Past this exponent a tie with the claim is not worth its enormous powers, and counts as unproven.
const LARGEST_EXACT_EXPONENT: u32 = 256;

pub(super) fn bound(certificate: &Certificate) -> Result<f64, Flaw> {
    let origin = vec![0.0; certificate.a.dimension()];
    let proven = |step: &mut Vec<f64>, (point, pair): (usize, &[Place; 2])| {
        bound_step(certificate, pair, step);
        let distance = certificate.norm.upper(step, &origin).get();
        if distance <= certificate.upper || is_exactly_within_claim(certificate, pair) {
            Ok(distance.min(certificate.upper))
        } else {
            Err(Flaw(format!("point {point} moves by {distance}, more than the claimed {}", certificate.upper)))
        }
    };
    certificate.points.par_iter().enumerate().map_init(Vec::new, proven).try_reduce(|| 0.0, |x, y| Ok(x.max(y)))
}

/// The vertices of both places, each with its weight, negated on `b`.
fn terms<'a>(certificate: &'a Certificate, pair: &'a [Place; 2]) -> impl Iterator<Item = (&'a [f64], i64)> + Clone {
    Operand::BOTH.into_iter().flat_map(move |operand| {
        let used = pair[operand].iter().filter(|entry| entry.1 > 0);
        let points = certificate.surface(operand).points();
        used.map(move |&(vertex, weight)| (points.get(VertexId(vertex)), [1, -1][operand] * weight as i64))
    })
}

/// At least the size of each coordinate of the step from one place to the other.
///
/// The weights add up to zero, so an origin may be taken off first. Each of at most six terms then suffers two
/// roundings and five additions: under 8 · 2⁻⁵³ of the sum of their sizes. The weights are integers, so nothing
/// underflows before the last division, which `next_up` covers.
fn bound_step(certificate: &Certificate, pair: &[Place; 2], step: &mut Vec<f64>) {
    let mut used: [(&[f64], i64); 6] = [(&[], 0); 6];
    let count = terms(certificate, pair).fold(0, |count, term| {
        used[count] = term;
        count + 1
    });
    let terms = &used[..count];
    step.clear();
    step.extend(terms[0].0.iter().enumerate().map(|(k, origin)| {
        let products = terms.iter().map(|(vertex, weight)| (vertex[k] - origin) * *weight as f64);
        let (sum, size) = products.fold((0.0, 0.0), |(sum, size), x: f64| (sum + x, size + x.abs()));
        let scaled = sum.abs() + 8.0 * f64::EPSILON * size;
        if size == 0.0 { 0.0 } else { (scaled / WEIGHT_SUM as f64).next_up() }
    }));
}

fn is_exactly_within_claim(certificate: &Certificate, pair: &[Place; 2]) -> bool {
    let exact = |x: f64| RBig::try_from(x).expect("coordinates and a claim below a finite bound are finite");
    let limit = exact(certificate.upper) * RBig::from(WEIGHT_SUM);
    let mut sizes = (0..certificate.a.dimension()).map(|k| {
        let step = terms(certificate, pair).fold(RBig::ZERO, |sum, (vertex, w)| sum + exact(vertex[k]) * RBig::from(w));
        if step < RBig::ZERO { -step } else { step }
    });
    let exponent = match certificate.norm {
        Norm::Linf => return sizes.all(|size| size <= limit),
        Norm::L1 => 1,
        Norm::L2 => 2,
        Norm::Lp(p) if p <= LARGEST_EXACT_EXPONENT => p,
        Norm::Lp(_) => return false,
    };
    sizes.fold(RBig::ZERO, |sum, size| sum + size.pow(exponent as _)) <= limit.pow(exponent as _)
}
