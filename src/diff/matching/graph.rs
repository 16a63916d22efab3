//! A revision's faces in groups, and the borders between those.

use std::f64::consts::TAU;
use std::sync::{Arc, OnceLock};

use rustc_hash::FxHashMap;

use crate::faces::{Face, Faces, angles_about};
use crate::kernel::{Norm, Space, Vector, closest_on_triangle};
use crate::mesh::{Analytic, Point, Surface, TriangleId, UnionFind, corners_of, point_of, spread};

/// How many points of a group are sampled by area.
const SAMPLES: usize = 8;
/// Faces that meet at less than this many radians, after the turn of their facets, are tangent.
const TANGENT: f64 = 0.05;

/// What a designer takes for one face: neighbouring faces on one surface, such as the halves into which a CAD kernel
/// splits a bore, or connected triangles that are in no face.
pub struct Group {
    pub surface: Option<Analytic>,
    /// Their places among the revision's faces.
    pub faces: Vec<usize>,
    pub triangles: Vec<TriangleId>,
    pub area: f64,
    pub centroid: Point,
    /// The least and the greatest corner of its box.
    pub bounds: [Point; 2],
    /// Points of its triangles.
    pub samples: Vec<Point>,
    /// Points of its surface, at the vertices that are outermost along each axis.
    pub extremes: [Point; 6],
    pub uncertainty: f64,
    /// Whether it is curved round empty space, as a hole is.
    pub is_concave: bool,
    /// About how far its triangles stray from its surface.
    pub sag: f64,
    /// For a cylinder, its axis and from where to where it lies along that.
    pub ends: Option<(Point, [f64; 2])>,
    /// The longest first.
    pub borders: Vec<Border>,
    coverage: OnceLock<f64>,
}

#[derive(Clone, Copy)]
pub struct Border {
    pub group: usize,
    pub length: f64,
    /// The mean angle between the two, in radians: positive at a convex edge, and negative at a concave one.
    pub bend: f64,
}

impl Border {
    pub fn is_tangent(&self) -> bool {
        self.bend.abs() < TANGENT
    }
}

pub struct FaceGraph {
    pub mesh: Arc<Surface>,
    pub faces: Arc<Faces>,
    pub groups: Vec<Group>,
    group_of: Vec<u32>,
    space: Space<3>,
}

fn normal_of([p, q, r]: [Point; 3]) -> Point {
    (q - p).cross(&(r - p))
}

impl Group {
    fn new(mesh: &Surface, faces: &Faces, members: Vec<usize>, triangles: Vec<TriangleId>) -> Self {
        let largest = members.iter().map(|&face| &faces.all[face]).max_by_key(|face| face.triangles.len());
        let (surface, first) = (largest.map(|face| face.surface), corners_of(mesh, triangles[0])[0]);
        let (mut area, mut moment, mut extremes, mut facing, mut sag) = (0.0, Point::zeros(), [first; 6], 0.0, 0.0f64);
        let mut areas = Vec::with_capacity(triangles.len());
        for &triangle in &triangles {
            let corners @ [p, q, r] = corners_of(mesh, triangle);
            let (normal, centre) = (normal_of(corners), (p + q + r) / 3.0);
            areas.push(normal.norm() / 2.0);
            (area, moment) = (area + normal.norm() / 2.0, moment + (centre - first) * (normal.norm() / 2.0));
            for (corner, k) in corners.into_iter().flat_map(|corner| (0..3).map(move |k| (corner, k))) {
                extremes[k] = if corner[k] < extremes[k][k] { corner } else { extremes[k] };
                extremes[k + 3] = if corner[k] > extremes[k + 3][k] { corner } else { extremes[k + 3] };
            }
            if let Some(surface) = surface.filter(|it| !matches!(it, Analytic::Plane { .. })) {
                let (distance, outward) = surface.offset(centre);
                let middles = [p + q, q + r, r + p].map(|sum| surface.distance(sum / 2.0));
                (facing, sag) =
                    (facing + outward.dot(&normal), middles.into_iter().fold(sag.max(distance.abs()), f64::max));
            }
        }
        let bounds = [0, 3].map(|end| Point::from_fn(|k, _| extremes[end + k][k]));
        // A few triangles may come often, so each sample has weights of its own.
        let weighted = triangles.iter().copied().zip(areas.iter().copied());
        let samples = spread(weighted, SAMPLES).into_iter().enumerate().map(|(k, triangle)| {
            let [p, q, r] = corners_of(mesh, triangle);
            let [s, t] = [[0.33, 0.34], [0.62, 0.17], [0.16, 0.65], [0.18, 0.19]][k % 4];
            p + (q - p) * s + (r - p) * t
        });
        Self {
            coverage: OnceLock::new(),
            surface,
            area,
            centroid: first + if area > 0.0 { moment / area } else { moment },
            bounds,
            samples: samples.collect(),
            extremes: extremes.map(|point| surface.map_or(point, |surface| surface.project(point))),
            uncertainty: largest.map_or(0.0, |face| face.uncertainty),
            is_concave: facing < 0.0,
            sag,
            ends: surface
                .filter(|it| matches!(it, Analytic::Cylinder { .. }))
                .and_then(|it| it.axis())
                .map(|(_, axis)| (axis, range(mesh, &triangles, axis))),
            borders: Vec::new(),
            faces: members,
            triangles,
        }
    }

