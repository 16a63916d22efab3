//! Which part of each shape is within a threshold of the other, in `l2`: shares, percentiles, and the pieces that the
//! list of changes is made of.
//!
//! Triangles are cut into convex *pieces*. The distance to a triangle is convex, so a piece is *within* the threshold
//! when its corners are within it of one triangle. It is *beyond* when a plane parts it from each triangle by more.
//!
//! - `piece`: a piece, and what is known of it.
//! - `probe`: bounds on the distance of a point or a piece from the other shape.
//! - `cut`: where to cut a piece.
//! - `ties`: exact arithmetic, for pieces that are just the threshold away.
//! - `cutter`: one step on one piece, towards a verdict or towards its largest distance.
//! - `refine`: taking such steps on all cores, until the pace is up.
//! - `shapes`: the two shapes, and what each triangle weighs.
//! - `identical`: triangles that both shapes have, or nearly so, which need no verdict.
//! - `edit`: which verdicts an edit can have touched.
//! - `classification`: all of both shapes against one threshold.
//! - `merge`: fewer pieces for a long list.
//! - `solver`: the share within a threshold.
//! - `percentile`: the threshold at which a given share is within.
//! - `mean`: estimates of the mean distance and its root mean square.

mod classification;
mod cut;
mod cutter;
mod edit;
mod identical;
mod mean;
mod merge;
mod percentile;
mod piece;
mod probe;
mod refine;
mod shapes;
mod solver;
mod ties;

pub(crate) use classification::{Classification, LONG_LIST};
pub(crate) use cut::longest_chord;
pub(crate) use cutter::Farthest;
pub(crate) use edit::Edit;
pub(crate) use mean::mean_and_rms;
pub(crate) use percentile::Percentile;
pub(crate) use piece::Piece;
pub(crate) use refine::refine;
pub(crate) use shapes::Shapes;
pub(crate) use solver::Share;
