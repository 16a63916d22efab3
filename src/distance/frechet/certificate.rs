//! A homeomorphism, as one triangulation that subdivides both surfaces.

use std::sync::Arc;

use crate::{distance::Orientation, kernel::Norm, mesh::Surface};

/// What the weights of a [`Place`] add up to.
pub const WEIGHT_SUM: u64 = 1 << 52;

/// A point of a surface: up to three vertices with their weights. Entries of weight 0 are unused.
pub type Place = [(u32, u64); 3];

/// A claim that a piecewise linear homeomorphism moves no point by more than `upper`.
#[derive(Clone, Debug)]
pub struct Certificate {
    pub norm: Norm,
    pub orientation: Orientation,
    pub upper: f64,
    pub a: Arc<Surface>,
    pub b: Arc<Surface>,
    /// Each point's place on `a` and on `b`.
    pub points: Vec<[Place; 2]>,
    /// Three points, then the triangle of `a` and the triangle of `b` that hold the face.
    pub faces: Vec<[u32; 5]>,
}

/// Why a certificate is false.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub struct Flaw(String);

impl Certificate {
    /// The bound that the map proves, which is at most the claimed `upper`.
    pub fn verify(&self) -> Result<f64, Flaw> {
        unimplemented!()
    }
}
