//! All that a proof must trust.
//!
//! - `norm`: the norms, and lengths rounded in a known direction.
//! - `interval`: an interval that cannot be inverted.

mod interval;
mod norm;

pub use interval::Interval;
pub use norm::{Norm, UnknownNorm};
