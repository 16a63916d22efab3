//! Eviction by size, number and age. A sweep is one pass over all that is cached.

use std::collections::HashMap;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use super::job::{Ending, Job, Task};
use super::{CachedShape, StopCause, Workspace};

/// How many of each are kept while nobody uses them, however much room there is.
const IDLE_SOLVERS: usize = 64;
const IDLE_QUERIES: usize = 1024;
const IDLE_SHAPES: usize = 256;
/// How long they are kept. A shape whose id a client holds goes only when memory is short.
const IDLE_TIME: Duration = Duration::from_secs(3600);
/// The held shapes that stay even then: the client is about to compare them.
const NEWEST_HELD: usize = 2;

/// Starts the thread that evicts, so that no request waits for memory to be freed.
pub(super) fn start_sweeper(requests: Receiver<()>, workspace: Weak<Workspace>) {
    const BETWEEN_SWEEPS: Duration = Duration::from_millis(20);
    const WORTH_RETURNING: usize = 16 << 20;
    // An editor frees that much every other frame, and would only have to take the pages from the system again.
    const BETWEEN_RETURNS: Duration = Duration::from_secs(1);
    std::thread::spawn(move || {
        let (mut is_owed, mut next_return) = (false, Instant::now());
        let wait = |is_owed: bool| if is_owed { BETWEEN_RETURNS } else { IDLE_TIME / 10 };
        while requests.recv_timeout(wait(is_owed)) != Err(RecvTimeoutError::Disconnected) {
            let Some(workspace) = workspace.upgrade() else { break };
            workspace.sweep();
            is_owed |= workspace.budget.has_freed(WORTH_RETURNING);
            if is_owed && Instant::now() >= next_return {
                return_free_memory();
                (is_owed, next_return) = (false, Instant::now() + BETWEEN_RETURNS);
            }
            drop(workspace);
            std::thread::sleep(BETWEEN_SWEEPS);
        }
    });
}

/// A job of either kind, as eviction sees it.
pub(super) trait AnyJob {
    /// When it was last used, if nobody uses it now.
    fn idle_since(&self) -> Option<Instant>;
    fn is_running(&self) -> bool;
    fn operands(&self) -> [&CachedShape; 2];
    fn solver_bytes(&self) -> usize;
    fn free_solver(&self);
    fn forget(self: Arc<Self>, workspace: &Workspace);
}

impl<T: Task> AnyJob for Job<T> {
    fn idle_since(&self) -> Option<Instant> {
        Some(self.state()).filter(|state| state.is_idle()).map(|state| state.used)
    }

    fn is_running(&self) -> bool {
        self.state().scheduled
    }

    fn operands(&self) -> [&CachedShape; 2] {
        [&self.a, &self.b]
    }

    fn solver_bytes(&self) -> usize {
        self.solver_charge.bytes()
    }

    fn free_solver(&self) {
        self.drop_solver();
    }

    fn forget(self: Arc<Self>, workspace: &Workspace) {
        T::forget(workspace, &self, false);
    }
}

impl Workspace {
    pub(super) fn all_jobs(&self) -> Vec<Arc<dyn AnyJob>> {
        let distances = self.distances.all().into_iter().map(|job| job as Arc<dyn AnyJob>);
        distances.chain(self.diffs.all().into_iter().map(|job| job as Arc<dyn AnyJob>)).collect()
    }

    /// Evicts what is cheapest to lose first: tessellations, whose shapes stay; solvers, whose bounds stay; then
    /// shapes that came with a request; then bounds; and last the shapes whose ids clients hold. Within each, the least
    /// recently used goes first.
    fn sweep(&self) {
        let excess = |left: usize, most: usize, used: Instant| {
            left > most || used.elapsed() > IDLE_TIME || self.budget.is_passed()
        };
        if self.budget.is_passed() {
            self.tessellations.forget_unused();
        }
        self.assemblies.forget(|used| self.budget.is_passed() || used.elapsed() > IDLE_TIME);
        let mut idle = Vec::from_iter(self.all_jobs().into_iter().filter_map(|job| Some((job.idle_since()?, job))));
        idle.sort_by_key(|(used, _)| *used);

        let solving: Vec<_> = idle.iter().filter(|(_, job)| job.solver_bytes() > 0).collect();
        for (k, (used, job)) in solving.iter().enumerate() {
            if excess(solving.len() - k, IDLE_SOLVERS, *used) {
                job.free_solver();
            }
        }
        let evict_shapes = || {
            let unused: Vec<_> = self.shapes.unused().into_iter().filter(|shape| !shape.held).collect();
            for (k, shape) in unused.iter().enumerate() {
                if excess(unused.len() - k, IDLE_SHAPES, shape.used) {
                    self.shapes.evict(shape);
                }
            }
        };
        evict_shapes();
        let queries = idle.len();
        for (k, (used, job)) in idle.into_iter().enumerate() {
            if excess(queries - k, IDLE_QUERIES, used) && job.idle_since().is_some() {
                job.forget(self);
                if self.budget.is_passed() {
                    evict_shapes();
                }
            }
        }
        // A client cannot get an id back as it can a result, so none is given up for what a load holds for a moment.
        if self.budget.stays_passed() {
            let unused = self.shapes.unused();
            let older = &unused[..unused.len().saturating_sub(NEWEST_HELD)];
            older.iter().take_while(|_| self.budget.stays_passed()).for_each(|shape| self.shapes.evict(shape));
        }
        self.shapes.forget_dead_recipes(IDLE_QUERIES);
        self.distances.forget_dead_lineages();
        self.diffs.forget_dead_lineages();
    }

    /// Called after each slice. When eviction cannot make room, the largest job stops with the bounds that it has.
    pub(super) fn keep_within_budget<T: Task>(&self, job: &Arc<Job<T>>) {
        job.a.update_charge();
        job.b.update_charge();
        job.update_charge();
        if !self.budget.is_passed() {
            return;
        }
        self.sweep();
        // A full cache is passed again by every new request, so only what the running jobs need counts here.
        let running: Vec<_> = self.all_jobs().into_iter().filter(|other| other.is_running()).collect();
        let own = needs([&**job as &dyn AnyJob]);
        let smaller = running.iter().any(|other| needs([&**other]) > own);
        if own <= self.budget.limit() && (smaller || needs(running.iter().map(|it| &**it)) <= self.budget.limit()) {
            return;
        }
        let limit = self.budget.limit() >> 20;
        let reason = format!("more work would pass the memory limit of {limit} MiB; {}", self.advice.memory);
        let mut state = job.state();
        if state.neediest().is_some() {
            for waiter in &mut state.waiters {
                waiter.ending.get_or_insert_with(|| Ending::Stopped(StopCause::Memory, Some(reason.clone())));
            }
            drop(state);
            job.drop_solver();
        }
    }
}

/// The bytes that some jobs cannot work without. An operand that they share counts once.
fn needs<'a>(jobs: impl IntoIterator<Item = &'a dyn AnyJob>) -> usize {
    let (mut operands, mut solvers) = (HashMap::new(), 0);
    for job in jobs {
        operands.extend(job.operands().map(|cached| (cached.id, cached.charge.bytes())));
        solvers += job.solver_bytes();
    }
    solvers + operands.values().sum::<usize>()
}

/// The GNU allocator keeps freed pages in the middle of its heaps until it is asked for them.
fn return_free_memory() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: `malloc_trim` may be called at any time from any thread.
    unsafe {
        libc::malloc_trim(0);
    }
}
