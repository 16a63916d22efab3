//! Candidate motions that need no common triangle or plane: centroid to centroid, with a guess at the turn.

use std::f64::consts::TAU;

use nalgebra::{Matrix3, Quaternion, UnitQuaternion};

use super::fit::Fit;
use super::motion::{Motion, cube_turns};
use crate::mesh::Point;

fn between_centroids(fit: &Fit, turn: Matrix3<f64>) -> Motion {
    Motion::taking(turn, fit.shapes[1].moments().centroid, fit.shapes[0].moments().centroid)
}

/// The turns of a cube, between the coordinate axes and between the principal axes.
pub(super) fn by_axes(fit: &Fit) -> Vec<Motion> {
    let [to, from] = fit.shapes.map(|shape| shape.moments().axes);
    let turns = cube_turns().chain(cube_turns().map(|turn| to * turn * from.transpose()));
    turns.map(|turn| between_centroids(fit, turn)).collect()
}

/// Turns spread evenly over all there are, on Alexa's super-Fibonacci spiral.
pub(super) fn spread(fit: &Fit, count: usize) -> Vec<Motion> {
    let turn = |k: usize| {
        let step = k as f64 + 0.5;
        if fit.is_planar() {
            return Motion::about(Point::zeros(), Point::z() * (TAU * step / count as f64)).rotation;
        }
        let (inner, outer) = ((step / count as f64).sqrt(), (1.0 - step / count as f64).sqrt());
        let [(s, c), (t, d)] = [2f64.sqrt(), 1.533_751_168_755_204].map(|period| (TAU * step / period).sin_cos());
        let quaternion = UnitQuaternion::new_normalize(Quaternion::new(inner * s, inner * c, outer * t, outer * d));
        quaternion.to_rotation_matrix().into_inner()
    };
    (0..count).map(|k| between_centroids(fit, turn(k))).collect()
}
