//! The stages of the search for changes, as one resumable computation.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::bodies::{MovedBody, PartTable};
use super::found::Found;
use super::sizes::Sizes;
use super::warm_start::{Finished, Kept};
use crate::diff::list::{Change, ChangeKind, Changes};
use crate::diff::matching::{Matching, differ_slightly};
use crate::distance::shares::{Classification, Edit, LONG_LIST, Shapes};
use crate::distance::{Pace, Progress, Threshold};
use crate::faces::FaceSource;
use crate::kernel::{Interval, Lower, Upper};
use crate::mesh::{BoundingBox, Surface};

/// How far apart the bounds on the unchanged share may be at the end. Half of what is promised, for rounder words.
const SHARE_GAP: f64 = 0.005;
/// The same for a long list, where each halving of it takes as long as all the work before.
const LONG_SHARE_GAP: f64 = 0.0095;

/// Holds a complete list of changes at every moment, and can be asked to work a little more on it.
pub struct ChangeSearch {
    shapes: Arc<Shapes>,
    threshold: f64,
    stage: Stage,
    list: Arc<Changes>,
    /// How much more work is due before the list is drawn up again, so that this takes a small share of the time.
    due: Duration,
    /// From the end of that stage until it goes into `finished`.
    classification: Option<Classification>,
    /// This search once it has ended. Until then the one that it began from, so that quick edits all start warm.
    finished: Option<Arc<Finished>>,
    /// Where the faces come from, if those are to be matched.
    faces: Option<[Arc<FaceSource>; 2]>,
    matching: Option<Arc<Matching>>,
}

enum Stage {
    Restarting(Arc<Finished>, Edit),
    Classifying(Classification, Kept),
    /// With the pairs of parts that are still to try, and the body whose own changes are being searched for.
    Pairing(Found, Vec<[u32; 2]>, Option<Box<(MovedBody, ChangeSearch)>>),
    Measuring(Found, Sizes),
    Done(Progress),
}

impl ChangeSearch {
    /// The threshold is at least [`least_threshold`](crate::distance::least_threshold).
    pub fn new(shapes: Arc<Shapes>, threshold: f64) -> Self {
        let stage = Stage::Classifying(Classification::new(shapes.clone(), threshold, true), Kept::default());
        let list = before_work(&shapes, threshold).into();
        Self {
            shapes,
            threshold,
            stage,
            list,
            due: Duration::ZERO,
            classification: None,
            finished: None,
            faces: None,
            matching: None,
        }
    }

    /// The same search after vertices have moved. `None` where a cold start is as good.
    pub fn moved(&self, surfaces: [Arc<Surface>; 2]) -> Option<Self> {
        let finished = self.finished.clone()?;
        let edit = Edit::between(&finished.shapes.surfaces, &surfaces)?;
        let shapes =
            Some(Shapes::new(surfaces, self.shapes.only())).filter(|shapes| shapes.orders == finished.shapes.orders)?;
        let stage = Stage::Restarting(finished.clone(), edit);
        Some(Self { stage, finished: Some(finished), ..Self::new(shapes.into(), self.threshold) })
    }

    /// Draws up no list until the end, or until it has worked this long.
    pub fn postpone_list(&mut self, time: Duration) {
        self.due = time;
    }

    pub fn with_faces(self, faces: [Arc<FaceSource>; 2]) -> Self {
        Self { faces: Some(faces), ..self }
    }

    /// Which faces have stayed, once every piece has its verdict. `None` unless both shapes have faces.
    pub fn matching(&self) -> Option<&Matching> {
        self.matching.as_deref()
    }

    pub fn shapes(&self) -> &Arc<Shapes> {
        &self.shapes
    }

    pub fn list(&self) -> Arc<Changes> {
        self.list.clone()
    }

    /// The list itself, since a long one is costly to copy. A coarse one takes its place.
    pub fn take_list(&mut self) -> Changes {
        Arc::unwrap_or_clone(std::mem::replace(&mut self.list, before_work(&self.shapes, self.threshold).into()))
    }

    pub fn memory(&self) -> usize {
        self.list.memory()
            + self.matching.as_ref().map_or(0, |matching| matching.memory())
            + self.classification.as_ref().map_or(0, Classification::memory)
            + self.finished.as_ref().map_or(0, |finished| finished.memory())
            + match &self.stage {
                Stage::Classifying(classification, _) => classification.memory(),
                Stage::Pairing(found, _, body) => found.memory() + body.as_ref().map_or(0, |it| it.1.memory()),
                Stage::Measuring(found, sizes) => found.memory() + sizes.memory(),
                Stage::Restarting(..) | Stage::Done(_) => 0,
            }
    }

    /// [`Progress::Exhausted`] means that the list is final, but wider than is promised at convergence.
    pub fn work(&mut self, pace: &Pace) -> Progress {
        let started = Instant::now();
        loop {
            let stage = std::mem::replace(&mut self.stage, Stage::Done(Progress::Exhausted));
            self.stage = self.advance(stage, pace);
            if let Stage::Done(progress) = self.stage {
                return progress;
            } else if pace.is_up() {
                self.due = self.due.saturating_sub(started.elapsed());
                if self.due.is_zero() {
                    self.list_so_far();
                }
                return Progress::Paused;
            }
        }
    }

