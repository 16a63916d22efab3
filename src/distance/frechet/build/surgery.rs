//! Two regions with the same rims and genus are cut along matching paths until both are discs.
//!
//! Paths run along edges, through inner vertices. Once no inner edge joins two rim vertices, the inner vertices alone
//! carry the region's topology, so a path of each needed kind exists.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashSet;

use crate::distance::frechet::map::{Face, NONE, Position, Sheet, Stage, euclidean};
use crate::distance::frechet::task::breathe;
use crate::mesh::UnionFind;

/// How many points of two loops are compared to align them.
const SAMPLES: usize = 24;

/// The sheets come guest first, and `side` is the guest's. Partners on the rims of the discs share a name.
pub async fn cut_to_discs(
    stage: &Stage,
    side: usize,
    mut sheets: [Sheet; 2],
    random: &mut fastrand::Rng,
) -> Option<[Sheet; 2]> {
    let named = sheets.iter().flat_map(|sheet| &sheet.vertices).map(|spot| spot.name);
    let mut last_name = named.filter(|&name| name != NONE).max().unwrap_or(0);
    loop {
        for sheet in &mut sheets {
            let next = sheet.rim_successors();
            sheet.split_chords(|vertex| next[vertex as usize] != NONE);
        }
        let rims = sheets[0].rims();
        let euler = sheets[0].euler(rims.iter().map(Vec::len).sum());
        if euler == 1 {
            return Some(sheets);
        }
        breathe().await;
        let [guest, host] = [0, 1].map(|k| Terrain::new(&sheets[k], sheets[k].positions(stage, k ^ side)));
        let paths = if euler + (rims.len() as i64) < 2 {
            loops_round_a_handle(&guest, &host, random)?
        } else if rims.is_empty() {
            slits(&guest, &host, random)
        } else {
            arcs_between_rims(&guest, &host, &rims[random.usize(..rims.len())])?
        };
        let progress = [guest.progress(&paths[0]), host.progress(&paths[1])];
        let paths = match_vertices(&mut sheets, paths, progress);
        for (&own, &other) in paths[0].iter().zip(&paths[1]) {
            last_name += 1;
            let is_on_rim = rims.iter().flatten().any(|&vertex| vertex == own);
            if !is_on_rim {
                (sheets[0][own].name, sheets[1][other].name) = (last_name, last_name);
            }
        }
        for (sheet, path) in sheets.iter_mut().zip(paths) {
            let seam: FxHashSet<[u32; 2]> =
                path.windows(2).flat_map(|leg| [[leg[0], leg[1]], [leg[1], leg[0]]]).collect();
            *sheet = Sheet::cut_out(sheet.faces().copied().collect(), |old| sheet[old], |edge| seam.contains(&edge))?;
        }
    }
}

/// A sheet, as the searches for paths see it.
struct Terrain<'a> {
    sheet: &'a Sheet,
    points: Vec<Position>,
    next_on_rim: Vec<u32>,
}

/// Shortest paths: each vertex's distance and predecessor.
struct Tree(Vec<(f64, u32)>);

impl Tree {
    fn path_back(&self, from: u32) -> Vec<u32> {
        std::iter::successors(Some(from), |&at| Some(self.0[at as usize].1).filter(|&back| back != NONE)).collect()
    }
}

impl<'a> Terrain<'a> {
    fn new(sheet: &'a Sheet, points: Vec<Position>) -> Self {
        Self { sheet, points, next_on_rim: sheet.rim_successors() }
    }

    fn is_inner(&self, vertex: u32) -> bool {
        self.next_on_rim[vertex as usize] == NONE
    }

    fn length(&self, p: u32, q: u32) -> f64 {
        euclidean(&self.points[p as usize], &self.points[q as usize]) + 1e-14
    }

    fn nearest_inner(&self, point: &[f64]) -> Option<u32> {
        let distance = |vertex: u32| euclidean(&self.points[vertex as usize], point);
        self.sheet.alive().filter(|&vertex| self.is_inner(vertex)).min_by(|&p, &q| distance(p).total_cmp(&distance(q)))
    }

