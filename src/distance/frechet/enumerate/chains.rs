//! The assignments of edge chains of the host Lⁿ to the edges of the guest Kᵐ, by backtracking (lines 5 to 15).

use std::sync::Arc;

use crate::distance::Pace;
use crate::distance::frechet::build::{Canvas, Drawing, Track, tile_all};
use crate::distance::frechet::map::{Face, NONE, Overlay, Position, Sheet, Stage};
use crate::mesh::Adjacency;

pub enum Outcome {
    /// A mesh homeomorphism, face by face, and Lemma 2's bound for it.
    Found {
        tiles: Vec<Overlay>,
        bound: f64,
    },
    Finished,
    Paused,
}

/// One step of the chain of the `edge`th edge.
#[derive(Clone, Copy)]
struct Move {
    edge: usize,
    /// A vertex of the host.
    to: u32,
    /// The guest vertex whose image this makes it, or `NONE`.
    places: u32,
    ends_chain: bool,
}

pub struct Chains {
    /// Its feet are the images chosen so far.
    drawing: Drawing,
    host: Arc<Sheet>,
    keeps_orientation: bool,
    positions: [Vec<Position>; 2],
    on_boundary: [Vec<bool>; 2],
    /// Sides of the guest, in an order in which each starts where an earlier one has been, if its part has been begun.
    order: Vec<u32>,
    is_used: Vec<bool>,
    /// For each step taken, the moves that have not been tried there; the last is the one taken.
    stack: Vec<Vec<Move>>,
    has_begun: bool,
}

impl Chains {
    pub fn new(stage: &Stage, guest: &Sheet, host: Arc<Sheet>, keeps_orientation: bool) -> Self {
        let faces: Vec<[u32; 3]> = guest.faces().map(|face| face.corners).collect();
        let drawing = Drawing {
            guest: guest.clone(),
            adjacency: Adjacency::new(guest.vertices.len(), &faces),
            marks: host.vertices.iter().map(|spot| spot.site).collect(),
            holders: Vec::new(),
            feet: vec![NONE; guest.vertices.len()],
            tracks: vec![None; 3 * faces.len()],
        };
        let on_boundary = [guest, &host].map(|sheet| sheet.alive().map(|vertex| sheet.is_on_rim(vertex)).collect());
        Self {
            order: face_by_face(&drawing),
            positions: [guest.positions(stage, 0), host.positions(stage, 1)],
            is_used: vec![false; host.vertices.len()],
            drawing,
            host,
            keeps_orientation,
            on_boundary,
            stack: Vec::new(),
            has_begun: false,
        }
    }

    /// Takes up to `steps` steps in search of a mesh homeomorphism whose bound is below `bound`.
    pub fn advance(&mut self, stage: &Stage, bound: f64, steps: u64, pace: &Pace) -> Outcome {
        for _ in 0..steps {
            let last = self.stack.last().and_then(|moves| moves.last()).copied();
            if last.is_none() && std::mem::replace(&mut self.has_begun, true) {
                return Outcome::Finished;
            }
            let edge = last.map_or(0, |last| last.edge + usize::from(last.ends_chain));
            if edge < self.order.len() {
                let moves = self.moves(stage, edge, last.filter(|last| !last.ends_chain), bound);
                self.stack.push(moves);
                self.take_next();
                continue;
            }
            let found = self.assess(stage).filter(|found| found.1 < bound);
            self.stack.push(Vec::new());
            self.take_next();
            match found {
                Some((tiles, bound)) => return Outcome::Found { tiles, bound },
                None if pace.is_up() => break,
                None => {}
            }
        }
        Outcome::Paused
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
        if step.places != NONE || !step.ends_chain {
            self.is_used[step.to as usize] = forward;
        }
        if step.places != NONE {
            self.drawing.feet[step.places as usize] = if forward { step.to } else { NONE };
        }
    }

