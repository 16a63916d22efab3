//! Features that only one revision has. That the other has no such face is not enough, since a face may go
//! unrecognised: its mesh must show that the feature is not there.

use super::edit::{Edit, Edits, rounded_size};
use super::flat::{name, outline};
use super::pairing::ROUND;
use super::reference::{enclosure, references};
use super::round::{full_length, is_coaxial, middle_of_axis, round_feature};
use crate::diff::changes::is_inside;
use crate::diff::dimension::{Feature, Quantity};
use crate::digits;
use crate::mesh::{Operand, Point};

/// Where less of the area has stayed, the revisions are two designs, and every feature would be new.
const RELATED: f64 = 0.25;

pub(super) fn find_one_sided(edits: &mut Edits) {
    let (pairing, matching) = (edits.pairing, edits.pairing.matching);
    if matching.stayed_share() < RELATED {
        return;
    }
    for find in [round, flat, fillet] {
        for (operand, group) in Operand::BOTH.into_iter().flat_map(|it| pairing.lone(it).map(move |group| (it, group)))
        {
            if edits.is_open(operand, group) && matching.twin(operand, group).group.is_none() {
                find(edits, operand, group);
            }
        }
    }
}

fn round(edits: &mut Edits, operand: Operand, group: usize) -> Option<()> {
    let (pairing, matching) = (edits.pairing, edits.pairing.matching);
    let (graph, other, own) =
        (&matching.graphs[operand], &matching.graphs[operand.other()], pairing.group(operand, group));
    let (radius, (middle, axis)) = (own.radius().filter(|_| own.is_cylinder())?, middle_of_axis(graph, group)?);
    (graph.coverage(group) >= ROUND).then_some(())?;
    // Just inside a new hole the other revision has material, and just inside a new boss it has none.
    let inward = |point: Point| point - (point - middle - axis * (point - middle).dot(&axis)) * 0.15;
    let is_filled = |&&sample: &&Point| is_inside(inward(sample), &other.mesh) == own.is_concave;
    let is_clear = |&&sample: &&Point| other.group_near(sample, 0.25 * radius, |_| true).is_none();
    let is_new = |sample: &&Point| is_filled(sample) || (own.is_concave && is_clear(sample));
    (4 * own.samples.iter().filter(is_new).count() >= 3 * own.samples.len()).then_some(())?;
    // It may have moved a little, and be recognised only in strips there.
    let is_strip = |it: usize| {
        let theirs = &other.groups[it];
        let is_beside = |(point, along): (Point, Point)| {
            along.cross(&axis).norm() < 0.01 && (middle - point).cross(&along).norm() < 2.0 * radius
        };
        own.is_like(theirs)
            && theirs.radius().is_some_and(|theirs| (theirs / radius - 1.0).abs() < 0.02)
            && (theirs.centroid - middle).norm() < own.size()
            && theirs.surface.and_then(|surface| surface.axis()).is_some_and(is_beside)
            && other.coverage(it) < ROUND
    };
    (!pairing.lone(operand.other()).any(is_strip)).then_some(())?;
    let tolerance = matching.tolerance(own, own);
    let mut edit = Edit::new(round_feature(graph, group), Quantity::Diameter, middle, 2.0 * tolerance)
        .only_in(operand, 2.0 * radius);
    let is_blind = own.borders.iter().any(|border| border.bend < -0.3);
    let length =
        digits::number(rounded_size(full_length(graph, group, axis, tolerance), tolerance, own.uncertainty), 4);
    edit.outline = Some(format!(
        "{length} {}",
        if !own.is_concave {
            "high"
        } else if is_blind {
            "deep"
        } else {
            "long"
        }
    ));
    edit.moved[operand].push(group);
    let number = edits.add(edit.along(Some(axis)));
    // Its floor or its top, and the chamfers and fillets round it.
    edits.attach_connected(number, |edits, operand, group| {
        let theirs = pairing.group(operand, group);
        let is_end =
            theirs.normal().is_some_and(|normal| normal.cross(&axis).norm() < 0.01) && theirs.size() < 4.0 * radius;
        let is_blend = !theirs.is_cylinder() && is_coaxial(theirs, own, tolerance);
        edits.pairing.counterpart(operand, group).is_none() && (is_end || is_blend)
    });
    Some(())
}

