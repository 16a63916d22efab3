//! The state of one query: its bounds, its caches and the round under way.

use std::sync::Arc;

use super::cache::CoverCache;
use super::flat_faces::flat_faces;
use super::hints::Options;
use super::objective::Objective;
use super::pair::SurfacePair;
use super::pass::{Pass, Slice};
use super::planner::Planner;
use super::proven::{FarPoint, Proven};
use super::same_connectivity::Difference;
use super::search::PartnerSearch;
use super::stop::GracePeriod;
use super::warm_start::WarmStart;
use crate::distance::{Bounds, Goal, Pace, Progress};
use crate::kernel::{Lower, Norm, Upper, Vector};
use crate::mesh::{Bvh, Operand, Surface, TriangleId};

/// The distance that a covering serves.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// Only `a` is covered.
    DirectedHausdorff,
    Hausdorff,
    /// Covers are also shown to be connected, where that is easy.
    WeakFrechet,
}

impl Purpose {
    fn covered(self) -> &'static [Operand] {
        if self == Self::DirectedHausdorff { &[Operand::A] } else { &Operand::BOTH }
    }
}

/// How a call for one round has ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoundEnd {
    /// Everything passes the objective's threshold, as far as the arithmetic can tell.
    Passed,
    /// The decision has failed, and the lower bound says so.
    Failed,
    Paused,
}

/// Covers one surface by the other, or both by each other.
pub struct Covering<const N: usize> {
    pub pair: SurfacePair<N>,
    pub proven: Proven<N>,
    /// One for each operand that is covered, `a` first. Empty until the first round.
    pub caches: Vec<CoverCache>,
    /// Counts the slices that have changed a cache.
    pub edition: u64,
    pub grace_period: GracePeriod,
    purpose: Purpose,
    planner: Planner,
    pass: Option<Pass<N>>,
    warm_start: Option<WarmStart<N>>,
    same_connectivity: Option<SameConnectivity>,
}

/// What is kept of a [`Difference`].
#[derive(Default)]
struct SameConnectivity {
    /// Only until there are caches.
    has_stayed: Vec<bool>,
    local_bvhs: Option<[Bvh; 2]>,
}

impl<const N: usize> Covering<N> {
    pub fn new(surfaces: [Arc<Surface>; 2], norm: Norm, purpose: Purpose) -> Self {
        let pair = SurfacePair::new(surfaces, norm);
        Self {
            proven: Proven::new(pair.diameter()),
            pair,
            caches: Vec::new(),
            edition: 0,
            grace_period: GracePeriod::default(),
            purpose,
            planner: Planner::default(),
            pass: None,
            warm_start: None,
            same_connectivity: None,
        }
    }

    /// The covering for surfaces with the same triangles and some vertices elsewhere. `None` if a cold start is as
    /// good.
    pub fn moved(&self, surfaces: [&Arc<Surface>; 2]) -> Option<Self> {
        // Until its first work, a covering's caches are still about the surfaces that it came from.
        let cached = self.warm_start.as_ref().map_or(&self.pair, |warm_start| &warm_start.old);
        let warm_start = WarmStart::new(cached, surfaces, self.proven.far_point())?;
        (!self.caches.is_empty() && self.same_connectivity.is_none()).then(|| Self {
            caches: self.caches.iter().map(CoverCache::copy).collect(),
            warm_start: Some(warm_start),
            ..Self::new(surfaces.map(Arc::clone), self.pair.space.norm, self.purpose)
        })
    }

    pub fn bounds(&self) -> Bounds {
        let norm = self.pair.space.norm;
        let reason =
            || format!("rounding keeps the bounds apart: {norm} has no exact arithmetic, as l1, l2 and linf have");
        Bounds { reason: self.planner.is_exhausted.then(reason), ..self.proven.bounds(&self.pair.space) }
    }

    pub fn memory(&self) -> usize {
        let bvhs = self.local_bvhs().into_iter().flatten().map(Bvh::memory);
        size_of::<Self>() + self.caches.iter().map(CoverCache::memory).chain(bvhs).sum::<usize>()
    }

    /// The caches of a covering that covers both operands and has begun a round.
    pub fn both_caches(&self) -> &[CoverCache; 2] {
        self.caches[..].try_into().expect("both operands have a cache")
    }

    /// An ε at which every triangle is covered.
    pub fn highest(&self) -> Upper {
        self.caches.iter().map(CoverCache::highest).fold(Upper::ZERO, Upper::max)
    }

    fn local_bvhs(&self) -> Option<&[Bvh; 2]> {
        self.same_connectivity.as_ref()?.local_bvhs.as_ref()
    }

    /// Runs rounds until the goal is met. Each first covers every triangle. If that passes, `conclude` does what else
    /// the distance needs at this objective, and lowers the upper bound: covers alone do that only for Hausdorff.
    pub fn work(
        &mut self,
        goal: Goal,
        pace: &Pace,
        mut conclude: impl FnMut(&mut Self, Objective) -> RoundEnd,
    ) -> Progress {
        self.begin();
        let mut is_first = true;
        while !goal.is_met(&self.bounds()) {
            let Some(objective) = self.planner.plan(goal, &self.proven, &self.pair.space) else {
                return Progress::Exhausted;
            };
            if !std::mem::take(&mut is_first) && pace.is_up() {
                return Progress::Paused;
            }
            let end = match self.cover_all(objective, pace) {
                RoundEnd::Passed => conclude(self, objective),
                end => end,
            };
            if end != RoundEnd::Paused {
                self.planner.finish(objective);
            }
        }
        Progress::Met
    }

