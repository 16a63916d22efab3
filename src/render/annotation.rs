//! Dimensions where they are, as a drawing has them.

use crate::diff::{Dimension, Quantity};
use crate::digits;
use crate::faces::Faces;
use crate::mesh::{Analytic, Operand, Point, Surface, corners_of};

/// One revision's value of a dimension, in the shapes' own coordinates.
#[derive(Clone, Debug)]
pub struct Annotation {
    pub style: Style,
    pub ends: [Point; 2],
    /// As in "Ø5" or "depth 3.2".
    pub text: String,
    /// The places of the faces that the edit moved, without those that it is measured from.
    pub faces: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Style {
    /// Across a circle about either end of an axis.
    Diameter { radius: f64 },
    /// Between two planes.
    Length,
    /// From the old place to the new one.
    Arrow,
    /// At one point, which is both ends.
    Leader,
}

impl Annotation {
    /// `None` in a revision that lacks the feature.
    pub fn new(dimension: &Dimension, operand: Operand, mesh: &Surface, faces: &Faces) -> Option<Self> {
        let (at, named) = (Point::from(dimension.at), &dimension.faces[operand]);
        let corners = |face: usize| faces.all[face].triangles.iter().flat_map(|&it| corners_of(mesh, it));
        let (bounds, slack) = (&dimension.bounding_box, 1e-3 * dimension.bounding_box.diagonal());
        let is_inside =
            |point: Point| (0..3).all(|k| (bounds.min[k] - slack..=bounds.max[k] + slack).contains(&point[k]));
        let moved = Vec::from_iter(named.iter().copied().filter(|&face| corners(face).all(is_inside)));
        if let Some(shift) = dimension.shift.map(Point::from) {
            let text = format!("by {}", digits::number(shift.norm(), 4));
            return Some(Self { style: Style::Arrow, ends: [at, at + shift], text, faces: moved });
        }
        let value = [dimension.a, dimension.b][operand]?;
        let surfaces = Vec::from_iter(named.iter().map(|&face| faces.all[face].surface));
        let (sign, measured) = match dimension.quantity {
            Quantity::Diameter => {
                let ends = axis_of(value / 2.0, &moved, faces, &corners);
                ("Ø".to_owned(), ends.map(|ends| (Style::Diameter { radius: value / 2.0 }, ends)))
            }
            Quantity::Radius => ("R".to_owned(), None),
            quantity => {
                let ends = dimension.direction.and_then(|along| between_planes(at, along.into(), value, &surfaces));
                (format!("{} ", quantity.word()), ends.map(|ends| (Style::Length, ends)))
            }
        };
        let on_face = || {
            let points = moved.iter().map(|&face| faces.all[face].surface.project(at));
            points.min_by(|one, other| (one - at).norm().total_cmp(&(other - at).norm())).unwrap_or(at)
        };
        let (style, ends) = measured.unwrap_or_else(|| (Style::Leader, [on_face(); 2]));
        Some(Self { style, ends, text: format!("{sign}{}", digits::number(value, 6)), faces: moved })
    }
}

/// A value is rounded for people, so a face bears it out if it is within this share of it.
const ROUNDING: f64 = 0.01;

/// The two ends of the axis of the cylinders that have this radius.
fn axis_of<I: Iterator<Item = Point>>(
    radius: f64,
    among: &[usize],
    faces: &Faces,
    corners: &impl Fn(usize) -> I,
) -> Option<[Point; 2]> {
    let fits = |&face: &usize| match faces.all[face].surface {
        Analytic::Cylinder { radius: own, .. } => (own - radius).abs() <= ROUNDING * radius,
        _ => false,
    };
    let cylinders = Vec::from_iter(among.iter().copied().filter(fits));
    let (origin, axis) = faces.all[*cylinders.first()?].surface.axis()?;
    let heights = cylinders.iter().flat_map(|&face| corners(face)).map(|corner| (corner - origin).dot(&axis));
    let range = heights.fold([f64::MAX, f64::MIN], |[low, high], it| [low.min(it), high.max(it)]);
    Some(range.map(|height| origin + axis * height))
}

/// Where the line through a point meets the two planes across it that are `distance` apart.
fn between_planes(at: Point, along: Point, distance: f64, surfaces: &[Analytic]) -> Option<[Point; 2]> {
    let level = |surface: &Analytic| match *surface {
        Analytic::Plane { point, normal } if normal.dot(&along).abs() > 0.9999 => {
            Some((point - at).dot(&normal) / normal.dot(&along))
        }
        _ => None,
    };
    let levels = Vec::from_iter(surfaces.iter().filter_map(level).take(64));
    let pairs = levels.iter().flat_map(|&low| levels.iter().map(move |&high| [low, high]));
    let error = |[low, high]: &[f64; 2]| (high - low - distance).abs();
    let best = pairs.min_by(|one, other| error(one).total_cmp(&error(other)))?;
    (error(&best) <= ROUNDING * distance).then(|| best.map(|level| at + along * level))
}
