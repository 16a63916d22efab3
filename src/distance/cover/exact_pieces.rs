//! Deciding in exact arithmetic whether a triangle is covered at ε, for the ties that doubles leave open.
//!
//! A partner's *neighbourhood* is the part of the triangle within ε of it, which is closed and convex. So it holds a
//! convex piece if it holds the corners, and it is enough to cover the pieces that have area.
//!
//! - In `l1` and `linf` a neighbourhood is a polygon. A piece is cut along one of its edges, and what lies outside no
//!   longer has that partner to try.
//! - In `l2` a piece is cut until each neighbourhood is one conic on it, and the arrangement of those decides.
//!
//! Doubles still settle every comparison that they can, and choose the cuts.

use std::cell::OnceCell;

use super::pair::Direction;
use super::search::PartnerSearch;
use super::stop::Stop;
use crate::distance::Pace;
use crate::kernel::exact::{Interrupted, Neighbourhood, Polygon, Triple, uncovered_point};
use crate::kernel::{EarlyOut, Vector, box_around, closest_on_triangle};
use crate::mesh::TriangleId;

/// Succeeds if the triangle is covered at the search's threshold, which is sharp, and overwrites `partners` with those
/// of the cover.
pub(super) fn cover<const N: usize>(
    search: &mut PartnerSearch<'_, N>,
    triangle: TriangleId,
    guess: TriangleId,
    pace: &Pace,
    partners: &mut Vec<TriangleId>,
) -> Result<(), Stop> {
    let (direction, epsilon) = (search.direction, search.threshold().pass_up_to);
    let (corners, mut candidates) = (direction.source.corners(triangle), Vec::new());
    for (partner, _) in direction.target.within(&corners, epsilon) {
        if search.admits(triangle, partner)? {
            candidates.push((partner, OnceCell::new()));
        }
    }
    let tie = Tie { direction, triangle, epsilon, corners, candidates };
    partners.clear();
    match tie.find_uncovered(partners, &|| pace.is_up()).map_err(|Interrupted| Stop::Paused)? {
        None => Ok(()),
        Some(point) => Err(search.fail_exactly(triangle, tie.position(&point), guess)),
    }
}

/// A triangle, an ε, and every admitted partner that may be within ε of it.
struct Tie<'a, const N: usize> {
    direction: Direction<'a, N>,
    triangle: TriangleId,
    epsilon: f64,
    corners: [Vector<N>; 3],
    candidates: Vec<(TriangleId, OnceCell<Neighbourhood>)>,
}

struct ExactPiece<const N: usize> {
    polygon: Polygon,
    /// Its corners, rounded.
    points: Vec<Vector<N>>,
    /// The candidates that may reach it, the nearest to its centre first.
    near: Vec<usize>,
}

