//! The frames that files declare for their coordinates.
//!
//! - `declared`: a frame, and the way from one to another.
//! - `geodesy`: longitude, latitude and height on WGS84, and geocentric metres.
//! - `projection`: the map projections that can be undone.
//! - `geographic`: a shape in degrees or on a map, brought to geocentric metres.

mod declared;
mod geodesy;
mod geographic;
mod projection;

pub(crate) use declared::Conversion;
pub use declared::Frame;
pub(super) use declared::SCANNER;
pub(crate) use geodesy::geodetic;
pub(super) use geographic::in_metres;
