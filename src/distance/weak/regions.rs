//! Breadth-first search of the free-space graph, only as far as it takes to tell whether two cells are connected.
//!
//! A *region* is the cells that one search has reached through open links. Regions that touch each other, or the same
//! subcomponent, become one. A region with nothing left to expand is *complete*: every link that leaves it is closed.
//! A path from inside it to outside must take one of those, so the shortest of them bounds the bottleneck from below.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::cell::{Bottleneck, Cell, Link};
use super::context::Context;
use super::subcomponents::NONE;
use super::tile::{Tile, is_interior};
use crate::distance::Pace;
use crate::distance::cover::{LinkState, Stop, Threshold};
use crate::kernel::{EarlyOut, Lower, Upper};
use crate::mesh::Operand;

/// The number of a region. One that has been joined to another stands for the whole, which `find` names.
pub type RegionId = u32;

#[derive(Clone, Default)]
struct Region {
    /// The tiles in which it may have fresh cells.
    frontier: VecDeque<Tile>,
    borders: Vec<Border>,
    /// The shortest link that leads out, once that is known.
    cheapest_exit: Option<Bottleneck>,
}

/// Cells of one tile that closed links lead out from, none of them shorter than `lower`.
#[derive(Clone, Copy)]
struct Border {
    tile: Tile,
    cells: u64,
    lower: Lower,
}

/// A region's cells in one tile.
#[derive(Clone, Copy)]
struct Entry {
    cells: u64,
    /// Those whose links have not been followed.
    fresh: u64,
    region: RegionId,
}

#[derive(Clone)]
pub struct Regions {
    /// The threshold for links.
    pub threshold: Threshold,
    /// An ε at which every region is connected: all links and subcomponents that were used hold there.
    pub upper: Upper,
    /// Counts the times that a complete region was joined after all. A link within the threshold's range can do that,
    /// since it may be found closed once and open the next time.
    pub reopenings: u64,
    /// About how many links have been followed since this was last set to 0.
    pub steps: usize,
    tiles: FxHashMap<Tile, SmallVec<[Entry; 1]>>,
    /// A union-find forest over the regions.
    parents: Vec<RegionId>,
    regions: Vec<Region>,
    /// The region that first touched each subcomponent of either operand.
    touched: FxHashMap<(Operand, u32), RegionId>,
}

impl Regions {
    pub fn new(threshold: Threshold) -> Self {
        Self {
            threshold,
            upper: Upper::ZERO,
            reopenings: 0,
            steps: 0,
            tiles: FxHashMap::default(),
            parents: Vec::new(),
            regions: Vec::new(),
            touched: FxHashMap::default(),
        }
    }

    /// Moves to a threshold that [`Self::upper`] passes. Cells whose links may open there are fresh again.
    pub fn set_threshold(&mut self, threshold: Threshold) {
        self.threshold = threshold;
        for Region { frontier, borders, cheapest_exit } in &mut self.regions {
            for Border { tile, cells, .. } in borders.extract_if(.., |border| border.lower <= threshold.pass_up_to) {
                let entries = self.tiles.get_mut(&tile).expect("a border lies in a known tile");
                entries.iter_mut().for_each(|entry| entry.fresh |= entry.cells & cells);
                frontier.push_back(tile);
            }
            *cheapest_exit = None;
        }
    }

    /// The region that holds a cell, which is started if there is none.
    pub fn region_of<const N: usize>(&mut self, context: Context<'_, N>, cell: Cell) -> RegionId {
        self.owner(cell).unwrap_or_else(|| {
            let region = self.regions.len() as RegionId;
            self.parents.push(region);
            self.regions.push(Region::default());
            let (tile, bit) = Tile::of(cell);
            self.claim(region, tile, bit, true);
            self.touch_subcomponents(context, region, tile, bit);
            self.find(region)
        })
    }

    /// Whether two regions are one. That is known once they have met or one is complete.
    pub fn are_joined(&mut self, regions: [RegionId; 2]) -> Option<bool> {
        let [one, other] = regions.map(|region| self.find(region));
        (one == other || self.is_complete(one) || self.is_complete(other)).then_some(one == other)
    }

    /// Grows two regions in turn, so that the smaller sets the cost, until that is known or `steps` is reached.
    pub fn grow<const N: usize>(
        &mut self,
        context: Context<'_, N>,
        regions: [RegionId; 2],
        steps: usize,
        pace: &Pace,
    ) -> Result<(), Stop> {
        let mut turn = 0usize;
        while self.steps < steps && self.are_joined(regions).is_none() {
            // The first region is the newer, and mostly meets the other within a few steps.
            let region = self.find(regions[if turn < 2 { 0 } else { turn % 2 }]);
            let tile = self.regions[region as usize].frontier.pop_front().expect("it is not complete");
            self.expand(context, region, tile);
            turn += 1;
            if turn.is_multiple_of(32) && pace.is_up() {
                return Err(Stop::Paused);
            }
        }
        Ok(())
    }

