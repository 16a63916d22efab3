//! Partners and the witness, from the paths found.
//!
//! The lowest path follows the border of the free space, so its partners are as far apart as they may be. Any point
//! between a vertex's partners on the lowest and on the highest path is a fairer one, and the nearest is taken.

use super::polyline::{CurvePoint, Polyline};
use super::search::Path;
use crate::distance::Witness;
use crate::kernel::Norm;
use crate::kernel::chord::{RadiusError, distance_along};
use crate::mesh::Operand;

pub(super) struct Matching {
    /// Whether `b` runs backwards.
    pub reversed: bool,
    pub epsilon: f64,
    lowest: Path,
    /// The nearest partners, once the highest path is known.
    nearest: Option<Path>,
}

impl Matching {
    pub fn new(reversed: bool, epsilon: f64, lowest: Path) -> Self {
        Self { reversed, epsilon, lowest, nearest: None }
    }

    pub fn is_settled(&self) -> bool {
        self.nearest.is_some()
    }

    pub fn partners(&self) -> &Path {
        self.nearest.as_ref().unwrap_or(&self.lowest)
    }

    pub fn memory(&self) -> usize {
        2 * (size_of_val(&self.lowest[0][..]) + size_of_val(&self.lowest[1][..]))
    }

    /// Takes the lowest path of the two polylines run backwards, which is the highest of these.
    pub fn settle(&mut self, polylines: [&Polyline; 2], norm: Norm, backwards: Option<Path>) {
        let Some(backwards) = backwards else { return self.nearest = Some(self.lowest.clone()) };
        self.nearest = Some(Operand::BOTH.map(|operand| {
            let (own, other) = (polylines[operand], polylines[operand.other()]);
            let lap = other.segments as f64;
            let partner = |(vertex, (&low, high)): (usize, (&CurvePoint, &CurvePoint))| {
                let ends = [position(low), lap - position(*high)];
                // The lowest path is early on `b` and late on `a`.
                let (mut from, mut to) = (ends[operand], ends[operand.other()]);
                if other.closed {
                    let ahead = (to - from + SAME_POSITION).rem_euclid(lap);
                    from = from.rem_euclid(lap);
                    to = from + ahead - SAME_POSITION;
                }
                let found = nearest(other, norm, own.vertex(vertex), from, to.max(from));
                let apart = |at: CurvePoint| distance(other, norm, own.vertex(vertex), at);
                if apart(found) < apart(low) { found } else { low }
            };
            self.lowest[operand].iter().zip(backwards[operand].iter().rev()).enumerate().map(partner).collect()
        }));
    }

    /// Among the vertices that the lowest path takes at least `lower` from their partners, the one that can do least
    /// about it. Every path has such a vertex, up to rounding.
    pub fn witness(&self, polylines: [&Polyline; 2], norm: Norm, lower: f64, error: RadiusError) -> Witness {
        let apart = |operand: Operand, vertex: usize, path: &Path| {
            distance(polylines[operand.other()], norm, polylines[operand].vertex(vertex), path[operand][vertex])
        };
        let vertices = Operand::BOTH
            .into_iter()
            .flat_map(|operand| (0..self.lowest[operand].len()).map(move |vertex| (operand, vertex)));
        let ranked = vertices.map(|(operand, vertex)| {
            let far = apart(operand, vertex, &self.lowest);
            let rank = if far >= lower - 2.0 * error.resolution() {
                apart(operand, vertex, self.partners())
            } else {
                far - lower
            };
            (rank, operand, vertex)
        });
        let (near, operand, vertex) =
            ranked.max_by(|one, other| one.0.total_cmp(&other.0)).expect("a polyline has vertices");
        let path = if near >= lower { self.partners() } else { &self.lowest };
        let (own, partner) = (
            polylines[operand].vertex(vertex).to_vec(),
            polylines[operand.other()].point(path[operand][vertex]).collect(),
        );
        let [a, b] = operand.ordered(own, partner);
        Witness { a, b }
    }
}

/// More than two paths that coincide can differ by, in segments.
const SAME_POSITION: f64 = 1e-4;

/// In segments from the start.
fn position(at: CurvePoint) -> f64 {
    at.segment as f64 + at.t
}

fn distance(polyline: &Polyline, norm: Norm, point: &[f64], at: CurvePoint) -> f64 {
    distance_along(norm, point, polyline.segment(at.segment), at.t)
}

/// A point between two positions that is near the given one: samples narrow a long range down to a few segments.
fn nearest(polyline: &Polyline, norm: Norm, point: &[f64], from: f64, to: f64) -> CurvePoint {
    const SAMPLES: usize = 8;
    let by_distance = |one: &(f64, CurvePoint), other: &(f64, CurvePoint)| one.0.total_cmp(&other.0);
    let measured = |at: CurvePoint| (distance(polyline, norm, point, at), at);
    let end = polyline.segments * (1 + usize::from(polyline.closed)) - 1;
    let (mut first, mut last) = ((from as usize).min(end), (to as usize).min(end));
    while last - first > SAMPLES {
        let stride = (last - first).div_ceil(SAMPLES);
        let samples = (first..=last).step_by(stride).map(|segment| measured(CurvePoint { segment, t: 0.5 }));
        let best = samples.min_by(by_distance).map_or(first, |(_, at)| at.segment);
        (first, last) = (best.saturating_sub(stride).max(first), (best + stride).min(last));
    }
    let closest = |segment: usize| {
        let [start, end] = polyline.segment(segment);
        let dot = |tip: &[f64]| (0..point.len()).map(|k| (tip[k] - start[k]) * (end[k] - start[k])).sum::<f64>();
        let t = (dot(point) / dot(end)).max(from - segment as f64).min(to - segment as f64);
        measured(CurvePoint { segment, t: t.clamp(0.0, 1.0) })
    };
    (first..=last).map(closest).min_by(by_distance).expect("the range is not empty").1
}
