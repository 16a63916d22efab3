//! The Fréchet distance of surfaces, bracketed from both sides.
//!
//! - `solver`, `activities`: share the time among the ways to a bound.
//! - `proven`: the bounds so far, and the map behind the upper one.
//! - `certificate/`: a homeomorphism and its exact checker, the only source of upper bounds.
//! - `lower/`: lower bounds beyond the weak Fréchet distance.
//! - `obstruction`: why there is no homeomorphism.
//! - `search`, `part_search`, `starts`: the search for good maps, over all parts, on one pair, and from new beginnings.
//! - `build/` makes a map and `improve/` betters it, both on `map/` and `plane/`.
//! - `enumerate/`: Alt and Buchin's Algorithm 1.
//! - `assignment`, `loops`, `parts`, `task`: matchings, boundary loops, parts, and work that can be put down.

mod activities;
mod assignment;
mod build;
mod certificate;
mod enumerate;
mod improve;
mod loops;
mod lower;
mod map;
mod obstruction;
mod part_search;
mod parts;
mod plane;
mod proven;
mod search;
mod solver;
mod starts;
mod task;

use std::sync::Arc;

pub(crate) use certificate::WEIGHT_SUM;
pub use certificate::{Certificate, Flaw, Place};

use super::{Question, Solver};
use crate::mesh::Surface;

pub(super) fn solver(a: Arc<Surface>, b: Arc<Surface>, question: &Question) -> Box<dyn Solver> {
    let weak = super::weak::solver(a.clone(), b.clone(), question.norm);
    Box::new(solver::Frechet::new([a, b], *question, weak))
}
