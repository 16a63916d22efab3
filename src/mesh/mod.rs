//! Surfaces and curves, valid by construction.
//!
//! - `points`: coordinates, their limits and their bounding box.
//! - `point`: a vertex as a point in space.
//! - `index`, `operand`: typed indices of vertices, triangles and half-edges, and of the two shapes compared.
//! - `surface`, `curve`, `multi_curve`, `point_cloud`: a triangle mesh, a polyline, several, and points in no order.
//! - `shape`: any of those.
//! - `model`: named, placed instances of definitions, as a file has them.
//! - `precision`: how finely a file rounded its coordinates.
//! - `analytic`: the surfaces that CAD faces lie on.
//! - `buffers`: a mesh's points and triangles, borrowed.
//! - `adjacency`, `stars`: which triangles share an edge, and a vertex.
//! - `bvh/`: a bounding volume hierarchy over the triangles, and a wide one for speed; `proximity` joins those that lie
//!   near each other.
//! - `extent`: area, length or count, whichever a shape has; `totals` sums area and volume.
//! - `edit`: which triangles an edit has moved.
//! - `topology`: parts, boundary loops, genus, and where a surface is not a manifold.
//! - `duplicates`: a part that a surface has twice in one place.
//! - `weld/`, `orient`: stitching open edges, and turning stray triangles.
//! - `supervision`: stopping a load, and counting its memory.
//! - `subdivision`, `clip`: the barycentric subdivision, and the piece that lies in a box.

mod adjacency;
mod analytic;
mod buffers;
mod bvh;
mod clip;
mod curve;
mod duplicates;
mod edit;
mod extent;
mod proximity;

mod index;

mod model;
mod multi_curve;
mod operand;
mod orient;
mod point;
mod point_cloud;
mod points;
mod precision;
mod shape;
mod stars;
mod subdivision;
pub(crate) mod supervision;
mod surface;
#[cfg(test)]
mod tests;
mod topology;
mod totals;
mod union_find;
mod weld;

pub(crate) use adjacency::Adjacency;
pub(crate) use analytic::{Analytic, StatedFace};
pub(crate) use bvh::Bvh;
pub(crate) use clip::{Clipped, clip};
pub use curve::Curve;
pub(crate) use duplicates::doubled_part;
pub(crate) use extent::{Extent, spread};
pub(crate) use index::{HalfEdge, Id, TriangleId, VertexId};
pub(crate) use model::{Connectivity, Definition, Instance, Model, UnreadablePart};
pub use multi_curve::MultiCurve;
pub(crate) use operand::Operand;
pub(crate) use orient::turn_strays;
pub(crate) use orient::volume;
pub(crate) use point::{Point, corners_of, point_of};
pub use point_cloud::PointCloud;
pub(crate) use points::Padded;
pub use points::{BoundingBox, MAX_COORDINATE, MAX_DIMENSION, MAX_TRIANGLES, MeshError, Points};
pub(crate) use precision::Precision;
pub use shape::Shape;
pub(crate) use stars::Stars;
pub use surface::Surface;
pub use topology::Topology;
pub(crate) use topology::{Defect, Part};
pub(crate) use union_find::UnionFind;

pub(crate) use weld::{Stitches, weld, weld_junctions, weld_rounded, weld_seams, weld_soup};
