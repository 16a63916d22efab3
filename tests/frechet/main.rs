//! The Fréchet distance of surfaces against independent truth.
//!
//! - `known`: the cases with known answers, and closed forms for each kind of lower bound.
//! - `deformations`: seeded random deformations, whose displacement bounds the distance.
//! - `edits`: seeded edits of parts with sharp features.
//! - `certificates`: damaged certificates, which the checker must reject.

mod certificates;
mod deformations;
mod edits;
mod known;
#[allow(dead_code, reason = "shared with the tests of changes")]
#[path = "../changes/parts.rs"]
mod parts;
#[path = "../distances/seeds.rs"]
mod seeds;
mod shapes;

use std::time::Duration;

use frechetd::{Bounds, Goal, Metric, Pace, Progress, Question, Shape, Solver};

/// Only a guard against a hang: the tests take seconds.
const PATIENCE: Duration = Duration::from_secs(240);

fn frechet() -> Question {
    Question::new(Metric::Frechet)
}

fn within(relative: f64) -> Goal {
    Goal::Gap { absolute: 1e-5, relative }
}

fn finish(solver: &mut Solver, goal: Goal) -> Bounds {
    assert_eq!(solver.work(goal, &Pace::lasting(PATIENCE)), Progress::Met, "{:?}", solver.bounds());
    let bounds = solver.bounds();
    if let Some(certificate) = solver.certificate() {
        assert_eq!(certificate.verify().unwrap(), bounds.interval.upper());
        let witness = bounds.witness.as_ref().unwrap();
        let apart = certificate.norm.distance(&witness.a, &witness.b);
        assert!((apart - bounds.interval.upper()).abs() <= 1e-9 * (1.0 + apart), "{bounds:?}");
    }
    bounds
}

fn solve(a: &Shape, b: &Shape, question: Question, goal: Goal) -> Bounds {
    finish(&mut Solver::new(a, b, &question).unwrap(), goal)
}

#[track_caller]
fn assert_holds(bounds: &Bounds, [low, high]: [f64; 2]) {
    let interval = bounds.interval;
    assert!(interval.lower() <= high + 1e-10 && interval.upper() >= low - 1e-10, "{interval:?} misses [{low}, {high}]");
}
