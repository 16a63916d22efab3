//! One slice of a solver's work.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::job::{Ending, Job, State, Visit};
use super::knowledge::{Knowledge, Map};
use super::rule::Condition;
use super::scheduler::Slice;
use super::{Result, StopCause, Workspace, lock};
use crate::distance::{Goal, Pace, Progress, Solver};
use crate::error::catch_panic;

const SLICE: Duration = Duration::from_millis(50);
const SHORTEST_SLICE: Duration = Duration::from_millis(1);

enum SliceWork {
    Work(Goal, Pace),
    Visit(Visit),
}

impl Workspace {
    /// Gives the job slices for as long as someone wants work of it.
    pub(super) fn schedule(self: &Arc<Self>, job: &Arc<Job>) {
        let mut state = job.state();
        if !state.scheduled
            && let Some(slice) = self.next_slice(job, &mut state)
        {
            drop(state);
            self.scheduler.submit(slice);
        }
    }

    fn next_slice(self: &Arc<Self>, job: &Arc<Job>, state: &mut State) -> Option<Slice> {
        let visit = (!state.visits.is_empty()).then_some(Duration::ZERO);
        let service = visit.or_else(|| state.neediest().map(|(waiter, _)| waiter.service));
        state.scheduled = service.is_some();
        let (workspace, job) = (self.clone(), job.clone());
        Some(Slice::new(service?, move |pace| {
            if let Err(error) = catch_panic(|| workspace.run_slice(&job, pace)) {
                workspace.fail(&job, error);
            }
            let next = workspace.next_slice(&job, &mut job.state());
            job.wake_waiters();
            next
        }))
    }

    fn run_slice(&self, job: &Arc<Job>, pace: &Pace) -> Result<()> {
        let Some(work) = next_work(&mut job.state(), pace) else { return Ok(()) };
        let started = Instant::now();
        let mut slot = lock(&job.solver);
        // Taken out, so that a panic leaves no half-changed solver behind.
        let mut solver = slot.take().map_or_else(|| self.new_solver(job), Ok)?;
        let known = job.known();
        let worked = match work {
            SliceWork::Work(goal, pace) => {
                solver.learn(known.bounds.interval);
                Some((goal, solver.work(goal, &pace)))
            }
            SliceWork::Visit(visit) => {
                visit(solver.as_mut());
                None
            }
        };
        let map = solver.certificate().map(|certificate| Map { upper: certificate.upper, certificate });
        let own = Knowledge { bounds: solver.bounds(), map, changes: solver.changes() };
        job.solver_charge.set(solver.memory().max(1));
        *slot = Some(solver);
        drop(slot);

        self.jobs.mark_latest(job);
        let news = job.learn(|known| known.absorb(&own, job.key.question.norm))?;
        if let Some((goal, progress)) = worked {
            settle(&mut job.state(), goal, progress, &known, started.elapsed());
        }
        if news {
            self.spread(job);
        }
        self.keep_within_budget(job);
        Ok(())
    }

    fn new_solver(&self, job: &Job) -> Result<Box<dyn Solver>> {
        let (a, b) = (&job.a.shape, &job.b.shape);
        let predecessor = std::mem::take(&mut job.state().predecessor).upgrade();
        if let Some(solver) = predecessor.and_then(|earlier| lock(&earlier.solver).as_ref()?.moved(a, b)) {
            return Ok(solver);
        }
        let mut solver = (self.make_solver)(a, b, &job.key.question)?;
        if let Some(certificate) = job.certificate() {
            solver.adopt(certificate);
        }
        Ok(solver)
    }
}

fn next_work(state: &mut State, pace: &Pace) -> Option<SliceWork> {
    if let Some(visit) = state.visits.pop_front() {
        return Some(SliceWork::Visit(visit));
    }
    let (waiter, goal) = state.neediest()?;
    // Ending a little before the deadline lets the answer include this slice's work.
    let left = waiter.deadline.map_or(SLICE, |deadline| deadline.saturating_duration_since(Instant::now()) * 3 / 4);
    let pace = pace.within(left.clamp(SHORTEST_SLICE, SLICE));
    state.pace = Some(pace.clone());
    Some(SliceWork::Work(goal, pace))
}

/// Books a slice to everyone who wanted its goal, and ends the waits that it has settled.
fn settle(state: &mut State, goal: Goal, progress: Progress, before: &Knowledge, time: Duration) {
    state.pace = None;
    let now = &state.known.bounds;
    for waiter in state.waiters.iter_mut().filter(|waiter| waiter.ending.is_none()) {
        if waiter.condition.goal(&before.bounds) == Some(goal) {
            waiter.service += time;
        }
        if waiter.condition.goal(now) == Some(goal) {
            waiter.ending = match progress {
                Progress::Paused => None,
                Progress::Met if goal.is_met(now) || matches!(waiter.condition, Condition::Own(_)) => Some(Ending::Met),
                Progress::Met | Progress::Exhausted => Some(Ending::Stopped(StopCause::Exhaustion, None)),
            };
        }
    }
}
