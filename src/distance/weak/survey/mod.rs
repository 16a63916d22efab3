//! The free space from coarse to fine, for levels that span so many triangles that a flood would take long.
//!
//! To learn whether two cells are connected, a survey divides only the blocks along the ridge between them and along
//! one way over it. It ends with a way through open doors, or a fence of closed ones. Blocks serve every level.
//!
//! - `clusters`: each surface's triangles, in connected groups of all sizes.
//! - `blocks`: pairs of clusters.
//! - `doors`: the links between blocks.
//! - `cut`: where to divide.
//! - `fence`: the proof that cells are apart, and up to which level.

mod blocks;
mod clusters;
mod cut;
mod doors;
mod fence;
#[cfg(test)]
mod tests;

use rustc_hash::FxHashMap;

use self::blocks::Blocks;
use self::clusters::Clusters;
use self::cut::Cut;
use self::doors::Doors;
use self::fence::Fence;
use super::graph::{Barrier, Cell, Ground};
use super::neighbours::{Link, Neighbours};
use crate::distance::cover::{Band, Pair};
use crate::kernel::Plate;

/// What making clusters costs for each triangle, in the links that a flood follows in that time.
const TRIANGLE_COST: usize = 48;
/// Over how many doors of a cut the way is followed.
const WAYS: usize = 8;
/// How much of a fence is searched in one step.
const FENCE_STEPS: usize = 20_000;

/// The surveys of a pair: one for any two parts that have needed it.
#[derive(Default)]
pub struct Surveys<const N: usize> {
    clusters: Option<[Clusters<N>; 2]>,
    by_roots: FxHashMap<[u32; 2], Survey>,
    last_cost: Option<usize>,
}

impl<const N: usize> Surveys<N> {
    /// What parts two cells of the same two parts in this band, if a fence is known to.
    pub fn barrier(&self, ground: Ground<'_, N>, cells: [Cell; 2], band: Band) -> Option<Barrier> {
        let terrain = Terrain::new(ground, self.clusters.as_ref()?);
        self.by_roots.get(&terrain.roots(cells[0]))?.barrier(terrain, cells, band)
    }

    /// A level at which they are connected, if open doors are known to lead from one to the other.
    pub fn connection(&mut self, ground: Ground<'_, N>, cells: [Cell; 2], band: Band) -> Option<f64> {
        let terrain = Terrain::new(ground, self.clusters.as_ref()?);
        self.by_roots.get_mut(&terrain.roots(cells[0]))?.connection(terrain, cells, band)
    }

    /// What the next step is expected to cost, in links: as much as the last one.
    pub fn cost(&self, pair: &Pair<N>) -> usize {
        self.last_cost.unwrap_or(TRIANGLE_COST * (pair.side(0).count() + pair.side(1).count()) as usize)
    }

    /// Comes closer to a barrier or a connection for two cells that have neither yet.
    pub fn step(&mut self, ground: Ground<'_, N>, cells: [Cell; 2], band: Band) {
        let make = |side: usize| Clusters::new(ground.pair, side, ground.neighbours);
        if self.clusters.is_none() {
            let (a, b) = ground.pair.join(|| make(0), || make(1));
            self.clusters = a.zip(b).map(Into::into);
        }
        let Some(clusters) = &self.clusters else {
            // Floods are left to it.
            return self.last_cost = Some(usize::MAX);
        };
        let terrain = Terrain::new(ground, clusters);
        let roots = terrain.roots(cells[0]);
        assert_eq!(roots, terrain.roots(cells[1]), "the cells are of the same two parts");
        let survey = self.by_roots.entry(roots).or_insert_with(|| Survey::new(terrain, roots, band));
        self.last_cost = Some(survey.step(terrain, cells, band));
    }

    pub fn memory(&self) -> usize {
        let clusters: usize = self.clusters.iter().flatten().map(Clusters::memory).sum();
        clusters + self.by_roots.values().map(Survey::memory).sum::<usize>()
    }
}

struct Survey {
    blocks: Blocks,
    doors: Doors,
    fences: Vec<Fence>,
    unfinished: Option<Fence>,
}

impl Survey {
    fn new<const N: usize>(terrain: Terrain<'_, N>, roots: [u32; 2], band: Band) -> Self {
        Self { blocks: Blocks::whole(terrain, roots), doors: Doors::new(band), fences: Vec::new(), unfinished: None }
    }

    fn ends<const N: usize>(&self, terrain: Terrain<'_, N>, cells: [Cell; 2]) -> [u32; 2] {
        cells.map(|cell| self.blocks.holding(terrain, cell, self.blocks.count()))
    }

