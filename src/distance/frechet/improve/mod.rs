//! Improving a map worst first. Only the largest error counts, and nearly everywhere else has room to spare.
//!
//! - `patch`: a piece of the map around a vertex.
//! - `samples`: the errors that result when one surface's vertices have moved in a chart of the other.
//! - `descent`: Newton steps on a high power of those errors, with a barrier against flips.
//! - `rework`: the above in a row, from a patch to a better one, by the `tactics` of one try.

mod descent;
mod patch;
mod rework;
mod samples;
mod tactics;

use std::collections::BinaryHeap;

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::error_goal::ErrorGoal;
use super::map::{Frame, LocationIndex, MapVertex, Overlay};
use super::resumable::Effort;
use patch::Patch;
use rework::rework;
use tactics::{Record, Tactics};

use crate::mesh::VertexId;

/// One try.
struct Job {
    centre: VertexId,
    tactics: Tactics,
    /// If it had to be grown beforehand, to keep it apart from the others.
    patch: Option<Patch>,
}

/// A map of one part, with its vertices in order of their errors.
pub struct Improver {
    map: Overlay,
    /// Errors as bits, which order as the numbers do. Dead vertices are skipped when they come up.
    queue: BinaryHeap<(u64, VertexId)>,
    /// For each vertex, how many tries at or near it have brought little.
    setbacks: Vec<u16>,
    /// Since it was last asked: the number of tries, and of those that brought much.
    record: [usize; 2],
    by_tactics: Record,
    is_new: bool,
    random: fastrand::Rng,
}

impl Improver {
    pub fn new(map: Overlay, seed: u64) -> Self {
        let queue = map.alive().map(|vertex| (map[vertex].error.to_bits(), vertex)).collect();
        Self {
            setbacks: vec![0; map.vertices.len()],
            map,
            queue,
            record: [0; 2],
            by_tactics: Record::default(),
            is_new: true,
            random: fastrand::Rng::with_seed(seed),
        }
    }

    pub fn map(&self) -> &Overlay {
        &self.map
    }

    pub fn worst(&self) -> &MapVertex {
        &self.map[self.queue.peek().expect("a map has vertices").1]
    }

    pub fn memory(&self) -> usize {
        self.map.memory() + self.queue.capacity() * 16 + self.setbacks.capacity() * 2
    }

    /// Whether a good share of the tries since the last call have mended their places.
    pub fn has_been_mending(&mut self) -> bool {
        let [tries, successes] = std::mem::take(&mut self.record);
        successes >= 20 && 4 * successes > tries
    }

    /// Reworks a few patches at once, around the worst vertices that miss the goal.
    pub fn step(&mut self, frame: &Frame, goal: ErrorGoal) -> Effort {
        let enough = goal.enough;
        let jobs = self.choose_jobs(frame, enough);
        let attempt = |Job { centre, tactics, patch }: Job| {
            let patch = patch.unwrap_or_else(|| tactics.patch(frame, &self.map, centre));
            let result = rework(frame, &patch, &tactics, goal);
            ((patch, tactics), result)
        };
        let (jobs, results): (Vec<_>, Vec<_>) = jobs.into_par_iter().with_max_len(1).map(attempt).unzip();
        let effort = jobs.iter().map(|(patch, tactics): &(Patch, Tactics)| tactics.effort(patch)).sum();
        let is_slow =
            |patch: &Patch, error: f64| patch.error - error < 0.25 * (patch.error - enough).min(0.3 * patch.error);
        for ((patch, tactics), result) in jobs.iter().zip(&results) {
            self.by_tactics.note(tactics, result.as_ref().is_some_and(|new| !is_slow(patch, new.1)));
        }
        let mut outcomes: Vec<_> = jobs.into_iter().map(|job| job.0).zip(results).collect();
        let gain =
            |(patch, result): &(Patch, Option<(Overlay, f64)>)| result.as_ref().map_or(1.0, |new| new.1 / patch.error);
        outcomes.sort_by(|one, other| gain(one).total_cmp(&gain(other)));
        let mut replaced = FxHashSet::default();
        for (patch, result) in outcomes {
            let setbacks = self.setbacks[patch.centre];
            self.record[0] += 1;
            match result {
                Some((piece, error)) if patch.faces.iter().all(|face| !replaced.contains(face)) => {
                    replaced.extend(patch.faces.iter().copied());
                    let is_slow = is_slow(&patch, error);
                    self.record[1] += usize::from(!is_slow);
                    self.replace(&patch, &piece, if is_slow { setbacks.saturating_add(1) } else { setbacks * 3 / 4 });
                }
                _ => self.setbacks[patch.centre] = setbacks.saturating_add(1).min(10_000),
            }
        }
        while self.queue.peek().is_some_and(|worst| self.map.star(worst.1).is_empty()) {
            self.queue.pop();
        }
        if self.map.vertices.len() > 2 * self.map.face_count() + 10_000 {
            self.compact();
        }
        effort
    }

