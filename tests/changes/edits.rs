//! A list that starts from the one before an edit, against exact arithmetic and against a cold start.

use std::time::Duration;

use frechetd::{Changes, Curve, Diff, Pace, Points, Progress, Shape, Surface};

use crate::completeness::{assert_sound, revisions, samples};
use crate::{exact, seeds};

/// The shape with one to three vertices moved along an axis, by up to `far` in steps of an eighth of that.
fn edited(shape: &Shape, far: f64, random: &mut fastrand::Rng) -> Shape {
    let (dimension, mut coordinates) = (shape.dimension(), shape.points().coordinates().to_vec());
    for _ in 0..random.usize(1..=3) {
        let at = random.usize(..coordinates.len());
        coordinates[at] += far * f64::from(random.i8(-8..=8)) / 8.0;
    }
    let points = Points::new(dimension, coordinates).unwrap();
    match shape.as_surface() {
        Some(surface) => Surface::new(points, surface.triangles().to_vec()).unwrap().into(),
        None => Curve::new(points, false).unwrap().into(),
    }
}

/// A gently curved sheet of `side` by `side` vertices, 16 across.
fn sheet(side: u32) -> Shape {
    let place = |k: u32| [k % side, k / side].map(|step| 16.0 * f64::from(step) / f64::from(side - 1));
    let rows = Vec::from_iter((0..side * side).map(place).map(|[x, y]| [x, y, x * y / 256.0]));
    let corners = (0..side * side - side).filter(|k| k % side != side - 1);
    let triangles = corners.flat_map(|k| [[k, k + 1, k + 1 + side], [k, k + 1 + side, k + side]]);
    Surface::new(Points::from_rows(&rows).unwrap(), triangles.collect()).unwrap().into()
}

/// Each list proves a point at its witness, which the other must account for.
#[track_caller]
fn assert_agree(one: &Changes, other: &Changes, seed: u64) {
    assert!(one.within.lower() <= other.within.upper(), "seed {seed}: {:?}, {:?}", one.within, other.within);
    for change in one.changes.iter().filter(|change| change.size.lower() > one.threshold) {
        let is_listed = other.changes.iter().any(|it| {
            let (min, max) = (&it.bounding_box.min, &it.bounding_box.max);
            let holds = |end: &Vec<f64>| (0..end.len()).all(|k| min[k] - 1e-9 <= end[k] && end[k] <= max[k] + 1e-9);
            it.size.upper() >= change.size.lower() && (holds(&change.witness.a) || holds(&change.witness.b))
        });
        assert!(is_listed, "seed {seed}: one list lacks {:?} at {:?}", change.size, change.witness);
    }
}

#[test]
fn every_list_after_an_edit_is_complete_and_every_change_real() {
    let (mut warm, mut changed) = (0, 0);
    for seed in seeds(20) {
        let ((mut shapes, threshold), mut random) = (revisions(seed), fastrand::Rng::with_seed(seed));
        let mut diff = Diff::new(&shapes[0], &shapes[1], Some(threshold)).unwrap();
        diff.work(&Pace::unlimited());
        for round in 0..3 {
            let operand = random.usize(..2);
            shapes[operand] = edited(&shapes[operand], 8.0 * threshold, &mut random);
            let Some(next) = diff.moved(&shapes[0], &shapes[1]) else { break };
            let triangles = shapes.each_ref().map(exact::triangles);
            let (samples, mut checked) = (samples(&triangles, seed + round), None);
            (diff, warm) = (next, warm + 1);
            loop {
                let progress = diff.work(&Pace::lasting(Duration::ZERO));
                if checked.replace(diff.changes()) != Some(diff.changes()) {
                    changed += assert_sound(&diff.changes(), &triangles, &samples, seed);
                }
                if progress != Progress::Paused {
                    break;
                }
            }
        }
    }
    assert!(warm >= 40 && changed >= 1000, "only {warm} warm starts and {changed} changed points were checked");
}

/// Here most changes are far from an edit, and are kept whole.
#[test]
fn a_long_run_of_edits_agrees_with_cold_starts() {
    for seed in seeds(6) {
        let (mut shapes, mut random) =
            ([sheet(17), sheet([17, 22][seed as usize % 2])], fastrand::Rng::with_seed(seed));
        let (threshold, mut most) = (0.02, 0);
        let mut diff = Diff::new(&shapes[0], &shapes[1], Some(threshold)).unwrap();
        diff.work(&Pace::unlimited());
        let originals = shapes.clone();
        for round in 0..40 {
            let operand = random.usize(..2);
            shapes[operand] = match random.u8(..16) {
                0 => originals[operand].clone(),
                kind => edited(&shapes[operand], if kind < 3 { 4.0 } else { 0.3 }, &mut random),
            };
            diff = diff.moved(&shapes[0], &shapes[1]).expect("few vertices have moved");
            // An editor does not wait for every list.
            if round % 5 == 2 {
                diff.work(&Pace::lasting(Duration::ZERO));
                continue;
            }
            diff.work(&Pace::unlimited());
            let (warm, cold) = (diff.changes(), frechetd::diff(&shapes[0], &shapes[1], Some(threshold)).unwrap());
            assert!(warm.is_converged, "seed {seed}, round {round}");
            assert_agree(&warm, &cold, seed);
            assert_agree(&cold, &warm, seed);
            most = most.max(warm.changes.len());
        }
        assert!(most >= 4, "seed {seed}: never more than {most} changes");
    }
}

/// Neither the changed triangle nor anything within the threshold of it moves, but its nearest point does.
#[test]
fn a_size_follows_a_distant_partner() {
    let with_flake = |height: f64| -> Shape {
        let base = sheet(17);
        let flake = [4.0, 4.0, height, 4.5, 4.0, height, 4.0, 4.5, height];
        let points = Points::new(3, [base.points().coordinates(), &flake].concat()).unwrap();
        Surface::new(points, [base.as_surface().unwrap().triangles(), &[[289, 290, 291]]].concat()).unwrap().into()
    };
    let a = with_flake(9.0);
    let mut diff = Diff::new(&a, &with_flake(7.0), Some(0.02)).unwrap();
    diff.work(&Pace::unlimited());
    for (height, size) in [(6.0, 3.0), (8.0, 1.0)] {
        diff = diff.moved(&a, &with_flake(height)).unwrap();
        diff.work(&Pace::unlimited());
        for change in &diff.changes().changes {
            assert!(change.size.lower() <= size && size <= change.size.upper(), "{:?} is not {size}", change.size);
        }
    }
}

#[test]
fn other_triangles_start_cold() {
    let mut diff = Diff::new(&sheet(9), &sheet(9), None).unwrap();
    diff.work(&Pace::unlimited());
    assert!(diff.moved(&sheet(9), &sheet(10)).is_none());
}
