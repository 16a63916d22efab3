//! Features that have moved.
//!
//! A moved feature shows as added and removed material of about equal area. A shift *explains* a changed point if it
//! carries the point onto the other shape. When a feature has moved by more than its own size, the two places have
//! swapped their contents, so the opposite shift may explain a point too. The walls that face the shift settle its sign.

use rayon::prelude::*;

use crate::align::{Fit, Freedom, Motion, polish};
use crate::diff::list::ChangeKind;
use crate::mesh::{Operand, Point};

/// The most pairs of groups that are tried.
const MAX_TRIALS: usize = 96;
/// The share of a group's samples that a shift must explain.
const EXPLAINED: f64 = 0.9;

/// A changed point, with the unit normal of its triangle, or 0 on a curve.
#[derive(Clone, Copy)]
pub(super) struct Sample {
    pub operand: Operand,
    pub point: Point,
    pub normal: Point,
}

impl Sample {
    /// The way to the other shape, under a shift from `a` to `b`.
    fn step(&self, shift: Point) -> Point {
        if self.operand == Operand::A { shift } else { -shift }
    }
}

/// What matters of a group of pieces.
pub(super) struct Summary {
    pub kind: ChangeKind,
    pub size: f64,
    /// For each operand, the area and the centroid times that.
    pub moments: [(f64, Point); 2],
    pub corners: [Point; 2],
    pub samples: Vec<Sample>,
}

impl Summary {
    fn area(&self) -> f64 {
        self.moments[0].0 + self.moments[1].0
    }

    fn centre(&self) -> Point {
        (self.moments[0].1 + self.moments[1].1) / self.area()
    }

    /// The distance between the two boxes.
    fn gap_to(&self, other: &Self) -> f64 {
        (self.corners[0] - other.corners[1]).sup(&(other.corners[0] - self.corners[1])).sup(&Point::zeros()).norm()
    }
}

/// What the list before an edit made of a group.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Earlier {
    /// The group is new.
    Unknown,
    InPlace,
    Shifted(Point),
}

/// The groups that together are one moved feature, with its shift from `a` to `b`.
pub(super) fn moved_features(
    fit: &Fit,
    groups: &[&Summary],
    earlier: &[Earlier],
    threshold: f64,
) -> Vec<(Vec<usize>, Point)> {
    let (mut is_taken, mut features) = (vec![false; groups.len()], Vec::<(Vec<usize>, Point)>::new());
    for mut members in candidates(groups) {
        if members.iter().any(|&member| is_taken[member]) {
            continue;
        }
        let shift = match earlier[members[0]] {
            Earlier::Shifted(shift) if members.iter().all(|&it| earlier[it] == Earlier::Shifted(shift)) => Some(shift),
            _ if members.iter().all(|&it| earlier[it] == Earlier::InPlace) => None,
            _ => {
                let known = features.iter().rev().take(2).map(|&(_, shift)| shift);
                find_shift(fit, &Vec::from_iter(members.iter().map(|&it| groups[it])), known, threshold)
            }
        };
        let Some(shift) = shift else { continue };
        members.iter().for_each(|&member| is_taken[member] = true);
        features.push((std::mem::take(&mut members), shift));
    }
    // A feature with many faces, such as a letter, leaves more groups than two.
    for (members, shift) in &mut features {
        let mut next = 0;
        while let Some(&member) = members.get(next) {
            for (other, &group) in groups.iter().enumerate() {
                let is_near = group.gap_to(groups[member]) <= shift.norm() + 3.0 * threshold;
                let may_move = !is_taken[other]
                    && !matches!(group.kind, ChangeKind::Moved | ChangeKind::Debris | ChangeKind::Facets);
                if may_move && is_near && explains(fit, *shift, &[group], threshold, 0) {
                    is_taken[other] = true;
                    members.push(other);
                }
            }
            next += 1;
        }
    }
    features
}

/// Groups that have some of both kinds, and pairs of an added and a removed group that are alike, the nearest first.
fn candidates(groups: &[&Summary]) -> Vec<Vec<usize>> {
    let of_kind =
        |kind: ChangeKind| (0..groups.len()).filter(move |&k| groups[k].kind == kind && groups[k].area() > 0.0);
    let mut mixed = Vec::from_iter(of_kind(ChangeKind::Reshaped));
    mixed.sort_by(|&i, &j| groups[j].area().total_cmp(&groups[i].area()));
    let is_alike = |x: f64, y: f64, ratio: f64| x.min(y) >= ratio * x.max(y);
    let mut pairs = Vec::new();
    for (i, j) in of_kind(ChangeKind::Added).flat_map(|i| of_kind(ChangeKind::Removed).map(move |j| (i, j))) {
        if is_alike(groups[i].area(), groups[j].area(), 0.8) && is_alike(groups[i].size, groups[j].size, 0.8) {
            pairs.push(((groups[i].centre() - groups[j].centre()).norm(), vec![i, j]));
        }
    }
    pairs.sort_by(|one, other| one.0.total_cmp(&other.0));
    let mixed = mixed.into_iter().take(MAX_TRIALS / 4).map(|group| vec![group]);
    mixed.chain(pairs.into_iter().take(MAX_TRIALS).map(|(_, pair)| pair)).collect()
}

