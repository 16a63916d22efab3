//! Closest points on the model, roughly from a grid or exactly, and ICP on either.

use rayon::prelude::*;

use crate::align::cloud::{Cloud, gap};
use crate::align::motion::Motion;
use crate::align::sampled::{Sampled, point_in};
use crate::align::step::{Freedom, Step};
use crate::kernel::Vector;
use crate::mesh::{Point, TriangleId, corners_of, point_of};

/// How many points of a surface are sampled for the grid.
const SAMPLES: usize = 60_000;
/// About how many cells the grid has.
const CELLS: f64 = 400_000.0;

/// A point with a unit normal.
pub(super) type Oriented = (Point, Point);

/// How exactly closest points are found.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Lookup {
    Grid,
    Exact,
}

pub(super) struct Model<'a> {
    shape: &'a Sampled<'a>,
    /// Near ones are mostly together.
    pub samples: Vec<Oriented>,
    grid: Grid,
    /// For a cloud, how far its surface may be from its points.
    gap: Option<f64>,
    pub size: f64,
}

/// For each cell of a box around the model, a sample that is about the nearest to its centre.
struct Grid {
    corner: Vector<3>,
    cell: f64,
    counts: [usize; 3],
    nearest: Vec<u32>,
}

impl<'a> Model<'a> {
    pub fn new(shape: &'a Sampled<'a>) -> Self {
        let surface = shape.surface();
        let samples = if surface.has_only_points() {
            let cloud = Cloud::of(surface);
            cloud.points.par_iter().map(|&point| (point, cloud.tangent(point).normal)).collect()
        } else {
            let mut random = fastrand::Rng::with_seed(4);
            let oriented = |triangle: TriangleId| {
                let corners @ [p, q, r] = corners_of(surface, triangle);
                (point_in(corners, &mut random), (q - p).cross(&(r - p)).try_normalize(0.0).unwrap_or_else(Point::z))
            };
            Vec::from_iter(
                shape.extent.spread(surface.bvh().order().iter().copied(), SAMPLES).into_iter().map(oriented),
            )
        };
        let bounds = surface.bounding_box();
        let grid = Grid::new(&samples, [&bounds.min, &bounds.max].map(|corner| point_of(corner)));
        Self { shape, samples, grid, gap: surface.has_only_points().then(|| gap(surface)), size: bounds.diagonal() }
    }

    /// The direction in which the point's distance grows, and its height along that. `None` beyond `radius`, and the
    /// first answer within `early_out` will do.
    fn offset(
        &self,
        lookup: Lookup,
        point: Point,
        hint: &mut Option<TriangleId>,
        [early_out, radius]: [f64; 2],
    ) -> Option<(Point, f64)> {
        let sample = || self.samples[self.grid.sample_near(point)];
        // A sample stands for a disc in its tangent plane.
        let from_disc = |offset: Point, normal: Point, width: f64| {
            let (height, squared) = (normal.dot(&offset), offset.norm_squared());
            let aside = (squared - height * height).max(0.0).sqrt();
            if aside <= width {
                return (normal, height);
            }
            let rest = offset - (offset - normal * height) * (width / aside);
            (rest.normalize(), rest.norm())
        };
        let (normal, height) = if lookup == Lookup::Grid {
            let (centre, normal) = sample();
            from_disc(point - centre, normal, self.gap.unwrap_or(0.0).max(0.7 * self.grid.cell))
        } else {
            let reach = radius + self.gap.unwrap_or(0.0);
            let closest = self.shape.locator.closest(point, *hint, self.gap.map_or(early_out, |_| 0.0), reach)?;
            *hint = Some(closest.triangle);
            let on_surface = (closest.normal, closest.height);
            self.gap.map_or(on_surface, |gap| from_disc(closest.normal * closest.height, sample().1, gap))
        };
        (height.abs() <= radius).then_some((normal, height))
    }

    /// Each point's distance under the pose, as far as it is between the two `limits`.
    pub fn distances(&self, lookup: Lookup, pose: &Motion, points: &[Point], limits: [f64; 2]) -> Vec<f64> {
        let mut hint = None;
        let distance = |&point: &Point| self.offset(lookup, pose.apply(point), &mut hint, limits);
        points.iter().map(distance).map(|offset| offset.map_or(limits[1], |it| it.1.abs())).collect()
    }

