//! Choosing among the poses of a nearly symmetric shape.
//!
//! Samples by area miss the one small feature that tells such poses apart. But a feature has triangles of its own,
//! so here every few triangles are sampled. A *misfit* is such a sample that lies off the other shape.

use rayon::prelude::*;

use super::congruent::Congruences;
use super::fit::Fit;
use super::icp::polish;
use super::motion::Motion;
use super::sampled::point_in;
use super::step::Freedom;
use crate::mesh::{Operand, Point, TriangleId, corners_of, spread};

/// Of a larger shape, only about this many triangles are sampled.
const MAX_TRIANGLES: usize = 100_000;
/// A triangle gets one more sample for each such share of the area.
const AREA_A_SAMPLE: f64 = 1e-3;
/// Up to this many triangles in a row share a sample, while they face one way and have less than this share of the
/// area.
const TINY: (usize, f64) = (8, 1e-4);

#[derive(Clone, Copy)]
struct Sample {
    operand: Operand,
    triangle: TriangleId,
    point: Point,
    /// The share of its shape's area that it stands for, or for a misfit its share of the cost.
    weight: f64,
}

pub(super) struct Selector<'a> {
    fit: &'a Fit<'a>,
    samples: Vec<Sample>,
    /// The distance that tessellation or a scanner explains.
    noise: f64,
}

impl<'a> Selector<'a> {
    pub fn new(fit: &'a Fit<'a>, noise: f64) -> Self {
        let (mut samples, mut random) = (Vec::new(), fastrand::Rng::with_seed(2));
        for &operand in &fit.measured {
            let shape = fit.shapes[operand];
            let order = shape.surface().bvh().order();
            let stride = order.len().div_ceil(MAX_TRIANGLES);
            let (mut passed, mut facing) = ((0, 0.0), Point::zeros());
            for triangle in order.iter().step_by(stride).copied() {
                let mut share = stride as f64 * shape.extent.measure(triangle) / shape.moments().measure;
                let corners @ [p, q, r] = corners_of(shape.surface(), triangle);
                let normal = (q - p).cross(&(r - p)).try_normalize(0.0).unwrap_or_default();
                if share < TINY.1 && order.len() > 2000 {
                    passed = (passed.0 + stride, passed.1 + share);
                    if passed.0 < TINY.0 && passed.1 < TINY.1 && normal.dot(&facing) > 0.7 {
                        continue;
                    }
                    share = std::mem::take(&mut passed).1;
                }
                let count = (share / AREA_A_SAMPLE).ceil();
                facing = normal;
                let sample =
                    |_| Sample { operand, triangle, point: point_in(corners, &mut random), weight: share / count };
                samples.extend((0..count as usize).map(sample));
            }
        }
        Self { fit, samples, noise }
    }

    /// The best of some motions, and of those that their misfits suggest. Among equals, the earliest.
    /// With it come the points that hold it: the misfits that it was suggested for, and what keeps a round shape from
    /// rotating.
    pub fn choose(&self, motions: &[Motion], congruences: &Congruences) -> (Motion, Vec<(Operand, Point)>) {
        let mut best = (motions[0], self.misfits(&motions[0], &self.samples));
        motions[1..].iter().for_each(|candidate| self.challenge(&mut best, candidate));
        let mut features = Vec::new();
        for _ in 0..2 {
            let before = best.0;
            let misfits = spread(best.1.iter().map(|it| ((it.operand, it.point), it.weight)), 64);
            let on_a = best.1.iter().filter(|misfit| misfit.operand == Operand::A);
            let seeds = spread(on_a.map(|misfit| (misfit.triangle, misfit.weight)), 16);
            congruences.motions(seeds.into_iter(), 4).iter().for_each(|candidate| self.challenge(&mut best, candidate));
            self.spins(&best.0, &best.1).iter().for_each(|candidate| self.challenge(&mut best, candidate));
            if best.0 == before {
                break;
            }
            features.extend(misfits);
        }
        for axis in self.round_axes() {
            let rotated = best.0.then(&Motion::about(self.fit.shapes[0].moments().centroid, axis * 0.5));
            if self.fit.measured.len() as f64 * self.share_off(&rotated, &self.samples, 256) > 0.2 {
                continue;
            }
            let misfits = self.misfits(&rotated, &self.samples);
            // What is off in the best pose too is an edit, and would drag the shape towards it.
            let is_edit = |it: &Sample| !self.misfits(&best.0, &[*it]).is_empty();
            if total(&misfits) < 0.1 {
                let picks = spread(misfits.iter().map(|it| (it, it.weight)), 256);
                features.extend(picks.into_iter().filter(|it| !is_edit(it)).map(|it| (it.operand, it.point)));
            }
        }
        (best.0, features)
    }

