//! Whether one component covers both of its parts, or else a point that it misses.
//!
//! The triangles of a subcomponent that lies in the component are covered already. Every other triangle is covered
//! anew, with only the component's cells admitted. Where ε spans many triangles, one partner serves a whole stretch of
//! them: a vertex within ε of the partner links the cells of all triangles at it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cell::{Cell, Link};
use super::component::Component;
use crate::distance::Pace;
use crate::distance::cover::{FarPoint, PartnerFilter, PartnerSearch, Stop, Threshold, cover_triangle};
use crate::kernel::{EarlyOut, Upper};
use crate::mesh::{Operand, TriangleId, VertexId};

/// A component that covers a part of each operand.
pub struct Extensive {
    pub parts: [u32; 2],
    /// An ε at which it does.
    pub upper: Upper,
    /// Partners within the component for those vertices whose hints may lie outside it. Each is within `upper`
    /// of its vertex, and makes a cell of the component with every triangle there. At a tie that holds only to
    /// within rounding.
    pub partners: FxHashMap<(Operand, VertexId), TriangleId>,
}

/// Why a component is not extensive at any ε below `point.lower`.
#[derive(Clone, Copy)]
pub struct Refutation<const N: usize> {
    /// What it leaves uncovered.
    pub point: FarPoint<N>,
    /// The next link that may let it reach the point's partner, if that is what it lacks.
    pub link: Option<Link>,
}

/// The test of the component that holds `seed`, which can be paused.
pub struct Candidate {
    pub seed: Cell,
    /// Whether a cut certificate has refused it a partner.
    pub has_used_cut: bool,
    /// What has been covered so far.
    pub result: Extensive,
    /// The vertices whose partners are not proven to be within the result's bound. They serve only as guesses.
    unproven: FxHashSet<(Operand, VertexId)>,
    /// What comes next: the operand, the rank of the subcomponent in its part, and the triangle in that.
    cursor: (Option<Operand>, usize, usize),
    /// The partner that was found last on each operand, to walk from.
    latest: Cell,
    /// For each triangle of the cursor's operand, whether it is of the cursor's subcomponent and still to be covered.
    /// Empty unless that is large.
    is_due: Vec<bool>,
}

/// In a smaller subcomponent, partners do not spread ahead of the cursor.
const LARGE: usize = 64;

const START: (Option<Operand>, usize, usize) = (Some(Operand::A), 0, 0);

impl Candidate {
    pub fn new(seed: Cell, parts: [u32; 2]) -> Self {
        let result = Extensive { parts, upper: Upper::ZERO, partners: FxHashMap::default() };
        let unproven = FxHashSet::default();
        Self { seed, has_used_cut: false, result, unproven, cursor: START, latest: seed, is_due: Vec::new() }
    }

    /// `None` if the component is extensive. `suspect` is the triangle that failed last, which is tried first.
    /// No triangle is begun after the first pace is up, and none goes on after the second is.
    pub fn run<const N: usize>(
        &mut self,
        component: &mut Component<'_, N>,
        threshold: Threshold,
        suspect: Option<(Operand, TriangleId)>,
        [pace, grace]: [&Pace; 2],
    ) -> Result<Option<Refutation<N>>, Stop> {
        let (context, parts) = (component.context, self.result.parts);
        let is_ours =
            |&(operand, triangle): &(Operand, TriangleId)| context.part_of(operand, triangle) == parts[operand];
        if let Some((operand, triangle)) = suspect.filter(is_ours).filter(|_| self.cursor == START)
            && let Some(refutation) = self.cover(component, threshold, operand, triangle, grace)?
        {
            return Ok(Some(refutation));
        }
        while let (Some(operand), rank, next) = self.cursor {
            let Some(subcomponent) = context.subcomponents[operand].get(parts[operand], rank) else {
                self.cursor = ((operand == Operand::A).then_some(Operand::B), 0, 0);
                continue;
            };
            let cell = subcomponent.cell.filter(|&(_, partner)| next == 0 && component.considers(operand, partner));
            let is_within = match cell {
                Some((triangle, partner)) => component.refusal(operand, triangle, partner)?.is_none(),
                None => false,
            };
            if is_within {
                self.result.upper = self.result.upper.max(subcomponent.upper);
            }
            let Some(&triangle) = subcomponent.triangles.get(next).filter(|_| !is_within) else {
                self.cursor = (Some(operand), rank + 1, 0);
                continue;
            };
            let is_done = next > 0 && self.is_due.get(triangle.index()) == Some(&false);
            if !is_done && let Some(refutation) = self.cover(component, threshold, operand, triangle, grace)? {
                return Ok(Some(refutation));
            }
            if next == 0 {
                self.is_due.clear();
                if subcomponent.triangles.len() >= LARGE.max(context.pair.local(operand).triangle_count() / 4096) {
                    self.is_due.resize(context.pair.local(operand).triangle_count(), false);
                    subcomponent.triangles.iter().for_each(|&triangle| self.is_due[triangle] = true);
                }
            }
            self.cursor = (Some(operand), rank, next + 1);
            if !is_done {
                self.spread(component, threshold, operand, triangle);
                if pace.is_up() {
                    return Err(Stop::Paused);
                }
            }
        }
        Ok(None)
    }

