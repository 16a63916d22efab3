//! Point clouds, and points that are no part of a surface.

use frechetd::{Loaded, Metric, PointCloud, Points, Question, ReadOptions, Shape};

use crate::samples::Mesh;
use crate::{assert_refused, read, read_with, warns};

const POINTS: [f64; 9] = [1.0, 2.0, 3.0, 4.5, 5.0, 6.0, -7.0, 8.0, 9.0];

/// The same points, with the names that tables need.
pub const TEXTS: [(&str, &str); 15] = [
    ("a.xyz", "1 2 3\n4.5 5 6\nnan nan nan\n-7 8 9\n"),
    ("a.xyz", "1 2 3 255 0 0\n4.5 5 6 0 255 0\n-7 8 9 0 0 255\n"),
    ("a.xyz", "//X,Y,Z,R,G,B\n1,2,3,0,0,0\n4.5,5,6,0,0,0\n-7,8,9,0,0,0\n"),
    ("a.xyz", "1 1 2 3\n2 4.5 5 6\n3 -7 8 9\n"),
    ("a.pts", "3\n1 2 3 -900 1 1 1\n4.5 5 6 -900 1 1 1\n-7 8 9 -900 1 1 1\n"),
    ("", "v 1 2 3\nv 4.5 5 6\nv -7 8 9\n"),
    ("", "v 1 2 3\nv 0 0 0\nv 4.5 5 6\nv -7 8 9\np 1 3\np -1\n"),
    ("", "OFF\n3 0 0\n1 2 3\n4.5 5 6\n-7 8 9\n"),
    (
        "",
        "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\nend_header\n1 2 3\n4.5 5 6\n-7 8 9\n",
    ),
    (
        "",
        "# vtk DataFile Version 3.0\n\nASCII\nDATASET POLYDATA\nPOINTS 3 float\n1 2 3 4.5 5 6 -7 8 9\nVERTICES 1 4\n3 0 1 2\n",
    ),
    (
        "",
        "VERSION .7\nFIELDS h x y z\nSIZE 4 4 4 4\nTYPE F F F F\nCOUNT 2 1 1 1\nWIDTH 2\nHEIGHT 2\nDATA ascii\n0 0 1 2 3\n0 0 4.5 5 6\n0 0 nan nan nan\n0 0 -7 8 9\n",
    ),
    (
        "",
        "2\n2\n1 0 0\n0 1 0\n-1 0 0\n0 0 1\n0 1 0 0\n-1 0 0 0\n0 0 1 0\n1 0 0 1\n2 0 3 .5\n0 0 0 .5\n5 -3.5 6 .5\n8 8 9 .5\n",
    ),
    ("", "MULTIPOINT Z ((1 2 3), (4.5 5 6), (-7 8 9))"),
    ("", r#"{"type": "MultiPoint", "coordinates": [[1, 2, 3], [4.5, 5, 6], [-7, 8, 9]]}"#),
    (
        "",
        r#"{"markups": [{"type": "Fiducial", "controlPoints": [{"position": [1, 2, 3]}, {"position": [4.5, 5, 6]},
        {"position": [0, 0, 0], "positionStatus": "undefined"}, {"position": [-7, 8, 9]}]}]}"#,
    ),
];

fn cloud(loaded: &Loaded) -> &[f64] {
    let Shape::PointCloud(cloud) = &loaded.shape else { panic!("{loaded:?} is no cloud") };
    cloud.points().coordinates()
}

#[test]
fn every_spelling_gives_the_same_cloud() {
    for (name, text) in TEXTS {
        assert_eq!(cloud(&read_with(text, name, &ReadOptions::default()).expect(text)), POINTS, "{text}");
    }
}

#[test]
fn a_table_is_a_curve_unless_its_name_or_the_caller_says_cloud() {
    let (text, as_points) = (TEXTS[1].1, ReadOptions::default().with_points(true));
    assert_eq!(cloud(&read_with(text, "a.csv", &as_points).unwrap()), POINTS);
    assert!(read(text).shape.as_curve().is_some());
    assert!(read_with(text, "a.xyz", &ReadOptions::default().with_curve(true)).unwrap().shape.as_curve().is_some());
    assert_eq!(cloud(&read_with("[[1, 2], [3, 4]]", "", &as_points).unwrap()), [1.0, 2.0, 3.0, 4.0]);
    assert!(read_with(Mesh::ring().obj(), "", &as_points).unwrap().shape.as_surface().is_some());
    assert!(read_with(text, "", &as_points.with_curve(true)).unwrap_err().to_string().contains("no order"));
}

