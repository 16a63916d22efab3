//! Certified distances between surfaces and curves: every answer is an interval that contains the true value.
//!
//! [`compare`] gives a distance in one call. [`solver`] gives a [`Solver`], which holds a sound interval at every
//! moment and can be asked to work a little more. Operands are [`Shape`]s, from [`read_file`] or from arrays.
//!
//! ```
//! use frechetd::{Goal, Metric, Pace, Points, Question, Shape, Surface};
//!
//! let triangle = |z| -> Result<Shape, frechetd::MeshError> {
//!     let corners = Points::from_rows(&[[0.0, 0.0, z], [3.0, 0.0, z], [0.0, 3.0, z]])?;
//!     Ok(Surface::new(corners, vec![[0, 1, 2]])?.into())
//! };
//! let (a, b) = (triangle(0.0)?, triangle(0.5)?);
//! let question = Question { metric: Metric::Hausdorff, ..Question::default() };
//!
//! let interval = frechetd::compare(&a, &b, &question)?.interval;
//! assert!(interval.lower() <= 0.5 && 0.5 <= interval.upper());
//!
//! let mut solver = frechetd::solver(&a, &b, &question)?;
//! solver.work(Goal::Decide { epsilon: 0.6 }, &Pace::unlimited());
//! assert_eq!(solver.bounds().verdict(0.6), Some(true));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Parallel work runs on the current [rayon](https://docs.rs/rayon) pool.

// The binary, the tests and the benchmarks reach into these. They may change in any release.
#[doc(hidden)]
pub mod cli;
#[doc(hidden)]
pub mod distance;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod kernel;
#[doc(hidden)]
pub mod mesh;
mod protocol;
mod server;
mod workspace;

use std::path::Path;

#[doc(inline)]
pub use {
    distance::frechet::{Certificate, Flaw},
    distance::{Bounds, Critical, CriticalType, Field, FreeSpace, LowerBy, Partners, Witness},
    distance::{Goal, Metric, Orientation, Pace, Progress, Question, QuestionError, Solver, Strategy, solver},
    formats::{Loaded, Options as ReadOptions, Unit},
    kernel::{Interval, Norm, UnknownNorm},
    mesh::{BoundingBox, Curve, MeshError, Points, Shape, Surface},
    workspace::{Error, ErrorKind},
};

/// The distance between two shapes, to the same tolerances as the command's and the daemon's defaults.
///
/// The gap is at most 1e-6 of the diagonal of the shapes' joint bounding box. For [`Metric::Frechet`] a gap of 1% is
/// enough too, and work ends after ten seconds with whatever bounds there are. Use [`solver`] for other goals.
pub fn compare(a: &Shape, b: &Shape, question: &Question) -> Result<Bounds, QuestionError> {
    let mut solver = solver(a, b, question)?;
    let pace = workspace::Rule::CONVERGE.default_timeout(question.metric).map_or_else(Pace::unlimited, Pace::lasting);
    solver.work(workspace::gap_goal(None, None, [a, b], question.metric), &pace);
    Ok(solver.bounds())
}

/// Reads a mesh or curve file of any supported format. Units are reported, not converted.
pub fn read_file(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Loaded, Error> {
    workspace::read_file(path.as_ref(), options)
}
