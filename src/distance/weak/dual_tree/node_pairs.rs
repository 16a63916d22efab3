//! The cells of two parts, divided into node pairs that are as large as the questions so far allow.

use std::ops::Range;

use rayon::prelude::*;

use super::context::{ClusterPair, TreeContext};
use crate::distance::weak::cell::Cell;
use crate::kernel::{QuantisedLower, QuantisedUpper};
use crate::mesh::Operand;

/// The number of a node pair.
pub type PairId = u32;

#[derive(Clone, Copy)]
pub struct NodePair {
    pub clusters: ClusterPair,
    /// Bounds on the distance from any point of one cluster to any of the other.
    pub lower: QuantisedLower,
    pub upper: QuantisedUpper,
    /// The first of those that it was split into, or 0 for a leaf.
    first_child: PairId,
}

/// A tree whose root is the two whole parts. Its leaves divide the cells among them, and serve every ε.
pub struct NodePairs {
    pairs: Vec<NodePair>,
}

impl NodePairs {
    pub fn whole<const N: usize>(context: TreeContext<'_, N>, roots: ClusterPair) -> Self {
        let (lower, upper) = (QuantisedLower::ZERO, QuantisedUpper::INFINITY);
        Self { pairs: vec![NodePair { clusters: roots, lower, upper, first_child: 0 }.measured(context)] }
    }

    pub fn count(&self) -> usize {
        self.pairs.len()
    }

    pub fn get(&self, id: PairId) -> NodePair {
        self.pairs[id as usize]
    }

    /// The leaf that held the cell when there were `count` node pairs.
    pub fn holding<const N: usize>(&self, context: TreeContext<'_, N>, cell: Cell, count: usize) -> PairId {
        let holds = |&id: &PairId| {
            let on =
                |operand: Operand| context.clusters[operand].overlap(self.get(id).clusters[operand], cell[operand].0);
            on(Operand::A) && on(Operand::B)
        };
        let mut id = 0;
        while (1..count).contains(&(self.get(id).first_child as usize)) {
            id = (self.get(id).first_child..).find(holds).expect("the children make up their parent");
        }
        id
    }

    /// Splits these leaves.
    pub fn split<const N: usize>(&mut self, context: TreeContext<'_, N>, chosen: &[PairId]) {
        let count = self.pairs.len();
        for &id in chosen {
            let parent = self.get(id);
            self.pairs[id as usize].first_child = self.pairs.len() as PairId;
            self.pairs.extend(context.children(parent.clusters).map(|clusters| NodePair { clusters, ..parent }));
        }
        self.pairs[count..].par_iter_mut().with_min_len(256).for_each(|pair| *pair = pair.measured(context));
    }

    #[inline]
    pub fn children_or_self<const N: usize>(&self, context: TreeContext<'_, N>, id: PairId) -> Range<PairId> {
        match self.get(id) {
            NodePair { first_child: 0, .. } => id..id + 1,
            NodePair { first_child, clusters, .. } => {
                first_child..first_child + context.children(clusters).len() as u32
            }
        }
    }

    pub fn memory(&self) -> usize {
        size_of::<NodePair>() * self.pairs.capacity()
    }
}

impl NodePair {
    /// With its own bounds, where they improve on those that it has from its parent.
    fn measured<const N: usize>(self, context: TreeContext<'_, N>) -> Self {
        let ([one, other], space) = (context.volumes(self.clusters), &context.pair.space);
        let lower = QuantisedLower::new(one.nearest(space, &other)).max(self.lower);
        Self { lower, upper: QuantisedUpper::new(one.farthest(space, &other)).min(self.upper), ..self }
    }

    /// An ε from which its cells are connected. Each cluster is connected, so it is enough that all its links are open.
    pub fn connected_from<const N: usize>(self, context: TreeContext<'_, N>) -> QuantisedUpper {
        if context.is_cell(self.clusters) { QuantisedUpper::ZERO } else { self.upper }
    }
}
