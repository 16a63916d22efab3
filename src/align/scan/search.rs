//! From many guesses to one pose.
//!
//! The poses of a nearly symmetric part differ only at a few points, which a sample would miss. So all points judge
//! the best pose so far, and its *outliers*, the points that it leaves off the model, choose and polish the next ones.

use std::f64::consts::TAU;

use rayon::prelude::*;

use super::model::{Lookup, Model};
use super::voting;
use crate::align::benefit::{Benefit, is_within};
use crate::align::cloud::{self, Cloud};
use crate::align::fit::{Fit, Pose, quantile};
use crate::align::motion::Motion;
use crate::align::sampled::SAMPLES;
use crate::align::starts;
use crate::digits;
use crate::mesh::{Operand, Point, spread};

/// A point is an outlier beyond this many standard deviations of the noise.
const DEVIATIONS: f64 = 5.0;
/// A pose fits badly if it leaves this share of the points off the model.
const POOR_FIT: f64 = 0.05;
/// How often the outliers may suggest further poses.
const ROUNDS: usize = 5;

/// Why the pose that was found may be the wrong one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Doubt {
    /// This share of the scan's points is farther than `distance` from the model.
    PoorFit { scan: Operand, share: f64, distance: f64 },
    /// Another pose fits as well. The two differ by this many radians, and put points about `distance` apart.
    Tie { angle: f64, distance: f64 },
}

impl Doubt {
    pub fn in_words(self) -> String {
        let reason = match self {
            Self::PoorFit { scan, share, distance } => {
                let ([own, other], distance) = (scan.ordered("a", "b"), digits::number(distance, 2));
                let percent = 100.0 * share;
                format!(
                    "the best pose that was found fits badly, with {percent:.0}% of {own} over {distance} from {other}"
                )
            }
            Self::Tie { angle, .. } if angle > 0.02 => {
                format!("another pose, rotated by {:.0}°, fits as well", angle.to_degrees())
            }
            Self::Tie { distance, .. } => format!("another pose, {} away, fits as well", digits::number(distance, 2)),
        };
        format!("the alignment may be wrong: {reason}. Distances and places are about the pose that was chosen")
    }
}

pub struct Registration {
    /// Takes `b` into the frame of `a`. `None` where that is no better than staying.
    pub motion: Option<Motion>,
    pub doubt: Option<Doubt>,
}

/// Whether noise alone explains how far the scan is from a surface, as the two lie.
pub fn fits_in_place(fit: &Fit, scan: Operand) -> bool {
    let (surface, model) = (fit.shapes[scan].surface(), fit.shapes[scan.other()]);
    let distance = |it: &(_, Point)| model.locator.distance(it.1, fit.fine() / 100.0, fit.far());
    let median = || quantile(&Vec::from_iter(fit.shapes[scan].samples()[..SAMPLES / 4].iter().map(distance)), 0.5);
    let is_explained = |median: f64| {
        let noise = cloud::noise(surface).max(fit.fine() / DEVIATIONS);
        let one_sided = Fit::new(fit.shapes).judged_by(Some(scan));
        median <= noise && is_within(&one_sided, &Motion::identity(), 1.2 * DEVIATIONS * noise)
    };
    model.extent.order == 2 && Some(median()).filter(|&median| median < fit.far() / 5.0).is_some_and(is_explained)
}

