//! How the search holds a map.
//!
//! - `site`: a point of a surface, on the certificate's integer grid.
//! - `stage`: the two surfaces, and where their sites are in space.
//! - `net`: a triangle mesh that can be split, collapsed and flipped.
//! - `sheet`: a piece of one surface, which can be laid out in the plane.
//! - `overlay`: a map, as a net that subdivides both surfaces.

mod net;
mod overlay;
mod sheet;
mod site;
mod stage;

pub use net::{Face, NONE, Net, cut_out};
pub use overlay::{Knot, Overlay, SiteIndex};
pub use sheet::{Sheet, Spot};
pub use site::{Home, Site};
pub use stage::{Position, Stage, euclidean};
