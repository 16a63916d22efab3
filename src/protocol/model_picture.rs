//! The parts of two models, ready to draw.

use std::collections::HashMap;
use std::sync::Arc;

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::change_picture::{ChangePicture, DrawnList};
use super::model_diff::PartStatus;
use super::words::ModelWords;
use crate::diff::{AssemblyReport, DiffReport, Part};
use crate::json::Table;
use crate::render::{Model, Scene};
use crate::workspace::OperandPair;

/// Both models part by part. Its arrays are always packed, and nothing in it is a bound.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ModelPicture {
    /// What the placed coordinates are counted from, so that floats can hold them.
    pub origin: [f64; 3],
    /// Equal parts of one model share a shape.
    pub shapes: Vec<PartShape>,
    /// One for each entry of `model/diff`.
    pub parts: Vec<DrawnPart>,
    pub words: ModelWords,
}

/// A part's mesh, around its own middle.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct PartShape {
    pub vertices: Table<f32>,
    pub triangles: Table<u32>,
    /// Two rows a crease.
    pub lines: Table<f32>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct DrawnPart {
    /// Its newest name.
    pub name: String,
    pub status: PartStatus,
    /// Absent where that revision lacks it, or it cannot be read.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub a: Option<PlacedShape>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b: Option<PlacedShape>,
    /// Its own changes, if it has some and is the first part of its line.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub list: Option<DrawnList>,
}

#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct PlacedShape {
    /// Its place in `shapes`.
    pub shape: usize,
    /// Three rows of four that take the shape to where it lies.
    pub transform: [[f64; 4]; 3],
}

impl ModelPicture {
    /// `lists` are those of the changed parts, by their places.
    pub fn new(report: AssemblyReport, mut lists: HashMap<usize, (OperandPair, DiffReport)>) -> Self {
        let (origin, mut shapes, mut numbers) = (Scene::around_parts(&report).origin, Vec::new(), HashMap::new());
        let mut placed = |part: &Part| {
            let frame = Scene::around(part.prototype.surface().bounding_box());
            let shape = *numbers.entry(Arc::as_ptr(&part.prototype)).or_insert_with(|| {
                shapes.push(PartShape::new(Model::new(&part.prototype.revision.shape, |point| frame.local(point))));
                shapes.len() - 1
            });
            let (middle, linear) = (part.place(frame.origin.into()), &part.placement);
            let row = |k: usize| [linear[(k, 0)], linear[(k, 1)], linear[(k, 2)], middle[k] - origin[k]];
            PlacedShape { shape, transform: [0, 1, 2].map(row) }
        };
        let mut parts = Vec::from_iter(report.parts.iter().map(|entry| {
            let [a, b] = entry.parts.each_ref().map(|part| part.as_ref().map(&mut placed));
            DrawnPart { name: entry.name().to_owned(), status: entry.status.into(), a, b, list: None }
        }));
        for first in report.words.lines.iter().map(|line| line.parts[0]) {
            parts[first].list = lists.remove(&first).map(|(pair, report)| DrawnList {
                picture: ChangePicture::new(&pair, &report),
                words: report.words.into(),
            });
        }
        Self { origin, shapes, parts, words: report.words.into() }
    }
}

impl PartShape {
    fn new(Model { vertices, triangles, lines, .. }: Model) -> Self {
        Self {
            vertices: Table::new(3, vertices.into_flattened(), true),
            triangles: Table::new(3, triangles.into_flattened(), true),
            lines: Table::new(3, lines.into_flattened().into_flattened(), true),
        }
    }
}
