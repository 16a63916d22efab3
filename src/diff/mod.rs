//! What changed between two revisions. The library, the daemon and the command only convert what this returns.
//!
//! - `options`, `threshold`: what the caller asks for, and the preparation that turns it into a [`Query`].
//! - `search`: the work on a query, as one resumable computation. It fills the plain structs of `list` and
//!   `dimension`.
//! - `matching/`: which faces lie on one surface in both revisions.
//! - `changes/`: the complete list of the places that differ, each with its kind.
//! - `dimensions/`: the edits of the faces that do not, as a drawing would give them.
//! - `remarks/`: what else differs, such as the scale or something below the threshold.
//! - `report`: a list as one caller's options see it, with its verdict.
//! - `signed`: which side of the other shape each vertex is on.
//! - `text/`: a report in words.
//! - `parts/`: two assemblies part by part, where each changed part has such a report.
//!
//! A new kind of change is a variant of [`ChangeKind`], is recognised in `changes/description.rs`, and is worded in
//! `text/changes.rs`. `protocol/change.rs` mirrors the variant for the wire. A new kind of dimension is a step in
//! `dimensions/search.rs`.

mod changes;
mod dimension;
mod dimensions;
mod list;
mod matching;
mod options;
mod parts;
mod remarks;
mod report;
mod search;
mod signed;
mod text;
mod threshold;

pub(crate) use changes::{adds_material, patches};
pub use dimension::{Dimension, Feature, Quantity};
pub use list::{Body, Change, ChangeKind, Changes, Region};
pub use options::{DiffOptions, Side};
pub(crate) use options::{Query, prepare};
pub use parts::{Assembly, AssemblyReport, AssemblyWords, PartLine, PartReport, PartStatus};
pub(crate) use parts::{Part, PartRequest, PartSearch, is_generic};
pub(crate) use remarks::volume;
pub use report::{DiffReport, DiffVerdict};
pub(crate) use search::Search;
pub(crate) use signed::signed_distances;
pub use text::{Line, Words};
