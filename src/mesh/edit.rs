//! Which triangles an edit has moved.

use super::{Surface, TriangleId, VertexId};

/// If more than one vertex in this many has moved, nothing is gained by knowing which.
const MOVED_ONE_IN: usize = 4;
/// How many vertices are compared at a time, as bytes.
const RUN: usize = 64;

impl Surface {
    /// The triangles that lie elsewhere than in `old`, ascending. `None` if more than the coordinates differ, or if
    /// too many vertices have moved.
    pub(crate) fn moved_since(&self, old: &Self) -> Option<Vec<TriangleId>> {
        if std::ptr::eq(self, old) {
            return Some(Vec::new());
        }
        let (dimension, count) = (self.dimension(), self.points().count());
        let has_same_triangles =
            || std::ptr::eq(self.triangles(), old.triangles()) || self.triangles() == old.triangles();
        if dimension != old.dimension() || count != old.points().count() || !has_same_triangles() {
            return None;
        }
        let [before, after] = [old, self].map(|surface| surface.points().coordinates().chunks(RUN * dimension));
        let mut vertices = Vec::new();
        for (run, (before, after)) in before.zip(after).enumerate() {
            if bytemuck::cast_slice::<_, u8>(before) != bytemuck::cast_slice::<_, u8>(after) {
                let pairs = (run * RUN..).zip(before.chunks(dimension).zip(after.chunks(dimension)));
                vertices.extend(pairs.filter(|(_, (from, to))| from != to).map(|(vertex, _)| VertexId(vertex as u32)));
                if MOVED_ONE_IN * vertices.len() > count.max(64) {
                    return None;
                }
            }
        }
        Some(old.triangles_at(vertices))
    }

    /// The triangles that have one of these vertices, ascending.
    pub(crate) fn triangles_at(&self, vertices: impl IntoIterator<Item = VertexId>) -> Vec<TriangleId> {
        let mut triangles = Vec::from_iter(vertices.into_iter().flat_map(|it| self.stars().around(it)).copied());
        triangles.sort_unstable();
        triangles.dedup();
        triangles
    }
}
