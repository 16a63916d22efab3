//! What the bounds of whole queries would seldom show.

use super::cell::Cell;
use super::context::Context;
use super::neighbours::Neighbours;
use super::regions::Regions;
use super::subcomponents::Subcomponents;
use crate::distance::cover::{Covering, Objective, Purpose, RoundEnd, Threshold};
use crate::distance::{Goal, Metric, Pace, Question, solver};
use crate::kernel::{EarlyOut, Norm};
use crate::mesh::{Operand, Points, Shape, Surface, TriangleId};

/// A crumpled strip with whole coordinates, which make ties, and a few triangles that pinch it or stand on its edges.
pub(super) fn strip(random: &mut fastrand::Rng) -> Surface {
    let (count, mut place) = (random.u32(1..40), [0.0; 3]);
    let step = |_| {
        place = place.map(|x| x * 0.75 + f64::from(random.i8(-2..3))).map(f64::round);
        place
    };
    let points = Points::from_rows(&Vec::from_iter((0..count + 2).map(step))).unwrap();
    let mut triangles = Vec::from_iter((0..count).map(|k| [k, k + 1, k + 2]));
    triangles.extend((0..random.u32(0..3)).map(|_| [(); 3].map(|()| random.u32(0..count + 2))));
    Surface::new(points, triangles).unwrap()
}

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

fn all_cells(context: Context<'_, 3>) -> Vec<Cell> {
    let [rows, columns] = Operand::BOTH.map(|operand| context.pair.local(operand).triangle_count());
    TriangleId::range(rows).flat_map(|a| TriangleId::range(columns).map(move |b| [a, b])).collect()
}

impl Regions {
    /// How many links leave complete regions. `None` if one is open, or shorter than its region's cheapest exit.
    fn closed_exits(&mut self, context: Context<'_, 3>) -> Option<usize> {
        let (mut count, mut are_closed) = (0, true);
        for cell in all_cells(context) {
            let Some(region) = self.owner(cell).filter(|&region| self.is_complete(region)) else { continue };
            let cheapest = self.cheapest_exit(context, region).lower.get();
            context.neighbours.for_each_link(context.pair, cell, |link| {
                if self.owner(link.target()) != Some(region) {
                    are_closed &= link.state(context.pair, self.threshold).open().is_none()
                        && link.length(context.pair, EarlyOut::TIGHT).upper >= cheapest;
                    count += 1;
                }
            });
        }
        are_closed.then_some(count)
    }
}

#[test]
fn no_open_link_leaves_a_complete_region() {
    let (mut exits, mut stale, pace) = (0, 0, Pace::unlimited());
    for seed in 0..16 {
        let mut random = fastrand::Rng::with_seed(seed);
        let norm = [Norm::L2, Norm::L2, Norm::L1, Norm::Linf][seed as usize % 4];
        let mut covering = Covering::<3>::new([(); 2].map(|()| strip(&mut random).into()), norm, Purpose::WeakFrechet);
        assert_eq!(covering.cover_all(Objective::Decide(Threshold::sharp(99.0)), &pace), RoundEnd::Passed);
        let (pair, caches) = (&covering.pair, covering.both_caches());
        let subcomponents = &pair.for_both(|it| Subcomponents::new(&pair.surfaces[it], &caches[it], 2.0));
        let context = Context { pair, caches, subcomponents, neighbours: &Neighbours::new(pair), typical_edge: 1.0 };
        let (cells, mut regions) = (all_cells(context), Regions::new(Threshold::sharp(0.0)));
        for step in 0..5 {
            let threshold = Threshold::sharp(f64::from(step) + random.f64());
            // Without being told of the new threshold, they must fail the check.
            let mut untold = regions.clone();
            untold.threshold = threshold;
            stale += u32::from(untold.closed_exits(context).is_none());

            regions.set_threshold(threshold);
            for steps in [200, usize::MAX, usize::MAX, usize::MAX] {
                let two = [(); 2].map(|()| regions.region_of(context, cells[random.usize(..cells.len())]));
                regions.steps = 0;
                assert!(regions.grow(context, two, steps, &pace).is_ok());
            }
            exits += regions.closed_exits(context).unwrap_or_else(|| panic!("seed {seed}, step {step}"));
        }
    }
    assert!(exits > 500 && stale > 10, "{exits} exits, and {stale} stale regions");
}

/// `a` is a V. One part of `b` is a copy of it. The other passes 5 above the tip, turns back near one end of the V, and
/// passes the tip again at just over 5. Doubles cannot tell which passage is the nearer.
#[test]
fn a_partner_that_is_a_hair_too_far_joins_nothing() {
    let v = [[-16.0, -6.0, 0.0], [0.0; 3], [16.0, -6.0, 0.0]];
    let passes = |y: f64| {
        let other = [v[2], [4.0, -5.0, 0.0], [-12.0, y, 0.0], [-6.0, -2.25, 5.0], [0.0, 0.0, 5.0], [8.0, -3.0, 5.0]];
        let shape = |rows: &[[f64; 3]], starts: &[u32]| -> Shape {
            let segments = starts.iter().map(|&k| [k, k + 1, k + 1]).collect();
            Surface::new(Points::from_rows(rows).unwrap(), segments).unwrap().into()
        };
        let (a, b) = (shape(&v, &[0, 1]), shape(&[&other[..], &v].concat(), &[0, 1, 2, 3, 4, 6, 7]));
        let mut solver = solver(&a, &b, &Question::new(Metric::WeakFrechet)).unwrap();
        solver.work(Goal::Decide { epsilon: 5.0 }, &Pace::unlimited());
        solver.bounds().verdict(5.0)
    };
    assert_eq!([-5.0, (-5f64).next_down()].map(passes), [Some(true), Some(false)]);
}
