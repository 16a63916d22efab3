//! Finding the faces of a mesh.
//!
//! Each ring of a torus's facets lies on a cone, and each of its meridians nearly on a cylinder. So cylinders and cones
//! come first, since they are quick to find, and those that are such *strips* may lose their facets to a sphere or a
//! torus that explains more. The facets that are left are planes, unless they make a curved surface of no known kind.

use super::estimate;
use super::face::Face;
use super::facets::Facets;
use super::least_squares::{farthest, fit};
use super::region::{Estimate, Region};
use crate::mesh::{Analytic, Extent, Point, Surface, TriangleId, UnionFind, corners_of};

/// A vertex lies on a surface if it is within this many roundings of it,
const ROUNDINGS: f64 = 3.0;
/// or within this share of the diagonal: many files have been through single precision, whatever they hold now.
const LEAST_TOLERANCE: f64 = 3e-6;
/// A CAD kernel puts the vertices on a spline edge only about this near its faces, as a share of the diagonal.
const ROUGH: f64 = 4e-5;
/// A vertex on a chord stays in its face only within this share of the diagonal.
const LARGEST_RESIDUAL: f64 = 2.5e-4;
/// The cosine of 31°. Exporters turn the facets of a spline by less, and chamfers meet at more.
const GENTLE: f64 = 0.857;
/// Larger meshes are given no faces.
const MOST_TRIANGLES: usize = 2_000_000;

/// `rounding` is how far the file's rounding may have moved a vertex.
pub(super) fn recognise(mesh: &Surface, rounding: f64) -> Vec<Face> {
    let size = mesh.bounding_box().diagonal();
    let tolerance = (ROUNDINGS * rounding).max(LEAST_TOLERANCE * size);
    if mesh.triangles().len() > MOST_TRIANGLES
        || tolerance > LARGEST_RESIDUAL * size
        || !looks_designed(mesh, tolerance, rounding)
    {
        return Vec::new();
    }
    let facets = Facets::new(mesh, tolerance);
    let mut search = Recognition { facets: &facets, owners: vec![None; facets.all.len()], regions: Vec::new() };
    search.find_ruled();
    search.find_doubly_curved();
    search.find_rough((ROUGH * size).max(2.0 * tolerance));
    search.find_short_arcs();
    let planes = search.settle(rounding);
    let curved = search.regions.into_iter().flatten().map(|Claim { region, .. }| {
        let is_near =
            |&triangle: &TriangleId| farthest(&region.surface, &corners_of(mesh, triangle)) <= LARGEST_RESIDUAL * size;
        let triangles = region.facets.iter().flat_map(|&facet| facets.triangles(facet)).copied().filter(is_near);
        Face::new(region.surface, triangles.collect(), farthest(&region.surface, &region.points).max(rounding))
    });
    let planes = planes.into_iter().filter_map(|facet| {
        let surface = Analytic::Plane { point: facets.all[facet].centroid, normal: facets.all[facet].normal };
        let residual = facets.points(facet).map(|point| surface.distance(point)).fold(0.0, f64::max);
        (residual <= 2.0 * tolerance)
            .then(|| Face::new(surface, facets.triangles(facet).to_vec(), residual.max(rounding)))
    });
    let mut faces = Vec::from_iter(planes.chain(curved).filter(|face| !face.triangles.is_empty()));
    faces.sort_by_key(|face| face.triangles[0]);
    faces
}

/// The plane or the cylinder that all vertices of one face of a CAD file lie on, if there is one.
pub(super) fn recognise_one(mesh: &Surface, triangles: Vec<TriangleId>) -> Option<Face> {
    let (part, tolerance) =
        (triangles.first().map(|_| mesh.cut_out(&triangles))?, 1e-7 * mesh.bounding_box().diagonal());
    let facets = Facets::new(&part, tolerance);
    let (members, points) = (Vec::from_iter(&facets.all), facets.points_of(&Vec::from_iter(0..facets.all.len())));
    let surface = match members[..] {
        [facet] if facet.area > 0.0 => Analytic::Plane { point: facet.centroid, normal: facet.normal },
        _ if points.len() >= 12 && members.len() >= 5 => {
            fit(estimate::cylinder(&members, &points)?, &points, tolerance)?
        }
        _ => return None,
    };
    Some(Face::new(surface, triangles, tolerance))
}

