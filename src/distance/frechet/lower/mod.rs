//! Lower bounds beyond the weak Fréchet distance, for manifolds whose parts agree in kind.
//!
//! - `matching`: boundary loops go to boundary loops, and parts to parts.
//! - `path`: a path on one surface must be followed on the other.
//! - `persistence`, `winding`: the bounds that one probe point proves.
//! - `probing`: the search for a good probe point.
//! - `proof`: what they all give.

mod matching;
mod path;
mod persistence;
mod probing;
mod proof;
#[cfg(test)]
mod tests;
mod winding;

pub use matching::MatchingBound;
pub use path::hardest_path;
pub use probing::Probing;
pub use proof::Proof;
