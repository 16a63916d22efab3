//! The nodes and the edges of the free-space graph.

use crate::distance::cover::{LinkState, SurfacePair, Threshold};
use crate::kernel::{EarlyOut, Lower, Separation};
use crate::mesh::{HalfEdge, Operand, TriangleId, VertexId};

/// A triangle of `a` and one of `b`.
pub type Cell = [TriangleId; 2];

/// A step into a cell: one operand changes its triangle, across an edge or through a vertex, and the other stays.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    /// Four times the half-edge by which the new triangle is entered, plus 2 if only by that half-edge's first vertex,
    /// plus 1 if it is of `b`.
    entry: u32,
    /// The other operand's triangle.
    pub staying: TriangleId,
}

impl Link {
    #[inline(always)]
    pub fn new(operand: Operand, entry: HalfEdge, is_through_vertex: bool, staying: TriangleId) -> Self {
        Self { entry: 4 * entry.0 + 2 * u32::from(is_through_vertex) + operand as u32, staying }
    }

    /// The operand that changes its triangle.
    #[inline]
    pub fn operand(self) -> Operand {
        Operand::b_if(self.entry & 1 != 0)
    }

    /// The cell that it leads into.
    #[inline]
    pub fn target(self) -> Cell {
        self.operand().ordered(HalfEdge(self.entry / 4).triangle(), self.staying)
    }

    /// The edge that is crossed, or the vertex twice.
    #[inline]
    pub fn edge<const N: usize>(self, pair: &SurfacePair<N>) -> [VertexId; 2] {
        let [from, to] = pair.surfaces[self.operand()].ends(HalfEdge(self.entry / 4));
        if self.entry & 2 == 0 { [from.min(to), from.max(to)] } else { [from; 2] }
    }

    /// The distance from that edge to the triangle that stays: the least ε at which the link is open.
    #[inline]
    pub fn length<const N: usize>(self, pair: &SurfacePair<N>, early_out: EarlyOut) -> Separation {
        pair.link_length(self.operand(), self.edge(pair), self.staying, early_out)
    }

    #[inline]
    pub fn state<const N: usize>(self, pair: &SurfacePair<N>, threshold: Threshold) -> LinkState {
        pair.link(self.operand(), self.edge(pair), self.staying, threshold)
    }
}

/// What keeps two cells apart: every path between them has a link at least `lower` long.
#[derive(Clone, Copy)]
pub struct Bottleneck {
    pub lower: Lower,
    /// A link of about that length, which may be the one that joins them. It explains the bound and proves nothing.
    pub link: Option<Link>,
}
