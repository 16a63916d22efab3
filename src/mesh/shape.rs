//! A surface or a curve.

use std::sync::Arc;

use super::{BoundingBox, Curve, Points, Surface};

/// An operand of a distance. Cloning shares the geometry.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Shape {
    /// A triangle mesh.
    Surface(Arc<Surface>),
    /// A polyline.
    Curve(Arc<Curve>),
}

impl Shape {
    /// The surface, if the shape is one.
    pub fn as_surface(&self) -> Option<&Arc<Surface>> {
        if let Self::Surface(surface) = self { Some(surface) } else { None }
    }

    /// The curve, if the shape is one.
    pub fn as_curve(&self) -> Option<&Arc<Curve>> {
        if let Self::Curve(curve) = self { Some(curve) } else { None }
    }

    /// Whether the two shapes differ in their coordinates at most.
    pub(crate) fn has_connectivity_of(&self, other: &Self) -> bool {
        let outline =
            |shape: &Self| (shape.as_curve().map(|curve| curve.is_closed()), shape.dimension(), shape.points().count());
        outline(self) == outline(other) && self.as_triangles().triangles() == other.as_triangles().triangles()
    }

    /// The surface itself, or the curve's [ribbon](Curve::ribbon).
    pub(crate) fn as_triangles(&self) -> &Arc<Surface> {
        match self {
            Self::Surface(surface) => surface,
            Self::Curve(curve) => curve.ribbon(),
        }
    }

    /// The vertices.
    pub fn points(&self) -> &Points {
        self.as_triangles().points()
    }

    /// The number of coordinates a point.
    pub fn dimension(&self) -> usize {
        self.points().dimension()
    }

    /// The box around the shape.
    pub fn bounding_box(&self) -> &BoundingBox {
        self.as_triangles().bounding_box()
    }

    /// About how many bytes the shape holds.
    pub(crate) fn memory(&self) -> usize {
        self.as_triangles().memory()
    }
}

impl From<Surface> for Shape {
    fn from(surface: Surface) -> Self {
        Self::Surface(Arc::new(surface))
    }
}

impl From<Curve> for Shape {
    fn from(curve: Curve) -> Self {
        Self::Curve(Arc::new(curve))
    }
}
