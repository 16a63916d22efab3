//! What a certificate says.

use std::sync::Arc;

use crate::distance::Orientation;
use crate::kernel::Norm;
use crate::mesh::{Operand, Surface};

/// What the weights of a [`Place`] add up to.
pub const WEIGHT_SUM: u64 = Certificate::WEIGHT_SUM;

/// A point of a surface: up to three vertices with their weights. Entries of weight 0 are unused.
pub type Place = [(u32, u64); 3];

/// A claim that a piecewise linear homeomorphism moves no point by more than `upper`.
#[derive(Clone, Debug)]
pub struct Certificate {
    /// The norm in which moves are measured.
    pub norm: Norm,
    /// Whether the map may mirror parts.
    pub orientation: Orientation,
    /// The claimed bound on the Fréchet distance.
    pub upper: f64,
    /// The surface that is mapped.
    pub a: Arc<Surface>,
    /// The surface that it is mapped onto.
    pub b: Arc<Surface>,
    /// Each point's place on `a` and on `b`.
    pub points: Vec<[Place; 2]>,
    /// Three points, then the triangle of `a` and the triangle of `b` that hold the face.
    pub faces: Vec<[u32; 5]>,
}

/// Why a certificate is false.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Flaw(pub(crate) String);

impl Certificate {
    /// What the weights of a [`Place`] add up to.
    pub const WEIGHT_SUM: u64 = 1 << 52;

    pub(super) fn surface(&self, operand: Operand) -> &Surface {
        [&self.a, &self.b][operand]
    }
}
