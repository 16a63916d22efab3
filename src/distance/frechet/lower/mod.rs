//! Lower bounds beyond the weak Fréchet distance, for manifolds whose parts agree in kind.
//!
//! - `matching`: boundary loops go to boundary loops, and parts to parts.
//! - `path`: a path on one surface must be followed on the other.
//! - `persistence`, `winding`: the bounds that one probe point proves.
//! - `probing`: the search for a good probe point.

mod matching;
mod path;
mod persistence;
mod probing;
mod winding;

pub use matching::Matching;
pub use path::hardest_path;
pub use probing::Probing;

use crate::distance::{LowerBy, Witness};

/// A lower bound and what proves it.
pub struct Proof {
    pub lower: f64,
    pub by: LowerBy,
    pub witness: Option<Witness>,
}
