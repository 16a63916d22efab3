//! A first map between two parts of one topological type. The edges of one, the *source*, are traced on the other, the
//! *target*. As a rule the source is the coarser.
//!
//! - `attempt`: the steps below in a row, for a `part_pair` and a `plan`.
//! - `isomorphism`: the short cut for meshes that have the same connectivity.
//! - `guess`: proxies of both parts, moved so that near points are good partners.
//! - `warp`, `hat_function`: a feature that has moved is taken to its new place.
//! - `boundaries`: boundary loops are paired and aligned.
//! - `edge_embedding`, `tracer`: each source vertex gets an image on the target, and each source edge a path.
//! - `refined_target`: the target is triangulated along the paths that cross no other.
//! - `face_maps`: a source face whose paths bound a disc is mapped onto it.
//! - `residual`: what is left is paired region by region, giving up face maps until the topologies agree.
//! - `fill`, `cut_graph`: a pair of regions is pressed flat, if need be after it has been cut to a pair of discs.
//! - `region`: the same for one region of a map that exists.
//!
//! With no face map at all this still ends in a map, so the guess affects only its quality.

mod attempt;
mod boundaries;
mod cut_graph;
mod edge_embedding;
mod face_maps;
mod fill;
mod guess;
mod hat_function;
mod isomorphism;
mod part_pair;
mod plan;
mod refined_target;
mod region;
mod residual;
mod tracer;
mod warp;

pub use attempt::build;
pub use edge_embedding::{EdgeEmbedding, TracedPath};
pub use face_maps::map_all_faces;
pub use guess::{Fits, Guess, fit_guesses};
pub use part_pair::PartPair;
pub use plan::Plan;
pub use refined_target::RefinedTarget;
pub use region::redo_worst_region;
