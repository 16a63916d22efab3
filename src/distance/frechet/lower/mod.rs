//! Lower bounds beyond the weak Fréchet distance, for manifolds whose parts agree in kind.
//!
//! - `boundary`: boundary loops go to boundary loops.
//! - `path`: a path on one surface must be followed on the other.
//! - `persistence`, `winding`: the bounds that one probe point proves.
//! - `probing`: the search for a good probe point.

mod boundary;
mod path;
mod persistence;
mod probing;
mod winding;

pub use boundary::Boundaries;
pub use path::hardest_path;
pub use probing::Probing;

use crate::distance::{LowerBy, Witness};

/// A lower bound and what proves it.
pub struct Proof {
    pub lower: f64,
    pub by: LowerBy,
    pub witness: Option<Witness>,
}
