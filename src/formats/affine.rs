//! The affine transform of a source, of a frame or of a part.

use nalgebra::{DMatrix, Matrix4};

use super::{Result, malformed};
use crate::mesh::{Points, Precision, Shape, Surface};

/// The transformed shape, and whether its triangles were turned.
pub(super) fn transformed(shape: &Shape, rows: &[Vec<f64>]) -> Result<(Shape, bool)> {
    match shape {
        Shape::Surface(surface) => transformed_surface(surface, rows).map(|(surface, turned)| (surface.into(), turned)),
        _ => Ok((shape.with_points(transform(shape.points(), rows)?.0), false)),
    }
}

/// A transform that mirrors also turns the triangles, to keep the outside out.
pub(super) fn transformed_surface(surface: &Surface, rows: &[Vec<f64>]) -> Result<(Surface, bool)> {
    let (points, mirrors) = transform(surface.points(), rows)?;
    let turn = |&[p, q, r]: &[u32; 3]| if mirrors { [p, r, q] } else { [p, q, r] };
    Ok((Surface::new(points, surface.triangles().iter().map(turn).collect())?, mirrors))
}

/// At least the factor by which a transform lengthens any vector: no eigenvalue of AᵀA passes its largest row sum.
pub(super) fn stretch(rows: &[Vec<f64>], dimension: usize) -> f64 {
    let entry = |i: usize, j: usize| rows[..dimension].iter().map(|row| row[i] * row[j]).sum::<f64>().abs();
    let row_sums = (0..dimension).map(|i| (0..dimension).map(|j| entry(i, j)).sum::<f64>());
    row_sums.fold(0.0, f64::max).sqrt() * (1.0 + 1e-9)
}

/// The transformed points, and whether the transform mirrors.
pub(super) fn transform(points: &Points, rows: &[Vec<f64>]) -> Result<(Points, bool)> {
    let dimension = points.dimension();
    let width = rows.first().map_or(0, Vec::len);
    let fits = (width == dimension + 1 && rows.len() == width) || rows.len() == dimension;
    if !fits || !(dimension..=dimension + 1).contains(&width) || rows.iter().any(|row| row.len() != width) {
        let wide = dimension + 1;
        return Err(malformed!(
            "the transform of points with {dimension} coordinates must have {dimension} or {wide} rows of {wide} numbers"
        ));
    }
    if let Some(last) = rows.get(dimension)
        && (last[..dimension].iter().any(|&x| x != 0.0) || last[dimension] != 1.0)
    {
        return Err(malformed!(
            "the transform is not affine: its last row is {last:?}, not zeros and a 1. Give rows, not columns"
        ));
    }
    let points = points.transformed(rows).map_err(|error| malformed!("after the transform, {error}"))?;
    // Scaled rows keep the determinant's sign, and keep it from underflowing.
    let largest = |row: usize| rows[row][..dimension].iter().fold(f64::MIN_POSITIVE, |most, x| x.abs().max(most));
    let linear = DMatrix::from_fn(dimension, dimension, |row, column| rows[row][column] / largest(row));
    Ok((points, linear.determinant() < 0.0))
}

/// The coordinates of points in space, after a placement.
pub(super) fn placed(matrix: &Matrix4<f64>, coordinates: &[f64]) -> impl Iterator<Item = f64> {
    coordinates.as_chunks().0.iter().flat_map(move |&[x, y, z]| {
        [0, 1, 2].map(|k| matrix[(k, 0)] * x + matrix[(k, 1)] * y + matrix[(k, 2)] * z + matrix[(k, 3)])
    })
}

pub(super) fn mirrors(placement: &Matrix4<f64>) -> bool {
    placement.fixed_view::<3, 3>(0, 0).determinant() < 0.0
}

/// From rows for points in space, each with or without its translation.
pub(crate) fn matrix(rows: &[Vec<f64>]) -> Matrix4<f64> {
    Matrix4::from_fn(|i, j| rows.get(i).and_then(|row| row.get(j)).copied().unwrap_or(f64::from(i == j)))
}

/// As [`stretch`], for a placement.
pub(crate) fn placed_stretch(matrix: &Matrix4<f64>) -> f64 {
    let linear = matrix.fixed_view::<3, 3>(0, 0);
    (linear.transpose() * linear).abs().column_sum().amax().sqrt() * (1.0 + 1e-12)
}

/// How far rounding may have moved a point after a placement, whose own translation is single precision as a rule.
pub(super) fn placed_rounding(matrix: &Matrix4<f64>, rounding: f64) -> f64 {
    rounding * placed_stretch(matrix) + Precision::FLOAT.rounding(matrix.fixed_view::<3, 1>(0, 3))
}
