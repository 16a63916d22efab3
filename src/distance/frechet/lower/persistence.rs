//! The bound that one probe point proves.
//!
//! A homeomorphism that moves no point by more than δ changes the distance to the probe by at most δ, so the
//! persistence diagrams of that distance on the two surfaces are within δ (Cohen-Steiner, Edelsbrunner and Harer).
//! The distance is convex on each simplex, so its sublevel sets have the homology of the dual cells of the simplices
//! that they meet: a triangle starts a component, an inner edge joins two, and an inner vertex closes a hole.

use std::sync::Arc;

use rayon::prelude::*;

use crate::distance::frechet::task::{breathe, in_chunks};
use crate::kernel::{Norm, point_to_simplex};
use crate::mesh::{Surface, UnionFind};

struct Diagram {
    /// Birth and death in dimensions 0 and 1, the longest lives first.
    pairs: [Vec<[f64; 2]>; 2],
    /// The births of the loops that never die, descending.
    loops: Vec<f64>,
    /// No value is further than this from the truth.
    doubt: f64,
}

/// A lower bound on the Fréchet distance, with any orientation, of two homeomorphic manifolds.
pub async fn bound(surfaces: [Arc<Surface>; 2], norm: Norm, probe: Vec<f64>) -> f64 {
    let (a, b) = (diagram(&surfaces[0], norm, &probe).await, diagram(&surfaces[1], norm, &probe).await);
    let mut apart = a.loops.iter().zip(&b.loops).map(|(x, y)| (x - y).abs()).fold(0.0, f64::max);
    for (own, other) in (0..2).flat_map(|k| [(&a.pairs[k], &b.pairs[k]), (&b.pairs[k], &a.pairs[k])]) {
        for &[birth, death] in own {
            // A pair is matched with one on the other side or with the diagonal.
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
    // The diagrams of the rounded values are within `doubt` of the true ones, by the same theorem.
    (apart * (1.0 - 4.0 * f64::EPSILON) - (a.doubt + b.doubt) * (1.0 + 4.0 * f64::EPSILON)).next_down().max(0.0)
}

async fn diagram(surface: &Surface, norm: Norm, probe: &[f64]) -> Diagram {
    let (points, triangles, adjacency) = (surface.points(), surface.triangles(), surface.adjacency());
    let sides = 0..3 * triangles.len() as u32;
    let inner: Vec<u32> = sides.clone().filter(|&side| side < adjacency.across(side)).collect();
    let counts = [points.count(), inner.len(), triangles.len()];
    let measure = |k: usize| {
        let gap = match (k.checked_sub(counts[0]), k.checked_sub(counts[0] + counts[1])) {
            (None, _) => point_to_simplex(norm, probe, &[points.get(k as u32)]),
            (Some(edge), None) => point_to_simplex(norm, probe, &surface.side(inner[edge]).map(|v| points.get(v))),
            (_, Some(triangle)) => point_to_simplex(norm, probe, &surface.corners(triangle as u32)),
        };
        (gap.lower, gap.upper - gap.lower)
    };
    let (mut values, doubts): (Vec<f64>, Vec<f64>) =
        in_chunks(counts.iter().sum(), 16384, measure).await.into_iter().unzip();
    let (of_vertex, rest) = values.split_at_mut(counts[0]);
    let (of_edge, of_triangle) = rest.split_at_mut(counts[1]);
    // Rounding must not let a simplex come later than its faces. A minimum of values in doubt is in no more doubt.
    let mut edges: Vec<(f64, u32)> = Vec::with_capacity(inner.len());
    for (&side, value) in inner.iter().zip(of_edge) {
        let value = surface.side(side).iter().fold(*value, |value, &vertex| value.min(of_vertex[vertex as usize]));
        for triangle in [side, adjacency.across(side)].map(|side| side as usize / 3) {
            of_triangle[triangle] = of_triangle[triangle].min(value);
        }
        edges.push((value, side));
    }
    edges.par_sort_unstable_by(|one, other| one.0.total_cmp(&other.0));
    breathe().await;

    let (mut pairs, mut components) = ([Vec::new(), Vec::new()], UnionFind::new(triangles.len()));
    edges.retain(|&(value, side)| {
        let birth = merge(&mut components, of_triangle, [side / 3, adjacency.across(side) / 3], f64::min);
        pairs[0].extend(birth.map(|birth| [birth, value]));
        birth.is_none()
    });
    // Backward in time the holes are components. All of the boundary is one hole that is never closed.
    let (mut holes, mut closing) = (UnionFind::new(counts[0] + 1), [&*of_vertex, &[f64::INFINITY]].concat());
    for vertex in sides.filter(|&side| adjacency.across(side) == side).flat_map(|side| surface.side(side)) {
        merge(&mut holes, &mut closing, [vertex, counts[0] as u32], f64::max);
    }
    edges.reverse();
    edges.retain(|&(value, side)| {
        let death = merge(&mut holes, &mut closing, surface.side(side), f64::max);
        pairs[1].extend(death.map(|death| [value, death]));
        death.is_none()
    });
    for pairs in &mut pairs {
        pairs.retain(|[birth, death]| birth < death);
        pairs.sort_unstable_by(|one, other| (other[1] - other[0]).total_cmp(&(one[1] - one[0])));
    }
    let doubt = doubts.into_iter().fold(0.0, f64::max).next_up();
    Diagram { pairs, loops: edges.into_iter().map(|edge| edge.0).collect(), doubt }
}

/// Joins two sets under the `elder` of their ages, and returns the other age if they were apart.
fn merge(sets: &mut UnionFind, ages: &mut [f64], items: [u32; 2], elder: fn(f64, f64) -> f64) -> Option<f64> {
    let [one, other] = items.map(|item| ages[sets.find(item) as usize]);
    sets.union(items[0], items[1]).then(|| {
        ages[sets.find(items[0]) as usize] = elder(one, other);
        if elder(one, other) == one { other } else { one }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::distance::frechet::task::finish;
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
            let lower = finish(bound([tube(0.0), tube(shift)], Norm::L2, vec![0.3, 0.3, -1e9]));
            assert!(shift - 1e-3 < lower && lower <= shift, "{lower} for a shift of {shift}");
        }
    }
}
