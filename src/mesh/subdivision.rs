//! The barycentric subdivision.

use super::{MAX_TRIANGLES, MeshError, Points, Surface, VertexId};

impl Surface {
    /// Splits each triangle into six, `levels` times. New vertices are rounded to doubles.
    pub fn subdivided(&self, levels: u32) -> Result<Self, MeshError> {
        let size = 6usize.checked_pow(levels).and_then(|factor| factor.checked_mul(self.triangles().len()));
        if size.is_none_or(|size| size > MAX_TRIANGLES) {
            return Err(MeshError::TooLarge);
        }
        let copy = Self::new(self.points().clone(), self.triangles().to_vec())?;
        (0..levels).try_fold(copy, |surface, _| surface.subdivided_once())
    }

    fn subdivided_once(&self) -> Result<Self, MeshError> {
        let (points, dimension) = (self.points(), self.dimension());
        let mut coordinates = points.coordinates().to_vec();
        let mut add_centre = |vertices: &[VertexId]| {
            let first = points.get(vertices[0]);
            // Summing offsets keeps a coordinate that the vertices share exactly as it is.
            let offset = |k: usize| vertices.iter().map(|&vertex| points.get(vertex)[k] - first[k]).sum::<f64>();
            coordinates.extend((0..dimension).map(|k| first[k] + offset(k) / vertices.len() as f64));
            (coordinates.len() / dimension - 1) as u32
        };
        let mut middles = vec![u32::MAX; 3 * self.triangles().len()];
        let mut triangles = Vec::with_capacity(6 * self.triangles().len());
        for triangle in self.triangle_ids() {
            let centre = add_centre(&self.vertices_of(triangle));
            for half_edge in triangle.half_edges() {
                let [from, to] = self.ends(half_edge);
                if middles[half_edge] == u32::MAX {
                    let middle = add_centre(&[from, to]);
                    self.adjacency().others(half_edge).chain([half_edge]).for_each(|other| middles[other] = middle);
                }
                triangles.extend([[from.0, middles[half_edge], centre], [middles[half_edge], to.0, centre]]);
            }
        }
        Self::new(Points::new(dimension, coordinates)?, triangles)
    }
}
