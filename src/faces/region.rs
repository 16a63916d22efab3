//! Growing a curved surface over the facets that lie on it.

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::facets::{Facet, Facets, SMOOTH};
use super::geometry::{Cylindrical, angles_about, angular_steps};
use super::least_squares::{are_within, farthest, fit, some_of};
use crate::mesh::{Analytic, Point, VertexId};

/// A facet within this many tolerances may fit once the surface is fitted with it: a short arc says little of the next.
const NEAR_MISS: f64 = 40.0;
/// A facet that spans this many times the usual angle is a flat that was cut into the face.
const FLAT: f64 = 3.5;
/// Enough points to tell one surface from another, which has seven parameters at most.
const FEW: usize = 20;

/// A first surface through some facets and their vertices.
pub(super) type Estimate = fn(&[&Facet], &[Point]) -> Option<Analytic>;

pub(super) struct Region {
    pub surface: Analytic,
    pub facets: Vec<usize>,
    /// The vertices that lie on the surface. A Boolean operation on a mesh leaves others, on its chords.
    pub points: Vec<Point>,
    vertices: FxHashSet<VertexId>,
    /// 1 if the facets face the way in which the surface's distance grows, and otherwise -1.
    sense: f64,
    /// A vertex within this of the surface lies on it.
    tolerance: f64,
}

impl Region {
    /// The surface through all vertices of the seed, if there is one of this kind.
    pub fn seeded(
        facets: &Facets,
        seed: &[usize],
        points: &[Point],
        estimate: Estimate,
        tolerance: f64,
    ) -> Option<Self> {
        let members = Vec::from_iter(seed.iter().map(|&facet| &facets.all[facet]));
        // Most seeds are of no such surface. They show it by an estimate that is no better than a plane, or by the fit
        // to a few of their points.
        let few = some_of(points, FEW);
        let start = estimate(&members, points)?;
        let bulge = farthest(&Analytic::Plane { point: members[0].centroid, normal: members[0].normal }, &few);
        let is_promising = bulge > 4.0 * tolerance && are_within(&start, &few, 0.3 * bulge);
        let mut surface = is_promising.then(|| fit(start, &few, tolerance))??;
        if few.len() < points.len() {
            surface = fit(surface, points, tolerance)?;
        }
        let sense = surface.offset(members[0].centroid).1.dot(&members[0].normal).signum();
        let mut region =
            Self { surface, facets: Vec::new(), points: Vec::new(), vertices: Default::default(), sense, tolerance };
        seed.iter().for_each(|&facet| region.add(facets, facet));
        seed.iter().all(|&facet| region.follows(facets, facet)).then_some(region)
    }

    fn add(&mut self, facets: &Facets, facet: usize) {
        self.facets.push(facet);
        let surface = self.surface;
        let offset = surface.offsets();
        for &vertex in facets.vertices(facet) {
            if offset(facets.point(vertex)).0.abs() <= self.tolerance && self.vertices.insert(vertex) {
                self.points.push(facets.point(vertex));
            }
        }
    }

    /// The cosine of the widest angle between the surface's normals over a facet.
    fn spread(&self, facets: &Facets, facet: usize) -> f64 {
        let is_apex = |point: &Point| matches!(self.surface, Analytic::Cone { apex, .. } if (point - apex).norm() < 4.0 * self.tolerance);
        let offset = self.surface.offsets();
        let normals = facets.points(facet).filter(|point| !is_apex(point)).map(|point| offset(point).1);
        let normals = SmallVec::<[Point; 8]>::from_iter(normals);
        let farthest_from = |from: Point| normals.iter().copied().min_by(|p, q| p.dot(&from).total_cmp(&q.dot(&from)));
        let one = normals.first().copied().and_then(farthest_from);
        one.and_then(|one| Some(farthest_from(one)?.dot(&one))).unwrap_or(1.0)
    }

    /// Whether a facet whose vertices are on the surface also runs along it.
    fn follows(&self, facets: &Facets, facet: usize) -> bool {
        let Facet { centroid, normal, .. } = facets.all[facet];
        self.sense * self.surface.offset(centroid).1.dot(&normal) >= SMOOTH && self.spread(facets, facet) >= SMOOTH
    }

    /// Whether a facet is a side of the prism that stands for a cylinder, or a piece of one, as its neighbour is.
    fn is_chord(&self, facets: &Facets, facet: usize, neighbour: usize) -> bool {
        let Analytic::Cylinder { point, axis, radius } = self.surface else { return false };
        let apothem = |facet: usize| (facets.all[facet].centroid - point).dot(&facets.all[facet].normal);
        let is_inside = |at: Point| Cylindrical::of(at, point, axis).radius <= radius + self.tolerance;
        let length =
            facets.points(facet).map(|at| (at - facets.all[facet].centroid).dot(&axis).abs()).fold(0.0, f64::max);
        facets.all[facet].normal.dot(&axis).abs() * length <= 2.0 * self.tolerance
            && (apothem(facet) - apothem(neighbour)).abs() <= 2.0 * self.tolerance
            && facets.points(facet).all(is_inside)
    }

