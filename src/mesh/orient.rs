//! Turning the triangles that disagree with their neighbours.

use nalgebra::Vector3;

use super::{HalfEdge, Surface, TriangleId, VertexId};

/// The surface with its stray triangles turned, and how many they were. `None` if there are none.
pub(crate) fn turn_strays(surface: &Surface) -> Option<(Surface, usize)> {
    let adjacency = surface.adjacency();
    let twin = |half_edge: HalfEdge| {
        let (other, [from, to]) = (adjacency.across(half_edge), surface.ends(half_edge));
        (other != half_edge
            && from != to
            && adjacency.across(other) == half_edge
            && other.triangle() != half_edge.triangle())
        .then(|| (other, surface.ends(other)[0] == to))
    };
    let corners = surface.vertex_triples().as_flattened();
    let mut suspects =
        HalfEdge::enumerate(corners).filter(|&(half_edge, &from)| corners[adjacency.across(half_edge)] == from);
    if !suspects.any(|(half_edge, _)| matches!(twin(half_edge), Some((_, false)))) {
        return None;
    }
    let turned = Patches::new(surface, twin).turned;
    let count = turned.iter().filter(|&&turn| turn).count();
    let turn = |(&[p, q, r], turn): (&[u32; 3], bool)| if turn { [p, r, q] } else { [p, q, r] };
    let triangles = surface.triangles().iter().zip(turned).map(turn).collect();
    (count > 0).then(|| (Surface::new(surface.points().clone(), triangles).expect("the same vertices"), count))
}

/// The sets of triangles that are connected through twin half-edges, each oriented as most of its area is. A closed one
/// without a clear majority faces outwards.
pub(super) struct Patches {
    /// For each triangle, the first triangle of its patch.
    pub first: Vec<TriangleId>,
    /// Nothing is turned in a patch that cannot be oriented.
    pub turned: Vec<bool>,
}

impl Patches {
    /// `twin` gives the one other half-edge on a half-edge's edge, and whether it runs the other way, as it should.
    pub fn new(surface: &Surface, twin: impl Fn(HalfEdge) -> Option<(HalfEdge, bool)>) -> Self {
        let count = surface.triangles().len();
        let (mut first, mut turned, mut patch) = (vec![TriangleId::NONE; count], vec![false; count], Vec::new());
        for seed in surface.triangle_ids() {
            if first[seed] != TriangleId::NONE {
                continue;
            }
            first[seed] = seed;
            patch.clear();
            patch.push(seed);
            let (mut orientable, mut visited, mut areas) = (true, 0, [0.0; 2]);
            while let Some(&triangle) = patch.get(visited) {
                visited += 1;
                let here = turned[triangle];
                areas[usize::from(here)] += surface.triangle_area(triangle);
                for (other, agrees) in triangle.half_edges().into_iter().filter_map(&twin) {
                    let (neighbour, there) = (other.triangle(), here == agrees);
                    if first[neighbour] == TriangleId::NONE {
                        (first[neighbour], turned[neighbour]) = (seed, there);
                        patch.push(neighbour);
                    }
                    orientable &= turned[neighbour] == there;
                }
            }
            let mut reverse = areas[1] > areas[0];
            let is_closed = || {
                patch.iter().all(|t: &TriangleId| t.half_edges().into_iter().all(|half_edge| twin(half_edge).is_some()))
            };
            if 2.0 * areas[0].min(areas[1]) > areas[0].max(areas[1]) && surface.dimension() == 3 && is_closed() {
                reverse = turned_volume(surface, patch.iter().copied(), |it| turned[it]) < 0.0;
            }
            for &triangle in &patch {
                turned[triangle] = orientable && turned[triangle] != reverse;
            }
        }
        Self { first, turned }
    }
}

/// The first three coordinates. In more dimensions they only guide a choice among equally valid repairs.
pub(super) fn position(surface: &Surface, vertex: VertexId) -> Vector3<f64> {
    let point = surface.points().get(vertex);
    Vector3::from_fn(|k, _| point.get(k).copied().unwrap_or(0.0))
}

/// Six times the signed volume that some triangles enclose.
pub(crate) fn volume(surface: &Surface, triangles: impl Iterator<Item = TriangleId>) -> f64 {
    turned_volume(surface, triangles, |_| false)
}

/// The same, once some of them have been turned.
pub(super) fn turned_volume(
    surface: &Surface,
    triangles: impl Iterator<Item = TriangleId>,
    is_turned: impl Fn(TriangleId) -> bool,
) -> f64 {
    let mut origin = None;
    let cone = |triangle: TriangleId| {
        let corners = surface.vertex_triples()[triangle].map(|vertex| position(surface, vertex));
        let [p, q, r] = corners.map(|corner| corner - *origin.get_or_insert(corner));
        p.dot(&q.cross(&r)) * if is_turned(triangle) { -1.0 } else { 1.0 }
    };
    triangles.map(cone).sum()
}
