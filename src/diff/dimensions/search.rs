//! The steps in order. Each takes only the faces that those before it have left.

use super::accounting::account;
use super::edit::Edits;
use super::pairing::Pairing;
use super::{doubt, flat, one_sided, round, translation};
use crate::diff::dimension::{Dimension, Dimensions};
use crate::diff::list::Change;
use crate::diff::matching::Matching;
use crate::mesh::Operand;

/// For each group of faces in each revision, whether a dimension accounts for it.
pub type Explained = [Vec<bool>; 2];

/// The dimensions, the largest edit first. Each change learns how much of it they tell.
pub fn find(matching: &Matching, changes: &mut [Change], threshold: f64) -> (Dimensions, Explained) {
    let pairing = Pairing::new(matching);
    let mut edits = Edits::new(&pairing);
    let measured =
        pairing.pairs().into_iter().filter_map(|pair| Some((pair[0], flat::measure(&pairing, pair, |_| true)?)));
    let measurements = measured.collect();
    flat::find_opposed(&mut edits, &measurements);
    round::find_resized(&mut edits);
    translation::find_translated(&mut edits, &measurements);
    round::find_cones(&mut edits);
    translation::attach_followers(&mut edits);
    one_sided::find_one_sided(&mut edits);
    doubt::drop_doubtful(&mut edits, changes);
    let explained = Operand::BOTH
        .map(|it| (0..matching.graphs[it].groups.len()).map(|group| edits.owner(it, group).is_some()).collect());
    let told = account(&edits, changes, threshold);
    let dimensions =
        edits.all.into_iter().zip(told).map(|(edit, changes)| Dimension { changes, ..edit.into_dimension(&pairing) });
    let mut all = Vec::from_iter(dimensions);
    all.sort_by(|one, other| other.displacement.total_cmp(&one.displacement));
    (Dimensions { all, faces: matching.graphs.each_ref().map(|graph| graph.faces.clone()) }, explained)
}
