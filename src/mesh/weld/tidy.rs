//! Collapsed triangles, unused vertices, and distinct edges between the same two vertices.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::mesh::{Surface, UnionFind};

pub(super) fn is_collapsed(&[p, q, r]: &[u32; 3]) -> bool {
    p == q || q == r || r == p
}

/// Marks the collapsed triangles that lie on an edge or a vertex of a triangle that stays.
pub(super) fn needless(triangles: &[[u32; 3]]) -> Vec<bool> {
    let span = |&[p, q, r]: &[u32; 3]| [p.min(q).min(r), p.max(q).max(r)];
    let mut uncovered: FxHashSet<[u32; 2]> = triangles.iter().filter(|t| is_collapsed(t)).map(span).collect();
    if !uncovered.is_empty() {
        for &[p, q, r] in triangles.iter().filter(|triangle| !is_collapsed(triangle)) {
            for (from, to) in [(p, q), (q, r), (r, p)] {
                uncovered.remove(&[from.min(to), from.max(to)]);
                uncovered.remove(&[from, from]);
            }
        }
    }
    // The first triangle on an uncovered span stays, and covers it for the others.
    triangles.iter().map(|triangle| is_collapsed(triangle) && !uncovered.remove(&span(triangle))).collect()
}

/// Drops the collapsed triangles that are [`needless`] when each vertex stands at its `place`, and returns them.
pub(super) fn drop_needless(triangles: &mut Vec<[u32; 3]>, place: impl Fn(u32) -> u32) -> Vec<[u32; 3]> {
    let placed: Vec<[u32; 3]> = triangles.iter().map(|triangle| triangle.map(&place)).collect();
    let mut needless = needless(&placed).into_iter();
    triangles.extract_if(.., |triangle| needless.next() == Some(true) && is_collapsed(triangle)).collect()
}

/// Keeps the used vertices, in their order.
pub(super) fn drop_unused(dimension: usize, coordinates: &mut Vec<f64>, triangles: &mut [[u32; 3]]) {
    let (mut numbers, mut kept) = (vec![u32::MAX; coordinates.len() / dimension], 0);
    triangles.as_flattened().iter().for_each(|&vertex| numbers[vertex as usize] = 0);
    for (vertex, number) in numbers.iter_mut().enumerate().filter(|(_, number)| **number == 0) {
        coordinates.copy_within(vertex * dimension..(vertex + 1) * dimension, kept * dimension);
        *number = kept as u32;
        kept += 1;
    }
    coordinates.truncate(kept * dimension);
    triangles.as_flattened_mut().iter_mut().for_each(|vertex| *vertex = numbers[*vertex as usize]);
}

/// Where a solid touches itself along an edge, two edges join the same vertices, which indices cannot tell apart.
/// All but one get a vertex in the middle. `edges` holds the sides of each true edge.
pub(super) fn halve_double_edges(
    surface: &Surface,
    edges: &mut UnionFind,
    halved: &mut usize,
) -> (Vec<f64>, Vec<[u32; 3]>) {
    let (points, adjacency) = (surface.points(), surface.adjacency());
    let (mut coordinates, mut triangles) = (points.coordinates().to_vec(), surface.triangles().to_vec());
    let is_proper = |side: &u32| !is_collapsed(&surface.triangles()[*side as usize / 3]);
    let (mut seen, mut middles, mut cuts) = (vec![false; 3 * triangles.len()], FxHashMap::default(), Vec::new());
    for first in (0..3 * triangles.len() as u32).filter(is_proper) {
        if seen[first as usize] || adjacency.across(adjacency.across(first)) == first {
            continue;
        }
        let ring: Vec<u32> = adjacency.others(first).filter(is_proper).collect();
        for &side in &ring {
            seen[side as usize] = true;
            if ring.len() > 1 && edges.find(side) != edges.find(first) {
                let middle = *middles.entry(edges.find(side)).or_insert_with(|| {
                    let [from, to] = surface.side(side).map(|vertex| points.get(vertex));
                    coordinates.extend(from.iter().zip(to).map(|(x, y)| (x + y) / 2.0));
                    (coordinates.len() / points.dimension() - 1) as u32
                });
                cuts.push((side, middle));
            }
        }
    }
    *halved += middles.len();
    cuts.sort_unstable();
    for cuts in cuts.chunk_by(|one, other| one.0 / 3 == other.0 / 3) {
        let mut pieces = vec![cuts[0].0 as usize / 3];
        for &(side, middle) in cuts {
            let [from, to] = surface.side(side);
            let holds = |&piece: &usize| triangles[piece].contains(&from) && triangles[piece].contains(&to);
            let piece = pieces.iter().copied().find(holds).expect("an uncut side lies in one piece");
            let [first, second] = [to, from].map(|end| triangles[piece].map(|v| if v == end { middle } else { v }));
            triangles[piece] = first;
            pieces.push(triangles.len());
            triangles.push(second);
        }
    }
    (coordinates, triangles)
}
