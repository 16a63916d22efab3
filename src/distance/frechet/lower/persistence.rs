//! The bound that one probe point proves.
//!
//! A homeomorphism that moves no point by more than δ changes the distance to the probe by at most δ, so the
//! persistence diagrams of that distance on the two surfaces are within δ (Cohen-Steiner, Edelsbrunner and Harer).
//! The distance is convex on each simplex, so its sublevel sets have the homology of the dual cells of the simplices
//! that they meet: a triangle starts a component, an inner edge joins two, and an inner vertex closes a hole.

use std::sync::Arc;

use rayon::prelude::*;

use crate::distance::frechet::resumable::{in_chunks, pause};
use crate::kernel::{Lower, Norm, Upper, point_to_simplex};
use crate::mesh::{HalfEdge, Id, Operand, Surface, TriangleId, UnionFind, VertexId};

struct Diagram {
    /// Birth and death in dimensions 0 and 1, the longest lives first.
    pairs: [Vec<[f64; 2]>; 2],
    /// The births of the loops that never die, descending.
    loops: Vec<f64>,
    /// No value is further than this from the truth.
    error: Upper,
}

/// A lower bound on the Fréchet distance, with any orientation, of two homeomorphic manifolds.
pub async fn bound(surfaces: [Arc<Surface>; 2], norm: Norm, probe: Vec<f64>) -> Lower {
    let (a, b) =
        (diagram(&surfaces[Operand::A], norm, &probe).await, diagram(&surfaces[Operand::B], norm, &probe).await);
    let mut apart = a.loops.iter().zip(&b.loops).map(|(x, y)| (x - y).abs()).fold(0.0, f64::max);
    for (own, other) in (0..2).flat_map(|k| [(&a.pairs[k], &b.pairs[k]), (&b.pairs[k], &a.pairs[k])]) {
        for &[birth, death] in own {
            // A pair is matched with one of the other diagram or with the diagonal.
            let mut nearest = (death - birth) / 2.0;
            for partner in other {
                if nearest <= apart {
                    break;
                }
                nearest = nearest.min((birth - partner[0]).abs().max((death - partner[1]).abs()));
            }
            apart = apart.max(nearest);
        }
    }
    // The diagrams of the rounded values are within their errors of the true ones, by the same theorem.
    Lower::of_inexact_difference(apart, [a.error, b.error])
}

async fn diagram(surface: &Surface, norm: Norm, probe: &[f64]) -> Diagram {
    let (points, triangles, adjacency) = (surface.points(), surface.triangles(), surface.adjacency());
    let inner: Vec<HalfEdge> =
        adjacency.half_edges().filter(|&half_edge| half_edge < adjacency.across(half_edge)).collect();
    let counts = [points.count(), inner.len(), triangles.len()];
    let measure = |k: usize| {
        let distance = match (k.checked_sub(counts[0]), k.checked_sub(counts[0] + counts[1])) {
            (None, _) => point_to_simplex(norm, probe, &[points.get(VertexId(k as u32))]),
            (Some(edge), None) => point_to_simplex(norm, probe, &surface.ends(inner[edge]).map(|v| points.get(v))),
            (_, Some(triangle)) => point_to_simplex(norm, probe, &surface.corners_of(TriangleId(triangle as u32))),
        };
        (distance.lower.get(), distance.upper.excess_over(distance.lower))
    };
    let (mut values, errors): (Vec<f64>, Vec<Upper>) =
        in_chunks(counts.iter().sum(), 0.25, measure).await.into_iter().unzip();
    let (of_vertex, rest) = values.split_at_mut(counts[0]);
    let (of_edge, of_triangle) = rest.split_at_mut(counts[1]);
    // Rounding must not let a simplex come later than its faces. A minimum errs by no more than its terms.
    let mut edges: Vec<(f64, HalfEdge)> = Vec::with_capacity(inner.len());
    for (&half_edge, value) in inner.iter().zip(of_edge) {
        let value = surface.ends(half_edge).iter().fold(*value, |value, &vertex| value.min(of_vertex[vertex]));
        for triangle in [half_edge, adjacency.across(half_edge)].map(|half_edge| half_edge.triangle()) {
            of_triangle[triangle] = of_triangle[triangle].min(value);
        }
        edges.push((value, half_edge));
    }
    edges.par_sort_unstable_by(|one, other| one.0.total_cmp(&other.0));
    pause(edges.len() / 3).await;

    let (mut pairs, mut components) = ([Vec::new(), Vec::new()], UnionFind::new(triangles.len()));
    edges.retain(|&(value, half_edge)| {
        let birth =
            merge(&mut components, of_triangle, [half_edge.triangle(), adjacency.neighbour(half_edge)], f64::min);
        pairs[0].extend(birth.map(|birth| [birth, value]));
        birth.is_none()
    });
    // Backward in time the holes are components. All of the boundary is one hole that is never closed.
    let (mut holes, mut closing) = (UnionFind::new(counts[0] + 1), [&*of_vertex, &[f64::INFINITY]].concat());
    for vertex in adjacency.boundary().flat_map(|half_edge| surface.ends(half_edge)) {
        merge(&mut holes, &mut closing, [vertex, VertexId(counts[0] as u32)], f64::max);
    }
    edges.reverse();
    edges.retain(|&(value, half_edge)| {
        let death = merge(&mut holes, &mut closing, surface.ends(half_edge), f64::max);
        pairs[1].extend(death.map(|death| [value, death]));
        death.is_none()
    });
    for pairs in &mut pairs {
        pairs.retain(|[birth, death]| birth < death);
        pairs.sort_unstable_by(|one, other| (other[1] - other[0]).total_cmp(&(one[1] - one[0])));
    }
    let error = errors.into_iter().fold(Upper::ZERO, Upper::max);
    Diagram { pairs, loops: edges.into_iter().map(|edge| edge.0).collect(), error }
}

/// Joins two sets under the `elder` of their ages, and returns the other age if they were apart.
fn merge<T: Id>(sets: &mut UnionFind<T>, ages: &mut [f64], items: [T; 2], elder: fn(f64, f64) -> f64) -> Option<f64> {
    let [one, other] = items.map(|item| ages[sets.find(item).number() as usize]);
    sets.union(items[0], items[1]).then(|| {
        ages[sets.find(items[0]).number() as usize] = elder(one, other);
        if elder(one, other) == one { other } else { one }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::distance::frechet::resumable::finish;
    use crate::mesh::Points;

    /// The loop round a tube is born where the ball around the probe first reaches all three of its walls.
    #[test]
    fn a_far_probe_sees_a_shift_and_its_rounding_adds_nothing() {
        let tube = |z: f64| {
            let rows = [z, z + 1.0].map(|z| [[0.0, 0.0, z], [1.0, 0.0, z], [0.0, 1.0, z]]);
            let walls = (0..3).flat_map(|k| [[k, (k + 1) % 3, k + 3], [(k + 1) % 3, (k + 1) % 3 + 3, k + 3]]);
            Arc::new(Surface::new(Points::from_rows(rows.as_flattened()).unwrap(), walls.collect()).unwrap())
        };
        for step in 1..50 {
            let shift = f64::from(step) / 100.0;
            let lower = finish(bound([tube(0.0), tube(shift)], Norm::L2, vec![0.3, 0.3, -1e9])).get();
            assert!(shift - 1e-3 < lower && lower <= shift, "{lower} for a shift of {shift}");
        }
    }
}
