//! The list's claims against exact arithmetic, at every moment at which work can stop.

use std::time::Duration;

use dashu::rational::RBig;
use frechetd::{ChangeKind, Changes, Curve, Diff, Pace, Points, Progress, Shape, Surface};

use crate::exact::{self, Point, rational, square, squared_distance};
use crate::parts::Part;
use crate::seeds;

/// Two revisions on a grid of eighths, so that ties, slivers and collapsed triangles are common, and a threshold.
pub fn revisions(seed: u64) -> ([Shape; 2], f64) {
    let mut random = fastrand::Rng::with_seed(seed);
    let (dimension, is_curve) = ([3, 3, 3, 2, 5][seed as usize % 5], seed % 4 == 3);
    let (scale, offset) = [(1.0, 0.0), (1.0, 0.0), (2f64.powi(-40), 0.0), (1.0, 2f64.powi(20))][random.usize(..4)];
    let side = 4;
    let place = |k: usize, axis: usize| [k % side, k / side].get(axis).map_or(0.0, |&x| x as f64);
    let mut rows = Vec::from_iter((0..side * side).map(|k| Vec::from_iter((0..dimension).map(|axis| place(k, axis)))));
    let shapes = [12, 4].map(|moves| {
        for _ in 0..moves {
            rows[random.usize(..side * side)][random.usize(..dimension)] += f64::from(random.i8(-8..=8)) / 8.0;
        }
        let scaled = rows.iter().flatten().map(|x| x * scale + offset);
        let points = Points::new(dimension, scaled.collect()).unwrap();
        let mut triangles = Vec::new();
        for k in (0..(side * side - side) as u32).filter(|k| k % side as u32 != side as u32 - 1) {
            let [p, q, r, s] = [k, k + 1, k + 1 + side as u32, k + side as u32];
            let halves = if random.bool() { [[p, q, r], [p, r, s]] } else { [[p, q, s], [q, r, s]] };
            triangles.extend(halves.into_iter().filter(|_| random.u8(..16) != 0));
        }
        triangles.push([0, random.u32(..3), random.u32(..6)]);
        if is_curve {
            Curve::new(points, false).unwrap().into()
        } else {
            Surface::new(points, triangles).unwrap().into()
        }
    });
    (shapes, scale * [0.125, 0.25, 0.1, 0.03][random.usize(..4)])
}

/// Points all over both shapes, their corners and edges included, each with its squared distance from the other.
pub fn samples(triangles: &[Vec<[Point; 3]>; 2], seed: u64) -> Vec<(Point, RBig)> {
    let (mut random, mut samples) = (fastrand::Rng::with_seed(seed), Vec::new());
    for (own, other) in [(0, 1), (1, 0)] {
        for (triangle, steps) in triangles[own].iter().flat_map(|it| [1, 4, 32, 32, 1024].map(|steps| (it, steps))) {
            let s = random.u32(..=steps);
            let [s, t] = [s, random.u32(..=steps - s)].map(|weight| rational(f64::from(weight) / f64::from(steps)));
            let point = exact::at(triangle, [&s, &t]);
            samples.push((point.clone(), squared_distance(&point, &triangles[other])));
        }
    }
    samples
}

/// Gives how many of the samples are changed.
#[track_caller]
pub fn assert_sound(list: &Changes, triangles: &[Vec<[Point; 3]>; 2], samples: &[(Point, RBig)], seed: u64) -> usize {
    let changed = Vec::from_iter(samples.iter().filter(|(_, squared)| *squared > square(list.threshold)));
    for (point, squared) in &changed {
        let is_listed = list.changes.iter().any(|change| {
            let [min, max] = [&change.bounding_box.min, &change.bounding_box.max].map(|corner| exact::point(corner));
            *squared <= square(change.size.upper())
                && (0..point.len()).all(|k| min[k] <= point[k] && point[k] <= max[k])
        });
        assert!(is_listed, "seed {seed}: no change accounts for {point:?}");
    }
    for change in &list.changes {
        let ends = [&change.witness.a, &change.witness.b];
        // A witness is rounded to doubles.
        let rounding =
            1e-15 * ends.iter().flat_map(|end| end.iter()).map(|x| x.abs()).sum::<f64>() + 1e-12 * list.threshold;
        let apart = |end: usize, shape: usize| squared_distance(&exact::point(ends[end]), &triangles[shape]);
        assert!(apart(0, 0).max(apart(1, 1)) <= square(rounding), "seed {seed}: a witness is off its shape");
        assert!(
            apart(0, 1).max(apart(1, 0)) >= square((change.size.lower() - rounding).max(0.0)),
            "seed {seed}: {change:?}"
        );
    }
    changed.len()
}

/// Checks the list after every slice of work. Gives how many were checked before the last, and the changed samples.
fn check_every_stop(shapes: &[Shape; 2], threshold: f64, samples: &[(Point, RBig)], seed: u64) -> (usize, usize) {
    let (triangles, mut diff) =
        (shapes.each_ref().map(exact::triangles), Diff::new(&shapes[0], &shapes[1], Some(threshold)).unwrap());
    let mut lists = vec![diff.changes()];
    while diff.work(&Pace::lasting(Duration::ZERO)) == Progress::Paused {
        lists.extend(Some(diff.changes()).filter(|list| lists.last() != Some(list)));
    }
    let last = diff.changes();
    assert!(last.is_converged && last.within.width() <= 0.01, "seed {seed}: {:?}", last.within);
    for change in &last.changes {
        assert!(change.size.lower() >= 0.99 * change.size.upper().max(threshold), "seed {seed}: {:?}", change.size);
        assert_ne!(change.kind, ChangeKind::Unexamined);
    }
    for list in &lists {
        assert_sound(list, &triangles, samples, seed);
        assert!(
            list.within.lower() <= last.within.upper() && last.within.lower() <= list.within.upper(),
            "seed {seed}"
        );
    }
    (lists.len(), assert_sound(&last, &triangles, samples, seed))
}

