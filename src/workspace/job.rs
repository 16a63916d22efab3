//! One query, which is a distance or a diff: its solver, what is proven about it, and who waits for it.

use std::collections::VecDeque;
use std::hash::Hash;
use std::sync::{Arc, Mutex, MutexGuard, Weak};
use std::time::{Duration, Instant};

use tokio::sync::watch;

use super::budget::Charge;
use super::{CachedShape, Error, Id, Result, StopCause, Workspace, lock};
use crate::distance::{Pace, Question};

/// What is asked of two shapes. Each kind of question has its own solver, and shares all scheduling and eviction.
pub trait Task: Copy + Eq + Hash + Send + Sync + 'static {
    type Solver: Send;
    /// What is proven so far. It outlives the solver.
    type Known: Send;
    /// What one request waits for.
    type Condition: Copy + Send;

    fn is_open(condition: Self::Condition, known: &Self::Known) -> bool;

    /// About how many bytes `known` holds.
    fn memory(known: &Self::Known) -> usize;

    /// Gives the job's solver one turn, and books what it has found.
    fn take_turn(workspace: &Workspace, job: &Arc<Job<Self>>, turn: Turn<Self>) -> Result<()>;

    /// Takes the job out of the workspace's table. What a job that has failed has stored goes too.
    fn forget(workspace: &Workspace, job: &Arc<Job<Self>>, has_failed: bool);
}

/// What a slice does with a solver.
pub enum Turn<T: Task> {
    Work(T::Condition, Pace),
    Visit(Visit<T>),
}

/// Something to be done with the solver between two slices.
pub type Visit<T> = Box<dyn FnOnce(&mut <T as Task>::Solver) + Send>;

/// A whole query.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Key<T = Question> {
    pub a: Id,
    pub b: Id,
    pub question: T,
}

pub struct Job<T: Task = Question> {
    pub key: Key<T>,
    pub a: CachedShape,
    pub b: CachedShape,
    /// Held for a whole slice, so nothing that answers a request may wait for it.
    pub solver: Mutex<Option<T::Solver>>,
    pub(super) solver_charge: Charge,
    own_charge: Charge,
    state: Mutex<State<T>>,
    changed: watch::Sender<()>,
}

/// The part of a job that is only ever locked for a moment.
pub(super) struct State<T: Task> {
    pub known: T::Known,
    pub waiters: Vec<Waiter<T>>,
    pub visits: VecDeque<Visit<T>>,
    /// A slice is running or is queued.
    pub scheduled: bool,
    /// The pace of the slice that is running.
    pub pace: Option<Pace>,
    /// The same query before vertices moved, whose solver this one's starts from.
    pub predecessor: Weak<Job<T>>,
    pub failure: Option<Error>,
    pub used: Instant,
    next_ticket: u64,
}

/// A request that waits for a better answer.
pub(super) struct Waiter<T: Task> {
    pub ticket: u64,
    pub condition: T::Condition,
    pub deadline: Option<Instant>,
    /// The time that slices have spent on this request.
    pub service: Duration,
    pub ending: Option<Ending>,
}

/// How a slice ended a wait, where what is known doesn't show it.
#[derive(Clone, Debug)]
pub(super) enum Ending {
    Met,
    Stopped(StopCause, Option<String>),
}

impl<T: Task> Waiter<T> {
    pub fn is_late(&self) -> bool {
        self.deadline.is_some_and(|deadline| Instant::now() >= deadline)
    }
}

impl<T: Task> State<T> {
    pub fn join(&mut self, condition: T::Condition, deadline: Option<Instant>) -> u64 {
        self.next_ticket += 1;
        let (ticket, service) = (self.next_ticket, Duration::ZERO);
        self.waiters.push(Waiter { ticket, condition, deadline, service, ending: None });
        ticket
    }

    /// The waiter that has had the least work, so that a short request overtakes a long one on the same query.
    pub fn neediest(&self) -> Option<&Waiter<T>> {
        let wants_work =
            |it: &&Waiter<T>| it.ending.is_none() && !it.is_late() && T::is_open(it.condition, &self.known);
        self.waiters.iter().filter(wants_work).min_by_key(|waiter| waiter.service).filter(|_| self.failure.is_none())
    }

    pub fn is_idle(&self) -> bool {
        !self.scheduled && self.waiters.is_empty()
    }
}

impl<T: Task> Job<T> {
    pub(super) fn new(workspace: &Workspace, key: Key<T>, [a, b]: [CachedShape; 2], known: T::Known) -> Self {
        let state = State {
            known,
            waiters: Vec::new(),
            visits: VecDeque::new(),
            scheduled: false,
            pace: None,
            predecessor: Weak::new(),
            failure: None,
            used: Instant::now(),
            next_ticket: 0,
        };
        let (solver_charge, own_charge) = (workspace.budget.charge(), workspace.budget.charge());
        let (solver, changed) = (Mutex::new(None), watch::Sender::new(()));
        let job = Self { key, a, b, solver, solver_charge, own_charge, state: Mutex::new(state), changed };
        job.update_charge();
        job
    }

    pub(super) fn state(&self) -> MutexGuard<'_, State<T>> {
        lock(&self.state)
    }

    pub fn subscribe(&self) -> watch::Receiver<()> {
        self.changed.subscribe()
    }

    pub fn wake_waiters(&self) {
        self.changed.send_replace(());
    }

    /// The key that this query shares with every version of it that differs only in where the vertices are.
    pub fn lineage(&self) -> Key<T> {
        Key { a: self.a.connectivity, b: self.b.connectivity, question: self.key.question }
    }

    /// A solver that starts from that of the same query before an edit, if `moved` makes one.
    pub fn warm_start(&self, moved: impl FnOnce(&T::Solver) -> Option<T::Solver>) -> Option<T::Solver> {
        let predecessor = std::mem::take(&mut self.state().predecessor).upgrade()?;
        moved(lock(&predecessor.solver).as_ref()?)
    }

    /// Frees the solver unless it is at work. What is known stays.
    pub fn drop_solver(&self) {
        if let Ok(mut solver) = self.solver.try_lock() {
            *solver = None;
            self.solver_charge.set(0);
            self.update_charge();
        }
    }

    /// A solver counts its own map or list, so the job counts them only when there is no solver.
    pub fn update_charge(&self) {
        const OVERHEAD: usize = 2048;
        let known = if self.solver_charge.bytes() == 0 { T::memory(&self.state().known) } else { 0 };
        self.own_charge.set(OVERHEAD + known);
    }
}
