//! Giving each vertex a hint: a near triangle of the target, found by walking from a neighbour's.

use super::cache::{CoverCache, Hint};
use super::pair::Direction;
use super::search::{Corner, PartnerSearch};
use super::stop::Stop;
use crate::kernel::{Upper, Vector, larger};
use crate::mesh::TriangleId;

/// What a pass needs to know beside its objective.
#[derive(Clone, Copy)]
pub(super) struct Options {
    /// Whether to show that covers are connected, as the weak Fréchet distance needs.
    pub connects: bool,
    /// Both surfaces have the same index buffer, so each triangle's counterpart is a likely partner.
    pub has_same_connectivity: bool,
}

/// One lane's way to hints.
pub(super) struct HintFinder {
    options: Options,
    /// The partner that was found last. Triangles come in a coherent order, so it is a good place to walk from.
    pub latest: TriangleId,
}

impl HintFinder {
    pub fn new(options: Options, latest: TriangleId) -> Self {
        Self { options, latest }
    }

    /// The hints of the triangle's vertices. Those that the cache lacks are found and entered.
    #[inline(always)]
    pub fn hints_of<const N: usize>(
        &mut self,
        search: &mut PartnerSearch<'_, N>,
        cache: &CoverCache,
        triangle: TriangleId,
    ) -> Result<[Hint; 3], Stop> {
        let vertices = search.direction.source.vertices(triangle);
        let mut hints = [cache.hint(vertices[0]), cache.hint(vertices[1]), cache.hint(vertices[2])];
        if hints[0].is_none() || hints[1].is_none() || hints[2].is_none() {
            self.find_missing(search, cache, triangle, &mut hints)?;
        }
        let [Some(first), Some(second), Some(third)] = hints else { unreachable!("all hints were found") };
        Ok([first, second, third])
    }

    #[inline]
    fn find_missing<const N: usize>(
        &mut self,
        search: &mut PartnerSearch<'_, N>,
        cache: &CoverCache,
        triangle: TriangleId,
        hints: &mut [Option<Hint>; 3],
    ) -> Result<(), Stop> {
        let mut guess = hints.iter().flatten().next().map(|hint| hint.partner);
        guess = guess.or(self.options.has_same_connectivity.then_some(triangle));
        let mut farthest = hints.iter().flatten().map(|hint| hint.distance).reduce(Upper::max);
        let [p, q, r] = search.direction.source.corners(triangle);
        let size = larger((p - q).largest(), (p - r).largest());
        for (hint, vertex) in hints.iter_mut().zip(search.direction.source.vertices(triangle)) {
            if hint.is_some() {
                continue;
            }
            let (point, start) = (search.direction.source.vertex(vertex), guess.unwrap_or(self.latest));
            let found = if guess.is_none() && self.options.connects {
                // A walk from afar may end on another layer of the target. That would cover, but not connect.
                let (walked, _) = search.direction.target.walk_towards(point, start, f64::INFINITY);
                search.search_bvh(triangle, point, walked, 0.0)
            } else {
                search.locate(triangle, point, start, search.limits().early_out).and_then(|found| {
                    // A walk that ends much farther off than its neighbours' has likely stuck in a local minimum.
                    let expected = 32.0 * farthest.map_or(f64::INFINITY, Upper::get) + size / 200.0;
                    match found.distance > expected {
                        true => search.search_bvh(triangle, point, found.partner, expected),
                        false => Ok(found),
                    }
                })
            };
            let Corner { partner, distance, .. } = match found {
                Err(Stop::Undecided) => near_the_threshold(search, triangle, point, start)?,
                found => found?,
            };
            *hint = Some(cache.offer_hint(vertex, Hint { partner, distance }));
            (guess, self.latest) = (Some(partner), partner);
            farthest = Some(farthest.map_or(distance, |farthest| farthest.max(distance)));
        }
        Ok(())
    }
}

/// A partner for a point that doubles neither pass nor fail. A hint need not pass: the cover will decide.
#[cold]
fn near_the_threshold<const N: usize>(
    search: &mut PartnerSearch<'_, N>,
    triangle: TriangleId,
    point: Vector<N>,
    start: TriangleId,
) -> Result<Corner<N>, Stop> {
    let (Direction { pair, target, .. }, pass_up_to) = (search.direction, search.threshold().pass_up_to);
    let (partner, distance) = target.walk_towards(point, start, pass_up_to);
    if distance <= pass_up_to + pair.space.narrowest_decidable_range() {
        return Ok(Corner { point, partner, distance });
    }
    Ok(search.nearest(triangle, point, partner, 0.0)?.0)
}
