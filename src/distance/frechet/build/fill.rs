//! A map between two regions with the same boundary loops and genus, by the first of three ways that is good enough.

use std::f64::consts::TAU;

use super::cut_graph::cut_to_discs;
use crate::distance::frechet::error_goal::ErrorGoal;
use crate::distance::frechet::map::{Frame, Overlay, Submesh, euclidean};
use crate::distance::frechet::plane::{SOFTNESSES, embed, perturb, planar_overlay, spread_on_arc};
use crate::distance::frechet::relief::{Base, press};
use crate::distance::frechet::resumable::pause;
use crate::mesh::{Operand, VertexId};

/// A region with this many faces takes so long that the work on it must be able to pause.
pub const LARGE_REGION: usize = 5000;

/// The regions come source first, and `operand` is the source's. They are pressed onto a plane; or cut to discs and
/// pressed onto the source's chart; or laid in one circle, which is the surest way and the roughest.
pub async fn fill(
    frame: &Frame,
    operand: Operand,
    [source, target]: &[Submesh; 2],
    goal: ErrorGoal,
    most_vertices: usize,
    random: &mut fastrand::Rng,
) -> Option<Overlay> {
    let better = |one: Option<Overlay>, other: Option<Overlay>| {
        one.into_iter().chain(other).min_by(|x, y| x.largest_error().total_cmp(&y.largest_error()))
    };
    let suffices = |map: &Option<Overlay>| map.as_ref().is_some_and(|map| map.largest_error() <= goal.enough);
    let plain = target.clone().without_inner_nodes(frame, operand.other()).await;
    let mut best = press(frame, operand.ordered(source.clone(), plain.clone()), Base::Plane(None), goal, random);
    // The nodes of unused paths make the target finer, which gives a smoother map at a higher cost.
    for target in if target.face_count() < LARGE_REGION { [target, &plain] } else { [&plain, target] } {
        pause(20 * target.face_count()).await;
        if suffices(&best) {
            break;
        }
        let Some(discs) = cut_to_discs(frame, operand, [source.clone(), target.clone()], random).await else {
            continue;
        };
        let [own, other] = discs.clone();
        let charted = press(frame, operand.ordered(own, other), Base::Chart(operand), goal, random);
        let is_made = charted.is_some();
        best = better(best, charted);
        if suffices(&best) || is_made {
            break;
        } else if let Some(mut map) = in_circle(frame, operand, discs, most_vertices, random) {
            for inner in Vec::from_iter(map.alive().filter(|&vertex| !map.is_on_boundary(vertex))).chunks(20_000) {
                map.simplify(frame, inner);
                pause(5 * inner.len()).await;
            }
            return better(best, Some(map));
        }
    }
    best
}

/// `None` if rounding or the limit defeats every try.
fn in_circle(
    frame: &Frame,
    operand: Operand,
    mut discs: [Submesh; 2],
    most_vertices: usize,
    random: &mut fastrand::Rng,
) -> Option<Overlay> {
    let mut boundaries = [discs[0].boundaries().pop()?, discs[1].boundaries().pop()?];
    let segment = |k: usize, at: usize| [at, (at + 1) % boundaries[k].len()].map(|at| boundaries[k][at]);
    let labels = |k: usize, at: usize| segment(k, at).map(|vertex| discs[k][vertex].label);
    let start = (0..boundaries[1].len())
        .find(|&at| labels(1, at) == labels(0, 0))
        .filter(|_| boundaries[0].len() == boundaries[1].len())?;
    let shapes = [0, 1].map(|k| discs[k].positions(frame, [operand, operand.other()][k]));
    let length = |k: usize, at: usize| {
        let [p, q] = segment(k, at % boundaries[k].len());
        euclidean(&shapes[k][p], &shapes[k][q])
    };
    let lengths: Vec<f64> = (0..boundaries[0].len()).map(|at| length(0, at) + length(1, at + start)).collect();
    boundaries[1].rotate_left(start);
    for (retries, softness) in SOFTNESSES.into_iter().skip(1).chain([0.01, 1.0]).enumerate() {
        let angles = spread_on_arc(&lengths, softness.max(0.01));
        for k in 0..2 {
            for (&vertex, angle) in boundaries[k].iter().zip(&angles) {
                discs[k][vertex].uv = [(angle * TAU).cos(), (angle * TAU).sin()];
            }
            embed(&mut discs[k], &boundaries[k], &shapes[k], softness);
            let next = discs[k].boundary_successors();
            perturb(&mut discs[k], |vertex| [f64::from(next[vertex] == VertexId::NONE); 2], 0.1, random);
        }
        let map = discs
            .iter()
            .all(Submesh::is_embedded)
            .then(|| planar_overlay(frame, operand.ordered(&discs[0], &discs[1]), most_vertices / (1 + retries)));
        if let Some(map) = map.flatten().filter(|map| map.is_valid(frame)) {
            return Some(map);
        }
    }
    None
}