    /// A plane's outward normal.
    pub fn normal(&self) -> Option<Point> {
        if let Some(Analytic::Plane { normal, .. }) = self.surface { Some(normal) } else { None }
    }

    /// That of a cylinder, of a sphere, or of a torus's tube.
    pub fn radius(&self) -> Option<f64> {
        match self.surface? {
            Analytic::Cylinder { radius, .. } | Analytic::Sphere { radius, .. } => Some(radius),
            Analytic::Torus { minor, .. } => Some(minor),
            Analytic::Plane { .. } | Analytic::Cone { .. } => None,
        }
    }

    pub fn is_cylinder(&self) -> bool {
        matches!(self.surface, Some(Analytic::Cylinder { .. }))
    }

    /// The diagonal of its box.
    pub fn size(&self) -> f64 {
        (self.bounds[1] - self.bounds[0]).norm()
    }

    /// Whether the two are of one kind, and have the material on the same side.
    pub fn is_like(&self, other: &Self) -> bool {
        match (&self.surface, &other.surface) {
            (Some(Analytic::Plane { normal: one, .. }), Some(Analytic::Plane { normal: other, .. })) => {
                one.dot(other) > 0.9
            }
            (Some(one), Some(theirs)) => one.is_of_kind(theirs) && self.is_concave == other.is_concave,
            (one, other) => one.is_none() && other.is_none(),
        }
    }

    /// How far the two surfaces are apart over the smaller group, once this one is translated by `shift`.
    pub fn gap_to(&self, other: &Self, shift: Point) -> f64 {
        let gap = |from: &Self, to: &Self, shift: Point| {
            let distance = |&point: &Point| to.surface.map_or(f64::INFINITY, |surface| surface.distance(point + shift));
            from.extremes
                .iter()
                .chain(&[from.surface.map_or(from.centroid, |it| it.project(from.samples[0]))])
                .map(distance)
                .fold(0.0, f64::max)
        };
        gap(self, other, shift).min(gap(other, self, -shift))
    }

    pub fn perimeter(&self) -> f64 {
        self.borders.iter().map(|border| border.length).sum()
    }

    pub fn border_to(&self, group: usize) -> Option<&Border> {
        self.borders.iter().find(|border| border.group == group)
    }
}

