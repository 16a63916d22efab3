//! Shares and percentiles against closed forms.

use frechetd::{
    Curve, Goal, Metric, Pace, Points, Question, QuestionError, Shape, Solver, Surface, compare, share_within,
};

use crate::parts::{Part, cylinder};

/// A cone of height 1 over the square from -1 to 1, upside down: a point's height is its larger coordinate.
fn funnel_over_a_floor() -> [Shape; 2] {
    let rim = |size: f64, z: f64| [[-size, -size, z], [size, -size, z], [size, size, z], [-size, size, z], [0.0; 3]];
    let fan = Vec::from_iter((0..4).map(|k| [4, k, (k + 1) % 4]));
    [rim(1.0, 1.0), rim(3.0, 0.0)]
        .map(|rows| Surface::new(Points::from_rows(&rows).unwrap(), fan.clone()).unwrap().into())
}

fn directed() -> Question {
    Question::new(Metric::Hausdorff).with_directed(true)
}

#[test]
fn the_share_of_a_funnel_is_the_square_of_the_height() {
    let [funnel, floor] = funnel_over_a_floor();
    for height in [0.01, 0.25, 0.5, 0.9, 1.5] {
        let share = share_within(&funnel, &floor, height, true).unwrap();
        assert!(share.contains((height * height).min(1.0)) && share.width() <= 1e-3, "{height}: {share}");
    }
    for percent in [1.0, 25.0, 50.0, 95.0, 99.9] {
        let interval = compare(&funnel, &floor, &directed().with_percentile(percent)).unwrap().interval;
        assert!(
            interval.contains((percent / 100.0).sqrt()) && interval.width() <= 0.01 * interval.upper(),
            "{percent}: {interval}"
        );
    }
}

/// The border between within and beyond is a circle here, which no finite number of cuts follows.
#[test]
fn the_share_of_a_square_near_a_point_is_a_disc() {
    let [_, floor] = funnel_over_a_floor();
    let point: Shape = Curve::new(Points::from_rows(&[[0.25, 0.5, 0.75]]).unwrap(), false).unwrap().into();
    let (share, disc) = (share_within(&floor, &point, 1.25, true).unwrap(), std::f64::consts::PI / 36.0);
    assert!(share.contains(disc) && share.width() <= 1e-3, "{share}");
    // Shapes of two kinds count for half each.
    assert!(share_within(&floor, &point, 1.25, false).unwrap().contains((disc + 1.0) / 2.0));
}

#[test]
fn both_shapes_count_by_their_area() {
    let (short, tall) = (Part::block([0.0; 3], [4.0; 3]).shape(), Part::block([0.0; 3], [4.0, 4.0, 6.0]).shape());
    // Beyond 0.5 are the middle of the short one's top, and the tall one's top and upper walls.
    let share = share_within(&short, &tall, 0.5, false).unwrap();
    assert!(share.contains(1.0 - (9.0 + 16.0 + 16.0 * 1.5) / (96.0 + 128.0)), "{share}");
    let median = compare(&short, &tall, &Question::new(Metric::Hausdorff).with_percentile(50.0)).unwrap().interval;
    assert!(median.lower() == 0.0 && median.upper() < 1e-5, "{median}");
}

/// A share of the area lies at one distance, so the share jumps there.
#[test]
fn a_percentile_on_a_plateau_converges_and_decides() {
    let (inner, outer) = (cylinder(1.0, 9.0, 24), cylinder(1.25, 9.0, 24));
    let (question, apart) = (directed().with_percentile(60.0), 0.25 * (std::f64::consts::PI / 24.0).cos());
    let interval = compare(&inner, &outer, &question).unwrap().interval;
    assert!(interval.contains(apart) && interval.width() <= 0.01 * interval.upper(), "{interval}");
    for (epsilon, verdict) in [(apart - 1e-4, false), (apart + 1e-4, true)] {
        let mut solver = Solver::new(&inner, &outer, &question).unwrap();
        solver.work(Goal::Decide { epsilon }, &Pace::unlimited());
        assert_eq!(solver.bounds().verdict(epsilon), Some(verdict));
    }
}

#[test]
fn what_has_no_meaning_is_refused() {
    let [a, b] = funnel_over_a_floor();
    assert_eq!(compare(&a, &b, &Question::default().with_percentile(95.0)).unwrap_err(), QuestionError::Statistic);
    for percent in [0.0, 101.0, f64::NAN] {
        assert!(matches!(compare(&a, &b, &directed().with_percentile(percent)), Err(QuestionError::Range(_))));
    }
    for threshold in [0.0, -1.0, 1e-15, f64::INFINITY, f64::NAN] {
        assert!(matches!(frechetd::diff(&a, &b, Some(threshold)), Err(QuestionError::Range(_))), "{threshold}");
    }
}
