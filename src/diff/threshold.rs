//! The default threshold.

use crate::align::{Locator, gap, is_scan, noise, point_in, quantile};
use crate::digits;
use crate::distance::{Exact, least_threshold};
use crate::mesh::{BoundingBox, Extent, Operand, Surface, corners_of};

/// The default threshold is at most this share of the [`size`] of `a`, or of `b` where `a` is a point.
const SHARE: f64 = 3.5e-4;
/// Its leading digits. Designers seldom offset a face by these, and an offset at the threshold shows only in patches.
const DIGITS: [&str; 6] = ["1.2", "1.8", "2.7", "4", "6", "9"];

/// 0.04 for a part of 115 to 170: above what exporters leave of tessellation, and below a fit loosened by 0.05 a side.
///
/// Meshes that stand for smooth shapes may be `deviation` apart where those coincide, and as much is taken off the
/// threshold, so it must exceed twice that.
pub fn default_threshold(a: &Surface, b: &Surface, deviation: f64) -> f64 {
    let mut sizes = [a, b].into_iter().map(size);
    let limit = (SHARE * sizes.find(|&size| size > 0.0).unwrap_or(1.0)).max(2.0 * least_threshold(a, b));
    let limit = limit.max(3.1 * deviation);
    let exponent = limit.log10().floor() as i32;
    let steps = [exponent - 1, exponent].into_iter().flat_map(|power| DIGITS.map(|digits| format!("{digits}e{power}")));
    steps.filter_map(|step| step.parse().ok()).rfind(|&step: &f64| step <= limit).unwrap_or(limit)
}

/// What keeps two scans of one surface apart, or a scan and its model.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ScanLimits {
    /// The standard deviation of both shapes' noise together.
    noise: Exact,
    /// How far a point of the scanned surface may be from a cloud.
    gap: Exact,
    pub threshold: Exact,
}

impl ScanLimits {
    /// One in many millions of noisy points is off by this many standard deviations.
    const DEVIATIONS: f64 = 5.5;

    /// For shapes as they lie. `None` unless they need more than the `usual` threshold.
    pub fn of(surfaces: [&Surface; 2], only: Option<Operand>, usual: f64) -> Option<Self> {
        let [a, b] = surfaces.map(Surface::points);
        let some = || (0..a.count()).step_by(a.count().div_ceil(64));
        let is_edited_copy = a.count() == b.count() && 2 * some().filter(|&k| a[k] == b[k]).count() > some().count();
        if is_edited_copy || !surfaces.iter().any(|surface| is_scan(surface)) {
            return None;
        }
        let measured = Vec::from_iter(Operand::BOTH.into_iter().filter(|&it| only.is_none_or(|only| only == it)));
        let median = |&operand: &Operand| {
            let (own, other) = (surfaces[operand], Locator::new(surfaces[operand.other()]));
            // This runs after each edit, so it does not pass over all the triangles.
            let some = own.triangle_ids().step_by((own.triangles().len() / 10_000) | 1);
            let mut random = fastrand::Rng::with_seed(1);
            let points =
                Extent::of(own).spread(some, 128).into_iter().map(|it| point_in(corners_of(own, it), &mut random));
            quantile(&Vec::from_iter(points.map(|point| other.distance(point, usual / 100.0, f64::INFINITY))), 0.5)
        };
        // Roughness that both shapes share is their form, and no noise. Chance stays below this many medians.
        let seen = 10.0 * measured.iter().map(median).fold(0.0, f64::max);
        if seen <= usual {
            return None;
        }
        let [one, other] = surfaces.map(noise);
        let (noise, gap) = (one.hypot(other), measured.iter().map(|it| gap(surfaces[it.other()])).fold(0.0, f64::max));
        let limit = (Self::DEVIATIONS * noise).hypot(gap).min(seen);
        let threshold = digits::bound(limit, true, 2).parse().unwrap_or(limit);
        (limit > usual).then(|| Self {
            noise: Exact::new(noise),
            gap: Exact::new(gap),
            threshold: Exact::new(threshold),
        })
    }

    /// How far off the noise alone puts no point.
    pub fn largest_noise(&self) -> f64 {
        1.2 * Self::DEVIATIONS * self.noise.get()
    }

    /// A sentence for people. `counts_gaps` says that a model's points are measured against a cloud.
    pub fn note(&self, counts_gaps: bool) -> String {
        let [noise, gap] = [self.noise, self.gap].map(|it| digits::number(it.get(), 2));
        let cause = match Self::DEVIATIONS * self.noise.get() > self.gap.get() {
            true => format!("noise, whose standard deviation is about {noise}"),
            false => format!("spacing, which leaves gaps of up to about {gap}"),
        };
        let remedy = if counts_gaps { "; with `only` the scan's points measured, its gaps do not count" } else { "" };
        format!("the threshold was raised to suit the scan's {cause}{remedy}")
    }
}

/// The diagonal of the box around a shape, without the specks and the stray points that lie far from the rest.
fn size(surface: &Surface) -> f64 {
    /// The parts that are left out have this share of the area at most.
    const DEBRIS: f64 = 0.01;
    let (whole, dimension) = (surface.bounding_box().diagonal(), surface.dimension());
    let core = if surface.has_only_points() {
        let some = Vec::from_iter(surface.points().iter().step_by(surface.points().count().div_ceil(4096)));
        let extent = |axis: usize| {
            let mut values = Vec::from_iter(some.iter().map(|point| point[axis]));
            values.sort_unstable_by(f64::total_cmp);
            let stray = (DEBRIS * values.len() as f64) as usize;
            values[values.len() - 1 - stray] - values[stray]
        };
        (0..dimension).map(|axis| extent(axis).powi(2)).sum::<f64>().sqrt()
    } else if surface.area() > 0.0 && surface.topology().part_count() > 1 {
        let (part_of, mut areas) = (surface.topology().part_of_triangle(), vec![0.0; surface.topology().part_count()]);
        surface.triangle_ids().for_each(|it| areas[part_of[it] as usize] += surface.triangle_area(it));
        let mut ascending = areas.clone();
        ascending.sort_unstable_by(f64::total_cmp);
        let mut sums = ascending.iter().scan(0.0, |sum, &area| {
            Some((area, {
                *sum += area;
                *sum
            }))
        });
        let least = sums.find(|&(_, sum)| sum > DEBRIS * surface.area()).map_or(0.0, |(area, _)| area);
        let kept = surface.triangle_ids().filter(|&it| areas[part_of[it] as usize] >= least);
        BoundingBox::around(dimension, kept.flat_map(|it| surface.corners_of(it))).diagonal()
    } else {
        whole
    };
    // Small parts close by are part of the design.
    if core > 0.0 && whole > 1.25 * core { core } else { whole }
}
