//! Where to cut a piece. That is only a matter of speed: the two parts of any cut make up the piece.
//!
//! The *neighbourhood* of a triangle is the set of points within a threshold of it. It is convex, and cuts follow
//! planes that touch it, so that a straight border between within and beyond takes one cut.

use smallvec::SmallVec;

use crate::kernel::{Outline, Vector, closest_on_triangle};

/// Deeper than this, every other cut is across the middle, so that pieces are sure to shrink.
const DEEP: u32 = 40;
/// A piece with this many corners is cut across the middle too.
const MANY_CORNERS: usize = 9;

/// A piece with its corners in space.
pub(super) struct Cut<'a, const N: usize> {
    pub outline: &'a Outline,
    pub corners: &'a [Vector<N>],
    pub centre: Vector<N>,
    /// Several times the rounding error of a distance.
    pub margin: f64,
}

impl<const N: usize> Cut<'_, N> {
    /// Cuts off a corner that is outside the neighbourhood, where the centre is inside at this distance.
    /// The centre's part comes first.
    pub fn towards(
        &self,
        triangle: &[Vector<N>; 3],
        corner: usize,
        distance: f64,
        threshold: f64,
    ) -> Option<[Outline; 2]> {
        let (corner, closest) = (self.corners[corner], closest_on_triangle(self.corners[corner], triangle));
        let along_edge = || self.along_edge(triangle, corner, distance, threshold).filter(|_| closest.support != 0b111);
        let tangent = || {
            let (normal, away) = unit(corner - closest.point)?;
            let level = match closest.support {
                0b111 => threshold - self.margin,
                // The new corners of a round neighbourhood's tangent stick out, so it must be a smaller one.
                _ if away > 1.02 * threshold => ((distance + threshold) / 2.0).max(0.7 * threshold),
                _ => ((distance + threshold) / 2.0).max(0.9995 * threshold),
            };
            self.by_plane(normal, closest.point, level)
        };
        self.or_halves(|| along_edge().or_else(tangent))
    }

    /// Cuts off the neighbourhood, where the centre is outside it. The centre's part comes second.
    pub fn away_from(&self, triangle: &[Vector<N>; 3], threshold: f64) -> Option<[Outline; 2]> {
        self.or_halves(|| {
            let closest = closest_on_triangle(self.centre, triangle).point;
            let (normal, distance) = unit(self.centre - closest)?;
            self.by_plane(
                normal,
                closest,
                threshold + (distance.min(2.0 * threshold) - threshold) / 500.0 + self.margin,
            )
        })
    }

    /// Cuts off all that is within the threshold of the triangle's plane, and so the neighbourhoods of a whole flat
    /// face at once. `None` unless the centre stands well above the triangle.
    pub fn above(&self, triangle: &[Vector<N>; 3], threshold: f64) -> Option<[Outline; 2]> {
        let ((normal, height), level) = (unit(from_plane(self.centre, triangle))?, 1.002 * threshold + self.margin);
        let distance = (self.centre - closest_on_triangle(self.centre, triangle).point).squared().sqrt();
        (height > level.max(0.3 * distance) && self.outline.cuts() < DEEP / 2)
            .then(|| self.by_plane(normal, triangle[0], level))?
    }

    /// Cuts where the piece, on its way from the triangle through the centre, passes this distance.
    pub fn at_level(&self, triangle: &[Vector<N>; 3], level: f64) -> Option<[Outline; 2]> {
        let closest = closest_on_triangle(self.centre, triangle).point;
        let nearest = unit(self.centre - closest).filter(|it| it.1 > 0.1 * level)?;
        let (normal, _) =
            unit(from_plane(self.centre, triangle)).filter(|it| it.1 > 0.5 * nearest.1).unwrap_or(nearest);
        let passes = self.corners.iter().any(|&corner| normal.dot(corner - closest) > 1.02 * level);
        (passes && normal.dot(self.centre - closest) < level && self.outline.cuts() < DEEP / 2)
            .then(|| self.by_plane(normal, closest, level))?
    }

    /// The plane that stands upright on the triangle, a little outside the edge that the corner is farthest beyond.
    fn along_edge(
        &self,
        triangle: &[Vector<N>; 3],
        corner: Vector<N>,
        distance: f64,
        threshold: f64,
    ) -> Option<[Outline; 2]> {
        let offset = 0.7 * (threshold * threshold - distance * distance).max(0.0).sqrt();
        let planes = (0..3).filter_map(|k| {
            let (start, along) = (triangle[k], triangle[(k + 1) % 3] - triangle[k]);
            let (outward, _) = unit((start - triangle[(k + 2) % 3]).perpendicular_to(along))?;
            let beyond = outward.dot(corner - start) - offset;
            let divides = beyond > self.margin + offset / 4.0 && outward.dot(self.centre - start) < offset;
            divides.then_some((beyond, outward, start))
        });
        let (_, outward, start) = planes.max_by(|one, other| one.0.total_cmp(&other.0))?;
        self.by_plane(outward, start, offset)
    }

    fn or_halves(&self, cut: impl FnOnce() -> Option<[Outline; 2]>) -> Option<[Outline; 2]> {
        let cuts = self.outline.cuts();
        let is_due = (cuts > DEEP && cuts % 2 == 1) || self.corners.len() >= MANY_CORNERS;
        (!is_due).then(cut).flatten().or_else(|| {
            let [from, to] = longest_chord(self.corners);
            let (normal, length) = unit(to - from)?;
            self.by_plane(normal, from, length / 2.0).filter(|_| length > self.margin)
        })
    }

    fn by_plane(&self, normal: Vector<N>, point: Vector<N>, offset: f64) -> Option<[Outline; 2]> {
        let heights = self.corners.iter().map(|&corner| normal.dot(corner - point) - offset);
        let heights = heights.map(|height| if height.abs() > self.margin / 16.0 { height } else { 0.0 });
        self.outline.split(&SmallVec::<[f64; 12]>::from_iter(heights))
    }
}

/// The two corners that are farthest apart.
pub fn longest_chord<const N: usize>(corners: &[Vector<N>]) -> [Vector<N>; 2] {
    let chords = (0..corners.len()).flat_map(|i| corners[..=i].iter().map(move |&other| [corners[i], other]));
    chords.max_by(|[p, q], [r, s]| (*p - *q).squared().total_cmp(&(*r - *s).squared())).expect("a piece has a corner")
}

/// The shortest way from a triangle's plane to a point.
pub(super) fn from_plane<const N: usize>(point: Vector<N>, &[p, q, r]: &[Vector<N>; 3]) -> Vector<N> {
    (point - p).perpendicular_to(q - p).perpendicular_to((r - p).perpendicular_to(q - p))
}

/// A vector's direction and length, if it has a direction.
fn unit<const N: usize>(vector: Vector<N>) -> Option<(Vector<N>, f64)> {
    let length = vector.squared().sqrt();
    (length > 1e-150).then(|| (vector * length.recip(), length))
}
