//! Exact projection onto a triangle's plane, in two or three dimensions: `kernel::projection` with no margin or error.

use std::array::from_fn;

use super::number::{Dyadic, cross, dot};
use crate::kernel::Norm;

pub struct ExactFrame {
    origin: [Dyadic; 3],
    normal: [Dyadic; 3],
    /// These give the weights of the second and third corner, times `volume`.
    axes: [[Dyadic; 3]; 2],
    volume: Dyadic,
    /// The greatest squared dot product with the normal of a point that is within the threshold of its projection.
    ceiling: Dyadic,
}

/// What matters of a projected triangle.
pub struct ExactProjection {
    pub is_counterclockwise: bool,
    /// An edge that the triangle's centre lies beyond.
    pub exit: Option<usize>,
    /// Whether each edge meets the inside of the triangle.
    pub crosses: [bool; 3],
    /// Whether each corner of the triangle is in the projection.
    pub holds: [bool; 3],
}

impl ExactFrame {
    /// `None` for a triangle without area.
    pub fn new(norm: Norm, corners: [&[f64]; 3], threshold: f64) -> Option<Self> {
        let origin = padded(corners[0]);
        let [first, second] = [1, 2].map(|k| offset(corners[k], &origin));
        let normal = cross(&first, &second);
        let axis = (0..3).max_by(|&i, &j| normal[i].clone().abs().compare(&normal[j].clone().abs()))?;
        let is_along_axis = normal.iter().filter(|x| x.sign() != 0).count() == 1;
        let direction: [Dyadic; 3] = from_fn(|k| match norm {
            Norm::L2 if !is_along_axis => normal[k].clone(),
            Norm::L1 if k != axis => Dyadic::ZERO,
            _ => f64::from(normal[k].sign()).into(),
        });
        let volume = dot(&normal, &direction);
        let squared_dual = if norm == Norm::L2 { dot(&normal, &normal) } else { &volume * &volume };
        let ceiling = squared_dual * Dyadic::from(threshold) * Dyadic::from(threshold);
        let axes = [cross(&second, &direction), cross(&direction, &first)];
        (volume.sign() > 0).then_some(Self { origin, normal, axes, volume, ceiling })
    }

    /// The weights of a point's projection, if the point is within the threshold of it.
    pub fn project(&self, point: &[f64]) -> Option<[Dyadic; 3]> {
        let offset = offset(point, &self.origin);
        let (height, x, y) = (dot(&offset, &self.normal), dot(&offset, &self.axes[0]), dot(&offset, &self.axes[1]));
        (&height * &height).compare(&self.ceiling).is_le().then(|| [&self.volume - &x - &y, x, y])
    }

    /// `None` if the projection has no area.
    pub fn project_triangle(corners: [&[Dyadic; 3]; 3]) -> Option<ExactProjection> {
        let edges: [[Dyadic; 3]; 3] = from_fn(|k| cross(corners[k], corners[(k + 1) % 3]));
        let orientation = Some(dot(&edges[0], corners[2]).sign()).filter(|&orientation| orientation != 0)?;
        let signs = edges.each_ref().map(|edge| edge.each_ref().map(|value| value.sign() * orientation));
        let is_aside = |k: usize| (0..3).any(|i| corners[k][i].sign() <= 0 && corners[(k + 1) % 3][i].sign() <= 0);
        Some(ExactProjection {
            is_counterclockwise: orientation > 0,
            exit: edges.iter().position(|[p, q, r]| (p + q + r).sign() * orientation < 0),
            crosses: from_fn(|k| signs[k].contains(&1) && signs[k].contains(&-1) && !is_aside(k)),
            holds: from_fn(|corner| signs.iter().all(|edge| edge[corner] >= 0)),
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
