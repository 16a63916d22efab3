//! Whether a motion is really better than leaving `b` in place.
//!
//! Some motion fits a warped or a grown shape a little better than none, but only by trading one place for another.
//! A motion that did happen brings many samples much nearer, and takes few away.

use super::fit::Fit;
use super::motion::Motion;
use super::sampled::SAMPLES;
use crate::mesh::{Operand, Point, corners_of};

/// A sample is much nearer if its distance falls by this factor.
const MUCH: f64 = 8.0;
/// About this many triangles of each shape have their corners tested against the threshold.
const MOST_TRIANGLES: usize = 8192;

/// Whether no sample and no tested vertex is beyond the threshold after the motion.
pub(super) fn is_within(fit: &Fit, motion: &Motion, threshold: f64) -> bool {
    let vertices = fit.measured.iter().flat_map(|&operand| {
        let surface = fit.shapes[operand].surface();
        let order = surface.bvh().order();
        let some = order.iter().step_by(order.len().div_ceil(MOST_TRIANGLES));
        some.flat_map(move |&triangle| corners_of(surface, triangle)).map(move |corner| (operand, corner))
    });
    let (ways, mut hints) = (Fit::both_ways(motion), [None; 2]);
    fit.samples(SAMPLES).chain(vertices).all(|(operand, point): (Operand, Point)| {
        let closest = fit.shapes[operand.other()].locator.closest(
            ways[operand].apply(point),
            hints[operand],
            threshold,
            threshold,
        );
        hints[operand] = closest.map(|closest| closest.triangle);
        closest.is_some()
    })
}

/// The distances of the same samples before and after a motion.
pub(super) struct Benefit {
    pub before: Vec<f64>,
    pub after: Vec<f64>,
    /// Distances up to this are all alike.
    pub floor: f64,
}

impl Benefit {
    pub fn of(fit: &Fit, motion: &Motion) -> Self {
        let [before, after] = [&Motion::identity(), motion].map(|motion| fit.distances(motion, SAMPLES));
        Self { before, after, floor: fit.fine() / 50.0 }
    }

    fn pairs(&self) -> impl Iterator<Item = (f64, f64)> {
        self.before.iter().zip(&self.after).map(|(before, after)| (before.max(self.floor), after.max(self.floor)))
    }

    fn share(&self, holds: impl Fn(f64, f64) -> bool) -> f64 {
        self.pairs().filter(|&(before, after)| holds(before, after)).count() as f64 / self.before.len() as f64
    }

    /// Whether the motion does more than trade one place for another.
    pub fn is_real(&self, threshold: Option<f64>) -> bool {
        let (nearer, farther) = (self.share(|old, new| MUCH * new < old), self.share(|old, new| MUCH * old < new));
        // What is far off either way is an edit, which any motion brings nearer in one place and not in another.
        let (mut gain, mut loss) = (0.0, 0.0);
        for (old, new) in self.pairs().filter(|&(old, new)| old.max(new) > 1.5 * old.min(new)) {
            (gain, loss) = (gain + (old - new).max(0.0), loss + (new - old).max(0.0));
        }
        let adds_changes = |limit: f64| self.share(|_, new| new > limit) > self.share(|old, _| old > limit) + 0.01;
        (nearer > 3.0 * farther || nearer > farther + 0.2)
            && gain > 1.5 * loss
            && !threshold.is_some_and(|limit| self.share(|old, _| old > limit) < 0.5 && adds_changes(limit))
    }

    /// Whether the motion leaves next to nothing of the distances.
    pub fn is_complete(&self) -> bool {
        20.0 * self.after.iter().sum::<f64>() < self.before.iter().sum::<f64>()
    }
}
