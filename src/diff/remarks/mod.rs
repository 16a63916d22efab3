//! What differs between two revisions that no list of distances shows. Nothing here is a bound.
//!
//! - `below`: a difference that is smaller than the threshold, and larger than the files' noise.
//! - `whole`: volumes, a scaling, a mirror image, and rounding that is as large as the threshold.
//! - `order`: paths that pass through the same places in another order.

mod below;
mod order;
mod whole;

pub(super) use below::{below_gaps, below_threshold};
pub(super) use order::runs_in_another_order;
pub use whole::volume;
pub(super) use whole::{coarse_rounding, is_mirror_image, scale};
