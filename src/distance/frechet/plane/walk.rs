//! Segments followed through a laid-out sheet, with exact tests.

use rustc_hash::FxHashMap;

use super::{Xy, turn};
use crate::distance::frechet::map::{NONE, Sheet};
use crate::mesh::{Adjacency, next_side, previous_side};

/// The frozen connectivity of an embedded sheet without dead vertices, and the places of its vertices.
pub struct Layout {
    pub at: Vec<Xy>,
    pub faces: Vec<[u32; 3]>,
    pub adjacency: Adjacency,
}

impl Layout {
    pub fn new(sheet: &Sheet) -> Self {
        let faces: Vec<[u32; 3]> = sheet.faces().map(|face| face.corners).collect();
        let adjacency = Adjacency::new(sheet.vertices.len(), &faces);
        Self { at: sheet.vertices.iter().map(|spot| spot.at).collect(), faces, adjacency }
    }

    #[inline]
    pub fn ends(&self, side: u32) -> [u32; 2] {
        [side, next_side(side)].map(|corner| self.faces.as_flattened()[corner as usize])
    }

    #[inline]
    pub fn segment(&self, side: u32) -> [Xy; 2] {
        self.ends(side).map(|vertex| self.at[vertex as usize])
    }

    #[inline]
    pub fn triangle(&self, face: u32) -> [Xy; 3] {
        self.faces[face as usize].map(|vertex| self.at[vertex as usize])
    }

    pub fn is_rim(&self, side: u32) -> bool {
        self.adjacency.across(side) == side
    }

    /// Of the faces around `from`, if that is a corner of `face`, the one in which the segment to `to` starts.
    /// A segment along an edge starts in the face on its left, if there is one.
    pub fn first_face(&self, face: u32, [from, to]: [Xy; 2]) -> Option<u32> {
        let Some(k) = self.triangle(face).iter().position(|&corner| corner == from) else { return Some(face) };
        let start = 3 * face + k as u32;
        let twin = |side: u32| Some(self.adjacency.across(side)).filter(|&other| other != side);
        let leftward = std::iter::successors(Some(start), |&side| twin(previous_side(side)).filter(|&at| at != start));
        let rightward = std::iter::successors(Some(start), |&side| twin(side).map(next_side).filter(|&at| at != start));
        let holds = |&side: &u32| {
            turn([from, self.segment(side)[1], to]) >= 0.0
                && turn([from, self.segment(previous_side(side))[0], to]) < 0.0
        };
        leftward.chain(rightward).find(holds).map(|side| side / 3)
    }

    /// Follows a segment from the face in which it starts, and reports each side by which it leaves a face.
    /// Returns the face in which it ends, or `None` if it leaves the sheet or runs through a vertex.
    #[inline]
    pub fn walk(&self, mut face: u32, [from, to]: [Xy; 2], mut cross: impl FnMut(u32)) -> Option<u32> {
        for _ in 0..self.faces.len() {
            let corners = self.triangle(face);
            let hands =
                corners.map(|corner| if corner == from || corner == to { 0.0 } else { turn([from, to, corner]) });
            let is_beyond = |k: usize| turn([corners[k], corners[(k + 1) % 3], to]) < 0.0;
            let Some(exit) = (0..3).find(|&k| hands[k] < 0.0 && hands[(k + 1) % 3] > 0.0) else {
                return (!(0..3).any(is_beyond)).then_some(face);
            };
            let side = 3 * face + exit as u32;
            if !is_beyond(exit) {
                return Some(face);
            } else if self.is_rim(side) {
                return None;
            }
            cross(side);
            face = self.adjacency.across(side) / 3;
        }
        None
    }
}

/// An order in which to follow the inner edges of one layout through another with the same outline, so that each
/// edge starts at a vertex whose face is known.
pub struct Tour {
    /// For each vertex on the rim of both layouts, its number in the other; `NONE` elsewhere.
    pub shared: Vec<u32>,
    /// For each vertex, a face of the other layout that holds it. Walks keep this current.
    pub holders: Vec<u32>,
    /// One side of each inner edge, and whether it is the first to reach its end.
    pub sides: Vec<(u32, bool)>,
}

impl Tour {
    /// Rim vertices for which `is_pinned` holds are looked for in `other`; the rest must be reachable from them.
    pub fn new(own: &Layout, other: &Layout, is_pinned: impl Fn(u32) -> bool) -> Option<Self> {
        let rim = |layout: &Layout| {
            (0..3 * layout.faces.len() as u32).filter(|&side| layout.is_rim(side)).collect::<Vec<_>>()
        };
        let key = |at: Xy| at.map(|x| (x + 0.0).to_bits());
        let rim_of_other: FxHashMap<_, _> =
            rim(other).into_iter().map(|side| (key(other.segment(side)[0]), side)).collect();
        let mut tour = Self { shared: vec![NONE; own.at.len()], holders: vec![NONE; own.at.len()], sides: Vec::new() };
        let mut reached = Vec::new();
        for vertex in rim(own).into_iter().map(|side| own.ends(side)[0]).filter(|&vertex| is_pinned(vertex)) {
            let side = *rim_of_other.get(&key(own.at[vertex as usize]))?;
            (tour.shared[vertex as usize], tour.holders[vertex as usize]) = (other.ends(side)[0], side / 3);
            reached.push(vertex);
        }
        let mut leaving = vec![smallvec::SmallVec::<[u32; 8]>::new(); own.at.len()];
        let inner = (0..3 * own.faces.len() as u32).filter(|&side| !own.is_rim(side));
        inner.for_each(|side| leaving[own.ends(side)[0] as usize].push(side));
        let (mut done, mut next) = (vec![false; own.at.len()], 0);
        while let Some(&vertex) = reached.get(next) {
            (done[vertex as usize], next) = (true, next + 1);
            for &side in leaving[vertex as usize].iter().filter(|&&side| !done[own.ends(side)[1] as usize]) {
                let end = own.ends(side)[1];
                let is_first = tour.holders[end as usize] == NONE;
                tour.sides.push((side, is_first));
                if is_first {
                    tour.holders[end as usize] = 0;
                    reached.push(end);
                }
            }
        }
        (reached.len() == own.at.len()).then_some(tour)
    }

    /// Follows the `k`th side, and returns the face of `other` in which it starts.
    #[inline]
    pub fn follow(&mut self, k: usize, own: &Layout, other: &Layout, cross: impl FnMut(u32)) -> Option<u32> {
        let (side, is_first) = self.sides[k];
        let ([from, to], segment) = (own.ends(side), own.segment(side));
        let first = other.first_face(self.holders[from as usize], segment)?;
        let last = other.walk(first, segment, cross)?;
        if is_first {
            self.holders[to as usize] = last;
        }
        Some(first)
    }
}
