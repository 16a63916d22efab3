//! A turn and a shift.

use nalgebra::{Matrix3, Rotation3, Vector3};

use crate::mesh::{MeshError, Points, Shape};

/// A point or a direction. Shapes in the plane have a third coordinate of 0.
pub type Point = Vector3<f64>;

/// A rigid motion: a turn about the origin, and then a shift.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    pub(crate) turn: Matrix3<f64>,
    pub(crate) shift: Point,
}

impl Motion {
    /// The matrix, as three rows of four.
    pub fn rows(&self) -> [[f64; 4]; 3] {
        // Adding 0 turns -0 into 0.
        [0, 1, 2].map(|i| [self.turn[(i, 0)], self.turn[(i, 1)], self.turn[(i, 2)], self.shift[i]].map(|x| x + 0.0))
    }

    /// The matrix for points with two or three coordinates, fit for a source's `transform`.
    pub(crate) fn transform(&self, dimension: usize) -> Vec<Vec<f64>> {
        self.rows()[..dimension].iter().map(|row| [&row[..dimension], &row[3..]].concat()).collect()
    }

    /// The inverse of [`Self::transform`].
    pub(crate) fn from_transform(rows: &[Vec<f64>]) -> Self {
        let inside = |i: usize, j: usize| rows.get(i).filter(|_| j < rows.len()).and_then(|row| row.get(j)).copied();
        let turn = Matrix3::from_fn(|i, j| inside(i, j).unwrap_or(f64::from(i == j)));
        Self { turn, shift: Point::from_fn(|i, _| rows.get(i).and_then(|row| row.last()).copied().unwrap_or(0.0)) }
    }

    /// The points after the motion, rounded as a source's `transform` rounds them.
    pub(crate) fn moved(&self, points: &Points) -> Result<Points, MeshError> {
        points.transformed(&self.transform(points.dimension()))
    }

    pub(crate) fn moved_shape(&self, shape: &Shape) -> Result<Shape, MeshError> {
        Ok(shape.with_points(self.moved(shape.points())?))
    }

    pub(crate) fn identity() -> Self {
        Self::shifting(Point::zeros())
    }

    pub(crate) fn shifting(shift: Point) -> Self {
        Self { turn: Matrix3::identity(), shift }
    }

    /// The motion with this turn that takes `from` to `to`.
    pub(crate) fn taking(turn: Matrix3<f64>, from: Point, to: Point) -> Self {
        Self { turn, shift: to - turn * from }
    }

    /// A turn about the line through `centre`, by as many radians as `axis` is long.
    pub(crate) fn about(centre: Point, axis: Point) -> Self {
        Self::taking(Rotation3::new(axis).into_inner(), centre, centre)
    }

    pub(crate) fn apply(&self, point: Point) -> Point {
        self.turn * point + self.shift
    }

    pub(crate) fn inverse(&self) -> Self {
        Self::taking(self.turn.transpose(), self.shift, Point::zeros())
    }

    /// This motion, and then `next`.
    pub(crate) fn then(&self, next: &Self) -> Self {
        Self { turn: next.turn * self.turn, shift: next.apply(self.shift) }
    }

    /// The angle of the turn, in radians.
    pub(crate) fn angle(&self) -> f64 {
        2.0 * ((self.turn - Matrix3::identity()).norm() / 8f64.sqrt()).min(1.0).asin()
    }

    /// About how far apart the two motions put the points within `radius` of `centre`.
    pub(crate) fn apart(&self, other: &Self, centre: Point, radius: f64) -> f64 {
        (self.apply(centre) - other.apply(centre)).norm() + (self.turn - other.turn).norm() * radius
    }
}

/// The right-handed frame, as columns, whose first axis is along `first` and whose second leans to `second`.
pub(super) fn frame(first: Point, second: Point) -> Option<Matrix3<f64>> {
    let x = first.try_normalize(0.0)?;
    let z = x.cross(&second.try_normalize(0.0)?).try_normalize(1e-6)?;
    Some(Matrix3::from_columns(&[x, z.cross(&x), z]))
}

/// The 24 turns of a cube, the identity first.
pub(super) fn cube_turns() -> impl Iterator<Item = Matrix3<f64>> {
    let axes = || [Point::x(), Point::y(), Point::z()].into_iter().flat_map(|axis| [axis, -axis]);
    axes().flat_map(move |first| axes().filter_map(move |second| frame(first, second)))
}
