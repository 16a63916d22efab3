//! All that a proof must trust.
//!
//! - `norm`: the norms, and lengths rounded in a known direction.
//! - `interval`: an interval that cannot be inverted.
//! - `vector`, `space`: points near a local origin, and the bound on rounding there.
//! - `foot`: quick projections, for upper bounds.
//! - `gap`: both bounds on the distance between simplices; `game` is its linear programme.

mod foot;
mod game;
mod gap;
mod interval;
mod norm;
mod space;
mod vector;

#[allow(unused_imports)]
pub(crate) use foot::*;
#[allow(unused_imports)]
pub(crate) use gap::{Enough, Gap};
pub use gap::{PointGap, point_to_simplex};
pub use interval::Interval;
pub use norm::{Norm, UnknownNorm};
#[allow(unused_imports)]
pub(crate) use space::{Space, box_around, in_dimension};
pub(crate) use vector::{Vector, larger, smaller, unit_clamp};
