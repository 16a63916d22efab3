//! The distances, each as a resumable [`Solver`].
//!
//! - `question`: what is asked; `subject` is whether that is a distance, a percentile or a share.
//! - `solver`: the trait, its goals and its pace.
//! - `answer`: bounds, witnesses, fields and views of the free space.
//! - `proof`: raising a lower bound together with what explains it.
//! - `certificate/`: a homeomorphism and its exact checker, behind every upper bound on the Fréchet distance of
//!   surfaces.
//! - `checker/`, `prover/`: checking certificates for the other answers exactly, and making them.
//! - `cover/`: covering one surface's triangles with another's, for the next two.
//! - `hausdorff/`, `weak/`, `frechet/`, `curve/`: a folder a question.
//! - `shares/`: which part of each shape is within a threshold of the other.
//! - `edition`: which stored bounds still hold.

mod answer;
pub mod certificate;
pub mod checker;
mod cover;
mod curve;
mod edition;
mod frechet;
mod hausdorff;
mod proof;
pub mod prover;
mod question;
pub(crate) mod shares;
mod solver;
mod subject;
mod weak;

pub use answer::{Bounds, Critical, CriticalType, Field, FreeSpace, LowerBy, Partners, Witness};
pub(crate) use curve::solver as curve_solver;
pub(crate) use edition::{PROOF_EDITION, edition_holds};
pub(crate) use proof::LowerProof;
pub(crate) use question::check_areas;
pub use question::{Metric, Orientation, Question, QuestionError, Strategy};
pub use solver::{Goal, Pace, Progress, Solver, StopCause};
pub(crate) use subject::{Exact, Subject, Threshold, least_threshold};

use std::sync::Arc;

use crate::mesh::{Operand, Shape};

/// A solver for the question. Making one is quick: all real work happens in [`Solver::work`].
pub fn solver(a: &Shape, b: &Shape, question: &Question) -> Result<Box<dyn Solver>, QuestionError> {
    question.check(a, b)?;
    let (from, to) = (a.as_triangles().clone(), b.as_triangles().clone());
    let pieces = || Arc::new(shares::Shapes::new([from.clone(), to.clone()], question.directed.then_some(Operand::A)));
    match question.subject {
        Subject::Distance => {}
        Subject::Percentile(percent) => return Ok(Box::new(shares::Percentile::new(pieces(), percent.get() / 100.0))),
        Subject::Share(threshold) => return Ok(Box::new(shares::Share::new(&pieces(), threshold.range()))),
    }
    Ok(match (question.metric, a, b) {
        (Metric::Hausdorff, ..) => hausdorff::solver(from, to, question.norm, question.directed),
        (Metric::WeakFrechet, ..) => weak::solver(from, to, question.norm),
        (Metric::Frechet, Shape::Curve(a), Shape::Curve(b)) => curve::solver(a.clone(), b.clone(), question),
        (Metric::Frechet, ..) => frechet::solver(from, to, question),
    })
}
