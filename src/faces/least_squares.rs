//! The surface of one kind that is nearest to some points, by Gauss–Newton steps from a first estimate.

use nalgebra::{Rotation3, SMatrix, SVector};

use super::geometry::Cylindrical;
use crate::mesh::{Analytic, Point};

/// A translation, a rotation and two sizes. Those that leave a surface as it is stay 0 by the damping.
type Step = SVector<f64, 8>;

const MOST_STEPS: usize = 16;
/// A fit takes about this many of the points at most.
const MOST_POINTS: usize = 96;

pub(super) fn farthest(surface: &Analytic, points: &[Point]) -> f64 {
    let offset = surface.offsets();
    // A distance that is no number must not pass for a small one.
    points.iter().map(|&it| offset(it).0.abs()).fold(0.0, |most, it| if it <= most { most } else { it.min(f64::MAX) })
}

pub(super) fn are_within(surface: &Analytic, points: &[Point], tolerance: f64) -> bool {
    let offset = surface.offsets();
    points.iter().all(|&point| offset(point).0.abs() <= tolerance)
}

/// About this many of the points at most. An odd stride meets both ends of a cylinder's rulings.
pub(super) fn some_of(points: &[Point], most: usize) -> Vec<Point> {
    points.iter().copied().step_by((points.len() / most) | 1).collect()
}

/// The best surface near `start`, if all the points are within `tolerance` of it.
pub(super) fn fit(start: Analytic, all: &[Point], tolerance: f64) -> Option<Analytic> {
    let points = some_of(all, MOST_POINTS);
    let centre = points.iter().sum::<Point>() / points.len() as f64;
    let size = points.iter().map(|point| (point - centre).norm()).fold(tolerance, f64::max);
    let (mut best, mut surface, mut stalls) = ((f64::INFINITY, start), start, 0);
    for _ in 0..MOST_STEPS {
        let (mut matrix, mut right, mut squares) = ([[0.0; 8]; 8], [0.0; 8], 0.0);
        let offset = surface.offsets();
        for &point in &points {
            let (distance, normal) = offset(point);
            let row = gradient(&surface, point, normal, centre, size);
            for ((column, sum), factor) in matrix.iter_mut().zip(&mut right).zip(row) {
                column.iter_mut().zip(row).for_each(|(entry, x)| *entry += factor * x);
                *sum -= factor * distance;
            }
            squares += distance * distance;
        }
        let (mut matrix, right) = (SMatrix::<f64, 8, 8>::from(matrix), Step::from(right));
        let error = (squares / points.len() as f64).sqrt();
        // Near a surface that fits, each step gains digits. One poor step is allowed for a rough start.
        stalls += usize::from(error.is_nan() || error > 0.7 * best.0);
        best = if error < best.0 { (error, surface) } else { best };
        if stalls > usize::from(best.0 > tolerance) || error < 1e-4 * tolerance {
            break;
        }
        (0..8).for_each(|k| matrix[(k, k)] += 1e-12 * points.len() as f64);
        let Some(factors) = matrix.cholesky() else { break };
        let step = factors.solve(&right);
        // Where even the linear model leaves much of the error, no surface of this kind is near.
        let expected = ((squares - right.dot(&step)).max(0.0) / points.len() as f64).sqrt();
        if expected > (0.3 * error).max(3.0 * tolerance) {
            break;
        }
        surface = stepped(&surface, &step, centre, size);
    }
    (best.0 <= tolerance && is_proper(&best.1) && are_within(&best.1, all, tolerance)).then_some(best.1)
}

fn is_proper(surface: &Analytic) -> bool {
    match *surface {
        Analytic::Plane { .. } => true,
        Analytic::Cylinder { radius, .. } | Analytic::Sphere { radius, .. } => radius > 0.0,
        Analytic::Cone { half_angle, .. } => (1e-3..1.55).contains(&half_angle),
        Analytic::Torus { major, minor, .. } => minor > 0.0 && major > 1e-3 * minor,
    }
}

/// How each part of a step changes a point's signed distance. Angles count as lengths at the distance `size`.
#[inline(always)]
fn gradient(surface: &Analytic, point: Point, normal: Point, centre: Point, size: f64) -> [f64; 8] {
    let lever = normal.cross(&(point - centre)) * size.recip();
    let sizes = match *surface {
        Analytic::Plane { .. } => [0.0; 2],
        Analytic::Cylinder { .. } | Analytic::Sphere { .. } => [-1.0, 0.0],
        Analytic::Cone { apex, .. } => [((centre - apex).norm() - (point - apex).norm()) / size, -1.0],
        Analytic::Torus { centre, axis, .. } => [-normal.dot(&Cylindrical::of(point, centre, axis).outward), -1.0],
    };
    [-normal.x, -normal.y, -normal.z, lever.x, lever.y, lever.z, sizes[0], sizes[1]]
}

fn stepped(surface: &Analytic, step: &Step, centre: Point, size: f64) -> Analytic {
    let rotation = Rotation3::new(step.fixed_rows::<3>(3) / size);
    let at = |point: Point| centre + rotation * (point - centre) + step.fixed_rows::<3>(0);
    match *surface {
        Analytic::Plane { point, normal } => Analytic::Plane { point: at(point), normal: rotation * normal },
        Analytic::Cylinder { point, axis, radius } => {
            Analytic::Cylinder { point: at(point), axis: rotation * axis, radius: radius + step[6] }
        }
        Analytic::Cone { apex, axis, half_angle } => {
            // The ruling pivots near the points, and not at the apex, which for a slight draft is far off.
            let (slant, (sin, cos), angle) =
                ((centre - apex).norm(), half_angle.sin_cos(), half_angle + step[6] / size);
            let (height, radius) = (slant * cos - step[7] * sin, slant * sin + step[7] * cos);
            let apex = apex + axis * (height - radius / angle.tan());
            Analytic::Cone { apex: at(apex), axis: rotation * axis, half_angle: angle }
        }
        Analytic::Sphere { centre, radius } => Analytic::Sphere { centre: at(centre), radius: radius + step[6] },
        Analytic::Torus { centre, axis, major, minor } => Analytic::Torus {
            centre: at(centre),
            axis: rotation * axis,
            major: major + step[6],
            minor: minor + step[7],
        },
    }
}