    fn barrier<const N: usize>(&self, terrain: Terrain<'_, N>, cells: [Cell; 2], band: Band) -> Option<Barrier> {
        let mut standing = self.fences.iter().rev().filter(|fence| fence.stands_in(band));
        standing.find(|fence| fence.parts(terrain, &self.blocks, cells)).map(Fence::barrier)
    }

    fn connection<const N: usize>(&mut self, terrain: Terrain<'_, N>, cells: [Cell; 2], band: Band) -> Option<f64> {
        let [one, other] = self.ends(terrain, cells);
        // Without a door between them, the cells must share a block that is connected.
        let solid = self.blocks.get(one).solid_from(terrain).get();
        let is_joined = self.doors.band == band && self.doors.joined.find(one) == self.doors.joined.find(other);
        (is_joined && solid <= band.yes).then(|| self.doors.upper.max(solid))
    }

    /// Gives about what it has cost, in links.
    fn step<const N: usize>(&mut self, terrain: Terrain<'_, N>, cells: [Cell; 2], band: Band) -> usize {
        let count = self.blocks.count();
        if let Some(fence) = &mut self.unfinished {
            if fence.search(terrain, FENCE_STEPS) {
                self.fences.extend(self.unfinished.take());
            }
            return 0;
        }
        if self.doors.band != band {
            self.doors.move_to(terrain, &self.blocks, band);
        } else {
            self.refine(terrain, cells, band);
        }
        2 * self.doors.unsure.len() + count / 2 + 16 * (self.blocks.count() - count)
    }

    fn refine<const N: usize>(&mut self, terrain: Terrain<'_, N>, cells: [Cell; 2], band: Band) {
        let ends = self.ends(terrain, cells);
        let mut doubtful = ends.to_vec();
        if ends[0] != ends[1] {
            let mut cut = Cut::new(self.doors.joined.clone(), ends, band.yes);
            cut.grow(&self.doors.unsure, |door| (door.lower.get() + door.upper.get()) / 2.0);
            if cut.doors.is_empty() {
                cut.grow(&self.doors.closed, |door| door.lower.get());
                self.unfinished = Some(Fence::along(terrain, &self.blocks, cut, ends[0], band));
                return;
            }
            doubtful.extend(cut.ways(&mut self.doors.joined, WAYS));
            doubtful.extend(cut.doors.iter().flat_map(|door| door.blocks));
        }
        self.doors.divide(terrain, &mut self.blocks, doubtful);
    }

    fn memory(&self) -> usize {
        let fences: usize = self.fences.iter().chain(&self.unfinished).map(Fence::memory).sum();
        self.blocks.memory() + self.doors.memory() + fences
    }
}

/// What blocks are made from.
#[derive(Clone, Copy)]
struct Terrain<'a, const N: usize> {
    pair: &'a Pair<N>,
    neighbours: &'a Neighbours,
    clusters: &'a [Clusters<N>; 2],
}

impl<'a, const N: usize> Terrain<'a, N> {
    fn new(ground: Ground<'a, N>, clusters: &'a [Clusters<N>; 2]) -> Self {
        Self { pair: ground.pair, neighbours: ground.neighbours, clusters }
    }

    fn roots(self, cell: Cell) -> [u32; 2] {
        [0, 1].map(|side| self.clusters[side].root_over(cell[side]))
    }

    #[inline]
    fn is_cell(self, [a, b]: [u32; 2]) -> bool {
        self.clusters[0].is_triangle(a) && self.clusters[1].is_triangle(b)
    }

    #[inline]
    fn plates(self, [a, b]: [u32; 2]) -> [Plate<N>; 2] {
        [self.clusters[0].plate(self.pair, a), self.clusters[1].plate(self.pair, b)]
    }

    /// What a block is divided into: its larger cluster's children, each against the other cluster.
    fn parts_of(self, [a, b]: [u32; 2]) -> impl ExactSizeIterator<Item = [u32; 2]> + use<'a, N> {
        let side = usize::from(self.clusters[1].size(b) > self.clusters[0].size(a));
        let children = self.clusters[side].children([a, b][side]);
        children.iter().map(move |&child| if side == 0 { [child, b] } else { [a, child] })
    }

    fn for_each_link_between(self, [from, to]: [Cell; 2], mut visit: impl FnMut(Link)) {
        self.neighbours.for_each_link(self.pair, from, |link| {
            if link.target() == to {
                visit(link);
            }
        });
    }
}
