//! Which of the open half-edges on one segment belong together.

use std::f64::consts::TAU;

use nalgebra::Vector3;

use super::tidy::is_collapsed;
use crate::mesh::orient::{Patches, position, turned_volume};
use crate::mesh::{HalfEdge, Surface, VertexId};

/// Faces that meet at a smaller angle count as lying on each other. It covers coordinates written with six digits.
pub(super) const FLUSH: f64 = 1e-3;
/// The same for coordinates that are taken to be exact.
pub(super) const FLAT: f64 = 1e-9;

/// What a mesh's open half-edges mean.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Seams {
    /// Coinciding half-edges are the only sign of an edge, so a fin stays attached.
    Soup,
    /// The file has said which half-edges are open, so triangles that meet at less than this angle stay apart.
    Indexed { fold_angle: f64 },
}

#[derive(Default)]
pub(super) struct Pairs {
    pub glued: Vec<[HalfEdge; 2]>,
    /// The segments on which more than one pair was glued.
    pub touching: usize,
}

pub(super) fn pair(surface: &Surface, places: &[VertexId], seams: Seams) -> Pairs {
    let soup = seams == Seams::Soup;
    let half_edges = HalfEdges { surface, places };
    let mut open: Vec<([VertexId; 2], HalfEdge)> = (surface.adjacency().boundary())
        .filter(|&half_edge| !is_collapsed(&surface.vertex_triples()[half_edge.triangle()]))
        .filter(|&half_edge| !(soup && half_edges.ends(half_edge).contains(&half_edges.apex(half_edge))))
        .map(|half_edge| (half_edges.ends(half_edge), half_edge))
        .filter(|([from, to], _)| from != to)
        .map(|([from, to], half_edge)| ([from.min(to), from.max(to)], half_edge))
        .collect();
    open.sort_unstable();
    let (mut pairs, mut crowds) = (Pairs::default(), Vec::new());
    for group in open.chunk_by(|one, other| one.0 == other.0) {
        match *group {
            [_] => {}
            [(_, one), (_, other)] => {
                let is_fold =
                    matches!(seams, Seams::Indexed { fold_angle } if half_edges.are_folded(one, other, fold_angle));
                if half_edges.apex(one) != half_edges.apex(other) && !is_fold {
                    pairs.glued.push([one, other]);
                }
            }
            _ => crowds.push(group.iter().map(|&(_, half_edge)| half_edge).collect::<Vec<_>>()),
        }
    }
    if crowds.is_empty() {
        return pairs;
    }
    let patches = half_edges.patches(&pairs.glued);
    let inside_out = turned_volume(surface, surface.triangle_ids(), |it| patches.turned[it]) < 0.0;
    for mut crowd in crowds {
        let before = pairs.glued.len();
        let patch = |half_edge: HalfEdge| patches.first[half_edge.triangle()];
        crowd.sort_by_key(|&half_edge| patch(half_edge));
        if crowd.chunk_by(|&one, &other| patch(one) == patch(other)).all(|half_edges| half_edges.len() == 2) {
            pairs.glued.extend(crowd.as_chunks::<2>().0);
            pairs.touching += 1;
            continue;
        }
        let turned = |half_edge: HalfEdge| patches.turned[half_edge.triangle()] != inside_out;
        let left = half_edges.pair_wedges(&crowd, turned, &mut pairs.glued);
        pairs.touching += usize::from(pairs.glued.len() > before + 1);
        let anchor = pairs.glued.get(before).map_or(crowd[0], |pair| pair[0]);
        let mut apexes: Vec<VertexId> = crowd.iter().map(|&half_edge| half_edges.apex(half_edge)).collect();
        apexes.sort_unstable();
        let is_copy = |half_edge: HalfEdge| {
            let first = apexes.partition_point(|&apex| apex < half_edges.apex(half_edge));
            apexes.get(first + 1) == Some(&half_edges.apex(half_edge))
        };
        match left[..] {
            [one, other] if half_edges.apex(one) != half_edges.apex(other) => pairs.glued.push([one, other]),
            _ if soup => pairs
                .glued
                .extend(left.iter().filter(|&&half_edge| !is_copy(half_edge)).map(|&half_edge| [anchor, half_edge])),
            _ => {}
        }
    }
    pairs
}

