//! The edges between the leaves of the node pairs, sorted by what is known of them at one threshold.
//!
//! An edge stands for all links from one node pair to the other. Such a link's edge or vertex, with its triangle, lies
//! in both node pairs. So its length is at least the lower bound of either, and at most the upper bound of either.

use rayon::prelude::*;

use super::context::TreeContext;
use super::node_pairs::{NodePairs, PairId};
use crate::distance::cover::{LinkState, Threshold};
use crate::kernel::{Lower, QuantisedLower, QuantisedUpper, Upper};
use crate::mesh::{Operand, UnionFind};

/// A step looks at every edge that is not open, so it goes on splitting until it has made one node pair for this many.
const EDGES_A_NEW_PAIR: usize = 48;

#[derive(Clone, Copy)]
pub struct QuotientEdge {
    pub pairs: [PairId; 2],
    /// No link is shorter.
    pub lower: QuantisedLower,
    /// From this ε on some link is open, and the cells within either node pair are connected.
    pub upper: QuantisedUpper,
}

enum State {
    Open(Upper),
    Closed,
    Undecided,
}

pub struct QuotientGraph {
    pub threshold: Threshold,
    open: Vec<QuotientEdge>,
    /// Every link is closed.
    pub closed: Vec<QuotientEdge>,
    /// One of the node pairs must be split to tell.
    pub undecided: Vec<QuotientEdge>,
    /// The node pairs that the open edges join, and an ε at which they all do.
    pub joined: UnionFind<PairId>,
    pub upper: Upper,
}

impl QuotientGraph {
    /// For one node pair.
    pub fn new(threshold: Threshold) -> Self {
        let (open, closed, undecided) = Default::default();
        Self { threshold, open, closed, undecided, joined: UnionFind::new(1), upper: Upper::ZERO }
    }

    /// Sorts anew the edges whose state may differ at another threshold.
    pub fn move_to<const N: usize>(&mut self, context: TreeContext<'_, N>, pairs: &NodePairs, threshold: Threshold) {
        let is_open = |edge: &QuotientEdge| edge.upper.bound() <= threshold.pass_up_to;
        let is_closed = |edge: &QuotientEdge| edge.lower.bound() > threshold.pass_up_to;
        let mut changed = Vec::from_iter(self.undecided.extract_if(.., |edge| is_open(edge) || is_closed(edge)));
        changed.extend(self.open.extract_if(.., |edge| !is_open(edge)));
        changed.extend(self.closed.extract_if(.., |edge| !is_closed(edge)));
        (self.threshold, self.joined) = (threshold, UnionFind::new(pairs.count()));
        self.upper = self.open.iter().map(|edge| edge.upper).max().map_or(Upper::ZERO, QuantisedUpper::bound);
        self.open.iter().for_each(|edge| _ = self.joined.union(edge.pairs[0], edge.pairs[1]));
        changed.chunks(1 << 16).for_each(|edges| self.enter(context, pairs, edges.par_iter().copied()));
    }

    /// Splits those of the chosen leaves whose cells may not be connected. None of those has an open edge.
    pub fn split<const N: usize>(
        &mut self,
        context: TreeContext<'_, N>,
        pairs: &mut NodePairs,
        mut chosen: Vec<PairId>,
    ) {
        let enough = pairs.count() + (self.closed.len() + self.undecided.len()) / EDGES_A_NEW_PAIR;
        let (mut first_undecided, mut first_closed, mut is_chosen) = (0, 0, Vec::new());
        while !chosen.is_empty() {
            is_chosen.resize(pairs.count(), false);
            chosen.retain(|&id| {
                pairs.get(id).connected_from(context).bound() > self.threshold.pass_up_to
                    && !std::mem::replace(&mut is_chosen[id as usize], true)
            });
            let first_new = pairs.count() as PairId;
            pairs.split(context, &chosen);
            self.joined.grow_to(pairs.count());
            let is_stale =
                |edge: &mut QuotientEdge| is_chosen[edge.pairs[0] as usize] | is_chosen[edge.pairs[1] as usize];
            let mut stale = Vec::from_iter(self.undecided.extract_if(first_undecided.., is_stale));
            stale.extend(self.closed.extract_if(first_closed.., is_stale));
            // All edges of the new node pairs come after these.
            (first_undecided, first_closed) = (self.undecided.len(), self.closed.len());
            self.replace(context, pairs, &chosen, &stale);
            chosen.clear();
            if pairs.count() < enough {
                let ends = self.undecided[first_undecided..].iter().flat_map(|edge| edge.pairs);
                chosen.extend(ends.filter(|&id| id >= first_new));
            }
        }
    }

