//! An extensive component for each part.
//!
//! Two parts are first covered with their nearest partners, and short searches join the cells of neighbouring pieces.
//! As a rule that connects nearly all. Each triangle with a cell outside the chosen component is then covered anew, with
//! partners that a search from inside the component finds. If such a search runs out, another component is tried.

use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cells::{Cell, Cells};
use super::cover::{Covered, Coverer};
use super::cut::position;
use super::failure::{CertifyError, Found};
use super::geometry::Geometry;
use super::neighbours::neighbours;
use crate::distance::checker::{self, Component, Mesh};
use crate::kernel::{Vector, closest_on_triangle};
use crate::mesh::{BoundingBox, Bvh, Operand, Surface, TriangleId};

/// How many cells a search between neighbouring pieces may visit, pass by pass. Most need no second pass.
const SHORT_SEARCHES: [usize; 3] = [8, 48, 300];

/// The parts of one mesh.
struct Parts {
    triangles: Vec<Vec<u32>>,
    /// Each triangle's part, and its place in that part's list.
    places: Vec<(usize, usize)>,
    trees: Vec<Bvh>,
    boxes: Vec<BoundingBox>,
}

impl Parts {
    fn new(surface: &Surface, mesh: &Mesh) -> Self {
        let (triangles, mut places) = (checker::parts(mesh), vec![(0, 0); mesh.triangles.len()]);
        for (part, list) in triangles.iter().enumerate() {
            list.iter().enumerate().for_each(|(place, &triangle)| places[triangle as usize] = (part, place));
        }
        let tree = |list: &Vec<u32>| surface.bvh_over(&Vec::from_iter(list.iter().map(|&it| TriangleId(it))));
        let around =
            |list: &Vec<u32>| BoundingBox::around(mesh.dimension, list.iter().flat_map(|&it| surface.corners(it)));
        Self {
            trees: triangles.iter().map(tree).collect(),
            boxes: triangles.iter().map(around).collect(),
            triangles,
            places,
        }
    }
}

struct Search<'a, const N: usize> {
    geometry: &'a Geometry<'a, N>,
    bound: f64,
    parts: [Parts; 2],
    neighbours: [Vec<Vec<u32>>; 2],
}

/// The components, and by about how much their farthest pair of points passes the bound.
pub(super) fn find<const N: usize>(
    geometry: &Geometry<N>,
    meshes: &[Mesh; 2],
    bound: f64,
) -> Found<(Vec<Component>, f64)> {
    let parts = Operand::BOTH.map(|operand| Parts::new(geometry.surfaces[operand], &meshes[operand]));
    let mut is_matched = parts.each_ref().map(|parts| vec![false; parts.triangles.len()]);
    let search = Search { geometry, bound, parts, neighbours: geometry.surfaces.map(neighbours) };
    let (mut components, mut excess) = (Vec::new(), f64::NEG_INFINITY);
    for operand in Operand::BOTH {
        for part in 0..is_matched[operand].len() {
            if !is_matched[operand][part] {
                let (component, more) = search.component_of(operand, part)?;
                (0..2).for_each(|mesh| is_matched[mesh][component.parts[mesh] as usize] = true);
                components.push(component);
                excess = excess.max(more);
            }
        }
    }
    Ok((components, excess))
}

impl<const N: usize> Search<'_, N> {
    /// Tries the other mesh's parts, those with the most similar bounding box first.
    fn component_of(&self, operand: Operand, part: usize) -> Found<(Component, f64)> {
        let own = &self.parts[operand].boxes[part];
        let difference = |other: &BoundingBox| {
            let sides = own.min.iter().zip(&other.min).chain(own.max.iter().zip(&other.max));
            sides.map(|(x, y)| (x - y).abs()).fold(0.0, f64::max)
        };
        let others = self.parts[operand.other()].boxes.iter().map(difference).enumerate();
        let mut others = Vec::from_iter(others.filter(|it| it.1 <= self.bound + self.geometry.slack()));
        others.sort_by(|one, other| one.1.total_cmp(&other.1));
        let mut failure = unproven(&format!("part {part} of {} has no extensive component", operand.name()));
        for (other, _) in others {
            match Matching::new(self, operand.ordered(part, other)).and_then(Matching::finish) {
                Err(CertifyError::Unproven(_)) => {}
                Err(limit @ CertifyError::Limit(_)) => failure = limit,
                done => return done,
            }
        }
        Err(failure)
    }

    fn coverer(&self, source: Operand) -> Coverer<'_, N> {
        Coverer { geometry: self.geometry, source, bound: self.bound, boxes: &[] }
    }
}

