//! The Fréchet distance of curves, by bisection on Alt and Godau's decision problem.
//!
//! - `track`: a curve in one direction, with balls around runs of its vertices.
//! - `gauge`: the free part of a cell's side, and the order of places on it, exactly where the norm allows.
//! - `search`: the decision, as a search for the lowest monotone path through the free space.
//! - `bisection`: the solver, which chooses what to decide next.
//! - `matching`: partners and the witness, from the paths found.
//! - `diagram`: the free-space diagram.

mod bisection;
mod diagram;
mod gauge;
mod matching;
mod search;
mod track;

use std::sync::Arc;

use super::{Question, Solver};
use crate::mesh::Curve;

pub(super) fn solver(a: Arc<Curve>, b: Arc<Curve>, question: &Question) -> Box<dyn Solver> {
    Box::new(bisection::Bisection::new([a, b], question))
}
