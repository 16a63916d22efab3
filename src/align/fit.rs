//! How well a motion aligns one sampled shape with another.

use rayon::prelude::*;

use super::motion::Motion;
use super::sampled::{SAMPLES, Sampled};
use crate::mesh::{Operand, Point};

/// Distances well below this share of the diagonal count as coinciding.
const FINE: f64 = 3e-4;
/// All distances beyond this share of the diagonal are equally bad.
const FAR: f64 = 0.05;

pub struct Fit<'a> {
    pub shapes: [&'a Sampled<'a>; 2],
    /// The diagonal of `a`.
    pub size: f64,
    /// The operands whose samples are measured. A cloud is sparse, so a surface's samples are not measured to it.
    pub measured: Vec<Operand>,
}

/// A candidate with its cost.
#[derive(Clone, Copy)]
pub struct Pose {
    pub motion: Motion,
    pub cost: f64,
}

impl<'a> Fit<'a> {
    pub fn new(shapes: [&'a Sampled<'a>; 2]) -> Self {
        let is_measured = |&operand: &Operand| shapes[operand].extent.order <= shapes[operand.other()].extent.order;
        let measured = Operand::BOTH.into_iter().filter(is_measured).collect();
        Self { shapes, size: shapes[0].surface().bounding_box().diagonal(), measured }
    }

    /// The same, with only this operand's samples measured, if one is given.
    pub fn judged_by(self, only: Option<Operand>) -> Self {
        Self { measured: only.map_or(self.measured, |operand| vec![operand]), ..self }
    }

    pub fn fine(&self) -> f64 {
        FINE * self.size
    }

    pub fn far(&self) -> f64 {
        FAR * self.size
    }

    pub fn is_planar(&self) -> bool {
        self.shapes[0].surface().dimension() == 2
    }

    /// The motions that take each operand's points into the frame of the other.
    pub fn both_ways(motion: &Motion) -> [Motion; 2] {
        [motion.inverse(), *motion]
    }

    /// The first `count` samples of each measured operand.
    pub fn samples(&self, count: usize) -> impl Iterator<Item = (Operand, Point)> {
        let of =
            move |&operand: &Operand| self.shapes[operand].samples()[..count].iter().map(move |it| (operand, it.1));
        self.measured.iter().flat_map(of)
    }

    /// How far each of those samples is from the other shape.
    pub fn distances(&self, motion: &Motion, count: usize) -> Vec<f64> {
        let ways = Self::both_ways(motion);
        let distance = |(operand, point): (Operand, Point)| {
            self.shapes[operand.other()].locator.distance(ways[operand].apply(point), self.fine() / 100.0, self.far())
        };
        Vec::from_iter(self.samples(count)).into_par_iter().with_min_len(32).map(distance).collect()
    }

    /// The mean logarithm of the distances, so that it pays more to make some surface coincide than to bring all near.
    pub fn cost(&self, distances: &[f64]) -> f64 {
        distances.iter().map(|distance| (distance / self.fine()).ln_1p()).sum::<f64>() / distances.len() as f64
    }

    pub fn pose(&self, motion: Motion, count: usize) -> Pose {
        Pose { motion, cost: self.cost(&self.distances(&motion, count.min(SAMPLES))) }
    }

    /// The share of the distances that are too small to call a change.
    pub fn coinciding(&self, distances: &[f64]) -> f64 {
        distances.iter().filter(|&&distance| distance <= self.fine()).count() as f64 / distances.len() as f64
    }

    /// About how far apart two motions put `b`.
    pub fn apart(&self, one: &Motion, other: &Motion) -> f64 {
        one.apart(other, self.shapes[1].moments().centroid, self.size / 2.0)
    }

    /// Drops each item whose motion puts `b` within `resolution` of where an earlier one does.
    pub fn distinct<T>(&self, items: Vec<T>, resolution: f64, motion: impl Fn(&T) -> &Motion) -> Vec<T> {
        let mut kept: Vec<T> = Vec::new();
        for item in items {
            if kept.iter().all(|earlier| self.apart(motion(earlier), motion(&item)) > resolution) {
                kept.push(item);
            }
        }
        kept
    }
}

/// The value that this share of the values is at most.
pub fn quantile(values: &[f64], share: f64) -> f64 {
    let mut values = values.to_vec();
    let rank = ((values.len() - 1) as f64 * share) as usize;
    *values.select_nth_unstable_by(rank, f64::total_cmp).1
}