/// A floor or a top whose walls all lead to one face, where the other revision has just that face.
fn flat(edits: &mut Edits, operand: Operand, group: usize) -> Option<()> {
    let (pairing, matching) = (edits.pairing, edits.pairing.matching);
    let (graph, own) = (&matching.graphs[operand], pairing.group(operand, group));
    let (normal, tolerance) = (own.normal()?, matching.tolerance(own, own));
    let candidates = references(graph, group, tolerance);
    let reference = *candidates.first().filter(|it| !it.is_opposed)?;
    // The inner walls of a letter lead to an island at the same level.
    let support: f64 =
        candidates.iter().filter(|it| (it.level - reference.level).abs() <= tolerance).map(|it| it.support).sum();
    let is_pocket = reference.level > 0.0;
    let is_surrounded = if is_pocket {
        enclosure(graph, group) >= 0.6
    } else {
        own.area < pairing.group(operand, reference.group).area
    };
    (support >= 0.7 && is_surrounded && reference.level.abs() <= 5.0 * own.size()).then_some(())?;
    let base =
        matching.twin(operand, reference.group).group.filter(|_| matching.has_stayed(operand, reference.group))?;
    let was_flat = |&sample: &Point| {
        matching.graphs[operand.other()]
            .group_near(sample + normal * reference.level, 4.0 * tolerance, |it| it == base)
            .is_some()
    };
    own.samples.iter().all(was_flat).then_some(())?;
    let (feature, quantity) = name(graph, group, &reference);
    let feature = match feature {
        Feature::Face if is_pocket => Feature::Pocket,
        Feature::Face => Feature::Boss,
        named => named,
    };
    let mut edit = Edit::new(feature, quantity, own.centroid, tolerance).only_in(operand, reference.level.abs());
    (edit.outline, edit.moved[operand]) = (outline(graph, &[group], |_| true, tolerance), vec![group]);
    edit.references[operand].push(reference.group);
    let number = edits.add(edit.along(Some(normal * reference.level.signum())));
    // Its walls lie between the two levels.
    let level = own.centroid.dot(&normal);
    let [low, high] =
        [level + reference.level.min(0.0) - 4.0 * tolerance, level + reference.level.max(0.0) + 4.0 * tolerance];
    edits.attach_connected(number, |edits, operand, wall| {
        let is_between = graph.range(wall, normal).iter().all(|it| (low..=high).contains(it));
        let is_step = pairing.group(operand, wall).normal().is_some_and(|it| it.dot(&normal) > 0.9999);
        is_between && !is_step && edits.pairing.counterpart(operand, wall).is_none()
    });
    Some(())
}

/// A blend between two faces that meet in an edge in the other revision.
fn fillet(edits: &mut Edits, operand: Operand, group: usize) -> Option<()> {
    let (pairing, own) = (edits.pairing, edits.pairing.group(operand, group));
    let (radius, tolerance) = (own.radius()?, pairing.matching.tolerance(own, own));
    let tangent = own.borders.iter().filter(|border| border.is_tangent());
    let twins = Vec::from_iter(tangent.filter_map(|border| pairing.matching.twin(operand, border.group).group).take(4));
    let is_sharp = |&one: &usize| {
        twins
            .iter()
            .any(|&other| pairing.group(operand.other(), one).border_to(other).is_some_and(|it| it.bend.abs() > 0.3))
    };
    twins.iter().any(is_sharp).then_some(())?;
    let at = own.surface?.project(own.samples[own.samples.len() / 2]);
    let mut edit = Edit::new(Feature::Fillet, Quantity::Radius, at, 8.0 * tolerance).only_in(operand, radius);
    (edit.moved[operand], edit.displacement) = (vec![group], 0.4 * radius);
    let beside = edits.beside(operand, group);
    let number = edits.add_or_join(edit, beside.into_iter());
    edits.attach_connected(number, |edits, operand, group| {
        let is_as_round =
            pairing.group(operand, group).radius().is_some_and(|it| (it - radius).abs() <= 16.0 * tolerance);
        is_as_round && edits.pairing.counterpart(operand, group).is_none()
    });
    Some(())
}
