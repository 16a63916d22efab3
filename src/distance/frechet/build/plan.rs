//! The choices of one attempt at a map.

use super::guess::Guess;
use crate::distance::frechet::error_goal::ErrorGoal;
use crate::mesh::Operand;

#[derive(Clone, Copy, Debug)]
pub struct Plan {
    /// Which operand is the source.
    pub operand: Operand,
    pub mirrored: bool,
    pub guess: Guess,
    pub warps_features: bool,
    /// Source edges longer than this are split first, which keeps the residual regions of long CAD triangles local.
    pub longest_edge: f64,
    /// How many groups of face maps are kept, largest first. Groups that fit one by one may be in the wrong order.
    pub most_groups: usize,
    /// How far points may be moved to keep them off each other's vertices and edges.
    pub perturbation: f64,
    /// Past this many vertices in one residual region the attempt fails: badly twisted discs cross as often as the
    /// square of their edges' number.
    pub most_vertices: usize,
    pub error_goal: ErrorGoal,
    pub seed: u64,
}
