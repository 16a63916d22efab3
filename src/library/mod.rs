//! The entry points for Rust callers. They check what the layers below take on trust.
//!
//! - `solver`: a distance in one call, or a little at a time.
//! - `changes`: alignment, the list of changes, and the share within a threshold.
//! - `defaults`: the tolerances and the time that apply where the caller names none.
//! - `read`: shapes from files, bytes and arrays.
//! - `certificate`: Fréchet maps as the JSON that the command and the daemon exchange.
//! - `cover_certificate`: making and checking the certificates of the other answers.

mod certificate;
mod changes;
mod cover_certificate;
pub mod defaults;
mod read;
mod solver;

pub use changes::{Aligned, Diff, DiffError, align, diff, diff_assemblies, diff_revisions, share_within};
pub use cover_certificate::CoverCertificate;
pub use read::{ReadError, ReadErrorKind, read_arrays, read_assembly, read_bytes, read_file};
pub use solver::{Solver, compare};
