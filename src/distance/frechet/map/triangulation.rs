//! A triangle mesh whose edges can be split, collapsed and flipped.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Parent;
use crate::distance::frechet::loops::loops_of;
use crate::mesh::{Adjacency, TriangleId, UnionFind, VertexId};

/// Three vertices, and the face's parent triangle on each of `SURFACES` surfaces.
#[derive(Clone, Copy, Debug)]
pub struct Face<const SURFACES: usize> {
    pub corners: [VertexId; 3],
    pub parents: [Parent; SURFACES],
}

impl<const SURFACES: usize> Face<SURFACES> {
    pub fn reversed(self) -> Self {
        let [p, q, r] = self.corners;
        Self { corners: [p, r, q], parents: self.parents.map(|parent| Parent { mirrored: !parent.mirrored, ..parent }) }
    }

    pub fn with(self, old: VertexId, new: VertexId) -> Self {
        Self { corners: self.corners.map(|corner| if corner == old { new } else { corner }), ..self }
    }

    /// The two corners that follow `vertex`.
    pub fn after(&self, vertex: VertexId) -> [VertexId; 2] {
        let k = self.corners.iter().position(|&corner| corner == vertex).expect("the vertex is a corner");
        [self.corners[(k + 1) % 3], self.corners[(k + 2) % 3]]
    }

    pub fn edges(&self) -> [[VertexId; 2]; 3] {
        [0, 1, 2].map(|k| [self.corners[k], self.corners[(k + 1) % 3]])
    }
}

/// Faces with the list of faces at each vertex. A vertex without faces is dead; numbers of dead faces are used again.
#[derive(Clone, Debug)]
pub struct Triangulation<V, const SURFACES: usize> {
    pub vertices: Vec<V>,
    faces: Vec<Option<Face<SURFACES>>>,
    stars: Vec<SmallVec<[TriangleId; 8]>>,
    vacant: Vec<TriangleId>,
}

impl<V, const SURFACES: usize> Default for Triangulation<V, SURFACES> {
    fn default() -> Self {
        Self { vertices: Vec::new(), faces: Vec::new(), stars: Vec::new(), vacant: Vec::new() }
    }
}

impl<V, const SURFACES: usize> std::ops::Index<VertexId> for Triangulation<V, SURFACES> {
    type Output = V;

    fn index(&self, vertex: VertexId) -> &V {
        &self.vertices[vertex]
    }
}

impl<V, const SURFACES: usize> std::ops::IndexMut<VertexId> for Triangulation<V, SURFACES> {
    fn index_mut(&mut self, vertex: VertexId) -> &mut V {
        &mut self.vertices[vertex]
    }
}

impl<V: Clone, const SURFACES: usize> Triangulation<V, SURFACES> {
    pub fn new(vertices: Vec<V>, faces: impl IntoIterator<Item = Face<SURFACES>>) -> Self {
        let mut triangulation = Self { stars: vec![SmallVec::new(); vertices.len()], vertices, ..Self::default() };
        faces.into_iter().for_each(|face| triangulation.add_face(face));
        triangulation
    }

    pub fn add_vertex(&mut self, vertex: V) -> VertexId {
        self.vertices.push(vertex);
        self.stars.push(SmallVec::new());
        VertexId(self.vertices.len() as u32 - 1)
    }

    pub fn add_face(&mut self, face: Face<SURFACES>) {
        let number = self.vacant.pop().unwrap_or_else(|| {
            self.faces.push(None);
            TriangleId(self.faces.len() as u32 - 1)
        });
        self.faces[number] = Some(face);
        face.corners.iter().for_each(|&corner| self.stars[corner].push(number));
    }

    pub fn remove_face(&mut self, number: TriangleId) -> Face<SURFACES> {
        let face = self.faces[number].take().expect("the face is alive");
        for corner in face.corners {
            let at = self.stars[corner].iter().rposition(|other| *other == number);
            self.stars[corner].swap_remove(at.expect("a face is in the stars of its corners"));
        }
        self.vacant.push(number);
        face
    }

    pub fn face(&self, number: TriangleId) -> &Face<SURFACES> {
        self.faces[number].as_ref().expect("the face is alive")
    }

    pub fn faces(&self) -> impl Iterator<Item = &Face<SURFACES>> + Clone {
        self.faces.iter().flatten()
    }

