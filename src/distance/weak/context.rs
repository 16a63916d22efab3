//! What the free-space graph is made from.

use super::cell::Cell;
use super::neighbours::Neighbours;
use super::subcomponents::Subcomponents;
use crate::distance::cover::{CoverCache, SurfacePair};
use crate::mesh::{Operand, TriangleId};

#[derive(Clone, Copy)]
pub struct Context<'a, const N: usize> {
    pub pair: &'a SurfacePair<N>,
    pub caches: &'a [CoverCache; 2],
    pub subcomponents: &'a [Subcomponents; 2],
    pub neighbours: &'a Neighbours,
    /// The length of a typical edge. Never 0.
    pub typical_edge: f64,
}

impl<const N: usize> Context<'_, N> {
    /// The number of the part that a triangle is in.
    #[inline]
    pub fn part_of(self, operand: Operand, triangle: TriangleId) -> u32 {
        self.subcomponents[operand].part_of(&self.pair.surfaces[operand], triangle)
    }

    pub fn parts_of(self, cell: Cell) -> [u32; 2] {
        Operand::BOTH.map(|operand| self.part_of(operand, cell[operand]))
    }
}