    /// Paths end at the rim and never follow it. Steps cost more the further they are from the points `beside`.
    fn tree(&self, roots: &[u32], beside: &[Position]) -> Tree {
        let reach = beside.windows(2).map(|two| euclidean(&two[0], &two[1])).sum::<f64>() / 4.0 + 1e-14;
        let toll = |vertex: u32| {
            let distances = beside.iter().map(|point| euclidean(point, &self.points[vertex as usize]));
            1.0 + distances.reduce(f64::min).unwrap_or(0.0) / reach
        };
        let mut tree = Tree(vec![(f64::INFINITY, NONE); self.points.len()]);
        let mut queue: BinaryHeap<_> = roots.iter().map(|&root| Reverse((0u64, root, NONE))).collect();
        while let Some(Reverse((bits, vertex, back))) = queue.pop() {
            if tree.0[vertex as usize].0.is_finite() {
                continue;
            }
            let (distance, toll) = (f64::from_bits(bits), toll(vertex));
            tree.0[vertex as usize] = (distance, back);
            for next in self.sheet.neighbours(vertex) {
                let is_open = self.is_inner(vertex) || (back == NONE && self.is_inner(next));
                if is_open && tree.0[next as usize].0.is_infinite() {
                    queue.push(Reverse(((distance + toll * self.length(vertex, next)).to_bits(), next, vertex)));
                }
            }
        }
        tree
    }

    /// Closed paths through inner vertices that do not separate the sheet, from a tree and its dual cotree.
    fn handle_loops(&self, root: u32, beside: &[Position]) -> Vec<Vec<u32>> {
        let tree = self.tree(&[root], beside);
        let (back, distance) = (|v: u32| tree.0[v as usize].1, |v: u32| tree.0[v as usize].0);
        let is_inner = |[p, q]: [u32; 2]| self.is_inner(p) && self.is_inner(q);
        let mut edges = self.sheet.inner_edges();
        edges.retain(|&[p, q]| !is_inner([p, q]) || (back(p) != q && back(q) != p));
        let length = |&[p, q]: &[u32; 2]| {
            if is_inner([p, q]) { distance(p) + distance(q) + self.length(p, q) } else { f64::MAX }
        };
        edges.sort_by(|one, other| length(other).total_cmp(&length(one)));
        let mut faces = UnionFind::new(self.sheet.face_count());
        edges
            .retain(|&edge| !faces.union(self.sheet.faces_on(edge)[0], self.sheet.faces_on(edge)[1]) && is_inner(edge));
        let close = |[p, q]: [u32; 2]| {
            let (mut there, mut home) = (tree.path_back(p), tree.path_back(q));
            while there.len().min(home.len()) > 1 && there[there.len() - 2] == home[home.len() - 2] {
                there.pop();
                home.pop();
            }
            there.into_iter().rev().chain(home).collect()
        };
        edges.into_iter().map(close).collect()
    }

    /// How far along the path each of its vertices is, from 0 to 1.
    fn progress(&self, path: &[u32]) -> Vec<f64> {
        let lengths: Vec<f64> = path.windows(2).map(|leg| self.length(leg[0], leg[1])).collect();
        let mut progress = crate::distance::frechet::plane::spread_on_arc(&lengths, 0.01);
        progress.push(1.0);
        progress
    }

    /// The vertices at even steps along the path, by index.
    fn samples(&self, path: &[u32]) -> Vec<usize> {
        let progress = self.progress(path);
        (0..SAMPLES)
            .map(|k| progress.partition_point(|&share| share <= (k as f64 + 0.5) / SAMPLES as f64) - 1)
            .collect()
    }

    fn sampled(&self, path: &[u32]) -> Vec<Position> {
        self.samples(path).into_iter().map(|k| self.points[path[k] as usize].clone()).collect()
    }
}