impl FaceGraph {
    pub fn new(mesh: Arc<Surface>, faces: Arc<Faces>) -> Self {
        let (count, bounds) = (faces.all.len(), mesh.bounding_box());
        let space = Space::around(Norm::L2, &bounds.min, &bounds.max);
        // The faces come first, and then each triangle for itself.
        let item = |triangle: TriangleId| faces.of(triangle).unwrap_or(count + triangle.index()) as u32;
        let (mut sets, mut tried) = (UnionFind::new(count + mesh.triangles().len()), rustc_hash::FxHashSet::default());
        let slack = 2e-6 * bounds.diagonal();
        for half_edge in mesh.adjacency().half_edges() {
            let triangles = [half_edge.triangle(), mesh.adjacency().neighbour(half_edge)];
            let is_joined = match triangles.map(|triangle| faces.of(triangle)) {
                [None, None] => true,
                [Some(one), Some(other)]
                    if one < other && faces.all[one].surface.is_of_kind(&faces.all[other].surface) =>
                {
                    tried.insert([one, other]) && are_one_surface(&mesh, &faces, [one, other], slack)
                }
                _ => false,
            };
            is_joined.then(|| sets.union(item(triangles[0]), item(triangles[1])));
        }
        join_interrupted_cylinders(&mesh, &faces, &mut sets, slack);
        let (mut numbers, mut members) = (vec![u32::MAX; sets.count()], Vec::<(Vec<usize>, Vec<TriangleId>)>::new());
        let mut group_of = Vec::with_capacity(mesh.triangles().len());
        for triangle in mesh.triangle_ids() {
            let number = &mut numbers[sets.find(item(triangle)) as usize];
            if *number == u32::MAX {
                *number = members.len() as u32;
                members.push(Default::default());
            }
            let (own_faces, triangles) = &mut members[*number as usize];
            own_faces.extend(faces.of(triangle).filter(|&face| faces.all[face].triangles[0] == triangle));
            triangles.push(triangle);
            group_of.push(*number);
        }
        let groups = members.into_iter().map(|(own, triangles)| Group::new(&mesh, &faces, own, triangles)).collect();
        let mut graph = Self { mesh, faces, groups, group_of, space };
        (0..graph.groups.len()).for_each(|group| graph.groups[group].borders = graph.borders(group));
        graph
    }

    fn borders(&self, group: usize) -> Vec<Border> {
        let (mesh, mut sums) = (&self.mesh, FxHashMap::<usize, [f64; 2]>::default());
        for half_edge in self.groups[group].triangles.iter().flat_map(|triangle| triangle.half_edges()) {
            let neighbour = mesh.adjacency().neighbour(half_edge);
            if self.group_of(neighbour) != group {
                let [from, to] = mesh.ends(half_edge).map(|vertex| point_of(mesh.points().get(vertex)));
                let [own, theirs] = [half_edge.triangle(), neighbour].map(|it| self.normal_at(it, (from + to) / 2.0));
                let (length, sum) = ((to - from).norm(), sums.entry(self.group_of(neighbour)).or_default());
                let bend = own.cross(&theirs).dot(&(to - from)).atan2(own.dot(&theirs) * length);
                *sum = [sum[0] + length, sum[1] + length * bend];
            }
        }
        let borders = sums.into_iter().filter(|(_, [length, _])| *length > 0.0);
        let mut borders =
            Vec::from_iter(borders.map(|(group, [length, sum])| Border { group, length, bend: sum / length }));
        borders.sort_by(|one, other| other.length.total_cmp(&one.length).then(one.group.cmp(&other.group)));
        borders
    }

    /// The outward normal of the triangle's surface, or else of the triangle.
    fn normal_at(&self, triangle: TriangleId, point: Point) -> Point {
        let group = &self.groups[self.group_of(triangle)];
        match group.surface {
            Some(surface) => surface.offset(point).1 * if group.is_concave { -1.0 } else { 1.0 },
            None => normal_of(corners_of(&self.mesh, triangle)).try_normalize(0.0).unwrap_or_default(),
        }
    }

    pub fn group_of(&self, triangle: TriangleId) -> usize {
        self.group_of[triangle] as usize
    }

    /// A wanted group that has a triangle within `radius` of a point.
    pub fn group_near(&self, point: Point, radius: f64, is_wanted: impl Fn(usize) -> bool) -> Option<usize> {
        let (query, mut found, mut last) = (Vector(point.into()), None, (usize::MAX, false));
        self.mesh.search(&self.space, [self.space.shifted(query); 2], radius, |triangle| {
            let (group, corners @ [p, q, r]) = (self.group_of(triangle), corners_of(&self.mesh, triangle));
            let is_aside =
                |k: usize| p[k].min(q[k]).min(r[k]) > point[k] + radius || p[k].max(q[k]).max(r[k]) < point[k] - radius;
            if found.is_none() && !(0..3).any(is_aside) {
                last = if last.0 == group { last } else { (group, is_wanted(group)) };
                let closest = || closest_on_triangle(query, &corners.map(|corner| Vector(corner.into()))).point;
                found = (last.1 && (query - closest()).squared() <= radius * radius).then_some(group);
            }
            if found.is_some() { f64::NEG_INFINITY } else { radius }
        });
        found
    }

    /// From where to where a group's vertices lie along a direction.
    pub fn range(&self, group: usize, direction: Point) -> [f64; 2] {
        range(&self.mesh, &self.groups[group].triangles, direction)
    }

