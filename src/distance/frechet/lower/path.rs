//! A path on one surface must be followed on the other.
//!
//! A map that moves no point by more than δ takes a path to a path that stays within δ of it. That image passes from
//! triangle to triangle through edges within δ of the current leg, and from leg to leg at triangles within δ of the
//! corner. The least δ at which such a chain of cells leads from the first corner to the last is a lower bound.
//! It sees a valley that runs under a ridge: the weak Fréchet distance may go round the ridge, and the path may not.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Proof;
use crate::distance::LowerBy;
use crate::distance::frechet::task::breathe;
use crate::kernel::{Norm, lower_gap};
use crate::mesh::Surface;

/// The most edges that a path grows to.
const LONGEST: usize = 8;
/// The most neighbours that are tried for each step.
const CHOICES: usize = 7;

/// Grows a path along the edges of `surfaces[side]` from the vertices `seed`, at each step as is hardest to follow.
/// No bound above `reach` is looked for.
pub async fn hardest_path(
    surfaces: [Arc<Surface>; 2],
    norm: Norm,
    side: usize,
    seed: Vec<u32>,
    reach: f64,
    mut random: fastrand::Rng,
) -> Proof {
    let own = &surfaces[side];
    // The seed comes from the search, which is not trusted.
    let is_on_face = |&face: &u32| seed.iter().all(|vertex| own.triangles()[face as usize].contains(vertex));
    assert!(own.stars().around(seed[0]).iter().any(is_on_face), "a path starts on one triangle");
    let mut follower = Follower { own, other: &surfaces[1 - side], norm, reach, starts: FxHashMap::default() };
    let mut best = (follower.bound(&seed).await, seed);
    let mut path = best.1.clone();
    for _ in 0..LONGEST {
        path.reverse();
        let faces = own.stars().around(path[path.len() - 1]);
        let mut choices: Vec<u32> = faces.iter().flat_map(|&face| own.triangles()[face as usize]).collect();
        choices.sort_unstable();
        choices.dedup();
        choices.retain(|vertex| !path.contains(vertex));
        random.shuffle(&mut choices);
        let mut step = (-1.0, path.clone());
        for &vertex in choices.iter().take(CHOICES) {
            let longer = [&path[..], &[vertex]].concat();
            let bound = follower.bound(&longer).await;
            if bound > best.0 * (1.0 + 1e-9) {
                best = (bound, longer.clone());
            }
            if bound > step.0 * (1.0 + 1e-9) {
                step = (bound, longer);
            }
        }
        path = step.1;
    }

    Proof { lower: best.0, by: LowerBy::Path { on_b: side == 1, vertices: best.1 }, witness: None }
}

struct Follower<'a> {
    own: &'a Surface,
    other: &'a Surface,
    norm: Norm,
    reach: f64,
    /// For each first corner so far, the triangles within reach of it.
    starts: FxHashMap<u32, Vec<u32>>,
}

impl Follower<'_> {
    /// Dijkstra's search for the chain of cells, a leg and a triangle each, whose dearest step is least.
    async fn bound(&mut self, path: &[u32]) -> f64 {
        let Self { own, other, norm, reach, .. } = *self;
        let corner = |k: usize| own.points().get(path[k]);
        let to_corner = |k: usize, triangle: u32| lower_gap(norm, &[corner(k)], &other.corners(triangle));
        let starts = self.starts.entry(path[0]).or_insert_with(|| within_reach(other, corner(0), reach));
        // Of equally dear cells the one furthest along comes first.
        let entry = |cost: f64, leg: usize, triangle: u32| (Reverse(cost.to_bits()), leg, triangle);
        let mut queue: BinaryHeap<_> = starts.iter().map(|&start| entry(to_corner(0, start), 0, start)).collect();
        let mut seen = FxHashSet::default();
        while let Some((Reverse(bits), leg, triangle)) = queue.pop() {
            let cost = f64::from_bits(bits);
            if cost >= reach || leg + 1 == path.len() {
                return cost.min(reach);
            } else if !seen.insert((leg, triangle)) {
                continue;
            } else if seen.len() % 1024 == 1 {
                breathe().await;
            }
            queue.push(entry(cost.max(to_corner(leg + 1, triangle)), leg + 1, triangle));
            for side in 3 * triangle..3 * triangle + 3 {
                let beyond = other.adjacency().across(side) / 3;
                if !seen.contains(&(leg, beyond)) {
                    let edge = other.side(side).map(|vertex| other.points().get(vertex));
                    queue.push(entry(cost.max(lower_gap(norm, &[corner(leg), corner(leg + 1)], &edge)), leg, beyond));
                }
            }
        }
        reach
    }
}

/// The triangles that no single coordinate puts further than `reach` from the point.
/// Rounding is monotone, so a difference that rounds to more than `reach` is more than `reach`.
fn within_reach(surface: &Surface, point: &[f64], reach: f64) -> Vec<u32> {
    let is_near = |&triangle: &u32| {
        let corners = surface.corners(triangle);
        let is_beyond = |k: usize, sign: f64| corners.iter().all(|corner| sign * (corner[k] - point[k]) > reach);
        !(0..point.len()).any(|k| is_beyond(k, 1.0) || is_beyond(k, -1.0))
    };
    (0..surface.triangles().len() as u32).filter(is_near).collect()
}
