//! Tracing the path for a source edge. The *cutting plane* holds both images and the source's normal, and the path is
//! where the target meets it. The plane is set anew in each face, as the normal turns along the edge.

use super::boundaries::strictly_rising;
use crate::distance::frechet::map::Submesh;
use crate::distance::frechet::nearest::{FacePoint, nearest_on_segment};
use crate::distance::frechet::proxy::{Proxy, Xyz};
use crate::mesh::{HalfEdge, TriangleId, VertexId};

pub struct Trace {
    pub first_face: TriangleId,
    /// The target half-edges that it leaves faces by, each with how far along.
    pub exits: Vec<(HalfEdge, f64)>,
    /// For each exit, how far along the source's edge its partner is.
    pub parameters: Vec<f64>,
    pub strain: f64,
}

pub struct Tracer<'a> {
    pub proxies: &'a [Proxy; 2],
    pub target: &'a Submesh,
    pub images: &'a [FacePoint],
    /// The target half-edges that may not be crossed.
    pub is_claimed: &'a [bool],
    pub perturbation: f64,
}

/// How a trace lies in its current face.
#[derive(Clone, Copy)]
enum Start {
    Inside,
    OnEdge(usize),
    AtCorner(usize),
}

impl Tracer<'_> {
    /// For the source's edge between `ends`; `None` if the plane leads astray.
    pub fn trace(&self, ends: [VertexId; 2]) -> Option<Trace> {
        let ([start, end], target) = (ends.map(|vertex| self.images[vertex]), &self.proxies[1]);
        if let Some(vertex) = start.vertex(target) {
            let corner = |face: TriangleId| target.faces[face].iter().position(|&v| v == vertex).unwrap_or(0);
            let from = |&face: &TriangleId| self.follow(ends, face, Start::AtCorner(corner(face)), false);
            let traces = self.target.star(vertex).iter().filter_map(from);
            return traces.min_by(|one, other| one.strain.total_cmp(&other.strain));
        }
        let boundary_edge =
            |image: FacePoint| image.weights.iter().position(|&weight| weight == 0.0).map(|k| (k + 1) % 3);
        if start.face == end.face
            && end.vertex(target).is_none()
            && boundary_edge(start).is_some_and(|k| boundary_edge(end) == Some(k))
        {
            return None;
        }
        let how = boundary_edge(start).map_or(Start::Inside, Start::OnEdge);
        self.follow(ends, start.face, how, false).or_else(|| self.follow(ends, start.face, how, true))
    }

    fn follow(&self, ends: [VertexId; 2], first_face: TriangleId, mut how: Start, backward: bool) -> Option<Trace> {
        let ([source, target], perturbation) = (self.proxies, self.perturbation);
        let (images, edge) = (ends.map(|v| self.images[v]), ends.map(|v| source.points[v]));
        let chord = images.map(|image| target.point(image.face, image.weights));
        let first_normal = source.normals[ends[0]];
        let last_normal = source.aligned(source.normals[ends[1]], &first_normal);
        let (length, span) = ((edge[1] - edge[0]).norm(), (chord[1] - chord[0]).norm());
        let has_arrived = |face: TriangleId| {
            images[1].vertex(target).map_or(face == images[1].face, |v| target.faces[face].contains(&v))
        };
        let (mut face, mut at) = (first_face, chord[0]);
        let (mut exits, mut parameters, mut walked) = (Vec::new(), Vec::new(), 0.0);
        while !has_arrived(face) {
            let corners = target.triangle(face);
            let leave = |near: Xyz| {
                let normal = first_normal.lerp(&last_normal, nearest_on_segment(chord, near));
                let left = normal.cross(&(chord[1] - at)) * if backward { -1.0 } else { 1.0 };
                let (k, along) = exit(corners.map(|corner| left.dot(&(corner - at))), how)?;
                Some((k, along, corners[k].lerp(&corners[(k + 1) % 3], along)))
            };
            let (k, along, point) = leave(at).map(|rough| leave(rough.2).unwrap_or(rough))?;
            let half_edge = face.half_edge(k);
            let twin = target.adjacency.across(half_edge);
            walked += (point - at).norm();
            let is_lost =
                walked > 2.0 * span + length + 8.0 * perturbation || exits.len() > target.faces.len().min(20_000);
            if twin == half_edge || self.is_claimed[half_edge] || is_lost {
                return None;
            }
            // A plane through a vertex is taken to miss it narrowly.
            let margin = (1e-5 * perturbation / target.length(half_edge)).clamp(1e-12, 1e-4);
            exits.push((half_edge, along.clamp(margin, 1.0 - margin)));
            parameters.push(nearest_on_segment(edge, point));
            (face, at, how) = (twin.triangle(), point, Start::OnEdge(twin.corner()));
        }
        walked += (chord[1] - at).norm();
        let strain = ((chord[1] - chord[0]) - (edge[1] - edge[0])).norm() + (walked - span);
        let parameters = strictly_rising(parameters, perturbation / 16.0 / length);
        Some(Trace { first_face, exits, parameters, strain: strain / (length + perturbation) })
    }
}

/// The edge by which the plane leaves a triangle, and how far along it, from the corners' distances to its left.
fn exit(left: [f64; 3], start: Start) -> Option<(usize, f64)> {
    let is_left = |k: usize| left[k % 3] > 0.0;
    let k = match start {
        Start::OnEdge(k) if is_left(k + 2) == (left[k] > left[(k + 1) % 3]) => (k + 1) % 3,
        Start::OnEdge(k) => (k + 2) % 3,
        Start::AtCorner(k) => (is_left(k + 1) != is_left(k + 2)).then_some((k + 1) % 3)?,
        Start::Inside => (0..3).find(|&k| !is_left(k) && is_left(k + 1))?,
    };
    let along = left[k] / (left[k] - left[(k + 1) % 3]);
    along.is_finite().then(|| (k, along.clamp(0.0, 1.0)))
}
