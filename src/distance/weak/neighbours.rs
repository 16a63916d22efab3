//! The links that leave a cell: across an edge of either triangle, or through a vertex where edges do not lead.

use std::sync::atomic::{AtomicU8, Ordering::Relaxed};

use super::graph::{Cell, cell_of};
use crate::distance::cover::Pair;
use crate::mesh::{Surface, previous_side};

/// A way into a cell.
#[derive(Clone, Copy, Debug)]
pub struct Link {
    /// Four times the side (of a triangle) by which the cell is entered, plus 2 if only by that side's first vertex,
    /// plus the surface that it belongs to.
    entry: u32,
    /// The triangle of the other surface, which stays.
    staying: u32,
}

impl Link {
    #[inline]
    pub fn target(self) -> Cell {
        cell_of(self.entry as usize & 1, self.entry / 12, self.staying)
    }

    /// The surface that has the edge, the edge (a vertex twice, for a vertex), and the other surface's triangle.
    #[inline]
    pub fn parts<const N: usize>(self, pair: &Pair<N>) -> (usize, [u32; 2], u32) {
        let side = self.entry as usize & 1;
        let [from, to] = pair.surfaces[side].side(self.entry / 4);
        (side, if self.entry & 2 == 0 { [from.min(to), from.max(to)] } else { [from; 2] }, self.staying)
    }
}

/// Remembers which vertices are pinches: 0 is not yet known, 1 is no and 2 is yes.
pub struct Neighbours([Vec<AtomicU8>; 2]);

impl Neighbours {
    pub fn new<const N: usize>(pair: &Pair<N>) -> Self {
        Self(pair.surfaces.each_ref().map(|surface| (0..surface.points().count()).map(|_| 0.into()).collect()))
    }

    #[inline]
    pub fn for_each_link<const N: usize>(&self, pair: &Pair<N>, cell: Cell, mut visit: impl FnMut(Link)) {
        for (side, surface) in pair.surfaces.iter().enumerate() {
            self.for_each_entry(side, surface, cell[side], |entry| visit(Link { entry, staying: cell[1 - side] }));
        }
    }

    /// The triangles of one surface that links lead to from one of them.
    #[inline]
    pub fn for_each_neighbour(&self, side: usize, surface: &Surface, triangle: u32, mut visit: impl FnMut(u32)) {
        self.for_each_entry(side, surface, triangle, |entry| visit(entry / 12));
    }

    #[inline(always)]
    fn for_each_entry(&self, side: usize, surface: &Surface, triangle: u32, mut visit: impl FnMut(u32)) {
        let (vertices, adjacency) = (surface.triangles()[triangle as usize], surface.adjacency());
        for (k, &vertex) in vertices.iter().enumerate() {
            for other in adjacency.others(3 * triangle + k as u32).filter(|other| other / 3 != triangle) {
                visit(4 * other + side as u32);
            }
            if self.is_pinch(side, surface, vertex) && !vertices[..k].contains(&vertex) {
                let around = surface.stars().around(vertex).chunk_by(|one, other| one == other);
                for other in around.map(|run| run[0]).filter(|&other| other != triangle) {
                    visit(4 * corner_at(surface, other, vertex) + 2 + side as u32);
                }
            }
        }
    }

    #[inline]
    fn is_pinch(&self, side: usize, surface: &Surface, vertex: u32) -> bool {
        let known = &self.0[side][vertex as usize];
        if known.load(Relaxed) == 0 {
            known.store(if is_one_fan(surface, vertex) { 1 } else { 2 }, Relaxed);
        }
        known.load(Relaxed) == 2
    }
}

fn corner_at(surface: &Surface, triangle: u32, vertex: u32) -> u32 {
    let position = surface.triangles()[triangle as usize].iter().position(|&corner| corner == vertex);
    3 * triangle + position.expect("the triangle is in the vertex's star") as u32
}

/// Whether edges at the vertex lead from each of its triangles to all others.
#[cold]
fn is_one_fan(surface: &Surface, vertex: u32) -> bool {
    let star = surface.stars().around(vertex);
    let mut is_reached = vec![false; star.len()];
    let mut pending = vec![star[0]];
    while let Some(triangle) = pending.pop() {
        let index = star.binary_search(&triangle).expect("a triangle on an edge at the vertex is in its star");
        if !std::mem::replace(&mut is_reached[index], true) {
            let corner = corner_at(surface, triangle, vertex);
            pending.extend([corner, previous_side(corner)].map(|side| surface.adjacency().across(side) / 3));
        }
    }
    !is_reached.contains(&false)
}
