//! The doors between whole blocks, sorted by what is known of them in one band. A door stands for all links from
//! one block to the other.

use rayon::prelude::*;

use super::Terrain;
use super::blocks::{Blocks, Rough};
use crate::distance::cover::Band;
use crate::mesh::UnionFind;

/// A step looks at every door that is not open, so it goes on dividing until it has made this share of as many.
const LEAST_GROWTH: usize = 48;

#[derive(Clone, Copy)]
pub struct Door {
    pub blocks: [u32; 2],
    /// No link is shorter.
    pub lower: Rough,
    /// From this level on some link is open, and either block's cells are connected.
    pub upper: Rough,
}

enum State {
    /// At this level.
    Open(f64),
    Closed,
    Unsure,
}

pub struct Doors {
    pub band: Band,
    open: Vec<Door>,
    /// Every link is closed.
    pub closed: Vec<Door>,
    /// One of the blocks must be divided to tell.
    pub unsure: Vec<Door>,
    /// The blocks that the open doors join, and a level at which they all do.
    pub joined: UnionFind,
    pub upper: f64,
}

impl Doors {
    /// For one block.
    pub fn new(band: Band) -> Self {
        Self { band, open: Vec::new(), closed: Vec::new(), unsure: Vec::new(), joined: UnionFind::new(1), upper: 0.0 }
    }

    pub fn move_to<const N: usize>(&mut self, terrain: Terrain<'_, N>, blocks: &Blocks, band: Band) {
        let is_settled = |door: &mut Door| door.upper.get() <= band.yes || door.lower.get() > band.yes;
        let mut unsettled = Vec::from_iter(self.unsure.extract_if(.., is_settled));
        unsettled.extend(self.open.extract_if(.., |door| door.upper.get() > band.yes));
        unsettled.extend(self.closed.extract_if(.., |door| door.lower.get() <= band.yes));
        (self.band, self.joined) = (band, UnionFind::new(blocks.count()));
        self.upper = self.open.iter().map(|door| door.upper).max().map_or(0.0, Rough::get);
        self.open.iter().for_each(|door| _ = self.joined.union(door.blocks[0], door.blocks[1]));
        unsettled.chunks(1 << 16).for_each(|doors| self.enter(terrain, blocks, doors.par_iter().copied()));
    }

    /// Divides those of the blocks whose cells may not be connected. So none of them has an open door.
    pub fn divide<const N: usize>(&mut self, terrain: Terrain<'_, N>, blocks: &mut Blocks, mut chosen: Vec<u32>) {
        let (mut starts, enough) = ([0; 2], blocks.count() + (self.closed.len() + self.unsure.len()) / LEAST_GROWTH);
        let mut is_chosen = Vec::new();
        while !chosen.is_empty() {
            is_chosen.resize(blocks.count(), false);
            chosen.retain(|&block| {
                blocks.get(block).solid_from(terrain).get() > self.band.yes
                    && !std::mem::replace(&mut is_chosen[block as usize], true)
            });
            let first_new = blocks.count() as u32;
            blocks.divide(terrain, &chosen);
            self.joined.grow_to(blocks.count());
            let is_stale = |door: &mut Door| is_chosen[door.blocks[0] as usize] | is_chosen[door.blocks[1] as usize];
            let mut stale = Vec::from_iter(self.unsure.extract_if(starts[0].., is_stale));
            stale.extend(self.closed.extract_if(starts[1].., is_stale));
            // All doors of the new blocks come after these.
            starts = [self.unsure.len(), self.closed.len()];
            self.replace(terrain, blocks, &chosen, &stale);
            chosen.clear();
            if blocks.count() < enough {
                chosen.extend(
                    self.unsure[starts[0]..].iter().flat_map(|door| door.blocks).filter(|&block| block >= first_new),
                );
            }
        }
    }

    /// Enters the doors among each divided block's children, and those that take the place of its own.
    fn replace<const N: usize>(&mut self, terrain: Terrain<'_, N>, blocks: &Blocks, divided: &[u32], stale: &[Door]) {
        let between = |ends| Door::between(terrain, blocks, ends);
        for parents in divided.chunks(1 << 14) {
            let pairs = parents.par_iter().with_min_len(64).flat_map_iter(|&parent| {
                let family = blocks.heirs(terrain, parent);
                family.clone().flat_map(move |one| (one + 1..family.end).map(move |other| [one, other]))
            });
            self.enter(terrain, blocks, pairs.filter_map(between));
        }
        for doors in stale.chunks(1 << 14) {
            let pairs = doors.par_iter().with_min_len(64).flat_map_iter(|door| {
                let others = blocks.heirs(terrain, door.blocks[1]);
                blocks.heirs(terrain, door.blocks[0]).flat_map(move |one| others.clone().map(move |other| [one, other]))
            });
            self.enter(terrain, blocks, pairs.filter_map(between));
        }
    }

    fn enter<const N: usize>(
        &mut self,
        terrain: Terrain<'_, N>,
        blocks: &Blocks,
        doors: impl ParallelIterator<Item = Door>,
    ) {
        let settled = doors.map(|mut door| (door.settle(terrain, blocks, self.band), door)).collect_vec_list();
        for (state, door) in settled.into_iter().flatten() {
            match state {
                State::Open(level) => {
                    self.upper = self.upper.max(level);
                    self.joined.union(door.blocks[0], door.blocks[1]);
                    self.open.push(door);
                }
                State::Closed => self.closed.push(door),
                State::Unsure => self.unsure.push(door),
            }
        }
    }

    pub fn memory(&self) -> usize {
        size_of::<Door>() * (self.open.len() + self.closed.len() + self.unsure.len()) + 4 * self.joined.count()
    }
}

impl Door {
    #[inline]
    fn between<const N: usize>(terrain: Terrain<'_, N>, blocks: &Blocks, ends: [u32; 2]) -> Option<Self> {
        let (one, other) = (blocks.get(ends[0]), blocks.get(ends[1]));
        let overlap = |side: usize| terrain.clusters[side].overlap(one.clusters[side], other.clusters[side]);
        let moving = if overlap(0) { 1 } else { overlap(1).then_some(0)? };
        terrain.clusters[moving].touch(one.clusters[moving], other.clusters[moving]).then(|| {
            // A link lies in both blocks.
            let (lower, open_from) = (one.lower.max(other.lower), one.upper.min(other.upper));
            Self { blocks: ends, lower, upper: open_from.max(one.solid_from(terrain)).max(other.solid_from(terrain)) }
        })
    }

    fn settle<const N: usize>(&mut self, terrain: Terrain<'_, N>, blocks: &Blocks, band: Band) -> State {
        if self.upper.get() <= band.yes {
            return State::Open(self.upper.get());
        }
        if self.lower.get() > band.yes {
            return State::Closed;
        }
        let cells = [blocks.get(self.blocks[0]).clusters, blocks.get(self.blocks[1]).clusters];
        if !terrain.is_cell(cells[0]) || !terrain.is_cell(cells[1]) {
            return State::Unsure;
        }
        let (mut lower, mut upper) = (f64::INFINITY, f64::INFINITY);
        terrain.for_each_link_between(cells, |link| {
            let (side, edge, triangle) = link.parts(terrain.pair);
            match terrain.pair.link(side, edge, triangle, band) {
                Ok(level) => upper = upper.min(level),
                Err(level) => lower = lower.min(level),
            }
        });
        if upper.is_finite() {
            self.upper = self.upper.min(Rough::above(upper));
            return State::Open(upper);
        }
        self.lower = self.lower.max(Rough::below(lower));
        State::Closed
    }
}
