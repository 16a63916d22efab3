//! Shapes from files, bytes and arrays.

use std::path::Path;

use crate::formats::{self, Input, Loaded, ReadOptions};
use crate::mesh::Points;
use crate::workspace::{self, ErrorKind};

/// Reads a surface or a curve from a file of any supported format. Units are reported, not converted.
pub fn read_file(path: impl AsRef<Path>, options: &ReadOptions) -> Result<Loaded, ReadError> {
    workspace::read_file(path.as_ref(), options).map_err(ReadError::new)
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

    pub(super) fn new(error: impl Into<workspace::Error>) -> Self {
        let workspace::Error { kind, message } = error.into();
        let kind = match kind {
            ErrorKind::Unreadable => ReadErrorKind::Unreadable,
            ErrorKind::Unsupported => ReadErrorKind::Unsupported,
            ErrorKind::Limit => ReadErrorKind::Limit,
            _ => ReadErrorKind::Malformed,
        };
        Self { kind, message }
    }
}
