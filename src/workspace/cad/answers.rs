//! What the tessellator has answered before, in memory and in the store.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, TryLockError};

use crate::workspace::budget::Charge;
use crate::workspace::{Id, Workspace, lock};

/// With more slots than this, those that no load uses are dropped. So are they when memory runs short.
const MOST_SLOTS: usize = 1 << 16;

pub(super) type Answer = Arc<Vec<u8>>;

/// The answer to one request, once there is one. It is locked while a tessellator works on it.
#[derive(Default)]
pub(super) struct Slot(Mutex<Option<(Answer, Charge)>>);

#[derive(Default)]
pub(super) struct Slots(Mutex<HashMap<Id, Arc<Slot>>>);

impl Slots {
    pub fn get(&self, key: Id) -> Arc<Slot> {
        if lock(&self.0).len() > MOST_SLOTS {
            self.forget_unused();
        }
        lock(&self.0).entry(key).or_default().clone()
    }

    pub fn forget_unused(&self) {
        lock(&self.0).retain(|_, slot| Arc::strong_count(slot) > 1);
    }
}

impl Slot {
    /// `None` while another load holds it.
    pub fn claim(&self) -> Option<Claim<'_>> {
        match self.0.try_lock() {
            Ok(guard) => Some(Claim(guard)),
            Err(TryLockError::Poisoned(poisoned)) => Some(Claim(poisoned.into_inner())),
            Err(TryLockError::WouldBlock) => None,
        }
    }
}

pub(super) struct Claim<'a>(MutexGuard<'a, Option<(Answer, Charge)>>);

impl Claim<'_> {
    pub fn answer(&self) -> Option<Answer> {
        self.0.as_ref().map(|(answer, _)| answer.clone())
    }

    pub fn fill(&mut self, workspace: &Workspace, key: Id, answer: Answer) {
        if let Some(store) = &workspace.store {
            store.save_tessellation(key, answer.clone());
        }
        let charge = workspace.budget.charge();
        charge.set(answer.len());
        *self.0 = Some((answer, charge));
    }
}
