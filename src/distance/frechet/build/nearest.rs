//! The nearest point of a model that faces the right way.

use super::model::{Model, Xyz};
use crate::kernel::{Enough, Norm, Space, Vector, foot_on_triangle, share_on_segment};
use crate::mesh::{MAX_COORDINATE, Points, Surface};

/// Shares below this are rounding. A foot on an edge or a vertex must say so exactly.
const LEAST_SHARE: f64 = 1e-14;

/// A point of a model.
#[derive(Clone, Copy)]
pub struct Foot {
    pub face: u32,
    pub shares: [f64; 3],
}

impl Foot {
    /// The vertex of the model that it is on, if any.
    pub fn vertex(&self, model: &Model) -> Option<u32> {
        self.shares.iter().position(|&share| share == 1.0).map(|k| model.faces[self.face as usize][k])
    }
}

/// A model with a tree of its faces.
pub struct Finder<'a> {
    model: &'a Model,
    surface: Surface,
    space: Space<3>,
}

impl<'a> Finder<'a> {
    pub fn new(model: &'a Model) -> Self {
        // A guess that has gone astray may give poor feet, but no error.
        let tame = |&x: &f64| if x.abs() <= MAX_COORDINATE { x } else { 0.0 };
        let points = Points::new(3, model.points.iter().flatten().map(tame).collect());
        let surface = points.and_then(|points| Surface::new(points, model.faces.clone())).expect("a model is a mesh");
        surface.tree();
        Self { model, surface, space: Space::centred(Norm::L2, &[0.0; 3], &[]) }
    }

    /// The best foot and its cost: its distance, plus `penalty` if the model there faces away from `normal`.
    pub fn foot(&self, point: Xyz, normal: Xyz, penalty: f64) -> (Foot, f64) {
        let (point, model) = (vector(point), self.model);
        let foot_on = |face: u32| {
            let weights = self.space.gap(&[point], &model.triangle(face).map(vector), Enough::TIGHT).weights[1];
            let shares = weights.map(|weight| if weight < LEAST_SHARE { 0.0 } else { weight });
            Foot { face, shares: shares.map(|share| share / shares.iter().sum::<f64>()) }
        };
        let agrees = |along: f64| along >= 0.05 * normal.norm_squared();
        let faces_toward = |face: u32| {
            let at_corners = model.faces[face as usize].map(|vertex| model.normals[vertex as usize].dot(&normal));
            let at_foot = || at_corners.iter().zip(foot_on(face).shares).map(|(along, share)| along * share).sum();
            !model.oriented
                || agrees(model.face_normal(face).dot(&normal))
                || (at_corners.into_iter().any(agrees) && agrees(at_foot()))
        };
        let (mut best, mut least) = (0, f64::INFINITY);
        self.surface.tree().search(&self.space, [point; 2], least, |face| {
            let distance = self.space.length(point - foot_on_triangle(point, &model.triangle(face).map(vector)).point);
            if distance < least {
                let cost = distance + if faces_toward(face) { 0.0 } else { penalty };
                (best, least) = if cost < least { (face, cost) } else { (best, least) };
            }
            least
        });
        (foot_on(best), least)
    }
}

/// How far along a segment its nearest point to `point` is.
pub fn nearest_on_segment([from, to]: [Xyz; 2], point: Xyz) -> f64 {
    share_on_segment(vector(point), vector(from), vector(to))
}

fn vector(point: Xyz) -> Vector<3> {
    Vector(point.into())
}