struct HalfEdges<'a> {
    surface: &'a Surface,
    places: &'a [VertexId],
}

impl HalfEdges<'_> {
    fn ends(&self, half_edge: HalfEdge) -> [VertexId; 2] {
        self.surface.ends(half_edge).map(|vertex| self.places[vertex])
    }

    /// The place of the corner opposite the half-edge.
    fn apex(&self, half_edge: HalfEdge) -> VertexId {
        self.ends(half_edge.previous())[0]
    }

    /// The segment's direction, from its lower place, and the part of the way to the apex that is square to it.
    fn frame(&self, half_edge: HalfEdge) -> [Vector3<f64>; 2] {
        let [from, to] = self.ends(half_edge);
        let origin = position(self.surface, from.min(to));
        let axis = (position(self.surface, from.max(to)) - origin).try_normalize(0.0).unwrap_or_default();
        let way = position(self.surface, self.apex(half_edge)) - origin;
        [axis, way - axis * axis.dot(&way)]
    }

    /// Whether two triangles lie flat on each other, as the layers of a folded sheet do.
    fn are_folded(&self, one: HalfEdge, other: HalfEdge, angle: f64) -> bool {
        let (one, other) = (self.frame(one)[1], self.frame(other)[1]);
        self.surface.dimension() <= 3 && one.cross(&other).norm() < angle * one.dot(&other)
    }

    fn patches(&self, glued: &[[HalfEdge; 2]]) -> Patches {
        let adjacency = self.surface.adjacency();
        let mut twins: Vec<HalfEdge> = adjacency.half_edges().map(|half_edge| adjacency.across(half_edge)).collect();
        for &[one, other] in glued {
            (twins[one], twins[other]) = (other, one);
        }
        Patches::new(self.surface, |half_edge| {
            let other = twins[half_edge];
            (other != half_edge && twins[other] == half_edge)
                .then(|| (other, self.ends(other)[0] == self.ends(half_edge)[1]))
        })
    }

    /// Walks round the segment and pairs each face that enters a solid with the one that leaves it, like brackets.
    /// Returns the half-edges that are left over.
    fn pair_wedges(
        &self,
        crowd: &[HalfEdge],
        turned: impl Fn(HalfEdge) -> bool,
        glued: &mut Vec<[HalfEdge; 2]>,
    ) -> Vec<HalfEdge> {
        let ways = crowd.iter().map(|&half_edge| self.frame(half_edge)[1]);
        let zero = ways.max_by(|one, other| one.norm().total_cmp(&other.norm())).unwrap_or_default();
        let quarter = self.frame(crowd[0])[0].cross(&zero);
        let mut faces: Vec<(f64, i64, HalfEdge, bool)> = (crowd.iter())
            .map(|&half_edge| {
                let ([from, to], way) = (self.ends(half_edge), self.frame(half_edge)[1]);
                let enters = (from > to) != turned(half_edge);
                // Of two flush faces, one solid ends before the next begins. Of two copies, the earlier is innermost.
                let angle = way.dot(&quarter).atan2(way.dot(&zero)) + if enters { FLUSH } else { 0.0 };
                (
                    angle.rem_euclid(TAU),
                    if enters { -i64::from(half_edge.0) } else { i64::from(half_edge.0) },
                    half_edge,
                    enters,
                )
            })
            .collect();
        faces.sort_by(|one, other| one.0.total_cmp(&other.0).then(one.1.cmp(&other.1)));
        let (mut entered, mut early, mut left) = (Vec::new(), Vec::new(), Vec::new());
        for (_, _, half_edge, enters) in faces {
            if enters {
                entered.push(half_edge);
            } else if let Some(first) = entered.pop() {
                glued.push([first, half_edge]);
            } else {
                early.push(half_edge);
            }
        }
        for half_edge in early {
            match entered.pop() {
                Some(first) => glued.push([first, half_edge]),
                None => left.push(half_edge),
            }
        }
        left.extend(entered);
        left
    }
}
