//! All that a proof must trust. Nothing outside this folder reasons about rounding, but the checker of certificates.
//!
//! - `bound`: lower and upper bounds, as types that an estimate cannot be passed for.
//! - `stored_bound`: the same in 32 bits, or shared between threads.
//! - `interval`: a pair of bounds that cannot be inverted.
//! - `norm`: the norms, and lengths rounded in a known direction; `power` has the powers and roots for `l3` and up.
//! - `boxes`: all distances between two boxes against a radius.
//! - `vector`, `space`: points near a local origin, and the bound on the rounding error there.
//! - `allowance`: what searches allow for that error, each under the name of its cause.
//! - `predicates`: orientations and other tests on the coordinates as given.
//! - `planar`: nearly flat sets of points, seen along an axis.
//! - `closest_point`: quick projections onto a segment or a triangle, for upper bounds.
//! - `separation`: both bounds on the distance between two simplices; `linear_programme` serves it outside `l2`.
//! - `projection`: upper bounds for a whole triangle, from other triangles projected onto its plane.
//! - `lanes`: the vector instructions for that.
//! - `piece`: convex pieces of a triangle, and what their rounding costs.
//! - `swept_rectangle`: both bounds for whole clusters of triangles.
//! - `chord/`: the part of a segment near a point, rounded and exact.
//! - `exact/`: decisions without rounding.

mod allowance;
mod bound;
mod boxes;
pub(crate) mod chord;
mod closest_point;
pub(crate) mod exact;
mod interval;
mod lanes;
mod linear_programme;
mod norm;
mod piece;
mod planar;
mod power;
pub(crate) mod predicates;
mod projection;
mod separation;
mod space;
mod stored_bound;
mod swept_rectangle;
#[cfg(test)]
mod tests;
mod vector;

pub(crate) use bound::{Lower, Upper};
pub(crate) use boxes::{Corners, are_all_beyond, are_all_within};
pub(crate) use closest_point::{
    ClosestPoint, closest_on_segment, closest_on_triangle, closest_to_line, parameter_on_segment,
};
pub use interval::Interval;
#[cfg(target_arch = "x86_64")]
pub(crate) use lanes::Avx2;
#[cfg(target_arch = "aarch64")]
pub(crate) use lanes::Neon;
pub(crate) use lanes::{Lanes, Portable};
pub(crate) use linear_programme::LinearProgramme;
pub use norm::{Norm, UnknownNorm};
pub(crate) use piece::{Outline, Weights, measure_error, remaining_share};
pub(crate) use planar::{PlanarView, are_disjoint, goes_on, holds_point, turn};
pub(crate) use projection::{Inset, ProjectedPoint, ProjectedTriangle, ProjectionFrame};
pub(crate) use separation::{EarlyOut, Separation};
pub use separation::{point_to_simplex, separation_lower};
pub(crate) use space::{Space, box_around, in_dimension};
pub(crate) use stored_bound::{QuantisedLower, QuantisedUpper, SharedIndexedUpper, SharedUpper};
pub(crate) use swept_rectangle::SweptRectangle;
pub(crate) use vector::{Vector, larger, smaller, unit_clamp};
