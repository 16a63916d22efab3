//! Edits of the distance between two parallel planes: depths, heights, widths and thicknesses.

use std::f64::consts::{FRAC_PI_4, SQRT_2};

use super::edit::{Edit, Edits, rounded_size};
use super::pairing::{Pairing, ROUND};
use super::reference::{Reference, enclosure, level, references};
use super::round::{diameter_in_words, has_island};
use crate::diff::dimension::{Feature, Quantity};
use crate::diff::matching::{Border, FaceGraph, Group};
use crate::digits;
use crate::mesh::Operand::{self, A, B};

/// A moved plane against the one that it is measured from.
#[derive(Clone, Copy)]
pub(super) struct Measurement {
    pub reference: Reference,
    /// The reference in each revision.
    pub from: [usize; 2],
    /// The distance in each.
    pub values: [f64; 2],
    /// Whether those differ. If not, the reference has moved along.
    pub is_edited: bool,
}

/// By a plane's group in `a`.
pub(super) type Measurements = rustc_hash::FxHashMap<usize, Measurement>;

/// From the best reference that is wanted, and that both revisions agree on.
pub(super) fn measure(pairing: &Pairing, pair: [usize; 2], is_wanted: impl Fn(usize) -> bool) -> Option<Measurement> {
    let tolerance = pairing.tolerance(pair);
    let [in_a, in_b] = Operand::BOTH.map(|it| references(&pairing.matching.graphs[it], pair[it], tolerance));
    in_a.iter().filter(|it| is_wanted(it.group)).take(2).find_map(|&reference| {
        let other = pairing.counterpart(A, reference.group)?;
        let (from, new) = ([reference.group, other], level(pairing.group(B, pair[1]), pairing.group(B, other)));
        let is_confirmed = in_b.iter().any(|it| (it.level - new).abs() <= tolerance) && new * reference.level > 0.0;
        let is_edited = (new - reference.level).abs() > 1.5 * tolerance.max(pairing.tolerance(from));
        is_confirmed.then_some(Measurement { reference, from, values: [reference.level.abs(), new.abs()], is_edited })
    })
}

/// The edit of a distance, named as a drawing would.
pub(super) fn measured(pairing: &Pairing, pair: [usize; 2], measurement: &Measurement) -> Edit {
    let (graph, Measurement { reference, from, values: [old, new], .. }) = (&pairing.matching.graphs[A], *measurement);
    let (own, tolerance) = (pairing.group(A, pair[0]), pairing.tolerance(pair).max(pairing.tolerance(from)));
    let (feature, quantity) = name(graph, pair[0], &reference);
    let normal = own.normal().unwrap_or_default();
    let at = if quantity == Quantity::Width { own.centroid + normal * (reference.level / 2.0) } else { own.centroid };
    let mut edit = Edit::new(feature, quantity, at, tolerance)
        .with_values(old, new)
        .along(Some(normal * reference.level.signum()));
    if matches!(quantity, Quantity::Depth | Quantity::Height) {
        edit.outline = outline(graph, &[pair[0]], |_| true, tolerance);
    }
    Edit { references: from.map(|group| vec![group]), ..edit.moving(&[pair]) }
}

/// The hole or the round boss that a plane is the end of.
pub(super) fn round_wall(graph: &FaceGraph, group: usize) -> Option<&Group> {
    let (own, longest) = (&graph.groups[group], graph.groups[group].borders.first()?);
    let wall = &graph.groups[longest.group];
    let is_round =
        wall.is_cylinder() && longest.length > 0.5 * own.perimeter() && graph.coverage(longest.group) >= ROUND;
    is_round.then_some(wall)
}

pub(super) fn name(graph: &FaceGraph, group: usize, reference: &Reference) -> (Feature, Quantity) {
    let (own, distance) = (&graph.groups[group], reference.level.abs());
    let is_round_end = graph.groups[group].borders.iter().any(|it| {
        it.is_tangent()
            && graph.groups[it.group].radius().is_some_and(|radius| (2.0 * radius / distance - 1.0).abs() < 0.01)
    });
    match (reference.is_opposed, reference.level > 0.0) {
        (false, true) if round_wall(graph, group).is_some_and(|wall| wall.is_concave) && !has_island(graph, group) => {
            (Feature::Hole, Quantity::Depth)
        }
        (false, true) if enclosure(graph, group) >= 0.45 => (Feature::Pocket, Quantity::Depth),
        (false, true) => (Feature::Face, Quantity::Depth),
        (false, false) if reference.support >= 0.6 && own.area < graph.groups[reference.group].area => {
            (Feature::Boss, Quantity::Height)
        }
        (false, false) => (Feature::Face, Quantity::Height),
        (true, true) if is_round_end || (own.size() > 2.5 * distance && enclosure(graph, group) < 0.99) => {
            (Feature::Slot, Quantity::Width)
        }
        (true, true) => (Feature::Pocket, Quantity::Width),
        (true, false) if distance < 0.6 * own.size() => (Feature::Wall, Quantity::Thickness),
        (true, false) => (Feature::Face, Quantity::Length),
    }
}