impl<const N: usize> Tie<'_, N> {
    /// A point that no candidate holds, if there is one. The candidates that the cover uses are added to `used`.
    fn find_uncovered(
        &self,
        used: &mut Vec<TriangleId>,
        is_up: &dyn Fn() -> bool,
    ) -> Result<Option<Triple>, Interrupted> {
        let mut pending = vec![self.piece(Polygon::whole(), &Vec::from_iter(0..self.candidates.len()))];
        while let Some(mut piece) = pending.pop() {
            if is_up() {
                return Err(Interrupted);
            }
            let corners = || piece.polygon.corners().zip(&piece.points);
            if let Some(&index) = piece.near.iter().find(|&&index| self.holds_all(index, corners)) {
                used.push(self.candidates[index].0);
                continue;
            }
            let is_held = |corner| piece.near.iter().any(|&index| self.holds_all(index, || [corner].into_iter()));
            if let Some((corner, _)) = corners().find(|&corner| !is_held(corner)) {
                return Ok(Some(corner.clone()));
            }
            if let Neighbourhood::Flat(polytope) = self.neighbourhood(piece.near[0]) {
                let facet =
                    piece.polygon.corners().find_map(|corner| polytope.separate(corner)).expect("it misses one");
                match piece.polygon.split(&facet) {
                    Some([inner, outer]) => {
                        pending.extend([self.piece(inner, &piece.near), self.piece(outer, &piece.near[1..])])
                    }
                    None => {
                        piece.near.remove(0);
                        pending.push(piece);
                    }
                }
                continue;
            }
            let features = || {
                piece.near.iter().filter_map(|&index| match self.neighbourhood(index) {
                    Neighbourhood::Round(features) => Some(features),
                    Neighbourhood::Flat(_) => None,
                })
            };
            let at_border = || features().flat_map(|all| all.borders()).find_map(|border| piece.polygon.split(border));
            let halves = at_border().map(|halves| halves.map(|half| self.piece(half, &piece.near)));
            if let Some(halves) = halves.or_else(|| self.halve(&piece)) {
                pending.extend(halves);
                continue;
            }
            let inside = piece.polygon.inner_point();
            let conics: Vec<_> = features().map(|features| features.conic_at(&inside)).collect();
            if let Some(point) = uncovered_point(&piece.polygon, &conics, is_up)? {
                return Ok(Some(point));
            }
            used.extend(piece.near.iter().map(|&index| self.candidates[index].0));
        }
        Ok(None)
    }

    fn position(&self, point: &Triple) -> Vector<N> {
        Vector::barycentric(&self.corners, &point.weights())
    }

    fn neighbourhood(&self, index: usize) -> &Neighbourhood {
        let ((partner, neighbourhood), Direction { pair, source, target, .. }) =
            (&self.candidates[index], self.direction);
        let (source, target) = (source.surface.corners_of(self.triangle), target.surface.corners_of(*partner));
        neighbourhood.get_or_init(|| Neighbourhood::new(pair.space.norm, source, target, self.epsilon))
    }

    fn partner(&self, index: usize) -> [Vector<N>; 3] {
        self.direction.target.corners(self.candidates[index].0)
    }

    fn piece(&self, polygon: Polygon, near: &[usize]) -> ExactPiece<N> {
        let points: Vec<_> = polygon.corners().map(|corner| self.position(corner)).collect();
        let (space, centre, around) = (&self.direction.pair.space, Vector::centre(&points), box_around(&points));
        let reach = space.against_for_rounded_point(self.epsilon).above;
        let ranked = near.iter().filter_map(|&index| {
            let partner = self.partner(index);
            let away = centre - closest_on_triangle(centre, &partner).point;
            let is_near = |edge: &[Vector<N>]| {
                space.separation(&[points[0], edge[0], edge[1]], &partner, EarlyOut::against(reach)).lower <= reach
            };
            let is_far =
                space.between_boxes(around, box_around(&partner)).max(space.lower(away, &points, &partner)) > reach;
            (!is_far && points[1..].windows(2).any(is_near)).then(|| (space.length(away).to_bits(), index))
        });
        let mut ranked = Vec::from_iter(ranked);
        ranked.sort_unstable();
        ExactPiece { polygon, points, near: ranked.into_iter().map(|(_, index)| index).collect() }
    }

    /// Whether a candidate's neighbourhood holds these corners. Exact arithmetic gets only those that doubles leave
    /// open.
    fn holds_all<'p, I>(&self, index: usize, corners: impl Fn() -> I) -> bool
    where
        I: Iterator<Item = (&'p Triple, &'p Vector<N>)>,
    {
        let (space, partner, mut doubtful) = (&self.direction.pair.space, self.partner(index), Vec::new());
        let early_out = space.against_for_rounded_point(self.epsilon);
        for (corner, &point) in corners() {
            let found = space.point_to_triangle(point, &partner, early_out);
            if found.lower > early_out.above {
                return false;
            }
            doubtful.extend((found.upper > early_out.below).then_some(corner));
        }
        doubtful.into_iter().all(|corner| self.neighbourhood(index).holds(corner))
    }

    /// Cuts across the middle, if that leaves both halves with fewer candidates: an arrangement costs their fourth
    /// power.
    fn halve(&self, piece: &ExactPiece<N>) -> Option<[ExactPiece<N>; 2]> {
        let [low, high] = box_around(&piece.points);
        let axis = (0..N).max_by(|&i, &j| (high.0[i] - low.0[i]).total_cmp(&(high.0[j] - low.0[j])))?;
        let line = Triple::new(self.corners.map(|corner| corner.0[axis] - (low.0[axis] + high.0[axis]) / 2.0));
        let halves =
            piece.polygon.split(&line).filter(|_| piece.near.len() > 3)?.map(|half| self.piece(half, &piece.near));
        halves.iter().all(|half| half.near.len() < piece.near.len()).then_some(halves)
    }
}
