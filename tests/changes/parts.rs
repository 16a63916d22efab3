//! Solids made of blocks, and rigid motions.

use std::collections::HashMap;

use frechetd::{Curve, Points, Shape, Surface};
use nalgebra::{Isometry3, Point3, Vector3};

/// Blocks, each added or taken away in turn.
#[derive(Clone)]
pub struct Part(Vec<([f64; 3], [f64; 3], bool)>);

impl Part {
    pub fn block(min: [f64; 3], max: [f64; 3]) -> Self {
        Self(vec![(min, max, true)])
    }

    pub fn with(&self, min: [f64; 3], max: [f64; 3]) -> Self {
        Self([&self.0[..], &[(min, max, true)]].concat())
    }

    pub fn without(&self, min: [f64; 3], max: [f64; 3]) -> Self {
        Self([&self.0[..], &[(min, max, false)]].concat())
    }

    /// Every face is cut by the planes of all blocks, so an edit also changes how the rest is tessellated.
    pub fn shape(&self) -> Shape {
        let cuts = [0, 1, 2].map(|k| {
            let mut cuts = Vec::from_iter(self.0.iter().flat_map(|(min, max, _)| [min[k], max[k]]).chain([-1e3, 1e3]));
            cuts.sort_by(f64::total_cmp);
            cuts.dedup();
            cuts
        });
        let is_solid = |cell: [usize; 3]| {
            let centre = [0, 1, 2].map(|k| (cuts[k][cell[k]] + cuts[k][cell[k] + 1]) / 2.0);
            let holder = self.0.iter().rfind(|(min, max, _)| (0..3).all(|k| min[k] < centre[k] && centre[k] < max[k]));
            holder.is_some_and(|block| block.2)
        };
        let (mut numbers, mut rows, mut triangles) = (HashMap::new(), Vec::new(), Vec::new());
        let [nx, ny, nz] = [0, 1, 2].map(|k| cuts[k].len() - 1);
        for (cell, axis) in (0..3 * nx * ny * nz).map(|k| ([k / 3 % nx, k / 3 / nx % ny, k / 3 / nx / ny], k % 3)) {
            let step = |cell: [usize; 3], k: usize| [0, 1, 2].map(|i| cell[i] + usize::from(i == (axis + k) % 3));
            let next = step(cell, 0);
            if next[axis] < cuts[axis].len() - 1 && is_solid(cell) != is_solid(next) {
                let [p, q, r, s] = [next, step(next, 1), step(step(next, 1), 2), step(next, 2)].map(|corner| {
                    *numbers.entry(corner).or_insert_with(|| {
                        rows.push([0, 1, 2].map(|k| cuts[k][corner[k]]));
                        rows.len() as u32 - 1
                    })
                });
                triangles.extend(if is_solid(cell) { [[p, q, r], [p, r, s]] } else { [[p, r, q], [p, s, r]] });
            }
        }
        Surface::new(Points::from_rows(&rows).unwrap(), triangles).unwrap().into()
    }
}

/// A plate with an upright, a boss and a hole. No turn takes it to itself, and neither does a mirror.
pub fn bracket() -> Part {
    let plate = Part::block([0.0; 3], [60.0, 40.0, 6.0]).with([0.0, 0.0, 6.0], [5.0, 28.0, 25.0]);
    plate.with([20.0, 8.0, 6.0], [26.0, 14.0, 12.0]).without([44.0, 26.0, 0.0], [47.0, 29.0, 6.0])
}

pub fn any_motion(random: &mut fastrand::Rng) -> Isometry3<f64> {
    let mut vector = |size: f64| Vector3::from_fn(|_, _| size * (2.0 * random.f64() - 1.0));
    Isometry3::new(vector(200.0), vector(2.0))
}

pub fn mapped(shape: &Shape, mut map: impl FnMut(Point3<f64>) -> Point3<f64>) -> Shape {
    let rows = Vec::from_iter(shape.points().iter().map(|point| <[f64; 3]>::from(map(Point3::from_slice(point)))));
    let points = Points::from_rows(&rows).unwrap();
    match shape.as_surface() {
        Some(surface) => Surface::new(points, surface.triangles().to_vec()).unwrap().into(),
        None => Curve::new(points, false).unwrap().into(),
    }
}

/// Rounded to single precision, as an STL file has it.
pub fn moved(shape: &Shape, motion: &Isometry3<f64>) -> Shape {
    mapped(shape, |point| (motion * point).map(|x| f64::from(x as f32)))
}

/// Several surfaces as the parts of one.
pub fn together(shapes: &[Shape]) -> Shape {
    let (mut coordinates, mut triangles) = (Vec::new(), Vec::new());
    for surface in shapes.iter().map(|shape| shape.as_surface().unwrap()) {
        let first = coordinates.len() as u32 / 3;
        triangles.extend(surface.triangles().iter().map(|triangle| triangle.map(|vertex| first + vertex)));
        coordinates.extend_from_slice(surface.points().coordinates());
    }
    Surface::new(Points::new(3, coordinates).unwrap(), triangles).unwrap().into()
}

/// A closed cylinder about z.
pub fn cylinder(radius: f64, height: f64, facets: u32) -> Shape {
    let ring = |k: u32| {
        let (sin, cos) = (std::f64::consts::TAU * f64::from(k / 2) / f64::from(facets)).sin_cos();
        [radius * cos, radius * sin, height * f64::from(k % 2)]
    };
    let rows = Vec::from_iter((0..2 * facets).map(ring).chain([[0.0; 3], [0.0, 0.0, height]]));
    let triangles = (0..facets).flat_map(|k| {
        let (p, q, centre) = (2 * k, 2 * ((k + 1) % facets), 2 * facets);
        [[p, q, q + 1], [p, q + 1, p + 1], [centre, q, p], [centre + 1, p + 1, q + 1]]
    });
    Surface::new(Points::from_rows(&rows).unwrap(), triangles.collect()).unwrap().into()
}
