//! What a question is about: a distance, or how the distances of all points are spread.

use crate::digits;
use crate::kernel::{Interval, Norm, Space, Upper, in_dimension};
use crate::mesh::Surface;

/// A double that compares and hashes by its bits.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub(crate) struct Exact(u64);

impl Exact {
    pub fn new(value: f64) -> Self {
        Self(value.to_bits())
    }

    pub fn get(self) -> f64 {
        f64::from_bits(self.0)
    }
}

impl std::fmt::Debug for Exact {
    fn fmt(&self, out: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        self.get().fmt(out)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) enum Subject {
    #[default]
    Distance,
    /// The least distance that this many percent of the area are within.
    Percentile(Exact),
    /// The share of the area that is within the threshold.
    Share(Threshold),
}

/// The distance beyond which a point counts as changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Threshold {
    value: Exact,
    /// At least how far both meshes together lie from the shapes that they stand for.
    deviation: Exact,
}

impl Subject {
    pub fn percentile(percent: f64) -> Self {
        if percent == 100.0 { Self::Distance } else { Self::Percentile(Exact::new(percent)) }
    }

    /// For exact meshes, until [`Self::with_deviation`] says otherwise.
    pub fn share(threshold: f64) -> Self {
        Self::Share(Threshold::new(threshold, Upper::ZERO))
    }

    pub fn percent(self) -> Option<f64> {
        if let Self::Percentile(percent) = self { Some(percent.get()) } else { None }
    }

    pub fn threshold(self) -> Option<f64> {
        if let Self::Share(threshold) = self { Some(threshold.value()) } else { None }
    }

    pub fn with_deviation(self, deviation: Upper) -> Self {
        self.threshold().map_or(self, |value| Self::Share(Threshold::new(value, deviation)))
    }

    /// Why the subject has no meaning for these shapes, if so.
    pub(super) fn fault(self, surfaces: [&Surface; 2]) -> Option<String> {
        match self {
            Self::Distance => None,
            Self::Percentile(percent) => too_small(surfaces).or_else(|| {
                let percent = percent.get();
                let is_valid = percent > 0.0 && percent < 100.0;
                (!is_valid).then(|| format!("the percentile is {percent}; it must be above 0 and at most 100"))
            }),
            Self::Share(threshold) => too_small(surfaces).or_else(|| threshold.fault(surfaces)),
        }
    }
}

/// Why the shapes' areas cannot be weighed, if so: products of their lengths would underflow.
pub(super) fn too_small(surfaces: [&Surface; 2]) -> Option<String> {
    let extents = surfaces
        .map(|it| it.bounding_box())
        .map(|it| it.min.iter().zip(&it.max).map(|(low, high)| high - low).fold(0.0, f64::max));
    let is_tiny = extents.iter().any(|&extent| 0.0 < extent && extent < 1e-40);
    is_tiny.then(|| "a shape is less than 1e-40 across, which is too small for areas: scale it up".to_owned())
}

/// The least threshold that doubles can work with, for shapes that lie where these do.
pub fn least_threshold(a: &Surface, b: &Surface) -> f64 {
    fn resolution<const N: usize>(min: &[f64], max: &[f64]) -> f64 {
        Space::<N>::around(Norm::L2, min, max).least_threshold()
    }
    let bounds = a.bounding_box().joined(b.bounding_box());
    in_dimension!(a.dimension(), resolution(&bounds.min, &bounds.max))
}

impl Threshold {
    pub fn new(value: f64, deviation: Upper) -> Self {
        Self { value: Exact::new(value), deviation: Exact::new(deviation.get()) }
    }

    pub fn value(self) -> f64 {
        self.value.get()
    }

    pub fn deviation(self) -> Upper {
        // `new` took it from a bound.
        Upper::proven(self.deviation.get())
    }

    /// The thresholds on the meshes that may stand for this one on the shapes.
    pub fn range(self) -> Interval {
        Interval::point(self.value()).widened(self.deviation())
    }

    /// Why it is no threshold for these shapes, if so.
    pub fn fault(self, [a, b]: [&Surface; 2]) -> Option<String> {
        let (value, deviation, least) = (self.value(), self.deviation(), least_threshold(a, b));
        if value.is_finite() && value > 0.0 && self.range().lower() >= least {
            None
        } else if deviation > least {
            let deviation = digits::number(deviation.get(), 3);
            Some(format!("the threshold {value} must exceed the operands' deviation, {deviation}"))
        } else {
            let least = digits::number(2.0 * least, 1);
            Some(format!("the threshold is {value}; at this size it must be finite and at least {least}"))
        }
    }
}
