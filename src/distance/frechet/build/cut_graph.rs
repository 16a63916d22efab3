//! Two regions with the same boundary loops and genus are cut along matching paths until both are discs.
//!
//! Paths run along edges, through inner vertices. Once no inner edge joins two boundary vertices, the inner vertices
//! alone carry the region's topology, so a path of each needed kind exists.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use crate::distance::frechet::map::{Face, Frame, Position, Submesh, euclidean};
use crate::distance::frechet::resumable::pause;
use crate::mesh::{Operand, TriangleId, UnionFind, VertexId};

/// How many points of two loops are compared to align them.
const SAMPLES: usize = 24;

/// The regions come source first, and `operand` is the source's. Partners on the boundary loops of the discs share a
/// label.
pub async fn cut_to_discs(
    frame: &Frame,
    operand: Operand,
    mut submeshes: [Submesh; 2],
    random: &mut fastrand::Rng,
) -> Option<[Submesh; 2]> {
    let labelled = submeshes.iter().flat_map(|submesh| &submesh.vertices).map(|uv_vertex| uv_vertex.label);
    let mut last_label = labelled.filter(|&label| label != VertexId::NONE).max().unwrap_or(VertexId(0));
    loop {
        for submesh in &mut submeshes {
            let next = submesh.boundary_successors();
            submesh.split_chords(|vertex| next[vertex] != VertexId::NONE);
        }
        let boundaries = submeshes[0].boundaries();
        let euler = submeshes[0].euler(boundaries.iter().map(Vec::len).sum());
        if euler == 1 {
            return Some(submeshes);
        }
        pause(5 * (submeshes[0].face_count() + submeshes[1].face_count())).await;
        let [source, target] = [0, 1]
            .map(|k| PathFinder::new(&submeshes[k], submeshes[k].positions(frame, [operand, operand.other()][k])));
        let paths = if euler + (boundaries.len() as i64) < 2 {
            loops_round_a_handle(&source, &target, random)?
        } else if boundaries.is_empty() {
            slits(&source, &target, random)
        } else {
            arcs_between_boundaries(&source, &target, &boundaries[random.usize(..boundaries.len())])?
        };
        let progress = [source.progress(&paths[0]), target.progress(&paths[1])];
        let paths = match_vertices(&mut submeshes, paths, progress);
        for (&own, &other) in paths[0].iter().zip(&paths[1]) {
            last_label.0 += 1;
            let is_on_boundary = boundaries.iter().flatten().any(|&vertex| vertex == own);
            if !is_on_boundary {
                (submeshes[0][own].label, submeshes[1][other].label) = (last_label, last_label);
            }
        }
        for (submesh, path) in submeshes.iter_mut().zip(paths) {
            let seam: FxHashSet<[VertexId; 2]> =
                path.windows(2).flat_map(|segment| [[segment[0], segment[1]], [segment[1], segment[0]]]).collect();
            *submesh =
                Submesh::cut_out(submesh.faces().copied().collect(), |old| submesh[old], |edge| seam.contains(&edge))?;
        }
    }
}

/// A submesh, as the searches for paths see it.
struct PathFinder<'a> {
    submesh: &'a Submesh,
    points: Vec<Position>,
    next_on_boundary: Vec<VertexId>,
}

/// Shortest paths: each vertex's distance and predecessor.
struct ShortestPaths(Vec<(f64, VertexId)>);

impl ShortestPaths {
    fn path_back(&self, from: VertexId) -> Vec<VertexId> {
        std::iter::successors(Some(from), |&at| Some(self.0[at].1).filter(|&back| back != VertexId::NONE)).collect()
    }
}

impl<'a> PathFinder<'a> {
    fn new(submesh: &'a Submesh, points: Vec<Position>) -> Self {
        Self { submesh, points, next_on_boundary: submesh.boundary_successors() }
    }

    fn is_inner(&self, vertex: VertexId) -> bool {
        self.next_on_boundary[vertex] == VertexId::NONE
    }

    fn length(&self, p: VertexId, q: VertexId) -> f64 {
        euclidean(&self.points[p], &self.points[q]) + 1e-14
    }

    fn nearest_inner(&self, point: &[f64]) -> Option<VertexId> {
        let distance = |vertex: VertexId| euclidean(&self.points[vertex], point);
        self.submesh
            .alive()
            .filter(|&vertex| self.is_inner(vertex))
            .min_by(|&p, &q| distance(p).total_cmp(&distance(q)))
    }