/// The shape of a floor or a top, where it has a name. It may be in steps, as the bridges over a printed hole are.
pub(super) fn outline(
    graph: &FaceGraph,
    steps: &[usize],
    is_side: impl Fn(usize) -> bool,
    tolerance: f64,
) -> Option<String> {
    if let Some(wall) = round_wall(graph, steps[0]) {
        return diameter_in_words(wall, tolerance);
    }
    let normal = graph.groups[steps[0]].normal()?;
    let mut walls =
        Vec::from_iter(steps.iter().take(16).flat_map(|&step| &graph.groups[step].borders).map(|it| it.group));
    walls.sort_unstable();
    walls.dedup();
    walls.retain(|&wall| is_side(wall));
    let is_wall = |wall: &&Group| wall.normal().is_some_and(|it| it.dot(&normal).abs() < 0.01);
    let walls = Vec::from_iter(walls.into_iter().map(|wall| &graph.groups[wall]).filter(is_wall).take(9));
    let width = |wall: &&Group| {
        let opposite =
            walls.iter().find(|other| wall.normal().zip(other.normal()).is_some_and(|(p, q)| p.dot(&q) < -0.99999))?;
        // The walls of an island, or of one arm of an L, do not span the face.
        let (width, [low, high]) = (level(wall, opposite).abs(), graph.range(steps[0], wall.normal()?));
        (high - low <= 1.01 * width + tolerance)
            .then(|| rounded_size(width, tolerance, wall.uncertainty + opposite.uncertainty))
    };
    let mut widths = walls.iter().map(width).collect::<Option<Vec<f64>>>()?;
    widths.sort_by(|one, other| other.total_cmp(one));
    let [longest, shortest] = [widths.first()?, widths.last()?].map(|&it| digits::number(it, 4));
    let angle = |k: usize| walls[0].normal().zip(walls[k].normal()).map_or(0.0, |(p, q)| p.dot(&q).abs());
    match walls.len() {
        6 if longest == shortest && (1..6).all(|k| angle(k) > 0.499) => Some(format!("a hexagon {longest} across")),
        4 if (1..4).all(|k| !(1e-3..0.999).contains(&angle(k))) => Some(format!("{longest} × {shortest}")),
        _ => None,
    }
}

/// Adds the edits in which two planes have moved against each other, such as the sides of a slot that got wider.
pub(super) fn find_opposed(edits: &mut Edits, measurements: &Measurements) {
    let pairing = edits.pairing;
    let reference_of = |group: usize| measurements.get(&group).map(|it| it.from[0]);
    for pair in pairing.pairs() {
        let Some(measurement) =
            measurements.get(&pair[0]).copied().filter(|it| it.is_edited && it.reference.is_opposed)
        else {
            continue;
        };
        let is_mutual = || reference_of(measurement.from[0]).is_none_or(|it| it == pair[0]);
        if edits.is_open(A, pair[0]) && pairing.partner(A, measurement.from[0]).is_some() && is_mutual() {
            let mut edit = measured(pairing, pair, &measurement).moving(&[measurement.from]);
            edit.displacement = pairing.offset(pair).abs().max(pairing.offset(measurement.from).abs());
            // The three widths of a hexagon are one edit.
            let beside = edits.beside(A, pair[0]);
            let number = edits.add_or_join(edit, beside.into_iter());
            if edits.all[number].is_across_hexagon(pairing) {
                (edits.all[number].feature, edits.all[number].outline) =
                    (Feature::Pocket, Some("across a hexagon".to_owned()));
            }
        }
    }
}

/// The edit of a strip at 45° to two planes that have stayed.
pub(super) fn chamfer(pairing: &Pairing, pair: [usize; 2]) -> Option<Edit> {
    let leg = |operand: Operand| {
        let own = pairing.group(operand, pair[operand]);
        let sides = own.borders.get(..2)?;
        let is_side = |it: &Border| {
            let has_stayed =
                pairing.matching.has_stayed(operand, it.group) && pairing.group(operand, it.group).normal().is_some();
            has_stayed && (it.bend - FRAC_PI_4).abs() < 0.005
        };
        let across = pairing.group(operand, sides[0].group).normal()?;
        let are_square = across.dot(&pairing.group(operand, sides[1].group).normal()?).abs() < 0.005;
        let [low, high] = pairing.matching.graphs[operand].range(pair[operand], across);
        (sides.iter().all(is_side) && are_square && (high - low) * SQRT_2 < sides[1].length).then_some(high - low)
    };
    let at = pairing.group(A, pair[0]).centroid;
    Some(
        Edit::new(Feature::Chamfer, Quantity::Width, at, 2.0 * pairing.tolerance(pair))
            .with_values(leg(A)?, leg(B)?)
            .moving(&[pair]),
    )
}
