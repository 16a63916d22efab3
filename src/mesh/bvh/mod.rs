//! A bounding volume hierarchy (BVH): a binary tree of axis-aligned boxes over the triangles, split along a Morton
//! curve.

mod wide;

use rayon::prelude::*;
use smallvec::SmallVec;

use super::buffers::Buffers;
use super::{BoundingBox, TriangleId, VertexId};
use crate::kernel::{Lower, Space, Vector, in_dimension, smaller};

pub(super) use wide::WideTree;

const LEAF_SIZE: usize = 8;
/// How many nodes or triangles a thread takes at a time.
const CHUNK: usize = 2048;
const BITS_AN_AXIS: u32 = 10;

/// A leaf holds `count` triangles from `first` on. An inner node has `count` 0, and its children at `first` and next.
#[derive(Clone, Copy, Debug, Default)]
struct Node {
    first: u32,
    count: u32,
}

#[derive(Clone, Debug)]
pub(crate) struct Bvh {
    order: Vec<TriangleId>,
    /// Parents come before their children.
    nodes: Vec<Node>,
    /// Each node's least corner, then its greatest. These are coordinates of vertices, so nothing is rounded.
    boxes: Vec<f64>,
}

impl Bvh {
    /// There must be at least one triangle, and the box must hold them all.
    pub(super) fn over(
        mesh: Buffers<'_>,
        bounds: &BoundingBox,
        triangles: impl Iterator<Item = TriangleId>,
        in_parallel: bool,
    ) -> Self {
        let mut keys: Vec<u64> = triangles.map(|triangle| u64::from(triangle.0)).collect();
        let count = keys.len();
        sort_along_curve(mesh, &mut keys, bounds, in_parallel);
        let mut nodes = Vec::with_capacity(count / 2 + 1);
        nodes.push(Node::default());
        let mut pending = vec![(0, 0, count)];
        while let Some((node, start, end)) = pending.pop() {
            nodes[node] = if end - start <= LEAF_SIZE {
                Node { first: start as u32, count: (end - start) as u32 }
            } else {
                let (middle, first) = (start + split(mesh, &mut keys[start..end]), nodes.len());
                nodes.extend([Node::default(); 2]);
                pending.extend([(first + 1, middle, end), (first, start, middle)]);
                Node { first: first as u32, count: 0 }
            };
        }
        let boxes = vec![0.0; 2 * mesh.points.dimension() * nodes.len()];
        Self { order: keys.iter().map(|&key| TriangleId(key as u32)).collect(), nodes, boxes }.fitted(
            mesh,
            None,
            in_parallel,
        )
    }

    /// The same tree on a mesh in which these triangles lie elsewhere.
    pub(super) fn refitted(&self, mesh: Buffers<'_>, moved: &[TriangleId]) -> Self {
        let mut has_moved = vec![false; mesh.triples.len()];
        moved.iter().for_each(|&triangle| has_moved[triangle] = true);
        let mut is_stale = vec![false; self.nodes.len()];
        for (index, &Node { first, count }) in self.nodes.iter().enumerate().rev() {
            is_stale[index] = match (first as usize, count as usize) {
                (first, 0) => is_stale[first] | is_stale[first + 1],
                (first, count) => self.order[first..first + count].iter().any(|&triangle| has_moved[triangle]),
            };
        }
        self.clone().fitted(mesh, Some(&is_stale), false)
    }

