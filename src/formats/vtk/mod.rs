//! VTK's polygonal data, and unstructured grids of surface cells.
//!
//! - `legacy`: the `.vtk` format; `stream` reads its lines of keywords between arrays.
//! - `xml`: the `.vtp` and `.vtu` formats; `arrays` decodes their data.
//! - `cells`: what each kind of cell adds to a shape.

mod arrays;
mod cells;
mod legacy;
mod stream;
mod xml;

pub(super) use legacy::{is_legacy, read as read_legacy};
pub(super) use xml::{is_xml, read as read_xml};
