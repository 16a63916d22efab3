//! The pieces that are not within the threshold, and the list that they make.

use std::sync::Arc;

use rayon::prelude::*;

use super::bodies::{MovedBody, PartTable};
use super::description::{Described, Description, coordinates};
use super::features::with_moved_features;
use super::grouping::{self, MAX_CHANGES, groups};
use super::layout::{Layout, position};
use super::shifts::Earlier;
use super::sizes::Sizes;
use super::warm_start::{Finished, Kept};
use super::{debris, material};
use crate::diff::list::{Body, Change, Changes};
use crate::diff::matching::Matching;
use crate::distance::shares::{Classification, Piece, Shapes};
use crate::kernel::Interval;
use crate::mesh::{Operand, corners_of};

pub(super) struct Found {
    shapes: Arc<Shapes>,
    threshold: f64,
    /// How near pieces must be to be one change.
    reach: f64,
    /// Without those of the kept changes.
    pieces: Vec<Piece>,
    kept: Kept,
    within: Interval,
    pub table: PartTable,
    /// Each moved body, with what has changed on it.
    pub bodies: Vec<(MovedBody, Arc<Changes>)>,
    /// Whether there were so many groups that distant ones were joined.
    has_too_many: bool,
    /// The faces, where two tessellations of one may be farther apart than the threshold.
    facets: Option<Arc<Matching>>,
    /// For each group that only tessellation explains, how far apart that may put the two.
    facet_limits: Vec<Option<f64>>,
}

impl Found {
    pub fn new(
        shapes: &Arc<Shapes>,
        threshold: f64,
        classification: &Classification,
        table: PartTable,
        kept: Kept,
    ) -> Self {
        let kept = if kept.is_intact(classification) { kept } else { Kept::default() };
        let pieces = classification.found().filter(|piece| !kept.has(piece.group)).cloned().collect();
        Self { kept, ..Self::of_pieces(shapes, threshold, pieces, classification.within(), table) }
    }

    pub fn of_pieces(
        shapes: &Arc<Shapes>,
        threshold: f64,
        pieces: Vec<Piece>,
        within: Interval,
        table: PartTable,
    ) -> Self {
        Self {
            reach: grouping::reach(shapes, threshold),
            shapes: shapes.clone(),
            threshold,
            pieces,
            kept: Kept::default(),
            within,
            table,
            bodies: Vec::new(),
            has_too_many: false,
            facets: None,
            facet_limits: Vec::new(),
        }
    }

    pub fn with_facets(self, facets: Option<Arc<Matching>>) -> Self {
        Self { facets, ..self }
    }

    /// The same pieces, with no body matched.
    pub fn unmatched(&self) -> Self {
        let table = PartTable::new(&self.shapes, self.pieces.iter());
        let (shapes, pieces, kept) = (self.shapes.clone(), self.pieces.clone(), self.kept.clone());
        Self { shapes, pieces, kept, table, bodies: Vec::new(), facets: None, facet_limits: Vec::new(), ..*self }
    }

    pub fn count(&self) -> usize {
        self.pieces.len()
    }

    pub fn memory(&self) -> usize {
        self.pieces.len() * size_of::<Piece>() * 5 / 4 + self.bodies.iter().map(|it| it.1.memory()).sum::<usize>()
    }

    fn body_of(&self, piece: &Piece) -> Option<usize> {
        self.bodies.iter().position(|(body, _)| body.parts[piece.operand] == self.table.part_of(piece))
    }

    fn facets_of(&self, piece: &Piece) -> Option<(usize, f64)> {
        let matching = self.facets.as_ref().filter(|_| self.body_of(piece).is_none())?;
        let triangle = corners_of(&self.shapes.surfaces[piece.operand], piece.triangle);
        let weights = [piece.outline.centre()].into_iter().chain(piece.outline.corners().iter().copied());
        matching.facets_of(piece.operand, piece.triangle, weights.map(|weights| position(&triangle, weights)))
    }

    pub fn group(&mut self) -> Sizes {
        if self.pieces.is_empty() {
            return Sizes::new(&[], 0, self.threshold);
        }
        let layout = Layout::new(&self.shapes.surfaces, &self.pieces);
        let facets: Vec<_> = self.pieces.par_iter().with_min_len(64).map(|piece| self.facets_of(piece)).collect();
        // The facets of one face are one change, and never part of an edit beside them.
        let of_face = |number: usize| facets[number].map(|(face, _)| self.bodies.len() + face);
        let (groups, count, has_too_many) =
            groups(&layout, self.reach, |number| self.body_of(&self.pieces[number]).or_else(|| of_face(number)));
        self.facet_limits = vec![None; count];
        for (&group, limit) in
            groups.iter().zip(&facets).filter_map(|(group, facets)| Some((group, facets.as_ref()?.1)))
        {
            let known = &mut self.facet_limits[group as usize];
            *known = Some(known.map_or(limit, |known| known.max(limit)));
        }
        drop((layout, facets));
        self.has_too_many = has_too_many;
        self.pieces.iter_mut().zip(groups).for_each(|(piece, group)| piece.group = group);
        Sizes::new(&self.pieces, count, self.threshold)
    }

