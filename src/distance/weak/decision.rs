//! Alt and Buchin's Algorithm 2 for one part and one ε: is there an extensive component? If not, a lower bound.
//!
//! Why the bound holds:
//!
//! 1. Fix a vertex of the part, the *pivot*, and a triangle at it. An extensive component pairs every point, so it
//!    holds the cell of that triangle and some triangle within ε of the pivot. Those cells are the *seeds*, and their
//!    components the *candidates*. Any other triangle makes a seed only from its own distance to the pivot on.
//! 2. A candidate that fails names a point that it does not cover. To cover that point at a greater ε, it needs a
//!    triangle that is within ε of the point, and whose cell it can reach by links that are open at ε. So each triangle
//!    helps only from the greater of its distance and its cell's bottleneck. The least of these is the point's bound.
//! 3. Below the least bound of all candidates, and the distance of the nearest triangle that makes no seed, no
//!    component is extensive. By Lemma 3 the weak Fréchet distance is then at least that.
//!
//! A seed is skipped where an earlier candidate's proof serves it too: see [`Refuted`].

use rustc_hash::{FxHashMap, FxHashSet};

use super::candidate::{Candidate, Extensive, Refutation};
use super::cell::Cell;
use super::component::Component;
use super::context::Context;
use super::dual_tree::DualTrees;
use super::regions::{RegionId, Regions};
use crate::distance::Pace;
use crate::distance::cover::{FarPoint, Stop, Threshold};
use crate::kernel::{EarlyOut, Lower, Vector};
use crate::mesh::{Operand, TriangleId};

/// A part, by its number among those of its operand.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartId {
    pub operand: Operand,
    pub number: u32,
}

pub enum Decided<const N: usize> {
    Yes(Extensive),
    /// The refutation with the least bound, which therefore holds for every component.
    No(Refutation<N>),
}

/// A decision under way, which can be paused.
pub struct Decision<const N: usize> {
    pub part: PartId,
    /// The threshold for covers. The regions have their own, for links.
    pub threshold: Threshold,
    /// Those still to be tried, the most promising last.
    seeds: Vec<Cell>,
    candidate: Option<Candidate>,
    refuted: Refuted,
    /// The refutation with the least bound so far. `None` until all seeds have been listed.
    weakest: Option<Refutation<N>>,
    /// The regions' count when the decision began.
    reopenings: u64,
}

/// The candidates that have failed, for passing over seeds that would fail alike.
#[derive(Default)]
struct Refuted {
    /// Those whose regions are complete. Every seed in such a region has the same component.
    complete: FxHashSet<RegionId>,
    /// The seeds of the others, by their part of the other operand. Each cell that would have covered the point which
    /// such a one misses is in a complete region, or behind a cut certificate. The same exit or cut keeps it from every
    /// other seed that is in no complete region, and that no cut parts from this one.
    incomplete: FxHashMap<u32, Vec<Cell>>,
}

impl<const N: usize> Decision<N> {
    pub fn new(context: Context<'_, N>, regions: &Regions, part: PartId, threshold: Threshold) -> Self {
        let (seeds, refuted, reopenings) = (Vec::new(), Refuted::default(), regions.reopenings);
        let mut decision = Self { part, threshold, seeds, candidate: None, refuted, weakest: None, reopenings };
        // The largest subcomponent nearly always wins, so its cell is tried first. That is a guess, and no
        // part of the proof: if it fails, the real seeds are listed.
        match context.subcomponents[part.operand].largest(part.number).cell {
            Some((triangle, partner)) => decision.seeds.push(part.operand.ordered(triangle, partner)),
            None => decision.list_seeds(context),
        }
        decision
    }

