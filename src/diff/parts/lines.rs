//! Parts that fared alike together, each group in words.

use std::collections::{HashMap, HashSet};

use super::names::{is_generic, leaf, stem};
use super::part_report::{PartReport, PartStatus};
use crate::diff::Line;
use crate::digits;
use crate::mesh::Point;

/// A line names this many parts, and counts the others.
const MOST_NAMED: usize = 3;
const LONGEST_PATH: usize = 44;

/// What a person reads as one edit of an assembly, such as two screws that are gone.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct PartLine {
    /// The first word: the status, or "fused" or "split".
    pub label: String,
    /// The part's name, or several. It is users' text.
    pub name: String,
    /// As in "by (0, 0, 4)" or "2 of 12". It may hold names too.
    pub details: String,
    /// The places of its parts among the report's.
    pub parts: Vec<usize>,
    /// The lines of the first part's own changes, unless the details tell them.
    pub lines: Vec<Line>,
}

pub(super) struct Wording<'a> {
    reports: &'a [PartReport],
    /// For each revision, the length of the path that all its names begin with.
    roots: [usize; 2],
}

impl<'a> Wording<'a> {
    pub fn new(reports: &'a [PartReport]) -> Self {
        let roots = [0, 1].map(|side| common_path(reports.iter().filter_map(|it| name_in(it, side))).len());
        Self { reports, roots }
    }