fn find_shift(fit: &Fit, groups: &[&Summary], mut known: impl Iterator<Item = Point>, threshold: f64) -> Option<Point> {
    let (across, reach) = match groups {
        [one, other] => {
            let diameter = (one.corners[1] - one.corners[0]).norm();
            (one.centre() - other.centre(), one.gap_to(other) - 2.0 * diameter)
        }
        _ => {
            let [(area_a, a), (area_b, b)] = groups[0].moments;
            (if area_a.min(area_b) > 0.0 { b / area_b - a / area_a } else { Point::zeros() }, 0.0)
        }
    };
    let samples = groups.iter().flat_map(|group| group.samples.iter().step_by(2));
    let samples = Vec::from_iter(samples.map(|sample| (sample.operand, sample.point)));
    // A motion takes `b` to `a`, and a shift the other way.
    let polished =
        |start: Point| -polish(fit, Motion::translating(-start), &samples, 8, Freedom::Translation).translation;
    // Two faces far apart that went the same way are two edits.
    let fits = |shift: &Point| shift.norm() >= reach && explains(fit, *shift, groups, threshold, 3);
    let is_promising = |&start: &Point| reach <= 0.0 || (start != Point::zeros() && lands_near(fit, start, groups));
    let search =
        || [Point::zeros(), across, -across].into_par_iter().filter(is_promising).map(polished).find_first(fits);
    let shift = known.find(fits).or_else(search)?;
    Some(shortened(fit, shift, groups, threshold))
}

/// Whether a shift between two distant places is worth polishing: it, or its opposite, carries most samples near the
/// other shape.
fn lands_near(fit: &Fit, shift: Point, groups: &[&Summary]) -> bool {
    groups.iter().all(|group| {
        let radius = (group.corners[1] - group.corners[0]).norm() / 8.0;
        let lands = |sample: &&Sample| {
            let locator = &fit.shapes[sample.operand.other()].locator;
            [shift, -shift]
                .iter()
                .any(|&it| locator.closest(sample.point + sample.step(it), None, radius, radius).is_some())
        };
        let some = group.samples.iter().step_by(4);
        4 * some.clone().filter(lands).count() >= 3 * some.count()
    })
}

/// The shift without those of its coordinates that explain nothing. Faces slide along themselves, so ICP leaves some.
fn shortened(fit: &Fit, shift: Point, groups: &[&Summary], threshold: f64) -> Point {
    let misfit = |shift: Point| {
        let distance = |sample: &Sample| {
            fit.shapes[sample.operand.other()].locator.distance(sample.point + sample.step(shift), 0.0, threshold)
        };
        groups.iter().flat_map(|group| &group.samples).map(distance).sum::<f64>()
    };
    (0..3).fold(shift, |shift, axis| {
        let shorter = shift - Point::ith(axis, shift[axis]);
        if shift[axis].abs() < shorter.norm() && misfit(shorter) <= misfit(shift) + threshold / 10.0 {
            shorter
        } else {
            shift
        }
    })
}

/// Whether the shift explains the groups, with at least `walls` of their samples facing it.
fn explains(fit: &Fit, shift: Point, groups: &[&Summary], threshold: f64, walls: usize) -> bool {
    let (mut facing, mut carried) = (0, 0);
    for group in groups {
        let (tolerance, mut missed) = (threshold.min(group.size / 4.0), 0);
        if shift.norm() < 0.9 * group.size {
            return false;
        }
        for sample @ &Sample { operand, point, normal } in &group.samples {
            let step = sample.step(shift);
            let lands =
                |to: Point| fit.shapes[operand.other()].locator.closest(to, None, tolerance, tolerance).is_some();
            let is_carried = lands(point + step);
            if normal == Point::zeros() || normal.dot(&shift).abs() > 0.3 * shift.norm() {
                (facing, carried) = (facing + 1, carried + usize::from(is_carried));
            }
            missed += usize::from(!is_carried && !lands(point - step));
            if missed as f64 > (1.0 - EXPLAINED) * group.samples.len() as f64 {
                return false;
            }
        }
    }
    facing >= walls && 5 * carried >= 4 * facing
}
