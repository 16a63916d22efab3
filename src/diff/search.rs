//! The work on one query, for meshes that may stand for smooth shapes.
//!
//! Let both meshes together lie within a deviation of the shapes. A point of a shape that is beyond the threshold then
//! has a partner on its mesh that is beyond the threshold less the deviation. So the meshes are searched at that, and
//! each box and size is widened.

use std::sync::Arc;
use std::time::Duration;

use super::changes::ChangeSearch;
use super::list::{ChangeKind, Changes, Rest};
use super::matching::NOISE;
use super::options::Query;
use super::threshold::ScanLimits;
use super::{dimensions, remarks};
use crate::distance::shares::{Shapes, Share};
use crate::distance::{Goal, Pace, Progress, Solver, Threshold};
use crate::kernel::Interval;
use crate::pair::Revision;

/// Two paths get this long to show whether their order differs.
const ORDER_TIME: Duration = Duration::from_secs(10);

/// Holds a complete list at every moment, and can be asked to work a little more on it.
pub struct Search {
    revisions: [Revision; 2],
    changes: ChangeSearch,
    threshold: Threshold,
    limits: Option<ScanLimits>,
    /// With a deviation: the share that is within the threshold plus that.
    outer: Option<Share>,
    list: Arc<Changes>,
    /// How the work has ended.
    end: Option<Progress>,
}

impl Search {
    /// All real work happens in [`work`](Self::work).
    pub fn new(revisions: [&Revision; 2], Query { threshold, only, limits }: Query) -> Self {
        let shapes = Shapes::new(revisions.map(|it| it.shape.as_triangles().clone()), only);
        let changes = ChangeSearch::new(shapes.into(), threshold.range().lower());
        Self { limits, ..Self::around(revisions, changes, threshold) }
    }

    /// The same query after vertices have moved. `None` where a cold start is as good.
    pub fn moved(&self, revisions: [&Revision; 2]) -> Option<Self> {
        let changes = self.changes.moved(revisions.map(|it| it.shape.as_triangles().clone()))?;
        Some(Self { limits: self.limits, ..Self::around(revisions, changes, self.threshold) })
    }

    fn around(revisions: [&Revision; 2], changes: ChangeSearch, threshold: Threshold) -> Self {
        let changes = changes.with_faces(revisions.map(|it| it.faces.clone()));
        let shapes = changes.shapes();
        let list = Changes::unexamined(shapes.surfaces.each_ref().map(|it| &**it), threshold).into();
        let outer =
            (threshold.deviation() > 0.0).then(|| Share::new(shapes, Interval::point(threshold.range().upper())));
        Self { revisions: revisions.map(Revision::clone), changes, threshold, limits: None, outer, list, end: None }
    }

    /// For callers who can wait: lists on the way cost a sixth of the time, and there is none before this much work.
    pub fn patient(mut self, time: Duration) -> Self {
        self.changes.postpone_list(time);
        self
    }

    pub fn list(&self) -> Arc<Changes> {
        self.list.clone()
    }

    /// [`Progress::Exhausted`] means that the list is final, but wider than is promised at convergence.
    pub fn work(&mut self, pace: &Pace) -> Progress {
        if let Some(end) = self.end {
            return end;
        }
        let mut progress = self.changes.work(pace);
        if progress == Progress::Paused && self.outer.is_none() {
            self.list = self.changes.list();
            return progress;
        }
        let mut list = if progress == Progress::Paused || self.outer.is_some() {
            (*self.changes.list()).clone()
        } else {
            self.changes.take_list()
        };
        if let Some(outer) = &mut self.outer {
            if progress != Progress::Paused
                && outer.work(Goal::Gap { absolute: 0.005, relative: 0.0 }, pace) == Progress::Paused
            {
                progress = Progress::Paused;
            }
            list.within = Interval::between(list.within.lower_bound(), outer.bounds().interval.upper_bound());
            list = list.widened(self.threshold.value(), self.threshold.deviation());
        }
        if progress != Progress::Paused {
            self.describe(&mut list, pace);
            self.end = Some(progress);
        }
        self.list = Changes { is_converged: progress == Progress::Met, ..list }.into();
        progress
    }

    /// Adds the dimensions and the remarks to a final list.
    fn describe(&self, list: &mut Changes, pace: &Pace) {
        let (revisions, threshold) = (self.revisions.each_ref(), list.threshold);
        let (shapes, pieces) = (revisions.map(|it| &it.shape), self.changes.shapes());
        let noise =
            4.0 * (revisions[0].faces.rounding() + revisions[1].faces.rounding()) + self.threshold.deviation().get();
        let is_edited = list.changes.iter().any(|change| change.kind != ChangeKind::Facets);
        list.volume = remarks::volume(shapes[0]).zip(remarks::volume(shapes[1])).map(Into::into);
        // Every dimension of a part that was scaled differs, and none was edited.
        list.scale = pieces.only().is_none().then(|| remarks::scale(shapes, noise)).flatten();
        if list.scale.is_none() {
            let matching = self.changes.matching();
            let found = matching.map(|matching| dimensions::find(matching, &mut list.changes, threshold));
            let noise = noise + NOISE * shapes[0].bounding_box().diagonal();
            list.subthreshold =
                remarks::below_threshold(pieces, matching.zip(found.as_ref().map(|it| &it.1)), list, noise);
            list.dimensions = found.map(|it| it.0).unwrap_or_default();
        }
        // A hole that moves across the middle of a symmetric part makes a mirror image too, and is better told as that.
        let has_rest =
            list.changes.iter().any(|change| change.kind != ChangeKind::Facets && change.rest != Rest::Nothing);
        let is_told = !has_rest && list.dimensions.all.iter().all(|dimension| dimension.shift.is_some());
        // A mirror image gains as much as it loses, and the search for one may take longer than the list.
        let is_only = |kind: ChangeKind| list.changes.iter().all(|it| it.kind == kind || it.kind == ChangeKind::Facets);
        let is_balanced = !is_only(ChangeKind::Added) && !is_only(ChangeKind::Removed);
        if is_balanced && !is_told && pieces.only().is_none() && remarks::is_mirror_image(shapes, threshold) {
            (list.is_mirrored, list.subthreshold) = (true, None);
            list.dimensions.all.clear();
        }
        if let Some(only) = pieces.only() {
            // What the measured revision lacks is no change.
            list.dimensions.all.retain(|it| it.shift.is_some() || [it.a, it.b][only].is_some());
        } else {
            let farthest = list.changes.iter().map(|change| change.size.upper()).fold(threshold, f64::max);
            list.is_reordered =
                remarks::runs_in_another_order(shapes, farthest, &pace.extended(ORDER_TIME)) == Some(true);
        }
        if let Some(limits) = self.limits {
            list.subthreshold = remarks::below_gaps(pieces, list, limits.largest_noise().max(noise));
            list.notes.push(limits.note(pieces.orders[0] != pieces.orders[1] && pieces.only().is_none()));
        }
        list.notes.extend(remarks::coarse_rounding(revisions, threshold).filter(|_| is_edited));
    }

    /// About how many bytes it holds, without its operands.
    pub fn memory(&self) -> usize {
        self.changes.memory() + self.list.memory() + self.outer.as_ref().map_or(0, Share::memory)
    }
}
