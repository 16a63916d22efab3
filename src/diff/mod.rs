//! What changed between two revisions. The library, the daemon and the command only convert what this returns.
//!
//! - `options`, `threshold`: what the caller asks for, and the preparation that turns it into a [`Query`].
//! - `search`: the work on a query, as one resumable computation. It fills the plain structs of `list`.
//! - `changes/`: the complete list of the places that differ, each with its kind.
//! - `report`: a list as one caller's options see it, with its verdict.
//! - `text/`: a report in words.
//!
//! A new kind of change is a variant of [`ChangeKind`], is recognised in `changes/description.rs`, and is worded in
//! `text/changes.rs`. `protocol/change.rs` mirrors the variant for the wire.

mod changes;
mod list;
mod options;
mod report;
mod search;
mod text;
mod threshold;

pub(crate) use changes::{adds_material, patches};
pub use list::{Body, Change, ChangeKind, Changes, Region};
pub use options::{DiffOptions, Side};
pub(crate) use options::{Query, prepare};
pub use report::{DiffReport, DiffVerdict};
pub(crate) use search::Search;
pub use text::{Line, Words};
