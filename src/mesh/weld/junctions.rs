//! T-junctions: an open edge that runs along another, and ends inside it.

use super::kd_tree::KdTree;
use super::pairing::FLUSH;
use super::stitches::Stitches;
use super::{places, tidy};
use crate::kernel::{Norm, Upper, point_to_simplex};
use crate::mesh::orient::position;
use crate::mesh::supervision::{checkpoint, checkpoint_at};
use crate::mesh::{HalfEdge, MAX_TRIANGLES, MeshError, Points, Surface, VertexId};

/// How many vertices the search may look at for each open edge, on average. Only heaps of overlapping edges need more.
const STEPS_AN_EDGE: usize = 1000;

/// A vertex that lies inside an open half-edge.
struct Junction {
    half_edge: HalfEdge,
    /// Where, from 0 at the half-edge's start to 1 at its end.
    parameter: f64,
    vertex: VertexId,
    /// At least the vertex's distance from there.
    offset: Upper,
}

/// Splits each open edge at the ends of those that run along it within `tolerance`, so that the pieces can be welded.
/// `None` if there are no such ends.
pub(super) fn split(surface: &Surface, tolerance: f64) -> Result<Option<(Surface, Stitches)>, MeshError> {
    let junctions = find(surface, tolerance).unwrap_or_default();
    checkpoint()?;
    if junctions.is_empty() || surface.triangles().len() + junctions.len() > MAX_TRIANGLES {
        return Ok(None);
    }
    let points = surface.points();
    let (mut coordinates, mut triangles) = (points.coordinates().to_vec(), surface.vertex_triples().to_vec());
    let cut = |junction: &Junction| {
        coordinates.extend_from_slice(points.get(junction.vertex));
        (junction.half_edge, VertexId((coordinates.len() / points.dimension() - 1) as u32))
    };
    tidy::split_half_edges(surface, &junctions.iter().map(cut).collect::<Vec<_>>(), &mut triangles);
    // The pieces are linear images of a subdivision of the old triangles, so no point moves farther than a new vertex.
    let moved = junctions.iter().fold(Upper::ZERO, |moved, junction| junction.offset.max(moved)).get();
    let stitches = Stitches { junctions: junctions.len(), moved, ..Stitches::default() };
    Ok(Some((tidy::surface_of(Points::new(points.dimension(), coordinates)?, triangles)?, stitches)))
}

/// In the order of the half-edges, and along each. `None` if the search was given up.
fn find(surface: &Surface, tolerance: f64) -> Option<Vec<Junction>> {
    let (points, mut open) = (surface.points(), surface.adjacency().boundary().collect::<Vec<_>>());
    open.retain(|&half_edge| !tidy::is_collapsed(&surface.vertex_triples()[half_edge.triangle()]));
    let tree = KdTree::new(points, places::ends_of(surface, &open));
    let at_ends = |&half_edge: &HalfEdge| surface.ends(half_edge).map(|vertex| (vertex, half_edge));
    let mut incident: Vec<(VertexId, HalfEdge)> = open.iter().flat_map(at_ends).collect();
    incident.sort_unstable();
    let (mut junctions, mut near, mut steps_left) = (Vec::new(), Vec::new(), STEPS_AN_EDGE * open.len());
    for (step, &half_edge) in open.iter().enumerate() {
        checkpoint_at(step).ok()?;
        let (ends, own) = (segment(surface, half_edge), surface.vertex_triples()[half_edge.triangle()]);
        near.clear();
        tree.near_segment(ends, tolerance, &mut |vertex| near.push(vertex));
        steps_left = steps_left.checked_sub(near.len())?;
        let mut found = Vec::new();
        for &vertex in
            near.iter().filter(|&vertex| !own.contains(vertex) && is_inside(points.get(*vertex), ends, tolerance))
        {
            let others = &incident[incident.partition_point(|entry| entry.0 < vertex)..];
            let others = &others[..others.partition_point(|entry| entry.0 == vertex)];
            steps_left = steps_left.checked_sub(others.len())?;
            if others.iter().any(|&(_, other)| run_together(surface, half_edge, other, tolerance)) {
                let closest = point_to_simplex(Norm::L2, points.get(vertex), &ends);
                found.push(Junction { half_edge, parameter: closest.weights[1], vertex, offset: closest.upper });
            }
        }
        found.sort_by(|one, other| one.parameter.total_cmp(&other.parameter));
        found.dedup_by(|one, other| Norm::L2.distance(points.get(one.vertex), points.get(other.vertex)) <= tolerance);
        junctions.append(&mut found);
    }
    Some(junctions)
}

fn segment(surface: &Surface, half_edge: HalfEdge) -> [&[f64]; 2] {
    surface.ends(half_edge).map(|vertex| surface.points().get(vertex))
}

fn is_near(point: &[f64], [from, to]: [&[f64]; 2], tolerance: f64) -> bool {
    let terms = || (0..point.len()).map(|k| (point[k] - from[k], to[k] - from[k]));
    let parameter =
        terms().map(|(way, step)| way * step).sum::<f64>() / terms().map(|(_, step)| step * step).sum::<f64>();
    let squares = terms().map(|(way, step)| (way - parameter.clamp(0.0, 1.0) * step).powi(2));
    squares.sum::<f64>() <= tolerance * tolerance
}

fn is_inside(point: &[f64], ends: [&[f64]; 2], tolerance: f64) -> bool {
    is_near(point, ends, tolerance) && ends.iter().all(|end| Norm::L2.distance(point, end) > tolerance)
}

/// Whether two half-edges, of which `other` ends inside `one`, share a stretch, and are not the layers of a fold.
fn run_together(surface: &Surface, one: HalfEdge, other: HalfEdge, tolerance: f64) -> bool {
    let [long, short] = [one, other].map(|half_edge| segment(surface, half_edge));
    let overlap =
        short.iter().all(|end| is_near(end, long, tolerance)) || long.iter().any(|end| is_near(end, short, tolerance));
    let [from, to] = surface.ends(one).map(|vertex| position(surface, vertex));
    let normal =
        |half_edge: HalfEdge| (to - from).cross(&(position(surface, surface.ends(half_edge.previous())[0]) - from));
    let is_fold =
        surface.dimension() <= 3 && normal(one).cross(&normal(other)).norm() < FLUSH * normal(one).dot(&normal(other));
    overlap && !is_fold
}
