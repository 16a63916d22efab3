//! The stages of the search for changes, as one resumable computation.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::bodies::{MovedBody, PartTable};
use super::description::Description;
use super::grouping::groups;
use super::layout::Layout;
use super::sizes::Sizes;
use super::{debris, material};
use crate::distance::change_list::{Body, Change, Changes};
use crate::distance::shares::{Classification, Piece, Shapes};
use crate::distance::{Pace, Progress};
use crate::kernel::{Interval, Lower, Upper};
use crate::mesh::{BoundingBox, Operand};

/// How far apart the bounds on the unchanged share may be at the end. Half of what is promised, for rounder words.
const SHARE_GAP: f64 = 0.005;

/// Holds a complete list of changes at every moment, and can be asked to work a little more on it.
pub struct ChangeSearch {
    shapes: Arc<Shapes>,
    threshold: f64,
    stage: Stage,
    list: Arc<Changes>,
    /// How much more work is due before the list is drawn up again, so that this takes a small share of the time.
    due: Duration,
}

enum Stage {
    Classifying(Classification),
    Matching(Found, Vec<[u32; 2]>),
    Measuring(Found, Sizes),
    Done(Progress),
}

/// The pieces that are not within the threshold.
struct Found {
    pieces: Vec<Piece>,
    within: Interval,
    table: PartTable,
    /// Each moved body, with the search for what has changed on it.
    bodies: Vec<(MovedBody, ChangeSearch)>,
}

impl ChangeSearch {
    /// The threshold is at least [`least_threshold`](crate::distance::default_threshold::least_threshold).
    pub fn new(shapes: Arc<Shapes>, threshold: f64) -> Self {
        let classification = Classification::new(shapes.clone(), threshold, true);
        let list = Changes::unexamined(shapes.surfaces.each_ref().map(|it| &**it), threshold, Upper::ZERO).into();
        Self { shapes, threshold, stage: Stage::Classifying(classification), list, due: Duration::ZERO }
    }

    pub fn list(&self) -> Arc<Changes> {
        self.list.clone()
    }

