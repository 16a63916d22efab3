//! One surface's triangles, gathered about four at a time into ever larger clusters, each of them connected by links.

use rayon::prelude::*;

use crate::distance::cover::{LocalSurface, SurfacePair};
use crate::distance::weak::neighbours::Neighbours;
use crate::kernel::{SweptRectangle, Vector};
use crate::mesh::{Operand, TriangleId};

const BRANCHING: usize = 4;
const MAX_MEAN_LINKS: usize = 32;
const NONE: u32 = u32::MAX;

/// The first clusters are the triangles, under their own numbers. Those of each level follow those of the level below.
pub type ClusterId = u32;

/// The tree of one surface, with a root for each part.
pub struct Clusters<const N: usize> {
    operand: Operand,
    triangle_count: u32,
    /// The clusters of the same level that links lead to.
    neighbours: Lists,
    children: Lists,
    /// Triangles are ranked so that each cluster has a range of the ranks, its span.
    spans: Vec<[u32; 2]>,
    /// One for each part, in the order of their spans.
    roots: Vec<ClusterId>,
    /// Bounding volumes and their sizes, for the clusters above the triangles.
    volumes: Vec<SweptRectangle<N>>,
    sizes: Vec<f64>,
}

impl<const N: usize> Clusters<N> {
    /// `None` if so many triangles meet at some edges or pinches that their links would not fit in memory.
    pub fn new(pair: &SurfacePair<N>, operand: Operand, links: &Neighbours) -> Option<Self> {
        let (local, triangle_count) = (pair.local(operand), pair.local(operand).triangle_count() as u32);
        let (mut neighbours, mut children, mut list) = (Lists::default(), Lists::default(), Vec::new());
        for triangle in local.surface.triangle_ids() {
            links.for_each_neighbour(operand, local.surface, triangle, |other| list.push(other.0));
            neighbours.push_set(&mut list);
            children.push_set(&mut list);
            if neighbours.items.len() > MAX_MEAN_LINKS * local.triangle_count() {
                return None;
            }
        }
        let mut centres =
            Vec::from_iter(local.surface.triangle_ids().map(|triangle| Vector::centre(&local.corners(triangle))));
        let (mut level, mut roots) =
            (Vec::from_iter(local.surface.bvh().order().iter().map(|triangle| triangle.0)), Vec::new());
        let mut parents = Vec::new();
        loop {
            roots.extend(level.extract_if(.., |&mut cluster| neighbours.get(cluster).is_empty()));
            if level.is_empty() {
                break;
            }
            let first = centres.len() as u32;
            parents.resize(centres.len(), NONE);
            let groups = gather(&level, &neighbours, &centres, &mut parents);
            level = Vec::from_iter(first..first + groups.len() as u32);
            for (&cluster, mut group) in level.iter().zip(groups) {
                let around = group.iter().flat_map(|&member| neighbours.get(member));
                list.extend(around.map(|&other| first + parents[other as usize]).filter(|&other| other != cluster));
                neighbours.push_set(&mut list);
                centres.push(Vector::centre(&Vec::from_iter(group.iter().map(|&member| centres[member as usize]))));
                children.push_set(&mut group);
            }
        }
        let (spans, ranked) = rank(&roots, &children, triangle_count);
        let volume = |&[start, end]: &[u32; 2]| volume_around(local, &ranked[start as usize..end as usize]);
        let volumes: Vec<_> = spans[local.triangle_count()..].par_iter().map(volume).collect();
        let sizes = volumes.iter().map(SweptRectangle::size).collect();
        Some(Self { operand, triangle_count, neighbours, children, spans, roots, volumes, sizes })
    }

    pub fn is_triangle(&self, cluster: ClusterId) -> bool {
        cluster < self.triangle_count
    }

    pub fn children(&self, cluster: ClusterId) -> &[ClusterId] {
        self.children.get(cluster)
    }

    /// The cluster that is the triangle's whole part.
    pub fn root_over(&self, triangle: TriangleId) -> ClusterId {
        let rank = self.spans[triangle][0];
        self.roots[self.roots.partition_point(|&root| self.spans[root as usize][1] <= rank)]
    }

    /// Whether one holds the other. If not, they have no triangle in common.
    #[inline]
    pub fn overlap(&self, one: ClusterId, other: ClusterId) -> bool {
        let (one, other) = (self.spans[one as usize], self.spans[other as usize]);
        one[0] < other[1] && other[0] < one[1]
    }

    /// Whether a link leads from one to the other, given that they do not overlap.
    #[inline]
    pub fn touch(&self, one: ClusterId, other: ClusterId) -> bool {
        self.neighbours.get(one.min(other)).iter().any(|&neighbour| self.overlap(neighbour, one.max(other)))
    }

