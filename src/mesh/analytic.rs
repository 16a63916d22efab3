//! The surfaces that CAD faces lie on: planes, cylinders, cones, spheres and tori.

use std::ops::Range;

use super::Point;

/// An unbounded surface. Directions are unit vectors.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Analytic {
    /// `normal` points out of the material.
    Plane {
        point: Point,
        normal: Point,
    },
    Cylinder {
        point: Point,
        axis: Point,
        radius: f64,
    },
    /// It widens along `axis`. `half_angle` is in radians, between 0 and a right angle.
    Cone {
        apex: Point,
        axis: Point,
        half_angle: f64,
    },
    Sphere {
        centre: Point,
        radius: f64,
    },
    /// `major` is the radius of the tube's centre line, and `minor` that of the tube.
    Torus {
        centre: Point,
        axis: Point,
        major: f64,
        minor: f64,
    },
}

/// A face as a CAD file states it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct StatedFace {
    /// Its place among the model's faces, from 0, in the order of Open CASCADE's `TopExp::MapShapes`.
    pub index: u32,
    /// `None` for a spline, or any other surface.
    pub surface: Option<Analytic>,
    /// The triangles that stand for it.
    pub triangles: Range<u32>,
}
