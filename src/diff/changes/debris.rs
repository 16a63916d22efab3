//! What the shapes' topologies differ by that no listed change accounts for, and where.

use std::f64::consts::PI;

use rustc_hash::FxHashMap;

use super::holes::angle_defects;
use crate::diff::list::Change;
use crate::digits;
use crate::mesh::{BoundingBox, Operand, Point, Surface, doubled_part, point_of};

/// A handle or a shell has 4π of curvature. A place that has this much more on one shape has one.
const CURVATURE: f64 = 3.5 * PI;

/// A change of a few thresholds may count an edge on one shape and miss it on the other.
const SHALLOW: f64 = 6.0;

/// A sentence for people, if there is anything to say. First the holes of changes are taken back where the shapes'
/// genus speaks against them, and no debris is found that would make up for them.
pub(super) fn note(surfaces: [&Surface; 2], changes: &mut [Change], threshold: f64) -> Option<String> {
    let [a, b] = surfaces.map(Surface::topology);
    let listed = |count: fn(&Change) -> i32| changes.iter().map(|change| i64::from(count(change))).sum::<i64>();
    let handles = b.genus().zip(a.genus()).filter(|_| a.boundary_loops() + b.boundary_loops() == 0);
    let mut handles = handles.map_or(0, |(b, a)| b as i64 - a as i64 - listed(|change| change.holes));
    let shells = b.part_count() as i64 - a.part_count() as i64 - listed(|change| change.parts);
    let more = Operand::b_if(shells > 0);
    if let Some(bounds) = (shells != 0).then(|| doubled_part(surfaces[more], surfaces[more.other()])).flatten() {
        return Some(format!("{} has the body near {} twice, in one place", more.name(), digits::centre(&bounds)));
    }
    let place = (handles != 0 || shells != 0).then(|| smallest_place(surfaces, changes, threshold)).flatten();
    let is_doubtful =
        |change: &&mut Change| place.is_none() || handles.abs() > 2 || change.size.upper() < SHALLOW * threshold;
    for change in Vec::from_iter(changes.iter_mut().rev().filter(is_doubtful)) {
        if (handles + i64::from(change.holes)).abs() < handles.abs() {
            handles += i64::from(std::mem::take(&mut change.holes));
        }
    }
    // A body that came or went took its own holes along.
    let handles = if a.part_count() == b.part_count() && changes.iter().all(|it| it.parts == 0) { handles } else { 0 };
    let counted = [(handles, "handle"), (shells, "shell")].into_iter().filter(|&(count, _)| count != 0);
    let words = Vec::from_iter(counted.map(|(count, noun)| {
        let (plural, way) = (if count.abs() == 1 { "" } else { "s" }, if count > 0 { "more" } else { "fewer" });
        format!("{} {way} {noun}{plural}", count.abs())
    }));
    if words.is_empty() {
        return None;
    }
    if place.is_none() && !changes.is_empty() {
        return None;
    }
    let place = place.map_or_else(String::new, |(centre, size)| {
        format!("; one is near {}, at most {} across", digits::place(centre.as_slice(), size), digits::number(size, 1))
    });
    let cause = "gaps, overlaps or debris that are thinner than the threshold";
    Some(format!("b's mesh has {} than a's, in {cause}{place}", words.join(" and ")))
}

/// The centre and size of a cell of a grid, as small as can be found, where one shape has a handle or a shell more.
fn smallest_place(surfaces: [&Surface; 2], changes: &[Change], threshold: f64) -> Option<(Point, f64)> {
    let holds = |BoundingBox { min, max }: &BoundingBox, point: &[f64]| {
        (0..point.len()).all(|k| (min[k] - 4.0 * threshold..=max[k] + 4.0 * threshold).contains(&point[k]))
    };
    let mut curved = Vec::new();
    for (operand, sign) in [(Operand::A, -1.0), (Operand::B, 1.0)] {
        let surface = surfaces[operand];
        for (point, (defect, _)) in surface.points().iter().zip(angle_defects(surface, surface.triangle_ids())) {
            if defect.abs() > 1e-3 && !changes.iter().take(64).any(|change| holds(&change.bounding_box, point)) {
                curved.push((point_of(point), sign * defect));
            }
        }
    }
    // The offsets keep the walls of the cells off round coordinates, and the second catches what the first cuts.
    let grids =
        [1.0, 8.0, 64.0, 512.0].into_iter().flat_map(|size| [0.137, 0.637].map(|offset| (size * threshold, offset)));
    grids.into_iter().find_map(|(size, offset)| {
        let mut cells = FxHashMap::<[i64; 3], (f64, f64, Point)>::default();
        for &(point, defect) in &curved {
            let (sum, weight, moment) =
                cells.entry(point.map(|x| (x / size + offset).floor() as i64).into()).or_default();
            (*sum, *weight, *moment) = (*sum + defect, *weight + defect.abs(), *moment + point * defect.abs());
        }
        let (sum, weight, moment) = cells.into_values().max_by(|one, other| one.0.abs().total_cmp(&other.0.abs()))?;
        (sum.abs() >= CURVATURE).then(|| (moment / weight, 2.0 * size))
    })
}
