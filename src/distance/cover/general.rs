//! Covering any triangle, or finding a point of it that fails.

use super::pair::Direction;
use super::search::PartnerSearch;
use super::stop::Stop;
use super::{exact_height_field, exact_pieces, pieces};
use crate::distance::Pace;
use crate::kernel::{EarlyOut, Upper};
use crate::mesh::TriangleId;

/// Every point of a triangle is within `upper` of one of the `partners`.
pub struct Cover<'p> {
    pub upper: Upper,
    /// At least one. Some may be listed twice.
    pub partners: &'p [TriangleId],
    /// Set if the partners are a height field, whose cells are connected at `upper`: the one over each corner.
    pub(super) over_corners: Option<[TriangleId; 3]>,
}

impl Cover<'_> {
    /// For each corner of the triangle, the partner that doubles find nearest, with a bound on its distance.
    /// Rounding may prefer one that is just beyond `upper`.
    pub fn partners_of_corners<const N: usize>(
        &self,
        Direction { source, target, .. }: Direction<'_, N>,
        triangle: TriangleId,
    ) -> [(TriangleId, Upper); 3] {
        source.corners(triangle).map(|point| {
            let measured = self.partners.iter().map(|&it| (it, target.distance(point, it, EarlyOut::TIGHT)));
            measured.min_by_key(|(_, distance)| distance.get().to_bits()).expect("a cover has a partner")
        })
    }
}

/// Covers a triangle, starting from a guess at a partner for each corner. `buffer` is overwritten to hold the partners.
///
/// The bound passes the search's threshold, unless that is too narrow for doubles and cannot be decided exactly. The
/// threshold is then widened until doubles do decide, so the result is never [`Stop::Undecided`].
pub fn cover_triangle<'p, const N: usize>(
    search: &mut PartnerSearch<'_, N>,
    triangle: TriangleId,
    guesses: [TriangleId; 3],
    pace: &Pace,
    buffer: &'p mut Vec<TriangleId>,
) -> Result<Cover<'p>, Stop> {
    let space = &search.direction.pair.space;
    let mut outcome = pieces::cover(search, triangle, guesses, pace, buffer);
    if outcome == Err(Stop::Undecided) && search.threshold().is_exact(space.norm) {
        let over_corners = exact_height_field::cover(search, triangle, guesses[0], pace, buffer)?;
        if over_corners.is_none() {
            exact_pieces::cover(search, triangle, guesses[0], pace, buffer)?;
        }
        // One of the two has shown this in exact arithmetic.
        return Ok(Cover { upper: Upper::proven(search.threshold().pass_up_to), partners: buffer, over_corners });
    }
    let mut width = space.narrowest_decidable_range();
    while outcome == Err(Stop::Undecided) {
        width = 4.0 * width.max(search.threshold().width());
        outcome = search.widened_to(width, |search| pieces::cover(search, triangle, guesses, pace, buffer));
    }
    Ok(Cover { upper: outcome?, partners: buffer, over_corners: None })
}
