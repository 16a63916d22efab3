//! A sheet in three dimensions, with normals: all that the guess of a correspondence looks at.

use nalgebra::Vector3;

use crate::distance::frechet::map::{Position, Sheet};
use crate::mesh::{Adjacency, next_side};

pub type Xyz = Vector3<f64>;

/// Vertices and faces are numbered as in the sheet.
pub struct Model {
    pub points: Vec<Xyz>,
    pub faces: Vec<[u32; 3]>,
    pub adjacency: Adjacency,
    /// At the vertices, weighted by angle.
    pub normals: Vec<Xyz>,
    /// If not, a normal and its opposite mean the same.
    pub oriented: bool,
}

impl Model {
    pub fn new(sheet: &Sheet, points: Vec<Xyz>, oriented: bool) -> Self {
        let faces: Vec<[u32; 3]> = sheet.faces().map(|face| face.corners).collect();
        let adjacency = Adjacency::new(points.len(), &faces);
        let mut model = Self { points: Vec::new(), faces, adjacency, normals: Vec::new(), oriented };
        model.move_to(points);
        model
    }

    pub fn move_to(&mut self, points: Vec<Xyz>) {
        self.points = points;
        let mut normals = vec![Xyz::zeros(); self.points.len()];
        for face in 0..self.faces.len() as u32 {
            let (corners, normal) = (self.triangle(face), self.face_normal(face));
            for (k, &vertex) in self.faces[face as usize].iter().enumerate() {
                let angle = (corners[(k + 1) % 3] - corners[k]).angle(&(corners[(k + 2) % 3] - corners[k]));
                let sum = &mut normals[vertex as usize];
                *sum += angle * self.aligned(normal, sum);
            }
        }
        self.normals = normals.into_iter().map(unit).collect();
    }

    /// The normal, turned toward `like` if its sign means nothing.
    pub fn aligned(&self, normal: Xyz, like: &Xyz) -> Xyz {
        if !self.oriented && normal.dot(like) < 0.0 { -normal } else { normal }
    }

    pub fn triangle(&self, face: u32) -> [Xyz; 3] {
        self.faces[face as usize].map(|vertex| self.points[vertex as usize])
    }

    pub fn face_normal(&self, face: u32) -> Xyz {
        let [p, q, r] = self.triangle(face);
        unit((q - p).cross(&(r - p)))
    }

    pub fn centre(&self, face: u32) -> Xyz {
        self.point(face, [1.0 / 3.0; 3])
    }

    pub fn area(&self, face: u32) -> f64 {
        let [p, q, r] = self.triangle(face);
        (q - p).cross(&(r - p)).norm() / 2.0
    }

    pub fn point(&self, face: u32, shares: [f64; 3]) -> Xyz {
        let [p, q, r] = self.triangle(face);
        p + (q - p) * shares[1] + (r - p) * shares[2]
    }

    pub fn ends(&self, side: u32) -> [u32; 2] {
        [side, next_side(side)].map(|corner| self.faces.as_flattened()[corner as usize])
    }

    pub fn sides(&self) -> std::ops::Range<u32> {
        0..3 * self.faces.len() as u32
    }

    pub fn length(&self, side: u32) -> f64 {
        let [p, q] = self.ends(side).map(|vertex| self.points[vertex as usize]);
        (q - p).norm()
    }

    pub fn longest_side(&self, face: u32) -> f64 {
        (3 * face..3 * face + 3).map(|side| self.length(side)).fold(0.0, f64::max)
    }

    pub fn mean_edge(&self) -> f64 {
        self.sides().map(|side| self.length(side)).sum::<f64>() / self.sides().len() as f64
    }

    /// The values at the vertices, each averaged with its neighbours' `rounds` times. Rim vertices average along the rim.
    pub fn smoothed(&self, mut values: Vec<Xyz>, rounds: usize) -> Vec<Xyz> {
        let is_rim = |side: &u32| self.adjacency.across(*side) == *side;
        let mut on_rim = vec![false; values.len()];
        self.sides().filter(is_rim).flat_map(|side| self.ends(side)).for_each(|vertex| on_rim[vertex as usize] = true);
        for _ in 0..rounds {
            let mut sums = vec![(Xyz::zeros(), 0.0); values.len()];
            for side in self.sides() {
                let [p, q] = self.ends(side).map(|vertex| vertex as usize);
                for (to, from) in [(p, q), (q, p)].into_iter().filter(|&(to, _)| !on_rim[to] || is_rim(&side)) {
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

/// Both sets of points in three dimensions: padded, or projected on the three directions in which they reach furthest.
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
