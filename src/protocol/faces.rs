//! The faces of a surface.

use schemars::JsonSchema;
use serde::{Deserialize, Serialize};

use crate::faces;
use crate::mesh::{Analytic, Point};

/// The planes, cylinders, cones, spheres and tori of a surface. Triangles that fit none are in no face.
#[derive(Clone, Debug, Serialize, Deserialize, JsonSchema)]
pub struct FaceList {
    pub faces: Vec<Face>,
}

/// Some triangles, and the surface that they stand for.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "camelCase")]
pub struct Face {
    pub kind: FaceKind,
    /// Ascending.
    pub triangles: Vec<u32>,
    /// Every vertex of the triangles is within this of the surface.
    pub residual: f64,
    /// A point of a plane or of a cylinder's axis, a cone's apex, or the centre of a sphere or a torus.
    pub point: [f64; 3],
    /// A unit vector: a plane's outward normal, or the axis. A cone widens along it. For a sphere it means nothing.
    pub direction: [f64; 3],
    /// That of a cylinder, of a sphere, or of a torus's tube.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub radius: Option<f64>,
    /// That of the centre line of a torus's tube.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub major_radius: Option<f64>,
    /// Between a cone's axis and its side, in degrees.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub half_angle: Option<f64>,
    /// For a CAD file, its place among the model's faces, from 0, in the order of Open CASCADE's `TopExp::MapShapes`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub index: Option<u32>,
}

/// Later releases may add kinds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, JsonSchema)]
#[serde(rename_all = "lowercase")]
pub enum FaceKind {
    Plane,
    Cylinder,
    Cone,
    Sphere,
    Torus,
}

impl Face {
    pub fn new(face: &faces::Face) -> Self {
        let bare = |kind, point: Point, direction: Point| Self {
            kind,
            triangles: face.triangles.iter().map(|triangle| triangle.0).collect(),
            residual: face.residual,
            point: point.into(),
            direction: direction.into(),
            radius: None,
            major_radius: None,
            half_angle: None,
            index: face.index,
        };
        match face.surface {
            Analytic::Plane { point, normal } => bare(FaceKind::Plane, point, normal),
            Analytic::Cylinder { point, axis, radius } => {
                Self { radius: Some(radius), ..bare(FaceKind::Cylinder, point, axis) }
            }
            Analytic::Cone { apex, axis, half_angle } => {
                Self { half_angle: Some(half_angle.to_degrees()), ..bare(FaceKind::Cone, apex, axis) }
            }
            Analytic::Sphere { centre, radius } => {
                Self { radius: Some(radius), ..bare(FaceKind::Sphere, centre, Point::z()) }
            }
            Analytic::Torus { centre, axis, major, minor } => {
                Self { radius: Some(minor), major_radius: Some(major), ..bare(FaceKind::Torus, centre, axis) }
            }
        }
    }
}
