//! The Fréchet distance of surfaces.

use std::sync::Arc;

use super::{Question, Solver};
use crate::mesh::Surface;

mod certificate;

pub use certificate::{Certificate, Flaw, Place, WEIGHT_SUM};

pub(super) fn solver(_a: Arc<Surface>, _b: Arc<Surface>, _question: &Question) -> Box<dyn Solver> {
    unimplemented!()
}
