//! Equal changes together, each group in words.

use super::change::{Change, ChangeKind};
use super::digits;
use crate::distance::{Motion, written};
use crate::kernel::Norm;

/// Changes of one kind whose sizes differ by less than this share are told in one line.
const ALIKE: f64 = 0.05;
/// A scrap is told with a change that is within this many thresholds of it,
const NEAR: f64 = 20.0;
/// and no more than this many across, or else a change of the whole part would take in all others.
const LOCAL: f64 = 600.0;

/// One or more changes that a person reads as one, such as the letters of an engraving.
pub(super) struct Group<'a> {
    /// The largest first, each with its place in the list.
    pub changes: Vec<(usize, &'a Change)>,
    /// Smaller changes that touch them.
    pub beside: Vec<(usize, &'a Change)>,
    threshold: f64,
}

/// The changes come largest first, and so do the groups.
pub(super) fn groups(changes: &[Change], threshold: f64) -> Vec<Group<'_>> {
    let mut groups: Vec<Group> = Vec::new();
    for (number, change) in changes.iter().enumerate() {
        let is_host =
            |group: &&mut Group| group.changes.iter().take(64).any(|(_, host)| is_beside(change, host, threshold));
        if let Some(group) = groups.iter_mut().rfind(|group| are_alike(group.first(), change, threshold)) {
            group.changes.push((number, change));
        } else if let Some(group) = groups.iter_mut().take(64).find(is_host) {
            group.beside.push((number, change));
        } else {
            groups.push(Group { changes: vec![(number, change)], beside: Vec::new(), threshold });
        }
    }
    groups
}

/// Whether a change is a scrap at the rim of a larger one, as a letter that was redrawn leaves.
fn is_beside(scrap: &Change, host: &Change, threshold: f64) -> bool {
    let is_plain =
        |it: &Change| it.holes.or(it.parts).is_none() && it.body.is_none() && it.kind != ChangeKind::Unexamined;
    let gaps = (0..host.min.len()).map(|k| (scrap.min[k] - host.max[k]).max(host.min[k] - scrap.max[k]));
    is_plain(scrap)
        && host.body.is_none()
        && scrap.area < host.area.map(|area| area / 4.0)
        && gaps.fold(0.0, f64::max) <= NEAR * threshold
        && Norm::L2.distance(&host.min, &host.max) <= LOCAL * threshold
}

fn are_alike(one: &Change, other: &Change, threshold: f64) -> bool {
    let traits = |it: &Change| (it.kind, it.holes, it.parts, it.body.is_some());
    let are_close = match (&one.shift, &other.shift) {
        (Some(one), Some(other)) => Norm::L2.distance(one, other) <= threshold,
        _ => one.kind == ChangeKind::Debris || other.upper >= (1.0 - ALIKE) * one.upper,
    };
    let own_words = |it: &Change| {
        it.body.as_ref().map(|body| (Motion::from_transform(&body.transform).turn_in_words(), body.changes.len()))
    };
    are_close
        && traits(one) == traits(other)
        && own_words(one) == own_words(other)
        && own_words(one).is_none_or(|it| it.1 == 0)
}

