//! The parts of the files that have been read last.

use std::collections::BTreeSet;
use std::sync::{Arc, Mutex};
use std::time::Instant;

use super::budget::Charge;
use super::{Id, Operand, Result, Workspace, lock};
use crate::diff::Assembly;

/// Enough for a few editors, each of which holds what it saves against one baseline.
const MOST_KEPT: usize = 8;

/// The most recently used come last.
#[derive(Default)]
pub(super) struct Assemblies(Mutex<Vec<Kept>>);

struct Kept {
    recipe: Id,
    assembly: Arc<Assembly>,
    used: Instant,
    _charge: Charge,
}

impl Assemblies {
    pub fn made_by(&self, recipe: Id) -> Option<Arc<Assembly>> {
        let mut all = lock(&self.0);
        let place = all.iter().position(|kept| kept.recipe == recipe)?;
        let kept = Kept { used: Instant::now(), ..all.remove(place) };
        all.push(kept);
        all.last().map(|kept| kept.assembly.clone())
    }

    pub fn remember(&self, recipe: Id, assembly: &Arc<Assembly>, charge: Charge) {
        // One that is a cached shape as a whole has been charged for as that.
        charge.set(if assembly.has_structure || assembly.parts.len() > 1 { assembly.memory() } else { 0 });
        let mut all = lock(&self.0);
        all.push(Kept { recipe, assembly: assembly.clone(), used: Instant::now(), _charge: charge });
        if all.len() > MOST_KEPT {
            all.remove(0);
        }
    }

    /// Drops those that are due by when they were last used.
    pub fn forget(&self, is_due: impl Fn(Instant) -> bool) {
        lock(&self.0).retain(|kept| !is_due(kept.used));
    }
}

impl Workspace {
    /// The operand's parts. An id names one surface, whose parts are its bodies. `label` is as for [`Self::resolve`].
    pub async fn resolve_assembly(self: &Arc<Self>, operand: Operand, label: &'static str) -> Result<Arc<Assembly>> {
        let is_named = operand.path().is_some();
        let assembly = match operand {
            Operand::Source(source) => {
                self.loading(|workspace, abandoned| workspace.load_assembly(source, abandoned)).await
            }
            shape => {
                let cached = self.resolve(shape, label).await?;
                self.blocking(move |_| Ok(Assembly::of_shape(&cached, None, BTreeSet::new())?.into())).await
            }
        };
        assembly.map_err(|error| if is_named { error } else { error.about(label) })
    }
}
