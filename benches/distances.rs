//! The Hausdorff and weak Fréchet solvers at size: `cargo bench --bench distances [NAME...]`.

mod common;
#[path = "../tests/distances/shapes.rs"]
mod shapes;

use std::collections::HashMap;
use std::time::Instant;

use frechetd::{Bounds, Goal, Metric, Norm, Pace, Progress, Question, ReadOptions, Shape, Solver};
use shapes::Mesh;

const BENCHMARKS: [common::Benchmark; 10] = [
    ("growth", growth),
    ("threads", threads),
    ("same_connectivity", same_connectivity),
    ("flats", flats),
    ("edit", edit),
    ("tie", tie),
    ("curves", curves),
    ("norms", norms),
    ("apart", apart),
    ("tubes", tubes),
];

fn main() {
    common::run(&BENCHMARKS);
}

/// The default tolerance of the daemon.
fn usual(a: &Shape, b: &Shape) -> Goal {
    Goal::Gap { absolute: 1e-6 * a.bounding_box().joined(b.bounding_box()).diagonal(), relative: 0.0 }
}

fn timed<T>(work: impl FnOnce() -> T) -> (f64, T) {
    let start = Instant::now();
    let result = work();
    (start.elapsed().as_secs_f64(), result)
}

fn solve(a: &Shape, b: &Shape, question: Question, goal: Goal) -> Solver {
    let mut solver = Solver::new(a, b, &question).unwrap();
    assert_eq!(solver.work(goal, &Pace::unlimited()), Progress::Met);
    solver
}

/// The best of some cold starts, trees included.
fn cold(a: &Mesh, b: &Mesh, question: Question, goal: Option<Goal>, runs: usize) -> (f64, Bounds) {
    let run = |_| {
        let (a, b) = (a.shape(), b.shape());
        timed(|| solve(&a, &b, question, goal.unwrap_or_else(|| usual(&a, &b))).bounds())
    };
    (0..runs).map(run).min_by(|one, other| one.0.total_cmp(&other.0)).unwrap()
}

fn weak(a: &Mesh, b: &Mesh) -> f64 {
    cold(a, b, Question::default(), None, 3).0
}

fn report(what: &str, a: &Mesh, b: &Mesh, norm: Norm, goal: Option<Goal>, runs: usize) {
    let [(hausdorff, _), (weak, bounds)] = [Metric::Hausdorff, Metric::WeakFrechet]
        .map(|metric| cold(a, b, Question::new(metric).with_norm(norm), goal, runs));
    let (sizes, lower) = ([a, b].map(|mesh| mesh.triangles.len()), bounds.interval.lower());
    println!("  {what}, {sizes:?}: Hausdorff {hausdorff:.4} s, weak Fréchet {weak:.4} s (from {lower:.6})");
}

fn growth() {
    for size in [88, 177, 354, 707] {
        report("waves", &Mesh::waves(size), &Mesh::waves(size / 2 + 3), Norm::L2, None, 3);
    }
}

fn threads() {
    let (a, b) = (Mesh::waves(707), Mesh::waves(356));
    let [one, two] = [1, 2]
        .map(|count| rayon::ThreadPoolBuilder::new().num_threads(count).build().unwrap().install(|| weak(&a, &b)));
    println!("  a million triangles: {one:.3} s on one thread, {two:.3} s on two, {:.2} times as fast", one / two);
}

fn same_connectivity() {
    let a = Mesh::waves(707);
    let mut b = a.clone();
    read_and_compare("itself", &a, &b);
    b.vertices[250_321][2] += 0.01;
    read_and_compare("one vertex moved", &a, &b);
}

/// Reads both meshes side by side, as the daemon does, from PLY files that are in memory already.
fn read_and_compare(what: &str, a: &Mesh, b: &Mesh) {
    let files = [a, b].map(binary_ply);
    let read = |k: usize| frechetd::read_bytes(&files[k], "ply", &ReadOptions::default()).unwrap().shape;
    let run = |_| {
        let (reading, (a, b)) = timed(|| rayon::join(|| read(0), || read(1)));
        (reading, timed(|| solve(&a, &b, Question::default(), usual(&a, &b))).0)
    };
    let (reading, solving) =
        (0..5).map(run).fold((f64::MAX, f64::MAX), |best, run| (best.0.min(run.0), best.1.min(run.1)));
    println!(
        "  {what}, a million triangles: parsing {reading:.3} s, then weak Fréchet {solving:.3} s, {:.2} of that",
        solving / reading
    );
}

