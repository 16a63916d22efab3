//! Checks in exact integers that the faces subdivide one surface.
//!
//! 1. Within one triangle, all faces have the same orientation, and each edge of a face either has a twin or lies on
//!    the triangle's border. The number of faces over a point then changes nowhere inside the triangle.
//! 2. The faces' areas add up to the triangle's, so that number is one. Each point of a face therefore has its
//!    surroundings to itself, and no two are in one place.
//! 3. Triangles agree on the points of the edges and vertices that they share.
//!
//! So the surface is the complex of the faces, glued by point numbers alone. The other surface is that same complex.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::{Certificate, Place, WEIGHT_SUM};
use crate::distance::Orientation;
use crate::mesh::{HalfEdge, Operand, Surface, TriangleId};

/// The points strictly inside an edge of a triangle, in ascending order of their numbers.
type Cuts = smallvec::SmallVec<[u32; 4]>;

/// An edge of a face: its two points, lesser first, then whether it runs from the greater, then a bit for each edge of
/// the triangle that its start and that its end are on.
type Edge = (u64, bool, [u8; 2]);

pub(super) fn check(certificate: &Certificate, operand: Operand) -> Result<(), String> {
    check_places(certificate, operand)?;
    let surface = certificate.surface(operand);
    // Signs say nothing about a surface whose stray triangles would be turned on loading.
    if certificate.orientation == Orientation::Preserve && has_strays(surface) {
        return Err("the triangles disagree on an orientation, so there is none to preserve".into());
    }
    let (starts, faces) = faces_by_triangle(certificate, operand)?;
    let faces_of = |triangle: usize| &faces[starts[triangle]..starts[triangle + 1]];
    let mut cuts = vec![<[Cuts; 3]>::default(); surface.triangles().len()];
    cuts.par_iter_mut().enumerate().try_for_each_init(Vec::new, |edges, (triangle, cuts)| {
        check_triangle(certificate, operand, triangle, faces_of(triangle), edges).map(|found| *cuts = found)
    })?;
    let (cuts, adjacency) = (cuts.as_flattened(), surface.adjacency());
    if let Some(torn) = adjacency.half_edges().find(|&half_edge| cuts[half_edge] != cuts[adjacency.across(half_edge)]) {
        return Err(format!("the map tears along the edge {:?}", surface.ends(torn).map(|vertex| vertex.0)));
    }
    check_doubles(certificate, operand, faces_of)?;
    check_unused(certificate, operand)
}

/// Whether a manifold has a part that can be oriented and is not. Looks at the topology only if some neighbours
/// disagree.
fn has_strays(surface: &Surface) -> bool {
    let disagrees = |half_edge: HalfEdge| {
        surface.adjacency().others(half_edge).any(|other| surface.ends(other) == surface.ends(half_edge))
    };
    surface.adjacency().half_edges().any(disagrees)
        && surface.topology().is_manifold()
        && surface.topology().parts.iter().any(|part| part.orientable && !part.oriented)
}

fn check_places(certificate: &Certificate, operand: Operand) -> Result<(), String> {
    let mut at_vertex = vec![None; certificate.surface(operand).points().count()];
    for (point, pair) in certificate.points.iter().enumerate() {
        let place = &pair[operand];
        if place.iter().map(|entry| u128::from(entry.1)).sum::<u128>() != u128::from(WEIGHT_SUM) {
            return Err(format!("the weights of point {point} do not add up to 2^52"));
        }
        for (k, &(vertex, weight)) in place.iter().enumerate().filter(|(_, entry)| entry.1 > 0) {
            if vertex as usize >= at_vertex.len() || place[..k].iter().any(|entry| entry.0 == vertex && entry.1 > 0) {
                return Err(format!("point {point} repeats a vertex or names one that does not exist"));
            }
            if weight == WEIGHT_SUM
                && let Some(other) = at_vertex[vertex as usize].replace(point)
            {
                return Err(format!("points {other} and {point} are in one place"));
            }
        }
    }
    Ok(())
}

/// The faces' numbers in the order of their triangles, and where each triangle's start.
fn faces_by_triangle(certificate: &Certificate, operand: Operand) -> Result<(Vec<usize>, Vec<u32>), String> {
    let triangles = certificate.surface(operand).triangles().len();
    let mut starts = vec![0; triangles + 1];
    for (number, face) in certificate.faces.iter().enumerate() {
        if face[3 + operand as usize] as usize >= triangles
            || face[..3].iter().any(|&p| p as usize >= certificate.points.len())
        {
            return Err(format!("face {number} names a point or a triangle that does not exist"));
        }
        starts[face[3 + operand as usize] as usize] += 1;
    }
    (0..triangles).for_each(|triangle| starts[triangle + 1] += starts[triangle]);
    let mut faces = vec![0; certificate.faces.len()];
    for (number, face) in (0..).zip(&certificate.faces) {
        starts[face[3 + operand as usize] as usize] -= 1;
        faces[starts[face[3 + operand as usize] as usize]] = number;
    }
    Ok((starts, faces))
}

/// The place has passed [`check_places`], so its weights are small.
#[inline(always)]
fn weights_in(place: &Place, corners: [u32; 3]) -> [i64; 3] {
    let of = |corner: u32| place.iter().map(|entry| if entry.0 == corner { entry.1 as i64 } else { 0 }).sum();
    [of(corners[0]), of(corners[1]), of(corners[2])]
}

/// Whether the triangle's part cannot be oriented, or is not and need not be.
fn lacks_orientation(surface: &Surface, triangle: u32, orientation: Orientation) -> bool {
    let topology = surface.topology();
    let part = topology.part_of_triangle.get(triangle as usize).map(|&part| &topology.parts[part as usize]);
    part.is_some_and(|part| !part.orientable || (!part.oriented && orientation == Orientation::Any))
}

