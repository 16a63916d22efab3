//! The lines in order, with the sentences around them.

use super::facts::Facts;
use super::line::Line;
use super::{changes, dimensions};
use crate::diff::dimension::Dimension;
use crate::diff::list::{ChangeKind, Changes};
use crate::digits;
use crate::distance::StopCause;

/// A report for people. Later releases may word it otherwise.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Words {
    /// How `b` was moved, if it was.
    pub placement: Option<String>,
    /// The largest first.
    pub lines: Vec<Line>,
    /// Differences that are thinner than the threshold, and why the list is coarse, if it is.
    pub remarks: Vec<String>,
    /// What is proven about all that is not listed.
    pub conclusion: String,
}

impl Words {
    pub(in crate::diff) fn new(list: &Changes, dimensions: &[Dimension], facts: &Facts) -> Self {
        let lines = lines(list, dimensions, facts);
        let placement = facts.motion.filter(|_| list.scale.is_none() && !list.is_mirrored).map(|motion| {
            let frame = if lines.is_empty() { "" } else { " Places are in the frame of A." };
            let step = facts.threshold.min(facts.step());
            format!("B is A {}.{frame}", motion.inverse().in_words(facts.shapes[0].dimension(), step))
        });
        let notes = list.notes.iter().cloned().chain(remarks(list, facts)).map(|note| format!("Note: {note}."));
        let remarks = notes.chain(facts.stopped_by.map(|cause| coarseness(cause).to_owned())).collect();
        let is_edited = lines.iter().any(|line| !matches!(line.kind, ChangeKind::Facets | ChangeKind::Unexamined));
        let totals = if is_edited { totals(list, facts) } else { String::new() };
        Self { placement, conclusion: totals + &conclusion(list, !lines.is_empty(), facts), lines, remarks }
    }
}

fn lines(list: &Changes, dimensions: &[Dimension], facts: &Facts) -> Vec<Line> {
    if let Some(factor) = list.scale {
        return vec![scaled(list, factor, facts)];
    }
    let mut told_by = vec![None; list.changes.len()];
    dimensions
        .iter()
        .for_each(|it| it.changes.iter().for_each(|&change| _ = told_by[change].get_or_insert(it.displacement)));
    let mut lines = dimensions::lines(dimensions, facts);
    lines.extend(changes::lines(&list.changes, &told_by, facts));
    // What a designer did comes before what an exporter did.
    let is_export = |line: &Line| matches!(line.kind, ChangeKind::Facets | ChangeKind::Debris);
    lines.sort_by(|one, other| is_export(&one.1).cmp(&is_export(&other.1)).then(other.0.total_cmp(&one.0)));
    lines.into_iter().map(|(_, line)| line).collect()
}

fn scaled(list: &Changes, factor: f64, facts: &Facts) -> Line {
    let units =
        [(25.4, "inches", "millimetres"), (1000.0, "metres", "millimetres"), (10.0, "centimetres", "millimetres")];
    let hint = units.into_iter().find_map(|(ratio, large, small)| match () {
        _ if (factor / ratio - 1.0).abs() < 1e-4 => Some(format!(", as if A were in {large} and B in {small}")),
        _ => ((factor * ratio - 1.0).abs() < 1e-4).then(|| format!(", as if A were in {small} and B in {large}")),
    });
    Line {
        kind: ChangeKind::Reshaped,
        label: "scaled".to_owned(),
        amount: format!("by {}", digits::number(factor, 6)),
        details: format!("the whole shape{}", hint.unwrap_or_default()),
        changes: (0..list.changes.len()).collect(),
        dimensions: Vec::new(),
        bounding_box: facts.shapes[0].bounding_box().joined(facts.shapes[1].bounding_box()),
        lines: Vec::new(),
    }
}

fn remarks(list: &Changes, facts: &Facts) -> impl Iterator<Item = String> {
    let below = list.subthreshold.as_ref().map(|it| {
        let (distance, place) = (digits::number(it.distance, 2), facts.place(&it.at));
        format!("below the threshold, the two differ by about {distance} near {place}; a smaller threshold lists that")
    });
    let mirrored = list.is_mirrored.then(|| "B is exactly the mirror image of A".to_owned());
    let order = "the paths run in another order or direction, which their Fréchet distance measures";
    [mirrored, list.is_reordered.then(|| order.to_owned()), below].into_iter().flatten()
}

/// The overall size and the volume, where they differ. Each sentence ends with a space.
fn totals(list: &Changes, facts: &Facts) -> String {
    let step = facts.threshold.min(facts.step());
    let sides = facts.shapes.map(|shape| {
        Vec::from_iter(shape.bounding_box().min.iter().zip(&shape.bounding_box().max).map(|(low, high)| high - low))
    });
    let differs = sides[0].iter().zip(&sides[1]).any(|(old, new)| (old - new).abs() > facts.threshold);
    let [old, new] =
        sides.map(|sides| Vec::from_iter(sides.iter().map(|&side| digits::rounded(side, step))).join(" × "));
    let are_whole = facts.only.is_none() && facts.shapes.iter().all(|shape| shape.as_surface().is_some());
    let size = (differs && are_whole).then(|| format!("Size {old} → {new}. "));
    let volume = list.volume.filter(|[old, _]| *old > 0.0 && are_whole).map(|[old, new]| {
        let (percent, [before, after]) = (100.0 * (new / old - 1.0), [old, new].map(|it| digits::grouped(it, 5)));
        match before == after {
            true => format!("Volume {before} in both. "),
            false => format!(
                "Volume {before} → {after} ({}{}%). ",
                if percent < 0.0 { '−' } else { '+' },
                digits::grouped(percent.abs(), 2)
            ),
        }
    });
    size.unwrap_or_default() + &volume.unwrap_or_default()
}

fn conclusion(list: &Changes, has_lines: bool, facts: &Facts) -> String {
    let threshold = format!("{} {}", digits::number(facts.threshold, digits::ALL), facts.unit());
    let within = match facts.is_estimated {
        false => format!("is proven within {threshold}"),
        true => format!("is within {threshold}, if the estimate of the meshes' deviation holds"),
    };
    let of = facts.only.map_or("", |side| [" of A", " of B"][side as usize]);
    if list.changes.is_empty() && (has_lines || list.is_reordered || list.subthreshold.is_some()) {
        return format!("Everything{of} {within}.");
    } else if list.changes.is_empty() {
        return format!(
            "Nothing {}changed: everything{of} {within}.",
            if facts.motion.is_some() { "else " } else { "" }
        );
    }
    let share = digits::percent(list.within.lower(), false, 1);
    format!("Everything else{of} ({share} of the {}) {within}.", facts.measure())
}

fn coarseness(cause: StopCause) -> &'static str {
    match cause {
        StopCause::Timeout => "Time ran out, so the list is coarse; a longer timeout refines it.",
        StopCause::Memory => "Memory ran out, so the list is coarse; a larger threshold needs less.",
        StopCause::Exhaustion => {
            "Some faces are the threshold apart, as nearly as can be told; another threshold settles them."
        }
        StopCause::Cancellation | StopCause::Change => "The work was interrupted, so the list is coarse.",
    }
}