/// The guest's shortest loop round a handle, and the host's that is most like it, from like starting points.
fn loops_round_a_handle(guest: &Terrain, host: &Terrain, random: &mut fastrand::Rng) -> Option<[Vec<u32>; 2]> {
    let length = |path: &Vec<u32>| path.windows(2).map(|leg| guest.length(leg[0], leg[1])).sum::<f64>();
    let shortest = |root: u32| guest.handle_loops(root, &[]).into_iter().min_by(|x, y| length(x).total_cmp(&length(y)));
    let rough = shortest(guest.nearest_inner(&guest.points[random.usize(..guest.points.len())])?)?;
    let own = shortest(rough[rough.len() / 2])?;
    let beside = guest.sampled(&own);
    let mut best = (f64::INFINITY, Vec::new());
    let roots = [host.nearest_inner(&beside[0])?, host.nearest_inner(&beside[SAMPLES / 2])?];
    for path in roots.into_iter().flat_map(|root| host.handle_loops(root, &beside)) {
        for path in [path.iter().rev().copied().collect(), path] {
            let (starts, points) = (host.samples(&path), host.sampled(&path));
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
fn slits(guest: &Terrain, host: &Terrain, random: &mut fastrand::Rng) -> [Vec<u32>; 2] {
    let own = guest.sheet.face(random.u32(..guest.sheet.face_count() as u32)).corners;
    let cost = |corners: &[u32; 3]| {
        (0..3).map(|k| euclidean(&guest.points[own[k] as usize], &host.points[corners[k] as usize])).sum::<f64>()
    };
    let turns = |&Face { corners: [p, q, r], .. }: &Face<1>| [[p, q, r], [q, r, p], [r, p, q]];
    let other = host.sheet.faces().flat_map(turns).min_by(|x, y| cost(x).total_cmp(&cost(y)));
    [own.to_vec(), other.expect("a sheet has faces").to_vec()]
}

/// The guest's shortest path from a rim to another, and a path of the host between the partners of its ends.
fn arcs_between_rims(guest: &Terrain, host: &Terrain, rim: &[u32]) -> Option<[Vec<u32>; 2]> {
    let tree = guest.tree(rim, &[]);
    let ends = guest.sheet.alive().filter(|&vertex| !guest.is_inner(vertex) && tree.0[vertex as usize].1 != NONE);
    let own = tree.path_back(ends.min_by(|&p, &q| tree.0[p as usize].0.total_cmp(&tree.0[q as usize].0))?);
    let leg =
        |terrain: &Terrain, vertex: u32| [vertex, terrain.next_on_rim[vertex as usize]].map(|v| terrain.sheet[v].name);
    let partner = |vertex: u32| host.sheet.alive().find(|&v| !host.is_inner(v) && leg(host, v) == leg(guest, vertex));
    let other = host.tree(&[partner(own[own.len() - 1])?], &guest.sampled(&own)).path_back(partner(own[0])?);
    (other.len() > 2).then_some([own, other])
}

/// Splits edges until the two paths have their vertices at the same progress.
fn match_vertices(sheets: &mut [Sheet; 2], paths: [Vec<u32>; 2], progress: [Vec<f64>; 2]) -> [Vec<u32>; 2] {
    let (mut matched, mut next, mut so_far) = ([vec![paths[0][0]], vec![paths[1][0]]], [1, 1], 0.0);
    while next[0] < paths[0].len() {
        let ahead = [0, 1].map(|k| progress[k][next[k]] - so_far);
        let is_last = [0, 1].map(|k| next[k] + 1 == paths[k].len());
        let step = ahead[0].min(ahead[1]);
        let together = is_last[0] == is_last[1] && step > 0.9 * ahead[0].max(ahead[1]);
        for k in 0..2 {
            let edge = [matched[k][matched[k].len() - 1], paths[k][next[k]]];
            let arrives = together || ahead[k] == step;
            matched[k].push(if arrives { edge[1] } else { sheets[k].split_at(edge, step / ahead[k]) });
            next[k] += usize::from(arrives);
        }
        so_far += step;
    }
    matched
}
