//! Merging the vertices of paired half-edges.

use super::pairing::Pairs;
use super::stitches::Stitches;
use super::tidy;
use crate::kernel::Norm;
use crate::mesh::supervision::checkpoint;
use crate::mesh::{MeshError, Points, Surface, UnionFind, VertexId};

/// Makes one edge of each pair of half-edges.
pub(super) fn glue(
    surface: &Surface,
    places: &[VertexId],
    pairs: Pairs,
    soup: bool,
    stitches: &mut Stitches,
) -> Result<Surface, MeshError> {
    checkpoint()?;
    let place = |vertex: VertexId| places[vertex];
    let half_edges = 3 * surface.triangles().len();
    let (mut vertices, mut edges) = (UnionFind::new(surface.points().count()), UnionFind::new(half_edges));
    for half_edge in surface.adjacency().half_edges() {
        edges.union(half_edge, surface.adjacency().across(half_edge));
    }
    stitches.edges += pairs.glued.len();
    stitches.touching += pairs.touching;
    for [one, other] in pairs.glued {
        let ([p, q], [r, s]) = (surface.ends(one), surface.ends(other));
        let (r, s) = if place(p) == place(r) { (r, s) } else { (s, r) };
        vertices.union(p, r);
        vertices.union(q, s);
        edges.union(one, other);
    }
    if soup {
        // What is still collapsed is a segment, which hangs on whatever lies at its ends.
        let at_places = |triangle: &[VertexId; 3]| triangle.map(place);
        let mut used = vec![VertexId::NONE; places.len()];
        let (hairs, proper): (Vec<&[VertexId; 3]>, _) =
            surface.vertex_triples().iter().partition(|triangle| tidy::is_collapsed(&at_places(triangle)));
        proper.into_iter().chain(hairs.iter().copied()).flatten().for_each(|&vertex| {
            used[place(vertex)] = used[place(vertex)].min(vertex);
        });
        for &vertex in hairs.into_iter().flatten() {
            vertices.union(vertex, used[place(vertex)]);
        }
    }
    let (points, triangles) = merge(surface, &mut vertices, places, stitches)?;
    checkpoint()?;
    let (mut coordinates, mut triangles) =
        tidy::halve_double_edges(&tidy::surface_of(points, triangles)?, &mut edges, &mut stitches.halved);
    stitches.dropped += tidy::drop_needless(&mut triangles, |vertex| vertex).len();
    tidy::drop_unused(surface.dimension(), &mut coordinates, &mut triangles);
    tidy::surface_of(Points::new(surface.dimension(), coordinates)?, triangles)
}

/// Replaces each vertex by the least of its set. A vertex that merges with another moves to its place.
pub(super) fn merge(
    surface: &Surface,
    sets: &mut UnionFind<VertexId>,
    places: &[VertexId],
    stitches: &mut Stitches,
) -> Result<(Points, Vec<[VertexId; 3]>), MeshError> {
    let (points, dimension) = (surface.points(), surface.dimension());
    let mut coordinates = points.coordinates().to_vec();
    for vertex in VertexId::range(points.count()) {
        let least = sets.find(vertex);
        if least != vertex && points.get(least) != points.get(vertex) {
            let target = points.get(places[vertex]);
            coordinates[least.index() * dimension..][..dimension].copy_from_slice(target);
            for member in [least, vertex] {
                stitches.moved = stitches.moved.max(Norm::L2.upper(points.get(member), target).get());
            }
        }
    }
    let triangles = surface.vertex_triples().iter().map(|triangle| triangle.map(|vertex| sets.find(vertex))).collect();
    Ok((Points::new(dimension, coordinates)?, triangles))
}
