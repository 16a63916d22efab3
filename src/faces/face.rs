//! Faces, and the check of their residuals.

use super::geometry::Similarity;
use crate::kernel::Upper;
use crate::mesh::{Analytic, Surface, TriangleId, corners_of};

/// Some triangles of a mesh, and the surface that they stand for.
#[derive(Clone, Debug, PartialEq)]
pub struct Face {
    pub surface: Analytic,
    /// Ascending.
    pub triangles: Vec<TriangleId>,
    /// Every vertex of the triangles is within this of the surface.
    pub residual: f64,
    /// About how far the surface may be from the designed one, where the face is.
    pub uncertainty: f64,
    /// Its place among the faces of a CAD file.
    pub index: Option<u32>,
}

/// All faces of a mesh. A triangle is in one at most.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Faces {
    pub all: Vec<Face>,
    /// For each triangle, the place of its face or [`Self::NONE`]. Empty where there are no faces.
    of_triangle: Vec<u32>,
}

impl Face {
    /// The residual is set by [`Faces::checked`].
    pub(super) fn new(surface: Analytic, mut triangles: Vec<TriangleId>, uncertainty: f64) -> Self {
        triangles.sort_unstable();
        Self { surface, triangles, residual: f64::INFINITY, uncertainty, index: None }
    }
}

impl Faces {
    const NONE: u32 = u32::MAX;

    /// Measures each face's residual on the mesh. One whose surface is no number is left out.
    pub(super) fn checked(mesh: &Surface, mut all: Vec<Face>) -> Self {
        let largest = [&mesh.bounding_box().min, &mesh.bounding_box().max].into_iter().flatten();
        let largest = largest.fold(0.0, |most, x| x.abs().max(most));
        all.retain_mut(|face| {
            let corners = face.triangles.iter().flat_map(|&triangle| corners_of(mesh, triangle));
            let farthest = corners.map(|corner| face.surface.distance(corner)).max_by(f64::total_cmp);
            let Some(farthest) = farthest.filter(|farthest| farthest.is_finite()) else { return false };
            // A distance is some twenty operations on numbers as large as the coordinates, or as the surface's own.
            let magnitude = largest + magnitude(&face.surface);
            face.residual = Upper::proven(farthest).after_rounding_vertices(8, 3, magnitude).get();
            true
        });
        let mut of_triangle = vec![Self::NONE; if all.is_empty() { 0 } else { mesh.triangles().len() }];
        for (number, face) in (0..).zip(&all) {
            face.triangles.iter().for_each(|&triangle| of_triangle[triangle] = number);
        }
        Self { all, of_triangle }
    }

    /// The same faces of a mesh that is the image of theirs.
    pub fn mapped(&self, image: &Surface, map: &Similarity) -> Self {
        let mapped = |face: &Face| Face {
            surface: face.surface.mapped(map),
            uncertainty: face.uncertainty * map.factor(),
            ..face.clone()
        };
        Self::checked(image, self.all.iter().map(mapped).collect())
    }

    pub fn is_empty(&self) -> bool {
        self.all.is_empty()
    }

    /// The place of a triangle's face.
    pub fn of(&self, triangle: TriangleId) -> Option<usize> {
        self.of_triangle.get(triangle.index()).filter(|&&face| face != Self::NONE).map(|&face| face as usize)
    }

    pub fn memory(&self) -> usize {
        size_of_val(self.all.as_slice()) + 8 * self.of_triangle.len()
    }
}

fn magnitude(surface: &Analytic) -> f64 {
    match *surface {
        Analytic::Plane { point, .. } | Analytic::Cone { apex: point, .. } => point.amax(),
        Analytic::Cylinder { point, radius, .. } | Analytic::Sphere { centre: point, radius } => point.amax() + radius,
        Analytic::Torus { centre, major, minor, .. } => centre.amax() + major + minor,
    }
}
