//! Certified distances between surfaces and curves: every answer is an interval that contains the true value.
//!
//! [`diff`] lists what changed between two shapes, after [`align`] has laid one on the other.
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

#[cfg(feature = "daemon")]
mod cli;
mod distance;
mod error;
mod files;
mod formats;
#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals;
mod json;
mod kernel;
mod library;
mod mesh;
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

#[cfg(feature = "daemon")]
pub use cli::run_command;
pub use distance::certificate::{Certificate, Flaw, Place};
pub use distance::checker::{ChangeBox, Claim};
pub use distance::prover::CertifyError;
pub use distance::{Body, Change, ChangeKind, Changes, Motion, Region};
pub use distance::{Bounds, Critical, CriticalType, Field, FreeSpace, LowerBy, Partners, Witness};
pub use distance::{Goal, Metric, Orientation, Pace, Progress, Question, QuestionError, Strategy};
pub use formats::{Frame, Loaded, ReadOptions, Unit};
pub use kernel::{Interval, Norm, UnknownNorm};
pub use library::{Aligned, CoverCertificate, Diff, align, diff, share_within};
pub use library::{ReadError, ReadErrorKind, Solver, compare, read_arrays, read_bytes, read_file};
pub use mesh::{BoundingBox, Curve, MeshError, MultiCurve, PointCloud, Points, Shape, Surface, Topology};
