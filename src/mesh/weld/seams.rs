//! Open edges of an indexed mesh that have the same ends, or nearly.

use super::glue::{glue, merge};
use super::pairing::{self, Seams};
use super::stitches::Stitches;
use super::{places, tidy};
use crate::kernel::Norm;
use crate::mesh::supervision::checkpoint;
use crate::mesh::{MeshError, Points, Surface, UnionFind, VertexId};

/// Stitches the open edges whose ends lie within `tolerance` of each other, and drops collapsed triangles that add no
/// point. `None` if there is nothing to do.
pub(crate) fn weld(surface: &Surface, tolerance: f64) -> Result<Option<(Surface, Stitches)>, MeshError> {
    weld_open_edges(surface, tolerance, pairing::FLAT)
}

/// Triangles that meet at less than `fold_angle` are the layers of a fold, and stay apart.
pub(super) fn weld_open_edges(
    surface: &Surface,
    tolerance: f64,
    fold_angle: f64,
) -> Result<Option<(Surface, Stitches)>, MeshError> {
    let (points, open) = (surface.points(), surface.adjacency().boundary().collect::<Vec<_>>());
    let boundary = places::ends_of(surface, &open);
    let places = match tolerance {
        _ if boundary.is_empty() => Vec::new(),
        0.0 => places::exact(points, boundary.iter().copied()),
        _ => places::within(points, &boundary, tolerance),
    };
    checkpoint()?;
    let coincide = boundary.iter().any(|&vertex| places[vertex] != vertex);
    if !coincide && !surface.vertex_triples().iter().any(tidy::is_collapsed) {
        return Ok(None);
    }
    let places = if boundary.is_empty() { VertexId::range(points.count()).collect() } else { places };
    let is_short = |&[from, to]: &[VertexId; 2]| from != to && places[from] == places[to];
    let short: Vec<[VertexId; 2]> = open.iter().map(|&half_edge| surface.ends(half_edge)).filter(is_short).collect();
    // Shrinking an edge can pinch a narrow neck, and so can gluing at both ends of an inner edge without length.
    for shrunk in [&short[..], &[]] {
        let (welded, stitches) = shrink_and_glue(surface, shrunk, &places, fold_angle)?;
        if stitches == Stitches::default() {
            return Ok(None);
        }
        if welded.topology().is_manifold() || !surface.topology().is_manifold() {
            return Ok(Some((welded, stitches)));
        }
    }
    let unchanged = tidy::surface_of(points.clone(), surface.vertex_triples().to_vec())?;
    Ok(Some((unchanged, Stitches { refused: true, ..Stitches::default() })))
}

fn shrink_and_glue(
    surface: &Surface,
    short: &[[VertexId; 2]],
    places: &[VertexId],
    fold_angle: f64,
) -> Result<(Surface, Stitches), MeshError> {
    checkpoint()?;
    let mut stitches = Stitches { shrunk: short.len(), ..Stitches::default() };
    let mut merged = UnionFind::new(places.len());
    for &[from, to] in short {
        merged.union(from, to);
    }
    let (points, mut triangles) = merge(surface, &mut merged, places, &mut stitches)?;
    let dropped = tidy::drop_needless(&mut triangles, |vertex| places[vertex]);
    stitches.dropped += dropped.len();
    let points = gather(points, places, dropped.as_flattened(), &mut stitches)?;
    let shrunk = tidy::surface_of(points, triangles)?;
    let welded =
        glue(&shrunk, places, pairing::pair(&shrunk, places, Seams::Indexed { fold_angle }), false, &mut stitches)?;
    Ok((welded, stitches))
}

/// Moves every vertex that shares a place with one of `chosen` to that place. Only there does a dropped triangle lie
/// on the one that stands in for it.
fn gather(
    points: Points,
    places: &[VertexId],
    chosen: &[VertexId],
    stitches: &mut Stitches,
) -> Result<Points, MeshError> {
    if chosen.is_empty() {
        return Ok(points);
    }
    let mut is_chosen = vec![false; places.len()];
    chosen.iter().for_each(|&vertex| is_chosen[places[vertex]] = true);
    let mut coordinates = points.coordinates().to_vec();
    for (point, &place) in coordinates.chunks_exact_mut(points.dimension()).zip(places) {
        if is_chosen[place] && point != points.get(place) {
            stitches.moved = stitches.moved.max(Norm::L2.upper(point, points.get(place)).get());
            point.copy_from_slice(points.get(place));
        }
    }
    Points::new(points.dimension(), coordinates)
}
