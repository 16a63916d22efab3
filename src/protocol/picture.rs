//! What to draw for a query. Its arrays are always packed.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Table;
use super::table::{Number, NumberType};
use crate::workspace;

/// Both operands, ready to draw. Nothing here is a bound.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Picture {
    /// What the coordinates are counted from, so that floats can hold them.
    pub origin: Vec<f64>,
    pub a: Sheet,
    /// Absent where `a` is the triangulation of a Fréchet map, whose `moves` give `b`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b: Option<Sheet>,
    /// For each operand, its sharp and open edges: two rows an edge.
    pub creases: [Table<f32>; 2],
}

/// One operand, perhaps subdivided.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Sheet {
    pub vertices: Table<f32>,
    /// Absent for a curve, whose vertices are in order and end with the first again if it is closed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub triangles: Option<Table<u32>>,
    /// Each vertex's distance to its partner. Absent where there is no correspondence.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub distances: Option<Table<f32>>,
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
        let sheet = |sheet: workspace::Sheet| Sheet {
            vertices: Table::new(dimension, sheet.vertices, true),
            triangles: unless_empty(3, sheet.triangles),
            distances: unless_empty(1, sheet.distances),
            moves: unless_empty(dimension, sheet.moves),
        };
        let creases = picture.creases.map(|ends| Table::new(dimension, ends, true));
        Self { origin: picture.origin, a: sheet(picture.a), b: picture.b.map(sheet), creases }
    }
}

impl Number for f32 {
    const TYPE: NumberType = NumberType::Float32;
    const TABLE: &'static str = "Floats";

    fn from_double(number: f64) -> Option<Self> {
        Some(number as Self)
    }

    fn append_to(self, bytes: &mut Vec<u8>) {
        bytes.extend(self.to_le_bytes());
    }
}
