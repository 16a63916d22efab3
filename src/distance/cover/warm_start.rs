//! Starting again after an edit that has moved some vertices: every cover that the edit did not touch still holds.

use std::sync::Arc;

use super::cache::CoverCache;
use super::pair::{Direction, SurfacePair};
use super::proven::FarPoint;
use crate::kernel::{Upper, box_around};
use crate::mesh::{Operand, Surface, TriangleId, VertexId};

/// If more than one triangle in this many has moved, a cold start is as good.
const MOVED_ONE_IN: usize = 4;

/// What a covering keeps of the one before an edit, until its first work.
pub(super) struct WarmStart<const N: usize> {
    /// The surfaces that the caches are still about.
    pub old: SurfacePair<N>,
    edits: [Edit; 2],
    /// Where the distance lay.
    far_triangle: Option<(Operand, TriangleId)>,
}

/// What has moved in one surface.
#[derive(Default)]
struct Edit {
    vertices: Vec<VertexId>,
    triangles: Vec<TriangleId>,
}

impl<const N: usize> WarmStart<N> {
    /// `None` if the new surfaces have other triangles, or if too many have moved.
    pub fn new(old: &SurfacePair<N>, new: [&Arc<Surface>; 2], far_point: Option<FarPoint<N>>) -> Option<Self> {
        let edit = |operand: Operand| Edit::between(&old.surfaces[operand], new[operand]);
        let far_triangle = far_point.map(|far| (far.operand, far.triangle));
        Some(Self { edits: [edit(Operand::A)?, edit(Operand::B)?], old: old.clone(), far_triangle })
    }

    /// Refits the BVHs and forgets what the edit has touched. Gives the triangles where the distance likeliest lies
    /// now.
    pub fn apply(self, new: &SurfacePair<N>, caches: &[CoverCache]) -> [Vec<TriangleId>; 2] {
        let Self { old, edits, far_triangle } = self;
        let refit = |operand: Operand| new.surfaces[operand].inherit(&old.surfaces[operand], &edits[operand].triangles);
        let (_, mut suspects) = rayon::join(
            || Operand::BOTH.map(refit),
            || {
                let mut suspects = [Vec::new(), Vec::new()];
                for (operand, cache) in Operand::BOTH.into_iter().zip(caches) {
                    forget(old.direction(operand), cache, &edits);
                    suspects[operand].clone_from(&edits[operand].triangles);
                }
                suspects
            },
        );
        if let Some((operand, triangle)) = far_triangle {
            suspects[operand].insert(0, triangle);
        }
        suspects
    }
}

impl Edit {
    fn between(old: &Arc<Surface>, new: &Arc<Surface>) -> Option<Self> {
        let mut edit = Self::default();
        if Arc::ptr_eq(old, new) {
            return Some(edit);
        }
        let is_alike = old.dimension() == new.dimension() && old.points().count() == new.points().count();
        if !is_alike || old.triangles() != new.triangles() {
            return None;
        }
        let pairs = old.points().coordinates().iter().zip(new.points().coordinates()).enumerate();
        let changed = pairs.filter(|(_, (from, to))| from != to);
        edit.vertices.extend(changed.map(|(at, _)| VertexId((at / old.dimension()) as u32)));
        edit.vertices.dedup();
        edit.triangles.extend(edit.vertices.iter().flat_map(|&vertex| old.stars().around(vertex)));
        edit.triangles.sort_unstable();
        edit.triangles.dedup();
        (MOVED_ONE_IN * edit.triangles.len() <= old.triangles().len().max(64)).then_some(edit)
    }
}

/// A triangle's cover and links use only partners that are within its own bound of it. So its entry stays true unless
/// it has moved, or a triangle of the target that was that close has, or the hint of one of its vertices has.
fn forget<const N: usize>(old: Direction<'_, N>, cache: &CoverCache, edits: &[Edit; 2]) {
    let (Direction { operand, source, target, .. }, space) = (old, &old.pair.space);
    let forget_vertex = |vertex: VertexId| {
        cache.forget_hint(vertex);
        source.surface.stars().around(vertex).iter().for_each(|&triangle| cache.forget_triangle(triangle));
    };
    let moved = &edits[operand.other()].triangles;
    if !moved.is_empty() {
        let radius = cache.highest_finite().get();
        for &partner in moved {
            let around = box_around(&target.corners(partner));
            source.surface.bvh().search(space, around, radius, |triangle| {
                let (upper, own) = (cache.upper(triangle), || box_around(&source.corners(triangle)));
                if upper < Upper::INFINITY && space.between_boxes(around, own()) <= upper.get() {
                    cache.forget_triangle(triangle);
                }
                radius
            });
        }
        let mut has_moved = vec![false; target.triangle_count()];
        moved.iter().for_each(|&partner| has_moved[partner] = true);
        let has_stale_hint = |&vertex: &VertexId| cache.hint(vertex).is_some_and(|hint| has_moved[hint.partner]);
        VertexId::range(source.surface.points().count()).filter(has_stale_hint).for_each(forget_vertex);
    }
    edits[operand].vertices.iter().copied().for_each(forget_vertex);
}