/// A quick look at a few triangles, picked by area. Those of a scan or of a decimated mesh have no neighbour in their
/// plane, where most of a designed part's have.
fn looks_designed(mesh: &Surface, tolerance: f64, rounding: f64) -> bool {
    const SAMPLES: usize = 64;
    let is_flat = |&triangle: &TriangleId| {
        let [p, q, r] = corners_of(mesh, triangle);
        let (across, longest) = ((q - p).cross(&(r - p)), (q - p).norm().max((r - q).norm()).max((p - r).norm()));
        let neighbours = triangle.half_edges().map(|half_edge| mesh.adjacency().neighbour(half_edge));
        // On a fine mesh of a smooth shape, all neighbours are within the tolerance.
        let limit = tolerance.min((ROUNDINGS * rounding).clamp(3e-5 * longest, 3e-4 * longest));
        let is_level = |corner: &Point| (corner - p).dot(&across).abs() <= limit * across.norm();
        neighbours.into_iter().any(|other| other != triangle && corners_of(mesh, other).iter().all(is_level))
    };
    let some = mesh.triangle_ids().step_by((mesh.triangles().len() / 50_000) | 1);
    let flat = Extent::with_order(mesh, 2).spread(some, SAMPLES).into_iter().filter(is_flat).count();
    mesh.triangles().len() <= 512 || 8 * flat >= SAMPLES || lies_on_sphere(mesh, tolerance)
}

/// A ball has no two facets in one plane.
fn lies_on_sphere(mesh: &Surface, tolerance: f64) -> bool {
    // Equal steps through a grid can meet two circles only, and those lie on a sphere.
    let (count, mut random) = (mesh.triangles().len() as u32, fastrand::Rng::with_seed(1));
    (0..4).any(|_| {
        let points = [(); 8].map(|()| corners_of(mesh, TriangleId(random.u32(..count)))[0]);
        estimate::sphere(&[], &points).is_some_and(|sphere| farthest(&sphere, &points) <= 4.0 * tolerance)
    })
}

struct Claim {
    region: Region,
    /// Most of its facets have peers beside it, so it may be one row of a doubly curved surface.
    is_strip: bool,
    /// It has so few directions that a spline may fit it by chance.
    is_short: bool,
}

struct Recognition<'a> {
    facets: &'a Facets<'a>,
    /// For each facet, the place of its region.
    owners: Vec<Option<usize>>,
    /// `None` for one that has lost its facets.
    regions: Vec<Option<Claim>>,
}