    /// Paths end at the boundary and never follow it. Steps cost more the further they are from the points `beside`.
    fn tree(&self, roots: &[VertexId], beside: &[Position]) -> ShortestPaths {
        let reach = beside.windows(2).map(|two| euclidean(&two[0], &two[1])).sum::<f64>() / 4.0 + 1e-14;
        let toll = |vertex: VertexId| {
            let distances = beside.iter().map(|point| euclidean(point, &self.points[vertex]));
            1.0 + distances.reduce(f64::min).unwrap_or(0.0) / reach
        };
        let mut tree = ShortestPaths(vec![(f64::INFINITY, VertexId::NONE); self.points.len()]);
        let mut queue: BinaryHeap<_> = roots.iter().map(|&root| Reverse((0u64, root, VertexId::NONE))).collect();
        while let Some(Reverse((bits, vertex, back))) = queue.pop() {
            if tree.0[vertex].0.is_finite() {
                continue;
            }
            let (distance, toll) = (f64::from_bits(bits), toll(vertex));
            tree.0[vertex] = (distance, back);
            for next in self.submesh.neighbours(vertex) {
                let is_open = self.is_inner(vertex) || (back == VertexId::NONE && self.is_inner(next));
                if is_open && tree.0[next].0.is_infinite() {
                    queue.push(Reverse(((distance + toll * self.length(vertex, next)).to_bits(), next, vertex)));
                }
            }
        }
        tree
    }

    /// Closed paths through inner vertices that do not separate the submesh, from a tree and its dual cotree.
    fn handle_loops(&self, root: VertexId, beside: &[Position]) -> Vec<Vec<VertexId>> {
        let tree = self.tree(&[root], beside);
        let (back, distance) = (|v: VertexId| tree.0[v].1, |v: VertexId| tree.0[v].0);
        let is_inner = |[p, q]: [VertexId; 2]| self.is_inner(p) && self.is_inner(q);
        let mut edges = self.submesh.inner_edges();
        edges.retain(|&[p, q]| !is_inner([p, q]) || (back(p) != q && back(q) != p));
        let length = |&[p, q]: &[VertexId; 2]| {
            if is_inner([p, q]) { distance(p) + distance(q) + self.length(p, q) } else { f64::MAX }
        };
        edges.sort_by(|one, other| length(other).total_cmp(&length(one)));
        let mut faces = UnionFind::new(self.submesh.face_count());
        edges.retain(|&edge| {
            !faces.union(self.submesh.faces_on(edge)[0], self.submesh.faces_on(edge)[1]) && is_inner(edge)
        });
        let close = |[p, q]: [VertexId; 2]| {
            let (mut there, mut back) = (tree.path_back(p), tree.path_back(q));
            while there.len().min(back.len()) > 1 && there[there.len() - 2] == back[back.len() - 2] {
                there.pop();
                back.pop();
            }
            there.into_iter().rev().chain(back).collect()
        };
        edges.into_iter().map(close).collect()
    }

    /// How far along the path each of its vertices is, from 0 to 1.
    fn progress(&self, path: &[VertexId]) -> Vec<f64> {
        let lengths: Vec<f64> = path.windows(2).map(|segment| self.length(segment[0], segment[1])).collect();
        let mut progress = crate::distance::frechet::plane::spread_on_arc(&lengths, 0.01);
        progress.push(1.0);
        progress
    }

    /// The vertices at even steps along the path, by index.
    fn samples(&self, path: &[VertexId]) -> Vec<usize> {
        let progress = self.progress(path);
        (0..SAMPLES)
            .map(|k| progress.partition_point(|&share| share <= (k as f64 + 0.5) / SAMPLES as f64) - 1)
            .collect()
    }

    fn sampled(&self, path: &[VertexId]) -> Vec<Position> {
        self.samples(path).into_iter().map(|k| self.points[path[k]].clone()).collect()
    }
}

