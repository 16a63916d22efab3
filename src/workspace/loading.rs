//! A load while it runs: the memory that it holds, and whether anybody still waits for it.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::time::Duration;

use super::budget::Budget;
use super::{Error, ErrorKind, Result};
use crate::mesh::supervision::{Need, Supervisor, supervised};

/// Text takes several times the room of the shape in it, and only for a moment. So content may be this many budgets.
const CONTENT_BUDGETS: usize = 4;
/// A load that holds no more than this is never refused. A message may take as much.
const NEVER_REFUSED: usize = 32 << 20;
/// One whose file is no larger than this never waits for others.
const NEVER_WAITS: usize = 4 << 20;

/// Tells a load that nobody waits for it any more.
#[derive(Clone, Default)]
pub struct Abandoned(Arc<AtomicBool>);

/// Abandons when it is dropped, as it is with a request's future.
pub(super) struct Waiting(pub Abandoned);

impl Drop for Waiting {
    fn drop(&mut self) {
        self.0.0.store(true, Relaxed);
    }
}

struct Load {
    budget: Budget,
    remedy: &'static str,
    abandoned: Abandoned,
    content: Cell<usize>,
    arrays: Cell<usize>,
    refusal: OnceCell<String>,
}

/// Runs a load that counts against the budget, and stops once it is abandoned or cannot fit.
pub(super) fn within<T>(
    budget: &Budget,
    remedy: &'static str,
    abandoned: &Abandoned,
    work: impl FnOnce() -> Result<T>,
) -> Result<T> {
    let (content, arrays, refusal) = Default::default();
    let load = Rc::new(Load { budget: budget.clone(), remedy, abandoned: abandoned.clone(), content, arrays, refusal });
    supervised(load.clone(), work).map_err(|error| match load.refusal.get() {
        Some(refusal) => Error::new(ErrorKind::Limit, refusal),
        None if load.may_go_on() => error,
        None => Error::cancelled(),
    })
}

impl Load {
    fn held(&self) -> usize {
        self.content.get() + self.arrays.get()
    }

    /// Only a load that holds nothing yet waits, so those that it waits for are sure to end.
    fn hold(&self, content: usize, arrays: usize) {
        let more = content + arrays - self.held();
        while !self.budget.begin_loading(more, self.held() == 0 && more > NEVER_WAITS) {
            if !self.may_go_on() {
                return;
            }
            std::thread::sleep(Duration::from_millis(2));
        }
        self.content.set(content);
        self.arrays.set(arrays);
    }
}

impl Supervisor for Load {
    fn may_go_on(&self) -> bool {
        self.refusal.get().is_none() && !self.abandoned.0.load(Relaxed)
    }

    fn reserve(&self, need: Need) {
        let what = if matches!(need, Need::Helpers(_)) { "tessellating it" } else { "the shape" };
        let (content, arrays, shape) = match need {
            Need::Helpers(bytes) => (self.content.get(), self.arrays.get().max(bytes), bytes),
            Need::Content(more) => (self.content.get().saturating_add(more), self.arrays.get(), 0),
            Need::Geometry { arrays, shape } => (self.content.get(), self.arrays.get().max(arrays), shape),
        };
        let limit = self.budget.limit();
        let (what, bytes) = match () {
            _ if content.saturating_add(arrays) <= NEVER_REFUSED => return self.hold(content, arrays),
            _ if shape > limit => (what, shape),
            _ if content / CONTENT_BUDGETS > limit => ("reading it", content),
            _ => return self.hold(content, arrays),
        };
        let (needed, limit, remedy) = (bytes.div_ceil(1 << 20), limit >> 20, self.remedy);
        _ = self
            .refusal
            .set(format!("{what} takes {needed} MiB or more, past the memory limit of {limit} MiB; {remedy}"));
    }
}

impl Drop for Load {
    fn drop(&mut self) {
        self.budget.end_loading(self.held());
    }
}
