//! Segments followed through a laid-out submesh, with exact tests.

use std::iter::successors;

use rustc_hash::FxHashMap;

use crate::distance::frechet::map::Submesh;
use crate::distance::frechet::xy::{Xy, doubled_area};
use crate::mesh::{Adjacency, HalfEdge, TriangleId, VertexId};

/// The frozen connectivity of an embedded submesh without dead vertices, and the places of its vertices.
pub struct Layout {
    pub uv: Vec<Xy>,
    pub faces: Vec<[VertexId; 3]>,
    pub adjacency: Adjacency,
}

impl Layout {
    pub fn new(submesh: &Submesh) -> Self {
        let faces: Vec<[VertexId; 3]> = submesh.faces().map(|face| face.corners).collect();
        let adjacency = Adjacency::new(submesh.vertices.len(), &faces);
        Self { uv: submesh.vertices.iter().map(|uv_vertex| uv_vertex.uv).collect(), faces, adjacency }
    }

    #[inline]
    pub fn ends(&self, half_edge: HalfEdge) -> [VertexId; 2] {
        [half_edge, half_edge.next()].map(|corner| self.faces.as_flattened()[corner])
    }

    #[inline]
    pub fn segment(&self, half_edge: HalfEdge) -> [Xy; 2] {
        self.ends(half_edge).map(|vertex| self.uv[vertex])
    }

    #[inline]
    pub fn triangle(&self, face: TriangleId) -> [Xy; 3] {
        self.faces[face].map(|vertex| self.uv[vertex])
    }

    /// The half-edges that leave the start of this one, from it on: counterclockwise, and clockwise.
    fn fans(&self, start: HalfEdge) -> (impl Iterator<Item = HalfEdge>, impl Iterator<Item = HalfEdge>) {
        let twin = |half_edge: HalfEdge| Some(self.adjacency.across(half_edge)).filter(|&other| other != half_edge);
        let left = move |half_edge: &HalfEdge| twin(half_edge.previous()).filter(|&at| at != start);
        let right = move |half_edge: &HalfEdge| twin(*half_edge).map(HalfEdge::next).filter(|&at| at != start);
        (successors(Some(start), left), successors(Some(start), right))
    }

    /// Whether the way from the half-edge's start to `to` begins in its face. One along an edge is in the face on its
    /// left.
    fn opens_toward(&self, half_edge: HalfEdge, to: Xy) -> bool {
        let [from, end] = self.segment(half_edge);
        doubled_area([from, end, to]) >= 0.0 && doubled_area([from, self.segment(half_edge.previous())[0], to]) < 0.0
    }

    /// How many full turns the faces make round the half-edge's start, from the boundary up to the half-edge.
    fn turns_before(&self, half_edge: HalfEdge) -> usize {
        let to = self.segment(half_edge)[1];
        self.fans(half_edge).1.skip(1).filter(|&earlier| self.opens_toward(earlier, to)).count()
    }

    /// Of the faces around `from`, if that is a corner of `face`, the one in which the segment to `to` starts, after
    /// that many full `turns` from `face`.
    fn first_face(&self, face: TriangleId, [from, to]: [Xy; 2], turns: usize) -> Option<TriangleId> {
        let Some(k) = self.triangle(face).iter().position(|&corner| corner == from) else { return Some(face) };
        let (leftward, rightward) = self.fans(face.half_edge(k));
        let mut open = leftward.chain(rightward).filter(|&half_edge| self.opens_toward(half_edge, to));
        open.nth(turns).map(|half_edge| half_edge.triangle())
    }

