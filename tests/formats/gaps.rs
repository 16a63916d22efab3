//! Gaps that rounding opened, T-junctions and doubled faces.

use frechetd::{Loaded, Metric, Question, ReadOptions};

use crate::samples::{Mesh, gltf};
use crate::{read, read_with, surface, topology, volume, warns};

fn exactly(bytes: impl AsRef<[u8]>) -> Loaded {
    read_with(bytes, "", &ReadOptions::default().with_weld_tolerance(0.0)).unwrap()
}

fn stated_move(loaded: &Loaded) -> f64 {
    let moves = loaded.warnings.iter().filter_map(|warning| warning.split("at most ").nth(1)?.split(';').next());
    moves.map(|number| number.parse::<f64>().unwrap()).sum()
}

fn skewed([x, y, z]: [f64; 3]) -> [f64; 3] {
    [6.1 * x + y / 7.0, 5.9 * y + z / 3.0, 20.0 * z + x / 9.0]
}

fn shaken(mut mesh: Mesh, by: f64, seed: u64) -> Mesh {
    let mut random = fastrand::Rng::with_seed(seed);
    mesh.points.as_flattened_mut().iter_mut().for_each(|x| *x += by * random.f64());
    mesh
}

#[test]
fn the_file_s_rounding_decides_what_is_a_gap() {
    let ring = |by: f64| shaken(Mesh::ring().mapped(skewed).split(), by, 1);
    let six_digits = |mesh: Mesh| mesh.mapped(|point| point.map(|x| format!("{x:.5e}").parse().unwrap()));
    let (mut document, buffer) = ring(2e-6).gltf_parts();
    document["nodes"][0]["rotation"] = serde_json::json!([0.6, 0, 0, 0.8]);
    let rounded: [Vec<u8>; 5] = [
        ring(1e-14).obj().into(),
        ring(1e-14).binary_ply(),
        ring(2e-6).binary_stl(),
        six_digits(ring(2e-5)).text_stl().into(),
        gltf(document, &buffer).into(),
    ];
    for (k, bytes) in rounded.iter().enumerate() {
        let loaded = read(bytes);
        assert_eq!(topology(&loaded), (1, 0, Some(1)), "{k}");
        assert!(warns(&loaded, "file's rounding") && stated_move(&loaded) > 0.0, "{k}");
        assert!(loaded.warnings.iter().any(|it| it.contains("file's rounding") && it.contains("at most")), "{k}");
        assert!(topology(&exactly(bytes)).1 > 0, "{k}");
    }
    for wider in [ring(2e-6).binary_ply(), ring(2e-2).binary_stl()] {
        assert_eq!(topology(&read(wider)).0, 64);
    }
}

#[test]
fn true_openings_are_kept() {
    let square = |x: f64, y: f64| Mesh {
        points: vec![[x, y, 0.0], [x + 50.0, y, 0.0], [x + 50.0, y + 50.0, 0.0], [x, y + 50.0, 0.0]],
        triangles: vec![[0, 1, 2], [0, 2, 3]],
    };
    let far_from_the_origin = square(5e6, 0.0).and(square(5e6 + 51.0, 0.0));
    let mut touching = square(0.0, 0.0);
    touching.points.extend([[25.0, 0.0, 0.0], [0.0, -9.0, 0.0], [50.0, -9.0, 0.0]]);
    touching.triangles.push([4, 5, 6]);
    let mut short_edge = square(0.0, 0.0);
    short_edge.points[3] = [0.0, 1e-6, 0.0];
    let layers = square(0.0, 0.0).and(square(10.0, 0.0));
    for mesh in [far_from_the_origin, touching, short_edge, layers] {
        let loaded = read(mesh.obj());
        assert_eq!((surface(&loaded).triangles(), &loaded.warnings[..]), (&mesh.triangles[..], &[][..]));
    }
}

/// Cuts triangles at random points of their edges, and not their neighbours.
fn with_junctions(mut mesh: Mesh, random: &mut fastrand::Rng) -> Mesh {
    for _ in 0..random.usize(1..40) {
        let (triangle, t) = (random.usize(..mesh.triangles.len()), f64::from(random.u8(1..8)) / 8.0);
        mesh.triangles[triangle].rotate_left(random.usize(..3));
        let ([p, q, r], middle) = (mesh.triangles[triangle], mesh.points.len() as u32);
        mesh.points.push([0, 1, 2].map(|k| (1.0 - t) * mesh.points[p as usize][k] + t * mesh.points[q as usize][k]));
        mesh.triangles[triangle] = [p, middle, r];
        mesh.triangles.push([middle, q, r]);
    }
    mesh
}

