//! A shape with all that its source says about it.

use std::sync::Arc;

use nalgebra::Matrix4;

use super::Deviation;
use crate::error::Result;
use crate::faces::{FaceSource, Similarity};
use crate::formats::{self, Conversion, Frame, Loaded, Skipped, Unit};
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

    /// A surface in space after an affine map. One that mirrors also turns the triangles, to keep the outside out.
    pub fn placed(&self, placement: &Matrix4<f64>) -> Result<Self> {
        if *placement == Matrix4::identity() {
            return Ok(self.clone());
        }
        let rows = Vec::from_iter(placement.row_iter().take(3).map(|row| Vec::from_iter(row.iter().copied())));
        let (surface, stretch) = (self.shape.as_triangles(), formats::placed_stretch(placement));
        let surface = surface.with_points(surface.points().transformed(&rows)?);
        let shape = Shape::from(if placement.determinant() < 0.0 { surface.reversed() } else { surface });
        // A translation may cancel most of a coordinate, and leave its rounding.
        let deviation = self.deviation.after_rounding(&self.shape, 2).scaled(stretch).after_rounding(&shape, 2);
        let faces = match Similarity::from_rows(&rows) {
            Some(map) => self.faces.mapped(shape.as_triangles(), map),
            None => FaceSource::fitted(shape.as_triangles(), Some(self.faces.rounding() * stretch)),
        };
        Ok(Self { shape, deviation: Deviation { model: None, ..deviation }, notes: self.notes.inherited(), faces })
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
    /// What takes points in space to the unit and the frame of another file, as far as both declare those.
    pub fn conversion_to(&self, other: &Self) -> Matrix4<f64> {
        let units = self.unit.zip(other.unit);
        let millimetre = units.map_or(1.0, |(_, to)| 1e3 / to.micrometres);
        let scaling = Matrix4::new_scaling(units.map_or(1.0, |(from, to)| from.micrometres / to.micrometres));
        match self.frame.as_ref().zip(other.frame.as_ref()).and_then(|(from, to)| from.conversion_to(to, millimetre)) {
            Some(Conversion::Affine(rows)) => formats::matrix(&rows) * scaling,
            _ => scaling,
        }
    }

    /// For a shape that is made from this one. The warnings were about reading, and have been given.
    pub fn inherited(&self) -> Self {
        Self { warnings: Vec::new(), ..self.clone() }
    }
}
