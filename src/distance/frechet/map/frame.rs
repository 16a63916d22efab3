//! The two surfaces, and where their points are in space.

use std::sync::Arc;

use nalgebra::Vector3;
use smallvec::SmallVec;

use super::{Parent, SurfacePoint};
use crate::distance::Witness;
use crate::distance::certificate::WEIGHT_SUM;
use crate::distance::frechet::xy::height;
use crate::kernel::Norm;
use crate::mesh::{Operand, Surface, VertexId};

/// A point in the frame's own coordinates.
pub type Position = SmallVec<[f64; 4]>;

/// The operands as the search sees them: moved to the origin and scaled to a diagonal near 1, so that the search's
/// constants mean the same everywhere.
pub struct Frame {
    pub surfaces: [Arc<Surface>; 2],
    pub norm: Norm,
    /// The length, in the surfaces' units, of a frame length of 1. A power of two.
    pub unit: f64,
    origin: Vec<f64>,
}

impl Frame {
    pub fn new(surfaces: [Arc<Surface>; 2], norm: Norm) -> Self {
        let around = surfaces[Operand::A].bounding_box().joined(surfaces[Operand::B].bounding_box());
        let unit = around.diagonal().max(1e-290).log2().ceil().exp2();
        Self { surfaces, norm, unit, origin: around.min }
    }

    pub fn position(&self, operand: Operand, location: &SurfacePoint) -> Position {
        if let [x, y, z] = self.origin[..] {
            let mut sum = [0.0; 4];
            self.add_position(operand, location, &[x, y, z], &mut sum[..3]);
            return Position::from_buf_and_len(sum, 3);
        }
        let mut position = Position::from_elem(0.0, self.origin.len());
        self.add_position(operand, location, &self.origin, &mut position);
        position
    }

    /// Inlined, so that three dimensions get code of their own.
    #[inline(always)]
    fn add_position(&self, operand: Operand, location: &SurfacePoint, origin: &[f64], position: &mut [f64]) {
        let scale = self.unit.recip();
        for (vertex, weight) in location.entries() {
            let (point, share) =
                (self.surfaces[operand].points().get(vertex), weight as i64 as f64 / WEIGHT_SUM as f64);
            for ((sum, x), origin) in position.iter_mut().zip(point).zip(origin) {
                *sum += share * ((x - origin) * scale);
            }
        }
    }

    /// The point in the surfaces' own coordinates.
    pub fn point(&self, operand: Operand, location: &SurfacePoint) -> Vec<f64> {
        match location.as_vertex() {
            Some(vertex) => self.surfaces[operand].points().get(vertex).to_vec(),
            None => self.position(operand, location).iter().zip(&self.origin).map(|(x, o)| x * self.unit + o).collect(),
        }
    }

    pub fn witness(&self, locations: &[SurfacePoint; 2]) -> Witness {
        Witness { a: self.point(Operand::A, &locations[Operand::A]), b: self.point(Operand::B, &locations[Operand::B]) }
    }

    /// How far apart a point of `a` and a point of `b` are.
    pub fn error(&self, locations: &[SurfacePoint; 2]) -> f64 {
        self.norm.distance(
            &self.position(Operand::A, &locations[Operand::A]),
            &self.position(Operand::B, &locations[Operand::B]),
        )
    }

    pub fn corners(&self, operand: Operand, parent: Parent) -> [VertexId; 3] {
        self.surfaces[operand].vertices_of(parent.triangle)
    }

    /// Twice the area of a parent triangle, times its normal as the face runs. For three dimensions.
    pub fn area_vector(&self, operand: Operand, parent: Parent) -> Vector3<f64> {
        let [p, q, r] = self.surfaces[operand].corners_of(parent.triangle).map(Vector3::from_column_slice);
        ((q - p) / self.unit).cross(&((r - p) / self.unit)) * if parent.mirrored { -1.0 } else { 1.0 }
    }

    /// A face's *thickness*: its least height, in its parent triangle's barycentric coordinates. Exactly when this is
    /// positive does the checker accept it.
    pub fn thickness(&self, operand: Operand, parent: Parent, [p, q, r]: [&SurfacePoint; 3]) -> f64 {
        let corners = self.corners(operand, parent);
        let thickness =
            height([p.in_triangle(corners), q.in_triangle(corners), r.in_triangle(corners)]) / WEIGHT_SUM as f64;
        if parent.mirrored { -thickness } else { thickness }
    }
}

pub fn euclidean(p: &[f64], q: &[f64]) -> f64 {
    p.iter().zip(q).map(|(x, y)| (x - y) * (x - y)).sum::<f64>().sqrt()
}
