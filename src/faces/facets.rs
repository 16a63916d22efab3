//! The flat patches of a mesh. A plane is one facet, and a curved face is many.

use std::cell::{RefCell, RefMut};
use std::ops::Range;

use crate::mesh::{Point, Surface, TriangleId, VertexId, corners_of, point_of};

/// The cosine of 42°. Facets that turn by more are of two faces, so a prism of up to eight sides is planes.
pub(super) const SMOOTH: f64 = 0.743;
/// Neighbouring facets of one curved face differ in area by less than this factor, as a rule.
const COMPARABLE: f64 = 4.5;

pub(super) struct Facet {
    pub normal: Point,
    pub centroid: Point,
    pub area: f64,
    triangles: Range<usize>,
    vertices: Range<usize>,
    links: Range<usize>,
}

/// The border to a facet that continues this one smoothly.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub facet: usize,
    pub length: f64,
    /// The two are of about one size.
    is_peer: bool,
}

pub(super) struct Facets<'a> {
    mesh: &'a Surface,
    /// A vertex within this of a surface lies on it.
    pub tolerance: f64,
    /// The one with the largest triangle first.
    pub all: Vec<Facet>,
    triangles: Vec<TriangleId>,
    vertices: Vec<VertexId>,
    links: Vec<Link>,
    visits: RefCell<(u32, Vec<u32>)>,
}

/// Twice the area, along the normal.
fn area_vector([p, q, r]: [Point; 3]) -> Point {
    (q - p).cross(&(r - p))
}

impl<'a> Facets<'a> {
    pub fn new(mesh: &'a Surface, tolerance: f64) -> Self {
        let (triangles, vertices, links) = Default::default();
        let visits = RefCell::new((0, vec![0; mesh.triangles().len().max(mesh.points().count())]));
        let mut facets = Self { mesh, tolerance, all: Vec::new(), triangles, vertices, links, visits };
        // The largest triangle has the most accurate plane.
        let key = |it: TriangleId| (!(area_vector(corners_of(mesh, it)).norm() as f32).to_bits(), it);
        let mut seeds = Vec::from_iter(mesh.triangle_ids().map(key));
        seeds.sort_unstable();
        let mut facet_of = vec![usize::MAX; seeds.len()];
        let (mut last_facet_at, mut waiting) = (vec![usize::MAX; mesh.points().count()], Vec::new());
        for (_, seed) in seeds {
            if facet_of[seed] == usize::MAX {
                let facet = facets.grow(seed, &mut facet_of, &mut last_facet_at, &mut waiting);
                facets.all.push(facet);
            }
        }
        (0..facets.all.len()).for_each(|facet| facets.link(facet, &facet_of));
        facets
    }

    fn grow(
        &mut self,
        seed: TriangleId,
        facet_of: &mut [usize],
        last_facet_at: &mut [usize],
        waiting: &mut Vec<TriangleId>,
    ) -> Facet {
        let (mesh, number, starts) = (self.mesh, self.all.len(), [self.triangles.len(), self.vertices.len()]);
        let (origin, mut sum, mut moment, mut weight) =
            (corners_of(mesh, seed)[0], Point::zeros(), Point::zeros(), 0.0);
        let (mut normal, mut centroid, mut next, mut weight_at_retry) = (Point::zeros(), origin, 0, 0.0);
        waiting.clear();
        waiting.push(seed);
        while let Some(&triangle) = waiting.get(next) {
            next += 1;
            let corners = corners_of(mesh, triangle);
            let lies_in_plane = || {
                let own = area_vector(corners);
                let longest = (0..3).map(|k| (corners[k] - corners[(k + 1) % 3]).norm_squared()).fold(0.0, f64::max);
                // A triangle that is thinner than the tolerance has no direction.
                let is_thin = own.norm_squared() <= longest * self.tolerance.powi(2);
                is_thin || own.dot(&normal) > 0.7 * own.norm()
            };
            let is_near = corners.iter().all(|corner| (corner - centroid).dot(&normal).abs() <= self.tolerance);
            if facet_of[triangle] == usize::MAX && (triangle == seed || (is_near && lies_in_plane())) {
                facet_of[triangle] = number;
                self.triangles.push(triangle);
                let fresh = |&vertex: &VertexId| std::mem::replace(&mut last_facet_at[vertex], number) != number;
                self.vertices.extend(mesh.vertices_of(triangle).into_iter().filter(fresh));
                let own = area_vector(corners);
                (sum, weight) = (sum + own, weight + own.norm());
                moment += ((corners[0] + corners[1] + corners[2]) / 3.0 - origin) * own.norm();
                let Some(direction) = sum.try_normalize(0.0) else { break };
                (normal, centroid) = (direction, origin + moment / weight);
                let neighbours = triangle.half_edges().map(|half_edge| mesh.adjacency().neighbour(half_edge));
                waiting.extend(neighbours.into_iter().filter(|&it| facet_of[it] == usize::MAX));
                weight_at_retry = if triangle == seed { weight } else { weight_at_retry };
            }
            // The plane is known better now than when the first neighbours were refused.
            if next == waiting.len() && weight > 2.5 * weight_at_retry {
                waiting.retain(|&it| facet_of[it] == usize::MAX);
                (next, weight_at_retry) = (0, weight);
            }
        }
        let (triangles, vertices) = (starts[0]..self.triangles.len(), starts[1]..self.vertices.len());
        Facet { normal, centroid, area: weight / 2.0, triangles, vertices, links: 0..0 }
    }

