//! The building blocks that `benches/kernels.rs` times. No part of the interface: any release may change them.

use std::hint::black_box;

use crate::kernel::{self, Norm};
use crate::mesh::Surface;

pub fn point_to_simplex(norm: Norm, point: &[f64], corners: &[&[f64]]) -> [f64; 2] {
    let bounds = kernel::point_to_simplex(norm, point, corners);
    [bounds.lower.get(), bounds.upper.get()]
}

pub fn build_bvh(surface: &Surface) {
    black_box(surface.bvh());
}

pub fn build_adjacency(surface: &Surface) {
    black_box(surface.adjacency());
}

pub fn build_stars(surface: &Surface) {
    black_box(surface.stars());
}