    /// Computes the boxes of the stale nodes, or of all.
    fn fitted(mut self, mesh: Buffers<'_>, is_stale: Option<&[bool]>, in_parallel: bool) -> Self {
        fn fit<const N: usize>(tree: &mut Bvh, mesh: Buffers<'_>, is_stale: Option<&[bool]>, in_parallel: bool) {
            let (Bvh { order, nodes, boxes }, dimension) = (tree, mesh.points.dimension());
            let is_due = |index: usize| is_stale.is_none_or(|all| all[index]);
            let write = |[low, high]: [Vector<N>; 2], place: &mut [f64]| {
                low.write(&mut place[..dimension]);
                high.write(&mut place[dimension..2 * dimension]);
            };
            for_each_chunk(boxes, 2 * dimension * CHUNK, in_parallel, |chunk, boxes| {
                let (points, triangles) = (mesh.points.padded::<N>(), mesh.triples);
                for (index, place) in (chunk * CHUNK..).zip(boxes.chunks_exact_mut(2 * dimension)) {
                    let (Node { first, count }, mut bounds) = (nodes[index], Vector::EMPTY_BOX);
                    if count != 0 && is_due(index) {
                        for &triangle in &order[first as usize..][..count as usize] {
                            triangles[triangle].iter().for_each(|&vertex| points.get(vertex).widen(&mut bounds));
                        }
                        write(bounds, place);
                    }
                }
            });
            for (index, node) in
                nodes.iter().enumerate().rev().filter(|&(index, node)| node.count == 0 && is_due(index))
            {
                let (corners, mut bounds) =
                    (&boxes[2 * dimension * node.first as usize..][..4 * dimension], Vector::EMPTY_BOX);
                corners.chunks_exact(dimension).for_each(|corner| Vector::padded(corner).widen(&mut bounds));
                write(bounds, &mut boxes[2 * dimension * index..]);
            }
        }
        in_dimension!(mesh.points.dimension(), fit(&mut self, mesh, is_stale, in_parallel));
        self
    }

    /// All triangles, those that are near each other mostly together.
    pub fn order(&self) -> &[TriangleId] {
        &self.order
    }

    pub fn memory(&self) -> usize {
        size_of_val(&self.order[..]) + size_of_val(&self.nodes[..]) + size_of_val(&self.boxes[..])
    }

    /// Visits, nearer boxes first, every triangle that may be within `radius` of the box `query`.
    /// Each visit gives the radius from then on; negative infinity ends the search.
    pub(crate) fn search<const N: usize>(
        &self,
        space: &Space<N>,
        query: [Vector<N>; 2],
        mut radius: f64,
        mut visit: impl FnMut(TriangleId) -> f64,
    ) {
        let dimension = space.dimension;
        let full = if dimension == N { self.boxes.as_chunks::<N>().0.as_chunks::<2>().0 } else { &[] };
        let distance = |node: u32| {
            let corners = full.get(node as usize).map_or_else(
                || self.bounds(node as usize, dimension).map(|corner| space.local(corner)),
                |&[low, high]| [space.shifted(Vector(low)), space.shifted(Vector(high))],
            );
            (space.between_boxes(query, corners), node)
        };
        let (mut pending, mut next) = (SmallVec::<[(Lower, u32); 64]>::new(), Some(distance(0)));
        while let Some((away, node)) = next.take().or_else(|| pending.pop()) {
            if away > radius {
                continue;
            }
            let Node { first, count } = self.nodes[node as usize];
            if count == 0 {
                let (one, other) = (distance(first), distance(first + 1));
                let (near, far) = if one.0 <= other.0 { (one, other) } else { (other, one) };
                pending.push(far);
                next = Some(near);
                continue;
            }
            for &triangle in &self.order[first as usize..][..count as usize] {
                if away <= radius {
                    radius = visit(triangle);
                }
            }
        }
    }
}

/// Calls `work` with each chunk's number and items.
fn for_each_chunk<T: Send>(items: &mut [T], size: usize, in_parallel: bool, work: impl Fn(usize, &mut [T]) + Sync) {
    if in_parallel && items.len() > 2 * size {
        items.par_chunks_mut(size).enumerate().for_each(|(number, chunk)| work(number, chunk));
    } else {
        items.chunks_mut(size).enumerate().for_each(|(number, chunk)| work(number, chunk));
    }
}

/// Where to divide sorted keys: at their highest differing bit, after coding them afresh if they have none.
fn split(mesh: Buffers<'_>, keys: &mut [u64]) -> usize {
    let differing = |keys: &[u64]| (keys[0] ^ keys[keys.len() - 1]) >> 32;
    if differing(keys) == 0 {
        let corners = keys.iter().flat_map(|&key| mesh.corners(TriangleId(key as u32)));
        let bounds = BoundingBox::around(mesh.points.dimension(), corners);
        sort_along_curve(mesh, keys, &bounds, false);
    }
    match differing(keys).checked_ilog2() {
        Some(bit) => keys.partition_point(|key| key >> (32 + bit) & 1 == 0),
        None => keys.len() / 2,
    }
}