#[test]
fn t_junctions_are_stitched() {
    let mut random = fastrand::Rng::with_seed(7);
    for round in 0..200 {
        let mesh = with_junctions(Mesh::ring().mapped(skewed), &mut random);
        for bytes in [mesh.binary_stl(), mesh.obj().into(), shaken(mesh.split(), 1e-14, round).binary_ply()] {
            let loaded = read(&bytes);
            assert_eq!(topology(&loaded), (1, 0, Some(1)), "round {round}: {:?}", loaded.warnings);
            assert!(warns(&loaded, "T-junction") && (volume(&loaded) - volume(&exactly(&bytes))).abs() < 1e-2);
            assert!(topology(&exactly(&bytes)).1 > 0);
            let wider = read_with(&bytes, "", &ReadOptions::default().with_weld_tolerance(1e-4)).unwrap();
            assert!(topology(&wider) == (1, 0, Some(1)) && stated_move(&wider) <= 1e-4, "round {round}");
        }
    }
}

#[test]
fn the_stated_move_covers_a_bent_edge_and_a_transform() {
    let bend = f64::from(1e-6f32);
    let mesh = Mesh {
        points: vec![[0.0; 3], [4.0, 0.0, 0.0], [2.0, 3.0, 0.0], [2.0, -bend, 0.0], [2.0, -3.0, 0.0]],
        triangles: vec![[0, 1, 2], [0, 4, 3], [3, 4, 1]],
    };
    for factor in [1.0, 1000.0] {
        let rows = (0..3).map(|i| (0..3).map(|j| if i == j { factor } else { 0.0 }).collect()).collect();
        let options = ReadOptions::default().with_transform(rows);
        let loaded = read_with(mesh.obj(), "", &options).unwrap();
        assert_eq!(topology(&loaded), (1, 1, Some(0)));
        assert!((factor * bend..1.02 * factor * bend).contains(&stated_move(&loaded)), "{:?}", loaded.warnings);
    }
}

#[test]
fn doubled_faces_leave_a_solid_closed() {
    let mut random = fastrand::Rng::with_seed(8);
    for round in 0..200 {
        let mut mesh = Mesh::ring();
        if round % 2 == 0 {
            for _ in 0..random.usize(1..6) {
                let [p, q, r] = mesh.triangles[random.usize(..64)];
                mesh.triangles.push(if round % 4 == 0 { [q, r, p] } else { [p, r, q] });
            }
        } else {
            // A wall of no thickness on an edge, into the air or into the solid.
            let ([p, q, _], lift) = (mesh.triangles[random.usize(..64)], random.f64() - 0.5);
            mesh.points
                .extend([p, q].map(|end| mesh.points[end as usize]).map(|[x, y, z]| [x + 0.2, y + 0.3, z + lift]));
            let [r, s] = [1, 2].map(|k| mesh.points.len() as u32 - k);
            mesh.triangles.extend([[p, q, r], [p, r, s], [q, p, r], [r, p, s]]);
        }
        random.shuffle(&mut mesh.triangles);
        for bytes in [mesh.binary_stl(), mesh.obj().into(), mesh.split().obj().into()] {
            let (loaded, plain) = (read(&bytes), exactly(&bytes));
            assert_eq!(topology(&loaded), (1, 0, Some(1)), "round {round}: {:?}", loaded.warnings);
            assert_ne!(topology(&plain), (1, 0, Some(1)));
            assert!((volume(&loaded) - 8.0).abs() < 1e-5, "round {round}");
            if round < 8 {
                let distance = frechetd::compare(&loaded.shape, &plain.shape, &Question::new(Metric::Hausdorff));
                assert!(distance.unwrap().interval.contains(0.0));
            }
        }
    }
}

#[test]
fn a_sheet_with_two_faces_stays_open() {
    let points = vec![[0.0; 3], [1.0, 0.0, 0.0], [1.0, 1.0, 0.0], [0.0, 1.0, 0.0]];
    let front = Mesh { points: points.clone(), triangles: vec![[0, 1, 2], [0, 2, 3]] };
    let both = front.and(Mesh { points, triangles: vec![[0, 2, 1], [0, 3, 2]] });
    assert_eq!(topology(&read(both.obj())), (2, 2, Some(0)));
}

#[test]
fn indexed_solids_that_share_a_face_are_kept_as_they_are() {
    let points = vec![[0.0; 3], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0, 0.0, 1.0], [0.0, 0.0, -1.0]];
    let tetrahedron = |[p, q, r, s]: [u32; 4]| [[p, r, q], [p, q, s], [q, r, s], [p, s, r]];
    let mesh = Mesh { points, triangles: [[0, 1, 2, 3], [0, 2, 1, 4]].map(tetrahedron).concat() };
    assert_eq!(surface(&read(mesh.obj())).triangles(), mesh.triangles);
}
