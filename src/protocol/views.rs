//! Fields and the free space: for pictures, not for proofs.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::Table;
use crate::diff::signed_distances;
use crate::distance;
use crate::workspace::OperandPair;

/// Each vertex's partner on the other operand. These are not bounds.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Field {
    pub a: Partners,
    pub b: Partners,
}

/// One entry a vertex, in the order of `surface/geometry`.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Partners {
    /// The operand's id.
    pub id: String,
    pub distances: Vec<f64>,
    /// The distances again, negative where the vertex lies inside the other operand, or behind it if that is open.
    /// Absent unless one operand is a surface in space.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub signed: Option<Vec<f64>>,
    pub partners: Table<f64>,
}

/// Averages of the distance to the nearest point of the other operand, from samples. They are not bounds.
#[derive(Clone, Copy, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Estimates {
    pub mean: f64,
    /// The root mean square.
    pub rms: f64,
}

impl Field {
    pub fn new(pair: &OperandPair, field: distance::Field, packed: bool) -> Self {
        let [a, b] = [(&pair.a, &pair.b, field.a), (&pair.b, &pair.a, field.b)].map(|(cached, other, side)| Partners {
            signed: signed_distances(cached.shape.as_triangles(), other.shape.as_triangles(), &side),
            id: cached.id.to_string(),
            distances: side.distances,
            partners: Table::new(cached.shape.dimension(), side.points, packed),
        });
        Self { a, b }
    }
}

/// The free-space graph at one epsilon.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct FreeSpace {
    pub a: String,
    pub b: String,
    pub epsilon: f64,
    /// The cells that are not empty: a triangle or segment of `a`, and one of `b`.
    pub cells: Vec<[u32; 2]>,
    /// The pairs of cells, by their places in `cells`, whose common boundary is not empty.
    pub links: Vec<[u32; 2]>,
    /// Each cell's component. Component 0 covers the most.
    pub components: Vec<u32>,
    pub uncovered: Uncovered,
    /// Whether `limit` or the time cut the listing short.
    pub truncated: bool,
    /// For curves: each cell's free interval, within 0 to 1, on its left, right, bottom and top, with `a` running right.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub sides: Vec<[Option<[f64; 2]>; 4]>,
}

/// The triangles or segments that component 0 does not cover wholly.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct Uncovered {
    pub a: Vec<u32>,
    pub b: Vec<u32>,
}

impl FreeSpace {
    pub fn new(pair: &OperandPair, epsilon: f64, view: distance::FreeSpace) -> Self {
        let [a, b] = view.uncovered;
        Self {
            a: pair.a.id.to_string(),
            b: pair.b.id.to_string(),
            epsilon,
            cells: view.cells,
            links: view.links,
            components: view.components,
            uncovered: Uncovered { a, b },
            truncated: view.truncated,
            sides: view.sides,
        }
    }
}
