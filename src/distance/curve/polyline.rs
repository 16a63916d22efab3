//! A curve in one direction, with boxes around runs of its segments.

use crate::kernel::chord::distance_along;
use crate::kernel::{Corners, Norm, Upper, larger, smaller};
use crate::mesh::Curve;

/// A point of a polyline: a segment, and a parameter from 0 to 1 along it.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(super) struct CurvePoint {
    pub segment: usize,
    pub t: f64,
}

pub(super) struct Polyline {
    pub dimension: usize,
    /// At least one. A single point is a segment without length.
    pub segments: usize,
    pub closed: bool,
    /// At least the length of each segment, in any norm.
    pub longest: Upper,
    /// One vertex more than there are segments.
    coordinates: Vec<f64>,
    /// For the runs of 4, 16, 64, … segments that begin at a multiple of their length, the corners of each one's box.
    boxes: Vec<Vec<f64>>,
}

impl Polyline {
    pub fn new(curve: &Curve, closed: bool, reversed: bool) -> Self {
        let (points, dimension) = (curve.points(), curve.points().dimension());
        let mut coordinates = points.coordinates().to_vec();
        if closed || points.count() == 1 {
            coordinates.extend_from_within(..dimension);
        }
        if reversed {
            coordinates.reverse();
            coordinates.chunks_exact_mut(dimension).for_each(<[f64]>::reverse);
        }
        let segments = coordinates.len() / dimension - 1;
        let mut boxes = Vec::<Vec<f64>>::new();
        while segments >> (2 * boxes.len() + 2) > 0 {
            // A run has five vertices, or the eight corners of four shorter runs.
            let (points, step, count) = boxes.last().map_or((&coordinates, 4, 5), |corners| (corners, 8, 8));
            boxes.push(boxes_around(points, dimension, step, count));
        }
        Self {
            dimension,
            segments,
            closed,
            longest: Upper::of_longest_step(&coordinates, dimension),
            coordinates,
            boxes,
        }
    }

    /// Numbers run on into a second lap, as a path on a closed polyline does.
    #[inline]
    fn wrap(&self, index: usize) -> usize {
        if self.closed && index >= self.segments { index - self.segments } else { index }
    }

    #[inline]
    pub fn vertex(&self, index: usize) -> &[f64] {
        &self.coordinates[self.wrap(index) * self.dimension..][..self.dimension]
    }

    #[inline]
    pub fn segment(&self, index: usize) -> [&[f64]; 2] {
        self.coordinates[self.wrap(index) * self.dimension..][..2 * self.dimension].split_at(self.dimension).into()
    }

    pub fn point(&self, at: CurvePoint) -> impl Iterator<Item = f64> {
        let [start, end] = self.segment(at.segment);
        start.iter().zip(end).map(move |(&x, &y)| if at.t == 1.0 { y } else { x + at.t * (y - x) })
    }

    /// The length of the longest run from a vertex on that passes a test of its length and box, or 0. The shorter
    /// runs must pass too.
    #[inline(always)]
    pub fn longest_run(&self, first: usize, passes: impl Fn(usize, Corners<'_>) -> bool) -> usize {
        let (first, size, mut longest) = (self.wrap(first), 2 * self.dimension, 0);
        for (level, boxes) in (1..=first.trailing_zeros() / 2).zip(&self.boxes) {
            let (length, at) = (1 << (2 * level), size * (first >> (2 * level)));
            match boxes.get(at..at + size) {
                Some(corners) if passes(length, corners.split_at(self.dimension).into()) => longest = length,
                _ => break,
            }
        }
        longest
    }

    /// About how far a point of this polyline is from the given one.
    #[inline]
    pub fn distance(&self, norm: Norm, point: &[f64], at: CurvePoint) -> f64 {
        distance_along(norm, point, self.segment(at.segment), at.t)
    }

    /// A point between two positions, in segments from the start, that is near the given one. Samples narrow a long
    /// range down to a few segments, so it need not be the nearest.
    pub fn near(&self, norm: Norm, point: &[f64], from: f64, to: f64) -> CurvePoint {
        const SAMPLES: usize = 8;
        let by_distance = |one: &(f64, CurvePoint), other: &(f64, CurvePoint)| one.0.total_cmp(&other.0);
        let measured = |at: CurvePoint| (self.distance(norm, point, at), at);
        let end = self.segments * (1 + usize::from(self.closed)) - 1;
        let (mut first, mut last) = ((from as usize).min(end), (to as usize).min(end));
        while last - first > SAMPLES {
            let stride = (last - first).div_ceil(SAMPLES);
            let samples = (first..=last).step_by(stride).map(|segment| measured(CurvePoint { segment, t: 0.5 }));
            let best = samples.min_by(by_distance).map_or(first, |(_, at)| at.segment);
            (first, last) = (best.saturating_sub(stride).max(first), (best + stride).min(last));
        }
        let closest = |segment: usize| {
            let [start, end] = self.segment(segment);
            let dot = |tip: &[f64]| (0..point.len()).map(|k| (tip[k] - start[k]) * (end[k] - start[k])).sum::<f64>();
            let t = (dot(point) / dot(end)).max(from - segment as f64).min(to - segment as f64);
            measured(CurvePoint { segment, t: t.clamp(0.0, 1.0) })
        };
        (first..=last).map(closest).min_by(by_distance).expect("the range is not empty").1
    }

    pub fn memory(&self) -> usize {
        2 * size_of_val(&self.coordinates[..])
    }
}

impl CurvePoint {
    /// In segments from the start.
    pub fn position(self) -> f64 {
        self.segment as f64 + self.t
    }
}

/// The corners of the box around each `count` points in a row, beginning at every `step`th.
#[inline(always)]
fn boxes_around(points: &[f64], dimension: usize, step: usize, count: usize) -> Vec<f64> {
    let mut corners = Vec::with_capacity(2 * points.len() / step);
    for run in points.windows(count * dimension).step_by(step * dimension) {
        let extreme =
            |k: usize, pick: fn(f64, f64) -> f64| (1..count).fold(run[k], |x, i| pick(x, run[i * dimension + k]));
        corners.extend((0..dimension).map(|k| extreme(k, smaller)));
        corners.extend((0..dimension).map(|k| extreme(k, larger)));
    }
    corners
}
