//! The topology that the author meant.

use frechetd::{Loaded, Points, ReadOptions};

use crate::samples::Mesh;
use crate::{read, read_with, surface, topology, volume, warns};

fn arrays(mesh: &Mesh, options: &ReadOptions) -> Loaded {
    frechetd::read_arrays(Points::from_rows(&mesh.points).unwrap(), mesh.triangles.clone(), options).unwrap()
}

fn rotated([x, y, z]: [f64; 3]) -> [f64; 3] {
    let (x, y) = (0.6 * x - 0.8 * y, 0.8 * x + 0.6 * y);
    [x, 0.28 * y - 0.96 * z, 0.96 * y + 0.28 * z]
}

#[test]
fn solids_that_touch_stay_apart() {
    let mut random = fastrand::Rng::with_seed(2);
    for _ in 0..200 {
        // Separate cubes, which meet at corners, edges and whole faces.
        let cubes: Vec<[i32; 3]> =
            (0..12).filter(|k| *k == 0 || random.bool()).map(|k| [k % 2, k / 2 % 2, k / 4]).collect();
        let mut mesh = cubes.iter().fold(Mesh::default(), |mesh, &cube| mesh.and(Mesh::voxels(&[cube])));
        let outwards = random.bool();
        if !outwards {
            mesh.triangles.iter_mut().for_each(|triangle| triangle.swap(0, 1));
        }
        if random.bool() {
            mesh = mesh.mapped(rotated);
        }
        random.shuffle(&mut mesh.triangles);
        for loaded in [read(mesh.binary_stl()), read(mesh.split().obj()), read(mesh.obj())] {
            assert_eq!(topology(&loaded), (cubes.len(), 0, Some(0)), "{cubes:?}");
            let parts = surface(&loaded).topology().part_of_triangle();
            assert!(parts.iter().all(|part| parts.iter().filter(|other| *other == part).count() == 12), "{cubes:?}");
            assert!((volume(&loaded) - cubes.len() as f64 * if outwards { 1.0 } else { -1.0 }).abs() < 1e-4);
        }
    }
}

#[test]
fn a_solid_that_touches_itself_is_a_closed_manifold() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..200 {
        let cubes: Vec<_> =
            (0..27).filter(|k| *k == 0 || random.u8(..3) > 0).map(|k| [k % 3, k / 3 % 3, k / 9]).collect();
        let mesh = Mesh::voxels(&cubes);
        let loaded = read(mesh.binary_stl());
        assert!(matches!(topology(&loaded), (_, 0, Some(_))), "{cubes:?}");
        assert!((volume(&loaded) - cubes.len() as f64).abs() < 1e-9);
        assert_eq!(surface(&loaded).area(), mesh.triangles.len() as f64 / 2.0);
    }
}

#[test]
fn welding_keeps_a_crumpled_sheet_manifold_and_whole() {
    let mut random = fastrand::Rng::with_seed(4);
    for _ in 0..2000 {
        // A grid on so few positions that its open edges coincide in every way.
        let points = (0..16).map(|_| [0; 3].map(|_| f64::from(random.u8(..2)))).collect();
        let squares = (0..9).map(|k| k / 3 * 4 + k % 3);
        let mesh = Mesh { points, triangles: squares.flat_map(|k| [[k, k + 1, k + 5], [k, k + 5, k + 4]]).collect() };
        let (before, after) = (arrays(&mesh, &ReadOptions::default()), read(mesh.obj()));
        assert!(surface(&after).topology().is_manifold(), "{}", mesh.obj());
        assert!((surface(&before).area() - surface(&after).area()).abs() < 1e-12);
        assert_eq!(surface(&before).bounding_box(), surface(&after).bounding_box());
    }
}

#[test]
fn the_layers_of_a_fold_stay_apart() {
    let points = [0.0, 1.0, 0.0].into_iter().flat_map(|x| [[x, 0.0, 0.0], [x, 1.0, 0.0]]).collect();
    let loaded = read(Mesh { points, triangles: vec![[0, 2, 3], [0, 3, 1], [2, 4, 5], [2, 5, 3]] }.obj());
    assert_eq!((topology(&loaded), loaded.warnings.len()), ((1, 1, Some(0)), 0));
}

#[test]
fn a_globe_with_a_seam_and_split_poles_closes() {
    let point = |k: u32| {
        let ([x, y], row) = ([[1.0, 0.0], [0.0, 1.0], [-1.0, 0.0], [0.0, -1.0]][k as usize % 5 % 4], k / 5);
        if row == 1 { [x, y, 0.0] } else { [0.0, 0.0, f64::from(row) - 1.0] }
    };
    let squares = (0..8).map(|k| k / 4 * 5 + k % 4);
    let triangles = squares.flat_map(|k| [[k, k + 1, k + 6], [k, k + 6, k + 5]]).collect();
    let mesh = Mesh { points: (0..15).map(point).collect(), triangles };
    for loaded in [read(mesh.obj()), read(mesh.binary_stl()), read(mesh.split().obj())] {
        assert_eq!((topology(&loaded), surface(&loaded).triangles().len()), ((1, 0, Some(0)), 8));
        assert!(warns(&loaded, "dropped 8 collapsed triangles"), "{:?}", loaded.warnings);
    }
}

