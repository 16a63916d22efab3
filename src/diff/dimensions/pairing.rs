//! Which face of `b` a face of `a` has become.

use std::f64::consts::PI;

use crate::diff::matching::{Group, Matching};
use crate::mesh::Operand::{self, A, B};
use crate::mesh::{Analytic, Point};

/// Each face is tried against this many on either side of it along the x axis.
const WINDOW: usize = 400;
/// A cylinder that goes this far round, in radians, is a hole or a boss. A teardrop goes three quarters.
pub(super) const ROUND: f64 = 1.15 * PI;
/// The share of a moved face's neighbours that must be its neighbours again.
const SAME_NEIGHBOURS: f64 = 0.6;

pub(super) struct Pairing<'a> {
    pub matching: &'a Matching,
    /// For each group that did not stay, the one that it is in the other revision.
    partners: [Vec<Option<usize>>; 2],
}

impl<'a> Pairing<'a> {
    pub fn new(matching: &'a Matching) -> Self {
        let partners = matching.graphs.each_ref().map(|graph| vec![None; graph.groups.len()]);
        let mut pairing = Self { matching, partners };
        // Fillets are told by their neighbours, so they come once those are paired.
        for _ in 0..2 {
            pairing.pair_greedily();
        }
        pairing.drop_doubtful();
        pairing
    }

