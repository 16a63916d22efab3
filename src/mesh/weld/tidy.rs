//! Collapsed triangles, unused vertices, and distinct edges between the same two vertices.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::mesh::{HalfEdge, MeshError, Points, Surface, TriangleId, UnionFind, VertexId};

pub(super) fn is_collapsed(&[p, q, r]: &[VertexId; 3]) -> bool {
    p == q || q == r || r == p
}

/// Marks the collapsed triangles that lie on an edge or a vertex of a triangle that stays.
pub(super) fn needless(triangles: &[[VertexId; 3]]) -> Vec<bool> {
    let span = |&[p, q, r]: &[VertexId; 3]| [p.min(q).min(r), p.max(q).max(r)];
    let mut uncovered: FxHashSet<[VertexId; 2]> = triangles.iter().filter(|t| is_collapsed(t)).map(span).collect();
    if !uncovered.is_empty() {
        for &[p, q, r] in triangles.iter().filter(|triangle| !is_collapsed(triangle)) {
            for (from, to) in [(p, q), (q, r), (r, p)] {
                uncovered.remove(&[from.min(to), from.max(to)]);
                uncovered.remove(&[from, from]);
            }
        }
    }
    // The first triangle on an uncovered span stays, and covers it for the others.
    triangles.iter().map(|triangle| is_collapsed(triangle) && !uncovered.remove(&span(triangle))).collect()
}

/// Drops the collapsed triangles that are [`needless`] when each vertex stands at its `place`, and returns them.
pub(super) fn drop_needless(
    triangles: &mut Vec<[VertexId; 3]>,
    place: impl Fn(VertexId) -> VertexId,
) -> Vec<[VertexId; 3]> {
    let placed: Vec<[VertexId; 3]> = triangles.iter().map(|triangle| triangle.map(&place)).collect();
    let mut needless = needless(&placed).into_iter();
    triangles.extract_if(.., |triangle| needless.next() == Some(true) && is_collapsed(triangle)).collect()
}

/// Keeps the used vertices, in their order.
pub(super) fn drop_unused(dimension: usize, coordinates: &mut Vec<f64>, triangles: &mut [[VertexId; 3]]) {
    let (mut numbers, mut kept) = (vec![VertexId::NONE; coordinates.len() / dimension], 0);
    triangles.as_flattened().iter().for_each(|&vertex| numbers[vertex] = VertexId(0));
    for (vertex, number) in numbers.iter_mut().enumerate().filter(|(_, number)| **number != VertexId::NONE) {
        coordinates.copy_within(vertex * dimension..(vertex + 1) * dimension, kept * dimension);
        *number = VertexId(kept as u32);
        kept += 1;
    }
    coordinates.truncate(kept * dimension);
    triangles.as_flattened_mut().iter_mut().for_each(|vertex| *vertex = numbers[*vertex]);
}

/// Where a solid touches itself along an edge, two edges join the same vertices, which indices cannot tell apart.
/// All but one get a vertex in the middle. `edges` holds the half-edges of each true edge.
pub(super) fn halve_double_edges(
    surface: &Surface,
    edges: &mut UnionFind<HalfEdge>,
    halved: &mut usize,
) -> (Vec<f64>, Vec<[VertexId; 3]>) {
    let (points, adjacency) = (surface.points(), surface.adjacency());
    let (mut coordinates, mut triangles) = (points.coordinates().to_vec(), surface.vertex_triples().to_vec());
    let is_proper = |half_edge: &HalfEdge| !is_collapsed(&surface.vertex_triples()[half_edge.triangle()]);
    let (mut seen, mut middles, mut cuts) = (vec![false; 3 * triangles.len()], FxHashMap::default(), Vec::new());
    for first in adjacency.half_edges().filter(is_proper) {
        if seen[first] || adjacency.across(adjacency.across(first)) == first {
            continue;
        }
        let ring: Vec<HalfEdge> = adjacency.others(first).filter(is_proper).collect();
        for &half_edge in &ring {
            seen[half_edge] = true;
            if ring.len() > 1 && edges.find(half_edge) != edges.find(first) {
                let middle = *middles.entry(edges.find(half_edge)).or_insert_with(|| {
                    let [from, to] = surface.ends(half_edge).map(|vertex| points.get(vertex));
                    coordinates.extend(from.iter().zip(to).map(|(x, y)| (x + y) / 2.0));
                    VertexId((coordinates.len() / points.dimension() - 1) as u32)
                });
                cuts.push((half_edge, middle));
            }
        }
    }
    *halved += middles.len();
    cuts.sort_unstable();
    split_half_edges(surface, &cuts, &mut triangles);
    (coordinates, triangles)
}

/// Puts new vertices into half-edges of the surface's `triangles`. `cuts` holds each half-edge and vertex, in the order
/// of the half-edges and along each.
pub(super) fn split_half_edges(surface: &Surface, cuts: &[(HalfEdge, VertexId)], triangles: &mut Vec<[VertexId; 3]>) {
    for cuts in cuts.chunk_by(|one, other| one.0.triangle() == other.0.triangle()) {
        let mut pieces = vec![cuts[0].0.triangle()];
        for cuts in cuts.chunk_by(|one, other| one.0 == other.0) {
            let [mut from, to] = surface.ends(cuts[0].0);
            let holds = |&piece: &TriangleId| triangles[piece].contains(&from) && triangles[piece].contains(&to);
            let mut piece = pieces.iter().copied().find(holds).expect("an uncut half-edge lies in one piece");
            for &(_, middle) in cuts {
                let [first, second] = [to, from].map(|end| triangles[piece].map(|v| if v == end { middle } else { v }));
                triangles[piece] = first;
                (piece, from) = (TriangleId(triangles.len() as u32), middle);
                pieces.push(piece);
                triangles.push(second);
            }
        }
    }
}

/// The triangles of three consecutive corners each, without those that are [`needless`] at their `places`.
pub(super) fn soup(corners: Points, places: &[VertexId]) -> Result<Surface, MeshError> {
    let needless = needless(places.as_chunks().0);
    let kept = (0..).zip(needless).filter(|(_, is_needless)| !is_needless);
    Surface::new(corners, kept.map(|(triangle, _): (u32, _)| [0, 1, 2].map(|k| 3 * triangle + k)).collect())
}

/// A surface from typed triangles.
pub(super) fn surface_of(points: Points, triangles: Vec<[VertexId; 3]>) -> Result<Surface, MeshError> {
    Surface::new(points, triangles.into_iter().map(|triangle| triangle.map(|vertex| vertex.0)).collect())
}
