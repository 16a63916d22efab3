//! Two surfaces in one space, and the measurements between their triangles.

use std::sync::Arc;

use super::Band;
use crate::kernel::exact::is_within;
use crate::kernel::{Enough, Foot, Gap, Norm, Space, Vector, box_around, foot_on_segment, foot_on_triangle};
use crate::mesh::{Padded, Surface};

/// Side 0 is `a` and side 1 is `b`.
#[derive(Clone)]
pub struct Pair<const N: usize> {
    pub space: Space<N>,
    pub surfaces: [Arc<Surface>; 2],
}

impl<const N: usize> Pair<N> {
    pub fn new(surfaces: [Arc<Surface>; 2], norm: Norm) -> Self {
        let bounds = surfaces[0].bounding_box().joined(surfaces[1].bounding_box());
        Self { space: Space::around(norm, &bounds.min, &bounds.max), surfaces }
    }

    #[inline(always)]
    pub fn side(&self, side: usize) -> Placed<'_, N> {
        let surface = &*self.surfaces[side];
        Placed { space: &self.space, surface, points: surface.points().padded(), triangles: surface.triangles() }
    }

    /// Whether all the work in doubles takes about as long as waking another thread may.
    pub fn is_small(&self) -> bool {
        N == 3 && self.space.norm == Norm::L2 && self.side(0).count() + self.side(1).count() < 600
    }

    /// Does two things, side by side if that pays.
    pub fn join<A: Send, B: Send>(&self, one: impl FnOnce() -> A + Send, other: impl FnOnce() -> B + Send) -> (A, B) {
        if self.is_small() { (one(), other()) } else { rayon::join(one, other) }
    }

    /// At least the distance between any point of one surface and any of the other.
    pub fn diameter(&self) -> f64 {
        let bounds = self.surfaces[0].bounding_box().joined(self.surfaces[1].bounding_box());
        self.space.norm.distance_up(&bounds.min, &bounds.max)
    }

    /// The distance from an edge of `side`, or a vertex given twice, to a triangle of the other side.
    pub fn link_gap(&self, side: usize, edge: [u32; 2], triangle: u32, enough: Enough) -> Gap {
        let ends = edge.map(|vertex| self.side(side).vertex(vertex));
        self.space.gap(&ends[..1 + usize::from(edge[0] != edge[1])], &self.side(1 - side).corners(triangle), enough)
    }

    /// Whether that link is open: an upper bound on its distance if so, and a lower bound if not.
    /// It is closed only if its distance exceeds `band.no`.
    pub fn link(&self, side: usize, edge: [u32; 2], triangle: u32, band: Band) -> Result<f64, f64> {
        let (from, to) = (self.side(side).vertex(edge[0]), self.side(side).vertex(edge[1]));
        let corners = self.side(1 - side).corners(triangle);
        let approach = |corner: Vector<N>| foot_on_segment(corner, from, to) - corner;
        let [p, q, r] = [approach(corners[0]), approach(corners[1]), approach(corners[2])];
        let nearer = |one: Vector<N>, other: Vector<N>| if one.squared() < other.squared() { one } else { other };
        let shortest = nearer(nearer(p, q), r);
        let upper = self.space.length(shortest) + self.space.slack;
        if upper <= band.yes {
            return Ok(upper);
        }
        let lower = self.space.lower(shortest, &[from, to], &corners);
        if lower > band.yes {
            return Err(lower);
        }
        let gap = self.link_gap(side, edge, triangle, Enough::against(band.yes));
        if gap.upper > band.yes && gap.lower > band.no {
            Err(gap.lower)
        } else if gap.upper > band.yes && band.is_exact(self.space.norm) {
            let ends = edge.map(|vertex| self.surfaces[side].points().get(vertex));
            let is_open = is_within(self.space.norm, ends, self.surfaces[1 - side].corners(triangle), band.yes);
            if is_open { Ok(band.yes) } else { Err(band.no) }
        } else {
            Ok(gap.upper)
        }
    }
}

/// A surface, seen from the space's origin.
#[derive(Clone, Copy)]
pub struct Placed<'a, const N: usize> {
    pub space: &'a Space<N>,
    pub surface: &'a Surface,
    points: Padded<'a, N>,
    triangles: &'a [[u32; 3]],
}

