//! The steps from one triangle to the next.

use crate::mesh::{Surface, UnionFind};

/// For each triangle, a few others that share a vertex with it. The triangles at any edge or vertex are connected by
/// such steps among themselves, so cells that touch are connected by open links.
pub(super) fn neighbours(surface: &Surface) -> Vec<Vec<u32>> {
    let vertices = surface.triangles().as_flattened();
    let mut lists = vec![Vec::new(); surface.triangles().len()];
    let mut add = |one: u32, other: u32| {
        let (one, other) = (one / 3, other / 3);
        if one != other && !lists[one as usize].contains(&other) {
            lists[one as usize].push(other);
            lists[other as usize].push(one);
        }
    };
    // Corner `k` of triangle `t` has the number 3t + k. An edge is its two vertices, and then the corners at those.
    let (corners, vertex) = (0..vertices.len() as u32, |corner: u32| vertices[corner as usize]);
    let edge = |corner: u32| {
        let mut ends = [corner, corner - corner % 3 + (corner + 1) % 3];
        ends.sort_unstable_by_key(|&end| vertex(end));
        (ends.map(vertex), ends)
    };
    let mut edges = Vec::from_iter(corners.clone().map(edge).filter(|([from, to], _)| from != to));
    edges.sort_unstable();
    let mut fans = UnionFind::<u32>::new(vertices.len());
    for pair in edges.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        let (one, other) = (pair[0].1, pair[1].1);
        add(one[0], other[0]);
        fans.union(one[0], other[0]);
        fans.union(one[1], other[1]);
    }
    let mut last_at = vec![None; surface.points().count()];
    for corner in corners {
        if let Some(last) = last_at[vertex(corner) as usize].replace(corner)
            && fans.union(last, corner)
        {
            add(last, corner);
        }
    }
    lists
}
