//! A triangle mesh that can be split, collapsed and flipped.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Home;
use crate::distance::frechet::loops::loops_of;
use crate::mesh::{Adjacency, UnionFind, next_side};

/// No vertex, face or side.
pub const NONE: u32 = u32::MAX;

/// Three vertices, and the face's home on each of `SIDES` surfaces.
#[derive(Clone, Copy, Debug)]
pub struct Face<const SIDES: usize> {
    pub corners: [u32; 3],
    pub homes: [Home; SIDES],
}

impl<const SIDES: usize> Face<SIDES> {
    pub fn reversed(self) -> Self {
        let [p, q, r] = self.corners;
        Self { corners: [p, r, q], homes: self.homes.map(|home| Home { mirrored: !home.mirrored, ..home }) }
    }

    pub fn with(self, old: u32, new: u32) -> Self {
        Self { corners: self.corners.map(|corner| if corner == old { new } else { corner }), ..self }
    }

    /// The two corners that follow `vertex`.
    pub fn after(&self, vertex: u32) -> [u32; 2] {
        let k = self.corners.iter().position(|&corner| corner == vertex).expect("the vertex is a corner");
        [self.corners[(k + 1) % 3], self.corners[(k + 2) % 3]]
    }

    pub fn edges(&self) -> [[u32; 2]; 3] {
        [0, 1, 2].map(|k| [self.corners[k], self.corners[(k + 1) % 3]])
    }
}

/// Faces with the list of faces at each vertex. A vertex without faces is dead; numbers of dead faces are used again.
#[derive(Clone, Debug)]
pub struct Net<V, const SIDES: usize> {
    pub vertices: Vec<V>,
    faces: Vec<Option<Face<SIDES>>>,
    stars: Vec<SmallVec<[u32; 8]>>,
    vacant: Vec<u32>,
}

impl<V, const SIDES: usize> Default for Net<V, SIDES> {
    fn default() -> Self {
        Self { vertices: Vec::new(), faces: Vec::new(), stars: Vec::new(), vacant: Vec::new() }
    }
}

impl<V, const SIDES: usize> std::ops::Index<u32> for Net<V, SIDES> {
    type Output = V;

    fn index(&self, vertex: u32) -> &V {
        &self.vertices[vertex as usize]
    }
}

impl<V, const SIDES: usize> std::ops::IndexMut<u32> for Net<V, SIDES> {
    fn index_mut(&mut self, vertex: u32) -> &mut V {
        &mut self.vertices[vertex as usize]
    }
}

impl<V: Clone, const SIDES: usize> Net<V, SIDES> {
    pub fn new(vertices: Vec<V>, faces: impl IntoIterator<Item = Face<SIDES>>) -> Self {
        let mut net = Self { stars: vec![SmallVec::new(); vertices.len()], vertices, ..Self::default() };
        faces.into_iter().for_each(|face| net.add_face(face));
        net
    }

    pub fn add_vertex(&mut self, vertex: V) -> u32 {
        self.vertices.push(vertex);
        self.stars.push(SmallVec::new());
        self.vertices.len() as u32 - 1
    }

    pub fn add_face(&mut self, face: Face<SIDES>) {
        let number = self.vacant.pop().unwrap_or_else(|| {
            self.faces.push(None);
            self.faces.len() as u32 - 1
        });
        self.faces[number as usize] = Some(face);
        face.corners.iter().for_each(|&corner| self.stars[corner as usize].push(number));
    }

    pub fn remove_face(&mut self, number: u32) -> Face<SIDES> {
        let face = self.faces[number as usize].take().expect("the face is alive");
        face.corners.iter().for_each(|&corner| self.stars[corner as usize].retain(|other| *other != number));
        self.vacant.push(number);
        face
    }

    pub fn face(&self, number: u32) -> &Face<SIDES> {
        self.faces[number as usize].as_ref().expect("the face is alive")
    }