/// `known` is a motion of `b` that is worth trying.
pub fn register(fit: &Fit, scan: Operand, known: Option<Motion>, threshold: Option<f64>) -> Registration {
    let as_pose = |motion: Motion| Fit::both_ways(&motion)[scan];
    let (model, cloud) = rayon::join(|| Model::new(fit.shapes[scan.other()]), || Cloud::of(fit.shapes[scan].surface()));
    let mut search = Search::new(fit, scan, &model, &cloud);
    let guesses = starts::by_axes(fit).into_iter().chain(starts::spread(fit, 96)).map(as_pose);
    let rough = search.roughly_polished(guesses.chain(search.votes()).collect());
    let given = [Motion::identity()].into_iter().chain(known.map(as_pose));
    search.try_poses(given.clone().chain(rough.iter().take(24).copied()).collect(), given.count());
    for _ in 0..ROUNDS {
        let cost = search.tried[0].cost;
        if cost < 1.0 {
            break;
        }
        search.try_outliers(&rough);
        if search.tried[0].cost > 0.9 * cost {
            break;
        }
    }
    let (pose, tie) = search.chosen();
    let points = cloud.some(4096);
    let held = [&points[..], &search.outliers].concat();
    let pose = model.polished(Lookup::Exact, pose, &held, [search.tolerance, search.tolerance / 2.0], 5);
    let limits = [search.tolerance / 100.0, fit.far()];
    let [before, after] = [Motion::identity(), pose].map(|it| model.distances(Lookup::Exact, &it, &points, limits));
    let benefit = Benefit { before, after, floor: limits[0] };
    let moves = benefit.is_real(None) || 4.0 * search.cost(&pose) + 3.0 < search.cost(&Motion::identity());
    let distance = (2.0 * search.least_tolerance).max(2e-3 * model.size).max(threshold.unwrap_or(0.0));
    let distances = if moves { &benefit.after } else { &benefit.before };
    let share = distances.iter().filter(|&&it| it > distance).count() as f64 / points.len() as f64;
    let poor_fit = (share > POOR_FIT).then_some(Doubt::PoorFit { scan, share, distance });
    Registration { motion: moves.then(|| as_pose(pose)), doubt: poor_fit.or(tie.filter(|_| moves)) }
}

struct Search<'a> {
    fit: &'a Fit<'a>,
    scan: Operand,
    model: &'a Model<'a>,
    cloud: &'a Cloud,
    /// Points in flat places, with their normals.
    flat: Vec<(Point, Point)>,
    /// In turn a point from anywhere, and one from an edge or a border, which keeps a pose from sliding.
    working: Vec<Point>,
    /// Some outliers of each pose that has been the best.
    outliers: Vec<Point>,
    /// What the scan's own noise explains, and what the best pose's distances do.
    least_tolerance: f64,
    tolerance: f64,
    /// The poses that all points have judged, the best first.
    tried: Vec<Pose>,
    random: fastrand::Rng,
}

impl<'a> Search<'a> {
    fn new(fit: &'a Fit<'a>, scan: Operand, model: &'a Model<'a>, cloud: &'a Cloud) -> Self {
        let mut random = fastrand::Rng::with_seed(5);
        let mut all: Vec<_> = cloud.some(2048).into_par_iter().map(|point| (point, cloud.tangent(point))).collect();
        random.shuffle(&mut all);
        let roughness = quantile(&Vec::from_iter(all.iter().map(|it| it.1.roughness)), 0.6).max(0.05);
        let flat =
            all.iter().filter(|it| it.1.roughness <= roughness).map(|it| (it.0, it.1.normal)).take(400).collect();
        let salience = Vec::from_iter(all.iter().map(|it| 2.0 * it.1.roughness + it.1.asymmetry));
        let least = quantile(&salience, 0.8);
        let salient = all.iter().zip(&salience).filter(|it| *it.1 >= least).map(|it| it.0);
        let working = all.iter().rev().zip(salient).flat_map(|(any, salient)| [any.0, salient.0]).collect();
        let tolerance = (DEVIATIONS * cloud.noise()).max(3e-4 * model.size);
        let (outliers, tried) = Default::default();
        Self { fit, scan, model, cloud, flat, working, outliers, least_tolerance: tolerance, tolerance, tried, random }
    }

    fn working(&self, count: usize) -> &[Point] {
        &self.working[..count.min(self.working.len())]
    }

    fn votes(&self) -> Vec<Motion> {
        voting::poses(self.model, &self.flat, &self.flat[..self.flat.len().min(48)])
    }

    fn apart(&self, one: &Motion, other: &Motion) -> f64 {
        let moments = self.fit.shapes[self.scan].moments();
        one.apart(other, moments.centroid, moments.spreads[2])
    }

