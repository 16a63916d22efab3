//! Points in no order.

use std::sync::Arc;

use super::{BoundingBox, MAX_TRIANGLES, MeshError, Points, Surface};

/// Points in no order, such as a scan. It has a Hausdorff distance, and no Fréchet distance of either kind.
#[derive(Debug)]
pub struct PointCloud {
    /// Point `k` is the triangle `[k, k, k]`.
    pub(super) collapsed: Arc<Surface>,
}

impl PointCloud {
    /// Takes at most 50 million points.
    pub fn new(points: Points) -> Result<Self, MeshError> {
        if points.count() > MAX_TRIANGLES {
            return Err(MeshError::TooLarge);
        }
        let triangles = (0..points.count() as u32).map(|k| [k; 3]).collect();
        Ok(Self { collapsed: Surface::new(points, triangles)?.into() })
    }

    /// The points.
    pub fn points(&self) -> &Points {
        self.collapsed.points()
    }

    /// The box around them.
    pub fn bounding_box(&self) -> &BoundingBox {
        self.collapsed.bounding_box()
    }
}
