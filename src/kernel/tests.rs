//! Each rounded bound against exact arithmetic, with no tolerance, and how tight some are.

use dashu::rational::RBig;

use super::chord::{self, exact_chord};
use super::exact::is_within;
use super::{
    EarlyOut, Inset, Interval, Lower, Norm, Portable, ProjectedPoint, ProjectionFrame, QuantisedLower, QuantisedUpper,
    SharedIndexedUpper, Space, Upper, Vector,
};

const NORMS: [Norm; 3] = [Norm::L2, Norm::L1, Norm::Linf];

/// For each round a space that is off the origin by up to its own size, and four points in it.
fn rounds_in<const N: usize>(count: u64) -> impl Iterator<Item = (Space<N>, [[f64; N]; 4], fastrand::Rng)> {
    (0..count).map(|seed| {
        let mut random = fastrand::Rng::with_seed(seed);
        let (size, low) = (10f64.powi(random.i32(-30..30)), -random.f64());
        let points = [(); 4].map(|()| [(); N].map(|()| size * (low + 0.99 * random.f64())));
        (Space::around(NORMS[seed as usize % 3], &[size * low; N], &[size * (low + 1.0); N]), points, random)
    })
}

fn rounds() -> impl Iterator<Item = (Space<3>, [[f64; 3]; 4], fastrand::Rng)> {
    rounds_in(600)
}