    /// Patches that are apart where the errors allow it, and else several tries at the worst vertex.
    fn choose_jobs(&mut self, frame: &Frame, enough: f64) -> Vec<Job> {
        let threads = rayon::current_num_threads();
        let worst = *self.queue.peek().expect("a map has vertices");
        let least = (enough + 0.5 * (f64::from_bits(worst.0) - enough)).min(f64::from_bits(worst.0));
        if std::mem::take(&mut self.is_new) {
            return vec![Job {
                centre: worst.1,
                tactics: Tactics::whole_feature(self.job(frame, worst.1).tactics),
                patch: None,
            }];
        }
        let (mut jobs, mut popped, mut taken) = (Vec::new(), Vec::new(), FxHashSet::default());
        let mut room = 1000 * threads;
        while jobs.len() < 8 * threads && popped.len() < 200 * threads && room > 0 {
            let Some(entry) = self.queue.pop() else { break };
            let star = self.map.star(entry.1);
            if star.is_empty() {
                continue;
            }
            popped.push(entry);
            if f64::from_bits(entry.0) < least {
                break;
            } else if star.iter().all(|face| !taken.contains(face)) {
                let job = self.job(frame, entry.1);
                let patch = job.tactics.patch(frame, &self.map, job.centre);
                if patch.faces.iter().all(|face| !taken.contains(face)) {
                    taken.extend(patch.faces.iter().copied());
                    room = room.saturating_sub(patch.faces.len());
                    jobs.push(Job { patch: Some(patch), ..job });
                } else {
                    room = room.saturating_sub(patch.faces.len() / 2);
                }
            }
        }
        self.queue.extend(popped);
        // Tries differ much in length, so at a place with many setbacks a few for each thread keep them all busy.
        let tries = if self.setbacks[worst.1] > 2 && threads > 1 { 2 * threads } else { threads };
        while jobs.len() < tries {
            jobs.push(self.job(frame, worst.1));
        }
        jobs.sort_by_key(|job| std::cmp::Reverse(job.tactics.faces));
        jobs
    }

    fn job(&mut self, frame: &Frame, centre: VertexId) -> Job {
        let tactics =
            Tactics::draw(frame, &self.map, centre, self.setbacks[centre], &self.by_tactics, &mut self.random);
        Job { centre, tactics, patch: None }
    }

    fn replace(&mut self, patch: &Patch, piece: &Overlay, setbacks: u16) {
        let corners: Vec<VertexId> = patch.faces.iter().flat_map(|&face| self.map.remove_face(face).corners).collect();
        let mut index: LocationIndex = corners.into_iter().map(|vertex| (self.map[vertex].locations, vertex)).collect();
        let known = self.map.vertices.len();
        self.map.absorb(piece, &mut index);
        self.setbacks.resize(self.map.vertices.len(), setbacks);
        self.queue.extend(
            (known as u32..self.map.vertices.len() as u32)
                .map(VertexId)
                .map(|vertex| (self.map[vertex].error.to_bits(), vertex)),
        );
    }

    fn compact(&mut self) {
        let setbacks = self.map.alive().map(|vertex| self.setbacks[vertex]).collect();
        *self = Self {
            setbacks,
            record: self.record,
            by_tactics: self.by_tactics,
            is_new: false,
            ..Self::new(self.map.compacted(), self.random.u64(..))
        };
    }
}
