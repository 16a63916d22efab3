//! Stitching open edges that coincide.
//!
//! Sides are glued in pairs and vertices merge only through glued sides. So every vertex keeps a single fan, a
//! manifold stays one, and solids that merely touch stay apart.
//!
//! - `places`: which vertices coincide.
//! - `pairing`: which of the sides on one segment belong together.
//! - `tidy`: collapsed triangles, and distinct edges that ended up between the same vertices.

mod pairing;
mod places;
mod tidy;

use super::{MeshError, Points, Surface, UnionFind};
use crate::kernel::Norm;

/// What welding changed.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Stitches {
    /// Pairs of open edges that became one.
    pub edges: usize,
    /// Open edges without length that became a vertex.
    pub shrunk: usize,
    /// Edges along which several sheets or solids touch, and were kept apart.
    pub touching: usize,
    /// Triangles that had collapsed onto an edge or a vertex of another.
    pub dropped: usize,
    /// Edges that were halved, because another edge joins the same two vertices.
    pub halved: usize,
    /// Nothing was welded, because a manifold would have ceased to be one.
    pub refused: bool,
    /// At least the farthest that a vertex moved.
    pub moved: f64,
}

/// Joins triangles that each have three vertices of their own, in order, as an STL file gives them.
pub(crate) fn weld_soup(corners: Points) -> Result<(Surface, Stitches), MeshError> {
    let count = corners.count() as u32;
    let places = places::exact(&corners, 0..count);
    let (mut numbers, mut coordinates) = (Vec::<u32>::with_capacity(places.len()), Vec::new());
    for (corner, &place) in (0..).zip(&places) {
        if place == corner {
            numbers.push((coordinates.len() / corners.dimension()) as u32);
            coordinates.extend_from_slice(corners.get(corner));
        } else {
            numbers.push(numbers[place as usize]);
        }
    }
    let merged = Surface::new(Points::new(corners.dimension(), coordinates)?, numbers.as_chunks().0.to_vec())?;
    if merged.topology().is_manifold() {
        return Ok((merged, Stitches::default()));
    }
    let at_places = |triangle: u32| [0, 1, 2].map(|k| places[(3 * triangle + k) as usize]);
    let needless = tidy::needless(&(0..count / 3).map(at_places).collect::<Vec<_>>());
    let kept = (0..count / 3).filter(|&triangle| !needless[triangle as usize]);
    let soup = Surface::new(corners, kept.map(|triangle| [0, 1, 2].map(|k| 3 * triangle + k)).collect())?;
    let dropped = count as usize / 3 - soup.triangles().len();
    let mut stitches = Stitches { dropped, ..Stitches::default() };
    let surface = glue(&soup, &places, true, &mut stitches)?;
    Ok((surface, Stitches { edges: 0, ..stitches }))
}

/// Stitches the open edges whose ends lie within `tolerance` of each other, and drops collapsed triangles that add no
/// point. `None` if there is nothing to do.
pub(crate) fn weld(surface: &Surface, tolerance: f64) -> Result<Option<(Surface, Stitches)>, MeshError> {
    let (points, open) = (surface.points(), surface.adjacency().open_sides());
    let mut rim: Vec<u32> = open.iter().flat_map(|&side| surface.side(side)).collect();
    rim.sort_unstable();
    rim.dedup();
    let places = match tolerance {
        _ if rim.is_empty() => Vec::new(),
        0.0 => places::exact(points, rim.iter().copied()),
        _ => places::within(surface, &rim, tolerance),
    };
    let coincide = rim.iter().any(|&vertex| places[vertex as usize] != vertex);
    if !coincide && !surface.triangles().iter().any(tidy::is_collapsed) {
        return Ok(None);
    }
    let places = if rim.is_empty() { (0..points.count() as u32).collect() } else { places };
    let is_short = |&[from, to]: &[u32; 2]| from != to && places[from as usize] == places[to as usize];
    let short: Vec<[u32; 2]> = open.iter().map(|&side| surface.side(side)).filter(is_short).collect();
    // Shrinking an edge can pinch a narrow neck, and so can gluing at both ends of an inner edge without length.
    for shrunk in [&short[..], &[]] {
        let (welded, stitches) = shrink_and_glue(surface, shrunk, &places)?;
        if stitches == Stitches::default() {
            return Ok(None);
        }
        if welded.topology().is_manifold() || !surface.topology().is_manifold() {
            return Ok(Some((welded, stitches)));
        }
    }
    let unchanged = Surface::new(points.clone(), surface.triangles().to_vec())?;
    Ok(Some((unchanged, Stitches { refused: true, ..Stitches::default() })))
}

