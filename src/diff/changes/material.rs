//! Whether a change added material or removed it.
//!
//! A changed point of `b` outside `a`, or of `a` inside `b`, is added material. Inside is where the winding number is
//! not 0, since the nearest face's normal misleads at sharp edges. An open surface or a curve has no inside, so there
//! what only `b` has is added.

use crate::kernel::{Norm, Space, Vector};
use crate::mesh::{Operand, Point, Surface, corners_of, point_of};

/// Whether this changed point of one operand is on added material.
pub(super) fn is_added(operand: Operand, point: Point, other: &Surface) -> bool {
    let is_inside =
        other.dimension() == 3 && (0..3).find_map(|axis| winding_number(other, point, axis)).unwrap_or(0) != 0;
    is_inside == (operand == Operand::A)
}

/// A sentence for people if one solid's faces point out and the other's in, which no distance between points shows.
pub(super) fn note(surfaces: [&Surface; 2]) -> Option<String> {
    let enclosed = |surface: &Surface| {
        let topology = surface.topology();
        (topology.is_manifold() && topology.boundary_loops() == 0).then(|| surface.totals().volume)
    };
    let (a, b) = (enclosed(surfaces[0])?, enclosed(surfaces[1])?);
    let [wrong, right] = if a < 0.0 { ["a", "b"] } else { ["b", "a"] };
    (a * b < 0.0).then(|| format!("{wrong} is inside out, and {right} is not"))
}

/// The same for a point in any dimension.
pub fn adds_material(operand: Operand, point: &[f64], other: &Surface) -> bool {
    is_added(operand, point_of(point), other)
}

/// Counts the crossings of the line through the point along an axis, on both sides of the point. `None` if the two
/// counts differ, as they do where the line passes through a gap in the surface.
fn winding_number(surface: &Surface, point: Point, axis: usize) -> Option<i32> {
    let bounds = surface.bounding_box();
    let space = Space::<3>::around(Norm::L2, &bounds.min, &bounds.max);
    let end = |along: f64| space.shifted(Vector::from_fn(|k| if k == axis { along } else { point[k] }));
    let (i, j, mut counts) = ((axis + 1) % 3, (axis + 2) % 3, [0, 0]);
    surface.bvh().search(&space, [end(bounds.min[axis]), end(bounds.max[axis])], 0.0, |triangle| {
        let [p, q, r] = corners_of(surface, triangle);
        let is_aside = |k: usize| p[k].min(q[k]).min(r[k]) > point[k] || p[k].max(q[k]).max(r[k]) < point[k];
        if is_aside(i) || is_aside(j) {
            return 0.0;
        }
        let corners = [p - point, q - point, r - point];
        let edges = [1, 2, 0].map(|k| [corners[k], corners[(k + 1) % 3]]);
        let weights = edges.map(|[p, q]| p[i] * q[j] - p[j] * q[i]);
        // A line through an edge counts as passing just beside it, on the same side for both of its triangles.
        let signs = [0, 1, 2].map(|k| {
            let along = edges[k][1] - edges[k][0];
            [weights[k], along[j], -along[i]].into_iter().find(|&x| x != 0.0).map_or(0.0, f64::signum)
        });
        let sign = signs[0];
        if signs == [sign; 3] {
            let height: f64 = (0..3).map(|k| weights[k] * sign * corners[k][axis]).sum();
            counts[usize::from(height > 0.0)] += sign as i32;
        }
        0.0
    });
    (counts[1] == -counts[0]).then_some(counts[1])
}
