//! Quick Euclidean projections onto a segment and a triangle.
//!
//! Each result is an actual point of the simplex, so its distance is an upper bound in any norm. On a sliver it may
//! not be the nearest one; [`Space::gap`](super::Space::gap) is the careful way.

use super::{Vector, unit_clamp};

/// A point of a triangle.
#[derive(Clone, Copy, Debug)]
pub struct Foot<const N: usize> {
    pub point: Vector<N>,
    /// Bit `k` is set if corner `k` has weight.
    pub support: u8,
    /// The triangle is so thin that the point may be noticeably off the nearest one.
    pub is_rough: bool,
}

/// How far along a segment its nearest point is.
#[inline(always)]
pub fn share_on_segment<const N: usize>(point: Vector<N>, from: Vector<N>, to: Vector<N>) -> f64 {
    let along = to - from;
    unit_clamp((point - from).dot(along) / along.squared())
}

#[inline(always)]
pub fn foot_on_segment<const N: usize>(point: Vector<N>, from: Vector<N>, to: Vector<N>) -> Vector<N> {
    from.towards(to, share_on_segment(point, from, to))
}

/// The point of the segment from `from` to `to` that is nearest to the line through `ends`, which may be one point.
#[inline(always)]
pub fn approach_to_line<const N: usize>(from: Vector<N>, to: Vector<N>, ends: [Vector<N>; 2]) -> Vector<N> {
    let across = (to - from).without(ends[1] - ends[0]);
    from.towards(to, unit_clamp((ends[0] - from).dot(across) / across.squared()))
}

#[inline(always)]
pub fn foot_on_triangle<const N: usize>(point: Vector<N>, corners: &[Vector<N>; 3]) -> Foot<N> {
    let (first, second, offset) = (corners[1] - corners[0], corners[2] - corners[0], point - corners[0]);
    let (ff, fs, ss) = (first.squared(), first.dot(second), second.squared());
    let (of, os) = (offset.dot(first), offset.dot(second));
    let (area, s, t) = (ff * ss - fs * fs, ss * of - fs * os, ff * os - fs * of);
    let third = (corners[2] - corners[1]).squared();
    let is_rough = area < 1e-2 * ff * ss && third > 0.0;
    if s >= 0.0 && t >= 0.0 && s + t <= area && area > 1e-14 * ff * ss + 1e-290 {
        let scale = area.recip();
        return Foot { point: corners[0] + first * (s * scale) + second * (t * scale), support: 0b111, is_rough };
    }
    // Squared distances to the three sides, each less that to corner 0.
    let ot = os - of - fs + ff;
    let (x, y, z) = (unit_clamp(of / ff), unit_clamp(os / ss), unit_clamp(ot / third));
    let gains = [x * (x * ff - 2.0 * of), y * (y * ss - 2.0 * os), ff - 2.0 * of + z * (z * third - 2.0 * ot)];
    let (from, to, share) = if gains[0] <= gains[1] && gains[0] <= gains[2] {
        (0, 1, x)
    } else if gains[1] <= gains[2] {
        (0, 2, y)
    } else {
        (1, 2, z)
    };
    let support = u8::from(share < 1.0) << from | u8::from(share > 0.0) << to;
    Foot { point: corners[from].towards(corners[to], share), support, is_rough }
}
