//! What a question is about: a distance, or how the distances of all points are spread.

use super::default_threshold::{default_threshold, least_threshold};
use super::written;
use crate::kernel::{Interval, Upper};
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
    Share(ChangeThreshold),
    /// The list of changes.
    Changes(ChangeThreshold),
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct ChangeThreshold {
    /// The default for the shapes unless given.
    given: Option<Exact>,
    /// At least how far both meshes together lie from the shapes that they stand for.
    deviation: Exact,
}

impl Subject {
    pub fn percentile(percent: f64) -> Self {
        if percent == 100.0 { Self::Distance } else { Self::Percentile(Exact::new(percent)) }
    }

    pub fn percent(self) -> Option<f64> {
        if let Self::Percentile(percent) = self { Some(percent.get()) } else { None }
    }

    pub fn threshold(self) -> Option<ChangeThreshold> {
        if let Self::Share(threshold) | Self::Changes(threshold) = self { Some(threshold) } else { None }
    }

    /// The same subject for meshes with this deviation, with its threshold chosen.
    pub fn settled(mut self, surfaces: [&Surface; 2], deviation: Upper) -> Self {
        if let Self::Share(threshold) | Self::Changes(threshold) = &mut self {
            threshold.deviation = Exact::new(deviation.get());
            threshold.given = Some(Exact::new(threshold.value(surfaces)));
        }
        self
    }

    /// Why the subject has no meaning for these shapes, if so.
    pub(super) fn fault(self, [a, b]: [&Surface; 2]) -> Option<String> {
        if let Some(fault) = too_small([a, b]).filter(|_| self != Self::Distance) {
            return Some(fault);
        }
        if let Self::Percentile(percent) = self {
            let percent = percent.get();
            let is_valid = percent > 0.0 && percent < 100.0;
            return (!is_valid).then(|| format!("the percentile is {percent}; it must be above 0 and at most 100"));
        }
        let (threshold, least) = (self.threshold()?, least_threshold(a, b));
        let (value, deviation) = (threshold.value([a, b]), threshold.deviation());
        if value.is_finite() && value > 0.0 && threshold.range([a, b]).lower() >= least {
            return None;
        }
        Some(match deviation > least {
            true => format!(
                "the threshold {value} must exceed the operands' deviation, {}",
                written::number(deviation.get(), 3)
            ),
            false => format!(
                "the threshold is {value}; at this size it must be finite and at least {}",
                written::number(2.0 * least, 1)
            ),
        })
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

impl ChangeThreshold {
    pub fn new(given: Option<f64>) -> Self {
        Self { given: given.map(Exact::new), deviation: Exact::default() }
    }

    pub fn given(self) -> Option<f64> {
        self.given.map(Exact::get)
    }

    pub fn deviation(self) -> Upper {
        // `settled` took it from a bound.
        Upper::proven(self.deviation.get())
    }

    pub fn value(self, [a, b]: [&Surface; 2]) -> f64 {
        self.given().unwrap_or_else(|| default_threshold(a, b, self.deviation.get()))
    }

    /// The thresholds on the meshes that may stand for this one on the shapes.
    pub fn range(self, surfaces: [&Surface; 2]) -> Interval {
        Interval::point(self.value(surfaces)).widened(self.deviation())
    }
}
