//! The weak Fréchet distance: the least ε at which one component of the free space covers both surfaces.
//!
//! The *free space* at ε is the set of pairs of points, one of each surface, that are within ε. A *cell* is its share
//! in one triangle of `a` and one of `b`. A cell is convex, and so connected, and neighbouring cells meet where the
//! *link* between them is open. A component is *extensive* if it pairs every point of one part of each surface. By
//! Lemma 3 of Alt and Buchin, the distance is at most ε exactly when every part has an extensive component.
//!
//! So an upper bound is a set of cells that covers both parts and is connected by open links. A lower bound must rule
//! out every component: `decision.rs` gives that proof, and `docs/method/hausdorff-and-weak.md` draws it.
//!
//! `cover/` first covers both surfaces as for the Hausdorff distance, and notes which covers are connected. Then:
//!
//! - `solver`: runs the rounds. `search` chooses the values of ε within one, and keeps its `findings`.
//! - `hubs`: an upper bound without search, for parts that are small beside ε.
//! - `decision`: whether a part has an extensive component at one ε. It tries each `candidate` component.
//! - `component`: whether a cell is in a candidate, or else from which ε it may be. Two methods take turns at that:
//!   - `regions`: breadth-first search of the free-space graph, a `tile` of cells at a time.
//!   - `dual_tree/`: the same graph from coarse to fine, for when a region grows large.
//! - `subcomponents`: the sets of cells that the covering has already connected. Mostly each surface has one.
//! - `cell`, `neighbours`, `context`: cells and links, the links that leave a cell, and what the graph is made from.
//! - `critical`: the type of the critical value.
//! - `view`: the whole graph, for inspection.

mod candidate;
mod cell;
mod component;
mod context;
mod critical;
mod decision;
mod dual_tree;
mod findings;
mod hubs;
mod neighbours;
mod regions;
mod search;
mod solver;
mod subcomponents;
#[cfg(test)]
mod tests;
mod tile;
mod view;

pub(super) use solver::solver;
