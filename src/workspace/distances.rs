//! Distances as jobs: starting one from what is known already, its turns, and passing bounds between jobs.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::displacement::Displacement;
use super::job::{Ending, Job, Key, State, Task, Turn};
use super::knowledge::{Knowledge, Map, metric_order, rank};
use super::rule::Condition;
use super::store::Store;
use super::{OperandPair, Result, StopCause, Workspace, lock};
use crate::distance::certificate::Certificate;
use crate::distance::{Goal, Metric, Orientation, Progress, Question, Solver, Subject};

impl Task for Question {
    type Solver = Box<dyn Solver>;
    type Known = Knowledge;
    type Condition = Condition;

    fn is_open(condition: Condition, known: &Knowledge) -> bool {
        condition.goal(&known.bounds).is_some()
    }

    fn memory(known: &Knowledge) -> usize {
        let size = |map: &Certificate| size_of_val(map.points.as_slice()) + size_of_val(map.faces.as_slice());
        known.map.as_ref().map_or(0, |map| size(&map.certificate))
    }

    fn take_turn(workspace: &Workspace, job: &Arc<Job>, turn: Turn<Self>) -> Result<()> {
        let started = Instant::now();
        let mut slot = lock(&job.solver);
        // Taken out, so that a panic leaves no half-changed solver behind.
        let mut solver = slot.take().map_or_else(|| workspace.new_solver(job), Ok)?;
        let known = job.known();
        let worked = match turn {
            Turn::Work(condition, pace) => {
                solver.learn(known.bounds.interval);
                condition.goal(&known.bounds).map(|goal| (goal, solver.work(goal, &pace)))
            }
            Turn::Visit(visit) => {
                visit(&mut solver);
                None
            }
        };
        let map = solver.certificate().map(|certificate| Map { upper: certificate.upper, certificate });
        let own = Knowledge { bounds: solver.bounds(), map };
        job.solver_charge.set(solver.memory().max(1));
        *slot = Some(solver);
        drop(slot);

        workspace.distances.mark_latest(job);
        let news = job.learn(|known| known.absorb(&own, job.key.question.norm))?;
        if let Some((goal, progress)) = worked {
            settle(&mut job.state(), goal, progress, &known, started.elapsed());
        }
        if news {
            workspace.spread(job);
        }
        Ok(())
    }

    fn forget(workspace: &Workspace, job: &Arc<Job>, has_failed: bool) {
        workspace.distances.remove(job);
        if let Some(store) = workspace.store_for(job).filter(|_| has_failed) {
            store.remove_knowledge(job.key);
        }
    }
}

impl Job {
    pub(super) fn known(&self) -> Knowledge {
        self.state().known.clone()
    }

