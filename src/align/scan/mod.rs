//! Finding where a partial, noisy view lies on its model. Only the scan's points are judged, since no scan reaches
//! all of a model. In this folder a pose takes the scan onto the model.
//!
//! - `model`: closest points on the model, roughly from a grid or exactly, and ICP on either.
//! - `voting`: first guesses, from point-pair features.
//! - `search`: from the guesses to one pose, by the points that the best so far leaves off the model.

mod model;
mod search;
mod voting;

pub use search::Doubt;
pub(super) use search::{Registration, fits_in_place, register};