impl<const N: usize> Placed<'_, N> {
    #[inline(always)]
    pub fn vertex(&self, vertex: u32) -> Vector<N> {
        self.space.shifted(self.given(vertex))
    }

    /// The vertex with the coordinates that it was given.
    #[inline(always)]
    pub fn given(&self, vertex: u32) -> Vector<N> {
        self.points.get(vertex)
    }

    #[inline(always)]
    pub fn vertices(&self, triangle: u32) -> [u32; 3] {
        self.triangles[triangle as usize]
    }

    #[inline(always)]
    pub fn corners(&self, triangle: u32) -> [Vector<N>; 3] {
        let [p, q, r] = self.vertices(triangle);
        [self.vertex(p), self.vertex(q), self.vertex(r)]
    }

    pub fn count(&self) -> u32 {
        self.triangles.len() as u32
    }

    /// At least the distance from a point to a triangle, and close to it unless `enough` is met.
    #[inline]
    pub fn distance(&self, point: Vector<N>, triangle: u32, enough: Enough) -> f64 {
        let corners = self.corners(triangle);
        self.improved(point, &corners, &foot_on_triangle(point, &corners), enough)
    }

    #[inline(always)]
    fn improved(&self, point: Vector<N>, corners: &[Vector<N>; 3], foot: &Foot<N>, enough: Enough) -> f64 {
        let upper = self.space.upper(point, foot.point);
        let is_close = self.space.norm == Norm::L2 && !foot.is_rough;
        if is_close || upper <= enough.below || self.space.lower(point - foot.point, &[point], corners) > enough.above {
            return upper;
        }
        upper.min(self.space.gap(&[point], corners, enough).upper)
    }

    /// Walks from `triangle` while a neighbour is nearer to the point, and gives the last one with an upper bound on
    /// its distance. Within `content` it does not look all round a vertex.
    #[inline]
    pub fn descend(&self, point: Vector<N>, mut triangle: u32, content: f64) -> (u32, f64) {
        let adjacency = self.surface.adjacency();
        let (mut foot, mut least) = (Foot { point, support: 0, is_rough: false }, f64::INFINITY);
        // What is left to try: the sides of the best triangle that hold its foot, then the star of that vertex.
        let (mut next, mut previous, mut sides, mut star) = (triangle, triangle, 0u8, None::<&[u32]>);
        'walk: loop {
            let there = foot_on_triangle(point, &self.corners(next));
            let squared = (point - there.point).squared();
            // A step must gain more than rounding can feign, or a walk might take one round a vertex.
            if squared < least * (1.0 - 1e-15) {
                (previous, triangle, foot, least, star) = (triangle, next, there, squared, None);
                sides = [0, 0b101, 0b011, 0b001, 0b110, 0b100, 0b010, 0][usize::from(foot.support & 7)];
            }
            loop {
                if sides != 0 {
                    next = adjacency.across(3 * triangle + sides.trailing_zeros()) / 3;
                    sides &= sides - 1;
                } else if !foot.support.is_power_of_two() {
                    break 'walk;
                } else {
                    let [p, q, r] = self.vertices(triangle);
                    let must_look_round = least > content * content || p == q || q == r || r == p;
                    let around = || self.surface.stars().around([p, q, r][foot.support.trailing_zeros() as usize]);
                    let rest = must_look_round.then(|| star.get_or_insert_with(around).split_off_first()).flatten();
                    let Some(&other) = rest else { break 'walk };
                    next = other;
                }
                if next != triangle && next != previous {
                    break;
                }
            }
        }
        let upper = self.space.upper(point, foot.point);
        if upper <= content {
            return (triangle, upper);
        }
        (triangle, self.improved(point, &self.corners(triangle), &foot, Enough::against(content)))
    }

    /// Every triangle that may be within `radius` of a simplex, with bounds on its distance.
    pub fn within(&self, simplex: &[Vector<N>], radius: f64) -> Vec<(u32, Gap)> {
        let (mut found, around) = (Vec::new(), box_around(simplex));
        self.surface.tree().search(self.space, around, radius, |triangle| {
            let corners = self.corners(triangle);
            if self.space.between_boxes(around, box_around(&corners)) <= radius {
                let gap = self.space.gap(simplex, &corners, Enough::against(radius));
                found.extend((gap.lower <= radius).then_some((triangle, gap)));
            }
            radius
        });
        found
    }
}
