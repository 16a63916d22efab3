//! Quick Euclidean projections onto a segment and a triangle.
//!
//! Each result is an actual point of the simplex, so its distance is an upper bound in any norm. On a sliver it may
//! not be the nearest one; [`Space::separation`](super::Space::separation) is the careful way.

use super::{Vector, unit_clamp};

/// The point of a triangle that is closest to a query point, as far as rounding lets it be.
#[derive(Clone, Copy, Debug)]
pub struct ClosestPoint<const N: usize> {
    pub point: Vector<N>,
    /// Bit `k` is set if corner `k` has weight.
    pub support: u8,
    /// The triangle is so thin that the point may be noticeably off the nearest one.
    pub is_inaccurate: bool,
}

/// The parameter, from 0 to 1, of the point of a segment that is closest to `point`.
#[inline(always)]
pub fn parameter_on_segment<const N: usize>(point: Vector<N>, from: Vector<N>, to: Vector<N>) -> f64 {
    let along = to - from;
    unit_clamp((point - from).dot(along) / along.squared())
}

#[inline(always)]
pub fn closest_on_segment<const N: usize>(point: Vector<N>, from: Vector<N>, to: Vector<N>) -> Vector<N> {
    from.lerp(to, parameter_on_segment(point, from, to))
}

/// The point of the segment from `from` to `to` that is nearest to the line through `ends`, which may be one point.
#[inline(always)]
pub fn closest_to_line<const N: usize>(from: Vector<N>, to: Vector<N>, ends: [Vector<N>; 2]) -> Vector<N> {
    let across = (to - from).perpendicular_to(ends[1] - ends[0]);
    from.lerp(to, unit_clamp((ends[0] - from).dot(across) / across.squared()))
}

#[inline(always)]
pub fn closest_on_triangle<const N: usize>(point: Vector<N>, corners: &[Vector<N>; 3]) -> ClosestPoint<N> {
    let (first, second, offset) = (corners[1] - corners[0], corners[2] - corners[0], point - corners[0]);
    let (ff, fs, ss) = (first.squared(), first.dot(second), second.squared());
    let (of, os) = (offset.dot(first), offset.dot(second));
    let (area, s, t) = (ff * ss - fs * fs, ss * of - fs * os, ff * os - fs * of);
    let third = (corners[2] - corners[1]).squared();
    let is_inaccurate = area < 1e-2 * ff * ss && third > 0.0;
    if s >= 0.0 && t >= 0.0 && s + t <= area && area > 1e-14 * ff * ss + 1e-290 {
        let scale = area.recip();
        return ClosestPoint {
            point: corners[0] + first * (s * scale) + second * (t * scale),
            support: 0b111,
            is_inaccurate,
        };
    }
    // Squared distances to the three edges, each less that to corner 0.
    let ot = os - of - fs + ff;
    let (x, y, z) = (unit_clamp(of / ff), unit_clamp(os / ss), unit_clamp(ot / third));
    let gains = [x * (x * ff - 2.0 * of), y * (y * ss - 2.0 * os), ff - 2.0 * of + z * (z * third - 2.0 * ot)];
    let (from, to, parameter) = if gains[0] <= gains[1] && gains[0] <= gains[2] {
        (0, 1, x)
    } else if gains[1] <= gains[2] {
        (0, 2, y)
    } else {
        (1, 2, z)
    };
    let support = u8::from(parameter < 1.0) << from | u8::from(parameter > 0.0) << to;
    ClosestPoint { point: corners[from].lerp(corners[to], parameter), support, is_inaccurate }
}