    /// Follows a segment from the face in which it starts, and reports each half-edge by which it leaves a face.
    /// Returns the face in which it ends, or `None` if it leaves the submesh or runs through a vertex.
    #[inline]
    pub fn walk(
        &self,
        mut face: TriangleId,
        [from, to]: [Xy; 2],
        mut cross: impl FnMut(HalfEdge),
    ) -> Option<TriangleId> {
        for _ in 0..self.faces.len() {
            let corners = self.triangle(face);
            let lefts = corners
                .map(|corner| if corner == from || corner == to { 0.0 } else { doubled_area([from, to, corner]) });
            let is_beyond = |k: usize| doubled_area([corners[k], corners[(k + 1) % 3], to]) < 0.0;
            let Some(exit) = (0..3).find(|&k| lefts[k] < 0.0 && lefts[(k + 1) % 3] > 0.0) else {
                return (!(0..3).any(is_beyond)).then_some(face);
            };
            let half_edge = face.half_edge(exit);
            if !is_beyond(exit) {
                return Some(face);
            } else if self.adjacency.is_boundary(half_edge) {
                return None;
            }
            cross(half_edge);
            face = self.adjacency.neighbour(half_edge);
        }
        None
    }
}

/// An order in which to follow the inner edges of one layout through another with the same outline, so that each
/// edge starts at a vertex whose face is known.
pub struct Traversal {
    /// For each vertex on the boundary of both layouts, its number in the other; `VertexId::NONE` elsewhere.
    pub shared: Vec<VertexId>,
    /// For each vertex, a face of the other layout that holds it. Walks keep this current.
    pub holders: Vec<TriangleId>,
    /// One half-edge of each inner edge, and whether it is the first to reach its end.
    pub half_edges: Vec<(HalfEdge, bool)>,
}

impl Traversal {
    /// Boundary vertices for which `is_pinned` holds are looked for in `other`; the rest must be reachable from them.
    pub fn new(own: &Layout, other: &Layout, is_pinned: impl Fn(VertexId) -> bool) -> Option<Self> {
        let key = |at: Xy| at.map(|x| (x + 0.0).to_bits());
        let boundary_of_other: FxHashMap<_, _> =
            other.adjacency.boundary().map(|half_edge| (key(other.segment(half_edge)[0]), half_edge)).collect();
        let mut traversal = Self {
            shared: vec![VertexId::NONE; own.uv.len()],
            holders: vec![TriangleId::NONE; own.uv.len()],
            half_edges: Vec::new(),
        };
        let mut reached = Vec::new();
        for vertex in
            own.adjacency.boundary().map(|half_edge| own.ends(half_edge)[0]).filter(|&vertex| is_pinned(vertex))
        {
            let half_edge = *boundary_of_other.get(&key(own.uv[vertex]))?;
            (traversal.shared[vertex], traversal.holders[vertex]) = (other.ends(half_edge)[0], half_edge.triangle());
            reached.push(vertex);
        }
        let mut leaving = vec![smallvec::SmallVec::<[HalfEdge; 8]>::new(); own.uv.len()];
        let inner = own.adjacency.half_edges().filter(|&half_edge| !own.adjacency.is_boundary(half_edge));
        inner.for_each(|half_edge| leaving[own.ends(half_edge)[0]].push(half_edge));
        let (mut done, mut next) = (vec![false; own.uv.len()], 0);
        while let Some(&vertex) = reached.get(next) {
            (done[vertex], next) = (true, next + 1);
            for &half_edge in leaving[vertex].iter().filter(|&&half_edge| !done[own.ends(half_edge)[1]]) {
                let end = own.ends(half_edge)[1];
                let is_first = traversal.holders[end] == TriangleId::NONE;
                traversal.half_edges.push((half_edge, is_first));
                if is_first {
                    traversal.holders[end] = TriangleId(0);
                    reached.push(end);
                }
            }
        }
        (reached.len() == own.uv.len()).then_some(traversal)
    }

    /// Follows the `k`th half-edge, and returns the face of `other` in which it starts.
    #[inline]
    pub fn follow(
        &mut self,
        k: usize,
        own: &Layout,
        other: &Layout,
        cross: impl FnMut(HalfEdge),
    ) -> Option<TriangleId> {
        let (half_edge, is_first) = self.half_edges[k];
        let ([from, to], segment) = (own.ends(half_edge), own.segment(half_edge));
        // A layout may overlap itself where its boundary was free.
        let turns = if self.shared[from] == VertexId::NONE { 0 } else { own.turns_before(half_edge) };
        let first = other.first_face(self.holders[from], segment, turns)?;
        let last = other.walk(first, segment, cross)?;
        if is_first {
            self.holders[to] = last;
        }
        Some(first)
    }
}
