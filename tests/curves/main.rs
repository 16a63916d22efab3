//! The Fréchet distance of curves, against closed forms and a slow exact reference.

mod reference;

use std::time::Duration;

use frechetd::{Bounds, Curve, Goal, Metric, Norm, Orientation, Pace, Points, Progress, Question, Shape, Solver};
use reference::Polyline;

const EXACT: Goal = Goal::Gap { absolute: 0.0, relative: 0.0 };

fn curve<T: Copy + Into<f64>>(points: &[impl AsRef<[T]>], closed: bool) -> Shape {
    let rows: Vec<Vec<f64>> = points.iter().map(|point| point.as_ref().iter().map(|&x| x.into()).collect()).collect();
    Curve::new(Points::from_rows(&rows).unwrap(), closed).unwrap().into()
}

fn solver(a: &Shape, b: &Shape, norm: Norm, orientation: Orientation) -> Solver {
    Solver::new(a, b, &Question::new(Metric::Frechet).with_norm(norm).with_orientation(orientation)).unwrap()
}

fn solve(a: &Shape, b: &Shape, norm: Norm, goal: Goal) -> Bounds {
    let mut solver = solver(a, b, norm, Orientation::Preserve);
    assert_eq!(solver.work(goal, &Pace::unlimited()), Progress::Met);
    solver.bounds()
}

fn value(a: &Shape, b: &Shape) -> f64 {
    solve(a, b, Norm::L2, EXACT).interval.upper()
}

fn random_pair(random: &mut fastrand::Rng, most: usize) -> [Polyline; 2] {
    let (dimension, size) = (random.usize(2..4), random.i32(1..6));
    [(); 2]
        .map(|()| (0..random.usize(1..=most)).map(|_| (0..dimension).map(|_| random.i32(0..=size)).collect()).collect())
}

/// The same curve with each segment cut into `pieces`, a power of two.
fn refined(points: &Polyline, closed: bool, pieces: i32) -> Shape {
    let ends = points.iter().zip(points.iter().cycle().skip(1)).take(points.len() - usize::from(!closed));
    let cut = |p: &[i32], q: &[i32], k: i32| -> Vec<f64> {
        p.iter().zip(q).map(|(x, y)| f64::from(x * pieces + k * (y - x)) / f64::from(pieces)).collect()
    };
    let mut rows: Vec<_> = ends.flat_map(|(p, q)| (0..pieces).map(move |k| cut(p, q, k))).collect();
    rows.extend(points.last().filter(|_| !closed).map(|last| cut(last, last, 0)));
    curve(&rows, closed)
}

#[test]
fn the_last_double_agrees_with_the_reference() {
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..1800 {
        let (norm, closed, any) = ([Norm::L2, Norm::L1, Norm::Linf][round % 3], random.bool(), random.u8(..4) == 0);
        let [a, b] = random_pair(&mut random, 7);
        let backwards = b.iter().rev().cloned().collect();
        let within = |epsilon: f64| {
            reference::decide(norm, &a, &b, closed, epsilon)
                || (any && reference::decide(norm, &a, &backwards, closed, epsilon))
        };
        let orientation = if any { Orientation::Any } else { Orientation::Preserve };
        let run = |goal: Goal| {
            let mut solver = solver(&curve(&a, closed), &curve(&b, closed), norm, orientation);
            assert_eq!(solver.work(goal, &Pace::unlimited()), Progress::Met);
            solver.bounds()
        };
        let (bounds, case) = (run(EXACT), format!("{norm}, closed {closed}, any {any}: {a:?} {b:?}"));
        let (upper, witness) = (bounds.interval.upper(), bounds.witness.unwrap());
        assert!(within(upper) && (upper == 0.0 || !within(upper.next_down())), "{upper} for {case}");
        assert!((norm.distance(&witness.a, &witness.b) - upper).abs() < 1e-11, "{witness:?} for {case}");
        for (epsilon, verdict) in [(upper, true), (upper.next_down(), false)].into_iter().filter(|case| case.0 >= 0.0) {
            assert_eq!(run(Goal::Decide { epsilon }).verdict(epsilon), Some(verdict), "{case}");
        }
    }
}

