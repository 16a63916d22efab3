//! Which vertices coincide. A vertex's place is the first vertex that stands for its position.

use std::hash::Hasher;

use rustc_hash::FxHasher;

use super::kd_tree::KdTree;
use crate::kernel::Norm;
use crate::mesh::{HalfEdge, Points, Surface, VertexId};

/// Equal points among `chosen` share a place. Every other vertex is its own.
pub(super) fn exact(points: &Points, chosen: impl ExactSizeIterator<Item = VertexId>) -> Vec<VertexId> {
    let mut places: Vec<VertexId> = VertexId::range(points.count()).collect();
    // An open table of vertex numbers is a fraction of the size of a map keyed by coordinates, and stays in the cache.
    let bits = (chosen.len() + chosen.len() / 2 + 2).next_power_of_two().trailing_zeros();
    let mut table = vec![VertexId::NONE; 1 << bits];
    for vertex in chosen {
        let point = points.get(vertex);
        let mut slot = hash(point) as usize & (table.len() - 1);
        while table[slot] != VertexId::NONE && points.get(table[slot]) != point {
            slot = (slot + 1) & (table.len() - 1);
        }
        table[slot] = table[slot].min(vertex);
        places[vertex] = table[slot];
    }
    places
}

/// Equal for equal points: adding zero makes -0 and 0 alike.
pub(super) fn hash(point: &[f64]) -> u64 {
    let mut hasher = FxHasher::default();
    // Hashing words only multiplies, and the low bits of a float's double are all zero. Hashing bytes mixes them all.
    point.iter().for_each(|x| hasher.write(&(x + 0.0).to_le_bytes()));
    hasher.finish()
}

/// Each of `chosen`, which rise, takes the nearest earlier place within `tolerance`, so that no chain of near points
/// drifts farther.
pub(super) fn within(points: &Points, chosen: &[VertexId], tolerance: f64) -> Vec<VertexId> {
    let (tree, mut places) =
        (KdTree::new(points, chosen.to_vec()), VertexId::range(points.count()).collect::<Vec<_>>());
    for &place in chosen {
        if places[place] != place {
            continue;
        }
        let target = points.get(place);
        tree.near_segment([target; 2], tolerance, &mut |vertex| {
            let (point, held) = (points.get(vertex), &mut places[vertex]);
            if vertex > place
                && let distance = Norm::L2.distance(point, target)
                && distance <= tolerance
                && (*held == vertex || distance < Norm::L2.distance(point, points.get(*held)))
            {
                *held = place;
            }
        });
    }
    places
}

/// The vertices of some half-edges, rising.
pub(super) fn ends_of(surface: &Surface, half_edges: &[HalfEdge]) -> Vec<VertexId> {
    let mut ends: Vec<VertexId> = half_edges.iter().flat_map(|&half_edge| surface.ends(half_edge)).collect();
    ends.sort_unstable();
    ends.dedup();
    ends
}
