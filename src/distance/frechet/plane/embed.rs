//! A disc in a convex polygon, by mean-value weights.
//!
//! When each inner vertex is a convex combination of its neighbours and the boundary is convex, no face is flipped
//! (Tutte, Floater). Mean-value weights also reproduce a flat submesh exactly.

use nalgebra::Vector2;

use super::{NO_UNKNOWN, Pattern};
use crate::distance::frechet::map::{Submesh, euclidean};
use crate::distance::frechet::xy::{Xy, height};
use crate::mesh::VertexId;

/// Values of `softness` to try in turn, from faithful to safest.
pub const SOFTNESSES: [f64; 5] = [1e-13, 1e-6, 1e-3, 0.1, 100.0];

/// Lays out all but the `boundary`, whose places are set. `shape` gives each vertex a point in any dimension.
///
/// Each face is taken to have its corners pushed apart by `softness` times the mean edge, in new dimensions, which
/// tames slivers. Rounding can still flip a face, so callers check.
pub fn embed(submesh: &mut Submesh, boundary: &[VertexId], shape: &[impl AsRef<[f64]>], softness: f64) {
    let mut unknown = vec![0; submesh.vertices.len()];
    boundary.iter().for_each(|&vertex| unknown[vertex] = NO_UNKNOWN);
    let inner: Vec<VertexId> = submesh.alive().filter(|&vertex| unknown[vertex] != NO_UNKNOWN).collect();
    if inner.is_empty() {
        return;
    }
    inner.iter().zip(0..).for_each(|(&vertex, number)| unknown[vertex] = number);
    let edges = || submesh.faces().flat_map(|face| face.edges());
    let point = |vertex: VertexId| shape[vertex].as_ref();
    let mean = edges().map(|[p, q]| euclidean(point(p), point(q))).sum::<f64>() / (3 * submesh.face_count()) as f64;
    let lift = softness * mean.max(1e-30);
    let links = edges().map(|edge| edge.map(|vertex| unknown[vertex])).filter(|link| !link.contains(&NO_UNKNOWN));
    let pattern = Pattern::new(inner.len(), links);
    let (mut entries, mut right) = (pattern.zeros::<f64>(), vec![Vector2::zeros(); inner.len()]);
    for (row, &vertex) in (0..).zip(&inner) {
        for ends in submesh.star(vertex).iter().map(|&face| submesh.face(face).after(vertex)) {
            for (end, weight) in ends.into_iter().zip(mean_value_weights(point(vertex), ends.map(point), lift)) {
                entries[pattern.slot(row, row)] += weight;
                match unknown[end] {
                    NO_UNKNOWN => right[row as usize] += weight * Vector2::from(submesh[end].uv),
                    column => entries[pattern.slot(row, column)] -= weight,
                }
            }
        }
    }
    pattern.solve(&mut entries, &mut right);
    inner.into_iter().zip(right).for_each(|(vertex, at)| submesh[vertex].uv = at.into());
}

/// tan(θ/2) over each edge's length, with the tangent taken from unit vectors to stay accurate near 0 and π.
fn mean_value_weights(apex: &[f64], ends: [&[f64]; 2], lift: f64) -> [f64; 2] {
    let lengths = ends.map(|end| (euclidean(apex, end).powi(2) + 2.0 * lift * lift).sqrt());
    let given = (0..apex.len()).map(|k| ends.map(|end| end[k] - apex[k]));
    let (mut apart, mut together) = (0.0, 0.0);
    for [u, v] in given.chain([[-lift, -lift], [lift, 0.0], [0.0, lift]]) {
        apart += (u / lengths[0] - v / lengths[1]).powi(2);
        together += (u / lengths[0] + v / lengths[1]).powi(2);
    }
    let tangent = (apart / together).sqrt();
    lengths.map(|length| tangent / length)
}

/// For steps of the given lengths, how far along the whole each one starts, from 0 up to but not including 1.
/// No step is left much shorter than `floor` times the mean.
pub fn spread_on_arc(lengths: &[f64], floor: f64) -> Vec<f64> {
    let sum: f64 = lengths.iter().sum();
    let extra = (floor * sum / lengths.len() as f64).max(1e-100);
    let total = sum + extra * lengths.len() as f64;
    lengths
        .iter()
        .scan(0.0, |so_far, length| Some(std::mem::replace(so_far, *so_far + length + extra) / total))
        .collect()
}

/// Moves vertices at random by a small share of the room that they have, to put them in general position.
/// `freedom` gives 1 or 0 for each axis.
pub fn perturb(submesh: &mut Submesh, freedom: impl Fn(VertexId) -> Xy, share: f64, random: &mut fastrand::Rng) {
    for vertex in VertexId::range(submesh.vertices.len()) {
        let heights = submesh.star(vertex).iter().map(|&face| height(submesh.laid_out(submesh.face(face))));
        let room = share * heights.fold(1.0, f64::min);
        (0..2).for_each(|k| submesh[vertex].uv[k] += room * freedom(vertex)[k] * (random.f64() - 0.5));
    }
}
