//! Two sheets with one outline become a map: a point of one goes to the point of the other that lies on it.

use rustc_hash::FxHashMap;

use super::{Layout, Tour, meeting, shares};
use crate::distance::frechet::map::{Face, Home, Knot, NONE, Overlay, Sheet, Site, Stage};

/// A stretch of an edge between two knots, with the face of each sheet that is on its left.
struct Stretch {
    cell: [u32; 2],
    from: u32,
    to: u32,
}

/// The sheets, of `a` and of `b`, are embedded, have no dead vertices and share their rim vertices' places.
/// Gives `None` if an inner vertex lies exactly on an edge of the other sheet, or if the map needs more than
/// `most_knots`. Rounding can leave flat faces.
pub fn superpose(stage: &Stage, sheets: [&Sheet; 2], most_knots: usize) -> Option<Overlay> {
    let layouts = sheets.map(Layout::new);
    let mut overlay = Overlay::default();
    let mut knots = sheets.map(|sheet| vec![NONE; sheet.vertices.len()]);
    let (mut crossings, mut stretches) = (FxHashMap::default(), Vec::new());
    for (own, other) in [(0, 1), (1, 0)] {
        let (here, there) = (&layouts[own], &layouts[other]);
        let site = |side: usize, vertex: u32| sheets[side][vertex].site;
        let mut tour = Tour::new(here, there, |_| true)?;
        for (vertex, &partner) in (0..).zip(&tour.shared).filter(|(_, partner)| own == 0 && **partner != NONE) {
            let knot = overlay.add_vertex(Knot::new(stage, [site(0, vertex), site(1, partner)]));
            (knots[0][vertex as usize], knots[1][partner as usize]) = (knot, knot);
        }
        let mut add = |own_face: u32, other_face: u32, from: u32, to: u32| {
            let cell = if own == 0 { [own_face, other_face] } else { [other_face, own_face] };
            stretches.push(Stretch { cell, from, to });
        };
        let mut exits = Vec::new();
        for k in 0..tour.sides.len() {
            if overlay.vertices.len() > most_knots {
                return None;
            }
            exits.clear();
            let mut face = tour.follow(k, here, there, |exit| exits.push(exit))?;
            let (side, is_first) = tour.sides[k];
            let ([start, end], twin) = (here.ends(side), here.adjacency.across(side));
            if is_first {
                let holder = tour.holders[end as usize];
                let shares = shares(there.triangle(holder), here.at[end as usize]);
                let corners = there.faces[holder as usize];
                if !shares.iter().all(|&share| share > 0.0) {
                    return None;
                }
                let partner = Site::mix(&[0, 1, 2].map(|k| (site(other, corners[k]), shares[k])));
                knots[own][end as usize] = overlay.add_vertex(Knot::from_side(stage, own, site(own, end), partner));
            }
            let (mut from, last) = (knots[own][start as usize], knots[own][end as usize]);
            for &exit in &exits {
                let edges = [side.min(twin), exit.min(there.adjacency.across(exit))];
                let to = *crossings.entry([edges[own], edges[other]]).or_insert_with(|| {
                    let ([p, q], segments) = (there.ends(exit), [here.segment(side), there.segment(exit)]);
                    let on_own = Site::between(site(own, start), site(own, end), meeting(segments[0], segments[1]));
                    let on_other = Site::between(site(other, p), site(other, q), meeting(segments[1], segments[0]));
                    overlay.add_vertex(Knot::from_side(stage, own, on_own, on_other))
                });
                add(side / 3, face, from, to);
                add(twin / 3, face, to, from);
                (from, face) = (to, there.adjacency.across(exit) / 3);
            }
            let common = (3 * face..3 * face + 3).find(|&along| there.segment(along) == here.segment(side));
            add(side / 3, face, from, last);
            add(twin / 3, common.map_or(face, |along| there.adjacency.across(along) / 3), last, from);
        }
        for side in (0..3 * here.faces.len() as u32).filter(|&side| own == 0 && here.is_rim(side)) {
            let [start, end] = here.ends(side).map(|vertex| vertex as usize);
            add(side / 3, tour.holders[start], knots[0][start], knots[0][end]);
        }
    }
    let homes = sheets.map(|sheet| sheet.faces().map(|face| face.homes[0]).collect::<Vec<_>>());
    stretches.sort_unstable_by_key(|stretch| (stretch.cell, stretch.from));
    stretches.dedup_by_key(|stretch| (stretch.cell, stretch.from, stretch.to));
    for cell in stretches.chunk_by(|one, other| one.cell == other.cell) {
        let homes = [0, 1].map(|side| homes[side][cell[0].cell[side] as usize]);
        triangulate(stage, &mut overlay, chain(cell)?, homes);
    }
    Some(overlay)
}

/// The corners of the convex polygon that the stretches bound.
fn chain(cell: &[Stretch]) -> Option<Vec<u32>> {
    let mut corners = vec![cell[0].from];
    for _ in cell {
        corners.push(cell.iter().find(|stretch| Some(&stretch.from) == corners.last())?.to);
    }
    (corners.pop() == Some(cell[0].from) && corners.len() >= 3).then_some(corners)
}

/// Clips the thickest ear first.
fn triangulate(stage: &Stage, overlay: &mut Overlay, mut polygon: Vec<u32>, homes: [Home; 2]) {
    while polygon.len() > 3 {
        let ear = |k: usize| Face { corners: [k, k + 1, k + 2].map(|k| polygon[k % polygon.len()]), homes };
        let worth = |k: usize| {
            let own = overlay.thickness(stage, &ear(k));
            // Clipping one ear of a quadrilateral leaves the opposite one.
            if polygon.len() == 4 { own.min(overlay.thickness(stage, &ear(k + 2))) } else { own }
        };
        let choices = (0..if polygon.len() == 4 { 2 } else { polygon.len() }).map(|k| (worth(k), k));
        let best = choices.max_by(|one, other| one.0.total_cmp(&other.0)).map_or(0, |best| best.1);
        overlay.add_face(ear(best));
        polygon.remove((best + 1) % polygon.len());
    }
    overlay.add_face(Face { corners: [polygon[0], polygon[1], polygon[2]], homes });
}
