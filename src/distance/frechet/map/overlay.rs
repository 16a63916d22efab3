//! A map, as one triangulation that subdivides both surfaces.

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::submesh::AMPLE_THICKNESS;
use super::{Face, Frame, Parent, Submesh, SurfacePoint, Triangulation, UvVertex, cut_out};
use crate::distance::certificate::Certificate;
use crate::mesh::{Operand, TriangleId, VertexId};

/// A vertex of an overlay: a point of `a` and the point of `b` that it is mapped to.
#[derive(Clone, Copy, Debug)]
pub struct MapVertex {
    pub locations: [SurfacePoint; 2],
    /// How far apart the points are, in frame units.
    pub error: f64,
}

impl MapVertex {
    pub fn new(frame: &Frame, locations: [SurfacePoint; 2]) -> Self {
        Self { locations, error: frame.error(&locations) }
    }

    /// From a point of `operand` and its partner on the other.
    pub fn from_operand(frame: &Frame, operand: Operand, own: SurfacePoint, partner: SurfacePoint) -> Self {
        Self::new(frame, operand.ordered(own, partner))
    }
}

/// A piecewise linear map. It is linear on each face, so its error is largest at a vertex.
pub type Overlay = Triangulation<MapVertex, 2>;

/// The vertices of an overlay that other pieces are to be joined to.
///
/// It keeps only a hash of each one's places. Should two ever share one, the checker refuses the map.
#[derive(Default)]
pub struct LocationIndex(FxHashMap<u64, VertexId>);

impl LocationIndex {
    pub fn contains(&self, locations: &[SurfacePoint; 2]) -> bool {
        self.0.contains_key(&fingerprint(locations))
    }
}

impl FromIterator<([SurfacePoint; 2], VertexId)> for LocationIndex {
    fn from_iter<I: IntoIterator<Item = ([SurfacePoint; 2], VertexId)>>(entries: I) -> Self {
        Self(entries.into_iter().map(|(locations, vertex)| (fingerprint(&locations), vertex)).collect())
    }
}

fn fingerprint(locations: &[SurfacePoint; 2]) -> u64 {
    let words = locations.iter().flat_map(|it| it.place()).flat_map(|(vertex, weight)| [u64::from(vertex), weight]);
    words.fold(0, |hash: u64, word| {
        let product = u128::from(hash ^ word ^ 0x243f_6a88_85a3_08d3) * 0x9e37_79b9_7f4a_7c15;
        (product >> 64) as u64 ^ product as u64
    })
}

impl Overlay {
    /// The lesser of the face's thicknesses on the two surfaces.
    pub fn thickness(&self, frame: &Frame, face: &Face<2>) -> f64 {
        let on = |operand: Operand| {
            frame.thickness(operand, face.parents[operand], face.corners.map(|k| &self[k].locations[operand]))
        };
        let on_a = on(Operand::A);
        if on_a <= 0.0 { on_a } else { on_a.min(on(Operand::B)) }
    }

    /// A copy of connected faces as a map of its own, with each of its vertices' numbers here. See [`cut_out`].
    pub fn excerpt(&self, faces: &[TriangleId]) -> Option<(Self, Vec<VertexId>)> {
        let (copies, vertices) = cut_out(faces.iter().map(|&face| *self.face(face)).collect(), |_| false)?;
        Some((Self::new(vertices.iter().map(|&vertex| self[vertex]).collect(), copies), vertices))
    }

    /// The map's triangulation of one surface, with a `label` for each vertex.
    pub fn submesh(&self, operand: Operand, label: impl Fn(VertexId) -> VertexId) -> Submesh {
        let uv_vertices = VertexId::enumerate(&self.vertices)
            .map(|(number, vertex)| UvVertex::new(vertex.locations[operand], label(number)));
        let faces = self.faces().map(|face| Face { corners: face.corners, parents: [face.parents[operand]] });
        Submesh::new(uv_vertices.collect(), faces)
    }

    pub fn is_valid(&self, frame: &Frame) -> bool {
        self.faces().all(|face| self.thickness(frame, face) > 0.0)
    }

    /// Brings the errors up to date after the surfaces' vertices have moved.
    pub fn measure(&mut self, frame: &Frame) {
        self.vertices.par_iter_mut().for_each(|vertex| vertex.error = frame.error(&vertex.locations));
    }

    pub fn worst(&self) -> Option<VertexId> {
        self.alive().max_by(|&one, &other| self[one].error.total_cmp(&self[other].error))
    }

    pub fn largest_error(&self) -> f64 {
        self.worst().map_or(0.0, |vertex| self[vertex].error)
    }

