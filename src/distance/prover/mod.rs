//! Making certificates for the Hausdorff distance, the weak Fréchet distance and lists of changes.
//!
//! It is given the operands and a solver's answer, and searches for the evidence anew, in doubles. Nothing here is
//! trusted: a certificate leaves only after `checker/` has accepted it.
//!
//! - `certify`: from an answer to a checked certificate.
//! - `failure`: why there is none.
//! - `geometry`: the two meshes in doubles, and estimates of distances.
//! - `cover`: cutting a triangle until each piece has a partner; `cut` is where, and `boxes` is along a change's box.
//! - `far_point`: the evidence for a lower bound.
//! - `components`: an extensive component for each part.
//! - `cells`: searching the free space; `neighbours` are the steps that it takes.

mod boxes;
mod cells;
mod certify;
mod components;
mod cover;
mod cut;
mod failure;
mod far_point;
mod geometry;
mod neighbours;

pub use certify::{certify_changes, certify_distance, exponent_of, mesh_of, norm_of, supports};
pub use failure::CertifyError;