/// Puts the Morton code of each triangle's centre, on the three longest axes, above its number, and sorts.
fn sort_along_curve(mesh: Buffers<'_>, keys: &mut [u64], BoundingBox { min, max }: &BoundingBox, in_parallel: bool) {
    let mut axes: SmallVec<[usize; 8]> = (0..min.len()).collect();
    axes.sort_by(|&i, &j| (max[j] - min[j]).total_cmp(&(max[i] - min[i])));
    let axes = [axes[0], axes[1], axes[2.min(axes.len() - 1)]];
    let cells = 1 << BITS_AN_AXIS;
    let scale = f64::from(cells) / (3.0 * (max[axes[0]] - min[axes[0]]));
    let (coordinates, dimension, corner) = (mesh.points.coordinates(), min.len(), axes.map(|k| 3.0 * min[k]));
    let encode = |key: &mut u64| {
        let [p, q, r] = mesh.triples[TriangleId(*key as u32)];
        let spread = |k: usize| {
            let at = |vertex: VertexId| coordinates[vertex.index() * dimension + axes[k]];
            let cell = smaller((at(p) + at(q) + at(r) - corner[k]) * scale, f64::from(cells - 1)) as u16;
            SPREAD[usize::from(cell) % SPREAD.len()]
        };
        let code = spread(0) << 2 | spread(1) << 1 | spread(2);
        *key = u64::from(code) << 32 | *key & 0xffff_ffff;
    };
    for_each_chunk(keys, CHUNK, in_parallel, |_, keys| keys.iter_mut().for_each(encode));
    if keys.len() < 512 {
        return keys.sort_unstable();
    }
    let mut spare = vec![0; keys.len()];
    sort_by_digit(keys, &mut spare, 0);
    sort_by_digit(&spare, keys, 1);
    sort_by_digit(keys, &mut spare, 2);
    keys.copy_from_slice(&spare);
}

fn sort_by_digit(from: &[u64], to: &mut [u64], place: u32) {
    let digit = |key: u64| (key >> (32 + BITS_AN_AXIS * place)) as usize % (1 << BITS_AN_AXIS);
    let mut next = [0u32; 1 << BITS_AN_AXIS];
    from.iter().for_each(|&key| next[digit(key)] += 1);
    let mut total = 0;
    next.iter_mut().for_each(|count| (*count, total) = (total, total + *count));
    for &key in from {
        to[next[digit(key)] as usize] = key;
        next[digit(key)] += 1;
    }
}

/// Each number with its bit `k` moved to place `3k`.
static SPREAD: [u32; 1 << BITS_AN_AXIS] = {
    let (mut table, mut bits) = ([0; 1 << BITS_AN_AXIS], 1);
    while bits < table.len() {
        table[bits] = table[bits / 2] << 3 | bits as u32 & 1;
        bits += 1;
    }
    table
};

/// The nodes, numbered from the root, each parent before its children.
impl Bvh {
    pub(super) fn node_count(&self) -> usize {
        self.nodes.len()
    }

    pub(super) fn children(&self, node: usize) -> Option<[usize; 2]> {
        let Node { first, count } = self.nodes[node];
        (count == 0).then_some([first as usize, first as usize + 1])
    }

    /// The triangles of a node that has no children.
    pub(super) fn leaf(&self, node: usize) -> &[TriangleId] {
        let Node { first, count } = self.nodes[node];
        &self.order[first as usize..][..count as usize]
    }

    /// The least and the greatest corner of a node's box.
    pub(super) fn bounds(&self, node: usize, dimension: usize) -> [&[f64]; 2] {
        self.boxes[2 * dimension * node..][..2 * dimension].split_at(dimension).into()
    }
}