#[test]
fn a_table_that_looks_like_a_cloud_gets_a_warning() {
    let mut random = fastrand::Rng::with_seed(9);
    let table = |point: &mut dyn FnMut(f64) -> [f64; 3]| {
        read((0..4000).map(|k| point(k.into())).map(|[x, y, z]| format!("{x} {y} {z}\n")).collect::<String>())
    };
    assert!(warns(&table(&mut |_| [(); 3].map(|()| random.f64())), "`points`"));
    assert!(warns(&table(&mut |k| [k % 80.0, (k / 80.0).floor(), 0.5]), "`points`"));
    assert!(warns(&read("x,y,z,intensity\n1,2,3,9\n4,5,6,9\n"), "`points`"));
    assert_eq!(table(&mut |k| [(k / 99.0).cos(), (k / 99.0).sin(), k / 999.0]).warnings, [""; 0]);
}

#[test]
fn loose_points_beside_a_surface_are_named() {
    let mesh = Mesh::ring();
    for text in [mesh.obj() + "p 1 2\n", mesh.text_vtk() + "VERTICES 2 4\n1 0\n1 1\n"] {
        assert!(warns(&read(text), "left out 2 loose points"));
    }
    assert!(warns(&read(TEXTS[5].1), "no faces"));
    assert_refused(mesh.obj() + "p 99\n", "a.obj", "vertex 99");
    assert_refused(TEXTS[10].1.replace("WIDTH 2", "WIDTH 99999999"), "a.pcd", "limit");
}

#[test]
fn a_cloud_has_a_hausdorff_distance_and_no_other() {
    let (mut random, cube) = (fastrand::Rng::with_seed(10), read(Mesh::voxels(&[[0, 0, 0]]).obj()).shape);
    let scatter = |random: &mut fastrand::Rng| {
        let points = Points::new(3, (0..900).map(|_| 1.4 * random.f64() - 0.2).collect()).unwrap();
        Shape::from(PointCloud::new(points).unwrap())
    };
    let to_cube = |point: &[f64]| {
        let outside = point.iter().map(|x| ((x - 0.5).abs() - 0.5).max(0.0).powi(2)).sum::<f64>().sqrt();
        outside.max(point.iter().map(|x| x.min(1.0 - x)).fold(1.0, f64::min))
    };
    let directed = Question::new(Metric::Hausdorff).with_directed(true);
    let holds = |a: &Shape, b: &Shape, question: &Question, truth: f64| {
        let interval = frechetd::compare(a, b, question).unwrap().interval;
        assert!(interval.lower() <= truth + 1e-12 && truth - 1e-12 <= interval.upper(), "{interval:?} and {truth}");
        assert!(interval.upper() - interval.lower() < 1e-5);
    };
    for _ in 0..10 {
        let (one, other) = (scatter(&mut random), scatter(&mut random));
        let to_other = |p: &[f64]| other.points().iter().map(|q| frechetd::Norm::L2.distance(p, q)).fold(9.0, f64::min);
        holds(&one, &cube, &directed, one.points().iter().map(to_cube).fold(0.0, f64::max));
        holds(&one, &other, &directed, one.points().iter().map(to_other).fold(0.0, f64::max));
    }
    // The middle of a face is farthest from the corners.
    let corners = PointCloud::new(cube.points().clone()).unwrap().into();
    holds(&corners, &cube, &Question::new(Metric::Hausdorff), 0.5f64.sqrt());
    for metric in [Metric::WeakFrechet, Metric::Frechet] {
        let refusal = frechetd::compare(&cube, &corners, &Question::new(metric)).unwrap_err().to_string();
        assert!(refusal.contains("point cloud") && refusal.contains("hausdorff"), "{refusal}");
    }
}
