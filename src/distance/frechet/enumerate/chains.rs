//! The assignments of edge chains of the target Lⁿ to the edges of the source Kᵐ, by backtracking (lines 5 to 15).

use std::sync::Arc;

use crate::distance::frechet::build::{EdgeEmbedding, RefinedTarget, TracedPath, map_all_faces};
use crate::distance::frechet::map::{Face, Frame, Overlay, Position, Submesh};
use crate::distance::frechet::resumable::TURN;
use crate::mesh::{Adjacency, HalfEdge, Operand, TriangleId, VertexId};

pub enum ChainsEnd {
    /// A mesh homeomorphism, face by face, and Lemma 2's bound for it.
    Found {
        maps: Vec<Overlay>,
        bound: f64,
    },
    Finished,
    Paused,
}

/// One step of the chain of the `edge`th edge.
#[derive(Clone, Copy)]
struct Move {
    edge: usize,
    /// A vertex of the target.
    to: VertexId,
    /// The source vertex whose image this makes it, or `VertexId::NONE`.
    places: VertexId,
    ends_chain: bool,
}

pub struct Chains {
    /// Has the images chosen so far.
    embedding: EdgeEmbedding,
    target: Arc<Submesh>,
    keeps_orientation: bool,
    positions: [Vec<Position>; 2],
    on_boundary: [Vec<bool>; 2],
    /// Half-edges of the source, in an order in which each starts where an earlier one has been, if its part has been
    /// begun.
    order: Vec<HalfEdge>,
    is_used: Vec<bool>,
    /// For each step taken, the moves that have not been tried there; the last is the one taken.
    stack: Vec<Vec<Move>>,
    has_begun: bool,
}

impl Chains {
    pub fn new(frame: &Frame, source: &Submesh, target: Arc<Submesh>, keeps_orientation: bool) -> Self {
        let faces: Vec<[VertexId; 3]> = source.faces().map(|face| face.corners).collect();
        let embedding = EdgeEmbedding {
            source: source.clone(),
            adjacency: Adjacency::new(source.vertices.len(), &faces),
            nodes: target.vertices.iter().map(|uv_vertex| uv_vertex.location).collect(),
            holders: Vec::new(),
            images: vec![VertexId::NONE; source.vertices.len()],
            paths: vec![None; 3 * faces.len()],
        };
        let on_boundary =
            [source, &target].map(|submesh| submesh.alive().map(|vertex| submesh.is_on_boundary(vertex)).collect());
        Self {
            order: face_by_face(&embedding),
            positions: [source.positions(frame, Operand::A), target.positions(frame, Operand::B)],
            is_used: vec![false; target.vertices.len()],
            embedding,
            target,
            keeps_orientation,
            on_boundary,
            stack: Vec::new(),
            has_begun: false,
        }
    }

    /// Takes a turn of the `steps` that are left, in search of a mesh homeomorphism whose bound is below `bound`.
    pub fn advance(&mut self, frame: &Frame, bound: f64, steps: &mut u64) -> ChainsEnd {
        let mut spent = 0;
        while *steps > 0 && spent < TURN {
            (*steps, spent) = (*steps - 1, spent + 5);
            let last = self.stack.last().and_then(|moves| moves.last()).copied();
            if last.is_none() && std::mem::replace(&mut self.has_begun, true) {
                return ChainsEnd::Finished;
            }
            let edge = last.map_or(0, |last| last.edge + usize::from(last.ends_chain));
            if edge < self.order.len() {
                let moves = self.moves(frame, edge, last.filter(|last| !last.ends_chain), bound);
                self.stack.push(moves);
                self.take_next();
                continue;
            }
            let found = self.assess(frame).filter(|found| found.1 < bound);
            self.stack.push(Vec::new());
            self.take_next();
            match found {
                Some((maps, bound)) => return ChainsEnd::Found { maps, bound },
                None => spent += 20 * self.order.len(),
            }
        }
        ChainsEnd::Paused
    }

    /// Makes the untried move on top of the stack, going back as far as it takes to find one.
    fn take_next(&mut self) {
        while let Some(moves) = self.stack.last() {
            if let Some(&next) = moves.last() {
                return self.apply(next, true);
            }
            self.stack.pop();
            if let Some(taken) = self.stack.last_mut().and_then(Vec::pop) {
                self.apply(taken, false);
            }
        }
    }

    fn apply(&mut self, step: Move, forward: bool) {
        if step.places != VertexId::NONE || !step.ends_chain {
            self.is_used[step.to] = forward;
        }
        if step.places != VertexId::NONE {
            self.embedding.images[step.places] = if forward { step.to } else { VertexId::NONE };
        }
    }