    /// Enters the edges among the children of each node pair that was split, and those that take the place of its own.
    fn replace<const N: usize>(
        &mut self,
        context: TreeContext<'_, N>,
        pairs: &NodePairs,
        split: &[PairId],
        stale: &[QuotientEdge],
    ) {
        let between = |ends| QuotientEdge::between(context, pairs, ends);
        for parents in split.chunks(1 << 14) {
            let ends = parents.par_iter().with_min_len(64).flat_map_iter(|&parent| {
                let children = pairs.children_or_self(context, parent);
                children.clone().flat_map(move |one| (one + 1..children.end).map(move |other| [one, other]))
            });
            self.enter(context, pairs, ends.filter_map(between));
        }
        for edges in stale.chunks(1 << 14) {
            let ends = edges.par_iter().with_min_len(64).flat_map_iter(|edge| {
                let others = pairs.children_or_self(context, edge.pairs[1]);
                let ones = pairs.children_or_self(context, edge.pairs[0]);
                ones.flat_map(move |one| others.clone().map(move |other| [one, other]))
            });
            self.enter(context, pairs, ends.filter_map(between));
        }
    }

    fn enter<const N: usize>(
        &mut self,
        context: TreeContext<'_, N>,
        pairs: &NodePairs,
        edges: impl ParallelIterator<Item = QuotientEdge>,
    ) {
        let sorted = edges.map(|mut edge| (edge.settle(context, pairs, self.threshold), edge)).collect_vec_list();
        for (state, edge) in sorted.into_iter().flatten() {
            match state {
                State::Open(upper) => {
                    self.upper = self.upper.max(upper);
                    self.joined.union(edge.pairs[0], edge.pairs[1]);
                    self.open.push(edge);
                }
                State::Closed => self.closed.push(edge),
                State::Undecided => self.undecided.push(edge),
            }
        }
    }

    pub fn memory(&self) -> usize {
        size_of::<QuotientEdge>() * (self.open.len() + self.closed.len() + self.undecided.len())
            + 4 * self.joined.count()
    }
}

impl QuotientEdge {
    /// There are links between two node pairs if their clusters overlap on one operand and touch on the other.
    #[inline]
    fn between<const N: usize>(context: TreeContext<'_, N>, pairs: &NodePairs, ends: [PairId; 2]) -> Option<Self> {
        let (one, other) = (pairs.get(ends[0]), pairs.get(ends[1]));
        let overlap =
            |operand: Operand| context.clusters[operand].overlap(one.clusters[operand], other.clusters[operand]);
        let moving = if overlap(Operand::A) { Operand::B } else { overlap(Operand::B).then_some(Operand::A)? };
        context.clusters[moving].touch(one.clusters[moving], other.clusters[moving]).then(|| {
            let (lower, open_from) = (one.lower.max(other.lower), one.upper.min(other.upper));
            let upper = open_from.max(one.connected_from(context)).max(other.connected_from(context));
            Self { pairs: ends, lower, upper }
        })
    }

    /// Between two single cells the links themselves are measured, so such an edge is never undecided.
    fn settle<const N: usize>(
        &mut self,
        context: TreeContext<'_, N>,
        pairs: &NodePairs,
        threshold: Threshold,
    ) -> State {
        if self.upper.bound() <= threshold.pass_up_to {
            return State::Open(self.upper.bound());
        }
        if self.lower.bound() > threshold.pass_up_to {
            return State::Closed;
        }
        let ends = [pairs.get(self.pairs[0]).clusters, pairs.get(self.pairs[1]).clusters];
        if !context.is_cell(ends[0]) || !context.is_cell(ends[1]) {
            return State::Undecided;
        }
        let (mut lower, mut upper) = (Lower::INFINITY, Upper::INFINITY);
        context.for_each_link_between(ends, |link| match link.state(context.pair, threshold) {
            LinkState::Open(length) => upper = upper.min(length),
            LinkState::Closed(length) => lower = lower.min(length),
        });
        if upper < Upper::INFINITY {
            self.upper = self.upper.min(QuantisedUpper::new(upper));
            return State::Open(upper);
        }
        self.lower = self.lower.max(QuantisedLower::new(lower));
        State::Closed
    }
}
