//! One round over all triangles, on all cores, in slices of time that can each end at any triangle.
//!
//! The result depends neither on the number of threads nor on the clock. The triangles are dealt to a fixed number of
//! *lanes*, which advance in *waves*. Within a wave a lane sees nothing of the others: it has a lower bound of its own,
//! and no two lanes have a triangle at the same vertex while that lacks its hint. Between waves they share the bound.

use std::ops::Range;
use std::sync::Mutex;
use std::time::Instant;

use rayon::prelude::*;

use super::cache::CoverCache;
use super::coverer::{Buffers, Coverer, Memory};
use super::hints::Options;
use super::objective::Objective;
use super::pair::SurfacePair;
use super::proven::{FarPoint, Proven};
use super::search::PartnerSearch;
use super::stop::Stop;
use crate::distance::Pace;
use crate::kernel::Lower;
use crate::mesh::{Bvh, Operand, TriangleId};

/// The most lanes for one operand.
const LANES: usize = 16;
/// How many triangles a lane takes in the first wave, and at most. Short waves spread the first far points soon.
const BLOCK: [u32; 2] = [8, 4096];

/// How far a round has got.
pub(super) struct Pass<const N: usize> {
    pub objective: Objective,
    /// Those of `a`, and those of `b`.
    lanes: [Vec<Lane<N>>; 2],
    /// For each vertex, the stamp of the lane that has last taken a triangle at it.
    stamps: [Vec<u32>; 2],
    waves: u32,
}

/// A run of neighbouring triangles, and all that the work on them remembers.
struct Lane<const N: usize> {
    operand: Operand,
    /// The positions in the operand's order that no wave has taken yet.
    unstarted: Range<u32>,
    /// The triangles of this wave, of which the first `done` are.
    due: Vec<TriangleId>,
    done: usize,
    /// Those that wait for a later wave, since another lane has a triangle at one of their vertices.
    postponed: Vec<TriangleId>,
    lower: Lower,
    memory: Memory,
    /// The farthest point of this wave.
    far_point: Option<FarPoint<N>>,
    stop: Option<Stop>,
}

/// What one slice works on.
pub(super) struct Slice<'a, const N: usize> {
    pub pair: &'a SurfacePair<N>,
    /// One for each operand that is covered, `a` first.
    pub caches: &'a [CoverCache],
    pub options: Options,
    pub local_bvhs: Option<&'a [Bvh; 2]>,
    /// No triangle is begun after the first pace is up, and none goes on after the second is.
    pub pace: &'a Pace,
    pub grace: &'a Pace,
}

/// What a slice has found.
#[derive(Default)]
pub(super) struct SliceReport<const N: usize> {
    /// A point has failed a decision.
    pub has_failed: bool,
    /// A triangle was entered in a cache.
    pub has_changed: bool,
    /// A triangle was cut short.
    pub has_overrun: bool,
    /// Those of the waves that have ended, in the order of the waves and the lanes.
    pub far_points: Vec<FarPoint<N>>,
}

impl<const N: usize> Pass<N> {
    pub fn new(pair: &SurfacePair<N>, operands: &[Operand], objective: Objective) -> Self {
        let lanes = |operand: Operand| {
            let count = if operands.contains(&operand) { pair.local(operand).triangle_count() } else { 0 };
            // Exact arithmetic makes even a few triangles worth sharing out.
            let is_quick = pair.is_small() && matches!(objective, Objective::Narrow { .. });
            let size = if is_quick { count } else { count.div_ceil(LANES) }.max(1);
            Vec::from_iter(
                (0..count).step_by(size).map(|start| Lane::new(operand, start as u32..count.min(start + size) as u32)),
            )
        };
        let lanes = Operand::BOTH.map(lanes);
        let stamps =
            Operand::BOTH.map(|it| vec![0; if lanes[it].len() > 1 { pair.surfaces[it].points().count() } else { 0 }]);
        Self { objective, lanes, stamps, waves: 0 }
    }

