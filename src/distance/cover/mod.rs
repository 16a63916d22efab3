//! Covering one surface with the other: all of the Hausdorff distance, and the first half of the weak Fréchet distance.
//!
//! A triangle of the *source* surface is *covered* at ε by some triangles of the *target* surface, its *partners*, if
//! each of its points is within ε of one of them. The directed Hausdorff distance is the least ε at which every
//! triangle is covered. So covers prove upper bounds, and one point that is far from all the target proves a lower one.
//!
//! For the whole surfaces:
//!
//! - `covering`: the state of one query. `proven` holds its bounds, and `planner` chooses each round's `objective`.
//! - `pass`: one round over all triangles, on all cores, with results in the `cache`.
//! - `same_connectivity`, `warm_start`: short cuts for meshes with equal index buffers, and after an edit.
//! - `flat_faces`: a short cut for a flat face that both have, however each has triangulated it.
//! - `field`: each vertex's partner, for pictures.
//!
//! For one triangle, `coverer` tries these in turn:
//!
//! - `hints`: a near triangle for each corner.
//! - `convex`: a cover by one or two of those.
//! - `height_field`: a cover by a patch that projects one to one over the triangle.
//! - `general`: a cover by cutting it into `pieces`; at a tie, `exact_height_field` or `exact_pieces`.
//! - `linker`: the proof that a cover's cells are connected, for the weak Fréchet distance.
//!
//! All stand on:
//!
//! - `threshold`: comparisons with a range in which either answer will do.
//! - `pair`, `local_surface`: the two surfaces in one space, and distances between their simplices.
//! - `search`: finding a partner for a point, which is the only source of lower bounds.
//! - `marks`, `stop`: a set of triangles, and why work ends early.

mod cache;
mod convex;
mod coverer;
mod covering;
mod exact_height_field;
mod exact_pieces;
mod field;
mod flat_faces;
mod general;
mod height_field;
mod hints;
mod linker;
mod local_surface;
mod marks;
mod objective;
mod pair;
mod pass;
mod pieces;
mod planner;
mod proven;
mod same_connectivity;
mod search;
mod stop;
mod threshold;
mod warm_start;

pub use cache::{CoverCache, Hint};
pub use covering::{Covering, Purpose, RoundEnd};
pub use flat_faces::{FlatFace, flat_faces};
pub use general::cover_triangle;
pub use local_surface::LocalSurface;
pub use objective::Objective;
pub use pair::{LinkState, SurfacePair};
pub use proven::FarPoint;
pub use search::{PartnerFilter, PartnerSearch};
pub use stop::Stop;
pub use threshold::Threshold;
