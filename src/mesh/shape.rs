//! A surface or a curve.

use std::sync::Arc;

use super::{BoundingBox, Curve, Points, Surface};

/// An operand of a distance. Cloning shares the geometry.
#[derive(Clone, Debug)]
pub enum Shape {
    Surface(Arc<Surface>),
    Curve(Arc<Curve>),
}

impl Shape {
    /// The surface itself, or the curve's [ribbon](Curve::ribbon).
    #[doc(hidden)]
    pub fn as_triangles(&self) -> &Arc<Surface> {
        match self {
            Self::Surface(surface) => surface,
            Self::Curve(curve) => curve.ribbon(),
        }
    }

    pub fn points(&self) -> &Points {
        self.as_triangles().points()
    }

    pub fn dimension(&self) -> usize {
        self.points().dimension()
    }

    pub fn bounding_box(&self) -> &BoundingBox {
        self.as_triangles().bounding_box()
    }

    /// About how many bytes the shape holds.
    #[doc(hidden)]
    pub fn memory(&self) -> usize {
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