    fn lanes(&self) -> impl Iterator<Item = &Lane<N>> {
        self.lanes.iter().flatten()
    }

    pub fn is_done(&self) -> bool {
        self.lanes().all(|lane| lane.due.is_empty() && lane.postponed.is_empty() && lane.unstarted.is_empty())
    }

    /// Gives up the round for another. The far points of the wave under way are kept, since covers rest on them.
    pub fn abandon(self, proven: &mut Proven<N>) {
        let far_points = self.lanes.into_iter().flatten().filter_map(|lane| lane.far_point);
        let threshold = self.objective.threshold(proven.interval().lower());
        match self.objective {
            Objective::Decide(_) => far_points.for_each(|far_point| proven.raise_by_failure(threshold, far_point)),
            Objective::Narrow { .. } => far_points.for_each(|far_point| proven.raise(far_point)),
        }
    }

    /// Covers triangles whose cached bound does not pass, until none is left, one fails or the pace is up.
    pub fn run(&mut self, slice: &Slice<'_, N>, mut lower: Lower) -> SliceReport<N> {
        let (mut report, buffers, objective) =
            (SliceReport::default(), [(); 2].map(|()| Mutex::default()), self.objective);
        while !self.is_done() {
            if self.lanes().all(|lane| lane.due.is_empty()) {
                self.deal(slice, lower);
            }
            let mut busy = Vec::from_iter(self.lanes.iter_mut().flatten().filter(|lane| lane.has_work()));
            // The first lane does a triangle even if the pace is up, so that every slice gets somewhere.
            let advance = |(number, lane): (usize, &mut &mut Lane<N>)| {
                lane.advance(slice, objective, &buffers[lane.operand], number == 0)
            };
            report.has_changed |= match busy.len() {
                ..=2 if slice.pair.is_small() => {
                    busy.iter_mut().enumerate().map(advance).fold(false, |one, other| one | other)
                }
                _ => busy
                    .par_iter_mut()
                    .enumerate()
                    .with_max_len(1)
                    .map(advance)
                    .reduce(|| false, |one, other| one | other),
            };
            report.has_overrun = self.lanes().any(|lane| lane.stop == Some(Stop::Paused));
            if self.lanes().any(Lane::has_work) {
                break;
            }
            for lane in self.lanes.iter_mut().flatten() {
                (lower, lane.done) = (lower.max(lane.lower), 0);
                lane.due.clear();
                report.has_failed |= lane.stop == Some(Stop::Uncovered);
                report.far_points.extend(lane.far_point.take());
            }
            // A round that begins anew must get past the waves that have nothing left to do.
            if report.has_failed || (report.has_changed && slice.pace.is_up()) {
                break;
            }
        }
        report
    }

    /// Gives each lane its triangles for the next wave.
    fn deal(&mut self, slice: &Slice<'_, N>, lower: Lower) {
        let block = BLOCK[0].saturating_mul(4u32.saturating_pow(self.waves)).min(BLOCK[1]);
        self.waves += 1;
        let (first_stamp, pass_up_to) = (self.waves * LANES as u32, self.objective.threshold(lower.get()).pass_up_to);
        let deal = |lanes: &mut [Lane<N>], stamps: &mut [u32]| {
            for (stamp, lane) in (first_stamp..).zip(lanes) {
                let (surface, cache) = (&slice.pair.surfaces[lane.operand], &slice.caches[lane.operand as usize]);
                // The BVH's order keeps neighbours together. With the same connectivity there may be no BVH, and no need.
                let order = (!slice.options.has_same_connectivity).then(|| surface.bvh().order());
                let taken = lane.unstarted.start..lane.unstarted.end.min(lane.unstarted.start + block);
                (lane.unstarted.start, lane.lower) = (taken.end, lower);
                let fresh = taken.map(|position| order.map_or(TriangleId(position), |order| order[position as usize]));
                for triangle in std::mem::take(&mut lane.postponed).into_iter().chain(fresh) {
                    if cache.upper(triangle) <= pass_up_to {
                        continue;
                    }
                    let vertices = if stamps.is_empty() { &[][..] } else { &surface.vertex_triples()[triangle][..] };
                    if vertices.iter().any(|&it| (first_stamp..stamp).contains(&stamps[it]) && cache.hint(it).is_none())
                    {
                        lane.postponed.push(triangle);
                    } else {
                        vertices.iter().for_each(|&vertex| stamps[vertex] = stamp);
                        lane.due.push(triangle);
                    }
                }
            }
        };
        let ([of_a, of_b], [stamps_a, stamps_b]) = (&mut self.lanes, &mut self.stamps);
        if block < 512 {
            (deal(of_a, stamps_a), deal(of_b, stamps_b))
        } else {
            slice.pair.join(|| deal(of_a, stamps_a), || deal(of_b, stamps_b))
        };
    }
}

