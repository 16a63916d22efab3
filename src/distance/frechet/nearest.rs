//! The nearest point of a proxy that faces the right way.

use rustc_hash::FxHashMap;

use super::proxy::{Proxy, Xyz};
use crate::kernel::{EarlyOut, Norm, Space, Vector, closest_on_triangle, parameter_on_segment};
use crate::mesh::{MAX_COORDINATE, Points, Surface, TriangleId, VertexId};

/// Weights below this are noise. A point on an edge or a vertex must say so exactly.
const LEAST_WEIGHT: f64 = 1e-14;

/// A proxy with more faces is likely a scan, which has few slivers.
const MAX_KNOWN: usize = 200_000;
/// Points that are nearer than this, in frame units, count as one.
const SAME_POINT: f64 = 2e-7;

/// A point of a proxy.
#[derive(Clone, Copy)]
pub struct FacePoint {
    pub face: TriangleId,
    pub weights: [f64; 3],
}

impl FacePoint {
    /// The vertex of the proxy that it is on, if any.
    pub fn vertex(&self, proxy: &Proxy) -> Option<VertexId> {
        self.weights.iter().position(|&weight| weight == 1.0).map(|k| proxy.faces[self.face][k])
    }
}

/// A proxy with a BVH of its faces.
pub struct Finder<'a> {
    proxy: &'a Proxy,
    surface: Surface,
    space: Space<3>,
    /// A face at each vertex and under each centre, by the point's cell of a fine grid. Most points of a revised part
    /// are where they were, and among slivers a search for them is slow.
    known: FxHashMap<u64, TriangleId>,
}

impl<'a> Finder<'a> {
    pub fn new(proxy: &'a Proxy) -> Self {
        // A guess that has gone astray may give poor images, but no error.
        let tame = |&x: &f64| if x.abs() <= MAX_COORDINATE { x } else { 0.0 };
        let points = Points::new(3, proxy.points.iter().flatten().map(tame).collect());
        let surface = points
            .and_then(|points| Surface::new(points, bytemuck::cast_slice(&proxy.faces).to_vec()))
            .expect("a proxy is a mesh");
        let mut known = FxHashMap::default();
        for face in TriangleId::range(proxy.faces.len()).filter(|_| proxy.faces.len() <= MAX_KNOWN) {
            known.extend(proxy.triangle(face).into_iter().chain([proxy.centre(face)]).map(|point| (cell(point), face)));
        }
        surface.bvh();
        Self { proxy, surface, space: Space::centred(Norm::L2, &[0.0; 3], &[]), known }
    }

    /// The best point and its cost: its distance, plus `penalty` if the proxy there faces away from `normal`.
    pub fn nearest(&self, point: Xyz, normal: Xyz, penalty: f64) -> (FacePoint, f64) {
        let (guess, point, proxy) = (self.known.get(&cell(point)), vector(point), self.proxy);
        let closest_on = |face: TriangleId| {
            let weights =
                self.space.separation(&[point], &proxy.triangle(face).map(vector), EarlyOut::TIGHT).weights[1];
            let weights = weights.map(|weight| if weight < LEAST_WEIGHT { 0.0 } else { weight });
            FacePoint { face, weights: weights.map(|weight| weight / weights.iter().sum::<f64>()) }
        };
        let agrees = |along: f64| along >= 0.05 * normal.norm_squared();
        let faces_toward = |face: TriangleId| {
            let at_corners = proxy.faces[face].map(|vertex| proxy.normals[vertex].dot(&normal));
            let at_closest =
                || at_corners.iter().zip(closest_on(face).weights).map(|(along, weight)| along * weight).sum();
            !proxy.oriented
                || agrees(proxy.face_normal(face).dot(&normal))
                || (at_corners.into_iter().any(agrees) && agrees(at_closest()))
        };
        let (mut best, mut least) = (TriangleId(0), f64::INFINITY);
        let mut visit = |face: TriangleId| {
            let distance =
                self.space.length(point - closest_on_triangle(point, &proxy.triangle(face).map(vector)).point);
            if distance < least {
                let cost = distance + if faces_toward(face) { 0.0 } else { penalty };
                (best, least) = if cost < least { (face, cost) } else { (best, least) };
            }
            if least < SAME_POINT { f64::NEG_INFINITY } else { least }
        };
        let radius = guess.map_or(f64::INFINITY, |&face| visit(face));
        self.surface.search(&self.space, [point; 2], radius, visit);
        (closest_on(best), least)
    }
}

/// How far along a segment its nearest point to `point` is.
pub fn nearest_on_segment([from, to]: [Xyz; 2], point: Xyz) -> f64 {
    parameter_on_segment(vector(point), vector(from), vector(to))
}

fn cell(point: Xyz) -> u64 {
    point.iter().fold(0, |code, x| code << 21 ^ (x * 1e5 + 0.37) as u64)
}

fn vector(point: Xyz) -> Vector<3> {
    Vector(point.into())
}
