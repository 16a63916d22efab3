//! The distances, each as a resumable [`Solver`].
//!
//! - `question`: what is asked; `subject` is whether that is a distance, a percentile, a share or a list.
//! - `solver`: the trait, its goals and its pace.
//! - `answer`: bounds, witnesses, fields and views of the free space; `change_list` is the list of changes.
//! - `proof`: raising a lower bound together with what explains it.
//! - `written`: numbers and points in the reasons.
//! - `certificate/`: a homeomorphism and its exact checker, behind every upper bound on the Fréchet distance of
//!   surfaces.
//! - `checker/`, `prover/`: checking certificates for the other answers exactly, and making them.
//! - `cover/`: covering one surface's triangles with another's, for the next two.
//! - `hausdorff/`, `weak/`, `frechet/`, `curve/`: a folder a question.
//! - `shares/`, `changes/`: what is within a threshold, and a list of what is not.
//! - `default_threshold`: that threshold where the user gives none, and the least that may be given.
//! - `align/`: laying one shape on the other.
//! - `explanation`: hints on why a distance is large.
//! - `edition`: which stored bounds still hold.

mod align;
mod answer;
pub mod certificate;
mod change_list;
mod changes;
pub mod checker;
mod cover;
mod curve;
mod default_threshold;
mod edition;
mod explanation;
mod frechet;
mod hausdorff;
mod proof;
pub mod prover;
mod question;
mod shares;
mod solver;
mod subject;
mod weak;
pub mod written;

pub(crate) use align::Alignment;
pub use align::Motion;
pub use answer::{Bounds, Critical, CriticalType, Field, FreeSpace, LowerBy, Partners, Witness};
pub use change_list::{Body, Change, ChangeKind, Changes, Region};
pub(crate) use changes::{adds_material, patches};
pub(crate) use default_threshold::least_threshold;
pub(crate) use edition::{PROOF_EDITION, edition_holds};
pub(crate) use explanation::{Cause, explain};
pub(crate) use proof::LowerProof;
pub use question::{Metric, Orientation, Question, QuestionError, Strategy};
pub use solver::{Goal, Pace, Progress, Solver};
pub(crate) use subject::{ChangeThreshold, Subject};

use std::sync::Arc;

use crate::mesh::Shape;

/// A solver for the question. Making one is quick: all real work happens in [`Solver::work`].
pub fn solver(a: &Shape, b: &Shape, question: &Question) -> Result<Box<dyn Solver>, QuestionError> {
    question.check(a, b)?;
    let (from, to) = (a.as_triangles().clone(), b.as_triangles().clone());
    let pieces = || Arc::new(shares::Shapes::new([from.clone(), to.clone()], question.directed));
    match question.subject {
        Subject::Distance => {}
        Subject::Percentile(percent) => return Ok(Box::new(shares::Percentile::new(pieces(), percent.get() / 100.0))),
        Subject::Share(threshold) => return Ok(Box::new(shares::Share::new(&pieces(), threshold.range([&from, &to])))),
        Subject::Changes(threshold) => {
            return Ok(Box::new(changes::ChangeSolver::new(
                pieces(),
                threshold.value([&from, &to]),
                threshold.deviation(),
            )));
        }
    }
    Ok(match (question.metric, a, b) {
        (Metric::Hausdorff, ..) => hausdorff::solver(from, to, question.norm, question.directed),
        (Metric::WeakFrechet, ..) => weak::solver(from, to, question.norm),
        (Metric::Frechet, Shape::Curve(a), Shape::Curve(b)) => curve::solver(a.clone(), b.clone(), question),
        (Metric::Frechet, ..) => frechet::solver(from, to, question),
    })
}

/// The motion under which most of `b` coincides with `a`.
pub(crate) fn alignment(a: &Shape, b: &Shape) -> Result<Alignment, QuestionError> {
    check_alignment(a, b).map(|()| align::align(a.as_triangles(), b.as_triangles()))
}

/// Whether the shapes can be aligned at all.
pub(crate) fn check_alignment(a: &Shape, b: &Shape) -> Result<(), QuestionError> {
    Question::new(Metric::Hausdorff).check(a, b)?;
    if let Some(fault) = subject::too_small([a.as_triangles(), b.as_triangles()]) {
        return Err(QuestionError::Range(fault));
    }
    match a.dimension() {
        2 | 3 => Ok(()),
        dimension => Err(QuestionError::Alignment(dimension)),
    }
}
