//! From a patch to a better one. It is pressed flat; or its copy on one surface is laid out as a chart, and the other,
//! the moving copy, slides over that.

use super::descent::Descent;
use super::patch::Patch;
use super::samples::Sampler;
use super::tactics::Tactics;
use crate::distance::frechet::error_goal::ErrorGoal;
use crate::distance::frechet::map::{Frame, LocationIndex, Overlay, Position, Submesh, UvVertex};
use crate::distance::frechet::plane::{Layout, lay_out, perturb, planar_overlay};
use crate::distance::frechet::relief::{Base, press};
use crate::distance::frechet::resumable::finish;
use crate::distance::frechet::xy::{Xy, minus};
use crate::kernel::{Norm, point_to_simplex};
use crate::mesh::{Operand, VertexId};

const PINNED: Xy = [0.0, 0.0];
const SLIDING: Xy = [1.0, 0.0];
const FREE: Xy = [1.0, 1.0];

/// A map with the patch's boundary whose new vertices all beat the centre, and the largest of their errors.
pub fn rework(frame: &Frame, patch: &Patch, tactics: &Tactics, goal: ErrorGoal) -> Option<(Overlay, f64)> {
    let result = match tactics.base {
        Some(base) => pressed(frame, patch, base, goal, tactics.seed),
        None => descended(frame, patch, tactics, goal.enough),
    };
    result.filter(|(_, error)| *error < patch.error * (1.0 - 1e-7))
}

fn pressed(frame: &Frame, patch: &Patch, base: Base, goal: ErrorGoal, seed: u64) -> Option<(Overlay, f64)> {
    let region =
        |operand: Operand| finish(patch.copy.submesh(operand, |vertex| vertex).without_inner_nodes(frame, operand));
    (!patch.copy.is_on_boundary(patch.centre_in_copy)).then_some(())?;
    let piece = press(frame, Operand::BOTH.map(region), base, goal, &mut fastrand::Rng::with_seed(seed))?;
    let error = piece.alive().filter(|&it| !piece.is_on_boundary(it)).map(|it| piece[it].error).fold(0.0, f64::max);
    Some((piece, error))
}

fn descended(frame: &Frame, patch: &Patch, tactics: &Tactics, enough: f64) -> Option<(Overlay, f64)> {
    let (disc, operands) = (&patch.copy, [tactics.charted, tactics.charted.other()]);
    let mut random = fastrand::Rng::with_seed(tactics.seed);
    let (boundary, straight) = boundary_from_open_run(patch, tactics.slide);
    let mut freedom = vec![FREE; disc.vertices.len()];
    for (k, &map_vertex) in boundary.iter().enumerate() {
        freedom[map_vertex] = if 0 < k && k < straight { SLIDING } else { PINNED };
    }
    if freedom[patch.centre_in_copy] == PINNED {
        return None;
    }
    let mut submeshes = operands.map(|operand| {
        let mut submesh = disc.submesh(operand, |map_vertex| map_vertex);
        submesh.split_chords(|vertex| straight > 0 && boundary[..=straight].contains(&vertex));
        submesh
    });
    let freedom_of = |uv_vertex: &UvVertex| freedom.get(uv_vertex.label.index()).copied().unwrap_or(FREE);
    let [chart, moving] = &mut submeshes;
    if !lay_out(frame, operands[0], chart, &boundary, straight) {
        return None;
    }
    moving.vertices.iter_mut().zip(&chart.vertices).for_each(|(uv_vertex, laid)| uv_vertex.uv = laid.uv);
    let is_spare = |vertex: VertexId, keep_above: f64| {
        let error = disc.vertices.get(vertex.index()).map_or(0.0, |map_vertex| map_vertex.error);
        freedom.get(vertex.index()) != Some(&PINNED) && error <= keep_above * patch.error
    };
    let tolerance = tactics.tolerance * patch.error;
    chart.simplify(frame, operands[0], |vertex| is_spare(vertex, f64::MAX), tolerance);
    moving.simplify(frame, operands[1], |vertex| is_spare(vertex, tactics.keep_above), tolerance);
    split_longest(moving, tactics.split_share);
    let mut submeshes = submeshes.map(|submesh| submesh.compacted());
    let freedoms = submeshes.each_ref().map(|submesh| submesh.vertices.iter().map(freedom_of).collect::<Vec<_>>());
    perturb(&mut submeshes[1], |vertex| freedoms[1][vertex], tolerance.clamp(1e-9, 0.02), &mut random);

    let pinned = freedoms.each_ref().map(|all| all.iter().map(|&freedom| freedom == PINNED).collect::<Vec<_>>());
    let positions = [0, 1].map(|k| submeshes[k].positions(frame, operands[k]));
    let layouts = submeshes.each_ref().map(Layout::new);
    let centre = submeshes[1].alive().find(|&vertex| submeshes[1][vertex].label == patch.centre_in_copy);
    let drags = centre.filter(|_| tactics.drags).and_then(|centre| {
        let partner =
            nearer_partner(frame, &layouts[0], &positions[0], &positions[1][centre], patch.error, &mut random);
        Some((centre, partner?))
    });
    let mut descent =
        Descent::new(Sampler::new(layouts, positions, [&pinned[0], &pinned[1]], frame.norm)?, &freedoms[1]);
    if let Some((centre, partner)) = drags {
        descent.drag(centre, partner)?;
    }
    let power = (6.0 * enough / (patch.error - enough).max(1e-300)).clamp(6.0, 32.0);
    let (least, places) = descent.minimise(power, 0.8 * enough..patch.error, 50)?;
    if least > 1.02 * patch.error && frame.norm == Norm::L2 {
        return None;
    }
    submeshes[1].vertices.iter_mut().zip(places).for_each(|(uv_vertex, at)| uv_vertex.uv = at);

    let sliders = [0, 1].map(|k| {
        (0..freedoms[k].len())
            .filter(|&v| freedoms[k][v] == SLIDING)
            .map(|v| submeshes[k].vertices[v].uv)
            .collect::<Vec<_>>()
    });
    (0..2).try_for_each(|k| split_axis(&mut submeshes[k], &sliders[1 - k]))?;
    let mut piece = planar_overlay(frame, tactics.charted.ordered(&submeshes[0], &submeshes[1]), usize::MAX)?;
    let kept: LocationIndex =
        boundary.iter().filter(|&&k| freedom[k] == PINNED).map(|&k| (disc[k].locations, k)).collect();
    let new: Vec<VertexId> = piece.alive().filter(|&map_vertex| !kept.contains(&piece[map_vertex].locations)).collect();
    piece.simplify(frame, &new);
    let error = new
        .into_iter()
        .filter(|&map_vertex| !piece.star(map_vertex).is_empty())
        .map(|map_vertex| piece[map_vertex].error)
        .fold(0.0, f64::max);
    piece.is_valid(frame).then_some((piece, error))
}

