//! Points and triangles of the plane.

/// A point of the plane.
pub type Xy = [f64; 2];

/// Twice the signed area. The sign is exact.
#[inline]
pub fn doubled_area(corners: [Xy; 3]) -> f64 {
    let [p, q, r] = corners.map(|[x, y]| robust::Coord { x, y });
    robust::orient2d(p, q, r)
}

/// The least height of a triangle, with the sign of its area.
pub fn height(corners: [Xy; 3]) -> f64 {
    let square = |k: usize| minus(corners[k], corners[(k + 1) % 3]).iter().map(|x| x * x).sum::<f64>();
    doubled_area(corners) / square(0).max(square(1)).max(square(2)).sqrt().max(f64::MIN_POSITIVE)
}

#[inline]
pub fn minus(p: Xy, q: Xy) -> Xy {
    [p[0] - q[0], p[1] - q[1]]
}

#[inline]
pub fn lerp(from: Xy, to: Xy, t: f64) -> Xy {
    [0, 1].map(|k| from[k] + t * (to[k] - from[k]))
}

/// The barycentric coordinates of a point.
#[inline]
pub fn barycentric([p, q, r]: [Xy; 3], at: Xy) -> [f64; 3] {
    let areas = [doubled_area([q, r, at]), doubled_area([r, p, at]), doubled_area([p, q, at])];
    let total: f64 = areas.iter().sum();
    areas.map(|area| area / total)
}

/// How far along a segment it meets the line through `other`.
#[inline]
pub fn crossing_parameter([from, to]: [Xy; 2], other: [Xy; 2]) -> f64 {
    let (before, after) = (doubled_area([other[0], other[1], from]), doubled_area([other[0], other[1], to]));
    before / (before - after)
}
