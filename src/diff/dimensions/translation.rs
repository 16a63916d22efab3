//! Faces that share one translation are one edit: a floor with its fillets, a pocket that moved, the end of a part.

use rustc_hash::FxHashMap;

use super::edit::{Edit, Edits, FaceMotion};
use super::flat::{Measurements, chamfer, measure, measured, outline};
use super::pairing::ROUND;
use super::round::{diameter_in_words, is_coaxial, middle_of_axis, round_feature};
use crate::diff::dimension::{Feature, Quantity};
use crate::mesh::Operand::{self, A, B};
use crate::mesh::{Analytic, Point};

/// Groups that one translation takes from `a` to `b`.
struct Cluster {
    shift: Point,
    pairs: Vec<[usize; 2]>,
}

/// Adds an edit for each plane and each hole or boss that has moved, with all that moved along.
pub(super) fn find_translated(edits: &mut Edits, measurements: &Measurements) {
    let pairing = edits.pairing;
    // A plane and its reference move together through walls that stay.
    let mut companions = FxHashMap::<usize, Vec<usize>>::default();
    for (&group, it) in measurements.iter().filter(|(_, it)| !it.is_edited) {
        companions.entry(group).or_default().push(it.from[0]);
        companions.entry(it.from[0]).or_default().push(group);
    }
    companions.values_mut().for_each(|groups| groups.sort_unstable());
    for pair in pairing.pairs() {
        let is_open = Operand::BOTH.into_iter().all(|operand| edits.is_open(operand, pair[operand]));
        if !is_open || !(pairing.group(A, pair[0]).normal().is_some() || is_round(edits, pair)) {
            continue;
        }
        let clusters = candidates(edits, pair).into_iter().map(|shift| flood(edits, pair, shift, &companions));
        // The first candidate is the shortest, and wins a tie.
        let weight = |it: &Cluster| it.pairs.iter().filter(|pair| pairing.group(A, pair[0]).surface.is_some()).count();
        if let Some(cluster) = clusters.reduce(|best, next| if weight(&next) > weight(&best) { next } else { best }) {
            tell(edits, &cluster, measurements);
        }
    }
}

fn is_round(edits: &Edits, pair: [usize; 2]) -> bool {
    edits.pairing.group(A, pair[0]).is_cylinder() && edits.pairing.matching.graphs[A].coverage(pair[0]) >= ROUND
}

/// The translations that may take a face to its partner: the shortest, and those of congruent faces at it.
fn candidates(edits: &Edits, pair: [usize; 2]) -> Vec<Point> {
    let (pairing, [a, b]) = (edits.pairing, edits.pairing.groups(pair));
    let mut shifts =
        Vec::from_iter(a.normal().map(|normal| normal * pairing.offset(pair)).or_else(|| pairing.axis_shift(pair)));
    let around = a.borders.iter().take(16).filter_map(|border| Some([border.group, pairing.partner(A, border.group)?]));
    for other in [pair].into_iter().chain(around).filter(|&other| pairing.are_congruent(other)) {
        let [from, to] = pairing.groups(other);
        // Another tessellation moves a curved face's centroid, but not its axis.
        let shift = match (pairing.axis_shift(other), from.surface.and_then(|it| it.axis())) {
            (Some(across), Some((_, axis))) => {
                let [old, new] = Operand::BOTH.map(|it| pairing.matching.graphs[it].range(other[it], axis));
                across + axis * (new[0] - old[0])
            }
            _ => to.centroid - from.centroid,
        };
        if shifts.iter().all(|known| (known - shift).norm() > 2.0 * pairing.tolerance(pair)) && shifts.len() < 4 {
            shifts.push(shift);
        }
    }
    shifts.retain(|&shift| a.gap_to(b, shift) <= 1.5 * pairing.tolerance(pair));
    shifts
}

