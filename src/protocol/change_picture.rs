//! The changes, ready to draw or already drawn.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::changes::{ChangesParams, Region};
use super::outcome::OperandName;
use super::query::Align;
use super::source::Operand;
use crate::diff::{Changes, Words};
use crate::json::{Base64, NonNegative, Table};
use crate::render::{self, Marker, Model, Scene};
use crate::workspace::{Error, OperandPair, Result};

/// More numbers than this would hide the shapes.
const MOST_MARKERS: usize = 12;

/// Both operands and their changes, in three coordinates. Its arrays are always packed, and nothing in it is a bound.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct ChangePicture {
    /// What the coordinates are counted from, so that floats can hold them.
    pub origin: [f64; 3],
    pub a: ChangedModel,
    pub b: ChangedModel,
}

/// One operand, and the triangles that cover just what has changed on it.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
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
}

parameters! {
    /// Two revisions of a shape, and which of their changes to draw.
    ImageParams
    required {
        a: Operand,
        b: Operand,
    }
    optional {
        /// As for `distance/changes`.
        threshold: NonNegative,
        /// `rigid` unless given.
        align: Align,
        /// As for `distance/changes`.
        only: OperandName,
        /// As for `distance/changes`.
        allow: Vec<Region>,
        /// A close-up of this line of the list's words, counted from 1, in place of the whole shapes.
        line: usize,
        /// When to stop with a coarser list. Never unless given.
        timeout_ms: NonNegative,
    }
}

impl ImageParams {
    pub fn changes(self) -> ChangesParams {
        let Self { a, b, threshold, align, only, allow, timeout_ms, line: _ } = self;
        ChangesParams { a, b, threshold, align, only, allow, timeout_ms, pieces: None, metric: None }
    }

    pub fn new(
        ChangesParams { a, b, threshold, align, only, allow, timeout_ms, .. }: ChangesParams,
        line: Option<usize>,
    ) -> Self {
        Self { a, b, threshold, align, only, allow, line, timeout_ms }
    }
}

/// A picture of both operands side by side, with added material blue and removed material orange.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Image {
    pub png: Base64,
}

impl Image {
    pub fn new(pair: &OperandPair, list: &Changes, words: &Words, line: Option<usize>) -> Result<Self> {
        let is_shown = |&(number, _): &(usize, _)| line.map_or(number <= MOST_MARKERS, |line| line == number);
        let markers = Vec::from_iter((1..).zip(&words.lines).filter(is_shown).map(|(number, line)| Marker {
            number,
            changes: line.changes.iter().map(|&change| change as u32).collect(),
        }));
        if let Some(line) = line.filter(|_| markers.is_empty()) {
            return Err(Error::invalid(format!("line: the list has {} lines, so no line {line}", words.lines.len())));
        }
        let png = render::png(&Scene::new(pair.shapes(), list), &markers, line.is_some(), pair.a.id == pair.b.id);
        Ok(Self { png: Base64(png.into()) })
    }
}

impl ChangePicture {
    pub fn new(pair: &OperandPair, list: &Changes) -> Self {
        let Scene { origin, models } = Scene::new(pair.shapes(), list);
        let [a, b] = models.map(|Model { vertices, triangles, lines, pieces }| ChangedModel {
            vertices: Table::new(3, vertices.into_flattened(), true),
            triangles: Table::new(3, triangles.into_flattened(), true),
            lines: Table::new(3, lines.into_flattened().into_flattened(), true),
            labels: Table::new(2, pieces.iter().flat_map(|it| [it.change, it.is_added.into()]).collect(), true),
            pieces: Table::new(3, pieces.iter().flat_map(|it| it.corners).flatten().collect(), true),
        });
        Self { origin, a, b }
    }
}