    pub fn face_count(&self) -> usize {
        self.faces.len() - self.vacant.len()
    }

    pub fn star(&self, vertex: VertexId) -> &[TriangleId] {
        &self.stars[vertex]
    }

    /// The vertices that have faces.
    pub fn alive(&self) -> impl Iterator<Item = VertexId> + Clone + '_ {
        VertexId::range(self.vertices.len()).filter(|&vertex| !self.star(vertex).is_empty())
    }

    pub fn neighbours(&self, vertex: VertexId) -> SmallVec<[VertexId; 16]> {
        let mut all = SmallVec::from_elem(vertex, 2 * self.star(vertex).len());
        for (ends, &face) in all.chunks_exact_mut(2).zip(self.star(vertex)) {
            ends.copy_from_slice(&self.face(face).after(vertex));
        }
        all.sort_unstable();
        all.dedup();
        all
    }

    pub fn is_on_boundary(&self, vertex: VertexId) -> bool {
        self.neighbours(vertex).len() > self.star(vertex).len()
    }

    pub fn faces_on(&self, [p, q]: [VertexId; 2]) -> SmallVec<[TriangleId; 2]> {
        let (p, q) = if self.star(p).len() <= self.star(q).len() { (p, q) } else { (q, p) };
        self.star(p).iter().copied().filter(|&face| self.face(face).corners.contains(&q)).collect()
    }

    /// The edges that have two faces, each once. The faces must agree on the orientation.
    pub fn inner_edges(&self) -> Vec<[VertexId; 2]> {
        let edges = self.faces().flat_map(Face::edges);
        edges.filter(|&[p, q]| p < q && self.faces_on([p, q]).len() == 2).collect()
    }

    /// Each vertex's successor on the boundary, or `VertexId::NONE`. The faces must agree on the orientation.
    pub fn boundary_successors(&self) -> Vec<VertexId> {
        let mut next = vec![VertexId::NONE; self.vertices.len()];
        let boundary = self.faces().flat_map(Face::edges).filter(|&edge| self.faces_on(edge).len() == 1);
        boundary.for_each(|[from, to]| next[from] = to);
        next
    }

    /// The boundary loops, with the faces on their left.
    pub fn boundaries(&self) -> Vec<Vec<VertexId>> {
        let triangles: Vec<[VertexId; 3]> = self.faces().map(|face| face.corners).collect();
        let loops = loops_of(&triangles, &Adjacency::new(self.vertices.len(), &triangles));
        loops.into_iter().map(|boundary| boundary.vertices).collect()
    }

    /// Vertices less edges plus faces, given the number of boundary edges.
    pub fn euler(&self, boundary_edges: usize) -> i64 {
        self.alive().count() as i64 - (self.face_count() + boundary_edges) as i64 / 2
    }

    pub fn split(&mut self, [p, q]: [VertexId; 2], middle: V) -> VertexId {
        let middle = self.add_vertex(middle);
        for number in self.faces_on([p, q]) {
            let face = self.remove_face(number);
            self.add_face(face.with(p, middle));
            self.add_face(face.with(q, middle));
        }
        middle
    }

    /// Collapses an edge to remove `vertex`, merging it into the allowed neighbour that leaves the thickest faces, if
    /// they are thick enough: no thinner than `ample`, or than half of what they replace. Says whether it did.
    pub fn collapse(
        &mut self,
        vertex: VertexId,
        allowed: impl Fn(&V, &V) -> bool,
        thickness: impl Fn(&Self, &Face<SURFACES>) -> f64,
        ample: f64,
    ) -> bool {
        let faces = || self.star(vertex).iter().map(|&number| self.face(number));
        let mut best = (0.0, VertexId::NONE);
        for into in self.neighbours(vertex).into_iter().filter(|&into| allowed(&self[vertex], &self[into])) {
            let mut after = faces().filter(|face| !face.corners.contains(&into)).map(|face| face.with(vertex, into));
            let thinnest = after.try_fold(1.0f64, |least, face| {
                let thickness = thickness(self, &face);
                (thickness > best.0).then(|| least.min(thickness))
            });
            best = thinnest.map_or(best, |thinnest| (thinnest, into));
        }
        let (thinnest, into) = best;
        if into == VertexId::NONE || (thinnest < ample && faces().all(|face| thickness(self, face) > 2.0 * thinnest)) {
            return false;
        }
        while let Some(&number) = self.star(vertex).last() {
            let face = self.remove_face(number);
            if !face.corners.contains(&into) {
                self.add_face(face.with(vertex, into));
            }
        }
        true
    }

    /// Flips an edge inside one parent triangle if `better` prefers the new faces to the old. Says whether it did.
    pub fn flip(
        &mut self,
        [p, q]: [VertexId; 2],
        better: impl Fn(&Self, [&Face<SURFACES>; 2], [&Face<SURFACES>; 2]) -> bool,
    ) -> bool {
        let [one, other] = self.faces_on([p, q])[..] else { return false };
        let old = [self.face(one), self.face(other)];
        let [r, s] = old.map(|face| face.corners.into_iter().find(|&corner| corner != p && corner != q).unwrap_or(p));
        let new = [old[0].with(p, s), old[1].with(q, r)];
        let same_parent = (0..SURFACES).all(|k| old[0].parents[k].triangle == old[1].parents[k].triangle);
        if !same_parent || !better(self, [&new[0], &new[1]], old) {
            return false;
        }
        self.remove_face(one);
        self.remove_face(other);
        new.into_iter().for_each(|face| self.add_face(face));
        true
    }

    /// The same triangulation without dead vertices and faces; the others keep their order.
    pub fn compacted(&self) -> Self {
        let mut number = vec![VertexId::NONE; self.vertices.len()];
        self.alive().zip((0..).map(VertexId)).for_each(|(old, new)| number[old] = new);
        let faces = self.faces().map(|face| Face { corners: face.corners.map(|old| number[old]), ..*face });
        Self::new(self.alive().map(|vertex| self[vertex].clone()).collect(), faces)
    }

    pub fn memory(&self) -> usize {
        let vertex = size_of::<V>() + size_of::<SmallVec<[TriangleId; 8]>>();
        self.vertices.capacity() * vertex + self.faces.capacity() * size_of::<Option<Face<SURFACES>>>()
    }
}

