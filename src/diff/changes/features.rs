//! The described changes as a list, with those of each moved feature as one.

use std::sync::Arc;

use super::description::{Described, coordinates};
use super::shifts::{Earlier, moved_features};
use crate::align::{Fit, Sampled};
use crate::diff::list::{Change, ChangeKind};
use crate::distance::shares::Shapes;

/// The changes, in no order. `earlier` has an entry for each that is described, and is brought up to date.
pub(super) fn with_moved_features(
    shapes: &Shapes,
    described: &[Arc<Described>],
    earlier: &mut [Earlier],
    threshold: f64,
) -> Vec<Change> {
    let summaries = Vec::from_iter(described.iter().map(|it| &it.summary));
    let has = |kind: ChangeKind| summaries.iter().any(|summary| summary.kind == kind);
    let may_have_moved = has(ChangeKind::Reshaped) || (has(ChangeKind::Added) && has(ChangeKind::Removed));
    let mut features = Vec::new();
    if may_have_moved && shapes.surfaces[0].dimension() <= 3 {
        let [a, b] = shapes.surfaces.each_ref().map(|surface| Sampled::new(surface));
        features = moved_features(&Fit::new([&a, &b]), &summaries, earlier, threshold);
    }
    earlier.fill(Earlier::InPlace);
    let mut changes = Vec::from_iter(described.iter().map(|it| Some(it.change.clone())));
    for (members, shift) in features {
        members.iter().for_each(|&member| earlier[member] = Earlier::Shifted(shift));
        let whole = members.iter().filter_map(|&member| changes[member].take()).reduce(Change::joined);
        let moved =
            |whole| Change { kind: ChangeKind::Moved, shift: Some(coordinates(shapes, shift)), volume: None, ..whole };
        changes[members[0]] = whole.map(moved);
    }
    changes.into_iter().flatten().collect()
}
