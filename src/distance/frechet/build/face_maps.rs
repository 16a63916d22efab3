//! A source face whose three paths bound a disc of the target is mapped onto that disc.

use std::ops::Range;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::refined_target::RefinedTarget;
use crate::distance::certificate::WEIGHT_SUM;
use crate::distance::frechet::map::{Face, LocationIndex, MapVertex, Overlay, Submesh, SurfacePoint, UvVertex};
use crate::distance::frechet::plane::{SOFTNESSES, embed};
use crate::distance::frechet::proxy::{Proxy, Xyz};
use crate::distance::frechet::resumable::pause;
use crate::mesh::{Adjacency, HalfEdge, TriangleId, VertexId};

pub struct FaceMap {
    /// Its faces in the map of them all.
    pub numbers: Range<u32>,
    /// The refined target's faces that it covers.
    pub faces: Vec<TriangleId>,
}

pub struct FaceMaps {
    /// All of them joined. Apart, they would take several times the memory.
    pub joined: Overlay,
    pub index: LocationIndex,
    /// By source face.
    pub maps: Vec<Option<FaceMap>>,
    /// Of the refined target's faces.
    pub adjacency: Adjacency,
}

impl FaceMaps {
    /// Says whether the source face had a map.
    pub fn give_up(&mut self, face: TriangleId) -> bool {
        let Some(face_map) = self.maps[face].take() else { return false };
        face_map.numbers.for_each(|number| _ = self.joined.remove_face(TriangleId(number)));
        true
    }
}

/// Faces of the refined target that no path separates, and the source edge of each segment around them.
#[derive(Default)]
struct Enclosure {
    faces: Vec<TriangleId>,
    border: Vec<HalfEdge>,
}

pub async fn map_faces(refined: &RefinedTarget<'_>, proxies: &[Proxy; 2]) -> FaceMaps {
    let adjacency = refined.adjacency();
    pause(refined.faces.len() / 4).await;
    let mut enclosures = enclosures(refined, &adjacency);
    let nodes = refined.embedding.nodes.iter().filter_map(SurfacePoint::as_vertex);
    let target_vertices = nodes.zip(VertexId::range(proxies[1].points.len())).collect();
    let mut maps: Vec<Option<FaceMap>> = (0..refined.embedding.source.face_count()).map(|_| None).collect();
    let (mut joined, mut index) = (Overlay::default(), LocationIndex::default());
    let mut join = |found: Vec<(TriangleId, Overlay, Vec<TriangleId>)>| {
        for (face, map, faces) in found {
            maps[face].get_or_insert_with(|| {
                let first = joined.face_count() as u32;
                joined.absorb(&map, &mut index);
                FaceMap { numbers: first..joined.face_count() as u32, faces }
            });
        }
    };
    let map = |enclosure: &mut Enclosure| {
        let (face, map) = map_face(refined, enclosure, Some((proxies, &target_vertices)))?;
        Some((face, map, std::mem::take(enclosure).faces))
    };
    let mut found = Vec::new();
    for chunk in enclosures.chunks_mut(2048) {
        found = rayon::join(|| join(found), || chunk.par_iter_mut().filter_map(map).collect()).1;
        pause(6 * chunk.len()).await;
    }
    join(found);
    FaceMaps { joined, index, maps, adjacency }
}

/// The map of each source face onto the disc that its paths bound, if they all do bound one.
pub fn map_all_faces(refined: &RefinedTarget<'_>) -> Option<Vec<Overlay>> {
    let mut maps = vec![None; refined.embedding.source.face_count()];
    for (face, map) in enclosures(refined, &refined.adjacency()).iter().filter_map(|it| map_face(refined, it, None)) {
        maps[face].get_or_insert(map);
    }
    maps.into_iter().collect()
}

fn enclosures(refined: &RefinedTarget<'_>, adjacency: &Adjacency) -> Vec<Enclosure> {
    let (embedding, key) = (refined.embedding, |[p, q]: [VertexId; 2]| [p.min(q), p.max(q)]);
    let edges = HalfEdge::range(embedding.paths.len());
    let borders: FxHashMap<_, _> =
        edges.flat_map(|edge| embedding.segments(edge).map(move |segment| (key(segment), edge))).collect();
    let (mut seen, mut enclosures) = (vec![false; refined.faces.len()], Vec::new());
    for first in 0..refined.faces.len() {
        if std::mem::replace(&mut seen[first], true) {
            continue;
        }
        let (mut enclosure, mut next) = (Enclosure { faces: vec![TriangleId(first as u32)], border: Vec::new() }, 0);
        while let Some(&face) = enclosure.faces.get(next) {
            next += 1;
            for (half_edge, ends) in face.half_edges().into_iter().zip(refined.faces[face].edges()) {
                let beyond = adjacency.neighbour(half_edge);
                match borders.get(&key(ends)) {
                    Some(&edge) => enclosure.border.push(edge),
                    None if !std::mem::replace(&mut seen[beyond], true) => enclosure.faces.push(beyond),
                    None => {}
                }
            }
        }
        enclosures.push(enclosure);
    }
    enclosures
}

/// The proxies, and the target's vertex for each vertex of its surface.
type Guide<'a> = (&'a [Proxy; 2], &'a FxHashMap<VertexId, VertexId>);