    /// The ways to go on with an edge's chain, the most promising last.
    fn moves(&self, frame: &Frame, edge: usize, last: Option<Move>, bound: f64) -> Vec<Move> {
        let (half_edge, images) = (self.order[edge], &self.embedding.images);
        let ([start, end], twin) = (self.embedding.ends(half_edge), self.embedding.adjacency.across(half_edge));
        let distance =
            |own: VertexId, other: VertexId| frame.norm.distance(&self.positions[0][own], &self.positions[1][other]);
        // A vertex of the chain lies in the image of both faces at the edge, so Lemma 2 pairs it with all their
        // corners.
        let corners = [half_edge, twin].map(|half_edge| self.embedding.source.face(half_edge.triangle()).corners);
        let is_free =
            |to: VertexId| !self.is_used[to] && corners.as_flattened().iter().all(|&own| distance(own, to) < bound);
        let is_on_boundary = |operand: Operand, vertex: VertexId| self.on_boundary[operand][vertex];
        let mut moves = Vec::new();
        if images[start] == VertexId::NONE {
            let images = self
                .target
                .alive()
                .filter(|&to| is_free(to) && is_on_boundary(Operand::B, to) == is_on_boundary(Operand::A, start));
            moves.extend(images.map(|to| (distance(start, to), Move { edge, to, places: start, ends_chain: false })));
        } else {
            let at = last.map_or(images[start], |last| last.to);
            let follows_suit = |&to: &VertexId| match self.target.faces_on([at, to])[..] {
                [face] => twin == half_edge && (!self.keeps_orientation || self.target.face(face).after(at)[0] == to),
                _ => twin != half_edge,
            };
            for to in self.target.neighbours(at).into_iter().filter(follows_suit) {
                let step = Move { edge, to, places: VertexId::NONE, ends_chain: false };
                let goal = if images[end] == VertexId::NONE {
                    &self.positions[0][end]
                } else {
                    &self.positions[1][images[end]]
                };
                let left = |vertex: VertexId| frame.norm.distance(goal, &self.positions[1][vertex]);
                if to == images[end] {
                    moves.push((-1.0, Move { ends_chain: true, ..step }));
                }
                if is_free(to) && is_on_boundary(Operand::B, to) == (twin == half_edge) {
                    moves.push((left(to), step));
                }
                if is_free(to)
                    && images[end] == VertexId::NONE
                    && is_on_boundary(Operand::B, to) == is_on_boundary(Operand::A, end)
                {
                    let is_nearest = self.target.neighbours(to).iter().all(|&other| left(other) >= left(to));
                    moves.push((
                        left(to) * if is_nearest { 0.5 } else { 1.001 },
                        Move { places: end, ends_chain: true, ..step },
                    ));
                }
            }
        }
        moves.sort_by(|one, other| other.0.total_cmp(&one.0));
        moves.into_iter().map(|entry| entry.1).collect()
    }

    /// Line 7's test, and Lemma 2's bound, for the chains on the stack.
    fn assess(&mut self, frame: &Frame) -> Option<(Vec<Overlay>, f64)> {
        let taken: Vec<Move> = self.stack.iter().filter_map(|moves| moves.last()).copied().collect();
        for chain in taken.chunk_by(|one, other| one.edge == other.edge) {
            let half_edge = self.order[chain[0].edge];
            let mut nodes: Vec<VertexId> = chain
                .iter()
                .filter(|step| step.places == VertexId::NONE && !step.ends_chain)
                .map(|step| step.to)
                .collect();
            let edge = self.embedding.edge(half_edge);
            if self.embedding.ends(edge) != self.embedding.ends(half_edge) {
                nodes.reverse();
            }
            let waypoints =
                nodes.iter().zip(1..).map(|(&node, k)| (node, f64::from(k) / (nodes.len() + 1) as f64)).collect();
            self.embedding.paths[edge] = Some(TracedPath { waypoints, ..TracedPath::default() });
        }
        let faces: Vec<Face<1>> = self.target.faces().copied().collect();
        let maps = map_all_faces(&RefinedTarget {
            frame,
            source: Operand::A,
            oriented: self.keeps_orientation,
            embedding: &self.embedding,
            faces: &faces,
        })?;
        let rate = |(face, face_map): (&Face<1>, &Overlay)| {
            let pairs = face.corners.into_iter().flat_map(|corner| {
                face_map.vertices.iter().map(move |map_vertex| (corner, map_vertex.locations[Operand::B]))
            });
            pairs
                .map(|(corner, location)| frame.error(&[self.embedding.source[corner].location, location]))
                .fold(0.0, f64::max)
        };
        let bound = self.embedding.source.faces().zip(&maps).map(rate).fold(0.0, f64::max);
        Some((maps, bound))
    }
}

/// One half-edge of each edge, going round the faces breadth first.
fn face_by_face(embedding: &EdgeEmbedding) -> Vec<HalfEdge> {
    let (mut order, mut is_done) = (Vec::new(), vec![false; embedding.source.face_count()]);
    for first in TriangleId::range(is_done.len()) {
        let mut entries = std::collections::VecDeque::from([first.half_edge(0)]);
        while let Some(entry) = entries.pop_front() {
            if std::mem::replace(&mut is_done[entry.triangle()], true) {
                continue;
            }
            for half_edge in [entry, entry.next(), entry.previous()] {
                let twin = embedding.adjacency.across(half_edge);
                if twin == half_edge || !is_done[twin.triangle()] {
                    order.push(half_edge);
                    entries.push_back(twin);
                }
            }
        }
    }
    order
}
