//! A dimension that was edited.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use super::faces::Face;
use crate::diff::{self, Changes};
use crate::json::mirrored;

/// One quantity of one feature. Its values are fitted to the faces; which faces make a feature, and its name, describe it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct Dimension {
    pub feature: Feature,
    pub quantity: Quantity,
    /// The value in `a`. Absent for a new feature, and with `shift`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub a: Option<f64>,
    /// The value in `b`. Absent for a feature that is gone, and with `shift`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub b: Option<f64>,
    /// For a position or an offset, the vector from `a` to `b`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub shift: Option<[f64; 3]>,
    /// A point at the feature: for a round one, the middle of its axis.
    pub at: [f64; 3],
    /// A unit vector: the axis of a round feature, or the way from a flat face to the one that it is measured from.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub direction: Option<[f64; 3]>,
    /// The least corner of the box around the faces that the edit moved.
    pub min: Vec<f64>,
    pub max: Vec<f64>,
    /// The places in the list of the changes that lie on those faces.
    pub changes: Vec<usize>,
    /// True if it lies inside one of `allow`, and otherwise absent.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub allowed: Option<bool>,
    pub faces: DimensionFaces,
}

/// In each operand, the faces that an edit moved, and any that it is measured from.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
pub struct DimensionFaces {
    pub a: Vec<Face>,
    pub b: Vec<Face>,
}

/// A counterbore is a `hole` too. Later releases may add features.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Feature {
    Hole,
    Boss,
    Pocket,
    Slot,
    Fillet,
    Wall,
    Face,
    Countersink,
    Chamfer,
}

/// `offset` is for a flat face with nothing to measure it from. Later releases may add quantities.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Quantity {
    Diameter,
    Radius,
    Depth,
    Height,
    Width,
    Thickness,
    Length,
    Position,
    Offset,
}

mirrored! { diff:
    Feature { Hole, Boss, Pocket, Slot, Fillet, Wall, Face, Countersink, Chamfer }
    Quantity { Diameter, Radius, Depth, Height, Width, Thickness, Length, Position, Offset }
}

impl Dimension {
    /// `list` is the one that the dimension is of.
    pub(super) fn new(dimension: &diff::Dimension, list: &Changes) -> Self {
        let [a, b] = [0, 1].map(|side| {
            dimension.faces[side].iter().map(|&face| Face::new(&list.dimensions.faces[side].all[face])).collect()
        });
        Self {
            feature: dimension.feature.into(),
            quantity: dimension.quantity.into(),
            a: dimension.a,
            b: dimension.b,
            shift: dimension.shift,
            at: dimension.at,
            direction: dimension.direction,
            min: dimension.bounding_box.min.clone(),
            max: dimension.bounding_box.max.clone(),
            changes: dimension.changes.clone(),
            allowed: dimension.is_allowed.then_some(true),
            faces: DimensionFaces { a, b },
        }
    }
}
