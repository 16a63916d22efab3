//! The chord: the part of a segment within some radius of a point, as shares of the way along the segment.
//!
//! - `rounded`: in doubles, right for a radius that is off by at most [`slack`].
//! - `exact`: in integers, for `l1`, `l2` and `linf`.

mod exact;
mod rounded;

pub use exact::{ExactEnd, exact_chord};
pub use rounded::{chord, distance_along, slack};
