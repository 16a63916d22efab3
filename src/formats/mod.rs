//! Bytes in, shape out: a file a format.

use crate::mesh::{MeshError, Points, Shape};

/// What the bytes are, as far as the caller knows.
#[derive(Clone, Copy)]
pub struct Input<'a> {
    pub bytes: &'a [u8],
    /// The file's name, or a format's such as `stl`. The content decides; this only breaks ties.
    pub name: &'a str,
    /// Reads a file that this one refers to, by a relative path that has been checked to stay inside its folder.
    pub sibling: &'a (dyn Fn(&std::path::Path) -> std::io::Result<Vec<u8>> + Sync),
}

/// How a source becomes a shape.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// An affine matrix, as rows.
    pub transform: Option<Vec<Vec<f64>>>,
    /// Stitch coinciding open edges. On for files and off for arrays unless given.
    pub weld: Option<bool>,
    /// Also close gaps up to this wide.
    pub weld_tolerance: Option<f64>,
    /// Take a file's lines even if it also has faces.
    pub curve: bool,
    /// Whether a curve is closed, where the file does not say or says otherwise.
    pub closed: Option<bool>,
}

/// A unit of length that a file declares.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub name: &'static str,
    pub micrometres: f64,
}

/// A shape, and what the user should know about how it was read.
#[derive(Debug)]
pub struct Loaded {
    pub shape: Shape,
    pub unit: Option<Unit>,
    pub warnings: Vec<String>,
}

/// Why bytes or arrays gave no shape. The message names the place and the cause; the caller adds the file's name.
#[derive(Debug, thiserror::Error)]
pub enum ReadError {
    #[error("{0}")]
    Malformed(String),
    #[error("{0}")]
    Unsupported(String),
    #[error("{0}")]
    Limit(String),
    #[error(transparent)]
    Mesh(#[from] MeshError),
}

/// Reads a file's content, then transforms, welds and orients it.
pub fn read(_input: Input<'_>, _options: &Options) -> Result<Loaded, ReadError> {
    unimplemented!()
}

/// Transforms, welds and orients arrays. Without triangles they are a curve.
pub fn from_arrays(
    _points: Points,
    _triangles: Option<Vec<[u32; 3]>>,
    _options: &Options,
) -> Result<Loaded, ReadError> {
    unimplemented!()
}
