//! Checks in exact integers that the faces subdivide one surface.
//!
//! Within a triangle, faces of one sign whose unpaired edges all lie on its sides cover every point equally often,
//! and the sum of their areas says that it is once. Triangles that share an edge must cut it at the same points.
//! The surface is then the complex of the faces, glued by point numbers alone, and so is the other surface.

use rayon::prelude::*;
use rustc_hash::FxHashSet;

use super::{Certificate, Place, WEIGHT_SUM};
use crate::{distance::Orientation, mesh::Surface};

const SUM: i128 = WEIGHT_SUM as i128;

/// The points strictly inside a side, in ascending order of their numbers.
type Cuts = smallvec::SmallVec<[u32; 4]>;

pub(super) fn check(certificate: &Certificate, side: usize) -> Result<(), String> {
    check_places(certificate, side)?;
    let surface = certificate.surface(side);
    let mut order: Vec<(u32, u32)> = (0..).zip(&certificate.faces).map(|(k, face)| (face[3 + side], k)).collect();
    order.par_sort_unstable();
    let groups: Vec<&[(u32, u32)]> = order.chunk_by(|one, other| one.0 == other.0).collect();
    if let Some(&(triangle, face)) = order.last().filter(|last| last.0 as usize >= surface.triangles().len()) {
        return Err(format!("face {face} names triangle {triangle}, which does not exist"));
    }
    if let Some(bare) = (0..surface.triangles().len()).find(|&k| groups.get(k).is_none_or(|g| g[0].0 as usize != k)) {
        return Err(format!("triangle {bare} has no face"));
    }

    let cuts: Vec<[Cuts; 3]> = groups
        .par_iter()
        .map_init(Vec::new, |edges, group| check_triangle(certificate, side, group, edges))
        .collect::<Result<_, _>>()?;
    let (cuts, adjacency) = (cuts.as_flattened(), surface.adjacency());
    match (0..cuts.len() as u32).find(|&at| cuts[at as usize] != cuts[adjacency.across(at) as usize]) {
        Some(at) => Err(format!("the map tears along the edge {:?}", surface.side(at))),
        None => check_twins(certificate, side, &groups),
    }
}

fn check_places(certificate: &Certificate, side: usize) -> Result<(), String> {
    let vertices = certificate.surface(side).points().count();
    let mut places = Vec::with_capacity(certificate.points.len());
    for (point, pair) in (0u32..).zip(&certificate.points) {
        let mut place = pair[side].map(|(vertex, weight)| if weight == 0 { (u32::MAX, 0) } else { (vertex, weight) });
        place.sort_unstable();
        if place.iter().map(|entry| i128::from(entry.1)).sum::<i128>() != SUM {
            return Err(format!("the weights of point {point} do not add up to 2^52"));
        }
        let repeats = place.windows(2).any(|two| two[0].0 == two[1].0 && two[1].1 > 0);
        if repeats || place.iter().any(|&(vertex, weight)| weight > 0 && vertex as usize >= vertices) {
            return Err(format!("point {point} repeats a vertex or names one that does not exist"));
        }
        // The third weight follows from the other two.
        places.push((place.map(|entry| entry.0), point, [place[0].1, place[1].1]));
    }
    places.par_sort_unstable_by_key(|&(vertices, _, weights)| (vertices, weights));
    match places.windows(2).find(|two| (two[0].0, two[0].2) == (two[1].0, two[1].2)) {
        Some(two) => Err(format!("points {} and {} are in one place", two[0].1, two[1].1)),
        None => Ok(()),
    }
}

fn weights_in(place: &Place, corners: [u32; 3]) -> [i128; 3] {
    corners.map(|corner| place.iter().filter(|entry| entry.0 == corner).map(|entry| i128::from(entry.1)).sum())
}

fn lacks_orientation(surface: &Surface, triangle: u32) -> bool {
    let topology = surface.topology();
    topology.part_of_triangle.get(triangle as usize).is_some_and(|&part| !topology.parts[part as usize].oriented)
}

