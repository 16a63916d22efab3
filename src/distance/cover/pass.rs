//! A resumable pass over the triangles, on all cores.

use std::sync::atomic::{AtomicBool, AtomicU32, AtomicU64, AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex};

use super::chart::Chart;
use super::charting::Manner;
use super::moved::Heritage;
use super::{Aim, Coverer, Evidence, Ledger, Pair, Patience, Stop};
use crate::distance::{Bounds, Pace};
use crate::kernel::{Norm, Vector};
use crate::mesh::{Surface, Tree};

/// How a round of work ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Round {
    /// Everything is within this aim's band, as far as the arithmetic can tell.
    Passed,
    /// The test failed, and the ledger knows.
    Failed,
    Paused,
}

/// Covers one surface by the other, or both by each other.
pub struct Covering<const N: usize> {
    pub pair: Pair<N>,
    pub ledger: Ledger<N>,
    /// One for each side that is covered. Empty until the first work.
    pub charts: Vec<Chart>,
    /// Counts the passes that changed a chart.
    pub edition: u64,
    pub patience: Patience,
    pub(super) sides: usize,
    pub(super) manner: Manner,
    pub(super) heritage: Option<Heritage<N>>,
    /// For twins that differ in one small region: each side's triangles there.
    pub(super) nearby: Option<[Tree; 2]>,
    /// For twins, until there are charts: whether each vertex is at the same place on both.
    pub(super) has_stayed: Vec<bool>,
    pass: Option<Pass>,
}

struct Pass {
    aim: Aim,
    chunks: Vec<Chunk>,
}

/// A stretch of one side's triangles, of which those from `next` on are still to do.
struct Chunk {
    side: usize,
    next: AtomicU32,
    end: u32,
}

/// What the threads of one slice share.
struct Slice<'a, const N: usize> {
    pace: &'a Pace,
    lenient: Pace,
    taken: AtomicUsize,
    summit: AtomicU64,
    has_failed: AtomicBool,
    has_changed: AtomicBool,
    has_overrun: AtomicBool,
    evidence: Mutex<Vec<Evidence<N>>>,
}

impl<const N: usize> Covering<N> {
    pub fn new(surfaces: [Arc<Surface>; 2], norm: Norm, sides: usize, links: bool) -> Self {
        let pair = Pair::new(surfaces, norm);
        let (ledger, manner) = (Ledger::new(pair.diameter()), Manner { links, twins: false });
        let patience = Patience::default();
        Self {
            pair,
            ledger,
            charts: Vec::new(),
            edition: 0,
            patience,
            sides,
            manner,
            heritage: None,
            nearby: None,
            has_stayed: Vec::new(),
            pass: None,
        }
    }

    pub fn bounds(&self) -> Bounds {
        self.ledger.bounds(&self.pair.space)
    }

    pub fn memory(&self) -> usize {
        size_of::<Self>()
            + self.charts.iter().map(Chart::memory).chain(self.nearby.iter().flatten().map(Tree::memory)).sum::<usize>()
    }

    /// Finds the first bounds and a witness, unless there is one.
    pub fn begin(&mut self) {
        if self.ledger.evidence.is_some() {
            return;
        }
        if let Some(heritage) = self.heritage.take() {
            let suspects = self.inherit(heritage);
            self.probe([0, 1].map(|side| {
                let samples = suspects[side].iter().step_by(suspects[side].len().isqrt().max(1));
                samples.map(|&triangle| (triangle, self.pair.side(side).corners(triangle)[0])).collect()
            }));
            if self.ledger.evidence.is_some() {
                return;
            }
        }
        let [a, b] = &self.pair.surfaces;
        self.manner.twins = a.triangles() == b.triangles();
        if self.manner.twins {
            return self.begin_with_twins();
        }
        let prepare = |surface: &Surface, is_walked: bool| {
            self.pair
                .join(|| surface.prepare_tree(), || is_walked.then(|| (_ = surface.adjacency(), _ = surface.stars())));
        };
        self.pair.join(|| prepare(a, self.sides == 2), || prepare(b, true));
        // A scattered sample lifts the lower bound early, and with it the band that all else must pass.
        let sample = |side: usize| {
            let (source, order) = (self.pair.side(side), self.pair.surfaces[side].tree().order());
            let samples = order.iter().step_by(2 * order.len().isqrt());
            samples.map(|&triangle| (triangle, Vector::centre(&source.corners(triangle)))).collect()
        };
        self.probe([sample(0), if self.sides == 2 { sample(1) } else { Vec::new() }]);
    }

    /// Raises the lower bound to the distance of each of these points of each side's triangles.
    pub(super) fn probe(&mut self, points: [Vec<(u32, Vector<N>)>; 2]) {
        let farthest = |side: usize| {
            let (pace, mut guess, mut farthest) = (Pace::unlimited(), 0, None::<Evidence<N>>);
            let mut coverer = Coverer::new(&self.pair, side, Aim::Climb { absolute: 0.0, relative: 0.0 }, 0.0, &pace);
            coverer.nearby = self.nearby.as_ref().map(|trees| &trees[1 - side]);
            for &(triangle, point) in &points[side] {
                let lower = farthest.map_or(self.ledger.interval.lower(), |evidence| evidence.lower);
                coverer.triangle = triangle;
                if let Ok((corner, evidence)) = coverer.nearest(point, guess, lower) {
                    guess = corner.partner;
                    farthest = Some(evidence).filter(|evidence| evidence.lower >= lower).or(farthest);
                }
            }
            farthest
        };
        let found: [_; 2] = self.pair.join(|| farthest(0), || farthest(1)).into();
        found.into_iter().flatten().for_each(|evidence| self.ledger.raise(evidence));
    }

