//! What one round of work tries to prove, and what the rounds have proven.

use crate::distance::{Bounds, Goal, Witness};
use crate::kernel::{Interval, Norm, Space, Vector};

/// A comparison with some play: a distance passes if it is at most `yes`, and fails if it exceeds `no`.
/// Where both hold either answer will do, so doubles decide everything in a band that is wider than their error.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Band {
    pub no: f64,
    pub yes: f64,
}

impl Band {
    /// Whether the band has no play, and the norm can do without.
    pub fn is_exact(self, norm: Norm) -> bool {
        self.no == self.yes && norm.is_exact()
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Aim {
    /// Raise the lower bound until everything passes within this gap above it.
    Climb { absolute: f64, relative: f64 },
    /// Pass everything, or stop at the first failure.
    Test(Band),
}

impl Aim {
    pub fn band(self, lower: f64) -> Band {
        match self {
            // A little less than the gap, so that rounding the sum cannot overstep it.
            Self::Climb { absolute, relative } => {
                Band { no: lower, yes: lower + 0.98 * absolute.max(relative * lower) }
            }
            Self::Test(band) => band,
        }
    }
}

/// A point that proves a lower bound, and its nearest partner.
#[derive(Clone, Copy, Debug)]
pub struct Evidence<const N: usize> {
    pub lower: f64,
    pub side: usize,
    pub triangle: u32,
    pub point: Vector<N>,
    pub partner: u32,
    pub near: Vector<N>,
}

/// The bounds so far, and the choice of the next round.
pub struct Ledger<const N: usize> {
    pub interval: Interval,
    above_lower: bool,
    pub evidence: Option<Evidence<N>>,
    /// The narrowest climb and the last test that were finished.
    climbed: Option<Aim>,
    tested: Option<Aim>,
    is_exhausted: bool,
}

impl<const N: usize> Ledger<N> {
    pub fn new(upper: f64) -> Self {
        let mut interval = Interval::UNKNOWN;
        interval.cap(upper);
        Self { interval, above_lower: false, evidence: None, climbed: None, tested: None, is_exhausted: false }
    }

    pub fn raise(&mut self, evidence: Evidence<N>) {
        if self.interval.raise(evidence.lower) {
            self.above_lower = false;
        }
        if evidence.lower >= self.interval.lower() {
            self.evidence = Some(evidence);
        }
    }

    /// Takes a failure in `band`, which also proves that the distance is not `band.no` itself.
    pub fn refute(&mut self, band: Band, evidence: Evidence<N>) {
        self.raise(evidence);
        self.above_lower |= self.interval.lower() == band.no;
    }

    pub fn bounds(&self, space: &Space<N>) -> Bounds {
        let witness = self.evidence.map(|Evidence { side, point, near, .. }| {
            let (a, b) = if side == 0 { (point, near) } else { (near, point) };
            Witness { a: space.global(a), b: space.global(b) }
        });
        let reason = self.is_exhausted.then(|| {
            format!("rounding keeps the bounds apart: {} has no exact arithmetic, as l1, l2 and linf have", space.norm)
        });
        Bounds { above_lower: self.above_lower, witness, reason, ..Bounds::new(self.interval) }
    }

    /// The next round for a goal that is not met, if any can help.
    pub fn plan(&mut self, goal: Goal, space: &Space<N>) -> Option<Aim> {
        let test = |level: f64| Some(Aim::Test(Band { no: level, yes: level })).filter(|&aim| self.tested != Some(aim));
        let aim = match goal {
            Goal::Decide { epsilon } => test(epsilon),
            Goal::Gap { absolute, relative } => {
                let climb = Aim::Climb { absolute: absolute.max(narrowest(space)), relative };
                let reach = |aim: Aim| aim.band(self.interval.lower()).yes;
                if reach(climb) < self.climbed.map_or(f64::INFINITY, reach).min(self.interval.upper()) {
                    Some(climb)
                } else if !space.norm.is_exact() {
                    None
                } else {
                    test(self.level_to_test())
                }
            }
        };
        self.is_exhausted = aim.is_none();
        aim
    }

    pub fn finish(&mut self, aim: Aim) {
        *if matches!(aim, Aim::Climb { .. }) { &mut self.climbed } else { &mut self.tested } = Some(aim);
    }

    /// Bisects the doubles between the bounds, round numbers first, since ties are mostly at those.
    fn level_to_test(&self) -> f64 {
        let (lower, upper) = (self.interval.lower(), self.interval.upper());
        let has_passed = self.tested == Some(Aim::Test(Band { no: upper, yes: upper }));
        if lower == 0.0 && !self.above_lower {
            0.0
        } else if has_passed && upper.to_bits().trailing_zeros() >= 20 {
            upper.next_down()
        } else {
            let (low, high) = (lower.to_bits(), upper.to_bits() - 1);
            let shift = (low ^ high).checked_ilog2().unwrap_or(0);
            f64::from_bits(high >> shift << shift)
        }
    }
}

/// The narrowest band in which doubles decide everything.
pub fn narrowest<const N: usize>(space: &Space<N>) -> f64 {
    64.0 * space.slack
}
