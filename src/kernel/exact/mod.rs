//! Decisions without rounding, for the ties that doubles leave open. No algebraic number is ever built.
//!
//! - `number`: integers times powers of two, which is what sums and products of doubles are.
//! - `polygon`: convex pieces of a triangle, in its barycentric coordinates.
//! - `neighbourhood`: the points of one triangle within a threshold of another, from `euclidean` or `polyhedral`.
//! - `arrangement`: whether conics cover a polygon; `polynomial` separates the roots for it.
//! - `projection`: triangles projected onto a triangle's plane.

mod arrangement;
mod euclidean;
mod neighbourhood;
mod number;
mod polygon;
mod polyhedral;
mod polynomial;
mod projection;

pub use arrangement::uncovered_point;
pub use neighbourhood::{Neighbourhood, is_within};
pub use polygon::{Polygon, Triple};
pub use polynomial::Interrupted;
pub use projection::ExactFrame;
