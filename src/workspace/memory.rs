//! The memory budget, and eviction by size, number and age.

use std::collections::HashMap;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::mpsc::{Receiver, RecvTimeoutError, SyncSender, sync_channel};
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

pub(super) struct Budget {
    limit: usize,
    meter: Arc<Meter>,
    sweeps: SyncSender<()>,
}

#[derive(Debug, Default)]
struct Meter {
    used: AtomicUsize,
    /// What has been freed since pages were last returned to the system.
    freed: AtomicUsize,
}

/// Some bytes that count against the budget for as long as this lives.
#[derive(Debug)]
pub(super) struct Charge {
    meter: Arc<Meter>,
    bytes: AtomicUsize,
}

/// The thread that evicts, so that no request waits for memory to be freed.
pub(super) struct Sweeper(Receiver<()>);

impl Budget {
    pub fn new(limit: Option<usize>) -> (Self, Sweeper) {
        let (sweeps, requests) = sync_channel(1);
        let limit = limit.unwrap_or_else(|| physical_memory().map_or(4 << 30, |bytes| bytes / 2));
        (Self { limit, meter: Arc::default(), sweeps }, Sweeper(requests))
    }

    pub fn limit(&self) -> usize {
        self.limit
    }

    pub fn used(&self) -> usize {
        self.meter.used.load(Relaxed)
    }

    fn is_passed(&self) -> bool {
        self.used() > self.limit
    }

    pub fn charge(&self) -> Charge {
        Charge { meter: self.meter.clone(), bytes: AtomicUsize::new(0) }
    }

    pub fn request_sweep(&self) {
        let _ = self.sweeps.try_send(());
    }
}

impl Charge {
    pub fn bytes(&self) -> usize {
        self.bytes.load(Relaxed)
    }

    pub fn set(&self, bytes: usize) {
        self.meter.used.fetch_add(bytes, Relaxed);
        let before = self.bytes.swap(bytes, Relaxed);
        self.meter.used.fetch_sub(before, Relaxed);
        self.meter.freed.fetch_add(before.saturating_sub(bytes), Relaxed);
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.set(0);
    }
}

impl Sweeper {
    pub fn start(self, workspace: Weak<Workspace>) {
        const BETWEEN_SWEEPS: Duration = Duration::from_millis(20);
        const WORTH_RETURNING: usize = 16 << 20;
        std::thread::spawn(move || {
            while self.0.recv_timeout(IDLE_TIME / 10) != Err(RecvTimeoutError::Disconnected) {
                let Some(workspace) = workspace.upgrade() else { break };
                workspace.sweep();
                let freed = &workspace.budget.meter.freed;
                if freed.load(Relaxed) >= WORTH_RETURNING {
                    freed.store(0, Relaxed);
                    return_free_memory();
                }
                drop(workspace);
                std::thread::sleep(BETWEEN_SWEEPS);
            }
        });
    }
}

impl Workspace {
    /// Evicts what is cheapest to lose first: solvers, whose bounds stay; then shapes that came with a request; then
    /// bounds; and last the shapes whose ids clients hold. Within each, the least recently used goes first.
    fn sweep(&self) {
        let excess = |left: usize, most: usize, used: Instant| {
            left > most || used.elapsed() > IDLE_TIME || self.budget.is_passed()
        };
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
            let spares: Vec<_> = self.models.spares().into_iter().filter(|spare| !spare.held).collect();
            for (k, spare) in spares.iter().enumerate() {
                if excess(spares.len() - k, IDLE_SHAPES, spare.used) {
                    self.models.evict(spare);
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
        if self.budget.is_passed() {
            let spares = self.models.spares();
            let older = &spares[..spares.len().saturating_sub(NEWEST_HELD)];
            older.iter().take_while(|_| self.budget.is_passed()).for_each(|spare| self.models.evict(spare));
        }
        self.models.forget_dead_recipes(IDLE_QUERIES);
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
        if own <= self.budget.limit && (smaller || needs(&running) <= self.budget.limit) {
            return;
        }
        let limit = self.budget.limit >> 20;
        let reason = format!("more work would pass the memory limit of {limit} MiB; raise it with --memory");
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
        operands.extend([&job.a, &job.b].map(|model| (model.id, model.charge.bytes())));
        solvers += job.solver_charge.bytes();
    }
    solvers + operands.values().sum::<usize>()
}

#[cfg(unix)]
fn physical_memory() -> Option<usize> {
    // SAFETY: `sysconf` only reads a setting of the system.
    let [pages, size] = [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) });
    usize::try_from(pages).ok()?.checked_mul(usize::try_from(size).ok()?)
}

#[cfg(not(unix))]
fn physical_memory() -> Option<usize> {
    None
}

/// The GNU allocator keeps freed pages in the middle of its heaps until it is asked for them.
fn return_free_memory() {
    #[cfg(all(target_os = "linux", target_env = "gnu"))]
    // SAFETY: `malloc_trim` may be called at any time from any thread.
    unsafe {
        libc::malloc_trim(0);
    }
}
