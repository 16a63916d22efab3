//! The list of changes between two shapes.
//!
//! `distance/shares/` finds the pieces that may be farther than the threshold from the other shape. Every one of them goes into
//! a change, and that makes the list complete however they are grouped and described.
//!
//! - `search`: the stages, as one resumable computation.
//! - `found`: the pieces, and the list that they make; `warm_start` keeps what an edit did not touch.
//! - `layout`: the pieces in space, and which lie near each other.
//! - `grouping`: which pieces make one change; `sizes` bounds each group's largest distance.
//! - `bodies`: parts that moved each in its own way.
//! - `description`: each group as a change, by `material` (added or removed), `shifts` and `features` (what
//!   has moved) and `holes` (through-holes and parts). None of that is part of the proof.
//! - `patches`: the surfaces around one change, for its own Fréchet distance.
//! - `debris`: differences in topology that are thinner than the threshold.

mod bodies;
mod debris;
mod description;
mod features;
mod found;
mod grouping;
mod holes;
mod layout;
mod material;
mod patches;
mod search;
mod shifts;
mod sizes;
mod warm_start;

pub(crate) use material::{adds_material, is_inside};
pub(crate) use patches::patches;
pub(super) use search::ChangeSearch;