fn check_triangle(
    certificate: &Certificate,
    side: usize,
    group: &[(u32, u32)],

    edges: &mut Vec<(u32, u32)>,
) -> Result<[Cuts; 3], String> {
    let triangle = group[0].0;
    let corners = certificate.surface(side).triangles()[triangle as usize];
    if (0..3).any(|k| corners[k] == corners[(k + 1) % 3]) {
        return Err(format!("triangle {triangle} repeats a vertex"));
    }
    let local = |point: u32| weights_in(&certificate.points[point as usize][side], corners);
    let mut total = 0i128;
    edges.clear();
    for &(_, number) in group {
        let [p, q, r, on_a, on_b] = certificate.faces[number as usize];
        if p.max(q).max(r) as usize >= certificate.points.len() {
            return Err(format!("face {number} names a point that does not exist"));
        }
        let [u, v, w] = [p, q, r].map(local);
        if [u, v, w].iter().any(|weights| weights.iter().sum::<i128>() != SUM) {
            return Err(format!("face {number} leaves triangle {triangle}"));
        }
        let area = (v[1] - u[1]) * (w[2] - u[2]) - (v[2] - u[2]) * (w[1] - u[1]);
        // Where a part has no orientation, no order of the corners suits both sides, so each face is taken as it lies.
        let is_turned =
            area < 0 && (lacks_orientation(&certificate.a, on_a) || lacks_orientation(&certificate.b, on_b));
        let (area, q, r) = if is_turned { (-area, r, q) } else { (area, q, r) };
        if area == 0 || (area < 0 && certificate.orientation != Orientation::Any) || area.signum() == -total.signum() {
            return Err(format!("face {number} is flat or flipped"));
        }
        total = total.saturating_add(area);
        edges.extend([(p, q), (q, r), (r, p)]);
    }
    if total.unsigned_abs() != (SUM * SUM) as u128 {
        return Err(format!("the faces of triangle {triangle} do not add up to it"));
    }
    edges.sort_unstable();
    if edges.windows(2).any(|two| two[0] == two[1]) {
        return Err(format!("faces overlap in triangle {triangle}"));
    }
    let mut cuts: [Cuts; 3] = Default::default();
    for &(from, to) in edges.iter().filter(|&&(from, to)| edges.binary_search(&(to, from)).is_err()) {
        let (start, end) = (local(from), local(to));
        let Some(k) = (0..3).find(|k| start[(k + 2) % 3] == 0 && end[(k + 2) % 3] == 0) else {
            return Err(format!("the map tears inside triangle {triangle}, between points {from} and {to}"));
        };
        if start[k] != 0 && start[k] != SUM {
            cuts[k].push(from);
        }
    }
    Ok(cuts)
}

/// Two triangles on the same three vertices could share an inner edge by number while it is two edges of the surface.
fn check_twins(certificate: &Certificate, side: usize, groups: &[&[(u32, u32)]]) -> Result<(), String> {
    let triangles = certificate.surface(side).triangles();
    let mut sets: Vec<([u32; 3], usize)> = triangles.iter().copied().zip(0..).collect();
    sets.iter_mut().for_each(|set| set.0.sort_unstable());
    sets.par_sort_unstable();
    for twins in sets.chunk_by(|one, other| one.0 == other.0).filter(|twins| twins.len() > 1) {
        let local = |point: u32| weights_in(&certificate.points[point as usize][side], twins[0].0);
        let mut taken = FxHashSet::default();
        for &(_, triangle) in twins {
            let faces = groups[triangle].iter().map(|&(_, number)| certificate.faces[number as usize]);
            let simplices = faces.flat_map(|[p, q, r, ..]| [(p, q), (q, r), (r, p), (p, p), (q, q), (r, r)]);
            let inner = simplices.filter(|&(p, q)| (0..3).all(|k| local(p)[k] + local(q)[k] > 0));
            let own: FxHashSet<_> = inner.map(|(p, q)| (p.min(q), p.max(q))).collect();
            if !own.into_iter().all(|simplex| taken.insert(simplex)) {
                return Err(format!("triangle {triangle} shares inner points or edges with its double"));
            }
        }
    }
    Ok(())
}