    /// Step 1 of the proof. The nearest triangle that makes no seed gives a first refutation.
    fn list_seeds(&mut self, context: Context<'_, N>) {
        let (PartId { operand, number }, space, epsilon) = (self.part, &context.pair.space, self.threshold.pass_up_to);
        let triangle = context.subcomponents[operand].largest(number).triangles[0];
        let (pivot, target) = (context.pair.local(operand).corners(triangle)[0], context.pair.local(operand.other()));
        let mut beyond = FarPoint {
            lower: Lower::INFINITY,
            operand,
            triangle,
            point: pivot,
            partner: TriangleId(0),
            closest: pivot,
        };
        let mut seeds = Vec::new();
        target.surface.bvh().search(space, [pivot; 2], f64::INFINITY, |partner| {
            let corners = target.corners(partner);
            let found = space.separation(&[pivot], &corners, EarlyOut { below: epsilon, above: beyond.lower.get() });
            if found.lower <= epsilon {
                seeds.push((found.upper.get(), operand.ordered(triangle, partner)));
            } else if found.lower < beyond.lower {
                let closest = Vector::barycentric(&corners, &found.weights[1]);
                beyond = FarPoint { lower: found.lower, partner, closest, ..beyond };
            }
            beyond.lower.get()
        });
        seeds.sort_by(|one, other| other.0.total_cmp(&one.0));
        self.seeds = seeds.into_iter().map(|(_, cell)| cell).collect();
        self.note(Refutation { point: beyond, link: None });
    }

    fn note(&mut self, refutation: Refutation<N>) {
        if self.weakest.is_none_or(|weakest| refutation.point.lower < weakest.point.lower) {
            self.weakest = Some(refutation);
        }
    }

    /// Tries candidates until one is extensive or none is left. `suspect` and the paces are for [`Candidate::run`].
    pub fn run(
        &mut self,
        context: Context<'_, N>,
        regions: &mut Regions,
        dual_trees: &mut DualTrees<N>,
        suspect: Option<(Operand, TriangleId)>,
        [pace, grace]: [&Pace; 2],
    ) -> Result<Decided<N>, Stop> {
        let other = self.part.operand.other();
        loop {
            if let Some(candidate) = &mut self.candidate {
                let seed = candidate.seed;
                let mut component = Component::new(context, regions, dual_trees, seed, pace);
                let outcome = candidate.run(&mut component, self.threshold, suspect, [pace, grace]);
                candidate.has_used_cut |= component.has_used_cut;
                let Some(refutation) = outcome? else {
                    let result = self.candidate.take().expect("it has just run").result;
                    return Ok(Decided::Yes(Extensive { upper: result.upper.max(regions.upper), ..result }));
                };
                let region = regions.region_of(context, seed);
                match regions.is_complete(region) {
                    // The region may have crossed the cut since, by a link within the threshold's range.
                    true if candidate.has_used_cut => {}
                    true => _ = self.refuted.complete.insert(region),
                    false => self.refuted.incomplete.entry(candidate.result.parts[other]).or_default().push(seed),
                }
                self.candidate = None;
                if self.weakest.is_none() {
                    self.list_seeds(context);
                }
                self.note(refutation);
            }
            let Some(seed) = self.seeds.pop() else {
                // Seeds were skipped for the regions that they are in. That is sound only if no region has since
                // been joined to one that was complete.
                if self.reopenings == regions.reopenings {
                    return Ok(Decided::No(self.weakest.expect("the seeds were listed")));
                }
                *self = Self::new(context, regions, self.part, self.threshold);
                continue;
            };
            let parts = context.parts_of(seed);
            let is_refuted = match regions.owner(seed).filter(|&region| regions.is_complete(region)) {
                Some(region) => self.refuted.complete.contains(&region),
                None => {
                    let mut failed = self.refuted.incomplete.get(&parts[other]).into_iter().flatten();
                    failed.any(|&failed| dual_trees.bottleneck(context, [seed, failed], regions.threshold).is_none())
                }
            };
            if !is_refuted {
                self.candidate = Some(Candidate::new(seed, parts));
            }
        }
    }
}