#[test]
fn a_hair_and_a_fin_stay_attached() {
    let mut mesh = Mesh::voxels(&[[0, 0, 0]]);
    mesh.points.push([5.0, 5.0, 7.0]);
    for extra in [[0, 0, 8], [0, 1, 8]] {
        mesh.triangles.truncate(12);
        mesh.triangles.push(extra);
        for loaded in [read(mesh.obj()), read(mesh.binary_stl())] {
            assert_eq!((topology(&loaded).0, surface(&loaded).bounding_box().max[2]), (1, 7.0));
        }
    }
}

#[test]
fn wide_gaps_close_on_request_only() {
    let mut random = fastrand::Rng::with_seed(5);
    let mut mesh = Mesh::ring().split();
    mesh.points.as_flattened_mut().iter_mut().for_each(|x| *x += 1e-5 * random.f64());
    assert_eq!(topology(&read(mesh.text_stl())).0, mesh.triangles.len());
    let options = ReadOptions::default().with_weld_tolerance(1e-4);
    let loaded = read_with(mesh.text_stl(), "", &options).unwrap();
    assert_eq!(topology(&loaded), (1, 0, Some(1)));
    let stated = loaded.warnings.iter().find_map(|warning| warning.split("at most ").nth(1)?.split(';').next());
    let stated: f64 = stated.unwrap().parse().unwrap();
    let corners = (0..mesh.triangles.len() as u32).flat_map(|triangle| surface(&loaded).corners(triangle));
    let moves = corners.zip(&mesh.points).map(|(p, q)| frechetd::Norm::L2.distance(p, q));
    let farthest = moves.fold(0.0, f64::max);
    assert!(farthest <= stated && stated <= 1.02 * farthest, "{farthest} and {stated}");
}

#[test]
fn the_stated_move_covers_a_dropped_sliver() {
    for (own, sliver) in [(1.0, 1.0625), (1.0625, 1.0)] {
        let points = vec![[0.0; 3], [own, 0.0, 0.0], [0.0, 1.0, 0.0], [0.0; 3], [0.0; 3], [sliver, 0.0, 0.0]];
        for triangles in [vec![[0, 1, 2], [3, 4, 5]], vec![[0, 5, 2], [3, 4, 1]]] {
            let mesh = Mesh { points: points.clone(), triangles };
            let loaded = arrays(&mesh, &ReadOptions::default().with_weld_tolerance(0.1));
            assert_eq!(surface(&loaded).triangles().len(), 1);
            assert_eq!(surface(&loaded).bounding_box().max[0], own);
            assert!(warns(&loaded, "by at most 6.26e-2"), "{:?}", loaded.warnings);
        }
    }
}

#[test]
fn arrays_are_welded_on_request_only() {
    let mesh = Mesh::ring().split();
    assert_eq!(topology(&arrays(&mesh, &ReadOptions::default())).0, 64);
    assert_eq!(topology(&arrays(&mesh, &ReadOptions::default().with_weld(true))), (1, 0, Some(1)));
    let unwelded = read_with(mesh.binary_stl(), "", &ReadOptions::default().with_weld(false));
    assert_eq!(topology(&unwelded.unwrap()).0, 64);
}

#[test]
fn stray_triangles_are_turned() {
    for strays in [1, 5, 32] {
        let mut mesh = Mesh::ring();
        mesh.triangles[..strays].iter_mut().for_each(|triangle| triangle.swap(1, 2));
        for loaded in [arrays(&mesh, &ReadOptions::default()), read(mesh.binary_stl()), read(mesh.split().obj())] {
            assert!((volume(&loaded) - 8.0).abs() < 1e-9 && warns(&loaded, &format!("turned {strays} flipped")));
        }
    }
}

#[test]
fn a_moebius_band_is_left_as_it_is() {
    let points = (0..5).map(|k| [f64::from(k), f64::from(k * k), f64::from(k * k * k)]).collect();
    let mesh = Mesh { points, triangles: (0..5).map(|k| [k, (k + 1) % 5, (k + 2) % 5]).collect() };
    assert_eq!(surface(&read(mesh.obj())).triangles(), mesh.triangles);
}

#[test]
fn a_mirror_keeps_the_outside_out() {
    let rows = vec![vec![-2.0, 0.0, 0.0, 1.0], vec![0.0, 1.0, 0.0, 0.0], vec![0.0, 0.0, 1.0, 0.0]];
    let loaded = arrays(&Mesh::ring(), &ReadOptions::default().with_transform(rows.clone()));
    assert!((volume(&loaded) - 16.0).abs() < 1e-9 && warns(&loaded, "mirrors"));
    assert_eq!(surface(&loaded).bounding_box().min, [-5.0, 0.0, 0.0]);
    let projective = [rows, vec![vec![1.0, 0.0, 0.0, 1.0]]].concat();
    let refused = read_with(Mesh::ring().obj(), "", &ReadOptions::default().with_transform(projective));
    assert!(refused.unwrap_err().to_string().contains("not affine"));
}
