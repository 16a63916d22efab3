//! The distances, each as a resumable [`Solver`].
//!
//! - `question`: what is asked.
//! - `solver`: the trait, its goals and its pace.
//! - `answer`: bounds, witnesses, fields and views of the free space.
//! - `written`: numbers and points in the reasons.
//! - `cover/`: covering one surface's triangles with another's, for the next two.
//! - `hausdorff/`, `weak/`, `frechet/`, `curve/`: a folder a question.

mod answer;
mod cover;
mod curve;
pub mod frechet;
mod hausdorff;
mod question;
mod solver;
mod weak;
pub mod written;

pub use answer::{Bounds, Critical, CriticalType, Field, FreeSpace, LowerBy, Partners, Witness};
pub use question::{Metric, Orientation, Question, QuestionError, Strategy};
pub use solver::{Goal, Pace, Progress, Solver};

use crate::mesh::Shape;

/// The edition of the proofs behind every bound. Raise it with any fix to a bound that could have been wrong: the
/// store then forgets the bounds of other editions, and keeps their maps, which it checks anew.
pub const PROOF_EDITION: u32 = 1;

/// A solver for the question. Making one is quick: all real work happens in [`Solver::work`].
pub fn solver(a: &Shape, b: &Shape, question: &Question) -> Result<Box<dyn Solver>, QuestionError> {
    question.check(a, b)?;
    let (from, to) = (a.as_triangles().clone(), b.as_triangles().clone());
    Ok(match (question.metric, a, b) {
        (Metric::Hausdorff, ..) => hausdorff::solver(from, to, question.norm, question.directed),
        (Metric::WeakFrechet, ..) => weak::solver(from, to, question.norm),
        (Metric::Frechet, Shape::Curve(a), Shape::Curve(b)) => curve::solver(a.clone(), b.clone(), question),
        (Metric::Frechet, ..) => frechet::solver(from, to, question),
    })
}
