//! Meshes for tests and benchmarks.
#![allow(dead_code)]

use frechetd::{Points, Shape, Surface};

#[derive(Clone, Debug)]
pub struct Mesh {
    pub vertices: Vec<Vec<f64>>,
    pub triangles: Vec<[u32; 3]>,
}

impl Mesh {
    /// `columns` by `rows` squares of two triangles each, placed by a function of two numbers from 0 to 1.
    pub fn grid(columns: u32, rows: u32, mut place: impl FnMut(f64, f64) -> Vec<f64>) -> Self {
        let nodes = (0..=columns).flat_map(|i| (0..=rows).map(move |j| (i, j)));
        let vertices = nodes.map(|(i, j)| place(f64::from(i) / f64::from(columns), f64::from(j) / f64::from(rows)));
        let corners = (0..columns).flat_map(|i| (0..rows).map(move |j| i * (rows + 1) + j));
        let triangles = corners.flat_map(|k| [[k, k + rows + 1, k + rows + 2], [k, k + rows + 2, k + 1]]);
        Self { vertices: vertices.collect(), triangles: triangles.collect() }
    }

    pub fn waves(size: u32) -> Self {
        Self::grid(size, size, |x, y| vec![x, y, 0.05 * (17.0 * x).sin() * (11.0 * y + 3.0 * x * x).cos()])
    }

    /// A tube of length 16 that is slit along the angle `seam`.
    pub fn tube(around: u32, along: u32, radius: f64, seam: f64) -> Self {
        Self::grid(around, along, |turn, z| {
            let angle = seam + turn * std::f64::consts::TAU;
            vec![radius * angle.cos(), radius * angle.sin(), 16.0 * z]
        })
    }

    /// An open polyline, in the form in which the solvers see curves.
    pub fn ribbon(vertices: Vec<Vec<f64>>) -> Self {
        let last = vertices.len() as u32 - 1;
        Self { vertices, triangles: (0..last.max(1)).map(|k| [k, last.min(k + 1), last.min(k + 1)]).collect() }
    }

    /// A strip, a polyline or a tangle of up to `size` triangles, with pinches, fins, parts and repeated vertices.
    pub fn random(
        random: &mut fastrand::Rng,
        size: u32,
        mut point: impl FnMut(&mut fastrand::Rng) -> Vec<f64>,
    ) -> Self {
        let count = random.u32(1..=size);
        let vertices: Vec<_> = (0..count + 2).map(|_| point(random)).collect();
        let triangles = match random.u8(0..5) {
            0 => return Self::ribbon(vertices),
            1 => (0..count).map(|_| [(); 3].map(|()| random.u32(0..count + 2))).collect(),
            _ => (0..count).map(|k| [k, k + 1, k + 2]).collect(),
        };
        Self { vertices, triangles }
    }

    pub fn map(&self, place: impl FnMut(&Vec<f64>) -> Vec<f64>) -> Self {
        Self { vertices: self.vertices.iter().map(place).collect(), triangles: self.triangles.clone() }
    }

    pub fn corners(&self, triangle: usize) -> [&[f64]; 3] {
        self.triangles[triangle].map(|vertex| &self.vertices[vertex as usize][..])
    }

    pub fn surface(&self) -> Surface {
        Surface::new(Points::from_rows(&self.vertices).unwrap(), self.triangles.clone()).unwrap()
    }

    pub fn shape(&self) -> Shape {
        self.surface().into()
    }

    /// The vertices that two triangles share.
    pub fn shared(&self, one: usize, other: usize) -> Vec<&[f64]> {
        let common = self.triangles[one].into_iter().filter(|vertex| self.triangles[other].contains(vertex));
        common.map(|vertex| &self.vertices[vertex as usize][..]).collect()
    }

    /// The triangles of each part.
    pub fn parts(&self) -> Vec<Vec<usize>> {
        components(self.triangles.len(), |one, other| !self.shared(one, other).is_empty())
    }
}

/// The components of a graph on the numbers below `count`.
pub fn components(count: usize, is_linked: impl Fn(usize, usize) -> bool) -> Vec<Vec<usize>> {
    let (mut left, mut all) = (Vec::from_iter(0..count), Vec::new());
    while let Some(seed) = left.pop() {
        let (mut members, mut next) = (vec![seed], 0);
        while let Some(&member) = members.get(next) {
            members.extend(left.extract_if(.., |&mut other| is_linked(member, other)));
            next += 1;
        }
        all.push(members);
    }
    all
}
