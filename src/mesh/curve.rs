//! A polyline.

use super::{BoundingBox, MAX_TRIANGLES, MeshError, Points, Surface};

/// A polyline, open or closed. One point is a constant curve.
#[derive(Debug)]
pub struct Curve {
    closed: bool,
    ribbon: std::sync::Arc<Surface>,
}

impl Curve {
    /// A closed curve has one more segment, from its last point to its first.
    pub fn new(points: Points, closed: bool) -> Result<Self, MeshError> {
        if points.count() > MAX_TRIANGLES {
            return Err(MeshError::TooLarge);
        }
        let count = points.count() as u32;
        let segments = if closed { count } else { (count - 1).max(1) };
        let triangles = (0..segments).map(|k| [k, (k + 1) % count, (k + 1) % count]).collect();
        Ok(Self { closed, ribbon: Surface::new(points, triangles)?.into() })
    }

    /// The vertices, in order.
    pub fn points(&self) -> &Points {
        self.ribbon.points()
    }

    /// Whether a segment joins the last point to the first.
    pub fn is_closed(&self) -> bool {
        self.closed
    }

    /// The box around the curve.
    pub fn bounding_box(&self) -> &BoundingBox {
        self.ribbon.bounding_box()
    }

    /// The curve as a surface without width: segment `k` is the triangle `[k, k + 1, k + 1]`.
    /// It has the same Hausdorff and weak Fréchet distances as the curve.
    pub(crate) fn ribbon(&self) -> &std::sync::Arc<Surface> {
        &self.ribbon
    }
}
