//! What the tiles leave uncovered is paired region by region. Tiles are given up until each region of the guest has
//! a region of the host with the same rims and genus. With no tiles left the two parts themselves are such a pair.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Canvas;
use super::tiles::Tiling;
use crate::distance::frechet::map::{Face, NONE, Sheet, Site, Spot, euclidean};
use crate::distance::frechet::task::breathe;
use crate::mesh::Adjacency;

/// A group of tiles smaller than this, alone in a gap, is more likely on the wrong sheet than of any help.
const SMALLEST_ISLAND: usize = 12;

/// Rims as lists of marks, each from its least leg, sorted; and the Euler characteristic.
type Outline = (Vec<Vec<u32>>, i64);

/// The pairs of regions, guest first. Partners on their rims have the same name.
pub async fn pair_up(canvas: &Canvas<'_>, tiling: &mut Tiling, most_islands: usize) -> Option<Vec<[Sheet; 2]>> {
    let drawing = canvas.drawing;
    let mut islands = groups(&drawing.adjacency, tiling.tiles.iter().map(Option::is_some).collect());
    islands.sort_by_key(|island| Reverse(island.len()));
    let is_kept = |k: &usize| *k < most_islands && (*k == 0 || islands[*k].len() >= SMALLEST_ISLAND);
    for &face in (0..islands.len()).filter(|k| !is_kept(k)).flat_map(|k| &islands[k]) {
        tiling.tiles[face as usize] = None;
    }
    loop {
        breathe().await;
        let mut bare = vec![true; canvas.faces.len()];
        tiling.tiles.iter().flatten().flat_map(|tile| &tile.faces).for_each(|&face| bare[face as usize] = false);
        let mut of_host = FxHashMap::default();
        for group in groups(&tiling.adjacency, bare) {
            let faces = group.iter().map(|&face| canvas.faces[face as usize]).collect();
            let sheet = Sheet::cut_out(faces, |mark| Spot::new(drawing.marks[mark as usize], mark), |_| false)?;
            let reversed = (!canvas.oriented).then(|| sheet.reversed());
            of_host.extend(reversed.into_iter().chain([sheet]).map(|sheet| (outline(&sheet), sheet)));
        }
        let host_rims: FxHashSet<Vec<u32>> = of_host.keys().flat_map(|outline| outline.0.clone()).collect();
        let (mut pairs, mut tangled, mut misplaced) = (Vec::new(), Vec::new(), Vec::new());
        for group in groups(&drawing.adjacency, tiling.tiles.iter().map(Option::is_none).collect()) {
            let sheet = guest_region(canvas, tiling, &group)?;
            let outline = outline(&sheet);
            match of_host.remove(&outline) {
                Some(partner) => pairs.push([sheet, partner]),
                None if outline.0.iter().all(|rim| host_rims.contains(rim)) => misplaced.push(group),
                None => tangled.push(group),
            }
        }
        if tangled.is_empty() && misplaced.is_empty() {
            return Some(pairs);
        }
        // A region with too much topology has a fellow with too little, and joining the two mends both.
        let mut doomed = if tangled.is_empty() { corridors(canvas, &misplaced) } else { Vec::new() };
        if doomed.is_empty() {
            let faces = if tangled.is_empty() { &misplaced } else { &tangled }.iter().flatten();
            let corners = faces.flat_map(|&face| drawing.guest.face(face).corners);
            doomed = corners.flat_map(|vertex| drawing.guest.star(vertex).iter().copied()).collect();
        }
        if doomed.into_iter().filter_map(|face| tiling.tiles[face as usize].take()).count() == 0 {
            return None;
        }
    }
}

/// The connected groups of the chosen faces.
pub fn groups(adjacency: &Adjacency, mut chosen: Vec<bool>) -> Vec<Vec<u32>> {
    let mut groups = Vec::new();
    for first in 0..chosen.len() {
        if std::mem::take(&mut chosen[first]) {
            let (mut group, mut next) = (vec![first as u32], 0);
            while let Some(&face) = group.get(next) {
                next += 1;
                let neighbours = (3 * face..3 * face + 3).map(|side| adjacency.across(side) / 3);
                group.extend(neighbours.filter(|&other| std::mem::take(&mut chosen[other as usize])));
            }
            groups.push(group);
        }
    }
    groups
}

