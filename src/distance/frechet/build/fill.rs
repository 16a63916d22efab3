//! Two discs with matching boundary loops are laid in one circle, which maps one onto the other.

use std::f64::consts::TAU;

use crate::distance::frechet::map::{Frame, Overlay, Submesh, euclidean};
use crate::distance::frechet::plane::{SOFTNESSES, embed, perturb, planar_overlay, spread_on_arc};
use crate::mesh::{Operand, VertexId};

/// The discs come source first, and `operand` is the source's. `None` if rounding or the limit defeats every try.
pub fn fill(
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
