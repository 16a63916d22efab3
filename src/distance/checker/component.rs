//! The cells of two covers are connected.
//!
//! A cell is the set of pairs of points, one on each of two triangles, that are within the bound. It is convex. So cells
//! that links join are one connected set of pairs, and if they cover two parts they are an extensive component.

use std::collections::HashMap;

use rayon::prelude::*;

use super::certificate::{Component, Link, Mesh, Step};
use super::cover::{self, Limits};
use super::exact::{Checked, Point, Space, name, require};

/// Checks that every part of either mesh has an extensive component.
pub fn check(space: &Space, components: &[Component], limits: &Limits) -> Checked {
    let parts = space.meshes.each_ref().map(parts);
    let mut is_matched = parts.each_ref().map(|parts| vec![false; parts.len()]);
    for component in components {
        let mut cells = Vec::new();
        for mesh in 0..2 {
            let (part, covers) = (component.parts[mesh] as usize, &component.covers[mesh]);
            let triangles = parts[mesh].get(part).ok_or("a component's part does not exist")?;
            cover::check(space, mesh, triangles, covers, limits)?;
            is_matched[mesh][part] = true;
            for (&own, step) in triangles.iter().zip(covers).flat_map(|(own, it)| it.iter().map(move |it| (own, it))) {
                if let Step::Piece { partner, .. } = *step {
                    cells.push(if mesh == 0 { [own, partner] } else { [partner, own] });
                }
            }
        }
        let flaw = component.links.par_iter().find_map_first(|link| {
            if (limits.is_stopped)() {
                return Some("the check was stopped".to_owned());
            }
            check_link(space, link, limits).err().map(|flaw| format!("between the cells {:?}, {flaw}", link.cells))
        });
        flaw.map_or(Ok(()), Err)?;
        require(are_connected(&cells, &component.links), "the links do not connect all cells of a component")?;
    }
    (0..2).try_for_each(|mesh| match is_matched[mesh].iter().position(|is_matched| !is_matched) {
        Some(part) => Err(format!("part {part} of {} is in no component", name(mesh))),
        None => Ok(()),
    })
}

/// A point lies on the second triangle too if that has each vertex that has weight.
fn check_link(space: &Space, Link { cells: [first, second], points }: &Link, limits: &Limits) -> Checked {
    let point = |mesh: usize| {
        let (own, other) = (space.vertices(mesh, first[mesh])?, space.vertices(mesh, second[mesh])?);
        require((0..3).all(|k| points[mesh][k] == 0 || other.contains(&own[k])), "the link is not in both")?;
        Point::on(space.corners(mesh, first[mesh])?, points[mesh])
    };
    require(space.is_within(&point(0)?, &point(1)?, &limits.usual), "the link is longer than is claimed")
}

fn are_connected(cells: &[[u32; 2]], links: &[Link]) -> bool {
    let mut numbers = HashMap::new();
    for cell in cells.iter().chain(links.iter().flat_map(|link| &link.cells)) {
        let next = numbers.len();
        numbers.entry(cell).or_insert(next);
    }
    let mut sets = Sets((0..numbers.len()).collect());
    links.iter().for_each(|link| sets.join(numbers[&link.cells[0]], numbers[&link.cells[1]]));
    cells.iter().all(|cell| sets.root(numbers[cell]) == sets.root(0))
}

/// The triangles of each part, ascending. Triangles that share a vertex are in one part.
pub fn parts(mesh: &Mesh) -> Vec<Vec<u32>> {
    let mut sets = Sets((0..mesh.coordinates.len() / mesh.dimension).collect());
    for triangle in &mesh.triangles {
        triangle[1..].iter().for_each(|&vertex| sets.join(triangle[0] as usize, vertex as usize));
    }
    let (mut numbers, mut parts) = (HashMap::new(), Vec::<Vec<u32>>::new());
    for (number, triangle) in (0..).zip(&mesh.triangles) {
        let part = *numbers.entry(sets.root(triangle[0] as usize)).or_insert(parts.len());
        parts.resize_with(numbers.len(), Vec::new);
        parts[part].push(number);
    }
    parts
}

/// Union-find: each item's parent.
struct Sets(Vec<usize>);

impl Sets {
    fn root(&mut self, mut item: usize) -> usize {
        while self.0[item] != item {
            self.0[item] = self.0[self.0[item]];
            item = self.0[item];
        }
        item
    }

    fn join(&mut self, one: usize, other: usize) {
        let (one, other) = (self.root(one), self.root(other));
        self.0[one.max(other)] = one.min(other);
    }
}
