//! Whether a change added material or removed it.
//!
//! A changed point of `b` outside `a`, or of `a` inside `b`, is added material. Inside is where the winding number is
//! not 0, since the nearest face's normal misleads at sharp edges. On an open surface, material lies behind the
//! normals. Past its boundary, and beside a curve or a cloud, there is no behind: there what only `b` has is added.

use nalgebra::Matrix3;

use super::layout::position;
use crate::align::{Locator, is_scan, patch_around};
use crate::distance::Witness;
use crate::distance::shares::{Piece, Shapes};
use crate::kernel::{Norm, Space, Vector};
use crate::mesh::{Operand, Point, Surface, corners_of, point_of, spread};

/// Whether this changed point of one operand is on added material. `normal` is that of its triangle, or 0.
pub(super) fn is_added(operand: Operand, point: Point, normal: Point, other: &Surface) -> bool {
    let is_behind = other.dimension() == 3
        && other.area() > 0.0
        && if other.topology().is_watertight() { is_inside(point, other) } else { is_behind(point, normal, other) };
    is_behind == (operand == Operand::A)
}

/// Whether a point is inside a surface in space that is closed, but for small gaps.
pub fn is_inside(point: Point, surface: &Surface) -> bool {
    (0..3).find_map(|axis| winding_number(surface, point, axis)).unwrap_or(0) != 0
}

/// The same for a surface with a boundary. A point that is nearest to that is in a gap, and behind nothing.
fn is_behind(point: Point, normal: Point, surface: &Surface) -> bool {
    let Some(closest) = Locator::new(surface).closest(point, None, 0.0, f64::INFINITY) else { return false };
    let (corners @ [p, q, r], foot) = (corners_of(surface, closest.triangle), point - closest.normal * closest.height);
    let is_on_boundary = (0..3).any(|k| {
        let (from, along) = (corners[k], corners[(k + 1) % 3] - corners[k]);
        surface.adjacency().is_boundary(closest.triangle.half_edge(k))
            && (foot - from).cross(&along).norm() <= 1e-3 * closest.distance * along.norm()
    });
    let (theirs, is_solid) =
        ((q - p).cross(&(r - p)).normalize(), winding_number(surface, point, normal.iamax()).is_some_and(|it| it != 0));
    // Beside an edge, or a corner of the boundary, the triangle's own side says little.
    !is_on_boundary && (is_solid || (point - foot).dot(&theirs) < -0.5 * closest.distance)
}

/// About how much material `b` has beyond `a` between some pieces of two surfaces in space.
///
/// By the divergence theorem, for a field along the direction that the pieces face most. The strips that are within
/// the threshold, and so are missing between the pieces of `a` and of `b`, mostly run along that direction.
pub(super) fn volume(shapes: &Shapes, pieces: &[&Piece], witness: &Witness) -> Option<f64> {
    if shapes.surfaces[0].dimension() != 3 {
        return None;
    } else if shapes.orders != [2, 2] || shapes.only().is_some() {
        return scanned_volume(shapes, pieces);
    }
    let origin = point_of(&witness.a);
    let (mut facing, mut moments, mut sums) = (Matrix3::zeros(), [Matrix3::zeros(); 2], [Point::zeros(); 2]);
    for piece in pieces {
        let corners @ [p, q, r] = corners_of(&shapes.surfaces[piece.operand], piece.triangle);
        let across = (q - p).cross(&(r - p)) * (piece.outline.fraction() / 2.0);
        facing += across * across.try_normalize(0.0).unwrap_or_default().transpose();
        moments[piece.operand] += across * (centroid(&corners, piece.outline.corners()) - origin).transpose();
        sums[piece.operand] += across;
    }
    let eigen = facing.try_symmetric_eigen(1e-12, 40)?;
    let direction = eigen.eigenvectors.column(eigen.eigenvalues.imax()).into_owned();
    // What one side lacks of the other's shadow is taken to lie level with its end of the witness.
    let shadows = sums.map(|sum| sum.dot(&direction));
    let level = if shadows[0].abs() > shadows[1].abs() { (point_of(&witness.b) - origin).dot(&direction) } else { 0.0 };
    Some(direction.dot(&((moments[1] - moments[0]) * direction)) - level * (shadows[1] - shadows[0]))
}

/// The same where the pieces are a scan's, on one side only: each stands on a column that reaches the other surface.
fn scanned_volume(shapes: &Shapes, pieces: &[&Piece]) -> Option<f64> {
    let scan = shapes.only().or_else(|| Operand::BOTH.into_iter().find(|&it| shapes.orders[it] == 0))?;
    let (own, other) = (&*shapes.surfaces[scan], &*shapes.surfaces[scan.other()]);
    if shapes.orders[scan.other()] != 2 || (shapes.orders[scan] != 2 && !is_scan(own)) {
        return None;
    }
    let (locator, on_scan) = (Locator::new(other), pieces.iter().filter(|piece| piece.operand == scan));
    let column = |piece: &&Piece| {
        let corners @ [p, q, r] = corners_of(own, piece.triangle);
        let (point, across) = (centroid(&corners, piece.outline.corners()), (q - p).cross(&(r - p)));
        let closest = locator.closest(point, Some(piece.partner), 0.0, f64::INFINITY)?;
        let (area, normal) = match across.try_normalize(0.0) {
            Some(normal) => (across.norm() / 2.0 * piece.outline.fraction(), normal),
            None => patch_around(own, point),
        };
        let sign = if is_added(scan, point, closest.normal, other) { 1.0 } else { -1.0 };
        Some(sign * closest.distance * area * normal.dot(&closest.normal).abs())
    };
    // Pieces are picked by their share, and each pick stands for as much of it as any other.
    let count = on_scan.clone().count().min(512) * if shapes.orders[scan] == 2 { 4 } else { 1 };
    let step = on_scan.clone().map(|piece| piece.share()).sum::<f64>() / count as f64;
    let picks = spread(on_scan.map(|piece| (piece, piece.share())), count);
    picks.into_iter().filter_map(|piece| Some(column(piece)? * step / piece.share())).reduce(|sum, more| sum + more)
}

fn centroid(triangle: &[Point; 3], outline: &[[f64; 2]]) -> Point {
    let (first, mut area, mut moment) = (outline[0], 0.0, Point::zeros());
    for (q, r) in outline.iter().zip(&outline[1..]) {
        let own = (q[0] - first[0]) * (r[1] - first[1]) - (q[1] - first[1]) * (r[0] - first[0]);
        (area, moment) =
            (area + own, moment + position(triangle, [0, 1].map(|k| (first[k] + q[k] + r[k]) / 3.0)) * own);
    }
    if area == 0.0 { position(triangle, first) } else { moment / area }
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
    is_added(operand, point_of(point), Point::zeros(), other)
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
