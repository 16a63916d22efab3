//! The search for the least ε at which each part has an extensive component, by one decision after another.
//!
//! The distance is the greatest of these values. So a no for any part raises the lower bound, and the upper bound
//! falls once all parts have had a yes.

use super::candidate::Refutation;
use super::context::Context;
use super::decision::{Decided, Decision, PartId};
use super::dual_tree::DualTrees;
use super::findings::Findings;
use super::hubs::Hubs;
use super::neighbours::Neighbours;
use super::regions::Regions;
use super::subcomponents::Subcomponents;
use crate::distance::Pace;
use crate::distance::cover::{Covering, FarPoint, LocalSurface, Objective, RoundEnd, SurfacePair, Threshold};
use crate::kernel::{EarlyOut, Upper, Vector};
use crate::mesh::{Operand, TriangleId};

/// The search on one edition of the covering's caches.
pub struct EpsilonSearch<const N: usize> {
    pub edition: u64,
    subcomponents: [Subcomponents; 2],
    hubs: Option<Hubs<N>>,
    /// Those of both operands. The likeliest to set the distance come first, since the others then pass at once.
    pub parts: Vec<PartId>,
    neighbours: Neighbours,
    typical_edge: f64,
    regions: Regions,
    /// The regions of the last decision that said no. Later thresholds lie higher, so they can all start from these.
    base: Option<Regions>,
    has_said_no: bool,
    decision: Option<Decision<N>>,
    bisection: Option<PartBisection>,
}

/// How far a round has got: the part that it is at, and where that part's ε may still lie.
struct PartBisection {
    objective: Objective,
    /// The part's place in the list.
    rank: usize,
    has_tried_hubs: bool,
    /// The triangle to try first in the next decision.
    suspect: Option<(Operand, TriangleId)>,
    /// The lowest threshold that has had a yes.
    high: f64,
    decisions: u32,
    /// That of the decision under way.
    threshold: Option<Threshold>,
}

impl<const N: usize> EpsilonSearch<N> {
    /// Believes only the covers that hold at `epsilon`.
    pub fn new(covering: &Covering<N>, epsilon: f64) -> Self {
        let (pair, caches) = (&covering.pair, covering.both_caches());
        let subcomponents =
            pair.for_both(|operand| Subcomponents::new(&pair.surfaces[operand], &caches[operand], epsilon));
        let parts_of = |operand: Operand| {
            (0..subcomponents[operand].of_part.len() as u32).map(move |number| PartId { operand, number })
        };
        let mut parts = Vec::from_iter(Operand::BOTH.into_iter().flat_map(parts_of));
        let hubs = Hubs::new(pair, &subcomponents, covering.proven.interval().lower());
        if let Some(hubs) = &hubs {
            parts.sort_by(|&one, &other| hubs.estimate(other).total_cmp(&hubs.estimate(one)));
        }
        Self {
            edition: covering.edition,
            subcomponents,
            hubs,
            parts,
            neighbours: Neighbours::new(pair),
            typical_edge: (typical_edge(pair.local(Operand::A)) + typical_edge(pair.local(Operand::B))) / 2.0,
            regions: Regions::new(Threshold::sharp(-1.0)),
            base: None,
            has_said_no: false,
            decision: None,
            bisection: None,
        }
    }

    pub fn memory(&self) -> usize {
        let subcomponents: usize = self.subcomponents.iter().map(Subcomponents::memory).sum();
        subcomponents
            + self.hubs.as_ref().map_or(0, Hubs::memory)
            + self.regions.memory()
            + self.base.as_ref().map_or(0, Regions::memory)
    }

    /// Works until every part passes the objective's threshold, and then lowers the upper bound.
    pub fn advance(
        &mut self,
        covering: &mut Covering<N>,
        findings: &mut Findings<N>,
        objective: Objective,
        pace: &Pace,
    ) -> RoundEnd {
        for (uppers, subcomponents) in findings.uppers.iter_mut().zip(&self.subcomponents) {
            uppers.resize(subcomponents.of_part.len(), Upper::INFINITY);
        }
        let mut bisection = self.bisection.take().unwrap_or(PartBisection::new(objective, 0, 0));
        let mut is_first = true;
        loop {
            // Callers with different goals take turns. Dropping each other's decisions, none would ever finish one.
            if bisection.objective != objective && self.decision.is_none() {
                bisection = PartBisection::new(objective, 0, bisection.decisions);
            }
            let (part, interval) = (self.parts[bisection.rank], covering.proven.interval());
            let lowest = objective.threshold(interval.lower());
            let high = findings.upper(part).get().min(bisection.high).min(interval.upper());
            let threshold = match bisection.threshold {
                Some(threshold) => threshold,
                None if high <= lowest.pass_up_to && bisection.rank + 1 == self.parts.len() => break,
                None if high <= lowest.pass_up_to => {
                    bisection = PartBisection::new(objective, bisection.rank + 1, 0);
                    continue;
                }
                None if !bisection.has_tried_hubs && (is_first || !pace.is_up()) => {
                    bisection.has_tried_hubs = true;
                    if let Some(hubs) = &self.hubs
                        && let Some(found) = hubs.find(&covering.pair, part, lowest.pass_up_to)
                    {
                        findings.enter(&hubs.extensive(&found, |part| found.upper() <= findings.upper(part)));
                        bisection.suspect = Some(found.suspect(&covering.pair));
                    }
                    continue;
                }
                None => bisection.next_threshold(lowest, high, self.regions.tile_count()),
            };
            bisection.threshold = Some(threshold);
            let last = findings.refutation.map(|Refutation { point, .. }| (point.operand, point.triangle));
            let suspect = bisection.suspect.or(last);
            let decided = match !std::mem::take(&mut is_first) && pace.is_up() {
                true => None,
                false => self.decide(covering, &mut findings.dual_trees, part, [threshold; 2], suspect, pace),
            };
            match decided {
                None => {
                    self.bisection = Some(bisection);
                    return RoundEnd::Paused;
                }
                Some(Decided::Yes(extensive)) => {
                    bisection.high = threshold.pass_up_to;
                    findings.enter(&extensive);
                    if findings.uppers.iter().all(|uppers| uppers.len() == 1) {
                        covering.proven.cap(findings.upper(part));
                    }
                }
                Some(Decided::No(refutation)) => {
                    covering.proven.raise_by_failure(threshold, witness_of(&covering.pair, &refutation));
                    findings.refutation = Some(refutation);
                    if objective == Objective::Decide(threshold) {
                        return RoundEnd::Failed;
                    }
                }
            }
            (bisection.decisions, bisection.threshold, bisection.suspect) = (bisection.decisions + 1, None, None);
        }
        covering.proven.cap(findings.uppers.iter().flatten().copied().fold(Upper::ZERO, Upper::max));
        RoundEnd::Passed
    }

