//! The quick way to cover a triangle in three dimensions: find one sheet of partners that hangs over it.
//!
//! Start from a triangle whose shadow meets the core, and cross every edge whose shadow may meet it. If each
//! neighbour's shadow lies on the far side, the shadows have no border in the core, and so cover it. The part of the
//! core under one partner is a convex polygon. Its corners are under that partner's edges, where the height bounds
//! the distance, or are corners of the core, which are measured. Each edge that was crossed is an open link.

use super::coverer::{Corner, Coverer};
use crate::kernel::{Enough, Screen, Shadow, larger};

/// The most steps from a corner's partner to the core.
const MAX_APPROACH: usize = 12;

impl<const N: usize> Coverer<'_, N> {
    /// An upper bound within the band, if there is such a sheet. Its triangles are then marked.
    #[inline]
    pub(super) fn cover_by_sheet(&mut self, corners: &[Corner<N>; 3]) -> Option<f64> {
        let screen = Screen::new(&self.pair.space, &[corners[0].point, corners[1].point, corners[2].point])?;
        let (target, allowed) = (self.target, self.band.yes - 2.0 * screen.error);
        let adjacency = target.surface.adjacency();
        let shadow_of = |triangle: u32| {
            let [p, q, r] = target.corners(triangle);
            Shadow::new([screen.cast(p), screen.cast(q), screen.cast(r)])
        };
        let approach = |corner: &Corner<N>| {
            let mut triangle = corner.partner;
            for _ in 0..MAX_APPROACH {
                let shadow = shadow_of(triangle)?;
                let Some(exit) = shadow.exit() else { return Some((triangle, shadow)) };
                triangle = Some(adjacency.across(3 * triangle + exit as u32) / 3).filter(|&next| next != triangle)?;
            }
            None
        };
        let (mut triangle, mut shadow) = corners.iter().find_map(approach)?;
        self.marks.clear(target.count());
        self.marks.set(triangle, shadow.is_counterclockwise);
        let (pending, mut worst, mut entry) = (&mut self.used, 0.0, u32::MAX);
        pending.clear();
        loop {
            let vertices = target.vertices(triangle);
            for (k, side) in (0..3).map(|k| (k, 3 * triangle + k as u32)) {
                if side == entry {
                    continue;
                }
                let Some(height) = shadow.height_of_side(k) else { continue };
                worst = larger(worst, height);
                let across = adjacency.across(side);
                let runs_along = target.surface.triangles().as_flattened()[across as usize] == vertices[k];
                let sense = shadow.is_counterclockwise != runs_along;
                match self.marks.get(across / 3) {
                    None => {
                        self.marks.set(across / 3, sense);
                        pending.push(across);
                    }
                    // This also catches a boundary, where a side is its own neighbour.
                    Some(known) if known != sense => return None,
                    Some(_) => {}
                }
            }
            let mut held = shadow.corners_held();
            while held != 0 {
                let corner = &corners[held.trailing_zeros() as usize];
                let is_known = corner.partner == triangle && corner.distance <= allowed;
                let distance = match is_known {
                    true => corner.distance,
                    false => target.distance(corner.point, triangle, Enough::against(allowed)),
                };
                (worst, held) = (larger(worst, distance), held & (held - 1));
            }
            if worst > allowed {
                return None;
            }
            let Some(side) = pending.pop() else { break };
            (triangle, entry) = (side / 3, side);
            shadow =
                shadow_of(triangle).filter(|shadow| Some(shadow.is_counterclockwise) == self.marks.get(triangle))?;
        }
        pending.push(triangle);
        Some(worst + screen.error)
    }
}
