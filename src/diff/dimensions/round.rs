//! Edits of round faces: diameters, the radii of fillets, countersinks, and the depths of drilled holes.

use std::f64::consts::PI;

use super::edit::{Edit, Edits, FaceMotion, rounded_size};
use super::pairing::{Pairing, ROUND};
use crate::diff::dimension::{Feature, Quantity};
use crate::diff::matching::{FaceGraph, Group};
use crate::digits;
use crate::mesh::Operand::{self, A, B};
use crate::mesh::{Analytic, Point, corners_of};

/// A cylinder that goes half way round is given by its diameter.
const HALF: f64 = 0.94 * PI;

/// The middle of a round group's axis, and its direction.
pub(super) fn middle_of_axis(graph: &FaceGraph, group: usize) -> Option<(Point, Point)> {
    let (origin, axis) = graph.groups[group].surface?.axis()?;
    let [low, high] = graph.range(group, axis);
    Some((origin + axis * (low.midpoint(high) - origin.dot(&axis)), axis))
}

/// Whether a group is a surface of revolution about the axis of another.
pub(super) fn is_coaxial(group: &Group, with: &Group, tolerance: f64) -> bool {
    let Some((origin, axis)) = with.surface.and_then(|it| it.axis()) else { return false };
    let foot = |(point, along): (Point, Point)| point + along * (group.centroid - point).dot(&along);
    let is_on_axis = |point: Point| (point - origin).cross(&axis).norm() <= 10.0 * tolerance + 1e-3 * group.size();
    match group.surface {
        Some(Analytic::Sphere { centre, .. }) => is_on_axis(centre),
        surface => surface
            .and_then(|it| it.axis())
            .is_some_and(|own| own.1.cross(&axis).norm() < 0.01 && is_on_axis(foot(own))),
    }
}

/// The length of a cylinder with the chamfers and fillets at its ends, and without a drill's point.
pub(super) fn full_length(graph: &FaceGraph, group: usize, axis: Point, tolerance: f64) -> f64 {
    let own = &graph.groups[group];
    let is_blend = |&it: &usize| {
        let theirs = &graph.groups[it];
        !theirs.is_cylinder() && theirs.borders.len() > 1 && is_coaxial(theirs, own, tolerance)
    };
    let blends = own.borders.iter().map(|border| border.group).filter(is_blend).map(|it| graph.range(it, axis));
    let [low, high] = blends.fold(graph.range(group, axis), |[low, high], [min, max]| [low.min(min), high.max(max)]);
    high - low
}

/// As in "Ø5".
pub(super) fn diameter_in_words(group: &Group, tolerance: f64) -> Option<String> {
    group
        .radius()
        .map(|radius| format!("Ø{}", digits::number(rounded_size(2.0 * radius, 2.0 * tolerance, group.uncertainty), 5)))
}

/// Whether a round boss stands on this floor, as in the groove for an O-ring.
pub(super) fn has_island(graph: &FaceGraph, floor: usize) -> bool {
    let is_boss =
        |it: usize| graph.groups[it].is_cylinder() && !graph.groups[it].is_concave && graph.coverage(it) >= ROUND;
    graph.groups[floor].borders.iter().any(|border| border.bend < -0.3 && is_boss(border.group))
}

/// The feature whose wall a cylinder is.
pub(super) fn round_feature(graph: &FaceGraph, group: usize) -> Feature {
    let own = &graph.groups[group];
    match own.is_concave {
        false => Feature::Boss,
        true if own.borders.iter().any(|it| it.bend < -0.3 && has_island(graph, it.group)) => Feature::Pocket,
        true => Feature::Hole,
    }
}

