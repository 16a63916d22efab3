//! How many through-holes and parts each change makes.
//!
//! By the Gauss–Bonnet theorem the angle defects of a mesh's vertices add up to 2π times its Euler characteristic.
//! Unchanged surface has nearly the same curvature on both shapes, so the vertices at a change tell by how much that
//! change alters the characteristic. Each part adds 2 to it, and each through-hole takes 2 away, or 1 from a sheet.

use std::f64::consts::{PI, TAU};

use rayon::prelude::*;

use super::bodies::PartTable;
use super::layout::Layout;
use crate::kernel::{Norm, Space};
use crate::mesh::{BoundingBox, Operand, Surface, TriangleId, corners_of, point_of};

/// A vertex belongs to the nearest change within this many thresholds.
pub(super) const REACH: f64 = 4.0;

/// What `b` has at a change beyond `a`.
#[derive(Clone, Copy, Default)]
pub(super) struct Gain {
    pub holes: i32,
    pub parts: i32,
}

#[derive(Clone, Default)]
struct Tally {
    euler: f64,
    has_boundary: bool,
    parts: [Vec<u32>; 2],
}

/// The gain of each change, given by its box. `change_of` gives a group's change.
pub(super) fn gains(
    layout: &Layout,
    table: &PartTable,
    change_of: &[u32],
    boxes: &[&BoundingBox],
    threshold: f64,
) -> Vec<Gain> {
    let mut tallies = vec![Tally::default(); boxes.len()];
    for piece in layout.pieces {
        let parts = &mut tallies[change_of[piece.group as usize] as usize].parts[piece.operand];
        let part = table.part_of(piece);
        if parts.last() != Some(&part) {
            parts.push(part);
        }
    }
    let curvature = |operand: Operand| {
        let surface = &layout.surfaces[operand];
        // A vertex that is within reach has all of its triangles among these.
        let near = triangles_near(surface, boxes, REACH * threshold);
        let mut defects = angle_defects(surface, near.iter().copied());
        let once = near.iter().flat_map(|&it| surface.vertices_of(it)).map(|it| (it, std::mem::take(&mut defects[it])));
        let curved = Vec::from_iter(once.filter(|(_, (defect, _))| defect.abs() > 1e-9));
        let placed = curved.into_par_iter().with_min_len(64).filter_map(|(vertex, (defect, is_boundary))| {
            let piece = layout.piece_near(point_of(surface.points().get(vertex)), REACH * threshold, None)?;
            Some((change_of[layout.pieces[piece].group as usize], defect, is_boundary))
        });
        placed.collect::<Vec<_>>()
    };
    let (on_a, on_b) = rayon::join(|| curvature(Operand::A), || curvature(Operand::B));
    for (placed, sign) in [(on_a, -1.0), (on_b, 1.0)] {
        for (change, defect, is_boundary) in placed {
            tallies[change as usize].euler += sign * defect / TAU;
            tallies[change as usize].has_boundary |= is_boundary;
        }
    }
    tallies.into_iter().map(|tally| gain(tally, layout, table)).collect()
}

/// At least the triangles that are within `radius` of a box, each once.
fn triangles_near(surface: &Surface, boxes: &[&BoundingBox], radius: f64) -> Vec<TriangleId> {
    let (bounds, count) = (surface.bounding_box(), surface.triangles().len());
    let space = Space::<3>::around(Norm::L2, &bounds.min, &bounds.max);
    let (mut near, mut is_near, mut visits) = (Vec::new(), vec![false; count], 0);
    for BoundingBox { min, max } in boxes {
        surface.bvh().search(&space, [space.local(min), space.local(max)], radius, |triangle| {
            near.extend((!std::mem::replace(&mut is_near[triangle], true)).then_some(triangle));
            visits += 1;
            radius
        });
        if visits > count {
            return surface.triangle_ids().collect();
        }
    }
    near
}

fn gain(mut tally: Tally, layout: &Layout, table: &PartTable) -> Gain {
    for parts in &mut tally.parts {
        parts.sort_unstable();
        parts.dedup();
    }
    // A dent changes points of one shape only, and its part is still there on the other.
    let on_both = tally.parts.iter().all(|parts| !parts.is_empty());
    let [a, b] = Operand::BOTH.map(|operand| {
        let counts = |&&part: &&u32| on_both || table.changed_share(operand, part) > 0.5;
        tally.parts[operand].iter().filter(counts).count() as i32
    });
    let parts = b - a;
    let holes = if tally.has_boundary { f64::from(parts) - tally.euler } else { f64::from(parts) - tally.euler / 2.0 };
    let topologies = layout.surfaces.each_ref().map(|surface| surface.topology());
    // A face that a solid has lost is no hole, nor is the bore of a new body, nor a seam between bodies.
    let is_open = |operand: Operand| match tally.parts[operand].first() {
        Some(&part) => topologies[operand].parts[part as usize].is_open,
        None => topologies[operand].parts.iter().all(|part| part.is_open),
    };
    let is_borne_out = parts == 0
        && tally.parts.iter().all(|parts| parts.len() <= 1)
        && topologies.iter().all(|topology| topology.is_manifold())
        && is_open(Operand::A) == is_open(Operand::B)
        && (holes - holes.round()).abs() < 0.3;
    Gain { holes: if is_borne_out { holes.round() as i32 } else { 0 }, parts }
}

/// Each vertex's angle defect, and whether it is on a boundary. The defect is 2π less π for each edge, plus π less the
/// angle for each triangle, which adds up rightly on any mesh. It is right for the vertices whose triangles are all given.
pub(super) fn angle_defects(
    surface: &Surface,
    triangles: impl Iterator<Item = TriangleId> + Clone,
) -> Vec<(f64, bool)> {
    let mut defects = vec![(0.0, false); surface.points().count()];
    triangles.clone().flat_map(|it| surface.vertices_of(it)).for_each(|vertex| defects[vertex].0 = TAU);
    for triangle in triangles.clone() {
        let (vertices, corners) = (surface.vertices_of(triangle), corners_of(surface, triangle));
        let edges = [0, 1, 2].map(|k| corners[(k + 1) % 3] - corners[k]);
        // The angle at the shortest edge is what the others leave, since that edge may have no direction.
        let last = (0..3).min_by(|&i, &j| edges[i].norm_squared().total_cmp(&edges[j].norm_squared())).unwrap_or(0);
        let twice_area = edges[0].cross(&edges[1]).norm();
        let [second, third] =
            [1, 2].map(|step| twice_area.atan2(0.0 - edges[(last + step) % 3].dot(&edges[(last + step + 2) % 3])));
        for (step, angle) in [PI - second - third, second, third].into_iter().enumerate() {
            defects[vertices[(last + step) % 3]].0 += PI - angle;
        }
    }
    for half_edge in triangles.flat_map(TriangleId::half_edges) {
        let next = surface.adjacency().across(half_edge);
        // The ring of half-edges on an edge turns back exactly once.
        if next <= half_edge {
            for vertex in surface.ends(half_edge) {
                defects[vertex].0 -= PI;
                defects[vertex].1 |= next == half_edge;
            }
        }
    }
    defects
}
