//! Each rounded bound against exact arithmetic, with no tolerance, and how tight some are.

use super::chord::{self, exact_chord};
use super::exact::is_within;
use super::{
    EarlyOut, Interval, Lower, Norm, Portable, ProjectionFrame, QuantisedLower, QuantisedUpper, SharedIndexedUpper,
    Space, Upper, Vector,
};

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

fn is_at_most(norm: Norm, [from, to]: [[f64; 3]; 2], triangle: [[f64; 3]; 3], threshold: f64) -> bool {
    threshold >= 0.0 && is_within(norm, [&from, &to], triangle.each_ref().map(|corner| &corner[..]), threshold)
}

#[track_caller]
fn assert_between(
    norm: Norm,
    segment: [[f64; 3]; 2],
    triangle: [[f64; 3]; 3],
    (Lower(lower), Upper(upper)): (Lower, Upper),
) {
    assert!(is_at_most(norm, segment, triangle, upper), "{upper:e} is too low in {norm}");
    assert!(!is_at_most(norm, segment, triangle, lower.next_down()), "{lower:e} is too high in {norm}");
}

#[test]
fn bounds_on_two_points_hold() {
    for (space, [p, q, ..], _) in rounds() {
        let (norm, [u, v]) = (space.norm, [p, q].map(|point| space.local(&point)));
        assert_between(norm, [p; 2], [q; 3], (norm.lower(&p, &q), norm.upper(&p, &q)));
        assert_between(norm, [p; 2], [q; 3], (space.between_boxes([u; 2], [v; 2]), space.upper(u, v)));
    }
}

#[test]
fn bounds_on_simplices_hold() {
    for (space, [p, q, r, s], mut random) in rounds() {
        let end = if random.bool() { p } else { [p[0], q[1], r[2]] };
        let (segment, triangle) = ([p, end].map(|x| space.local(&x)), [q, r, s].map(|x| space.local(&x)));
        let bounds = space.separation(&segment, &triangle, EarlyOut::TIGHT);
        assert_between(space.norm, [p, end], [q, r, s], (bounds.lower, bounds.upper));
        let bounds = space.point_to_triangle(segment[0], &triangle, EarlyOut::TIGHT);
        assert_between(space.norm, [p; 2], [q, r, s], (bounds.lower, bounds.upper));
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
        let bounds = space.separation(&[p, p + up * 2.0], &[q, r, r + up], EarlyOut::TIGHT);
        assert!(bounds.upper.0 - bounds.lower.0 < 1e-9, "round {round}, {norm}: {bounds:?}");
    }
}

#[test]
fn interpolated_points_stray_no_farther_than_is_allowed_for() {
    for (space, [p, q, r, _], mut random) in rounds() {
        let (corners, cuts) = ([p, q, r].map(|point| space.local(&point)), random.u32(1..20));
        let point = (1..=cuts).fold(corners[0], |point, k| point.lerp(corners[k as usize % 3], random.f64()));
        assert!(is_at_most(space.norm, [point.0; 2], corners.map(|corner| corner.0), space.lerp_error(cuts)));
    }
}

#[test]
fn a_height_over_a_speck_or_a_sliver_bounds_the_distance() {
    let mut over = 0;
    for (space, points, mut random) in rounds() {
        let [p, q, r, s] = points.map(|point| space.local(&point));
        let (size, width) = (0.1f64.powi(random.i32(0..9)), 0.1f64.powi(random.i32(0..10)));
        let corners = [p, p.lerp(q, size), p.lerp(q, size / 2.0).lerp(r, size * width)];
        let Some(frame) = ProjectionFrame::new(&space, corners) else { continue };
        // Only in `l2` does the projection run along the normal, so that a high point still lies over a sliver.
        let (normal, length) = ((q - p).cross(r - p), (q - p).largest());
        let lift = if space.norm == Norm::L2 { normal * (1e-3 / length) } else { (s - p) * (0.1 * width) };
        let point = Vector::centre(&corners) + lift * size;
        let projected = frame.project(Portable, point);
        let Some(height) = projected.height_of_edge(Portable, &projected, 0.0) else { continue };
        assert!(is_at_most(
            space.norm,
            [point.0; 2],
            corners.map(|corner| corner.0),
            frame.distance_from_height(height).0
        ));
        over += 1;
    }
    assert!(over > 300, "only {over} points lay over their triangles");
}

#[test]
fn the_error_of_a_chord_decides_at_a_tangent() {
    for (space, [p, q, r, _], _) in rounds() {
        let (norm, segment) = (space.norm, [&q[..], &r[..]]);
        let radius = tangent_radius(norm, p, [q, r]);
        let error = chord::RadiusError::new(3, radius, Norm::L1.upper(&q, &r));
        assert_between(norm, [p; 2], [q, r, r], (Lower(radius), Upper(radius)));
        assert!(chord::chord(norm, &p, segment, error.outer(radius), error).is_some());
        assert!(chord::chord(norm, &p, segment, error.inner(radius.next_down()), error).is_none());
    }
}

/// The least double at which the chord is not empty.
fn tangent_radius(norm: Norm, point: [f64; 3], [start, end]: [[f64; 3]; 2]) -> f64 {
    let (mut low, mut high) = (0, norm.upper(&point, &start).0.to_bits());
    while low + 1 < high {
        let middle = low + (high - low) / 2;
        let reaches = exact_chord(norm, &point, [&start, &end], f64::from_bits(middle)).is_some();
        *if reaches { &mut high } else { &mut low } = middle;
    }
    f64::from_bits(high)
}

#[test]
fn widening_rounds_outward() {
    let widened = Interval::new(1.0, 1.0).unwrap().widened(Upper(1e-30));
    assert_eq!([widened.lower(), widened.upper()], [1f64.next_down(), 1f64.next_up()]);
}

#[test]
fn bounds_cut_to_32_bits_round_outward_and_stay_close() {
    let mut random = fastrand::Rng::with_seed(1);
    for value in (0..1000).map(|_| random.f64() * 10f64.powi(random.i32(-140..40))).chain([0.0, 1.0]) {
        let (lower, upper) = (QuantisedLower::new(Lower(value)).bound(), QuantisedUpper::new(Upper(value)).bound());
        let shared = SharedIndexedUpper::default();
        assert!(shared.get().is_none() && shared.set_if_empty(0, Upper(value)) && !shared.set_if_empty(7, Upper(9.0)));
        let (index, coarser) = shared.get().unwrap();
        assert!(index == 0 && lower <= value && upper >= value && coarser >= value);
        assert!(coarser.0.max(upper.0) - lower.0 <= 1e-6 * value + 1e-300, "{value:e}");
    }
}