fn outline(sheet: &Sheet) -> Outline {
    let named = |rim: Vec<u32>| {
        let mut marks: Vec<u32> = rim.into_iter().map(|vertex| sheet[vertex].name).collect();
        let least = (0..marks.len()).min_by_key(|&k| (marks[k], marks[(k + 1) % marks.len()])).unwrap_or(0);
        marks.rotate_left(least);
        marks
    };
    let mut rims: Vec<Vec<u32>> = sheet.rims().into_iter().map(named).collect();
    rims.sort_unstable();
    let euler = sheet.euler(rims.iter().map(Vec::len).sum());
    (rims, euler)
}

/// Guest faces as a sheet whose rim has a vertex for each mark of its tracks.
fn guest_region(canvas: &Canvas<'_>, tiling: &Tiling, group: &[u32]) -> Option<Sheet> {
    let drawing = canvas.drawing;
    let (mut sites, mut faces) = (FxHashMap::default(), Vec::new());
    for &number in group {
        let face = *drawing.guest.face(number);
        let mut polygon = Vec::new();
        for (side, corner) in (3 * number..).zip(face.corners) {
            let beyond = drawing.adjacency.across(side);
            if beyond == side || tiling.tiles[beyond as usize / 3].is_some() {
                polygon.extend(drawing.along(side)?);
            } else {
                polygon.push((drawing.feet[corner as usize], drawing.guest[corner].site));
            }
        }
        if let [p, q, r] = polygon[..] {
            faces.push(Face { corners: [p.0, q.0, r.0], ..face });
        } else {
            let centre = drawing.marks.len() as u32 + number;
            sites.insert(centre, Site::mix(&face.corners.map(|corner| (drawing.guest[corner].site, 1.0))));
            let legs = polygon.iter().zip(polygon.iter().cycle().skip(1));
            faces.extend(legs.map(|(from, to)| Face { corners: [from.0, to.0, centre], ..face }));
        }
        sites.extend(polygon);
    }
    Sheet::cut_out(faces, |mark| Spot::new(sites[&mark], mark), |_| false)
}

/// Guest faces that join regions to their nearest fellows; each region is joined at most once.
fn corridors(canvas: &Canvas<'_>, regions: &[Vec<u32>]) -> Vec<u32> {
    let drawing = canvas.drawing;
    let middle = |side: u32| {
        let [p, q] = drawing.ends(side).map(|vertex| drawing.guest[vertex].site);
        canvas.stage.position(canvas.side, &Site::between(p, q, 0.5))
    };
    // For each face that has been reached: from which region and face, and how far that is.
    let mut reached = vec![(NONE, NONE, 0.0); drawing.guest.face_count()];
    let mut queue = BinaryHeap::new();
    for (region, faces) in (0..).zip(regions) {
        faces.iter().for_each(|&face| reached[face as usize].0 = region);
        queue.extend(faces.iter().flat_map(|&face| 3 * face..3 * face + 3).map(|side| Reverse((0u64, side))));
    }
    let (mut joined, mut doomed, mut limit) = (vec![false; regions.len()], Vec::new(), f64::INFINITY);
    while let Some(Reverse((bits, side))) = queue.pop().filter(|next| f64::from_bits(next.0.0) <= limit) {
        let (distance, entry) = (f64::from_bits(bits), drawing.adjacency.across(side));
        let ([own, other], face) = ([side, entry].map(|side| reached[side as usize / 3].0), entry / 3);
        if other == NONE {
            reached[face as usize] = (own, side / 3, distance);
            for exit in (3 * face..3 * face + 3).filter(|&exit| exit != entry) {
                queue.push(Reverse(((distance + euclidean(&middle(entry), &middle(exit))).to_bits(), exit)));
            }
        } else if own != other && !joined[own as usize] && !joined[other as usize] {
            (joined[own as usize], joined[other as usize], limit) = (true, true, limit.min(2.0 * distance));
            for start in [side / 3, face] {
                let back = |&face: &u32| Some(reached[face as usize].1).filter(|&earlier| earlier != NONE);
                doomed.extend(std::iter::successors(Some(start), back));
            }
        }
    }
    doomed
}
