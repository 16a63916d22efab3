//! Lower bounds beyond the weak Fréchet distance, for manifolds whose parts agree in kind.
//!
//! - `matching`: boundary loops go to boundary loops, and parts to parts.
//! - `follower`, `path`: a path on one surface must be followed on the other, and the search for a hard one.
//! - `persistence`, `winding`: the bounds that one probe point proves.
//! - `probing`: the search for a good probe point.
//! - `proof`: what they all give.

mod follower;
mod matching;
mod path;
mod persistence;
mod probing;
mod proof;
#[cfg(test)]
mod tests;
mod winding;

pub use matching::MatchingBound;
pub use path::PathSearch;
pub use probing::Probing;
pub use proof::Proof;
