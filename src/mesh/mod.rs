//! Surfaces and curves, valid by construction.
//!
//! - `points`: coordinates, their limits and their bounding box.
//! - `surface`, `curve`, `shape`: a triangle mesh, a polyline, and either.
//! - `adjacency`, `stars`: which triangles share an edge, and a vertex.
//! - `tree`: boxes around the triangles, for searching.
//! - `topology`: parts, boundary loops, genus, and where a surface is not a manifold.
//! - `weld/`, `orient`: stitching open edges, and turning stray triangles.
//! - `subdivision`: the barycentric subdivision.

mod adjacency;
mod curve;
mod orient;
mod points;
mod shape;
mod stars;
mod subdivision;
mod surface;
mod topology;
mod tree;
mod union_find;
mod weld;

pub use adjacency::{Adjacency, next_side, previous_side};
pub use curve::Curve;
pub(crate) use orient::turn_strays;
pub(crate) use points::Padded;
pub use points::{BoundingBox, MAX_COORDINATE, MAX_DIMENSION, MAX_TRIANGLES, MeshError, Points};
pub use shape::Shape;
pub use stars::Stars;
pub use surface::Surface;
pub use topology::{Defect, Part, Topology};
pub use tree::Tree;
pub use union_find::UnionFind;
pub(crate) use weld::{Stitches, weld, weld_soup};
