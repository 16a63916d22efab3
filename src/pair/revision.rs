//! A shape with all that its source says about it.

use std::sync::Arc;

use super::Deviation;
use crate::faces::{FaceSource, Similarity};
use crate::formats::{Frame, Loaded, Skipped, Unit};
use crate::mesh::Shape;

/// One of the two operands of a comparison. Cloning shares the geometry and all that has been derived from it.
#[derive(Clone, Debug)]
pub struct Revision {
    pub shape: Shape,
    pub deviation: Deviation,
    pub notes: Notes,
    pub faces: Arc<FaceSource>,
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
    /// What the reader left out though it may be geometry.
    pub(crate) skipped: Vec<Skipped>,
    pub warnings: Vec<String>,
}

impl Revision {
    /// For a shape whose numbers are all that is known of its faces.
    pub fn new(shape: Shape, deviation: Deviation, notes: Notes) -> Self {
        Self { faces: FaceSource::fitted(shape.as_triangles(), None), shape, deviation, notes }
    }

    /// For a shape that is the image of this one under `map`, with the same triangles.
    pub fn image(&self, shape: Shape, map: Option<Similarity>, deviation: Deviation, notes: Notes) -> Self {
        let faces = map.map(|map| self.faces.mapped(shape.as_triangles(), map));
        Self { faces: faces.unwrap_or_else(|| FaceSource::fitted(shape.as_triangles(), None)), shape, deviation, notes }
    }

    /// For a shape in which some of this one's vertices are elsewhere. The others keep their rounding.
    pub fn edited(&self, shape: Shape, deviation: Deviation, notes: Notes) -> Self {
        Self { faces: FaceSource::fitted(shape.as_triangles(), Some(self.faces.rounding())), shape, deviation, notes }
    }

    /// A file as it was read.
    pub fn read(loaded: &Loaded) -> Self {
        let (frame, warnings) = (loaded.frame.clone(), loaded.warnings.clone());
        let notes = Notes {
            unit: loaded.unit,
            frame,
            is_placed: false,
            is_series: loaded.is_series,
            skipped: loaded.skipped.clone(),
            warnings,
        };
        let faces = FaceSource::fitted(loaded.shape.as_triangles(), Some(loaded.rounding));
        Self { shape: loaded.shape.clone(), deviation: Deviation::default(), notes, faces }
    }
}

impl Notes {
    /// For a shape that is made from this one. The warnings were about reading, and have been given.
    pub fn inherited(&self) -> Self {
        Self { warnings: Vec::new(), ..self.clone() }
    }
}
