//! Which slice runs next.
//!
//! Slices run in thread pools, one slice a pool. The first pool has all the threads, so that a job that runs alone
//! has every core. The others have one thread each, and the last of them is kept for requests that have hardly had
//! any work yet. Slices share no pool because a rayon thread that waits takes up other work: it could begin a second
//! slice inside the first, and there wait for a tree that the first is building.

use std::sync::{Arc, Mutex, OnceLock};
use std::time::{Duration, Instant};

use rayon::{ThreadPool, ThreadPoolBuilder};

use super::{Error, ErrorKind, Result, lock};
use crate::distance::Pace;

/// A request counts as short until it has had this much work.
const SHORT: Duration = Duration::from_millis(100);
/// How long a slice gives way, at most, to slices that come after it. So nothing starves.
const LONGEST_DELAY: Duration = Duration::from_millis(250);
const STACK_BYTES: usize = 16 << 20;

/// A slice of work that waits for a pool. It returns the slice that follows it, if one does.
pub(super) struct Slice {
    due: Instant,
    short: bool,
    work: Work,
}

type Work = Box<dyn FnOnce(&Pace) -> Option<Slice> + Send>;

impl Slice {
    /// `service` is the work that the request has had so far.
    pub fn new(service: Duration, work: impl FnOnce(&Pace) -> Option<Self> + Send + 'static) -> Self {
        Self { due: Instant::now() + service.min(LONGEST_DELAY), short: service < SHORT, work: Box::new(work) }
    }
}

pub(super) struct Scheduler {
    /// Each is built on first use.
    pools: Vec<OnceLock<Option<ThreadPool>>>,
    state: Mutex<State>,
}

struct State {
    waiting: Vec<Slice>,
    /// For each pool, the pace of the slice that runs in it.
    running: Vec<Option<Pace>>,
}

impl Scheduler {
    pub fn new(threads: usize) -> Result<Arc<Self>> {
        let state = State { waiting: Vec::new(), running: vec![None; threads + 1] };
        let scheduler = Self { pools: (0..=threads).map(|_| OnceLock::new()).collect(), state: Mutex::new(state) };
        match scheduler.pool(0) {
            Some(_) => Ok(Arc::new(scheduler)),
            None => Err(Error::new(ErrorKind::Limit, format!("the system's limits don't allow {threads} threads"))),
        }
    }

    pub fn threads(&self) -> usize {
        self.pools.len() - 1
    }

    pub fn submit(self: &Arc<Self>, slice: Slice) {
        let mut state = lock(&self.state);
        state.waiting.push(slice);
        self.dispatch(&mut state);
    }

    fn pool(&self, pool: usize) -> Option<&ThreadPool> {
        let builder = || ThreadPoolBuilder::new().num_threads(if pool == 0 { self.threads() } else { 1 });
        let named = || builder().stack_size(STACK_BYTES).thread_name(move |k| format!("solver-{pool}-{k}"));
        self.pools[pool].get_or_init(|| named().build().ok()).as_ref()
    }

    fn dispatch(self: &Arc<Self>, state: &mut State) {
        for pool in 0..self.pools.len() {
            if state.running[pool].is_some() {
                continue;
            }
            let allowed = state.waiting.iter().enumerate().filter(|(_, slice)| slice.short || pool < self.threads());
            let Some((next, _)) = allowed.min_by_key(|(_, slice)| slice.due) else { break };
            let Some(threads) = self.pool(pool) else { continue };
            let (slice, scheduler, pace) = (state.waiting.swap_remove(next), self.clone(), Pace::unlimited());
            state.running[pool] = Some(pace.clone());
            threads.spawn(move || {
                let next = (slice.work)(&pace);
                let mut state = lock(&scheduler.state);
                state.running[pool] = None;
                state.waiting.extend(next);
                scheduler.dispatch(&mut state);
            });
        }
        // With the wide pool free, a slice in a narrow one ends early and goes on there.
        if state.running[0].is_none()
            && let Some(pace) = state.running.iter().flatten().next()
        {
            pace.interrupt();
        }
    }
}
