//! Candidate motions that need no common triangle or plane: centroid to centroid, with a guess at the rotation.

use std::f64::consts::TAU;

use nalgebra::{Matrix3, Quaternion, UnitQuaternion};

use super::fit::Fit;
use super::motion::{Motion, cube_rotations};
use crate::mesh::Point;

fn between_centroids(fit: &Fit, rotation: Matrix3<f64>) -> Motion {
    Motion::taking(rotation, fit.shapes[1].moments().centroid, fit.shapes[0].moments().centroid)
}

/// The rotations of a cube, between the coordinate axes and between the principal axes.
pub(super) fn by_axes(fit: &Fit) -> Vec<Motion> {
    let [to, from] = fit.shapes.map(|shape| shape.moments().axes);
    let rotations = cube_rotations().chain(cube_rotations().map(|rotation| to * rotation * from.transpose()));
    rotations.map(|rotation| between_centroids(fit, rotation)).collect()
}

/// Turns spread evenly over all there are, on Alexa's super-Fibonacci spiral.
pub(super) fn spread(fit: &Fit, count: usize) -> Vec<Motion> {
    let rotation = |k: usize| {
        let step = k as f64 + 0.5;
        if fit.is_planar() {
            return Motion::about(Point::zeros(), Point::z() * (TAU * step / count as f64)).rotation;
        }
        let (inner, outer) = ((step / count as f64).sqrt(), (1.0 - step / count as f64).sqrt());
        let [(s, c), (t, d)] = [2f64.sqrt(), 1.533_751_168_755_204].map(|period| (TAU * step / period).sin_cos());
        let quaternion = UnitQuaternion::new_normalize(Quaternion::new(inner * s, inner * c, outer * t, outer * d));
        quaternion.to_rotation_matrix().into_inner()
    };
    (0..count).map(|k| between_centroids(fit, rotation(k))).collect()
}
