//! Pictures of the changes, with no browser and no GPU. Nothing here is a bound.
//!
//! - `scene`: both shapes and their changes, ready to draw here, on the page or in a CAD program.
//! - `creases`: a surface's sharp and open edges.
//! - `camera`: where to look from.
//! - `canvas`: triangles and lines on a depth buffer; `lettering` writes on it.
//! - `drawing`: a scene as a PNG.

mod camera;
mod canvas;
mod creases;
mod drawing;
mod lettering;
mod scene;

pub use creases::creases;
pub use drawing::{Marker, png};
pub use scene::{Model, Scene};
