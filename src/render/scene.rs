//! Both shapes and their changes, ready to draw.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::annotation::Annotation;
use super::creases::creases;
use crate::diff::{ChangeKind, Changes, DiffReport, Dimension, adds_material};
use crate::mesh::{BoundingBox, Operand, Shape, TriangleId, VertexId};

/// Of a point cloud, at most about this many points are drawn.
const MOST_DOTS: usize = 300_000;

/// The first three coordinates, as floats that are counted from `origin`.
pub struct Scene {
    pub origin: [f64; 3],
    pub models: [Model; 2],
    pub dimensions: Vec<PlacedDimension>,
}

pub struct PlacedDimension {
    /// The least and the greatest corner of a box with room around the faces that it moved.
    pub bounds: [[f32; 3]; 2],
    /// The places in the list of the changes on those faces.
    pub changes: Vec<usize>,
    pub annotations: [Option<Annotation>; 2],
}

impl PlacedDimension {
    pub fn holds(&self, point: [f32; 3]) -> bool {
        (0..3).all(|k| (self.bounds[0][k]..=self.bounds[1][k]).contains(&point[k]))
    }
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
    pub owner: Owner,
    pub tint: Tint,
}

/// What happened to the material of a piece, or to a whole part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tint {
    Added,
    Removed,
    Moved,
    Changed,
    Undecided,
}

impl Tint {
    fn of_material(is_added: bool) -> Self {
        if is_added { Self::Added } else { Self::Removed }
    }
}

/// What a piece belongs to, by its place in its list.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Owner {
    Change(usize),
    /// One that moves no point beyond the threshold. Its pieces are its faces.
    Dimension(usize),
    /// A part of an assembly. Its pieces are all its triangles.
    Part(usize),
}

impl Piece {
    pub fn centre(&self) -> [f32; 3] {
        [0, 1, 2].map(|k| self.corners.iter().map(|corner| corner[k]).sum::<f32>() / 3.0)
    }
}

impl Model {
    /// One without pieces. `local` gives each point's place in the picture.
    pub fn new(shape: &Shape, local: impl Fn(&[f64]) -> [f32; 3]) -> Self {
        let surface = shape.as_triangles();
        let line = |ends: [VertexId; 2]| ends.map(|vertex| local(surface.points().get(vertex)));
        if shape.as_surface().is_none() {
            let stride = if shape.as_curve().is_some() { 1 } else { surface.triangles().len().div_ceil(MOST_DOTS) };
            let lines = surface.vertex_triples().iter().step_by(stride).map(|&[from, to, _]| line([from, to]));
            return Self { lines: lines.collect(), ..Self::default() };
        }
        Self {
            vertices: surface.points().iter().map(&local).collect(),
            triangles: surface.triangles().to_vec(),
            lines: creases(surface).into_iter().map(line).collect(),
            pieces: Vec::new(),
        }
    }
}

impl Scene {
    /// An empty one.
    pub fn around(bounds: &BoundingBox) -> Self {
        let origin = [0, 1, 2].map(|k| bounds.min.get(k).map_or(0.0, |low| low.midpoint(bounds.max[k])));
        Self { origin, models: Default::default(), dimensions: Vec::new() }
    }

    pub fn new(shapes: [&Shape; 2], report: &DiffReport) -> Self {
        let list = &*report.list;
        let mut scene = Self::around(&shapes[0].bounding_box().joined(shapes[1].bounding_box()));
        scene.models = Operand::BOTH.map(|it| Model {
            pieces: scene.pieces(shapes, it, list),
            ..Model::new(shapes[it], |point| scene.local(point))
        });
        let lines = report.words.lines.iter().filter(|it| matches!(it.kind, ChangeKind::Added | ChangeKind::Removed));
        let kinds = FxHashMap::from_iter(lines.flat_map(|line| line.dimensions.iter().map(|&it| (it, line.kind))));
        for (number, dimension) in report.dimensions.iter().enumerate() {
            scene.add(dimension, kinds.get(&number).copied(), shapes, list);
        }
        scene
    }

    /// `kind` is given where the edit only adds material, or only removes some.
    fn add(&mut self, dimension: &Dimension, kind: Option<ChangeKind>, shapes: [&Shape; 2], list: &Changes) {
        let (meshes, faces) = (shapes.map(Shape::as_triangles), &list.dimensions.faces);
        let annotations = Operand::BOTH.map(|it| Annotation::new(dimension, it, meshes[it], &faces[it]));
        for operand in Operand::BOTH.into_iter().filter(|_| dimension.changes.is_empty()) {
            let moved = annotations[operand].iter().flat_map(|it| &it.faces);
            let pieces = Vec::from_iter(moved.flat_map(|&face| &faces[operand].all[face].triangles).map(|&triangle| {
                let corners = meshes[operand].corners_of(triangle);
                let centre = [0, 1, 2].map(|k| corners.iter().map(|corner| corner[k]).sum::<f64>() / 3.0);
                let is_added = kind.map_or_else(
                    || adds_material(operand, &centre, meshes[operand.other()]),
                    |it| it == ChangeKind::Added,
                );
                Piece {
                    corners: corners.map(|it| self.local(it)),
                    owner: Owner::Dimension(self.dimensions.len()),
                    tint: Tint::of_material(is_added),
                }
            }));
            self.models[operand].pieces.extend(pieces);
        }
        let (bounds, room) = (&dimension.bounding_box, 0.02 * dimension.bounding_box.diagonal() as f32);
        let bounds = [self.local(&bounds.min).map(|x| x - room), self.local(&bounds.max).map(|x| x + room)];
        self.dimensions.push(PlacedDimension { bounds, changes: dimension.changes.clone(), annotations });
    }

    pub fn local(&self, point: &[f64]) -> [f32; 3] {
        [0, 1, 2].map(|k| point.get(k).map_or(0.0, |x| x - self.origin[k]) as f32)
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
                owner: Owner::Change(number),
                tint: Tint::of_material(is_added),
            })
        });
        fans.collect()
    }
}