    pub fn faces(&self) -> impl Iterator<Item = &Face<SIDES>> + Clone {
        self.faces.iter().flatten()
    }

    pub fn face_count(&self) -> usize {
        self.faces.len() - self.vacant.len()
    }

    pub fn star(&self, vertex: u32) -> &[u32] {
        &self.stars[vertex as usize]
    }

    /// The vertices that have faces.
    pub fn alive(&self) -> impl Iterator<Item = u32> + Clone + '_ {
        (0..self.vertices.len() as u32).filter(|&vertex| !self.star(vertex).is_empty())
    }

    pub fn neighbours(&self, vertex: u32) -> SmallVec<[u32; 16]> {
        let mut all: SmallVec<_> = self.star(vertex).iter().flat_map(|&face| self.face(face).after(vertex)).collect();
        all.sort_unstable();
        all.dedup();
        all
    }

    pub fn is_on_rim(&self, vertex: u32) -> bool {
        self.neighbours(vertex).len() > self.star(vertex).len()
    }

    pub fn faces_on(&self, [p, q]: [u32; 2]) -> SmallVec<[u32; 2]> {
        let (p, q) = if self.star(p).len() <= self.star(q).len() { (p, q) } else { (q, p) };
        self.star(p).iter().copied().filter(|&face| self.face(face).corners.contains(&q)).collect()
    }

    /// The edges that have two faces, each once. The faces must agree on the orientation.
    pub fn inner_edges(&self) -> Vec<[u32; 2]> {
        let edges = self.faces().flat_map(Face::edges);
        edges.filter(|&[p, q]| p < q && self.faces_on([p, q]).len() == 2).collect()
    }

    /// Each vertex's successor on the boundary, or `NONE`. The faces must agree on the orientation.
    pub fn rim_successors(&self) -> Vec<u32> {
        let mut next = vec![NONE; self.vertices.len()];
        let rim = self.faces().flat_map(Face::edges).filter(|&edge| self.faces_on(edge).len() == 1);
        rim.for_each(|[from, to]| next[from as usize] = to);
        next
    }

    /// The boundary loops, with the faces on their left.
    pub fn rims(&self) -> Vec<Vec<u32>> {
        let triangles: Vec<[u32; 3]> = self.faces().map(|face| face.corners).collect();
        let loops = loops_of(&triangles, &Adjacency::new(self.vertices.len(), &triangles));
        loops.into_iter().map(|rim| rim.vertices).collect()
    }

    /// Vertices less edges plus faces, given the number of boundary edges.
    pub fn euler(&self, rim_edges: usize) -> i64 {
        self.alive().count() as i64 - (self.face_count() + rim_edges) as i64 / 2
    }

    pub fn split(&mut self, [p, q]: [u32; 2], middle: V) -> u32 {
        let middle = self.add_vertex(middle);
        for number in self.faces_on([p, q]) {
            let face = self.remove_face(number);
            self.add_face(face.with(p, middle));
            self.add_face(face.with(q, middle));
        }
        middle
    }

    /// Removes `vertex` by merging it into the allowed neighbour that leaves the thickest faces, if they are thick
    /// enough: no thinner than `ample`, or than half of what they replace. Says whether it did.
    pub fn dissolve(
        &mut self,
        vertex: u32,
        allowed: impl Fn(&V, &V) -> bool,
        thickness: impl Fn(&Self, &Face<SIDES>) -> f64,
        ample: f64,
    ) -> bool {
        let faces = || self.star(vertex).iter().map(|&number| self.face(number));
        let mut best = (0.0, NONE);
        for into in self.neighbours(vertex).into_iter().filter(|&into| allowed(&self[vertex], &self[into])) {
            let mut after = faces().filter(|face| !face.corners.contains(&into)).map(|face| face.with(vertex, into));
            let thinnest = after.try_fold(1.0f64, |least, face| {
                let thickness = thickness(self, &face);
                (thickness > best.0).then(|| least.min(thickness))
            });
            best = thinnest.map_or(best, |thinnest| (thinnest, into));
        }
        let (thinnest, into) = best;
        if into == NONE || (thinnest < ample && faces().all(|face| thickness(self, face) > 2.0 * thinnest)) {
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

    /// Flips an edge inside one home if `better` prefers the new faces to the old. Says whether it did.
    pub fn flip(
        &mut self,
        [p, q]: [u32; 2],
        better: impl Fn(&Self, [&Face<SIDES>; 2], [&Face<SIDES>; 2]) -> bool,
    ) -> bool {
        let [one, other] = self.faces_on([p, q])[..] else { return false };
        let old = [self.face(one), self.face(other)];
        let [r, s] = old.map(|face| face.corners.into_iter().find(|&corner| corner != p && corner != q).unwrap_or(p));
        let new = [old[0].with(p, s), old[1].with(q, r)];
        let same_home = (0..SIDES).all(|side| old[0].homes[side].triangle == old[1].homes[side].triangle);
        if !same_home || !better(self, [&new[0], &new[1]], old) {
            return false;
        }
        self.remove_face(one);
        self.remove_face(other);
        new.into_iter().for_each(|face| self.add_face(face));
        true
    }

    /// The same net without dead vertices and faces; the others keep their order.
    pub fn compacted(&self) -> Self {
        let mut number = vec![NONE; self.vertices.len()];
        self.alive().zip(0..).for_each(|(old, new)| number[old as usize] = new);
        let faces = self.faces().map(|face| Face { corners: face.corners.map(|old| number[old as usize]), ..*face });
        Self::new(self.alive().map(|vertex| self[vertex].clone()).collect(), faces)
    }

    pub fn memory(&self) -> usize {
        let vertex = size_of::<V>() + size_of::<SmallVec<[u32; 8]>>();
        self.vertices.capacity() * vertex + self.faces.capacity() * size_of::<Option<Face<SIDES>>>()
    }
}

/// Makes a surface of its own from connected faces: they are turned to agree with the first, and come apart along
/// seams and at pinches. Returns them with each new vertex's old number, or `None` if they cannot be oriented.
pub fn cut_out<const SIDES: usize>(
    mut faces: Vec<Face<SIDES>>,
    is_seam: impl Fn([u32; 2]) -> bool,
) -> Option<(Vec<Face<SIDES>>, Vec<u32>)> {
    let mut local = FxHashMap::default();
    let mut renumber = |old: u32| {
        let fresh = local.len() as u32;
        *local.entry(old).or_insert(fresh)
    };
    let triangles: Vec<[u32; 3]> = faces.iter().map(|face| face.corners.map(&mut renumber)).collect();
    let (adjacency, corners) = (Adjacency::new(local.len(), &triangles), triangles.as_flattened());
    let (mut turned, mut wedges) = (vec![None; faces.len()], UnionFind::new(corners.len()));
    turned[0] = Some(false);
    let mut open = vec![0u32];
    while let Some(face) = open.pop() {
        for (side, edge) in (3 * face..).zip(faces[face as usize].edges()) {
            let other = adjacency.across(side);
            if other == side || is_seam(edge) {
                continue;
            }
            let agree = corners[side as usize] != corners[other as usize];
            wedges.union(side, if agree { next_side(other) } else { other });
            wedges.union(next_side(side), if agree { other } else { next_side(other) });
            let wanted = turned[face as usize].map(|turned| turned == agree);
            match std::mem::replace(&mut turned[other as usize / 3], wanted) {
                None => open.push(other / 3),
                earlier if earlier != wanted => return None,
                Some(_) => {}
            }
        }
    }
    let (mut origins, mut number) = (Vec::new(), vec![NONE; corners.len()]);
    for (index, face) in faces.iter_mut().enumerate() {
        for (k, corner) in face.corners.iter_mut().enumerate() {
            let number = &mut number[wedges.find((3 * index + k) as u32) as usize];
            if *number == NONE {
                *number = origins.len() as u32;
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
