//! Transforms, welding and orientation, each with its warning.

use nalgebra::DMatrix;

use super::{ReadOptions, Result, malformed};
use crate::mesh::{self, Points, Stitches, Surface};

/// "1 edge" or "2 edges".
pub(super) fn counted(count: usize, thing: &str) -> String {
    format!("{count} {thing}{}", if count == 1 { "" } else { "s" })
}

/// Whether to weld. Asking for a tolerance asks for welding.
pub(super) fn welds(options: &ReadOptions, default: bool) -> Result<bool> {
    match (options.weld, options.weld_tolerance) {
        (_, Some(tolerance)) if !(tolerance >= 0.0 && tolerance.is_finite()) => {
            Err(malformed!("the weld tolerance is {tolerance}; it must be a finite number, at least 0"))
        }
        (Some(false), Some(tolerance)) if tolerance > 0.0 => {
            Err(malformed!("a weld tolerance is given, but welding is turned off"))
        }
        (weld, tolerance) => Ok(weld.unwrap_or(default || tolerance.is_some())),
    }
}

pub(super) fn curve_points(points: Points, options: &ReadOptions) -> Result<Points> {
    match &options.transform {
        Some(rows) => Ok(transform(&points, rows)?.0),
        None => Ok(points),
    }
}

/// Seams are closed before the transform, which may flatten distinct edges onto each other, and gaps after it, since
/// the tolerance is in the units of the result.
pub(super) fn surface(
    mut surface: Surface,
    weld_seams: bool,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<Surface> {
    if weld_seams && let Some((welded, stitches)) = mesh::weld(&surface, 0.0)? {
        describe(&stitches, warnings);
        surface = welded;
    }
    if let Some(rows) = &options.transform {
        let (points, mirrors) = transform(surface.points(), rows)?;
        let mut triangles = surface.triangles().to_vec();
        if mirrors {
            triangles.iter_mut().for_each(|triangle| triangle.swap(1, 2));
            warnings.push("the transform mirrors, so every triangle was turned to keep the outside out".into());
        }
        surface = Surface::new(points, triangles)?;
    }
    if let Some(tolerance) = options.weld_tolerance.filter(|&tolerance| tolerance > 0.0)
        && let Some((welded, stitches)) = mesh::weld(&surface, tolerance)?
    {
        describe(&stitches, warnings);
        surface = welded;
    }
    if let Some((turned, count)) = mesh::turn_strays(&surface) {
        warnings.push(format!("turned {} to agree with the rest of the surface", counted(count, "flipped triangle")));
        surface = turned;
    }
    Ok(surface)
}

pub(super) fn describe(stitches: &Stitches, warnings: &mut Vec<String>) {
    let repairs = [
        (stitches.edges, "welded", "pair", "of coinciding open edges"),
        (stitches.shrunk, "welded", "open edge", "of no length"),
        (stitches.touching, "kept solids or sheets apart at", "edge", "where they only touch"),
        (stitches.dropped, "dropped", "collapsed triangle", "that added no point to the surface"),
        (stitches.halved, "halved", "edge", "along which the surface touches itself"),
    ];
    for (count, verb, thing, rest) in repairs.into_iter().filter(|repair| repair.0 > 0) {
        warnings.push(format!("{verb} {} {rest}", counted(count, thing)));
    }
    if stitches.refused {
        warnings.push("left coinciding open edges unwelded, since the surface would no longer be a manifold".into());
    }
    if stitches.moved > 0.0 {
        let step = 10f64.powf(stitches.moved.log10().floor() - 2.0);
        let moved = (stitches.moved / step).ceil() * step;
        warnings.push(format!("welding moved vertices by at most {moved:.2e}; distances are to the welded surface"));
    }
}

/// The transformed points, and whether the transform mirrors.
fn transform(points: &Points, rows: &[Vec<f64>]) -> Result<(Points, bool)> {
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
    let mut coordinates = Vec::with_capacity(points.coordinates().len());
    for point in points.iter() {
        let apply = |row: &Vec<f64>| {
            row.iter().zip(point).map(|(factor, x)| factor * x).sum::<f64>() + row.get(dimension).unwrap_or(&0.0)
        };
        coordinates.extend(rows[..dimension].iter().map(apply));
    }
    let points = Points::new(dimension, coordinates).map_err(|error| malformed!("after the transform, {error}"))?;
    // Scaled rows keep the determinant's sign, and keep it from underflowing.
    let largest = |row: usize| rows[row][..dimension].iter().fold(f64::MIN_POSITIVE, |most, x| x.abs().max(most));
    let linear = DMatrix::from_fn(dimension, dimension, |row, column| rows[row][column] / largest(row));
    Ok((points, linear.determinant() < 0.0))
}
