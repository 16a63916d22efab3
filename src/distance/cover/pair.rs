//! Two surfaces in one space, and the links between their cells.
//!
//! A *cell* is a triangle of `a` with one of `b`. Two cells that differ by a step across an edge of one surface, or
//! through a vertex, have a *link*: that edge or vertex with the triangle that stays. The link's *length* is the
//! distance between these two, and it is *open* at ε if that is at most ε (Equation 2 of Alt and Buchin).

use std::sync::Arc;

use super::local_surface::LocalSurface;
use super::threshold::Threshold;
use crate::kernel::exact::is_within;
use crate::kernel::{EarlyOut, Lower, Norm, Separation, Space, Upper, Vector, closest_on_segment};
use crate::mesh::{Operand, Surface, TriangleId, VertexId};

#[derive(Clone)]
pub struct SurfacePair<const N: usize> {
    pub space: Space<N>,
    pub surfaces: [Arc<Surface>; 2],
}

/// A link against a threshold, with a bound on its length.
#[derive(Clone, Copy)]
pub enum LinkState {
    /// It may be used. The bound passes the threshold, unless that is too narrow for the arithmetic; whoever uses the
    /// link takes on the bound either way.
    Open(Upper),
    /// Its length exceeds `fail_above`.
    Closed(Lower),
}

impl LinkState {
    #[inline]
    pub fn open(self) -> Option<Upper> {
        if let Self::Open(upper) = self { Some(upper) } else { None }
    }
}

/// The pair as one operand, the source, is covered by the other, the target.
#[derive(Clone, Copy)]
pub struct Direction<'a, const N: usize> {
    pub pair: &'a SurfacePair<N>,
    /// Which one the source is.
    pub operand: Operand,
    pub source: LocalSurface<'a, N>,
    pub target: LocalSurface<'a, N>,
}

impl<const N: usize> SurfacePair<N> {
    pub fn new(surfaces: [Arc<Surface>; 2], norm: Norm) -> Self {
        let bounds = surfaces[Operand::A].bounding_box().joined(surfaces[Operand::B].bounding_box());
        Self { space: Space::around(norm, &bounds.min, &bounds.max), surfaces }
    }

    #[inline(always)]
    pub fn local(&self, operand: Operand) -> LocalSurface<'_, N> {
        LocalSurface::new(&self.space, &self.surfaces[operand])
    }

    pub fn direction(&self, operand: Operand) -> Direction<'_, N> {
        Direction { pair: self, operand, source: self.local(operand), target: self.local(operand.other()) }
    }

    /// The number of triangles in both.
    pub fn triangle_count(&self) -> usize {
        self.surfaces.iter().map(|surface| surface.triangles().len()).sum()
    }

    /// Whether all the work in doubles takes about as long as waking another thread may.
    pub fn is_small(&self) -> bool {
        N == 3 && self.space.norm == Norm::L2 && self.triangle_count() < 600
    }

    /// Does two things, at once if that pays.
    pub fn join<A: Send, B: Send>(&self, one: impl FnOnce() -> A + Send, other: impl FnOnce() -> B + Send) -> (A, B) {
        if self.is_small() { (one(), other()) } else { rayon::join(one, other) }
    }

    /// Does one thing for each operand, at once if that pays.
    pub fn for_both<T: Send>(&self, work: impl Fn(Operand) -> T + Sync) -> [T; 2] {
        self.join(|| work(Operand::A), || work(Operand::B)).into()
    }

    /// Bounds the distance between any point of one surface and any of the other.
    pub fn diameter(&self) -> Upper {
        let bounds = self.surfaces[Operand::A].bounding_box().joined(self.surfaces[Operand::B].bounding_box());
        self.space.norm.upper(&bounds.min, &bounds.max)
    }

    /// The length of the link between an edge of `operand`, or a vertex given twice, and a triangle of the other.
    pub fn link_length(
        &self,
        operand: Operand,
        edge: [VertexId; 2],
        triangle: TriangleId,
        early_out: EarlyOut,
    ) -> Separation {
        let ends = edge.map(|vertex| self.local(operand).vertex(vertex));
        let corners = self.local(operand.other()).corners(triangle);
        self.space.separation(&ends[..1 + usize::from(edge[0] != edge[1])], &corners, early_out)
    }

    /// Whether that link is open. The triangle's corner that is closest to the edge settles most links.
    pub fn link(&self, operand: Operand, edge: [VertexId; 2], triangle: TriangleId, threshold: Threshold) -> LinkState {
        let Threshold { fail_above, pass_up_to } = threshold;
        let (from, to) = (self.local(operand).vertex(edge[0]), self.local(operand).vertex(edge[1]));
        let corners = self.local(operand.other()).corners(triangle);
        let to_edge = |corner: Vector<N>| closest_on_segment(corner, from, to) - corner;
        let [p, q, r] = [to_edge(corners[0]), to_edge(corners[1]), to_edge(corners[2])];
        let shorter = |one: Vector<N>, other: Vector<N>| if one.squared() < other.squared() { one } else { other };
        let shortest = shorter(shorter(p, q), r);
        let upper = self.space.upper_of_difference(shortest);
        if upper <= pass_up_to {
            return LinkState::Open(upper);
        }
        let lower = self.space.lower(shortest, &[from, to], &corners);
        if lower > pass_up_to {
            return LinkState::Closed(lower);
        }
        let Separation { lower, upper, .. } = self.link_length(operand, edge, triangle, EarlyOut::against(pass_up_to));
        if upper > pass_up_to && lower > fail_above {
            LinkState::Closed(lower)
        } else if upper > pass_up_to && threshold.is_exact(self.space.norm) {
            let ends = edge.map(|vertex| self.surfaces[operand].points().get(vertex));
            // The exact test proves either bound.
            match is_within(self.space.norm, ends, self.surfaces[operand.other()].corners_of(triangle), pass_up_to) {
                true => LinkState::Open(Upper::proven(pass_up_to)),
                false => LinkState::Closed(Lower::proven(fail_above)),
            }
        } else {
            LinkState::Open(upper)
        }
    }
}

impl<const N: usize> Direction<'_, N> {
    /// For surfaces with the same connectivity: whether a triangle differs from its counterpart.
    pub fn has_moved(&self, triangle: TriangleId) -> bool {
        self.source.vertices(triangle).into_iter().any(|vertex| self.source.given(vertex) != self.target.given(vertex))
    }
}
