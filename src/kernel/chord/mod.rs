//! The chord: the part of a segment within some radius of a point, as two parameters from 0 to 1.
//!
//! - `rounded`: in doubles, right for a radius that is off by at most a [`RadiusError`].
//! - `exact`: in integers, for `l1`, `l2` and `linf`.

mod exact;
mod rounded;

pub use exact::{ExactEnd, exact_chord};
pub use rounded::{RadiusError, chord, distance_along};
