//! Covering the triangles of one surface with the neighbourhoods of another's: all of the Hausdorff distance, and
//! the first half of the weak Fréchet distance.
//!
//! - `pair`: two surfaces in one space, and distances between their parts.
//! - `aim`: what a round of work tries to prove, and the ledger of what is proven.
//! - `pass`: a resumable round over all triangles; `chart` is what it remembers of each.
//! - `coverer`: one thread's search for partners, with its `marks`.
//! - `charting`: the choice of a cover: by one or two partners, by a `sheet` if it can, by `pieces` if it must.
//! - `joints`: the links that connect a cover.
//! - `ties`: the exact way, for what doubles leave open.
//! - `twins`: surfaces with the same triangles.
//! - `moved`: starting again after an edit.
//! - `field`: each vertex's partner.

mod aim;
mod chart;
mod charting;
mod coverer;
mod field;
mod joints;
mod marks;
mod moved;
mod pair;
mod pass;
mod pieces;
mod sheet;
mod ties;
mod twins;

use std::time::Duration;

pub use aim::{Aim, Band, Evidence, Ledger, narrowest};
pub use chart::Chart;
pub use coverer::{Coverer, Gate, Stop};
pub use pair::{Pair, Placed};
pub use pass::{Covering, Round};

use super::Pace;

/// How long one triangle may run past the end of a slice. Its work is lost when it is cut short, so each time that
/// happens the next try gets twice as long.
pub struct Patience(Duration);

impl Default for Patience {
    fn default() -> Self {
        Self(Duration::from_millis(10))
    }
}

impl Patience {
    pub fn lenient(&self, pace: &Pace) -> Pace {
        pace.extended(self.0)
    }

    pub fn overran(&mut self, lenient: &Pace) {
        if lenient.is_overdue() {
            self.0 *= 2;
        }
    }
}