    fn link(&mut self, facet: usize, facet_of: &[usize]) {
        let (start, mesh) = (self.links.len(), self.mesh);
        for half_edge in self.triangles[self.all[facet].triangles.clone()].iter().flat_map(|it| it.half_edges()) {
            let other = facet_of[mesh.adjacency().neighbour(half_edge)];
            if other != facet && self.turn(facet, other) >= SMOOTH {
                let [from, to] = mesh.ends(half_edge).map(|vertex| point_of(mesh.points().get(vertex)));
                let is_peer = self.are_comparable(facet, other);
                // Borders come in runs, and a large plane has too many for a longer search.
                match self.links[start..].iter_mut().rev().take(8).find(|link| link.facet == other) {
                    Some(link) => link.length += (to - from).norm(),
                    None => self.links.push(Link { facet: other, length: (to - from).norm(), is_peer }),
                }
            }
        }
        self.links[start..].sort_by(|one, other| other.length.total_cmp(&one.length));
        self.all[facet].links = start..self.links.len();
    }

    /// The cosine of the angle between two facets.
    pub fn turn(&self, one: usize, other: usize) -> f64 {
        self.all[one].normal.dot(&self.all[other].normal)
    }

    pub fn are_comparable(&self, one: usize, other: usize) -> bool {
        let [one, other] = [one, other].map(|facet| self.all[facet].area);
        one.max(other) <= COMPARABLE * one.min(other)
    }

    /// The longest first.
    pub fn links(&self, facet: usize) -> &[Link] {
        &self.links[self.all[facet].links.clone()]
    }

    /// The linked facets of about its size.
    pub fn peers(&self, facet: usize) -> impl Iterator<Item = usize> + Clone {
        self.links(facet).iter().filter(|link| link.is_peer).map(|link| link.facet)
    }

    pub fn triangles(&self, facet: usize) -> &[TriangleId] {
        &self.triangles[self.all[facet].triangles.clone()]
    }

    pub fn vertices(&self, facet: usize) -> &[VertexId] {
        &self.vertices[self.all[facet].vertices.clone()]
    }

    pub fn point(&self, vertex: VertexId) -> Point {
        point_of(self.mesh.points().get(vertex))
    }

    pub fn points(&self, facet: usize) -> impl Iterator<Item = Point> + Clone {
        self.vertices(facet).iter().map(|&vertex| self.point(vertex))
    }

    /// The vertices of some facets, each once.
    pub fn points_of(&self, facets: &[usize]) -> Vec<Point> {
        let (vertices, mut seen) = (facets.iter().flat_map(|&facet| self.vertices(facet)), self.visit());
        let mut points = Vec::with_capacity(2 * facets.len() + 2);
        points.extend(vertices.filter(|vertex| seen.is_new(vertex.index())).map(|&vertex| self.point(vertex)));
        points
    }

    /// Begins a walk over facets or vertices. One ends before the next begins.
    pub fn visit(&self) -> Visit<'_> {
        let mut visits = self.visits.borrow_mut();
        visits.0 += 1;
        Visit(visits)
    }
}

/// The number of a walk, and for each item that of the last walk to meet it. So a walk starts in no time.
pub(super) struct Visit<'a>(RefMut<'a, (u32, Vec<u32>)>);

impl Visit<'_> {
    pub fn is_new(&mut self, item: usize) -> bool {
        let (walk, last) = &mut *self.0;
        std::mem::replace(&mut last[item], *walk) != *walk
    }
}