    /// Changes what is known, and says whether that was news.
    fn learn(&self, change: impl FnOnce(&mut Knowledge) -> Result<()>) -> Result<bool> {
        let mut state = self.state();
        let mut known = state.known.clone();
        change(&mut known)?;
        let news = known.bounds != state.known.bounds;
        state.known = known;
        Ok(news)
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

impl Workspace {
    /// The one job for a query. A new one begins with all that the store, earlier versions and other metrics prove.
    pub(super) async fn job(self: &Arc<Self>, pair: &OperandPair, mut question: Question) -> Result<Arc<Job>> {
        question.subject = question.subject.with_deviation(pair.deviation(question.norm));
        question.check(&pair.a.shape, &pair.b.shape)?;
        if question.metric != Metric::Frechet {
            question.orientation = Orientation::default();
        }
        let key = Key { a: pair.a.id, b: pair.b.id, question };
        if let Some(job) = self.distances.used(&key) {
            return Ok(job);
        }
        let job = Arc::new(Job::new(self, key, [pair.a.clone(), pair.b.clone()], Knowledge::nothing()));
        let earlier = self.distances.earlier(&job);
        // Moving vertices changes areas, so only a distance's bounds carry over. Nothing else is stored either.
        if question.subject == Subject::Distance && (earlier.is_some() || self.store.is_some()) {
            let job = job.clone();
            self.blocking(move |workspace| workspace.recall(&job, earlier.as_ref())).await?;
        }
        let job = self.distances.insert(job);
        for (sibling, lesser) in self.siblings(key) {
            self.pass_bounds(&sibling, &job, lesser);
            self.pass_bounds(&job, &sibling, !lesser);
        }
        self.budget.request_sweep();
        Ok(job)
    }

    fn new_solver(&self, job: &Job) -> Result<Box<dyn Solver>> {
        let (a, b) = (&job.a.shape, &job.b.shape);
        if let Some(solver) = job.warm_start(|earlier| earlier.moved(a, b)) {
            return Ok(solver);
        }
        let mut solver = (self.make_solver)(a, b, &job.key.question)?;
        if let Some(certificate) = job.certificate() {
            solver.adopt(certificate);
        }
        Ok(solver)
    }

    /// The jobs for the same pair and norm, each with whether its distance is the lesser.
    fn siblings(&self, key: Key) -> impl Iterator<Item = (Arc<Job>, bool)> {
        let own = rank(&key.question);
        metric_order(key.question.norm).into_iter().enumerate().filter_map(move |(other, question)| {
            let own = own.filter(|&own| own != other)?;
            Some((self.distances.get(&Key { question, ..key })?, other < own))
        })
    }

    fn recall(&self, job: &Job, earlier: Option<&Arc<Job>>) -> Result<()> {
        let norm = job.key.question.norm;
        if let Some(earlier) = earlier {
            let [a, b] =
                [(&earlier.a, &job.a), (&earlier.b, &job.b)].map(|(from, to)| Displacement::between(from, to, norm));
            // Two unrelated pairs can share their connectivity, and then a cold start is the better one.
            if a.share.min(b.share) <= 0.5 {
                let may_be_swept =
                    |point: &[f64]| a.may_have_swept(&job.a, point, norm) || b.may_have_swept(&job.b, point, norm);
                let carried = earlier.known().after_moving(a.farthest.plus(b.farthest), may_be_swept);
                let mut state = job.state();
                (state.known, state.predecessor) = (carried, Arc::downgrade(earlier));
            }
        }
        if let Some(store) = &self.store
            && let Some(stored) = store.load_knowledge(job)
        {
            job.learn(|known| known.absorb(&stored, norm)).inspect_err(|_| store.remove_knowledge(job.key))?;
        }
        job.update_charge();
        Ok(())
    }

    /// Tells the store and the other metrics' jobs of a job's new bounds.
    fn spread(&self, job: &Arc<Job>) {
        self.persist(job);
        for (sibling, lesser) in self.siblings(job.key) {
            self.pass_bounds(job, &sibling, !lesser);
        }
    }

    /// Lower bounds flow to the greater metrics, and upper bounds to the lesser.
    fn pass_bounds(&self, from: &Arc<Job>, to: &Arc<Job>, upward: bool) {
        let (offer, question) = (from.known(), &to.key.question);
        let absorb = |known: &mut Knowledge| match upward {
            true => known.absorb_lesser(&offer, question),
            false => known.absorb_greater(&offer, question),
        };
        match to.learn(absorb) {
            Ok(false) => {}
            Ok(true) => {
                self.persist(to);
                to.wake_waiters();
            }
            Err(error) => [from, to].into_iter().for_each(|job| self.fail(job, error.clone())),
        }
    }

    fn store_for(&self, job: &Job) -> Option<&Store> {
        self.store.as_ref().filter(|_| job.key.question.subject == Subject::Distance)
    }

    fn persist(&self, job: &Job) {
        if let Some(store) = self.store_for(job) {
            store.save_knowledge(job.key, job.known());
        }
    }
}

/// Books a slice to everyone who wanted its goal, and ends the waits that it has settled.
fn settle(state: &mut State<Question>, goal: Goal, progress: Progress, before: &Knowledge, time: Duration) {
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
