//! A shape's sample points, and closest points on it.

use std::sync::OnceLock;

use super::moments::Moments;
use crate::kernel::{Norm, Space, Vector, closest_on_triangle};
use crate::mesh::{Extent, Point, Surface, TriangleId, corners_of};

/// How many points are sampled by area.
pub(super) const SAMPLES: usize = 512;

/// A point of a triangle or a segment, uniformly at random.
pub fn point_in([p, q, r]: [Point; 3], random: &mut fastrand::Rng) -> Point {
    let along = if q == r { random.f64() } else { random.f64().sqrt() };
    p.lerp(&q.lerp(&r, random.f64()), along)
}

/// Finds closest points on a shape with two or three coordinates, as far as rounding lets it.
pub struct Locator<'a> {
    pub surface: &'a Surface,
    space: Space<3>,
}

/// The closest point of a shape to a query point.
#[derive(Clone, Copy)]
pub struct Closest {
    pub triangle: TriangleId,
    pub distance: f64,
    /// The direction in which the distance grows, or the triangle's normal where the point lies over its inside.
    pub normal: Point,
    /// The distance along `normal`, which may be negative.
    pub height: f64,
}

impl<'a> Locator<'a> {
    pub fn new(surface: &'a Surface) -> Self {
        let bounds = surface.bounding_box();
        surface.prepare_search();
        Self { surface, space: Space::around(Norm::L2, &bounds.min, &bounds.max) }
    }

    /// `None` if nothing lies within `radius`. `hint` is a triangle that is likely to be near, and the first one
    /// that is found within `early_out` will do.
    pub fn closest(&self, point: Point, hint: Option<TriangleId>, early_out: f64, radius: f64) -> Option<Closest> {
        let (query, mut best, mut radius) = (Vector(point.into()), None, radius);
        let mut visit = |triangle: TriangleId| {
            let [p, q, r] = corners_of(self.surface, triangle);
            // Most triangles of a leaf are too far off by their own box, or if they are slivers by their plane.
            let (normal, outside) =
                ((q - p).cross(&(r - p)), (p.inf(&q).inf(&r) - point).sup(&(point - p.sup(&q).sup(&r))));
            let is_off_plane = || normal.dot(&(point - p)).powi(2) > 1.01 * radius * radius * normal.norm_squared();
            if outside.sup(&Point::zeros()).norm_squared() > radius * radius || is_off_plane() {
                return radius;
            }
            let closest = closest_on_triangle(query, &[Vector(p.into()), Vector(q.into()), Vector(r.into())]);
            let squared = (query - closest.point).squared();
            if squared < radius * radius {
                (best, radius) = (Some((triangle, closest)), squared.sqrt());
            }
            if best.is_some() && radius <= early_out { f64::NEG_INFINITY } else { radius }
        };
        let reach = visit(hint.unwrap_or_default());
        self.surface.search(&self.space, [self.space.shifted(query); 2], reach, visit);
        let (triangle, closest) = best?;
        let (offset, [p, q, r]) = (point - Point::from(closest.point.0), corners_of(self.surface, triangle));
        let face = (closest.support == 0b111).then(|| (q - p).cross(&(r - p)));
        let normal = face.unwrap_or(offset).try_normalize(0.0).unwrap_or_default();
        Some(Closest { triangle, distance: radius, normal, height: normal.dot(&offset) })
    }

    /// The distance, or `radius` if that is less.
    pub fn distance(&self, point: Point, early_out: f64, radius: f64) -> f64 {
        self.closest(point, None, early_out, radius).map_or(radius, |closest| closest.distance)
    }
}

/// The moments and the samples each take a pass over the shape, so they are made on first use.
pub struct Sampled<'a> {
    pub locator: Locator<'a>,
    pub extent: Extent<'a>,
    moments: OnceLock<Moments>,
    samples: OnceLock<Vec<(TriangleId, Point)>>,
}

impl<'a> Sampled<'a> {
    pub fn new(surface: &'a Surface) -> Self {
        let (locator, extent) = (Locator::new(surface), Extent::of(surface));
        Self { locator, extent, moments: OnceLock::new(), samples: OnceLock::new() }
    }

    /// With both made now, on this thread.
    pub fn prepared(surface: &'a Surface) -> Self {
        let sampled = Self::new(surface);
        _ = (sampled.moments(), sampled.samples());
        sampled
    }

    pub fn moments(&self) -> &Moments {
        let weighed = |&triangle: &TriangleId| (corners_of(self.surface(), triangle), self.extent.measure(triangle));
        self.moments.get_or_init(|| Moments::of(self.surface().bvh().order().iter().map(weighed)))
    }

    /// Spread evenly by area, and so is every run of them from the first on.
    pub fn samples(&self) -> &[(TriangleId, Point)] {
        self.samples.get_or_init(|| {
            let (surface, mut random) = (self.surface(), fastrand::Rng::with_seed(1));
            let picks = self.extent.spread(surface.bvh().order().iter().copied(), SAMPLES);
            // Reversing the bits of the index halves the gaps again and again.
            let samples = (0..SAMPLES).map(|k| picks[k.reverse_bits() >> (usize::BITS - SAMPLES.ilog2())]);
            samples.map(|it| (it, point_in(corners_of(surface, it), &mut random))).collect()
        })
    }

    pub fn surface(&self) -> &'a Surface {
        self.locator.surface
    }
}
