//! How much a file may hold, and the memory that is reserved for it.

use super::{ReadError, Result};
use crate::mesh::MAX_TRIANGLES;
use crate::mesh::supervision::{Need, reserve};

/// The most vertices of a file.
pub(super) const MAX_VERTICES: usize = 3 * MAX_TRIANGLES;

/// Reserves the arrays of a mesh or a cloud. A shape keeps its coordinates and triangles, and their adjacency.
pub(super) fn reserve_arrays(coordinates: usize, triangles: usize) -> Result<()> {
    Ok(reserve(Need::Geometry { arrays: 8 * coordinates + 12 * triangles, shape: 8 * coordinates + 24 * triangles })?)
}

/// The same for triangles that each have three vertices of their own. Welding leaves about one vertex in six.
pub(super) fn reserve_soup(triangles: usize) -> Result<()> {
    Ok(reserve(Need::Geometry { arrays: (72 + 24) * triangles, shape: (12 + 24) * triangles })?)
}

/// A count from a header, if it is within the limit.
pub(super) fn within_limit(count: u64, limit: usize, things: &str) -> Result<usize> {
    if count > limit as u64 {
        return Err(ReadError::Limit(format!("{count} {things} are past the limit of {limit}")));
    }
    Ok(count as usize)
}
