//! The parts of a surface: their kinds, triangles and boxes.

use crate::kernel::{Lower, Norm};
use crate::mesh::{BoundingBox, Part, Surface, TriangleId};

/// By the classification of surfaces, two parts of manifolds are homeomorphic exactly when these agree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct PartKind {
    pub genus: usize,
    pub loops: usize,
    pub orientable: bool,
}

impl PartKind {
    pub fn of(part: &Part) -> Self {
        Self { genus: part.genus(), loops: part.boundary_loops, orientable: part.orientable }
    }
}

pub fn triangles_by_part(surface: &Surface) -> Vec<Vec<TriangleId>> {
    let topology = surface.topology();
    let mut triangles = vec![Vec::new(); topology.parts.len()];
    TriangleId::enumerate(&topology.part_of_triangle)
        .for_each(|(triangle, &part)| triangles[part as usize].push(triangle));
    triangles
}

pub fn part_boxes(surface: &Surface) -> Vec<BoundingBox> {
    let around = |part: Vec<TriangleId>| {
        BoundingBox::around(surface.dimension(), part.into_iter().flat_map(|t| surface.corners_of(t)))
    };
    triangles_by_part(surface).into_iter().map(around).collect()
}

/// At most the Hausdorff distance, in every norm, of any two sets that have these boxes: each touches every face of its
/// box.
pub fn box_distance(one: &BoundingBox, other: &BoundingBox) -> Lower {
    Norm::Linf.lower(&one.min, &other.min).max(Norm::Linf.lower(&one.max, &other.max))
}
