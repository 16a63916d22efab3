//! Points in space with their neighbourhoods, which tell a scan's normals, its noise and its spacing.

use nalgebra::{Matrix3, Matrix6, Vector6};
use rayon::prelude::*;
use smallvec::SmallVec;

use super::fit::quantile;
use super::sampled::point_in;
use crate::kernel::{Norm, Space, Vector};
use crate::mesh::{Extent, Point, Points, Surface, corners_of, point_of};

/// A cloud is thinned to about this many points, so that a neighbourhood is wide beside the noise.
const MOST_POINTS: usize = 40_000;
/// Fewer points than this are landmarks or a coarse mesh, and no scan.
const FEWEST_POINTS: usize = 1000;
/// How many points a neighbourhood has.
const NEIGHBOURS: usize = 20;
/// About this many neighbourhoods go into an estimate.
const ESTIMATES: usize = 256;

/// Some points of a shape, near ones mostly together.
pub struct Cloud {
    pub points: Vec<Point>,
    index: Surface,
}

/// The plane that fits a neighbourhood best.
pub(super) struct Tangent {
    /// It has no side.
    pub normal: Point,
    /// The root mean square of the heights above the plane, as a share of the neighbourhood's radius.
    pub roughness: f64,
    /// How far the centroid is from the point, as a share of that radius. It is large at a border.
    pub asymmetry: f64,
}

impl Cloud {
    /// A cloud's own points, or samples of a surface by area.
    pub(super) fn of(surface: &Surface) -> Self {
        if surface.has_only_points() {
            return Self::of_vertices(surface);
        }
        let mut random = fastrand::Rng::with_seed(3);
        let picks = Extent::of(surface).spread(surface.bvh().order().iter().copied(), MOST_POINTS / 2);
        Self::new(picks.into_iter().map(|triangle| point_in(corners_of(surface, triangle), &mut random)))
    }

    fn of_vertices(surface: &Surface) -> Self {
        // Equal steps through a scanner's rows could leave only some of its columns.
        let (share, mut random) = (MOST_POINTS as f64 / surface.points().count() as f64, fastrand::Rng::with_seed(3));
        Self::new(surface.points().iter().filter(|_| random.f64() < share).map(point_of))
    }

    fn new(points: impl Iterator<Item = Point>) -> Self {
        let points = Points::new(3, points.flat_map(<[f64; 3]>::from).collect()).expect("points of a shape");
        let triangles = (0..points.count() as u32).map(|k| [k; 3]).collect();
        let index = Surface::new(points, triangles).expect("a shape has a point");
        Self { points: index.bvh().order().iter().map(|&it| corners_of(&index, it)[0]).collect(), index }
    }

    /// About `count` of the points, spread over all.
    pub(super) fn some(&self, count: usize) -> Vec<Point> {
        self.points.iter().step_by(self.points.len().div_ceil(count)).copied().collect()
    }

    pub(super) fn tangent(&self, point: Point) -> Tangent {
        let near = neighbours(&self.index, point, 12);
        let (centroid, axes, variance) = principal_axes(&near);
        let radius = (near[near.len() - 1] - point).norm().max(f64::MIN_POSITIVE);
        let (roughness, asymmetry) = (variance.sqrt() / radius, (centroid - point).norm() / radius);
        Tangent { normal: axes[0], roughness, asymmetry }
    }

    /// The standard deviation of the points from a smooth surface. Edges add to it, so the smoother places count.
    pub(super) fn noise(&self) -> f64 {
        let residual = |point: Point| quadric_residual(&neighbours(&self.index, point, NEIGHBOURS));
        // The lower quartile of such residuals is this share of the deviation.
        quantile(&self.some(ESTIMATES).into_par_iter().map(residual).collect::<Vec<_>>(), 0.25) / 0.85
    }
}

/// Whether a shape has many points in space, or many triangles of about one size, as a scanner makes them.
pub fn is_scan(surface: &Surface) -> bool {
    if surface.dimension() != 3 || surface.points().count() < FEWEST_POINTS {
        return false;
    }
    let count = surface.triangles().len();
    let areas = || surface.triangle_ids().step_by(count.div_ceil(ESTIMATES) | 1).map(|it| surface.triangle_area(it));
    surface.has_only_points()
        || (count >= 4 * FEWEST_POINTS && 3.0 * quantile(&Vec::from_iter(areas()), 0.5) > surface.area() / count as f64)
}