    /// The best `count` poses on these points, no two within `scale` of each other. Distances count up to about that.
    fn best_of(&self, lookup: Lookup, poses: Vec<Motion>, points: &[Point], scale: f64, count: usize) -> Vec<Motion> {
        let pose = |motion: Motion| {
            let distances = self.model.distances(lookup, &motion, points, [scale / 4.0, 3.0 * scale]);
            let cost = |distance: &f64| 1.0 - (1.0 + (distance / scale).max(0.25).powi(2)).recip();
            Pose { motion, cost: distances.iter().map(cost).sum() }
        };
        let mut poses: Vec<Pose> = poses.into_par_iter().map(pose).collect();
        poses.sort_by(|one, other| one.cost.total_cmp(&other.cost));
        let mut kept = Vec::new();
        for Pose { motion, .. } in poses {
            if kept.len() < count && kept.iter().all(|it| self.apart(it, &motion) > 2.0 * scale) {
                kept.push(motion);
            }
        }
        kept
    }

    /// The better guesses after ICP on the grid, the best first.
    fn roughly_polished(&self, mut poses: Vec<Motion>) -> Vec<Motion> {
        let size = self.model.size;
        for (points, scales, keep) in [(48, [0.05, 0.015], 192), (128, [0.015, 0.005], 128)] {
            let scales = scales.map(|share| share * size);
            let polished = |pose: Motion| self.model.polished(Lookup::Grid, pose, self.working(points), scales, 8);
            let all = poses.into_par_iter().map(polished).collect();
            poses = self.best_of(Lookup::Grid, all, self.working(4 * points), scales[1], keep);
        }
        poses
    }

    /// Polishes the poses, and lets all points judge the best of them and the first `sure`.
    fn try_poses(&mut self, poses: Vec<Motion>, sure: usize) {
        let polished = |poses: Vec<Motion>, points: &[Point], scales: [f64; 2], steps: u32| -> Vec<Motion> {
            poses.into_par_iter().map(|it| self.model.polished(Lookup::Exact, it, points, scales, steps)).collect()
        };
        let newest = &self.outliers[self.outliers.len().saturating_sub(32)..];
        let scales = [self.tolerance.max(0.008 * self.model.size), self.tolerance];
        let poses = polished(poses, &[self.working(96), newest].concat(), scales, 8);
        let (points, mut best) = ([self.working(384), &self.outliers].concat(), poses[..sure].to_vec());
        best.extend(self.best_of(Lookup::Exact, poses, &points, 2.0 * self.tolerance, 6));
        let best = polished(best, &points, [2.0 * self.tolerance, self.tolerance / 2.0], 6);
        // A real part is off its model by more than the scanner's noise, and the best pose tells by how much.
        let some = self.cloud.some(256);
        let deviation = |pose: &Motion| {
            // Three tenths of a normal distribution lie within 0.385 deviations.
            quantile(&self.model.distances(Lookup::Exact, pose, &some, [0.0, self.fit.far()]), 0.3) / 0.385
        };
        let all = Vec::from_iter(self.tried.iter().take(12).map(|it| it.motion).chain(best));
        let least = all.iter().map(deviation).fold(0.002 * self.model.size, f64::min);
        self.tolerance = self.least_tolerance.max(DEVIATIONS * least);
        // Few of the points show that a pose is far worse than the best.
        let sparse = self.cloud.some(self.cloud.points.len().div_ceil(16));
        let costs: Vec<f64> = all.par_iter().map(|pose| self.excess(pose, &sparse).iter().sum()).collect();
        let limit = 2.0 * costs.iter().copied().fold(f64::INFINITY, f64::min) + 6.0;
        let cost = |(motion, cost): (Motion, f64)| if cost <= limit { self.cost(&motion) } else { 16.0 * cost };
        let mut tried: Vec<_> =
            all.into_par_iter().zip(costs).map(|it| Pose { motion: it.0, cost: cost(it) }).collect();
        tried.sort_by(|one, other| one.cost.total_cmp(&other.cost));
        self.tried = tried;
    }

