//! One torus, as each format's own encoder wrote it. `encoded/make.py` and `encoded/make.mjs` make the files.

use std::f64::consts::TAU;

use frechetd::{Loaded, Shape};

use crate::{assert_refused, read, surface, topology, warns};

const AROUND: usize = 20;
const ACROSS: usize = 14;

fn torus() -> Vec<[f64; 3]> {
    let point = |k: usize| {
        let (turn, tilt) = (TAU * (k / ACROSS) as f64 / AROUND as f64, TAU * (k % ACROSS) as f64 / ACROSS as f64);
        let radius = 3.0 + tilt.cos();
        [radius * turn.cos(), radius * turn.sin(), tilt.sin()].map(|x| (x * 256.0).round() / 256.0)
    };
    (0..AROUND * ACROSS).map(point).collect()
}

/// Each triangle begins at its lowest corner, and they are sorted.
fn in_order(mut triangles: Vec<[usize; 3]>) -> Vec<[usize; 3]> {
    triangles.iter_mut().for_each(|it| *it = (0..3).map(|k| [it[k], it[(k + 1) % 3], it[(k + 2) % 3]]).min().unwrap());
    triangles.sort_unstable();
    triangles
}

fn triangles() -> Vec<[usize; 3]> {
    let square = |k: usize| {
        let [p, q, r, s] =
            [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[i, j]| (k / ACROSS + i) % AROUND * ACROSS + (k + j) % ACROSS);
        [[p, q, r], [p, r, s]]
    };
    in_order((0..AROUND * ACROSS).flat_map(square).collect())
}

pub fn file(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/formats/encoded/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// Each vertex's number in the torus.
fn numbers(loaded: &Loaded, tolerance: f64, name: &str) -> Vec<usize> {
    let torus = torus();
    let number =
        |point: &[f64]| torus.iter().position(|known| frechetd::Norm::Linf.distance(known, point) <= tolerance);
    loaded.shape.points().iter().map(|point| number(point).unwrap_or_else(|| panic!("{name}: {point:?}"))).collect()
}

/// With how far the encoder's quantisation moves a coordinate.
pub const SURFACES: [(&str, f64); 17] = [
    ("sequential.drc", 1e-4),
    ("edgebreaker.drc", 1e-4),
    ("valence.drc", 1e-4),
    ("draco.glb", 3e-4),
    ("draco-skin.glb", 3e-3),
    ("meshopt.glb", 3e-4),
    ("meshopt-1.glb", 3e-4),
    ("meshopt-1-floats.glb", 0.0),
    ("meshopt-exponential.glb", 5e-4),
    ("meshopt-shuffled.glb", 0.0),
    ("text.vtp", 1e-7),
    ("inline.vtp", 0.0),
    ("lz4.vtp", 0.0),
    ("lzma.vtu", 0.0),
    ("raw.vtu", 0.0),
    ("text.vtk", 1e-5),
    ("binary.vtk", 0.0),
];
pub const CLOUDS: [(&str, f64); 7] = [
    ("cloud.drc", 1e-4),
    ("meshopt-cloud.glb", 0.0),
    ("cloud.las", 0.0),
    ("pointwise.laz", 0.0),
    ("layered.laz", 0.0),
    ("binary.pcd", 0.0),
    ("binary_compressed.pcd", 0.0),
];

#[test]
fn every_encoder_s_triangles_come_back() {
    for (name, tolerance) in SURFACES {
        let loaded = read(file(name));
        let numbers = numbers(&loaded, tolerance, name);
        let found = surface(&loaded).triangles().iter().map(|triangle| triangle.map(|k| numbers[k as usize]));
        assert_eq!(in_order(found.collect()), triangles(), "{name}");
        if name.contains(".vt") {
            assert_eq!(loaded.frame.map(|frame| frame.to_string()).as_deref(), Some("LPS"), "{name}");
        }
    }
}

#[test]
fn every_encoder_s_points_come_back() {
    for (name, tolerance) in CLOUDS {
        let loaded = read(file(name));
        let mut numbers = numbers(&loaded, tolerance, name);
        numbers.sort_unstable();
        assert!(matches!(loaded.shape, Shape::PointCloud(_)) && numbers.into_iter().eq(0..AROUND * ACROSS), "{name}");
        if name.contains(".la") {
            assert!(warns(&loaded, "1 point marked as withheld"), "{name}");
            assert_eq!(loaded.frame.unwrap().to_string(), "EPSG:32632", "{name}");
        }
    }
}

#[test]
fn laz_is_read_across_its_chunks() {
    for name in ["pointwise-line.laz", "layered-line.laz"] {
        let line = (0..50_100).map(f64::from).flat_map(|k| [k, 2.0 * k, -k]);
        assert!(read(file(name)).shape.points().coordinates().iter().copied().eq(line), "{name}");
    }
}

#[test]
fn compressed_instances_are_turned_and_placed() {
    let (loaded, torus) = (read(file("meshopt-instances.glb")), torus());
    assert_eq!(topology(&loaded), (2, 0, Some(2)));
    let points: Vec<&[f64]> = loaded.shape.points().iter().collect();
    for (one, other) in points[..torus.len()].iter().zip(&points[torus.len()..]) {
        let (low, high) = if one[2] < other[2] { (one, other) } else { (other, one) };
        assert!(frechetd::Norm::L2.distance(&[-low[1], low[0], low[2] + 10.0], high) < 0.02, "{low:?} {high:?}");
    }
}

#[test]
fn a_truncated_file_says_so() {
    for (name, _) in SURFACES.into_iter().chain(CLOUDS) {
        let bytes = file(name);
        for tenths in 2..9 {
            assert_refused(&bytes[..bytes.len() * tenths / 10], name, "truncated");
        }
    }
}
