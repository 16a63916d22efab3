//! The barycentric subdivision.

use super::{MAX_TRIANGLES, MeshError, Points, Surface, next_side};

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
        let mut add_centre = |vertices: &[u32]| {
            let first = points.get(vertices[0]);
            // Summing offsets keeps a coordinate that the vertices share exactly as it is.
            let offset = |k: usize| vertices.iter().map(|&vertex| points.get(vertex)[k] - first[k]).sum::<f64>();
            coordinates.extend((0..dimension).map(|k| first[k] + offset(k) / vertices.len() as f64));
            (coordinates.len() / dimension - 1) as u32
        };
        let mut middles = vec![u32::MAX; 3 * self.triangles().len()];
        let mut triangles = Vec::with_capacity(6 * self.triangles().len());
        for (triangle, corners) in (0u32..).zip(self.triangles()) {
            let centre = add_centre(corners);
            for side in 3 * triangle..3 * triangle + 3 {
                if middles[side as usize] == u32::MAX {
                    let middle = add_centre(&self.side(side));
                    self.adjacency().others(side).chain([side]).for_each(|other| middles[other as usize] = middle);
                }
                let (from, to) = (corners[side as usize % 3], corners[next_side(side) as usize % 3]);
                triangles.extend([[from, middles[side as usize], centre], [middles[side as usize], to, centre]]);
            }
        }
        Self::new(Points::new(dimension, coordinates)?, triangles)
    }
}
