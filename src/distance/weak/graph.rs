//! The free-space graph, flooded only as far as it takes to tell whether two cells are connected.
//!
//! Each flood owns the cells that it has reached. Floods that touch each other, or one island, become one. A flood
//! with nothing left to expand is *closed*: every link that leaves it is longer than the band's `no`.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::islands::{Islands, NONE};
use super::neighbours::{Link, Neighbours};
use super::tile::{Tile, is_deep};
use crate::distance::Pace;
use crate::distance::cover::{Band, Chart, Pair, Stop};
use crate::kernel::Enough;

/// A triangle of `a` and one of `b`.
pub type Cell = [u32; 2];

/// The cell of a triangle of `side` and its partner.
pub fn cell_of(side: usize, triangle: u32, partner: u32) -> Cell {
    if side == 0 { [triangle, partner] } else { [partner, triangle] }
}

/// What keeps two cells apart: they are not connected below `level`, where `link` may open.
#[derive(Clone, Copy)]
pub struct Barrier {
    pub level: f64,
    pub link: Option<Link>,
}

/// What the graph is made from.
#[derive(Clone, Copy)]
pub struct Ground<'a, const N: usize> {
    pub pair: &'a Pair<N>,
    pub charts: &'a [Chart],
    pub islands: &'a [Islands; 2],
    pub neighbours: &'a Neighbours,
    /// The length of a typical edge. Never 0.
    pub spacing: f64,
}

impl<const N: usize> Ground<'_, N> {
    pub fn parts_of(self, cell: Cell) -> [u32; 2] {
        [0, 1].map(|side| self.islands[side].part_of(&self.pair.surfaces[side], cell[side]))
    }
}

#[derive(Clone, Default)]
struct Flood {
    /// The tiles in which it may have fresh cells.
    frontier: VecDeque<Tile>,
    rims: Vec<Rim>,
    /// The shortest link that leads out of the flood, once that is known.
    escape: Option<Barrier>,
}

/// Cells of one tile that closed links lead out from, none of them shorter than `lower`.
#[derive(Clone, Copy)]
struct Rim {
    tile: Tile,
    cells: u64,
    lower: f64,
}

/// A flood's cells in one tile.
#[derive(Clone, Copy)]
struct Share {
    cells: u64,
    /// Those whose links have not been followed.
    fresh: u64,
    flood: u32,
}

#[derive(Clone)]
pub struct Graph {
    pub band: Band,
    /// The level at which all links and islands that were used hold.
    pub upper: f64,
    /// Counts the times that a closed flood was joined after all, by a link within the band.
    pub reopenings: u64,
    tiles: FxHashMap<Tile, SmallVec<[Share; 1]>>,
    parents: Vec<u32>,
    floods: Vec<Flood>,
    /// The flood that first touched each island of either side.
    touched: FxHashMap<(u8, u32), u32>,
    /// About how many links have been followed since this was last set to 0.
    pub effort: usize,
}

impl Graph {
    pub fn new(band: Band) -> Self {
        Self {
            band,
            upper: 0.0,
            reopenings: 0,
            tiles: FxHashMap::default(),
            parents: Vec::new(),
            floods: Vec::new(),
            touched: FxHashMap::default(),
            effort: 0,
        }
    }

    /// Moves to another band, which must reach [`Self::upper`]. Cells whose links may open there are fresh again.
    pub fn set_band(&mut self, band: Band) {
        self.band = band;
        for Flood { frontier, rims, escape } in &mut self.floods {
            for Rim { tile, cells, .. } in rims.extract_if(.., |rim| rim.lower <= band.yes) {
                let shares = self.tiles.get_mut(&tile).expect("a rim lies in a known tile");
                shares.iter_mut().for_each(|share| share.fresh |= share.cells & cells);
                frontier.push_back(tile);
            }
            *escape = None;
        }
    }