    /// The angle round its axis that a group covers, in radians, to a few degrees.
    pub fn coverage(&self, group: usize) -> f64 {
        *self.groups[group].coverage.get_or_init(|| self.measure_coverage(group))
    }

    fn measure_coverage(&self, group: usize) -> f64 {
        const BINS: usize = 120;
        let Some((origin, axis)) = self.groups[group].surface.and_then(|surface| surface.axis()) else { return 0.0 };
        let mut is_covered = [false; BINS];
        for &triangle in &self.groups[group].triangles {
            let corners = corners_of(&self.mesh, triangle);
            let off_axis =
                corners.into_iter().filter(|&it| (it - origin).cross(&axis).norm() > 1e-4 * self.groups[group].size());
            let angles = angles_about(origin, axis, off_axis);
            let Some(&first) = angles.first() else { continue };
            let unwrapped =
                angles.iter().map(|angle| (angle - (((angle - first) / TAU).round() - 2.0) * TAU) / TAU * BINS as f64);
            let [low, high] = [unwrapped.clone().fold(f64::INFINITY, f64::min), unwrapped.fold(0.0, f64::max)];
            (low.round() as usize..high.round() as usize).for_each(|bin| is_covered[bin % BINS] = true);
        }
        is_covered.iter().filter(|&&it| it).count() as f64 * TAU / BINS as f64
    }

    pub fn memory(&self) -> usize {
        8 * self.group_of.len() + self.groups.len() * (size_of::<Group>() + 400)
    }
}

fn range(mesh: &Surface, triangles: &[TriangleId], direction: Point) -> [f64; 2] {
    let heights = triangles.iter().flat_map(|&it| corners_of(mesh, it)).map(|corner| corner.dot(&direction));
    heights.fold([f64::INFINITY, f64::NEG_INFINITY], |[low, high], height| [low.min(height), high.max(height)])
}

fn are_one_surface(mesh: &Surface, faces: &Faces, pair: [usize; 2], slack: f64) -> bool {
    let [one, other] = pair.map(|face| &faces.all[face]);
    let tolerance = 2.0 * (one.uncertainty + other.uncertainty) + slack;
    let lies_on = |own: &Face, theirs: &Face| {
        let some = own.triangles.iter().step_by(own.triangles.len().div_ceil(6)).flat_map(|&it| corners_of(mesh, it));
        some.map(|corner| own.surface.project(corner)).all(|point| theirs.surface.distance(point) <= tolerance)
    };
    let are_opposed = matches!([one.surface, other.surface],
        [Analytic::Plane { normal: p, .. }, Analytic::Plane { normal: q, .. }] if p.dot(&q) < 0.0);
    !are_opposed && lies_on(one, other) && lies_on(other, one)
}

/// A slit or a pocket may cut a bore lengthwise into pieces that do not touch.
fn join_interrupted_cylinders(mesh: &Surface, faces: &Faces, sets: &mut UnionFind, slack: f64) {
    let (cell, mut by_axis) = (1e-3 * mesh.bounding_box().diagonal(), FxHashMap::<[i64; 4], Vec<usize>>::default());
    let (origin, parts) = (point_of(&mesh.bounding_box().min), mesh.topology().part_of_triangle());
    for (number, face) in faces.all.iter().enumerate() {
        let Analytic::Cylinder { point, axis, radius } = face.surface else { continue };
        let foot = point - origin - axis * (point - origin).dot(&axis);
        // The offset keeps the walls of the cells off round numbers.
        let earlier =
            by_axis.entry([foot.x, foot.y, foot.z, radius].map(|x| (x / cell + 0.37).floor() as i64)).or_default();
        for &other in earlier.iter().rev().take(16) {
            let [own, theirs] = [face, &faces.all[other]].map(|face| range(mesh, &face.triangles, axis));
            let overlap = own[1].min(theirs[1]) - own[0].max(theirs[0]);
            let is_one_part = parts[face.triangles[0]] == parts[faces.all[other].triangles[0]];
            if is_one_part
                && overlap > 0.3 * (own[1] - own[0]).min(theirs[1] - theirs[0])
                && are_one_surface(mesh, faces, [number, other], slack)
            {
                sets.union(number as u32, other as u32);
            }
        }
        earlier.push(number);
    }
}
