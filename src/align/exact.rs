//! Making a motion exact by the faces that both shapes have. Samples smear an edit over the motion, by a fraction of
//! a degree or of a facet's sag, and then no face would be found to have stayed.

use super::motion::Motion;
use super::step::{Freedom, Step};
use crate::digits;
use crate::faces::{Face, Faces};
use crate::mesh::{Analytic, Point, Surface, corners_of, point_of};

/// So many planes and cylinders of `b` take part, and three times as many of `a`, the largest first.
const MOST_FACES: usize = 64;
/// A face may be this far from its match before, as the sine of an angle, and as a share of the diagonal.
const CAPTURE: [f64; 2] = [0.04, 0.01];
/// Faces within this share of the diagonal coincide, beside their own uncertainty.
const SLACK: f64 = 4e-6;

/// A face of `b`, and the surface of `a` that it nearly lies on.
struct Match {
    surface: Analytic,
    /// Points of `b`'s surface, spread over the face.
    points: Vec<Point>,
    /// Its share of the area of `b`.
    weight: f64,
    tolerance: f64,
}

struct Matches {
    all: Vec<Match>,
    /// The direction of each large face of `a`, and of `b`, with its share of the area.
    directions: [Vec<(Point, f64)>; 2],
    /// The middle of `a`, and its diagonal.
    centre: Point,
    size: f64,
}

/// The motion near `rough` under which the most faces coincide, in round numbers where those do as well.
/// `None` stands for staying in place.
pub fn exact(meshes: [&Surface; 2], faces: [&Faces; 2], rough: Option<Motion>) -> Option<Motion> {
    let start = rough.unwrap_or_else(Motion::identity);
    let matches = Matches::new(meshes, faces, &start);
    let fitted = matches.fitted(start, Freedom::Rigid);
    let (square, middle) = (fitted.rotation.map(f64::round), fitted.inverse().apply(matches.centre));
    let off_square = (square - fitted.rotation).amax();
    let snapped = (off_square < CAPTURE[0])
        .then(|| matches.fitted(Motion::taking(square, middle, matches.centre), Freedom::Translation));
    // Where no face holds a round part, its facets or a spline may, so a real rotation is given up only for a gain.
    let gain = if off_square < 1e-3 { -1e-9 } else { 0.005 };
    let motion = snapped.filter(|it| matches.score(it) >= matches.score(&fitted) + gain).unwrap_or(fitted);
    let (before, after) = (matches.coinciding(&start), matches.coinciding(&motion));
    // A few faces fit some motion by chance.
    let is_better = match rough {
        Some(_) => matches.score(&motion) >= matches.score(&start) + if after >= 0.1 { 0.0 } else { 0.05 },
        None => {
            after >= 0.6
                && before < after / 3.0
                && motion.apart(&start, matches.centre, matches.size / 2.0) > 2e-4 * matches.size
        }
    };
    if !is_better {
        return rough;
    }
    let is_as_good = |motion: &Motion| matches.coinciding(motion) >= after - 1e-9;
    let rounded =
        Motion { translation: motion.translation.map(|x| digits::shortest(x, SLACK * matches.size / 4.0)), ..motion };
    Some(if is_as_good(&rounded) { rounded } else { motion }).filter(|motion| *motion != Motion::identity())
}

/// The largest planes and cylinders, each with its share of the area.
fn largest<'a>(mesh: &Surface, faces: &'a Faces, count: usize) -> Vec<(&'a Face, f64)> {
    let area =
        |face: &Face| face.triangles.iter().map(|&triangle| mesh.triangle_area(triangle)).sum::<f64>() / mesh.area();
    let is_simple = |face: &&Face| matches!(face.surface, Analytic::Plane { .. } | Analytic::Cylinder { .. });
    let mut all = Vec::from_iter(faces.all.iter().filter(is_simple).map(|face| (face, area(face))));
    all.sort_by(|one, other| other.1.total_cmp(&one.1));
    all.truncate(count);
    all
}

