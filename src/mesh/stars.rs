//! Which triangles share a vertex.

#[derive(Clone, Debug)]
pub struct Stars {
    starts: Vec<u32>,
    triangles: Vec<u32>,
}

impl Stars {
    pub fn new(vertices: usize, triangles: &[[u32; 3]]) -> Self {
        let corners = triangles.as_flattened();
        let mut starts = vec![0u32; vertices + 1];
        corners.iter().for_each(|&vertex| starts[vertex as usize] += 1);
        (0..vertices).for_each(|vertex| starts[vertex + 1] += starts[vertex]);
        let mut around = vec![0; corners.len()];
        for (corner, &vertex) in corners.iter().enumerate().rev() {
            starts[vertex as usize] -= 1;
            around[starts[vertex as usize] as usize] = corner as u32 / 3;
        }
        Self { starts, triangles: around }
    }

    /// The triangles at a vertex, ascending, each as often as it names the vertex.
    #[inline]
    pub fn around(&self, vertex: u32) -> &[u32] {
        &self.triangles[self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }
}
