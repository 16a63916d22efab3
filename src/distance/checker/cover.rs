//! Each point of a triangle is near its partner.
//!
//! The two sides of a cut make up the piece, so the leaves of the tree make up the triangle. A box is convex, and so is
//! the distance to a triangle: what holds at a piece's corners holds on all of it.

use dashu::integer::IBig;
use rayon::prelude::*;

use super::certificate::{Cover, Step};
use super::exact::{Checked, Point, Space, Vector, name, require};
use super::polygon::Polygon;

/// How far a piece may be from its partner.
pub struct Limits<'a> {
    /// Whether to give up, with a flaw.
    pub is_stopped: &'a (dyn Fn() -> bool + Sync),
    /// For a piece that names no change.
    pub usual: IBig,
    /// Each change's least corner, greatest corner and bound.
    pub changes: Vec<(Vector, Vector, IBig)>,
}

/// Checks one cover for each of these triangles of a mesh.
pub fn check(space: &Space, mesh: usize, triangles: &[u32], covers: &[Cover], limits: &Limits) -> Checked {
    if covers.len() != triangles.len() {
        return Err(format!("{} triangles of {} have {} covers", triangles.len(), name(mesh), covers.len()));
    }
    let flaw = triangles.par_iter().zip(covers).find_map_first(|(&triangle, cover)| {
        let flaw = check_triangle(space, mesh, triangle, cover, limits).err()?;
        Some(format!("on triangle {triangle} of {}, {flaw}", name(mesh)))
    });
    flaw.map_or(Ok(()), Err)
}

fn check_triangle(space: &Space, mesh: usize, triangle: u32, cover: &Cover, limits: &Limits) -> Checked {
    let (own, mut uncovered) = (space.corners(mesh, triangle)?, vec![Polygon::whole()]);
    for step in cover {
        require(!(limits.is_stopped)(), "the check was stopped")?;
        let piece = uncovered.pop().ok_or("there are more pieces than the cuts make")?;
        let (partner, change, points) = match step {
            Step::Cut(line) => {
                uncovered.extend(piece.cut(*line).ok_or("a cut does not divide its piece")?.into_iter().rev());
                continue;
            }
            Step::Piece { partner, change, points } => (space.corners(1 - mesh, *partner)?, change, points),
        };
        let change =
            change.map(|it| limits.changes.get(it as usize).ok_or("a piece's change is not listed")).transpose()?;
        let bound = change.map_or(&limits.usual, |(_, _, bound)| bound);
        require(points.is_empty() || points.len() == piece.corners().len(), "a piece has not one point a corner")?;
        for (k, weights) in piece.corners().enumerate() {
            let corner = Point::on(own, weights)?;
            if let Some((min, max, _)) = change {
                let is_inside = corner.minus(min).iter().all(|x| *x >= IBig::ZERO)
                    && corner.minus(max).iter().all(|x| *x <= IBig::ZERO);
                require(is_inside, "a piece leaves the box of its change")?;
            }
            let is_near = match points.get(k) {
                Some(&given) => space.is_within(&corner, &Point::on(partner, given)?, bound),
                None => corner.projections(partner).any(|point| space.is_within(&corner, &point, bound)),
            };
            require(is_near, "a piece is farther from its partner than is claimed")?;
        }
    }
    require(uncovered.is_empty(), "a piece has no partner")
}