    #[inline]
    pub fn volume(&self, pair: &SurfacePair<N>, cluster: ClusterId) -> SweptRectangle<N> {
        match cluster.checked_sub(self.triangle_count) {
            Some(index) => self.volumes[index as usize],
            None => SweptRectangle::of_triangle(pair.local(self.operand).corners(TriangleId(cluster))),
        }
    }

    /// How much there is to gain by splitting it, which is negative for a triangle.
    #[inline]
    pub fn size(&self, cluster: ClusterId) -> f64 {
        cluster.checked_sub(self.triangle_count).map_or(-1.0, |index| self.sizes[index as usize])
    }

    pub fn memory(&self) -> usize {
        self.neighbours.memory()
            + self.children.memory()
            + size_of_val(&self.spans[..])
            + size_of_val(&self.volumes[..])
    }
}

/// Puts each cluster of a level into a connected group of two or more, and notes the group's index in `parents`.
fn gather<const N: usize>(
    level: &[ClusterId],
    neighbours: &Lists,
    centres: &[Vector<N>],
    parents: &mut [u32],
) -> Vec<Vec<u32>> {
    let away = |cluster: ClusterId, point: Vector<N>| (centres[cluster as usize] - point).squared().to_bits();
    let mut groups: Vec<Vec<u32>> = Vec::new();
    for &seed in level {
        if parents[seed as usize] != NONE {
            continue;
        }
        let (mut group, mut sum) = (Vec::with_capacity(BRANCHING), Vector::ZERO);
        let mut next = Some(seed);
        while let Some(member) = next.filter(|_| group.len() < BRANCHING) {
            group.push(member);
            (parents[member as usize], sum) = (groups.len() as u32, sum + centres[member as usize]);
            let around = group.iter().flat_map(|&member| neighbours.get(member)).copied();
            let middle = sum * (group.len() as f64).recip();
            next = around.filter(|&other| parents[other as usize] == NONE).min_by_key(|&other| away(other, middle));
        }
        if group.len() > 1 {
            groups.push(group);
            continue;
        }
        let nearest =
            neighbours.get(seed).iter().min_by_key(|&&other| away(other, sum)).expect("roots have left the level");
        parents[seed as usize] = parents[*nearest as usize];
        groups[parents[seed as usize] as usize].push(seed);
    }
    groups
}

/// Each cluster's span, and the triangles in the order of their ranks.
fn rank(roots: &[ClusterId], children: &Lists, triangle_count: u32) -> (Vec<[u32; 2]>, Vec<TriangleId>) {
    let (mut spans, mut ranked) = (vec![[0; 2]; children.count()], Vec::new());
    let mut pending = Vec::from_iter(roots.iter().rev().map(|&root| (root, 0)));
    while let Some((cluster, end)) = pending.pop() {
        spans[cluster as usize][end] = ranked.len() as u32;
        if end == 0 {
            ranked.extend((cluster < triangle_count).then_some(TriangleId(cluster)));
            pending.push((cluster, 1));
            pending.extend(children.get(cluster).iter().map(|&child| (child, 0)));
        }
    }
    (spans, ranked)
}

fn volume_around<const N: usize>(local: LocalSurface<'_, N>, triangles: &[TriangleId]) -> SweptRectangle<N> {
    let mut vertices = Vec::from_iter(triangles.iter().flat_map(|&triangle| local.vertices(triangle)));
    vertices.sort_unstable();
    vertices.dedup();
    SweptRectangle::around(local.space, &Vec::from_iter(vertices.into_iter().map(|vertex| local.vertex(vertex))))
}

/// A list of clusters for each cluster.
struct Lists {
    ends: Vec<usize>,
    items: Vec<u32>,
}

impl Default for Lists {
    fn default() -> Self {
        Self { ends: vec![0], items: Vec::new() }
    }
}

impl Lists {
    /// Takes the items as the next list, each once.
    fn push_set(&mut self, items: &mut Vec<u32>) {
        items.sort_unstable();
        items.dedup();
        self.items.append(items);
        self.ends.push(self.items.len());
    }

    #[inline]
    fn get(&self, cluster: ClusterId) -> &[ClusterId] {
        &self.items[self.ends[cluster as usize]..self.ends[cluster as usize + 1]]
    }

    fn count(&self) -> usize {
        self.ends.len() - 1
    }

    fn memory(&self) -> usize {
        size_of_val(&self.ends[..]) + size_of_val(&self.items[..])
    }
}
