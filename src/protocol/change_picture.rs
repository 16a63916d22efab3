//! The changes, ready to draw.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::faces::{Face, FaceKind};
use super::words::Words;
use crate::diff::DiffReport;
use crate::faces::Faces;
use crate::json::Table;
use crate::mesh::{Operand, TriangleId};
use crate::render::{self, Model, Owner, Piece, Scene, Style, Tint};
use crate::workspace::OperandPair;

/// Both operands and their changes, in three coordinates. Its arrays are always packed, and nothing in it is a bound.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ChangePicture {
    /// What the coordinates are counted from, so that floats can hold them.
    pub origin: [f64; 3],
    pub a: ChangedModel,
    pub b: ChangedModel,
    /// One for each of the list's dimensions.
    pub dimensions: Vec<DrawnDimension>,
}

/// A list of changes, as a page shows it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct DrawnList {
    pub words: Words,
    pub picture: ChangePicture,
}

/// One operand, and the triangles that cover just what has changed on it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ChangedModel {
    /// Empty unless the operand is a surface.
    pub vertices: Table<f32>,
    pub triangles: Table<u32>,
    /// Two rows a line: a surface's creases, a curve's segments, or each point of a cloud twice.
    pub lines: Table<f32>,
    /// Three rows a triangle. On a curve the last two are equal.
    pub pieces: Table<f32>,
    /// For each of those triangles, the place of its change in the list, and 1 for added material or 0 for removed.
    pub labels: Table<u32>,
    /// The triangles of the faces of dimensions that have no change, as in `pieces`.
    pub dimension_pieces: Table<f32>,
    /// As `labels`, with the place of each one's dimension.
    pub dimension_labels: Table<u32>,
    pub faces: DrawnFaces,
}

/// The faces of `surface/faces`, in few bytes.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct DrawnFaces {
    pub kinds: Vec<FaceKind>,
    /// A row a face: its point, its direction, its radius or half angle, its major radius, and about how far it may be
    /// from the designed surface. What it does not have is 0.
    pub surfaces: Table<f32>,
    /// For each triangle, its face counted from 1, or 0. Empty where there are no faces.
    pub of_triangles: Table<u32>,
}

/// Where a dimension is.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct DrawnDimension {
    /// The least corner of a box with room around the faces that it moved.
    pub min: [f32; 3],
    pub max: [f32; 3],
    /// The places in the list of the changes on those faces.
    pub changes: Vec<usize>,
    /// Absent where that revision lacks the feature.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub a: Option<Annotation>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b: Option<Annotation>,
}

/// One revision's value of a dimension, as a drawing has it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Annotation {
    pub style: AnnotationStyle,
    pub ends: [[f32; 3]; 2],
    /// For a diameter.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub radius: Option<f64>,
    /// As in "Ø5" or "depth 3.2".
    pub text: String,
    /// The places among the operand's faces of those that the edit moved.
    pub faces: Vec<usize>,
}

/// A `diameter` goes across a circle about either end, a `length` from end to end, and an `arrow` from the old place to
/// the new one. A `leader` points at one place, which is both ends.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum AnnotationStyle {
    Diameter,
    Length,
    Arrow,
    Leader,
}

impl ChangePicture {
    pub fn new(pair: &OperandPair, report: &DiffReport) -> Self {
        let scene = Scene::new(pair.shapes(), report);
        let [a, b] = Operand::BOTH.map(|operand| {
            // A list that was stopped early has not looked for faces.
            let listed = Some(&report.list.dimensions.faces[operand]).filter(|it| !it.is_empty());
            let faces = listed.unwrap_or_else(|| [&pair.a, &pair.b][operand].faces.faces());
            ChangedModel::new(&scene, &scene.models[operand], faces)
        });
        let dimensions = scene.dimensions.iter().map(|dimension| {
            let [a, b] = dimension.annotations.each_ref().map(|it| it.as_ref().map(|it| Annotation::new(&scene, it)));
            DrawnDimension {
                min: dimension.bounds[0],
                max: dimension.bounds[1],
                changes: dimension.changes.clone(),
                a,
                b,
            }
        });
        Self { origin: scene.origin, a, b, dimensions: dimensions.collect() }
    }
}

impl ChangedModel {
    fn new(scene: &Scene, model: &Model, faces: &Faces) -> Self {
        let tables = |pieces: Vec<&Piece>| {
            let label = |piece: &&Piece| match piece.owner {
                Owner::Change(place) | Owner::Dimension(place) | Owner::Part(place) => {
                    [place as u32, (piece.tint == Tint::Added).into()]
                }
            };
            let corners = Table::new(3, pieces.iter().flat_map(|it| it.corners).flatten().collect(), true);
            (corners, Table::new(2, pieces.iter().flat_map(label).collect(), true))
        };
        let (of_changes, of_dimensions) = model.pieces.iter().partition(|it| matches!(it.owner, Owner::Change(_)));
        let ((pieces, labels), (dimension_pieces, dimension_labels)) = (tables(of_changes), tables(of_dimensions));
        Self {
            vertices: Table::new(3, model.vertices.as_flattened().to_vec(), true),
            triangles: Table::new(3, model.triangles.as_flattened().to_vec(), true),
            lines: Table::new(3, model.lines.as_flattened().as_flattened().to_vec(), true),
            pieces,
            labels,
            dimension_pieces,
            dimension_labels,
            faces: DrawnFaces::new(scene, faces, model.triangles.len()),
        }
    }
}

impl DrawnFaces {
    fn new(scene: &Scene, faces: &Faces, triangles: usize) -> Self {
        let (mut kinds, mut surfaces) = (Vec::new(), Vec::new());
        for face in &faces.all {
            let Face { kind, point, direction, radius, major_radius, half_angle, .. } = Face::new(face);
            let sizes = [radius.or(half_angle), major_radius, Some(face.uncertainty)].map(Option::unwrap_or_default);
            surfaces
                .extend(scene.local(&point).into_iter().chain(direction.into_iter().chain(sizes).map(|x| x as f32)));
            kinds.push(kind);
        }
        let numbers = (0..if faces.is_empty() { 0 } else { triangles as u32 })
            .map(|triangle| faces.of(TriangleId(triangle)).map_or(0, |face| face as u32 + 1));
        Self { kinds, surfaces: Table::new(9, surfaces, true), of_triangles: Table::new(1, numbers.collect(), true) }
    }
}

impl Annotation {
    fn new(scene: &Scene, annotation: &render::Annotation) -> Self {
        let (style, radius) = match annotation.style {
            Style::Diameter { radius } => (AnnotationStyle::Diameter, Some(radius)),
            Style::Length => (AnnotationStyle::Length, None),
            Style::Arrow => (AnnotationStyle::Arrow, None),
            Style::Leader => (AnnotationStyle::Leader, None),
        };
        let ends = annotation.ends.map(|end| scene.local(end.as_slice()));
        Self { style, ends, radius, text: annotation.text.clone(), faces: annotation.faces.clone() }
    }
}
