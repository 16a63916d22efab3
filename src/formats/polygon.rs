//! Cuts a polygon into triangles that use all its corners, so that its neighbours still meet it edge to edge.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::mesh::{Points, VertexId};

/// The most corners of one face. Ear clipping is quadratic at worst.
pub(super) const MAX_CORNERS: usize = 100_000;

/// Fills `pieces`, which has two places fewer than there are corners. False if the polygon crosses itself.
pub(super) fn triangulate(points: &Points, corners: &[u32], pieces: &mut [[u32; 3]]) -> bool {
    let (flat, count) = (flatten(points, corners), corners.len());
    let area = |[p, q, r]: [usize; 3]| {
        (flat[q][0] - flat[p][0]) * (flat[r][1] - flat[p][1]) - (flat[q][1] - flat[p][1]) * (flat[r][0] - flat[p][0])
    };
    let fan = |hub: usize| (1..count - 1).map(move |k| [hub, (hub + k) % count, (hub + k + 1) % count]);
    let mut emit = |triangles: &mut dyn Iterator<Item = [usize; 3]>| {
        pieces.iter_mut().zip(triangles).for_each(|(piece, triangle)| *piece = triangle.map(|k| corners[k]));
    };
    let is_convex = || (0..count).all(|k| area([k, (k + 1) % count, (k + 2) % count]) > 0.0);
    if count == 4 {
        let worst = |hub: usize| fan(hub).map(area).fold(f64::INFINITY, f64::min);
        emit(&mut fan(usize::from(worst(0) <= 0.0 && worst(1) > worst(0))));
        return worst(0).max(worst(1)) >= -1e-9 * fan(0).map(area).sum::<f64>();
    }
    if is_convex() && fan(0).all(|triangle| area(triangle) > 0.0) {
        emit(&mut fan(0));
        return true;
    }
    let mut ears = Vec::<u32>::new();
    earcut::Earcut::new().earcut(flat.iter().copied(), &[], &mut ears);
    let mut ears: Vec<[usize; 3]> = ears.as_chunks::<3>().0.iter().map(|ear| ear.map(|k| k as usize)).collect();
    ears.iter_mut().for_each(|ear| ear.sort_unstable());
    restore_straight_corners(&flat, &mut ears);
    let triangles = fill_gaps(count, &ears);
    emit(&mut triangles.iter().copied());
    let covered: f64 = triangles.into_iter().map(|triangle| area(triangle).abs()).sum();
    covered <= fan(0).map(area).sum::<f64>() * (1.0 + 1e-6)
}

/// The corners in the coordinate plane that shows most of the polygon, mirrored so that they run anticlockwise.
fn flatten(points: &Points, corners: &[u32]) -> SmallVec<[[f64; 2]; 8]> {
    let origin = points.get(VertexId(corners[0]));
    let project = |vertex: u32, axes: [usize; 2]| axes.map(|k| points.get(VertexId(vertex))[k] - origin[k]);
    // The halves of a bow tie cancel, so the area without signs breaks ties.
    let areas = |axes: [usize; 2]| {
        let sides = corners.windows(2).map(|side| (project(side[0], axes), project(side[1], axes)));
        let pieces = sides.map(|(p, q)| p[0] * q[1] - p[1] * q[0]);
        pieces.fold([0f64; 2], |[signed, unsigned], piece| [signed + piece, unsigned + piece.abs()])
    };
    let planes = (1..points.dimension()).flat_map(|j| (0..j).map(move |i| [i, j]));
    let best = planes.map(|axes| (areas(axes), axes)).max_by_key(|(areas, _)| areas.map(|area| area.abs().to_bits()));
    let ([area, _], [i, j]) = best.expect("points have at least two coordinates");
    corners.iter().map(|&vertex| project(vertex, if area < 0.0 { [j, i] } else { [i, j] })).collect()
}

/// Ear clipping skips corners on a straight side. This cuts the triangle on that side at each of them.
fn restore_straight_corners(flat: &[[f64; 2]], ears: &mut Vec<[usize; 3]>) {
    let (count, mut used) = (flat.len(), vec![false; flat.len()]);
    ears.as_flattened().iter().for_each(|&corner| used[corner] = true);
    let mut waiting = std::mem::take(ears);
    while let Some(ear) = waiting.pop() {
        let cut = (0..3).find_map(|k| {
            let (from, to, apex, next) = (ear[k], ear[(k + 1) % 3], ear[(k + 2) % 3], (ear[k] + 1) % count);
            let along = |axis: usize| (flat[next][axis] - flat[from][axis]) * (flat[to][axis] - flat[next][axis]);
            let skipped = (1..count).map(|step| (from + step) % count).find(|&corner| used[corner]) == Some(to);
            (next != to && skipped && along(0) + along(1) > 0.0).then_some((from, next, to, apex))
        });
        match cut {
            Some((from, next, to, apex)) => {
                used[next] = true;
                waiting.extend([[from, next, apex], [next, to, apex]].map(|mut piece| {
                    piece.sort_unstable();
                    piece
                }));
            }
            None => ears.push(ear),
        }
    }
}

/// Completes triangles with ascending corners to a triangulation of the whole ring. What ear clipping left out has
/// no area, unless the polygon crosses itself.
fn fill_gaps(count: usize, ears: &[[usize; 3]]) -> Vec<[usize; 3]> {
    let apexes: FxHashMap<_, _> = ears.iter().map(|&[p, q, r]| ((p, r), q)).collect();
    let mut chords = vec![Vec::new(); count];
    ears.iter().for_each(|&[p, _, r]| chords[p].push(r));
    let (mut triangles, mut spans) = (Vec::with_capacity(count - 2), vec![(0, count - 1)]);
    while let Some((from, to)) = spans.pop() {
        if to > from + 1 {
            let longest = || chords[from].iter().copied().filter(|&end| end < to).max().unwrap_or(from + 1);
            let apex = apexes.get(&(from, to)).copied().filter(|&q| from < q && q < to).unwrap_or_else(longest);
            triangles.push([from, apex, to]);
            spans.extend([(from, apex), (apex, to)]);
        }
    }
    triangles
}
