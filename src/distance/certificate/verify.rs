//! The checks in a row.

use super::claim::{Certificate, Flaw};
use super::{displacement, tiling};
use crate::kernel::Norm;
use crate::mesh::Operand;

impl Certificate {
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
        let check = |operand: Operand| {
            tiling::check(self, operand).map_err(|cause| Flaw(format!("on {}, {cause}", operand.name())))
        };
        let (on_a, on_b) = rayon::join(|| check(Operand::A), || check(Operand::B));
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
}
