//! Shapes from files, bytes and arrays.

use std::io;
use std::path::Path;

use crate::diff::Assembly;
use crate::error::{Error, ErrorKind};
use crate::files::{Files, file_name};
use crate::formats::{self, Frame, Input, Loaded, ReadOptions, Structure};
use crate::mesh::{Points, Shape};
use crate::pair::Revision;

/// Reads a shape from a file of any supported format. Units and frames are reported, not converted.
pub fn read_file(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Loaded, ReadError> {
    let (path, files) = (path.as_ref(), Files::default());
    let sibling = |relative: &Path| files.read_beside(path, relative).map_err(io::Error::other);
    let parse = |bytes: Vec<u8>| {
        Ok(formats::read(Input { bytes: &bytes, name: &file_name(path), sibling: &sibling }, options)?)
    };
    files.read(path).and_then(parse).map_err(|error| ReadError::new(error.about(path.display())))
}

/// Reads the parts that a file names, or else its bodies.
pub fn read_assembly(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Assembly, ReadError> {
    let (path, files) = (path.as_ref(), Files::default());
    let (name, sibling) = (file_name(path), |it: &Path| files.read_beside(path, it).map_err(io::Error::other));
    let parse = |bytes: Vec<u8>| match formats::read_structure(
        Input { bytes: &bytes, name: &name, sibling: &sibling },
        options,
    )? {
        Structure::Parts(model) => Assembly::of_model(model, options),
        Structure::Whole { loaded, name, materials } => Assembly::of_shape(&Revision::read(&loaded), name, materials),
    };
    let assembly = files.read(path).and_then(parse).map_err(|error| ReadError::new(error.about(path.display())))?;
    Ok(assembly.named(&name))
}

/// Reads a file's content. `name` is the file's name or a format's, such as `stl`: it only breaks ties, and may be
/// empty. Content that refers to other files, as a `.gltf` may, needs [`read_file`].
pub fn read_bytes(bytes: &[u8], name: &str, options: &ReadOptions) -> Result<Loaded, ReadError> {
    formats::read(Input { bytes, name, sibling: &formats::no_siblings }, options).map_err(ReadError::new)
}

/// Makes a surface as the daemon does from arrays: the options apply, and stray flipped triangles are turned.
/// [`Surface::new`](crate::Surface::new) takes the arrays as they stand.
pub fn read_arrays(points: Points, triangles: Vec<[u32; 3]>, options: &ReadOptions) -> Result<Loaded, ReadError> {
    formats::from_arrays(points, Some(triangles), options).map_err(ReadError::new)
}

impl Frame {
    /// Brings a shape from this frame to another, as a comparison of two files does with the second. It fails if the
    /// files do not say how the frames are related. Shifts are in millimetres.
    pub fn convert(&self, shape: &Shape, to: &Self) -> Result<Shape, ReadError> {
        let unknown = || formats::ReadError::Unsupported(format!("no conversion from {self} to {to} is known"));
        self.conversion_to(to, 1.0)
            .ok_or_else(unknown)
            .and_then(|conversion| conversion.apply(shape))
            .map_err(ReadError::new)
    }
}

/// Why something could not be read. The message names the place and the cause.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct ReadError {
    kind: ReadErrorKind,
    message: String,
}

/// The sort of a [`ReadError`], for programs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ReadErrorKind {
    /// The file cannot be opened or read.
    Unreadable,
    /// The content is damaged, or the options do not fit it.
    Malformed,
    /// The content is of a format, a version or a sort that this release does not read.
    Unsupported,
    /// The content is past a limit on size, dimension or coordinates.
    Limit,
}

impl ReadError {
    /// The sort of failure.
    pub fn kind(&self) -> ReadErrorKind {
        self.kind
    }

    pub(super) fn new(error: impl Into<Error>) -> Self {
        let Error { kind, message } = error.into();
        let kind = match kind {
            ErrorKind::Unreadable => ReadErrorKind::Unreadable,
            ErrorKind::Unsupported | ErrorKind::Incompatible => ReadErrorKind::Unsupported,
            ErrorKind::Limit => ReadErrorKind::Limit,
            _ => ReadErrorKind::Malformed,
        };
        Self { kind, message }
    }
}