    /// The flood that holds a cell, which is started if there is none.
    pub fn flood_of<const N: usize>(&mut self, ground: Ground<'_, N>, cell: Cell) -> u32 {
        self.owner(cell).unwrap_or_else(|| {
            let flood = self.floods.len() as u32;
            self.parents.push(flood);
            self.floods.push(Flood::default());
            let (tile, bit) = Tile::of(cell);
            self.claim(flood, tile, bit, true);
            self.touch_islands(ground, flood, tile, bit);
            self.find(flood)
        })
    }

    /// Whether two floods are one, if they have met or one has closed.
    pub fn are_joined(&mut self, floods: [u32; 2]) -> Option<bool> {
        let [one, other] = floods.map(|flood| self.find(flood));
        (one == other || self.is_closed(one) || self.is_closed(other)).then_some(one == other)
    }

    /// Grows two floods in turn, so that the smaller sets the cost, until that is known or `effort` is spent.
    pub fn grow<const N: usize>(
        &mut self,
        ground: Ground<'_, N>,
        floods: [u32; 2],
        effort: usize,
        pace: &Pace,
    ) -> Result<(), Stop> {
        let mut turn = 0usize;
        while self.effort < effort && self.are_joined(floods).is_none() {
            // The first flood is the newer, and mostly meets the other within a few steps.
            let flood = self.find(floods[if turn < 2 { 0 } else { turn % 2 }]);
            let tile = self.floods[flood as usize].frontier.pop_front().expect("it is open");
            self.expand(ground, flood, tile);
            turn += 1;
            if turn.is_multiple_of(32) && pace.is_up() {
                return Err(Stop::Paused);
            }
        }
        Ok(())
    }

    /// The level below which a closed flood stays as it is. 0 for an open flood.
    pub fn escape<const N: usize>(&mut self, ground: Ground<'_, N>, flood: u32) -> Barrier {
        let flood = self.find(flood);
        if !self.is_closed(flood) {
            return Barrier { level: 0.0, link: None };
        }
        if let Some(escape) = self.floods[flood as usize].escape {
            return escape;
        }
        let (mut rims, mut escape) = (std::mem::take(&mut self.floods[flood as usize].rims), (f64::INFINITY, None));
        for rim in &mut rims {
            if rim.lower >= escape.0 {
                continue;
            }
            // The rim's bound may be loose, or belong to a link whose cell has since been reached another way.
            let (mut cells, mut least) = (rim.cells, (f64::INFINITY, None));
            while cells != 0 {
                ground.neighbours.for_each_link(ground.pair, rim.tile.first(cells), |link| {
                    if self.owner(link.target()) != Some(flood) {
                        let (side, edge, triangle) = link.parts(ground.pair);
                        let gap = ground.pair.link_gap(side, edge, triangle, Enough { below: 0.0, above: least.0 });
                        least = if gap.lower < least.0 { (gap.lower, Some(link)) } else { least };
                    }
                });
                cells &= cells - 1;
            }
            rim.lower = rim.lower.max(least.0);
            escape = if rim.lower < escape.0 { (rim.lower, least.1) } else { escape };
        }
        let escape = Barrier { level: escape.0, link: escape.1 };
        (self.floods[flood as usize].rims, self.floods[flood as usize].escape) = (rims, Some(escape));
        escape
    }

    pub fn is_closed(&self, root: u32) -> bool {
        self.floods[root as usize].frontier.is_empty()
    }

    #[inline]
    pub fn find(&mut self, flood: u32) -> u32 {
        root(&mut self.parents, flood)
    }

    pub fn tile_count(&self) -> usize {
        self.tiles.len()
    }

    pub fn memory(&self) -> usize {
        let floods = self.floods.iter().map(|flood| 8 * flood.frontier.capacity() + 24 * flood.rims.capacity());
        let fixed = 48 * self.tiles.capacity() + (size_of::<Flood>() + 4) * self.floods.capacity();
        fixed + 16 * self.touched.capacity() + floods.sum::<usize>()
    }

    #[inline]
    pub fn owner(&mut self, cell: Cell) -> Option<u32> {
        let (tile, bit) = Tile::of(cell);
        let flood = self.tiles.get(&tile)?.iter().find(|share| share.cells & bit != 0)?.flood;
        Some(root(&mut self.parents, flood))
    }

