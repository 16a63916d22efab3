//! The links that leave a cell: across an edge of either triangle, or through a pinch.
//!
//! A *pinch* is a vertex whose triangles are not all joined by the edges at it. Other vertices need no link of their
//! own: if one is within ε of a triangle, then so are the edges at it, and their links lead all the way round.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use super::cell::{Cell, Link};
use crate::distance::cover::SurfacePair;
use crate::mesh::{HalfEdge, Operand, Surface, TriangleId, VertexId};

const UNKNOWN: u8 = 0;
const ONE_FAN: u8 = 1;
const PINCH: u8 = 2;

/// Remembers which vertices of each operand are pinches.
pub struct Neighbours([Vec<AtomicU8>; 2]);

impl Neighbours {
    pub fn new<const N: usize>(pair: &SurfacePair<N>) -> Self {
        Self(pair.surfaces.each_ref().map(|surface| (0..surface.points().count()).map(|_| UNKNOWN.into()).collect()))
    }

    #[inline]
    pub fn for_each_link<const N: usize>(&self, pair: &SurfacePair<N>, cell: Cell, mut visit: impl FnMut(Link)) {
        for operand in Operand::BOTH {
            self.for_each_entry(operand, &pair.surfaces[operand], cell[operand], |entry, is_through_vertex| {
                visit(Link::new(operand, entry, is_through_vertex, cell[operand.other()]));
            });
        }
    }

    /// The triangles of one surface that links lead to from one of them.
    #[inline]
    pub fn for_each_neighbour(
        &self,
        operand: Operand,
        surface: &Surface,
        triangle: TriangleId,
        mut visit: impl FnMut(TriangleId),
    ) {
        self.for_each_entry(operand, surface, triangle, |entry, _| visit(entry.triangle()));
    }

    /// Visits each half-edge by which a neighbour is entered, and says whether only by its first vertex.
    #[inline(always)]
    fn for_each_entry(
        &self,
        operand: Operand,
        surface: &Surface,
        triangle: TriangleId,
        mut visit: impl FnMut(HalfEdge, bool),
    ) {
        let (vertices, adjacency) = (surface.vertices_of(triangle), surface.adjacency());
        for (k, &vertex) in vertices.iter().enumerate() {
            for other in adjacency.others(triangle.half_edge(k)).filter(|other| other.triangle() != triangle) {
                visit(other, false);
            }
            if self.is_pinch(operand, surface, vertex) && !vertices[..k].contains(&vertex) {
                let around = surface.stars().around(vertex).chunk_by(|one, other| one == other);
                for other in around.map(|run| run[0]).filter(|&other| other != triangle) {
                    visit(leaving(surface, other, vertex), true);
                }
            }
        }
    }

    #[inline]
    fn is_pinch(&self, operand: Operand, surface: &Surface, vertex: VertexId) -> bool {
        let known = &self.0[operand][vertex];
        if known.load(Relaxed) == UNKNOWN {
            known.store(if is_one_fan(surface, vertex) { ONE_FAN } else { PINCH }, Relaxed);
        }
        known.load(Relaxed) == PINCH
    }
}

/// The half-edge of a triangle that leaves one of its vertices.
fn leaving(surface: &Surface, triangle: TriangleId, vertex: VertexId) -> HalfEdge {
    let corner = surface.vertices_of(triangle).iter().position(|&corner| corner == vertex);
    triangle.half_edge(corner.expect("the triangle is in the vertex's star"))
}

/// Whether edges at the vertex lead from each of its triangles to all others.
#[cold]
fn is_one_fan(surface: &Surface, vertex: VertexId) -> bool {
    let star = surface.stars().around(vertex);
    let mut is_reached = vec![false; star.len()];
    let mut pending = vec![star[0]];
    while let Some(triangle) = pending.pop() {
        let index = star.binary_search(&triangle).expect("a triangle on an edge at the vertex is in its star");
        if !std::mem::replace(&mut is_reached[index], true) {
            let out = leaving(surface, triangle, vertex);
            pending.extend([out, out.previous()].map(|half_edge| surface.adjacency().neighbour(half_edge)));
        }
    }
    !is_reached.contains(&false)
}
