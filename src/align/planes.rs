//! Candidate motions from flat faces, which keep their planes however they are cut and whatever else has changed.

use nalgebra::Matrix3;
use rustc_hash::FxHashMap;

use super::fit::Fit;
use super::motion::{Motion, cube_rotations, frame};
use super::sampled::Sampled;
use crate::mesh::{Point, TriangleId, corners_of};

/// How many planes of a shape take part, the largest first.
const MAX_PLANES: usize = 48;
/// Unit normals count as equal within this.
const PARALLEL: f64 = 4e-3;

/// The points whose offset from the shape's centroid has the dot product `offset` with `normal`.
#[derive(Clone, Copy)]
struct Plane {
    normal: Point,
    offset: f64,
    area: f64,
}

/// The planes of a shape that share a normal, or its opposite.
struct Family {
    axis: Point,
    planes: Vec<Plane>,
}

/// The motions that put the most flat area of `b` in planes of `a`, best first.
pub(super) fn motions(fit: &Fit, most: usize) -> Vec<Motion> {
    let [a, b] = fit.shapes.map(|shape| families(shape, fit.fine()));
    let rotations = cube_rotations()
        .chain(rotations_between(&a, &b))
        .map(|rotation| Motion { rotation, translation: Point::zeros() });
    let rotations = fit.distinct(rotations.collect(), PARALLEL * fit.size / 2.0, |motion| motion);
    let mut found = Vec::new();
    for Motion { rotation, .. } in rotations {
        for (translation, area) in translations(&a, &b, &rotation, fit.fine()) {
            let [to, from] = fit.shapes.map(|shape| shape.moments().centroid);
            found.push((Motion::taking(rotation, from, to + translation), area));
        }
    }
    found.sort_by(|one, other| other.1.total_cmp(&one.1));
    found.into_iter().take(most).map(|(motion, _)| motion).collect()
}

/// The families with the most area first.
fn families(shape: &Sampled, resolution: f64) -> Vec<Family> {
    let mut bins = FxHashMap::<[i32; 4], (Plane, f64)>::default();
    let count = if shape.extent.order == 2 { shape.surface().triangles().len() } else { 0 };
    for triangle in TriangleId::range(count) {
        let [p, q, r] = corners_of(shape.surface(), triangle);
        let across = (q - p).cross(&(r - p));
        let area = across.norm() / 2.0;
        if area > 1e-6 * shape.moments().measure {
            let normal = across / (2.0 * area);
            let plane = Plane { normal, offset: normal.dot(&(p - shape.moments().centroid)), area: 0.0 };
            let [x, y, z] = <[f64; 3]>::from(normal / PARALLEL);
            let key = [x, y, z, plane.offset / resolution].map(|value| (value + 0.5).floor() as i32);
            // The largest triangle has the most accurate plane.
            let (known, largest) = bins.entry(key).or_insert((plane, 0.0));
            if area > *largest {
                (known.normal, known.offset, *largest) = (plane.normal, plane.offset, area);
            }
            known.area += area;
        }
    }
    let mut planes = Vec::from_iter(bins.into_values().map(|(plane, _)| plane));
    planes.sort_unstable_by(|one, other| other.area.total_cmp(&one.area));
    let mut families: Vec<Family> = Vec::new();
    for plane in planes.into_iter().take(MAX_PLANES) {
        match families.iter_mut().find(|family| family.axis.cross(&plane.normal).norm() < PARALLEL) {
            Some(family) => family.planes.push(plane),
            None => families.push(Family { axis: plane.normal, planes: vec![plane] }),
        }
    }
    let area = |family: &Family| family.planes.iter().map(|plane| plane.area).sum::<f64>();
    families.sort_by(|one, other| area(other).total_cmp(&area(one)));
    families
}

/// The rotations that take two of `b`'s main normals to two of `a`'s.
fn rotations_between(a: &[Family], b: &[Family]) -> Vec<Matrix3<f64>> {
    let pairs = |families: &[Family], most: usize| {
        let axes = Vec::from_iter(families.iter().take(most).map(|family| family.axis));
        let pairs = (0..axes.len()).flat_map(|j| (0..j).map(move |i| (i, j)));
        Vec::from_iter(pairs.map(|(i, j)| [axes[i], axes[j]]).filter(|[x, y]| x.dot(y).abs() < 0.97))
    };
    let mut rotations = Vec::new();
    for ([x, y], [u, v]) in pairs(a, 3).into_iter().flat_map(|to| pairs(b, 5).into_iter().map(move |it| (to, it))) {
        for (u, v) in [(u, v), (v, u)].into_iter().flat_map(|(u, v)| [(u, v), (u, -v), (-u, v), (-u, -v)]) {
            if (u.dot(&v) - x.dot(&y)).abs() < PARALLEL {
                rotations.extend(frame(x, y).zip(frame(u, v)).map(|(to, from)| to * from.transpose()));
            }
        }
    }
    rotations
}

/// For one rotation, translations from centroid to centroid, each with the area that it makes coplanar.
///
/// Each family votes on the translation along its own axis. Three independent families fix all of it.
fn translations(a: &[Family], b: &[Family], rotation: &Matrix3<f64>, resolution: f64) -> Vec<(Point, f64)> {
    let mut found = vec![(Point::zeros(), 0.0)];
    let mut fixed: Vec<Point> = Vec::new();
    for family in a {
        let free = fixed.iter().fold(family.axis, |rest, axis| rest - axis * rest.dot(axis));
        let Some(other) = b.iter().find(|other| (rotation * other.axis).cross(&family.axis).norm() < PARALLEL) else {
            continue;
        };
        let votes = votes(family, other, rotation, resolution);
        if free.norm() < 0.25 {
            for (translation, area) in &mut found {
                let agreeing =
                    votes.iter().filter(|(along, _)| (along - translation.dot(&family.axis)).abs() < resolution);
                *area += agreeing.map(|(_, area)| area).sum::<f64>();
            }
        } else if !votes.is_empty() {
            let extended = found.iter().flat_map(|&(translation, area)| {
                let step = move |along: f64| free * ((along - translation.dot(&family.axis)) / free.norm_squared());
                votes.iter().take(2).map(move |&(along, more)| (translation + step(along), area + more))
            });
            found = extended.collect();
            fixed.push(free.normalize());
        }
    }
    found.retain(|&(_, area)| area > 0.0);
    found
}

/// The translations along a family's axis that put planes on planes, each with their area, the largest first.
fn votes(a: &Family, b: &Family, rotation: &Matrix3<f64>, resolution: f64) -> Vec<(f64, f64)> {
    let mut votes = Vec::new();
    for from in &b.planes {
        let normal = rotation * from.normal;
        for to in a.planes.iter().filter(|to| to.normal.dot(&normal) > 0.0) {
            votes.push(((to.offset - from.offset) * to.normal.dot(&a.axis).signum(), to.area.min(from.area)));
        }
    }
    votes.sort_unstable_by(|one, other| one.0.total_cmp(&other.0));
    let runs = votes.chunk_by(|one, next| next.0 - one.0 < resolution);
    let mut sums = Vec::from_iter(runs.map(|run| (run[run.len() / 2].0, run.iter().map(|vote| vote.1).sum::<f64>())));
    sums.sort_by(|one, other| other.1.total_cmp(&one.1));
    sums
}