    /// Takes in all free facets that can be reached and lie on the surface, which is fitted again as it grows.
    pub fn grow(&mut self, facets: &Facets, is_free: impl Fn(usize) -> bool) {
        let mut is_member = FxHashSet::from_iter(self.facets.iter().copied());
        let (mut next, mut fitted, mut refused) = (0, self.points.len(), Vec::<(f64, usize, usize)>::new());
        loop {
            let mut candidates = Vec::from_iter(refused.drain(..).map(|(_, facet, from)| (facet, from)));
            while !candidates.is_empty() || next < self.facets.len() {
                let Some((facet, from)) = candidates.pop() else {
                    let from = self.facets[next];
                    candidates.extend(facets.links(from).iter().map(|link| (link.facet, from)));
                    next += 1;
                    continue;
                };
                if is_member.contains(&facet) || !is_free(facet) {
                    continue;
                }
                let (limit, mut miss) = (NEAR_MISS * self.tolerance, 0.0);
                _ = facets.points(facet).any(|point| {
                    miss = self.surface.distance(point).max(miss);
                    miss > limit
                });
                if (miss <= self.tolerance || self.is_chord(facets, facet, from)) && self.follows(facets, facet) {
                    is_member.insert(facet);
                    self.add(facets, facet);
                } else if miss <= limit {
                    refused.push((miss, facet, from));
                }
            }
            if self.points.len() > fitted {
                self.surface = fit(self.surface, &self.points, self.tolerance).unwrap_or(self.surface);
            } else {
                refused.retain(|(_, facet, _)| !is_member.contains(facet) && self.follows(facets, *facet));
                refused.sort_by(|one, other| one.0.total_cmp(&other.0));
                let refitted = refused.iter().take(3).find_map(|&(_, facet, _)| {
                    let points = Vec::from_iter(self.points.iter().copied().chain(facets.points(facet)));
                    Some((fit(self.surface, &points, self.tolerance)?, facet))
                });
                let Some((surface, facet)) = refitted else { break };
                self.surface = surface;
                is_member.insert(facet);
                self.add(facets, facet);
                continue;
            }
            fitted = self.points.len();
        }
        self.take_in_false_chords(facets);
        self.drop_flats(facets);
    }

    /// A short arc of rounded vertices may give a radius that is too large, and then the rest passes for chords.
    fn take_in_false_chords(&mut self, facets: &Facets) {
        let is_off = |&facet: &usize| facets.vertices(facet).iter().any(|vertex| !self.vertices.contains(vertex));
        if self.facets.iter().any(is_off)
            && let Some(surface) = fit(self.surface, &facets.points_of(&self.facets), self.tolerance)
        {
            self.surface = surface;
            std::mem::take(&mut self.facets).into_iter().for_each(|facet| self.add(facets, facet));
        }
    }

    fn drop_flats(&mut self, facets: &Facets) {
        if let Analytic::Cylinder { .. } = self.surface {
            let angles = Vec::from_iter(self.facets.iter().map(|&facet| self.spread(facets, facet).min(1.0).acos()));
            let mut sorted = angles.clone();
            sorted.sort_unstable_by(f64::total_cmp);
            let mut is_usual = angles.iter().map(|&angle| angle <= FLAT * sorted[sorted.len() * 2 / 3]);
            self.facets.retain(|_| is_usual.next() == Some(true));
        }
    }

    /// The angles between the distinct directions of the vertices on the surface's own arc: round a cylinder or a
    /// cone, and round the tube of a torus. Ascending.
    pub fn steps(&self) -> Vec<f64> {
        let (points, tolerance) = (self.points.iter().copied(), self.tolerance);
        match self.surface {
            Analytic::Cylinder { point, axis, radius } => {
                angular_steps(angles_about(point, axis, points), 8.0 * tolerance / radius)
            }
            Analytic::Cone { apex, axis, .. } => {
                let off_apex = points.filter(|point| (point - apex).norm() > 4.0 * tolerance);
                angular_steps(angles_about(apex, axis, off_apex), 1e-3)
            }
            Analytic::Torus { centre, axis, major, minor } => {
                let places = points.map(|point| Cylindrical::of(point, centre, axis));
                angular_steps(places.map(|it| it.height.atan2(it.radius - major)).collect(), 8.0 * tolerance / minor)
            }
            Analytic::Plane { .. } | Analytic::Sphere { .. } => Vec::new(),
        }
    }

    /// About how many of its vertices are not on its border, by Euler's formula for a disc.
    pub fn inner_vertices(&self, facets: &Facets) -> usize {
        (self.facets.iter().map(|&facet| facets.triangles(facet).len()).sum::<usize>() + 2)
            .saturating_sub(self.points.len())
    }
}
