//! The whole free-space graph at one level, for inspection.

use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Cell, cell_of};
use super::neighbours::Neighbours;
use crate::distance::cover::{Aim, Band, Coverer, Gate, Pair, Stop};
use crate::distance::{FreeSpace, Pace};
use crate::mesh::UnionFind;

/// The most components, of those that touch equally many triangles, whose covers are compared.
const RIVALS: usize = 16;

pub fn free_space<const N: usize>(pair: &Pair<N>, epsilon: f64, limit: usize, pace: &Pace) -> FreeSpace {
    let band = Band { no: epsilon, yes: epsilon };
    let mut view = FreeSpace::default();
    list_cells(pair, band, limit, pace, &mut view);
    let index: FxHashMap<Cell, u32> = view.cells.iter().copied().zip(0..).collect();
    let (neighbours, mut joined) = (Neighbours::new(pair), UnionFind::new(index.len()));
    for (number, &cell) in (0..).zip(&view.cells) {
        if number % 256 == 255 && pace.is_up() {
            view.truncated = true;
            break;
        }
        let mut linked = Vec::new();
        neighbours.for_each_link(pair, cell, |link| {
            let (side, edge, triangle) = link.parts(pair);
            let later = index.get(&link.target()).filter(|&&other| other > number && !linked.contains(&other));
            linked.extend(later.filter(|_| pair.link(side, edge, triangle, band).is_ok()));
        });
        for other in linked {
            view.links.push([number, other]);
            joined.union(number, other);
        }
    }
    let roots: Vec<u32> = (0..index.len() as u32).map(|number| joined.find(number)).collect();
    let mut ranked = rank_by_reach(&view.cells, &roots);
    let all = [0, 1].map(|side| Vec::from_iter(0..pair.side(side).count()));
    let rivals = ranked.iter().take(RIVALS).take_while(|(_, reach)| *reach == ranked[0].1);
    let gaps = rivals.map(|&(root, _)| uncovered(pair, band, Members { index: &index, roots: &roots, root }, pace));
    match gaps.enumerate().min_by_key(|(_, ([a, b], _))| a.len() + b.len()) {
        Some((best, (gaps, is_cut_short))) => {
            ranked.swap(0, best);
            (view.uncovered, view.truncated) = (gaps, view.truncated || is_cut_short);
        }
        None => view.uncovered = all,
    }
    let ranks: FxHashMap<u32, u32> = ranked.iter().map(|&(root, _)| root).zip(0..).collect();
    view.components = roots.iter().map(|root| ranks[root]).collect();
    view
}

fn list_cells<const N: usize>(pair: &Pair<N>, band: Band, limit: usize, pace: &Pace, view: &mut FreeSpace) {
    for a in 0..pair.side(0).count() {
        let mut near = pair.side(1).within(&pair.side(0).corners(a), band.yes);
        near.sort_by_key(|&(b, _)| b);
        // At a tie, the cell is not empty if one of its boundary cells is not.
        let has_open_link = |cell: Cell| {
            let sides = (0..2).flat_map(|side| (0..3).map(move |k| (side, 3 * cell[side] + k)));
            sides
                .into_iter()
                .any(|(side, k)| pair.link(side, pair.surfaces[side].side(k), cell[1 - side], band).is_ok())
        };
        let cells = near.into_iter().filter(|&(b, gap)| gap.upper <= band.yes || has_open_link([a, b]));
        view.cells.extend(cells.map(|(b, _)| [a, b]));
        if view.cells.len() > limit || (a + 1 < pair.side(0).count() && pace.is_up()) {
            view.cells.truncate(limit);
            view.truncated = true;
            break;
        }
    }
}

/// Each component's root and the number of triangles that it touches, the most first.
fn rank_by_reach(cells: &[Cell], roots: &[u32]) -> Vec<(u32, usize)> {
    let touches = cells.iter().zip(roots).flat_map(|(cell, &root)| [(root, 0, cell[0]), (root, 1, cell[1])]);
    let mut reach = FxHashMap::<u32, usize>::default();
    touches.collect::<FxHashSet<_>>().into_iter().for_each(|(root, ..)| *reach.entry(root).or_default() += 1);
    let mut ranked = Vec::from_iter(reach);
    ranked.sort_by_key(|&(root, reach)| (std::cmp::Reverse(reach), root));
    ranked
}

/// The triangles that a component is not shown to cover, and whether the pace ended the showing.
fn uncovered<const N: usize>(
    pair: &Pair<N>,
    band: Band,
    mut members: Members<'_>,
    pace: &Pace,
) -> ([Vec<u32>; 2], bool) {
    let mut is_cut_short = false;
    let gaps = [0, 1].map(|side| {
        let cells = members.index.iter().filter(|&(_, &number)| members.roots[number as usize] == members.root);
        let partners: FxHashMap<u32, u32> = cells.map(|(cell, _)| (cell[side], cell[1 - side])).collect();
        let mut coverer = Coverer::new(pair, side, Aim::Test(band), band.no, pace).gated(&mut members);
        let is_uncovered = |triangle: &u32| {
            let Some(&partner) = partners.get(triangle) else { return true };
            let outcome = if pace.is_up() { Err(Stop::Paused) } else { coverer.cover(*triangle, [partner; 3]) };
            is_cut_short |= outcome == Err(Stop::Paused);
            outcome.is_err()
        };
        (0..pair.side(side).count()).filter(is_uncovered).collect()
    });
    (gaps, is_cut_short)
}

struct Members<'a> {
    index: &'a FxHashMap<Cell, u32>,
    roots: &'a [u32],
    root: u32,
}

impl Gate for Members<'_> {
    fn refusal(&mut self, side: usize, triangle: u32, partner: u32) -> Result<Option<f64>, Stop> {
        let number = self.index.get(&cell_of(side, triangle, partner));
        Ok(number.is_none_or(|&number| self.roots[number as usize] != self.root).then_some(f64::INFINITY))
    }

    fn considers(&self, _: usize, _: u32) -> bool {
        true
    }
}
