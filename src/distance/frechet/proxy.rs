//! A *proxy* is a copy of a submesh in three dimensions, with normals. It can be moved and smoothed to guess at a
//! correspondence, and no bound depends on it.

use nalgebra::Vector3;

use super::map::{Position, Submesh};
use crate::mesh::{Adjacency, HalfEdge, TriangleId, VertexId};

pub type Xyz = Vector3<f64>;

/// Vertices and faces are numbered as in the submesh.
pub struct Proxy {
    pub points: Vec<Xyz>,
    pub faces: Vec<[VertexId; 3]>,
    pub adjacency: Adjacency,
    /// At the vertices, weighted by angle.
    pub normals: Vec<Xyz>,
    /// If not, a normal and its opposite mean the same.
    pub oriented: bool,
}

impl Proxy {
    pub fn new(submesh: &Submesh, points: Vec<Xyz>, oriented: bool) -> Self {
        let faces: Vec<[VertexId; 3]> = submesh.faces().map(|face| face.corners).collect();
        let adjacency = Adjacency::new(points.len(), &faces);
        let mut proxy = Self { points: Vec::new(), faces, adjacency, normals: Vec::new(), oriented };
        proxy.move_to(points);
        proxy
    }

    pub fn move_to(&mut self, points: Vec<Xyz>) {
        self.points = points;
        let mut normals = vec![Xyz::zeros(); self.points.len()];
        for face in TriangleId::range(self.faces.len()) {
            let (corners, normal) = (self.triangle(face), self.face_normal(face));
            for (k, &vertex) in self.faces[face].iter().enumerate() {
                let angle = (corners[(k + 1) % 3] - corners[k]).angle(&(corners[(k + 2) % 3] - corners[k]));
                let sum = &mut normals[vertex];
                *sum += angle * self.aligned(normal, sum);
            }
        }
        self.normals = normals.into_iter().map(unit).collect();
    }

    /// The normal, turned toward `like` if its sign means nothing.
    pub fn aligned(&self, normal: Xyz, like: &Xyz) -> Xyz {
        if !self.oriented && normal.dot(like) < 0.0 { -normal } else { normal }
    }

    pub fn triangle(&self, face: TriangleId) -> [Xyz; 3] {
        self.faces[face].map(|vertex| self.points[vertex])
    }

    pub fn face_normal(&self, face: TriangleId) -> Xyz {
        let [p, q, r] = self.triangle(face);
        unit((q - p).cross(&(r - p)))
    }

    pub fn centre(&self, face: TriangleId) -> Xyz {
        self.point(face, [1.0 / 3.0; 3])
    }

    pub fn area(&self, face: TriangleId) -> f64 {
        let [p, q, r] = self.triangle(face);
        (q - p).cross(&(r - p)).norm() / 2.0
    }

    pub fn point(&self, face: TriangleId, weights: [f64; 3]) -> Xyz {
        let [p, q, r] = self.triangle(face);
        p + (q - p) * weights[1] + (r - p) * weights[2]
    }

    pub fn ends(&self, half_edge: HalfEdge) -> [VertexId; 2] {
        [half_edge, half_edge.next()].map(|corner| self.faces.as_flattened()[corner])
    }

    pub fn half_edges(&self) -> impl ExactSizeIterator<Item = HalfEdge> + use<> {
        self.adjacency.half_edges()
    }

    pub fn length(&self, half_edge: HalfEdge) -> f64 {
        let [p, q] = self.ends(half_edge).map(|vertex| self.points[vertex]);
        (q - p).norm()
    }

    pub fn longest_edge(&self, face: TriangleId) -> f64 {
        face.half_edges().into_iter().map(|half_edge| self.length(half_edge)).fold(0.0, f64::max)
    }

    pub fn mean_edge(&self) -> f64 {
        self.half_edges().map(|half_edge| self.length(half_edge)).sum::<f64>() / self.half_edges().len() as f64
    }

    /// The values at the vertices, each averaged with its neighbours' `rounds` times. Boundary vertices average along
    /// the boundary.
    pub fn smoothed(&self, mut values: Vec<Xyz>, rounds: usize) -> Vec<Xyz> {
        let is_boundary = |half_edge: &HalfEdge| self.adjacency.is_boundary(*half_edge);
        let mut on_boundary = vec![false; values.len()];
        self.half_edges()
            .filter(is_boundary)
            .flat_map(|half_edge| self.ends(half_edge))
            .for_each(|vertex| on_boundary[vertex] = true);
        for _ in 0..rounds {
            let mut sums = vec![(Xyz::zeros(), 0.0); values.len()];
            for half_edge in self.half_edges() {
                let [p, q] = self.ends(half_edge);
                for (to, from) in
                    [(p, q), (q, p)].into_iter().filter(|&(to, _)| !on_boundary[to] || is_boundary(&half_edge))
                {
                    sums[to] = (sums[to].0 + values[from], sums[to].1 + 1.0);
                }
            }
            values.iter_mut().zip(sums).for_each(|(value, (sum, count))| *value = (*value + sum / count) / 2.0);
        }
        values
    }
}

/// The direction of a vector, or zero.
pub fn unit(vector: Xyz) -> Xyz {
    vector.try_normalize(1e-150).unwrap_or_default()
}

/// Both sets of points in three dimensions: padded, or projected on the three directions in which they reach farthest.
pub fn in_three_dimensions(sets: [Vec<Position>; 2]) -> [Vec<Xyz>; 2] {
    let origin = sets[0][0].clone();
    if origin.len() <= 3 {
        return sets.map(|set| set.iter().map(|p| Xyz::from_fn(|k, _| p.get(k).copied().unwrap_or(0.0))).collect());
    }
    let dot = |p: &[f64], q: &[f64]| p.iter().zip(q).map(|(x, y)| x * y).sum::<f64>();
    let mut rests: Vec<Position> =
        sets.iter().flatten().map(|point| point.iter().zip(&origin).map(|(x, o)| x - o).collect()).collect();
    let mut all = vec![Xyz::zeros(); rests.len()];
    for k in 0..3 {
        // The first set alone chooses, so that a shift between the two does not use up a direction.
        let furthest = rests[..sets[0].len()].iter().max_by(|p, q| dot(p, p).total_cmp(&dot(q, q)));
        let axis = furthest.cloned().unwrap_or_default();
        let length = dot(&axis, &axis).sqrt();
        for (rest, point) in rests.iter_mut().zip(&mut all).filter(|_| length > 1e-12) {
            point[k] = dot(rest, &axis) / length;
            rest.iter_mut().zip(&axis).for_each(|(x, along)| *x -= point[k] * along / length);
        }
    }
    let second = all.split_off(sets[0].len());
    [all, second]
}
