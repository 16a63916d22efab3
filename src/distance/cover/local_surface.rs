//! One surface in the coordinates of a [`Space`], and distances from points to its triangles.

use crate::kernel::{ClosestPoint, EarlyOut, Norm, Separation, Space, Upper, Vector, box_around, closest_on_triangle};
use crate::mesh::{Padded, Surface, TriangleId, VertexId};

#[derive(Clone, Copy)]
pub struct LocalSurface<'a, const N: usize> {
    pub space: &'a Space<N>,
    pub surface: &'a Surface,
    points: Padded<'a, N>,
    triples: &'a [[VertexId; 3]],
}

impl<'a, const N: usize> LocalSurface<'a, N> {
    #[inline(always)]
    pub(super) fn new(space: &'a Space<N>, surface: &'a Surface) -> Self {
        Self { space, surface, points: surface.points().padded(), triples: surface.vertex_triples() }
    }

    #[inline(always)]
    pub fn vertex(&self, vertex: VertexId) -> Vector<N> {
        self.space.shifted(self.given(vertex))
    }

    /// The vertex with the coordinates that it was given.
    #[inline(always)]
    pub fn given(&self, vertex: VertexId) -> Vector<N> {
        self.points.get(vertex)
    }

    #[inline(always)]
    pub fn vertices(&self, triangle: TriangleId) -> [VertexId; 3] {
        self.triples[triangle]
    }

    #[inline(always)]
    pub fn corners(&self, triangle: TriangleId) -> [Vector<N>; 3] {
        let [p, q, r] = self.vertices(triangle);
        [self.vertex(p), self.vertex(q), self.vertex(r)]
    }

    pub fn triangle_count(&self) -> usize {
        self.triples.len()
    }

    /// The distance from a point to a triangle. The bound is tight unless `early_out` is met.
    #[inline]
    pub fn distance(&self, point: Vector<N>, triangle: TriangleId, early_out: EarlyOut) -> Upper {
        let corners = self.corners(triangle);
        self.tightened(point, &corners, &closest_on_triangle(point, &corners), early_out)
    }

    /// The quick projection is Euclidean, and poor on slivers. Where that can matter, the careful way follows it.
    #[inline(always)]
    fn tightened(
        &self,
        point: Vector<N>,
        corners: &[Vector<N>; 3],
        closest: &ClosestPoint<N>,
        early_out: EarlyOut,
    ) -> Upper {
        let upper = self.space.upper(point, closest.point);
        let is_tight = self.space.norm == Norm::L2 && !closest.is_inaccurate;
        if is_tight
            || upper <= early_out.below
            || self.space.lower(point - closest.point, &[point], corners) > early_out.above
        {
            return upper;
        }
        upper.min(self.space.separation(&[point], corners, early_out).upper)
    }

    /// Walks from `triangle` while a neighbour is closer to the point, and gives the last one with its distance.
    /// That is a local minimum only. Once within `early_out`, the walk no longer looks all round a vertex.
    #[inline]
    pub fn walk_towards(&self, point: Vector<N>, mut triangle: TriangleId, early_out: f64) -> (TriangleId, Upper) {
        // A cloud has no edges to walk along, and no memory to spare for looking.
        if let [p, q, r] = self.vertices(triangle)
            && p == q
            && q == r
        {
            return (triangle, self.space.upper(point, self.vertex(p)));
        }
        let adjacency = self.surface.adjacency();
        let (mut closest, mut least) = (ClosestPoint { point, support: 0, is_inaccurate: false }, f64::INFINITY);
        // What is left to try: a bit for each edge of the best triangle that holds its closest point, and then, if
        // that point is a vertex, the rest of its star.
        let (mut next, mut previous, mut edges, mut star) = (triangle, triangle, 0u8, None::<&[TriangleId]>);
        'walk: loop {
            let there = closest_on_triangle(point, &self.corners(next));
            let squared = (point - there.point).squared();
            // Without a real gain, the walk might wander round a vertex that all its triangles have as closest point.
            if squared < least * (1.0 - 1e-15) {
                (previous, triangle, closest, least, star) = (triangle, next, there, squared, None);
                edges = [0, 0b101, 0b011, 0b001, 0b110, 0b100, 0b010, 0][usize::from(closest.support & 7)];
            }
            loop {
                if edges != 0 {
                    next = adjacency.neighbour(triangle.half_edge(edges.trailing_zeros() as usize));
                    edges &= edges - 1;
                } else if !closest.support.is_power_of_two() {
                    break 'walk;
                } else {
                    let [p, q, r] = self.vertices(triangle);
                    let must_look_round = least > early_out * early_out || p == q || q == r || r == p;
                    let around = || self.surface.stars().around([p, q, r][closest.support.trailing_zeros() as usize]);
                    let rest = must_look_round.then(|| star.get_or_insert_with(around).split_off_first()).flatten();
                    let Some(&other) = rest else { break 'walk };
                    next = other;
                }
                if next != triangle && next != previous {
                    break;
                }
            }
        }
        let upper = self.space.upper(point, closest.point);
        if upper <= early_out {
            return (triangle, upper);
        }
        (triangle, self.tightened(point, &self.corners(triangle), &closest, EarlyOut::against(early_out)))
    }

    /// Every triangle that may be within `radius` of a simplex, with bounds on its distance.
    pub fn within(&self, simplex: &[Vector<N>], radius: f64) -> Vec<(TriangleId, Separation)> {
        let (mut found, around) = (Vec::new(), box_around(simplex));
        self.surface.bvh().search(self.space, around, radius, |triangle| {
            let corners = self.corners(triangle);
            if self.space.between_boxes(around, box_around(&corners)) <= radius {
                let separation = self.space.separation(simplex, &corners, EarlyOut::against(radius));
                found.extend((separation.lower <= radius).then_some((triangle, separation)));
            }
            radius
        });
        found
    }
}
