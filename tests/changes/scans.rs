//! Scans that are made from known parts, in known poses and with known dents.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use frechetd::{
    ChangeKind, DiffOptions, DiffReport, DiffVerdict, Loaded, Pace, Points, ReadOptions, Shape, Side, Surface,
};
use nalgebra::{Isometry3, Point3, Vector3};

use crate::parts::{Part, any_motion, bracket, cylinder, together};
use crate::seeds;

const NOISE: f64 = 0.015;

/// Points that are uniform by area.
fn sampled(shape: &Shape, count: usize, random: &mut fastrand::Rng) -> Vec<Point3<f64>> {
    let (surface, mut points) = (shape.as_surface().unwrap(), Vec::new());
    for triangle in 0..surface.triangles().len() as u32 {
        let [p, q, r] = surface.corners(triangle).map(Point3::from_slice);
        let share = (q - p).cross(&(r - p)).norm() / 2.0 / surface.area();
        for _ in 0..(share * count as f64 + random.f64()) as usize {
            points.push(p.lerp(&q.lerp(&r, random.f64()), random.f64().sqrt()));
        }
    }
    points
}

/// What a scanner sees from this direction: the nearest point on each of its rays.
fn view(shape: &Shape, from: Vector3<f64>, random: &mut fastrand::Rng) -> Vec<Point3<f64>> {
    let camera = Isometry3::look_at_lh(&Point3::origin(), &from.into(), &Vector3::z());
    let mut nearest = BTreeMap::new();
    for point in sampled(shape, 200_000, random) {
        let seen = camera * point;
        let known = nearest.entry([seen.x, seen.y].map(|x| (x / 0.6).floor() as i32)).or_insert((seen.z, point));
        *known = if seen.z > known.0 { (seen.z, point) } else { *known };
    }
    nearest.into_values().map(|(_, point)| point).collect()
}

fn noisy(points: &[Point3<f64>], random: &mut fastrand::Rng) -> Vec<Point3<f64>> {
    let mut normal = || (0..12).map(|_| random.f64()).sum::<f64>() - 6.0;
    points.iter().map(|point| point + Vector3::from_fn(|_, _| NOISE * normal())).collect()
}

fn cloud(points: impl IntoIterator<Item = Point3<f64>>) -> Loaded {
    let text = String::from_iter(points.into_iter().map(|it| format!("{} {} {}\n", it.x, it.y, it.z)));
    frechetd::read_bytes(text.as_bytes(), "scan.xyz", &ReadOptions::default()).unwrap()
}

fn model(shape: &Shape) -> Loaded {
    let triangles = shape.as_surface().unwrap().triangles().to_vec();
    frechetd::read_arrays(shape.points().clone(), triangles, &ReadOptions::default()).unwrap()
}

fn report(a: &Loaded, b: &Loaded, options: &DiffOptions) -> DiffReport {
    frechetd::diff_revisions(a, b, options, &Pace::unlimited()).unwrap()
}

fn only_b() -> DiffOptions {
    DiffOptions::default().with_only(Side::B)
}

fn doubt(report: &DiffReport) -> Option<&String> {
    report.warnings.iter().find(|warning| warning.contains("alignment may be wrong"))
}

/// A bump of this height whose volume is `height` times π times 9.
fn bump(point: Point3<f64>, [x, y]: [f64; 2], height: f64) -> Point3<f64> {
    point + Vector3::z() * height * (-((point.x - x).powi(2) + (point.y - y).powi(2)) / 9.0).exp()
}

#[test]
fn one_noisy_view_in_any_pose_is_put_back() {
    let housing = Part::block([0.0; 3], [60.0, 40.0, 20.0]).without([1.0, 1.0, -1.0], [59.0, 39.0, 19.0]);
    let housing = housing.without([8.0, 8.0, 18.0], [14.0, 12.0, 21.0]).with([40.0, 25.0, 20.0], [44.0, 33.0, 23.0]);
    let disc = together(&[cylinder(30.0, 8.0, 120), Part::block([18.0, -1.5, 8.0], [22.0, 1.5, 10.0]).shape()]);
    let parts = [bracket().shape(), housing.shape(), disc];
    for seed in seeds(6) {
        let (part, mut random) = (&parts[seed as usize % 3], fastrand::Rng::with_seed(seed));
        let from = Vector3::new(0.4 + random.f64(), 0.4 + random.f64(), 1.0);
        let (points, pose) = (noisy(&view(part, from, &mut random), &mut random), any_motion(&mut random));
        let report = report(&model(part), &cloud(points.iter().map(|it| pose * it)), &only_b());
        let rows = report.motion.unwrap().rows();
        let back = |it: Point3<f64>| Point3::from(rows.map(|[x, y, z, w]| x * it.x + y * it.y + z * it.z + w));
        let error = points.iter().map(|point| (back(pose * point) - point).norm()).fold(0.0, f64::max);
        assert!(error < 0.1 && doubt(&report).is_none(), "seed {seed}: {error}, {:?}", report.warnings);
        assert_eq!(report.verdict, DiffVerdict::Unchanged, "seed {seed}: {:?}", report.words);
        assert!((3.0 * NOISE..10.0 * NOISE).contains(&report.list.threshold), "{}", report.list.threshold);
    }
}

#[test]
fn a_tie_and_a_poor_fit_are_warned_of() {
    let (block, mut random) = (Part::block([0.0; 3], [60.0, 40.0, 20.0]).shape(), fastrand::Rng::with_seed(1));
    let (points, pose) = (view(&block, Vector3::repeat(1.0), &mut random), any_motion(&mut random));
    let scan = cloud(noisy(&points, &mut random).into_iter().map(|it| pose * it));
    assert!(doubt(&report(&model(&block), &scan, &only_b())).unwrap().contains("rotated by 180°, fits as well"));
    assert!(doubt(&report(&model(&bracket().shape()), &scan, &only_b())).unwrap().contains("fits badly"));
}

