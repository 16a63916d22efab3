//! Equal changes together, each group in words.

use super::facts::Facts;
use super::line::Line;
use crate::diff::list::{Change, ChangeKind, Rest};
use crate::digits;
use crate::kernel::Norm;
use crate::mesh::BoundingBox;

/// Changes of one kind whose sizes differ by less than this share are told in one line.
const ALIKE: f64 = 0.05;
/// A fragment is told with a change that is within this many thresholds of it,
const NEAR: f64 = 20.0;
/// and no more than this many across, or else a change of the whole part would take in all others.
const LOCAL: f64 = 600.0;

/// Changes of less than this many thresholds share one line, where they would otherwise take more than two.
const SLIGHT: f64 = 3.0;

/// A change with its place in the list.
type Listed<'a> = (usize, &'a Change);

struct Group<'a> {
    /// The largest first.
    changes: Vec<Listed<'a>>,
    /// Smaller changes that touch them.
    fragments: Vec<Listed<'a>>,
    facts: &'a Facts<'a>,
}

/// The changes come largest first, and so do the lines, each with its size. Of a change that a dimension tells, only
/// the rest gets a line. `told_by` has the largest displacement among such dimensions.
pub(super) fn lines(changes: &[Change], told_by: &[Option<f64>], facts: &Facts) -> Vec<(f64, Line)> {
    let (mut groups, mut rests): (Vec<Group>, _) = Default::default();
    for (number, change) in changes.iter().enumerate() {
        match &change.rest {
            Rest::Nothing if told_by[number].is_some() => continue,
            Rest::Part { bounding_box, area } if told_by[number].is_some() => {
                Vec::push(&mut rests, (number, change, bounding_box, *area));
                continue;
            }
            _ => {}
        }
        let touches = |group: &&mut Group| {
            group.changes.iter().take(64).any(|(_, larger)| is_fragment(change, larger, facts.threshold))
        };
        if let Some(group) = groups.iter_mut().rfind(|group| are_alike(group.first(), change, facts.threshold)) {
            group.changes.push((number, change));
        } else if let Some(group) = groups.iter_mut().take(64).find(touches) {
            group.fragments.push((number, change));
        } else {
            groups.push(Group { changes: vec![(number, change)], fragments: Vec::new(), facts });
        }
    }
    let is_slight = |group: &Group| {
        let is_plain = matches!(group.first().kind, ChangeKind::Added | ChangeKind::Removed | ChangeKind::Reshaped);
        is_plain
            && !group.first().is_allowed
            && group.first().holes == 0
            && group.first().parts == 0
            && group.first().size.upper() < SLIGHT * facts.threshold
    };
    if groups.iter().filter(|group| is_slight(group)).count() > 2 {
        let changes = Vec::from_iter(
            groups.extract_if(.., |group| is_slight(group)).flat_map(|it| [it.changes, it.fragments].concat()),
        );
        groups.push(Group { changes, fragments: Vec::new(), facts });
    }
    let lines = groups.iter().map(|group| (group.first().size.upper(), group.line()));
    lines
        .chain(
            rests
                .chunk_by(|one, next| next.1.size.upper() >= (1.0 - ALIKE) * one.1.size.upper())
                .map(|it| rest(it, told_by[it[0].0].unwrap_or_default(), facts)),
        )
        .collect()
}

/// One line for what dimensions have left of some changes. Their sizes and kinds may be those of the told parts.
fn rest(rests: &[(usize, &Change, &BoundingBox, f64)], displacement: f64, facts: &Facts) -> (f64, Line) {
    let (_, first, bounds, _) = rests[0];
    let around = rests.iter().map(|it| it.2.clone()).fold(bounds.clone(), BoundingBox::grown);
    let ranges = || around.min.iter().zip(&around.max).map(|(&low, &high)| [low, high]);
    let place = match rests.len() {
        1 => format!(
            "{}, near {}",
            extent(ranges(), facts),
            facts.place(&Vec::from_iter(ranges().map(|[low, high]| low.midpoint(high))))
        ),
        count => format!("{count} places, from {} to {}", facts.place(&around.min), facts.place(&around.max)),
    };
    let allowed = if rests.iter().all(|it| it.1.is_allowed) { ", allowed" } else { "" };
    let line = Line {
        kind: ChangeKind::Reshaped,
        label: ChangeKind::Reshaped.word().to_owned(),
        amount: format!("by at most {}", digits::bound(first.size.upper(), true, 2)),
        details: format!("beside a dimension, {place}{allowed}"),
        changes: rests.iter().map(|it| it.0).collect(),
        dimensions: Vec::new(),
        bounding_box: around,
        lines: Vec::new(),
    };
    // It follows its dimension unless it is clearly the larger edit, and a sliver belongs far down the list.
    let size = if first.size.upper() > 2.0 * displacement { first.size.upper() } else { 0.99 * displacement };
    (size.min(rests.iter().map(|it| it.3).sum::<f64>().sqrt()), line)
}

