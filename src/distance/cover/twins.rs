//! Two surfaces with the same triangles. The map that keeps barycentric coordinates moves no point farther than it
//! moves a vertex, so most triangles need no search.

use super::coverer::Coverer;
use super::{Chart, Covering, Evidence};
use crate::kernel::Vector;
use crate::mesh::{BoundingBox, Tree};

/// How many of the vertices that moved farthest give the first lower bound.
const PROBES: usize = 8;

impl<const N: usize> Covering<N> {
    pub(super) fn begin_with_twins(&mut self) {
        let ([a, b], [own, twin]) = (&self.pair.surfaces, [self.pair.side(0), self.pair.side(1)]);
        let count = a.points().count().min(b.points().count()) as u32;
        let has_stayed = Vec::from_iter((0..count).map(|vertex| own.given(vertex) == twin.given(vertex)));
        let (mut moves, mut moved, mut is_listed) = (Vec::new(), Vec::new(), vec![false; count as usize]);
        for (triangle, &[p, q, r]) in (0..).zip(a.triangles()) {
            if !(has_stayed[p as usize] & has_stayed[q as usize] & has_stayed[r as usize]) {
                moved.push(triangle);
                for vertex in [p, q, r].into_iter().filter(|&vertex| !has_stayed[vertex as usize]) {
                    if !std::mem::replace(&mut is_listed[vertex as usize], true) {
                        let length = self.pair.space.norm.distance_up(a.points().get(vertex), b.points().get(vertex));
                        moves.push((length, triangle, vertex));
                    }
                }
            }
        }
        if moves.len() > PROBES {
            moves.select_nth_unstable_by(PROBES, |one, other| other.0.total_cmp(&one.0));
            moves.truncate(PROBES);
        }
        let farthest = moves.iter().map(|&(length, ..)| length).fold(0.0, f64::max);
        self.ledger.interval.cap(farthest);
        if moves.is_empty() {
            let point = own.corners(0)[0];
            return self.ledger.raise(Evidence { lower: 0.0, side: 0, triangle: 0, point, partner: 0, near: point });
        }
        let (nearby, _) = rayon::join(|| self.trees_near(&moved, farthest), || (b.adjacency(), b.stars()));
        if a.points().count() == b.points().count() {
            a.inherit(b, &moved);
        }
        (self.nearby, self.has_stayed) = (nearby, has_stayed);
        self.probe([0, 1].map(|side| {
            let moves = moves.iter().filter(|_| side < self.sides);
            moves.map(|&(_, triangle, vertex)| (triangle, self.pair.side(side).vertex(vertex))).collect()
        }));
    }

    /// For each side, a tree of all triangles that can be nearest to a point of a moved one, if those are few.
    /// Otherwise the whole tree of `b` is built.
    fn trees_near(&self, moved: &[u32], farthest: f64) -> Option<[Tree; 2]> {
        let [a, b] = &self.pair.surfaces;
        let are_few = |triangles: &[u32]| 4 * triangles.len() <= a.triangles().len();
        let near = are_few(moved).then(|| {
            let corners = moved.iter().flat_map(|&triangle| [a, b].map(|surface| surface.corners(triangle))).flatten();
            let BoundingBox { min, max } = BoundingBox::around(a.dimension(), corners);
            // A twin point is within `farthest` on every axis. What has moved is inside the box on both surfaces.
            let limits = [0, 1, 2]
                .map(|k| k % min.len())
                .map(|k| (k, (min[k] - farthest).next_down(), (max[k] + farthest).next_up()));
            let outside = |point: &[f64]| {
                limits.iter().fold(0u8, |code, &(k, low, high)| {
                    code << 2 | u8::from(point[k] < low) << 1 | u8::from(point[k] > high)
                })
            };
            let codes = Vec::from_iter(a.points().iter().map(outside));
            let is_near = |[p, q, r]: [u32; 3]| codes[p as usize] & codes[q as usize] & codes[r as usize] == 0;
            Vec::from_iter(
                (0..).zip(a.triangles()).filter(|&(_, &vertices)| is_near(vertices)).map(|(triangle, _)| triangle),
            )
        });
        let trees = near
            .filter(|near| are_few(near))
            .map(|near| [a, b].map(|surface| Tree::over(surface, near.iter().copied(), true)));
        if trees.is_none() {
            b.prepare_tree();
        }
        trees
    }
}

impl<const N: usize> Coverer<'_, N> {
    /// Whether the triangle differs from its twin.
    pub(super) fn has_moved(&self) -> bool {
        self.source
            .vertices(self.triangle)
            .into_iter()
            .any(|vertex| self.source.given(vertex) != self.target.given(vertex))
    }

    /// Covers the triangle by its twin, if no corner has moved too far. An anchor that has the corner's twin among
    /// its vertices is linked to that cover at this very point.
    pub(super) fn chart_twin(&mut self, chart: &Chart) -> bool {
        let (vertices, [own, twin]) = (self.source.vertices(self.triangle), [self.source, self.target]);
        let mut moves = [0.0; 3];
        for (length, vertex) in moves.iter_mut().zip(vertices) {
            if own.given(vertex) != twin.given(vertex) {
                *length = self.pair.space.upper(own.vertex(vertex), twin.vertex(vertex));
            }
        }
        let farthest = Vector(moves).largest();
        if farthest > self.band.yes {
            return false;
        }
        let mut joints = 0;
        for (k, vertex) in vertices.into_iter().enumerate() {
            let (partner, _) =
                chart.anchor(vertex).unwrap_or_else(|| chart.set_anchor(vertex, self.triangle, moves[k]));
            joints |= u8::from({
                let [p, q, r] = twin.vertices(partner);
                (p == vertex) | (q == vertex) | (r == vertex)
            }) << k;
        }
        if joints != 0 {
            chart.record(self.triangle, farthest, joints);
        }
        joints != 0
    }
}