/// Makes a surface of its own from connected faces: they are turned to agree with the first, and come apart along
/// seams and at pinches. Returns them with each new vertex's old number, or `None` if they cannot be oriented.
pub fn cut_out<const SURFACES: usize>(
    mut faces: Vec<Face<SURFACES>>,
    is_seam: impl Fn([VertexId; 2]) -> bool,
) -> Option<(Vec<Face<SURFACES>>, Vec<VertexId>)> {
    let mut local = FxHashMap::default();
    let mut renumber = |old: VertexId| {
        let fresh = VertexId(local.len() as u32);
        *local.entry(old).or_insert(fresh)
    };
    let triangles: Vec<[VertexId; 3]> = faces.iter().map(|face| face.corners.map(&mut renumber)).collect();
    let (adjacency, corners) = (Adjacency::new(local.len(), &triangles), triangles.as_flattened());
    let (mut turned, mut wedges) = (vec![None; faces.len()], UnionFind::new(corners.len()));
    turned[0] = Some(false);
    let mut open = vec![TriangleId(0)];
    while let Some(face) = open.pop() {
        for (half_edge, edge) in face.half_edges().into_iter().zip(faces[face].edges()) {
            let other = adjacency.across(half_edge);
            if other == half_edge || is_seam(edge) {
                continue;
            }
            let agree = corners[half_edge] != corners[other];
            wedges.union(half_edge, if agree { other.next() } else { other });
            wedges.union(half_edge.next(), if agree { other } else { other.next() });
            let wanted = turned[face].map(|turned| turned == agree);
            match std::mem::replace(&mut turned[other.triangle()], wanted) {
                None => open.push(other.triangle()),
                earlier if earlier != wanted => return None,
                Some(_) => {}
            }
        }
    }
    let (mut origins, mut number) = (Vec::new(), vec![VertexId::NONE; corners.len()]);
    for (index, face) in faces.iter_mut().enumerate() {
        for (k, corner) in face.corners.iter_mut().enumerate() {
            let number = &mut number[wedges.find(TriangleId(index as u32).half_edge(k))];
            if *number == VertexId::NONE {
                *number = VertexId(origins.len() as u32);
                origins.push(*corner);
            }
            *corner = *number;
        }
        if turned[index]? {
            *face = face.reversed();
        }
    }
    Some((faces, origins))
}
