//! Each rounded bound against exact arithmetic, with no play, and how tight some are.

use super::chord::{self, exact_chord};
use super::exact::is_within;
use super::{Enough, Interval, Norm, Portable, Screen, Space, Vector};

const NORMS: [Norm; 3] = [Norm::L2, Norm::L1, Norm::Linf];

/// For each round a space that is off the origin by up to its own size, and four points in it.
fn rounds() -> impl Iterator<Item = (Space<3>, [[f64; 3]; 4], fastrand::Rng)> {
    (0..600).map(|seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let (size, low) = (10f64.powi(random.i32(-30..30)), -random.f64());
        let points = [(); 4].map(|()| [(); 3].map(|()| size * (low + 0.99 * random.f64())));
        (Space::around(NORMS[seed as usize % 3], &[size * low; 3], &[size * (low + 1.0); 3]), points, random)
    })
}

fn is_at_most(norm: Norm, [from, to]: [[f64; 3]; 2], triangle: [[f64; 3]; 3], level: f64) -> bool {
    level >= 0.0 && is_within(norm, [&from, &to], triangle.each_ref().map(|corner| &corner[..]), level)
}

#[track_caller]
fn assert_between(norm: Norm, segment: [[f64; 3]; 2], triangle: [[f64; 3]; 3], [lower, upper]: [f64; 2]) {
    assert!(is_at_most(norm, segment, triangle, upper), "{upper:e} is too low in {norm}");
    assert!(!is_at_most(norm, segment, triangle, lower.next_down()), "{lower:e} is too high in {norm}");
}

#[test]
fn bounds_on_two_points_hold() {
    for (space, [p, q, ..], _) in rounds() {
        let (norm, [u, v]) = (space.norm, [p, q].map(|point| space.local(&point)));
        assert_between(norm, [p; 2], [q; 3], [norm.distance_down(&p, &q), norm.distance_up(&p, &q)]);
        assert_between(norm, [p; 2], [q; 3], [space.between_boxes([u; 2], [v; 2]), space.upper(u, v)]);
    }
}

#[test]
fn bounds_on_simplices_hold() {
    for (space, [p, q, r, s], mut random) in rounds() {
        let end = if random.bool() { p } else { [p[0], q[1], r[2]] };
        let (segment, triangle) = ([p, end].map(|x| space.local(&x)), [q, r, s].map(|x| space.local(&x)));
        let gap = space.gap(&segment, &triangle, Enough::TIGHT);
        assert_between(space.norm, [p, end], [q, r, s], [gap.lower, gap.upper]);
        let gap = space.point_gap(segment[0], &triangle, Enough::TIGHT);
        assert_between(space.norm, [p; 2], [q, r, s], [gap.lower, gap.upper]);
    }
}

/// Walls along an axis make many corners tie in the linear programme.
#[test]
fn bounds_between_walls_are_tight_in_every_norm() {
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..4000 {
        let norm = [Norm::L1, Norm::Linf, Norm::Lp(3), Norm::Lp(4)][round % 4];
        let [p, q, r] = [(); 3].map(|()| Vector::padded(&[(); 2].map(|()| f64::from(random.i32(-256..256)) / 256.0)));
        let (space, up) = (Space::around(norm, &[-1.0; 3], &[1.0; 3]), Vector([0.0, 0.0, 0.125]));
        let gap = space.gap(&[p, p + up * 2.0], &[q, r, r + up], Enough::TIGHT);
        assert!(gap.upper - gap.lower < 1e-9, "round {round}, {norm}: {gap:?}");
    }
}

#[test]
fn cut_points_drift_no_farther_than_is_allowed_for() {
    for (space, [p, q, r, _], mut random) in rounds() {
        let (corners, cuts) = ([p, q, r].map(|point| space.local(&point)), random.u32(1..20));
        let point = (1..=cuts).fold(corners[0], |point, k| point.towards(corners[k as usize % 3], random.f64()));
        assert!(is_at_most(space.norm, [point.0; 2], corners.map(|corner| corner.0), space.drift(cuts)));
    }
}

#[test]
fn a_height_over_a_speck_or_a_sliver_bounds_the_distance() {
    let mut cast = 0;
    for (space, points, mut random) in rounds() {
        let [p, q, r, s] = points.map(|point| space.local(&point));
        let (size, width) = (0.1f64.powi(random.i32(0..9)), 0.1f64.powi(random.i32(0..10)));
        let corners = [p, p.towards(q, size), p.towards(q, size / 2.0).towards(r, size * width)];
        let Some(screen) = Screen::new(&space, corners) else { continue };
        // Only in `l2` does the light fall along the normal, so that a high point still lies over a sliver.
        let (normal, length) = ((q - p).cross(r - p), (q - p).largest());
        let lift = if space.norm == Norm::L2 { normal * (1e-3 / length) } else { (s - p) * (0.1 * width) };
        let point = Vector::centre(&corners) + lift * size;
        let shadow = screen.cast(Portable, point);
        let Some(height) = shadow.height_of_edge(Portable, &shadow, 0.0) else { continue };
        assert!(is_at_most(space.norm, [point.0; 2], corners.map(|corner| corner.0), height + screen.error));
        cast += 1;
    }
    assert!(cast > 300, "only {cast} points lay over their triangles");
}

#[test]
fn the_slack_of_a_chord_decides_at_a_tangent() {
    for (space, [p, q, r, _], _) in rounds() {
        let (norm, segment) = (space.norm, [&q[..], &r[..]]);
        let radius = tangent_radius(norm, p, [q, r]);
        let slack = chord::slack(3, radius, Norm::L1.distance_up(&q, &r));
        assert_between(norm, [p; 2], [q, r, r], [radius; 2]);
        assert!(chord::chord(norm, &p, segment, radius + slack, slack).is_some());
        assert!(chord::chord(norm, &p, segment, radius.next_down() - slack, slack).is_none());
    }
}

/// The least double at which the chord is not empty.
fn tangent_radius(norm: Norm, point: [f64; 3], [start, end]: [[f64; 3]; 2]) -> f64 {
    let (mut low, mut high) = (0, norm.distance_up(&point, &start).to_bits());
    while low + 1 < high {
        let middle = low + (high - low) / 2;
        let reaches = exact_chord(norm, &point, [&start, &end], f64::from_bits(middle)).is_some();
        *if reaches { &mut high } else { &mut low } = middle;
    }
    f64::from_bits(high)
}

#[test]
fn widening_rounds_outward() {
    let widened = Interval::new(1.0, 1.0).unwrap().widened(1e-30);
    assert_eq!([widened.lower(), widened.upper()], [1f64.next_down(), 1f64.next_up()]);
}
