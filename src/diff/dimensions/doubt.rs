//! Edits that the faces bear out, and that no designer made.

use super::edit::{Edit, Edits};
use crate::diff::dimension::{Feature, Quantity};
use crate::diff::list::Change;
use crate::digits;
use crate::mesh::{Operand, TriangleId, UnionFind};

/// An edit that moves a face by less than the first share of the diagonal is noise, and one below the second may be:
/// a model that goes from one CAD kernel to another shifts by their tolerances.
const NOISE: [f64; 2] = [4e-5, 1.5e-4];
/// The strokes of a letter are narrower than this share of the diagonal.
const STROKE: f64 = 6e-3;

pub(super) fn drop_doubtful(edits: &mut Edits, changes: &[Change]) {
    let by_chance = [redrawn(edits), incidental(edits)].map(|doubts| {
        // Six walls do not agree by chance. The width is odd where the designer typed that over the corners.
        Vec::from_iter(
            doubts.into_iter().zip(&edits.all).map(|(doubt, edit)| doubt && !edit.is_across_hexagon(edits.pairing)),
        )
    });
    let doubts = Vec::from_iter(by_chance.into_iter().chain([noise(edits), on_moved_bodies(edits, changes)]));
    edits.retain(|edit| !doubts.iter().any(|is_doubtful| is_doubtful[edit]));
}

/// A slight edit is by a round number, and does not come among others that are not.
fn noise(edits: &Edits) -> Vec<bool> {
    let size = edits.pairing.matching.graphs[0].mesh.bounding_box().diagonal();
    let is_odd = |edit: &Edit| {
        let difference = edit.values[0].zip(edit.values[1]).map(|(a, b)| b - a);
        let is_round = |x: f64| {
            (digits::shortest(2.0 * x, 0.06 * edit.displacement) == digits::significant(2.0 * x, 1))
                || x.abs() < 0.03 * edit.displacement
        };
        edit.displacement < NOISE[0] * size
            || !difference.iter().chain(edit.shift.iter().flatten()).all(|&x| is_round(x) || is_round(x / 2.0))
    };
    let is_slight = |edit: &Edit| edit.displacement < NOISE[1] * size;
    let odd = edits.all.iter().filter(|edit| is_slight(edit) && is_odd(edit)).count();
    edits.all.iter().map(|edit| is_slight(edit) && (odd >= 2 || is_odd(edit))).collect()
}

/// Small flat faces that went an odd way, as the strokes of a new letter do, were paired by chance or followed
/// something else. A designer types a round number for the new value or for the step, in millimetres or inches.
fn incidental(edits: &Edits) -> Vec<bool> {
    let graph = &edits.pairing.matching.graphs[0];
    let is_incidental = |edit: &Edit| {
        let is_round = |x: f64| {
            let is_short = |x: f64, slack: f64| (digits::significant(x, 2) - x).abs() <= slack;
            let slack = edit.uncertainty.min(2e-3 * x.abs()) + 1e-4 * x.abs();
            is_short(x, slack)
                || is_short(2.0 * x, 2.0 * slack)
                || is_short(x / 25.4, slack / 25.4)
                || (digits::significant(x, 3) - x).abs() <= 1e-4 * x.abs()
        };
        let is_typed = match (edit.values, edit.shift) {
            (_, Some(shift)) => {
                is_round(shift.norm()) || shift.iter().all(|&x| x.abs() <= edit.uncertainty || is_round(x))
            }
            ([Some(a), Some(b)], _) => is_round(b - a) || is_round(b),
            _ => true,
        };
        let groups = || edit.moved[0].iter().map(|&group| &graph.groups[group]);
        let is_narrow = groups().all(|group| group.area / group.size() < STROKE * graph.mesh.bounding_box().diagonal());
        let is_odd = |value: f64| {
            let told = digits::shortest(value, edit.uncertainty);
            [told, 2.0 * told, told / 25.4].iter().all(|&x| (digits::significant(x, 3) - x).abs() > 2e-5 * x)
        };
        // A floor is paired by its outline, which leaves little to chance.
        let is_by_chance = !is_typed && edit.quantity != Quantity::Depth;
        (is_by_chance || (is_narrow && edit.values.into_iter().flatten().any(is_odd)))
            && matches!(edit.feature, Feature::Face | Feature::Wall | Feature::Pocket | Feature::Slot)
            && !groups().any(|group| group.is_cylinder())
            && groups().map(|group| group.area).sum::<f64>() < 2e-3 * graph.mesh.area()
    };
    edits.all.iter().map(is_incidental).collect()
}

