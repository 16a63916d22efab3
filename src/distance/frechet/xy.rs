//! Points and triangles of the plane.

use crate::kernel::larger;

/// A point of the plane.
pub type Xy = [f64; 2];

/// Twice the signed area. The sign is exact.
#[inline]
pub fn doubled_area([p, q, r]: [Xy; 3]) -> f64 {
    let point = |[x, y]: Xy| robust::Coord { x, y };
    robust::orient2d(point(p), point(q), point(r))
}

/// The same to a few digits at least, even where the points are nearly in line. A crossing of two edges is placed on
/// each by such areas, and the places must agree.
#[inline]
fn precise_area([p, q, r]: [Xy; 3]) -> f64 {
    let ([a, b], [c, d]) = (minus(q, p), minus(r, p));
    if (a * d - b * c).abs() > 1e-7 * (a * d).abs() { a * d - b * c } else { thin_area([p, q, r]) }
}

#[cold]
fn thin_area([p, q, r]: [Xy; 3]) -> f64 {
    // A difference, and what rounding took from it.
    let split = |x: f64, y: f64| {
        let (rounded, back) = (x - y, x - (x - y));
        (rounded, (x - (rounded + back)) + (back - y))
    };
    let [a, b, c, d] = [split(q[0], p[0]), split(q[1], p[1]), split(r[0], p[0]), split(r[1], p[1])];
    let main = a.0.mul_add(d.0, -(b.0 * c.0)) - b.0.mul_add(c.0, -(b.0 * c.0));
    let (area, signed) = (main + (a.0 * d.1 + a.1 * d.0 - b.0 * c.1 - b.1 * c.0), doubled_area([p, q, r]));
    if area * signed > 0.0 { area } else { signed }
}

/// The least height of a triangle, with the sign of its area.
#[inline]
pub fn height([p, q, r]: [Xy; 3]) -> f64 {
    let square = |[x, y]: Xy| x * x + y * y;
    let longest = larger(larger(square(minus(p, q)), square(minus(q, r))), square(minus(r, p))).sqrt();
    doubled_area([p, q, r]) / larger(longest, f64::MIN_POSITIVE)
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
    let areas = [precise_area([q, r, at]), precise_area([r, p, at]), precise_area([p, q, at])];
    let total: f64 = areas.iter().sum();
    areas.map(|area| area / total)
}

/// How far along a segment it meets the line through `other`.
#[inline]
pub fn crossing_parameter([from, to]: [Xy; 2], other: [Xy; 2]) -> f64 {
    let (before, after) = (precise_area([other[0], other[1], from]), precise_area([other[0], other[1], to]));
    before / (before - after)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn edges_that_nearly_coincide_agree_on_where_they_cross() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..1000 {
            let one = [[random.f64(), random.f64()], [2.0 + random.f64(), 2.0 + random.f64()]];
            let beside = |t: f64, off: f64| [lerp(one[0], one[1], t)[0], lerp(one[0], one[1], t)[1] + off];
            let other = [beside(0.3 * random.f64(), 4e-15), beside(1.0 - 0.3 * random.f64(), -7e-15)];
            let at = |own: [Xy; 2], other: [Xy; 2]| lerp(own[0], own[1], crossing_parameter(own, other));
            assert!(minus(at(one, other), at(other, one)).iter().all(|apart| apart.abs() < 1e-7));
        }
    }
}
