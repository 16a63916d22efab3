//! Which vertices coincide. A vertex's place is the first vertex that stands for its position.

use rustc_hash::FxHashMap;

use crate::kernel::Norm;
use crate::mesh::{Points, Surface};

/// Equal points among `chosen` share a place. Every other vertex is its own.
pub(super) fn exact(points: &Points, chosen: impl ExactSizeIterator<Item = u32>) -> Vec<u32> {
    let mut places: Vec<u32> = (0..points.count() as u32).collect();
    // An open table of vertex numbers is a fraction of the size of a map keyed by coordinates, and stays in the cache.
    let bits = (chosen.len() + chosen.len() / 2 + 2).next_power_of_two().trailing_zeros();
    let mut table = vec![u32::MAX; 1 << bits];
    for vertex in chosen {
        let point = points.get(vertex);
        // Adding zero makes -0 and 0 alike.
        let mix = |hash: u64, x: &f64| {
            let word = hash ^ (x + 0.0).to_bits();
            (word ^ (word >> 32)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
        };
        let mut slot = (point.iter().fold(0, mix) >> (64 - bits)) as usize;
        while table[slot] != u32::MAX && points.get(table[slot]) != point {
            slot = (slot + 1) & (table.len() - 1);
        }
        table[slot] = table[slot].min(vertex);
        places[vertex as usize] = table[slot];
    }
    places
}

/// Each of `chosen` takes the nearest earlier place within `tolerance`, so that no chain of near points drifts farther.
pub(super) fn within(surface: &Surface, chosen: &[u32], tolerance: f64) -> Vec<u32> {
    let (points, bounds) = (surface.points(), surface.bounding_box());
    let size = tolerance.max(1e-9 * bounds.diagonal());
    let cell_of = |point: &[f64]| [0, 1, 2].map(|k| point.get(k).map_or(0, |x| ((x - bounds.min[k]) / size) as i64));
    let mut places: Vec<u32> = (0..points.count() as u32).collect();
    let mut grid = FxHashMap::<[i64; 3], Vec<u32>>::default();
    for &vertex in chosen {
        let (point, [x, y, z]) = (points.get(vertex), cell_of(points.get(vertex)));
        let nearest = (0..27)
            .filter_map(|k| grid.get(&[x + k % 3 - 1, y + k / 3 % 3 - 1, z + k / 9 - 1]))
            .flatten()
            .map(|&place| (Norm::L2.distance(point, points.get(place)), place))
            .min_by(|one, other| one.0.total_cmp(&other.0));
        match nearest {
            Some((distance, place)) if distance <= tolerance => places[vertex as usize] = place,
            _ => grid.entry([x, y, z]).or_default().push(vertex),
        }
    }
    places
}
