//! The target is refined face by face, by a constrained triangulation along the paths. A path that crosses one with
//! less strain is dropped.

use rayon::prelude::*;
use spade::handles::FixedVertexHandle;
use spade::{ConstrainedDelaunayTriangulation, Point2, Triangulation};

use super::edge_embedding::EdgeEmbedding;
use crate::distance::frechet::map::{Face, Frame, Submesh};
use crate::distance::frechet::resumable::in_chunks;
use crate::mesh::{Adjacency, HalfEdge, Operand, TriangleId, VertexId};

/// How many target faces are cut between two pauses.
const CHUNK: usize = 8192;

/// The target, cut so that the paths run along the edges of its `faces`, whose corners are the embedding's nodes.
pub struct RefinedTarget<'a> {
    pub frame: &'a Frame,
    /// Which operand the source is.
    pub source: Operand,
    pub oriented: bool,
    pub embedding: &'a EdgeEmbedding,
    pub faces: &'a [Face<1>],
}

impl RefinedTarget<'_> {
    pub fn adjacency(&self) -> Adjacency {
        Adjacency::new(self.embedding.nodes.len(), &Vec::from_iter(self.faces.iter().map(|face| face.corners)))
    }
}

/// A piece of a path inside one target face.
struct PathSegment {
    face: TriangleId,
    edge: HalfEdge,
    nodes: [VertexId; 2],
}

/// The target's faces, subdivided, with nodes for corners.
pub async fn refine(frame: &Frame, operand: Operand, target: Submesh, embedding: &mut EdgeEmbedding) -> Vec<Face<1>> {
    let held = std::mem::take(&mut embedding.holders).into_iter().zip((target.vertices.len() as u32..).map(VertexId));
    let mut nodes: Vec<(TriangleId, VertexId)> = held
        .flat_map(|(faces, node)| faces.map(|face| (face, node)))
        .filter(|entry| entry.0 != TriangleId::NONE)
        .collect();
    nodes.par_sort_unstable();
    let mut paths: Vec<_> =
        HalfEdge::enumerate(&embedding.paths).filter_map(|(edge, t)| Some((edge, t.as_ref()?))).collect();
    paths.par_sort_by(|one, other| one.1.strain.total_cmp(&other.1.strain));
    let mut segments = Vec::new();
    for (edge, path) in paths {
        segments.extend(embedding.segments(edge).zip(&path.faces).map(|(nodes, &face)| PathSegment {
            face,
            edge,
            nodes,
        }));
    }
    segments.par_sort_by_key(|segment| segment.face);
    let cut = |face: usize| {
        let face = TriangleId(face as u32);
        let nodes = &nodes[nodes.partition_point(|m| m.0 < face)..nodes.partition_point(|m| m.0 <= face)];
        let segments =
            &segments[segments.partition_point(|l| l.face < face)..segments.partition_point(|l| l.face <= face)];
        let face = *target.face(face);
        let corners = frame.corners(operand, face.parents[0]);
        cut_face(face, nodes.iter().map(|entry| entry.1), segments, |node| {
            let [x, y] = embedding.nodes[node].in_triangle(corners);
            if face.parents[0].mirrored { Point2::new(y, x) } else { Point2::new(x, y) }
        })
    };
    let (mut faces, mut dropped) = (Vec::new(), Vec::new());
    for first in (0..target.face_count()).step_by(CHUNK) {
        for (pieces, lost) in in_chunks(CHUNK.min(target.face_count() - first), 4.0, |k| cut(first + k)).await {
            faces.extend(pieces);
            dropped.extend(lost);
        }
    }
    dropped.into_iter().for_each(|edge| embedding.paths[edge] = None);
    faces
}

/// The pieces of a face, and the edges whose segments could not be inserted.
///
/// Of two nodes in one place the first stays, in every face that holds them, so neighbouring faces still fit.
fn cut_face(
    face: Face<1>,
    nodes: impl ExactSizeIterator<Item = VertexId>,
    segments: &[PathSegment],
    place: impl Fn(VertexId) -> Point2<f64>,
) -> (Vec<Face<1>>, Vec<HalfEdge>) {
    if nodes.len() == 0 {
        return (vec![face], Vec::new());
    }
    let mut mesh = ConstrainedDelaunayTriangulation::<Point2<f64>>::with_capacity(nodes.len() + 3, 0, 0);
    let mut inserted = Vec::new();
    for node in face.corners.into_iter().chain(nodes) {
        if mesh.insert(place(node)).is_ok_and(|handle| handle.index() == inserted.len()) {
            inserted.push(node);
        }
    }
    let mut constrain = |segment: &PathSegment| {
        let index = |node: VertexId| {
            let corner = face.corners.iter().position(|&corner| corner == node);
            corner.or_else(|| Some(3 + inserted[3..].binary_search(&node).ok()?)).map(FixedVertexHandle::from_index)
        };
        let [from, to] = [index(segment.nodes[0])?, index(segment.nodes[1])?];
        let is_new = from != to && !mesh.exists_constraint(from, to);
        (is_new && mesh.try_add_constraint(from, to).len() == 1).then_some(())
    };
    let dropped = segments.iter().filter(|segment| constrain(segment).is_none()).map(|segment| segment.edge).collect();
    let piece = |corners: [usize; 3]| Face { corners: corners.map(|index| inserted[index]), ..face };
    (mesh.inner_faces().map(|inner| piece(inner.vertices().map(|vertex| vertex.index()))).collect(), dropped)
}
