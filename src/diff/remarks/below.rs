//! A difference that is smaller than the threshold, and larger than the files' noise.

use rayon::prelude::*;

use crate::align::Locator;
use crate::diff::dimensions::Explained;
use crate::diff::list::{Changes, Subthreshold};
use crate::diff::matching::Matching;
use crate::distance::shares::Shapes;
use crate::mesh::{BoundingBox, Operand, Point, TriangleId, corners_of};

/// About this many triangles are looked at.
const MOST_TRIANGLES: usize = 3000;

/// The farthest point that is found away from the changes, on no face that stayed or that a dimension tells.
///
/// `noise` is how far rounding and deviations may put two equal shapes apart.
pub fn below_threshold(
    shapes: &Shapes,
    faces: Option<(&Matching, &Explained)>,
    list: &Changes,
    noise: f64,
) -> Option<Subthreshold> {
    if !shapes.have_edges() || shapes.surfaces[0].dimension() > 3 || (faces.is_none() && !list.changes.is_empty()) {
        return None;
    }
    let is_suspect = |&(operand, triangle): &(Operand, TriangleId)| {
        faces.is_none_or(|(matching, explained)| {
            let group = matching.graphs[operand].group_of(triangle);
            let own = matching.group(operand, group);
            // Beside listed changes, the facets of a spline and the odd patch in one are not worth a word.
            let is_plain = own.normal().is_some()
                && own.area > (10.0 * list.threshold).powi(2)
                && own.borders.iter().any(|it| it.bend.abs() > 0.7);
            let has_stayed = own.surface.is_some() && matching.has_stayed(operand, group);
            !explained[operand][group] && !has_stayed && (is_plain || list.changes.is_empty())
        })
    };
    let measured = Operand::BOTH.into_iter().filter(|&it| shapes.scales[it] > 0.0);
    let all = measured.flat_map(|operand| shapes.surfaces[operand].triangle_ids().map(move |it| (operand, it)));
    let suspects = match shapes.differing() {
        Some(differing) => Vec::from_iter(differing.iter().copied().filter(is_suspect)),
        None => all.filter(is_suspect).collect(),
    };
    farthest(shapes, &suspects, MOST_TRIANGLES, list, noise)
}

/// The same among the points of a cloud beside a surface, where the cloud's gaps have set the threshold.
pub fn below_gaps(shapes: &Shapes, list: &Changes, noise: f64) -> Option<Subthreshold> {
    let is_scan = |&it: &Operand| shapes.orders[it] == 0 && shapes.orders[it.other()] == 2 && shapes.scales[it] > 0.0;
    let cloud = Operand::BOTH.into_iter().find(is_scan)?;
    let points = Vec::from_iter(shapes.surfaces[cloud].bvh().order().iter().map(|&point| (cloud, point)));
    farthest(shapes, &points, 16 * MOST_TRIANGLES, list, noise)
}

/// Looks at about `most` of the suspects.
fn farthest(
    shapes: &Shapes,
    suspects: &[(Operand, TriangleId)],
    most: usize,
    list: &Changes,
    noise: f64,
) -> Option<Subthreshold> {
    // The border of every change falls off to nothing.
    let margin = if shapes.have_edges() { 20.0 } else { 2.0 } * list.threshold;
    let is_beside = |point: &Point, BoundingBox { min, max }: &BoundingBox| {
        (0..min.len()).all(|k| (min[k] - margin..=max[k] + margin).contains(&point[k]))
    };
    let locators = shapes.surfaces.each_ref().map(|surface| Locator::new(surface));
    let some = Vec::from_iter(suspects.iter().step_by(suspects.len().div_ceil(most).max(1)));
    let farthest_in = |chunk: &[&(Operand, TriangleId)]| {
        let (mut farthest, mut hints) = ((noise, None), [None; 2]);
        for &&(operand, triangle) in chunk {
            let [p, q, r] = corners_of(&shapes.surfaces[operand], triangle);
            for point in [p, (p + q + r) / 3.0]
                .into_iter()
                .filter(|it| !list.changes.iter().any(|change| is_beside(it, &change.bounding_box)))
            {
                let Some(closest) =
                    locators[operand.other()].closest(point, hints[operand], farthest.0, list.threshold)
                else {
                    continue;
                };
                hints[operand] = Some(closest.triangle);
                farthest = if closest.distance > farthest.0 { (closest.distance, Some(point)) } else { farthest };
            }
        }
        farthest
    };
    let found: Vec<_> = some.par_chunks(512).map(farthest_in).collect();
    let (distance, point) = found.into_iter().max_by(|one, other| one.0.total_cmp(&other.0))?;
    point.map(|point| Subthreshold { distance, at: point.as_slice()[..shapes.surfaces[0].dimension()].to_vec() })
}
