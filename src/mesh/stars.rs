//! Which triangles share a vertex.

use super::{HalfEdge, TriangleId, VertexId};

#[derive(Clone, Debug)]
pub(crate) struct Stars {
    starts: Vec<u32>,
    triangles: Vec<TriangleId>,
}

impl Stars {
    pub fn new(vertices: usize, triangles: &[[VertexId; 3]]) -> Self {
        let corners = triangles.as_flattened();
        let mut starts = vec![0u32; vertices + 1];
        corners.iter().for_each(|&vertex| starts[vertex] += 1);
        (0..vertices).for_each(|vertex| starts[vertex + 1] += starts[vertex]);
        let mut around = vec![TriangleId(0); corners.len()];
        for (corner, &vertex) in corners.iter().enumerate().rev() {
            starts[vertex] -= 1;
            around[starts[vertex] as usize] = HalfEdge(corner as u32).triangle();
        }
        Self { starts, triangles: around }
    }

    /// The triangles at a vertex, ascending, each as often as it names the vertex.
    #[inline]
    pub fn around(&self, vertex: VertexId) -> &[TriangleId] {
        &self.triangles[self.starts[vertex] as usize..self.starts[vertex.index() + 1] as usize]
    }
}