/// Long enough for the filters to take strides, and near enough for the greedy walk to get far.
#[test]
fn long_walks_agree_with_the_reference() {
    let mut random = fastrand::Rng::with_seed(2);
    for round in 0..36 {
        let (norm, mut at, mut a) = ([Norm::L2, Norm::L1, Norm::Linf][round % 3], [0, 0], Polyline::new());
        for _ in 0..random.usize(20..70) {
            at = [at[0] + random.i32(-3..6), at[1] + random.i32(-3..4)];
            a.push(at.to_vec());
        }
        let mut b = Polyline::new();
        for k in 0..a.len() {
            // Now and then `b` goes back for a moment, which only the order of the vertices shows.
            let from = if random.u8(..12) == 0 { k.saturating_sub(random.usize(..6)) } else { k };
            let copies = (0..random.usize(usize::from(k == 0)..3)).collect::<Vec<_>>();
            b.extend(copies.iter().map(|_| a[from].iter().map(|x| x + random.i32(-1..2)).collect::<Vec<_>>()));
        }
        let within = |epsilon: f64| reference::decide(norm, &a, &b, false, epsilon);
        let shapes = [curve(&a, false), curve(&b, false)];
        let upper = solve(&shapes[0], &shapes[1], norm, EXACT).interval.upper();
        assert!(within(upper) && !within(upper.next_down()), "{upper} for {norm}: {a:?} {b:?}");
        for factor in [0.5, 0.99, 1.0, 1.01, 3.0] {
            let bounds = solve(&shapes[0], &shapes[1], norm, Goal::Decide { epsilon: factor * upper });
            assert_eq!(bounds.verdict(factor * upper), Some(factor >= 1.0), "{norm}: {a:?} {b:?}");
            assert!(bounds.interval.lower() <= upper && upper <= bounds.interval.upper());
        }
    }
}

#[test]
fn cutting_segments_swapping_and_moving_the_start_change_nothing() {
    let mut random = fastrand::Rng::with_seed(2);
    for round in 0..150 {
        let (norm, closed) = ([Norm::L2, Norm::L1, Norm::Linf][round % 3], random.bool());
        let [a, mut b] = random_pair(&mut random, 12);
        let plain = solve(&curve(&a, closed), &curve(&b, closed), norm, EXACT).interval.upper();
        let shift = if closed { random.usize(..b.len()) } else { 0 };
        b.rotate_left(shift);
        let [fine_a, fine_b] = [&a, &b].map(|points| refined(points, closed, 1 << random.u8(..6)));
        assert_eq!(solve(&fine_b, &fine_a, norm, EXACT).interval.upper(), plain, "{norm} {closed}: {a:?} {b:?}");
    }
}

#[test]
fn higher_norms_lie_between_the_exact_ones() {
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..100 {
        let closed = random.bool();
        let [a, b] = random_pair(&mut random, 6).map(|points| curve(&points, closed));
        let interval = |norm: Norm| solve(&a, &b, norm, Goal::Gap { absolute: 1e-9, relative: 0.0 }).interval;
        let falling = [Norm::L2, Norm::Lp(3), Norm::Lp(20), Norm::Lp(1_000_000), Norm::Linf].map(interval);
        assert!(falling.windows(2).all(|pair| pair[1].lower() <= pair[0].upper()), "{falling:?}");
        assert!(falling[3].lower() <= falling[4].upper() * 3f64.powf(1e-6), "{falling:?}");
    }
}

#[test]
fn a_tie_in_a_higher_norm_ends_with_a_narrow_interval() {
    // Running back by (6, 8, 10) costs half of that, and 3³ + 4³ + 5³ = 6³.
    let along = |steps: &[i32]| curve(&steps.iter().map(|k| [3 * k, 4 * k, 5 * k]).collect::<Vec<_>>(), false);
    for goal in [EXACT, Goal::Decide { epsilon: 6.0 }] {
        let mut solver = solver(&along(&[0, 5]), &along(&[0, 4, 2, 5]), Norm::Lp(3), Orientation::Preserve);
        assert_eq!(solver.work(goal, &Pace::unlimited()), Progress::Exhausted);
        let interval = solver.bounds().interval;
        assert!(interval.lower() <= 6.0 && 6.0 <= interval.upper() && interval.width() < 1e-10, "{interval:?}");
    }
}

#[test]
fn curves_that_stay_in_one_point_are_no_distance_apart_in_a_higher_norm() {
    let (a, b) = (curve(&[[1, 2]; 3], false), curve(&[[1, 2]; 2], false));
    assert_eq!(solve(&a, &b, Norm::Lp(4), EXACT).interval.upper(), 0.0);
}

#[test]
fn scale_position_and_dimension_do_not_matter() {
    for (scale, offset, dimension) in [(2f64.powi(-600), 0.0, 2), (2f64.powi(100), 0.0, 5), (1.0, 2f64.powi(50), 64)] {
        let along = |steps: &[f64]| {
            let point = |x: &f64| (0..dimension).map(|k| offset + if k == 1 { x * scale } else { 0.0 }).collect();
            curve(&steps.iter().map(point).collect::<Vec<Vec<f64>>>(), false)
        };
        assert_eq!(value(&along(&[0.0, 8.0]), &along(&[0.0, 5.0, 2.0, 8.0])), 1.5 * scale);
    }
}

