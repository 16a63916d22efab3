//! The boundary loops of a manifold.

use rustc_hash::FxHashMap;

use crate::mesh::{Adjacency, HalfEdge, Surface, VertexId};

/// A boundary loop of a manifold.
#[derive(Clone)]
pub struct BoundaryLoop {
    /// In the direction of the triangles, if those of its part agree.
    pub vertices: Vec<VertexId>,
    /// Half-edge `k` joins vertex `k` to the next, either way round.
    pub half_edges: Vec<HalfEdge>,
}

pub fn boundary_loops(surface: &Surface) -> Vec<BoundaryLoop> {
    loops_of(surface.vertex_triples(), surface.adjacency())
}

pub fn loops_of(triangles: &[[VertexId; 3]], adjacency: &Adjacency) -> Vec<BoundaryLoop> {
    let corners = triangles.as_flattened();
    let ends = |half_edge: HalfEdge| [corners[half_edge], corners[half_edge.next()]];
    let open: Vec<HalfEdge> = adjacency.boundary().collect();
    // Each boundary vertex has two half-edges, so the exclusive or of their numbers gives either from the other.
    let mut both = FxHashMap::default();
    open.iter().for_each(|&half_edge| {
        ends(half_edge).into_iter().for_each(|vertex| *both.entry(vertex).or_insert(0) ^= half_edge.0)
    });
    let follow = |mut half_edge: HalfEdge| {
        let (mut boundary, mut vertex) =
            (BoundaryLoop { vertices: Vec::new(), half_edges: Vec::new() }, ends(half_edge)[0]);
        while both.remove(&vertex).is_some() {
            boundary.vertices.push(vertex);
            boundary.half_edges.push(half_edge);
            vertex = ends(half_edge)[usize::from(ends(half_edge)[0] == vertex)];
            half_edge.0 ^= both.get(&vertex).unwrap_or(&0);
        }
        boundary
    };
    open.into_iter().map(follow).filter(|boundary| !boundary.half_edges.is_empty()).collect()
}
