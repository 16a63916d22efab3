//! The *residual regions* are what the face maps leave out. Face maps are given up until each region of the source has
//! a region of the target with the same boundary loops and genus. With none left, the two parts are such a pair.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::face_maps::FaceMaps;
use super::refined_target::RefinedTarget;
use crate::distance::frechet::map::{Face, Submesh, SurfacePoint, UvVertex, euclidean};
use crate::distance::frechet::resumable::pause;
use crate::mesh::{Adjacency, HalfEdge, TriangleId, VertexId};

/// A group of face maps smaller than this, amid a residual region, is more likely on the wrong layer than of any help.
const SMALLEST_GROUP: usize = 12;

/// Boundary loops as lists of nodes, each from its least segment, sorted; and the Euler characteristic.
type Outline = (Vec<Vec<VertexId>>, i64);

/// The pairs of regions, source first. Partners on their boundary loops have the same label.
pub async fn pair_up(
    refined: &RefinedTarget<'_>,
    mapped: &mut FaceMaps,
    most_groups: usize,
) -> Option<Vec<[Submesh; 2]>> {
    let embedding = refined.embedding;
    let mut clumps = groups(&embedding.adjacency, mapped.maps.iter().map(Option::is_some).collect());
    clumps.sort_by_key(|clump| Reverse(clump.len()));
    let is_kept = |k: &usize| *k < most_groups && (*k == 0 || clumps[*k].len() >= SMALLEST_GROUP);
    for &face in (0..clumps.len()).filter(|k| !is_kept(k)).flat_map(|k| &clumps[k]) {
        mapped.give_up(face);
    }
    loop {
        pause(refined.faces.len() / 2).await;
        let mut bare = vec![true; refined.faces.len()];
        mapped.maps.iter().flatten().flat_map(|face_map| &face_map.faces).for_each(|&face| bare[face] = false);
        let mut of_target = FxHashMap::default();
        for group in groups(&mapped.adjacency, bare) {
            let faces = group.iter().map(|&face| refined.faces[face]).collect();
            let submesh = Submesh::cut_out(faces, |node| UvVertex::new(embedding.nodes[node], node), |_| false)?;
            let reversed = (!refined.oriented).then(|| submesh.reversed());
            of_target.extend(reversed.into_iter().chain([submesh]).map(|submesh| (outline(&submesh), submesh)));
        }
        let target_boundaries: FxHashSet<Vec<VertexId>> =
            of_target.keys().flat_map(|outline| outline.0.clone()).collect();
        let (mut pairs, mut tangled, mut misplaced) = (Vec::new(), Vec::new(), Vec::new());
        for group in groups(&embedding.adjacency, mapped.maps.iter().map(Option::is_none).collect()) {
            let submesh = source_region(refined, mapped, &group)?;
            let outline = outline(&submesh);
            match of_target.remove(&outline) {
                Some(partner) => pairs.push([submesh, partner]),
                None if outline.0.iter().all(|boundary| target_boundaries.contains(boundary)) => misplaced.push(group),
                None => tangled.push(group),
            }
        }
        if tangled.is_empty() && misplaced.is_empty() {
            return Some(pairs);
        }
        // A region with too much topology has another with too little, and joining the two mends both.
        let mut doomed = if tangled.is_empty() { corridors(refined, &misplaced) } else { Vec::new() };
        if doomed.is_empty() {
            let faces = if tangled.is_empty() { &misplaced } else { &tangled }.iter().flatten();
            let corners = faces.flat_map(|&face| embedding.source.face(face).corners);
            doomed = corners.flat_map(|vertex| embedding.source.star(vertex).iter().copied()).collect();
        }
        if doomed.into_iter().filter(|&face| mapped.give_up(face)).count() == 0 {
            return None;
        }
    }
}

/// The connected groups of the chosen faces.
pub fn groups(adjacency: &Adjacency, mut chosen: Vec<bool>) -> Vec<Vec<TriangleId>> {
    let mut groups = Vec::new();
    for first in 0..chosen.len() {
        if std::mem::take(&mut chosen[first]) {
            let (mut group, mut next) = (vec![TriangleId(first as u32)], 0);
            while let Some(&face) = group.get(next) {
                next += 1;
                let neighbours = face.half_edges().into_iter().map(|half_edge| adjacency.neighbour(half_edge));
                group.extend(neighbours.filter(|&other| std::mem::take(&mut chosen[other])));
            }
            groups.push(group);
        }
    }
    groups
}

