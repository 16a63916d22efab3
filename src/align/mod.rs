//! Rigid alignment: the rotation and translation under which most of `b` coincides with `a`.
//!
//! A least-squares fit would smear one edit over the whole part, so every step here ignores what does not fit.
//! Nothing here is a bound: intervals are about the moved shape, whatever the motion.
//!
//! - `motion`: a rigid transform, and the rounding that it brings.
//! - `sampled`, `moments`: a shape's sample points, closest points on it, and its principal axes.
//! - `fit`: how well a motion aligns one sampled shape with another.
//! - `congruent`, `planes`, `starts`: candidate motions, from equal triangles, from flat faces, and from axes.
//! - `icp`, `step`: polishing a candidate by iterated closest points, and one step of that.
//! - `cloud`: a scan's normals, noise and spacing.
//! - `scan/`: where a partial, noisy view lies on its model.
//! - `symmetry`: choosing among the poses of a nearly symmetric shape.
//! - `benefit`: whether a motion is really better than none.
//! - `search`: all of that in order.
//! - `exact`: the last digits of the motion, from the faces that both shapes have.
//! - `words`: a motion as a designer would say it.

mod benefit;
mod cloud;
mod congruent;
mod exact;
mod fit;
mod icp;
mod moments;
mod motion;
mod planes;
mod sampled;
mod scan;
mod search;
mod starts;
mod step;
mod symmetry;
mod words;

pub(crate) use cloud::{gap, is_scan, noise, patch_around};
pub(crate) use fit::Fit;
pub(crate) use fit::quantile;
pub(crate) use icp::polish;
pub(crate) use moments::Moments;
pub use motion::Motion;
pub(crate) use sampled::{Locator, Sampled, point_in};
pub(crate) use search::{Alignment, Purpose, align, by_faces, check, is_exact, looks_moved, mirror_image};
pub(crate) use step::Freedom;
