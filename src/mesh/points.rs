//! Coordinates, their limits and their bounding box.

use super::VertexId;
use crate::kernel::{Norm, Upper, Vector, larger, smaller};

/// The most coordinates that a point may have.
pub const MAX_DIMENSION: usize = 64;
/// The largest size of a coordinate. Products of six such numbers stay within the range of a double.
pub const MAX_COORDINATE: f64 = 1e40;
/// The most triangles of a surface, or segments of a curve.
pub const MAX_TRIANGLES: usize = 50_000_000;

/// Why some arrays are not a surface or a curve.
#[derive(Clone, Debug, thiserror::Error, PartialEq)]
#[non_exhaustive]
pub enum MeshError {
    /// Points have this many coordinates: too few or too many.
    #[error("the dimension is {0}, past the limit: points have 2 to {MAX_DIMENSION} coordinates")]
    Dimension(usize),
    /// A vertex has the wrong number of coordinates.
    #[error("vertex {vertex} has {found} coordinates, not {expected}")]
    #[non_exhaustive]
    Ragged {
        /// Its index.
        vertex: usize,
        /// How many it has.
        found: usize,
        /// How many the others have.
        expected: usize,
    },
    /// A coordinate is not finite, or too large.
    #[error("vertex {vertex} has the coordinate {value:e}; the limit is a finite number within ±{MAX_COORDINATE:e}")]
    #[non_exhaustive]
    Coordinate {
        /// The index of the vertex.
        vertex: usize,
        /// The coordinate.
        value: f64,
    },
    /// A triangle names a vertex that does not exist.
    #[error("triangle {triangle} names vertex {vertex}, but there are only {vertices} vertices, counted from 0")]
    #[non_exhaustive]
    Index {
        /// The index of the triangle.
        triangle: usize,
        /// The vertex that it names.
        vertex: u32,
        /// How many vertices there are.
        vertices: usize,
    },
    /// The list of vertices is empty.
    #[error("there are no vertices")]
    NoVertices,
    /// The list of triangles is empty.
    #[error("there are no triangles")]
    NoTriangles,
    /// There are too many vertices, triangles or segments.
    #[error("that is past the limit of {MAX_TRIANGLES} triangles or segments")]
    TooLarge,
    /// The daemon has stopped a load. The library never gives this.
    #[doc(hidden)]
    #[error("the load was stopped")]
    Stopped,
}

/// At least one point, all with the same 2 to 64 coordinates, each within ±1e40. `points[k]` is a point.
#[derive(Clone, Debug, PartialEq)]
pub struct Points {
    dimension: usize,
    coordinates: Vec<f64>,
}

impl Points {
    /// Takes the coordinates point after point.
    pub fn new(dimension: usize, coordinates: Vec<f64>) -> Result<Self, MeshError> {
        if coordinates.is_empty() {
            return Err(MeshError::NoVertices);
        }
        if !(2..=MAX_DIMENSION).contains(&dimension) {
            return Err(MeshError::Dimension(dimension));
        }
        let (count, spare) = (coordinates.len() / dimension, coordinates.len() % dimension);
        if spare != 0 {
            return Err(MeshError::Ragged { vertex: count, found: spare, expected: dimension });
        }
        if count > 3 * MAX_TRIANGLES {
            return Err(MeshError::TooLarge);
        }
        match first_fault(&coordinates, |x| x.abs() <= MAX_COORDINATE) {
            Some(at) => Err(MeshError::Coordinate { vertex: at / dimension, value: coordinates[at] }),
            None => Ok(Self { dimension, coordinates }),
        }
    }

    /// Takes one row a point.
    pub fn from_rows(rows: &[impl AsRef<[f64]>]) -> Result<Self, MeshError> {
        let expected = rows.first().ok_or(MeshError::NoVertices)?.as_ref().len();
        match rows.iter().position(|row| row.as_ref().len() != expected) {
            Some(vertex) => Err(MeshError::Ragged { vertex, found: rows[vertex].as_ref().len(), expected }),
            None if expected == 0 => Err(MeshError::Dimension(0)),
            None => Self::new(expected, rows.iter().flat_map(|row| row.as_ref()).copied().collect()),
        }
    }

    /// The number of coordinates a point.
    pub fn dimension(&self) -> usize {
        self.dimension
    }

    /// The number of points.
    pub fn count(&self) -> usize {
        self.coordinates.len() / self.dimension
    }

    /// The coordinates, point after point.
    pub fn coordinates(&self) -> &[f64] {
        &self.coordinates
    }

    #[inline]
    pub(crate) fn get(&self, vertex: VertexId) -> &[f64] {
        &self.coordinates[vertex.index() * self.dimension..][..self.dimension]
    }

