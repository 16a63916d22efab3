//! A shape with all that its source says about it.

use super::Deviation;
use crate::formats::{Frame, Loaded, Unit};
use crate::mesh::Shape;

/// One of the two operands of a comparison. Cloning shares the geometry and all that has been derived from it.
#[derive(Clone, Debug)]
pub struct Revision {
    pub shape: Shape,
    pub deviation: Deviation,
    pub notes: Notes,
}

/// What is known of a shape's origin. It is no part of the id.
#[derive(Clone, Debug, Default)]
pub struct Notes {
    pub unit: Option<Unit>,
    pub frame: Option<Frame>,
    /// The caller has said where the shape lies, so no frame is to be converted or warned of.
    pub is_placed: bool,
    /// The file held one column of values, and the curve stands for their order.
    pub is_series: bool,
    pub warnings: Vec<String>,
}

impl Revision {
    pub fn new(shape: Shape, deviation: Deviation, notes: Notes) -> Self {
        Self { shape, deviation, notes }
    }

    /// A file as it was read.
    pub fn read(loaded: &Loaded) -> Self {
        let (frame, warnings) = (loaded.frame.clone(), loaded.warnings.clone());
        let notes = Notes { unit: loaded.unit, frame, is_placed: false, is_series: false, warnings };
        Self::new(loaded.shape.clone(), Deviation::default(), notes)
    }
}

impl Notes {
    /// For a shape that is made from this one. The warnings were about reading, and have been given.
    pub fn inherited(&self) -> Self {
        Self { warnings: Vec::new(), ..self.clone() }
    }
}
