//! Surfaces of several topologies, each on a grid of any size.

use std::f64::consts::{PI, TAU};

use frechetd::{Points, Shape, Surface};

#[derive(Clone)]
pub struct Mesh {
    pub vertices: Vec<Vec<f64>>,
    pub triangles: Vec<[u32; 3]>,
}

impl Mesh {
    /// A grid on the unit square. `glue` names the grid point that another one is, and `place` puts it in space.
    fn glued([n, m]: [u32; 2], glue: impl Fn(u32, u32) -> (u32, u32), place: impl Fn(f64, f64) -> Vec<f64>) -> Self {
        let (mut numbers, mut vertices, mut triangles) = (std::collections::HashMap::new(), Vec::new(), Vec::new());
        for (i, j) in (0..n).flat_map(|i| (0..m).map(move |j| (i, j))) {
            let [p, q, r, s] = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)].map(|(i, j)| {
                *numbers.entry(glue(i, j)).or_insert_with_key(|&(i, j)| {
                    vertices.push(place(f64::from(i) / f64::from(n), f64::from(j) / f64::from(m)));
                    vertices.len() as u32 - 1
                })
            });
            triangles.extend([[p, q, r], [p, r, s]].into_iter().filter(|[p, q, r]| p != q && q != r && r != p));
        }
        Self { vertices, triangles }
    }

    pub fn parametric(size: [u32; 2], place: impl Fn(f64, f64) -> Vec<f64>) -> Self {
        Self::glued(size, |i, j| (i, j), place)
    }

    pub fn square(size: [u32; 2]) -> Self {
        Self::parametric(size, |u, v| vec![4.0 * u, 4.0 * v, 0.0])
    }

    pub fn tube(size: [u32; 2]) -> Self {
        Self::glued(size, |i, j| (i % size[0], j), |u, v| vec![(TAU * u).cos(), (TAU * u).sin(), 3.0 * v])
    }

    pub fn sphere(size: [u32; 2]) -> Self {
        let glue = |i, j| (if j % size[1] == 0 { 0 } else { i % size[0] }, j);
        let place =
            |u: f64, v: f64| vec![(TAU * u).cos() * (PI * v).sin(), (TAU * u).sin() * (PI * v).sin(), -(PI * v).cos()];
        Self::glued(size, glue, place)
    }

    pub fn torus(size: [u32; 2]) -> Self {
        Self::glued(
            size,
            |i, j| (i % size[0], j % size[1]),
            |u, v| round_the_axis(u, 0.7 * (TAU * v).cos(), 0.7 * (TAU * v).sin()),
        )
    }

    pub fn moebius(size: [u32; 2]) -> Self {
        let glue = |i, j| if i == size[0] { (0, size[1] - j) } else { (i, j) };
        Self::glued(size, glue, |u, v| round_the_axis(u, (v - 0.5) * (PI * u).cos(), (v - 0.5) * (PI * u).sin()))
    }

    pub fn map(&self, place: impl FnMut(&Vec<f64>) -> Vec<f64>) -> Self {
        Self { vertices: self.vertices.iter().map(place).collect(), triangles: self.triangles.clone() }
    }

    pub fn shifted(&self, shift: [f64; 3]) -> Self {
        self.map(|point| point.iter().zip(shift).map(|(x, step)| x + step).collect())
    }

    pub fn reversed(&self) -> Self {
        Self { triangles: self.triangles.iter().map(|&[p, q, r]| [p, r, q]).collect(), ..self.clone() }
    }

    pub fn joined(parts: &[Self]) -> Self {
        let mut whole = Self { vertices: Vec::new(), triangles: Vec::new() };
        for part in parts {
            whole
                .triangles
                .extend(part.triangles.iter().map(|corners| corners.map(|v| v + whole.vertices.len() as u32)));
            whole.vertices.extend_from_slice(&part.vertices);
        }
        whole
    }

    pub fn shape(&self) -> Shape {
        Surface::new(Points::from_rows(&self.vertices).unwrap(), self.triangles.clone()).unwrap().into()
    }
}

fn round_the_axis(turns: f64, outward: f64, upward: f64) -> Vec<f64> {
    vec![(2.0 + outward) * (TAU * turns).cos(), (2.0 + outward) * (TAU * turns).sin(), upward]
}
