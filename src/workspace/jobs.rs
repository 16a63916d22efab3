//! The table of jobs: finding one, starting one from what is known already, and passing bounds between them.

use std::sync::{Arc, Weak};
use std::time::Instant;

use dashmap::DashMap;

use super::job::{Job, Key};
use super::knowledge::{Knowledge, metric_order, rank};
use super::store::Store;
use super::{CachedShape, Error, Id, OperandPair, Result, Workspace};
use crate::distance::{Metric, Orientation, Question, Subject};
use crate::kernel::{Norm, Upper, point_to_simplex};

#[derive(Default)]
pub(super) struct Jobs {
    by_key: DashMap<Key, Arc<Job>>,
    /// The version of each [lineage](Job::lineage) that has been worked on last.
    latest: DashMap<Key, Weak<Job>>,
}

impl Jobs {
    pub fn all(&self) -> Vec<Arc<Job>> {
        self.by_key.iter().map(|job| job.clone()).collect()
    }

    fn get(&self, key: &Key) -> Option<Arc<Job>> {
        self.by_key.get(key).map(|job| job.clone())
    }

    pub fn mark_latest(&self, job: &Arc<Job>) {
        self.latest.insert(job.lineage(), Arc::downgrade(job));
    }

    fn is_latest(&self, job: &Arc<Job>) -> bool {
        self.latest.get(&job.lineage()).is_some_and(|latest| latest.as_ptr() == Arc::as_ptr(job))
    }

    pub fn remove(&self, job: &Arc<Job>) {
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

    /// The jobs for the same pair and norm, each with whether its distance is the lesser.
    fn siblings(&self, key: Key) -> impl Iterator<Item = (Arc<Job>, bool)> {
        let own = rank(&key.question);
        metric_order(key.question.norm).into_iter().enumerate().filter_map(move |(other, question)| {
            let own = own.filter(|&own| own != other)?;
            Some((self.get(&Key { question, ..key })?, other < own))
        })
    }
}

impl Workspace {
    /// The one job for a query. A new one begins with all that the store, earlier versions and other metrics prove.
    pub(super) async fn job(self: &Arc<Self>, pair: &OperandPair, mut question: Question) -> Result<Arc<Job>> {
        let surfaces = [&pair.a, &pair.b].map(|cached| &**cached.shape.as_triangles());
        if surfaces[0].dimension() == surfaces[1].dimension() {
            question.subject = question.subject.settled(surfaces, pair.deviation(question.norm));
        }
        question.check(&pair.a.shape, &pair.b.shape)?;
        if question.metric != Metric::Frechet {
            question.orientation = Orientation::default();
        }
        let key = Key { a: pair.a.id, b: pair.b.id, question };
        if let Some(job) = self.jobs.get(&key) {
            job.state().used = Instant::now();
            return Ok(job);
        }
        let charges = [self.budget.charge(), self.budget.charge()];
        let job = Arc::new(Job::new(key, [pair.a.clone(), pair.b.clone()], Knowledge::nothing(), charges));
        let earlier = self.jobs.latest.get(&job.lineage()).and_then(|latest| latest.upgrade());
        // Moving vertices changes areas, so only a distance's bounds carry over. Nothing else is stored either.
        if question.subject == Subject::Distance && (earlier.is_some() || self.store.is_some()) {
            let job = job.clone();
            self.blocking(move |workspace| workspace.recall(&job, earlier.as_ref())).await?;
        } else if let (Subject::Changes(_), Some(earlier)) = (question.subject, earlier) {
            job.state().predecessor = Arc::downgrade(&earlier);
        }
        let job = self.jobs.by_key.entry(key).or_insert(job).clone();
        for (sibling, lesser) in self.jobs.siblings(key) {
            self.pass_bounds(&sibling, &job, lesser);
            self.pass_bounds(&job, &sibling, !lesser);
        }
        self.budget.request_sweep();
        Ok(job)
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
    pub(super) fn spread(&self, job: &Arc<Job>) {
        self.persist(job);
        for (sibling, lesser) in self.jobs.siblings(job.key) {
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

    pub(super) fn persist(&self, job: &Job) {
        if let Some(store) = self.store_for(job) {
            store.save_knowledge(job.key, job.known());
        }
    }

    /// Ends every request that waits for a job, and forgets the job so that the next request starts afresh.
    pub(super) fn fail(&self, job: &Arc<Job>, error: Error) {
        tracing::error!("{error}");
        self.jobs.remove(job);
        if let Some(store) = self.store_for(job) {
            store.remove_knowledge(job.key);
        }
        let mut state = job.state();
        state.failure = Some(error);
        state.visits.clear();
        drop(state);
        job.wake_waiters();
    }
}

/// How the vertices of a shape have moved.
struct Displacement {
    /// At least the longest displacement.
    farthest: Upper,
    /// The share of the vertices that moved at all.
    share: f64,
}

impl Displacement {
    fn between(from: &CachedShape, to: &CachedShape, norm: Norm) -> Self {
        let (before, after) = (from.shape.points(), to.shape.points());
        let mut displacement = Self { farthest: Upper::ZERO, share: 0.0 };
        if from.id != to.id {
            for (p, q) in before.iter().zip(after.iter()).filter(|(p, q)| p != q) {
                displacement.farthest = displacement.farthest.max(norm.upper(p, q));
                displacement.share += 1.0 / before.count() as f64;
            }
        }
        displacement
    }

    /// Whether the shape may have passed over a point on its way to where it is now.
    fn may_have_swept(&self, moved: &CachedShape, point: &[f64], norm: Norm) -> bool {
        let surface = moved.shape.as_triangles();
        let is_near =
            |triangle| point_to_simplex(norm, point, &surface.corners_of(triangle)).lower <= self.farthest.get();
        self.farthest > 0.0 && surface.triangle_ids().any(is_near)
    }
}
