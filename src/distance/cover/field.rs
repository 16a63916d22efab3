//! Each vertex's partner, for pictures.

use rayon::prelude::*;

use super::{Aim, Coverer, Pair};
use crate::distance::{Field, Pace, Partners};
use crate::kernel::{Enough, Vector};

impl<const N: usize> Pair<N> {
    /// Pairs each vertex with a point of the triangle that `given` names for its side and number, or else with the
    /// nearest point of all.
    pub fn field(&self, given: impl Fn(usize, u32) -> Option<u32> + Sync) -> Field {
        let [a, b] = [0, 1].map(|side| {
            let (source, target, pace) = (self.side(side), self.side(1 - side), Pace::unlimited());
            let (points, stars) = (source.surface.points(), source.surface.stars());
            let mut partners = points.coordinates().to_vec();
            let distances = partners.par_chunks_mut(points.dimension()).enumerate().map_init(
                || (Coverer::new(self, side, Aim::Climb { absolute: 0.0, relative: 0.0 }, 0.0, &pace), 0),
                |(coverer, trail), (vertex, partner)| {
                    if stars.around(vertex as u32).is_empty() {
                        return 0.0;
                    }
                    let point = source.vertex(vertex as u32);
                    *trail = given(side, vertex as u32).unwrap_or_else(|| {
                        let guess = target.descend(point, *trail, f64::INFINITY).0;
                        coverer.nearest(point, guess, 0.0).map_or(guess, |(corner, _)| corner.partner)
                    });
                    let corners = target.corners(*trail);
                    let near = Vector::blend(&corners, &self.space.gap(&[point], &corners, Enough::TIGHT).weights[1]);
                    partner.copy_from_slice(&self.space.global(near));
                    self.space.length(point - near)
                },
            );
            let distances = distances.collect();
            Partners { points: partners, distances }
        });
        Field { a, b }
    }
}
