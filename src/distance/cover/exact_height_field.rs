//! The argument of `height_field` in exact arithmetic, for a patch whose vertices are all within ε of the base's plane.
//!
//! That is the commonest tie: two flat faces exactly ε apart. No height needs clipping then, since no point of a
//! triangle is higher than its vertices.

use rustc_hash::FxHashMap;

use super::pair::Direction;
use super::search::PartnerSearch;
use super::stop::Stop;
use crate::distance::Pace;
use crate::kernel::Vector;
use crate::kernel::exact::ExactFrame;
use crate::mesh::TriangleId;

/// The most steps from a guess to the triangle over the base's centre.
const MAX_APPROACH: usize = 256;

/// If such a patch covers the base at the search's threshold, which is sharp, gives its triangle over each corner.
/// `patch` is overwritten to hold all its triangles. Works in two and three dimensions only.
pub(super) fn cover<const N: usize>(
    search: &mut PartnerSearch<'_, N>,
    base: TriangleId,
    guess: TriangleId,
    pace: &Pace,
    patch: &mut Vec<TriangleId>,
) -> Result<Option<[TriangleId; 3]>, Stop> {
    let (Direction { pair, source, target, .. }, epsilon) = (search.direction, search.threshold().pass_up_to);
    let frame = || ExactFrame::new(pair.space.norm, source.surface.corners_of(base), epsilon);
    let Some(frame) = (N == 3).then(frame).flatten() else { return Ok(None) };
    let (surface, mut points) = (target.surface, FxHashMap::default());
    // `None` for a triangle that is too high or stands upright.
    let mut project = |triangle: TriangleId| {
        let vertices = surface.vertices_of(triangle);
        for vertex in vertices {
            points.entry(vertex).or_insert_with(|| frame.project(surface.points().get(vertex)));
        }
        let [p, q, r] = vertices.map(|vertex| points[&vertex].as_ref());
        ExactFrame::project_triangle([p?, q?, r?])
    };
    let (mut start, _) = target.walk_towards(Vector::centre(&source.corners(base)), guess, 0.0);
    let mut projection = project(start);
    for _ in 0..MAX_APPROACH {
        let Some(exit) = projection.as_ref().and_then(|projection| projection.exit) else { break };
        let next = surface.adjacency().neighbour(start.half_edge(exit));
        (projection, start) = (if next == start { None } else { project(next) }, next);
    }
    let Some(first) = projection.as_ref().filter(|projection| projection.exit.is_none()) else { return Ok(None) };
    // For each triangle of the patch, whether it must project counterclockwise if there is no fold.
    let mut expected = FxHashMap::from_iter([(start, first.is_counterclockwise)]);
    patch.clear();
    patch.push(start);
    let mut over_corners = [TriangleId::NONE; 3];
    for index in 0.. {
        let Some(&triangle) = patch.get(index) else { break };
        if index % 256 == 255 && pace.is_up() {
            return Err(Stop::Paused);
        }
        let projection = projection.take().or_else(|| project(triangle));
        let Some(projection) = projection.filter(|found| found.is_counterclockwise == expected[&triangle]) else {
            return Ok(None);
        };
        if !search.admits(base, triangle)? {
            return Ok(None);
        }
        for half_edge in (0..3).filter(|&k| projection.crosses[k]).map(|k| triangle.half_edge(k)) {
            let across = surface.adjacency().across(half_edge);
            let runs_alike = surface.ends(across)[0] == surface.ends(half_edge)[0];
            let is_counterclockwise = projection.is_counterclockwise != runs_alike;
            match expected.insert(across.triangle(), is_counterclockwise) {
                None => patch.push(across.triangle()),
                Some(known) if known != is_counterclockwise => return Ok(None),
                Some(_) => {}
            }
        }
        (0..3).filter(|&k| projection.holds[k]).for_each(|k| over_corners[k] = triangle);
    }
    Ok(Some(over_corners))
}
