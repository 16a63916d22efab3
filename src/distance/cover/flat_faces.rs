//! Covering a flat face by its outline, whatever its triangles. Two fans of one face cross each other everywhere, so
//! a cover triangle by triangle takes quadratic time.
//!
//! Seen along an axis, let every triangle of two sets run counterclockwise, and let both sets have one boundary, edge
//! for edge.
//!
//! 1. The number of a set's triangles over a point is the boundary's winding number there, so both cover one region.
//! 2. The boundary's loops are simple and disjoint, and only one runs counterclockwise. So that number is at most 1,
//!    and each set projects one to one.
//! 3. Pairing the points that look the same is then a homeomorphism. It fixes the boundary, and moves no point farther
//!    than a slab round all the vertices is thick.
//! 4. A triangle is connected, and so are its pairs. They hold the pair of each corner with itself or its image.

use std::collections::hash_map::Entry;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cache::{CoverCache, Hint};
use crate::kernel::{Norm, PlanarView, Space, Upper, are_disjoint, goes_on, holds_point, turn};
use crate::mesh::{HalfEdge, Operand, Surface, TriangleId, VertexId, corners_of, point_of};

/// Faces are looked for round the vertices that have this many triangles.
const FAN: u8 = 48;
/// A face takes the triangles within this share of the diagonal of its plane.
const FLATNESS: f64 = 4e-7;
/// Each vertex that is not on the outline costs a pass over the other face.
const MOST_INNER_VERTICES: usize = 64;

/// One flat face, as each surface has it.
pub struct FlatFace {
    pub triangles: [Vec<TriangleId>; 2],
    /// At least the Fréchet distance of the two, in every norm.
    pub distance: Upper,
    images: [Images; 2],
}

/// For each vertex of one patch, a triangle of the other that holds its image, and that image if it is a vertex.
type Images = FxHashMap<VertexId, (TriangleId, Option<VertexId>)>;

/// Some triangles of one surface, and their half-edges that no other of them cancels.
struct Patch<'a> {
    surface: &'a Surface,
    triangles: Vec<TriangleId>,
    boundary: Vec<HalfEdge>,
}

/// The faces with a fan that both surfaces have.
pub fn flat_faces(surfaces: [&Surface; 2]) -> Vec<FlatFace> {
    let mut faces = Vec::new();
    let mut is_tried = [Vec::new(), Vec::new()];
    for operand in Operand::BOTH.into_iter().filter(|&operand| surfaces[operand].dimension() <= 3) {
        let (own, other) = (surfaces[operand], surfaces[operand.other()]);
        for apex in fans(own) {
            Operand::BOTH.into_iter().for_each(|it| is_tried[it].resize(surfaces[it].triangles().len(), false));
            // The largest triangle has the most accurate plane.
            let around = own.stars().around(apex).iter().copied().filter(|&triangle| !is_tried[operand][triangle]);
            let Some(seed) = around.max_by(|&i, &j| own.triangle_area(i).total_cmp(&own.triangle_area(j))) else {
                continue;
            };
            let Some(mut face) = FlatFace::around(own, seed, &mut is_tried[operand], other) else { continue };
            face.triangles[1].iter().for_each(|&triangle| is_tried[operand.other()][triangle] = true);
            if operand == Operand::B {
                face.triangles.reverse();
                face.images.reverse();
            }
            faces.push(face);
        }
    }
    faces
}

fn fans(surface: &Surface) -> Vec<VertexId> {
    let mut counts = vec![0u8; surface.points().count()];
    surface.vertex_triples().as_flattened().iter().for_each(|&it| counts[it] = counts[it].saturating_add(1));
    VertexId::enumerate(counts).filter(|&(_, count)| count >= FAN).map(|(vertex, _)| vertex).collect()
}