#[test]
fn two_points_against_ten_thousand() {
    let zigzag: Vec<[i32; 2]> = (0..=10_000).map(|k| [k, 3 * (k % 2)]).collect();
    let (line, zigzag) = (curve(&[[0, 0], [10_000, 0]], false), curve(&zigzag, false));
    assert_eq!((value(&line, &zigzag), value(&zigzag, &line)), (3.0, 3.0));
}

#[test]
fn open_against_closed_is_infinite_unless_one_is_a_point() {
    let ring = curve(&[[3, 4], [1, 0], [0, 1]], true);
    let bounds = solve(&curve(&[[3, 4], [1, 0]], false), &ring, Norm::L2, EXACT);
    assert!(bounds.infinite && bounds.reason.unwrap().contains("an open curve against a closed one"));
    assert_eq!(value(&curve(&[[0, 0]], false), &ring), 5.0);
}

/// A circle, and the same from another start with one spike of length 0.25 at (0, 1).
fn spiked_circles() -> [Shape; 2] {
    [(0, 1.0), (700, 1.25)].map(|(start, spike)| {
        let point = |k: i32| {
            let (sine, cosine) = (f64::from(k) * std::f64::consts::TAU / 2000.0).sin_cos();
            if k == 2500 || k == 500 { [0.0, spike] } else { [cosine, sine] }
        };
        curve(&(start..start + 2000).map(point).collect::<Vec<_>>(), true)
    })
}

#[test]
fn short_slices_narrow_the_bounds_to_the_same_end() {
    let [a, b] = spiked_circles();
    let (mut solver, mut slices) = (solver(&a, &b, Norm::L2, Orientation::Any), 0);
    let mut before = solver.bounds().interval;
    while solver.work(EXACT, &Pace::lasting(Duration::ZERO)) == Progress::Paused {
        let now = solver.bounds().interval;
        assert!(before.lower() <= now.lower() && now.upper() <= before.upper());
        (before, slices) = (now, slices + 1);
    }
    assert!(slices > 20);
    assert_eq!(solver.bounds().interval.upper(), 0.25);
}

#[test]
fn the_witness_and_the_field_show_the_spike_and_nothing_else() {
    let [a, b] = spiked_circles();
    for goal in [Goal::Gap { absolute: 1e-6, relative: 0.0 }, Goal::Decide { epsilon: 0.1 }] {
        let mut solver = solver(&a, &b, Norm::L2, Orientation::Preserve);
        solver.work(goal, &Pace::unlimited());
        assert_eq!(solver.bounds().witness.unwrap().b, [0.0, 1.25]);
        let field = solver.field().unwrap();
        assert!((field.b.distances[1800] - 0.25).abs() < 1e-6);
        let far = field.a.distances.iter().chain(&field.b.distances).filter(|&&distance| distance > 0.01).count();
        assert!(far < 10, "{far} vertices have far partners");
    }
}

#[test]
fn the_witness_is_not_where_the_curves_coincide() {
    let ring = |top: f64| curve(&[[0.0, 0.0], [1.0, 0.0], [1.0, top]], true);
    let line = curve(&[[0.0, 0.0], [9.0, 0.0], [9.0, 1.0]], false);
    let cut = curve(&[[0.0, 0.0], [4.0, 0.0], [9.0, 0.0], [9.0, 1.2]], false);
    for (a, b) in [(ring(1.0), ring(1.2)), (line, cut)] {
        let mut solver = solver(&a, &b, Norm::L2, Orientation::Preserve);
        solver.work(Goal::Gap { absolute: 1e-3, relative: 0.0 }, &Pace::unlimited());
        assert_eq!(solver.bounds().witness.unwrap().b[1], 1.2);
        assert!(solver.field().unwrap().b.distances.iter().rev().skip(1).all(|&distance| distance < 1e-9));
    }
}

#[test]
fn a_curve_is_exactly_no_distance_from_itself() {
    let line = curve(&[[0.0, 0.0], [9.0, 0.1], [9.0, 1.0]], false);
    assert_eq!(solve(&line, &line, Norm::L2, Goal::Gap { absolute: 1e-3, relative: 0.0 }).interval.upper(), 0.0);
}

#[test]
fn the_diagram_has_the_free_sides_of_its_cells() {
    let (a, b) = (curve(&[[0, 0], [8, 0], [8, -20]], false), curve(&[[0, 3], [8, 3]], false));
    let space = solver(&a, &b, Norm::L2, Orientation::Preserve).free_space(5.0, 100, &Pace::unlimited()).unwrap();
    let sides = |cell| space.sides[space.cells.iter().position(|&found| found == cell).unwrap()];
    let (early, late) = (Some([0.0, 0.5]), Some([0.5, 1.0]));
    assert_eq!((space.cells.len(), sides([0, 0])), (2, [early, late, early, late]));
    assert_eq!(sides([1, 0])[..3], [late, None, None]);
    assert!((sides([1, 0])[3].unwrap()[1] - 0.1).abs() < 1e-12);
}
