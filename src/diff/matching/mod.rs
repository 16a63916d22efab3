//! Which faces lie on one surface in both revisions. Nothing here is a bound.
//!
//! - `graph`: a revision's faces in groups, and the borders between those.
//! - `slight`: whether there is anything to match, where no change was found.
//! - `twins`: the groups that stayed, and what only tessellation explains on them.

mod graph;
mod slight;
mod twins;

pub(super) use graph::{Border, FaceGraph, Group};
pub(super) use slight::{NOISE, differ_slightly};
pub(super) use twins::Matching;
