//! A homeomorphism, as one triangulation that subdivides both surfaces, and its checker.
//!
//! Every upper bound on the Fréchet distance of surfaces comes from here. The checker shares no code with the search.

mod displacement;
mod tiling;

use std::sync::Arc;

use crate::{distance::Orientation, kernel::Norm, mesh::Surface};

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
pub struct Flaw(String);

impl Certificate {
    /// What the weights of a [`Place`] add up to.
    pub const WEIGHT_SUM: u64 = 1 << 52;

    /// The bound that the map proves, which is at most the claimed `upper`.
    pub fn verify(&self) -> Result<f64, Flaw> {
        if self.a.dimension() != self.b.dimension() {
            return Err(Flaw("the two surfaces differ in dimension".into()));
        }
        if let Norm::Lp(exponent @ ..3) = self.norm {
            return Err(Flaw(format!("Norm::Lp takes exponents from 3 up, not {exponent}")));
        }
        if self.upper.is_nan() || self.upper < 0.0 {
            return Err(Flaw(format!("the claimed bound {} is no distance", self.upper)));
        }
        let check =
            |side: usize| tiling::check(self, side).map_err(|cause| Flaw(format!("on {}, {cause}", ["a", "b"][side])));
        let (on_a, on_b) = rayon::join(|| check(0), || check(1));
        on_a.and(on_b)?;
        displacement::bound(self)
    }

    /// The map with the bound that it proves, if it is one. Only a claim settles a tie, so `claim` is tried first.
    pub(crate) fn measured(mut self, claim: f64) -> Option<Self> {
        self.upper = claim.min(f64::MAX);
        self.upper = self.verify().ok().or_else(|| {
            self.upper = f64::MAX;
            self.verify().ok()
        })?;
        Some(self)
    }

    fn surface(&self, side: usize) -> &Surface {
        [&self.a, &self.b][side]
    }
}
