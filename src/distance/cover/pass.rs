//! One round over all triangles, on all cores, in slices of time that can each end at any triangle.

use std::sync::Mutex;
use std::sync::atomic::{AtomicBool, AtomicU32, AtomicUsize, Ordering::Relaxed};
use std::time::Instant;

use super::cache::CoverCache;
use super::coverer::Coverer;
use super::hints::Options;
use super::objective::Objective;
use super::pair::SurfacePair;
use super::proven::FarPoint;
use super::search::PartnerSearch;
use super::stop::Stop;
use crate::distance::Pace;
use crate::kernel::{Lower, SharedLower};
use crate::mesh::{Bvh, Operand, TriangleId};

/// How far a round has got.
pub(super) struct Pass {
    pub objective: Objective,
    chunks: Vec<Chunk>,
}

/// A range of positions in the order of one operand's triangles, of which those from `next` on are still to do.
struct Chunk {
    operand: Operand,
    next: AtomicU32,
    end: u32,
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

/// What the threads of a slice have found.
#[derive(Default)]
pub(super) struct SliceReport<const N: usize> {
    /// A point has failed a decision.
    pub has_failed: AtomicBool,
    /// A triangle was entered in a cache.
    pub has_changed: AtomicBool,
    /// A triangle was cut short.
    pub has_overrun: AtomicBool,
    /// The farthest point of each thread in each direction.
    pub far_points: Mutex<Vec<FarPoint<N>>>,
}

impl Pass {
    /// The operand with fewer triangles comes first: they are larger, so their points are the likelier to be far, and
    /// their chunks take longer.
    pub fn new<const N: usize>(pair: &SurfacePair<N>, operands: &[Operand], objective: Objective) -> Self {
        let count = |operand: Operand| pair.local(operand).triangle_count() as u32;
        let mut operands = operands.to_vec();
        operands.sort_by_key(|&operand| count(operand));
        let chunks = operands.into_iter().flat_map(|operand| {
            let count = count(operand);
            let size = (count / (8 * rayon::current_num_threads() as u32)).clamp(1, 4096);
            let starts = (0..count).step_by(size as usize);
            starts.map(move |start| Chunk { operand, next: start.into(), end: count.min(start + size) })
        });
        Self { objective, chunks: chunks.collect() }
    }

    fn chunks_left(&self) -> usize {
        self.chunks.iter().filter(|chunk| chunk.next.load(Relaxed) != chunk.end).count()
    }

    pub fn is_done(&self) -> bool {
        self.chunks_left() == 0
    }

    /// Covers triangles whose cached bound does not pass, until none is left, one fails or the pace is up.
    pub fn run<const N: usize>(&self, slice: &Slice<'_, N>, lower: Lower) -> SliceReport<N> {
        let is_quick = slice.pair.is_small() && matches!(self.objective, Objective::Narrow { .. });
        let threads = if is_quick { 1 } else { rayon::current_num_threads().min(self.chunks_left()) };
        let (next_chunk, lower, report) = (AtomicUsize::new(0), SharedLower::new(lower), SliceReport::default());
        let work = || self.work(slice, &next_chunk, &lower, &report);
        rayon::in_place_scope(|scope| {
            (1..threads).for_each(|_| scope.spawn(|_| work()));
            work();
        });
        report
    }

    fn work<const N: usize>(
        &self,
        slice: &Slice<'_, N>,
        next_chunk: &AtomicUsize,
        lower: &SharedLower,
        report: &SliceReport<N>,
    ) {
        let mut coverers = Operand::BOTH.map(|operand| {
            let search = PartnerSearch::new(slice.pair.direction(operand), self.objective, lower.get());
            Coverer::new(search.sharing(lower).with_local_bvhs(slice.local_bvhs), slice.options)
        });
        // The clock is read about every 50 microseconds, however long a triangle takes.
        let (mut stride, mut countdown, mut read_at) = (1u32, 1u32, Instant::now());
        let mut has_changed = false;
        'chunks: while let Some(chunk) = self.chunks.get(next_chunk.fetch_add(1, Relaxed)) {
            let (coverer, cache) = (&mut coverers[chunk.operand], &slice.caches[chunk.operand as usize]);
            // The BVH's order keeps neighbours together. With the same connectivity there may be no BVH, and no need.
            let order =
                (!slice.options.has_same_connectivity).then(|| slice.pair.surfaces[chunk.operand].bvh().order());
            for position in chunk.next.load(Relaxed)..chunk.end {
                let triangle = order.map_or(TriangleId(position), |order| order[position as usize]);
                coverer.search.follow_shared_lower();
                if cache.upper(triangle) <= coverer.search.threshold().pass_up_to {
                    continue;
                }
                if countdown == 0 {
                    let spent = std::mem::replace(&mut read_at, Instant::now()).elapsed();
                    stride = if spent.as_micros() < 50 { (2 * stride).min(128) } else { 1 };
                    countdown = stride;
                    if slice.pace.is_up() || report.has_failed.load(Relaxed) {
                        chunk.next.store(position, Relaxed);
                        break 'chunks;
                    }
                }
                countdown -= 1;
                if let Err(stop) = coverer.cover(cache, triangle, slice.grace) {
                    if stop == Stop::Uncovered { &report.has_failed } else { &report.has_overrun }.store(true, Relaxed);
                    chunk.next.store(position, Relaxed);
                    break 'chunks;
                }
                has_changed = true;
            }
            chunk.next.store(chunk.end, Relaxed);
        }
        report.has_changed.fetch_or(has_changed, Relaxed);
        let found = coverers.iter().filter_map(|coverer| coverer.search.far_point());
        report.far_points.lock().expect("a panic ends the slice").extend(found);
    }
}