impl FlatFace {
    /// With the seed's surface first.
    fn around(own: &Surface, seed: TriangleId, is_tried: &mut [bool], other: &Surface) -> Option<Self> {
        let [p, q, r] = corners_of(own, seed);
        let view = PlanarView::new(p.into(), (q - p).cross(&(r - p)).into())?;
        let flatness = FLATNESS * own.bounding_box().diagonal();
        let lies_flat = |surface: &Surface, triangle: TriangleId| {
            let corners = corners_of(surface, triangle).map(<[f64; 3]>::from);
            corners.iter().all(|&corner| view.height(corner).0.abs() <= flatness)
                && turn(corners.map(|corner| view.project(corner))) == 1
        };
        let mut may_join =
            |it: TriangleId| !is_tried[it] && lies_flat(own, it) && !std::mem::replace(&mut is_tried[it], true);
        let first = may_join(seed).then(|| Patch::grown(own, seed, |_| true, may_join))?;
        let start = twin_of(first.ends(*first.boundary.first()?), other).filter(|&it| lies_flat(other, it))?;

        let outline = FxHashMap::from_iter(first.boundary.iter().map(|&it| (key(first.ends(it)), it)));
        let edge = |half_edge: HalfEdge| outline.get(&key(ends(other, half_edge)));
        let mut room = 2 * first.triangles.len() + 2 * MOST_INNER_VERTICES;
        let may_join =
            |it: TriangleId| lies_flat(other, it) && room.checked_sub(1).inspect(|&left| room = left).is_some();
        let second = Patch::grown(other, start, |half_edge| edge(half_edge).is_none(), may_join);
        let twins: Vec<_> = second.boundary.iter().map(|&it| Some([*edge(it)?, it])).collect::<Option<_>>()?;
        let distinct = FxHashSet::from_iter(twins.iter().map(|twin| twin[0])).len();
        if distinct != twins.len() || distinct != first.boundary.len() || !first.projects_one_to_one(&view) {
            return None;
        }
        let patches = [&first, &second];
        let [Some(there), Some(back)] = [0, 1].map(|k| {
            let origin = |side: usize, twin: &[HalfEdge; 2]| patches[side].surface.ends(twin[side])[0];
            let outline = twins.iter().map(|it| (origin(k, it), (it[1 - k].triangle(), Some(origin(1 - k, it)))));
            patches[k].images(outline.collect(), patches[1 - k], &view)
        }) else {
            return None;
        };
        let corners =
            patches.into_iter().flat_map(|it| it.triangles.iter().flat_map(|&own| corners_of(it.surface, own)));
        let distance = view.thickness(corners.map(<[f64; 3]>::from));
        Some(Self { triangles: [first.triangles, second.triangles], distance, images: [there, back] })
    }

    /// Enters the covers of one operand's triangles.
    pub(super) fn record(&self, operand: Operand, surfaces: [&Surface; 2], cache: &CoverCache) {
        for &triangle in &self.triangles[operand] {
            let mut connected_corners = 0;
            for (k, vertex) in surfaces[operand].vertices_of(triangle).into_iter().enumerate() {
                let (partner, image) = self.images[operand][&vertex];
                let distance = if image.is_some() { Upper::ZERO } else { self.distance };
                // A face before this one may have given the hint. It serves if it has the same image.
                let hint = cache.offer_hint(vertex, Hint { partner, distance });
                let has_image =
                    image.is_some_and(|it| surfaces[operand.other()].vertices_of(hint.partner).contains(&it));
                connected_corners |= u8::from(hint.partner == partner || has_image) << k;
            }
            if connected_corners != 0 {
                cache.record(triangle, self.distance, connected_corners);
            }
        }
    }
}

impl<'a> Patch<'a> {
    /// `may_join` is asked only of triangles that are not in it yet.
    fn grown(
        surface: &'a Surface,
        seed: TriangleId,
        may_cross: impl Fn(HalfEdge) -> bool,
        mut may_join: impl FnMut(TriangleId) -> bool,
    ) -> Self {
        let adjacency = surface.adjacency();
        let neighbour = |half_edge: HalfEdge| {
            let (twin, [from, to]) = (adjacency.across(half_edge), surface.ends(half_edge));
            (adjacency.across(twin) == half_edge && surface.ends(twin) == [to, from]).then(|| twin.triangle())
        };
        let (mut triangles, mut members, mut next) = (vec![seed], FxHashSet::from_iter([seed]), 0);
        while let Some(&triangle) = triangles.get(next) {
            for other in triangle.half_edges().into_iter().filter(|&it| may_cross(it)).filter_map(neighbour) {
                if !members.contains(&other) && may_join(other) {
                    members.insert(other);
                    triangles.push(other);
                }
            }
            next += 1;
        }
        let half_edges = triangles.iter().flat_map(|triangle| triangle.half_edges());
        let boundary = half_edges.filter(|&it| neighbour(it).is_none_or(|other| !members.contains(&other))).collect();
        Self { surface, triangles, boundary }
    }