#[test]
fn every_list_is_complete_and_every_change_real() {
    let (mut stops, mut changed) = (0, 0);
    for seed in seeds(40) {
        let (shapes, threshold) = revisions(seed);
        let samples = samples(&shapes.each_ref().map(exact::triangles), seed);
        let counts = check_every_stop(&shapes, threshold, &samples, seed);
        (stops, changed) = (stops + counts.0, changed + counts.1);
    }
    assert!(stops >= 80 && changed >= 400, "only {stops} early lists and {changed} changed points were checked");
}

/// More triangles than one round takes, so the first slice ends among them.
#[test]
fn a_list_that_stops_among_the_triangles_holds_the_rest() {
    let plate = Part::block([0.0; 3], [8.0, 8.0, 1.0]);
    let (a, b) = (plate.shape(), plate.without([2.0, 2.0, 0.5], [3.0, 3.0, 1.0]).shape());
    let fine: Shape = a.as_surface().unwrap().subdivided(4).unwrap().into();
    let mut diff = Diff::new(&fine, &b, Some(0.125)).unwrap();
    assert_eq!(diff.work(&Pace::lasting(Duration::ZERO)), Progress::Paused);
    let (list, triangles) = (diff.changes(), [&a, &b].map(exact::triangles));
    assert_eq!(list.changes.last().unwrap().kind, ChangeKind::Unexamined);
    let floor = exact::point(&[2.5, 2.5, 0.5]);
    assert_eq!(assert_sound(&list, &triangles, &[(floor, square(0.5))], 0), 1);
}

#[test]
fn faces_at_exactly_the_threshold_have_not_changed() {
    let square = |z: f64, triangles: [[u32; 3]; 2]| -> Shape {
        let corners = [[0.0, 0.0, z], [8.0, 0.0, z], [8.0, 7.0, z], [0.0, 7.0, z]];
        Surface::new(Points::from_rows(&corners).unwrap(), triangles.to_vec()).unwrap().into()
    };
    let (low, high) = (square(0.0, [[0, 1, 2], [0, 2, 3]]), square(0.5, [[0, 1, 3], [1, 2, 3]]));
    let at = frechetd::diff(&low, &high, Some(0.5)).unwrap();
    assert!(at.is_converged && at.changes.is_empty() && at.within.lower() == 1.0, "{at:?}");
    let below = frechetd::diff(&low, &high, Some(0.5f64.next_down())).unwrap();
    assert!(below.is_converged && below.changes.len() == 1 && below.within.upper() < 0.01, "{below:?}");

    // Part of a triangle is at the threshold, and part beyond it.
    let plate = Part::block([0.0; 3], [8.0, 8.0, 2.0]).shape();
    let other = Part::block([0.0; 3], [8.0, 8.0, 2.5]).without([3.0, 3.0, 0.0], [6.0, 6.0, 2.5]).shape();
    let mixed = frechetd::diff(&plate, &other, Some(0.5)).unwrap();
    assert!(mixed.is_converged && mixed.within.lower() > 0.9, "{:?}", mixed.within);
}

#[test]
fn a_moved_body_s_own_list_counts_the_rounding_of_its_motion() {
    let corners = [[0.0, 0.0, 0.0], [3.0, 0.0, 0.0], [0.0, 2.0, 0.0], [0.0, 0.0, 1.0]];
    let faces = [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]];
    let (offset, mut bodies) = (1e12, 0);
    for (angle, threshold) in [0.3f64, 0.5, 0.9].into_iter().flat_map(|angle| [(angle, 1e-5), (angle, 0.05)]) {
        let (sin, cos) = angle.sin_cos();
        let turned = corners.map(|[x, y, z]| [cos * x - sin * y + 5.0, sin * x + cos * y + 5.0, z * 1.125]);
        let [a, b] = [corners, turned].map(|small| {
            let large = corners.map(|[x, y, z]| [4.0 * x - 20.0, 4.0 * y, 4.0 * z]);
            let rows = Vec::from_iter(large.iter().chain(&small).map(|row| row.map(|x| x + offset)));
            let triangles = [faces, faces.map(|face| face.map(|vertex| vertex + 4))].concat();
            Shape::from(Surface::new(Points::from_rows(&rows).unwrap(), triangles).unwrap())
        });
        let list = frechetd::diff(&a, &b, Some(threshold)).unwrap();
        for body in list.changes.iter().filter_map(|change| change.body.as_ref()) {
            let lay = |point: &Point| {
                let row = |row: [f64; 4]| (0..3).fold(rational(row[3]), |sum, k| sum + rational(row[k]) * &point[k]);
                Vec::from(body.motion.rows().map(row))
            };
            let laid = Vec::from_iter(exact::triangles(&b)[4..].iter().map(|it| it.each_ref().map(lay)));
            let own = &exact::triangles(&a)[4..];
            // Both are convex and nearly alike, so the lifted corner is the farthest point.
            let distance = laid.iter().flatten().map(|corner| squared_distance(corner, own)).max().unwrap();
            let size = body.changes[0].size;
            assert!(square(size.lower()) <= distance && distance <= square(size.upper()), "{angle}, {threshold}");
            bodies += 1;
        }
    }
    assert!(bodies >= 3, "{bodies}");
}
