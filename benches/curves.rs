//! The Fréchet distance of long curves: `cargo bench --bench curves`. Each time is also given as a multiple of the
//! time for a curve against itself.

mod common;

use std::f64::consts::TAU;
use std::time::Instant;

use frechetd::{Curve, Goal, Metric, Norm, Pace, Points, Progress, Question, Shape, Solver};

const LONG: usize = 50_000;

/// A wavy ring with points about 0.0002 apart if it is `LONG`, begun at a share `start` of the way round.
fn ring(points: usize, radius: f64, start: f64, noise: f64, closed: bool) -> Shape {
    let mut random = fastrand::Rng::with_seed((radius + start + noise).to_bits());
    let point = |k: usize| {
        let angle = TAU * (start + k as f64 / points as f64);
        [angle.cos(), angle.sin()].map(|x| x * (radius + 0.1 * (17.0 * angle).sin()) + noise * (random.f64() - 0.5))
    };
    Curve::new(Points::new(2, (0..points).flat_map(point).collect()).unwrap(), closed).unwrap().into()
}

fn main() {
    common::run(&[("rings", rings)]);
}

fn rings() {
    let (usual, exact) = (Goal::Gap { absolute: 3e-6, relative: 0.0 }, Goal::Gap { absolute: 0.0, relative: 0.0 });
    let (open, closed) = (ring(LONG, 1.0, 0.0, 0.0, false), ring(LONG, 1.0, 0.0, 0.0, true));
    let (noisy, rough) = (ring(LONG, 1.0, 0.0, 1e-3, false), ring(LONG, 1.0, 0.0, 1e-2, false));
    let cases = [
        ("50,000 against itself", &open, open.clone(), Norm::L2, usual),
        ("50,000, noise of 5 steps", &open, noisy.clone(), Norm::L2, usual),
        ("  to the last double", &open, noisy.clone(), Norm::L2, exact),
        ("  in l1", &open, noisy.clone(), Norm::L1, usual),
        ("  in l3", &open, noisy.clone(), Norm::Lp(3), usual),
        ("50,000, noise of 5 and 50 steps", &noisy, rough, Norm::L2, usual),
        ("50,000, closed, noise of 5 steps", &closed, ring(LONG, 1.0, 0.3, 1e-3, true), Norm::L2, usual),
        ("50,000, closed, 500 steps apart", &closed, ring(LONG, 1.1, 0.3, 1e-3, true), Norm::L2, usual),
        ("2 against 50,000", &open, ring(2, 1.0, 0.0, 0.0, false), Norm::L2, usual),
    ];
    let mut first = None;
    for (name, a, b, norm, goal) in cases {
        let began = Instant::now();
        let mut solver = Solver::new(a, &b, &Question::new(Metric::Frechet).with_norm(norm)).unwrap();
        assert_eq!(solver.work(goal, &Pace::unlimited()), Progress::Met);
        let (seconds, upper) = (began.elapsed().as_secs_f64(), solver.bounds().interval.upper());
        println!("  {name:34} {seconds:7.3} s {:6.1}x   distance {upper:.6}", seconds / *first.get_or_insert(seconds));
    }
}