impl<'a> Group<'a> {
    pub fn first(&self) -> &'a Change {
        self.changes[0].1
    }

    /// As in "0.2 deep" or "by (0, 10, 0)".
    pub fn amount(&self) -> String {
        let change = self.first();
        if let Some(shift) = &change.shift {
            return format!("by {}", written::place(shift, self.threshold));
        } else if change.lower < 0.9 * change.upper {
            return format!("by at most {}", digits::bound(change.upper, true, 2));
        }
        // A hair more than the interval, so that single precision does not turn 0.2 into 0.20001.
        let size = digits::simplest(change.lower * 0.999, change.upper * 1.001, 3);
        let is_layer = change.holes.is_none() && change.parts.is_none() && change.area.is_some();
        match change.kind {
            ChangeKind::Added if is_layer => format!("{size} thick"),
            ChangeKind::Removed if is_layer => format!("{size} deep"),
            _ => format!("by up to {size}"),
        }
    }

    /// What it is, how large, and where.
    pub fn details(&self) -> String {
        let (change, count) = (self.first(), self.changes.len());
        let mut words = Vec::from_iter(self.feature());
        let [min, max] = self.corners();
        match (count, &change.stretches) {
            (_, _) if change.kind == ChangeKind::Unexamined => {
                words.push(format!("from {} to {}", self.place(&min), self.place(&max)))
            }
            (1, Some(stretches)) => {
                let named = [("A", &stretches.a), ("B", &stretches.b)].into_iter().filter(|(_, all)| !all.is_empty());
                words.extend(named.map(|(name, all)| {
                    format!("vertices {:.0} to {:.0} of {name}", all[0][0].floor(), all[all.len() - 1][1].ceil())
                }));
                words.push(format!("near {}", self.centre(change)));
            }
            (1, None) if change.body.is_some() => words.push(format!("now near {}", self.place(&change.witness.b))),
            (1, None) => words.push(format!("{}, near {}", self.extent(change), self.centre(change))),
            (2, _) => {
                words.push(format!("2 places, near {} and {}", self.centre(change), self.centre(self.changes[1].1)))
            }
            _ => {
                let total = |of: fn(&Change) -> Option<f64>| {
                    self.changes.iter().filter_map(|(_, it)| of(it)).reduce(|x, y| x + y)
                };
                let measures = [(total(|it| it.area), "area"), (total(|it| it.length), "length")];
                words.push(format!("{count} places"));
                words.extend(
                    measures
                        .into_iter()
                        .filter_map(|(sum, name)| Some(format!("{} in {name}", digits::number(sum?, 2)))),
                );
                words.push(format!("from {} to {}", self.place(&min), self.place(&max)));
            }
        }
        words.extend((!self.beside.is_empty()).then(|| format!("with {} smaller beside", self.beside.len())));
        words.join(", ")
    }

    /// The holes and parts that each of the changes makes, takes away or moves.
    fn feature(&self) -> Option<String> {
        let change = self.first();
        if let Some(body) = &change.body {
            let turn = Motion::from_transform(&body.transform).inverse().turn_in_words();
            let rest = if body.changes.is_empty() { "otherwise unchanged" } else { "also changed" };
            return Some(
                Vec::from_iter(["a body".to_owned()].into_iter().chain(turn).chain([rest.to_owned()])).join(", "),
            );
        } else if change.kind == ChangeKind::Debris {
            return Some("a stray shell thinner than the threshold".to_owned());
        }
        let part = match (change.kind, change.parts > Some(0)) {
            (ChangeKind::Added, true) | (ChangeKind::Removed, false) => ["body", "bodies"],
            (ChangeKind::Added, false) | (ChangeKind::Removed, true) => ["void", "voids"],
            _ => ["part", "parts"],
        };
        let holes = ["through-hole", "through-holes"];
        let gained = [(change.holes, holes), (change.parts, part)].into_iter().filter_map(|(count, [one, many])| {
            Some(match count? {
                1 => format!("a new {one}"),
                -1 => format!("one {one} fewer"),
                count @ 0.. => format!("{count} new {many}"),
                count => format!("{} {many} fewer", -count),
            })
        });
        let moved = change
            .moved_holes
            .map(|count| if count == 1 { format!("a {}", holes[0]) } else { format!("{count} {}", holes[1]) });
        let words = Vec::from_iter(gained.chain(moved));
        (!words.is_empty()).then(|| words.join(" and ") + if self.changes.len() > 1 { " each" } else { "" })
    }

    /// The box around all its changes.
    pub fn corners(&self) -> [Vec<f64>; 2] {
        let (mut min, mut max) = (self.first().min.clone(), self.first().max.clone());
        for (_, change) in self.changes.iter().chain(&self.beside) {
            min.iter_mut().zip(&change.min).for_each(|(low, x)| *low = low.min(*x));
            max.iter_mut().zip(&change.max).for_each(|(high, x)| *high = high.max(*x));
        }
        [min, max]
    }

    fn extent(&self, change: &Change) -> String {
        let length = |[low, high]: [f64; 2]| written::rounded(high - low, ((high - low) / 10.0).max(self.threshold));
        Vec::from_iter(ranges_on_a(change).map(length)).join(" × ")
    }

    fn centre(&self, change: &Change) -> String {
        self.place(&Vec::from_iter(ranges_on_a(change).map(|[low, high]| low.midpoint(high))))
    }

    fn place(&self, point: &[f64]) -> String {
        written::place(point, 10.0 * self.threshold)
    }
}

/// The change's range on each axis. For what has moved, only that of its old place.
fn ranges_on_a(change: &Change) -> impl Iterator<Item = [f64; 2]> {
    (0..change.min.len()).map(|k| {
        let (low, high) = (change.min[k], change.max[k]);
        let step = change.shift.as_ref().map_or(0.0, |shift| shift[k].clamp(low - high, high - low));
        [low - step.min(0.0), high - step.max(0.0)]
    })
}
