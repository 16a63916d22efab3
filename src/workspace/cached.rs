//! A shape with its id.

use std::borrow::Borrow;
use std::ops::Deref;
use std::sync::Arc;

use super::Id;
use super::budget::Charge;
use super::origin::Origin;
use crate::mesh::Shape;
use crate::pair::{Notes, Revision};

/// A loaded shape. Its notes are no part of the id.
#[derive(Clone, Debug)]
pub struct CachedShape {
    pub id: Id,
    pub revision: Revision,
    /// Equal for shapes that differ only in where their vertices are.
    pub(super) connectivity: Id,
    /// If small edits of another shape made it.
    pub(super) origin: Option<Arc<Origin>>,
    pub(super) charge: Arc<Charge>,
}

impl Deref for CachedShape {
    type Target = Revision;

    fn deref(&self) -> &Revision {
        &self.revision
    }
}

impl Borrow<Revision> for CachedShape {
    fn borrow(&self) -> &Revision {
        &self.revision
    }
}

impl CachedShape {
    pub(super) fn new(revision: Revision, charge: Charge) -> Self {
        let shape = &revision.shape;
        let header = [kind_of(shape), shape.dimension() as u64, shape.points().count() as u64];
        let triangles = bytemuck::cast_slice(shape.as_triangles().triangles().as_flattened());
        let connectivity = Id::of(&[triangles, bytemuck::cast_slice(&header)]);
        Self::with_connectivity(connectivity, revision, charge)
    }

    /// For a shape that differs only in where its vertices are from one with this `connectivity`.
    pub(super) fn with_connectivity(connectivity: Id, revision: Revision, charge: Charge) -> Self {
        let coordinates = bytemuck::cast_slice(revision.shape.points().coordinates());
        let id = Id::of(&[coordinates, &connectivity.0, &revision.deviation.to_bytes()]);
        let cached = Self { id, revision, connectivity, origin: None, charge: Arc::new(charge) };
        cached.update_charge();
        cached
    }

    pub(super) fn with_notes(self, notes: Notes) -> Self {
        Self { revision: Revision { notes, ..self.revision }, ..self }
    }

    /// The id of the shape that it comes from by small edits, or else its own.
    pub(super) fn origin_id(&self) -> Id {
        self.origin.as_ref().map_or(self.id, |origin| origin.id)
    }

    /// Trees and topology are built on first use, so a shape grows after it is loaded.
    pub(super) fn update_charge(&self) {
        self.charge.set(self.shape.memory() + self.faces.memory());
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
