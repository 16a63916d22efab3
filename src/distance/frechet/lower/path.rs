//! A path on one surface must be followed on the other.
//!
//! A map that moves no point by more than δ takes a path to a path that stays within δ of it. Follow both together, and
//! call the present segment of the one with the present triangle of the other a *state*. The triangle changes only
//! across an edge within δ of the segment, and the segment only in a triangle within δ of the corner between. So some
//! chain of states leads from the first corner to the last with no step longer than δ, and the least such δ is a bound.
//!
//! It sees a valley that runs under a ridge: the weak Fréchet distance may go round the ridge, and the path may not.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Proof;
use crate::distance::LowerBy;
use crate::distance::frechet::resumable::yield_now;
use crate::kernel::predicates::is_beyond_on_an_axis;
use crate::kernel::{Lower, Norm, separation_lower};
use crate::mesh::{Operand, Surface, TriangleId, VertexId};

/// The most edges that a path grows to.
const LONGEST: usize = 8;
/// The most neighbours that are tried for each step.
const CHOICES: usize = 7;

/// Grows a path along the edges of `surfaces[operand]` from the vertices `seed`, at each step as is hardest to follow.
/// No bound above `reach` is looked for.
pub async fn hardest_path(
    surfaces: [Arc<Surface>; 2],
    norm: Norm,
    operand: Operand,
    seed: Vec<VertexId>,
    reach: f64,
    mut random: fastrand::Rng,
) -> Proof {
    let own = &surfaces[operand];
    // The seed comes from the search, which is not trusted.
    let is_on_face = |&face: &TriangleId| seed.iter().all(|vertex| own.vertices_of(face).contains(vertex));
    assert!(own.stars().around(seed[0]).iter().any(is_on_face), "a path starts on one triangle");
    let mut follower = Follower { own, other: &surfaces[operand.other()], norm, reach, starts: FxHashMap::default() };
    let mut best = (follower.bound(&seed).await, seed);
    let mut path = best.1.clone();
    for _ in 0..LONGEST {
        path.reverse();
        let faces = own.stars().around(path[path.len() - 1]);
        let mut choices: Vec<VertexId> = faces.iter().flat_map(|&face| own.vertices_of(face)).collect();
        choices.sort_unstable();
        choices.dedup();
        choices.retain(|vertex| !path.contains(vertex));
        random.shuffle(&mut choices);
        let mut step = (-1.0f64, path.clone());
        for &vertex in choices.iter().take(CHOICES) {
            let longer = [&path[..], &[vertex]].concat();
            let bound = follower.bound(&longer).await;
            if bound > best.0.get() * (1.0 + 1e-9) {
                best = (bound, longer.clone());
            }
            if bound > step.0 * (1.0 + 1e-9) {
                step = (bound.get(), longer);
            }
        }
        path = step.1;
    }

    Proof {
        lower: best.0,
        by: LowerBy::Path {
            on_b: operand == Operand::B,
            vertices: best.1.into_iter().map(|vertex| vertex.0).collect(),
        },
        witness: None,
    }
}

struct Follower<'a> {
    own: &'a Surface,
    other: &'a Surface,
    norm: Norm,
    reach: f64,
    /// For each first corner so far, the triangles within reach of it.
    starts: FxHashMap<VertexId, Vec<TriangleId>>,
}

impl Follower<'_> {
    /// Dijkstra's search for the chain of states whose longest step is least.
    async fn bound(&mut self, path: &[VertexId]) -> Lower {
        let Self { own, other, norm, reach, .. } = *self;
        let corner = |k: usize| own.points().get(path[k]);
        let to_corner =
            |k: usize, triangle: TriangleId| separation_lower(norm, &[corner(k)], &other.corners_of(triangle)).get();
        let starts = self.starts.entry(path[0]).or_insert_with(|| within_reach(other, corner(0), reach));
        // Of equally costly states the one farthest along comes first.
        let entry = |cost: f64, segment: usize, triangle: TriangleId| (Reverse(cost.to_bits()), segment, triangle);
        let mut queue: BinaryHeap<_> = starts.iter().map(|&start| entry(to_corner(0, start), 0, start)).collect();
        let mut seen = FxHashSet::default();
        while let Some((Reverse(bits), segment, triangle)) = queue.pop() {
            let cost = f64::from_bits(bits);
            if cost >= reach || segment + 1 == path.len() {
                // No chain of states is cheaper, and each step's cost is a bound from the kernel.
                return Lower::proven(cost.min(reach));
            } else if !seen.insert((segment, triangle)) {
                continue;
            } else if seen.len() % 1024 == 1 {
                yield_now().await;
            }
            queue.push(entry(cost.max(to_corner(segment + 1, triangle)), segment + 1, triangle));
            for half_edge in triangle.half_edges() {
                let beyond = other.adjacency().neighbour(half_edge);
                if !seen.contains(&(segment, beyond)) {
                    let edge = other.ends(half_edge).map(|vertex| other.points().get(vertex));
                    let step = separation_lower(norm, &[corner(segment), corner(segment + 1)], &edge);
                    queue.push(entry(cost.max(step.get()), segment, beyond));
                }
            }
        }
        // No chain starts within reach.
        Lower::proven(reach)
    }
}

/// The triangles that no single coordinate puts further than `reach` from the point.
fn within_reach(surface: &Surface, point: &[f64], reach: f64) -> Vec<TriangleId> {
    surface
        .triangle_ids()
        .filter(|&triangle| !is_beyond_on_an_axis(surface.corners_of(triangle), point, reach))
        .collect()
}
