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

/// One lane's tools. Only the search and the [`Memory`] carry anything from one triangle to the next.
pub(super) struct Coverer<'a, const N: usize> {
    pub search: PartnerSearch<'a, N>,
    options: Options,
    hint_finder: HintFinder,
    buffers: Buffers,
    link_budget: usize,
}

/// Room that each step borrows for as long as its result lives.
#[derive(Default)]
pub(super) struct Buffers {
    height_field: HeightFieldWalk,
    marks: Marks,
    partners: Vec<TriangleId>,
}

/// What a coverer has learnt from the triangles so far.
#[derive(Clone, Copy)]
pub(super) struct Memory {
    latest_partner: TriangleId,
    link_budget: usize,
}

impl Default for Memory {
    fn default() -> Self {
        Self { latest_partner: TriangleId(0), link_budget: MAX_SEARCH }
    }
}

impl<'a, const N: usize> Coverer<'a, N> {
    pub fn new(search: PartnerSearch<'a, N>, options: Options, memory: Memory, buffers: Buffers) -> Self {
        let hint_finder = HintFinder::new(options, memory.latest_partner);
        Self { search, options, hint_finder, buffers, link_budget: memory.link_budget }
    }

    #[inline]
    pub fn memory(&self) -> Memory {
        Memory { latest_partner: self.hint_finder.latest, link_budget: self.link_budget }
    }

    pub fn into_buffers(self) -> Buffers {
        self.buffers
    }

    /// Covers a triangle and records that. The search may raise its threshold on the way.
    #[inline]
    pub fn cover(&mut self, cache: &CoverCache, triangle: TriangleId, pace: &Pace) -> Result<(), Stop> {
        let Self { search, options, buffers: Buffers { height_field, marks, partners }, .. } = self;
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
        } else if let Some((upper, patch)) = height_field.cover(search, triangle, &corners, marks) {
            (upper, options.connects.then_some(patch), None)
        } else {
            let guesses = [first.partner, second.partner, third.partner];
            let cover = cover_triangle(search, triangle, guesses, pace, partners)?;
            let connected = options.connects.then(|| ConnectedPartners::single(marks, count, cover.partners[0]));
            (cover.upper, connected, Some(cover))
        };
        let Some(connected) = connected else {
            cache.record(triangle, upper, 0);
            return Ok(());
        };
        let budget = &mut self.link_budget;
        *budget = MAX_SEARCH.min(*budget + 1);
        let mut linker =
            Linker { direction: &search.direction, threshold: search.threshold(), triangle, connected, upper, budget };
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