    #[inline(always)]
    pub(crate) fn padded<const N: usize>(&self) -> Padded<'_, N> {
        Padded { full: if self.dimension == N { self.coordinates.as_chunks().0 } else { &[] }, points: self }
    }

    /// A bound on how far they are misplaced that still holds after `steps` computations have each rounded them.
    pub(crate) fn after_rounding(&self, bound: Upper, steps: u32) -> Upper {
        let largest = self.coordinates.iter().fold(f64::MIN_POSITIVE, |largest, x| largest.max(x.abs()));
        bound.after_rounding_vertices(steps, self.dimension, largest)
    }

    /// The points under an affine map: a row for each coordinate, with or without a last column for the shift.
    pub(crate) fn transformed(&self, rows: &[Vec<f64>]) -> Result<Self, MeshError> {
        if let (3, [x, y, z, ..]) = (self.dimension, rows) {
            // The same sums as below, in the same order.
            let [x, y, z] = [x, y, z].map(|row| [0, 1, 2, 3].map(|k| row.get(k).copied().unwrap_or(0.0)));
            let apply = |row: &[f64; 4], p: &[f64; 3]| row[0] * p[0] + row[1] * p[1] + row[2] * p[2] + row[3];
            let points = self.coordinates.as_chunks().0.iter().map(|p| [apply(&x, p), apply(&y, p), apply(&z, p)]);
            return Self::new(3, Vec::from_iter(points).into_flattened());
        }
        let (dimension, mut coordinates) = (self.dimension, Vec::with_capacity(self.coordinates.len()));
        for point in self.iter() {
            let apply = |row: &Vec<f64>| {
                row.iter().zip(point).map(|(factor, x)| factor * x).sum::<f64>() + row.get(dimension).unwrap_or(&0.0)
            };
            coordinates.extend(rows[..dimension].iter().map(apply));
        }
        Self::new(dimension, coordinates)
    }

    /// Each point in turn.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &[f64]> + Clone {
        self.coordinates.chunks_exact(self.dimension)
    }
}

impl std::ops::Index<usize> for Points {
    type Output = [f64];

    fn index(&self, index: usize) -> &[f64] {
        self.iter().nth(index).unwrap_or_else(|| panic!("there is no point {index} among {}", self.count()))
    }
}

/// The first item that is not valid. The search for whether there is one has no branch, and so is vectorised.
#[inline]
pub(super) fn first_fault<T: Copy>(items: &[T], is_valid: impl Fn(T) -> bool) -> Option<usize> {
    let has_fault = items.iter().fold(false, |has_fault, &item| has_fault | !is_valid(item));
    has_fault.then(|| items.iter().position(|&item| !is_valid(item)))?
}

/// Points as vectors of a fixed length.
#[derive(Clone, Copy)]
pub(crate) struct Padded<'a, const N: usize> {
    /// Empty unless the dimension is `N`, so that one comparison serves the common case.
    full: &'a [[f64; N]],
    points: &'a Points,
}

impl<const N: usize> Padded<'_, N> {
    #[inline(always)]
    pub(crate) fn get(&self, vertex: VertexId) -> Vector<N> {
        match self.full.get(vertex.index()) {
            Some(&point) => Vector(point),
            None if N == 3 => {
                Vector::from_fn(|k| if k < 2 { self.points.coordinates[2 * vertex.index() + k] } else { 0.0 })
            }
            None => self.short(vertex),
        }
    }

    #[inline(never)]
    fn short(&self, vertex: VertexId) -> Vector<N> {
        Vector::padded(self.points.get(vertex))
    }
}

/// The smallest box with sides along the axes that holds some points.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct BoundingBox {
    /// The least coordinate on each axis.
    pub min: Vec<f64>,
    /// The greatest coordinate on each axis.
    pub max: Vec<f64>,
}

impl BoundingBox {
    pub(crate) fn around<'a>(dimension: usize, points: impl IntoIterator<Item = &'a [f64]>) -> Self {
        let (mut min, mut max) = (vec![f64::INFINITY; dimension], vec![f64::NEG_INFINITY; dimension]);
        for point in points {
            for ((low, high), &x) in min.iter_mut().zip(&mut max).zip(point) {
                (*low, *high) = (smaller(x, *low), larger(x, *high));
            }
        }
        Self { min, max }
    }

    /// The box around two boxes of one dimension.
    #[must_use]
    pub fn joined(&self, other: &Self) -> Self {
        Self::around(self.min.len(), [&self.min, &self.max, &other.min, &other.max].map(Vec::as_slice))
    }

    /// As [`Self::joined`], without making a new box.
    pub(crate) fn grown(mut self, other: Self) -> Self {
        self.min.iter_mut().zip(other.min).for_each(|(low, x)| *low = low.min(x));
        self.max.iter_mut().zip(other.max).for_each(|(high, x)| *high = high.max(x));
        self
    }

    /// The box with a margin on every side, to nearest.
    pub(crate) fn widened(&self, margin: f64) -> Self {
        Self { min: self.min.iter().map(|x| x - margin).collect(), max: self.max.iter().map(|x| x + margin).collect() }
    }

    pub(crate) fn contains_point(&self, point: &[f64]) -> bool {
        (0..self.min.len()).all(|k| self.min[k] <= point[k] && point[k] <= self.max[k])
    }

    pub(crate) fn contains(&self, inner: &Self) -> bool {
        self.contains_point(&inner.min) && self.contains_point(&inner.max)
    }

    /// Whether the two come within `reach` of each other on every axis.
    pub(crate) fn meets(&self, other: &Self, reach: f64) -> bool {
        (0..self.min.len()).all(|k| self.min[k] - reach <= other.max[k] && other.min[k] - reach <= self.max[k])
    }

    /// The Euclidean length of the diagonal, to nearest.
    pub fn diagonal(&self) -> f64 {
        Norm::L2.distance(&self.min, &self.max)
    }
}
