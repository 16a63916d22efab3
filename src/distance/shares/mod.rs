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
//! - `identical`: triangles that both shapes have, which need no verdict.
//! - `edit`: which verdicts an edit can have touched.
//! - `classification`: all of both shapes against one threshold.
//! - `solver`: the share within a threshold.
//! - `percentile`: the threshold at which a given share is within.

mod classification;
mod cut;
mod cutter;
mod edit;
mod identical;
mod percentile;
mod piece;
mod probe;
mod refine;
mod shapes;
mod solver;
mod ties;

pub(super) use classification::Classification;
pub(super) use cutter::Farthest;
pub(super) use edit::Edit;
pub(super) use percentile::Percentile;
pub(super) use piece::Piece;
pub(super) use refine::refine;
pub(super) use shapes::Shapes;
pub(super) use solver::Share;
