//! A map between two regions, made at once by pressing both flat onto one plane.
//!
//! The best map of an engraving, a pocket or an extrusion is nearly a projection: it moves nothing sideways, and
//! presses walls and overhangs into thin strips. Newton steps get there slowly, since their barrier resists thin faces.
//!
//! - `heights`: both regions as a *relief*, which gives each vertex a place in the plane and a height over it.
//! - `press`: from a relief to a map.
//! - `untangle`: a layout without flipped faces, near one that has them.

mod heights;
mod press;
mod untangle;

pub use heights::Base;
pub use press::press;
