//! The exact checker of certificates for the Hausdorff distance, the weak Fréchet distance and lists of changes.
//!
//! It computes with integers only, and uses nothing else of this crate. `docs/method/certificates.md` has the proof.
//!
//! - `certificate`: what a certificate says.
//! - `verify`: which checks each claim needs.
//! - `exact`: the meshes as integers, and lengths in the norm.
//! - `polygon`: a convex piece of a triangle, and cutting it in two.
//! - `cover`: each point of a triangle is near its partner.
//! - `component`: the cells of two covers are connected.
//! - `far_point`: one point is far from all of the other mesh.

mod certificate;
mod component;
mod cover;
mod exact;
mod far_point;
mod polygon;
mod verify;

pub use certificate::{Certificate, ChangeBox, Claim, Component, Cover, FarPoint, Link, Mesh, Step, Weights};
pub use certificate::{LARGEST_EXPONENT, UNIT};
pub use component::parts;
pub use polygon::{Line, Polygon};
