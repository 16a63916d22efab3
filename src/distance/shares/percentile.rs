//! A percentile of the distance: the least threshold that a given share of the area is within.
//!
//! Samples give an estimate. A classification just above it then proves an upper bound, and one just below it a
//! lower bound. Where the outcome is the opposite, the estimate moves on in growing strides.

use std::sync::Arc;

use rayon::prelude::*;

use super::classification::Classification;
use super::shapes::Shapes;
use crate::distance::{Bounds, Field, Goal, Pace, Progress, Solver};
use crate::kernel::{Interval, Lower, Upper};
use crate::mesh::spread;

const SAMPLES: usize = 8192;
/// A classification whose share is known to within this, and is still too near the wanted one, is given up for good.
const FINEST: f64 = 1e-7;

pub struct Percentile {
    shapes: Arc<Shapes>,
    share: f64,
    bounds: Bounds,
    estimate: Option<f64>,
    /// By what share of itself the estimate moves when it proves wrong.
    stride: f64,
    /// How well a classification must know its share before its threshold counts as too near the percentile.
    resolution: f64,
    current: Option<(f64, Classification)>,
}

impl Percentile {
    /// `share` is above 0 and below 1.
    pub fn new(shapes: Arc<Shapes>, share: f64) -> Self {
        let mut bounds = Bounds::new(Interval::UNKNOWN);
        bounds.interval.cap(shapes.diameter);
        Self { shapes, share, bounds, estimate: None, stride: 0.01, resolution: 2e-4, current: None }
    }
}

impl Solver for Percentile {
    fn bounds(&self) -> Bounds {
        self.bounds.clone()
    }

    fn field(&mut self) -> Option<Field> {
        None
    }

    fn memory(&self) -> usize {
        self.current.as_ref().map_or(0, |(_, classification)| classification.memory())
    }

    fn work(&mut self, goal: Goal, pace: &Pace) -> Progress {
        while !goal.is_met(&self.bounds) {
            let estimate = *self.estimate.get_or_insert_with(|| estimate(&self.shapes, self.share));
            let (threshold, resolution) = match goal {
                Goal::Decide { epsilon } => (epsilon, FINEST),
                Goal::Gap { absolute, relative } => {
                    (self.threshold_near(estimate, absolute, relative), self.resolution)
                }
            };
            let (threshold, interval) = (threshold.max(self.shapes.cutter.resolution()), self.bounds.interval);
            if resolution < FINEST || threshold <= interval.lower() || threshold >= interval.upper() {
                return self.exhausted();
            }
            self.current.take_if(|(current, _)| *current != threshold);
            let fresh = || (threshold, Classification::new(self.shapes.clone(), threshold, false));
            let ((_, classification), share) = (self.current.get_or_insert_with(fresh), self.share);
            let is_enough = |it: Interval| it.lower() >= share || it.upper() < share || it.width() <= resolution;
            if classification.work(|it| is_enough(it.within()), pace) == Progress::Paused {
                return Progress::Paused;
            }
            let within = classification.within();
            if !self.conclude(threshold, within, estimate) && matches!(goal, Goal::Decide { .. }) {
                return self.exhausted();
            }
        }
        Progress::Met
    }
}

impl Percentile {
    /// The upper end of a gap of the wanted width around the estimate, or its lower end once that is proven.
    fn threshold_near(&self, estimate: f64, absolute: f64, relative: f64) -> f64 {
        let (lower, upper) = (self.bounds.interval.lower(), self.bounds.interval.upper());
        let half = (0.45 * absolute.max(relative * estimate)).min((upper - lower) / 4.0);
        let middle = estimate.max(lower + half).min(upper - half);
        if upper > middle + 1.05 * half { middle + half } else { middle - half }
    }

    /// Takes what a classification has proven, and says whether that was anything.
    fn conclude(&mut self, threshold: f64, within: Interval, estimate: f64) -> bool {
        let (is_above, is_below) = (within.upper() < self.share, within.lower() >= self.share);
        // Enough of the area is within the threshold, or too little is: that is the percentile's definition.
        if is_below {
            self.bounds.interval.cap(Upper::proven(threshold));
        } else if is_above {
            self.bounds.interval.raise(Lower::proven(threshold));
            self.bounds.above_lower = true;
        } else {
            (self.estimate, self.resolution) = (Some(threshold), self.resolution / 4.0);
            return false;
        }
        if is_above == (threshold > estimate) {
            let middle = self.bounds.interval.lower().midpoint(self.bounds.interval.upper());
            let factor = 1.0 + self.stride;
            self.estimate =
                Some(if is_above { middle.min(threshold * factor) } else { middle.max(threshold / factor) });
            self.stride = (3.0 * self.stride).min(1e3);
        }
        true
    }

    fn exhausted(&mut self) -> Progress {
        let reason = "the share of the area within this distance is too near the percentile to tell which is greater";
        self.bounds.reason = Some(reason.to_owned());
        Progress::Exhausted
    }
}

fn estimate(shapes: &Shapes, share: f64) -> f64 {
    shapes.prepare();
    let picks = spread((0..shapes.count()).map(|number| (number, shapes.whole(number).weight)), SAMPLES);
    let distance = |(seed, number): (usize, usize)| {
        let mut random = fastrand::Rng::with_seed(seed as u64);
        let mut piece = shapes.whole(number);
        let weights = piece.outline.point_at(&mut || random.f64());
        shapes.cutter.distance_at(piece.operand, piece.triangle, weights, &mut piece.partner)
    };
    let mut distances: Vec<f64> = picks.into_par_iter().enumerate().map(distance).collect();
    let rank = ((distances.len() - 1) as f64 * share).round() as usize;
    *distances.select_nth_unstable_by(rank, f64::total_cmp).1
}
