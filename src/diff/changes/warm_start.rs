//! Starting again after an edit: the verdicts and the changes that it did not touch still hold.
//!
//! A change is kept whole if all of its pieces are, and nothing near it is looked at again. The pieces of any other
//! change are grouped, measured and described anew, so each piece is in one change as before.

use std::sync::Arc;

use super::description::Described;
use super::holes::REACH;
use super::shifts::Earlier;
use crate::distance::shares::{Classification, Edit, Shapes};
use crate::mesh::{BoundingBox, Operand};

/// What a search that has ended leaves for the next.
pub(super) struct Finished {
    pub shapes: Arc<Shapes>,
    /// Each piece's group is the number of its change.
    pub classification: Classification,
    pub changes: Vec<Arc<Described>>,
    pub earlier: Vec<Earlier>,
    /// Whether each change depends only on what is near it: there is no moved body, and they are not too many.
    pub is_local: bool,
}

/// By its number in the finished list, each change that is kept whole.
#[derive(Clone, Default)]
pub(super) struct Kept(pub Vec<Option<(Arc<Described>, Earlier)>>);

impl Finished {
    pub fn memory(&self) -> usize {
        let regions = self.changes.iter().flat_map(|it| &it.change.regions);
        self.classification.memory() + regions.map(|region| 1024 + 112 * region.pieces.len()).sum::<usize>()
    }

    /// The classification of the edited shapes, with the touched triangles due.
    pub fn after(&self, edit: &Edit, shapes: Arc<Shapes>, threshold: f64) -> (Classification, Kept) {
        let moved = Operand::BOTH.map(|operand| edit.moved(operand));
        let is_in_reach =
            |it: &Arc<Described>| moved.iter().any(|moved| moved.may_reach(&it.change.bounding_box, it.reach.get()));
        let in_reach = Vec::from_iter(self.changes.iter().map(is_in_reach));
        let mut touched = Operand::BOTH.map(|operand| edit.touched(operand, threshold));
        for piece in self.classification.found().filter(|piece| in_reach[piece.group as usize]) {
            if edit.may_have_touched(piece, &moved[piece.operand.other()]) {
                touched[piece.operand].push(piece.triangle);
            }
        }
        for triangles in &mut touched {
            triangles.sort_unstable();
            triangles.dedup();
        }
        let classification = self.classification.after_edit(shapes, &touched);
        if !self.is_local {
            return (classification, Kept::default());
        }
        // Within this, changes may be joined, or may share a vertex that tells of a hole.
        let (now, margin) = (edit.now(&touched), 2.0 * REACH * threshold);
        let keep = |((described, &earlier), in_reach): ((&Arc<Described>, &Earlier), bool)| {
            (!in_reach && !now.may_reach(&described.change.bounding_box, margin)).then(|| (described.clone(), earlier))
        };
        let mut kept = Kept(self.changes.iter().zip(&self.earlier).zip(in_reach).map(keep).collect());
        let mut given_up = Vec::from_iter((0..kept.0.len()).filter(|&number| kept.0[number].is_none()));
        while let Some(number) = given_up.pop() {
            let bounds = &self.changes[number].change.bounding_box;
            for (other, slot) in kept.0.iter_mut().enumerate() {
                let taken = slot.take_if(|(it, _)| are_near(&it.change.bounding_box, bounds, margin));
                given_up.extend(taken.map(|_| other));
            }
        }
        (classification, kept)
    }
}

impl Kept {
    pub fn has(&self, group: u32) -> bool {
        self.0.get(group as usize).is_some_and(Option::is_some)
    }

    /// Whether the classification still has all the pieces of these changes. It may have cut some for a better share.
    pub fn is_intact(&self, classification: &Classification) -> bool {
        let regions = self.0.iter().flatten().flat_map(|(it, _)| &it.change.regions);
        let expected: usize = regions.map(|region| region.pieces.len()).sum();
        classification.found().filter(|piece| self.has(piece.group)).count() == expected
    }

    /// Gives each piece the number of its change in a list that has the `fresh` changes first and these after them.
    /// `numbers` are those of the pieces that are in no kept change, in order.
    pub fn renumber(&self, classification: &mut Classification, fresh: usize, mut numbers: impl Iterator<Item = u32>) {
        let mut next = fresh as u32..;
        let own = Vec::from_iter(self.0.iter().map(|slot| slot.as_ref().and_then(|_| next.next())));
        for piece in classification.found_mut() {
            let kept = own.get(piece.group as usize).copied().flatten();
            piece.group = kept.or_else(|| numbers.next()).expect("every piece is in a change");
        }
    }
}

fn are_near(one: &BoundingBox, other: &BoundingBox, margin: f64) -> bool {
    (0..one.min.len()).all(|k| one.min[k] - other.max[k] <= margin && other.min[k] - one.max[k] <= margin)
}
