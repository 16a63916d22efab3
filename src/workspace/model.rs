//! A shape with its id.

use std::fmt;
use std::sync::Arc;

use super::memory::Charge;
use crate::formats::Unit;
use crate::mesh::Shape;

/// A hash of a shape's geometry and deviation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Id(pub(super) [u8; 16]);

impl Id {
    pub(super) fn of(parts: &[&[u8]]) -> Self {
        let mut hasher = blake3::Hasher::new();
        // The lengths go last, so that a long first part stays aligned to the hash's vectorised chunks.
        for part in parts {
            hasher.update(part);
        }
        for part in parts {
            hasher.update(&(part.len() as u64).to_le_bytes());
        }
        let mut bytes = [0; 16];
        hasher.finalize_xof().fill(&mut bytes);
        Self(bytes)
    }

    pub fn parse(text: &str) -> Option<Self> {
        let plain = text.len() == 32 && text.bytes().all(|byte| byte.is_ascii_hexdigit());
        u128::from_str_radix(text, 16).ok().filter(|_| plain).map(|number| Self(number.to_be_bytes()))
    }
}

impl fmt::Display for Id {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{:032x}", u128::from_be_bytes(self.0))
    }
}

/// What is known of a shape's origin. It is no part of the id.
#[derive(Clone, Debug, Default)]
pub struct Notes {
    pub unit: Option<Unit>,
    pub warnings: Vec<String>,
}

/// A loaded surface or curve. Cloning shares the geometry and all that has been derived from it.
#[derive(Clone, Debug)]
pub struct Model {
    pub id: Id,
    pub shape: Shape,
    /// The caller's bound on the `l2` Fréchet distance to the smooth shape that this one stands for.
    pub deviation: f64,
    pub notes: Notes,
    /// Equal for shapes that differ only in where their vertices are.
    pub(super) connectivity: Id,
    pub(super) charge: Arc<Charge>,
}

impl Model {
    pub(super) fn new(shape: Shape, deviation: f64, notes: Notes, charge: Charge) -> Self {
        let header = [kind_of(&shape), shape.dimension() as u64, shape.points().count() as u64];
        let triangles = bytemuck::cast_slice(shape.as_triangles().triangles().as_flattened());
        let connectivity = Id::of(&[triangles, bytemuck::cast_slice(&header)]);
        let coordinates = bytemuck::cast_slice(shape.points().coordinates());
        let id = Id::of(&[coordinates, &connectivity.0, &deviation.abs().to_le_bytes()]);
        let model = Self { id, shape, deviation, notes, connectivity, charge: Arc::new(charge) };
        model.update_charge();
        model
    }

    /// Trees and topology are built on first use, so a shape grows after it is loaded.
    pub(super) fn update_charge(&self) {
        self.charge.set(self.shape.memory());
    }
}

/// 0 for a surface, 1 for an open curve and 2 for a closed one.
pub(super) fn kind_of(shape: &Shape) -> u64 {
    match shape {
        Shape::Surface(_) => 0,
        Shape::Curve(curve) => 1 + u64::from(curve.is_closed()),
    }
}
