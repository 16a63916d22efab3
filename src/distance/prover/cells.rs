//! Searching the free space: the cells that have been reached, and a forest of the open links among them.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rayon::prelude::*;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::failure::{CertifyError, Found};
use super::geometry::Geometry;
use crate::distance::checker::Link;
use crate::kernel::{EarlyOut, Vector, closest_on_triangle};
use crate::mesh::{Operand, UnionFind};

/// So many cells take about 800 MB.
const MOST_CELLS: usize = 12_000_000;

/// A triangle of `a` and one of `b`.
pub(super) type Cell = [u32; 2];

pub(super) struct Cells<'a, const N: usize> {
    geometry: &'a Geometry<'a, N>,
    neighbours: &'a [Vec<Vec<u32>>; 2],
    bound: f64,
    numbers: FxHashMap<Cell, u32>,
    /// Each cell, with the number of the last search that came by.
    cells: Vec<(Cell, u32)>,
    sets: UnionFind,
    links: Vec<[u32; 2]>,
    searches: u32,
}

impl<'a, const N: usize> Cells<'a, N> {
    pub fn new(geometry: &'a Geometry<'a, N>, neighbours: &'a [Vec<Vec<u32>>; 2], bound: f64) -> Self {
        let (numbers, sets) = (FxHashMap::default(), UnionFind::new(0));
        Self { geometry, neighbours, bound, numbers, cells: Vec::new(), sets, links: Vec::new(), searches: 0 }
    }

    fn number(&mut self, cell: Cell) -> u32 {
        *self.numbers.entry(cell).or_insert_with(|| {
            self.cells.push((cell, 0));
            self.sets.grow_to(self.cells.len());
            self.cells.len() as u32 - 1
        })
    }

    /// Names the cells that this one is known to be connected with, until more links are found.
    pub fn set_of(&mut self, cell: Cell) -> u32 {
        let number = self.number(cell);
        self.sets.find(number)
    }

    pub fn are_connected(&mut self, one: Cell, other: Cell) -> bool {
        self.set_of(one) == self.set_of(other)
    }

    /// Connects a cell to its neighbour, if their link is open. Says whether they are connected.
    pub fn step(&mut self, from: Cell, to: Cell) -> bool {
        let own = self.number(from);
        if self.numbers.get(&to).is_some_and(|&other| self.sets.find(own) == self.sets.find(other)) {
            return true;
        }
        let is_open = self.is_open(from, to);
        if is_open {
            let other = self.number(to);
            self.sets.union(own, other);
            self.links.push([own, other]);
        }
        is_open
    }

    fn is_open(&self, from: Cell, to: Cell) -> bool {
        let (space, limit) = (&self.geometry.space, self.bound + self.geometry.slack());
        let (moving, staying) = if from[0] == to[0] { (Operand::B, Operand::A) } else { (Operand::A, Operand::B) };
        let ((_, common), triangle) = (self.common(moving, from, to), self.geometry.corners(staying, from[staying]));
        common.iter().any(|&end| space.length(end - closest_on_triangle(end, &triangle).point) <= limit)
            || space.separation(&common, &triangle, EarlyOut::against(limit)).upper <= limit
    }

    /// The corners that the first cell's triangle shares with the second's: their places in it, and in space.
    fn common(&self, operand: Operand, first: Cell, second: Cell) -> (SmallVec<[usize; 3]>, SmallVec<[Vector<N>; 3]>) {
        let surface = self.geometry.surfaces[operand];
        let [own, other] = [first, second].map(|cell| surface.triangles()[cell[operand] as usize]);
        let places = (0..3).filter(|&k| other.contains(&own[k]) && !own[..k].contains(&own[k]));
        places.map(|k| (k, self.geometry.space.local(surface.corners(first[operand])[k]))).unzip()
    }

