//! Two shapes brought into one unit, frame and position, with the rounding of each step counted.
//!
//! - `revision`, `deviation`: a shape with what its source says, and how far it may be from the smooth shape.
//! - `operands`: the two together, and the steps in order.
//! - `units`, `frames`: converting `b`, and warning where the files leave that open.

mod deviation;
mod frames;
mod operands;
mod revision;
mod units;

pub use deviation::Deviation;
pub use operands::Pair;
pub use revision::{Notes, Revision};
