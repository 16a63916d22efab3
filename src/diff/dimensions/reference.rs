//! The parallel face that a flat one is measured from: the one at the far end of most of its walls.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;

use crate::diff::matching::{Border, FaceGraph, Group};
use crate::faces::across;
use crate::mesh::Point;

/// The sine of the angle up to which two planes are parallel.
const PARALLEL: f64 = 2e-3;

#[derive(Clone, Copy)]
pub(super) struct Reference {
    pub group: usize,
    /// How far it lies in front of the face, or behind it if negative.
    pub level: f64,
    /// Whether the two face opposite ways.
    pub is_opposed: bool,
    /// The share of the face's border whose walls lead to it.
    pub support: f64,
}

/// How far the plane `to` lies in front of the plane `from`.
pub(super) fn level(from: &Group, to: &Group) -> f64 {
    // The larger face knows its plane better, over the smaller one.
    match (from.surface, to.surface, from.normal().zip(to.normal())) {
        (Some(plane), ..) if from.area >= to.area => plane.offset(to.centroid).0,
        (_, Some(plane), Some((one, other))) => -plane.offset(from.centroid).0 * one.dot(&other).signum(),
        _ => 0.0,
    }
}

/// The share of a group's border at which its neighbours rise in front of it.
pub(super) fn enclosure(graph: &FaceGraph, group: usize) -> f64 {
    let own = &graph.groups[group];
    let rises = |it: &&Border| if it.is_tangent() { graph.groups[it.group].is_concave } else { it.bend < 0.0 };
    own.borders.iter().filter(rises).map(|border| border.length).sum::<f64>() / own.perimeter()
}

/// The candidates for a plane, the best first.
pub(super) fn references(graph: &FaceGraph, group: usize, tolerance: f64) -> Vec<Reference> {
    let own = &graph.groups[group];
    let Some(normal) = own.normal() else { return Vec::new() };
    // A wall as large as the part's top leads to every feature on it, so only those in line with the face count.
    let is_in_line = |other: &Group| {
        let (apart, sides) = (
            (other.bounds[0] + other.bounds[1] - own.bounds[0] - own.bounds[1]) / 2.0,
            other.bounds[1] - other.bounds[0] + own.bounds[1] - own.bounds[0],
        );
        across(normal).iter().all(|axis| apart.dot(axis).abs() <= sides.dot(&axis.abs()) / 2.0 + 0.25 * own.size())
    };
    let mut votes = FxHashMap::<usize, [f64; 2]>::default();
    for border in own.borders.iter().take(64) {
        for (plane, blends) in
            beyond(graph, group, border.group, normal).into_iter().filter(|it| is_in_line(&graph.groups[it.0]))
        {
            let [length, direct] = votes.entry(plane).or_default();
            (*length, *direct) = (*length + border.length, *direct + border.length * 0.6f64.powi(blends));
        }
    }
    let perimeter: f64 = own.borders.iter().take(64).map(|border| border.length).sum();
    let candidates = votes.iter().filter_map(|(&other, &[length, _])| {
        let theirs = &graph.groups[other];
        let (level, is_opposed) = (level(own, theirs), theirs.normal()?.dot(&normal) < 0.0);
        (level.abs() > tolerance).then_some(Reference { group: other, level, is_opposed, support: length / perimeter })
    });
    let mut candidates = Vec::from_iter(candidates);
    candidates.retain(|it| it.support >= 0.25);
    // Among those that most walls lead to most directly, the nearest.
    // A floor is measured from what lies in front of it, and an outer face from what lies behind.
    let is_floor = enclosure(graph, group) >= 0.45;
    let score = |it: &Reference| votes[&it.group][1] * if (it.level > 0.0) == is_floor { 1.0 } else { 0.6 };
    let best = candidates.iter().map(score).fold(0.0, f64::max);
    let rank = |it: &Reference| {
        let apart = (graph.groups[it.group].centroid - own.centroid).norm();
        (
            ((1.0 - score(it) / best) / 0.1) as u32,
            (it.level.abs() / (4.0 * tolerance)) as u64,
            apart.to_bits(),
            it.group,
        )
    };
    candidates.sort_by_key(rank);
    candidates
}

/// The planes with this normal, or its opposite, that a wall leads to. Each comes with the number of
/// fillets and chamfers on the way.
fn beyond(graph: &FaceGraph, from: usize, wall: usize, normal: Point) -> Vec<(usize, i32)> {
    let is_parallel = |group: usize| graph.groups[group].normal().is_some_and(|it| it.cross(&normal).norm() < PARALLEL);
    // A wall runs along the normal. Anything else may be the blend at its foot or at its top.
    let is_wall = |group: usize| {
        let it = &graph.groups[group];
        match (it.normal(), it.surface.and_then(|surface| surface.axis())) {
            (Some(own), _) => own.dot(&normal).abs() < 0.1,
            (_, Some((_, axis))) => it.is_cylinder() && axis.dot(&normal).abs() > 0.99,
            _ => false,
        }
    };
    let (mut seen, mut found, mut waiting) = (vec![from, wall], Vec::new(), VecDeque::from([(wall, is_wall(wall), 0)]));
    while let Some((group, has_wall, depth)) = waiting.pop_front() {
        for next in graph.groups[group].borders.iter().take(48).map(|border| border.group) {
            if seen.contains(&next) || seen.len() > 96 {
                continue;
            } else if is_parallel(next) {
                found.push((next, depth));
            } else if depth < 2 && !(has_wall && is_wall(next)) {
                waiting.push_back((next, has_wall || is_wall(next), depth + 1));
            } else {
                continue;
            }
            seen.push(next);
        }
    }
    found
}
