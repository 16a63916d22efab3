//! From the faces that did not stay to the dimensions that were edited. A wrong dimension is worse than none, so each
//! step leaves out what it is not sure of, and the list of changes still has that.
//!
//! - `pairing`: which face of `b` a face of `a` has become.
//! - `reference`: the parallel face that a flat one is measured from.
//! - `edit`: a dimension in the making, with the faces that it accounts for.
//! - `round`, `flat`, `translation`: edits of radii, of distances between planes, and of the places of features.
//! - `one_sided`: features that only one revision has.
//! - `doubt`: edits that no designer made.
//! - `accounting`: which changes the dimensions tell whole.
//! - `search`: those in order.

mod accounting;
mod doubt;
mod edit;
mod flat;
mod one_sided;
mod pairing;
mod reference;
mod round;
mod search;
mod translation;

pub(super) use search::{Explained, find};
