//! The entry points for Rust callers. They check what the layers below take on trust.
//!
//! - `solver`: a distance in one call, or a little at a time.
//! - `read`: shapes from files, bytes and arrays.
//! - `certificate`: certificates as the JSON that the command and the daemon exchange.

mod certificate;
mod read;
mod solver;

pub use read::{ReadError, ReadErrorKind, read_arrays, read_bytes, read_file};
pub use solver::{Solver, compare};
