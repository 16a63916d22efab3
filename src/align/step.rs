//! One Gauss–Newton step towards the motion that puts points on planes.

use nalgebra::{Matrix6, Vector6};

use super::motion::Motion;
use crate::mesh::Point;

/// Which motions a step may add.
#[derive(Clone, Copy, PartialEq)]
pub enum Freedom {
    Rigid,
    Translation,
}

/// The normal equations in a small rotation about `centre` and a translation. `size` makes the rotation a length.
pub(super) struct Step {
    centre: Point,
    size: f64,
    freedom: Freedom,
    /// Each row of the matrix, with its right-hand side.
    rows: [[f64; 7]; 6],
}

impl Step {
    pub fn new(centre: Point, size: f64, freedom: Freedom) -> Self {
        Self { centre, size, freedom, rows: [[0.0; 7]; 6] }
    }

    /// A point that is `height` above a plane, and rises when it moves along `normal`.
    pub fn add(&mut self, at: Point, normal: Point, height: f64, weight: f64) {
        let scale = if self.freedom == Freedom::Rigid { self.size.recip() } else { 0.0 };
        let ([u, v, w], [x, y, z]) = ((at - self.centre).cross(&normal).into(), normal.into());
        let terms = [u * scale, v * scale, w * scale, x, y, z, -height];
        for (row, term) in self.rows.iter_mut().zip(terms) {
            *row = std::array::from_fn(|k| row[k] + weight * term * terms[k]);
        }
    }

    fn matrix(&self) -> Matrix6<f64> {
        Matrix6::from_fn(|i, j| self.rows[i][j])
    }

    /// The motion, and about how far it takes a point. `damping` keeps the shape from sliding where nothing holds it.
    pub fn solve(&self, damping: f64) -> Option<(Motion, f64)> {
        let matrix = self.matrix();
        let factors = (matrix + Matrix6::identity() * (damping * matrix.trace())).cholesky()?;
        let step = factors.solve(&Vector6::from_fn(|i, _| self.rows[i][6]));
        let rotation = Motion::about(self.centre, step.fixed_rows::<3>(0) / self.size);
        Some((rotation.then(&Motion::translating(step.fixed_rows::<3>(3).into())), step.norm()))
    }

    /// A point and the direction of the axis about which the points can rotate most freely.
    pub fn freest_axis(&self) -> Option<(Point, Point)> {
        let eigen = self.matrix().try_symmetric_eigen(1e-12, 200)?;
        let freest = eigen.eigenvectors.column(eigen.eigenvalues.imin());
        let [rotation, translation]: [Point; 2] = [0, 3].map(|first| freest.fixed_rows::<3>(first).into());
        let point = self.centre + rotation.cross(&translation) * (self.size / rotation.norm_squared());
        Some((point, rotation.try_normalize(0.3)?))
    }
}