    /// Begins or resumes a decision, with one threshold for links and one for covers. `None` if it was paused.
    pub fn decide(
        &mut self,
        covering: &mut Covering<N>,
        dual_trees: &mut DualTrees<N>,
        part: PartId,
        [for_links, for_covers]: [Threshold; 2],
        suspect: Option<(Operand, TriangleId)>,
        pace: &Pace,
    ) -> Option<Decided<N>> {
        if self.regions.threshold != for_links {
            self.move_regions(for_links);
        }
        let Self { subcomponents, neighbours, regions, .. } = self;
        let caches = covering.both_caches();
        let context =
            Context { pair: &covering.pair, caches, subcomponents, neighbours, typical_edge: self.typical_edge };
        self.decision.take_if(|decision| decision.part != part || decision.threshold != for_covers);
        let decision = self.decision.get_or_insert_with(|| Decision::new(context, regions, part, for_covers));
        let grace = covering.grace_period.after(pace);
        let decided = decision.run(context, regions, dual_trees, suspect, [pace, &grace]).ok();
        match &decided {
            Some(decided) => (self.decision, self.has_said_no) = (None, matches!(decided, Decided::No(_))),
            None => covering.grace_period.note_pause(&grace),
        }
        decided
    }

    fn move_regions(&mut self, threshold: Threshold) {
        self.decision = None;
        let regions = std::mem::replace(&mut self.regions, Regions::new(threshold));
        if std::mem::take(&mut self.has_said_no) {
            self.base = Some(regions);
        } else {
            // Before the copy is made, so that there are never three.
            drop(regions);
        }
        if let Some(base) = self.base.as_ref().filter(|base| base.upper <= threshold.pass_up_to) {
            self.regions = base.clone();
            self.regions.set_threshold(threshold);
        }
    }
}

impl PartBisection {
    fn new(objective: Objective, rank: usize, decisions: u32) -> Self {
        Self { objective, rank, has_tried_hubs: false, suspect: None, high: f64::INFINITY, decisions, threshold: None }
    }

    /// The lowest threshold comes first, as the distance mostly equals the Hausdorff distance. It comes back now and
    /// then, since a no lifts the lower bound to the next link, which may be the very one that is missing.
    fn next_threshold(&self, lowest: Threshold, high: f64, tiles: usize) -> Threshold {
        // Regions grown above the distance are thrown away, so large ones take smaller steps.
        let growth = if tiles > 1000 { 1.5 } else { 2.0 };
        let (low, width) = (lowest.fail_above, lowest.width());
        let epsilon = ((low + high - width) / 2.0).min((growth * low).max(high / 4096.0));
        let is_lowest_due = self.decisions <= 1 || (self.high.is_finite() && self.decisions.is_multiple_of(3));
        if matches!(self.objective, Objective::Decide(_)) || is_lowest_due || epsilon <= low {
            return lowest;
        }
        Threshold { fail_above: epsilon, pass_up_to: epsilon + width }
    }
}

/// The median of some triangles' longest edges.
fn typical_edge<const N: usize>(local: LocalSurface<'_, N>) -> f64 {
    let sample = local.surface.triangle_ids().step_by(local.triangle_count().div_ceil(15));
    let longest = |triangle: TriangleId| {
        let [p, q, r] = local.corners(triangle);
        local.space.upper(p, q).max(local.space.upper(q, r)).max(local.space.upper(r, p)).get()
    };
    let mut lengths = Vec::from_iter(sample.map(longest));
    lengths.sort_by(f64::total_cmp);
    lengths[lengths.len() / 2]
}

/// The two points that a refutation's bound is the distance of: the uncovered point and its partner, or else the
/// closest points of the link that keeps them apart.
fn witness_of<const N: usize>(pair: &SurfacePair<N>, refutation: &Refutation<N>) -> FarPoint<N> {
    let FarPoint { lower, point, closest, .. } = refutation.point;
    let link = refutation.link.filter(|_| pair.space.are_surely_closer(point, closest, lower));
    let Some(link) = link else { return refutation.point };
    let (operand, weights) = (link.operand(), link.length(pair, EarlyOut::TIGHT).weights);
    let point = Vector::barycentric(&link.edge(pair).map(|vertex| pair.local(operand).vertex(vertex)), &weights[0]);
    let closest = Vector::barycentric(&pair.local(operand.other()).corners(link.staying), &weights[1]);
    FarPoint { lower, operand, triangle: link.target()[operand], point, partner: link.staying, closest }
}