fn is_at_most<const N: usize>(norm: Norm, [from, to]: [[f64; N]; 2], triangle: [[f64; N]; 3], threshold: f64) -> bool {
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

/// In `l3` and up, the distance to a whole power is rational.
#[test]
fn bounds_on_two_points_hold_in_higher_norms() {
    fn check<const N: usize>() {
        let exact = |x: f64| RBig::try_from(x).unwrap();
        for (round, (_, [p, q, ..], _)) in rounds_in::<N>(40).enumerate() {
            let exponent = [3, 4, 7, 20][round % 4];
            let (norm, raised) = (Norm::Lp(exponent), |x: RBig| x.pow(exponent as _));
            let space = Space::<N>::centred(norm, &p.map(|x| x / 3.0), &[&p, &q]);
            let terms = p.iter().zip(q).map(|(&x, y)| raised(exact(x.max(y)) - exact(x.min(y))));
            let (truth, [u, v]) = (terms.fold(RBig::ZERO, |sum, term| sum + term), [p, q].map(|it| space.local(&it)));
            let slab = space.lower(space.gradient(u - v), &[u], &[v]);
            for (Lower(lower), Upper(upper)) in [(norm.lower(&p, &q), norm.upper(&p, &q)), (slab, space.upper(u, v))] {
                assert!(raised(exact(lower)) <= truth && truth <= raised(exact(upper)), "round {round} in {N}");
                assert!(upper - lower < 1e-10 * upper, "round {round} in {N}");
            }
        }
    }
    check::<3>();
    check::<8>();
    check::<64>();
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

/// A speck or a sliver, and a step from it that leaves a point over it.
fn base<const N: usize>(
    space: &Space<N>,
    points: [[f64; N]; 4],
    random: &mut fastrand::Rng,
) -> ([Vector<N>; 3], Vector<N>) {
    let [p, q, r, s] = points.map(|point| space.local(&point));
    let (size, width) = (0.1f64.powi(random.i32(0..9)), 0.1f64.powi(random.i32(0..10)));
    // In three dimensions, only in `l2` does the projection run along the normal.
    let normal = (s - p).perpendicular_to(q - p).perpendicular_to((r - p).perpendicular_to(q - p));
    let lift = if N > 3 || space.norm == Norm::L2 { normal * 1e-3 } else { (s - p) * (0.1 * width) };
    ([p, p.lerp(q, size), p.lerp(q, size / 2.0).lerp(r, size * width)], lift * size)
}

/// The ends of an edge through a point, along the plane of the base. They lie up to thousands of its sizes away, as
/// far as the space has room.
fn edge_through<const N: usize>(
    space: &Space<N>,
    point: Vector<N>,
    along: Vector<N>,
    random: &mut fastrand::Rng,
) -> [Vector<N>; 2] {
    let reach = (1e11 * space.resolution() / space.length(along)).min(4000.0);
    [-1.0, 1.0].map(|sign| point + along * (sign * reach * random.f64()))
}

fn heights_bound_distances<const N: usize>(count: u64) {
    let mut over = 0;
    for (space, points, mut random) in rounds_in::<N>(count) {
        let (corners, lift) = base(&space, points, &mut random);
        let Some(frame) = ProjectionFrame::new(&space, corners) else { continue };
        // Without a lift, the error is all of the bound.
        let point = Vector::centre(&corners) + lift * f64::from(random.bool());
        let along = corners[1].lerp(corners[2], random.f64()) - corners[0];
        for ends in [[point; 2], edge_through(&space, point, along, &mut random)] {
            let [from, to] = ends.map(|end| frame.project(Portable, end));
            let height = from.height_of_edge(Portable, &to, 0.0).filter(|_| from.is_in_range() && to.is_in_range());
            let Some(Upper(bound)) = height.map(|height| frame.distance_from_height(height)) else { continue };
            assert!(is_at_most(space.norm, ends.map(|end| end.0), corners.map(|corner| corner.0), bound), "in {N}");
            over += 1;
        }
    }
    assert!(over > count * 3 / 4, "only {over} points and edges lay over their triangles in {N} dimensions");
}

/// Whether a projected edge has a point with at least these weights.
fn meets(ends: [ProjectedPoint; 2], least: [f64; 3]) -> bool {
    let exact = |x: f64| RBig::try_from(x).unwrap();
    let [p, q] = ends.map(|end| end.coordinates().map(exact)).map(|[x, y]| [RBig::ONE - &x - &y, x, y]);
    let (mut from, mut to) = (RBig::ZERO, RBig::ONE);
    for (k, least) in least.map(exact).iter().enumerate() {
        let crossing = || (&p[k] - least) / (&p[k] - &q[k]);
        match (p[k] < *least, q[k] < *least) {
            (true, true) => return false,
            (true, false) => from = from.max(crossing()),
            (false, true) => to = to.min(crossing()),
            (false, false) => {}
        }
    }
    from <= to
}

fn insets_avoid_their_edges_and_stay_within_reach<const N: usize>(count: u64) {
    let mut drawn_in = 0;
    for (space, points, mut random) in rounds_in::<N>(count) {
        let (corners, _) = base(&space, points, &mut random);
        let Some(frame) = ProjectionFrame::new(&space, corners) else { continue };
        let mut inset = Inset::NONE;
        for k in 0..3 {
            // The edge runs about along a side of the base, from within the margin to far inside.
            let ([p, q, r], weight) = ([0, 1, 2].map(|i| corners[(k + i) % 3]), 0.25f64.powi(random.i32(1..19)));
            let (point, along) = (q.lerp(r, 0.5).lerp(p, weight), r.lerp(p, weight * random.f64()) - q);
            let ends = edge_through(&space, point, along, &mut random).map(|end| frame.project(Portable, end));
            let next = frame.excluding(inset, ends.each_ref()).filter(|_| ends.iter().all(ProjectedPoint::is_in_range));
            let Some(next) = next else { continue };
            assert!(!meets(ends, next.least_weights()), "in {N}");
            inset = next;
        }
        let (least, Upper(reach)) = (inset.least_weights(), frame.distance_from_height(inset.widened(Upper::ZERO)));
        let rest = 1.0 - least.iter().sum::<f64>();
        let inner = [0, 1, 2].map(|k| {
            Vector::barycentric(&corners, &std::array::from_fn(|i| least[i] + if i == k { rest } else { 0.0 })).0
        });
        assert!(corners.iter().all(|corner| is_at_most(space.norm, [corner.0; 2], inner, reach)), "in {N}");
        drawn_in += u64::from(inset.is_drawn_in());
    }
    assert!(drawn_in > count / 3, "only {drawn_in} bases were drawn in, in {N} dimensions");
}

#[test]
fn a_height_over_a_speck_or_a_sliver_bounds_the_distance() {
    heights_bound_distances::<3>(600);
    heights_bound_distances::<8>(120);
    heights_bound_distances::<64>(18);
}

#[test]
fn an_inset_avoids_its_edges_and_stays_within_reach() {
    insets_avoid_their_edges_and_stay_within_reach::<3>(300);
    insets_avoid_their_edges_and_stay_within_reach::<8>(60);
    insets_avoid_their_edges_and_stay_within_reach::<64>(12);
}

#[test]
fn a_base_whose_edge_underflows_when_squared_is_refused() {
    let space = Space::<3>::around(Norm::Linf, &[-1e40; 3], &[1e40; 3]);
    let corners = [Vector::ZERO, Vector([1e-170, 0.0, 0.0]), Vector([1e32, 1e32, 0.0])];
    assert!(ProjectionFrame::new(&space, corners).is_none());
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
