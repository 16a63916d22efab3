//! The planes, cylinders, cones, spheres and tori of a surface.
//!
//! A CAD exporter puts every vertex on the true surface. So the right surface fits its vertices to the file's rounding,
//! and a wrong one does not. A face's one claim is its residual, which is measured after all the searching.
//!
//! - `face`: faces, and the check of their residuals.
//! - `source`: where a revision's faces come from: a fit, a CAD file, or the same shape in another place.
//! - `geometry`: distances to the surfaces, and moving them.
//! - `facets`: the flat patches of a mesh, of which faces are made.
//! - `estimate`, `least_squares`: a first surface through some facets, and the best one.
//! - `region`: growing a surface over the facets that lie on it.
//! - `recognition`: all of that in order, with the competition between the kinds.

mod estimate;
mod face;
mod facets;
mod geometry;
mod least_squares;
mod recognition;
mod region;
mod source;

pub use face::{Face, Faces};
pub use geometry::{Similarity, across, angles_about};
pub use source::FaceSource;
