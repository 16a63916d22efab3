//! One surface's triangles, gathered about four at a time into ever larger clusters, each of them connected by links.

use rayon::prelude::*;

use super::super::neighbours::Neighbours;
use crate::distance::cover::{Pair, Placed};
use crate::kernel::{Plate, Vector};

const BRANCHING: usize = 4;
const MAX_MEAN_LINKS: usize = 32;
const NONE: u32 = u32::MAX;

/// The first clusters are the triangles. Those of each level follow those of the level below.
pub struct Clusters<const N: usize> {
    side: usize,
    triangle_count: u32,
    /// The clusters of the same level that links lead to.
    neighbours: Lists,
    children: Lists,
    /// Triangles are ranked so that each cluster has a stretch of the ranks.
    spans: Vec<[u32; 2]>,
    /// One for each part, in the order of their spans.
    roots: Vec<u32>,
    /// For the clusters above the triangles.
    plates: Vec<Plate<N>>,
    sizes: Vec<f64>,
}

impl<const N: usize> Clusters<N> {
    /// `None` if so many triangles meet at some edges or pinches that their links would not fit in memory.
    pub fn new(pair: &Pair<N>, side: usize, links: &Neighbours) -> Option<Self> {
        let placed = pair.side(side);
        let (mut neighbours, mut children, mut list) = (Lists::default(), Lists::default(), Vec::new());
        for triangle in 0..placed.count() {
            links.for_each_neighbour(side, placed.surface, triangle, |other| list.push(other));
            neighbours.push_set(&mut list);
            children.push_set(&mut list);
            if neighbours.items.len() > MAX_MEAN_LINKS * placed.count() as usize {
                return None;
            }
        }
        let mut centres = Vec::from_iter((0..placed.count()).map(|triangle| Vector::centre(&placed.corners(triangle))));
        let (mut level, mut roots) = (placed.surface.tree().order().to_vec(), Vec::new());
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
        let (spans, ranked) = rank(&roots, &children, placed.count());
        let plate = |&[start, end]: &[u32; 2]| plate_around(placed, &ranked[start as usize..end as usize]);
        let plates: Vec<_> = spans[placed.count() as usize..].par_iter().map(plate).collect();
        let sizes = plates.iter().map(Plate::size).collect();
        Some(Self { side, triangle_count: placed.count(), neighbours, children, spans, roots, plates, sizes })
    }

    pub fn is_triangle(&self, cluster: u32) -> bool {
        cluster < self.triangle_count
    }

    pub fn children(&self, cluster: u32) -> &[u32] {
        self.children.get(cluster)
    }

    /// The cluster that is the triangle's whole part.
    pub fn root_over(&self, triangle: u32) -> u32 {
        let rank = self.spans[triangle as usize][0];
        self.roots[self.roots.partition_point(|&root| self.spans[root as usize][1] <= rank)]
    }

    /// Whether one holds the other. If not, they have no triangle in common.
    #[inline]
    pub fn overlap(&self, one: u32, other: u32) -> bool {
        let (one, other) = (self.spans[one as usize], self.spans[other as usize]);
        one[0] < other[1] && other[0] < one[1]
    }

    /// Whether a link leads from one to the other, given that they do not overlap.
    #[inline]
    pub fn touch(&self, one: u32, other: u32) -> bool {
        self.neighbours.get(one.min(other)).iter().any(|&neighbour| self.overlap(neighbour, one.max(other)))
    }

    #[inline]
    pub fn plate(&self, pair: &Pair<N>, cluster: u32) -> Plate<N> {
        match cluster.checked_sub(self.triangle_count) {
            Some(index) => self.plates[index as usize],
            None => Plate::of_triangle(pair.side(self.side).corners(cluster)),
        }
    }

    /// How much there is to gain by dividing it, which is negative for a triangle.
    #[inline]
    pub fn size(&self, cluster: u32) -> f64 {
        cluster.checked_sub(self.triangle_count).map_or(-1.0, |index| self.sizes[index as usize])
    }

    pub fn memory(&self) -> usize {
        self.neighbours.memory() + self.children.memory() + size_of_val(&self.spans[..]) + size_of_val(&self.plates[..])
    }
}

/// Puts each cluster of a level into a connected group of two or more, and notes the group's index in `parents`.
fn gather<const N: usize>(
    level: &[u32],
    neighbours: &Lists,
    centres: &[Vector<N>],
    parents: &mut [u32],
) -> Vec<Vec<u32>> {
    let away = |cluster: u32, point: Vector<N>| (centres[cluster as usize] - point).squared().to_bits();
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
        let host =
            neighbours.get(seed).iter().min_by_key(|&&other| away(other, sum)).expect("roots have left the level");
        parents[seed as usize] = parents[*host as usize];
        groups[parents[seed as usize] as usize].push(seed);
    }
    groups
}

/// Each cluster's span, and the triangles in the order of their ranks.
fn rank(roots: &[u32], children: &Lists, triangle_count: u32) -> (Vec<[u32; 2]>, Vec<u32>) {
    let (mut spans, mut ranked) = (vec![[0; 2]; children.count()], Vec::new());
    let mut pending = Vec::from_iter(roots.iter().rev().map(|&root| (root, 0)));
    while let Some((cluster, end)) = pending.pop() {
        spans[cluster as usize][end] = ranked.len() as u32;
        if end == 0 {
            ranked.extend((cluster < triangle_count).then_some(cluster));
            pending.push((cluster, 1));
            pending.extend(children.get(cluster).iter().map(|&child| (child, 0)));
        }
    }
    (spans, ranked)
}

fn plate_around<const N: usize>(placed: Placed<'_, N>, triangles: &[u32]) -> Plate<N> {
    let mut vertices = Vec::from_iter(triangles.iter().flat_map(|&triangle| placed.vertices(triangle)));
    vertices.sort_unstable();
    vertices.dedup();
    Plate::around(placed.space, &Vec::from_iter(vertices.into_iter().map(|vertex| placed.vertex(vertex))))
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
    fn get(&self, cluster: u32) -> &[u32] {
        &self.items[self.ends[cluster as usize]..self.ends[cluster as usize + 1]]
    }

    fn count(&self) -> usize {
        self.ends.len() - 1
    }

    fn memory(&self) -> usize {
        size_of_val(&self.ends[..]) + size_of_val(&self.items[..])
    }
}
