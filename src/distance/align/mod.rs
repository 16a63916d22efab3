//! Rigid alignment: the turn and shift under which most of `b` coincides with `a`.
//!
//! A least-squares fit would smear one edit over the whole part, so every step here ignores what does not fit.
//! Nothing here is a bound: intervals are about the moved shape, whatever the motion.
//!
//! - `motion`: a turn and a shift.
//! - `sampled`, `moments`: a shape's sample points, closest points on it, and its principal axes.
//! - `fit`: how well a motion lays one sampled shape on another.
//! - `congruent`, `planes`, `starts`: candidate motions, from equal triangles, from flat faces, and from axes.
//! - `icp`: polishing a candidate by iterated closest points.
//! - `symmetry`: choosing among the poses of a nearly symmetric shape.
//! - `search`: all of that in order, and whether to move at all.
//! - `words`: a motion as a designer would say it.

mod congruent;
mod fit;
mod icp;
mod moments;
mod motion;
mod planes;
mod sampled;
mod search;
mod starts;
mod symmetry;
mod words;

pub(super) use fit::Fit;
pub(super) use icp::{Freedom, polish};
pub(super) use moments::Moments;
pub use motion::Motion;
pub(super) use motion::Point;
pub(super) use sampled::{Locator, Sampled, corners_of, point_of};
pub use search::{Alignment, align, looks_moved};
