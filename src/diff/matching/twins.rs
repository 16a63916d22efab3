//! The groups of faces that stayed, and what only tessellation explains on them.

use std::sync::Arc;

use super::graph::{FaceGraph, Group};
use crate::faces::FaceSource;
use crate::mesh::{Operand, Point, Surface, TriangleId};

/// Surfaces within this share of the diagonal are one, however precise their files: exporters and slicers move parts
/// in single precision.
const SLACK: f64 = 1e-5;

/// The slack is this many times as large where that alone lets most faces stay.
const LOOSER: f64 = 25.0;

/// What the other revision has where a group is.
#[derive(Clone, Copy, Default)]
pub struct Twin {
    /// A group on the same surface that overlaps this one.
    pub group: Option<usize>,
    /// The share of its samples that lie on such groups, or on triangles that were not recognised as a face.
    pub share: f64,
}

pub struct Matching {
    pub graphs: [FaceGraph; 2],
    twins: [Vec<Twin>; 2],
    /// For each group that stayed, how far apart two tessellations of it and of its neighbours may be.
    facet_limits: [Vec<f64>; 2],
    slack: f64,
}

impl Matching {
    /// `None` unless both revisions have faces, with the material on the side that their triangles say.
    pub fn new(meshes: &[Arc<Surface>; 2], sources: &[Arc<FaceSource>; 2]) -> Option<Self> {
        let is_inside_out = |mesh: &Arc<Surface>| mesh.totals().volume < 0.0 && mesh.topology().boundary_loops() == 0;
        let faces = FaceSource::of_both([&sources[0], &sources[1]]).filter(|_| !meshes.iter().any(is_inside_out))?;
        let graph = |operand: Operand| FaceGraph::new(meshes[operand].clone(), faces[operand].clone());
        let graphs = rayon::join(|| graph(Operand::A), || graph(Operand::B)).into();
        let slack = SLACK * meshes[0].bounding_box().diagonal();
        let mut it = Self { graphs, twins: Default::default(), facet_limits: Default::default(), slack };
        it.find_twins();
        if it.stayed_share() < 0.3 {
            // The whole may be misplaced by too little for a motion to be reported.
            let strict = (it.stayed_share(), std::mem::take(&mut it.twins), it.slack);
            it.slack *= LOOSER;
            it.find_twins();
            if it.stayed_share() < (2.0 * strict.0).max(0.6) {
                (_, it.twins, it.slack) = strict;
            }
        }
        // What is left of a face that was mostly cut away may be too small for that face's samples.
        for operand in Operand::BOTH {
            for (group, twin) in it.twins[operand].clone().into_iter().enumerate() {
                twin.group.map(|other| it.twins[operand.other()][other].group.get_or_insert(group));
            }
        }
        it.facet_limits = Operand::BOTH.map(|operand| it.find_facet_limits(operand));
        Some(it)
    }

    pub fn group(&self, operand: Operand, group: usize) -> &Group {
        &self.graphs[operand].groups[group]
    }

    pub fn twin(&self, operand: Operand, group: usize) -> Twin {
        self.twins[operand][group]
    }

    /// Whether most of a group lies on the same surface in the other revision. Its outline may differ.
    pub fn has_stayed(&self, operand: Operand, group: usize) -> bool {
        self.twins[operand][group].share >= 0.5
    }

    /// Two groups whose surfaces are within this are on one.
    pub fn tolerance(&self, one: &Group, other: &Group) -> f64 {
        2.0 * (one.uncertainty + other.uncertainty) + self.slack
    }

    /// The group of the other revision that one sample of `own` lies on after a translation, if that is on the
    /// translated surface.
    pub fn landing(&self, operand: Operand, own: &Group, sample: Point, shift: Point) -> Option<usize> {
        let other = &self.graphs[operand.other()];
        let is_same = |group: usize| {
            let theirs = &other.groups[group];
            own.is_like(theirs) && (own.surface.is_none() || own.gap_to(theirs, shift) <= self.tolerance(own, theirs))
        };
        // The other's facets turn by 42° at most, and so stray by 7% of the radius.
        let sag = match own.surface {
            Some(_) if own.normal().is_none() => own.sag + 0.07 * own.radius().unwrap_or(own.size() / 2.0),
            Some(_) => 0.0,
            None => 10.0 * self.slack,
        };
        other.group_near(sample + shift, sag + 2.0 * self.tolerance(own, own), is_same)
    }

