//! Pictures of the changes, with no browser and no GPU. Nothing here is a bound.
//!
//! - `scene`: both shapes and their changes, ready to draw here, on the page or in a CAD program.
//! - `assembly`: the same for the parts of an assembly.
//! - `creases`, `annotation`: a surface's sharp and open edges, and where its dimensions are drawn.
//! - `marker`: which pieces a line of the text is about.
//! - `camera`, `viewpoint`: the projection, and where to look from.
//! - `canvas`: triangles and lines on a depth buffer; `lettering` writes on it.
//! - `shading`, `callouts`: a shape on a canvas, and the numbers and dimensions over it.
//! - `drawing`: a scene as a PNG.

mod annotation;
mod assembly;
mod callouts;
mod camera;
mod canvas;
mod creases;
mod drawing;
mod lettering;
mod marker;
mod scene;
mod shading;
mod viewpoint;

pub use annotation::{Annotation, Style};
pub use creases::creases;
pub use drawing::Drawing;
pub use marker::Marker;
pub use scene::{Model, Owner, Piece, Scene, Tint};
pub use viewpoint::Viewpoint;
