//! A triangulated piece of one surface, which can be laid out in the plane.

use std::cell::Cell;

use super::{Face, Frame, Parent, Position, SurfacePoint, Triangulation, cut_out, euclidean};
use crate::distance::frechet::resumable::pause;
use crate::distance::frechet::xy::{Xy, barycentric, crossing_parameter, doubled_area, height, lerp};
use crate::mesh::{Operand, TriangleId, VertexId};

/// Faces this thick, as a share of their triangle, are in no danger from rounding.
pub const AMPLE_THICKNESS: f64 = 1e-7;

/// A vertex of a submesh.
#[derive(Clone, Copy, Debug)]
pub struct UvVertex {
    pub location: SurfacePoint,
    /// Its coordinates in the plane.
    pub uv: Xy,
    /// A number that it shares with its partner on a submesh of the other surface, or `VertexId::NONE`.
    pub label: VertexId,
}

impl UvVertex {
    pub fn new(location: SurfacePoint, label: VertexId) -> Self {
        Self { location, uv: [0.0; 2], label }
    }

    fn may_merge_into(&self, other: &Self) -> bool {
        other.location.is_on_simplex_of(&self.location)
    }
}

/// A piece of one surface, subdivided so that every face lies in one triangle.
pub type Submesh = Triangulation<UvVertex, 1>;

impl Submesh {
    /// Some triangles of a surface, with their vertices numbered as they appear.
    pub fn of_triangles(frame: &Frame, operand: Operand, triangles: &[TriangleId], mirrored: bool) -> Self {
        let (mut submesh, mut local) = (Self::default(), rustc_hash::FxHashMap::default());
        for &triangle in triangles {
            let parent = Parent { triangle, mirrored: false };
            let corners = frame.corners(operand, parent).map(|vertex| {
                *local
                    .entry(vertex)
                    .or_insert_with(|| submesh.add_vertex(UvVertex::new(SurfacePoint::vertex(vertex), VertexId::NONE)))
            });
            let face = Face { corners, parents: [parent] };
            submesh.add_face(if mirrored { face.reversed() } else { face });
        }
        submesh
    }

    /// See [`cut_out`].
    pub fn cut_out(
        faces: Vec<Face<1>>,
        uv_vertex: impl Fn(VertexId) -> UvVertex,
        is_seam: impl Fn([VertexId; 2]) -> bool,
    ) -> Option<Self> {
        let (faces, origins) = cut_out(faces, is_seam)?;
        Some(Self::new(origins.into_iter().map(uv_vertex).collect(), faces))
    }

    pub fn reversed(&self) -> Self {
        Self::new(self.vertices.clone(), self.faces().map(|face| face.reversed()))
    }

    pub fn positions(&self, frame: &Frame, operand: Operand) -> Vec<Position> {
        self.vertices.iter().map(|uv_vertex| frame.position(operand, &uv_vertex.location)).collect()
    }

    pub fn split_at(&mut self, [p, q]: [VertexId; 2], share: f64) -> VertexId {
        let location = SurfacePoint::between(self[p].location, self[q].location, share);
        self.split([p, q], UvVertex { location, uv: lerp(self[p].uv, self[q].uv, share), label: VertexId::NONE })
    }

    /// Splits the inner edges that join two of the given vertices.
    pub fn split_chords(&mut self, among: impl Fn(VertexId) -> bool) {
        for edge in self.inner_edges().into_iter().filter(|edge| edge.iter().all(|&vertex| among(vertex))) {
            self.split_at(edge, 0.5);
        }
    }

    pub fn laid_out(&self, face: &Face<1>) -> [Xy; 3] {
        face.corners.map(|corner| self[corner].uv)
    }

    /// Whether every face runs counterclockwise in the plane.
    pub fn is_embedded(&self) -> bool {
        self.faces().all(|face| doubled_area(self.laid_out(face)) > 0.0)
    }

    /// The lesser of the face's thickness on the surface and in a layout of about unit size.
    fn thickness(&self, frame: &Frame, operand: Operand, face: &Face<1>) -> f64 {
        let in_plane = height(self.laid_out(face));
        if in_plane <= 0.0 {
            return in_plane;
        }
        in_plane.min(self.thickness_on_surface(frame, operand, face))
    }

    fn thickness_on_surface(&self, frame: &Frame, operand: Operand, face: &Face<1>) -> f64 {
        frame.thickness(operand, face.parents[0], face.corners.map(|corner| &self[corner].location))
    }