    /// The newest name, without the top of the assembly.
    pub fn name(&self, report: &'a PartReport) -> &'a str {
        self.name_in(report, usize::from(report.b.is_some()))
    }

    pub fn name_in(&self, report: &'a PartReport, side: usize) -> &'a str {
        name_in(report, side).map_or("", |name| &name[self.roots[side]..])
    }

    /// As in "Lid", "M3x8" for its copies, or "Lid, Hinge, Pin and 4 more".
    pub fn names(&self, members: &[usize]) -> String {
        let all = Vec::from_iter(members.iter().map(|&k| self.name(&self.reports[k])));
        let path = common_path(all.iter().copied());
        let mut names = Vec::new();
        for name in &all {
            // Programs call the body of every component alike, and then the component tells them apart.
            let telling = name[path.len()..].rsplit('/').find(|step| !is_generic(step));
            let name = telling.map_or(leaf(name), stem);
            names.extend((!names.contains(&name)).then_some(name));
        }
        let listed = match &names[..] {
            _ if all.len() == 1 => return shortened(all[0]),
            [one] => return format!("{path}{one}"),
            [first @ .., last] if names.len() <= MOST_NAMED => format!("{} and {last}", first.join(", ")),
            _ => format!("{} and {} more", names[..MOST_NAMED - 1].join(", "), names.len() + 1 - MOST_NAMED),
        };
        if path.is_empty() { listed } else { format!("{}: {listed}", path.trim_end_matches('/')) }
    }

    pub fn lines(&self) -> Vec<PartLine> {
        let moved = self.reports.iter().filter(|report| is_rearranged(report) && !report.is_allowed).count();
        let (mut groups, mut places) = (Vec::<Vec<usize>>::new(), HashMap::new());
        let subassemblies = self.subassemblies();
        for (number, report) in self.reports.iter().enumerate().filter(|it| it.1.status != PartStatus::Same) {
            let (classes, rest) = match report.status {
                _ if report.regrouped.len() == 1 => continue,
                _ if !report.regrouped.is_empty() => (report.classes, number.to_string()),
                PartStatus::Moved if moved > 2 && is_rearranged(report) => Default::default(),
                PartStatus::Moved => ([None; 2], motion(report)),
                PartStatus::Changed => (report.classes, motion(report)),
                PartStatus::Undecided | PartStatus::Unreadable => {
                    ([None; 2], report.reason.clone().unwrap_or_default())
                }
                _ => subassemblies[number].map_or((report.classes, String::new()), |it| ([None; 2], it.to_owned())),
            };
            let place = *places.entry((report.status, report.is_allowed, classes, rest)).or_insert(groups.len());
            groups.extend((place == groups.len()).then(Vec::new));
            groups[place].push(number);
        }
        groups.sort_by_key(|group| (self.reports[group[0]].is_allowed, self.reports[group[0]].status));
        let is_arrangement = |group: &[usize]| moved > 2 && is_rearranged(&self.reports[group[0]]);
        groups.into_iter().map(|group| self.line(is_arrangement(&group), subassemblies[group[0]], group)).collect()
    }

    /// For each part that was added or removed with all of a subassembly, the path of the largest such.
    fn subassemblies(&self) -> Vec<Option<&'a str>> {
        let paths = |report: &'a PartReport, side: usize| {
            let name = self.name_in(report, side);
            // A subassembly may have solids of its own.
            let ends = name.match_indices('/').map(|(at, _)| at).chain(name_in(report, side).map(|_| name.len()));
            ends.map(move |at| (side, &name[..at]))
        };
        let mut counts = HashMap::<_, [usize; 2]>::new();
        for report in self.reports {
            let is_alone =
                matches!(report.status, PartStatus::Added | PartStatus::Removed) && report.regrouped.is_empty();
            (0..2)
                .flat_map(|side| paths(report, side))
                .for_each(|it| counts.entry(it).or_default()[usize::from(is_alone)] += 1);
        }
        let parents = self.reports.iter().flat_map(|it| (0..2).flat_map(move |side| paths(it, side).rev().skip(1)));
        let parents = HashSet::<_>::from_iter(parents);
        let largest = |report: &'a PartReport| {
            let whole = paths(report, usize::from(report.b.is_some())).find(|path| counts[path][0] == 0);
            whole.filter(|path| counts[path][1] > MOST_NAMED && parents.contains(path)).map(|(_, path)| path)
        };
        self.reports.iter().map(largest).collect()
    }

    fn line(&self, is_arrangement: bool, subassembly: Option<&str>, mut parts: Vec<usize>) -> PartLine {
        let (first, count) = (&self.reports[parts[0]], parts.len());
        let (mut label, mut name, mut lines) = (first.status.word(), self.names(&parts), Vec::new());
        let mut details = Vec::new();
        match first.status {
            _ if !first.regrouped.is_empty() => {
                let pieces = self.names(&first.regrouped);
                match first.status {
                    PartStatus::Added => details.push(format!("into {}", std::mem::replace(&mut name, pieces))),
                    _ => details.push(format!("into {} parts, {pieces}", first.regrouped.len())),
                }
                label = if first.status == PartStatus::Added { "fused" } else { "split" };
                details.push(format!("near {}", place(first)));
                parts.extend(&first.regrouped);
            }
            PartStatus::Moved if is_arrangement => details.push(format!("{count} parts, arranged anew on the plates")),
            PartStatus::Undecided | PartStatus::Unreadable => {
                details.extend((count > 1).then(|| format!("{count} parts")).into_iter().chain(first.reason.clone()));
            }
            _ if subassembly.is_some() => {
                name = subassembly.unwrap_or_default().to_owned();
                details.push(format!("a subassembly of {count} parts"));
            }
            _ => {
                details.extend(self.copies(&parts));
                let way = Some(motion(first)).filter(|words| !words.is_empty());
                details.extend(
                    way.map(|it| if first.diff.is_some() && it.starts_with("by") { format!("moved {it}") } else { it }),
                );
                match first.diff.as_ref().map(|diff| &diff.words.lines[..]) {
                    Some([line]) => details.push(format!("{} {}, {}", line.label, line.amount, line.details)),
                    Some(all) => lines = all.to_vec(),
                    None if count == 1 && (is_generic(first.name()) || first.status != PartStatus::Moved) => {
                        let now = if first.status == PartStatus::Moved { "now " } else { "" };
                        details.push(format!("{}, {now}near {}", extent(first), place(first)));
                    }
                    None if is_generic(first.name()) && first.status != PartStatus::Moved => {
                        details.push(format!("each {}", extent(first)));
                    }
                    None => {}
                }
            }
        }
        details.extend(first.is_allowed.then(|| "allowed".to_owned()));
        PartLine { label: label.to_owned(), name, details: details.join(", "), parts, lines }
    }

    /// As in "2 of 12", for parts of one shape.
    fn copies(&self, members: &[usize]) -> Option<String> {
        let (first, count) = (&self.reports[members[0]], members.len());
        let side = usize::from(first.a.is_none());
        let is_copy = |report: &&PartReport| report.classes[side] == first.classes[side];
        let all = self.reports.iter().filter(is_copy).count();
        match members.iter().map(|&k| &self.reports[k]).all(|report| is_copy(&report)) {
            false => Some(format!("{count} parts")),
            true if all > count => Some(format!("{count} of {all}")),
            true => (count > 1).then(|| format!("{count} copies")),
        }
    }
}

