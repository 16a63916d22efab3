//! How many through-holes and parts each change makes.
//!
//! By the Gauss–Bonnet theorem the angle defects of a mesh's vertices add up to 2π times its Euler characteristic.
//! Unchanged surface has nearly the same curvature on both shapes, so the vertices at a change tell by how much that
//! change alters the characteristic. Each part adds 2 to it, and each through-hole takes 2 away, or 1 from a sheet.

use std::f64::consts::{PI, TAU};

use rayon::prelude::*;

use super::bodies::PartTable;
use super::layout::{Layout, triangle_of};
use crate::distance::align::Point;
use crate::mesh::{Operand, Surface};

/// A vertex belongs to the nearest change within this many thresholds.
const REACH: f64 = 4.0;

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

/// The gain of each change. `change_of` gives a group's change.
pub(super) fn gains(layout: &Layout, table: &PartTable, change_of: &[u32], count: usize, threshold: f64) -> Vec<Gain> {
    let mut tallies = vec![Tally::default(); count];
    for piece in layout.pieces {
        let parts = &mut tallies[change_of[piece.group as usize] as usize].parts[piece.operand];
        let part = table.part_of(piece);
        if parts.last() != Some(&part) {
            parts.push(part);
        }
    }
    for (operand, sign) in [(Operand::A, -1.0), (Operand::B, 1.0)] {
        let surface = &layout.surfaces[operand];
        let curved = angle_defects(surface).into_par_iter().enumerate().filter(|(_, (defect, _))| defect.abs() > 1e-9);
        let placed = curved.filter_map(|(vertex, (defect, is_boundary))| {
            let point = Point::from_fn(|k, _| *surface.points()[vertex].get(k).unwrap_or(&0.0));
            let piece = layout.piece_near(point, REACH * threshold, None)?;
            Some((change_of[layout.pieces[piece].group as usize], defect, is_boundary))
        });
        for (change, defect, is_boundary) in placed.collect::<Vec<_>>() {
            tallies[change as usize].euler += sign * defect / TAU;
            tallies[change as usize].has_boundary |= is_boundary;
        }
    }
    tallies.into_iter().map(|tally| gain(tally, table)).collect()
}

fn gain(mut tally: Tally, table: &PartTable) -> Gain {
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
    Gain { holes: holes.round() as i32, parts }
}

/// Each vertex's angle defect, and whether it is on a boundary. The defect is 2π less π for each edge, plus π less the
/// angle for each triangle, which adds up rightly on any mesh.
pub(super) fn angle_defects(surface: &Surface) -> Vec<(f64, bool)> {
    let mut defects = vec![(0.0, false); surface.points().count()];
    surface.triangles().as_flattened().iter().for_each(|&vertex| defects[vertex as usize].0 = TAU);
    for (triangle, vertices) in surface.triangle_ids().zip(surface.triangles()) {
        let corners = triangle_of(surface, triangle);
        let edges = [0, 1, 2].map(|k| corners[(k + 1) % 3] - corners[k]);
        // The angle at the shortest edge is what the others leave, since that edge may have no direction.
        let last = (0..3).min_by(|&i, &j| edges[i].norm_squared().total_cmp(&edges[j].norm_squared())).unwrap_or(0);
        let twice_area = edges[0].cross(&edges[1]).norm();
        let [second, third] =
            [1, 2].map(|step| twice_area.atan2(0.0 - edges[(last + step) % 3].dot(&edges[(last + step + 2) % 3])));
        for (step, angle) in [PI - second - third, second, third].into_iter().enumerate() {
            defects[vertices[(last + step) % 3] as usize].0 += PI - angle;
        }
    }
    for half_edge in surface.adjacency().half_edges() {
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
