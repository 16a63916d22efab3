//! Turning the triangles that disagree with their neighbours.

use nalgebra::Vector3;

use super::Surface;

/// The surface with its stray triangles turned, and how many they were. `None` if there are none.
pub(crate) fn turn_strays(surface: &Surface) -> Option<(Surface, usize)> {
    let adjacency = surface.adjacency();
    let twin = |side: u32| {
        let (other, [from, to]) = (adjacency.across(side), surface.side(side));
        (other != side && from != to && adjacency.across(other) == side && other / 3 != side / 3)
            .then(|| (other, surface.side(other)[0] == to))
    };
    let corners = surface.triangles().as_flattened();
    let mut suspects = (0..).zip(corners).filter(|&(side, &from)| corners[adjacency.across(side) as usize] == from);
    if !suspects.any(|(side, _)| matches!(twin(side), Some((_, false)))) {
        return None;
    }
    let turned = Patches::new(surface, twin).turned;
    let count = turned.iter().filter(|&&turn| turn).count();
    let turn = |(&[p, q, r], turn): (&[u32; 3], bool)| if turn { [p, r, q] } else { [p, q, r] };
    let triangles = surface.triangles().iter().zip(turned).map(turn).collect();
    (count > 0).then(|| (Surface::new(surface.points().clone(), triangles).expect("the same vertices"), count))
}

/// The sets of triangles that are connected through twin sides, each oriented as most of its area is. A closed one
/// without a clear majority faces outwards.
pub(super) struct Patches {
    /// For each triangle, the first triangle of its patch.
    pub first: Vec<u32>,
    /// Nothing is turned in a patch that cannot be oriented.
    pub turned: Vec<bool>,
}

impl Patches {
    /// `twin` gives the one other side on a side's edge, and whether it runs the other way, as it should.
    pub fn new(surface: &Surface, twin: impl Fn(u32) -> Option<(u32, bool)>) -> Self {
        let count = surface.triangles().len();
        let (mut first, mut turned, mut patch) = (vec![u32::MAX; count], vec![false; count], Vec::new());
        for seed in 0..count as u32 {
            if first[seed as usize] != u32::MAX {
                continue;
            }
            first[seed as usize] = seed;
            patch.clear();
            patch.push(seed);
            let (mut orientable, mut visited, mut areas) = (true, 0, [0.0; 2]);
            while let Some(&triangle) = patch.get(visited) {
                visited += 1;
                let here = turned[triangle as usize];
                areas[usize::from(here)] += surface.triangle_area(triangle);
                for (other, agrees) in (3 * triangle..3 * triangle + 3).filter_map(&twin) {
                    let (neighbour, there) = (other as usize / 3, here == agrees);
                    if first[neighbour] == u32::MAX {
                        (first[neighbour], turned[neighbour]) = (seed, there);
                        patch.push(neighbour as u32);
                    }
                    orientable &= turned[neighbour] == there;
                }
            }
            let mut reverse = areas[1] > areas[0];
            let is_closed = || patch.iter().all(|&t| (3 * t..3 * t + 3).all(|side| twin(side).is_some()));
            if 2.0 * areas[0].min(areas[1]) > areas[0].max(areas[1]) && surface.dimension() == 3 && is_closed() {
                reverse = volume(surface, patch.iter().copied(), &turned) < 0.0;
            }
            for &triangle in &patch {
                turned[triangle as usize] = orientable && turned[triangle as usize] != reverse;
            }
        }
        Self { first, turned }
    }
}

/// The first three coordinates. In more dimensions they only guide a choice among equally valid repairs.
pub(super) fn position(surface: &Surface, vertex: u32) -> Vector3<f64> {
    let point = surface.points().get(vertex);
    Vector3::from_fn(|k, _| point.get(k).copied().unwrap_or(0.0))
}

/// Six times the signed volume that some triangles enclose.
pub(super) fn volume(surface: &Surface, triangles: impl Iterator<Item = u32>, turned: &[bool]) -> f64 {
    let mut origin = None;
    let cone = |triangle: u32| {
        let corners = surface.triangles()[triangle as usize].map(|vertex| position(surface, vertex));
        let [p, q, r] = corners.map(|corner| corner - *origin.get_or_insert(corner));
        p.dot(&q.cross(&r)) * if turned[triangle as usize] { -1.0 } else { 1.0 }
    };
    triangles.map(cone).sum()
}