    /// Follows all links from the flood's fresh cells in one tile, and from those that this adds there.
    fn expand<const N: usize>(&mut self, ground: Ground<'_, N>, flood: u32, tile: Tile) {
        let (mut deep, mut expanded, mut rim) = (None, 0u64, Rim { tile, cells: 0, lower: f64::INFINITY });
        // Neighbours that deep cells lead to. Where a cluster lies wholly within the band, it moves as one cell.
        let mut beyond = SmallVec::<[(Tile, u64); 16]>::new();
        loop {
            let (own, mut fresh) = (self.find(flood), 0);
            for share in self.tiles.get_mut(&tile).expect("the frontier has only known tiles") {
                if root(&mut self.parents, share.flood) == own {
                    fresh |= std::mem::take(&mut share.fresh);
                }
            }
            if fresh == 0 {
                break;
            }
            expanded |= fresh;
            self.effort += 8;
            if deep.is_none() && expanded.count_ones() > 1 && is_deep(ground.pair, tile.first(fresh), self.band.yes) {
                (deep, self.upper) = (Some(tile.deep_cells(ground.pair, self.band.yes)), self.upper.max(self.band.yes));
            }
            let (mut singly, mut within) = (fresh & !deep.unwrap_or(0), 0);
            for (side, surface) in ground.pair.surfaces.iter().enumerate() {
                for (triangle, line) in tile.lines(side, fresh & !singly) {
                    ground.neighbours.for_each_neighbour(side, surface, triangle, |other| {
                        let (there, cells) = tile.moved(side, line, other);
                        match beyond.iter_mut().rev().take(16).find(|(known, _)| *known == there) {
                            _ if there == tile => within |= cells,
                            Some((_, known)) => *known |= cells,
                            None => beyond.push((there, cells)),
                        }
                    });
                }
            }
            if within & !expanded != 0 {
                self.claim(flood, tile, within, false);
            }
            self.effort += 6 * singly.count_ones() as usize;
            while singly != 0 {
                ground.neighbours.for_each_link(ground.pair, tile.first(singly), |link| {
                    let (there, bit) = Tile::of(link.target());
                    if (there != tile || expanded & bit == 0)
                        && let Some(lower) = self.follow(ground, flood, link, there != tile)
                    {
                        (rim.cells, rim.lower) = (rim.cells | 1 << singly.trailing_zeros(), rim.lower.min(lower));
                    }
                });
                singly &= singly - 1;
            }
        }
        let own = self.find(flood);
        self.floods[own as usize].rims.extend((rim.cells != 0).then_some(rim));
        beyond.into_iter().for_each(|(there, cells)| self.claim(flood, there, cells, true));
        self.touch_islands(ground, flood, tile, expanded);
    }

    /// A lower bound on the link's length if it is closed and leads out of the flood.
    #[inline]
    fn follow<const N: usize>(
        &mut self,
        ground: Ground<'_, N>,
        flood: u32,
        link: Link,
        must_queue: bool,
    ) -> Option<f64> {
        let flood = self.find(flood);
        if self.owner(link.target()) == Some(flood) {
            return None;
        }
        let ((side, edge, triangle), (tile, bit)) = (link.parts(ground.pair), Tile::of(link.target()));
        let outcome = ground.pair.link(side, edge, triangle, self.band);
        if let Ok(upper) = outcome {
            self.upper = self.upper.max(upper);
            self.claim(flood, tile, bit, must_queue);
        }
        outcome.err()
    }

