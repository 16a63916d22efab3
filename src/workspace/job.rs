//! One query: its solver, what is proven about it, and who waits for it.

use std::collections::VecDeque;
use std::sync::{Arc, Mutex, MutexGuard, Weak};
use std::time::{Duration, Instant};

use tokio::sync::watch;

use super::budget::Charge;
use super::knowledge::Knowledge;
use super::rule::Condition;
use super::{CachedShape, Error, Id, Result, StopCause, lock};
use crate::distance::certificate::Certificate;
use crate::distance::{Bounds, Goal, Pace, Question, Solver};

/// A whole query.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Key {
    pub a: Id,
    pub b: Id,
    pub question: Question,
}

pub(super) struct Job {
    pub key: Key,
    pub a: CachedShape,
    pub b: CachedShape,
    /// Held for a whole slice, so nothing that answers a request may wait for it.
    pub solver: Mutex<Option<Box<dyn Solver>>>,
    pub solver_charge: Charge,
    own_charge: Charge,
    state: Mutex<State>,
    changed: watch::Sender<()>,
}

/// The part of a job that is only ever locked for a moment.
pub(super) struct State {
    pub known: Knowledge,
    pub waiters: Vec<Waiter>,
    pub visits: VecDeque<Visit>,
    /// A slice is running or is queued.
    pub scheduled: bool,
    /// The pace of the slice that is running.
    pub pace: Option<Pace>,
    /// The same query before vertices moved, whose solver this one's starts from.
    pub predecessor: Weak<Job>,
    pub failure: Option<Error>,
    pub used: Instant,
    next_ticket: u64,
}

/// A request that waits for better bounds.
pub(super) struct Waiter {
    pub ticket: u64,
    pub condition: Condition,
    pub deadline: Option<Instant>,
    /// The time that slices have spent on this request.
    pub service: Duration,
    pub ending: Option<Ending>,
}

/// How a slice ended a wait, where the bounds alone don't show it.
#[derive(Clone, Debug)]
pub(super) enum Ending {
    Met,
    Stopped(StopCause, Option<String>),
}

/// Something to be done with the solver between two slices.
pub(super) type Visit = Box<dyn FnOnce(&mut dyn Solver) + Send>;

impl Waiter {
    /// What this request wants of the solver now, if anything.
    pub fn goal(&self, known: &Bounds) -> Option<Goal> {
        let waiting = self.ending.is_none() && self.deadline.is_none_or(|deadline| Instant::now() < deadline);
        self.condition.goal(known).filter(|_| waiting)
    }
}

impl State {
    pub fn join(&mut self, condition: Condition, deadline: Option<Instant>) -> u64 {
        self.next_ticket += 1;
        self.waiters.push(Waiter {
            ticket: self.next_ticket,
            condition,
            deadline,
            service: Duration::ZERO,
            ending: None,
        });
        self.next_ticket
    }

    /// The waiter that has had the least work, so that a short request overtakes a long one on the same query.
    pub fn neediest(&self) -> Option<(&Waiter, Goal)> {
        let wanting = self.waiters.iter().filter_map(|waiter| Some((waiter, waiter.goal(&self.known.bounds)?)));
        wanting.min_by_key(|(waiter, _)| waiter.service).filter(|_| self.failure.is_none())
    }

    pub fn is_idle(&self) -> bool {
        !self.scheduled && self.waiters.is_empty()
    }
}

impl Job {
    pub fn new(key: Key, [a, b]: [CachedShape; 2], known: Knowledge, charges: [Charge; 2]) -> Self {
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
        let [solver_charge, own_charge] = charges;
        let (solver, changed) = (Mutex::new(None), watch::Sender::new(()));
        let job = Self { key, a, b, solver, solver_charge, own_charge, state: Mutex::new(state), changed };
        job.update_charge();
        job
    }

    pub fn state(&self) -> MutexGuard<'_, State> {
        lock(&self.state)
    }

    pub fn known(&self) -> Knowledge {
        self.state().known.clone()
    }

    pub fn subscribe(&self) -> watch::Receiver<()> {
        self.changed.subscribe()
    }

    pub fn wake_waiters(&self) {
        self.changed.send_replace(());
    }

    /// Changes what is known, and says whether that was news.
    pub fn learn(&self, change: impl FnOnce(&mut Knowledge) -> Result<()>) -> Result<bool> {
        let mut state = self.state();
        let mut known = state.known.clone();
        change(&mut known)?;
        let news = known.bounds != state.known.bounds;
        state.known = known;
        Ok(news)
    }

    /// The key that this query shares with every version of it that differs only in where the vertices are.
    pub fn lineage(&self) -> Key {
        Key { a: self.a.connectivity, b: self.b.connectivity, question: self.key.question }
    }

    /// Frees the solver unless it is at work. The bounds and the best map stay.
    pub fn drop_solver(&self) {
        if let Ok(mut solver) = self.solver.try_lock() {
            *solver = None;
            self.solver_charge.set(0);
            self.update_charge();
        }
    }

    /// A solver counts its own map and list, so the job counts them only when there is no solver.
    pub fn update_charge(&self) {
        const OVERHEAD: usize = 2048;
        let size = |map: &Certificate| size_of_val(map.points.as_slice()) + size_of_val(map.faces.as_slice());
        let map = self.state().known.map.as_ref().map_or(0, |map| size(&map.certificate));
        let list = self.state().known.changes.as_ref().map_or(0, |list| list.memory());
        self.own_charge.set(OVERHEAD + if self.solver_charge.bytes() == 0 { map + list } else { 0 });
    }

    /// The best map, as a certificate for this very query.
    pub fn certificate(&self) -> Option<Arc<Certificate>> {
        let map = self.state().known.map.clone()?;
        let (a, b, orientation) =
            (self.a.shape.as_triangles(), self.b.shape.as_triangles(), self.key.question.orientation);
        let found = map.certificate;
        if Arc::ptr_eq(&found.a, a) && Arc::ptr_eq(&found.b, b) && found.orientation == orientation {
            return Some(found);
        }
        // The map is from before an edit or for the other orientation setting, so its bound is measured anew.
        Certificate { a: a.clone(), b: b.clone(), orientation, ..(*found).clone() }.measured(map.upper).map(Arc::new)
    }
}
