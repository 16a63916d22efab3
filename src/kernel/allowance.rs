//! What the searches must allow for, in multiples of a [`Space`]'s rounding error. Each method names its cause.

use super::{EarlyOut, Lower, Space, Upper, Vector};

impl<const N: usize> Space<N> {
    /// The length below which a computed length is noise. For choosing what to try: it makes no bound.
    #[inline(always)]
    pub fn resolution(&self) -> f64 {
        self.error
    }

    /// The least width of a range of thresholds such that, for any distance, doubles can show that it is at most the
    /// range's top or that it exceeds its bottom.
    pub fn narrowest_decidable_range(&self) -> f64 {
        64.0 * self.error
    }

    /// Whether the distance behind this bound may equal the threshold, for all that doubles can tell.
    #[inline]
    pub fn may_tie(&self, distance: Upper, threshold: f64) -> bool {
        (distance.0 - threshold).abs() <= 2.0 * self.error
    }

    /// By how much two bounds on equal distances may differ, and so the most that a tight upper bound on 0 can be.
    #[inline]
    pub fn tie_margin(&self) -> f64 {
        3.0 * self.error
    }

    /// A bound on every distance that ties with this one or exceeds it. May be negative.
    #[inline]
    pub fn below_ties(&self, lower: Lower) -> Lower {
        Lower(lower.0 - self.tie_margin())
    }

    /// At least what single precision makes of the squared distance between two boxes in 3D that are within `radius`,
    /// once their coordinates are multiplied by `scale` and are at most `largest`. It keeps the sign of the radius.
    #[inline(always)]
    pub fn squared_radius_in_singles(&self, radius: f64, scale: f64, largest: f64) -> f32 {
        const ROUNDING: f64 = 16.0 * f32::EPSILON as f64;
        let reach = (radius + self.error) * scale + ROUNDING * largest;
        (reach * reach.abs() * (1.0 + ROUNDING)) as f32
    }

    /// Whether two computed points may stand for points that are within the threshold of each other.
    pub fn may_be_within(&self, p: Vector<N>, q: Vector<N>, threshold: f64) -> bool {
        self.length(p - q) <= threshold + self.error
    }

    /// Whether two computed points surely stand for points that are closer than this.
    pub fn are_surely_closer(&self, p: Vector<N>, q: Vector<N>, distance: Lower) -> bool {
        self.length(p - q) < distance.0 - self.error
    }

    /// The comparison with a threshold for a point that was rounded from exact coordinates, and so is itself off by
    /// the error. The exact point is within the threshold if the upper bound is at most `below`, and beyond it if the
    /// lower bound exceeds `above`.
    pub fn against_for_rounded_point(&self, threshold: f64) -> EarlyOut {
        EarlyOut { below: threshold - self.error, above: threshold + self.error }
    }

    /// The triangle inequality, for two bounds from [`Self::upper`]. What each has to spare covers the sum's rounding.
    #[inline(always)]
    pub fn sum_of(&self, one: Upper, other: Upper) -> Upper {
        Upper(one.0 + other.0)
    }

    /// At least how far a point may be from where it belongs, after `lerps` nested calls of [`Vector::lerp`].
    /// Each errs by at most `5uR` a coordinate, and passes on the larger error of its ends.
    #[inline]
    pub(super) fn lerp_error(&self, lerps: u32) -> f64 {
        f64::from(lerps) * self.error / 16.0
    }

    /// From a bound for a point that is the result of `lerps` nested interpolations, one for the point it stands for.
    #[inline]
    pub fn upper_after_lerps(&self, upper: Upper, lerps: u32) -> Upper {
        Upper(upper.0 + self.lerp_error(lerps))
    }

    /// The same for a lower bound.
    #[inline]
    pub fn lower_after_lerps(&self, lower: Lower, lerps: u32) -> Lower {
        Lower((lower.0 - self.lerp_error(lerps)).max(0.0))
    }

    /// What such a point must be within, so that the point it stands for is within the threshold.
    #[inline]
    pub fn threshold_before_lerps(&self, threshold: f64, lerps: u32) -> f64 {
        threshold - self.lerp_error(lerps)
    }
}
