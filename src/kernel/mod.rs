//! All that a proof must trust.
//!
//! - `norm`: the norms, and lengths rounded in a known direction.
//! - `interval`: an interval that cannot be inverted.
//! - `vector`, `space`: points near a local origin, and the bound on rounding there.
//! - `foot`: quick projections, for upper bounds.
//! - `gap`: both bounds on the distance between simplices; `game` is its linear programme.
//! - `shadow`: upper bounds for a whole triangle, from the shadows that others cast on it.
//! - `lanes`: the vector instructions for that.
//! - `plate`: both bounds for whole clusters of triangles.
//! - `chord/`: the part of a segment near a point, rounded and exact.
//! - `exact/`: decisions without rounding.

pub(crate) mod chord;
pub(crate) mod exact;
mod foot;
mod game;
mod gap;
mod interval;
mod lanes;
mod norm;
mod plate;
mod shadow;
mod space;
#[cfg(test)]
mod tests;
mod vector;

pub(crate) use foot::{Foot, approach_to_line, foot_on_segment, foot_on_triangle, share_on_segment};
pub(crate) use gap::{Enough, Gap};
pub use gap::{lower_gap, point_to_simplex};
pub use interval::Interval;
pub(crate) use interval::sum_up;
#[cfg(target_arch = "x86_64")]
pub(crate) use lanes::Avx2;
pub(crate) use lanes::{Lanes, Portable};
pub use norm::{Norm, UnknownNorm};
pub(crate) use plate::Plate;
pub(crate) use shadow::{Cast, Screen, Shadow};
pub(crate) use space::{Space, box_around, in_dimension};
pub(crate) use vector::{Vector, larger, smaller, unit_clamp};
