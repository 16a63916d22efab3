//! Seeded edits of parts with sharp features and long, thin triangles, where the distance is the size of the edit.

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

/// Each point can move along its own radius, and the middle of a coarse facet must.
#[test]
fn a_cylinder_with_twice_the_facets_is_a_sagitta_away() {
    for facets in [12, 31] {
        let sagitta = 5.0 * (1.0 - (std::f64::consts::PI / f64::from(facets)).cos());
        let [a, b] = [facets, 2 * facets].map(|facets| cylinder(5.0, 40.0, facets));
        assert_holds(&solve(&a, &b, frechet(), within(0.01)), [sagitta; 2]);
    }
}
