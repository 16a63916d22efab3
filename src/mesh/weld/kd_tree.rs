//! A k-d tree of vertices, for finding those near a segment.

use crate::mesh::{Points, VertexId};

/// The middle entry of each range splits it.
pub(super) struct KdTree<'a> {
    points: &'a Points,
    vertices: Vec<VertexId>,
    /// The axis along which each entry splits.
    axes: Vec<u8>,
}

impl<'a> KdTree<'a> {
    pub fn new(points: &'a Points, mut vertices: Vec<VertexId>) -> Self {
        let mut axes = vec![0; vertices.len()];
        split(points, &mut vertices, &mut axes);
        Self { points, vertices, axes }
    }

    /// Visits the vertices within `reach` of a segment, which may be one point, and some that are farther.
    pub fn near_segment(&self, ends: [&[f64]; 2], reach: f64, visit: &mut impl FnMut(VertexId)) {
        self.descend(0..self.vertices.len(), ends, [0.0, 1.0], reach, visit);
    }

    /// Only the part of the segment between the parameters `first` and `last` comes near the vertices in `range`.
    fn descend(
        &self,
        range: std::ops::Range<usize>,
        ends: [&[f64]; 2],
        [first, last]: [f64; 2],
        reach: f64,
        visit: &mut impl FnMut(VertexId),
    ) {
        if range.is_empty() {
            return;
        }
        let middle = range.start + range.len() / 2;
        let (vertex, axis) = (self.vertices[middle], usize::from(self.axes[middle]));
        let (start, step) = (ends[0][axis] - self.points.get(vertex)[axis], ends[1][axis] - ends[0][axis]);
        // The parameters at which the segment is at most `reach` beyond the splitting plane.
        let clip = |start: f64, step: f64| {
            let crossing = (reach - start) / step;
            match [first, last].map(|t| start + t * step <= reach) {
                [true, true] => Some([first, last]),
                [true, false] => Some([first, crossing]),
                [false, true] => Some([crossing, last]),
                [false, false] => None,
            }
        };
        let (below, above) = (clip(start, step), clip(-start, -step));
        if below.is_some() && above.is_some() {
            visit(vertex);
        }
        for (range, part) in [(range.start..middle, below), (middle + 1..range.end, above)] {
            if let Some(part) = part {
                self.descend(range, ends, part, reach, visit);
            }
        }
    }
}

fn split(points: &Points, vertices: &mut [VertexId], axes: &mut [u8]) {
    if vertices.len() < 2 {
        return;
    }
    let extent = |axis: usize| {
        let sample = vertices.iter().step_by(vertices.len().div_ceil(32)).map(|&vertex| points.get(vertex)[axis]);
        let (low, high) = sample.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), x| (low.min(x), high.max(x)));
        (high - low, axis)
    };
    let widest = (0..points.dimension()).map(extent).max_by(|one, other| one.0.total_cmp(&other.0));
    let (axis, middle) = (widest.map_or(0, |(_, axis)| axis), vertices.len() / 2);
    vertices.select_nth_unstable_by(middle, |&one, &other| points.get(one)[axis].total_cmp(&points.get(other)[axis]));
    axes[middle] = axis as u8;
    split(points, &mut vertices[..middle], &mut axes[..middle]);
    split(points, &mut vertices[middle + 1..], &mut axes[middle + 1..]);
}
