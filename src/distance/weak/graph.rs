//! The free-space graph, flooded only as far as it takes to tell whether two cells are connected.
//!
//! Each flood owns the cells that it has reached. Floods that touch each other, or one island, become one. A flood
//! with nothing left to expand is *closed*: every link that leaves it is longer than the band's `no`.

use std::collections::VecDeque;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::islands::{Islands, NONE};
use super::neighbours::{Link, Neighbours};
use crate::distance::Pace;
use crate::distance::cover::{Band, Chart, Pair, Stop};

/// A triangle of `a` and one of `b`.
pub type Cell = [u32; 2];

/// The cell of a triangle of `side` and its partner.
pub fn cell_of(side: usize, triangle: u32, partner: u32) -> Cell {
    if side == 0 { [triangle, partner] } else { [partner, triangle] }
}

/// What the graph is made from.
#[derive(Clone, Copy)]
pub struct Ground<'a, const N: usize> {
    pub pair: &'a Pair<N>,
    pub charts: &'a [Chart],
    pub islands: &'a [Islands; 2],
    pub neighbours: &'a Neighbours,
}

#[derive(Clone, Default)]
struct Flood {
    frontier: VecDeque<Cell>,
    /// The closed links that leave it, each with a lower bound on its length.
    blocked: Vec<(f64, Link)>,
    /// The least of those that lead out of the flood, once that is known.
    escape: Option<(f64, Option<Link>)>,
}