fn extent(ranges: impl Iterator<Item = [f64; 2]>, facts: &Facts) -> String {
    let finest = facts.threshold.min(facts.step());
    let length = |[low, high]: [f64; 2]| digits::rounded(high - low, ((high - low) / 10.0).max(finest));
    Vec::from_iter(ranges.map(length)).join(" × ")
}

fn area(change: &Change) -> f64 {
    change.regions[0].area + change.regions[1].area
}

/// Whether a change is a fragment at the border of a larger one, as a letter that was redrawn leaves.
fn is_fragment(change: &Change, larger: &Change, threshold: f64) -> bool {
    let is_plain = change.holes == 0 && change.parts == 0 && change.body.is_none();
    let (own, other) = (&change.bounding_box, &larger.bounding_box);
    let gaps = (0..own.min.len()).map(|k| (own.min[k] - other.max[k]).max(other.min[k] - own.max[k]));
    is_plain
        && !matches!(change.kind, ChangeKind::Unexamined | ChangeKind::Facets)
        && larger.kind != ChangeKind::Facets
        && change.is_allowed == larger.is_allowed
        && larger.body.is_none()
        && area(change) < area(larger) / 4.0
        && gaps.fold(0.0, f64::max) <= NEAR * threshold
        && other.diagonal() <= LOCAL * threshold
}

fn are_alike(one: &Change, other: &Change, threshold: f64) -> bool {
    let traits = |it: &Change| (it.kind, it.holes, it.parts, it.body.is_some(), it.is_allowed);
    let are_close = match (&one.shift, &other.shift) {
        (Some(one), Some(other)) => Norm::L2.distance(one, other) <= threshold,
        _ => {
            matches!(one.kind, ChangeKind::Debris | ChangeKind::Facets)
                || other.size.upper() >= (1.0 - ALIKE) * one.size.upper()
        }
    };
    let own_words = |it: &Change| it.body.as_ref().map(|body| (body.motion.rotation_in_words(), body.changes.len()));
    are_close
        && traits(one) == traits(other)
        && own_words(one) == own_words(other)
        && own_words(one).is_none_or(|it| it.1 == 0)
}