    /// A list for work that is not done. `rest` holds what has had no verdict.
    pub fn list_so_far(&self, sizes: &Sizes, rest: Option<Change>) -> Changes {
        let fresh = self.described(sizes, false).0.into_iter().map(|it| it.change);
        let mut list = self.listed(fresh.chain(self.kept.0.iter().flatten().map(|it| it.0.change.clone())).collect());
        list.changes.extend(rest);
        list
    }

    /// The last list, and with the classification that found the pieces, what an edit can start from.
    pub fn finish(mut self, sizes: &Sizes, classification: Option<Classification>) -> (Changes, Option<Finished>) {
        let (shapes, threshold) = (&self.shapes, self.threshold);
        let (fresh, change_of) = self.described(sizes, true);
        let fresh_count = fresh.len();
        let groups = Vec::from_iter(std::mem::take(&mut self.pieces).iter().map(|piece| piece.group));
        let all =
            fresh.into_iter().map(|it| (Arc::new(it), Earlier::Unknown)).chain(self.kept.0.iter().flatten().cloned());
        let (changes, mut earlier): (Vec<_>, Vec<_>) = all.unzip();
        let mut list = self.listed(with_moved_features(shapes, &changes, &mut earlier, threshold));
        if shapes.orders == [2, 2] && shapes.surfaces[0].dimension() <= 3 && self.bodies.is_empty() {
            let surfaces = shapes.surfaces.each_ref().map(|it| &**it);
            // What one revision lacks is not listed when only that one is measured, however thick it is.
            let debris = debris::note(surfaces, &mut list.changes, threshold).filter(|_| shapes.only().is_none());
            let notes = [debris, material::note(surfaces)];
            list.notes.extend(notes.into_iter().flatten());
        }
        list.notes.extend(grouping::note(self.reach, threshold).filter(|_| !list.changes.is_empty()));
        let joined = "so many places differ that neighbours are one change; a larger threshold leaves only the largest";
        list.notes.extend(self.has_too_many.then(|| joined.to_owned()));
        let is_tight = |size: Interval| size.lower() >= 0.99 * size.upper().max(threshold);
        list.is_converged = self.within.width() <= 0.01 && list.changes.iter().all(|it| is_tight(it.size));
        let finished = classification.map(|mut classification| {
            let numbers = groups.iter().map(|&group| change_of[group as usize]);
            self.kept.renumber(&mut classification, fresh_count, numbers);
            let is_local = self.bodies.is_empty()
                && self.facets.is_none()
                && !self.has_too_many
                && changes.len() <= MAX_CHANGES / 2;
            Finished { shapes: shapes.clone(), classification, changes, earlier, is_local }
        });
        (list, finished)
    }

    fn described(&self, sizes: &Sizes, thorough: bool) -> (Vec<Described>, Vec<u32>) {
        if self.pieces.is_empty() {
            return Default::default();
        }
        let (layout, body_of) = (&Layout::new(&self.shapes.surfaces, &self.pieces), &|piece: &Piece| {
            let (body, list) = &self.bodies[self.body_of(piece)?];
            Some((self.described_body(body, list), body.shift))
        });
        let (shapes, sizes, threshold) = (&*self.shapes, &sizes.known(), self.threshold);
        Description { shapes, layout, table: &self.table, sizes, threshold, body_of, facet_limits: &self.facet_limits }
            .changes(thorough)
    }

    fn listed(&self, mut changes: Vec<Change>) -> Changes {
        changes.retain(|change| change.size.upper() > self.threshold);
        changes.sort_by(|one, other| other.size.upper().total_cmp(&one.size.upper()));
        Changes::new(self.threshold, self.within, changes)
    }

    /// A body's own changes, with its triangles numbered as the whole shapes number them.
    fn described_body(&self, body: &MovedBody, list: &Changes) -> Body {
        let mut changes = list.clone().widened(self.threshold, body.rounding).changes;
        for (change, operand) in (0..changes.len()).flat_map(|change| Operand::BOTH.map(|operand| (change, operand))) {
            let (region, numbers) =
                (&mut changes[change].regions[operand], self.table.triangles(operand, body.parts[operand]));
            let triangles = region.triangles.iter_mut().chain(region.pieces.iter_mut().map(|(triangle, _)| triangle));
            triangles.for_each(|triangle| *triangle = numbers[*triangle as usize].0);
        }
        Body { motion: body.motion, centroid: coordinates(&self.shapes, body.centroid), changes }
    }
}