#[test]
fn a_bump_and_a_dent_are_two_changes_with_their_volumes() {
    let (plate, mut random) = (Part::block([0.0; 3], [60.0, 40.0, 6.0]).shape(), fastrand::Rng::with_seed(2));
    let edited = |it: Point3<f64>| if it.z > 5.0 { bump(bump(it, [15.0, 15.0], 1.0), [42.0, 24.0], -0.7) } else { it };
    let points = Vec::from_iter(sampled(&plate, 30_000, &mut random).into_iter().map(edited));
    let scan = cloud(noisy(&points, &mut random));
    let found = report(&model(&plate), &scan, &only_b());
    assert!(found.motion.is_none() && doubt(&found).is_none());
    assert_eq!(Vec::from_iter(found.list.changes.iter().map(|it| it.kind)), [ChangeKind::Added, ChangeKind::Removed]);
    for (change, height) in found.list.changes.iter().zip([1.0, -0.7]) {
        // What lies within the threshold is not counted.
        let expected = 9.0 * PI * (height - found.list.threshold.copysign(height));
        assert!((change.volume.unwrap() / expected - 1.0).abs() < 0.15, "{:?} for {expected}", change.volume);
    }
    // With the model's points measured too, the gaps set the threshold, and what that hides is named.
    let both = report(&model(&plate), &scan, &DiffOptions::default());
    assert!(both.words.remarks.iter().any(|it| it.contains("below the threshold")), "{:?}", both.words);
}

#[test]
fn two_samplings_of_a_terrain_have_one_change() {
    for seed in seeds(2) {
        let mut random = fastrand::Rng::with_seed(seed);
        let [before, after] = [0.0, 3.0].map(|height| {
            let ground = |[x, y]: [f64; 2]| Point3::new(x, y, (x / 5.0).sin() * (y / 7.0).cos());
            let places = Vec::from_iter((0..12_000).map(|_| ground([0; 2].map(|_| 40.0 * random.f64()))));
            cloud(noisy(&places, &mut random).into_iter().map(|it| bump(it, [12.0, 25.0], height)))
        });
        let report = report(&before, &after, &DiffOptions::default());
        let [change] = &report.list.changes[..] else { panic!("seed {seed}: {:?}", report.words) };
        assert!(report.motion.is_none() && (change.witness.b[0] - 12.0).hypot(change.witness.b[1] - 25.0) < 4.0);
        assert!(report.words.remarks.iter().any(|it| it.contains("spacing")));
        // An edited copy has the same points, so its spacing hides nothing.
        assert!(self::report(&before, &before, &DiffOptions::default()).list.threshold < 0.03);
    }
}

/// So many pieces are cut less finely and then merged. A point's distance from the floor is its height.
#[test]
fn a_list_of_everything_keeps_its_claims() {
    let (side, threshold, mut random) = (420, 0.25, fastrand::Rng::with_seed(3));
    let sheet = |side: u32, rows: &[[f64; 3]]| -> Shape {
        let cells = (0..side * (side - 1)).filter(|k| k % side != side - 1);
        let triangles = cells.flat_map(|k| [[k, k + 1, k + side + 1], [k, k + side + 1, k + side]]);
        Surface::new(Points::from_rows(rows).unwrap(), triangles.collect()).unwrap().into()
    };
    let heights = Vec::from_iter((0..side).map(|x| f64::from(x % 2) * (0.3 + random.f64())));
    let vertex = |k: u32| [f64::from(k % side), f64::from(k / side), heights[(k % side) as usize]];
    let ridges = sheet(side, &Vec::from_iter((0..side * side).map(vertex)));
    let floor = sheet(2, &[[0.0; 3], [500.0, 0.0, 0.0], [0.0, 500.0, 0.0], [500.0, 500.0, 0.0]]);
    let list = report(&model(&floor), &model(&ridges), &only_b().with_threshold(threshold).with_align(false)).list;

    let slopes = || heights.windows(2).map(|pair| pair[0].max(pair[1])).map(|top| (top, top.hypot(1.0)));
    let length: f64 = slopes().map(|(_, length)| length).sum();
    let within = slopes().map(|(top, length)| length * threshold / top).sum::<f64>() / length;
    assert!(list.is_converged && (list.within.lower()..=list.within.upper()).contains(&within), "{:?}", list.within);
    let area: f64 = list.changes.iter().map(|change| change.regions[1].area).sum();
    assert!((0.999..1.1).contains(&(area / ((1.0 - within) * length * f64::from(side - 1)))), "{area}");
    assert!(list.changes.iter().all(|it| it.witness.b[2] >= it.size.lower() && it.size.lower() >= 0.99 * threshold));
    for point in sampled(&ridges, 20_000, &mut random).into_iter().filter(|point| point.z > threshold) {
        let holds = |it: &frechetd::Change| {
            let frechetd::BoundingBox { min, max, .. } = &it.bounding_box;
            it.size.upper() >= point.z && (0..3).all(|k| (min[k]..=max[k]).contains(&point[k]))
        };
        assert!(list.changes.iter().any(holds), "{point}");
    }
}

#[test]
fn a_body_that_the_measured_revision_lacks_is_not_called_debris() {
    let a = bracket().with([32.0, 30.0, 8.0], [34.0, 32.0, 10.0]).shape();
    let found = report(&model(&a), &model(&bracket().shape()), &only_b());
    assert!(found.list.changes.is_empty() && found.list.notes.is_empty(), "{:?}", found.list);
}
