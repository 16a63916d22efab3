//! A curve in one direction, with balls around runs of its vertices.

use crate::kernel::{Norm, Upper};
use crate::mesh::{Curve, VertexId};

/// A point of a polyline: a segment, and a parameter from 0 to 1 along it.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub(super) struct CurvePoint {
    pub segment: usize,
    pub t: f64,
}

/// A ball that holds the next `vertices` vertices.
pub(super) struct Ball<'a> {
    pub vertices: usize,
    pub centre: &'a [f64],
    pub radius: Upper,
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
    /// For runs of 4, 16, 64, … vertices, the radius of each around its middle vertex.
    radii: Vec<Vec<Upper>>,
}

impl Polyline {
    pub fn new(curve: &Curve, closed: bool, reversed: bool, norm: Norm) -> Self {
        let (points, dimension) = (curve.points(), curve.points().dimension());
        let segments = if closed { points.count() } else { (points.count() - 1).max(1) };
        let vertex = |k: usize| points.get(VertexId((if reversed { segments - k } else { k } % points.count()) as u32));
        let longest = (0..segments).map(|k| Norm::L1.upper(vertex(k), vertex(k + 1))).fold(Upper::ZERO, Upper::max);
        let coordinates = (0..=segments).flat_map(vertex).copied().collect();
        let mut polyline = Self { dimension, segments, closed, longest, coordinates, radii: Vec::new() };
        for size in (1..).map(run_length).take_while(|&size| size <= segments) {
            let radius = |first: usize| {
                let run =
                    (first..first + size).map(|k| norm.upper(polyline.vertex(k), polyline.vertex(first + size / 2)));
                run.fold(Upper::ZERO, Upper::max)
            };
            let radii = (0..segments / size).map(|run| radius(run * size)).collect();
            polyline.radii.push(radii);
        }
        polyline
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

    /// The balls around the runs that begin at a vertex, the smallest first.
    #[inline]
    pub fn balls(&self, first: usize) -> impl Iterator<Item = Ball<'_>> {
        let first = self.wrap(first);
        (1..).zip(&self.radii).take(first.trailing_zeros() as usize / 2).map_while(move |(level, radii)| {
            let (vertices, radius) = (run_length(level), *radii.get(first >> (2 * level))?);
            Some(Ball { vertices, centre: self.vertex(first + vertices / 2), radius })
        })
    }

    pub fn memory(&self) -> usize {
        size_of_val(&self.coordinates[..]) + 3 * self.segments
    }
}

fn run_length(level: usize) -> usize {
    1 << (2 * level)
}
