//! Each vertex's partner, for pictures.

use rayon::prelude::*;

use super::pair::SurfacePair;
use super::search::PartnerSearch;
use crate::distance::{Field, Partners};
use crate::kernel::{EarlyOut, Vector};
use crate::mesh::{Operand, TriangleId, VertexId};

impl<const N: usize> SurfacePair<N> {
    /// Pairs each vertex with the closest point of the triangle that `given` names for it, or else of the other
    /// surface.
    pub fn field(&self, given: impl Fn(Operand, VertexId) -> Option<TriangleId> + Sync) -> Field {
        let [a, b] = Operand::BOTH.map(|operand| {
            let direction = self.direction(operand);
            let (source, target) = (direction.source, direction.target);
            let (points, stars) = (source.surface.points(), source.surface.stars());
            let mut partners = points.coordinates().to_vec();
            let distances = partners.par_chunks_mut(points.dimension()).enumerate().map_init(
                || (PartnerSearch::without_threshold(direction), TriangleId(0)),
                |(search, latest), (number, partner)| {
                    let vertex = VertexId(number as u32);
                    let Some(&triangle) = stars.around(vertex).first() else { return 0.0 };
                    let point = source.vertex(vertex);
                    *latest = given(operand, vertex).unwrap_or_else(|| {
                        let (guess, _) = target.walk_towards(point, *latest, f64::INFINITY);
                        search.nearest(triangle, point, guess, 0.0).map_or(guess, |(corner, _)| corner.partner)
                    });
                    let corners = target.corners(*latest);
                    let weights = self.space.separation(&[point], &corners, EarlyOut::TIGHT).weights[1];
                    let closest = Vector::barycentric(&corners, &weights);
                    partner.copy_from_slice(&self.space.global(closest));
                    self.space.length(point - closest)
                },
            );
            let distances = distances.collect();
            Partners { points: partners, distances }
        });
        Field { a, b }
    }
}
