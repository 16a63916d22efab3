//! The search for a good map: parts are paired, and the pair with the largest error is worked on.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::assignment::assign;
use super::build::PartPair;
use super::error_goal::ErrorGoal;
use super::lower::Proof;
use super::map::{Frame, MapVertex, Overlay};
use super::part_search::PartSearch;
use super::parts::{PartKind, box_distance, part_boxes, triangles_by_part};
use super::resumable::{Effort, TURN, repeat};
use crate::distance::Orientation;
use crate::distance::certificate::Certificate;
use crate::mesh::{Operand, TriangleId};

pub struct MapSearch {
    frame: Arc<Frame>,
    orientation: Orientation,
    /// By part of `a`.
    parts: Vec<PartSearch>,
    /// The pairs of earlier pairings, by part of `a` and of `b`.
    set_aside: FxHashMap<(usize, usize), PartSearch>,
    /// The effort of the last call of `work`.
    last_turn: Effort,
}

impl MapSearch {
    /// The surfaces are manifolds whose parts agree in kind. Parts are first paired by kind and by their boxes.
    pub fn new(frame: Arc<Frame>, orientation: Orientation) -> Self {
        let topologies = frame.surfaces.each_ref().map(|surface| surface.topology());
        let boxes = frame.surfaces.each_ref().map(|surface| part_boxes(surface));
        let cost = |i: usize, j: usize| {
            let is_alike = PartKind::of(&topologies[0].parts[i]) == PartKind::of(&topologies[1].parts[j]);
            if is_alike { box_distance(&boxes[0][i], &boxes[1][j]).get() } else { f64::MAX }
        };
        let partners = assign(boxes[0].len(), cost);
        let mut search = Self { frame, orientation, parts: Vec::new(), set_aside: FxHashMap::default(), last_turn: 0 };
        search.pair_with(&partners);
        search
    }

    /// Gives each part of `a` a part of `b`. A pair that has been tried goes on where it was.
    fn pair_with(&mut self, partners: &[usize]) {
        let pairs = self.partners().into_iter().enumerate();
        self.set_aside.extend(pairs.zip(self.parts.drain(..)));
        let surfaces = &self.frame.surfaces;
        let mut triangles = surfaces.each_ref().map(|surface| triangles_by_part(surface));
        for (i, &j) in partners.iter().enumerate() {
            self.parts.push(self.set_aside.remove(&(i, j)).unwrap_or_else(|| {
                PartSearch::new(PartPair {
                    triangles: [std::mem::take(&mut triangles[0][i]), std::mem::take(&mut triangles[1][j])],
                    oriented: surfaces[Operand::A].topology().parts[i].oriented
                        && surfaces[Operand::B].topology().parts[j].oriented,
                    may_mirror: self.orientation == Orientation::Any,
                })
            }));
        }
    }

    fn partners(&self) -> Vec<usize> {
        self.parts.iter().map(|part| self.part_of_b(part.starts.pair.triangles[1][0])).collect()
    }

    fn part_of_b(&self, triangle: TriangleId) -> usize {
        self.frame.surfaces[Operand::B].topology().part_of_triangle[triangle] as usize
    }

    /// If the worst pair has stalled, turns to a pairing that may beat it. `lower` bounds the distance of two parts,
    /// and is infinite if their kinds differ.
    pub fn pair_afresh(&mut self, lower: impl Fn(usize, usize) -> f64) {
        let (worst, partners) = (self.worst_part(), self.partners());
        let bar = 0.995 * self.parts[worst].error();
        let hope = |i: usize, j: usize| {
            let tried = if partners[i] == j { Some(&self.parts[i]) } else { self.set_aside.get(&(i, j)) };
            let hope = tried.filter(|pair| pair.is_stalled()).map_or(lower(i, j) / self.frame.unit, PartSearch::error);
            // Pairs that are good enough are not parted for nothing.
            if partners[i] == j && hope < bar { 0.0 } else { hope }
        };
        if hope(worst, partners[worst]) >= bar && (0..partners.len()).any(|j| hope(worst, j) < bar) {
            let others = assign(partners.len(), hope);
            if others.iter().enumerate().all(|(i, &j)| hope(i, j) < bar) {
                self.pair_with(&others);
            }
        }
    }

    /// A copy of each part's best map, once all have one.
    pub fn maps(&self) -> Option<Vec<Overlay>> {
        self.parts.iter().map(|part| part.map().cloned()).collect()
    }

    /// Goes on from valid maps, one for each part of `a`, wherever they are better.
    pub fn adopt(&mut self, maps: Vec<Overlay>) {
        let faces = maps.iter().flat_map(|map| map.faces().take(1));
        let partners: Vec<usize> = faces.map(|face| self.part_of_b(face.parents[1].triangle)).collect();
        if partners != self.partners() {
            if maps.iter().map(Overlay::largest_error).fold(0.0, f64::max) >= self.error() {
                return;
            }
            self.pair_with(&partners);
        }
        self.parts.iter_mut().zip(maps).for_each(|(part, map)| part.offer(map));
    }

    /// The largest error; infinite until every part has a map.
    pub fn error(&self) -> f64 {
        self.parts.iter().map(PartSearch::error).fold(0.0, f64::max)
    }

    fn worst_part(&self) -> usize {
        let order = |&k: &usize| (self.parts[k].error().to_bits(), std::cmp::Reverse(self.parts[k].starts.attempts));
        (0..self.parts.len()).max_by_key(order).unwrap_or(0)
    }

    pub fn worst(&self) -> Option<&MapVertex> {
        self.parts[self.worst_part()].worst()
    }

    pub fn is_slow(&self) -> bool {
        self.parts[self.worst_part()].is_slow()
    }

    /// A large map is improved before its first check, which often saves a second one.
    pub fn is_first_check_due(&self) -> bool {
        self.parts[self.worst_part()].is_first_check_due()
    }

    pub fn faces_away(&self) -> bool {
        self.parts[self.worst_part()].starts.faces_away()
    }

    pub fn work(&mut self, error_goal: ErrorGoal) -> Effort {
        self.last_turn = repeat(TURN, |spent| {
            let worst = self.worst_part();
            self.parts[worst].work(&self.frame, error_goal, spent);
            self.error() > error_goal.enough
        });
        self.last_turn
    }

    /// Takes steps toward a lower bound on one thread, and searches on the rest meanwhile. Gives the best proof, and
    /// the effort of the steps.
    pub fn beside(
        &mut self,
        error_goal: ErrorGoal,
        mut step: impl FnMut(&mut Effort) -> Option<Proof> + Send,
    ) -> (Option<Proof>, Effort) {
        let (mut best, threads) = (None::<Proof>, rayon::current_num_threads());
        let mut toward_bound = |budget: Effort| {
            repeat(budget, |spent| {
                best =
                    best.take().into_iter().chain(step(spent)).max_by(|x, y| x.lower.get().total_cmp(&y.lower.get()));
                true
            })
        };
        let spent = if threads == 1 || self.error() <= error_goal.enough {
            toward_bound(0)
        } else {
            let budget = self.last_turn / threads;
            rayon::join(|| toward_bound(budget), || self.work(error_goal)).0
        };
        (best, spent)
    }

    pub fn write_into(&self, certificate: &mut Certificate) {
        self.parts.iter().filter_map(PartSearch::map).for_each(|map| map.write_into(certificate));
    }

    pub fn memory(&self) -> usize {
        self.parts.iter().chain(self.set_aside.values()).map(PartSearch::memory).sum()
    }
}
