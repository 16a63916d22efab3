//! The Fréchet distance of surfaces, bracketed from above and below.
//!
//! A *map* is a piecewise linear homeomorphism from `a` to `b`, and its *error* at a point is how far it moves that.
//!
//! - `solver`, `activities`: share the effort among the ways to a bound.
//! - `proven`: the bounds so far. An upper one comes only from a map that `distance/certificate/` has accepted.
//! - `lower/`: lower bounds beyond the weak Fréchet distance.
//! - `obstruction`: why there is no homeomorphism.
//! - `search`, `part_search`, `starts`: the search for good maps, over all parts, on one pair, and from new beginnings.
//! - `build/` makes a map and `improve/` betters it, both on `relief/`, `map/`, `plane/` and `xy`.
//! - `proxy`, `nearest`: copies of the parts in 3D, on which partners are guessed. `error_goal` says what will do.
//! - `enumerate/`: Alt and Buchin's Algorithm 1.
//! - `assignment`, `loops`, `parts`: bottleneck assignment, boundary loops, and the kinds of parts.
//! - `resumable`: long work that can be paused, and the measure of its effort.

mod activities;
mod assignment;
mod build;
mod enumerate;
mod error_goal;
mod improve;
mod loops;
mod lower;
mod map;
mod nearest;
mod obstruction;
mod part_search;
mod parts;
mod plane;
mod proven;
mod proxy;
mod relief;
mod resumable;
mod search;
mod solver;
mod starts;
mod xy;

pub(super) use solver::solver;