/// A long path without its first steps.
fn shortened(path: &str) -> String {
    let ends = path.match_indices('/').map(|(at, _)| &path[at..]);
    let end = ends.clone().find(|end| end.chars().count() < LONGEST_PATH).or(ends.clone().next_back());
    let is_long = path.chars().count() > LONGEST_PATH;
    end.filter(|end| is_long && end.split('/').any(|step| !is_generic(step)))
        .map_or(path.to_owned(), |end| format!("…{end}"))
}

fn name_in(report: &PartReport, side: usize) -> Option<&str> {
    [&report.a, &report.b][side].as_deref()
}

/// The steps that all names begin with, each with its `/`.
fn common_path<'a>(names: impl Iterator<Item = &'a str>) -> &'a str {
    let shorten = |mut path: &'a str, name: &'a str| {
        while !name.starts_with(path) {
            path = &path[..path[..path.len() - 1].rfind('/').map_or(0, |at| at + 1)];
        }
        path
    };
    names.map(|name| &name[..name.len() - leaf(name).len()]).reduce(shorten).unwrap_or_default()
}

/// Where a slicer puts a part on its plates is no edit of the design.
fn is_rearranged(report: &PartReport) -> bool {
    report.status == PartStatus::Moved && report.parts.iter().flatten().any(|part| part.plate.is_some())
}

fn step(report: &PartReport) -> f64 {
    let size = report.parts.iter().flatten().map(|part| part.prototype.surface().bounding_box().diagonal());
    size.fold(0.0, f64::max) / 300.0
}

/// As in "by (0, 0, 4)" or "rotated 20° about z". It is empty for a part that is in place.
fn motion(report: &PartReport) -> String {
    let Some((motion, shift)) = report.own_motion.zip(report.shift) else { return String::new() };
    let step = step(report).min(Point::from(shift).amax() / 10.0).max(report.threshold.unwrap_or_default() / 20.0);
    let rotation = motion.inverse().rotation_in_words();
    let shift = (rotation.is_none() || Point::from(shift).amax() >= step).then(|| digits::place(&shift, step));
    Vec::from_iter(shift.map(|shift| format!("by {shift}")).into_iter().chain(rotation)).join(", ")
}

/// The centroid of its newest revision.
fn place(report: &PartReport) -> String {
    let centroid = report.parts.iter().flatten().last().map(|part| part.place(part.prototype.moments().centroid));
    digits::place(centroid.unwrap_or_default().as_slice(), 3.0 * step(report))
}

/// The sides of its own box.
fn extent(report: &PartReport) -> String {
    let bounds = report.parts.iter().flatten().last().map(|part| part.prototype.surface().bounding_box());
    let sides =
        bounds.iter().flat_map(|it| it.min.iter().zip(&it.max)).map(|(low, high)| digits::number(high - low, 3));
    Vec::from_iter(sides).join(" × ")
}
