//! The lines of an assembly, with the sentences around them.

use super::lines::{PartLine, Wording};
use super::names::{is_generic, stem};
use super::part_report::{PartReport, PartStatus};
use crate::digits;
use crate::distance::StopCause;
use crate::formats::Unit;
use crate::pair::Pair;

/// Notes of one sort past this many are only counted.
const MOST_NOTES: usize = 4;

/// A report on an assembly for people. Later releases may word it otherwise.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct AssemblyWords {
    /// How `b` was moved as a whole, if it was.
    pub placement: Option<String>,
    /// The parts that are not the same, those that changed first.
    pub lines: Vec<PartLine>,
    /// What else differs, such as a colour or a name, and why parts are undecided.
    pub remarks: Vec<String>,
    /// What is proven about all that is not listed.
    pub conclusion: String,
}

impl AssemblyWords {
    pub(super) fn new(
        reports: &[PartReport],
        outlines: &Pair,
        compares_materials: bool,
        stopped_by: Option<StopCause>,
    ) -> Self {
        let wording = Wording::new(reports);
        let lines = wording.lines();
        let placement = outlines.motion.map(|motion| {
            let frame = if lines.is_empty() { "" } else { " Places are in the frame of A." };
            format!(
                "B is A {}.{frame}",
                motion.inverse().in_words(3, 3e-4 * outlines.a.shape.bounding_box().diagonal())
            )
        });
        let sorts: [Note; 4] =
            [&inside_out, &|it| materials(it).filter(|_| compares_materials), &mirrored, &subthreshold];
        let notes = sorts.into_iter().flat_map(|sort| notes(reports, &wording, sort)).chain(renamed(reports, &wording));
        let remarks = notes.map(|note| format!("Note: {note}.")).chain(stopped_by.map(|it| unfinished(it).to_owned()));
        Self { placement, remarks: remarks.collect(), conclusion: conclusion(reports, outlines), lines }
    }
}

/// What there is to say of a part, of one sort.
type Note<'a> = &'a dyn Fn(&PartReport) -> Option<String>;

/// One for all the parts of which `say` says the same.
fn notes(reports: &[PartReport], wording: &Wording, say: Note) -> Vec<String> {
    let mut groups = Vec::<(String, Vec<usize>)>::new();
    for (number, note) in reports.iter().enumerate().filter_map(|(number, report)| Some((number, say(report)?))) {
        match groups.iter_mut().take(MOST_NOTES).find(|(known, _)| *known == note) {
            Some((_, members)) => members.push(number),
            None => groups.push((note, vec![number])),
        }
    }
    let more = groups.iter().skip(MOST_NOTES).count();
    let told = groups.iter().take(MOST_NOTES).map(|(note, members)| format!("{}: {note}", wording.names(members)));
    told.chain((more > 0).then(|| format!("the like holds for {more} more"))).collect()
}

fn inside_out(report: &PartReport) -> Option<String> {
    let [Some(a), Some(b)] = &report.parts else { return None };
    let side = if b.prototype.is_inside_out { "B" } else { "A" };
    let is_turned = a.prototype.is_inside_out != b.prototype.is_inside_out && a.is_solid() && b.is_solid();
    is_turned.then(|| format!("inside out in {side}"))
}

fn materials(report: &PartReport) -> Option<String> {
    let [Some(a), Some(b)] = &report.parts else { return None };
    let [old, new] = [a, b].map(|part| match part.prototype.materials.len() {
        0 => "none".to_owned(),
        1..=3 => Vec::from_iter(part.prototype.materials.iter().cloned()).join(" and "),
        count => format!("{count} kinds"),
    });
    let how = if old == new { "differs".to_owned() } else { format!("went from {old} to {new}") };
    (a.prototype.materials != b.prototype.materials).then(|| format!("the colour or material {how}"))
}

fn mirrored(report: &PartReport) -> Option<String> {
    report.diff.as_ref()?.list.is_mirrored.then(|| "exactly the mirror image of what it was".to_owned())
}

fn subthreshold(report: &PartReport) -> Option<String> {
    let found = report.subthreshold.as_ref().or(report.diff.as_ref().and_then(|it| it.list.subthreshold.as_ref()))?;
    let (distance, place) = (digits::number(found.distance, 2), digits::place(&found.at, 10.0 * report.threshold?));
    Some(format!("below the threshold, it differs by about {distance} near {place}"))
}

fn renamed(reports: &[PartReport], wording: &Wording) -> Option<String> {
    let names = reports.iter().map(|report| [0, 1].map(|side| stem(wording.name_in(report, side))));
    let mut renamed = names.filter(|[old, new]| old != new && !is_generic(old) && !is_generic(new));
    let ([old, new], more) = (renamed.next()?, renamed.count());
    Some(match more {
        0 => format!("{old} is now called {new}"),
        _ => format!("{} parts were renamed, such as {old} to {new}", more + 1),
    })
}

fn unfinished(cause: StopCause) -> &'static str {
    match cause {
        StopCause::Timeout => "Time ran out before all parts were compared; a longer timeout settles them.",
        StopCause::Memory => "Memory ran out before all parts were compared; a larger threshold needs less.",
        StopCause::Exhaustion => "Some faces are the threshold apart; another threshold settles them.",
        StopCause::Cancellation | StopCause::Change => "The work was interrupted before all parts were compared.",
    }
}

fn conclusion(reports: &[PartReport], outlines: &Pair) -> String {
    let count = |status: PartStatus| reports.iter().filter(|report| report.status == status).count();
    let proven = if outlines.is_estimated() { "" } else { "proven " };
    let mut sentences = Vec::from_iter(match (count(PartStatus::Same), reports.len()) {
        (0, _) if count(PartStatus::Moved) == 0 => None,
        (0, _) => Some(format!("What moved is {proven}otherwise the same.")),
        (1, 1) => Some(format!("The one part is {proven}the same.")),
        (1, _) => Some(format!("The other part is {proven}the same.")),
        (same, all) if same == all => Some(format!("All {all} parts are {proven}the same.")),
        (same, _) => Some(format!("The other {same} parts are {proven}the same.")),
    });
    let changed = reports.iter().filter(|report| report.status == PartStatus::Changed);
    sentences.extend(changed.filter_map(|report| report.threshold).reduce(f64::max).map(|threshold| {
        let (threshold, unit) =
            (digits::number(threshold, digits::ALL), outlines.unit.map_or("file units", Unit::symbol));
        let parts = if count(PartStatus::Changed) == 1 { "part" } else { "parts" };
        format!("Everything else of the changed {parts} is {proven}within {threshold} {unit}.")
    }));
    if sentences.is_empty() {
        sentences.push("No part is known to be the same.".to_owned());
    } else if outlines.is_estimated() {
        sentences.push("That holds if the estimate of the meshes' deviation does.".to_owned());
    }
    let kinds = outlines.uncompared.join(", ");
    sentences.extend((!kinds.is_empty()).then(|| format!("But the files differ in what is not compared: {kinds}.")));
    sentences.join(" ")
}
