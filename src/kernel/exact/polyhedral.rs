//! The `l1` or `linf` neighbourhood of a triangle: a polytope, whose facets a linear programme finds as needed.

use dashu::integer::{IBig, UBig};
use dashu::rational::RBig;

use super::number::{Dyadic, difference, dot};
use super::polygon::Triple;
use crate::kernel::Norm;
use crate::kernel::linear_programme::{LinearProgramme, Scalar};

impl Scalar for RBig {
    fn pivot_tolerance() -> Self {
        Self::ZERO
    }
}

pub struct Polytope {
    norm: Norm,
    threshold: Dyadic,
    /// For each distinct corner of the target, the vectors from it to the three corners of the source.
    differences: Vec<[Vec<Dyadic>; 3]>,
}

impl Polytope {
    pub fn new(norm: Norm, source: [&[f64]; 3], target: [&[f64]; 3], threshold: f64) -> Self {
        let distinct = (0..3).filter(|&k| !target[..k].contains(&target[k]));
        let differences = distinct.map(|k| source.map(|point| difference(point, target[k]))).collect();
        Self { norm, threshold: threshold.into(), differences }
    }

    /// `None` if the point is held. Otherwise a line that is negative there, and at no point that is held.
    pub fn separate(&self, point: &Triple) -> Option<Triple> {
        let from_corner = |[p, q, r]: &[Vec<Dyadic>; 3]| {
            let coordinate = |k: usize| &p[k] * &point.0[0] + &q[k] * &point.0[1] + &r[k] * &point.0[2];
            (0..p.len()).map(coordinate).collect()
        };
        let hull: Vec<Vec<Dyadic>> = self.differences.iter().map(from_corner).collect();
        let combination = separating_direction(self.norm, &hull, &(&self.threshold * point.sum()))?;
        let scale = combination.iter().fold(UBig::ONE, |scale, x| scale * x.denominator());
        let direction: Vec<Dyadic> =
            combination.iter().map(|x| (x.numerator() * (&scale / x.denominator())).into()).collect();
        let reach = &self.threshold * Dyadic::from(IBig::from(scale));
        Some(Triple([0, 1, 2].map(|i| {
            let clearances = self.differences.iter().map(|corner| dot(&direction, &corner[i]));
            &reach - clearances.min_by(Dyadic::compare).expect("a triangle has a corner")
        })))
    }

    /// Whether a point between the first two corners is held.
    pub fn meets_first_edge(&self) -> bool {
        let hull: Vec<_> = self.differences.iter().flat_map(|[p, q, _]| [p.clone(), q.clone()]).collect();
        separating_direction(self.norm, &hull, &self.threshold).is_none()
    }
}

/// A direction of dual length at most 1 along which all of the hull lies beyond the threshold, if there is one.
fn separating_direction(norm: Norm, hull: &[Vec<Dyadic>], threshold: &Dyadic) -> Option<Vec<RBig>> {
    let hull: Vec<Vec<RBig>> = hull.iter().map(|point| point.iter().map(Dyadic::to_rational).collect()).collect();
    let (threshold, dimension) = (threshold.to_rational(), hull[0].len());
    let products = |direction: &[i8]| Vec::from_iter(hull.iter().map(|point| along(direction, point)));
    let first = gradient(norm, &hull[0]);
    let mut programme = LinearProgramme::new(first.clone(), &products(&first));
    while *programme.value() <= threshold {
        let terms = |k: usize| hull.iter().zip(programme.weights()).map(move |(point, weight)| &point[k] * weight);
        let point = Vec::from_iter((0..dimension).map(|k| terms(k).fold(RBig::ZERO, |sum, term| sum + term)));
        let direction = gradient(norm, &point);
        if along(&direction, &point) <= threshold {
            return None;
        }
        let products = products(&direction);
        assert!(programme.add_column(direction, &products), "a bounded programme has a pivot");
    }
    let mixed = |k: usize| {
        programme.combination().fold(RBig::ZERO, |sum, (coefficient, part)| sum + coefficient * IBig::from(part[k]))
    };
    Some((0..dimension).map(mixed).collect())
}

fn along(direction: &[i8], point: &[RBig]) -> RBig {
    direction.iter().zip(point).fold(RBig::ZERO, |sum, (sign, x)| match sign {
        1 => sum + x,
        -1 => sum - x,
        _ => sum,
    })
}

/// A corner of the dual ball, or of one of its faces, along which the point has its full length.
fn gradient(norm: Norm, point: &[RBig]) -> Vec<i8> {
    let axis = (0..point.len()).max_by_key(|&k| point[k].clone().max(-&point[k]));
    let sign = |k: usize| if norm == Norm::L1 || Some(k) == axis { point[k].cmp(&RBig::ZERO) as i8 } else { 0 };
    (0..point.len()).map(sign).collect()
}
