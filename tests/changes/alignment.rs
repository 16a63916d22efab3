//! Motions that are known, found again.

use frechetd::{Curve, DiffOptions, DiffReport, Pace, Points, QuestionError, ReadOptions, Shape, Surface, align, diff};
use nalgebra::{Isometry3, Point3, Vector3};

use crate::parts::{Part, any_motion, bracket, cylinder, mapped, moved, together};
use crate::seeds;

/// How far the vertices of `b` end from where they were before it was moved.
fn error(a: &Shape, b: &Shape, motion: &Isometry3<f64>) -> f64 {
    let back = align(a, &moved(b, motion)).unwrap().b;
    let apart = |(p, q): (&[f64], &[f64])| frechetd::Norm::L2.distance(p, q);
    b.points().iter().zip(back.points().iter()).map(apart).fold(0.0, f64::max)
}

#[test]
fn any_motion_is_undone_whatever_has_changed() {
    let a = bracket().shape();
    let edits = [
        bracket(),
        bracket().without([30.0, 30.0, 3.0], [38.0, 36.0, 6.0]),
        // Half of it is new, which moves the centroid, the axes and the box.
        bracket().without([33.0, -1.0, -1.0], [61.0, 41.0, 7.0]).with([33.0, 11.0, 1.0], [90.0, 23.0, 17.0]),
    ];
    for seed in seeds(9) {
        let motion = any_motion(&mut fastrand::Rng::with_seed(seed));
        let error = error(&a, &edits[seed as usize % 3].shape(), &motion);
        assert!(error < 1e-3, "seed {seed}: {error}");
    }
}

#[test]
fn a_small_feature_tells_the_poses_of_a_symmetric_part_apart() {
    let plate = Part::block([0.0; 3], [80.0, 80.0, 4.0]).without([11.0, 30.0, 3.0], [12.0, 31.0, 4.0]);
    // A cut that takes nothing away, for another tessellation.
    let plates = [plate.shape(), plate.with([23.0, 41.0, 1.0], [57.0, 67.0, 2.0]).shape()];
    let key = Part::block([12.0, -1.0, 10.0], [15.0, 1.0, 12.0]);
    let discs = [(96, key.clone()), (131, key.with([13.0, 0.0, 10.5], [14.0, 0.5, 11.0]))];
    let discs = discs.map(|(facets, key)| together(&[cylinder(20.0, 10.0, facets), key.shape()]));
    for seed in seeds(8) {
        let [a, b] = if seed % 2 == 0 { &plates } else { &discs };
        let error = error(a, b, &any_motion(&mut fastrand::Rng::with_seed(seed)));
        assert!(error < 0.05, "seed {seed}: {error}");
    }
}

#[test]
fn a_noisy_scan_is_laid_on_its_model() {
    let model = Part::block([0.0; 3], [60.0, 40.0, 6.0]).with([0.0, 0.0, 6.0], [5.0, 28.0, 25.0]).shape();
    let fine: Shape = model.as_surface().unwrap().subdivided(3).unwrap().into();
    for seed in seeds(2) {
        let mut random = fastrand::Rng::with_seed(seed);
        let scan = mapped(&fine, |point| point + Vector3::from_fn(|_, _| 0.2 * (random.f64() - 0.5)));
        let error = error(&model, &scan, &any_motion(&mut random));
        assert!(error < 0.05, "seed {seed}: {error}");
    }
}

#[test]
fn a_part_in_place_stays_and_a_symmetric_one_moves_least() {
    let (a, b) = (bracket().shape(), bracket().with([30.0, 30.0, 6.0], [38.0, 36.0, 9.0]).shape());
    assert!(align(&a, &b).unwrap().motion.is_none());
    let cube = Part::block([0.0; 3], [10.0; 3]).shape();
    let turned =
        moved(&cube, &Isometry3::new(Vector3::new(42.0, 0.0, 3.0), Vector3::z() * std::f64::consts::FRAC_PI_2));
    let rows = align(&cube, &turned).unwrap().motion.unwrap().rows();
    assert_eq!(rows, [[1.0, 0.0, 0.0, -32.0], [0.0, 1.0, 0.0, 0.0], [0.0, 0.0, 1.0, -3.0]]);
}

fn report(a: &Shape, b: &Shape, options: &DiffOptions) -> DiffReport {
    let [a, b] = [a, b].map(|shape| {
        let triangles = shape.as_surface().unwrap().triangles().to_vec();
        frechetd::read_arrays(shape.points().clone(), triangles, &ReadOptions::default()).unwrap()
    });
    frechetd::diff_revisions(&a, &b, options, &Pace::unlimited()).unwrap()
}