    /// The shortest link out of a complete region. For any other region the bound is 0.
    pub fn cheapest_exit<const N: usize>(&mut self, context: Context<'_, N>, region: RegionId) -> Bottleneck {
        const NO_EXIT: Bottleneck = Bottleneck { lower: Lower::INFINITY, link: None };
        let region = self.find(region);
        if !self.is_complete(region) {
            return Bottleneck { lower: Lower::ZERO, link: None };
        }
        if let Some(known) = self.regions[region as usize].cheapest_exit {
            return known;
        }
        let (mut borders, mut cheapest) = (std::mem::take(&mut self.regions[region as usize].borders), NO_EXIT);
        for border in &mut borders {
            if border.lower >= cheapest.lower {
                continue;
            }
            // The border's bound may be loose, or belong to a link whose cell has since been reached another way.
            let (mut cells, mut least) = (border.cells, NO_EXIT);
            while cells != 0 {
                context.neighbours.for_each_link(context.pair, border.tile.first(cells), |link| {
                    if self.owner(link.target()) != Some(region) {
                        let lower = link.length(context.pair, EarlyOut { below: 0.0, above: least.lower.get() }).lower;
                        if lower < least.lower {
                            least = Bottleneck { lower, link: Some(link) };
                        }
                    }
                });
                cells &= cells - 1;
            }
            border.lower = border.lower.max(least.lower);
            if border.lower < cheapest.lower {
                cheapest = Bottleneck { lower: border.lower, link: least.link };
            }
        }
        let region = &mut self.regions[region as usize];
        (region.borders, region.cheapest_exit) = (borders, Some(cheapest));
        cheapest
    }

    /// `root` is a result of [`Self::find`].
    pub fn is_complete(&self, root: RegionId) -> bool {
        self.regions[root as usize].frontier.is_empty()
    }

    #[inline]
    pub fn find(&mut self, region: RegionId) -> RegionId {
        root(&mut self.parents, region)
    }

    pub fn tile_count(&self) -> usize {
        self.tiles.len()
    }

    pub fn memory(&self) -> usize {
        let lists = self.regions.iter().map(|region| 8 * region.frontier.capacity() + 24 * region.borders.capacity());
        let fixed = 48 * self.tiles.capacity() + (size_of::<Region>() + 4) * self.regions.capacity();
        fixed + 16 * self.touched.capacity() + lists.sum::<usize>()
    }

    /// The region that holds a cell, if any does.
    #[inline]
    pub fn owner(&mut self, cell: Cell) -> Option<RegionId> {
        let (tile, bit) = Tile::of(cell);
        let region = self.tiles.get(&tile)?.iter().find(|entry| entry.cells & bit != 0)?.region;
        Some(root(&mut self.parents, region))
    }

    /// Follows all links from the region's fresh cells in one tile, and from those that this adds there.
    /// Interior cells, whose links are all open, step a whole line at a time.
    fn expand<const N: usize>(&mut self, context: Context<'_, N>, region: RegionId, tile: Tile) {
        let (pair, epsilon) = (context.pair, self.threshold.pass_up_to);
        let (mut interior, mut expanded, mut border) = (None, 0u64, Border { tile, cells: 0, lower: Lower::INFINITY });
        // The cells of other tiles that interior cells lead to.
        let mut beyond = SmallVec::<[(Tile, u64); 16]>::new();
        loop {
            let (own, mut fresh) = (self.find(region), 0);
            for entry in self.tiles.get_mut(&tile).expect("the frontier has only known tiles") {
                if root(&mut self.parents, entry.region) == own {
                    fresh |= std::mem::take(&mut entry.fresh);
                }
            }
            if fresh == 0 {
                break;
            }
            expanded |= fresh;
            self.steps += 8;
            if interior.is_none() && expanded.count_ones() > 1 && is_interior(pair, tile.first(fresh), epsilon) {
                // The links of interior cells are no longer than this.
                self.upper = self.upper.max(Upper::proven(epsilon));
                interior = Some(tile.interior_cells(pair, epsilon));
            }
            let (mut singly, mut within) = (fresh & !interior.unwrap_or(0), 0);
            for operand in Operand::BOTH {
                for (triangle, line) in tile.lines(operand, fresh & !singly) {
                    context.neighbours.for_each_neighbour(operand, &pair.surfaces[operand], triangle, |other| {
                        let (there, cells) = tile.moved(operand, line, other);
                        match beyond.iter_mut().rev().take(16).find(|(known, _)| *known == there) {
                            _ if there == tile => within |= cells,
                            Some((_, known)) => *known |= cells,
                            None => beyond.push((there, cells)),
                        }
                    });
                }
            }
            if within & !expanded != 0 {
                self.claim(region, tile, within, false);
            }
            self.steps += 6 * singly.count_ones() as usize;
            while singly != 0 {
                context.neighbours.for_each_link(pair, tile.first(singly), |link| {
                    let (there, bit) = Tile::of(link.target());
                    if (there != tile || expanded & bit == 0)
                        && let Some(lower) = self.follow(context, region, link, there != tile)
                    {
                        border.cells |= 1 << singly.trailing_zeros();
                        border.lower = border.lower.min(lower);
                    }
                });
                singly &= singly - 1;
            }
        }
        let own = self.find(region);
        self.regions[own as usize].borders.extend((border.cells != 0).then_some(border));
        beyond.into_iter().for_each(|(there, cells)| self.claim(region, there, cells, true));
        self.touch_subcomponents(context, region, tile, expanded);
    }

