//! What the words need beside the list, and how lengths and places are written.

use crate::align::Motion;
use crate::diff::options::{DiffOptions, Side};
use crate::digits;
use crate::distance::StopCause;
use crate::formats::{Frame, Unit, geodetic};
use crate::mesh::Shape;
use crate::pair::Pair;

pub struct Facts<'a> {
    pub shapes: [&'a Shape; 2],
    pub threshold: f64,
    pub only: Option<Side>,
    pub motion: Option<Motion>,
    pub stopped_by: Option<StopCause>,
    pub is_estimated: bool,
    unit: Option<Unit>,
    /// Coordinates are metres from the Earth's centre, where people expect longitude and latitude.
    is_geocentric: bool,
}

impl<'a> Facts<'a> {
    pub fn new(pair: &'a Pair, options: &DiffOptions, threshold: f64, stopped_by: Option<StopCause>) -> Self {
        Self {
            shapes: pair.shapes(),
            threshold,
            only: options.only,
            motion: pair.motion,
            stopped_by,
            is_estimated: pair.is_estimated(),
            unit: pair.unit,
            is_geocentric: pair.a.notes.frame.as_ref().is_some_and(Frame::is_geocentric),
        }
    }

    pub fn unit(&self) -> &'static str {
        self.unit.map_or("file units", Unit::symbol)
    }

    /// What the measured shapes' extent is counted in.
    pub fn measure(&self) -> &'static str {
        let measured = match self.only {
            Some(side) => &self.shapes[side as usize..][..1],
            None => &self.shapes[..],
        };
        if measured.iter().any(|shape| shape.as_surface().is_some()) {
            "area"
        } else if measured.iter().all(|shape| matches!(shape, Shape::PointCloud(_))) {
            "points"
        } else {
            "length"
        }
    }

    /// The finest step that is worth writing in a place or an extent. A large threshold does not coarsen it.
    pub fn step(&self) -> f64 {
        let size = self.shapes[0].bounding_box().diagonal();
        if size > 0.0 { (10.0 * self.threshold).min(size / 100.0) } else { self.threshold }
    }

    pub fn place(&self, point: &[f64]) -> String {
        match *point {
            [x, y, z] if self.is_geocentric => {
                // A degree is about 100 km.
                let [longitude, latitude] = [0, 1].map(|k| digits::rounded(geodetic([x, y, z])[k], self.step() / 1e6));
                format!("longitude {longitude}, latitude {latitude}")
            }
            _ => digits::place(point, self.step()),
        }
    }

    /// Whether the axes mean something to the reader, so that a box's sides and a shift do.
    pub fn has_axes(&self) -> bool {
        !self.is_geocentric
    }
}
