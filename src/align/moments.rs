//! A shape's centroid and principal axes, from its exact moments.

use crate::mesh::{Extent, Point, Surface, corners_of};
use nalgebra::Matrix3;

#[derive(Clone, Debug)]
pub struct Moments {
    /// The total weight: an area, a length or a number of points.
    pub measure: f64,
    pub centroid: Point,
    /// A right-handed frame, as columns.
    pub axes: Matrix3<f64>,
    /// The standard deviation along each axis, the least first.
    pub spreads: [f64; 3],
}

impl Moments {
    /// Takes each triangle with its weight. One whose last two corners are equal counts as a segment.
    pub fn of(triangles: impl Iterator<Item = ([Point; 3], f64)>) -> Self {
        let (mut origin, mut measure, mut first, mut second) = (None, 0.0, Point::zeros(), Matrix3::zeros());
        for (corners, weight) in triangles {
            let origin = *origin.get_or_insert(corners[0]);
            let corners = corners.map(|corner| corner - origin);
            let corners = &corners[..if corners[1] == corners[2] { 2 } else { 3 }];
            let (sum, count) = (corners.iter().sum::<Point>(), corners.len() as f64);
            let squares = corners.iter().fold(sum * sum.transpose(), |all, corner| all + corner * corner.transpose());
            measure += weight;
            first += sum * (weight / count);
            second += squares * (weight / (count * (count + 1.0)));
        }
        let scale = if measure > 0.0 { measure.recip() } else { 0.0 };
        let mean = first * scale;
        let eigen = (second * scale - mean * mean.transpose()).symmetric_eigen();
        let mut order = [0, 1, 2];
        order.sort_by(|&i, &j| eigen.eigenvalues[i].total_cmp(&eigen.eigenvalues[j]));
        let [x, y, _] = order.map(|k| eigen.eigenvectors.column(k).into_owned());
        Self {
            measure,
            centroid: origin.unwrap_or_default() + mean,
            axes: Matrix3::from_columns(&[x, y, x.cross(&y)]),
            spreads: order.map(|k| eigen.eigenvalues[k].max(0.0).sqrt()),
        }
    }

    pub fn of_surface(surface: &Surface) -> Self {
        let extent = Extent::of(surface);
        Self::of(surface.triangle_ids().map(|triangle| (corners_of(surface, triangle), extent.measure(triangle))))
    }

    /// By what share the two differ in what no motion changes.
    pub fn difference(&self, other: &Self) -> f64 {
        let share = |x: f64, y: f64, of: f64| if x == y { 0.0 } else { (x - y).abs() / of };
        let size = self.spreads[2].max(other.spreads[2]);
        let spreads = (0..3).map(|k| share(self.spreads[k], other.spreads[k], size));
        spreads.fold(share(self.measure, other.measure, self.measure.max(other.measure)), f64::max)
    }
}