    /// Hands on the partners of a triangle that is covered, from neighbour to neighbour for as long as they cover.
    fn spread<const N: usize>(
        &mut self,
        component: &Component<'_, N>,
        threshold: Threshold,
        operand: Operand,
        from: TriangleId,
    ) {
        let Some(is_due) = self.is_due.get_mut(from.index()) else { return };
        *is_due = false;
        let (adjacency, mut pending) = (component.context.pair.surfaces[operand].adjacency(), vec![from]);
        while let Some(triangle) = pending.pop() {
            for next in triangle.half_edges().map(|half_edge| adjacency.neighbour(half_edge)) {
                if self.is_due[next] && self.cover_by_known(component, threshold, operand, next) {
                    self.is_due[next] = false;
                    pending.push(next);
                }
            }
        }
    }

    /// The partner of a vertex, if it is proven to make a cell of the component with every triangle there.
    fn known_partner(&self, operand: Operand, vertex: VertexId) -> Option<TriangleId> {
        let key = (operand, vertex);
        self.result.partners.get(&key).copied().filter(|_| !self.unproven.contains(&key))
    }

    /// Takes a partner that makes a cell of the component with some triangle at the vertex.
    fn note_partner(&mut self, operand: Operand, vertex: VertexId, partner: TriangleId, distance: Upper) {
        let key = (operand, vertex);
        self.result.partners.insert(key, partner);
        if distance <= self.result.upper {
            self.unproven.remove(&key);
        } else {
            self.unproven.insert(key);
        }
    }

    /// Covers a triangle by the partner of one of its vertices, if all its corners are near enough to that.
    fn cover_by_known<const N: usize>(
        &mut self,
        component: &Component<'_, N>,
        threshold: Threshold,
        operand: Operand,
        triangle: TriangleId,
    ) -> bool {
        let (direction, limit) =
            (component.context.pair.direction(operand), threshold.pass_up_to.min(component.link_limit()));
        let vertices = direction.source.vertices(triangle);
        let known = vertices.map(|vertex| self.known_partner(operand, vertex));
        let Some(partner) = known.into_iter().flatten().next() else { return false };
        let mut upper = self.result.upper;
        for k in (0..3).filter(|&k| known[k] != Some(partner) || self.result.upper > limit) {
            let distance =
                direction.target.distance(direction.source.vertex(vertices[k]), partner, EarlyOut::against(limit));
            if distance > limit {
                return false;
            }
            upper = upper.max(distance);
        }
        self.result.upper = upper;
        (0..3).filter(|&k| known[k].is_none()).for_each(|k| self.note_partner(operand, vertices[k], partner, upper));
        true
    }

    /// Covers one triangle with cells of the component.
    fn cover<const N: usize>(
        &mut self,
        component: &mut Component<'_, N>,
        threshold: Threshold,
        operand: Operand,
        triangle: TriangleId,
        pace: &Pace,
    ) -> Result<Option<Refutation<N>>, Stop> {
        if self.cover_by_known(component, threshold, operand, triangle) {
            return Ok(None);
        }
        let (direction, mut buffer) = (component.context.pair.direction(operand), Vec::new());
        let vertices = direction.source.vertices(triangle);
        let guesses = vertices.map(|vertex| self.result.partners.get(&(operand, vertex)).copied());
        let guess = guesses.iter().flatten().next().copied().unwrap_or(self.latest[operand.other()]);
        for partner in vertices.into_iter().filter_map(|vertex| self.known_partner(operand, vertex)) {
            component.adopt(operand.ordered(triangle, partner), self.result.upper);
        }
        component.refusals.clear();
        let mut search = PartnerSearch::filtered(direction, threshold, component);
        match cover_triangle(&mut search, triangle, guesses.map(|it| it.unwrap_or(guess)), pace, &mut buffer) {
            Ok(cover) => {
                self.result.upper = self.result.upper.max(cover.upper);
                let nearest = cover.partners_of_corners(direction, triangle);
                for (vertex, (partner, distance)) in vertices.into_iter().zip(nearest) {
                    self.note_partner(operand, vertex, partner, distance);
                    self.latest[operand.other()] = partner;
                }
                Ok(None)
            }
            Err(Stop::Uncovered) => {
                let point = search.far_point().expect("a failure leaves its point");
                Ok(Some(Refutation { point, link: missing_link(component, threshold, &point)? }))
            }
            Err(stop) => Err(stop),
        }
    }
}

/// If the point's partner is near enough but outside the component, the link whose length is the point's bound.
fn missing_link<const N: usize>(
    component: &mut Component<'_, N>,
    threshold: Threshold,
    far: &FarPoint<N>,
) -> Result<Option<Link>, Stop> {
    if !component.context.pair.space.may_be_within(far.point, far.closest, threshold.pass_up_to) {
        return Ok(None);
    }
    let Some(own) = component.bottleneck(far.operand.ordered(far.triangle, far.partner))? else { return Ok(None) };
    let bottlenecks = [&own].into_iter().chain(&component.refusals);
    let nearest = bottlenecks.min_by_key(|bottleneck| (bottleneck.lower.get() - far.lower.get()).abs().to_bits());
    Ok(nearest.and_then(|bottleneck| bottleneck.link))
}
