//! What the daemon keeps between requests, and the one loop that serves them all.
//!
//! - `source`, `reading`, `cached`, `shapes`, `id`: from a caller's source to a cached shape with an id.
//! - `loading`: stopping a load that nobody waits for, or that cannot fit.
//! - `cad`: meshes of CAD files.
//! - `derived`, `pair`: edited and subdivided shapes, and two operands ready to compare.
//! - `alignment`, `origin`: aligning `b` with `a`, and keeping it so through small edits.
//! - `patches`: the surfaces around one change.
//! - `job`, `jobs`, `run`: one solver a query, their table, and a request's view of its job.
//! - `diffs`: the jobs that are lists of changes. `assemblies` keeps the parts of files, and `parts` compares them.
//! - `distances`, `knowledge`, `displacement`: those that are distances, and how bounds flow between them and across
//!   edits. `rule` says when a request stops asking for work, and `report` what it is told.
//! - `slice`, `scheduler`: a solver's work in short slices, and which slice runs next.
//! - `views`, `picture`: Fréchet maps, fields and the free space.
//! - `proofs`: the certificates of the other answers.
//! - `watch`: following saves.
//! - `budget`, `eviction`: what memory is in use, and what goes when it is short.
//! - `store/`: what survives a restart.

mod alignment;
mod assemblies;
mod budget;
mod cached;
mod cad;
mod derived;
mod diffs;
mod displacement;
mod distances;
mod eviction;
mod id;
mod job;
mod jobs;
mod knowledge;
mod loading;
mod origin;
mod pair;
mod parts;
mod patches;
mod picture;
mod proofs;
mod reading;
mod report;
mod rule;
mod run;
mod scheduler;
mod shapes;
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

pub use cached::CachedShape;
pub use diffs::{DiffRun, DiffState};
pub use id::Id;
pub use loading::Abandoned;
pub use pair::OperandPair;
pub use parts::PartsRun;
pub use patches::PatchPair;
pub use picture::{DisplayMesh, Picture};
pub use report::{Report, Status};
pub use rule::{Rule, Verdict};
pub use run::Run;
pub use source::{Content, Operand, Source};
pub use watch::FileWatch;

pub use crate::advice::Advice;
use crate::diff;
pub use crate::distance::StopCause;
use crate::distance::{self, Question, QuestionError, Solver};
pub use crate::error::{Error, ErrorKind, Result};
use crate::files::Files;
use crate::mesh::Shape;
pub use crate::pair::Deviation;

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
    /// Whether the tessellator may be run, without which CAD files are refused.
    pub allow_cad: bool,
    pub advice: Advice,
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
    files: Files,
    shapes: shapes::ShapeCache,
    tessellations: cad::Tessellations,
    assemblies: assemblies::Assemblies,
    alignments: alignment::Alignments,
    distances: jobs::Jobs<Question>,
    diffs: jobs::Jobs<diff::Query>,
    scheduler: Arc<scheduler::Scheduler>,
    budget: budget::Budget,
    store: Option<store::Store>,
    watcher: Arc<watch::Watcher>,
    readers: Arc<Semaphore>,
    advice: Advice,
    make_solver: MakeSolver,
}

impl Workspace {
    pub fn new(settings: &Settings) -> Result<Arc<Self>> {
        Self::with_solvers(settings, distance::solver)
    }

    fn with_solvers(settings: &Settings, make_solver: MakeSolver) -> Result<Arc<Self>> {
        let threads = settings.threads.or_else(|| std::thread::available_parallelism().ok()).map_or(1, usize::from);
        let (budget, sweeps) = budget::Budget::new(settings.memory);
        let workspace = Arc::new(Self {
            files: Files::new(settings.root.as_deref())?,
            shapes: shapes::ShapeCache::default(),
            tessellations: cad::Tessellations::new(settings.allow_cad, threads),
            assemblies: assemblies::Assemblies::default(),
            alignments: alignment::Alignments::default(),
            distances: jobs::Jobs::new(),
            diffs: jobs::Jobs::new(),
            scheduler: scheduler::Scheduler::new(threads)?,
            budget,
            store: settings.store.as_deref().map(store::Store::open).transpose()?,
            watcher: Arc::default(),
            readers: Arc::new(Semaphore::new(4 * threads.max(4))),
            advice: settings.advice,
            make_solver,
        });
        eviction::start_sweeper(sweeps, Arc::downgrade(&workspace));
        Ok(workspace)
    }

    pub fn usage(&self) -> Usage {
        let jobs = self.all_jobs();
        Usage {
            threads: self.scheduler.threads(),
            shapes: self.shapes.count(),
            queries: jobs.len(),
            running: jobs.iter().filter(|job| job.is_running()).count(),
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

    /// [`Self::blocking`] for work that loads. It is abandoned if the future is dropped.
    pub async fn loading<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&Self, &Abandoned) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let abandoned = Abandoned::default();
        let _waiting = loading::Waiting(abandoned.clone());
        self.blocking(move |workspace| work(workspace, &abandoned)).await
    }

    /// Runs work that reads files or walks whole meshes, away from the threads that answer requests.
    pub async fn blocking<T: Send + 'static>(
        self: &Arc<Self>,
        work: impl FnOnce(&Arc<Self>) -> Result<T> + Send + 'static,
    ) -> Result<T> {
        let (workspace, permit) = (self.clone(), self.readers.clone().acquire_owned().await);
        let task = tokio::task::spawn_blocking(move || {
            let _permit = permit;
            crate::error::catch_panic(|| work(&workspace))
        });
        task.await.unwrap_or_else(|_| Err(Error::cancelled()))
    }
}

/// Locks a mutex, whether or not a thread has panicked with it: one request's fault must not spread to the others.
pub fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}
