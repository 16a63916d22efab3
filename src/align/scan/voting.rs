//! First guesses at a pose, by point-pair features (Drost, Ulrich, Navab and Ilic, 2010).
//!
//! Seen from an oriented *reference* point, a second one is fixed up to a rotation about the normal. So a pair of the
//! scan that looks like a pair of the model votes for that pair's reference point, and for one angle.

use std::f64::consts::TAU;

use nalgebra::Matrix3;
use rayon::prelude::*;

use super::model::{Model, Oriented};
use crate::align::motion::{Motion, frame};
use crate::kernel::Vector;
use crate::mesh::Point;

/// About how many of the model's samples are paired.
const MODEL_POINTS: usize = 1000;
/// Lengths are rounded to the model's diagonal over this,
const LENGTHS: usize = 24;
/// and the components of a unit normal to this many values.
const SLOPES: usize = 9;
const FEATURES: usize = (2 * LENGTHS + 1) * (LENGTHS + 1) * SLOPES.pow(3);
const ANGLES: usize = 32;
/// How many of its best guesses each reference point gives.
const PEAKS: usize = 4;

/// A reference point with a frame whose first axis is its normal.
struct Reference {
    point: Point,
    frame: Matrix3<f64>,
    axes: [Vector<3>; 3],
}

impl Reference {
    fn new((point, normal): Oriented) -> Self {
        let frame = frame(normal, Point::ith(normal.iamin(), 1.0)).unwrap_or_else(Matrix3::identity);
        Self { point, frame, axes: [0, 1, 2].map(|k| Vector(frame.column(k).into())) }
    }

    /// The feature of the pair with another point, and its angle. Pairs in one plane say nothing, and are most.
    fn feature(&self, &(point, normal): &Oriented, size: f64) -> Option<(usize, usize)> {
        let (offset, normal) = (Vector(point.into()) - Vector(self.point.into()), Vector(normal.into()));
        let ([up, u, v], offset) = (self.axes, offset * (LENGTHS as f64 / size));
        let (height, x, y, slope) = (up.dot(offset), u.dot(offset), v.dot(offset), up.dot(normal));
        let radius = (x * x + y * y).sqrt();
        let is_in_range = (1.0..LENGTHS as f64).contains(&radius) && height.abs() < LENGTHS as f64;
        if !is_in_range || (height.abs() < 0.5 && slope.abs() > 0.97) {
            return None;
        }
        let (along_u, along_v) = (u.dot(normal) / radius, v.dot(normal) / radius);
        let rounded = |slope: f64| ((slope + 1.0) * (SLOPES / 2) as f64 + 0.5) as usize;
        let place = (height + LENGTHS as f64 + 0.5) as usize * (LENGTHS + 1) + radius as usize;
        let tilt = (rounded(slope) * SLOPES + rounded(x * along_u + y * along_v)) * SLOPES;
        let angle = ((y.atan2(x) / TAU + 1.0) * ANGLES as f64) as usize % ANGLES;
        Some((place * SLOPES.pow(3) + tilt + rounded(x * along_v - y * along_u), angle))
    }
}

/// Poses that the `references` suggest, each paired with all `points` of the scan. Their normals have no side.
pub(super) fn poses(model: &Model, points: &[Oriented], references: &[Oriented]) -> Vec<Motion> {
    let samples = Vec::from_iter(model.samples.iter().step_by(model.samples.len().div_ceil(MODEL_POINTS)).copied());
    let frames = Vec::from_iter(samples.iter().copied().map(Reference::new));
    let (starts, table) = pair_table(&frames, &samples, model.size);
    let both_sides = |all: &[Oriented]| Vec::from_iter(all.iter().flat_map(|&(p, normal)| [(p, normal), (p, -normal)]));
    let points = both_sides(points);
    let guesses = |reference: Oriented| {
        let (own, mut votes) = (Reference::new(reference), vec![0f32; samples.len() * ANGLES]);
        for (feature, angle) in points.iter().filter_map(|point| own.feature(point, model.size)) {
            let matches = &table[starts[feature] as usize..starts[feature + 1] as usize];
            // A rare feature says more than a common one.
            let weight = (matches.len() as f32).sqrt().recip();
            for entry in matches.iter().map(|&entry| usize::from(entry)) {
                votes[entry / ANGLES * ANGLES + (entry + ANGLES - angle) % ANGLES] += weight;
            }
        }
        let peak = |(sample, votes): (usize, &[f32])| {
            let around = |angle: usize| {
                votes[angle] + (votes[(angle + 1) % ANGLES] + votes[(angle + ANGLES - 1) % ANGLES]) / 2.0
            };
            (0..ANGLES).map(|angle| (around(angle).to_bits(), sample, angle)).max()
        };
        let mut peaks = Vec::from_iter(votes.chunks(ANGLES).enumerate().filter_map(peak).filter(|it| it.0 > 0));
        peaks.sort_unstable();
        let pose = |&(_, sample, angle): &(u32, usize, usize)| {
            let spin = Motion::about(Point::zeros(), Point::x() * (TAU * angle as f64 / ANGLES as f64)).rotation;
            Motion::taking(frames[sample].frame * spin * own.frame.transpose(), own.point, frames[sample].point)
        };
        Vec::from_iter(peaks.iter().rev().take(PEAKS).map(pose))
    };
    both_sides(references).into_par_iter().flat_map_iter(guesses).collect()
}

/// The model's pairs by their feature, each as its reference's number and its angle, and where each feature begins.
fn pair_table(frames: &[Reference], samples: &[Oriented], size: f64) -> (Vec<u32>, Vec<u16>) {
    let pairs_of = |(number, reference): (usize, &Reference)| {
        let features = samples.iter().filter_map(|sample| reference.feature(sample, size));
        Vec::from_iter(features.map(|(feature, angle)| (feature as u32, (number * ANGLES + angle) as u16)))
    };
    let pairs: Vec<_> = frames.par_iter().enumerate().map(pairs_of).collect();
    let (mut starts, mut total) = (vec![0; FEATURES + 1], 0);
    pairs.iter().flatten().for_each(|&(feature, _)| starts[feature as usize] += 1);
    for start in &mut starts {
        total += *start;
        *start = total;
    }
    let mut table = vec![0; total as usize];
    for &(feature, entry) in pairs.iter().flatten() {
        starts[feature as usize] -= 1;
        table[starts[feature as usize] as usize] = entry;
    }
    (starts, table)
}
