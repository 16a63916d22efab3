//! Links among the cells of one triangle: what turns a cover into a connected one.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use smallvec::SmallVec;

use super::coverer::{Corner, Coverer};
use crate::kernel::{Enough, Vector, foot_on_segment};

/// The most partners that one search for a path looks at. What it gives up on is left to the free-space graph.
const PATIENCE: usize = 2048;
/// The most steps of the walk that is tried before that search.
const MAX_WALK: usize = 32;

impl<const N: usize> Coverer<'_, N> {
    /// Marks the partners of the last cover as it links them to each other. False if one stays apart.
    pub(super) fn link_used(&mut self, upper: &mut f64) -> bool {
        self.marks.clear(self.target.count());
        let connected = if self.flush.is_some() { self.used.len() } else { 1 };
        self.used[..connected].iter().for_each(|&partner| self.marks.set(partner, false));
        (1..self.used.len()).all(|index| self.link(self.used[index], self.used[index - 1], upper))
    }

    /// Bit `k` is set if corner `k` is within the band of its anchor, and that is linked to the marked partners.
    #[inline]
    pub(super) fn joints(&mut self, corners: &[Corner<N>; 3], upper: &mut f64) -> u8 {
        let mut joints = 0;
        for (k, corner) in corners.iter().enumerate() {
            let distance = if corner.distance <= self.band.yes { corner.distance } else { self.remeasure(k, corner) };
            let is_marked = self.marks.get(corner.partner).is_some();
            if distance <= self.band.yes && (is_marked || self.link_anchor(corner, upper)) {
                *upper = upper.max(distance);
                joints |= 1 << k;
            }
        }
        joints
    }

    #[cold]
    fn remeasure(&self, k: usize, corner: &Corner<N>) -> f64 {
        if self.flush.is_some_and(|partners| partners[k] == corner.partner) {
            return self.band.yes;
        }
        let vertex = self.source.vertices(self.triangle)[k];
        let distance = self.target.distance(corner.point, corner.partner, Enough::against(self.band.yes));
        match distance <= self.band.yes {
            true => distance,
            false => self.pair.link(self.side, [vertex; 2], corner.partner, self.band).unwrap_or(f64::INFINITY),
        }
    }

    /// Most anchors that are not marked have an edge or a vertex near the corner in common with a marked partner.
    fn link_anchor(&mut self, corner: &Corner<N>, upper: &mut f64) -> bool {
        let (surface, space) = (self.target.surface, &self.pair.space);
        let (vertices, points) = (self.target.vertices(corner.partner), self.target.corners(corner.partner));
        let is_marked = |triangle: u32| self.marks.get(triangle).is_some();
        let by_edge = (0..3).filter(|&k| is_marked(surface.adjacency().across(3 * corner.partner + k as u32) / 3));
        let by_edge = by_edge.map(|k| foot_on_segment(corner.point, points[k], points[(k + 1) % 3]));
        let is_near = |point: Vector<N>| Some(space.upper(corner.point, point)).filter(|&away| away <= self.band.yes);
        let by_vertex = |k: usize| {
            is_near(points[k]).filter(|_| surface.stars().around(vertices[k]).iter().any(|&other| is_marked(other)))
        };
        match by_edge.filter_map(is_near).next().or_else(|| (0..3).find_map(by_vertex)) {
            Some(distance) => *upper = upper.max(distance),
            None => return self.link(corner.partner, self.used[0], upper),
        }
        true
    }

    /// Looks for a path of open links from `start` to any marked partner, heading for `beacon`, and marks it.
    fn link(&mut self, start: u32, beacon: u32, upper: &mut f64) -> bool {
        if self.marks.get(start).is_some() {
            return true;
        }
        let goal = Vector::centre(&self.target.corners(beacon));
        self.walk(start, goal, upper).is_some() || self.search_path(start, goal, upper)
    }

    /// Steps over the edge that is nearest to the goal, and never straight back.
    fn walk(&mut self, start: u32, goal: Vector<N>, upper: &mut f64) -> Option<()> {
        let (target, adjacency) = (self.target, self.target.surface.adjacency());
        let own = self.source.corners(self.triangle);
        let (mut path, mut triangle, mut highest) = (SmallVec::<[u32; MAX_WALK]>::new(), start, *upper);
        while self.marks.get(triangle).is_none() {
            if path.len() == MAX_WALK {
                return None;
            }
            let (corners, mut best) = (target.corners(triangle), None::<(f64, u32, u32, Vector<N>)>);
            for k in 0..3 {
                let (side, middle) = (3 * triangle + k as u32, corners[k].towards(corners[(k + 1) % 3], 0.5));
                let next = adjacency.across(side) / 3;
                let away = if self.marks.get(next).is_some() { 0.0 } else { (middle - goal).squared() };
                if next != triangle && !path.contains(&next) && best.is_none_or(|(least, ..)| away < least) {
                    best = Some((away, side, next, middle));
                }
            }
            let (_, side, next, middle) = best?;
            let quick = self.pair.space.upper(middle, Vector::blend(&own, &[0.34, 0.33, 0.33]));
            let link = || self.pair.link(1 - self.side, target.surface.side(side), self.triangle, self.band).ok();
            highest = highest.max(if quick <= self.band.yes { quick } else { link()? });
            path.push(std::mem::replace(&mut triangle, next));
        }
        path.iter().for_each(|&triangle| self.marks.set(triangle, false));
        *upper = highest;
        Some(())
    }

    #[cold]
    fn search_path(&mut self, start: u32, goal: Vector<N>, upper: &mut f64) -> bool {
        let (target, surface) = (self.target, self.target.surface);
        let (mut reached, mut frontier) = (SmallVec::<[u32; 16]>::new(), BinaryHeap::new());
        let mut seen = rustc_hash::FxHashSet::default();
        let (mut next, mut highest) = (Some(start), *upper);
        while let Some(triangle) = next.take().filter(|_| reached.len() < PATIENCE) {
            if self.marks.get(triangle).is_some() {
                reached.iter().for_each(|&triangle| self.marks.set(triangle, false));
                *upper = highest;
                return true;
            }
            reached.push(triangle);
            seen.insert(triangle);
            let mut offer = |other: u32, edge: [u32; 2]| {
                if !seen.contains(&other) {
                    let away = (Vector::centre(&target.corners(other)) - goal).squared();
                    let rank = if self.marks.get(other).is_some() { 0 } else { away.to_bits() + 1 };
                    frontier.push((Reverse(rank), other, edge));
                }
            };
            let [p, q, r] = target.vertices(triangle);
            if p == q || q == r || r == p {
                for vertex in [p, if p == q { r } else { q }] {
                    surface.stars().around(vertex).iter().take(PATIENCE).for_each(|&other| offer(other, [vertex; 2]));
                }
            } else {
                for side in 3 * triangle..3 * triangle + 3 {
                    surface
                        .adjacency()
                        .others(side)
                        .take(PATIENCE)
                        .for_each(|other| offer(other / 3, surface.side(side)));
                }
            }
            while let Some((_, other, edge)) = frontier.pop() {
                let link =
                    (!seen.contains(&other)).then(|| self.pair.link(1 - self.side, edge, self.triangle, self.band));
                if let Some(Ok(distance)) = link {
                    (next, highest) = (Some(other), highest.max(distance));
                    break;
                }
            }
        }
        false
    }
}
