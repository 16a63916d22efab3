//! The points of one triangle, the source, that are within a threshold of another, in `l1`, `l2` or `linf`.

use super::euclidean::Features;
use super::number::{Dyadic, difference, dot};
use super::polygon::Triple;
use super::polyhedral::Polytope;
use crate::kernel::Norm;

/// A closed and convex set.
pub enum Neighbourhood {
    Round(Features),
    Flat(Polytope),
}

impl Neighbourhood {
    pub fn new(norm: Norm, source: [&[f64]; 3], target: [&[f64]; 3], threshold: f64) -> Self {
        assert!(norm.is_exact(), "{norm} has no exact arithmetic");
        match norm {
            Norm::L2 => Self::Round(Features::new(source, target, threshold)),
            _ => Self::Flat(Polytope::new(norm, source, target, threshold)),
        }
    }

    pub fn holds(&self, point: &Triple) -> bool {
        match self {
            Self::Round(features) => features.hold(point),
            Self::Flat(polytope) => polytope.separate(point).is_none(),
        }
    }
}

/// Whether a segment, which may be a point, comes within the threshold of a triangle.
pub fn is_within(norm: Norm, [from, to]: [&[f64]; 2], triangle: [&[f64]; 3], threshold: f64) -> bool {
    // Ties between vertices are the commonest, and far cheaper.
    let is_tie = |p: &[f64], q: &[f64]| norm.lower(p, q) <= threshold && is_short(norm, &difference(p, q), threshold);
    triangle.iter().any(|corner| is_tie(from, corner) || is_tie(to, corner))
        || match Neighbourhood::new(norm, [from, to, to], triangle, threshold) {
            neighbourhood if from == to => neighbourhood.holds(&Triple::new([1.0, 0.0, 0.0])),
            Neighbourhood::Round(features) => features.meet_first_edge(),
            Neighbourhood::Flat(polytope) => polytope.meets_first_edge(),
        }
}

fn is_short(norm: Norm, vector: &[Dyadic], threshold: f64) -> bool {
    let (threshold, sizes) = (Dyadic::from(threshold), || vector.iter().map(|x| x.clone().abs()));
    match norm {
        Norm::L2 => dot(vector, vector).compare(&(&threshold * &threshold)).is_le(),
        Norm::L1 => sizes().fold(Dyadic::ZERO, |sum, size| sum + size).compare(&threshold).is_le(),
        _ => sizes().all(|size| size.compare(&threshold).is_le()),
    }
}