impl Matches {
    fn new([a, b]: [&Surface; 2], faces: [&Faces; 2], motion: &Motion) -> Self {
        let (bounds, candidates) = (a.bounding_box(), largest(a, faces[0], 3 * MOST_FACES));
        let (centre, size) = ((point_of(&bounds.min) + point_of(&bounds.max)) / 2.0, bounds.diagonal());
        let matched = |(face, weight): (&Face, f64)| {
            let some = face.triangles.iter().step_by(face.triangles.len().div_ceil(4));
            let points =
                Vec::from_iter(some.flat_map(|&it| corners_of(b, it)).map(|corner| face.surface.project(corner)));
            let is_parallel = |other: &Face| match (face.surface, other.surface) {
                (Analytic::Plane { normal: own, .. }, Analytic::Plane { normal, .. }) => {
                    (motion.rotation * own - normal).norm() < CAPTURE[0]
                }
                (Analytic::Cylinder { axis: own, radius: old, .. }, Analytic::Cylinder { axis, radius, .. }) => {
                    (motion.rotation * own).cross(&axis).norm() < CAPTURE[0] && (old - radius).abs() <= 0.02 * radius
                }
                _ => false,
            };
            let gap = |other: &Face| {
                points.iter().map(|&point| other.surface.distance(motion.apply(point))).sum::<f64>()
                    / points.len() as f64
            };
            let near = candidates
                .iter()
                .filter(|(other, _)| is_parallel(other))
                .map(|&(other, area)| (gap(other), other, area));
            let (_, other, area) =
                near.filter(|it| it.0 < CAPTURE[1] * size).min_by(|one, other| one.0.total_cmp(&other.0))?;
            let tolerance = 2.0 * (face.uncertainty + other.uncertainty) + SLACK * size;
            // A bore that was widened still has its axis.
            let surface = match (face.surface, other.surface) {
                (Analytic::Cylinder { radius, .. }, Analytic::Cylinder { point, axis, .. }) => {
                    Analytic::Cylinder { point, axis, radius }
                }
                (_, surface) => surface,
            };
            Some(Match { surface, points, weight: weight.min(4.0 * area), tolerance })
        };
        let on_b = largest(b, faces[1], MOST_FACES);
        let direction = |&(face, area): &(&Face, f64)| {
            (face.surface.axis().map_or_else(|| face.surface.offset(centre).1, |it| it.1), area)
        };
        let directions = [&candidates, &on_b].map(|faces| faces.iter().map(direction).collect());
        Self { all: on_b.into_iter().filter_map(matched).collect(), directions, centre, size }
    }

    /// The [coinciding](Self::coinciding) share, and half of the one whose faces are parallel to some of `a`: a face that has moved still is.
    fn score(&self, motion: &Motion) -> f64 {
        let is_parallel =
            |own: Point| self.directions[0].iter().any(|(other, _)| (motion.rotation * own).cross(other).norm() < 5e-5);
        self.coinciding(motion)
            + self.directions[1].iter().filter(|it| is_parallel(it.0)).map(|it| it.1 / 2.0).sum::<f64>()
    }

    /// The share of the area of `b` that lies on the same surfaces.
    fn coinciding(&self, motion: &Motion) -> f64 {
        self.all.iter().filter(|it| it.gap(motion) <= it.tolerance).map(|it| it.weight).sum()
    }

    /// Weighted least squares, with a scale that shrinks until the faces that have moved have no say.
    fn fitted(&self, mut motion: Motion, freedom: Freedom) -> Motion {
        let mut gaps = Vec::from_iter(self.all.iter().map(|it| (it.gap(&motion), it.weight)));
        gaps.sort_by(|one, other| one.0.total_cmp(&other.0));
        let mut left = 0.6 * gaps.iter().map(|it| it.1).sum::<f64>();
        let median = gaps.iter().find(|it| {
            left -= it.1;
            left <= 0.0
        });
        let mut scale = median.map_or(0.0, |it| it.0).max(1e-4 * self.size);
        while scale > SLACK * self.size / 8.0 {
            let mut step = Step::new(self.centre, self.size, freedom);
            for it in &self.all {
                let excess = it.gap(&motion) / scale.max(it.tolerance);
                // Tukey's weights: a face that has moved must not drag the shape along an axis that nothing else holds.
                let weight = it.weight * (1.0 - (excess / 4.0).min(1.0).powi(2)).powi(2) / it.points.len() as f64;
                for at in it.points.iter().map(|&point| motion.apply(point)) {
                    let (height, way) = it.surface.offset(at);
                    step.add(at, way, height, weight);
                }
            }
            let Some((step, _)) = step.solve(1e-7) else { break };
            motion = motion.then(&step);
            scale /= 2.0;
        }
        motion
    }
}

impl Match {
    fn gap(&self, motion: &Motion) -> f64 {
        self.points.iter().map(|&point| self.surface.distance(motion.apply(point))).fold(0.0, f64::max)
    }
}