#[derive(Clone)]
pub struct Graph {
    pub band: Band,
    /// The level at which all links and islands that were used hold.
    pub upper: f64,
    /// Counts the times that a closed flood was joined after all, by a link within the band.
    pub reopenings: u64,
    /// For each square of 8 by 8 cells, the floods in it and a bit for each of their cells.
    tiles: FxHashMap<Cell, SmallVec<[(u64, u32); 1]>>,
    parents: Vec<u32>,
    floods: Vec<Flood>,
    /// The flood that first touched each island of either side.
    touched: FxHashMap<(u8, u32), u32>,
    /// Links to look at again since the band has risen, with their floods.
    doubtful: Vec<(u32, Link)>,
    steps: u64,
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
            doubtful: Vec::new(),
            steps: 0,
        }
    }

    /// Moves to another band, which must reach [`Self::upper`]. Call [`Self::settle`] next.
    pub fn set_band(&mut self, band: Band) {
        self.band = band;
        for (number, flood) in (0..).zip(&mut self.floods) {
            let doubtful = flood.blocked.extract_if(.., |(lower, _)| *lower <= band.yes);
            self.doubtful.extend(doubtful.map(|(_, link)| (number, link)));
            flood.escape = None;
        }
    }

    pub fn settle<const N: usize>(&mut self, ground: Ground<'_, N>, pace: &Pace) -> Result<(), Stop> {
        while let Some((flood, link)) = self.doubtful.pop() {
            self.follow(ground, flood, link);
            self.tick(pace)?;
        }
        Ok(())
    }

    /// The flood that holds a cell, which is started if there is none.
    pub fn flood_of<const N: usize>(&mut self, ground: Ground<'_, N>, cell: Cell) -> u32 {
        self.owner(cell).unwrap_or_else(|| {
            let flood = self.floods.len() as u32;
            self.parents.push(flood);
            self.floods.push(Flood::default());
            self.add(ground, flood, cell);
            self.find(flood)
        })
    }

    /// Whether two floods are one. They grow in turn until they meet or one closes, so the smaller sets the cost.
    pub fn are_joined<const N: usize>(
        &mut self,
        ground: Ground<'_, N>,
        floods: [u32; 2],
        pace: &Pace,
    ) -> Result<bool, Stop> {
        for turn in 0.. {
            let [one, other] = floods.map(|flood| self.find(flood));
            if one == other || self.is_closed(one) || self.is_closed(other) {
                return Ok(one == other);
            }
            // The first flood is the newer, and mostly meets the other within a few steps.
            let flood = if turn < 8 || turn % 2u64 == 0 { one } else { other };
            let cell = self.floods[flood as usize].frontier.pop_front().expect("it is open");
            ground.neighbours.for_each_link(ground.pair, cell, |link| self.follow(ground, flood, link));
            self.tick(pace)?;
        }
        unreachable!("the graph is finite")
    }

    /// A level below which a closed flood stays as it is, and the link that may open there. 0 for an open flood.
    pub fn escape(&mut self, flood: u32) -> (f64, Option<Link>) {
        let flood = self.find(flood);
        if !self.is_closed(flood) {
            return (0.0, None);
        }
        if let Some(escape) = self.floods[flood as usize].escape {
            return escape;
        }
        let (blocked, mut escape) = (std::mem::take(&mut self.floods[flood as usize].blocked), (f64::INFINITY, None));
        for &(lower, link) in &blocked {
            if lower < escape.0 && self.owner(link.target()) != Some(flood) {
                escape = (lower, Some(link));
            }
        }
        (self.floods[flood as usize].blocked, self.floods[flood as usize].escape) = (blocked, Some(escape));
        escape
    }

    pub fn is_closed(&self, root: u32) -> bool {
        self.floods[root as usize].frontier.is_empty()
    }

    pub fn find(&mut self, mut flood: u32) -> u32 {
        while self.parents[flood as usize] != flood {
            self.parents[flood as usize] = self.parents[self.parents[flood as usize] as usize];
            flood = self.parents[flood as usize];
        }
        flood
    }

    pub fn memory(&self) -> usize {
        let floods = self.floods.iter().map(|flood| 8 * flood.frontier.capacity() + 16 * flood.blocked.capacity());
        let fixed = 44 * self.tiles.capacity() + (size_of::<Flood>() + 4) * self.floods.capacity();
        fixed + 16 * (self.touched.capacity() + self.doubtful.capacity()) + floods.sum::<usize>()
    }

    fn tick(&mut self, pace: &Pace) -> Result<(), Stop> {
        self.steps += 1;
        if self.steps.is_multiple_of(128) && pace.is_up() { Err(Stop::Paused) } else { Ok(()) }
    }

    fn place([a, b]: Cell) -> (Cell, u64) {
        ([a / 8, b / 8], 1 << (a % 8 * 8 + b % 8))
    }

    #[inline]
    fn owner(&mut self, cell: Cell) -> Option<u32> {
        let (tile, bit) = Self::place(cell);
        let flood = self.tiles.get(&tile)?.iter().find(|(cells, _)| cells & bit != 0)?.1;
        Some(self.find(flood))
    }

    #[inline]
    fn follow<const N: usize>(&mut self, ground: Ground<'_, N>, flood: u32, link: Link) {
        let (flood, cell) = (self.find(flood), link.target());
        let owner = self.owner(cell);
        if owner == Some(flood) {
            return;
        }
        let (side, edge, triangle) = link.parts(ground.pair);
        match ground.pair.link(side, edge, triangle, self.band) {
            Err(lower) => self.floods[flood as usize].blocked.push((lower, link)),
            Ok(upper) => {
                self.upper = self.upper.max(upper);
                match owner {
                    Some(owner) => self.join(flood, owner),
                    None => self.add(ground, flood, cell),
                }
            }
        }
    }

    /// `flood` must be a root.
    fn add<const N: usize>(&mut self, ground: Ground<'_, N>, flood: u32, cell: Cell) {
        let (tile, bit) = Self::place(cell);
        let entries = self.tiles.entry(tile).or_default();
        match entries.iter_mut().find(|(_, owner)| self.parents[*owner as usize] == flood) {
            Some((cells, _)) => *cells |= bit,
            None => entries.push((bit, flood)),
        }
        self.floods[flood as usize].frontier.push_back(cell);
        for side in 0..2 {
            for vertex in ground.pair.side(side).vertices(cell[side]) {
                if ground.charts[side].anchor(vertex).is_none_or(|(partner, _)| partner != cell[1 - side]) {
                    continue;
                }
                let island = ground.islands[side].of_vertex[vertex as usize];
                if island != NONE {
                    self.upper = self.upper.max(ground.islands[side].islands[island as usize].upper);
                    let first = *self.touched.entry((side as u8, island)).or_insert(flood);
                    self.join(flood, first);
                }
            }
        }
    }

    fn join(&mut self, one: u32, other: u32) {
        let (one, other) = (self.find(one), self.find(other));
        if one == other {
            return;
        }
        self.reopenings += u64::from(self.is_closed(other));
        let size = |flood: u32| self.floods[flood as usize].frontier.len() + self.floods[flood as usize].blocked.len();
        let (kept, lost) = if size(one) > size(other) { (one, other) } else { (other, one) };
        self.parents[lost as usize] = kept;
        let Flood { frontier, blocked, .. } = std::mem::take(&mut self.floods[lost as usize]);
        let kept = &mut self.floods[kept as usize];
        kept.frontier.extend(frontier);
        kept.blocked.extend(blocked);
        kept.escape = None;
    }
}