    fn advance(&mut self, stage: Stage, pace: &Pace) -> Stage {
        let (shapes, threshold) = (&self.shapes, self.threshold);
        match stage {
            Stage::Restarting(finished, edit) => {
                let ((), (classification, kept)) =
                    rayon::join(|| edit.refit(), || finished.after(&edit, shapes.clone(), threshold));
                Stage::Classifying(classification, kept)
            }
            Stage::Classifying(mut classification, kept) => {
                let is_enough =
                    |it: &Classification| it.within().width() <= if it.is_long() { LONG_SHARE_GAP } else { SHARE_GAP };
                if classification.work(is_enough, pace) == Progress::Paused {
                    return Stage::Classifying(classification, kept);
                }
                // Finding the faces may take longer than all the rest.
                let may_differ = || classification.found().next().is_some() || differ_slightly(shapes);
                let faces = self.faces.as_ref().filter(|_| shapes.orders == [2, 2] && may_differ());
                self.matching = faces.and_then(|faces| Matching::new(&shapes.surfaces, faces)).map(Arc::new);
                let facets = self.matching.clone().filter(|matching| matching.has_facets_beyond(threshold));
                let table = PartTable::new(shapes, classification.found());
                let pairs = table.likely_pairs(threshold);
                // A moved body takes all the pieces on it.
                let kept = if pairs.is_empty() && facets.is_none() { kept } else { Kept::default() };
                let found = if shapes.have_edges() && !classification.is_long() {
                    Found::new(shapes, threshold, self.classification.insert(classification), table, kept)
                } else {
                    let within = classification.within();
                    Found::of_pieces(shapes, threshold, classification.into_found(), within, table)
                };
                let found = found.with_facets(facets);
                Stage::Pairing(found, pairs, None)
            }
            Stage::Pairing(mut found, mut pairs, current) => {
                if let Some(mut current) = current {
                    if current.1.work(pace) == Progress::Paused {
                        return Stage::Pairing(found, pairs, Some(current));
                    }
                    let (body, search) = *current;
                    found.bodies.push((body, search.list));
                }
                let Some(pair) = pairs.pop() else {
                    let sizes = found.group();
                    return Stage::Measuring(found, sizes);
                };
                let with_search = |body: MovedBody| {
                    let search = Self::new(Shapes::new(body.surfaces.clone(), shapes.only()).into(), body.threshold);
                    Box::new((body, search))
                };
                let next = found.table.moved(pair, threshold).map(with_search);
                Stage::Pairing(found, pairs, next)
            }
            Stage::Measuring(found, mut sizes) if !sizes.is_done() => {
                sizes.advance(shapes);
                Stage::Measuring(found, sizes)
            }
            Stage::Measuring(found, sizes) => {
                let (list, finished) = found.finish(&sizes, self.classification.take());
                (self.list, self.finished) = (list.into(), finished.map(Arc::new));
                Stage::Done(if self.list.is_converged { Progress::Met } else { Progress::Exhausted })
            }
            Stage::Done(progress) => Stage::Done(progress),
        }
    }

    fn list_so_far(&mut self) {
        let started = Instant::now();
        let rough = |mut found: Found, rest: Option<Change>| {
            let sizes = found.group();
            found.list_so_far(&sizes, rest)
        };
        let has_change = self.list.changes.iter().any(|change| change.kind != ChangeKind::Unexamined);
        let list = match &self.stage {
            // Another copy of so many pieces would take as much memory as all the work, so the last list stays.
            Stage::Classifying(it, _) if has_change && it.is_long() => return,
            Stage::Pairing(found, ..) | Stage::Measuring(found, _) if has_change && found.count() > LONG_LIST => return,
            Stage::Classifying(it, kept) => {
                let table = PartTable::new(&self.shapes, it.found());
                rough(Found::new(&self.shapes, self.threshold, it, table, kept.clone()), unexamined(&self.shapes, it))
            }
            Stage::Pairing(found, ..) => rough(found.unmatched(), None),
            Stage::Measuring(found, sizes) => found.list_so_far(sizes, None),
            Stage::Restarting(..) | Stage::Done(_) => return,
        };
        (self.list, self.due) = (list.into(), 5 * started.elapsed());
    }
}

fn before_work(shapes: &Shapes, threshold: f64) -> Changes {
    Changes::unexamined(shapes.surfaces.each_ref().map(|it| &**it), Threshold::new(threshold, Upper::ZERO))
}

/// One change for all that has not had its verdict.
fn unexamined(shapes: &Shapes, classification: &Classification) -> Option<Change> {
    let mut rest = before_work(shapes, 0.0).changes.pop()?;
    if classification.has_started_all() {
        let pending = classification.pending().iter();
        rest.bounding_box =
            pending.clone().map(|piece| shapes.cutter.bounding_box(piece)).reduce(BoundingBox::grown)?;
        rest.size = Interval::between(Lower::ZERO, pending.map(|piece| piece.upper).fold(Upper::ZERO, Upper::max));
    }
    Some(rest)
}
