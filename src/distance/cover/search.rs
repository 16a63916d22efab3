//! Finding a partner for a point of the source. A point that has none is what proves a lower bound.
//!
//! Why the bound holds: the search visits every triangle of the target whose box is closer than the least bound so
//! far, and takes the least of the kernel's lower bounds on their distances. No triangle is closer to the point than
//! that, so below it no cover can hold the point. With a filter, a triangle counts from its distance or from the ε at
//! which the filter may admit it, whichever is greater.

use super::objective::Objective;
use super::pair::Direction;
use super::proven::FarPoint;
use super::stop::Stop;
use super::threshold::Threshold;
use crate::kernel::{EarlyOut, Lower, Upper, Vector, box_around};
use crate::mesh::{Bvh, Operand, TriangleId};

/// The most nested interpolations that may lie between a triangle's corners and a point that is searched for.
pub(super) const MAX_LERPS: u32 = 160;

/// Which partners a triangle may have. The weak Fréchet distance admits only the cells of one component.
pub trait PartnerFilter {
    /// `None` if the partner is admitted. Otherwise an ε, at least `fail_above`, below which it is not.
    fn refusal(&mut self, operand: Operand, triangle: TriangleId, partner: TriangleId) -> Result<Option<Lower>, Stop>;

    /// False for a partner that no triangle of `operand` may have at any ε.
    fn considers(&self, operand: Operand, partner: TriangleId) -> bool;
}

/// A corner of the triangle that is being covered, or of a piece of it, with a partner.
#[derive(Clone, Copy)]
pub struct Corner<const N: usize> {
    pub point: Vector<N>,
    pub partner: TriangleId,
    pub distance: Upper,
}

/// The threshold at present, and two numbers that follow from it.
#[derive(Clone, Copy)]
pub(super) struct Limits {
    pub threshold: Threshold,
    /// What the corner of a piece must be within, so that it passes in spite of the rounding in its position.
    pub piece_limit: f64,
    /// A search stops at a partner within this. It is short of the limit, so that small pieces round the point pass.
    pub early_out: f64,
}

/// One thread's searches in one direction. It owns the threshold, since what it finds may raise that.
pub struct PartnerSearch<'a, const N: usize> {
    pub direction: Direction<'a, N>,
    objective: Objective,
    limits: Limits,
    filter: Option<&'a mut dyn PartnerFilter>,
    /// A smaller BVH of the target that serves the triangles which differ from their counterparts.
    local_bvh: Option<&'a Bvh>,
    far_point: Option<FarPoint<N>>,
}

impl Limits {
    fn new<const N: usize>(direction: &Direction<'_, N>, threshold: Threshold) -> Self {
        let piece_limit = direction.pair.space.threshold_before_lerps(threshold.pass_up_to, MAX_LERPS);
        Self { threshold, piece_limit, early_out: piece_limit.min((threshold.fail_above + threshold.pass_up_to) / 2.0) }
    }
}

impl<'a, const N: usize> PartnerSearch<'a, N> {
    /// `lower` is the lower bound so far.
    pub fn new(direction: Direction<'a, N>, objective: Objective, lower: Lower) -> Self {
        let limits = Limits::new(&direction, objective.threshold(lower.get()));
        Self { direction, objective, limits, filter: None, local_bvh: None, far_point: None }
    }

    /// For calls of [`Self::nearest`] alone.
    pub(super) fn without_threshold(direction: Direction<'a, N>) -> Self {
        Self::new(direction, Objective::Narrow { absolute: 0.0, relative: 0.0 }, Lower::ZERO)
    }

    /// For deciding with only the partners that the filter admits.
    pub fn filtered(direction: Direction<'a, N>, threshold: Threshold, filter: &'a mut dyn PartnerFilter) -> Self {
        Self { filter: Some(filter), ..Self::new(direction, Objective::Decide(threshold), Lower::ZERO) }
    }

    /// Takes the BVHs of `same_connectivity`, if there are any.
    pub(super) fn with_local_bvhs(self, bvhs: Option<&'a [Bvh; 2]>) -> Self {
        Self { local_bvh: bvhs.map(|bvhs| &bvhs[self.direction.operand.other()]), ..self }
    }

    /// The last point that has failed, which is the farthest. There is one after [`Stop::Uncovered`].
    pub fn far_point(&self) -> Option<FarPoint<N>> {
        self.far_point
    }

    #[inline(always)]
    pub(super) fn limits(&self) -> &Limits {
        &self.limits
    }

    #[inline(always)]
    pub(super) fn threshold(&self) -> Threshold {
        self.limits.threshold
    }

    /// Sets the threshold for this lower bound.
    fn start_from(&mut self, lower: f64) {
        self.limits = Limits::new(&self.direction, self.objective.threshold(lower));
    }

    /// Does some work with a wider threshold. What fails there fails the present one too.
    pub(super) fn widened_to<T>(&mut self, width: f64, work: impl FnOnce(&mut Self) -> T) -> T {
        let objective = self.objective;
        self.objective = objective.widened_to(width);
        self.start_from(self.threshold().fail_above);
        let result = work(self);
        self.objective = objective;
        self.start_from(self.threshold().fail_above);
        result
    }

    pub(super) fn admits(&mut self, triangle: TriangleId, partner: TriangleId) -> Result<bool, Stop> {
        let (Some(filter), operand) = (&mut self.filter, self.direction.operand) else { return Ok(true) };
        Ok(filter.considers(operand, partner) && filter.refusal(operand, triangle, partner)?.is_none())
    }

