//! A dimension that was edited.

use std::sync::Arc;

use crate::faces::Faces;
use crate::mesh::BoundingBox;

/// One quantity of one feature, as a drawing would give it. The values are fitted to faces that differ between the
/// revisions. Which faces make a feature, and its name, are a description.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Dimension {
    /// What was edited.
    pub feature: Feature,
    /// What is measured of it.
    pub quantity: Quantity,
    /// The value in `a`, with no more digits than the faces bear out. `None` for a new feature, and with a `shift`.
    pub a: Option<f64>,
    /// The value in `b`. `None` for a feature that is gone, and with a `shift`.
    pub b: Option<f64>,
    /// For a position or an offset, the vector from `a` to `b`.
    pub shift: Option<[f64; 3]>,
    /// A point at the feature: for a round one, the middle of its axis.
    pub at: [f64; 3],
    /// The unit vector along which a length is measured, or the axis of a round feature.
    pub direction: Option<[f64; 3]>,
    /// Holds the faces that the edit moved, in both revisions.
    pub bounding_box: BoundingBox,
    /// The places in the list of the changes that lie on those faces.
    pub changes: Vec<usize>,
    /// Whether its box lies inside one in which changes are [allowed](crate::DiffOptions::allow).
    pub is_allowed: bool,
    /// About how far the edit moved a face.
    pub(crate) displacement: f64,
    /// What else tells the feature from others, as in "a hexagon 8.2 across".
    pub(crate) outline: Option<String>,
    /// In each revision, the places of the faces that it moved or is measured from.
    pub(crate) faces: [Vec<usize>; 2],
}

/// The dimensions of one list, with the faces that they name.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Dimensions {
    pub all: Vec<Dimension>,
    pub faces: [Arc<Faces>; 2],
}

/// What a designer would call some faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Feature {
    /// A round hole, blind or through, or a counterbore.
    Hole,
    /// Something that stands on a face, round or not.
    Boss,
    /// A recess with a flat floor, or an opening with flat sides.
    Pocket,
    /// A gap between two faces that is long beside its width.
    Slot,
    /// A rounded edge.
    Fillet,
    /// The material between two parallel faces.
    Wall,
    /// Any other face, or several that moved together.
    Face,
    /// The cone at the mouth of a hole.
    Countersink,
    /// An edge that is cut off at 45°.
    Chamfer,
}

/// What is measured of a feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// Of a cylinder that goes at least half way round, or of a countersink's mouth.
    Diameter,
    /// Of any other round face.
    Radius,
    /// From a floor up to the face that its walls open into.
    Depth,
    /// From a top down to the face that it stands on.
    Height,
    /// Across a gap, or along a chamfer's legs.
    Width,
    /// Through the material, where that is thin.
    Thickness,
    /// Through the material, where that is long.
    Length,
    /// The feature has moved as a whole.
    Position,
    /// A flat face has moved, and there is nothing to measure it from.
    Offset,
}

impl Feature {
    /// Its name in the text and in JSON.
    pub fn word(self) -> &'static str {
        ["hole", "boss", "pocket", "slot", "fillet", "wall", "face", "countersink", "chamfer"][self as usize]
    }
}

impl Quantity {
    /// Its name in the text and in JSON.
    pub fn word(self) -> &'static str {
        ["diameter", "radius", "depth", "height", "width", "thickness", "length", "position", "offset"][self as usize]
    }
}
