//! How much of one part lies on another where they stand, by samples.

use nalgebra::Matrix4;

use super::instances::Instance;
use crate::align::{Locator, Sampled};
use crate::mesh::{Point, Surface, TriangleId, corners_of};

/// A sample lies on a part if it is within this share of the smaller part's size.
const NEAR: f64 = 3e-3;

/// A bit for each sample of a part.
pub type Samples = u64;

/// Points that are spread over a part where it lies, each with the normal there.
pub struct Probe<'a> {
    instance: &'a Instance,
    samples: Vec<(Point, Point)>,
}

fn normal(surface: &Surface, triangle: TriangleId) -> Point {
    let [p, q, r] = corners_of(surface, triangle);
    (q - p).cross(&(r - p)).try_normalize(0.0).unwrap_or_default()
}

pub fn share(samples: Samples) -> f64 {
    f64::from(samples.count_ones()) / f64::from(Samples::BITS)
}

impl<'a> Probe<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let (part, surface) = (&instance.part, instance.part.prototype.surface());
        let place = |&(triangle, point): &(TriangleId, Point)| {
            (part.place(point), part.placement.transform_vector(&normal(surface, triangle)))
        };
        let samples = Sampled::new(surface).samples()[..Samples::BITS as usize].iter().map(place).collect();
        Self { instance, samples }
    }

    /// The samples that lie on the other part and face its way. Where two parts only touch, they face each other.
    pub fn on(&self, other: &Instance) -> Samples {
        let deviation = |it: &Instance| it.part.prototype.revision.deviation.length;
        let reach = NEAR * self.instance.size().min(other.size()) + deviation(self.instance) + deviation(other);
        if !self.instance.bounding_box.meets(&other.bounding_box, reach) {
            return 0;
        }
        let (surface, back) = (other.part.prototype.surface(), other.part.placement.try_inverse());
        let (locator, back) = (Locator::new(surface), back.unwrap_or_else(Matrix4::identity));
        let lies_on = |(point, own): &(Point, Point)| {
            let closest = locator.closest(back.transform_point(&(*point).into()).coords, None, 0.0, reach);
            closest.is_some_and(|it| normal(surface, it.triangle).dot(&back.transform_vector(own)) > 0.7)
        };
        self.samples.iter().fold(0, |bits, sample| bits << 1 | Samples::from(lies_on(sample)))
    }
}
