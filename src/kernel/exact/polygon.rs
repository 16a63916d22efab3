//! Convex pieces of a triangle, in its homogeneous barycentric coordinates.
//!
//! These make sense for a triangle without area too: its points then merely have many names.

use super::number::{Dyadic, cross, dot};

/// A point, as weights with a positive sum. Or a line, as the values at the corners of a function that is 0 on it.
#[derive(Clone, Debug)]
pub struct Triple(pub(super) [Dyadic; 3]);

impl Triple {
    pub fn new(values: [f64; 3]) -> Self {
        Self(values.map(Dyadic::from))
    }

    pub(super) fn sum(&self) -> Dyadic {
        &self.0[0] + &self.0[1] + &self.0[2]
    }

    /// The sign of this line's function at a point.
    pub(super) fn sign_at(&self, point: &Self) -> i8 {
        dot(&self.0, &point.0).sign()
    }

    /// A point's weights, each to within three roundings.
    pub fn weights(&self) -> [f64; 3] {
        let sum = self.sum();
        self.0.each_ref().map(|weight| weight.over(&sum))
    }
}

/// A convex polygon with area.
#[derive(Clone, Debug)]
pub struct Polygon {
    /// Each corner, and the line from it to the next, which is positive inside. A new corner is found from two lines,
    /// so its digits do not grow with the number of cuts.
    pub(super) outline: Vec<(Triple, Triple)>,
}

impl Polygon {
    pub fn whole() -> Self {
        let unit = |k: usize| Triple::new(std::array::from_fn(|i| f64::from(i == k)));
        Self { outline: (0..3).map(|k| (unit(k), unit((k + 2) % 3))).collect() }
    }

    pub fn corners(&self) -> impl Iterator<Item = &Triple> {
        self.outline.iter().map(|(corner, _)| corner)
    }

    /// Some point that is strictly inside.
    pub fn inner_point(&self) -> Triple {
        Triple([0, 1, 2].map(|k| self.corners().fold(Dyadic::ZERO, |sum, corner| sum + &corner.0[k])))
    }

    /// The parts where the line is positive and negative, if both have area.
    pub fn split(&self, line: &Triple) -> Option<[Self; 2]> {
        let signs: Vec<i8> = self.corners().map(|corner| line.sign_at(corner)).collect();
        (signs.contains(&1) && signs.contains(&-1)).then(|| [1, -1].map(|sign| self.clipped(line, &signs, sign)))
    }

    fn clipped(&self, line: &Triple, signs: &[i8], sign: i8) -> Self {
        let inward = || Triple(line.0.clone().map(|value| if sign > 0 { value } else { -value }));
        let mut outline = Vec::with_capacity(signs.len() + 1);
        for (k, (corner, edge)) in self.outline.iter().enumerate() {
            let (here, next) = (signs[k] * sign, signs[(k + 1) % signs.len()] * sign);
            if here >= 0 {
                outline.push((corner.clone(), if here == 0 && next < 0 { inward() } else { edge.clone() }));
            }
            if here * next < 0 {
                let point = Triple(cross(&edge.0, &line.0));
                let point = if point.sum().sign() > 0 { point } else { Triple(point.0.map(|weight| -weight)) };
                outline.push((point, if here > 0 { inward() } else { edge.clone() }));
            }
        }
        Self { outline }
    }
}