    /// The submesh with only the surface's own vertices inside its boundary. Each edge at another vertex would
    /// cross many of the other surface.
    pub async fn without_inner_nodes(mut self, frame: &Frame, operand: Operand) -> Self {
        let thickness = |submesh: &Self, face: &Face<1>| submesh.thickness_on_surface(frame, operand, face);
        let is_node = |&vertex: &VertexId| self[vertex].location.as_vertex().is_none() && !self.is_on_boundary(vertex);
        let mut nodes: Vec<VertexId> = self.alive().filter(is_node).collect();
        for _ in 0..4 {
            let mut left = Vec::new();
            for chunk in nodes.chunks(20_000) {
                let stays =
                    |&&node: &&VertexId| !self.collapse(node, UvVertex::may_merge_into, thickness, AMPLE_THICKNESS);
                left.extend(chunk.iter().filter(stays));
                pause(3 * chunk.len()).await;
            }
            nodes = left;
        }
        self.compacted()
    }

    /// Removes those of the `spare` vertices that the surface and the layout can do without, and evens out the rest.
    /// That changes which point of the surface lies at a place in the plane, by about `tolerance` at most.
    pub fn simplify(&mut self, frame: &Frame, operand: Operand, spare: impl Fn(VertexId) -> bool, tolerance: f64) {
        let positions = if tolerance.is_finite() { self.positions(frame, operand) } else { Vec::new() };
        // For each vertex, how much of the tolerance has been used up around it.
        let mut used = vec![0.0; self.vertices.len()];
        for _ in 0..2 {
            let spares: Vec<VertexId> =
                self.alive().filter(|&v| spare(v) && self[v].location.as_vertex().is_none()).collect();
            for vertex in spares {
                let (ring, least) = (self.neighbours(vertex), Cell::new(f64::MAX));
                let thickness = |submesh: &Self, face: &Face<1>| {
                    match submesh.shift(&positions, vertex, face).map(|shift| shift + used[vertex]) {
                        Some(total) if total > tolerance => return 0.0,
                        Some(total) => least.set(least.get().min(total)),
                        None => {}
                    }
                    submesh.thickness(frame, operand, face)
                };
                if self.collapse(vertex, UvVertex::may_merge_into, thickness, AMPLE_THICKNESS)
                    && least.get() <= tolerance
                {
                    ring.into_iter().for_each(|other| used[other] = least.get().max(used[other]));
                }
            }
            self.even_out(frame, operand, &positions, tolerance);
        }
    }

    /// If the face would take over the vertex's place in the plane: how far from the vertex its point there is.
    fn shift(&self, positions: &[Position], vertex: VertexId, face: &Face<1>) -> Option<f64> {
        let own = positions.get(vertex.index()).filter(|_| !face.corners.contains(&vertex))?;
        let weights = barycentric(self.laid_out(face), self[vertex].uv);
        weights.iter().all(|weight| *weight >= -1e-9).then(|| euclidean(own, &mix(positions, face.corners, weights)))
    }

    /// Flips edges that are not the surface's own toward well-shaped faces in the plane.
    fn even_out(&mut self, frame: &Frame, operand: Operand, positions: &[Position], tolerance: f64) {
        let shift = |submesh: &Self, new: [&Face<1>; 2], old: [&Face<1>; 2]| {
            let diagonals = [new, old].map(|[one, other]| {
                let k = one.corners.iter().position(|corner| !other.corners.contains(corner)).unwrap_or(0);
                one.after(one.corners[k])
            });
            let [after, before] = [0, 1].map(|k| {
                let [own, other] = [k, 1 - k].map(|k| diagonals[k].map(|end| submesh[end].uv));
                let share = crossing_parameter(own, other);
                mix(positions, diagonals[k], [1.0 - share, share])
            });
            euclidean(&after, &before)
        };
        let better = |submesh: &Self, new: [&Face<1>; 2], old: [&Face<1>; 2]| {
            let shape = |face: &Face<1>| {
                let corners = submesh.laid_out(face);
                height(corners) * height(corners).abs() / doubled_area(corners).abs().max(f64::MIN_POSITIVE)
            };
            let thinnest = |faces: [&Face<1>; 2]| {
                submesh.thickness(frame, operand, faces[0]).min(submesh.thickness(frame, operand, faces[1]))
            };
            shape(new[0]).min(shape(new[1])) > 1.01 * shape(old[0]).min(shape(old[1]))
                && thinnest(new) > AMPLE_THICKNESS.min(thinnest(old)).max(0.0)
                && (tolerance.is_infinite() || shift(submesh, new, old) <= 0.5 * tolerance)
        };
        for _ in 0..3 {
            let edges: Vec<[VertexId; 2]> = self.faces().flat_map(Face::edges).filter(|[p, q]| p < q).collect();
            if edges.into_iter().filter(|&edge| self.flip(edge, better)).count() == 0 {
                break;
            }
        }
    }
}

fn mix<const N: usize>(positions: &[Position], vertices: [VertexId; N], weights: [f64; N]) -> Position {
    (0..positions[0].len()).map(|axis| (0..N).map(|k| weights[k] * positions[vertices[k]][axis]).sum()).collect()
}