    pub fn group(&self, operand: Operand, group: usize) -> &'a Group {
        self.matching.group(operand, group)
    }

    pub fn groups(&self, [a, b]: [usize; 2]) -> [&'a Group; 2] {
        [self.group(A, a), self.group(B, b)]
    }

    pub fn partner(&self, operand: Operand, group: usize) -> Option<usize> {
        self.partners[operand][group]
    }

    /// Its partner if it has moved, or its twin if it has stayed.
    pub fn counterpart(&self, operand: Operand, group: usize) -> Option<usize> {
        self.partner(operand, group).or(self.matching.twin(operand, group).group)
    }

    /// The pairs, the largest first.
    pub fn pairs(&self) -> Vec<[usize; 2]> {
        let mut pairs = Vec::from_iter(self.partners[A].iter().enumerate().filter_map(|(a, b)| Some([a, (*b)?])));
        pairs.sort_by(|one, other| self.group(A, other[0]).area.total_cmp(&self.group(A, one[0]).area));
        pairs
    }

    /// The groups that have neither stayed nor been paired.
    pub fn lone(&self, operand: Operand) -> impl Iterator<Item = usize> {
        let all = 0..self.partners[operand].len();
        all.filter(move |&group| self.partner(operand, group).is_none() && !self.matching.has_stayed(operand, group))
    }

    pub fn tolerance(&self, pair: [usize; 2]) -> f64 {
        let [a, b] = self.groups(pair);
        self.matching.tolerance(a, b)
    }

    fn pair_greedily(&mut self) {
        let [on_a, mut on_b] = Operand::BOTH
            .map(|it| Vec::from_iter(self.lone(it).filter(|&group| self.group(it, group).surface.is_some())));
        on_b.sort_by(|&one, &other| self.group(B, one).centroid.x.total_cmp(&self.group(B, other).centroid.x));
        let mut scored = Vec::new();
        for a in on_a {
            let own = self.group(A, a);
            let middle = on_b.partition_point(|&b| self.group(B, b).centroid.x < own.centroid.x);
            let window = on_b[middle.saturating_sub(WINDOW)..on_b.len().min(middle + WINDOW)].iter().copied();
            let mut alike =
                Vec::from_iter(window.filter(|&b| own.is_like(self.group(B, b)) && self.are_parallel([a, b])));
            let apart = |b: usize| (self.group(B, b).centroid - own.centroid).norm_squared();
            if alike.len() > 8 {
                alike.select_nth_unstable_by(8, |&one, &other| apart(one).total_cmp(&apart(other)));
            }
            scored.extend(alike.into_iter().take(8).filter_map(|b| Some((self.score([a, b])?, [a, b]))));
        }
        scored.sort_by(|one, other| other.0.total_cmp(&one.0).then(one.1.cmp(&other.1)));
        for (_, [a, b]) in scored {
            if self.partners[A][a].is_none() && self.partners[B][b].is_none() {
                (self.partners[A][a], self.partners[B][b]) = (Some(b), Some(a));
            }
        }
    }

    fn are_parallel(&self, pair: [usize; 2]) -> bool {
        let ([a, b], tolerance) = (self.groups(pair), self.tolerance(pair));
        let direction =
            |it: &Group| it.normal().or(it.surface.and_then(|surface| surface.axis()).map(|(_, axis)| axis));
        let Some((one, other)) = direction(a).zip(direction(b)) else { return true };
        // A narrow face fixes its direction poorly.
        let width = [a, b].map(|it| it.area / it.size()).into_iter().fold(f64::INFINITY, f64::min);
        one.cross(&other).norm() <= (2.0 * tolerance / width).min(0.01)
    }

    /// How likely two parallel faces of one kind are to be one, if they may be. The nearer pair wins among equals.
    fn score(&self, pair: [usize; 2]) -> Option<f64> {
        let ([a, b], tolerance) = (self.groups(pair), self.tolerance(pair));
        let (size, shared) = (a.size().max(b.size()), self.shared_neighbours(pair));
        let nearness = 1.0 / (1.0 + (b.centroid - a.centroid).norm() / size);
        if a.gap_to(b, Point::zeros()) <= 1.5 * tolerance {
            return None;
        }
        let evidence = match (a.surface?, b.surface?) {
            (Analytic::Plane { normal, .. }, Analytic::Plane { .. }) => {
                let offset = self.offset(pair);
                let [least, most] =
                    self.overlaps(pair, |operand, sample| sample + normal * operand.ordered(offset, -offset)[0]);
                let is_near = offset.abs() <= 2.0 * size || shared >= 0.95;
                let overlap =
                    if self.are_congruent(pair) && offset.abs() <= 2.0 * size { least.max(0.5) } else { least };
                ((is_near && most >= 0.5 && shared >= 0.3)
                    || (is_near && least >= 0.6)
                    || (overlap >= 0.5 && shared >= 0.3))
                    .then_some(overlap)?
            }
            (Analytic::Cylinder { radius: old, .. }, Analytic::Cylinder { radius: new, .. }) => {
                let (apart, overlap) = (self.axis_shift(pair)?.norm(), self.axial_overlap(pair)?);
                let is_round = Operand::BOTH.into_iter().all(|it| self.matching.graphs[it].coverage(pair[it]) >= ROUND);
                let (is_coaxial, is_as_wide) =
                    (apart <= self.radius_tolerance(pair), (old - new).abs() <= self.radius_tolerance(pair));
                match () {
                    _ if is_coaxial && overlap > 0.3 && !is_as_wide => {
                        let [_, most] = self.overlaps(pair, |operand, sample| {
                            [b, a][operand].surface.map_or(sample, |it| it.project(sample))
                        });
                        (most >= 0.3).then_some(1.0 + overlap * old.min(new) / old.max(new))?
                    }
                    _ if is_as_wide
                        && is_round
                        && (self.are_congruent(pair) || (apart < 2.0 * old && overlap > 0.3))
                        && (shared >= 0.4 || apart < 2.0 * old) =>
                    {
                        1.0
                    }
                    _ if is_as_wide && !is_round && self.are_congruent(pair) && (shared >= 0.4 || apart < old) => 0.5,
                    _ if is_round && overlap > 0.5 && apart < 0.5 * old.min(new) && shared >= 0.5 => 0.5,
                    _ if !is_round && overlap > 0.3 && self.blend_the_same(pair) => 0.8,
                    _ => return None,
                }
            }
            (Analytic::Cone { half_angle: old, .. }, Analytic::Cone { half_angle: new, .. }) => ((old - new).abs()
                < 5e-3
                && self.axis_shift(pair)?.norm() <= 4.0 * tolerance
                && (shared >= 0.5 || nearness > 0.7))
                .then_some(0.5)?,
            (Analytic::Torus { .. }, Analytic::Torus { .. }) => {
                let is_coaxial = self.axis_shift(pair)?.norm() <= self.radius_tolerance(pair);
                (is_coaxial && self.blend_the_same(pair)).then_some(0.5)?
            }
            _ => (shared >= 0.9 && nearness > 0.5).then_some(0.5)?,
        };
        Some(evidence + shared + 0.5 * nearness)
    }

    /// How far a plane has moved along its normal.
    pub fn offset(&self, pair: [usize; 2]) -> f64 {
        let [a, b] = self.groups(pair);
        // The larger face knows its plane better, over the smaller one.
        match (a.surface, b.surface) {
            (Some(plane), _) if a.area >= b.area => plane.offset(b.centroid).0,
            (_, plane) => plane.map_or(0.0, |plane| -plane.offset(a.centroid).0),
        }
    }

    /// The shortest way from one axis to the other.
    pub fn axis_shift(&self, pair: [usize; 2]) -> Option<Point> {
        let [a, b] = self.groups(pair);
        let ((from, along), (to, axis)) = (a.surface?.axis()?, b.surface?.axis()?);
        let from = from + along * (a.centroid - from).dot(&along);
        Some(to - from - axis * (to - from).dot(&axis))
    }

    /// The share of the shorter one's length along which both lie.
    fn axial_overlap(&self, pair: [usize; 2]) -> Option<f64> {
        let (_, axis) = self.group(A, pair[0]).surface?.axis()?;
        let [a, b] = Operand::BOTH.map(|it| self.matching.graphs[it].range(pair[it], axis));
        Some(((a[1].min(b[1]) - a[0].max(b[0])) / (a[1] - a[0]).min(b[1] - b[0])).max(0.0))
    }

    /// A short arc fixes its radius and its axis far worse than its own points.
    pub fn radius_tolerance(&self, pair: [usize; 2]) -> f64 {
        let factor = |operand: Operand| match self.group(operand, pair[operand]).surface {
            Some(Analytic::Cylinder { .. }) => {
                1.0 / (1.0 - (self.matching.graphs[operand].coverage(pair[operand]).clamp(0.05, PI) / 2.0).cos())
            }
            _ => 8.0,
        };
        let [a, b] = self.groups(pair);
        self.tolerance(pair) + 2.0 * (a.uncertainty * factor(A) + b.uncertainty * factor(B))
    }

    /// Whether one may be the other after a translation.
    pub fn are_congruent(&self, pair: [usize; 2]) -> bool {
        let ([a, b], tolerance) = (self.groups(pair), self.tolerance(pair));
        let (sides, slack) =
            ([a, b].map(|it| it.bounds[1] - it.bounds[0]), 2.0 * (tolerance + a.sag + b.sag) + 5e-3 * a.size());
        (a.area - b.area).abs() <= 0.02 * a.area && (sides[0] - sides[1]).amax() <= slack
    }

    /// The lesser and the greater share of one's samples that a map takes onto the other.
    fn overlaps(&self, pair: [usize; 2], map: impl Fn(Operand, Point) -> Point) -> [f64; 2] {
        let [a, b] = Operand::BOTH.map(|operand| {
            let (own, theirs) =
                (self.group(operand, pair[operand]), self.group(operand.other(), pair[operand.other()]));
            let (graph, radius) = (&self.matching.graphs[operand.other()], 4.0 * self.tolerance(pair) + theirs.sag);
            let is_in_box = |point: &Point| {
                (0..3).all(|k| (theirs.bounds[0][k] - radius..=theirs.bounds[1][k] + radius).contains(&point[k]))
            };
            let lands = |point: &Point| {
                is_in_box(point) && graph.group_near(*point, radius, |it| it == pair[operand.other()]).is_some()
            };
            own.samples.iter().map(|&sample| map(operand, sample)).filter(lands).count() as f64
                / own.samples.len().max(1) as f64
        });
        [a.min(b), a.max(b)]
    }

    /// The share of one's neighbours that are the other's too, for the one that has kept more of them.
    fn shared_neighbours(&self, pair: [usize; 2]) -> f64 {
        let share = |operand: Operand| {
            let (own, theirs) =
                (self.group(operand, pair[operand]), self.group(operand.other(), pair[operand.other()]));
            let (mut shared, mut all) = (0.0, 0.0);
            for border in own.borders.iter().take(64) {
                let is_faceless = |operand: Operand, group: usize| self.group(operand, group).surface.is_none();
                let is_shared = match self.counterpart(operand, border.group) {
                    _ if is_faceless(operand, border.group) => {
                        theirs.borders.iter().any(|it| is_faceless(operand.other(), it.group))
                    }
                    Some(group) if theirs.border_to(group).is_some() => true,
                    // A face that has slid along itself, or that was split, is on the same surface.
                    _ => theirs.borders.iter().take(64).any(|it| {
                        let [one, other] = [self.group(operand, border.group), self.group(operand.other(), it.group)];
                        one.is_like(other) && one.gap_to(other, Point::zeros()) <= self.matching.tolerance(one, other)
                    }),
                };
                // Short borders count, since letters that were redrawn share their long ones.
                let weight = border.length.powf(0.25);
                (shared, all) = (shared + if is_shared { weight } else { 0.0 }, all + weight);
            }
            if all > 0.0 { shared / all } else { 0.0 }
        };
        share(A).max(share(B))
    }

    /// Whether both are tangent to the same two faces.
    fn blend_the_same(&self, pair: [usize; 2]) -> bool {
        let [a, b] = self.groups(pair);
        let is_kept =
            |group: usize| self.counterpart(A, group).and_then(|it| b.border_to(it)).is_some_and(|it| it.is_tangent());
        a.borders.iter().filter(|border| border.is_tangent() && is_kept(border.group)).count() >= 2
    }

    /// Unpairs the planes that have too few of their neighbours left, until all that remain bear each other out.
    fn drop_doubtful(&mut self) {
        for _ in 0..3 {
            let is_doubtful = |&pair: &[usize; 2]| {
                self.group(A, pair[0]).normal().is_some()
                    && self.shared_neighbours(pair) < if self.are_congruent(pair) { 0.4 } else { SAME_NEIGHBOURS }
            };
            let doubtful = Vec::from_iter(self.pairs().into_iter().filter(is_doubtful));
            if doubtful.is_empty() {
                break;
            }
            doubtful.into_iter().for_each(|[a, b]| (self.partners[A][a], self.partners[B][b]) = (None, None));
        }
    }
}