fn binary_ply(mesh: &Mesh) -> Vec<u8> {
    let (vertices, faces) = (mesh.vertices.len(), mesh.triangles.len());
    let axes = "property double x\nproperty double y\nproperty double z";
    let list = "property list uchar int vertex_indices";
    let header = format!(
        "ply\nformat binary_little_endian 1.0\nelement vertex {vertices}\n{axes}\nelement face {faces}\n{list}\nend_header\n"
    );
    let rows =
        mesh.triangles.iter().flat_map(|corners| [3].into_iter().chain(corners.iter().flat_map(|k| k.to_le_bytes())));
    header.bytes().chain(mesh.vertices.iter().flatten().flat_map(|x| x.to_le_bytes())).chain(rows).collect()
}

/// The unit cube, with each face in `size` by `size` squares.
fn cube(size: u32) -> Mesh {
    let (mut cube, mut numbers) = (Mesh { vertices: Vec::new(), triangles: Vec::new() }, HashMap::new());
    for (axis, is_far) in (0..3).flat_map(|axis| [(axis, false), (axis, true)]) {
        let face = Mesh::grid(size, size, |x, y| {
            let mut point = if is_far { vec![1.0, x, y] } else { vec![0.0, y, x] };
            point.rotate_right(axis);
            point
        });
        let mut number = |point: &Vec<f64>| {
            *numbers.entry(Vec::from_iter(point.iter().map(|x| x.to_bits()))).or_insert_with(|| {
                cube.vertices.push(point.clone());
                cube.vertices.len() as u32 - 1
            })
        };
        cube.triangles.extend(face.triangles.iter().map(|corners| corners.map(|k| number(&face.vertices[k as usize]))));
    }
    cube
}

fn plate(columns: u32, rows: u32, height: f64) -> Mesh {
    Mesh::grid(columns, rows, |x, y| vec![x, y, height])
}

fn flats() {
    let turned = |mesh: Mesh| {
        mesh.map(|p| {
            vec![
                0.6 * p[0] - 0.8 * p[1],
                0.48 * p[0] + 0.36 * p[1] - 0.8 * p[2],
                0.64 * p[0] + 0.48 * p[1] + 0.6 * p[2],
            ]
        })
    };
    report("one cube on two triangulations", &turned(cube(7)), &turned(cube(10)), Norm::L2, None, 3);
    report("plates 0.0001 apart", &turned(plate(20, 20, 0.0)), &turned(plate(31, 31, 1e-4)), Norm::L2, None, 3);
    report(
        "one plate on two triangulations",
        &turned(plate(224, 224, 0.0)),
        &turned(plate(199, 251, 0.0)),
        Norm::L2,
        None,
        3,
    );
    report("plates 0.0001 apart", &turned(plate(224, 224, 0.0)), &turned(plate(199, 251, 1e-4)), Norm::L2, None, 3);
    report("two triangles against many", &turned(plate(1, 1, 0.0)), &turned(plate(707, 707, 1e-4)), Norm::L2, None, 3);
}

fn edit() {
    let (a, b) = (Mesh::waves(224), Mesh::waves(160));
    let (before, other) = (a.shape(), b.shape());
    let earlier = solve(&before, &other, Question::default(), usual(&before, &other));
    for (what, stride, lift) in
        [("scattered, far", 499, 1e-2), ("scattered, a little", 499, 1e-5), ("side by side", 1, 1e-2)]
    {
        let mut edited = a.clone();
        (0..100).for_each(|k| edited.vertices[300 + k * stride][2] += lift);
        let warm = |_| {
            let after = edited.shape();
            let goal = usual(&after, &other);
            timed(|| assert_eq!(earlier.moved(&after, &other).unwrap().work(goal, &Pace::unlimited()), Progress::Met)).0
        };
        let (warm, cold) = ((0..5).map(warm).fold(f64::INFINITY, f64::min), weak(&edited, &b));
        println!("  100 vertices moved, {what}: warm {warm:.4} s, cold {cold:.4} s, {:.1} times as fast", cold / warm);
    }
}