    /// ICP with Cauchy's weights, whose scale falls from the first of `scales` to the second.
    pub fn polished(&self, lookup: Lookup, mut pose: Motion, points: &[Point], scales: [f64; 2], steps: u32) -> Motion {
        let mut hints = vec![None; points.len()];
        for number in 0..steps {
            let progress = (f64::from(number) / f64::from(steps - 2)).min(1.0);
            let scale = scales[0] * (scales[1] / scales[0]).powf(progress);
            let damping = if lookup == Lookup::Grid { 1e-3 } else { 1e-5 };
            let Some((step, _)) = self.step(lookup, &pose, points, &mut hints, scale).solve(damping) else { break };
            pose = pose.then(&step);
        }
        pose
    }

    pub fn step(
        &self,
        lookup: Lookup,
        pose: &Motion,
        points: &[Point],
        hints: &mut [Option<TriangleId>],
        scale: f64,
    ) -> Step {
        let mut step = Step::new(self.shape.moments().centroid, self.size / 2.0, Freedom::Rigid);
        let radius = if lookup == Lookup::Grid { f64::INFINITY } else { (4.0 * scale).max(0.01 * self.size) };
        for (point, hint) in points.iter().map(|&point| pose.apply(point)).zip(hints) {
            if let Some((normal, height)) = self.offset(lookup, point, hint, [scale / 20.0, radius]) {
                step.add(point, normal, height, (1.0 + (height / scale).powi(2)).recip());
            }
        }
        step
    }
}

impl Grid {
    fn new(samples: &[Oriented], [min, max]: [Point; 2]) -> Self {
        let margin = Point::repeat(0.03 * (max - min).norm());
        let sides = max - min + 2.0 * margin;
        let cell = (sides / sides.max()).product().cbrt() * sides.max() / CELLS.cbrt();
        let counts: [usize; 3] = sides.map(|side| (side / cell) as usize + 1).into();
        let nearest = vec![0; counts.iter().product()];
        let mut grid = Self { corner: Vector((min - margin).into()), cell, counts, nearest };
        // In cells, counted so that each cell's centre has whole coordinates.
        let in_cells = |(point, _): &Oriented| [0, 1, 2].map(|k| ((point[k] - grid.corner.0[k]) / cell - 0.5) as f32);
        let (places, mut least) = (Vec::from_iter(samples.iter().map(in_cells)), vec![f32::MAX; grid.nearest.len()]);
        let mut offer = |nearest: &mut [u32], [i, j, k]: [usize; 3], sample: u32| {
            let (index, [x, y, z]) = ((i * counts[1] + j) * counts[2] + k, places[sample as usize]);
            let (x, y, z) = (x - i as f32, y - j as f32, z - k as f32);
            if x * x + y * y + z * z < least[index] {
                (least[index], nearest[index]) = (x * x + y * y + z * z, sample);
            }
        };
        for (sample, &(point, _)) in (0..).zip(samples) {
            let cell = grid.cell_of(point);
            offer(&mut grid.nearest, cell, sample);
        }
        // Each cell hands its sample on along every axis in turn, forwards and then backwards.
        let strides = [counts[1] * counts[2], counts[2], 1];
        for axis in [2, 1, 0] {
            let [one, other] = [(axis + 1) % 3, (axis + 2) % 3];
            for (i, j) in (0..counts[one]).flat_map(|i| (0..counts[other]).map(move |j| (i, j))) {
                let (mut cell, first) = ([0; 3], i * strides[one] + j * strides[other]);
                (cell[one], cell[other]) = (i, j);
                let forwards = (1..counts[axis]).map(|to| (to - 1, to));
                for (from, to) in forwards.clone().chain(forwards.rev().map(|(to, from)| (from, to))) {
                    let sample = grid.nearest[first + from * strides[axis]];
                    cell[axis] = to;
                    offer(&mut grid.nearest, cell, sample);
                }
            }
        }
        grid
    }

    fn cell_of(&self, point: Point) -> [usize; 3] {
        let offset = (Vector(point.into()) - self.corner) * self.cell.recip();
        let along = |k: usize| (offset.0[k] as usize).min(self.counts[k] - 1);
        [along(0), along(1), along(2)]
    }

    fn sample_near(&self, point: Point) -> usize {
        let [i, j, k] = self.cell_of(point);
        self.nearest[(i * self.counts[1] + j) * self.counts[2] + k] as usize
    }
}
