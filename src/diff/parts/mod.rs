//! Two assemblies, part by part.
//!
//! - `assembly`, `bodies`: a file's placed parts, and those of a surface without structure.
//! - `instances`: both assemblies in one frame, with what is known of each part's shape and place.
//! - `congruence`: which prototypes are proven to be one shape, vertex by vertex.
//! - `alignment`: the motion of the whole.
//! - `pairing`, `overlap`, `names`: which part became which. That is a description.
//! - `search`: the proof of each pair's status. What vertices do not settle, a list of changes does.
//! - `report`: the result as plain structs, with its verdict.

mod alignment;
mod assembly;
mod bodies;
mod congruence;
mod instances;
pub(super) mod names;
mod overlap;
mod pairing;
mod report;
mod search;

pub use assembly::Assembly;
pub(crate) use assembly::Part;
pub use report::{PartReport, PartStatus};
pub(crate) use search::{PartRequest, PartSearch};
