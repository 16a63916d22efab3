//! A dimension in the making, with the faces that it accounts for.

use super::pairing::Pairing;
use crate::diff::dimension::{Dimension, Feature, Quantity};
use crate::digits;
use crate::mesh::{BoundingBox, Operand, Point};

pub(super) struct Edit {
    pub feature: Feature,
    pub quantity: Quantity,
    pub values: [Option<f64>; 2],
    pub shift: Option<Point>,
    pub at: Point,
    pub direction: Option<Point>,
    /// The values, and the shift, are known to this.
    pub uncertainty: f64,
    /// About how far it moved a face.
    pub displacement: f64,
    pub outline: Option<String>,
    pub motion: Option<FaceMotion>,
    /// In each revision, the groups that it moved,
    pub moved: [Vec<usize>; 2],
    /// and those that it is measured from.
    pub references: [Vec<usize>; 2],
}

/// How an edit took its faces, and the blends at them, from `a` to `b`.
#[derive(Clone, Copy)]
pub(super) enum FaceMotion {
    Translation(Point),
    /// By so much away from the edit's axis.
    Radial(f64),
}

/// The edits so far, and which groups they have taken.
pub(super) struct Edits<'a> {
    pub pairing: &'a Pairing<'a>,
    pub all: Vec<Edit>,
    /// For each group, the first edit that moved it.
    owners: [Vec<Option<usize>>; 2],
}

/// A size as the designer would have typed it. The `tolerance` of a match allows for a misplaced model, which changes
/// no size, so the uncertainty of the faces' `fit` may be the closer limit.
pub(super) fn rounded_size(value: f64, tolerance: f64, fit: f64) -> f64 {
    digits::shortest(value, tolerance.min(16.0 * fit + 2e-4 * value))
}

impl Edit {
    /// One that has moved no face yet.
    pub fn new(feature: Feature, quantity: Quantity, at: Point, uncertainty: f64) -> Self {
        let (moved, references) = Default::default();
        let (values, shift, direction, outline) = ([None; 2], None, None, None);
        Self {
            feature,
            quantity,
            values,
            shift,
            at,
            direction,
            uncertainty,
            displacement: 0.0,
            outline,
            motion: None,
            moved,
            references,
        }
    }

    pub fn with_values(self, a: f64, b: f64) -> Self {
        let displacement = (a - b).abs() / if self.quantity == Quantity::Diameter { 2.0 } else { 1.0 };
        // The two must still differ once they are rounded.
        Self {
            values: [Some(a), Some(b)],
            displacement,
            uncertainty: self.uncertainty.min((a - b).abs() / 4.0),
            ..self
        }
    }

    pub fn only_in(self, operand: Operand, value: f64) -> Self {
        let displacement = value / if self.quantity == Quantity::Diameter { 2.0 } else { 1.0 };
        Self { values: operand.ordered(Some(value), None), displacement, ..self }
    }

    pub fn shifted(self, shift: Point) -> Self {
        let uncertainty = self.uncertainty.min(shift.amax() / 4.0);
        Self { shift: Some(shift), displacement: shift.norm(), uncertainty, ..self }
    }

    pub fn along(self, direction: Option<Point>) -> Self {
        Self { direction, ..self }
    }

    pub fn moving(mut self, pairs: &[[usize; 2]]) -> Self {
        for pair in pairs {
            Operand::BOTH.into_iter().for_each(|operand| self.moved[operand].push(pair[operand]));
        }
        self
    }

    /// Whether the two say the same, wherever they are.
    pub fn is_like(&self, other: &Self) -> bool {
        let slack = self.uncertainty + other.uncertainty;
        let are_close = |k: usize| match (self.values[k], other.values[k]) {
            (Some(one), Some(other)) => (one - other).abs() <= slack,
            (one, other) => one.is_none() && other.is_none(),
        };
        let shifts = [self, other].map(|it| it.shift.unwrap_or_default());
        (self.feature, self.quantity) == (other.feature, other.quantity)
            && (0..2).all(are_close)
            && (shifts[0] - shifts[1]).amax() <= slack
    }

    /// Where its motion puts a point of one revision in the other.
    pub fn carried(&self, operand: Operand, point: Point) -> Option<Point> {
        let step = match self.motion? {
            FaceMotion::Translation(shift) => shift,
            FaceMotion::Radial(growth) => {
                let (offset, axis) = (point - self.at, self.direction?);
                (offset - axis * offset.dot(&axis)).try_normalize(0.0)? * growth
            }
        };
        Some(point + operand.ordered(step, -step)[0])
    }

    pub fn bounds(&self, pairing: &Pairing) -> [Point; 2] {
        let groups =
            Operand::BOTH.into_iter().flat_map(|it| self.moved[it].iter().map(move |&group| pairing.group(it, group)));
        groups
            .map(|group| group.bounds)
            .reduce(|[low, high], [min, max]| [low.inf(&min), high.sup(&max)])
            .unwrap_or([self.at; 2])
    }