    pub fn memory(&self) -> usize {
        let of_found = |found: &Found| {
            found.pieces.len() * size_of::<Piece>() * 5 / 4 + found.bodies.iter().map(|it| it.1.memory()).sum::<usize>()
        };
        self.list.memory()
            + match &self.stage {
                Stage::Classifying(classification) => classification.memory(),
                Stage::Matching(found, _) => of_found(found),
                Stage::Measuring(found, sizes) => of_found(found) + sizes.memory(),
                Stage::Done(_) => 0,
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
        match stage {
            Stage::Classifying(mut classification) => {
                if classification.work(|within| within.width() <= SHARE_GAP, pace) == Progress::Paused {
                    return Stage::Classifying(classification);
                }
                let found = self.found(&classification);
                let pairs = found.table.likely_pairs(self.threshold);
                Stage::Matching(found, pairs)
            }
            Stage::Matching(mut found, mut pairs) => {
                let is_busy = found.bodies.last_mut().is_some_and(|(_, search)| search.work(pace) == Progress::Paused);
                if is_busy {
                    return Stage::Matching(found, pairs);
                }
                let Some(pair) = pairs.pop() else {
                    let sizes = found.group(&self.shapes, self.threshold);
                    return Stage::Measuring(found, sizes);
                };
                let with_search = |body: MovedBody| {
                    (Self::new(Shapes::new(body.surfaces.clone(), false).into(), self.threshold), body)
                };
                found.bodies.extend(found.table.moved(pair).map(with_search).map(|(search, body)| (body, search)));
                Stage::Matching(found, pairs)
            }
            Stage::Measuring(found, mut sizes) if !sizes.is_done() => {
                sizes.advance(&self.shapes);
                Stage::Measuring(found, sizes)
            }
            Stage::Measuring(found, sizes) => {
                let list = self.listed(&found, &sizes, None, true);
                let is_tight = |size: Interval| size.lower() >= 0.99 * size.upper().max(self.threshold);
                let is_converged = found.within.width() <= 0.01 && list.changes.iter().all(|it| is_tight(it.size));
                self.list = Changes { is_converged, ..list }.into();
                Stage::Done(if is_converged { Progress::Met } else { Progress::Exhausted })
            }
            Stage::Done(progress) => Stage::Done(progress),
        }
    }

    fn found(&self, classification: &Classification) -> Found {
        let (pieces, table) =
            (classification.found().cloned().collect(), PartTable::new(&self.shapes, classification.found()));
        Found { pieces, within: classification.within(), table, bodies: Vec::new() }
    }

    fn list_so_far(&mut self) {
        let started = Instant::now();
        let rough = |mut found: Found, rest: Option<Change>| {
            let sizes = found.group(&self.shapes, self.threshold);
            self.listed(&found, &sizes, rest, false)
        };
        let list = match &self.stage {
            Stage::Classifying(it) => rough(self.found(it), unexamined(&self.shapes, it)),
            Stage::Matching(Found { pieces, within, .. }, _) => {
                let table = PartTable::new(&self.shapes, pieces.iter());
                rough(Found { pieces: pieces.clone(), within: *within, table, bodies: Vec::new() }, None)
            }
            Stage::Measuring(found, sizes) => self.listed(found, sizes, None, false),
            Stage::Done(_) => return,
        };
        (self.list, self.due) = (list.into(), 5 * started.elapsed());
    }

    fn listed(&self, found: &Found, sizes: &Sizes, rest: Option<Change>, is_final: bool) -> Changes {
        let (shapes, threshold, mut changes) = (&*self.shapes, self.threshold, Vec::new());
        if !found.pieces.is_empty() {
            let (layout, body_of) = (&Layout::new(&shapes.surfaces, &found.pieces), &|piece: &Piece| {
                let (body, search) = &found.bodies[found.body_of(piece)?];
                Some((found.described(body, &search.list), body.shift))
            });
            let sizes = &sizes.known();
            changes = Description { shapes, layout, table: &found.table, sizes, threshold, body_of }.changes(is_final);
        }
        changes.retain(|change| change.size.upper() > threshold);
        changes.sort_by(|one, other| other.size.upper().total_cmp(&one.size.upper()));
        let is_plain =
            is_final && shapes.orders == [2, 2] && shapes.surfaces[0].dimension() <= 3 && found.bodies.is_empty();
        let surfaces = shapes.surfaces.each_ref().map(|it| &**it);
        let notes = is_plain.then(|| [debris::note(surfaces, &mut changes, threshold), material::note(surfaces)]);
        changes.extend(rest);
        Changes {
            threshold,
            within: found.within,
            changes,
            notes: notes.into_iter().flatten().flatten().collect(),
            is_converged: false,
        }
    }
}

impl Found {
    fn body_of(&self, piece: &Piece) -> Option<usize> {
        self.bodies.iter().position(|(body, _)| body.parts[piece.operand] == self.table.part_of(piece))
    }

    fn group(&mut self, shapes: &Shapes, threshold: f64) -> Sizes {
        if self.pieces.is_empty() {
            return Sizes::new(&[], 0);
        }
        let (groups, count) = groups(&Layout::new(&shapes.surfaces, &self.pieces), threshold, |it| self.body_of(it));
        self.pieces.iter_mut().zip(groups).for_each(|(piece, group)| piece.group = group);
        Sizes::new(&self.pieces, count)
    }

    /// A body's own changes, with its triangles numbered as the whole shapes number them.
    fn described(&self, body: &MovedBody, list: &Changes) -> Body {
        let mut changes = list.changes.clone();
        for (change, operand) in (0..changes.len()).flat_map(|change| Operand::BOTH.map(|operand| (change, operand))) {
            let (region, numbers) =
                (&mut changes[change].regions[operand], self.table.triangles(operand, body.parts[operand]));
            let triangles = region.triangles.iter_mut().chain(region.pieces.iter_mut().map(|(triangle, _)| triangle));
            triangles.for_each(|triangle| *triangle = numbers[*triangle as usize].0);
        }
        Body { motion: body.motion, changes }
    }
}

/// One change for all that has not had its verdict.
fn unexamined(shapes: &Shapes, classification: &Classification) -> Option<Change> {
    let mut rest = Changes::unexamined(shapes.surfaces.each_ref().map(|it| &**it), 0.0, Upper::ZERO).changes.pop()?;
    if classification.has_started_all() {
        let pending = classification.pending().iter();
        rest.bounding_box =
            pending.clone().map(|piece| shapes.cutter.bounding_box(piece)).reduce(BoundingBox::grown)?;
        rest.size = Interval::between(Lower::ZERO, pending.map(|piece| piece.upper).fold(Upper::ZERO, Upper::max));
    }
    Some(rest)
}
