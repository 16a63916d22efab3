//! Decisions without rounding, for the ties that doubles leave open. No algebraic number is ever built.
//!
//! - `number`: integers times powers of two, which is what sums and products of doubles are.
//! - `polygon`: convex pieces of a triangle, in its barycentric coordinates.
//! - `neighbourhood`: the points of one triangle within a level of another, from `euclidean` or `polyhedral`.
//! - `arrangement`: whether conics cover a polygon; `polynomial` separates the roots for it.
//! - `screen`: shadows on a triangle's plane.

mod arrangement;
mod euclidean;
mod neighbourhood;
mod number;
mod polygon;
mod polyhedral;
mod polynomial;
mod screen;

pub use arrangement::{Interrupted, uncovered_point};
pub use neighbourhood::{Neighbourhood, is_within};
pub use polygon::{Polygon, Triple};
pub use screen::ExactScreen;
