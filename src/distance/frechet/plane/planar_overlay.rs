//! Two submeshes with one outline become a map: a point of one goes to the point of the other that lies on it.

use rustc_hash::FxHashMap;

use super::{Layout, Traversal};
use crate::distance::frechet::map::{Face, Frame, MapVertex, Overlay, Parent, Submesh, SurfacePoint};
use crate::distance::frechet::xy::{barycentric, crossing_parameter};
use crate::mesh::{Operand, TriangleId, VertexId};

/// A piece of an edge between two vertices of the map, with the face of each submesh that is on its left.
struct EdgePiece {
    faces: [TriangleId; 2],
    from: VertexId,
    to: VertexId,
}

/// The submeshes, of `a` and of `b`, are embedded, have no dead vertices and share their boundary vertices' places.
/// Gives `None` if an inner vertex lies exactly on an edge of the other submesh, or if the map needs more than
/// `most_vertices`. Rounding can leave flat faces.
pub fn planar_overlay(frame: &Frame, submeshes: [&Submesh; 2], most_vertices: usize) -> Option<Overlay> {
    let layouts = submeshes.map(Layout::new);
    let mut overlay = Overlay::default();
    let mut map_vertices = submeshes.map(|submesh| vec![VertexId::NONE; submesh.vertices.len()]);
    let (mut crossings, mut pieces) = (FxHashMap::default(), Vec::new());
    for (own, other) in [(Operand::A, Operand::B), (Operand::B, Operand::A)] {
        let (here, there) = (&layouts[own], &layouts[other]);
        let location = |operand: Operand, vertex: VertexId| submeshes[operand][vertex].location;
        let mut traversal = Traversal::new(here, there, |_| true)?;
        for (vertex, &partner) in VertexId::enumerate(&traversal.shared)
            .filter(|(_, partner)| own == Operand::A && **partner != VertexId::NONE)
        {
            let map_vertex = overlay
                .add_vertex(MapVertex::new(frame, [location(Operand::A, vertex), location(Operand::B, partner)]));
            (map_vertices[0][vertex], map_vertices[1][partner]) = (map_vertex, map_vertex);
        }
        let mut add = |own_face: TriangleId, other_face: TriangleId, from: VertexId, to: VertexId| {
            let faces = own.ordered(own_face, other_face);
            pieces.push(EdgePiece { faces, from, to });
        };
        let mut exits = Vec::new();
        for k in 0..traversal.half_edges.len() {
            if overlay.vertices.len() > most_vertices {
                return None;
            }
            exits.clear();
            let mut face = traversal.follow(k, here, there, |exit| exits.push(exit))?;
            let (half_edge, is_first) = traversal.half_edges[k];
            let ([start, end], twin) = (here.ends(half_edge), here.adjacency.across(half_edge));
            if is_first {
                let holder = traversal.holders[end];
                let barycentric = barycentric(there.triangle(holder), here.uv[end]);
                let corners = there.faces[holder];
                if !barycentric.iter().all(|&share| share > 0.0) {
                    return None;
                }
                let partner = SurfacePoint::mix(&[0, 1, 2].map(|k| (location(other, corners[k]), barycentric[k])));
                map_vertices[own][end] =
                    overlay.add_vertex(MapVertex::from_operand(frame, own, location(own, end), partner));
            }
            let (mut from, last) = (map_vertices[own][start], map_vertices[own][end]);
            for &exit in &exits {
                let edges = [half_edge.min(twin), exit.min(there.adjacency.across(exit))];
                let to = *crossings.entry(own.ordered(edges[0], edges[1])).or_insert_with(|| {
                    let ([p, q], segments) = (there.ends(exit), [here.segment(half_edge), there.segment(exit)]);
                    let on_own = SurfacePoint::between(
                        location(own, start),
                        location(own, end),
                        crossing_parameter(segments[0], segments[1]),
                    );
                    let on_other = SurfacePoint::between(
                        location(other, p),
                        location(other, q),
                        crossing_parameter(segments[1], segments[0]),
                    );
                    overlay.add_vertex(MapVertex::from_operand(frame, own, on_own, on_other))
                });
                add(half_edge.triangle(), face, from, to);
                add(twin.triangle(), face, to, from);
                (from, face) = (to, there.adjacency.neighbour(exit));
            }
            let common = face.half_edges().into_iter().find(|&along| there.segment(along) == here.segment(half_edge));
            add(half_edge.triangle(), face, from, last);
            add(twin.triangle(), common.map_or(face, |along| there.adjacency.neighbour(along)), last, from);
        }
        for half_edge in here.adjacency.boundary().filter(|_| own == Operand::A) {
            let [start, end] = here.ends(half_edge);
            add(half_edge.triangle(), traversal.holders[start], map_vertices[0][start], map_vertices[0][end]);
        }
    }
    let parents = submeshes.map(|submesh| submesh.faces().map(|face| face.parents[0]).collect::<Vec<_>>());
    pieces.sort_unstable_by_key(|piece| (piece.faces, piece.from));
    pieces.dedup_by_key(|piece| (piece.faces, piece.from, piece.to));
    for faces in pieces.chunk_by(|one, other| one.faces == other.faces) {
        let parents = Operand::BOTH.map(|operand| parents[operand][faces[0].faces[operand]]);
        triangulate(frame, &mut overlay, chain(faces)?, parents);
    }
    Some(overlay)
}

/// The corners of the convex polygon that the pieces bound.
fn chain(faces: &[EdgePiece]) -> Option<Vec<VertexId>> {
    let mut corners = vec![faces[0].from];
    for _ in faces {
        corners.push(faces.iter().find(|piece| Some(&piece.from) == corners.last())?.to);
    }
    (corners.pop() == Some(faces[0].from) && corners.len() >= 3).then_some(corners)
}

/// Clips the thickest ear first.
fn triangulate(frame: &Frame, overlay: &mut Overlay, mut polygon: Vec<VertexId>, parents: [Parent; 2]) {
    while polygon.len() > 3 {
        let ear = |k: usize| Face { corners: [k, k + 1, k + 2].map(|k| polygon[k % polygon.len()]), parents };
        let worth = |k: usize| {
            let own = overlay.thickness(frame, &ear(k));
            // Clipping one ear of a quadrilateral leaves the opposite one.
            if polygon.len() == 4 { own.min(overlay.thickness(frame, &ear(k + 2))) } else { own }
        };
        let choices = (0..if polygon.len() == 4 { 2 } else { polygon.len() }).map(|k| (worth(k), k));
        let best = choices.max_by(|one, other| one.0.total_cmp(&other.0)).map_or(0, |best| best.1);
        overlay.add_face(ear(best));
        polygon.remove((best + 1) % polygon.len());
    }
    overlay.add_face(Face { corners: [polygon[0], polygon[1], polygon[2]], parents });
}