    fn ends(&self, half_edge: HalfEdge) -> [[f64; 3]; 2] {
        ends(self.surface, half_edge)
    }

    /// Step 2 above.
    fn projects_one_to_one(&self, view: &PlanarView) -> bool {
        let (surface, seen) = (self.surface, |it: HalfEdge| self.ends(it).map(|point| view.project(point)));
        let leaving = FxHashMap::from_iter(self.boundary.iter().map(|&it| (surface.ends(it)[0], it)));
        if leaving.len() < self.boundary.len() {
            return false;
        }
        // As many edges of a boundary leave a vertex as arrive, so each has one successor.
        let next = |half_edge: HalfEdge| leaving[&surface.ends(half_edge)[1]];
        let corner = |half_edge: HalfEdge| [seen(half_edge)[0], seen(half_edge)[1], seen(next(half_edge))[1]];
        let mut edges = Vec::from_iter(self.boundary.iter().map(|&it| (seen(it), it)));
        edges.sort_unstable_by(|one, other| one.0[0][0].min(one.0[1][0]).total_cmp(&other.0[0][0].min(other.0[1][0])));
        let is_simple = edges.iter().enumerate().all(|(at, &(own, half_edge))| {
            let near = edges[at + 1..].iter().take_while(|(it, _)| it[0][0].min(it[1][0]) <= own[0][0].max(own[1][0]));
            let mut near = near.filter(|&&(other, _)| !are_disjoint(own, other));
            goes_on(corner(half_edge)) && near.all(|&(_, other)| next(half_edge) == other || next(other) == half_edge)
        });
        // A simple loop turns its own way at its least vertex, which it meets first in this order.
        edges.sort_unstable_by(|one, other| one.0[1].partial_cmp(&other.0[1]).expect("coordinates are numbers"));
        let (mut walked, mut outer_loops) = (FxHashSet::default(), 0);
        for (_, first) in edges {
            outer_loops += usize::from(!walked.contains(&first) && turn(corner(first)) != -1);
            let mut half_edge = first;
            while walked.insert(half_edge) {
                half_edge = next(half_edge);
            }
        }
        is_simple && outer_loops == 1
    }

    /// The images of its vertices, from those of the outline's.
    fn images(&self, mut images: Images, other: &Self, view: &PlanarView) -> Option<Images> {
        let most = images.len() + MOST_INNER_VERTICES;
        for vertex in self.triangles.iter().flat_map(|&triangle| self.surface.vertices_of(triangle)) {
            if images.len() > most {
                return None;
            } else if let Entry::Vacant(place) = images.entry(vertex) {
                let point = view.project(point_of(self.surface.points().get(vertex)).into());
                let holds = |&&triangle: &&TriangleId| {
                    let [p, q, r] = corners_of(other.surface, triangle).map(|corner| view.project(corner.into()));
                    holds_point([p, q, r], point)
                };
                place.insert((*other.triangles.iter().find(holds)?, None));
            }
        }
        Some(images)
    }
}

fn ends(surface: &Surface, half_edge: HalfEdge) -> [[f64; 3]; 2] {
    // Adding 0 turns -0 into 0.
    surface.ends(half_edge).map(|vertex| point_of(surface.points().get(vertex)).map(|x| x + 0.0).into())
}

fn key(ends: [[f64; 3]; 2]) -> [[u64; 3]; 2] {
    ends.map(|point| point.map(f64::to_bits))
}

/// A triangle that has an edge between these points, in this direction.
fn twin_of(edge: [[f64; 3]; 2], surface: &Surface) -> Option<TriangleId> {
    let (bounds, mut found) = (surface.bounding_box(), None);
    let space = Space::<3>::around(Norm::L2, &bounds.min, &bounds.max);
    surface.prepare_bvh();
    surface.bvh().search(&space, [space.local(&edge[0][..surface.dimension()]); 2], 0.0, |triangle| {
        found = found.or(triangle.half_edges().into_iter().any(|it| ends(surface, it) == edge).then_some(triangle));
        if found.is_some() { f64::NEG_INFINITY } else { 0.0 }
    });
    found
}