    /// Takes the link if it is open. Gives a bound on its length if it is closed and leads out of the region.
    #[inline]
    fn follow<const N: usize>(
        &mut self,
        context: Context<'_, N>,
        region: RegionId,
        link: Link,
        must_queue: bool,
    ) -> Option<Lower> {
        let region = self.find(region);
        if self.owner(link.target()) == Some(region) {
            return None;
        }
        match link.state(context.pair, self.threshold) {
            LinkState::Open(upper) => {
                let (tile, bit) = Tile::of(link.target());
                self.upper = self.upper.max(upper);
                self.claim(region, tile, bit, must_queue);
                None
            }
            LinkState::Closed(lower) => Some(lower),
        }
    }

    /// Takes those of the cells that are new, and joins the regions that have the others.
    #[inline]
    fn claim(&mut self, region: RegionId, tile: Tile, mut cells: u64, must_queue: bool) {
        let (region, entries) = (root(&mut self.parents, region), self.tiles.entry(tile).or_default());
        let (mut own, mut met) = (None, SmallVec::<[RegionId; 4]>::new());
        for (index, entry) in entries.iter().enumerate() {
            match root(&mut self.parents, entry.region) {
                owner if owner == region => own = Some(index),
                owner if entry.cells & cells != 0 => met.push(owner),
                _ => {}
            }
            cells &= !entry.cells;
        }
        if cells != 0 {
            let index = own.unwrap_or_else(|| {
                entries.push(Entry { cells: 0, fresh: 0, region });
                entries.len() - 1
            });
            if must_queue && entries[index].fresh == 0 {
                self.regions[region as usize].frontier.push_back(tile);
            }
            entries[index].cells |= cells;
            entries[index].fresh |= cells;
        }
        met.into_iter().for_each(|other| self.join(region, other));
    }

    /// A cell that pairs a triangle with the hint of one of its vertices is in that vertex's subcomponent. The region
    /// is joined to every other that has touched it.
    fn touch_subcomponents<const N: usize>(
        &mut self,
        context: Context<'_, N>,
        region: RegionId,
        tile: Tile,
        cells: u64,
    ) {
        for operand in Operand::BOTH {
            let subcomponents = &context.subcomponents[operand];
            for (triangle, _) in tile.lines(operand, cells) {
                for vertex in context.pair.local(operand).vertices(triangle) {
                    let Some(hint) = context.caches[operand].hint(vertex) else { continue };
                    let (there, bit) = Tile::of(operand.ordered(triangle, hint.partner));
                    let number = subcomponents.of_vertex[vertex];
                    if there == tile && cells & bit != 0 && number != NONE {
                        self.upper = self.upper.max(subcomponents.all[number as usize].upper);
                        let first = *self.touched.entry((operand, number)).or_insert(region);
                        self.join(region, first);
                    }
                }
            }
        }
    }

    /// Joins two regions that are known to be connected at `upper`.
    pub fn join_at(&mut self, [one, other]: [RegionId; 2], upper: Upper) {
        self.upper = self.upper.max(upper);
        self.join(one, other);
    }

    fn join(&mut self, one: RegionId, other: RegionId) {
        let (one, other) = (self.find(one), self.find(other));
        if one == other {
            return;
        }
        self.reopenings += u64::from(self.is_complete(other));
        let size = |id: RegionId| self.regions[id as usize].frontier.len() + self.regions[id as usize].borders.len();
        let (kept, lost) = if size(one) > size(other) { (one, other) } else { (other, one) };
        self.parents[lost as usize] = kept;
        let Region { frontier, borders, .. } = std::mem::take(&mut self.regions[lost as usize]);
        let kept = &mut self.regions[kept as usize];
        kept.frontier.extend(frontier);
        kept.borders.extend(borders);
        kept.cheapest_exit = None;
    }
}

#[inline]
fn root(parents: &mut [RegionId], mut region: RegionId) -> RegionId {
    while parents[region as usize] != region {
        parents[region as usize] = parents[parents[region as usize] as usize];
        region = parents[region as usize];
    }
    region
}
