//! A surface's sharp and open edges.

use nalgebra::Vector3;

use crate::mesh::{HalfEdge, Surface, TriangleId, VertexId};

/// The cosine of the least angle between neighbouring triangles that makes a crease.
const CREASE: f64 = 0.8;
/// More than this many would hide the surface, and then there are none.
const MOST_CREASES: usize = 50_000;

pub fn creases(surface: &Surface) -> Vec<[VertexId; 2]> {
    let normal = |triangle: TriangleId| {
        let [p, q, r] =
            surface.corners_of(triangle).map(|point| Vector3::from_fn(|k, _| *point.get(k).unwrap_or(&0.0)));
        (q - p).cross(&(r - p)).normalize()
    };
    let normals = Vec::from_iter(surface.triangle_ids().map(normal));
    let is_crease = |&own: &HalfEdge| {
        let other = surface.adjacency().across(own);
        other == own || (own < other && normals[own.triangle()].dot(&normals[other.triangle()]) < CREASE)
    };
    let creases = Vec::from_iter(surface.adjacency().half_edges().filter(is_crease).map(|it| surface.ends(it)));
    if creases.len() <= MOST_CREASES { creases } else { Vec::new() }
}
