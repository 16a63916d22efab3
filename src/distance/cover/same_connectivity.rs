//! Two surfaces with the same index buffer. A triangle or vertex of one has a *counterpart* on the other.
//!
//! The map that takes each point to the one with the same barycentric coordinates is a homeomorphism, and moves no
//! point farther than it moves a vertex. So that bounds the distance from above, and most triangles need no search.

use super::cache::{CoverCache, Hint};
use super::pair::SurfacePair;
use super::search::PartnerSearch;
use crate::kernel::Upper;
use crate::mesh::{BoundingBox, Bvh, Operand, TriangleId, VertexId};

/// How many of the vertices that moved farthest give the first lower bound.
const SAMPLES: usize = 8;

/// How the two surfaces differ.
pub(super) struct Difference {
    /// For each vertex, whether it is at the same place on both.
    pub has_stayed: Vec<bool>,
    /// The triangles with a vertex that is not.
    pub moved: Vec<TriangleId>,
    /// How far any vertex has moved.
    pub farthest: Upper,
    /// The few vertices that have moved farthest, each with one of its triangles.
    pub samples: Vec<(TriangleId, VertexId)>,
}

impl Difference {
    pub fn of<const N: usize>(pair: &SurfacePair<N>) -> Self {
        let ([a, b], [on_a, on_b]) = (&pair.surfaces, Operand::BOTH.map(|operand| pair.local(operand)));
        let count = a.points().count().min(b.points().count());
        let has_stayed = Vec::from_iter(VertexId::range(count).map(|vertex| on_a.given(vertex) == on_b.given(vertex)));
        let (mut moves, mut moved, mut is_listed) = (Vec::new(), Vec::new(), vec![false; count]);
        for (triangle, &[p, q, r]) in TriangleId::enumerate(a.vertex_triples()) {
            if !(has_stayed[p] & has_stayed[q] & has_stayed[r]) {
                moved.push(triangle);
                for vertex in [p, q, r].into_iter().filter(|&vertex| !has_stayed[vertex]) {
                    if !std::mem::replace(&mut is_listed[vertex], true) {
                        let length = pair.space.norm.upper(a.points().get(vertex), b.points().get(vertex));
                        moves.push((length, triangle, vertex));
                    }
                }
            }
        }
        if moves.len() > SAMPLES {
            moves.select_nth_unstable_by(SAMPLES, |one, other| other.0.get().total_cmp(&one.0.get()));
            moves.truncate(SAMPLES);
        }
        let farthest = moves.iter().map(|&(length, ..)| length).fold(Upper::ZERO, Upper::max);
        let samples = moves.into_iter().map(|(_, triangle, vertex)| (triangle, vertex)).collect();
        Self { has_stayed, moved, farthest, samples }
    }

    /// For each operand, a BVH of all triangles that can be nearest to a point of a moved one, if those are few.
    /// Otherwise the whole BVH of `b` is built.
    ///
    /// Such a point has its counterpart within `farthest`. So its nearest triangle meets the box that holds the moved
    /// triangles of both surfaces, grown by that much. A triangle that has not moved meets it on both or on neither.
    pub fn local_bvhs<const N: usize>(&self, pair: &SurfacePair<N>) -> Option<[Bvh; 2]> {
        let [a, b] = &pair.surfaces;
        let are_few = |triangles: &[TriangleId]| 4 * triangles.len() <= a.triangles().len();
        let near = are_few(&self.moved).then(|| {
            let corners = self.moved.iter().flat_map(|&triangle| [a, b].map(|surface| surface.corners_of(triangle)));
            let BoundingBox { min, max } = BoundingBox::around(a.dimension(), corners.flatten());
            let ranges = [0, 1, 2].map(|k| k % min.len()).map(|k| (k, self.farthest.around([min[k], max[k]])));
            let outcode = |point: &[f64]| {
                ranges.iter().fold(0u8, |code, &(k, [low, high])| {
                    code << 2 | u8::from(point[k] < low) << 1 | u8::from(point[k] > high)
                })
            };
            let codes = Vec::from_iter(a.points().iter().map(outcode));
            let is_near = |&(_, &[p, q, r]): &(TriangleId, &[VertexId; 3])| codes[p] & codes[q] & codes[r] == 0;
            Vec::from_iter(TriangleId::enumerate(a.vertex_triples()).filter(is_near).map(|(triangle, _)| triangle))
        });
        let bvhs = near.filter(|near| are_few(near)).map(|near| [a, b].map(|surface| surface.bvh_over(&near)));
        if bvhs.is_none() {
            b.prepare_bvh();
        }
        bvhs
    }
}

/// Covers a triangle by its counterpart and records that, if no corner has moved too far. Says whether it did.
///
/// A corner is connected if its hint has the corner's counterpart among its vertices: the two cells then have an open
/// link at that very vertex.
pub(super) fn cover_by_counterpart<const N: usize>(
    search: &PartnerSearch<'_, N>,
    cache: &CoverCache,
    triangle: TriangleId,
) -> bool {
    let (source, target) = (&search.direction.source, &search.direction.target);
    let (vertices, mut moves) = (source.vertices(triangle), [Upper::ZERO; 3]);
    for (length, vertex) in moves.iter_mut().zip(vertices) {
        if source.given(vertex) != target.given(vertex) {
            *length = source.space.upper(source.vertex(vertex), target.vertex(vertex));
        }
    }
    let farthest = moves[0].max(moves[1]).max(moves[2]);
    if farthest > search.threshold().pass_up_to {
        return false;
    }
    let mut connected_corners = 0;
    for (k, vertex) in vertices.into_iter().enumerate() {
        let offer = || cache.offer_hint(vertex, Hint { partner: triangle, distance: moves[k] });
        let [p, q, r] = target.vertices(cache.hint(vertex).unwrap_or_else(offer).partner);
        connected_corners |= u8::from((p == vertex) | (q == vertex) | (r == vertex)) << k;
    }
    if connected_corners != 0 {
        cache.record(triangle, farthest, connected_corners);
    }
    connected_corners != 0
}
