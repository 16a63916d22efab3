//! A scan of ten million points against its model, from a file: `cargo bench --bench clouds [NAME...]`.

mod common;

use std::f64::consts::TAU;
use std::io::{BufWriter, Write};
use std::time::Instant;

use frechetd::{Metric, Points, Question, ReadOptions, Shape, Surface};

const POINTS: usize = 10_000_000;
/// The model has twice the square of this many triangles.
const GRID: u32 = 224;

fn main() {
    common::run(&[
        ("ply", || measure("ply", true)),
        ("xyz", || measure("xyz", true)),
        ("both-ways", || measure("ply", false)),
    ]);
}

/// A point of a torus, or one `lift` above it.
fn torus(u: f64, v: f64, lift: f64) -> [f64; 3] {
    let (radius, height) = (30.0 + (10.0 + lift) * (TAU * v).cos(), (10.0 + lift) * (TAU * v).sin());
    [radius * (TAU * u).cos(), radius * (TAU * u).sin(), height]
}

fn model() -> Shape {
    let vertices = (0..GRID * GRID)
        .flat_map(|k| torus(f64::from(k / GRID) / f64::from(GRID), f64::from(k % GRID) / f64::from(GRID), 0.0));
    let square = |k: u32| {
        let [p, q, r, s] = [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[i, j]| (k / GRID + i) % GRID * GRID + (k + j) % GRID);
        [[p, q, r], [p, r, s]]
    };
    Surface::new(Points::new(3, vertices.collect()).unwrap(), (0..GRID * GRID).flat_map(square).collect())
        .unwrap()
        .into()
}

/// Noisy points in no order.
fn write_scan(mut file: impl Write, format: &str) -> std::io::Result<()> {
    if format == "ply" {
        let properties = "property float x\nproperty float y\nproperty float z";
        writeln!(file, "ply\nformat binary_little_endian 1.0\nelement vertex {POINTS}\n{properties}\nend_header")?;
    }
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..POINTS {
        match torus(random.f64(), random.f64(), 0.02 * (random.f64() - 0.5)) {
            point if format == "ply" => file.write_all(point.map(|x| (x as f32).to_le_bytes()).as_flattened())?,
            [x, y, z] => writeln!(file, "{x:.5} {y:.5} {z:.5}")?,
        }
    }
    file.flush()
}

fn measure(format: &str, directed: bool) {
    let file = tempfile::Builder::new().suffix(&format!(".{format}")).tempfile().unwrap();
    write_scan(BufWriter::new(file.as_file()), format).unwrap();
    let (model, start) = (model(), Instant::now());
    let scan = frechetd::read_file(file.path(), &ReadOptions::default()).unwrap().shape;
    let reading = start.elapsed();
    let bounds = frechetd::compare(&scan, &model, &Question::new(Metric::Hausdorff).with_directed(directed)).unwrap();
    let solving = start.elapsed() - reading;
    println!("  {} points: read in {reading:.2?}, and {} in {solving:.2?}", scan.points().count(), bounds.interval);
}
