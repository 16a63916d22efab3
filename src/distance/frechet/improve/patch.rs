//! A piece of the map around a vertex.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::distance::frechet::map::{Face, Frame, Overlay, euclidean};
use crate::distance::frechet::proxy::Xyz;
use crate::mesh::{Operand, TriangleId, VertexId};

/// What a step along an edge costs while a patch grows.
#[derive(Clone, Copy, Debug)]
pub struct Growth {
    /// The share of the cost that is length; the rest is one for each edge, which suits long thin triangles.
    pub by_length: f64,
    /// Up to 1: how much cheaper it is where the error is high.
    pub along_errors: f64,
}

/// Which faces a flood takes.
#[derive(Clone, Copy, Debug)]
pub struct Flood {
    /// It crosses the edges with an error above this share of the centre's.
    pub level: f64,
    /// If set, it keeps off the faces that are seen from behind in this direction.
    pub facing: Option<Xyz>,
}

pub struct Patch {
    pub centre: VertexId,
    pub centre_in_copy: VertexId,
    /// The centre's.
    pub error: f64,
    /// In the whole map.
    pub faces: Vec<TriangleId>,
    /// A copy in which the faces agree on an orientation.
    pub copy: Overlay,
    /// For each vertex of the copy, whether the copy's boundary edge that starts there is on that of the surfaces.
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
            if shared == 3 || (shared == 1 && !has_new_vertex) {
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
        Self::of_faces(map, centre, faces).expect("a disc can be oriented")
    }

    /// The whole feature that the centre is on, which may have holes. `None` if it cannot be oriented.
    pub fn flood(
        frame: &Frame,
        map: &Overlay,
        centre: VertexId,
        size: usize,
        Flood { level, facing }: Flood,
    ) -> Option<Self> {
        let level = level * map[centre].error;
        let is_seen = |face: &Face<2>, direction: Xyz| {
            let areas = Operand::BOTH.map(|operand| frame.area_vector(operand, face.parents[operand]));
            areas.iter().all(|area| area.dot(&direction) > -0.1 * area.norm())
        };
        let mut faces = map.star(centre).to_vec();
        let (mut seen, mut next) = (FxHashSet::from_iter(faces.iter().copied()), 0);
        while let Some(&number) = faces.get(next).filter(|_| faces.len() < size) {
            next += 1;
            for edge in
                map.face(number).edges().into_iter().filter(|edge| edge.iter().any(|&end| map[end].error > level))
            {
                let beyond = map.faces_on(edge).into_iter().filter(|&other| seen.insert(other));
                faces.extend(beyond.filter(|&other| facing.is_none_or(|it| is_seen(map.face(other), it))));
            }
        }
        // What the faces enclose goes with them, since a small hole may have no area in the projection.
        let mut inside = FxHashSet::from_iter(faces.iter().copied());
        let mut outside = FxHashSet::default();
        let around = |face: TriangleId| map.face(face).edges().into_iter().flat_map(|edge| map.faces_on(edge));
        for first in
            faces.iter().flat_map(|&face| around(face)).filter(|face| !inside.contains(face)).collect::<Vec<_>>()
        {
            if inside.contains(&first) || outside.contains(&first) {
                continue;
            }
            let (mut island, mut seen, mut next) = (vec![first], FxHashSet::from_iter([first]), 0);
            while let Some(&face) = island.get(next).filter(|face| next < faces.len() / 4 && !outside.contains(*face)) {
                next += 1;
                island.extend(around(face).filter(|other| !inside.contains(other) && seen.insert(*other)));
            }
            if next == island.len() {
                inside.extend(&island);
                faces.extend(island);
            } else {
                outside.extend(island);
            }
        }
        Self::of_faces(map, centre, faces)
    }

    fn of_faces(map: &Overlay, centre: VertexId, faces: Vec<TriangleId>) -> Option<Self> {
        let (error, (copy, vertices)) = (map[centre].error, map.excerpt(&faces)?);
        let is_boundary = |(from, to): (&VertexId, VertexId)| {
            vertices.get(to.index()).is_some_and(|&to| map.faces_on([*from, to]).len() == 1)
        };
        let on_boundary = vertices.iter().zip(copy.boundary_successors()).map(is_boundary).collect();
        let centre_in_copy = VertexId(vertices.iter().position(|&vertex| vertex == centre).unwrap_or(0) as u32);
        Some(Self { centre, centre_in_copy, error, faces, copy, on_boundary })
    }
}
