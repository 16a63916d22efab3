//! Why the work on a triangle ends early, and how long it may go on before it does.

use std::time::Duration;

use crate::distance::Pace;

/// Why a triangle was not covered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// One of its points fails the threshold. The partner search holds that point.
    Uncovered,
    /// Doubles cannot tell.
    Undecided,
    /// The pace is up.
    Paused,
}

/// How long one triangle may run past the end of a slice of work. What was done for it is lost when it is cut short,
/// so each time that happens the next try gets twice as long.
pub struct GracePeriod(Duration);

impl Default for GracePeriod {
    fn default() -> Self {
        Self(Duration::from_millis(10))
    }
}

impl GracePeriod {
    /// The pace for single triangles.
    pub fn after(&self, pace: &Pace) -> Pace {
        pace.extended(self.0)
    }

    /// Takes note that work under such a pace has stopped.
    pub fn note_pause(&mut self, extended: &Pace) {
        if extended.is_overdue() {
            self.0 *= 2;
        }
    }
}
