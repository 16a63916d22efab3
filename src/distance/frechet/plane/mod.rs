//! Submeshes in the plane.
//!
//! - `sparse`: linear systems on a graph.
//! - `embed`: a disc in a convex polygon, by mean-value weights.
//! - `chart`: a disc laid out by the geometry of its own surface.
//! - `walk`: segments followed through a laid-out submesh.
//! - `planar_overlay`: two submeshes with one outline become a map.

mod chart;
mod embed;
mod planar_overlay;
mod sparse;
mod walk;

pub use chart::lay_out;
pub use embed::{SOFTNESSES, embed, perturb, spread_on_arc};
pub use planar_overlay::planar_overlay;
pub use sparse::{NO_UNKNOWN, Pattern, Unknown};
pub use walk::{Layout, Traversal};