/// Adds an edit for each pair whose radii differ.
pub(super) fn find_resized(edits: &mut Edits) {
    let pairing = edits.pairing;
    for pair in pairing.pairs() {
        let ([a, b], graph) = (pairing.groups(pair), &pairing.matching.graphs[A]);
        let Some((old, new)) = a.radius().zip(b.radius()).filter(|_| edits.is_open(A, pair[0])) else { continue };
        let uncertainty = pairing.radius_tolerance(pair);
        if (old - new).abs() <= 1.5 * uncertainty + 3e-4 * old {
            continue;
        }
        let coverage = graph.coverage(pair[0]).max(pairing.matching.graphs[B].coverage(pair[1]));
        let tangent = Vec::from_iter(a.borders.iter().filter(|border| border.is_tangent()).map(|border| border.group));
        let is_slot = |&edit: &usize| {
            matches!(edits.all[edit].quantity, Quantity::Width | Quantity::Thickness)
                && edits.all[edit].values[0].is_some_and(|it| (it - 2.0 * old).abs() <= 4.0 * uncertainty)
        };
        if let Some(slot) = tangent.iter().filter_map(|&group| edits.owner(A, group)).find(is_slot) {
            // The round end of a slot is as wide as the slot.
            Operand::BOTH.into_iter().for_each(|operand| edits.attach(slot, operand, pair[operand]));
            continue;
        }
        let axis = middle_of_axis(graph, pair[0]).filter(|_| a.is_cylinder());
        let edit = match axis {
            Some((middle, axis)) if coverage >= ROUND || (coverage >= HALF && tangent.len() < 2) => {
                Edit::new(round_feature(graph, pair[0]), Quantity::Diameter, middle, 2.0 * uncertainty)
                    .with_values(2.0 * old, 2.0 * new)
                    .along(Some(axis))
            }
            Some((middle, axis))
                if coverage >= HALF && pairing.axis_shift(pair).is_some_and(|it| it.norm() <= uncertainty) =>
            {
                Edit::new(round_feature(graph, pair[0]), Quantity::Diameter, middle, 2.0 * uncertainty)
                    .with_values(2.0 * old, 2.0 * new)
                    .along(Some(axis))
            }
            _ => {
                let is_coaxial = a.is_cylinder() && pairing.axis_shift(pair).is_some_and(|it| it.norm() <= uncertainty);
                let feature = if tangent.len() >= 2 && !is_coaxial { Feature::Fillet } else { Feature::Face };
                let at = a.surface.map_or(a.centroid, |surface| surface.project(a.samples[a.samples.len() / 2]));
                Edit::new(feature, Quantity::Radius, at, uncertainty)
                    .with_values(old, new)
                    .along(axis.map(|(_, axis)| axis))
            }
        };
        let edit =
            Edit { motion: (edit.quantity == Quantity::Diameter).then_some(FaceMotion::Radial(new - old)), ..edit };
        let (is_round, at, direction) = (edit.quantity == Quantity::Diameter, edit.at, edit.direction);
        let beside = if is_round { Vec::new() } else { edits.beside(A, pair[0]) };
        let number = edits.add_or_join(edit.moving(&[pair]), beside.into_iter());
        if let Some(shift) = pairing.axis_shift(pair).filter(|shift| is_round && shift.norm() > uncertainty) {
            edits.add(
                Edit::new(round_feature(graph, pair[0]), Quantity::Position, at, uncertainty)
                    .shifted(shift)
                    .along(direction)
                    .moving(&[pair]),
            );
        }
        // A chamfer or a fillet round a bore follows it, and a fillet's corners follow the fillet.
        edits.attach_connected(number, |edits, operand, group| {
            let (own, theirs) = (pairing.group(operand, pair[operand]), pairing.group(operand, group));
            let follows = |radius: f64| own.radius().is_some_and(|own| (own - radius).abs() <= 4.0 * uncertainty);
            match is_round {
                true => {
                    !theirs.is_cylinder()
                        && is_coaxial(theirs, own, uncertainty)
                        && keeps_its_size(edits.pairing, operand, group)
                }
                false => !theirs.is_cylinder() && theirs.radius().is_some_and(follows),
            }
        });
    }
}

/// Whether a torus has the radius that it had. That of a cone is left to the bore.
fn keeps_its_size(pairing: &Pairing, operand: Operand, group: usize) -> bool {
    let Some(pair) = pairing.partner(operand, group).map(|other| operand.ordered(group, other)) else { return true };
    let [a, b] = pairing.groups(pair);
    a.radius().zip(b.radius()).is_none_or(|(old, new)| (old - new).abs() <= pairing.radius_tolerance(pair))
}

/// Adds an edit for each cone that has moved along a hole that stayed: its drill point, or its countersink.
pub(super) fn find_cones(edits: &mut Edits) {
    let (pairing, graphs) = (edits.pairing, &edits.pairing.matching.graphs);
    for pair in pairing.pairs() {
        let ([a, _], tolerance) = (pairing.groups(pair), pairing.tolerance(pair));
        let is_cone =
            matches!(a.surface, Some(Analytic::Cone { .. })) && a.is_concave && graphs[A].coverage(pair[0]) >= ROUND;
        let have_stayed = a.borders.iter().all(|border| pairing.matching.has_stayed(A, border.group));
        let is_bore =
            |&group: &usize| pairing.group(A, group).is_cylinder() && is_coaxial(a, pairing.group(A, group), tolerance);
        let bore = a
            .borders
            .iter()
            .map(|border| border.group)
            .find(is_bore)
            .filter(|_| is_cone && have_stayed && edits.is_open(A, pair[0]));
        let Some(bore) = bore.and_then(|bore| Some([bore, pairing.counterpart(A, bore)?])) else { continue };
        let Some((middle, axis)) = middle_of_axis(&graphs[A], bore[0]) else { continue };
        let widest = |operand: Operand| {
            let corners = pairing
                .group(operand, pair[operand])
                .triangles
                .iter()
                .flat_map(|&it| corners_of(&graphs[operand].mesh, it));
            2.0 * corners.map(|corner| (corner - middle).cross(&axis).norm()).fold(0.0, f64::max)
        };
        let length = |operand: Operand| full_length(&graphs[operand], bore[operand], axis, tolerance);
        let is_mouth = a.borders.len() == 2
            && a.borders.iter().any(|it| {
                it.bend > 0.0
                    && pairing.group(A, it.group).normal().is_some_and(|normal| normal.dot(&axis).abs() > 0.9999)
            });
        let mut edit = match a.borders.len() {
            1 => Edit::new(Feature::Hole, Quantity::Depth, middle, 2.0 * tolerance).with_values(length(A), length(B)),
            _ if is_mouth => Edit::new(Feature::Countersink, Quantity::Diameter, a.centroid, 2.0 * tolerance)
                .with_values(widest(A), widest(B)),
            _ => continue,
        };
        edit.outline = diameter_in_words(pairing.group(A, bore[0]), tolerance)
            .map(|it| if is_mouth { format!("on a {it} hole") } else { it });
        if edit.displacement > tolerance {
            edits.add(edit.along(Some(axis)).moving(&[pair]));
        }
    }
}
