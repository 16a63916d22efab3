//! A rectangle swept sphere (RSS): all points within a radius of a rectangle. One around many triangles bounds the
//! distances of all their points at once.
//!
//! It fits a curved patch to the second order, where a box or a ball is off by the patch's size. The rectangle is a
//! guess. The radius is measured to actual points of it, so every point that was given, and their convex hull, lies
//! within the radius of the convex hull of the four corners.

use super::{Lower, Space, Upper, Vector, larger, smaller, unit_clamp};

/// How many of the space's rounding errors to allow for. With `R` and `d` as in `space`, a corner lies within
/// `(1 + 4√d)R` of the origin, which is at most `33R`. The rest pays for adding radii.
const ERROR_FACTOR: f64 = 64.0;

/// The cosine and sine of the angles at which the rectangle is tried.
const ANGLES: [[f64; 2]; 4] = [[1.0, 0.0], [0.96, 0.28], [0.8, 0.6], [0.352, 0.936]];

#[derive(Clone, Copy)]
pub struct SweptRectangle<const N: usize> {
    corners: [Vector<N>; 4],
    radius: f64,
}

impl<const N: usize> SweptRectangle<N> {
    pub fn of_triangle([p, q, r]: [Vector<N>; 3]) -> Self {
        Self { corners: [p, q, r, r], radius: 0.0 }
    }

    pub fn around(space: &Space<N>, points: &[Vector<N>]) -> Self {
        let centre = Vector::centre(points);
        let offsets = || points.iter().map(|&point| point - centre);
        let [first, second] = widest_plane(offsets);
        let turned = ANGLES.map(|[cos, sin]| {
            let axes = [first * cos + second * sin, second * cos - first * sin];
            let range = |axis: Vector<N>| {
                offsets()
                    .map(|offset| offset.dot(axis))
                    .fold([0.0; 2], |[low, high], x| [smaller(low, x), larger(high, x)])
            };
            (axes, axes.map(range))
        });
        let perimeter = |(_, [x, y]): &(_, [[f64; 2]; 2])| x[1] - x[0] + y[1] - y[0];
        let ([across, along], [x, y]) = turned
            .into_iter()
            .min_by(|one, other| perimeter(one).total_cmp(&perimeter(other)))
            .expect("there are angles");
        let corners = [(0, 0), (1, 0), (0, 1), (1, 1)].map(|(i, j)| centre + across * x[i] + along * y[j]);
        let radius = points.iter().fold(0.0, |most, &point| {
            let parameter =
                |axis: Vector<N>, [low, high]: [f64; 2]| unit_clamp(((point - centre).dot(axis) - low) / (high - low));
            let (s, t) = (parameter(across, x), parameter(along, y));
            let closest = corners[0].lerp(corners[1], s).lerp(corners[2].lerp(corners[3], s), t);
            larger(most, space.length(point - closest))
        });
        Self { corners, radius: radius + ERROR_FACTOR * space.error }
    }

    /// About its diameter.
    pub fn size(&self) -> f64 {
        let [p, q, r, s] = self.corners;
        larger(larger((p - s).squared(), (q - r).squared()), (p - q).squared()).sqrt() + 2.0 * self.radius
    }

    /// At most the least distance between a point of this volume and one of the other.
    pub fn nearest(&self, space: &Space<N>, other: &Self) -> Lower {
        let direction = space.gradient(Vector::centre(&self.corners) - Vector::centre(&other.corners));
        Lower(larger(space.lower(direction, &self.corners, &other.corners).0 - self.margin(space, other), 0.0))
    }

    /// At least the greatest such distance. Distance is convex, so two corners have it.
    pub fn farthest(&self, space: &Space<N>, other: &Self) -> Upper {
        let lengths = self.corners.iter().flat_map(|&p| other.corners.iter().map(move |&q| space.length(p - q)));
        Upper(lengths.fold(0.0, larger) + self.margin(space, other))
    }

    /// Whether `nearest`, a result of [`Self::nearest`], is at least `bound`, or short of it by no more than that
    /// method may be where the volumes fit exactly.
    pub fn ties_or_exceeds(space: &Space<N>, nearest: Lower, bound: Lower) -> bool {
        nearest.0 >= bound.0 - 8.0 * ERROR_FACTOR * space.error
    }

    fn margin(&self, space: &Space<N>, other: &Self) -> f64 {
        self.radius + other.radius + ERROR_FACTOR * space.error
    }
}

/// Two perpendicular axes, of length 1 or 0, along which the offsets spread most: two steps of power iteration.
fn widest_plane<const N: usize, I: Iterator<Item = Vector<N>>>(offsets: impl Fn() -> I) -> [Vector<N>; 2] {
    let unit = |vector: Vector<N>| match vector.squared() {
        squared if squared > 1e-290 => vector * squared.sqrt().recip(),
        _ => Vector::ZERO,
    };
    let longer = |one: Vector<N>, other: Vector<N>| if one.squared() > other.squared() { one } else { other };
    let first = unit(offsets().fold(Vector::ZERO, longer));
    let second = unit(offsets().map(|offset| offset - first * offset.dot(first)).fold(Vector::ZERO, longer));
    (0..2).fold([first, second], |axes, _| {
        let pull = |axis: Vector<N>| offsets().fold(Vector::ZERO, |sum, offset| sum + offset * offset.dot(axis));
        let first = unit(pull(axes[0]));
        [first, unit(unit(pull(axes[1])).perpendicular_to(first)).perpendicular_to(first)]
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernel::Norm;

    #[test]
    fn swept_rectangles_bound_every_pair_of_their_points() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..2000 {
            let norm = [Norm::L2, Norm::L1, Norm::Linf, Norm::Lp(3)][round % 4];
            let (scale, flatness) = ([1.0, 1e-30, 1e30][round % 3], [1.0, 1e-3, 0.0][round / 12 % 3]);
            let space = Space::<3>::around(norm, &[-4.0 * scale; 3], &[4.0 * scale; 3]);
            let clouds = [(); 2].map(|()| {
                let mut vector = |size: f64| Vector([(); 3].map(|()| (2.0 * random.f64() - 1.0) * size * scale));
                let [centre, u, v, w] = [2.0, 0.6, 0.6 * (round % 5) as f64 / 4.0, 0.6 * flatness].map(&mut vector);
                Vec::from_iter(
                    (0..1 + round % 9).map(|_| centre + u * random.f64() + v * random.f64() + w * random.f64()),
                )
            });
            let [one, other] = clouds.each_ref().map(|points| SweptRectangle::around(&space, points));
            for length in clouds[0].iter().flat_map(|&p| clouds[1].iter().map(move |&q| p - q)).map(|v| space.length(v))
            {
                assert!(one.nearest(&space, &other) <= length && length <= one.farthest(&space, &other).0, "{round}");
            }
        }
    }
}