    /// A point of the triangle with this partner, if that is admitted and within the limit for pieces.
    pub(super) fn try_partner(
        &mut self,
        triangle: TriangleId,
        point: Vector<N>,
        partner: TriangleId,
    ) -> Result<Option<Corner<N>>, Stop> {
        let limit = self.limits.piece_limit;
        let distance = self.direction.target.distance(point, partner, EarlyOut::against(limit));
        Ok((distance <= limit && self.admits(triangle, partner)?).then_some(Corner { point, partner, distance }))
    }

    /// Finds a partner by walking from `guess`, if that ends within `reach`, or else as [`Self::search_bvh`] does.
    #[inline]
    pub(super) fn locate(
        &mut self,
        triangle: TriangleId,
        point: Vector<N>,
        guess: TriangleId,
        reach: f64,
    ) -> Result<Corner<N>, Stop> {
        let (partner, distance) = self.direction.target.walk_towards(point, guess, reach);
        if distance <= reach && self.admits(triangle, partner)? {
            return Ok(Corner { point, partner, distance });
        }
        // A search would not settle a tie either.
        let (space, threshold) = (&self.direction.pair.space, self.threshold());
        if threshold.is_exact(space.norm) && space.may_tie(distance, threshold.pass_up_to) {
            return Err(Stop::Undecided);
        }
        self.search_bvh(triangle, point, partner, self.limits.early_out)
    }

    /// Finds the nearest partner, or one within `early_out`. It is within the limit for pieces.
    /// A point that fails the threshold ends a decision, and otherwise raises the threshold so that it passes.
    pub(super) fn search_bvh(
        &mut self,
        triangle: TriangleId,
        point: Vector<N>,
        guess: TriangleId,
        early_out: f64,
    ) -> Result<Corner<N>, Stop> {
        let (corner, far_point) = self.nearest(triangle, point, guess, early_out)?;
        if corner.distance > self.limits.early_out && far_point.lower > self.threshold().fail_above {
            self.far_point = Some(far_point);
            if let Objective::Decide(_) = self.objective {
                return Err(Stop::Uncovered);
            }
            self.start_from(far_point.lower.get());
        }
        if corner.distance <= self.limits.piece_limit { Ok(corner) } else { Err(Stop::Undecided) }
    }

    /// Takes a point that exact arithmetic has shown to fail the threshold, and says why the work ends.
    pub(super) fn fail_exactly(&mut self, triangle: TriangleId, point: Vector<N>, guess: TriangleId) -> Stop {
        match self.nearest(triangle, point, guess, 0.0) {
            Ok((_, far_point)) => {
                let lower = far_point.lower.max(Lower::proven(self.threshold().fail_above));
                self.far_point = Some(FarPoint { lower, ..far_point });
                Stop::Uncovered
            }
            Err(stop) => stop,
        }
    }

    /// The nearest admitted partner for a point of the triangle, or the first within `early_out`, and the bound that
    /// the point proves. That is 0 if the search has stopped early. The threshold stays as it is.
    pub(super) fn nearest(
        &mut self,
        triangle: TriangleId,
        point: Vector<N>,
        guess: TriangleId,
        early_out: f64,
    ) -> Result<(Corner<N>, FarPoint<N>), Stop> {
        let Direction { pair, operand, target, .. } = self.direction;
        let (space, pass_up_to) = (&pair.space, self.threshold().pass_up_to);
        let mut best = Corner { point, partner: guess, distance: Upper::INFINITY };
        let mut far = FarPoint { lower: Lower::INFINITY, operand, triangle, point, partner: guess, closest: point };
        let local_bvh = self.local_bvh.filter(|_| self.direction.has_moved(triangle));
        let (mut stop, filter) = (Ok(()), &mut self.filter);
        // Each visit gives the radius that is left to search. Triangles that only tie with the nearest are skipped,
        // since in `linf` whole faces can, and the bound pays for that at the end.
        let mut visit = |partner: TriangleId| {
            let (corners, radius) = (target.corners(partner), space.below_ties(far.lower));
            let is_considered = filter.as_ref().is_none_or(|filter| filter.considers(operand, partner));
            if !is_considered || space.between_boxes([point; 2], box_around(&corners)) >= radius {
                return radius.get();
            }
            let found = space.point_to_triangle(point, &corners, EarlyOut { below: early_out, above: far.lower.get() });
            if found.lower >= far.lower {
                return radius.get();
            }
            let asked = filter.as_mut().filter(|_| found.lower <= pass_up_to);
            let refusal = asked.map_or(Ok(None), |filter| filter.refusal(operand, triangle, partner));
            let refusal = refusal.unwrap_or_else(|reason| {
                stop = Err(reason);
                Some(Lower::ZERO)
            });
            if refusal.is_none() && found.upper < best.distance {
                (best.partner, best.distance) = (partner, found.upper);
            }
            let lower = found.lower.max(refusal.unwrap_or(Lower::ZERO));
            if lower < far.lower {
                (far.lower, far.partner, far.closest) = (lower, partner, found.closest);
            }
            if stop.is_err() || best.distance <= early_out.max(space.tie_margin()) {
                far.lower = Lower::ZERO;
                return f64::NEG_INFINITY;
            }
            space.below_ties(far.lower).get()
        };
        let radius = visit(guess);
        if radius > f64::NEG_INFINITY {
            local_bvh.unwrap_or_else(|| target.surface.bvh()).search(space, [point; 2], radius, &mut visit);
        }
        far.lower = space.lower_after_lerps(space.below_ties(far.lower), MAX_LERPS);
        stop.map(|()| (best, far))
    }
}
