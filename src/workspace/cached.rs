//! A shape with its id.

use std::sync::Arc;

use super::budget::Charge;
use super::origin::Origin;
use super::{Deviation, Id};
use crate::formats::{Frame, Unit};
use crate::mesh::Shape;

/// What is known of a shape's origin. It is no part of the id.
#[derive(Clone, Debug, Default)]
pub struct Notes {
    pub unit: Option<Unit>,
    pub frame: Option<Frame>,
    /// The caller has said where the shape lies, so no frame is to be converted or warned of.
    pub is_placed: bool,
    pub warnings: Vec<String>,
}

/// A loaded shape. Cloning shares the geometry and all that has been derived from it.
#[derive(Clone, Debug)]
pub struct CachedShape {
    pub id: Id,
    pub shape: Shape,
    pub deviation: Deviation,
    pub notes: Notes,
    /// Equal for shapes that differ only in where their vertices are.
    pub(super) connectivity: Id,
    /// If small edits of another shape made it.
    pub(super) origin: Option<Arc<Origin>>,
    pub(super) charge: Arc<Charge>,
}

impl CachedShape {
    pub(super) fn new(shape: Shape, deviation: Deviation, notes: Notes, charge: Charge) -> Self {
        let header = [kind_of(&shape), shape.dimension() as u64, shape.points().count() as u64];
        let triangles = bytemuck::cast_slice(shape.as_triangles().triangles().as_flattened());
        let connectivity = Id::of(&[triangles, bytemuck::cast_slice(&header)]);
        Self::with_connectivity(connectivity, shape, deviation, notes, charge)
    }

    /// For a shape that differs only in where its vertices are from one with this `connectivity`.
    pub(super) fn with_connectivity(
        connectivity: Id,
        shape: Shape,
        deviation: Deviation,
        notes: Notes,
        charge: Charge,
    ) -> Self {
        let coordinates = bytemuck::cast_slice(shape.points().coordinates());
        let id = Id::of(&[coordinates, &connectivity.0, &deviation.to_bytes()]);
        let cached = Self { id, shape, deviation, notes, connectivity, origin: None, charge: Arc::new(charge) };
        cached.update_charge();
        cached
    }

    /// The id of the shape that it comes from by small edits, or else its own.
    pub(super) fn origin_id(&self) -> Id {
        self.origin.as_ref().map_or(self.id, |origin| origin.id)
    }

    /// Trees and topology are built on first use, so a shape grows after it is loaded.
    pub(super) fn update_charge(&self) {
        self.charge.set(self.shape.memory());
    }
}

/// 0 for a surface, 1 for an open curve, 2 for a closed one, 3 for several and 4 for a point cloud.
pub(super) fn kind_of(shape: &Shape) -> u64 {
    match shape {
        Shape::Surface(_) => 0,
        Shape::Curve(curve) => 1 + u64::from(curve.is_closed()),
        Shape::MultiCurve(_) => 3,
        Shape::PointCloud(_) => 4,
    }
}
