//! Starting again after an edit: every cover that the edit did not touch still holds.

use std::sync::Arc;

use super::{Chart, Covering, Pair};
use crate::kernel::box_around;
use crate::mesh::Surface;

/// If more than one triangle in this many has moved, a cold start is as good.
const SHARE: usize = 4;

impl<const N: usize> Covering<N> {
    /// The covering for surfaces with the same triangles and some vertices elsewhere.
    pub fn moved(&self, surfaces: [&Arc<Surface>; 2]) -> Option<Self> {
        // Until its first work, a covering's charts are still about the surfaces that it came from.
        let charted = self.heritage.as_ref().map_or(&self.pair, |heritage| &heritage.pair);
        let edit = |side: usize| Edit::between(&charted.surfaces[side], surfaces[side]);
        let edits = [edit(0)?, edit(1)?];
        if self.charts.is_empty() || self.manner.twins {
            return None;
        }
        let mut next = Self::new(surfaces.map(Arc::clone), self.pair.space.norm, self.sides, self.manner.links);
        next.charts = self.charts.iter().map(Chart::copy).collect();
        next.heritage = Some(Heritage {
            pair: charted.clone(),
            edits,
            witness: self.ledger.evidence.map(|e| (e.side, e.triangle)),
        });
        Some(next)
    }

    /// Forgets what the edit has touched, and gives the triangles at which the distance is now likeliest to lie.
    pub(super) fn inherit(&self, Heritage { pair: old, edits, witness }: Heritage<N>) -> [Vec<u32>; 2] {
        let ([a, b], [old_a, old_b]) = (&self.pair.surfaces, &old.surfaces);
        let refit = || (a.inherit(old_a, &edits[0].triangles), b.inherit(old_b, &edits[1].triangles));
        let (_, mut suspects) = rayon::join(refit, || {
            let mut suspects = [Vec::new(), Vec::new()];
            for (side, chart) in self.charts.iter().enumerate() {
                forget(&old, side, chart, &edits);
                suspects[side].clone_from(&edits[side].triangles);
            }
            suspects
        });
        if let Some((side, triangle)) = witness {
            suspects[side].insert(0, triangle);
        }
        suspects
    }
}

/// What a covering has from the one before an edit, until its first work.
pub struct Heritage<const N: usize> {
    pair: Pair<N>,
    edits: [Edit; 2],
    /// The side and triangle at which the distance lay.
    witness: Option<(usize, u32)>,
}

/// What has moved in one surface.
struct Edit {
    vertices: Vec<u32>,
    triangles: Vec<u32>,
}

impl Edit {
    fn between(old: &Arc<Surface>, new: &Arc<Surface>) -> Option<Self> {
        let mut edit = Self { vertices: Vec::new(), triangles: Vec::new() };
        if Arc::ptr_eq(old, new) {
            return Some(edit);
        }
        let is_alike = old.dimension() == new.dimension() && old.points().count() == new.points().count();
        if !is_alike || old.triangles() != new.triangles() {
            return None;
        }
        let pairs = old.points().coordinates().iter().zip(new.points().coordinates()).enumerate();
        edit.vertices.extend(pairs.filter(|(_, (from, to))| from != to).map(|(at, _)| (at / old.dimension()) as u32));
        edit.vertices.dedup();
        edit.triangles.extend(edit.vertices.iter().flat_map(|&vertex| old.stars().around(vertex)));
        edit.triangles.sort_unstable();
        edit.triangles.dedup();
        (SHARE * edit.triangles.len() <= old.triangles().len().max(64)).then_some(edit)
    }
}

/// A triangle's cover and joints rest only on partners that are within its level of it.
fn forget<const N: usize>(old: &Pair<N>, side: usize, chart: &Chart, edits: &[Edit; 2]) {
    let (own, other, space) = (old.side(side), old.side(1 - side), &old.space);
    let forget_vertex = |vertex: u32| {
        chart.forget_anchor(vertex);
        own.surface.stars().around(vertex).iter().for_each(|&triangle| chart.forget_triangle(triangle));
    };
    let moved = &edits[1 - side].triangles;
    if !moved.is_empty() {
        let radius = chart.highest_finite();
        for &partner in moved {
            let around = box_around(&other.corners(partner));
            own.surface.tree().search(space, around, radius, |triangle| {
                let upper = chart.upper(triangle);
                if upper.is_finite() && space.between_boxes(around, box_around(&own.corners(triangle))) <= upper {
                    chart.forget_triangle(triangle);
                }
                radius
            });
        }
        let mut has_moved = vec![false; other.count() as usize];
        moved.iter().for_each(|&partner| has_moved[partner as usize] = true);
        let is_adrift = |&vertex: &u32| chart.anchor(vertex).is_some_and(|(partner, _)| has_moved[partner as usize]);
        (0..own.surface.points().count() as u32).filter(is_adrift).for_each(forget_vertex);
    }
    edits[side].vertices.iter().copied().for_each(forget_vertex);
}
