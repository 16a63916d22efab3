//! The Fréchet distance of curves, by bisection on Alt and Godau's decision problem.
//!
//! The *free-space diagram* at ε has `a` along one axis and `b` along the other, and shows the pairs of points that are
//! within ε. The distance is at most ε exactly when a path that is monotone in both leads across it. A *cell* is one
//! segment against another. What is free in it is convex, so only the *free intervals* on its four edges matter.
//!
//! - `polyline`: a curve in one direction, with boxes around runs of its segments. `polylines` holds both curves.
//! - `free_intervals`: those intervals, and the order of their ends, exactly where the norm allows.
//! - `filters`: quick answers for open curves, from their ends, a `greedy` walk, and the `order` of their vertices.
//! - `search`: the decision, as a search for the lowest monotone path through the free space.
//! - `bisection`: the solver, which chooses what to decide next.
//! - `matching`: partners and the witness, from the paths found.
//! - `diagram`: the whole diagram, for inspection.

mod bisection;
mod diagram;
mod filters;
mod free_intervals;
mod greedy;
mod matching;
mod order;
mod polyline;
mod polylines;
mod search;

pub(crate) use bisection::solver;
