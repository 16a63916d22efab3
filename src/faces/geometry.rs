//! Distances to the surfaces of faces, and moving them.

use std::f64::consts::TAU;

use nalgebra::Matrix3;

use crate::mesh::{Analytic, Point};

/// A point's place beside an axis.
pub(super) struct Cylindrical {
    pub height: f64,
    pub radius: f64,
    /// The unit vector away from the axis, or 0 on it.
    pub outward: Point,
}

impl Cylindrical {
    #[inline(always)]
    pub fn of(point: Point, origin: Point, axis: Point) -> Self {
        let height = (point - origin).dot(&axis);
        let offset = point - origin - axis * height;
        let radius = offset.norm();
        Self { height, radius, outward: if radius > 0.0 { offset * radius.recip() } else { offset } }
    }
}

/// A map that keeps angles: `x` goes to `linear * x + translation`.
#[derive(Clone, Copy, Debug)]
pub struct Similarity {
    linear: Matrix3<f64>,
    translation: Point,
}

impl Similarity {
    /// `None` if the matrix distorts.
    pub fn new(linear: Matrix3<f64>, translation: Point) -> Option<Self> {
        let squares = linear.transpose() * linear;
        let error = (squares - Matrix3::identity() * squares[0]).amax();
        (squares[0] > 0.0 && error <= 1e-6 * squares[0]).then_some(Self { linear, translation })
    }

    pub fn scaling(factor: f64) -> Self {
        Self { linear: Matrix3::identity() * factor, translation: Point::zeros() }
    }

    /// From the rows of an affine matrix in space, each with or without its translation.
    pub fn from_rows(rows: &[Vec<f64>]) -> Option<Self> {
        let entry = |i: usize, j: usize| rows.get(i).and_then(|row| row.get(j)).copied().unwrap_or(0.0);
        Self::new(Matrix3::from_fn(entry), Point::from_fn(|i, _| entry(i, 3)))
    }

    /// This map, and then a scaling about the origin.
    pub fn scaled(self, factor: f64) -> Self {
        Self { linear: self.linear * factor, translation: self.translation * factor }
    }

    pub fn factor(&self) -> f64 {
        self.linear.column(0).norm()
    }
}

impl Analytic {
    /// The signed distance, and the unit vector along which it grows. That is a plane's own normal, and otherwise
    /// points away from the axis or the centre.
    #[inline]
    pub(crate) fn offset(&self, at: Point) -> (f64, Point) {
        self.offsets()(at)
    }

    /// The same for many points.
    #[inline(always)]
    pub(crate) fn offsets(&self) -> impl Fn(Point) -> (f64, Point) + Copy {
        let (sin, cos) = if let Self::Cone { half_angle, .. } = self { half_angle.sin_cos() } else { (0.0, 1.0) };
        #[inline(always)]
        move |at| match *self {
            Self::Plane { point, normal } => ((at - point).dot(&normal), normal),
            Self::Cylinder { point, axis, radius } => {
                let place = Cylindrical::of(at, point, axis);
                (place.radius - radius, place.outward)
            }
            Self::Cone { apex, axis, .. } => {
                let place = Cylindrical::of(at, apex, axis);
                match place.height * cos + place.radius * sin < 0.0 {
                    true => ((at - apex).norm(), (at - apex).normalize()),
                    false => (place.radius * cos - place.height * sin, place.outward * cos - axis * sin),
                }
            }
            Self::Sphere { centre, radius } => {
                ((at - centre).norm() - radius, (at - centre).try_normalize(0.0).unwrap_or_default())
            }
            Self::Torus { centre, axis, major, minor } => {
                let place = Cylindrical::of(at, centre, axis);
                let away = place.outward * (place.radius - major) + axis * place.height;
                let length = ((place.radius - major).powi(2) + place.height.powi(2)).sqrt();
                (length - minor, if length > 0.0 { away * length.recip() } else { away })
            }
        }
    }

    #[inline]
    pub(crate) fn distance(&self, at: Point) -> f64 {
        self.offsets()(at).0.abs()
    }

    /// The nearest point of the surface.
    pub(crate) fn project(&self, at: Point) -> Point {
        let (distance, normal) = self.offset(at);
        at - normal * distance
    }

    /// A point of the axis and its direction, where the surface has just one.
    pub(crate) fn axis(&self) -> Option<(Point, Point)> {
        match *self {
            Self::Cylinder { point, axis, .. } | Self::Cone { apex: point, axis, .. } => Some((point, axis)),
            Self::Torus { centre, axis, .. } => Some((centre, axis)),
            Self::Plane { .. } | Self::Sphere { .. } => None,
        }
    }

    pub(crate) fn is_of_kind(&self, other: &Self) -> bool {
        std::mem::discriminant(self) == std::mem::discriminant(other)
    }

    pub(crate) fn mapped(&self, map: &Similarity) -> Self {
        let (at, along, factor) = (
            |point: Point| map.linear * point + map.translation,
            |way: Point| (map.linear * way).normalize(),
            map.factor(),
        );
        match *self {
            Self::Plane { point, normal } => Self::Plane { point: at(point), normal: along(normal) },
            Self::Cylinder { point, axis, radius } => {
                Self::Cylinder { point: at(point), axis: along(axis), radius: radius * factor }
            }
            Self::Cone { apex, axis, half_angle } => Self::Cone { apex: at(apex), axis: along(axis), half_angle },
            Self::Sphere { centre, radius } => Self::Sphere { centre: at(centre), radius: radius * factor },
            Self::Torus { centre, axis, major, minor } => {
                Self::Torus { centre: at(centre), axis: along(axis), major: major * factor, minor: minor * factor }
            }
        }
    }
}

/// Two unit vectors that make a right-handed frame with a third.
pub fn across(axis: Point) -> [Point; 2] {
    let first = axis.cross(&Point::ith(axis.iamin(), 1.0)).normalize();
    [first, axis.cross(&first)]
}

/// The angles between neighbours among some directions, without those below `least` and without the widest, which for
/// an arc is the gap between its ends.
pub(super) fn angular_steps(mut angles: Vec<f64>, least: f64) -> Vec<f64> {
    angles.sort_unstable_by(f64::total_cmp);
    let wrap = angles.first().zip(angles.last()).map(|(first, last)| first + TAU - last);
    let mut steps =
        Vec::from_iter(angles.windows(2).map(|pair| pair[1] - pair[0]).chain(wrap).filter(|&it| it > least));
    steps.sort_unstable_by(f64::total_cmp);
    steps.pop();
    steps
}

/// Each point's angle about an axis.
pub fn angles_about(origin: Point, axis: Point, points: impl Iterator<Item = Point>) -> Vec<f64> {
    let [x, y] = across(axis);
    points.map(|point| (point - origin).dot(&y).atan2((point - origin).dot(&x))).collect()
}