/// No vertex moves by more than the threshold, and so no point does.
#[test]
fn a_warp_within_the_threshold_is_neither_a_motion_nor_a_change() {
    let parts = [bracket().shape(), Part::block([0.0; 3], [80.0, 50.0, 2.0]).shape(), cylinder(15.0, 40.0, 24)];
    for seed in seeds(36) {
        let mut random = fastrand::Rng::with_seed(seed);
        let a: Shape = parts[seed as usize % 3].as_surface().unwrap().subdivided(random.u32(0..2)).unwrap().into();
        let threshold = [0.05, 0.2, 1.0][random.usize(0..3)];
        let mut vector = |size: f64| Vector3::from_fn(|_, _| size * (2.0 * random.f64() - 1.0));
        let (wave, phases, amplitudes) = (vector(0.08), vector(3.0), vector(1.0).normalize() * 0.95 * threshold);
        let warp =
            |point: Point3<f64>| phases.map(|it| (wave.dot(&point.coords) + it).sin()).component_mul(&amplitudes);
        let report = report(&a, &mapped(&a, |it| it + warp(it)), &DiffOptions::default().with_threshold(threshold));
        assert!(report.motion.is_none() && report.list.changes.is_empty(), "seed {seed}: {:?}", report.words);
    }
}

#[test]
fn a_part_that_has_grown_or_bulged_stays_in_place() {
    let block = |margin: f64| Part::block([-margin; 3], [100.0 + margin, 60.0 + margin, 40.0 + margin]).shape();
    let sheet = |height: f64| -> Shape {
        let rows = [[0.0; 3], [10.0, 0.0, 0.0], [10.0, 10.0, 0.0], [0.0, 10.0, 0.0], [5.0, 5.0, height]];
        Surface::new(Points::from_rows(&rows).unwrap(), (0..4).map(|k| [k, (k + 1) % 4, 4]).collect()).unwrap().into()
    };
    for amount in [0.02, 0.06, 0.2, 0.5] {
        assert_eq!(report(&block(0.0), &block(amount), &DiffOptions::default()).motion, None, "grown by {amount}");
        assert_eq!(report(&sheet(0.0), &sheet(amount), &DiffOptions::default()).motion, None, "raised by {amount}");
    }
}

/// Its facets must coincide, since their sag is larger than the threshold.
#[test]
fn a_dented_ball_is_found_in_any_pose() {
    let vertex = |k: u32| {
        let [latitude, longitude] = [f64::from(k / 24) * 0.25 - 1.5, f64::from(k % 24) * std::f64::consts::TAU / 24.0];
        [latitude.cos() * longitude.cos(), latitude.cos() * longitude.sin(), latitude.sin()].map(|x| 10.0 * x)
    };
    let next = |k: u32| k - k % 24 + (k + 1) % 24;
    let triangles = (0..12 * 24).flat_map(|k| [[k, next(k), next(k) + 24], [k, next(k) + 24, k + 24]]);
    let points = Points::from_rows(&Vec::from_iter((0..13 * 24).map(vertex))).unwrap();
    let [a, b]: [Shape; 2] = [triangles.clone().collect(), triangles.rev().collect()]
        .map(|triangles| Surface::new(points.clone(), triangles).unwrap().into());
    let b = mapped(&b, |point| if point.x > 9.5 { point * 0.8 } else { point });
    for seed in seeds(4) {
        let b = moved(&b, &any_motion(&mut fastrand::Rng::with_seed(seed)));
        let within = report(&a, &b, &DiffOptions::default()).list.within;
        assert!(within.lower() > 0.9, "seed {seed}: {within:?}");
    }
}

/// Nearly all of it slides along itself, and so coincides where it is.
#[test]
fn a_panel_shifted_in_its_plane_is_moved_back() {
    let panel = Part::block([0.0; 3], [200.0, 150.0, 2.0]).without([20.0, 20.0, 0.0], [26.0, 24.0, 2.0]).shape();
    assert!(error(&panel, &panel, &Isometry3::translation(1.0, 0.5, 0.0)) < 1e-4);
}

#[test]
fn a_mirror_image_is_named_and_never_fitted() {
    let a = bracket().shape();
    let aligned = align(&a, &mapped(&a, |point| Point3::new(-point.x, point.y, point.z))).unwrap();
    assert!(aligned.is_mirrored && !diff(&a, &aligned.b, None).unwrap().changes.is_empty());
    assert!(!align(&a, &moved(&a, &Isometry3::translation(9.0, 9.0, 9.0))).unwrap().is_mirrored);
}

#[test]
fn curves_in_the_plane_turn_in_the_plane() {
    let spiral = |count: usize, angle: f64, shift: f64| -> Shape {
        let point = |k: usize| {
            let t = 9.0 * k as f64 / (count - 1) as f64;
            [shift + (1.0 + t) * (t + angle).cos(), (1.0 + t) * (t + angle).sin()]
        };
        Curve::new(Points::from_rows(&Vec::from_iter((0..count).map(point))).unwrap(), false).unwrap().into()
    };
    let a = spiral(400, 0.0, 0.0);
    let back = align(&a, &spiral(517, 2.0, 30.0)).unwrap().b;
    assert_eq!(diff(&a, &back, Some(0.02)).unwrap().changes, []);
    let wide: Shape = Curve::new(Points::from_rows(&[[0.0; 4], [1.0; 4]]).unwrap(), false).unwrap().into();
    assert_eq!(align(&wide, &wide).unwrap_err(), QuestionError::Alignment(4));
}
