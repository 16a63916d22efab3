//! The map from triangle to triangle between meshes that have the same connectivity, in whatever order they are listed.
//! They need not be manifolds.

use crate::distance::frechet::map::{Face, Frame, MapVertex, Overlay, Parent, SurfacePoint};
use crate::kernel::Norm;
use crate::mesh::{HalfEdge, Operand, Surface, TriangleId, VertexId};

/// How many sheets may be begun by a look at all triangles.
const MAX_SEEDS: usize = 256;
/// How many of the nearest triangles are tried to begin one.
const TRIES: usize = 6;

/// A partial isomorphism from `a` to `b`.
#[derive(Clone)]
struct Pairing<'a> {
    surfaces: [&'a Surface; 2],
    /// Each vertex's partner, on either operand.
    vertices: [Vec<VertexId>; 2],
    triangles: [Vec<TriangleId>; 2],
}

/// The map between these triangles of `a` and of `b`, which are whole parts, if pairing them from a near pair on and
/// across their edges runs into no contradiction. It keeps the orientation.
pub fn isomorphism(frame: &Frame, triangles: [&[TriangleId]; 2]) -> Option<Overlay> {
    let surfaces = frame.surfaces.each_ref().map(|surface| &**surface);
    // Each part takes tables for the whole surface, so the many small ones of an assembly go without.
    if triangles[0].len() != triangles[1].len() || 64 * triangles[0].len() < surfaces[0].triangles().len() {
        return None;
    }
    let mut pairing = Pairing {
        vertices: surfaces.map(|surface| vec![VertexId::NONE; surface.points().count()]),
        triangles: surfaces.map(|surface| vec![TriangleId::NONE; surface.triangles().len()]),
        surfaces,
    };
    let mut seeds = 0..MAX_SEEDS;
    for &first in triangles[0] {
        if pairing.triangles[0][first] == TriangleId::NONE {
            seeds.next()?;
            let free = triangles[1].iter().filter(|&&other| pairing.triangles[1][other] == TriangleId::NONE);
            let turns = free.flat_map(|other| other.half_edges()).map(|other| [first.half_edge(0), other]);
            let mut near = Vec::from_iter(turns.filter_map(|pair| Some((pairing.misfit(pair)?.to_bits(), pair))));
            let last = TRIES.min(near.len()).checked_sub(1)?;
            near.select_nth_unstable(last).0.sort_unstable();
            pairing = near[..=last].iter().find_map(|&(_, seed)| pairing.clone().spread(seed))?;
        }
    }
    let (mut map, mut numbers) = (Overlay::default(), vec![VertexId::NONE; surfaces[0].points().count()]);
    for &triangle in triangles[0] {
        let corners = surfaces[0].vertices_of(triangle).map(|vertex| {
            if numbers[vertex] == VertexId::NONE {
                let locations = [vertex, pairing.vertices[0][vertex]].map(SurfacePoint::vertex);
                numbers[vertex] = map.add_vertex(MapVertex::new(frame, locations));
            }
            numbers[vertex]
        });
        let parents = [triangle, pairing.triangles[0][triangle]].map(|triangle| Parent { triangle, mirrored: false });
        map.add_face(Face { corners, parents });
    }
    Some(map)
}

impl Pairing<'_> {
    /// The corners of two triangles in pairs, from the starts of these half-edges on.
    fn corners(&self, half_edges: [HalfEdge; 2]) -> [[VertexId; 2]; 3] {
        let steps = [half_edges, half_edges.map(HalfEdge::next), half_edges.map(HalfEdge::previous)];
        steps.map(|pair| Operand::BOTH.map(|operand| self.surfaces[operand].ends(pair[operand])[0]))
    }

    /// How far apart the corners are. `None` if pairing them contradicts what has been paired.
    fn misfit(&self, half_edges: [HalfEdge; 2]) -> Option<f64> {
        let apart = |[p, q]: [VertexId; 2]| {
            let fits = self.vertices[0][p] == q || [self.vertices[0][p], self.vertices[1][q]] == [VertexId::NONE; 2];
            fits.then(|| Norm::Linf.distance(self.surfaces[0].points().get(p), self.surfaces[1].points().get(q)))
        };
        self.corners(half_edges).into_iter().map(apart).sum()
    }

    /// Pairs two triangles, and all that edges lead to from there. Where many meet in an edge, near ones are paired.
    fn spread(mut self, seed: [HalfEdge; 2]) -> Option<Self> {
        let ([on_a, on_b], mut pending) = (self.surfaces.map(Surface::adjacency), Vec::new());
        self.pair(seed, &mut pending);
        while let Some([own, other]) = pending.pop() {
            for next in on_a.others(own).take(MAX_SEEDS) {
                if self.triangles[0][next.triangle()] == TriangleId::NONE {
                    let free = on_b
                        .others(other)
                        .take(MAX_SEEDS)
                        .filter(|it| self.triangles[1][it.triangle()] == TriangleId::NONE);
                    let (_, partner) = free.filter_map(|it| Some((self.misfit([next, it])?.to_bits(), it))).min()?;
                    self.pair([next, partner], &mut pending);
                }
            }
        }
        Some(self)
    }

    fn pair(&mut self, [own, other]: [HalfEdge; 2], pending: &mut Vec<[HalfEdge; 2]>) {
        for [p, q] in self.corners([own, other]) {
            (self.vertices[0][p], self.vertices[1][q]) = (q, p);
        }
        (self.triangles[0][own.triangle()], self.triangles[1][other.triangle()]) = (other.triangle(), own.triangle());
        pending.extend([[own, other], [own.next(), other.next()], [own.previous(), other.previous()]]);
    }
}
