//! One triangle's entry in the cache: hints for its corners, then the cheapest cover that works, then its links.

use super::cache::{ALL_CORNERS, CoverCache, Hint};
use super::general::cover_triangle;
use super::height_field::HeightFieldWalk;
use super::hints::{HintFinder, Options};
use super::linker::{Linker, MAX_SEARCH};
use super::marks::{ConnectedPartners, Marks};
use super::search::{Corner, PartnerSearch};
use super::stop::Stop;
use super::{convex, same_connectivity};
use crate::distance::Pace;
use crate::mesh::TriangleId;

/// One thread's tools for one direction. Only the search, the hint finder and the credit remember anything between triangles.
pub(super) struct Coverer<'a, const N: usize> {
    pub search: PartnerSearch<'a, N>,
    options: Options,
    hint_finder: HintFinder,
    height_field: HeightFieldWalk,
    /// Memory that each step borrows for as long as its result lives.
    marks: Marks,
    partners: Vec<TriangleId>,
    /// For the linker.
    credit: usize,
}

impl<'a, const N: usize> Coverer<'a, N> {
    pub fn new(search: PartnerSearch<'a, N>, options: Options) -> Self {
        let (hint_finder, height_field) = (HintFinder::new(options), HeightFieldWalk::default());
        Self {
            search,
            options,
            hint_finder,
            height_field,
            marks: Marks::default(),
            partners: Vec::new(),
            credit: MAX_SEARCH,
        }
    }

    /// Covers a triangle and records that. The search may raise its threshold on the way.
    #[inline]
    pub fn cover(&mut self, cache: &CoverCache, triangle: TriangleId, pace: &Pace) -> Result<(), Stop> {
        let Self { search, options, marks, .. } = self;
        if options.has_same_connectivity && same_connectivity::cover_by_counterpart(search, cache, triangle) {
            return Ok(());
        }
        let [first, second, third] = self.hint_finder.hints_of(search, cache, triangle)?;
        let (farthest, pass_up_to) =
            (first.distance.max(second.distance).max(third.distance), search.threshold().pass_up_to);
        if first.partner == second.partner && first.partner == third.partner && farthest <= pass_up_to {
            cache.record(triangle, farthest, ALL_CORNERS);
            return Ok(());
        }
        let points = search.direction.source.corners(triangle);
        let corner = |k: usize, Hint { partner, distance }: Hint| Corner { point: points[k], partner, distance };
        let corners = [corner(0, first), corner(1, second), corner(2, third)];
        let by_two = convex::by_two(search, &corners).map(|upper| upper.max(farthest));
        if let Some(upper) = by_two.filter(|&upper| upper <= pass_up_to) {
            cache.record(triangle, upper, ALL_CORNERS);
            return Ok(());
        }
        let count = search.direction.target.triangle_count();
        let (upper, connected, general) = if let Some((partner, upper)) = convex::by_one(search, &corners) {
            (upper, options.connects.then(|| ConnectedPartners::single(marks, count, partner)), None)
        } else if let Some((upper, patch)) = self.height_field.cover(search, triangle, &corners, marks) {
            (upper, options.connects.then_some(patch), None)
        } else {
            let guesses = [first.partner, second.partner, third.partner];
            let cover = cover_triangle(search, triangle, guesses, pace, &mut self.partners)?;
            let connected = options.connects.then(|| ConnectedPartners::single(marks, count, cover.partners[0]));
            (cover.upper, connected, Some(cover))
        };
        let Some(connected) = connected else {
            cache.record(triangle, upper, 0);
            return Ok(());
        };
        let credit = &mut self.credit;
        *credit = MAX_SEARCH.min(*credit + 1);
        let mut linker =
            Linker { direction: &search.direction, threshold: search.threshold(), triangle, connected, upper, credit };
        let connected_corners = match general {
            None => linker.connect_corners(&corners, None),
            Some(cover) if cover.over_corners.is_some() => {
                linker.connected.extend(cover.partners);
                linker.connect_corners(&corners, cover.over_corners)
            }
            Some(cover) if linker.connect_partners(cover.partners) => linker.connect_corners(&corners, None),
            Some(_) => 0,
        };
        cache.record(triangle, linker.upper, connected_corners);
        Ok(())
    }
}