/// The standard deviation of a scan's points or vertices from a smooth surface. It is 0 for a shape that is no scan.
pub fn noise(scan: &Surface) -> f64 {
    if is_scan(scan) { Cloud::of_vertices(scan).noise() } else { 0.0 }
}

/// About how far from a cloud a point of the scanned surface can be, where nothing is missing. It is 0 for a shape that
/// is no scanned cloud.
///
/// A disc that holds 20 points in the sparser places is empty once in a billion, if points fall at random.
pub fn gap(cloud: &Surface) -> f64 {
    if !cloud.has_only_points() || !is_scan(cloud) {
        return 0.0;
    }
    let order = cloud.bvh().order();
    let some = order.iter().step_by(order.len().div_ceil(ESTIMATES)).map(|&it| corners_of(cloud, it)[0]);
    let radius = |point: Point| neighbours(cloud, point, NEIGHBOURS).last().map_or(0.0, |last| (last - point).norm());
    quantile(&Vec::from_iter(some.map(radius)), 0.9)
}

/// About how much of the scanned surface a point of a cloud stands for, and the normal there, which has no side.
pub fn patch_around(cloud: &Surface, point: Point) -> (f64, Point) {
    let near = neighbours(cloud, point, NEIGHBOURS);
    let disc = std::f64::consts::PI * (near[near.len() - 1] - point).norm_squared();
    (disc / (NEIGHBOURS - 2) as f64, principal_axes(&near).1[0])
}

/// The nearest distinct points of a cloud, the nearest first.
fn neighbours(cloud: &Surface, point: Point, count: usize) -> SmallVec<[Point; NEIGHBOURS]> {
    let (bounds, query) = (cloud.bounding_box(), Vector(point.into()));
    let space = Space::<3>::around(Norm::L2, &bounds.min, &bounds.max);
    let (mut found, mut limit) = (SmallVec::<[(f64, Vector<3>); 24]>::new(), f64::INFINITY);
    cloud.bvh().search(&space, [space.shifted(query); 2], limit, |triangle| {
        let other = Vector::<3>::padded(cloud.corners_of(triangle)[0]);
        let distance = (other - query).squared().sqrt();
        if distance < limit {
            let place = found.partition_point(|it| it.0 < distance);
            if !found[place..].iter().take_while(|it| it.0 == distance).any(|it| it.1.0 == other.0) {
                found.insert(place, (distance, other));
                found.truncate(count);
                limit = found.get(count - 1).map_or(limit, |it| it.0);
            }
        }
        limit
    });
    found.into_iter().map(|(_, point)| Point::from(point.0)).collect()
}

/// The centroid, the axes with the least variance first, and that variance.
fn principal_axes(points: &[Point]) -> (Point, [Point; 3], f64) {
    let centroid = points.iter().sum::<Point>() / points.len() as f64;
    let scatter: Matrix3<f64> = points.iter().map(|point| point - centroid).map(|it| it * it.transpose()).sum();
    let eigen = scatter.symmetric_eigen();
    let least = eigen.eigenvalues.imin();
    let axes = [0, 1, 2].map(|k| eigen.eigenvectors.column((least + k) % 3).into_owned());
    (centroid, axes, eigen.eigenvalues[least].max(0.0) / points.len() as f64)
}

/// The standard deviation of the points' heights from the quadratic function that fits them best.
fn quadric_residual(points: &[Point]) -> f64 {
    let (centroid, [normal, u, v], _) = principal_axes(points);
    let radius = (points[points.len() - 1] - points[0]).norm();
    let rows = points.iter().map(|point| (point - centroid) / radius).map(|offset| {
        let (x, y) = (offset.dot(&u), offset.dot(&v));
        (Vector6::new(1.0, x, y, x * x, x * y, y * y), offset.dot(&normal))
    });
    let matrix = rows.clone().map(|(row, _)| row * row.transpose()).sum::<Matrix6<f64>>() + Matrix6::identity() * 1e-9;
    let Some(factors) = matrix.cholesky().filter(|_| points.len() > 6) else { return 0.0 };
    let fitted = factors.solve(&rows.clone().map(|(row, height)| row * height).sum());
    let squares: f64 = rows.map(|(row, height)| (row.dot(&fitted) - height).powi(2)).sum();
    radius * (squares / (points.len() - 6) as f64).sqrt()
}