fn shrink_and_glue(surface: &Surface, short: &[[u32; 2]], places: &[u32]) -> Result<(Surface, Stitches), MeshError> {
    let mut stitches = Stitches { shrunk: short.len(), ..Stitches::default() };
    let mut merged = UnionFind::new(places.len());
    for &[from, to] in short {
        merged.union(from, to);
    }
    let (points, mut triangles) = merge(surface, &mut merged, places, &mut stitches)?;
    let dropped = tidy::drop_needless(&mut triangles, |vertex| places[vertex as usize]);
    stitches.dropped += dropped.len();
    let points = gather(points, places, dropped.as_flattened(), &mut stitches)?;
    let welded = glue(&Surface::new(points, triangles)?, places, false, &mut stitches)?;
    Ok((welded, stitches))
}

/// Moves every vertex that shares a place with one of `chosen` to that place. Only there does a dropped triangle lie
/// on the one that stands in for it.
fn gather(points: Points, places: &[u32], chosen: &[u32], stitches: &mut Stitches) -> Result<Points, MeshError> {
    if chosen.is_empty() {
        return Ok(points);
    }
    let mut is_chosen = vec![false; places.len()];
    chosen.iter().for_each(|&vertex| is_chosen[places[vertex as usize] as usize] = true);
    let mut coordinates = points.coordinates().to_vec();
    for (point, &place) in coordinates.chunks_exact_mut(points.dimension()).zip(places) {
        if is_chosen[place as usize] && point != points.get(place) {
            stitches.moved = stitches.moved.max(Norm::L2.distance_up(point, points.get(place)));
            point.copy_from_slice(points.get(place));
        }
    }
    Points::new(points.dimension(), coordinates)
}

/// Glues the open sides that run between the same places.
fn glue(surface: &Surface, places: &[u32], soup: bool, stitches: &mut Stitches) -> Result<Surface, MeshError> {
    let place = |vertex: u32| places[vertex as usize];
    let sides = 3 * surface.triangles().len() as u32;
    let (mut vertices, mut edges) = (UnionFind::new(surface.points().count()), UnionFind::new(sides as usize));
    for side in 0..sides {
        edges.union(side, surface.adjacency().across(side));
    }
    let pairs = pairing::pair(surface, places, soup);
    stitches.edges += pairs.glued.len();
    stitches.touching += pairs.touching;
    for [one, other] in pairs.glued {
        let ([p, q], [r, s]) = (surface.side(one), surface.side(other));
        let (r, s) = if place(p) == place(r) { (r, s) } else { (s, r) };
        vertices.union(p, r);
        vertices.union(q, s);
        edges.union(one, other);
    }
    if soup {
        // What is still collapsed is a hair without width, which hangs on whatever lies at its ends.
        let at_places = |triangle: &[u32; 3]| triangle.map(place);
        let mut used = vec![u32::MAX; places.len()];
        let (hairs, proper): (Vec<&[u32; 3]>, _) =
            surface.triangles().iter().partition(|triangle| tidy::is_collapsed(&at_places(triangle)));
        proper.into_iter().chain(hairs.iter().copied()).flatten().for_each(|&vertex| {
            used[place(vertex) as usize] = used[place(vertex) as usize].min(vertex);
        });
        for &vertex in hairs.into_iter().flatten() {
            vertices.union(vertex, used[place(vertex) as usize]);
        }
    }
    let (points, triangles) = merge(surface, &mut vertices, places, stitches)?;
    let (mut coordinates, mut triangles) =
        tidy::halve_double_edges(&Surface::new(points, triangles)?, &mut edges, &mut stitches.halved);
    stitches.dropped += tidy::drop_needless(&mut triangles, |vertex| vertex).len();
    tidy::drop_unused(surface.dimension(), &mut coordinates, &mut triangles);
    Surface::new(Points::new(surface.dimension(), coordinates)?, triangles)
}

/// Replaces each vertex by the least of its set. A vertex that merges with another moves to its place.
fn merge(
    surface: &Surface,
    sets: &mut UnionFind,
    places: &[u32],
    stitches: &mut Stitches,
) -> Result<(Points, Vec<[u32; 3]>), MeshError> {
    let (points, dimension) = (surface.points(), surface.dimension());
    let mut coordinates = points.coordinates().to_vec();
    for vertex in 0..points.count() as u32 {
        let least = sets.find(vertex);
        if least != vertex && points.get(least) != points.get(vertex) {
            let target = points.get(places[vertex as usize]);
            coordinates[least as usize * dimension..][..dimension].copy_from_slice(target);
            for member in [least, vertex] {
                stitches.moved = stitches.moved.max(Norm::L2.distance_up(points.get(member), target));
            }
        }
    }
    let triangles = surface.triangles().iter().map(|triangle| triangle.map(|vertex| sets.find(vertex))).collect();
    Ok((Points::new(dimension, coordinates)?, triangles))
}