    /// How much of an outlier each point is, from 0 to 1.
    fn excess(&self, pose: &Motion, points: &[Point]) -> Vec<f64> {
        let distances = self.model.distances(Lookup::Exact, pose, points, [self.tolerance, 2.0 * self.tolerance]);
        distances.into_iter().map(|distance| (distance / self.tolerance - 1.0).max(0.0)).collect()
    }

    /// About how many outliers the pose has.
    fn cost(&self, pose: &Motion) -> f64 {
        self.excess(pose, &self.cloud.points).iter().sum()
    }

    /// Tries the poses that suit the best one's outliers: of the `rough` ones, rotations of it, and translations of it.
    fn try_outliers(&mut self, rough: &[Motion]) {
        let (best, size) = (self.tried[0].motion, self.model.size);
        let weighed = self.cloud.points.iter().copied().zip(self.excess(&best, &self.cloud.points));
        let outliers = spread(weighed, 32);
        let mut length = || size * 0.004 * 20f64.powf(self.random.f64());
        let lengths: [f64; 96] = std::array::from_fn(|_| length());
        // A view of a thin wall may have come to lie on the wall's other side, and one of ribs on the next rib.
        let normals = self.flat.iter().flat_map(|it| [it.1, -it.1]).map(|normal| best.rotation * normal);
        let axes = self.fit.shapes[self.scan.other()].moments().axes;
        let directions =
            normals.take(60).chain((0..36).map(|k| axes.column(k % 3) * if k % 2 == 0 { 1.0 } else { -1.0 }));
        let translated = directions.zip(lengths).map(|(way, length)| best.then(&Motion::translating(way * length)));
        let points = [&outliers, self.working(32)].concat();
        let mut poses = self.best_of(Lookup::Exact, rough.to_vec(), &points, 0.004 * size, 16);
        poses.extend(self.best_of(
            Lookup::Exact,
            self.rotations(&best),
            &points[..points.len().min(40)],
            0.004 * size,
            16,
        ));
        poses.extend(self.best_of(Lookup::Exact, translated.collect(), &points, 0.004 * size, 12));
        self.outliers.extend(outliers);
        self.try_poses(poses, 0);
    }

    /// The pose rotated by every step about the axis that holds it least, and about the model's principal axes.
    fn rotations(&self, pose: &Motion) -> Vec<Motion> {
        let (moments, points) = (self.fit.shapes[self.scan.other()].moments(), self.working(256));
        let step = self.model.step(Lookup::Exact, pose, points, &mut vec![None; points.len()], self.tolerance);
        let principal = (0..3).map(|k| (moments.centroid, moments.axes.column(k).into_owned()));
        let about = |(point, axis): (Point, Point)| {
            (1..180).map(move |k| pose.then(&Motion::about(point, axis * (TAU * f64::from(k) / 180.0))))
        };
        principal.chain(step.freest_axis()).flat_map(about).collect()
    }

    /// Of the poses that are as good as the best, the one that moves least, and whether another is nearly as good.
    fn chosen(&self) -> (Motion, Option<Doubt>) {
        let within = |factor: f64, margin: f64| {
            let limit = factor * self.tried[0].cost + margin;
            self.tried.iter().filter(move |it| it.cost <= limit).map(|it| it.motion)
        };
        let (resolution, best) = ((0.02 * self.model.size).max(4.0 * self.tolerance), self.tried[0].motion);
        let nearer = |pose: &Motion| pose.angle() + 0.1 < best.angle() && self.apart(pose, &best) > resolution;
        let least = within(1.05, 0.3).filter(nearer).min_by(|one, other| one.angle().total_cmp(&other.angle()));
        let pose = least.unwrap_or(best);
        let tie = within(1.25, 2.0).find(|other| self.apart(other, &pose) > resolution);
        let doubt = |other: Motion| Doubt::Tie {
            angle: pose.inverse().then(&other).angle(),
            distance: self.apart(&other, &pose),
        };
        (pose, tie.map(doubt))
    }
}
