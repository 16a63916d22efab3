//! Points in space, for geometry that describes and proves nothing.

use nalgebra::Vector3;

use super::{Surface, TriangleId};

/// A point or a direction. Shapes in the plane have a third coordinate of 0.
pub(crate) type Point = Vector3<f64>;

/// A triangle's corners, by their first three coordinates.
#[inline(always)]
pub(crate) fn corners_of(surface: &Surface, triangle: TriangleId) -> [Point; 3] {
    let (points, [p, q, r]) = (surface.points(), surface.vertices_of(triangle));
    if points.dimension() == 3 {
        let rows = points.coordinates().as_chunks::<3>().0;
        return [rows[p.index()].into(), rows[q.index()].into(), rows[r.index()].into()];
    }
    [point_of(points.get(p)), point_of(points.get(q)), point_of(points.get(r))]
}

/// The first three of two or more coordinates.
#[inline(always)]
pub(crate) fn point_of(coordinates: &[f64]) -> Point {
    Point::new(coordinates[0], coordinates[1], coordinates.get(2).copied().unwrap_or(0.0))
}