    /// The principal axes about which `a` may be round.
    fn round_axes(&self) -> impl Iterator<Item = Point> {
        let moments = self.fit.shapes[0].moments();
        let is_round = |&k: &usize| {
            let [x, y] = [1, 2].map(|step| moments.spreads[(k + step) % 3]);
            (x - y).abs() < 0.05 * x.max(y)
        };
        (0..3).filter(is_round).map(|k| moments.axes.column(k).into_owned())
    }

    /// The share of the area that lies off the other shape.
    pub fn misfit_cost(&self, motion: &Motion) -> f64 {
        total(&self.misfits(motion, &self.samples))
    }

    fn misfits(&self, motion: &Motion, samples: &[Sample]) -> Vec<Sample> {
        let ways = Fit::both_ways(motion);
        let chunks = samples.par_chunks(128).flat_map_iter(|chunk| {
            let mut hints = [None; 2];
            chunk.iter().filter_map(move |sample| {
                let (there, hint) = (ways[sample.operand].apply(sample.point), &mut hints[sample.operand]);
                let locator = &self.fit.shapes[sample.operand.other()].locator;
                let closest = locator.closest(there, *hint, self.noise, 3.0 * self.noise);
                *hint = closest.map(|closest| closest.triangle).or(*hint);
                let excess = closest.map_or(1.0, |closest| (closest.distance / self.noise - 1.0) / 2.0);
                (excess > 0.0).then_some(Sample { weight: sample.weight * excess, ..*sample })
            })
        });
        chunks.collect()
    }

    /// The share of some samples' weight that lies off the other shape, judged by `count` of them.
    fn share_off(&self, motion: &Motion, samples: &[Sample], count: usize) -> f64 {
        let picks = spread(samples.iter().map(|it| (Sample { weight: 1.0, ..*it }, it.weight)), count);
        total(&self.misfits(motion, &picks)) / count as f64
    }

    /// Lets the candidate take the place of the best if it is clearly better. Two small trials spare most the full one.
    fn challenge(&self, best: &mut (Motion, Vec<Sample>), candidate: &Motion) {
        let cost = total(&best.1);
        let margin = (0.1 * cost).min(0.01);
        let sides = self.fit.measured.len() as f64;
        if best.1.is_empty()
            || self.fit.apart(&best.0, candidate) < self.noise
            || (1.0 - self.share_off(candidate, &best.1, 48)) * cost < margin
            || sides * self.share_off(candidate, &self.samples, 256) > 1.2 * cost + 0.02
        {
            return;
        }
        let misfits = self.misfits(candidate, &self.samples);
        if total(&misfits) < cost - margin {
            *best = (*candidate, misfits);
        }
    }

    /// For a shape that is nearly round about an axis: rotations about it that bring misfits of `b` to misfits of `a`.
    fn spins(&self, motion: &Motion, misfits: &[Sample]) -> Vec<Motion> {
        let (moments, mut spins) = (self.fit.shapes[0].moments(), Vec::new());
        let picks = |operand: Operand, count: usize| {
            spread(misfits.iter().filter(|it| it.operand == operand).map(|it| (it.point, it.weight)), count)
        };
        let (on_a, on_b) = (picks(Operand::A, 24), picks(Operand::B, 24));
        for axis in self.round_axes() {
            // Each point's height along the axis, and its offset from it.
            let cylindrical = |point: Point| {
                let height = axis.dot(&(point - moments.centroid));
                (height, point - moments.centroid - axis * height)
            };
            let mut angles = Vec::new();
            for (height, to) in on_a.iter().map(|&point| cylindrical(point)) {
                for (other, from) in on_b.iter().map(|&point| cylindrical(motion.apply(point))) {
                    if (height - other).hypot(to.norm() - from.norm()) < self.fit.far() {
                        angles.push(axis.dot(&from.cross(&to)).atan2(from.dot(&to)));
                    }
                }
            }
            let support = |angle: f64| angles.iter().filter(|&other| (other - angle).cos() > 0.995).count();
            let mut ranked = Vec::from_iter(angles.iter().map(|&angle| (std::cmp::Reverse(support(angle)), angle)));
            ranked.sort_by_key(|&(support, _)| support);
            let rotated = ranked.iter().map(|&(_, angle)| motion.then(&Motion::about(moments.centroid, axis * angle)));
            spins.extend(
                self.fit.distinct(rotated.take(200).collect(), 2.0 * self.fit.far(), |it| it).into_iter().take(4),
            );
        }
        let features = on_a.iter().map(|&it| (Operand::A, it)).chain(on_b.iter().map(|&it| (Operand::B, it)));
        let samples = Vec::from_iter(features.chain(self.fit.samples(16)));
        spins.into_par_iter().map(|spin| polish(self.fit, spin, &samples, 12, Freedom::Rigid)).collect()
    }
}

fn total(samples: &[Sample]) -> f64 {
    samples.iter().map(|sample| sample.weight).sum()
}
