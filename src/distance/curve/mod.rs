//! The Fréchet distance of curves.

use std::sync::Arc;

use super::{Question, Solver};
use crate::mesh::Curve;

pub(super) fn solver(_a: Arc<Curve>, _b: Arc<Curve>, _question: &Question) -> Box<dyn Solver> {
    unimplemented!()
}
