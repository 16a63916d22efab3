//! The default threshold.

use crate::distance::least_threshold;
use crate::mesh::Surface;

/// The default threshold is at most this share of the diagonal of `a`, or of `b` where `a` is a point.
const SHARE: f64 = 3.5e-4;
/// Its leading digits. Designers seldom offset a face by these, and an offset at the threshold shows only in patches.
const DIGITS: [&str; 6] = ["1.2", "1.8", "2.7", "4", "6", "9"];

/// 0.04 for a part of 120 to 170: above what exporters leave of tessellation, and below a fit loosened by 0.05 a side.
///
/// Meshes that stand for smooth shapes may be `deviation` apart where those coincide, and as much is taken off the
/// threshold, so it must exceed twice that.
pub fn default_threshold(a: &Surface, b: &Surface, deviation: f64) -> f64 {
    let sizes = [a, b].map(|surface| surface.bounding_box().diagonal());
    let limit = (SHARE * sizes.into_iter().find(|&size| size > 0.0).unwrap_or(1.0)).max(2.0 * least_threshold(a, b));
    let limit = limit.max(3.1 * deviation);
    let exponent = limit.log10().floor() as i32;
    let steps = [exponent - 1, exponent].into_iter().flat_map(|power| DIGITS.map(|digits| format!("{digits}e{power}")));
    steps.filter_map(|step| step.parse().ok()).rfind(|&step: &f64| step <= limit).unwrap_or(limit)
}