fn flood(edits: &Edits, seed: [usize; 2], shift: Point, companions: &FxHashMap<usize, Vec<usize>>) -> Cluster {
    let (pairing, mut pairs, mut next) = (edits.pairing, vec![seed], 0);
    let mut seen = rustc_hash::FxHashSet::from_iter([seed[0]]);
    while let Some(&[from, _]) = pairs.get(next) {
        let around = pairing.group(A, from).borders.iter().map(|border| border.group);
        for group in around.chain(companions.get(&from).into_iter().flatten().copied()) {
            if edits.is_open(A, group) && seen.insert(group) {
                pairs.extend(carried(edits, group, shift).map(|to| [group, to]));
            }
        }
        next += 1;
    }
    Cluster { shift, pairs }
}

/// The open group of `b` that a translation takes a group of `a` to.
fn carried(edits: &Edits, group: usize, shift: Point) -> Option<usize> {
    let (pairing, own) = (edits.pairing, edits.pairing.group(A, group));
    let fits = |&other: &usize| own.gap_to(pairing.group(B, other), shift) <= 1.5 * pairing.tolerance([group, other]);
    let landings = || {
        let landings = Vec::from_iter(own.samples.iter().filter_map(|&it| pairing.matching.landing(A, own, it, shift)));
        let needed = if own.surface.is_some() { own.samples.len() / 2 } else { own.samples.len() };
        landings.first().copied().filter(|_| landings.len() >= needed)
    };
    pairing.partner(A, group).filter(fits).or_else(landings).filter(|&other| edits.owner(B, other).is_none())
}

fn tell(edits: &mut Edits, Cluster { shift, pairs }: &Cluster, measurements: &Measurements) {
    let (pairing, shift, tolerance) = (edits.pairing, *shift, edits.pairing.tolerance(pairs[0]));
    let facing = |pair: &[usize; 2]| pairing.group(A, pair[0]).normal().map_or(0.0, |normal| normal.dot(&shift));
    let has_moved = |pair: &&[usize; 2]| {
        is_round(edits, **pair) && pairing.axis_shift(**pair).is_some_and(|it| it.norm() > 1.5 * tolerance)
    };
    let (planes, rounds) = (
        Vec::from_iter(pairs.iter().filter(|it| facing(it).abs() > tolerance)),
        Vec::from_iter(pairs.iter().filter(has_moved)),
    );
    let area = |pair: &[usize; 2]| pairing.group(A, pair[0]).area;
    let largest = |one: &&&[usize; 2], other: &&&[usize; 2]| area(one).total_cmp(&area(other));
    let is_direct = |pair: &[usize; 2]| facing(pair).abs() > 0.9999 * shift.norm();
    let mut direct =
        Vec::from_iter(planes.iter().filter(|it| is_direct(it) && pairing.partner(A, it[0]) == Some(it[1])));
    direct.sort_by(|one, other| largest(other, one));
    // The nearest face may have moved along, and then the one that stayed tells the edit.
    let measurable = direct.iter().take(4).find_map(|&&&pair| {
        let own = measurements.get(&pair[0]).filter(|it| it.is_edited).copied();
        Some((pair, own.or_else(|| measure(pairing, pair, |it| pairing.matching.has_stayed(A, it)))?))
    });
    // Planes that face both ways and move alike enclose something that has moved as a whole.
    let [ahead, behind] =
        [1.0, -1.0].map(|way| planes.iter().map(|it| area(it) * (facing(it) * way).max(0.0)).sum::<f64>());
    let is_whole = ahead.min(behind) > 0.5 * ahead.max(behind);
    let chamfer = planes.first().filter(|_| planes.len() == 1).and_then(|pair| chamfer(pairing, **pair));
    let main = match (measurable, planes.iter().max_by(largest)) {
        _ if chamfer.is_some() => chamfer,
        (Some((pair, measurement)), _) if !is_whole => {
            let mut edit = measured(pairing, pair, &measurement);
            if direct.len() > 1 && matches!(edit.quantity, Quantity::Depth | Quantity::Height) {
                let steps = Vec::from_iter(direct.iter().map(|pair| pair[0]));
                edit.outline = outline(
                    &pairing.matching.graphs[A],
                    &steps,
                    |wall| pairing.matching.has_stayed(A, wall),
                    tolerance,
                );
                if edit.outline.is_some() {
                    let middle =
                        steps.iter().map(|&it| pairing.group(A, it).centroid).sum::<Point>() / steps.len() as f64;
                    edit.at = pairing.group(A, pair[0]).surface.map_or(middle, |plane| plane.project(middle));
                }
            }
            Some(edit)
        }
        (_, Some(pair)) if !is_whole && is_direct(pair) => Some(
            Edit::new(Feature::Face, Quantity::Offset, pairing.group(A, pair[0]).centroid, tolerance).shifted(shift),
        ),
        (_, Some(_)) => {
            let total: f64 = pairs.iter().map(area).sum();
            let centre = pairs.iter().map(|pair| pairing.group(A, pair[0]).centroid * (area(pair) / total)).sum();
            Some(
                Edit::new(
                    enclosed(edits, &planes, centre).filter(|_| is_whole).unwrap_or(Feature::Face),
                    Quantity::Position,
                    centre,
                    tolerance,
                )
                .shifted(shift),
            )
        }
        (_, None) => None,
    };
    let mut told = Vec::<(usize, usize)>::new();
    for &pair in rounds {
        // A counterbore and its hole are one feature.
        let own = pairing.group(A, pair[0]);
        if let Some(&(number, _)) = told.iter().find(|(_, first)| is_coaxial(own, pairing.group(A, *first), tolerance))
        {
            Operand::BOTH.into_iter().for_each(|operand| edits.attach(number, operand, pair[operand]));
        } else if let Some((middle, axis)) = middle_of_axis(&pairing.matching.graphs[A], pair[0]) {
            // Along its axis, a hole has moved only as far as both of its ends have.
            let shift = if pairing.are_congruent(pair) { shift } else { shift - axis * shift.dot(&axis) };
            let edit =
                Edit::new(round_feature(&pairing.matching.graphs[A], pair[0]), Quantity::Position, middle, tolerance)
                    .shifted(shift)
                    .along(Some(axis));
            told.push((
                edits.add(Edit { outline: diameter_in_words(own, tolerance), ..edit.moving(&[pair]) }),
                pair[0],
            ));
        }
    }
    let Some(number) = main.map(|edit| edits.add(edit)).or(told.first().map(|it| it.0)) else { return };
    edits.all[number].motion = Some(FaceMotion::Translation(shift));
    for (operand, group) in pairs.iter().flat_map(|pair| Operand::BOTH.map(|operand| (operand, pair[operand]))) {
        if edits.owner(operand, group).is_none() {
            edits.attach(number, operand, group);
        }
    }
}

