//! Equal dimensions together, each group in words.

use super::facts::Facts;
use super::line::Line;
use crate::diff::dimension::{Dimension, Feature, Quantity};
use crate::diff::list::ChangeKind;
use crate::digits;
use crate::mesh::BoundingBox;

/// The dimensions come largest first, and so do the lines. Each comes with about how far its edit moved a face.
pub(super) fn lines(dimensions: &[Dimension], facts: &Facts) -> Vec<(f64, Line)> {
    let mut groups: Vec<(String, Vec<usize>)> = Vec::new();
    let mut places = rustc_hash::FxHashMap::default();
    for (number, dimension) in dimensions.iter().enumerate() {
        let amount = amount(dimension);
        let key = (dimension.feature as usize, amount.clone(), dimension.is_allowed);
        let place = *places.entry(key).or_insert(groups.len());
        groups.extend((place == groups.len()).then_some((amount, Vec::new())));
        groups[place].1.push(number);
    }
    let line = |(amount, members): (String, Vec<usize>)| {
        let all = Vec::from_iter(members.iter().map(|&number| &dimensions[number]));
        let mut changes = Vec::from_iter(all.iter().flat_map(|it| &it.changes).copied());
        changes.sort_unstable();
        changes.dedup();
        let bounding_box =
            all.iter().map(|it| it.bounding_box.clone()).fold(all[0].bounding_box.clone(), BoundingBox::grown);
        let (kind, label, details) = (kind(all[0]), all[0].feature.word().to_owned(), details(&all, facts));
        (
            all[0].displacement,
            Line { kind, label, amount, details, changes, dimensions: members, bounding_box, lines: Vec::new() },
        )
    };
    groups.into_iter().map(line).collect()
}

/// What the edit did to the material.
fn kind(dimension: &Dimension) -> ChangeKind {
    let grows = dimension.b.unwrap_or(0.0) > dimension.a.unwrap_or(0.0);
    let is_material = match (dimension.feature, dimension.quantity) {
        (_, Quantity::Position | Quantity::Offset) => return ChangeKind::Moved,
        (Feature::Fillet | Feature::Face, Quantity::Radius) => return ChangeKind::Reshaped,
        (Feature::Boss | Feature::Wall, _) | (_, Quantity::Height | Quantity::Length) => true,
        _ => false,
    };
    if grows == is_material { ChangeKind::Added } else { ChangeKind::Removed }
}

/// As in "Ø5 → Ø5.2", "depth 3 → 4" or "moved by (0, 10, 0)".
fn amount(dimension: &Dimension) -> String {
    let number = |value: f64| digits::number(value, 6);
    let (name, sign) = match dimension.quantity {
        Quantity::Diameter => (String::new(), "Ø"),
        Quantity::Radius => (String::new(), "R"),
        quantity => (format!("{} ", quantity.word()), ""),
    };
    match (dimension.a.map(number), dimension.b.map(number), dimension.shift) {
        (_, _, Some(shift)) => format!("moved by ({})", shift.map(number).join(", ")),
        (Some(a), Some(b), _) => format!("{name}{sign}{a} → {sign}{b}"),
        (None, Some(b), _) => format!("new, {name}{sign}{b}"),
        (a, None, _) => format!("gone, {name}{sign}{}", a.unwrap_or_default()),
    }
}

fn details(all: &[&Dimension], facts: &Facts) -> String {
    let mut words =
        Vec::from_iter(all[0].outline.clone().filter(|_| all.iter().all(|it| it.outline == all[0].outline)));
    let place = |dimension: &&Dimension| facts.place(&dimension.at);
    words.push(match all {
        [one] => format!("near {}", place(one)),
        // Two faces of one feature may each have given it.
        [one, other] if place(one) == place(other) => format!("near {}", place(one)),
        [one, other] => format!("2 places, near {} and {}", place(one), place(other)),
        _ => {
            let around = BoundingBox::around(3, all.iter().map(|it| &it.at[..]));
            format!("{} places, from {} to {}", all.len(), facts.place(&around.min), facts.place(&around.max))
        }
    });
    words.extend(all[0].is_allowed.then(|| "allowed".to_owned()));
    words.join(", ")
}
