//! A homeomorphism, as one triangulation that subdivides both surfaces, and its checker.
//!
//! Every upper bound on the Fréchet distance of surfaces comes from here. The checker shares no code with the search,
//! and for that reason does its own rounding.
//!
//! - `claim`: what a certificate says.
//! - `verify`: the two checks below in a row.
//! - `tiling`: the faces subdivide each surface, so the map is a homeomorphism.
//! - `displacement`: how far the map moves a point.

mod claim;
mod displacement;
mod tiling;
mod verify;

pub use claim::{Certificate, Flaw, Place, WEIGHT_SUM};
