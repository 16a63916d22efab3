//! The entry points for Rust callers. They check what the layers below take on trust.
//!
//! - `solver`: a distance in one call, or a little at a time.
//! - `changes`: alignment, the list of changes, and the share within a threshold.
//! - `defaults`: the tolerances and the time that apply where the caller names none.
//! - `read`: shapes from files, bytes and arrays.
//! - `certificate`: certificates as the JSON that the command and the daemon exchange.

mod certificate;
mod changes;
pub mod defaults;
mod read;
mod solver;

pub use changes::{Aligned, Diff, align, diff, share_within};
pub use read::{ReadError, ReadErrorKind, read_arrays, read_bytes, read_file};
pub use solver::{Solver, compare};
