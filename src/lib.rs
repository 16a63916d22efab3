//! Certified distances between surfaces and curves: every answer is an interval that contains the true value.
//!
//! [`diff_revisions`] tells what changed between two files, and proves that nothing else did.
//! [`diff_assemblies`] does so part by part.
//! [`compare`] gives a distance in one call. A [`Solver`] holds a sound interval at every moment and can be asked to
//! work a little more. Operands are [`Shape`]s, from [`read_file`] or from arrays.
//!
//! ```
//! use frechetd::{Goal, Metric, Pace, Points, Question, Shape, Solver, Surface};
//!
//! let triangle = |z| -> Result<Shape, frechetd::MeshError> {
//!     let corners = Points::from_rows(&[[0.0, 0.0, z], [3.0, 0.0, z], [0.0, 3.0, z]])?;
//!     Ok(Surface::new(corners, vec![[0, 1, 2]])?.into())
//! };
//! let (a, b) = (triangle(0.0)?, triangle(0.5)?);
//! let question = Question::new(Metric::Hausdorff);
//!
//! assert!(frechetd::compare(&a, &b, &question)?.interval.contains(0.5));
//!
//! let mut solver = Solver::new(&a, &b, &question)?;
//! solver.work(Goal::Decide { epsilon: 0.6 }, &Pace::unlimited());
//! assert_eq!(solver.bounds().verdict(0.6), Some(true));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! Parallel work runs on the current [rayon](https://docs.rs/rayon) pool. Later releases keep every name documented
//! here, and may add fields and variants to the types that are marked non-exhaustive.
//!
//! The default feature `daemon` adds the `frechetd` command and its daemon. All else is there without it.

#![warn(missing_docs, missing_debug_implementations, unnameable_types)]
#![cfg_attr(not(feature = "daemon"), allow(dead_code, unused_imports, reason = "what only the daemon calls"))]

mod advice;
mod align;
#[cfg(feature = "daemon")]
mod cli;
mod diff;
mod digits;
mod distance;
mod error;
mod explanation;
mod faces;
mod files;
mod formats;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
mod json;
mod kernel;
mod library;
mod mesh;
mod pair;
#[cfg(feature = "daemon")]
mod protocol;
#[cfg(feature = "daemon")]
mod render;
#[cfg(feature = "daemon")]
mod server;
#[cfg(feature = "daemon")]
mod tessellator;
#[cfg(feature = "daemon")]
mod workspace;

#[cfg(doctest)]
#[doc = include_str!("../docs/library.md")]
struct ManualPage;

pub use align::Motion;
#[cfg(feature = "daemon")]
pub use cli::run_command;
pub use diff::{Assembly, AssemblyReport, AssemblyWords, PartLine, PartReport, PartStatus};
pub use diff::{Body, Change, ChangeKind, Changes, Region};
pub use diff::{DiffOptions, DiffReport, DiffVerdict, Line, Side, Words};
pub use diff::{Dimension, Feature, Quantity};
pub use distance::certificate::{Certificate, Flaw, Place};
pub use distance::checker::{ChangeBox, Claim};
pub use distance::prover::CertifyError;
pub use distance::{Bounds, Critical, CriticalType, Field, FreeSpace, LowerBy, Partners, Witness};
pub use distance::{Goal, Metric, Orientation, Pace, Progress, Question, QuestionError, Strategy};
pub use formats::{Frame, Loaded, ReadOptions, Unit};
pub use kernel::{Interval, Norm, UnknownNorm};
pub use library::{
    Aligned, CoverCertificate, Diff, DiffError, align, diff, diff_assemblies, diff_revisions, share_within,
};
pub use library::{ReadError, ReadErrorKind, Solver, compare, read_arrays, read_assembly, read_bytes, read_file};
pub use mesh::{BoundingBox, Curve, MeshError, MultiCurve, PointCloud, Points, Shape, Surface, Topology};
