//! The Hausdorff distance.

use std::sync::Arc;

use super::Solver;
use crate::{kernel::Norm, mesh::Surface};

pub(super) fn solver(_a: Arc<Surface>, _b: Arc<Surface>, _norm: Norm, _directed: bool) -> Box<dyn Solver> {
    unimplemented!()
}
