//! A division of all cells in two, such that every link across is closed, and the search for the shortest of those.

use super::super::graph::{Barrier, Cell, cell_of};
use super::super::neighbours::Link;
use super::Terrain;
use super::blocks::Blocks;
use super::cut::Cut;
use crate::distance::cover::Band;
use crate::kernel::{Enough, Plate};

pub struct Fence {
    /// For each block that there was, the half that it is in.
    halves: Vec<bool>,
    /// The band in which the doors across were found closed.
    band: Band,
    /// What is left to search, the most promising last.
    stretches: Vec<Stretch>,
    /// No link that has been searched is shorter.
    lower: f64,
    shortest: (f64, Option<Link>),
}

/// The links between two clusters of one side, at a cluster of the other.
#[derive(Clone, Copy)]
struct Stretch {
    side: usize,
    /// The two, and then the one.
    clusters: [u32; 3],
    lower: f64,
}

impl Fence {
    /// The cut's doors must all be closed.
    pub fn along<const N: usize>(terrain: Terrain<'_, N>, blocks: &Blocks, mut cut: Cut, end: u32, band: Band) -> Self {
        let inside = cut.regions.find(end);
        let halves = (0..blocks.count() as u32).map(|block| cut.regions.find(block) == inside).collect();
        let stretches = cut.doors.iter().rev().map(|door| {
            let [one, other] = door.blocks.map(|block| blocks.get(block).clusters);
            let side = usize::from(terrain.clusters[0].overlap(one[0], other[0]));
            // Of two clusters that overlap, the one with the lower number lies in the other.
            Stretch {
                side,
                clusters: [one[side], other[side], one[1 - side].min(other[1 - side])],
                lower: door.lower.get(),
            }
        });
        Self { halves, band, stretches: stretches.collect(), lower: f64::INFINITY, shortest: (f64::INFINITY, None) }
    }

    /// Branch and bound for about this many steps. True when it is done.
    pub fn search<const N: usize>(&mut self, terrain: Terrain<'_, N>, mut steps: usize) -> bool {
        // Whole plates can tie.
        let play = Plate::play(&terrain.pair.space);
        while let Some(stretch) = self.stretches.pop_if(|_| steps > 0) {
            if stretch.lower >= self.shortest.0 - play && stretch.lower > self.band.yes {
                self.lower = self.lower.min(stretch.lower);
                continue;
            }
            steps -= 1;
            let sides = [stretch.side, stretch.side, 1 - stretch.side];
            let size = |&k: &usize| terrain.clusters[sides[k]].size(stretch.clusters[k]);
            match (0..3).filter(|k| size(k) >= 0.0).max_by(|i, j| size(i).total_cmp(&size(j))) {
                Some(k) => self.branch(terrain, stretch, k, sides[k]),
                None => self.measure(terrain, stretch),
            }
        }
        if self.stretches.is_empty() {
            self.stretches = Vec::new();
        }
        self.stretches.is_empty()
    }

    fn branch<const N: usize>(&mut self, terrain: Terrain<'_, N>, mut stretch: Stretch, k: usize, side: usize) {
        let (first, lower) = (self.stretches.len(), stretch.lower);
        for &child in terrain.clusters[side].children(stretch.clusters[k]) {
            stretch.clusters[k] = child;
            if terrain.clusters[stretch.side].touch(stretch.clusters[0], stretch.clusters[1]) {
                let nearest = |clusters| {
                    let [one, other] = terrain.plates(clusters);
                    one.nearest(&terrain.pair.space, &other)
                };
                self.stretches
                    .push(Stretch { lower: stretch.ends().map(nearest).into_iter().fold(lower, f64::max), ..stretch });
            }
        }
        self.stretches[first..].sort_unstable_by(|one, other| other.lower.total_cmp(&one.lower));
    }

    fn measure<const N: usize>(&mut self, terrain: Terrain<'_, N>, stretch: Stretch) {
        terrain.for_each_link_between(stretch.ends(), |link| {
            let (side, edge, triangle) = link.parts(terrain.pair);
            let lower =
                terrain.pair.link_gap(side, edge, triangle, Enough { below: 0.0, above: self.shortest.0 }).lower;
            self.lower = self.lower.min(lower.max(stretch.lower));
            if lower < self.shortest.0 {
                self.shortest = (lower, Some(link));
            }
        });
    }

    /// Whether every link across is closed in this band too. The search must be done.
    pub fn stands_in(&self, band: Band) -> bool {
        self.lower > band.yes || self.band.no >= band.yes || self.band == band
    }

    pub fn parts<const N: usize>(&self, terrain: Terrain<'_, N>, blocks: &Blocks, cells: [Cell; 2]) -> bool {
        let [one, other] = cells.map(|cell| self.halves[blocks.holding(terrain, cell, self.halves.len()) as usize]);
        one != other
    }

    pub fn barrier(&self) -> Barrier {
        Barrier { level: self.lower.max(self.band.no), link: self.shortest.1 }
    }

    pub fn memory(&self) -> usize {
        self.halves.len() + size_of::<Stretch>() * self.stretches.capacity()
    }
}

impl Stretch {
    /// The blocks on its two sides.
    fn ends(self) -> [[u32; 2]; 2] {
        [0, 1].map(|k| cell_of(self.side, self.clusters[k], self.clusters[2]))
    }
}
