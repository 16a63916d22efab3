//! The Hausdorff and weak Fréchet solvers against independent truth.
//!
//! - `known`: the cases with known answers.
//! - `euclidean`, `polyhedral`: Algorithm 2 by brute force, in doubles for `l2` and in rationals for `l1` and `linf`.
//! - `properties`: what must hold between answers.
//! - `thick`: distances that span many triangles.
//! - `rivals`: free spaces with many components.
//! - `hairlines`: differences that the quick ways of covering could step over.
//! - `flat_faces`: fans, which are covered by their outlines.
//! - `views`: edits, fields and the free space.

mod euclidean;
mod flat_faces;
mod hairlines;
mod known;
mod polyhedral;
mod properties;
mod rivals;
mod seeds;
mod shapes;
mod thick;
mod views;

use frechetd::{Bounds, Goal, Metric, Norm, Pace, Progress, Question, Solver};
use seeds::seeds;
use shapes::Mesh;

const METRICS: [Metric; 2] = [Metric::Hausdorff, Metric::WeakFrechet];
const EXACT: Goal = within(0.0);

const fn within(absolute: f64) -> Goal {
    Goal::Gap { absolute, relative: 0.0 }
}

fn start(a: &Mesh, b: &Mesh, metric: Metric, norm: Norm) -> Solver {
    Solver::new(&a.shape(), &b.shape(), &Question::new(metric).with_norm(norm)).unwrap()
}

fn finish(solver: &mut Solver, goal: Goal) -> Bounds {
    assert_eq!(solver.work(goal, &Pace::unlimited()), Progress::Met, "{:?}", solver.bounds());
    solver.bounds()
}

fn measure(a: &Mesh, b: &Mesh, metric: Metric, norm: Norm, goal: Goal) -> [f64; 2] {
    let interval = finish(&mut start(a, b, metric, norm), goal).interval;
    [interval.lower(), interval.upper()]
}

fn decide(a: &Mesh, b: &Mesh, metric: Metric, norm: Norm, epsilon: f64) -> bool {
    finish(&mut start(a, b, metric, norm), Goal::Decide { epsilon }).verdict(epsilon).unwrap()
}

fn overlap(one: [f64; 2], other: [f64; 2], margin: f64) -> bool {
    one[0] <= other[1] + margin && other[0] <= one[1] + margin
}
