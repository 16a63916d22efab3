//! What to draw for a query. Its arrays are always packed.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Table;
use crate::workspace;

/// Both operands, ready to draw. Nothing here is a bound.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Picture {
    /// What the coordinates are counted from, so that floats can hold them.
    pub origin: Vec<f64>,
    pub a: DisplayMesh,
    /// Absent where `a` is the triangulation of a Fréchet map, whose `moves` give `b`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b: Option<DisplayMesh>,
    /// For each operand, its sharp and open edges: two rows an edge.
    pub creases: [Table<f32>; 2],
}

/// One operand, perhaps subdivided.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
#[schemars(rename = "Sheet")]
pub struct DisplayMesh {
    pub vertices: Table<f32>,
    /// Absent for a curve, whose vertices are in order and end with the first again if it is closed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub triangles: Option<Table<u32>>,
    /// For several separate curves, in place of triangles: the two vertices of each segment.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub segments: Option<Table<u32>>,
    /// True for a point cloud, which has neither. One of over a million points is thinned.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub points: Option<bool>,
    /// Each vertex's distance to its partner. Absent where there is no correspondence.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub distances: Option<Table<f32>>,
    /// The same, negative where the vertex lies inside the other operand, as in `distance/field`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub signed: Option<Table<f32>>,
    /// From each vertex to its partner, for the Fréchet distance and for curves.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub moves: Option<Table<f32>>,
}

impl From<workspace::Picture> for Picture {
    fn from(picture: workspace::Picture) -> Self {
        fn unless_empty<T>(columns: usize, values: Vec<T>) -> Option<Table<T>> {
            (!values.is_empty()).then(|| Table::new(columns, values, true))
        }
        let dimension = picture.origin.len();
        let mesh = |mesh: workspace::DisplayMesh| DisplayMesh {
            vertices: Table::new(dimension, mesh.vertices, true),
            triangles: unless_empty(3, mesh.triangles),
            segments: unless_empty(2, mesh.segments),
            points: mesh.is_cloud.then_some(true),
            distances: unless_empty(1, mesh.distances),
            signed: unless_empty(1, mesh.signed),
            moves: unless_empty(dimension, mesh.moves),
        };
        let creases = picture.creases.map(|ends| Table::new(dimension, ends, true));
        Self { origin: picture.origin, a: mesh(picture.a), b: picture.b.map(mesh), creases }
    }
}
