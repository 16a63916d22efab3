//! Paths that pass through the same places in another order.

use crate::distance::{self, Goal, Metric, Orientation, Pace, Question};
use crate::mesh::Shape;

/// Whether two single curves, of which no point is farther than `distance` from the other, cannot be walked side by
/// side even at twice that. `None` if the pace is up first.
pub fn runs_in_another_order([a, b]: [&Shape; 2], distance: f64, pace: &Pace) -> Option<bool> {
    let Some((one, other)) = a.as_curve().zip(b.as_curve()).filter(|(one, other)| one.is_closed() == other.is_closed())
    else {
        return Some(false);
    };
    // An outline is the same either way round.
    let orientation = if one.is_closed() { Orientation::Any } else { Orientation::Preserve };
    let question = Question::new(Metric::Frechet).with_orientation(orientation);
    let mut solver = distance::curve_solver(one.clone(), other.clone(), &question);
    let epsilon = 2.0 * distance;
    solver.work(Goal::Decide { epsilon }, pace);
    solver.bounds().verdict(epsilon).map(|is_within| !is_within)
}