fn check_triangle(
    certificate: &Certificate,
    operand: Operand,
    triangle: usize,
    faces: &[u32],
    edges: &mut Vec<Edge>,
) -> Result<[Cuts; 3], String> {
    let corners = certificate.surface(operand).triangles()[triangle];
    if (0..3).any(|k| corners[k] == corners[(k + 1) % 3]) {
        return Err(format!("triangle {triangle} repeats a vertex"));
    }
    let local = |point: u32| weights_in(&certificate.points[point as usize][operand], corners);
    let mut total = 0i128;
    edges.clear();
    for &number in faces {
        let [p, q, r, on_a, on_b] = certificate.faces[number as usize];
        let (u, v, w) = (local(p), local(q), local(r));
        if [u, v, w].iter().any(|weights| weights[0] + weights[1] + weights[2] != WEIGHT_SUM as i64) {
            return Err(format!("face {number} leaves triangle {triangle}"));
        }
        let area =
            i128::from(v[1] - u[1]) * i128::from(w[2] - u[2]) - i128::from(v[2] - u[2]) * i128::from(w[1] - u[1]);
        // Where a part has no orientation, no order of the corners suits both surfaces, so each face is taken as it
        // lies.
        let is_free = |surface: &Surface, triangle: u32| lacks_orientation(surface, triangle, certificate.orientation);
        let is_turned = area < 0 && (is_free(&certificate.a, on_a) || is_free(&certificate.b, on_b));
        let area = if is_turned { -area } else { area };
        if area == 0 || (area < 0 && certificate.orientation != Orientation::Any) || area.signum() == -total.signum() {
            return Err(format!("face {number} is flat or flipped"));
        }
        total = total.saturating_add(area);
        let on_edges = |weights: [i64; 3]| {
            u8::from(weights[2] == 0) | u8::from(weights[0] == 0) << 1 | u8::from(weights[1] == 0) << 2
        };
        let (p, q, r) = ((p, on_edges(u)), (q, on_edges(v)), (r, on_edges(w)));
        for (from, to) in if is_turned { [(q, p), (r, q), (p, r)] } else { [(p, q), (q, r), (r, p)] } {
            edges.push((
                u64::from(from.0.min(to.0)) << 32 | u64::from(from.0.max(to.0)),
                from.0 > to.0,
                [from.1, to.1],
            ));
        }
    }
    if total.unsigned_abs() != u128::from(WEIGHT_SUM).pow(2) {
        return Err(format!("the faces of triangle {triangle} do not add up to it"));
    }
    edges.sort_unstable_by_key(|edge| edge.0);
    let mut cuts: [Cuts; 3] = Default::default();
    for same in edges.chunk_by(|one, other| one.0 == other.0) {
        let (lesser, greater) = ((same[0].0 >> 32) as u32, same[0].0 as u32);
        match *same {
            [one, other] if one.1 != other.1 => {}
            [(_, is_falling, [start, end])] if start & end != 0 => {
                let from = if is_falling { greater } else { lesser };
                cuts[(start & end).trailing_zeros() as usize].extend(start.is_power_of_two().then_some(from));
            }
            [_] => {
                return Err(format!("the map tears inside triangle {triangle}, between points {lesser} and {greater}"));
            }
            _ => return Err(format!("faces overlap in triangle {triangle}")),
        }
    }
    cuts.iter_mut().for_each(|cuts| cuts.sort_unstable());
    Ok(cuts)
}

/// Two triangles on the same three vertices could share an inner point or edge by number while it is two of the
/// surface.
fn check_doubles<'a>(
    certificate: &Certificate,
    operand: Operand,
    faces_of: impl Fn(usize) -> &'a [u32],
) -> Result<(), String> {
    let surface = certificate.surface(operand);
    for (triangle, &corners) in surface.triangles().iter().enumerate() {
        let neighbours =
            surface.adjacency().others(TriangleId(triangle as u32).half_edge(0)).map(|other| other.triangle().index());
        let inner = |triangle: usize| {
            let local = |point: u32| weights_in(&certificate.points[point as usize][operand], corners);
            let faces = faces_of(triangle).iter().map(|&number| certificate.faces[number as usize]);
            let simplices = faces.flat_map(|[p, q, r, ..]| [(p, q), (q, r), (r, p), (p, p), (q, q), (r, r)]);
            let inner = simplices.filter(|&(p, q)| (0..3).all(|k| local(p)[k] + local(q)[k] > 0));
            inner.map(|(p, q)| (p.min(q), p.max(q))).collect::<FxHashSet<_>>()
        };
        let mut doubles = neighbours.filter(|&other| surface.triangles()[other].contains(&corners[2]));
        if doubles.any(|double| !inner(triangle).is_disjoint(&inner(double))) {
            return Err(format!("triangle {triangle} shares inner points or edges with its double"));
        }
    }
    Ok(())
}

/// A point of no face does the proof no harm, but it too must have a place of its own.
fn check_unused(certificate: &Certificate, operand: Operand) -> Result<(), String> {
    let mut is_used = vec![false; certificate.points.len()];
    certificate.faces.iter().flat_map(|face| &face[..3]).for_each(|&point| is_used[point as usize] = true);
    let mut places = FxHashSet::default();
    let mut is_new = |point: &usize| {
        let mut place = certificate.points[*point][operand].map(|entry| if entry.1 == 0 { (0, 0) } else { entry });
        place.sort_unstable();
        places.insert(place)
    };
    let suspects = if is_used.contains(&false) { 0..is_used.len() } else { 0..0 };
    suspects
        .into_iter()
        .find(|point| !is_new(point))
        .map_or(Ok(()), |point| Err(format!("point {point} is where another is")))
}