fn outline(submesh: &Submesh) -> Outline {
    let labelled = |boundary: Vec<VertexId>| {
        let mut nodes: Vec<VertexId> = boundary.into_iter().map(|vertex| submesh[vertex].label).collect();
        let least = (0..nodes.len()).min_by_key(|&k| (nodes[k], nodes[(k + 1) % nodes.len()])).unwrap_or(0);
        nodes.rotate_left(least);
        nodes
    };
    let mut boundaries: Vec<Vec<VertexId>> = submesh.boundaries().into_iter().map(labelled).collect();
    boundaries.sort_unstable();
    let euler = submesh.euler(boundaries.iter().map(Vec::len).sum());
    (boundaries, euler)
}

/// Source faces as a submesh whose boundary has a vertex for each node of its paths.
fn source_region(refined: &RefinedTarget<'_>, mapped: &FaceMaps, group: &[TriangleId]) -> Option<Submesh> {
    let embedding = refined.embedding;
    let (mut locations, mut faces) = (FxHashMap::default(), Vec::new());
    for &number in group {
        let face = *embedding.source.face(number);
        let mut polygon = Vec::new();
        for (half_edge, corner) in number.half_edges().into_iter().zip(face.corners) {
            let beyond = embedding.adjacency.across(half_edge);
            if beyond == half_edge || mapped.maps[beyond.triangle()].is_some() {
                polygon.extend(embedding.along(half_edge)?);
            } else {
                polygon.push((embedding.images[corner], embedding.source[corner].location));
            }
        }
        if let [p, q, r] = polygon[..] {
            faces.push(Face { corners: [p.0, q.0, r.0], ..face });
        } else {
            let centre = VertexId(embedding.nodes.len() as u32 + number.0);
            locations.insert(
                centre,
                SurfacePoint::mix(&face.corners.map(|corner| (embedding.source[corner].location, 1.0))),
            );
            let segments = polygon.iter().zip(polygon.iter().cycle().skip(1));
            faces.extend(segments.map(|(from, to)| Face { corners: [from.0, to.0, centre], ..face }));
        }
        locations.extend(polygon);
    }
    Submesh::cut_out(faces, |node| UvVertex::new(locations[&node], node), |_| false)
}

/// Source faces that join regions to the nearest others; each region is joined at most once.
fn corridors(refined: &RefinedTarget<'_>, regions: &[Vec<TriangleId>]) -> Vec<TriangleId> {
    let embedding = refined.embedding;
    let middle = |half_edge: HalfEdge| {
        let [p, q] = embedding.ends(half_edge).map(|vertex| embedding.source[vertex].location);
        refined.frame.position(refined.source, &SurfacePoint::between(p, q, 0.5))
    };
    // For each face that has been reached: from which region and face, and how far that is.
    let mut reached = vec![(u32::MAX, TriangleId::NONE, 0.0); embedding.source.face_count()];
    let mut queue = BinaryHeap::new();
    for (region, faces) in (0..).zip(regions) {
        faces.iter().for_each(|&face| reached[face].0 = region);
        queue.extend(faces.iter().flat_map(|&face| face.half_edges()).map(|half_edge| Reverse((0u64, half_edge))));
    }
    let (mut joined, mut doomed, mut limit) = (vec![false; regions.len()], Vec::new(), f64::INFINITY);
    while let Some(Reverse((bits, half_edge))) = queue.pop().filter(|next| f64::from_bits(next.0.0) <= limit) {
        let (distance, entry) = (f64::from_bits(bits), embedding.adjacency.across(half_edge));
        let ([own, other], face) =
            ([half_edge, entry].map(|half_edge| reached[half_edge.triangle()].0), entry.triangle());
        if other == u32::MAX {
            reached[face] = (own, half_edge.triangle(), distance);
            for exit in face.half_edges().into_iter().filter(|&exit| exit != entry) {
                queue.push(Reverse(((distance + euclidean(&middle(entry), &middle(exit))).to_bits(), exit)));
            }
        } else if own != other && !joined[own as usize] && !joined[other as usize] {
            (joined[own as usize], joined[other as usize], limit) = (true, true, limit.min(2.0 * distance));
            for start in [half_edge.triangle(), face] {
                let back = |&face: &TriangleId| Some(reached[face].1).filter(|&earlier| earlier != TriangleId::NONE);
                doomed.extend(std::iter::successors(Some(start), back));
            }
        }
    }
    doomed
}
