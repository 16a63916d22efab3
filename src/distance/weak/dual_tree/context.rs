//! The cluster trees of both surfaces, seen together.

use super::clusters::{ClusterId, Clusters};
use crate::distance::cover::SurfacePair;
use crate::distance::weak::cell::{Cell, Link};
use crate::distance::weak::neighbours::Neighbours;
use crate::kernel::SweptRectangle;
use crate::mesh::{Operand, TriangleId};

/// A cluster of `a` and one of `b`.
pub type ClusterPair = [ClusterId; 2];

#[derive(Clone, Copy)]
pub struct TreeContext<'a, const N: usize> {
    pub pair: &'a SurfacePair<N>,
    pub neighbours: &'a Neighbours,
    pub clusters: &'a [Clusters<N>; 2],
}

impl<'a, const N: usize> TreeContext<'a, N> {
    /// The two parts that a cell lies in.
    pub fn roots(self, cell: Cell) -> ClusterPair {
        Operand::BOTH.map(|operand| self.clusters[operand].root_over(cell[operand]))
    }

    /// Whether both clusters are single triangles.
    #[inline]
    pub fn is_cell(self, [a, b]: ClusterPair) -> bool {
        self.clusters[Operand::A].is_triangle(a) && self.clusters[Operand::B].is_triangle(b)
    }

    #[inline]
    pub fn volumes(self, [a, b]: ClusterPair) -> [SweptRectangle<N>; 2] {
        [self.clusters[Operand::A].volume(self.pair, a), self.clusters[Operand::B].volume(self.pair, b)]
    }

    /// What a node pair is split into: its larger cluster's children, each with the other cluster.
    pub fn children(self, [a, b]: ClusterPair) -> impl ExactSizeIterator<Item = ClusterPair> + use<'a, N> {
        let larger = Operand::b_if(self.clusters[Operand::B].size(b) > self.clusters[Operand::A].size(a));
        let children = self.clusters[larger].children([a, b][larger]);
        children.iter().map(move |&child| larger.ordered(child, [a, b][larger.other()]))
    }

    /// Both node pairs must be cells.
    pub fn for_each_link_between(self, ends: [ClusterPair; 2], mut visit: impl FnMut(Link)) {
        let [from, to] = ends.map(|clusters| clusters.map(TriangleId));
        self.neighbours.for_each_link(self.pair, from, |link| {
            if link.target() == to {
                visit(link);
            }
        });
    }
}