fn unproven(reason: &str) -> CertifyError {
    CertifyError::Unproven(format!("{reason} within the bound"))
}

/// Two parts, with a cover of each triangle.
struct Matching<'a, const N: usize> {
    search: &'a Search<'a, N>,
    parts: [usize; 2],
    covers: [Vec<Covered>; 2],
    cells: Cells<'a, N>,
}

impl<'a, const N: usize> Matching<'a, N> {
    fn new(search: &'a Search<'a, N>, parts: [usize; 2]) -> Found<Self> {
        let cover = |source: Operand| {
            let (other, part) = (&search.parts[source.other()], parts[source.other()]);
            let in_part = |triangle: u32| other.places[triangle as usize].0 == part;
            search.coverer(source).cover_all(
                &search.parts[source].triangles[parts[source]],
                &other.trees[part],
                in_part,
            )
        };
        let covers = [cover(Operand::A)?, cover(Operand::B)?];
        Ok(Self { search, parts, covers, cells: Cells::new(search.geometry, &search.neighbours, search.bound) })
    }

    fn triangles(&self, operand: Operand) -> &'a [u32] {
        &self.search.parts[operand].triangles[self.parts[operand]]
    }

    fn cover(&self, operand: Operand, triangle: u32) -> &Covered {
        &self.covers[operand][self.search.parts[operand].places[triangle as usize].1]
    }

    fn cells_of(&self, operand: Operand, triangle: u32) -> impl Iterator<Item = Cell> {
        self.cover(operand, triangle).pieces.iter().map(move |piece| operand.ordered(triangle, piece.0))
    }

    fn all_cells(&self) -> impl Iterator<Item = Cell> {
        let of = move |operand| self.triangles(operand).iter().flat_map(move |&it| self.cells_of(operand, it));
        Operand::BOTH.into_iter().flat_map(of)
    }

    fn finish(mut self) -> Found<(Component, f64)> {
        SHORT_SEARCHES.into_iter().try_for_each(|budget| self.join_neighbours(budget))?;
        let mut refuted = Vec::new();
        for seed in self.seeds() {
            if refuted.iter().any(|&other| self.cells.are_connected(seed, other)) {
                continue;
            }
            match Operand::BOTH.into_iter().try_for_each(|operand| self.cover_from(seed, operand)) {
                Err(CertifyError::Unproven(_)) => refuted.push(seed),
                Err(failure) => return Err(failure),
                Ok(()) => {
                    let (links, excess) = self.cells.links_among(self.all_cells());
                    let excess = self.covers.iter().flatten().map(|it| it.excess).fold(excess, f64::max);
                    let covers = self.covers.map(|covers| covers.into_iter().map(|it| it.steps).collect());
                    return Ok((Component { parts: self.parts.map(|part| part as u32), covers, links }, excess));
                }
            }
        }
        Err(unproven("no component is extensive"))
    }

    /// Looks for a short path from each piece to the next, and from each triangle to its neighbours and its partner.
    fn join_neighbours(&mut self, budget: usize) -> Found<()> {
        for operand in Operand::BOTH {
            for &triangle in self.triangles(operand) {
                let own = Vec::from_iter(self.cells_of(operand, triangle));
                for piece in 1..own.len() {
                    self.join(own[piece - 1], (operand, triangle, piece), budget)?;
                }
                for &neighbour in &self.search.neighbours[operand][triangle as usize] {
                    self.join(own[own.len() - 1], (operand, neighbour, 0), budget)?;
                }
                self.join(own[0], (operand.other(), own[0][operand.other()], 0), budget)?;
            }
        }
        Ok(())
    }

    /// The goal is a piece, by its operand, its triangle and its number there.
    fn join(&mut self, from: Cell, (operand, triangle, piece): (Operand, u32, usize), budget: usize) -> Found<()> {
        let (geometry, (partner, centre)) = (self.search.geometry, self.cover(operand, triangle).pieces[piece]);
        let goal = operand.ordered(triangle, partner);
        if !self.cells.are_connected(from, goal) {
            let point = position(&geometry.corners(operand, triangle), &centre);
            let nearest = closest_on_triangle(point, &geometry.corners(operand.other(), partner)).point;
            self.cells
                .search(&[from], operand.ordered(point, nearest), budget, |cells, it| cells.are_connected(it, goal))?;
        }
        Ok(())
    }

    /// A cell of the largest connected set, and then all that cover one point: an extensive component has one of those.
    fn seeds(&mut self) -> Vec<Cell> {
        let mut sizes = FxHashMap::<u32, (usize, Cell)>::default();
        for cell in Vec::from_iter(self.all_cells()) {
            sizes.entry(self.cells.set_of(cell)).or_insert((0, cell)).0 += 1;
        }
        let mut seeds = Vec::from_iter(sizes.into_values().max().map(|(_, cell)| cell));
        let (geometry, triangle) = (self.search.geometry, self.triangles(Operand::A)[0]);
        let (pivot, limit) = (geometry.corners(Operand::A, triangle)[0], self.search.bound + geometry.slack());
        self.search.parts[1].trees[self.parts[1]].search(&geometry.space, [pivot; 2], limit, |partner| {
            if geometry.distance(pivot, &geometry.corners(Operand::B, partner.0), limit, limit) <= limit {
                seeds.push([triangle, partner.0]);
            }
            limit
        });
        seeds
    }

    /// Brings all covers of one part into the seed's component, breadth first, so that each has a neighbour to start from.
    fn cover_from(&mut self, seed: Cell, operand: Operand) -> Found<()> {
        let (mut pending, mut seen) = (VecDeque::from([seed[operand]]), FxHashSet::from_iter([seed[operand]]));
        while let Some(triangle) = pending.pop_front() {
            let neighbours = &self.search.neighbours[operand][triangle as usize];
            pending.extend(neighbours.iter().filter(|&&neighbour| seen.insert(neighbour)));
            let mut starts = Vec::from_iter(self.cells_of(operand, triangle));
            if starts.iter().all(|&cell| self.cells.are_connected(cell, seed)) {
                continue;
            }
            starts.extend(neighbours.iter().flat_map(|&neighbour| self.cells_of(operand, neighbour)).chain([seed]));
            starts.retain(|&cell| self.cells.are_connected(cell, seed));
            let search = self.search;
            let mut oracle = |point, enough| self.partner_in_component(&mut starts, (operand, triangle), point, enough);
            let covered = search.coverer(operand).cover(triangle, None, &mut oracle)?;
            self.covers[operand][search.parts[operand].places[triangle as usize].1] = covered;
        }
        Ok(())
    }

    /// A partner for a point of a triangle whose cell is in the component of `starts`, and which is added to them.
    fn partner_in_component(
        &mut self,
        starts: &mut Vec<Cell>,
        (operand, triangle): (Operand, u32),
        point: Vector<N>,
        enough: f64,
    ) -> Found<u32> {
        let (search, target) = (self.search, operand.other());
        let (geometry, limit) = (search.geometry, search.bound + search.geometry.slack());
        let cell = |partner: u32| operand.ordered(triangle, partner);
        let distance =
            |partner: u32| geometry.distance(point, &geometry.corners(target, partner), enough, f64::INFINITY);
        let (nearest, _) = geometry.nearest(target, &search.parts[target].trees[self.parts[target]], point, enough);
        if self.cells.are_connected(starts[0], cell(nearest)) {
            return Ok(nearest);
        }
        let is_goal = |cells: &mut Cells<N>, it: Cell| {
            (it[operand] == triangle && distance(it[target]) <= limit) || cells.are_connected(it, cell(nearest))
        };
        let found = self.cells.search(starts, [point; 2], usize::MAX, is_goal)?;
        let found = found.ok_or_else(|| unproven("the component misses a point"))?;
        let mut partner = if self.cells.are_connected(found, cell(nearest)) { nearest } else { found[target] };
        // The nearer the partner, the more of the triangle it covers.
        while let Some(&nearer) = search.neighbours[target][partner as usize]
            .iter()
            .find(|&&next| distance(next) < distance(partner) && self.cells.step(cell(partner), cell(next)))
        {
            partner = nearer;
        }
        if !starts.contains(&cell(partner)) {
            starts.push(cell(partner));
        }
        Ok(partner)
    }
}
