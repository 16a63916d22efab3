//! Seeded edits of parts with sharp features and long, thin triangles, where the distance is the size of the edit.

use std::time::Duration;

use frechetd::{Pace, Progress, Solver};

use crate::parts::{Part, cylinder};
use crate::seeds::seeds;
use crate::{assert_holds, frechet, solve, within};

/// A plate with ribs and pockets in a row. The one that is `edited` is higher or deeper by `more`.
fn plate(features: &[(f64, f64, f64)], edited: usize, more: f64) -> Part {
    let add = |plate: Part, (k, &(width, length, height)): (usize, &(f64, f64, f64))| {
        let (x, reach) = (2.0 + 15.0 * k as f64, height.abs() + if k == edited { more } else { 0.0 });
        if height > 0.0 {
            plate.with([x, 3.0, 6.0], [x + width, 3.0 + length, 6.0 + reach])
        } else {
            plate.without([x, 3.0, 6.0 - reach], [x + width, 3.0 + length, 6.0])
        }
    };
    features.iter().enumerate().fold(Part::block([0.0; 3], [60.0, 40.0, 6.0]), add)
}

#[test]
fn a_rib_or_a_pocket_moves_as_far_as_it_was_edited() {
    for (seed, mut random) in seeds(8) {
        println!("seed {seed}");
        let mut feature =
            |sign: f64| (4.0 + 6.0 * random.f64(), 5.0 + 30.0 * random.f64(), sign * (0.5 + random.f64()));
        let features = [1.0, -1.0, -1.0, 1.0].map(&mut feature);
        let (edited, more) = (random.usize(..4), 0.05 + random.f64());
        let [a, b] = [0.0, more].map(|more| plate(&features, edited, more).shape());
        assert_holds(&solve(&a, &b, frechet(), within(0.01)), [more; 2]);
    }
}

/// A plate with strokes 0.6 deep at random places, and one wide stroke at `x`.
fn engraved(x: f64, random: &mut fastrand::Rng) -> Part {
    let stroke = |plate: Part, k: u32| {
        let [x, y] = [12.0 + 4.0 * f64::from(k) + random.f64(), 2.0 + 3.0 * random.f64()];
        plate.without([x, y, 5.4], [x + 0.5 + 2.0 * random.f64(), y + 1.0 + 6.0 * random.f64(), 6.0])
    };
    (0..6).fold(Part::block([0.0; 3], [40.0, 14.0, 6.0]).without([x, 2.0, 5.4], [x + 3.0, 12.0, 6.0]), stroke)
}

/// Each point can move straight up or down, and the middle of the wide stroke must.
#[test]
fn an_engraving_that_was_redrawn_is_its_depth_away() {
    for (seed, mut random) in seeds(4) {
        println!("seed {seed}");
        let [a, b] = [2.0, 7.0].map(|x| engraved(x, &mut random).shape());
        assert_holds(&solve(&a, &b, frechet(), within(0.01)), [6.0 - 5.4; 2]);
    }
}

/// No point of the slit is far from the whole plate. But a path along the plate's edge must be followed round the slit.
#[test]
fn a_narrow_slit_in_a_thin_plate_is_its_length_away() {
    let plate = || Part::block([0.0; 3], [30.0, 20.0, 1.0]);
    let slit = plate().without([14.0, 0.0, 0.0], [15.0, 5.0, 1.0]);
    assert_holds(&solve(&plate().shape(), &slit.shape(), frechet(), within(0.01)), [5.0; 2]);
}

#[test]
fn a_run_ends_in_the_same_bounds_however_it_is_paused() {
    let plate = || Part::block([0.0; 3], [30.0, 20.0, 2.0]);
    let [a, b] = [(4.0, 3.0), (5.0, 6.0)].map(|(x, length)| {
        plate().without([14.0, 0.0, 0.0], [15.0, length, 2.0]).without([x, 9.0, 0.0], [x + 3.0, 12.0, 2.0]).shape()
    });
    let whole = solve(&a, &b, frechet(), within(0.01));
    let mut solver = Solver::new(&a, &b, &frechet()).unwrap();
    while solver.work(within(0.01), &Pace::lasting(Duration::ZERO)) == Progress::Paused {}
    assert_eq!(solver.bounds().interval, whole.interval);
}

/// Each point can move along its own radius, and the middle of a coarse facet must.
#[test]
fn a_cylinder_with_twice_the_facets_is_a_sagitta_away() {
    for facets in [12, 31] {
        let sagitta = 5.0 * (1.0 - (std::f64::consts::PI / f64::from(facets)).cos());
        let [a, b] = [facets, 2 * facets].map(|facets| cylinder(5.0, 40.0, facets));
        assert_holds(&solve(&a, &b, frechet(), within(0.01)), [sagitta; 2]);
    }
}