/// A place in the chart that is nearer to `centre` than `error`, if there is one.
/// A spike over a hollow has several locally nearest partners, and no descent leads from one to another.
fn nearer_partner(
    frame: &Frame,
    chart: &Layout,
    positions: &[Position],
    centre: &[f64],
    error: f64,
    random: &mut fastrand::Rng,
) -> Option<Xy> {
    let offer = |face: &[VertexId; 3]| {
        let closest = point_to_simplex(frame.norm, centre, &face.map(|corner| &positions[corner][..]));
        let place = [0, 1].map(|axis| (0..3).map(|k| closest.weights[k] * chart.uv[face[k]][axis]).sum());
        (closest.upper < 0.995 * error).then(|| (closest.upper.get() * (1.0 + 0.3 * random.f64()), place))
    };
    chart.faces.iter().filter_map(offer).min_by(|one, other| one.0.total_cmp(&other.0)).map(|offer| offer.1)
}

/// The patch's boundary, and how many of its first edges are a run of the surfaces' boundary on which vertices slide.
fn boundary_from_open_run(patch: &Patch, slide: bool) -> (Vec<VertexId>, usize) {
    let mut boundary = patch.copy.boundaries().swap_remove(0);
    let count = boundary.len();
    let is_open = |k: usize| patch.on_boundary[boundary[k % count]];
    let error = |k: &usize| patch.copy[boundary[*k]].error;
    let worst =
        (0..count).filter(|&k| is_open(k) && is_open(k + count - 1)).max_by(|x, y| error(x).total_cmp(&error(y)));
    let Some(worst) = worst.filter(|worst| slide || error(worst) == patch.error) else { return (boundary, 0) };
    let reach = (count - 2).min(3 * count / 4) / 2;
    let before = (1..=reach).take_while(|k| is_open(worst + count - k)).count();
    let after = (0..reach).take_while(|k| is_open(worst + k)).count();
    boundary.rotate_left((worst + count - before) % count);
    (boundary, before + after)
}

fn split_longest(submesh: &mut Submesh, share: f64) {
    let mut edges = if share > 0.0 { submesh.inner_edges() } else { Vec::new() };
    let square = |&[p, q]: &[VertexId; 2]| minus(submesh[p].uv, submesh[q].uv).iter().map(|x| x * x).sum::<f64>();
    edges.sort_by(|one, other| square(other).total_cmp(&square(one)));
    edges.truncate((share * edges.len() as f64) as usize);
    edges.into_iter().for_each(|edge| _ = submesh.split_at(edge, 0.5));
}

/// Gives the submesh's boundary on the x axis a vertex at each of `places`.
fn split_axis(submesh: &mut Submesh, places: &[Xy]) -> Option<()> {
    let mut next = if places.is_empty() { Vec::new() } else { submesh.boundary_successors() };
    for &place in places {
        let holds = |&(from, to): &(VertexId, VertexId)| {
            to != VertexId::NONE
                && [submesh[from].uv[1], submesh[to].uv[1]] == [0.0; 2]
                && (place[0] - submesh[from].uv[0]) * (submesh[to].uv[0] - place[0]) > 0.0
        };
        let (from, to) = VertexId::enumerate(next.iter().copied()).find(holds)?;
        let middle =
            submesh.split_at([from, to], (place[0] - submesh[from].uv[0]) / (submesh[to].uv[0] - submesh[from].uv[0]));
        submesh[middle].uv = place;
        next[from] = middle;
        next.push(to);
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::distance::frechet::map::{Face, Parent, SurfacePoint};
    use crate::mesh::TriangleId;

    #[test]
    fn a_boundary_on_the_axis_is_split_whichever_way_it_runs() {
        for sign in [1.0, -1.0] {
            let uv_vertex = |(at, vertex): (Xy, VertexId)| UvVertex {
                uv: at.map(|x| sign * x),
                ..UvVertex::new(SurfacePoint::vertex(vertex), VertexId::NONE)
            };
            let uv_vertices = [[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]].into_iter().zip(VertexId::range(3)).map(uv_vertex);
            let face = Face {
                corners: [0, 1, 2].map(VertexId),
                parents: [Parent { triangle: TriangleId(0), mirrored: false }],
            };
            let mut submesh = Submesh::new(uv_vertices.collect(), [face]);
            assert!(split_axis(&mut submesh, &[[0.25 * sign, 0.0], [0.5 * sign, 0.0]]).is_some());
            assert!(submesh.face_count() == 3 && submesh.is_embedded());
        }
    }
}
