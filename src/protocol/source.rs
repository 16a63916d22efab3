//! Where geometry comes from.

use std::collections::BTreeMap;
use std::fmt;
use std::path::PathBuf;

use schemars::JsonSchema;
use serde::de::value::MapAccessDeserializer;
use serde::de::{MapAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};

use super::{Base64, NonNegative, Table};
use crate::formats::{ReadOptions, Unit};
use crate::json::triples;
use crate::mesh::{MAX_COORDINATE, Points};
use crate::tessellator::TessellationOptions;
use crate::workspace::{self, Content, Deviation, Error, ErrorKind, Result};

parameters! {
    /// A surface, a curve or a point cloud: exactly one of `path`, `data` and `vertices`, and how to take it.
    #[derive(Default)]
    Source
    required {}
    optional {
        /// A file on the daemon's machine. A relative path starts at the daemon's root or working folder.
        path: PathBuf,
        /// A file's content.
        data: Base64,
        /// With `data`, the files that it refers to, by their paths from its folder.
        files: BTreeMap<String, Base64>,
        /// An extension such as `stl`. The content decides the format, and this only breaks ties.
        format: String,
        /// One row a point, with 2 to 64 coordinates.
        vertices: Table<f64>,
        /// Three vertex numbers a row, counted from 0. Without them the vertices are a curve.
        triangles: Table<u32>,
        /// Whether a curve returns to its first point.
        closed: bool,
        /// A table, or vertices without triangles, are a point cloud.
        points: bool,
        /// Join a file's separate curves, such as a track with pauses, by straight segments.
        join: bool,
        /// The coordinates are longitude, latitude and height on WGS84. They become metres from the Earth's centre.
        geographic: bool,
        /// Set aside the frame that a file declares, as a transform does.
        ignore_frame: bool,
        /// Do not heed content that is left out in reading, such as morph targets.
        ignore_skipped: bool,
        /// An affine matrix, as rows.
        transform: Vec<Vec<f64>>,
        /// A factor on all coordinates, after the transform and the welding. It sets aside the file's declared unit.
        scale: NonNegative,
        /// Stitch open edges that coincide. On for files and off for arrays unless given.
        weld: bool,
        /// Stitch open edges that are at most this far apart, in place of those that the file's rounding explains.
        weld_tolerance: NonNegative,
        /// A bound on the `l2` Fréchet distance from the resulting shape to the smooth one that it stands for.
        deviation: NonNegative,
        /// The deviation is an estimate, not a bound. Results then say so.
        deviation_estimated: bool,
        /// The unit of the coordinates, such as `mm` or `inch`, in place of any that a file declares.
        unit: String,
        /// How far the mesh of a CAD file may stray, in its own numbers. 1e-4 of its diagonal unless given.
        deflection: NonNegative,
        /// Leave out a CAD file's faces that cannot be triangulated, with a warning in place of the error.
        skip_bad_faces: bool,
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
        if self.triangles.is_some() && self.points == Some(true) {
            return Err(Error::invalid("triangles make a surface, which `points` is not for"));
        }
        if self.files.is_some() && self.data.is_none() {
            return Err(Error::invalid("files: these go with `data`"));
        }
        let content = match (self.path, self.data, self.vertices, self.triangles) {
            (Some(path), None, None, None) => Content::File { path, format: self.format },
            (None, Some(data), None, None) => {
                let siblings = self.files.into_iter().flatten().map(|(path, data)| (path.into(), data.0)).collect();
                Content::Bytes { bytes: data.0, name: self.format.unwrap_or_else(|| "data".to_owned()), siblings }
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
        let [points, join, geographic, ignore_frame] =
            [self.points, self.join, self.geographic, self.ignore_frame].map(|flag| flag == Some(true));
        let (transform, weld, closed) = (self.transform, self.weld, self.closed);
        let options = ReadOptions { transform, weld, weld_tolerance, curve, closed, points, join, geographic };
        let deviation = Deviation::given(deviation, self.deviation_estimated == Some(true));
        let unknown = || Error::invalid("unit: must be micron, mm, cm, m, inch or foot");
        let unit = self.unit.map(|name| Unit::named(&name).ok_or_else(unknown)).transpose()?;
        let (deflection, skip_bad_faces) = (self.deflection.map(NonNegative::get), self.skip_bad_faces == Some(true));
        let tessellation = TessellationOptions { deflection, skip_bad_faces };
        Ok(workspace::Source {
            content,
            options,
            scale,
            deviation,
            unit,
            ignore_frame,
            ignore_skipped: self.ignore_skipped == Some(true),
            tessellation,
        })
    }
}

impl Operand {
    /// `label` names the operand in errors.
    pub fn checked(self, label: &str) -> Result<workspace::Operand> {
        match self {
            Self::Id(id) => Ok(workspace::Operand::Id(id)),
            Self::Source(source) => source.checked(false).map(workspace::Operand::Source).map_err(|it| it.about(label)),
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
