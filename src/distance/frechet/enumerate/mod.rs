//! Alt and Buchin's Algorithm 1: every mesh homeomorphism between barycentric subdivisions of the two surfaces.
//!
//! - `chains`: the assignments of edge chains of Lⁿ to the edges of Kᵐ, by backtracking.
//!
//! The pairs (m, n) take turns, each with a budget of steps that doubles from round to round, so every assignment is
//! reached in the end. One that cannot beat the best bound so far is cut off, which does not change the limit.

mod chains;

use std::sync::Arc;

use super::map::{Face, NONE, Overlay, Sheet, Site, SiteIndex, Spot, Stage};
use crate::distance::{Orientation, Pace};
use chains::{Chains, Outcome};

/// The most faces of a subdivision.
const LARGEST_SUBDIVISION: usize = 300_000;
const FIRST_BUDGET: u64 = 2000;

pub struct Enumeration {
    stage: Arc<Stage>,
    keeps_orientation: bool,
    /// Of each surface, by level.
    subdivisions: [Vec<Arc<Sheet>>; 2],
    round: u32,
    /// The levels (m, n) that this round has yet to try, and those that have been searched to the end.
    waiting: Vec<[u32; 2]>,
    finished: Vec<[u32; 2]>,
    /// The levels that have had a first try, in which nothing is cut off: their first map is the most natural one, and
    /// often far better than Lemma 2 rates it.
    tried: Vec<[u32; 2]>,
    current: Option<([u32; 2], Chains, u64)>,
    /// Lemma 2's bound for the best mesh homeomorphism so far.
    best: f64,
}

impl Enumeration {
    pub fn new(stage: Arc<Stage>, orientation: Orientation) -> Self {
        let all_oriented =
            stage.surfaces.iter().flat_map(|surface| &surface.topology().parts).all(|part| part.oriented);
        Self {
            keeps_orientation: orientation == Orientation::Preserve && all_oriented,
            stage,
            subdivisions: Default::default(),
            round: 0,
            waiting: Vec::new(),
            finished: Vec::new(),
            tried: Vec::new(),
            current: None,
            best: f64::INFINITY,
        }
    }

    /// The levels with `m + n` at most `sum` that fit the limit and have not been finished. Lⁿ needs as many faces as Kᵐ.
    fn levels(&self, sum: u32) -> Vec<[u32; 2]> {
        let size = |side: usize, level: u32| self.stage.surfaces[side].triangles().len() * 6usize.pow(level);
        let fits = |&[m, n]: &[u32; 2]| m + n <= sum && size(0, m) <= size(1, n) && size(1, n) <= LARGEST_SUBDIVISION;
        let all = (0..8).flat_map(|n| (0..8).map(move |m| [m, n])).rev();
        all.filter(|levels| fits(levels) && !self.finished.contains(levels)).collect()
    }

    /// Whether every subdivision within the limit has been searched to the end.
    pub fn is_over(&self) -> bool {
        self.levels(u32::MAX).is_empty()
    }

    /// Searches for a mesh homeomorphism that Lemma 2 rates below `upper`, in stage units.
    pub fn work(&mut self, upper: f64, pace: &Pace) -> Option<Overlay> {
        let Some((levels, chains, budget)) = &mut self.current else {
            self.begin();
            return None;
        };
        let steps = (*budget).min(2000);
        *budget -= steps;
        let is_first_try = !self.tried.contains(levels);
        let cut_off = if is_first_try { f64::INFINITY } else { self.best.min(upper) };
        match chains.advance(&self.stage, cut_off, steps, pace) {
            Outcome::Found { tiles, bound } => {
                self.best = self.best.min(bound);
                self.tried.extend(is_first_try.then_some(*levels));
                let (mut map, mut index) = (Overlay::default(), SiteIndex::default());
                tiles.iter().for_each(|tile| map.absorb(tile, &mut index));
                return Some(map);
            }
            Outcome::Finished => self.finished.push(*levels),
            Outcome::Paused if *budget > 0 => return None,
            Outcome::Paused => self.tried.extend(is_first_try.then_some(*levels)),
        }
        self.current = None;
        None
    }

    fn begin(&mut self) {
        let Some(levels) = self.waiting.pop() else {
            self.waiting = self.levels(self.round);
            self.round += 1;
            return;
        };
        let [guest, host] = [0, 1].map(|side| self.subdivision(side, levels[side] as usize));
        let chains = Chains::new(&self.stage, &guest, host, self.keeps_orientation);
        self.current = Some((levels, chains, FIRST_BUDGET << self.round.min(40)));
    }

    fn subdivision(&mut self, side: usize, level: usize) -> Arc<Sheet> {
        let known = &mut self.subdivisions[side];
        while known.len() <= level {
            let all: Vec<u32> = (0..self.stage.surfaces[side].triangles().len() as u32).collect();
            let next = known
                .last()
                .map_or_else(|| Sheet::of_triangles(&self.stage, side, &all, false), |last| subdivided(last));
            known.push(Arc::new(next));
        }
        known[level].clone()
    }

    pub fn memory(&self) -> usize {
        3 * self.subdivisions.iter().flatten().map(|sheet| sheet.memory()).sum::<usize>()
    }
}

/// The barycentric subdivision, on the certificate's grid rather than in rounded coordinates.
fn subdivided(sheet: &Sheet) -> Sheet {
    let (mut finer, mut middles) = (Sheet::new(sheet.vertices.clone(), []), rustc_hash::FxHashMap::default());
    for face in sheet.faces() {
        let centre =
            finer.add_vertex(Spot::new(Site::mix(&face.corners.map(|corner| (sheet[corner].site, 1.0))), NONE));
        for [p, q] in face.edges() {
            let add = || finer.add_vertex(Spot::new(Site::between(sheet[p].site, sheet[q].site, 0.5), NONE));
            let middle = *middles.entry([p.min(q), p.max(q)]).or_insert_with(add);
            finer.add_face(Face { corners: [p, middle, centre], ..*face });
            finer.add_face(Face { corners: [middle, q, centre], ..*face });
        }
    }
    finer
}
