//! Transforms, welding and orientation, each with its warning.

use super::{ReadOptions, Result, affine, malformed};
use crate::mesh::supervision::checkpoint;
use crate::mesh::{self, Points, Precision, Stitches, Surface};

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

pub(super) fn placed_points(points: Points, options: &ReadOptions) -> Result<Points> {
    match &options.transform {
        Some(rows) => Ok(affine::transform(&points, rows)?.0),
        None => Ok(points),
    }
}

/// The most that a length in the file becomes under a transform that has been found to fit the dimension.
pub(super) fn transformed_length(length: f64, options: &ReadOptions, dimension: usize) -> f64 {
    length * options.transform.as_ref().map_or(1.0, |rows| affine::stretch(rows, dimension))
}

/// Which repairs a surface is to have.
pub(super) struct Welding {
    /// Whether to weld at all.
    pub is_on: bool,
    /// Whether the triangles have been joined by their positions already.
    pub has_seams_closed: bool,
    /// The file's precision, if its coordinates no longer show it.
    pub precision: Option<Precision>,
}

/// An explicit tolerance of 0 asks for seams alone.
pub(super) fn mends(options: &ReadOptions) -> bool {
    options.weld_tolerance != Some(0.0)
}

/// What the file's rounding explains is closed before the transform, which may flatten distinct edges onto each other.
/// A tolerance that the caller gives is in the units of the result, and applies after it.
pub(super) fn surface(
    mut surface: Surface,
    Welding { is_on, has_seams_closed, precision }: Welding,
    options: &ReadOptions,
    warnings: &mut Vec<String>,
) -> Result<Surface> {
    checkpoint()?;
    if is_on
        && !has_seams_closed
        && let Some((welded, stitches)) = mesh::weld_seams(&surface, mends(options))?
    {
        describe(&stitches, warnings);
        surface = welded;
    }
    checkpoint()?;
    let rounding = |surface: &Surface| {
        precision.unwrap_or_else(|| Precision::of(surface.points().coordinates())).widest_gap(surface.bounding_box())
    };
    let (mut gaps, mut junction_limit, mut is_unasked) = (Stitches::default(), 0.0, false);
    match options.weld_tolerance {
        None if is_on => {
            if let Some(welded) = mesh::weld_rounded(&surface, || rounding(&surface))? {
                (surface, gaps) = welded;
                is_unasked = true;
            }
        }
        Some(_) if mends(options) => junction_limit = rounding(&surface),
        _ => {}
    }
    if let Some(rows) = &options.transform {
        let mirrors;
        (surface, mirrors) = affine::transformed_surface(&surface, rows)?;
        if mirrors {
            warnings.push("the transform mirrors, so every triangle was turned to keep the outside out".into());
        }
        let stretch = affine::stretch(rows, surface.dimension());
        (gaps.moved, junction_limit) = (gaps.moved * stretch, junction_limit * stretch);
    }
    if let Some(tolerance) = options.weld_tolerance.filter(|&tolerance| tolerance > 0.0) {
        if let Some(welded) = mesh::weld(&surface, tolerance)? {
            (surface, gaps) = welded;
        }
        // An edge bends to a vertex, whose neighbours may then merge: two moves within what is left of the tolerance.
        let left = junction_limit.min((tolerance - gaps.moved) / 2.0);
        if left > 0.0
            && let Some((stitched, stitches)) = mesh::weld_junctions(&surface, || left)?
        {
            (surface, gaps) = (stitched, gaps.then(stitches));
        }
    }
    if is_unasked {
        let mut repairs = Vec::new();
        describe(&gaps, &mut repairs);
        let repairs = repairs.join("; ");
        warnings.push(format!(
            "closed gaps of the size of the file's rounding, which a weld tolerance of 0 keeps: {repairs}"
        ));
    } else {
        describe(&gaps, warnings);
    }
    checkpoint()?;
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
        (stitches.junctions, "stitched", "T-junction", "where an open edge ended inside another"),
        (stitches.duplicates, "dropped", "triangle", "with the same corners as another"),
        (stitches.doubled, "joined", "triangle", "back to back, as walls of no thickness"),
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
