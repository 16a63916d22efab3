//! Eviction by size, number and age. A sweep is one pass over all that is cached.

use std::collections::HashMap;
use std::sync::mpsc::{Receiver, RecvTimeoutError};
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use super::job::{Ending, Job};
use super::{StopCause, Workspace};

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
        let patience = |is_owed: bool| if is_owed { BETWEEN_RETURNS } else { IDLE_TIME / 10 };
        while requests.recv_timeout(patience(is_owed)) != Err(RecvTimeoutError::Disconnected) {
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

impl Workspace {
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
        let idle_since = |job: Arc<Job>| {
            let since = Some(job.state()).filter(|state| state.is_idle()).map(|state| state.used);
            since.map(|since| (since, job))
        };
        let mut idle: Vec<_> = self.jobs.all().into_iter().filter_map(idle_since).collect();
        idle.sort_by_key(|(used, _)| *used);

        let solving: Vec<_> = idle.iter().filter(|(_, job)| job.solver_charge.bytes() > 0).collect();
        for (k, (used, job)) in solving.iter().enumerate() {
            if excess(solving.len() - k, IDLE_SOLVERS, *used) {
                job.drop_solver();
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
            if excess(queries - k, IDLE_QUERIES, used) && job.state().is_idle() {
                self.jobs.remove(&job);
                drop(job);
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
        self.jobs.forget_dead_lineages();
    }

    /// Called after each slice. When eviction cannot make room, the largest job stops with the bounds that it has.
    pub(super) fn keep_within_budget(&self, job: &Arc<Job>) {
        job.a.update_charge();
        job.b.update_charge();
        job.update_charge();
        if !self.budget.is_passed() {
            return;
        }
        self.sweep();
        // A full cache is passed again by every new request, so only what the running jobs need counts here.
        let running: Vec<_> = self.jobs.all().into_iter().filter(|other| other.state().scheduled).collect();
        let own = needs([job]);
        let smaller = running.iter().any(|other| needs([other]) > own);
        if own <= self.budget.limit() && (smaller || needs(&running) <= self.budget.limit()) {
            return;
        }
        let limit = self.budget.limit() >> 20;
        let reason = format!("more work would pass the memory limit of {limit} MiB; {}", self.remedies.memory);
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
fn needs<'a>(jobs: impl IntoIterator<Item = &'a Arc<Job>>) -> usize {
    let (mut operands, mut solvers) = (HashMap::new(), 0);
    for job in jobs {
        operands.extend([&job.a, &job.b].map(|cached| (cached.id, cached.charge.bytes())));
        solvers += job.solver_charge.bytes();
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
