//! The shape that another comes from by small edits, so that an alignment found for one serves the other.

use std::sync::Arc;

use super::Id;
use crate::mesh::{Surface, TriangleId};

/// The share of the area that edits must have left in place, of both the origin and the edited surface.
const UNMOVED: f64 = 0.95;

#[derive(Debug)]
pub(super) struct Origin {
    pub id: Id,
    area: f64,
    /// The triangles that edits have moved since, ascending.
    moved: Vec<TriangleId>,
}

impl Origin {
    /// Of a surface that has not been edited.
    pub fn own(id: Id, surface: &Surface) -> Self {
        Self { id, area: surface.area(), moved: Vec::new() }
    }

    /// The same origin after one more edit, unless the edits are no longer small.
    pub fn after(&self, edited: &Surface, moved: &[TriangleId]) -> Option<Arc<Self>> {
        let mut moved = [&self.moved, moved].concat();
        moved.sort();
        moved.dedup();
        let unmoved = edited.area() - moved.iter().map(|&triangle| edited.triangle_area(triangle)).sum::<f64>();
        (unmoved > UNMOVED * self.area.max(edited.area())).then(|| Self { moved, ..*self }.into())
    }
}
