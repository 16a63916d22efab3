//! Loaded shapes: what is said of them, and how they are changed.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Table;
use super::outcome::OperandName;
use crate::diff;
use crate::json::{triangles_of, vertices_of};
use crate::mesh::Shape;
use crate::workspace::CachedShape;

parameters! {
    /// A loaded shape.
    IdParams
    required {
        id: String,
    }
    optional {}
}

parameters! {
    /// A loaded shape whose arrays are wanted.
    GeometryParams
    required {
        id: String,
    }
    optional {
        /// Send the arrays packed.
        packed: bool,
    }
}

parameters! {
    /// A loaded shape, and new places for some of its vertices.
    EditParams
    required {
        id: String,
        moves: Vec<Move>,
    }
    optional {
        /// This connection's subscriptions that have `id` as this operand go on with the edited shape.
        follow: OperandName,
    }
}

parameters! {
    /// A vertex, numbered as in `surface/geometry`, and its new place.
    Move
    required {
        vertex: u32,
        to: Vec<f64>,
    }
    optional {}
}

parameters! {
    /// A loaded surface, and how many times to split each triangle into six.
    SubdivideParams
    required {
        id: String,
        levels: u32,
    }
    optional {}
}

/// What a loaded shape is like.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct ShapeInfo {
    /// A hash of the geometry and the deviation.
    pub id: String,
    pub kind: ShapeKind,
    pub vertices: usize,
    /// 0 unless it is a surface.
    pub triangles: usize,
    pub area: f64,
    /// What a closed surface in space encloses.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub volume: Option<f64>,
    /// The Euclidean length of a curve, or of several.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub length: Option<f64>,
    /// Whether a curve is closed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub closed: Option<bool>,
    /// The low corner of the bounding box.
    pub min: Vec<f64>,
    pub max: Vec<f64>,
    pub topology: Topology,
    pub deviation: f64,
    /// True where the deviation is an estimate, and otherwise absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub deviation_estimated: Option<bool>,
    /// The unit that the file declares. The numbers here are the file's own.
    pub unit: Option<String>,
    /// The frame that the file declares, such as `LPS`, `Y-up` or `EPSG:4326`. For people: the words may change.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub frame: Option<String>,
    /// Each repair that was made on loading.
    pub warnings: Vec<String>,
}

/// A triangle mesh, a polyline, several separate ones, or points in no order.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "kebab-case")]
pub enum ShapeKind {
    Surface,
    Curve,
    MultiCurve,
    PointCloud,
}

/// What a homeomorphism must keep. Each curve, and each point of a cloud, is one part without loops or handles.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Topology {
    pub parts: usize,
    pub boundary_loops: usize,
    /// The sum over the parts, or null where the surface is not a manifold.
    pub genus: Option<usize>,
    pub manifold: bool,
    pub orientable: bool,
}

/// A shape's arrays, after any transform and welding. They are a source for the same shape.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Geometry {
    pub vertices: Table<f64>,
    /// Absent for a curve and a point cloud. Several curves come as triangles `[p, q, q]`, one a segment.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub triangles: Option<Table<u32>>,
    /// Only for a curve.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub closed: Option<bool>,
    /// True for a point cloud, and otherwise absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub points: Option<bool>,
}

impl ShapeInfo {
    pub fn new(cached: &CachedShape) -> Self {
        let (shape, bounds) = (&cached.shape, cached.shape.bounding_box());
        let curve = Self {
            id: cached.id.to_string(),
            kind: ShapeKind::Curve,
            vertices: shape.points().count(),
            triangles: 0,
            area: 0.0,
            volume: diff::volume(shape),
            length: None,
            closed: None,
            min: bounds.min.clone(),
            max: bounds.max.clone(),
            topology: Topology { parts: 1, boundary_loops: 0, genus: Some(0), manifold: true, orientable: true },
            deviation: cached.deviation.length,
            deviation_estimated: cached.deviation.estimated.then_some(true),
            unit: cached.notes.unit.map(|unit| unit.name.to_owned()),
            frame: cached.notes.frame.as_ref().map(ToString::to_string),
            warnings: cached.notes.warnings.clone(),
        };
        let length = || {
            let ribbon = shape.as_triangles();
            let segments = ribbon.triangle_ids().map(|segment| ribbon.corners_of(segment));
            Some(segments.map(|[p, q, _]| crate::kernel::Norm::L2.distance(p, q)).sum())
        };
        let in_parts =
            |kind, parts| Self { kind, topology: Topology { parts, ..curve.topology.clone() }, ..curve.clone() };
        match shape {
            Shape::Curve(line) => Self { length: length(), closed: Some(line.is_closed()), ..curve },
            Shape::MultiCurve(curves) => {
                Self { length: length(), ..in_parts(ShapeKind::MultiCurve, curves.outlines().len()) }
            }
            Shape::PointCloud(_) => in_parts(ShapeKind::PointCloud, curve.vertices),
            Shape::Surface(surface) => {
                let found = surface.topology();
                let topology = Topology {
                    parts: found.parts.len(),
                    boundary_loops: found.boundary_loops(),
                    genus: found.genus(),
                    manifold: found.is_manifold(),
                    orientable: found.parts.iter().all(|part| part.orientable),
                };
                let (triangles, area) = (surface.triangles().len(), surface.area());
                Self { kind: ShapeKind::Surface, triangles, area, topology, ..curve }
            }
        }
    }
}

impl Geometry {
    pub fn new(shape: &Shape, packed: bool) -> Self {
        let bare =
            Self { vertices: vertices_of(shape.as_triangles(), packed), triangles: None, closed: None, points: None };
        match shape {
            Shape::Surface(_) | Shape::MultiCurve(_) => {
                Self { triangles: Some(triangles_of(shape.as_triangles(), packed)), ..bare }
            }
            Shape::Curve(curve) => Self { closed: Some(curve.is_closed()), ..bare },
            Shape::PointCloud(_) => Self { points: Some(true), ..bare },
        }
    }
}
