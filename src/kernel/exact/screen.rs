//! Exact shadows on a triangle's plane, in two or three dimensions: `kernel::shadow` without a rim or an error.

use std::array::from_fn;

use super::number::{Dyadic, cross, dot};
use crate::kernel::Norm;

pub struct ExactScreen {
    origin: [Dyadic; 3],
    normal: [Dyadic; 3],
    /// These give the weights of the second and third corner, times `volume`.
    axes: [[Dyadic; 3]; 2],
    volume: Dyadic,
    /// The greatest squared dot product with the normal of a point that is within the level of its shadow.
    ceiling: Dyadic,
}

/// What matters of a shadow.
pub struct ExactShadow {
    pub is_counterclockwise: bool,
    /// A side that the triangle's centre lies beyond.
    pub exit: Option<usize>,
    /// Whether each side meets the inside of the triangle.
    pub crosses: [bool; 3],
    /// Whether each corner of the triangle is in the shadow.
    pub holds: [bool; 3],
}

impl ExactScreen {
    /// `None` for a triangle without area.
    pub fn new(norm: Norm, corners: [&[f64]; 3], level: f64) -> Option<Self> {
        let origin = padded(corners[0]);
        let [first, second] = [1, 2].map(|k| offset(corners[k], &origin));
        let normal = cross(&first, &second);
        let axis = (0..3).max_by(|&i, &j| normal[i].clone().abs().compare(&normal[j].clone().abs()))?;
        let is_along_axis = normal.iter().filter(|x| x.sign() != 0).count() == 1;
        let light: [Dyadic; 3] = from_fn(|k| match norm {
            Norm::L2 if !is_along_axis => normal[k].clone(),
            Norm::L1 if k != axis => Dyadic::ZERO,
            _ => f64::from(normal[k].sign()).into(),
        });
        let volume = dot(&normal, &light);
        let squared_dual = if norm == Norm::L2 { dot(&normal, &normal) } else { &volume * &volume };
        let ceiling = squared_dual * Dyadic::from(level) * Dyadic::from(level);
        let axes = [cross(&second, &light), cross(&light, &first)];
        (volume.sign() > 0).then_some(Self { origin, normal, axes, volume, ceiling })
    }

    /// The weights of a point's shadow, if the point is within the level of it.
    pub fn cast(&self, point: &[f64]) -> Option<[Dyadic; 3]> {
        let offset = offset(point, &self.origin);
        let (height, x, y) = (dot(&offset, &self.normal), dot(&offset, &self.axes[0]), dot(&offset, &self.axes[1]));
        (&height * &height).compare(&self.ceiling).is_le().then(|| [&self.volume - &x - &y, x, y])
    }

    /// `None` if the shadow has no area.
    pub fn shadow(casts: [&[Dyadic; 3]; 3]) -> Option<ExactShadow> {
        let sides: [[Dyadic; 3]; 3] = from_fn(|k| cross(casts[k], casts[(k + 1) % 3]));
        let sense = Some(dot(&sides[0], casts[2]).sign()).filter(|&sense| sense != 0)?;
        let signs = sides.each_ref().map(|side| side.each_ref().map(|value| value.sign() * sense));
        let is_aside = |k: usize| (0..3).any(|i| casts[k][i].sign() <= 0 && casts[(k + 1) % 3][i].sign() <= 0);
        Some(ExactShadow {
            is_counterclockwise: sense > 0,
            exit: sides.iter().position(|[p, q, r]| (p + q + r).sign() * sense < 0),
            crosses: from_fn(|k| signs[k].contains(&1) && signs[k].contains(&-1) && !is_aside(k)),
            holds: from_fn(|corner| signs.iter().all(|side| side[corner] >= 0)),
        })
    }
}

fn padded(point: &[f64]) -> [Dyadic; 3] {
    from_fn(|k| point.get(k).map_or(Dyadic::ZERO, |&x| x.into()))
}

fn offset(point: &[f64], origin: &[Dyadic; 3]) -> [Dyadic; 3] {
    let point = padded(point);
    from_fn(|k| &point[k] - &origin[k])
}
