//! What happened to a revision as a whole.

use crate::align::{Locator, Moments, Purpose, align, mirror_image};
use crate::digits;
use crate::kernel::Upper;
use crate::mesh::{Shape, Surface, point_of};
use crate::pair::Revision;

/// About this many vertices of each shape must bear a relation out.
const VERTICES: usize = 2000;

/// What a closed surface in space encloses, to nearest.
pub fn volume(shape: &Shape) -> Option<f64> {
    let surface = shape.as_surface().filter(|surface| surface.dimension() == 3)?;
    surface.topology().is_watertight().then(|| surface.totals().volume.abs() / 6.0)
}

/// The factor, if `b` is `a` scaled and nothing else, wherever it lies.
pub fn scale([a, b]: [&Shape; 2], noise: f64) -> Option<f64> {
    let (one, other) = (a.as_surface()?, b.as_surface()?);
    let (size, factor) = (one.bounding_box().diagonal(), (other.area() / one.area()).sqrt());
    // Most edits change the volume out of step with the area, and that takes no time to see.
    let volumes_agree = volume(a).zip(volume(b)).is_none_or(|(old, new)| {
        (new / old / factor.powi(3) - 1.0).abs() < 2e-3 + 0.2 * (factor - 1.0).abs().min(0.01)
    });
    if one.dimension() > 3
        || !factor.is_normal()
        || (factor - 1.0).abs() * size < 20.0 * noise + 1e-4 * size
        || !volumes_agree
    {
        return None;
    }
    let tolerance = (3e-4 * size).min(0.05 * (factor - 1.0).abs() * size) + noise;
    let is_similar = |[old, new]: [Moments; 2]| {
        let slack = (2e-3 * new.spreads[2]).min(factor * tolerance);
        (0..3).all(|k| (new.spreads[k] - factor * old.spreads[k]).abs() <= slack)
    };
    let unscaled = is_similar([one, other].map(|it| Moments::of_surface(it))).then(|| b.scaled(1.0, factor))?.ok()?;
    let uncertainty =
        factor * (noise / size + 1e-6) * if one.triangles().len() == other.triangles().len() { 1.0 } else { 100.0 };
    are_congruent(one, &unscaled, tolerance)
        .then(|| digits::shortest(factor, uncertainty.min(0.05 * (factor - 1.0).abs().min(factor))))
}

/// Whether `b` is the mirror image of `a` and nothing else, wherever it lies.
pub fn is_mirror_image([a, b]: [&Shape; 2], tolerance: f64) -> bool {
    let Some((one, other)) = a.as_surface().zip(b.as_surface()).filter(|_| a.dimension() <= 3) else { return false };
    (one.area() / other.area() - 1.0).abs() < 1e-4
        && Moments::of_surface(one).difference(&Moments::of_surface(other)) < 1e-4
        && are_congruent(one, &mirror_image(other).into(), tolerance)
}

fn are_congruent(a: &Surface, b: &Shape, tolerance: f64) -> bool {
    let motion = align(a, b.as_triangles(), Purpose::default()).motion;
    let Ok(b) = motion.map_or_else(|| Ok(b.clone()), |motion| motion.moved(b, Upper::ZERO).map(|it| it.0)) else {
        return false;
    };
    let lies_on = |own: &Surface, other: &Surface| {
        let (locator, corners) = (Locator::new(other), own.vertex_triples().as_flattened());
        let some = corners.iter().step_by(corners.len().div_ceil(3 * VERTICES) | 1);
        some.map(|&vertex| point_of(own.points().get(vertex)))
            .all(|point| locator.closest(point, None, tolerance, tolerance).is_some())
    };
    lies_on(a, b.as_triangles()) && lies_on(b.as_triangles(), a)
}

/// A sentence for people, if a file's rounding alone may pass for a change.
pub fn coarse_rounding(revisions: [&Revision; 2], threshold: f64) -> Option<String> {
    let (name, rounding) = ["a", "b"]
        .into_iter()
        .zip(revisions.map(|it| it.faces.rounding()))
        .max_by(|one, other| one.1.total_cmp(&other.1))?;
    (rounding > threshold).then(|| {
        format!(
            "{name}'s file rounds its coordinates by up to {}, so smaller changes may be only that: save it nearer to \
             the origin, or with more precision",
            digits::bound(rounding, true, 1)
        )
    })
}
