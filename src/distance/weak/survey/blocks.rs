//! The cells of two parts, divided into blocks that are as large as the questions so far allow.
//!
//! A block is a cluster of `a` against one of `b`.

use std::ops::Range;

use rayon::prelude::*;

use super::super::graph::Cell;
use super::Terrain;

/// The high half of a distance's bits, which are ordered as distances are.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Rough(u32);

impl Rough {
    pub fn below(distance: f64) -> Self {
        Self((distance.abs().to_bits() >> 31) as u32)
    }

    pub fn above(distance: f64) -> Self {
        Self(Self::below(distance).0 + 1)
    }

    pub fn get(self) -> f64 {
        f64::from_bits(u64::from(self.0) << 31)
    }
}

#[derive(Clone, Copy)]
pub struct Block {
    pub clusters: [u32; 2],
    /// Bounds on the distance of any two of its points.
    pub lower: Rough,
    pub upper: Rough,
    /// The first of the blocks that it was divided into, or 0.
    first_child: u32,
}

pub struct Blocks {
    /// The first is the whole. Divided ones stay, to lead the way to their children.
    blocks: Vec<Block>,
}

impl Blocks {
    pub fn whole<const N: usize>(terrain: Terrain<'_, N>, roots: [u32; 2]) -> Self {
        let unbounded = Block { clusters: roots, lower: Rough(0), upper: Rough::below(f64::INFINITY), first_child: 0 };
        Self { blocks: vec![unbounded.measured(terrain)] }
    }

    pub fn count(&self) -> usize {
        self.blocks.len()
    }

    pub fn get(&self, block: u32) -> Block {
        self.blocks[block as usize]
    }

    /// The block that held the cell when there were `count` blocks.
    pub fn holding<const N: usize>(&self, terrain: Terrain<'_, N>, cell: Cell, count: usize) -> u32 {
        let holds = |&block: &u32| {
            (0..2).all(|side| terrain.clusters[side].overlap(self.get(block).clusters[side], cell[side]))
        };
        let mut block = 0;
        while (1..count).contains(&(self.get(block).first_child as usize)) {
            block = (self.get(block).first_child..).find(holds).expect("the children make up the block");
        }
        block
    }

    /// Divides these blocks, which must be whole.
    pub fn divide<const N: usize>(&mut self, terrain: Terrain<'_, N>, chosen: &[u32]) {
        let count = self.blocks.len();
        for &parent in chosen {
            let block = self.get(parent);
            self.blocks[parent as usize].first_child = self.blocks.len() as u32;
            self.blocks.extend(terrain.parts_of(block.clusters).map(|clusters| Block { clusters, ..block }));
        }
        self.blocks[count..].par_iter_mut().with_min_len(256).for_each(|block| *block = block.measured(terrain));
    }

    /// Its children, or itself if it is whole.
    #[inline]
    pub fn heirs<const N: usize>(&self, terrain: Terrain<'_, N>, block: u32) -> Range<u32> {
        match self.get(block) {
            Block { first_child: 0, .. } => block..block + 1,
            Block { first_child, clusters, .. } => first_child..first_child + terrain.parts_of(clusters).len() as u32,
        }
    }

    pub fn memory(&self) -> usize {
        size_of::<Block>() * self.blocks.capacity()
    }
}

impl Block {
    /// With its own bounds, where they improve on those that it has from its parent.
    fn measured<const N: usize>(self, terrain: Terrain<'_, N>) -> Self {
        let ([one, other], space) = (terrain.plates(self.clusters), &terrain.pair.space);
        let (lower, upper) = (Rough::below(one.nearest(space, &other)), Rough::above(one.farthest(space, &other)));
        Self { lower: lower.max(self.lower), upper: upper.min(self.upper), ..self }
    }

    /// A level from which its cells are connected. A cluster is, so it is enough that all links in the block are open.
    pub fn solid_from<const N: usize>(self, terrain: Terrain<'_, N>) -> Rough {
        if terrain.is_cell(self.clusters) { Rough(0) } else { self.upper }
    }
}
