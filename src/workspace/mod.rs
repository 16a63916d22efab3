//! What the daemon keeps between requests, and the one loop that serves them all.
//!
//! - `source`, `files`, `model`, `models`: from a caller's source to a cached shape with an id.
//! - `derived`, `pair`: edited, subdivided and scaled shapes, and two operands in one unit.
//! - `job`, `jobs`, `knowledge`: one solver a query, and how bounds flow between queries and across edits.
//! - `rule`, `run`: when a request stops asking for work, and the request's view of its job.
//! - `slice`, `scheduler`: one turn of a solver, and whose turn it is.
//! - `views`, `picture`: certificates, fields and the free space.
//! - `watch`: following saves.
//! - `memory`: the budget, and eviction.
//! - `error`: why a request failed.
//! - `store/`: what survives a restart.

mod derived;
mod error;
mod files;
mod job;
mod jobs;
mod knowledge;
mod memory;
mod model;
mod models;
mod pair;
mod picture;
mod rule;
mod run;
mod scheduler;
mod slice;
mod source;
mod store;
#[cfg(test)]
mod tests;
mod views;
mod watch;

use std::num::NonZeroUsize;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use tokio::sync::Semaphore;

pub use error::{Error, ErrorKind, Result};
pub use files::MAX_FILE_BYTES;
pub use model::{Id, Model};
pub use pair::Pair;
pub use picture::{Picture, Sheet};
pub use rule::{Rule, Verdict, gap_goal};
pub use run::{Report, Run, Status, StopCause};
pub use source::{Content, Operand, Source, read_file};
pub use watch::Following;

use crate::distance::{self, Question, QuestionError, Solver};
use crate::mesh::Shape;

/// How a workspace is set up.
#[derive(Clone, Debug, Default)]
pub struct Settings {
    /// One a core unless given.
    pub threads: Option<NonZeroUsize>,
    /// The budget in bytes. Half of the machine's memory unless given.
    pub memory: Option<usize>,
    /// The folder of the store. Without one nothing is written to disk.
    pub store: Option<PathBuf>,
    /// The folder to which paths are confined.
    pub root: Option<PathBuf>,
}

/// What a workspace holds just now.
#[derive(Clone, Debug)]
pub struct Usage {
    pub threads: usize,
    pub shapes: usize,
    pub queries: usize,
    pub running: usize,
    pub memory: usize,
    pub budget: usize,
    pub store: Option<PathBuf>,
    pub root: Option<PathBuf>,
}

type MakeSolver = fn(&Shape, &Shape, &Question) -> std::result::Result<Box<dyn Solver>, QuestionError>;

/// The caches and the threads that all clients share.
pub struct Workspace {
    files: files::Files,
    models: models::Models,
    jobs: jobs::Jobs,
    scheduler: Arc<scheduler::Scheduler>,
    budget: memory::Budget,
    store: Option<store::Store>,
    watcher: Arc<watch::Watcher>,
    readers: Arc<Semaphore>,
    make_solver: MakeSolver,
}

impl Workspace {
    pub fn new(settings: &Settings) -> Result<Arc<Self>> {
        Self::with_solvers(settings, distance::solver)
    }

    fn with_solvers(settings: &Settings, make_solver: MakeSolver) -> Result<Arc<Self>> {
        let threads = settings.threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
        let (budget, sweeper) = memory::Budget::new(settings.memory);
        let workspace = Arc::new(Self {
            files: files::Files::new(settings.root.as_deref())?,
            models: models::Models::default(),
            jobs: jobs::Jobs::default(),
            scheduler: scheduler::Scheduler::new(threads)?,
            budget,
            store: settings.store.as_deref().map(store::Store::open).transpose()?,
            watcher: Arc::default(),
            readers: Arc::new(Semaphore::new(4 * threads.max(4))),
            make_solver,
        });
        sweeper.start(Arc::downgrade(&workspace));
        Ok(workspace)
    }

    pub fn usage(&self) -> Usage {
        let jobs = self.jobs.all();
        Usage {
            threads: self.scheduler.threads(),
            shapes: self.models.count(),
            queries: jobs.len(),
            running: jobs.iter().filter(|job| job.state().scheduled).count(),
            memory: self.budget.used(),
            budget: self.budget.limit(),
            store: self.store.as_ref().map(|store| store.folder().to_owned()),
            root: self.files.root().map(PathBuf::from),
        }
    }

    /// Returns once the store holds everything known so far.
    pub fn flush(&self) {
        if let Some(store) = &self.store {
            store.flush();
        }
    }

    /// Runs work that reads files or walks whole meshes, away from the threads that answer requests.
    pub async fn blocking<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&Arc<Self>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (workspace, permit) = (self.clone(), self.readers.clone().acquire_owned().await);
        let task = tokio::task::spawn_blocking(move || {
            let _permit = permit;
            error::catch_panic(|| work(&workspace))
        });
        task.await.unwrap_or_else(|_| Err(Error::cancelled()))
    }
}

/// Locks a mutex, whether or not a thread has panicked with it: one request's fault must not spread to the others.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
