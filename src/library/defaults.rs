//! The tolerances and the time that apply where the caller names none, here and in the daemon.

use std::time::Duration;

use crate::distance::{Goal, Metric, Question, Subject};
use crate::mesh::Shape;

/// The time that work gets when it need not end by itself and the caller names none.
pub const DEFAULT_TIMEOUT: Duration = Duration::from_secs(10);

/// Only the Fréchet distance may never converge.
pub fn default_timeout(metric: Metric) -> Option<Duration> {
    (metric == Metric::Frechet).then_some(DEFAULT_TIMEOUT)
}

/// The gap to work for, with the defaults where no tolerance is given.
pub fn gap_goal(tolerance: Option<f64>, relative: Option<f64>, [a, b]: [&Shape; 2], question: &Question) -> Goal {
    let (absolute, share) = match question.subject {
        Subject::Share(_) => (1e-3, 0.0),
        subject => {
            let is_rough = question.metric == Metric::Frechet || subject != Subject::Distance;
            (1e-6 * a.bounding_box().joined(b.bounding_box()).diagonal(), if is_rough { 0.01 } else { 0.0 })
        }
    };
    Goal::Gap { absolute: tolerance.unwrap_or(absolute), relative: relative.unwrap_or(share) }
}