/// What some planes enclose, if they all face their centre or all face away from it.
fn enclosed(edits: &Edits, planes: &[&[usize; 2]], centre: Point) -> Option<Feature> {
    let faces_centre =
        |pair: &&[usize; 2]| edits.pairing.group(A, pair[0]).surface.is_some_and(|it| it.offset(centre).0 > 0.0);
    match planes.iter().filter(|pair| faces_centre(pair)).count() {
        0 => Some(Feature::Boss),
        count => (count == planes.len()).then_some(Feature::Pocket),
    }
}

/// Attaches the fillets and chamfers that have only followed the faces beside them.
pub(super) fn attach_followers(edits: &mut Edits) {
    let pairing = edits.pairing;
    for _ in 0..2 {
        for pair in pairing.pairs() {
            let own = pairing.group(A, pair[0]);
            // A chamfer that has grown is more than the edit beside it.
            let has_grown = || {
                let Some(Analytic::Cone { axis, .. }) = own.surface else { return false };
                let [a, b] = Operand::BOTH.map(|it| pairing.matching.graphs[it].range(pair[it], axis));
                (a[1] - a[0] - (b[1] - b[0])).abs() > 4.0 * pairing.tolerance(pair) && own.borders.len() > 1
            };
            if edits.is_open(A, pair[0])
                && own.normal().is_none()
                && !has_grown()
                && !is_round(edits, pair)
                && let Some(&number) = edits.beside(A, pair[0]).first()
            {
                Operand::BOTH.into_iter().for_each(|operand| edits.attach(number, operand, pair[operand]));
            }
        }
    }
}