    /// Follows open links from the starts, first to the cells whose triangles are nearest to `towards`, until one is a
    /// goal. `None` if none is among the first `budget` cells, or in the starts' whole component.
    pub fn search(
        &mut self,
        starts: &[Cell],
        towards: [Vector<N>; 2],
        budget: usize,
        mut is_goal: impl FnMut(&mut Self, Cell) -> bool,
    ) -> Found<Option<Cell>> {
        let (geometry, neighbours) = (self.geometry, self.neighbours);
        let away = |operand: Operand, cell: Cell| {
            let nearest = closest_on_triangle(towards[operand], &geometry.corners(operand, cell[operand])).point;
            (towards[operand] - nearest).squared().sqrt()
        };
        // The bits of numbers that are not negative are ordered as the numbers are.
        let entry = |away: f64, cell: Cell, from: u32| Reverse((((away / geometry.size) as f32).to_bits(), cell, from));
        let start = |&cell: &Cell| entry(away(Operand::A, cell) + away(Operand::B, cell), cell, self.number(cell));
        let (mut pending, mut visited) = (BinaryHeap::from_iter(starts.iter().map(start)), 0);
        self.searches += 1;
        while let Some(Reverse((_, cell, from))) = pending.pop().filter(|_| visited < budget) {
            if self.was_visited(cell) || !self.step(self.cells[from as usize].0, cell) {
                continue;
            }
            let number = self.number(cell);
            (self.cells[number as usize].1, visited) = (self.searches, visited + 1);
            if is_goal(self, cell) {
                return Ok(Some(cell));
            } else if self.cells.len() > MOST_CELLS {
                return Err(CertifyError::Limit(format!("{MOST_CELLS} cells of the free space held no connection")));
            } else if visited % 256 == 1 {
                geometry.keep_pace()?;
            }
            for operand in Operand::BOTH {
                let staying = away(operand.other(), cell);
                for &neighbour in &neighbours[operand][cell[operand] as usize] {
                    let next = operand.ordered(neighbour, cell[operand.other()]);
                    if !self.was_visited(next) {
                        pending.push(entry(staying + away(operand, next), next, number));
                    }
                }
            }
        }
        Ok(None)
    }

    fn was_visited(&self, cell: Cell) -> bool {
        self.numbers.get(&cell).is_some_and(|&number| self.cells[number as usize].1 == self.searches)
    }

    /// The links on the paths between these cells, and by about how much the longest passes the bound.
    pub fn links_among(&self, needed: impl Iterator<Item = Cell>) -> (Vec<Link>, f64) {
        // Leaves of the forest go until only needed ones are left. A leaf's one neighbour is the XOR of its neighbours.
        let mut nodes = vec![(0u32, 0u32); self.cells.len()];
        for (own, other) in self.links.iter().flat_map(|&[one, other]| [(one, other), (other, one)]) {
            nodes[own as usize] = (nodes[own as usize].0 + 1, nodes[own as usize].1 ^ other);
        }
        let mut is_needed = vec![false; nodes.len()];
        needed.for_each(|cell| is_needed[self.numbers[&cell] as usize] = true);
        for mut leaf in 0..nodes.len() {
            while nodes[leaf].0 == 1 && !is_needed[leaf] {
                let next = std::mem::take(&mut nodes[leaf]).1 as usize;
                nodes[next] = (nodes[next].0 - 1, nodes[next].1 ^ leaf as u32);
                leaf = next;
            }
        }
        let kept = self.links.par_iter().filter(|ends| ends.iter().all(|&end| nodes[end as usize].0 > 0));
        let (links, lengths): (Vec<_>, Vec<_>) =
            kept.map(|it| self.link(it.map(|end| self.cells[end as usize].0))).unzip();
        (links, lengths.into_iter().fold(0.0, f64::max) - self.bound)
    }

    fn link(&self, cells: [Cell; 2]) -> (Link, f64) {
        let common = Operand::BOTH.map(|operand| self.common(operand, cells[0], cells[1]));
        let (weights, length) = self.geometry.nearest_points([&common[0].1, &common[1].1], self.bound);
        let mut points = [[0; 3]; 2];
        for (mesh, (places, _)) in common.iter().enumerate() {
            places.iter().zip(weights[mesh]).for_each(|(&place, weight)| points[mesh][place] = weight);
        }
        (Link { cells, points }, length)
    }
}
