//! How the search holds a map.
//!
//! - `surface_point`: a point of a surface, with the certificate's integer weights.
//! - `frame`: the two surfaces, scaled to unit size, and where their points are in space.
//! - `triangulation`: a triangle mesh whose edges can be split, collapsed and flipped.
//! - `submesh`: a triangulated piece of one surface, which can be laid out in the plane.
//! - `overlay`: a map, as one triangulation that subdivides both surfaces.

mod frame;
mod overlay;
mod submesh;
mod surface_point;
mod triangulation;

pub use frame::{Frame, Position, euclidean};
pub use overlay::{LocationIndex, MapVertex, Overlay};
pub use submesh::{Submesh, UvVertex};
pub use surface_point::{Parent, SurfacePoint};
pub use triangulation::{Face, Triangulation, cut_out};
