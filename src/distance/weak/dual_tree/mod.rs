//! The free-space graph from coarse to fine, for an ε that spans so many triangles that regions would grow too large.
//!
//! Each surface gets a tree of connected clusters. A *node pair* is a cluster of `a` with one of `b`, and stands for
//! all their cells. Some node pairs divide the cells among them, and are the nodes of a *quotient graph*, in which one
//! edge stands for all links between two of them. To learn whether two cells are connected, only the node pairs near
//! the likeliest bottleneck are split. That ends with a path of open edges, or with a cut whose edges are all closed.
//!
//! - `clusters`: the tree of one surface. `context` joins the two.
//! - `node_pairs`: the division of the cells, with bounds on the distances within each node pair.
//! - `quotient_graph`: its edges, sorted into open, closed and undecided.
//! - `bottleneck_cut`: where to split.
//! - `cut_certificate`: the proof that cells are apart, and up to which ε.
//! - `refinement`: these steps in turn, for each two parts that need them.

mod bottleneck_cut;
mod clusters;
mod context;
mod cut_certificate;
mod node_pairs;
mod quotient_graph;
mod refinement;
#[cfg(test)]
mod tests;

pub use refinement::DualTrees;