    /// The share of the area that lies on the same surfaces, in the revision that has more of it.
    pub fn stayed_share(&self) -> f64 {
        let share = |operand: Operand| {
            let (graph, twins) = (&self.graphs[operand], &self.twins[operand]);
            graph.groups.iter().zip(twins).map(|(group, twin)| group.area * twin.share).sum::<f64>() / graph.mesh.area()
        };
        share(Operand::A).max(share(Operand::B))
    }

    fn find_twins(&mut self) {
        let twins = |it: Operand| Vec::from_iter(self.graphs[it].groups.iter().map(|own| self.find_twin(it, own)));
        self.twins = rayon::join(|| twins(Operand::A), || twins(Operand::B)).into();
    }

    fn find_twin(&self, operand: Operand, own: &Group) -> Twin {
        let (other, mut landings, mut on_mesh) = (&self.graphs[operand.other()], Vec::new(), 0);
        for &sample in &own.samples {
            let Some(group) = self.landing(operand, own, sample, Point::zeros()) else {
                // The other revision may have the same triangles, and have made no face of them or another one.
                let is_unlike = |group: usize| {
                    !own.is_like(&other.groups[group])
                        && (own.normal().is_none() || other.groups[group].normal().is_none())
                };
                on_mesh += usize::from(other.group_near(sample, self.tolerance(own, own), is_unlike).is_some());
                continue;
            };
            let theirs = &other.groups[group];
            if own.surface.is_some()
                && (own.area - theirs.area).abs() <= 2e-3 * own.area
                && (own.centroid - theirs.centroid).norm() <= 1e-3 * own.size()
            {
                return Twin { group: Some(group), share: 1.0 };
            }
            landings.push(group);
        }
        let group = landings.iter().copied().max_by_key(|group| landings.iter().filter(|&it| it == group).count());
        Twin { group, share: (landings.len() + on_mesh) as f64 / own.samples.len().max(1) as f64 }
    }

    fn find_facet_limits(&self, operand: Operand) -> Vec<f64> {
        let groups = &self.graphs[operand].groups;
        let sag = |group: usize| match self.twin(operand, group).group {
            Some(twin) if groups[group].surface.is_some() => {
                Some(groups[group].sag + self.group(operand.other(), twin).sag)
            }
            _ => None,
        };
        // A plane's outline follows the facets of the curved faces round it.
        let limit = |group: usize| {
            let around = groups[group].borders.iter().filter_map(|border| sag(border.group));
            sag(group).map_or(0.0, |own| 1.1 * around.fold(own, f64::max) + self.slack)
        };
        (0..groups.len()).map(limit).collect()
    }

    /// Whether two tessellations of the faces that stayed may be this far apart anywhere.
    pub fn has_facets_beyond(&self, distance: f64) -> bool {
        self.facet_limits.iter().flatten().any(|&limit| limit > distance)
    }

    /// If some points of a triangle are only as far from the other revision as tessellation explains: a name that its
    /// group shares with its twin, and that limit.
    pub fn facets_of(
        &self,
        operand: Operand,
        triangle: TriangleId,
        mut points: impl Iterator<Item = Point>,
    ) -> Option<(usize, f64)> {
        let (group, other) = (self.graphs[operand].group_of(triangle), &self.graphs[operand.other()]);
        let (limit, twin) = (self.facet_limits[operand][group], self.twin(operand, group).group?);
        let (own, theirs) = (self.group(operand, group), &other.groups[twin]);
        // Beside a real edit the nearest face may be as near, but it has no twin or is another's neighbour.
        let is_curved_twin = |it: usize| {
            let is_curved = self.facet_limits[operand.other()][it] > 0.0 && other.groups[it].normal().is_none();
            is_curved && (it == twin || theirs.border_to(it).is_some() || other.groups[it].is_like(own))
        };
        // Facets stray across a cylinder, and never past its ends.
        let is_between_ends = |point: Point| match theirs.ends {
            Some((axis, [low, high])) => (low - 4.0 * self.slack..=high + 4.0 * self.slack).contains(&point.dot(&axis)),
            None => true,
        };
        let is_explained = |point: Point| {
            is_between_ends(point)
                && other.group_near(point, limit, is_curved_twin).is_some()
                && (own.normal().is_none()
                    || other
                        .group_near(point, limit, |it| {
                            own.gap_to(&other.groups[it], Point::zeros()) <= self.tolerance(own, theirs)
                        })
                        .is_some())
        };
        (limit > 0.0 && points.all(is_explained)).then_some((operand.ordered(group, twin)[0], limit))
    }

    pub fn memory(&self) -> usize {
        self.graphs.iter().map(FaceGraph::memory).sum()
    }
}
