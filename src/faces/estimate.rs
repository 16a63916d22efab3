//! A first surface of each kind through some facets, in closed form.

use nalgebra::{Matrix3, Vector2};

use super::facets::Facet;
use super::geometry::{Cylindrical, across};
use crate::mesh::{Analytic, Point};

type Planar = Vector2<f64>;

/// The direction in which a symmetric matrix is least.
fn least_direction(matrix: Matrix3<f64>) -> Option<Point> {
    let eigen = matrix.try_symmetric_eigen(1e-14, 40)?;
    Some(eigen.eigenvectors.column(eigen.eigenvalues.imin()).into_owned())
}

fn mean<const N: usize>(points: &[nalgebra::SVector<f64, N>]) -> nalgebra::SVector<f64, N> {
    points.iter().sum::<nalgebra::SVector<f64, N>>() / points.len() as f64
}

/// The centre and the radius of a circle or a sphere, by Kåsa's linear fit.
fn round<const N: usize>(points: &[nalgebra::SVector<f64, N>]) -> Option<(nalgebra::SVector<f64, N>, f64)> {
    let middle = mean(points);
    let offsets = || points.iter().map(|point| point - middle);
    let matrix: nalgebra::SMatrix<f64, N, N> = offsets().map(|it| it * it.transpose()).sum();
    let right: nalgebra::SVector<f64, N> = offsets().map(|it| it * (it.norm_squared() / 2.0)).sum();
    let centre = middle + matrix.cholesky()?.solve(&right);
    Some((centre, points.iter().map(|point| (point - centre).norm()).sum::<f64>() / points.len() as f64))
}

/// The axis is normal to all the facets' normals.
pub(super) fn cylinder(facets: &[&Facet], points: &[Point]) -> Option<Analytic> {
    let axis = least_direction(facets.iter().map(|it| it.normal * (it.normal.transpose() * it.area)).sum())?;
    let ([x, y], origin) = (across(axis), mean(points));
    let section = Vec::from_iter(points.iter().map(|it| Planar::new((it - origin).dot(&x), (it - origin).dot(&y))));
    let (centre, radius) = round(&section)?;
    Some(Analytic::Cylinder { point: origin + x * centre.x + y * centre.y, axis, radius })
}

pub(super) fn sphere(_: &[&Facet], points: &[Point]) -> Option<Analytic> {
    round(points).map(|(centre, radius)| Analytic::Sphere { centre, radius })
}

/// All the facets' normals make one angle with the axis, and their planes meet in the apex.
pub(super) fn cone(facets: &[&Facet], points: &[Point]) -> Option<Analytic> {
    let (origin, normal) = (mean(points), mean(&Vec::from_iter(facets.iter().map(|it| it.normal))));
    let axis = least_direction(facets.iter().map(|it| (it.normal - normal) * (it.normal - normal).transpose()).sum())?;
    let matrix: Matrix3<f64> = facets.iter().map(|it| it.normal * it.normal.transpose()).sum();
    let right: Point = facets.iter().map(|it| it.normal * it.normal.dot(&(it.centroid - origin))).sum();
    cone_about(origin + matrix.cholesky()?.solve(&right), axis, points)
}

/// For facets that do not run along the rulings.
pub(super) fn revolved_cone(facets: &[&Facet], points: &[Point]) -> Option<Analytic> {
    let (origin, axis) = axis_of_revolution(facets)?;
    cone_about(origin, axis, points)
}

pub(super) fn torus(facets: &[&Facet], points: &[Point]) -> Option<Analytic> {
    let (origin, axis) = axis_of_revolution(facets)?;
    let (centre, minor) = round(&profile(origin, axis, points))?;
    Some(Analytic::Torus { centre: origin + axis * centre.y, axis, major: centre.x, minor })
}

/// Each point's distance from an axis, and its height along it.
fn profile(origin: Point, axis: Point, points: &[Point]) -> Vec<Planar> {
    let places = points.iter().map(|&point| Cylindrical::of(point, origin, axis));
    places.map(|place| Planar::new(place.radius, place.height)).collect()
}

fn cone_about(origin: Point, axis: Point, points: &[Point]) -> Option<Analytic> {
    let profile = profile(origin, axis, points);
    let middle = mean(&profile);
    let [across, along] = [0, 1].map(|k| profile.iter().map(|it| (it[k] - middle[k]) * (it.y - middle.y)).sum::<f64>());
    let slope = Some(across / along).filter(|slope| slope.is_normal())?;
    let apex = origin + axis * (middle.y - middle.x / slope);
    Some(Analytic::Cone { apex, axis: axis * slope.signum(), half_angle: slope.abs().atan() })
}

/// The line that the facets' normal lines come nearest to meeting, after Pottmann and Randrup (1998).
fn axis_of_revolution(facets: &[&Facet]) -> Option<(Point, Point)> {
    let origin = mean(&Vec::from_iter(facets.iter().map(|it| it.centroid)));
    let [mut moments, mut mixed, mut normals] = [Matrix3::zeros(); 3];
    for facet in facets {
        let (moment, weight) = ((facet.centroid - origin).cross(&facet.normal), facet.area);
        moments += moment * (moment.transpose() * weight);
        mixed += facet.normal * (moment.transpose() * weight);
        normals += facet.normal * (facet.normal.transpose() * weight);
    }
    let solved = normals.cholesky()?.solve(&mixed);
    let axis = least_direction(moments - mixed.transpose() * solved)?;
    Some((origin + axis.cross(&-(solved * axis)), axis))
}
