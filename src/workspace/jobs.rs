//! The table of the jobs of one kind.

use std::sync::{Arc, Weak};
use std::time::Instant;

use dashmap::DashMap;

use super::Id;
use super::job::{Job, Key, Task};

pub(super) struct Jobs<T: Task> {
    by_key: DashMap<Key<T>, Arc<Job<T>>>,
    /// The version of each [lineage](Job::lineage) that has been worked on last.
    latest: DashMap<Key<T>, Weak<Job<T>>>,
}

impl<T: Task> Jobs<T> {
    pub fn new() -> Self {
        Self { by_key: DashMap::new(), latest: DashMap::new() }
    }

    /// The job, which now counts as just used.
    pub fn used(&self, key: &Key<T>) -> Option<Arc<Job<T>>> {
        self.get(key).inspect(|job| job.state().used = Instant::now())
    }

    /// The job that is listed afterwards: another request may have been quicker.
    pub fn insert(&self, job: Arc<Job<T>>) -> Arc<Job<T>> {
        self.by_key.entry(job.key).or_insert(job).clone()
    }

    /// The same query on the version of the operands that has been worked on last.
    pub fn earlier(&self, job: &Job<T>) -> Option<Arc<Job<T>>> {
        self.latest.get(&job.lineage()).and_then(|latest| latest.upgrade())
    }

    pub fn all(&self) -> Vec<Arc<Job<T>>> {
        self.by_key.iter().map(|job| job.clone()).collect()
    }

    pub fn get(&self, key: &Key<T>) -> Option<Arc<Job<T>>> {
        self.by_key.get(key).map(|job| job.clone())
    }

    pub fn mark_latest(&self, job: &Arc<Job<T>>) {
        self.latest.insert(job.lineage(), Arc::downgrade(job));
    }

    fn is_latest(&self, job: &Arc<Job<T>>) -> bool {
        self.latest.get(&job.lineage()).is_some_and(|latest| latest.as_ptr() == Arc::as_ptr(job))
    }

    pub fn remove(&self, job: &Arc<Job<T>>) {
        self.by_key.remove_if(&job.key, |_, listed| Arc::ptr_eq(listed, job));
        self.latest.remove_if(&job.lineage(), |_, latest| latest.as_ptr() == Arc::as_ptr(job));
    }

    pub fn forget_dead_lineages(&self) {
        self.latest.retain(|_, latest| latest.strong_count() > 0);
    }

    pub fn forget_operand(&self, id: Id, keep_latest: bool) {
        for job in self.all().iter().filter(|job| job.key.a == id || job.key.b == id) {
            if job.state().is_idle() && !(keep_latest && self.is_latest(job)) {
                self.remove(job);
            }
        }
    }
}
