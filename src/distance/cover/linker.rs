//! Showing that the cells of a cover are connected, to each other and to the hints of the triangle's corners.
//!
//! A cover pairs one triangle with some partners, and each such pair is a cell of the free space. The linker looks for
//! paths of open links between those cells, stepping from partner to partner while the triangle stays. It may give up:
//! that only leaves more for `weak/` to find out.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use smallvec::SmallVec;

use super::marks::ConnectedPartners;
use super::pair::Direction;
use super::search::Corner;
use super::threshold::Threshold;
use crate::kernel::{EarlyOut, Upper, Vector, closest_on_segment};
use crate::mesh::{HalfEdge, TriangleId, VertexId};

/// The most partners that one search for a path looks at, and how many it may whatever the others have spent.
pub(super) const MAX_SEARCH: usize = 2048;
const MIN_SEARCH: usize = 24;
/// The most steps of the walk that is tried before that search.
const MAX_WALK: usize = 32;

/// Grows a set of connected partners for one triangle.
pub(super) struct Linker<'a, const N: usize> {
    pub direction: &'a Direction<'a, N>,
    pub threshold: Threshold,
    pub triangle: TriangleId,
    pub connected: ConnectedPartners<'a>,
    /// An ε at which the cover holds and the set is connected. Each link that is used may raise it.
    pub upper: Upper,
    /// How many partners searches may still look at. Where hints lie far apart, the same long search would otherwise
    /// fail for one triangle after another.
    pub budget: &'a mut usize,
}

