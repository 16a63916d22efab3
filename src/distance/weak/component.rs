//! Which cells are connected to one seed.
//!
//! A flood is quick where the free space is thin or the cells are near each other, and a survey where it is thick.
//! They take turns, so the answer takes a bounded multiple of the quicker one's time.

use super::graph::{Barrier, Cell, Graph, Ground, cell_of};
use super::survey::Surveys;
use crate::distance::Pace;
use crate::distance::cover::{Gate, Stop};

/// Admits the cells of one component.
pub struct Component<'a, const N: usize> {
    pub ground: Ground<'a, N>,
    graph: &'a mut Graph,
    surveys: &'a mut Surveys<N>,
    seed: Cell,
    flood: u32,
    parts: [u32; 2],
    pace: &'a Pace,
    /// Whether a fence has been the barrier.
    pub is_fenced: bool,
    /// The barriers behind its refusals. Asked again, a cell may meet another one that has been found since.
    pub refusals: Vec<Barrier>,
}

impl<'a, const N: usize> Component<'a, N> {
    pub fn new(
        ground: Ground<'a, N>,
        graph: &'a mut Graph,
        surveys: &'a mut Surveys<N>,
        seed: Cell,
        pace: &'a Pace,
    ) -> Self {
        let (flood, parts) = (graph.flood_of(ground, seed), ground.parts_of(seed));
        Self { ground, graph, surveys, seed, flood, parts, pace, is_fenced: false, refusals: Vec::new() }
    }

    /// `None` for a cell of the component.
    pub fn barrier(&mut self, cell: Cell) -> Result<Option<Barrier>, Stop> {
        let (ground, cells, band) = (self.ground, [cell, self.seed], self.graph.band);
        let is_known = self.graph.owner(cell).is_some_and(|owner| self.graph.are_joined([owner, self.flood]).is_some());
        // Most cells behind a fence never get a flood.
        if !is_known && let Some(barrier) = self.fence(cells) {
            return Ok(Some(barrier));
        }
        let (floods, mut has_worked) = ([self.graph.flood_of(ground, cell), self.flood], false);
        let barrier = loop {
            if let Some(are_joined) = self.graph.are_joined(floods) {
                break (!are_joined).then(|| self.escape(floods));
            }
            if has_worked && let Some(barrier) = self.fence(cells) {
                break Some(barrier);
            }
            if let Some(level) = self.surveys.connection(ground, cells, band) {
                self.graph.join_at(floods, level);
                break None;
            }
            if std::mem::replace(&mut has_worked, true) && self.pace.is_up() {
                return Err(Stop::Paused);
            }
            let turn = (self.surveys.cost(ground.pair) as f64 * self.flood_share()) as usize;
            if self.graph.effort < turn {
                self.graph.grow(ground, floods, turn, self.pace)?;
            } else {
                self.surveys.step(ground, cells, band);
                self.graph.effort = 0;
            }
        };
        if has_worked {
            self.graph.effort = 0;
        }
        Ok(barrier)
    }

    /// A closed flood answers for itself.
    fn fence(&mut self, cells: [Cell; 2]) -> Option<Barrier> {
        let own = self.graph.find(self.flood);
        let barrier = self.surveys.barrier(self.ground, cells, self.graph.band).filter(|_| !self.graph.is_closed(own));
        self.is_fenced |= barrier.is_some();
        barrier
    }

    /// The floods' time over the survey's. It falls with the number of cells over a point.
    fn flood_share(&self) -> f64 {
        (4.0 * self.ground.spacing / self.graph.band.yes).powi(4).clamp(1.0 / 64.0, 32.0)
    }

    /// No path joins two floods until every closed one of them has a way out.
    fn escape(&mut self, floods: [u32; 2]) -> Barrier {
        let [one, other] = floods.map(|flood| self.graph.escape(self.ground, flood));
        if one.level > other.level { one } else { other }
    }
}

impl<const N: usize> Gate for Component<'_, N> {
    fn refusal(&mut self, side: usize, triangle: u32, partner: u32) -> Result<Option<f64>, Stop> {
        let barrier = self.barrier(cell_of(side, triangle, partner))?;
        self.refusals.extend(barrier);
        Ok(barrier.map(|barrier| barrier.level))
    }

    fn considers(&self, side: usize, partner: u32) -> bool {
        self.ground.islands[1 - side].part_of(&self.ground.pair.surfaces[1 - side], partner) == self.parts[1 - side]
    }
}
