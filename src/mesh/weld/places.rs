//! Which vertices coincide. A vertex's place is the first vertex that stands for its position.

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
        // Adding zero makes -0 and 0 alike.
        let mix = |hash: u64, x: &f64| {
            let word = hash ^ (x + 0.0).to_bits();
            (word ^ (word >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let mut slot = (point.iter().fold(0, mix) >> (64 - bits)) as usize;
        while table[slot] != VertexId::NONE && points.get(table[slot]) != point {
            slot = (slot + 1) & (table.len() - 1);
        }
        table[slot] = table[slot].min(vertex);
        places[vertex] = table[slot];
    }
    places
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