    /// Removes those of the `spare` vertices that neither surface needs. That can only lower the largest error.
    pub fn simplify(&mut self, frame: &Frame, spare: &[VertexId]) {
        let thickness = |overlay: &Self, face: &Face<2>| overlay.thickness(frame, face);
        let allowed = |from: &MapVertex, into: &MapVertex| {
            Operand::BOTH.into_iter().all(|operand| into.locations[operand].is_on_simplex_of(&from.locations[operand]))
        };
        let thicker = |overlay: &Self, new: [&Face<2>; 2], old: [&Face<2>; 2]| {
            let thinnest = |faces: [&Face<2>; 2]| thickness(overlay, faces[0]).min(thickness(overlay, faces[1]));
            thinnest(new) > (1.5 * thinnest(old)).max(0.0)
        };
        // A surface's own vertex, or a crossing of two edges, can seldom go.
        let may_go = |overlay: &Self, vertex: VertexId| {
            overlay.neighbours(vertex).iter().any(|&into| allowed(&overlay[vertex], &overlay[into]))
        };
        let mut left: Vec<VertexId> = spare.iter().copied().filter(|&vertex| may_go(self, vertex)).collect();
        left.sort_by(|&one, &other| self[other].error.total_cmp(&self[one].error));
        for _ in 0..3 {
            left.retain(|&vertex| !self.collapse(vertex, allowed, thickness, AMPLE_THICKNESS));
            for &vertex in &left {
                self.neighbours(vertex).into_iter().for_each(|other| _ = self.flip([vertex, other], thicker));
            }
        }
        let faces = spare.iter().flat_map(|&vertex| {
            self.star(vertex).iter().map(|&face| self.face(face)).filter(move |face| face.corners[0] == vertex)
        });
        let thin = faces.filter(|face| thickness(self, face) < AMPLE_THICKNESS);
        thin.flat_map(Face::edges).collect::<Vec<_>>().into_iter().for_each(|edge| _ = self.flip(edge, thicker));
    }

    /// Adds the faces of `piece`. Its vertices are joined to the indexed ones, and the rest are added.
    pub fn absorb(&mut self, piece: &Self, index: &mut LocationIndex) {
        let mut number = vec![VertexId::NONE; piece.vertices.len()];
        for vertex in piece.alive() {
            number[vertex] =
                *index.0.entry(fingerprint(&piece[vertex].locations)).or_insert_with(|| self.add_vertex(piece[vertex]));
        }
        piece.faces().for_each(|face| self.add_face(Face { corners: face.corners.map(|k| number[k]), ..*face }));
    }

    /// Appends the map to a certificate's points and faces.
    pub fn write_into(&self, certificate: &mut Certificate) {
        let mut number = vec![u32::MAX; self.vertices.len()];
        certificate.points.reserve(self.alive().count());
        certificate.faces.reserve(self.face_count());
        for vertex in self.alive() {
            number[vertex] = certificate.points.len() as u32;
            certificate.points.push(self[vertex].locations.map(|location| location.place()));
        }
        certificate.faces.extend(self.faces().map(|&face| {
            let face = if face.parents[0].mirrored { face.reversed() } else { face };
            let [p, q, r] = face.corners.map(|vertex| number[vertex]);
            [p, q, r, face.parents[Operand::A].triangle.0, face.parents[Operand::B].triangle.0]
        }));
    }

    /// The map of a certificate that the checker has accepted, as one overlay for each part of `a`.
    pub fn read_parts(frame: &Frame, certificate: &Certificate) -> Vec<Self> {
        let topology = frame.surfaces[Operand::A].topology();
        let mut parts = vec![Self::default(); topology.parts.len()];
        let mut number = vec![VertexId::NONE; certificate.points.len()];
        for &[p, q, r, on_a, on_b] in &certificate.faces {
            let part = &mut parts[topology.part_of_triangle[on_a as usize] as usize];
            let corners = [p, q, r].map(|point| {
                if number[point as usize] == VertexId::NONE {
                    let locations = certificate.points[point as usize].map(SurfacePoint::from_place);
                    number[point as usize] = part.add_vertex(MapVertex::new(frame, locations));
                }
                number[point as usize]
            });
            let parents =
                [(Operand::A, TriangleId(on_a)), (Operand::B, TriangleId(on_b))].map(|(operand, triangle)| {
                    let locations = corners.map(|vertex| &part[vertex].locations[operand]);
                    Parent {
                        triangle,
                        mirrored: frame.thickness(operand, Parent { triangle, mirrored: false }, locations) < 0.0,
                    }
                });
            part.add_face(Face { corners, parents });
        }
        parts
    }
}