/// The source face that the enclosure stands for, and the map between them.
fn map_face(
    refined: &RefinedTarget<'_>,
    enclosure: &Enclosure,
    guide: Option<Guide<'_>>,
) -> Option<(TriangleId, Overlay)> {
    let RefinedTarget { frame, source: operand, embedding, .. } = *refined;
    let first = *enclosure.border.first()?;
    let is_bounded_by = |face: &TriangleId| {
        enclosure.border.iter().all(|&edge| (0..3).any(|k| embedding.edge(face.half_edge(k)) == edge))
    };
    let mut candidates = [first.triangle(), embedding.adjacency.neighbour(first)].into_iter().filter(is_bounded_by);
    let (number, outline, mut submesh, boundary) = candidates.find_map(|face| {
        let outline = [
            embedding.along(face.half_edge(0))?,
            embedding.along(face.half_edge(1))?,
            embedding.along(face.half_edge(2))?,
        ];
        let (submesh, boundary) =
            disc_within(refined, enclosure, &outline.iter().flatten().map(|waypoint| waypoint.0).collect::<Vec<_>>())?;
        Some((face, outline, submesh, boundary))
    })?;
    let face = embedding.source.face(number);
    let corners = frame.corners(operand, face.parents[0]);
    let mut partners = vec![None; submesh.vertices.len()];
    for (&vertex, &(_, location)) in boundary.iter().zip(outline.iter().flatten()) {
        (partners[vertex], submesh[vertex].uv) = (Some(location), location.in_triangle(corners));
    }
    for (attempt, softness) in SOFTNESSES.into_iter().enumerate() {
        if attempt == 1 {
            // An inner edge between two nodes of one path would lie flat on the source's edge.
            for (k, waypoints) in outline.iter().enumerate() {
                let nodes: Vec<VertexId> =
                    waypoints.iter().chain(&outline[(k + 1) % 3][..1]).map(|waypoint| waypoint.0).collect();
                let on_path: Vec<bool> =
                    submesh.vertices.iter().map(|uv_vertex| nodes.contains(&uv_vertex.label)).collect();
                submesh.split_chords(|vertex| on_path[vertex]);
            }
        }
        if submesh.vertices.len() > boundary.len() {
            let shape: Vec<_> = match guide {
                Some(guide) => submesh
                    .vertices
                    .iter()
                    .map(|uv_vertex| projected(guide, number, &uv_vertex.location).as_slice().into())
                    .collect(),
                None => submesh.positions(frame, operand.other()),
            };
            embed(&mut submesh, &boundary, &shape, softness);
        }
        let map_vertices =
            submesh.vertices.iter().enumerate().map(|(vertex, &UvVertex { location, uv: [x, y], .. })| {
                let weights = [WEIGHT_SUM as f64 - x - y, x, y];
                let inside = || SurfacePoint::mix(&[0, 1, 2].map(|k| (SurfacePoint::vertex(corners[k]), weights[k])));
                MapVertex::from_operand(
                    frame,
                    operand,
                    partners.get(vertex).copied().flatten().unwrap_or_else(inside),
                    location,
                )
            });
        let both =
            |own: &Face<1>| Face { corners: own.corners, parents: operand.ordered(face.parents[0], own.parents[0]) };
        let map = Overlay::new(map_vertices.collect(), submesh.faces().map(both));
        if map.is_valid(frame) {
            return Some((number, map));
        }
    }
    None
}

/// The enclosure as a submesh with its boundary, if it is a disc whose boundary is the given nodes in order.
fn disc_within(
    refined: &RefinedTarget<'_>,
    enclosure: &Enclosure,
    nodes: &[VertexId],
) -> Option<(Submesh, Vec<VertexId>)> {
    if enclosure.border.len() != nodes.len() {
        return None;
    }
    let faces = enclosure.faces.iter().map(|&face| refined.faces[face]).collect();
    let submesh = Submesh::cut_out(faces, |node| UvVertex::new(refined.embedding.nodes[node], node), |_| false)?;
    let fitted = |submesh: Submesh| {
        let next = submesh.boundary_successors();
        let first = submesh.alive().find(|&vertex| submesh[vertex].label == nodes[0])?;
        let walk = std::iter::successors(Some(first), |&vertex| Some(next[vertex]).filter(|&to| to != VertexId::NONE));
        let boundary: Vec<VertexId> = walk.take(nodes.len()).collect();
        let is_disc = submesh.euler(nodes.len()) == 1;
        (is_disc && boundary.iter().map(|&vertex| submesh[vertex].label).eq(nodes.iter().copied()))
            .then_some((submesh, boundary))
    };
    let reversed = (!refined.oriented).then(|| submesh.reversed());
    fitted(submesh).or_else(|| fitted(reversed?))
}

/// A point of the target, projected on the plane of a source face.
fn projected(([source, target], target_vertices): Guide<'_>, face: TriangleId, location: &SurfacePoint) -> Xyz {
    let terms = location.entries().map(|(v, weight)| target.points[target_vertices[&v]] * weight as f64);
    let point = terms.sum::<Xyz>() / WEIGHT_SUM as f64;
    let normal = source.face_normal(face);
    point - normal * normal.dot(&point)
}