    /// Covers every triangle that is not yet within the aim's band. The upper bound is left to the caller.
    pub fn advance(&mut self, aim: Aim, pace: &Pace) -> Round {
        if self.charts.is_empty() {
            let chart =
                |side: usize| (side < self.sides).then(|| Chart::new(&self.pair.surfaces[side], &self.has_stayed));
            self.charts = <[_; 2]>::from(self.pair.join(|| chart(0), || chart(1))).into_iter().flatten().collect();
            self.has_stayed = Vec::new();
        }
        let lower = self.ledger.interval.lower();
        let pass =
            self.pass.take().filter(|pass| pass.aim == aim).unwrap_or_else(|| Pass { aim, chunks: self.chunks() });
        let slice = Slice {
            pace,
            lenient: self.patience.lenient(pace),
            taken: AtomicUsize::new(0),
            summit: AtomicU64::new(lower.to_bits()),
            has_failed: AtomicBool::new(false),
            has_changed: AtomicBool::new(false),
            has_overrun: AtomicBool::new(false),
            evidence: Mutex::default(),
        };
        let is_done = |chunk: &Chunk| chunk.next.load(Relaxed) == chunk.end;
        let threads = rayon::current_num_threads().min(pass.chunks.iter().filter(|chunk| !is_done(chunk)).count());
        let threads = if self.pair.is_small() && matches!(aim, Aim::Climb { .. }) { 1 } else { threads };
        let this = &*self;
        rayon::in_place_scope(|scope| {
            (1..threads).for_each(|_| scope.spawn(|_| this.work(&pass, &slice)));
            this.work(&pass, &slice);
        });
        self.edition += u64::from(slice.has_changed.into_inner());
        if slice.has_overrun.into_inner() {
            self.patience.overran(&slice.lenient);
        }
        let has_failed = slice.has_failed.into_inner();
        for evidence in slice.evidence.into_inner().expect("a panic ends the slice") {
            if has_failed { self.ledger.refute(aim.band(lower), evidence) } else { self.ledger.raise(evidence) }
        }
        let round = match pass.chunks.iter().all(is_done) {
            _ if has_failed => return Round::Failed,
            true => Round::Passed,
            false => Round::Paused,
        };
        self.pass = Some(pass);
        round
    }

    /// The triangles in the order of the pass, or `None` for all in their own.
    fn order(&self, side: usize) -> Option<&[u32]> {
        (!self.manner.twins).then(|| self.pair.surfaces[side].tree().order())
    }

    /// The side with the larger triangles comes first: its points are the likelier to be far, and its chunks longer.
    fn chunks(&self) -> Vec<Chunk> {
        let mut sides: Vec<_> = (0..self.sides).collect();
        sides.sort_by_key(|&side| self.pair.side(side).count());
        let chunks = sides.into_iter().flat_map(|side| {
            let count = self.pair.side(side).count();
            let size = (count / (8 * rayon::current_num_threads() as u32)).clamp(1, 4096);
            let starts = (0..count).step_by(size as usize);
            starts.map(move |start| Chunk { side, next: start.into(), end: count.min(start + size) })
        });
        chunks.collect()
    }

    fn work(&self, pass: &Pass, slice: &Slice<'_, N>) {
        let lower = f64::from_bits(slice.summit.load(Relaxed));
        let coverer = |side: usize| {
            let mut coverer = Coverer::new(&self.pair, side, pass.aim, lower, &slice.lenient).sharing(&slice.summit);
            coverer.nearby = self.nearby.as_ref().map(|trees| &trees[1 - side]);
            coverer
        };
        let (mut coverers, mut trails) = ([coverer(0), coverer(1)], [0; 2]);
        // The clock is read about every 50 microseconds, however long a triangle takes.
        let (mut stride, mut countdown, mut read_at) = (1u32, 1u32, std::time::Instant::now());
        let mut has_changed = false;
        'chunks: while let Some(chunk) = pass.chunks.get(slice.taken.fetch_add(1, Relaxed)) {
            let (side, order) = (chunk.side, self.order(chunk.side));
            let (coverer, chart) = (&mut coverers[side], &self.charts[side]);
            for index in chunk.next.load(Relaxed)..chunk.end {
                let triangle = order.map_or(index, |order| order[index as usize]);
                coverer.follow_summit();
                if chart.upper(triangle) <= coverer.band.yes {
                    continue;
                }
                if countdown == 0 {
                    let spent = std::mem::replace(&mut read_at, std::time::Instant::now()).elapsed();
                    stride = if spent.as_micros() < 50 { (2 * stride).min(128) } else { 1 };
                    countdown = stride;
                    if slice.pace.is_up() || slice.has_failed.load(Relaxed) {
                        chunk.next.store(index, Relaxed);
                        break 'chunks;
                    }
                }
                countdown -= 1;
                if let Err(stop) = coverer.chart(chart, triangle, self.manner, &mut trails[side]) {
                    if stop == Stop::Uncovered { &slice.has_failed } else { &slice.has_overrun }.store(true, Relaxed);
                    chunk.next.store(index, Relaxed);
                    break 'chunks;
                }
                has_changed = true;
            }
            chunk.next.store(chunk.end, Relaxed);
        }
        slice.has_changed.fetch_or(has_changed, Relaxed);
        let found = coverers.iter().filter_map(|coverer| coverer.evidence);
        slice.evidence.lock().expect("a panic ends the slice").extend(found);
    }

    /// The level at which every triangle is covered.
    pub fn highest(&self) -> f64 {
        self.charts.iter().map(Chart::highest).fold(0.0, f64::max)
    }
}