    /// The ways to go on with an edge's chain, the most promising last.
    fn moves(&self, stage: &Stage, edge: usize, last: Option<Move>, bound: f64) -> Vec<Move> {
        let (side, feet) = (self.order[edge], &self.drawing.feet);
        let ([start, end], twin) = (self.drawing.ends(side), self.drawing.adjacency.across(side));
        let distance = |own: u32, other: u32| {
            stage.norm.distance(&self.positions[0][own as usize], &self.positions[1][other as usize])
        };
        // A vertex of the chain lies in the image of both faces at the edge, so Lemma 2 pairs it with all their corners.
        let corners = [side, twin].map(|side| self.drawing.guest.face(side / 3).corners);
        let is_free =
            |to: u32| !self.is_used[to as usize] && corners.as_flattened().iter().all(|&own| distance(own, to) < bound);
        let is_open = |sheet: usize, vertex: u32| self.on_boundary[sheet][vertex as usize];
        let mut moves = Vec::new();
        if feet[start as usize] == NONE {
            let images = self.host.alive().filter(|&to| is_free(to) && is_open(1, to) == is_open(0, start));
            moves.extend(images.map(|to| (distance(start, to), Move { edge, to, places: start, ends_chain: false })));
        } else {
            let at = last.map_or(feet[start as usize], |last| last.to);
            let follows_suit = |&to: &u32| match self.host.faces_on([at, to])[..] {
                [face] => twin == side && (!self.keeps_orientation || self.host.face(face).after(at)[0] == to),
                _ => twin != side,
            };
            for to in self.host.neighbours(at).into_iter().filter(follows_suit) {
                let step = Move { edge, to, places: NONE, ends_chain: false };
                let goal = if feet[end as usize] == NONE {
                    &self.positions[0][end as usize]
                } else {
                    &self.positions[1][feet[end as usize] as usize]
                };
                let left = |vertex: u32| stage.norm.distance(goal, &self.positions[1][vertex as usize]);
                if to == feet[end as usize] {
                    moves.push((-1.0, Move { ends_chain: true, ..step }));
                }
                if is_free(to) && is_open(1, to) == (twin == side) {
                    moves.push((left(to), step));
                }
                if is_free(to) && feet[end as usize] == NONE && is_open(1, to) == is_open(0, end) {
                    let is_nearest = self.host.neighbours(to).iter().all(|&other| left(other) >= left(to));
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
    fn assess(&mut self, stage: &Stage) -> Option<(Vec<Overlay>, f64)> {
        let taken: Vec<Move> = self.stack.iter().filter_map(|moves| moves.last()).copied().collect();
        for chain in taken.chunk_by(|one, other| one.edge == other.edge) {
            let side = self.order[chain[0].edge];
            let mut marks: Vec<u32> =
                chain.iter().filter(|step| step.places == NONE && !step.ends_chain).map(|step| step.to).collect();
            let edge = self.drawing.edge(side);
            if self.drawing.ends(edge) != self.drawing.ends(side) {
                marks.reverse();
            }
            let stops =
                marks.iter().zip(1..).map(|(&mark, k)| (mark, f64::from(k) / (marks.len() + 1) as f64)).collect();
            self.drawing.tracks[edge as usize] = Some(Track { stops, ..Track::default() });
        }
        let faces: Vec<Face<1>> = self.host.faces().copied().collect();
        let tiles = tile_all(&Canvas {
            stage,
            side: 0,
            oriented: self.keeps_orientation,
            drawing: &self.drawing,
            faces: &faces,
        })?;
        let rate = |(face, tile): (&Face<1>, &Overlay)| {
            let pairs = face
                .corners
                .into_iter()
                .flat_map(|corner| tile.vertices.iter().map(move |knot| (corner, knot.sites[1])));
            pairs.map(|(corner, site)| stage.error(&[self.drawing.guest[corner].site, site])).fold(0.0, f64::max)
        };
        let bound = self.drawing.guest.faces().zip(&tiles).map(rate).fold(0.0, f64::max);
        Some((tiles, bound))
    }
}

/// One side of each edge, going round the faces breadth first.
fn face_by_face(drawing: &Drawing) -> Vec<u32> {
    let (mut order, mut is_done) = (Vec::new(), vec![false; drawing.guest.face_count()]);
    for first in 0..is_done.len() as u32 {
        let mut entries = std::collections::VecDeque::from([3 * first]);
        while let Some(entry) = entries.pop_front() {
            if std::mem::replace(&mut is_done[entry as usize / 3], true) {
                continue;
            }
            for side in std::iter::successors(Some(entry), |&side| Some(crate::mesh::next_side(side))).take(3) {
                let twin = drawing.adjacency.across(side);
                if twin == side || !is_done[twin as usize / 3] {
                    order.push(side);
                    entries.push_back(twin);
                }
            }
        }
    }
    order
}