impl<'a> Group<'a> {
    fn first(&self) -> &'a Change {
        self.changes[0].1
    }

    fn is_mixed(&self) -> bool {
        let first = self.first();
        !self.changes.iter().all(|(_, other)| are_alike(first, other, self.facts.threshold))
    }

    fn kind(&self) -> ChangeKind {
        if self.changes.iter().all(|(_, it)| it.kind == self.first().kind) {
            self.first().kind
        } else {
            ChangeKind::Reshaped
        }
    }

    fn line(&self) -> Line {
        let (first, all) = (self.first(), || self.changes.iter().chain(&self.fragments));
        let bounding_box =
            all().map(|(_, it)| it.bounding_box.clone()).fold(first.bounding_box.clone(), BoundingBox::grown);
        Line {
            kind: self.kind(),
            label: self.kind().word().to_owned(),
            amount: self.amount(),
            details: self.details(&bounding_box),
            changes: all().map(|&(number, _)| number).collect(),
            dimensions: Vec::new(),
            bounding_box,
            lines: first.body.as_ref().map_or_else(Vec::new, |body| {
                lines(&body.changes, &vec![None; body.changes.len()], self.facts)
                    .into_iter()
                    .map(|(_, line)| line)
                    .collect()
            }),
        }
    }

    /// As in "up to 0.2 deep" or "by (0, 10, 0)".
    fn amount(&self) -> String {
        let (change, facts) = (self.first(), self.facts);
        let (lower, upper) = (change.size.lower(), change.size.upper());
        if let Some(shift) = change.shift.as_ref().filter(|_| facts.has_axes()) {
            return format!("by {}", digits::place(shift, facts.threshold.min(facts.step())));
        } else if lower < 0.9 * upper {
            return format!("by at most {}", digits::bound(upper, true, 2));
        }
        // A little more than the interval, so that single precision does not turn 0.2 into 0.20001.
        let size = digits::simplest(lower * 0.999, upper * 1.001, 3);
        // The middle of a thin rib is farther from the old surface than the rib is thick.
        let is_broad = ranges_on_a(change).all(|[low, high]| high - low >= 0.9 * lower || high == low);
        let is_layer =
            is_broad && change.holes == 0 && change.parts == 0 && facts.measure() == "area" && !self.is_mixed();
        match change.kind {
            ChangeKind::Added if is_layer => format!("up to {size} thick"),
            ChangeKind::Removed if is_layer => format!("up to {size} deep"),
            _ => format!("by up to {size}"),
        }
    }

    /// What it is, how large, and where.
    fn details(&self, around: &BoundingBox) -> String {
        let (change, count, facts) = (self.first(), self.changes.len(), self.facts);
        let mut words = Vec::from_iter(self.feature());
        let range =
            facts.has_axes().then(|| format!("from {} to {}", facts.place(&around.min), facts.place(&around.max)));
        match count {
            _ if change.kind == ChangeKind::Unexamined => words.extend(range),
            1 if facts.shapes.iter().any(|shape| shape.as_curve().is_some()) => {
                for (side, name) in
                    [(0, "A"), (1, "B")].into_iter().filter(|it| facts.shapes[it.0].as_curve().is_some())
                {
                    let all = change.regions[side].stretches();
                    let ends = all.first().zip(all.last()).map(|(first, last)| (first[0].floor(), last[1].ceil()));
                    words.extend(ends.map(|(from, to)| format!("vertices {from:.0} to {to:.0} of {name}")));
                }
                words.push(format!("near {}", self.centre(change)));
            }
            1 if change.body.is_some() => words.push(format!("now near {}", self.centre(change))),
            1 if facts.has_axes() => {
                words.push(format!("{}, near {}", extent(ranges_on_a(change), facts), self.centre(change)))
            }
            1 => words.push(format!("near {}", self.centre(change))),
            2 => words.push(format!("2 places, near {} and {}", self.centre(change), self.centre(self.changes[1].1))),
            _ => {
                words.push(format!("{count} places"));
                let total: f64 = self.changes.iter().map(|(_, it)| area(it)).sum();
                let are_alike = facts.shapes.iter().all(|it| it.as_surface().is_some() == (facts.measure() == "area"));
                if facts.measure() != "points" && are_alike {
                    words.push(format!("{} in {}", digits::number(total, 2), facts.measure()));
                }
                words.push(range.unwrap_or_else(|| format!("the largest near {}", self.centre(change))));
            }
        }
        words.extend((!self.fragments.is_empty()).then(|| format!("with {} smaller beside", self.fragments.len())));
        words.extend(change.is_allowed.then(|| "allowed".to_owned()));
        words.join(", ")
    }

    /// The holes and parts that each of the changes makes, takes away or moves.
    fn feature(&self) -> Option<String> {
        let change = self.first();
        if let Some(body) = &change.body {
            let rotation = body.motion.inverse().rotation_in_words();
            let rest = if body.changes.is_empty() { "otherwise unchanged" } else { "also changed" };
            let words = ["a body".to_owned()].into_iter().chain(rotation).chain([rest.to_owned()]);
            return Some(Vec::from_iter(words).join(", "));
        } else if change.kind == ChangeKind::Debris {
            return Some("a stray shell thinner than the threshold".to_owned());
        } else if change.kind == ChangeKind::Facets {
            return Some("the same faces, retessellated".to_owned());
        }
        // A cut that swallows three holes leaves two fewer, and no designer would say so.
        let holes = match (change.kind, change.holes.signum()) {
            (ChangeKind::Removed, 1) | (ChangeKind::Added, -1) => change.holes,
            _ => 0,
        };
        let part = match (change.kind, change.parts.signum()) {
            (ChangeKind::Added, 1) | (ChangeKind::Removed, -1) => ["body", "bodies"],
            // A bar that is sawn in two gains a part too, and has pieces on both revisions.
            (ChangeKind::Removed, 1) if change.regions[0].triangles.is_empty() => ["void", "voids"],
            (ChangeKind::Added, -1) if change.regions[1].triangles.is_empty() => ["void", "voids"],
            _ => ["part", "parts"],
        };
        let names = ["through-hole", "through-holes"];
        let gained =
            [(holes, names), (change.parts, part)].into_iter().filter_map(|(count, [one, many])| match count {
                0 => None,
                1 => Some(format!("a new {one}")),
                -1 => Some(format!("one {one} fewer")),
                2.. => Some(format!("{count} new {many}")),
                _ => Some(format!("{} {many} fewer", -count)),
            });
        let moved = match change.moved_holes {
            0 => None,
            1 => Some(format!("a {}", names[0])),
            count => Some(format!("{count} {}", names[1])),
        };
        let words = Vec::from_iter(gained.chain(moved));
        (!words.is_empty()).then(|| words.join(" and ") + if self.changes.len() > 1 { " each" } else { "" })
    }

    /// For a body, the centre of its new place.
    fn centre(&self, change: &Change) -> String {
        let middle = || ranges_on_a(change).map(|[low, high]| low.midpoint(high)).collect();
        self.facts.place(&change.body.as_ref().map_or_else(middle, |body| body.centroid.clone()))
    }
}

/// The change's range on each axis. For what has moved, only that of its old place.
fn ranges_on_a(change: &Change) -> impl Iterator<Item = [f64; 2]> {
    let BoundingBox { min, max } = &change.bounding_box;
    (0..min.len()).map(|k| {
        let step = change.shift.as_ref().map_or(0.0, |shift| shift[k].clamp(min[k] - max[k], max[k] - min[k]));
        [min[k] - step.min(0.0), max[k] - step.max(0.0)]
    })
}
