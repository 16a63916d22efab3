//! The boundary loops of a manifold.

use rustc_hash::FxHashMap;

use crate::mesh::{Adjacency, Surface, next_side};

/// A boundary loop of a manifold.
#[derive(Clone)]
pub struct BoundaryLoop {
    /// In the direction of the triangles, if those of its part agree.
    pub vertices: Vec<u32>,
    /// Side `k` joins vertex `k` to the next, either way round.
    pub sides: Vec<u32>,
}

pub fn boundary_loops(surface: &Surface) -> Vec<BoundaryLoop> {
    loops_of(surface.triangles(), surface.adjacency())
}

pub fn loops_of(triangles: &[[u32; 3]], adjacency: &Adjacency) -> Vec<BoundaryLoop> {
    let corners = triangles.as_flattened();
    let ends = |side: u32| [corners[side as usize], corners[next_side(side) as usize]];
    let open: Vec<u32> = (0..corners.len() as u32).filter(|&side| adjacency.across(side) == side).collect();
    // Each boundary vertex has two sides, so their exclusive or gives either from the other.
    let mut both = FxHashMap::default();
    open.iter().for_each(|&side| ends(side).into_iter().for_each(|vertex| *both.entry(vertex).or_insert(0) ^= side));
    let follow = |mut side: u32| {
        let (mut rim, mut vertex) = (BoundaryLoop { vertices: Vec::new(), sides: Vec::new() }, ends(side)[0]);
        while both.remove(&vertex).is_some() {
            rim.vertices.push(vertex);
            rim.sides.push(side);
            vertex ^= ends(side)[0] ^ ends(side)[1];
            side ^= both.get(&vertex).unwrap_or(&0);
        }
        rim
    };
    open.into_iter().map(follow).filter(|rim| !rim.sides.is_empty()).collect()
}