impl<const N: usize> Lane<N> {
    fn new(operand: Operand, unstarted: Range<u32>) -> Self {
        let (due, postponed, memory) = Default::default();
        Self { operand, unstarted, due, done: 0, postponed, lower: Lower::ZERO, memory, far_point: None, stop: None }
    }

    fn has_work(&self) -> bool {
        self.done < self.due.len() && self.stop != Some(Stop::Uncovered)
    }

    /// Works on the triangles of this wave, and says whether it has entered any in the cache.
    fn advance(
        &mut self,
        slice: &Slice<'_, N>,
        objective: Objective,
        buffers: &Mutex<Vec<Buffers>>,
        is_first: bool,
    ) -> bool {
        let (cache, surface) = (&slice.caches[self.operand as usize], &slice.pair.surfaces[self.operand]);
        let search = PartnerSearch::new(slice.pair.direction(self.operand), objective, self.lower);
        let spare = buffers.lock().expect("a panic ends the slice").pop().unwrap_or_default();
        let mut coverer = Coverer::new(search.with_local_bvhs(slice.local_bvhs), slice.options, self.memory, spare);
        // The clock is read about every 50 microseconds, however long a triangle takes.
        let (mut stride, mut countdown, mut read_at) = (1u32, u32::from(is_first), Instant::now());
        let mut has_changed = false;
        self.stop = None;
        while let Some(&triangle) = self.due.get(self.done) {
            if cache.upper(triangle) <= coverer.search.threshold().pass_up_to {
                self.done += 1;
                continue;
            }
            if countdown == 0 {
                let spent = std::mem::replace(&mut read_at, Instant::now()).elapsed();
                stride = if spent.as_micros() < 50 { (2 * stride).min(128) } else { 1 };
                countdown = stride;
                if slice.pace.is_up() {
                    break;
                }
            }
            countdown -= 1;
            let hints = surface.vertices_of(triangle).map(|vertex| (vertex, cache.hint(vertex).is_some()));
            match coverer.cover(cache, triangle, slice.grace) {
                Ok(()) => (has_changed, self.done, self.memory) = (true, self.done + 1, coverer.memory()),
                Err(Stop::Uncovered) => {
                    (self.stop, self.far_point) = (Some(Stop::Uncovered), coverer.search.far_point())
                }
                Err(_) => {
                    // The next try must begin as this one did, so what it has found is forgotten.
                    hints.iter().filter(|(_, was_known)| !was_known).for_each(|&(vertex, _)| cache.forget_hint(vertex));
                    self.stop = Some(Stop::Paused);
                }
            }
            if self.stop.is_some() {
                break;
            } else if coverer.search.threshold().fail_above > self.lower.get()
                && let Some(far_point) = coverer.search.far_point()
            {
                (self.lower, self.far_point) = (far_point.lower, Some(far_point));
            }
        }
        buffers.lock().expect("a panic ends the slice").push(coverer.into_buffers());
        has_changed
    }
}