impl<const N: usize> Linker<'_, N> {
    /// Adds the partners of a cover to the set, which holds the first. False if one stays apart.
    pub fn connect_partners(&mut self, partners: &[TriangleId]) -> bool {
        *self.budget = MAX_SEARCH.min(*self.budget + 4 * partners.len());
        partners.windows(2).all(|two| self.connect(two[1], two[0]))
    }

    /// The bits for the cache: bit `k` is set if corner `k` passes with its hint, and that hint is in the set or can be
    /// added. `over_corners` has partners that are known to pass with the corners, if there are any.
    #[inline]
    pub fn connect_corners(&mut self, corners: &[Corner<N>; 3], over_corners: Option<[TriangleId; 3]>) -> u8 {
        let (mut bits, pass_up_to) = (0, self.threshold.pass_up_to);
        for (k, corner) in corners.iter().enumerate() {
            let distance = match corner.distance <= pass_up_to {
                true => corner.distance,
                false => self.remeasure(k, corner, over_corners),
            };
            if distance <= pass_up_to && (self.connected.contains(corner.partner) || self.connect_hint(corner)) {
                self.upper = self.upper.max(distance);
                bits |= 1 << k;
            }
        }
        bits
    }

    /// The distance that comes with a hint may be loose.
    #[cold]
    fn remeasure(&self, k: usize, corner: &Corner<N>, over_corners: Option<[TriangleId; 3]>) -> Upper {
        let (Direction { pair, operand, source, target }, pass_up_to) = (*self.direction, self.threshold.pass_up_to);
        if over_corners.is_some_and(|partners| partners[k] == corner.partner) {
            // The exact height field has shown this.
            return Upper::proven(pass_up_to);
        }
        let distance = target.distance(corner.point, corner.partner, EarlyOut::against(pass_up_to));
        if distance <= pass_up_to {
            return distance;
        }
        let vertex = source.vertices(self.triangle)[k];
        pair.link(operand, [vertex; 2], corner.partner, self.threshold).open().unwrap_or(Upper::INFINITY)
    }

    /// Most hints outside the set share an edge or a vertex near the corner with a partner in it.
    fn connect_hint(&mut self, corner: &Corner<N>) -> bool {
        let (target, space) = (&self.direction.target, &self.direction.pair.space);
        let (vertices, points) = (target.vertices(corner.partner), target.corners(corner.partner));
        let neighbour = |k: usize| target.surface.adjacency().neighbour(corner.partner.half_edge(k));
        let by_edge = (0..3).filter(|&k| self.connected.contains(neighbour(k)));
        let by_edge = by_edge.map(|k| closest_on_segment(corner.point, points[k], points[(k + 1) % 3]));
        let passing = |point: Vector<N>| {
            Some(space.upper(corner.point, point)).filter(|&distance| distance <= self.threshold.pass_up_to)
        };
        let by_vertex = |k: usize| {
            let star = || target.surface.stars().around(vertices[k]).iter();
            passing(points[k]).filter(|_| star().any(|&other| self.connected.contains(other)))
        };
        match by_edge.filter_map(passing).next().or_else(|| (0..3).find_map(by_vertex)) {
            Some(distance) => self.upper = self.upper.max(distance),
            None => return self.connect(corner.partner, self.connected.first()),
        }
        true
    }

    /// Looks for a path of open links from `start` into the set, heading for its member `towards`, and adds the path.
    fn connect(&mut self, start: TriangleId, towards: TriangleId) -> bool {
        if self.connected.contains(start) {
            return true;
        }
        let goal = Vector::centre(&self.direction.target.corners(towards));
        self.walk(start, goal).is_some() || self.search_path(start, goal)
    }

    /// The length of the link across an edge of the target, or through a vertex given twice, if it is open.
    fn open_link(&self, edge: [VertexId; 2]) -> Option<Upper> {
        self.direction.pair.link(self.direction.operand.other(), edge, self.triangle, self.threshold).open()
    }

    /// Steps over the edge that is nearest to the goal, and never back.
    fn walk(&mut self, start: TriangleId, goal: Vector<N>) -> Option<()> {
        let (Direction { pair, source, target, .. }, mut path) = (*self.direction, SmallVec::<[_; MAX_WALK]>::new());
        let (adjacency, own) = (target.surface.adjacency(), source.corners(self.triangle));
        let (mut partner, mut upper) = (start, self.upper);
        while !self.connected.contains(partner) {
            if path.len() == MAX_WALK {
                return None;
            }
            let (corners, mut best) = (target.corners(partner), None::<(f64, HalfEdge, TriangleId, Vector<N>)>);
            for k in 0..3 {
                let (half_edge, middle) = (partner.half_edge(k), corners[k].lerp(corners[(k + 1) % 3], 0.5));
                let next = adjacency.neighbour(half_edge);
                let away = if self.connected.contains(next) { 0.0 } else { (middle - goal).squared() };
                if next != partner && !path.contains(&next) && best.is_none_or(|(least, ..)| away < least) {
                    best = Some((away, half_edge, next, middle));
                }
            }
            let (_, half_edge, next, middle) = best?;
            let quick = pair.space.upper(middle, Vector::barycentric(&own, &[0.34, 0.33, 0.33]));
            let passes = quick <= self.threshold.pass_up_to;
            upper = upper.max(if passes { quick } else { self.open_link(target.surface.ends(half_edge))? });
            path.push(std::mem::replace(&mut partner, next));
        }
        self.connected.extend(&path);
        self.upper = upper;
        Some(())
    }

    /// Best-first search, by the distance to the goal.
    #[cold]
    fn search_path(&mut self, start: TriangleId, goal: Vector<N>) -> bool {
        let (target, surface) = (self.direction.target, self.direction.target.surface);
        let (mut reached, mut frontier) = (SmallVec::<[TriangleId; 16]>::new(), BinaryHeap::new());
        let mut seen = rustc_hash::FxHashSet::default();
        let (mut next, mut upper) = (Some(start), self.upper);
        while let Some(partner) = next.take().filter(|_| reached.len() < MIN_SEARCH || *self.budget > 0) {
            if self.connected.contains(partner) {
                self.connected.extend(&reached);
                self.upper = upper;
                return true;
            }
            reached.push(partner);
            *self.budget = self.budget.saturating_sub(1);
            seen.insert(partner);
            let mut offer = |other: TriangleId, edge: [VertexId; 2]| {
                if !seen.contains(&other) {
                    let away = (Vector::centre(&target.corners(other)) - goal).squared();
                    let rank = if self.connected.contains(other) { 0 } else { away.to_bits() + 1 };
                    frontier.push((Reverse(rank), other, edge));
                }
            };
            let [p, q, r] = target.vertices(partner);
            if p == q || q == r || r == p {
                // The segments of a curve meet at vertices.
                for vertex in [p, if p == q { r } else { q }] {
                    surface.stars().around(vertex).iter().take(MAX_SEARCH).for_each(|&other| offer(other, [vertex; 2]));
                }
            } else {
                for half_edge in partner.half_edges() {
                    let others = surface.adjacency().others(half_edge).take(MAX_SEARCH);
                    others.for_each(|other| offer(other.triangle(), surface.ends(half_edge)));
                }
            }
            while let Some((_, other, edge)) = frontier.pop() {
                if let Some(length) = (!seen.contains(&other)).then(|| self.open_link(edge)).flatten() {
                    (next, upper) = (Some(other), upper.max(length));
                    break;
                }
            }
        }
        false
    }
}
