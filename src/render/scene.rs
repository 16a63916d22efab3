//! Both shapes and their changes, ready to draw.

use rayon::prelude::*;

use super::creases::creases;
use crate::diff::{ChangeKind, Changes, adds_material};
use crate::mesh::{Operand, Shape, TriangleId, VertexId};

/// Of a point cloud, at most about this many points are drawn.
const MOST_DOTS: usize = 300_000;

/// The first three coordinates, as floats that are counted from `origin`.
pub struct Scene {
    pub origin: [f64; 3],
    pub models: [Model; 2],
}

#[derive(Default)]
pub struct Model {
    /// Empty unless the shape is a surface.
    pub vertices: Vec<[f32; 3]>,
    pub triangles: Vec<[u32; 3]>,
    /// A surface's creases, a curve's segments, or a cloud's points as lines of no length.
    pub lines: Vec<[[f32; 3]; 2]>,
    /// What has changed, exact to its outline.
    pub pieces: Vec<Piece>,
}

/// A triangle of one of a change's pieces. On a curve its last two corners are equal, and on a cloud all three.
pub struct Piece {
    pub corners: [[f32; 3]; 3],
    /// The change's place in the list.
    pub change: u32,
    /// Whether material was added here, or else removed.
    pub is_added: bool,
}

impl Scene {
    pub fn new(shapes: [&Shape; 2], list: &Changes) -> Self {
        let bounds = shapes[0].bounding_box().joined(shapes[1].bounding_box());
        let origin = [0, 1, 2].map(|k| bounds.min.get(k).map_or(0.0, |low| low.midpoint(bounds.max[k])));
        let mut scene = Self { origin, models: Default::default() };
        scene.models =
            Operand::BOTH.map(|it| Model { pieces: scene.pieces(shapes, it, list), ..scene.model(shapes[it]) });
        scene
    }

    pub fn local(&self, point: &[f64]) -> [f32; 3] {
        [0, 1, 2].map(|k| point.get(k).map_or(0.0, |x| x - self.origin[k]) as f32)
    }

    fn model(&self, shape: &Shape) -> Model {
        let surface = shape.as_triangles();
        let line = |ends: [VertexId; 2]| ends.map(|vertex| self.local(surface.points().get(vertex)));
        if shape.as_surface().is_none() {
            let stride = if shape.as_curve().is_some() { 1 } else { surface.triangles().len().div_ceil(MOST_DOTS) };
            let lines = surface.vertex_triples().iter().step_by(stride).map(|&[from, to, _]| line([from, to]));
            return Model { lines: lines.collect(), ..Model::default() };
        }
        Model {
            vertices: surface.points().iter().map(|point| self.local(point)).collect(),
            triangles: surface.triangles().to_vec(),
            lines: creases(surface).into_iter().map(line).collect(),
            pieces: Vec::new(),
        }
    }

    fn pieces(&self, shapes: [&Shape; 2], operand: Operand, list: &Changes) -> Vec<Piece> {
        let (own, other) = (shapes[operand].as_triangles(), shapes[operand.other()].as_triangles());
        let numbered =
            (0..).zip(&list.changes).flat_map(|it| it.1.regions[operand].pieces.iter().map(move |piece| (it, piece)));
        let fans = Vec::from_iter(numbered).into_par_iter().flat_map_iter(|((number, change), (triangle, corners))| {
            let [p, q, r] = own.corners_of(TriangleId(*triangle));
            let at = |[s, t]: [f64; 2]| {
                Vec::from_iter((0..p.len().min(3)).map(|k| p[k] + s * (q[k] - p[k]) + t * (r[k] - p[k])))
            };
            let centre = [0, 1].map(|k| corners.iter().map(|corner| corner[k]).sum::<f64>() / corners.len() as f64);
            let is_added = match change.kind {
                ChangeKind::Added | ChangeKind::Removed => change.kind == ChangeKind::Added,
                _ => adds_material(operand, &at(centre), other),
            };
            let points = Vec::from_iter(corners.iter().map(|&corner| self.local(&at(corner))));
            (1..(points.len() - 1).max(2)).map(move |k| Piece {
                corners: [0, k, k + 1].map(|k| points[k.min(points.len() - 1)]),
                change: number,
                is_added,
            })
        });
        fans.collect()
    }
}