/// The source's shortest loop round a handle, and the target's that is most like it, from like starting points.
fn loops_round_a_handle(
    source: &PathFinder,
    target: &PathFinder,
    random: &mut fastrand::Rng,
) -> Option<[Vec<VertexId>; 2]> {
    let length =
        |path: &Vec<VertexId>| path.windows(2).map(|segment| source.length(segment[0], segment[1])).sum::<f64>();
    let shortest =
        |root: VertexId| source.handle_loops(root, &[]).into_iter().min_by(|x, y| length(x).total_cmp(&length(y)));
    let rough = shortest(source.nearest_inner(&source.points[random.usize(..source.points.len())])?)?;
    let own = shortest(rough[rough.len() / 2])?;
    let beside = source.sampled(&own);
    let mut best = (f64::INFINITY, Vec::new());
    let roots = [target.nearest_inner(&beside[0])?, target.nearest_inner(&beside[SAMPLES / 2])?];
    for path in roots.into_iter().flat_map(|root| target.handle_loops(root, &beside)) {
        for path in [path.iter().rev().copied().collect(), path] {
            let (starts, points) = (target.samples(&path), target.sampled(&path));
            for (shift, &start) in starts.iter().enumerate() {
                let cost = (0..SAMPLES).map(|k| euclidean(&beside[k], &points[(k + shift) % SAMPLES]).powi(2)).sum();
                if cost < best.0 {
                    best = (cost, path[start..].iter().chain(&path[1..=start]).copied().collect());
                }
            }
        }
    }
    best.0.is_finite().then_some([own, best.1])
}

/// Two edges of a face of each sphere, near one another.
fn slits(source: &PathFinder, target: &PathFinder, random: &mut fastrand::Rng) -> [Vec<VertexId>; 2] {
    let own = source.submesh.face(TriangleId(random.u32(..source.submesh.face_count() as u32))).corners;
    let cost = |corners: &[VertexId; 3]| {
        (0..3).map(|k| euclidean(&source.points[own[k]], &target.points[corners[k]])).sum::<f64>()
    };
    let turns = |&Face { corners: [p, q, r], .. }: &Face<1>| [[p, q, r], [q, r, p], [r, p, q]];
    let other = target.submesh.faces().flat_map(turns).min_by(|x, y| cost(x).total_cmp(&cost(y)));
    [own.to_vec(), other.expect("a submesh has faces").to_vec()]
}

/// The source's shortest path from one boundary loop to another, and a path of the target between the partners of its
/// ends.
fn arcs_between_boundaries(
    source: &PathFinder,
    target: &PathFinder,
    boundary: &[VertexId],
) -> Option<[Vec<VertexId>; 2]> {
    let tree = source.tree(boundary, &[]);
    let ends = source.submesh.alive().filter(|&vertex| !source.is_inner(vertex) && tree.0[vertex].1 != VertexId::NONE);
    let own = tree.path_back(ends.min_by(|&p, &q| tree.0[p].0.total_cmp(&tree.0[q].0))?);
    let segment = |finder: &PathFinder, vertex: VertexId| {
        [vertex, finder.next_on_boundary[vertex]].map(|v| finder.submesh[v].label)
    };
    let partner = |vertex: VertexId| {
        target.submesh.alive().find(|&v| !target.is_inner(v) && segment(target, v) == segment(source, vertex))
    };
    let other = target.tree(&[partner(own[own.len() - 1])?], &source.sampled(&own)).path_back(partner(own[0])?);
    (other.len() > 2).then_some([own, other])
}

/// Splits edges until the two paths have their vertices at the same progress.
fn match_vertices(
    submeshes: &mut [Submesh; 2],
    paths: [Vec<VertexId>; 2],
    progress: [Vec<f64>; 2],
) -> [Vec<VertexId>; 2] {
    let (mut matched, mut next, mut so_far) = ([vec![paths[0][0]], vec![paths[1][0]]], [1, 1], 0.0);
    while next[0] < paths[0].len() {
        let ahead = [0, 1].map(|k| progress[k][next[k]] - so_far);
        let is_last = [0, 1].map(|k| next[k] + 1 == paths[k].len());
        let step = ahead[0].min(ahead[1]);
        let together = is_last[0] == is_last[1] && step > 0.9 * ahead[0].max(ahead[1]);
        for k in 0..2 {
            let edge = [matched[k][matched[k].len() - 1], paths[k][next[k]]];
            let arrives = together || ahead[k] == step;
            matched[k].push(if arrives { edge[1] } else { submeshes[k].split_at(edge, step / ahead[k]) });
            next[k] += usize::from(arrives);
        }
        so_far += step;
    }
    matched
}