fn tie() {
    let (a, goal) = (plate(224, 224, 0.0), Some(Goal::Decide { epsilon: 0.5 }));
    for norm in [Norm::L2, Norm::L1, Norm::Linf] {
        report(&format!("plates at a tie in {norm}"), &a, &plate(199, 251, 0.5), norm, goal, 1);
    }
    let mirrored = plate(224, 224, 0.5).map(|p| vec![p[1], p[0], p[2]]);
    let crossed = Mesh { triangles: mirrored.triangles.iter().rev().copied().collect(), ..mirrored };
    report("with vertex over vertex", &a, &crossed, Norm::L2, goal, 1);
}

fn curves() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut polyline = |count: u32, noise: f64| {
        let times = (0..count).map(|k| f64::from(k) / f64::from(count - 1));
        Mesh::ribbon(
            times
                .map(|t| {
                    [t + 0.1 * (40.0 * t).cos(), 0.1 * (40.0 * t).sin()].map(|x| x + noise * random.f64()).to_vec()
                })
                .collect(),
        )
    };
    for noise in [1e-5, 1e-4, 1e-3] {
        report(
            &format!("looping tracks with noise {noise}"),
            &polyline(50_000, noise),
            &polyline(50_001, noise),
            Norm::L2,
            None,
            1,
        );
    }
    let graph = |height: fn(f64) -> f64| {
        Mesh::ribbon((0..50_000).map(|k| f64::from(k) / 1000.0).map(|x| vec![x, height(x)]).collect())
    };
    report(
        "a wave with ripples",
        &graph(f64::sin),
        &graph(|x| (x + 0.1).sin() + 0.05 * (14.0 * x).sin()),
        Norm::L2,
        None,
        1,
    );
    report("a segment against a polyline", &polyline(2, 0.0), &polyline(10_000, 1e-4), Norm::L2, None, 1);
}

fn norms() {
    let (a, b) = (Mesh::waves(70), Mesh::waves(50));
    for norm in [Norm::L2, Norm::L1, Norm::Linf, Norm::Lp(3)] {
        report(&norm.to_string(), &a, &b, norm, None, 1);
    }
    for dimension in [4, 16, 64] {
        let widened = |mesh: &Mesh| mesh.map(|p| (0..dimension).map(|k| p[k % 3]).collect());
        report(&format!("{dimension} dimensions"), &widened(&a), &widened(&b), Norm::L2, None, 1);
    }
    report("the last bit", &a, &b, Norm::L2, Some(Goal::Gap { absolute: 0.0, relative: 0.0 }), 1);
}

/// Distances that span many triangles, and surfaces in many parts.
fn apart() {
    let a = Mesh::waves(224);
    for shift in [0.05, 0.5, 1000.0] {
        report(
            &format!("shifted by {shift}"),
            &a,
            &Mesh::waves(160).map(|p| p.iter().map(|x| x + shift).collect()),
            Norm::L2,
            None,
            1,
        );
    }
    let mut soup =
        Mesh { vertices: a.triangles.as_flattened().iter().map(|&k| a.vertices[k as usize].clone()).collect(), ..a };
    soup.triangles = (0..soup.triangles.len() as u32).map(|k| [3 * k, 3 * k + 1, 3 * k + 2]).collect();
    let mut other = soup.map(|p| vec![p[0], p[1], p[2] + 1e-4]);
    other.triangles.reverse();
    report("each triangle a part", &soup, &other, Norm::L2, None, 1);
}

fn tubes() {
    for [around, along] in [[60, 20], [190, 63]] {
        let (a, b) =
            (Mesh::tube(around, along, 4.0, 0.0), Mesh::tube(around * 4 / 5, along + 1, 3.8, std::f64::consts::PI));
        let (seconds, bounds) = cold(&a, &b, Question::default(), None, 1);
        println!(
            "  slit on opposite sides, {} triangles: {seconds:.2} s (from {:.6})",
            a.triangles.len(),
            bounds.interval.lower()
        );
    }
}
