//! Which side of the other shape each vertex is on, so that a heat map can show excess and shortfall.

use rayon::prelude::*;

use super::changes::is_inside;
use crate::align::Locator;
use crate::distance::Partners;
use crate::mesh::{Point, Surface, corners_of, point_of};

/// The distances of `own`'s vertices, negative where a vertex lies inside `other`, or behind it if that is open.
/// Beside a cloud or a curve, a vertex counts as inside if its partner lies in front of its own surface.
///
/// `None` unless one of the two is a surface in space.
pub fn signed_distances(own: &Surface, other: &Surface, partners: &Partners) -> Option<Vec<f64>> {
    let has_sides = |surface: &Surface| surface.dimension() == 3 && surface.area() > 0.0;
    if partners.distances.is_empty() || !(has_sides(own) || has_sides(other)) {
        return None;
    }
    let pair = |vertex: usize| (point_of(&own.points()[vertex]), point_of(&partners.points[3 * vertex..][..3]));
    let signed = |vertex: usize, is_inside: bool| partners.distances[vertex] * if is_inside { -1.0 } else { 1.0 } + 0.0;
    let vertices = (0..partners.distances.len()).into_par_iter().with_min_len(1024);
    if !has_sides(other) {
        let (mut normals, outward) = (vec![Point::zeros(); partners.distances.len()], outward(own));
        for triangle in own.triangle_ids() {
            let normal = normal_of(corners_of(own, triangle)) * outward;
            own.vertices_of(triangle).into_iter().for_each(|vertex| normals[vertex] += normal);
        }
        return Some(vertices.map(|k| signed(k, normals[k].dot(&(pair(k).1 - pair(k).0)) > 0.0)).collect());
    }
    let (locator, outward, is_closed) = (Locator::new(other), outward(other), other.topology().is_watertight());
    let is_behind = |(point, partner): (Point, Point)| {
        let (offset, length) = (point - partner, (point - partner).norm());
        let closest = (length > 0.0).then(|| locator.closest(partner, None, 1e-6 * length, length)).flatten();
        let height = closest.map(|it| outward * normal_of(corners_of(other, it.triangle)).dot(&offset));
        // Beside an edge, the side of one of its triangles misleads.
        height.is_some_and(|it| if is_closed && it.abs() < 0.99 * length { is_inside(point, other) } else { it < 0.0 })
    };
    Some(vertices.map(|vertex| signed(vertex, is_behind(pair(vertex)))).collect())
}

fn normal_of([p, q, r]: [Point; 3]) -> Point {
    (q - p).cross(&(r - p)).try_normalize(0.0).unwrap_or_default()
}

/// −1 for a solid that is inside out.
fn outward(surface: &Surface) -> f64 {
    if surface.topology().is_watertight() { surface.totals().volume.signum() } else { 1.0 }
}
