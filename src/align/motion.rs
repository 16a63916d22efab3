//! A rigid transform.

use nalgebra::{Matrix3, Matrix4, Rotation3};

use crate::kernel::Upper;
use crate::mesh::{MeshError, Point, Shape};

/// A rigid transform: a rotation about the origin, and then a translation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    pub(crate) rotation: Matrix3<f64>,
    pub(crate) translation: Point,
}

impl Motion {
    /// The matrix, as three rows of four.
    pub fn rows(&self) -> [[f64; 4]; 3] {
        // Adding 0 turns -0 into 0.
        [0, 1, 2].map(|i| {
            [self.rotation[(i, 0)], self.rotation[(i, 1)], self.rotation[(i, 2)], self.translation[i]].map(|x| x + 0.0)
        })
    }

    /// The matrix for points with two or three coordinates, fit for a source's `transform`.
    pub(crate) fn transform(&self, dimension: usize) -> Vec<Vec<f64>> {
        self.rows()[..dimension].iter().map(|row| [&row[..dimension], &row[3..]].concat()).collect()
    }

    /// The shape after the motion, rounded as a source's `transform` rounds it. `deviation` bounds how far the shape
    /// is from what it stands for, and the bound that is returned also covers that rounding.
    pub(crate) fn moved(&self, shape: &Shape, deviation: Upper) -> Result<(Shape, Upper), MeshError> {
        let points = shape.points().transformed(&self.transform(shape.dimension()))?;
        // The products round as the coordinates before the motion do, and the sum as those after it.
        let deviation = points.after_rounding(shape.points().after_rounding(deviation, 1), 1);
        Ok((shape.with_points(points), deviation))
    }

    pub(crate) fn matrix(&self) -> Matrix4<f64> {
        self.rotation.to_homogeneous().append_translation(&self.translation)
    }

    /// The motion that takes `from` to `to`, with the rotation that is nearest to a matrix.
    pub(crate) fn nearest(matrix: Matrix3<f64>, from: Point, to: Point) -> Option<Self> {
        let svd = matrix.try_svd(true, true, 1e-15, 100)?;
        let (mut left, right) = (svd.u?, svd.v_t?);
        if (left * right).determinant() < 0.0 {
            left.column_mut(2).neg_mut();
        }
        Some(Self::taking(left * right, from, to))
    }

    pub(crate) fn identity() -> Self {
        Self::translating(Point::zeros())
    }

    pub(crate) fn translating(translation: Point) -> Self {
        Self { rotation: Matrix3::identity(), translation }
    }

    /// The motion with this rotation that takes `from` to `to`.
    pub(crate) fn taking(rotation: Matrix3<f64>, from: Point, to: Point) -> Self {
        Self { rotation, translation: to - rotation * from }
    }

    /// A rotation about the line through `centre`, by as many radians as `axis` is long.
    pub(crate) fn about(centre: Point, axis: Point) -> Self {
        Self::taking(Rotation3::new(axis).into_inner(), centre, centre)
    }

    pub(crate) fn apply(&self, point: Point) -> Point {
        self.rotation * point + self.translation
    }

    pub(crate) fn inverse(&self) -> Self {
        Self::taking(self.rotation.transpose(), self.translation, Point::zeros())
    }

    /// This motion, and then `next`.
    pub(crate) fn then(&self, next: &Self) -> Self {
        Self { rotation: next.rotation * self.rotation, translation: next.apply(self.translation) }
    }

    /// The angle of the rotation, in radians.
    pub(crate) fn angle(&self) -> f64 {
        2.0 * ((self.rotation - Matrix3::identity()).norm() / 8f64.sqrt()).min(1.0).asin()
    }

    /// About how far apart the two motions put the points within `radius` of `centre`.
    pub(crate) fn apart(&self, other: &Self, centre: Point, radius: f64) -> f64 {
        (self.apply(centre) - other.apply(centre)).norm() + (self.rotation - other.rotation).norm() * radius
    }
}

/// The right-handed frame, as columns, whose first axis is along `first` and whose second leans to `second`.
pub(super) fn frame(first: Point, second: Point) -> Option<Matrix3<f64>> {
    let x = first.try_normalize(0.0)?;
    let z = x.cross(&second.try_normalize(0.0)?).try_normalize(1e-6)?;
    Some(Matrix3::from_columns(&[x, z.cross(&x), z]))
}

/// The 24 rotations of a cube, the identity first.
pub(super) fn cube_rotations() -> impl Iterator<Item = Matrix3<f64>> {
    let axes = || [Point::x(), Point::y(), Point::z()].into_iter().flat_map(|axis| [axis, -axis]);
    axes().flat_map(move |first| axes().filter_map(move |second| frame(first, second)))
}