impl Recognition<'_> {
    fn is_free(&self, facet: usize) -> bool {
        self.owners[facet].is_none()
    }

    fn is_contested(&self, facet: usize) -> bool {
        self.owners[facet]
            .is_none_or(|owner| self.regions[owner].as_ref().is_some_and(|claim| claim.is_strip || claim.is_short))
    }

    /// Whether a region has more vertices on its surface than chance would put there.
    fn is_evident(&self, region: &Region) -> bool {
        let (steps, points) = (region.steps(), region.points.len());
        // Three points lie on a circle. Exporters take equal steps on one, and unequal ones on a spline.
        let is_arc = steps.len() >= 5 || (steps.len() >= 3 && steps[steps.len() - 1] < 1.02 * steps[steps.len() - 3]);
        match region.surface {
            Analytic::Cylinder { .. } => is_arc && points >= 8 && region.facets.len() >= 3,
            Analytic::Cone { .. } => is_arc && points >= 9 && region.facets.len() >= 3,
            Analytic::Sphere { .. } => points >= 10 && region.inner_vertices(self.facets) >= 3,
            Analytic::Torus { .. } => is_arc && points >= 16 && region.inner_vertices(self.facets) >= 4,
            Analytic::Plane { .. } => false,
        }
    }

    fn claim(&mut self, region: Region) {
        let number = self.regions.len();
        let losers = Vec::from_iter(region.facets.iter().filter_map(|&facet| self.owners[facet].replace(number)));
        for loser in losers {
            let Some(claim) = &mut self.regions[loser] else { continue };
            let before = claim.region.facets.len();
            claim.region.facets.retain(|&facet| self.owners[facet] == Some(loser));
            if 2 * claim.region.facets.len() < before {
                self.release(loser);
            }
        }
        let is_flanked = |&&facet: &&usize| self.facets.peers(facet).any(|peer| self.owners[peer] != Some(number));
        let is_ruled = matches!(region.surface, Analytic::Cylinder { .. } | Analytic::Cone { .. });
        let flanked = region.facets.iter().filter(is_flanked).count();
        let is_strip = is_ruled && flanked > 2 && 5 * flanked >= 2 * region.facets.len();
        let is_short = if is_ruled { region.steps().len() < 7 } else { region.points.len() < 30 };
        self.regions.push(Some(Claim { region, is_strip, is_short }));
    }

    fn release(&mut self, number: usize) {
        let facets = self.regions[number].take().map(|claim| claim.region.facets).unwrap_or_default();
        facets.into_iter().for_each(|facet| self.owners[facet] = None);
    }

    /// Free facets in a row with this one, across their longest borders, with about this many vertices.
    fn row(&self, seed: usize, vertices: usize) -> Vec<usize> {
        let (mut row, mut ends) = (vec![seed], [Some(seed); 2]);
        let mut count = self.facets.vertices(seed).len().min(4);
        for turn in 0..4 * vertices {
            let Some(end) = ends[turn % 2].filter(|_| count < vertices) else { continue };
            // On a cylinder the two longest borders are the rulings, or the diagonals that stand for them.
            let mut longest = self.facets.links(end).iter().take(2).map(|link| link.facet);
            ends[turn % 2] =
                longest.find(|&it| self.is_free(it) && self.facets.are_comparable(end, it) && !row.contains(&it));
            row.extend(ends[turn % 2]);
            count += ends[turn % 2].map_or(0, |facet| self.facets.vertices(facet).len().min(4) - 2);
        }
        row
    }

    /// Facets around this one, the nearest first.
    fn patch(&self, seed: usize, most: usize, may_join: impl Fn(usize) -> bool) -> Vec<usize> {
        let (mut patch, mut next, mut seen) = (vec![seed], 0, self.facets.visit());
        seen.is_new(seed);
        while let Some(&facet) = patch.get(next).filter(|_| patch.len() < most) {
            patch.extend(self.facets.peers(facet).filter(|&peer| seen.is_new(peer) && may_join(peer)));
            next += 1;
        }
        patch
    }

    fn attempt(
        &self,
        seed: &[usize],
        points: &[Point],
        estimate: Estimate,
        may_take: impl Fn(usize) -> bool,
    ) -> Option<Region> {
        let mut region = Region::seeded(self.facets, seed, points, estimate, self.facets.tolerance)?;
        region.grow(self.facets, may_take);
        self.is_evident(&region).then_some(region)
    }

    fn find_ruled(&mut self) {
        let mut is_tried = vec![false; self.owners.len()];
        for seed in 0..self.owners.len() {
            if is_tried[seed] || !self.is_free(seed) || self.facets.peers(seed).next().is_none() {
                continue;
            }
            let mut grown = |estimate: Estimate, count: usize| {
                let row = self.row(seed, count);
                // A row of single triangles is long, and the next seed in it would give nearly the same one.
                row.iter().take(3).for_each(|&facet| is_tried[facet] |= self.facets.vertices(facet).len() == 3);
                let points = (row.len() >= 3).then(|| self.facets.points_of(&row)).filter(|it| it.len() >= 8)?;
                self.attempt(&row, &points, estimate, |it| self.is_free(it))
            };
            // A few facets of a flat cone lie on a cylinder too.
            let cylinder = grown(estimate::cylinder, 8);
            let size = cylinder.as_ref().map_or(0, |region| region.facets.len());
            let found = (size < 12)
                .then(|| grown(estimate::cone, 10))
                .flatten()
                .filter(|cone| cone.facets.len() > size)
                .or(cylinder);
            found.into_iter().for_each(|region| self.claim(region));
        }
    }

    fn find_doubly_curved(&mut self) {
        let kinds: [Estimate; 5] =
            [estimate::sphere, estimate::torus, estimate::cylinder, estimate::cone, estimate::revolved_cone];
        // A large patch gives the better estimate, and a small one stays within one face.
        for most in [120, 24] {
            let mut is_tried = vec![false; self.owners.len()];
            for seed in 0..self.owners.len() {
                if is_tried[seed] || !self.is_contested(seed) {
                    continue;
                }
                let patch = self.patch(seed, most, |it| self.is_contested(it));
                patch.iter().take(most * 2 / 3).for_each(|&facet| is_tried[facet] = true);
                let is_claimed =
                    patch.iter().all(|&facet| !self.is_free(facet) && self.owners[facet] == self.owners[seed]);
                let points = if patch.len() < 4 || is_claimed { Vec::new() } else { self.facets.points_of(&patch) };
                if points.len() >= 10 {
                    let grown = |&kind: &Estimate| self.attempt(&patch, &points, kind, |it| self.is_contested(it));
                    let found = kinds.iter().find_map(grown);
                    found.into_iter().for_each(|region| self.claim(region));
                }
            }
        }
    }

    /// Cylinders and cones whose vertices fit less well. They must make up for that by their number.
    fn find_rough(&mut self, tolerance: f64) {
        let mut is_tried = vec![false; self.owners.len()];
        for seed in 0..self.owners.len() {
            if is_tried[seed] || !self.is_contested(seed) {
                continue;
            }
            let patch = self.patch(seed, 60, |it| self.is_contested(it));
            patch.iter().take(40).for_each(|&facet| is_tried[facet] = true);
            let mut owners = Vec::from_iter(patch.iter().map(|&facet| self.owners[facet]));
            owners.dedup();
            if patch.len() < 20 || matches!(owners[..], [Some(_)]) {
                continue;
            }
            let points = self.facets.points_of(&patch);
            let found = [estimate::cylinder as Estimate, estimate::cone, estimate::revolved_cone].into_iter().find_map(
                |kind| {
                    let mut region = Region::seeded(self.facets, &patch, &points, kind, tolerance)?;
                    region.grow(self.facets, |it| self.is_contested(it));
                    (region.facets.len() >= 24 && region.steps().iter().sum::<f64>() >= 1.0).then_some(region)
                },
            );
            found.into_iter().for_each(|region| self.claim(region));
        }
    }

    /// Two equal facets are an arc if a neighbour turns away from them by half as much, as a tangent plane does.
    fn find_short_arcs(&mut self) {
        let facets = self.facets;
        let angle = |one: usize, other: usize| facets.turn(one, other).min(1.0).acos();
        for seed in 0..self.owners.len() {
            let is_twin = |&other: &usize| {
                (facets.all[other].area / facets.all[seed].area - 1.0).abs() < 0.3 && self.is_free(other)
            };
            let Some(other) = facets.peers(seed).take(2).find(is_twin).filter(|_| self.is_free(seed)) else { continue };
            let is_tangent = |&facet: &usize| {
                facets
                    .links(facet)
                    .iter()
                    .take(2)
                    .any(|link| (angle(facet, link.facet) / angle(seed, other) - 0.5).abs() < 0.01)
            };
            let (row, points) = ([seed, other], facets.points_of(&[seed, other]));
            if points.len() >= 6
                && row.iter().any(is_tangent)
                && let Some(region) = Region::seeded(facets, &row, &points, estimate::cylinder, facets.tolerance)
                && matches!(region.steps()[..], [one, other] if other < 1.02 * one)
            {
                self.claim(region);
            }
        }
    }

    /// For each region, whether it may be a patch of a spline: a strip, or one that fits far worse than the sure ones.
    fn doubtful(&self, rounding: f64) -> Vec<bool> {
        let residual = |claim: &Claim| farthest(&claim.region.surface, &claim.region.points);
        let mut sure =
            Vec::from_iter(self.regions.iter().flatten().filter(|it| !it.is_strip && !it.is_short).map(residual));
        sure.sort_unstable_by(f64::total_cmp);
        let noise = sure.get(sure.len() / 3).map_or(self.facets.tolerance, |noise| noise.max(rounding));
        let is_doubtful = |(number, claim): (usize, &Option<Claim>)| {
            let Some(claim) = claim else { return false };
            // A short cylinder between two tori is no row of anything.
            let is_unsure = |peer: usize| self.owners[peer] != Some(number) && self.is_contested(peer);
            let flanked = claim.region.facets.iter().filter(|&&facet| self.facets.peers(facet).any(is_unsure)).count();
            let is_rough = residual(claim) > 5.0 * noise
                && residual(claim) <= self.facets.tolerance
                && claim.region.facets.len() < 200;
            (claim.is_strip && flanked > 2 && 5 * flanked >= 2 * claim.region.facets.len())
                || (is_rough && (claim.is_short || claim.is_strip || claim.region.inner_vertices(self.facets) > 8))
        };
        self.regions.iter().enumerate().map(is_doubtful).collect()
    }

    /// Gives up the doubtful regions in curved surfaces of no known kind, and returns the facets that are planes.
    fn settle(&mut self, rounding: f64) -> Vec<usize> {
        let (facets, count, is_doubtful) = (self.facets, self.owners.len(), self.doubtful(rounding));
        // The triangles of a decimated mesh are of all sizes.
        let are_small = |one: usize, other: usize| facets.vertices(one).len() + facets.vertices(other).len() <= 7;
        let gentle = |facet: usize| {
            let linked = facets.links(facet).iter().map(|link| link.facet);
            linked.filter(move |&it| {
                facets.turn(facet, it) >= GENTLE && (facets.are_comparable(facet, it) || are_small(facet, it))
            })
        };
        // Four free facets or doubtful regions that continue each other are a surface of no known kind.
        let item = |facet: usize| self.owners[facet].map_or(Some(facet), |it| is_doubtful[it].then_some(count + it));
        let mut sets = UnionFind::new(count + self.regions.len());
        for (facet, own) in (0..count).filter_map(|facet| Some((facet, item(facet)?))) {
            gentle(facet).filter_map(item).for_each(|other| _ = sets.union(own as u32, other as u32));
        }
        let mut sizes = vec![0; sets.count()];
        (0..sets.count() as u32).for_each(|item| sizes[sets.find(item) as usize] += 1);
        let mut is_freeform =
            Vec::from_iter((0..count).map(|it| item(it).is_some_and(|it| sizes[sets.find(it as u32) as usize] >= 4)));
        let mut waiting = Vec::from_iter((0..count).filter(|&facet| is_freeform[facet]));
        for &facet in &waiting {
            self.owners[facet].into_iter().for_each(|owner| self.release(owner));
        }
        let mut touches = vec![0; self.regions.len()];
        while let Some(facet) = waiting.pop() {
            for peer in gentle(facet) {
                let lost = match self.owners[peer].and_then(|owner| Some((owner, self.regions[owner].as_ref()?))) {
                    Some((owner, claim)) => {
                        touches[owner] += 1;
                        let is_lost = claim.is_short && touches[owner] >= 3;
                        let lost = if is_lost { claim.region.facets.clone() } else { Vec::new() };
                        is_lost.then(|| self.release(owner));
                        lost
                    }
                    None => vec![peer],
                };
                waiting.extend(lost.into_iter().filter(|&facet| !std::mem::replace(&mut is_freeform[facet], true)));
            }
        }
        // A lone triangle amid the facets of a curved face is one that failed to fit it.
        let is_stray = |facet: usize| facets.vertices(facet).len() == 3 && gentle(facet).count() >= 2;
        let is_wide = |facet: usize| facets.all[facet].area > (4.0 * facets.tolerance).powi(2);
        (0..count).filter(|&it| self.is_free(it) && !is_freeform[it] && is_wide(it) && !is_stray(it)).collect()
    }
}
