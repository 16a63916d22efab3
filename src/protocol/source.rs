//! Where geometry comes from.

use std::fmt;
use std::path::PathBuf;

use schemars::JsonSchema;
use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::{Base64, NonNegative, Table};
use crate::formats::ReadOptions;
use crate::mesh::{MAX_COORDINATE, Points};
use crate::workspace::{self, Content, Error, ErrorKind, Result};

parameters! {
    /// A surface or a curve: exactly one of `path`, `data` and `vertices`, and how to take it.
    #[derive(Default)]
    Source
    required {}
    optional {
        /// A file on the daemon's machine. A relative path starts at the daemon's root or working folder.
        path: PathBuf,
        /// A file's content.
        data: Base64,
        /// An extension such as `stl`. The content decides the format, and this only breaks ties.
        format: String,
        /// One row a point, with 2 to 64 coordinates.
        vertices: Table<f64>,
        /// Three vertex numbers a row, counted from 0. Without them the vertices are a curve.
        triangles: Table<u32>,
        /// Whether a curve returns to its first point.
        closed: bool,
        /// An affine matrix, as rows.
        transform: Vec<Vec<f64>>,
        /// A factor on all coordinates, after the transform and the welding. It sets aside the file's declared unit.
        scale: NonNegative,
        /// Stitch open edges that coincide. On for files and off for arrays unless given.
        weld: bool,
        /// Also stitch open edges that are at most this far apart.
        weld_tolerance: NonNegative,
        /// A bound on the `l2` Fréchet distance from the resulting shape to the smooth one that it stands for.
        deviation: NonNegative,
    }
}

/// The id of a loaded shape, or a source.
#[derive(Clone, Debug, Serialize, JsonSchema)]
#[serde(untagged)]
pub enum Operand {
    Id(String),
    Source(Box<Source>),
}

impl Source {
    pub fn file(path: impl Into<PathBuf>) -> Self {
        Self { path: Some(path.into()), ..Self::default() }
    }

    /// `curve` takes a file's lines even if it also has faces.
    pub fn checked(self, curve: bool) -> Result<workspace::Source> {
        if self.triangles.is_some() && (curve || self.closed.is_some()) {
            return Err(Error::invalid("triangles make a surface, which neither curve/load nor `closed` is for"));
        }
        let content = match (self.path, self.data, self.vertices, self.triangles) {
            (Some(path), None, None, None) => Content::File { path, format: self.format },
            (None, Some(data), None, None) => {
                Content::Bytes { bytes: data.0, name: self.format.unwrap_or_else(|| "data".to_owned()) }
            }
            (None, None, Some(vertices), triangles) => {
                let triangles = triangles.map(triples).transpose()?;
                Content::Arrays { points: Points::new(vertices.columns, vertices.values)?, triangles }
            }
            _ => return Err(Error::invalid("a source has exactly one of path, data, and vertices with any triangles")),
        };
        let (scale, deviation) = (self.scale.map(NonNegative::get), self.deviation.map_or(0.0, NonNegative::get));
        if scale == Some(0.0) {
            return Err(Error::invalid("scale: must be greater than 0"));
        } else if deviation > MAX_COORDINATE {
            return Err(Error::new(ErrorKind::Limit, format!("deviation: the limit is {MAX_COORDINATE:e}")));
        }
        let weld_tolerance = self.weld_tolerance.map(NonNegative::get);
        let options =
            ReadOptions { transform: self.transform, weld: self.weld, weld_tolerance, curve, closed: self.closed };
        Ok(workspace::Source { content, options, scale, deviation })
    }
}

pub(super) fn triples(table: Table<u32>) -> Result<Vec<[u32; 3]>> {
    match table.columns == 3 || table.values.is_empty() {
        true => Ok(table.values.as_chunks().0.to_vec()),
        false => Err(Error::invalid(format!("triangles: a row has 3 vertex numbers, not {}", table.columns))),
    }
}

impl Operand {
    /// `side` names the operand in errors.
    pub fn checked(self, side: &str) -> Result<workspace::Operand> {
        match self {
            Self::Id(id) => Ok(workspace::Operand::Id(id)),
            Self::Source(source) => source.checked(false).map(workspace::Operand::Source).map_err(|it| it.about(side)),
        }
    }
}

impl From<Source> for Operand {
    fn from(source: Source) -> Self {
        Self::Source(Box::new(source))
    }
}

// By hand, because a derived untagged enum copies a whole mesh first and then hides why it was refused.
impl<'de> Deserialize<'de> for Operand {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        deserializer.deserialize_any(OperandVisitor)
    }
}

struct OperandVisitor;

impl<'de> Visitor<'de> for OperandVisitor {
    type Value = Operand;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an id, or a source such as {\"path\": …}")
    }

    fn visit_str<E>(self, id: &str) -> std::result::Result<Operand, E> {
        Ok(Operand::Id(id.to_owned()))
    }

    fn visit_map<A: MapAccess<'de>>(self, fields: A) -> std::result::Result<Operand, A::Error> {
        Source::deserialize(MapAccessDeserializer::new(fields)).map(Operand::from)
    }
}
