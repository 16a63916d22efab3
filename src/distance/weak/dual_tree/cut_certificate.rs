//! A division of all cells in two halves such that every link across is closed, and the search for the shortest of
//! those.
//!
//! A path from one half to the other must take a link across. So the shortest bounds the bottleneck between any cell of
//! one half and any of the other.

use super::bottleneck_cut::BottleneckCut;
use super::clusters::ClusterId;
use super::context::{ClusterPair, TreeContext};
use super::node_pairs::{NodePairs, PairId};
use crate::distance::cover::Threshold;
use crate::distance::weak::cell::{Bottleneck, Cell};
use crate::kernel::{EarlyOut, Lower, SweptRectangle};
use crate::mesh::Operand;

pub struct CutCertificate {
    /// For each node pair that there was, the half that it is in.
    halves: Vec<bool>,
    /// The threshold at which the edges across were found closed.
    threshold: Threshold,
    /// What is left to search, the most promising last.
    pending: Vec<LinkGroup>,
    /// No link that has been searched, or skipped, is shorter.
    lower: Lower,
    /// Of the links that have been measured.
    shortest: Bottleneck,
}

/// The links between two clusters of one operand, at a cluster of the other.
#[derive(Clone, Copy)]
struct LinkGroup {
    operand: Operand,
    /// The two, and then the one.
    clusters: [ClusterId; 3],
    lower: Lower,
}

impl CutCertificate {
    /// The cut's edges must all be closed. One half is the set that holds `end`.
    pub fn along<const N: usize>(
        context: TreeContext<'_, N>,
        pairs: &NodePairs,
        mut cut: BottleneckCut,
        end: PairId,
        threshold: Threshold,
    ) -> Self {
        let inside = cut.sets.find(end);
        let halves = (0..pairs.count() as PairId).map(|id| cut.sets.find(id) == inside).collect();
        let groups = cut.edges.iter().rev().map(|edge| {
            let [one, other] = edge.pairs.map(|id| pairs.get(id).clusters);
            let operand = Operand::b_if(context.clusters[Operand::A].overlap(one[Operand::A], other[Operand::A]));
            // Of two clusters that overlap, the one with the lower number lies in the other.
            let staying = one[operand.other()].min(other[operand.other()]);
            LinkGroup { operand, clusters: [one[operand], other[operand], staying], lower: edge.lower.bound() }
        });
        let shortest = Bottleneck { lower: Lower::INFINITY, link: None };
        Self { halves, threshold, pending: groups.collect(), lower: Lower::INFINITY, shortest }
    }

    /// Branch and bound for about this many steps. True when it is done.
    pub fn search<const N: usize>(&mut self, context: TreeContext<'_, N>, mut steps: usize) -> bool {
        while let Some(group) = self.pending.pop_if(|_| steps > 0) {
            // Whole faces can tie, so a group that only ties is skipped too.
            if SweptRectangle::ties_or_exceeds(&context.pair.space, group.lower, self.shortest.lower)
                && group.lower > self.threshold.pass_up_to
            {
                self.lower = self.lower.min(group.lower);
                continue;
            }
            steps -= 1;
            let operands = [group.operand, group.operand, group.operand.other()];
            let size = |&k: &usize| context.clusters[operands[k]].size(group.clusters[k]);
            match (0..3).filter(|k| size(k) >= 0.0).max_by(|i, j| size(i).total_cmp(&size(j))) {
                Some(k) => self.branch(context, group, k, operands[k]),
                None => self.measure(context, group),
            }
        }
        if self.pending.is_empty() {
            self.pending = Vec::new();
        }
        self.pending.is_empty()
    }

    /// Splits cluster `k` of the group, which is one of `operand`.
    fn branch<const N: usize>(
        &mut self,
        context: TreeContext<'_, N>,
        mut group: LinkGroup,
        k: usize,
        operand: Operand,
    ) {
        let first = self.pending.len();
        for &child in context.clusters[operand].children(group.clusters[k]) {
            group.clusters[k] = child;
            if context.clusters[group.operand].touch(group.clusters[0], group.clusters[1]) {
                let nearest = |clusters| {
                    let [one, other] = context.volumes(clusters);
                    one.nearest(&context.pair.space, &other)
                };
                let lower = group.ends().map(nearest).into_iter().fold(group.lower, Lower::max);
                self.pending.push(LinkGroup { lower, ..group });
            }
        }
        self.pending[first..].sort_unstable_by(|one, other| other.lower.get().total_cmp(&one.lower.get()));
    }

    /// For a group of three single triangles.
    fn measure<const N: usize>(&mut self, context: TreeContext<'_, N>, group: LinkGroup) {
        context.for_each_link_between(group.ends(), |link| {
            let lower = link.length(context.pair, EarlyOut { below: 0.0, above: self.shortest.lower.get() }).lower;
            self.lower = self.lower.min(lower.max(group.lower));
            if lower < self.shortest.lower {
                self.shortest = Bottleneck { lower, link: Some(link) };
            }
        });
    }

    /// Whether every link across is closed at this threshold too. The search must be done.
    pub fn holds_at(&self, threshold: Threshold) -> bool {
        self.lower > threshold.pass_up_to
            || self.threshold.fail_above >= threshold.pass_up_to
            || self.threshold == threshold
    }

    pub fn separates<const N: usize>(&self, context: TreeContext<'_, N>, pairs: &NodePairs, cells: [Cell; 2]) -> bool {
        let [one, other] = cells.map(|cell| self.halves[pairs.holding(context, cell, self.halves.len()) as usize]);
        one != other
    }

    /// The search must be done.
    pub fn bottleneck(&self) -> Bottleneck {
        // Every link across is closed, and so longer than `fail_above`.
        Bottleneck { lower: self.lower.max(Lower::proven(self.threshold.fail_above)), link: self.shortest.link }
    }

    pub fn memory(&self) -> usize {
        self.halves.len() + size_of::<LinkGroup>() * self.pending.capacity()
    }
}

impl LinkGroup {
    /// The two sets of cells that it joins.
    fn ends(self) -> [ClusterPair; 2] {
        [0, 1].map(|k| self.operand.ordered(self.clusters[k], self.clusters[2]))
    }
}
