//! Loaded shapes: what is said of them, and how they are changed.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Table;
use crate::mesh::{Shape, Surface};
use crate::workspace::Model;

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
    optional {}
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
pub struct ShapeInfo {
    /// A hash of the geometry and the deviation.
    pub id: String,
    pub kind: ShapeKind,
    pub vertices: usize,
    /// 0 for a curve.
    pub triangles: usize,
    pub area: f64,
    /// A curve's Euclidean length.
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
    /// The unit that the file declares. The numbers here are the file's own.
    pub unit: Option<String>,
    /// Each repair that was made on loading.
    pub warnings: Vec<String>,
}

/// A triangle mesh or a polyline.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum ShapeKind {
    Surface,
    Curve,
}

/// What a homeomorphism must keep. A curve is one part without loops or handles.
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
    /// Absent for a curve.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub triangles: Option<Table<u32>>,
    /// Absent for a surface.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub closed: Option<bool>,
}

impl ShapeInfo {
    pub fn new(model: &Model) -> Self {
        let (shape, bounds) = (&model.shape, model.shape.bounding_box());
        let curve = Self {
            id: model.id.to_string(),
            kind: ShapeKind::Curve,
            vertices: shape.points().count(),
            triangles: 0,
            area: 0.0,
            length: None,
            closed: None,
            min: bounds.min.clone(),
            max: bounds.max.clone(),
            topology: Topology { parts: 1, boundary_loops: 0, genus: Some(0), manifold: true, orientable: true },
            deviation: model.deviation,
            unit: model.notes.unit.map(|unit| unit.name.to_owned()),
            warnings: model.notes.warnings.clone(),
        };
        match shape {
            Shape::Curve(line) => {
                let segment = |&[p, q, _]: &[u32; 3]| [p, q].map(|vertex| line.points().get(vertex));
                let segments = line.ribbon().triangles().iter().map(segment);
                let length = segments.map(|[p, q]| crate::kernel::Norm::L2.distance(p, q)).sum();
                Self { length: Some(length), closed: Some(line.is_closed()), ..curve }
            }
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
        let vertices = vertices_of(shape.as_triangles(), packed);
        match shape {
            Shape::Surface(surface) => Self { vertices, triangles: Some(triangles_of(surface, packed)), closed: None },
            Shape::Curve(curve) => Self { vertices, triangles: None, closed: Some(curve.is_closed()) },
        }
    }
}

pub(super) fn vertices_of(surface: &Surface, packed: bool) -> Table<f64> {
    Table::new(surface.dimension(), surface.points().coordinates().to_vec(), packed)
}

pub(super) fn triangles_of(surface: &Surface, packed: bool) -> Table<u32> {
    Table::new(3, surface.triangles().as_flattened().to_vec(), packed)
}