    /// Finds the first bounds and a far point, unless there is one.
    fn begin(&mut self) {
        if let Some(warm_start) = self.warm_start.take() {
            let suspects = warm_start.apply(&self.pair, &self.caches);
            self.sample(Operand::BOTH.map(|operand| {
                let samples = suspects[operand].iter().step_by(suspects[operand].len().isqrt().max(1));
                samples.map(|&triangle| (triangle, self.pair.local(operand).corners(triangle)[0])).collect()
            }));
        }
        if self.proven.far_point().is_some() {
            return;
        }
        let [a, b] = &self.pair.surfaces;
        if a.triangles() == b.triangles() && !a.has_only_points() {
            return self.begin_with_same_connectivity();
        }
        let covered = self.purpose.covered();
        self.pair.for_both(|operand| {
            let surface = &self.pair.surfaces[operand];
            let is_walked = covered.contains(&operand.other()) && !surface.has_only_points();
            self.pair.join(|| surface.prepare_bvh(), || is_walked.then(|| (surface.adjacency(), surface.stars())));
        });
        // A scattered sample lifts the lower bound early, and with it the threshold that all else must pass.
        self.sample(Operand::BOTH.map(|operand| {
            let (source, order) = (self.pair.local(operand), self.pair.surfaces[operand].bvh().order());
            let samples = order.iter().step_by(2 * order.len().isqrt()).filter(|_| covered.contains(&operand));
            samples.map(|&triangle| (triangle, Vector::centre(&source.corners(triangle)))).collect()
        }));
    }

    fn begin_with_same_connectivity(&mut self) {
        let (difference, [a, b]) = (Difference::of(&self.pair), &self.pair.surfaces);
        self.proven.cap(difference.farthest);
        if difference.moved.is_empty() {
            let (operand, triangle) = (Operand::A, TriangleId(0));
            let point = self.pair.local(operand).corners(triangle)[0];
            self.same_connectivity = Some(SameConnectivity::default());
            let far_point =
                FarPoint { lower: Lower::ZERO, operand, triangle, point, partner: triangle, closest: point };
            return self.proven.raise(far_point);
        }
        let (local_bvhs, _) = rayon::join(|| difference.local_bvhs(&self.pair), || (b.adjacency(), b.stars()));
        if a.points().count() == b.points().count() {
            a.inherit(b, &difference.moved);
        }
        self.same_connectivity = Some(SameConnectivity { has_stayed: difference.has_stayed, local_bvhs });
        self.sample(Operand::BOTH.map(|operand| {
            let samples = difference.samples.iter().filter(|_| self.purpose.covered().contains(&operand));
            samples.map(|&(triangle, vertex)| (triangle, self.pair.local(operand).vertex(vertex))).collect()
        }));
    }

    /// Raises the lower bound to the distance of each of these points of each operand's triangles.
    fn sample(&mut self, points: [Vec<(TriangleId, Vector<N>)>; 2]) {
        let found = self.pair.for_both(|operand| {
            let search = PartnerSearch::without_threshold(self.pair.direction(operand));
            let mut search = search.with_local_bvhs(self.local_bvhs());
            let (mut guess, mut farthest) = (TriangleId(0), None::<FarPoint<N>>);
            for &(triangle, point) in &points[operand] {
                let lower = farthest.map_or(self.proven.interval().lower_bound(), |far| far.lower);
                if let Ok((corner, far)) = search.nearest(triangle, point, guess, lower.get()) {
                    guess = corner.partner;
                    farthest = Some(far).filter(|far| far.lower >= lower).or(farthest);
                }
            }
            farthest
        });
        found.into_iter().flatten().for_each(|far_point| self.proven.raise(far_point));
    }

    /// Begins or resumes the covering of every triangle at the objective's threshold. Only the lower bound changes.
    pub fn cover_all(&mut self, objective: Objective, pace: &Pace) -> RoundEnd {
        let covered = self.purpose.covered();
        if self.caches.is_empty() {
            let has_stayed = self.same_connectivity.as_mut().map(|same| std::mem::take(&mut same.has_stayed));
            let has_stayed = has_stayed.unwrap_or_default();
            let cache = |operand| {
                covered.contains(&operand).then(|| CoverCache::new(&self.pair.surfaces[operand], &has_stayed))
            };
            self.caches = self.pair.for_both(cache).into_iter().flatten().collect();
            let surfaces = self.pair.surfaces.each_ref().map(|it| &**it);
            for face in self.same_connectivity.is_none().then(|| flat_faces(surfaces)).into_iter().flatten() {
                covered.iter().zip(&self.caches).for_each(|(&operand, cache)| face.record(operand, surfaces, cache));
                self.edition += 1;
            }
        }
        if let Some(other) = self.pass.take_if(|pass| pass.objective != objective) {
            other.abandon(&mut self.proven);
        }
        let mut pass = self.pass.take().unwrap_or_else(|| Pass::new(&self.pair, covered, objective));
        let (lower, grace) = (self.proven.interval().lower_bound(), self.grace_period.after(pace));
        let options = Options {
            connects: self.purpose == Purpose::WeakFrechet,
            has_same_connectivity: self.same_connectivity.is_some(),
        };
        let local_bvhs = self.local_bvhs();
        let report = pass
            .run(&Slice { pair: &self.pair, caches: &self.caches, options, local_bvhs, pace, grace: &grace }, lower);
        self.edition += u64::from(report.has_changed);
        if report.has_overrun {
            self.grace_period.note_pause(&grace);
        }
        let far_points = report.far_points.into_iter();
        if report.has_failed {
            far_points.for_each(|far_point| self.proven.raise_by_failure(objective.threshold(lower.get()), far_point));
            return RoundEnd::Failed;
        }
        far_points.for_each(|far_point| self.proven.raise(far_point));
        let end = if pass.is_done() { RoundEnd::Passed } else { RoundEnd::Paused };
        self.pass = Some(pass);
        end
    }
}
