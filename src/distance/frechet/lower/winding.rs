//! Closed surfaces in three dimensions that wind differently round a point.
//!
//! Moving each point straight to its partner deforms one surface into the other. If the map keeps the orientation and
//! no such segment meets the probe, both wind round it equally often. So where they do not, some segment passes
//! through the probe, and is at least as long as the probe's distances to the two surfaces together.

use crate::kernel::predicates::{orientation_in_plane, orientation_in_space};
use crate::kernel::{Lower, Norm, point_to_simplex};
use crate::mesh::{Operand, Surface};

/// Whether [`bound`] holds for maps between these surfaces that keep the orientation.
pub fn applies(surfaces: [&Surface; 2]) -> bool {
    let is_closed = |surface: &Surface| surface.topology().parts.iter().all(|p| p.oriented && p.boundary_loops == 0);
    surfaces.into_iter().all(|surface| surface.dimension() == 3 && is_closed(surface))
}

pub fn bound(surfaces: [&Surface; 2], norm: Norm, probe: &[f64]) -> Lower {
    match surfaces.map(|surface| winding_number(surface, probe)) {
        [Some(one), Some(other)] if one != other => {
            let clearance = |surface: &Surface| {
                let distance = |triangle| point_to_simplex(norm, probe, &surface.corners_of(triangle)).lower;
                surface.triangle_ids().map(distance).fold(Lower::INFINITY, Lower::min)
            };
            clearance(surfaces[Operand::A]).plus(clearance(surfaces[Operand::B]))
        }
        _ => Lower::ZERO,
    }
}

/// The signed count of the triangles straight above the probe; `None` if that ray grazes one.
fn winding_number(surface: &Surface, probe: &[f64]) -> Option<i64> {
    let mut count = 0;
    for corners in surface.triangle_ids().map(|triangle| surface.corners_of(triangle)) {
        let is_aside = |k: usize| corners.iter().all(|c| c[k] < probe[k]) || corners.iter().all(|c| c[k] > probe[k]);
        if is_aside(0) || is_aside(1) {
            continue;
        }
        let turns = [0, 1, 2].map(|k| orientation_in_plane([corners[k], corners[(k + 1) % 3], probe]));
        if turns.contains(&1) && turns.contains(&-1) {
            continue;
        }
        let below = orientation_in_space(corners, probe);
        if turns.contains(&0) || below == 0 {
            return None;
        }
        count += if below == turns[0] { below } else { 0 };
    }
    Some(count)
}
