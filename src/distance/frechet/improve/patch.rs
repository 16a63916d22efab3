//! A disc of the map around a vertex.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::reset::area_vector;
use crate::distance::frechet::build::Xyz;
use crate::distance::frechet::map::{Face, Frame, Overlay, euclidean};
use crate::mesh::{Operand, TriangleId, VertexId};

/// What a step along an edge costs while a patch grows.
#[derive(Clone, Copy, Debug)]
pub struct Growth {
    /// The share of the cost that is length; the rest is one for each edge, which suits long thin triangles.
    pub by_length: f64,
    /// Up to 1: how much cheaper it is where the error is high.
    pub along_errors: f64,
    /// If set, faces must be seen from this direction on both surfaces, or at least edge on where their error is high.
    pub facing: Option<Xyz>,
}

pub struct Patch {
    pub centre: VertexId,
    pub centre_in_disc: VertexId,
    /// The centre's.
    pub error: f64,
    /// In the whole map.
    pub faces: Vec<TriangleId>,
    /// A copy in which the faces agree on an orientation.
    pub disc: Overlay,
    /// For each vertex of the disc, whether the disc's boundary edge that starts there is on that of the surfaces.
    pub on_boundary: Vec<bool>,
}

impl Patch {
    /// Adds faces, nearest first, each across one edge to a new vertex or across two, so that the whole stays a disc.
    pub fn grow(frame: &Frame, map: &Overlay, centre: VertexId, size: usize, growth: Growth) -> Self {
        let error = map[centre].error;
        let (mut numbers, mut positions) = (FxHashMap::default(), Vec::new());
        let mut length = |p: VertexId, q: VertexId| {
            let [p, q] = [p, q].map(|vertex| {
                *numbers.entry(vertex).or_insert_with(|| {
                    positions.push(Operand::BOTH.map(|it| frame.position(it, &map[vertex].locations[it])));
                    positions.len() - 1
                })
            });
            euclidean(&positions[p][0], &positions[q][0]).max(euclidean(&positions[p][1], &positions[q][1]))
        };
        let mut cost = |p: VertexId, q: VertexId| {
            let by_length =
                if growth.by_length > 0.0 { growth.by_length * length(p, q) / (error + 1e-300) } else { 0.0 };
            (by_length + 1.0 - growth.by_length) * (1.0 - growth.along_errors * (map[q].error / error).min(1.0).powi(2))
        };
        let is_seen = |face: &Face<2>, direction: Xyz| {
            let is_high = face.corners.iter().any(|&corner| map[corner].error > 0.1 * error);
            let areas = Operand::BOTH.map(|operand| area_vector(frame, operand, face.parents[operand]));
            areas.iter().all(|area| area.dot(&direction) > area.norm() * if is_high { -0.1 } else { 0.2 })
        };
        let mut distances = FxHashMap::from_iter([(centre, 0.0f64)]);
        let (mut faces, mut inside) = (Vec::new(), FxHashSet::default());
        let mut queue = BinaryHeap::from([Reverse((0u64, map.star(centre)[0]))]);
        while let Some(Reverse((_, number))) = queue.pop().filter(|next| faces.len() < size || next.0.0 == 0) {
            if inside.contains(&number) {
                continue;
            }
            let face = map.face(number);
            let beyond = face.edges().map(|edge| map.faces_on(edge).into_iter().find(|&other| other != number));
            let shared = beyond.iter().flatten().filter(|&other| inside.contains(other)).count();
            let has_new_vertex = face.corners.iter().any(|corner| !distances.contains_key(corner));
            let is_hidden = || !face.corners.contains(&centre) && growth.facing.is_some_and(|it| !is_seen(face, it));
            if shared == 3 || (shared == 1 && !has_new_vertex) || is_hidden() {
                continue;
            }
            faces.push(number);
            inside.insert(number);
            for corner in face.corners {
                let offers = face.after(corner).into_iter().filter_map(|p| Some(distances.get(&p)? + cost(p, corner)));
                let best = offers.chain(distances.get(&corner).copied()).fold(f64::MAX, f64::min);
                distances.insert(corner, best);
            }
            for other in beyond.into_iter().flatten().filter(|other| !inside.contains(other)) {
                let nearest =
                    map.face(other).corners.iter().filter_map(|k| distances.get(k)).fold(f64::MAX, |x, y| x.min(*y));
                queue.push(Reverse((nearest.to_bits(), other)));
            }
        }
        let (disc, vertices) = map.excerpt(&faces).expect("a disc can be oriented");
        let is_boundary = |(from, to): (&VertexId, VertexId)| {
            vertices.get(to.index()).is_some_and(|&to| map.faces_on([*from, to]).len() == 1)
        };
        let on_boundary = vertices.iter().zip(disc.boundary_successors()).map(is_boundary).collect();
        let centre_in_disc = VertexId(vertices.iter().position(|&vertex| vertex == centre).unwrap_or(0) as u32);
        Self { centre, centre_in_disc, error, faces, disc, on_boundary }
    }
}
