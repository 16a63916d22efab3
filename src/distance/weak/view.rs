//! The whole free-space graph at one ε, for inspection.

use rustc_hash::{FxHashMap, FxHashSet};

use super::cell::Cell;
use super::neighbours::Neighbours;
use crate::distance::cover::{PartnerFilter, PartnerSearch, Stop, SurfacePair, Threshold, cover_triangle};
use crate::distance::{FreeSpace, Pace};
use crate::kernel::Lower;
use crate::mesh::{Operand, TriangleId, UnionFind};

/// The most components, of those that touch equally many triangles, whose covers are compared.
const MAX_COMPARED: usize = 16;

pub fn free_space<const N: usize>(pair: &SurfacePair<N>, epsilon: f64, limit: usize, pace: &Pace) -> FreeSpace {
    let threshold = Threshold::sharp(epsilon);
    let (cells, truncated) = list_cells(pair, threshold, limit, pace);
    let numbers = cells.iter().map(|cell| cell.map(|triangle| triangle.0)).collect();
    let mut view = FreeSpace { cells: numbers, truncated, ..FreeSpace::default() };
    let index: FxHashMap<Cell, u32> = cells.iter().copied().zip(0..).collect();
    let (neighbours, mut joined) = (Neighbours::new(pair), UnionFind::new(index.len()));
    for (number, &cell) in (0..).zip(&cells) {
        if number % 256 == 255 && pace.is_up() {
            view.truncated = true;
            break;
        }
        let mut linked = Vec::new();
        neighbours.for_each_link(pair, cell, |link| {
            let later = index.get(&link.target()).filter(|&&other| other > number && !linked.contains(&other));
            linked.extend(later.filter(|_| link.state(pair, threshold).open().is_some()));
        });
        for other in linked {
            view.links.push([number, other]);
            joined.union(number, other);
        }
    }
    let roots: Vec<u32> = (0..index.len() as u32).map(|number| joined.find(number)).collect();
    let mut ranked = rank_by_reach(&cells, &roots);
    let leaders = ranked.iter().take(MAX_COMPARED).take_while(|(_, reach)| *reach == ranked[0].1);
    let missed =
        leaders.map(|&(root, _)| uncovered(pair, threshold, Members { index: &index, roots: &roots, root }, pace));
    match missed.enumerate().min_by_key(|(_, ([a, b], _))| a.len() + b.len()) {
        Some((best, (triangles, is_cut_short))) => {
            ranked.swap(0, best);
            (view.uncovered, view.truncated) = (triangles, view.truncated || is_cut_short);
        }
        None => {
            view.uncovered = pair.surfaces.each_ref().map(|surface| (0..surface.triangles().len() as u32).collect())
        }
    }
    let ranks: FxHashMap<u32, u32> = ranked.iter().map(|&(root, _)| root).zip(0..).collect();
    view.components = roots.iter().map(|root| ranks[root]).collect();
    view
}

/// The cells that are not empty, and whether the limit or the pace has cut the list short.
fn list_cells<const N: usize>(
    pair: &SurfacePair<N>,
    threshold: Threshold,
    limit: usize,
    pace: &Pace,
) -> (Vec<Cell>, bool) {
    let ([on_a, on_b], mut cells) = (Operand::BOTH.map(|operand| pair.local(operand)), Vec::new());
    // At a tie, a cell is not empty if one of its links is open.
    let has_open_link = |cell: Cell| {
        Operand::BOTH.into_iter().any(|operand| {
            let edges = cell[operand].half_edges().map(|half_edge| pair.surfaces[operand].ends(half_edge));
            edges.into_iter().any(|edge| pair.link(operand, edge, cell[operand.other()], threshold).open().is_some())
        })
    };
    for a in on_a.surface.triangle_ids() {
        let mut near = on_b.within(&on_a.corners(a), threshold.pass_up_to);
        near.sort_by_key(|&(b, _)| b);
        near.retain(|&(b, separation)| separation.upper <= threshold.pass_up_to || has_open_link([a, b]));
        cells.extend(near.into_iter().map(|(b, _)| [a, b]));
        if cells.len() > limit || (a.index() + 1 < on_a.triangle_count() && pace.is_up()) {
            cells.truncate(limit);
            return (cells, true);
        }
    }
    (cells, false)
}

/// Each component's root and the number of triangles that it touches, the most first.
fn rank_by_reach(cells: &[Cell], roots: &[u32]) -> Vec<(u32, usize)> {
    let touches =
        cells.iter().zip(roots).flat_map(|(cell, &root)| Operand::BOTH.map(|operand| (root, operand, cell[operand])));
    let mut reach = FxHashMap::<u32, usize>::default();
    touches.collect::<FxHashSet<_>>().into_iter().for_each(|(root, ..)| *reach.entry(root).or_default() += 1);
    let mut ranked = Vec::from_iter(reach);
    ranked.sort_by_key(|&(root, reach)| (std::cmp::Reverse(reach), root));
    ranked
}

/// The triangles that a component is not shown to cover, and whether the pace ended the showing.
fn uncovered<const N: usize>(
    pair: &SurfacePair<N>,
    threshold: Threshold,
    mut members: Members<'_>,
    pace: &Pace,
) -> ([Vec<u32>; 2], bool) {
    let (mut is_cut_short, mut buffer) = (false, Vec::new());
    let triangles = Operand::BOTH.map(|operand| {
        let cells = members.index.iter().filter(|&(_, &number)| members.roots[number as usize] == members.root);
        let partners: FxHashMap<_, _> = cells.map(|(cell, _)| (cell[operand], cell[operand.other()])).collect();
        let mut search = PartnerSearch::filtered(pair.direction(operand), threshold, &mut members);
        let is_uncovered = |triangle: &TriangleId| {
            let Some(&partner) = partners.get(triangle) else { return true };
            let stop = match pace.is_up() {
                true => Some(Stop::Paused),
                false => cover_triangle(&mut search, *triangle, [partner; 3], pace, &mut buffer).err(),
            };
            is_cut_short |= stop == Some(Stop::Paused);
            stop.is_some()
        };
        pair.surfaces[operand].triangle_ids().filter(is_uncovered).map(|triangle| triangle.0).collect()
    });
    (triangles, is_cut_short)
}

/// Admits the listed cells of one component. Only whether a triangle is covered is used, never a bound.
struct Members<'a> {
    index: &'a FxHashMap<Cell, u32>,
    roots: &'a [u32],
    root: u32,
}

impl PartnerFilter for Members<'_> {
    fn refusal(&mut self, operand: Operand, triangle: TriangleId, partner: TriangleId) -> Result<Option<Lower>, Stop> {
        let number = self.index.get(&operand.ordered(triangle, partner));
        Ok(number.is_none_or(|&number| self.roots[number as usize] != self.root).then_some(Lower::INFINITY))
    }

    fn considers(&self, _: Operand, _: TriangleId) -> bool {
        true
    }
}