/// Where a small feature was drawn anew, as lettering is, some of its old and new faces pair by chance. That shows in
/// the faces around them, which stay unexplained or give many different edits.
fn redrawn(edits: &Edits) -> Vec<bool> {
    let (matching, mut is_redrawn) = (edits.pairing.matching, vec![false; edits.all.len()]);
    // A floor that goes far leaves most of its walls without a twin, though they only got longer or shorter.
    let is_side = |operand: Operand, group: usize| {
        let is_floor =
            |group: usize| edits.owner(operand, group).is_some_and(|it| edits.all[it].quantity == Quantity::Depth);
        matching.twin(operand, group).group.is_some_and(|twin| matching.twin(operand.other(), twin).share > 0.95)
            && matching.group(operand, group).borders.iter().any(|border| is_floor(border.group))
    };
    for operand in Operand::BOTH {
        let (groups, whole) = (&matching.graphs[operand].groups, matching.graphs[operand].mesh.area());
        let is_edited = |group: usize| matching.twin(operand, group).share < 1.0 && groups[group].area < 0.01 * whole;
        let mut sets = UnionFind::new(groups.len());
        for group in (0..groups.len()).filter(|&group| is_edited(group)) {
            let around = groups[group].borders.iter().filter(|border| is_edited(border.group));
            around.for_each(|border| _ = sets.union(group as u32, border.group as u32));
        }
        // For each patch of edited faces, its area, the area that is unexplained, and its edits.
        let mut patches = vec![(0.0, 0.0, Vec::new()); groups.len()];
        for group in (0..groups.len()).filter(|&group| is_edited(group)) {
            let (area, open, own) = &mut patches[sets.find(group as u32) as usize];
            *area += groups[group].area;
            *open += if edits.is_open(operand, group) && !is_side(operand, group) { groups[group].area } else { 0.0 };
            own.extend(edits.owner(operand, group));
        }
        for (area, open, mut own) in patches {
            let moved = |edit: &Edit| edit.moved[operand].iter().map(|&group| groups[group].area).sum::<f64>();
            let is_hole = |edit: &Edit| {
                edit.moved[operand].first().is_some_and(|&it| groups[it].is_cylinder())
                    && edit.quantity != Quantity::Radius
            };
            own.sort_unstable();
            own.dedup();
            own.retain(|&edit| moved(&edits.all[edit]) < 0.005 * whole && !is_hole(&edits.all[edit]));
            if open > 0.4 * area || (own.len() >= 3 && open > 0.05 * area) || own.len() >= 6 {
                own.into_iter().for_each(|edit| is_redrawn[edit] = true);
            }
        }
    }
    is_redrawn
}

/// A body that has moved has a line of its own, with its own changes.
fn on_moved_bodies(edits: &Edits, changes: &[Change]) -> Vec<bool> {
    let mut is_carried = vec![false; edits.all.len()];
    for (change, operand) in
        changes.iter().filter(|it| it.body.is_some()).flat_map(|it| Operand::BOTH.map(|operand| (it, operand)))
    {
        let graph = &edits.pairing.matching.graphs[operand];
        let groups = change.regions[operand].triangles.iter().map(|&triangle| graph.group_of(TriangleId(triangle)));
        groups.filter_map(|group| edits.owner(operand, group)).for_each(|edit| is_carried[edit] = true);
    }
    is_carried
}
