//! Closed surfaces in three dimensions that wind differently round a point.
//!
//! Moving each point straight to its partner deforms one surface into the other. If the map keeps the orientation and
//! no such segment meets the probe, both wind round it equally often. So where they do not, some segment passes
//! through the probe, and is at least as long as the probe's distances to the two surfaces together.

use robust::{Coord, Coord3D, orient2d, orient3d};

use crate::kernel::{Norm, point_to_simplex};
use crate::mesh::Surface;

/// The exact predicates promise nothing under underflow, so smaller determinants count as undecided.
const LEAST_DETERMINANT: f64 = 1e-250;

/// Whether [`bound`] holds for maps between these surfaces that keep the orientation.
pub fn applies(surfaces: [&Surface; 2]) -> bool {
    let is_closed = |surface: &Surface| surface.topology().parts.iter().all(|p| p.oriented && p.boundary_loops == 0);
    surfaces.into_iter().all(|surface| surface.dimension() == 3 && is_closed(surface))
}

pub fn bound(surfaces: [&Surface; 2], norm: Norm, probe: &[f64]) -> f64 {
    match surfaces.map(|surface| winding_number(surface, probe)) {
        [Some(one), Some(other)] if one != other => {
            let clearance = |surface: &Surface| {
                let triangles = 0..surface.triangles().len() as u32;
                triangles.map(|k| point_to_simplex(norm, probe, &surface.corners(k)).lower).fold(f64::MAX, f64::min)
            };
            (clearance(surfaces[0]) + clearance(surfaces[1])).next_down().max(0.0)
        }
        _ => 0.0,
    }
}

/// The signed count of the triangles straight above the probe; `None` if that ray grazes one.
fn winding_number(surface: &Surface, probe: &[f64]) -> Option<i64> {
    let flat = |point: &[f64]| Coord { x: point[0], y: point[1] };
    let solid = |point: &[f64]| Coord3D { x: point[0], y: point[1], z: point[2] };
    let sign = |value: f64| i64::from(value > LEAST_DETERMINANT) - i64::from(value < -LEAST_DETERMINANT);
    let mut count = 0;
    for corners in (0..surface.triangles().len() as u32).map(|triangle| surface.corners(triangle)) {
        let is_aside = |k: usize| corners.iter().all(|c| c[k] < probe[k]) || corners.iter().all(|c| c[k] > probe[k]);
        if is_aside(0) || is_aside(1) {
            continue;
        }
        let turns = [0, 1, 2].map(|k| sign(orient2d(flat(corners[k]), flat(corners[(k + 1) % 3]), flat(probe))));
        if turns.contains(&1) && turns.contains(&-1) {
            continue;
        }
        // Positive when the probe is below a triangle that runs anticlockwise as seen from above.
        let side = sign(orient3d(solid(corners[0]), solid(corners[1]), solid(corners[2]), solid(probe)));
        if turns.contains(&0) || side == 0 {
            return None;
        }
        count += if side == turns[0] { side } else { 0 };
    }
    Some(count)
}
