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

use rustc_hash::FxHashMap;

use crate::distance::frechet::map::Position;
use crate::distance::frechet::resumable::pause;
use crate::kernel::predicates::is_beyond_on_an_axis;
use crate::kernel::{Lower, Norm, separation_lower};
use crate::mesh::{Surface, TriangleId};

type State = (usize, TriangleId);

/// A manifold on which paths are followed: through a pinch, a path could change triangle without an edge.
/// No bound above `reach` is looked for.
pub struct Follower<'a> {
    pub surface: &'a Surface,
    pub norm: Norm,
    pub reach: f64,
}

impl Follower<'_> {
    /// Dijkstra's search for the chain whose longest step is least. Gives that length, and for each segment the longest
    /// of the chain's steps across edges. The first chain within `bar` ends the search, and proves nothing.
    pub async fn follow(&self, path: &[Position], bar: f64) -> (Lower, Vec<f64>) {
        let Self { surface, norm, reach } = *self;
        // A step that two of its points show to be within the cost so far needs no bound.
        let step = |leader: &[&[f64]], simplex: &[&[f64]], cost: f64| {
            let apart = simplex.iter().map(|point| norm.distance(point, leader[0])).fold(f64::MAX, f64::min);
            if apart <= cost { apart } else { separation_lower(norm, leader, simplex).get() }
        };
        let to_corner =
            |k: usize, triangle: TriangleId, cost: f64| step(&[&path[k]], &surface.corners_of(triangle), cost);
        // Of equally costly states the one farthest along comes first.
        let entry = |cost: f64, state: State, step: f64, from: State| {
            (Reverse(cost.max(bar).to_bits()), state.0, Reverse(step.to_bits()), state.1, from)
        };
        let starts =
            surface.triangle_ids().filter(|&it| !is_beyond_on_an_axis(surface.corners_of(it), &path[0], reach));
        let mut queue: BinaryHeap<_> = starts
            .map(|start| {
                let step = to_corner(0, start, bar);
                entry(step, (0, start), step, (usize::MAX, start))
            })
            .collect();
        pause(surface.triangles().len() / 50 + queue.len() + 100).await;
        let (mut reached, mut longest) = (FxHashMap::<State, (f64, State)>::default(), vec![0.0f64; path.len()]);
        while let Some((Reverse(bits), segment, Reverse(last_step), triangle, mut from)) = queue.pop() {
            let (cost, state) = (f64::from_bits(bits), (segment, triangle));
            if cost >= reach {
                break;
            } else if segment + 1 == path.len() {
                while let Some((step, earlier)) = reached.remove(&from) {
                    if earlier.0 == from.0 {
                        longest[from.0] = longest[from.0].max(step);
                    }
                    from = earlier;
                }
                // No chain of states is cheaper, and each step's cost is a bound from the kernel.
                return (Lower::proven(if cost > bar { cost } else { 0.0 }), longest);
            } else if reached.contains_key(&state) {
                continue;
            }
            reached.insert(state, (f64::from_bits(last_step), from));
            if reached.len() % 1024 == 0 {
                pause(1024).await;
            }
            let onward = to_corner(segment + 1, triangle, cost);
            queue.push(entry(cost.max(onward), (segment + 1, triangle), onward, state));
            for half_edge in triangle.half_edges() {
                let beyond = (segment, surface.adjacency().neighbour(half_edge));
                if !reached.contains_key(&beyond) {
                    let edge = surface.ends(half_edge).map(|vertex| surface.points().get(vertex));
                    let step = step(&[&path[segment], &path[segment + 1]], &edge, cost);
                    queue.push(entry(cost.max(step), beyond, step, state));
                }
            }
        }
        // No chain is within reach.
        (Lower::proven(if reach > bar { reach } else { 0.0 }), longest)
    }
}
