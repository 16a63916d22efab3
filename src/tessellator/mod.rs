//! Running the Python package's tessellator on CAD files, as git runs its helpers.
//!
//! One request reads a file into a list of parts, and one more for each distinct part makes its mesh.
//! `clients/python/src/frechetd/step/_helper.py` is the other end, and says what goes between the two.
//!
//! - `process`: one running tessellator.
//! - `messages`: its requests and answers.
//! - `assembly`: all the answers for a file, as one mesh or as a model.

mod assembly;
mod messages;
mod process;
#[cfg(test)]
mod tests;

pub(crate) use assembly::{Assembly, Tessellation};
pub(crate) use messages::{EXCHANGE_VERSION, Listing, PartMesh, Request};
pub(crate) use process::Process;

/// How a CAD file becomes a mesh.
#[derive(Clone, Copy, Debug, Default)]
pub struct TessellationOptions {
    /// How far the mesh may stray. The tessellator chooses unless it is given.
    pub deflection: Option<f64>,
    /// Leave out a face that cannot be triangulated, with a warning.
    pub skip_bad_faces: bool,
}
