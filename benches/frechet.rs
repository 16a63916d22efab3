//! The Fréchet distance of surfaces at size: `cargo bench --bench frechet [first|decimation|edit|million]`.
//!
//! The pairs are a rippled torus on two unrelated grids.

mod common;

use std::f64::consts::TAU;
use std::time::{Duration, Instant};

use frechetd::{Goal, Metric, Pace, Points, Question, Shape, Solver, Surface};

const BENCHMARKS: [common::Benchmark; 4] = [
    ("first", || first_bound(50_000)),
    ("decimation", decimation),
    ("edit", edit),
    ("million", || first_bound(1_000_000)),
];
const FIVE_PERCENT: Goal = Goal::Gap { absolute: 0.0, relative: 0.05 };

fn main() {
    common::run(&BENCHMARKS);
}

/// About so many triangles. The first `lifted` vertices are moved up a little.
fn torus(triangles: u32, lifted: u32) -> Shape {
    let m = (f64::from(triangles) / 6.0).sqrt() as u32;
    let n = triangles / (2 * m);
    let point = |k: u32| {
        let (u, v) = (TAU * f64::from(k / m) / f64::from(n), TAU * f64::from(k % m) / f64::from(m));
        let radius = 0.7 + 0.02 * (23.0 * u + 1.0).sin() * (9.0 * v).sin() + 0.003 * (101.0 * u + 17.0 * v).sin();
        let lift = if k < lifted { 0.01 } else { 0.0 };
        [(2.0 + radius * v.cos()) * u.cos(), (2.0 + radius * v.cos()) * u.sin(), radius * v.sin() + lift]
    };
    let quad = |k: u32| {
        let [p, q, r, s] = [(0, 0), (1, 0), (1, 1), (0, 1)].map(|(i, j)| (k / m + i) % n * m + (k % m + j) % m);
        [[p, q, r], [p, r, s]]
    };
    let points = Points::new(3, (0..n * m).flat_map(point).collect()).unwrap();
    Surface::new(points, (0..n * m).flat_map(quad).collect()).unwrap().into()
}

fn start(a: &Shape, b: &Shape) -> Solver {
    Solver::new(a, b, &Question::new(Metric::Frechet)).unwrap()
}

fn report(what: &str, started: Instant, solver: &Solver) -> f64 {
    let (seconds, interval) = (started.elapsed().as_secs_f64(), solver.bounds().interval);
    println!("  {what}: [{:.6}, {:.6}] in {seconds:.2} s", interval.lower(), interval.upper());
    seconds
}

fn first_bound(triangles: u32) {
    let (a, b) = (torus(triangles, 0), torus(triangles / 4, 0));
    let (started, mut solver) = (Instant::now(), start(&a, &b));
    while solver.bounds().interval.upper().is_infinite() {
        solver.work(FIVE_PERCENT, &Pace::lasting(Duration::from_millis(20)));
    }
    report(&format!("first finite bound, {triangles} triangles against a quarter"), started, &solver);
}

fn converge(what: &str, start: impl FnOnce() -> Solver) -> (f64, Solver) {
    let (started, mut solver) = (Instant::now(), start());
    solver.work(FIVE_PERCENT, &Pace::lasting(Duration::from_secs(60)));
    (report(what, started, &solver), solver)
}

fn decimation() {
    let (a, b) = (torus(100_000, 0), torus(10_000, 0));
    converge("5%, 100000 triangles against a tenth", || start(&a, &b));
}

fn edit() {
    let (a, b) = (torus(100_000, 0), torus(25_000, 0));
    let before = converge("5%, 100000 triangles against a quarter", || start(&a, &b)).1;
    let [edited, fresh_a, fresh_b] = [torus(100_000, 100), torus(100_000, 100), torus(25_000, 0)];
    let warm = converge("  100 vertices moved, warm", || before.moved(&edited, &b).unwrap()).0;
    let cold = converge("  the same, cold", || start(&fresh_a, &fresh_b)).0;
    println!("  warm is {:.1} times as fast", cold / warm);
}
