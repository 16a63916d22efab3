//! The tessellators that work for one load, within its limits.
//!
//! The load's own thread polls them, since only there is it known whether the load may go on. A task that another
//! load has claimed is left to that one, so the two files of a pair share the work on the parts that both have.

use std::cmp::Reverse;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::time::{Duration, Instant};

use super::answers::{Answer, Claim};
use crate::mesh::supervision::{Need, reserve};
use crate::tessellator::{EXCHANGE_VERSION, Process, Request};
use crate::workspace::{Error, ErrorKind, Id, Result, Workspace, lock};

/// Open CASCADE never returns from some damaged files.
const LONGEST_RUN: Duration = Duration::from_secs(1800);
const BETWEEN_POLLS: Duration = Duration::from_millis(2);
/// Shapes of this many bytes take about as long to tessellate as another tessellator takes to start.
const WORTH_A_START: usize = 300 << 10;
/// A load has one tessellator, and one more for each time that the budget holds this.
const BUDGET_FOR_ANOTHER: usize = 1 << 30;

pub(super) struct Task<'a> {
    pub key: Id,
    request: Request,
    content: &'a [u8],
}

impl<'a> Task<'a> {
    /// `hash` stands for all of the content that bears on the answer.
    pub fn new(request: Request, content: &'a [u8], hash: Id) -> Self {
        Self { key: Id::of(&[&hash.0, &request.with(&[]), &EXCHANGE_VERSION.to_le_bytes()]), request, content }
    }
}

/// A process, which is counted while it lives.
struct Worker<'a> {
    process: Process,
    running: &'a AtomicUsize,
}

impl Drop for Worker<'_> {
    fn drop(&mut self) {
        self.running.fetch_sub(1, Relaxed);
    }
}

pub(super) struct Pool<'a> {
    workspace: &'a Workspace,
    started: Instant,
    idle: Vec<Worker<'a>>,
}

impl<'a> Pool<'a> {
    pub fn new(workspace: &'a Workspace) -> Self {
        Self { workspace, started: Instant::now(), idle: Vec::new() }
    }

    /// Each task's answer, or the fault that is its own. Any other error ends them all.
    pub fn answer<T>(&mut self, tasks: &[Task<'_>], parse: impl Fn(&Answer) -> Result<T>) -> Result<Vec<Result<T>>> {
        let workspace = self.workspace;
        let slots: Vec<_> = tasks.iter().map(|task| workspace.tessellations.slots.get(task.key)).collect();
        let mut outcomes: Vec<Option<Result<T>>> = tasks.iter().map(|_| None).collect();
        let (mut waiting, mut busy) = (Vec::from_iter(0..tasks.len()), Vec::<(Worker<'a>, usize, Claim<'_>)>::new());
        waiting.sort_by_key(|&k| Reverse(tasks[k].content.len()));
        let mut store = vec![workspace.store.as_ref(); tasks.len()];
        loop {
            for (mut worker, k, mut claim) in std::mem::take(&mut busy) {
                match worker.process.poll() {
                    Ok(None) => busy.push((worker, k, claim)),
                    Ok(Some(answer)) => {
                        if outcomes[k].insert(own_fault(parse(&answer))?).is_ok() {
                            claim.fill(workspace, tasks[k].key, answer);
                        }
                        self.idle.push(worker);
                    }
                    Err(error) => outcomes[k] = Some(own_fault(Err(error))?),
                }
            }
            for worker in &mut self.idle {
                if !worker.process.is_ready() {
                    worker.process.poll()?;
                }
            }
            let mut unclaimed = Vec::new();
            waiting.retain(|&k| {
                let Some(mut claim) = slots[k].claim() else { return true };
                let stored = || Some(Answer::new(store[k].take()?.load_tessellation(tasks[k].key)?));
                if let Some(answer) = claim.answer().is_none().then(stored).flatten() {
                    claim.fill(workspace, tasks[k].key, answer);
                }
                if let Some(answer) = claim.answer() {
                    outcomes[k] = Some(parse(&answer));
                } else if let Some(ready) = self.idle.iter().position(|worker| worker.process.is_ready()) {
                    self.idle[ready].process.ask(tasks[k].request.with(tasks[k].content));
                    busy.push((self.idle.swap_remove(ready), k, claim));
                } else {
                    unclaimed.push(tasks[k].content.len());
                    return true;
                }
                false
            });
            if waiting.is_empty() && busy.is_empty() {
                return Ok(outcomes.into_iter().flatten().collect());
            }
            self.start_one_for(&unclaimed, busy.len())?;
            self.check_limits(busy.iter().map(|(worker, ..)| worker))?;
            std::thread::sleep(BETWEEN_POLLS);
        }
    }

    /// Starts a tessellator if there is none, or if a core is free and tasks of these sizes would keep it busy.
    fn start_one_for(&mut self, unclaimed: &[usize], busy: usize) -> Result<()> {
        let (shared, own) = (&self.workspace.tessellations, busy + self.idle.len());
        let has_room =
            shared.running.load(Relaxed) < shared.threads && own <= self.workspace.budget.limit() / BUDGET_FOR_ANOTHER;
        let is_worth_it = unclaimed.iter().sum::<usize>() > own * WORTH_A_START;
        if unclaimed.len() > self.idle.len() && (own == 0 || (has_room && is_worth_it)) {
            self.idle.push(Worker { process: Process::start()?, running: &shared.running });
            shared.running.fetch_add(1, Relaxed);
        }
        Ok(())
    }

    fn check_limits<'b>(&'b self, busy: impl Iterator<Item = &'b Worker<'a>>) -> Result<()> {
        reserve(Need::Helpers(busy.chain(&self.idle).map(|worker| worker.process.memory()).sum()))?;
        match *lock(&self.workspace.tessellations.timeout) {
            Some(timeout) if self.started.elapsed() > timeout => {
                let message = "time ran out before it was tessellated: give a longer timeout, or a larger deflection";
                Err(Error::new(ErrorKind::Timeout, message))
            }
            None if self.started.elapsed() > LONGEST_RUN => {
                let message = format!("the tessellator is past the limit of {} minutes", LONGEST_RUN.as_secs() / 60);
                Err(Error::new(ErrorKind::Limit, message))
            }
            _ => Ok(()),
        }
    }
}

/// Sets apart what is wrong with one task's content from what would be wrong with any.
fn own_fault<T>(outcome: Result<T>) -> Result<Result<T>> {
    match outcome {
        Err(error) if error.kind != ErrorKind::Malformed => Err(error),
        outcome => Ok(outcome),
    }
}