    /// Takes those of the cells that are new, and joins the floods that have the others.
    #[inline]
    fn claim(&mut self, flood: u32, tile: Tile, mut cells: u64, must_queue: bool) {
        let (flood, shares) = (root(&mut self.parents, flood), self.tiles.entry(tile).or_default());
        let (mut own, mut met) = (None, SmallVec::<[u32; 4]>::new());
        for (index, share) in shares.iter().enumerate() {
            match root(&mut self.parents, share.flood) {
                owner if owner == flood => own = Some(index),
                owner if share.cells & cells != 0 => met.push(owner),
                _ => {}
            }
            cells &= !share.cells;
        }
        if cells != 0 {
            let index = own.unwrap_or_else(|| {
                shares.push(Share { cells: 0, fresh: 0, flood });
                shares.len() - 1
            });
            if must_queue && shares[index].fresh == 0 {
                self.floods[flood as usize].frontier.push_back(tile);
            }
            shares[index].cells |= cells;
            shares[index].fresh |= cells;
        }
        met.into_iter().for_each(|other| self.join(flood, other));
    }

    fn touch_islands<const N: usize>(&mut self, ground: Ground<'_, N>, flood: u32, tile: Tile, cells: u64) {
        for (side, islands) in ground.islands.iter().enumerate() {
            for (triangle, _) in tile.lines(side, cells) {
                for vertex in ground.pair.side(side).vertices(triangle) {
                    let Some((partner, _)) = ground.charts[side].anchor(vertex) else { continue };
                    let ((there, bit), island) =
                        (Tile::of(cell_of(side, triangle, partner)), islands.of_vertex[vertex as usize]);
                    if there == tile && cells & bit != 0 && island != NONE {
                        self.upper = self.upper.max(islands.islands[island as usize].upper);
                        let first = *self.touched.entry((side as u8, island)).or_insert(flood);
                        self.join(flood, first);
                    }
                }
            }
        }
    }

    /// Joins two floods that are known to be connected at `level`.
    pub fn join_at(&mut self, [one, other]: [u32; 2], level: f64) {
        self.upper = self.upper.max(level);
        self.join(one, other);
    }

    fn join(&mut self, one: u32, other: u32) {
        let (one, other) = (self.find(one), self.find(other));
        if one == other {
            return;
        }
        self.reopenings += u64::from(self.is_closed(other));
        let size = |flood: u32| self.floods[flood as usize].frontier.len() + self.floods[flood as usize].rims.len();
        let (kept, lost) = if size(one) > size(other) { (one, other) } else { (other, one) };
        self.parents[lost as usize] = kept;
        let Flood { frontier, rims, .. } = std::mem::take(&mut self.floods[lost as usize]);
        let kept = &mut self.floods[kept as usize];
        kept.frontier.extend(frontier);
        kept.rims.extend(rims);
        kept.escape = None;
    }
}

#[inline]
fn root(parents: &mut [u32], mut flood: u32) -> u32 {
    while parents[flood as usize] != flood {
        parents[flood as usize] = parents[parents[flood as usize] as usize];
        flood = parents[flood as usize];
    }
    flood
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::distance::cover::{Aim, Covering, Round};
    use crate::kernel::Norm;
    use crate::mesh::{Points, Surface};

    #[test]
    fn a_flood_that_touches_an_island_takes_on_its_level() {
        let triangle = |z: f64, corners: [u32; 3]| {
            let points = Points::from_rows(&[[0.0, 0.0, z], [1.0, 0.0, z], [0.0, 1.0, z]]).unwrap();
            Surface::new(points, vec![corners]).unwrap().into()
        };
        let mut covering = Covering::<3>::new([triangle(0.0, [0, 1, 2]), triangle(0.5, [1, 2, 0])], Norm::L2, 2, true);
        let band = Band { no: 1.0, yes: 1.0 };
        assert_eq!(covering.advance(Aim::Test(band), &Pace::unlimited()), Round::Passed);
        let Covering { pair, charts, .. } = &covering;
        let islands = [0, 1].map(|side| Islands::new(&pair.surfaces[side], &charts[side], band.yes));
        let ground = Ground { pair, charts, islands: &islands, neighbours: &Neighbours::new(pair), spacing: 1.0 };
        let mut graph = Graph::new(band);
        graph.flood_of(ground, [0, 0]);
        assert!(graph.upper >= 0.5);
    }
}
