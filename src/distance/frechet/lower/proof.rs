//! What every kind of lower bound gives.

use crate::distance::{LowerBy, Witness};
use crate::kernel::Lower;

/// A lower bound and what proves it.
pub struct Proof {
    pub lower: Lower,
    pub by: LowerBy,
    pub witness: Option<Witness>,
}