    /// How far its numbers say that a face has moved.
    pub fn reach(&self) -> f64 {
        match (self.values, self.shift) {
            (_, Some(shift)) => shift.norm(),
            ([Some(a), Some(b)], _) => (a - b).abs(),
            _ => f64::INFINITY,
        }
    }

    /// Whether it has six walls that meet each other at 120°.
    pub fn is_across_hexagon(&self, pairing: &Pairing) -> bool {
        let walls = &self.moved[0];
        let has_corner = |&wall: &usize| {
            let mut borders = pairing.group(Operand::A, wall).borders.iter();
            borders.any(|it| walls.contains(&it.group) && (it.bend + std::f64::consts::FRAC_PI_3).abs() < 0.01)
        };
        walls.len() == 6 && self.quantity == Quantity::Width && walls.iter().all(has_corner)
    }

    pub fn into_dimension(self, pairing: &Pairing) -> Dimension {
        let [min, max] = self.bounds(pairing).map(|corner| corner.as_slice().to_vec());
        let faces = Operand::BOTH.map(|operand| {
            let groups = self.moved[operand].iter().chain(&self.references[operand]);
            let mut faces = Vec::from_iter(groups.flat_map(|&group| &pairing.group(operand, group).faces).copied());
            faces.sort_unstable();
            faces.dedup();
            faces
        });
        let [a, b] = Operand::BOTH.map(|operand| {
            let groups = self.moved[operand].iter().take(1).chain(&self.references[operand]);
            let fit = groups.map(|&group| pairing.group(operand, group).uncertainty).sum();
            self.values[operand].map(|value| rounded_size(value, self.uncertainty, fit))
        });
        Dimension {
            feature: self.feature,
            quantity: self.quantity,
            a,
            b,
            shift: self.shift.map(|shift| shift.map(|x| digits::shortest(x, self.uncertainty)).into()),
            at: self.at.into(),
            direction: self.direction.map(Into::into),
            bounding_box: BoundingBox { min, max },
            changes: Vec::new(),
            is_allowed: false,
            displacement: self.displacement,
            outline: self.outline,
            faces,
        }
    }
}

impl<'a> Edits<'a> {
    pub fn new(pairing: &'a Pairing<'a>) -> Self {
        let owners = pairing.matching.graphs.each_ref().map(|graph| vec![None; graph.groups.len()]);
        Self { pairing, all: Vec::new(), owners }
    }

    pub fn owner(&self, operand: Operand, group: usize) -> Option<usize> {
        self.owners[operand][group]
    }

    /// Whether a group has neither stayed nor been accounted for.
    pub fn is_open(&self, operand: Operand, group: usize) -> bool {
        self.owner(operand, group).is_none() && !self.pairing.matching.has_stayed(operand, group)
    }

    pub fn add(&mut self, edit: Edit) -> usize {
        for operand in Operand::BOTH {
            edit.moved[operand].iter().for_each(|&group| _ = self.owners[operand][group].get_or_insert(self.all.len()));
        }
        self.all.push(edit);
        self.all.len() - 1
    }

    /// Keeps the edits with the wanted places, and opens the groups of the others again.
    pub fn retain(&mut self, is_wanted: impl Fn(usize) -> bool) {
        self.owners.iter_mut().for_each(|owners| owners.fill(None));
        let all = std::mem::take(&mut self.all).into_iter().enumerate();
        all.filter(|&(number, _)| is_wanted(number)).for_each(|(_, edit)| _ = self.add(edit));
    }

    /// Lets an edit account for one more group.
    pub fn attach(&mut self, edit: usize, operand: Operand, group: usize) {
        self.owners[operand][group].get_or_insert(edit);
        self.all[edit].moved[operand].push(group);
    }

    /// Attaches the open groups that `belongs` accepts, as far as they are connected to the edit's own.
    pub fn attach_connected(&mut self, edit: usize, belongs: impl Fn(&Self, Operand, usize) -> bool) {
        for operand in Operand::BOTH {
            let mut next = 0;
            while let Some(&group) = self.all[edit].moved[operand].get(next) {
                for border in &self.pairing.group(operand, group).borders {
                    if self.is_open(operand, border.group) && belongs(self, operand, border.group) {
                        self.attach(edit, operand, border.group);
                    }
                }
                next += 1;
            }
        }
    }

    /// Joins an edit to an earlier one that says the same of the same feature, or else adds it.
    pub fn add_or_join(&mut self, edit: Edit, earlier: impl Iterator<Item = usize>) -> usize {
        let Some(number) = earlier.into_iter().find(|&it| self.all[it].is_like(&edit)) else { return self.add(edit) };
        for operand in Operand::BOTH {
            edit.moved[operand].iter().for_each(|&group| self.attach(number, operand, group));
        }
        number
    }

    /// The edits that have moved a neighbour of a group.
    pub fn beside(&self, operand: Operand, group: usize) -> Vec<usize> {
        self.pairing
            .group(operand, group)
            .borders
            .iter()
            .filter_map(|border| self.owner(operand, border.group))
            .collect()
    }
}
