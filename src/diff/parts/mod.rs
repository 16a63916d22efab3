//! Two assemblies, part by part.
//!
//! - `assembly`, `bodies`: a file's placed parts, and those of a surface without structure.
//! - `instances`: both assemblies in one frame, with what is known of each part's shape and place.
//! - `congruence`: which prototypes are proven to be one shape, vertex by vertex.
//! - `alignment`: the motion of the whole.
//! - `pairing`, `overlap`, `names`: which part became which. That is a description.
//! - `search`: the proof of each pair's status. What vertices do not settle, a list of changes does.
//! - `part_report`, `assembly_report`: the result as plain structs, with its verdict.
//! - `lines`, `words`: parts that fared alike in one line, and the sentences around those.

mod alignment;
mod assembly;
mod assembly_report;
mod bodies;
mod congruence;
mod instances;
mod lines;
mod names;
mod overlap;
mod pairing;
mod part_report;
mod search;
mod words;

pub use assembly::Assembly;
pub(crate) use assembly::Part;
pub use assembly_report::AssemblyReport;
pub use lines::PartLine;
pub(crate) use names::is_generic;
pub use part_report::{PartReport, PartStatus};
pub(crate) use search::{PartRequest, PartSearch};
pub use words::AssemblyWords;
