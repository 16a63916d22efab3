//! What the bounds of whole queries would seldom show.

use super::context::Context;
use super::neighbours::Neighbours;
use super::regions::Regions;
use super::subcomponents::Subcomponents;
use crate::distance::Pace;
use crate::distance::cover::{Covering, Objective, Purpose, RoundEnd, Threshold};
use crate::kernel::Norm;
use crate::mesh::{Points, Surface, TriangleId};

#[test]
fn a_region_that_touches_a_subcomponent_takes_on_its_bound() {
    let triangle = |z: f64, corners: [u32; 3]| {
        let points = Points::from_rows(&[[0.0, 0.0, z], [1.0, 0.0, z], [0.0, 1.0, z]]).unwrap();
        Surface::new(points, vec![corners]).unwrap().into()
    };
    let (surfaces, threshold) = ([triangle(0.0, [0, 1, 2]), triangle(0.5, [1, 2, 0])], Threshold::sharp(1.0));
    let mut covering = Covering::<3>::new(surfaces, Norm::L2, Purpose::WeakFrechet);
    assert_eq!(covering.cover_all(Objective::Decide(threshold), &Pace::unlimited()), RoundEnd::Passed);
    let (pair, caches) = (&covering.pair, covering.both_caches());
    let subcomponents = &pair.for_both(|operand| Subcomponents::new(&pair.surfaces[operand], &caches[operand], 1.0));
    let context = Context { pair, caches, subcomponents, neighbours: &Neighbours::new(pair), typical_edge: 1.0 };
    let mut regions = Regions::new(threshold);
    regions.region_of(context, [TriangleId(0); 2]);
    assert!(regions.upper >= 0.5);
}
