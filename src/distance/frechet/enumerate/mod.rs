//! Alt and Buchin's Algorithm 1: every mesh homeomorphism between barycentric subdivisions of the two surfaces.
//!
//! - `chains`: the assignments of edge chains of Lⁿ to the edges of Kᵐ, by backtracking.
//!
//! The pairs (m, n) take turns, each with a budget of steps that doubles from round to round, so every assignment is
//! reached in the end. One that cannot beat the best bound so far is cut off, which does not change the limit.

mod chains;

use std::sync::Arc;

use super::map::{Face, Frame, LocationIndex, Overlay, Submesh, SurfacePoint, UvVertex};
use crate::distance::Orientation;
use chains::{Chains, ChainsEnd};

use crate::mesh::{Operand, VertexId};

/// The most faces of a subdivision.
const LARGEST_SUBDIVISION: usize = 300_000;
const FIRST_BUDGET: u64 = 2000;

/// How often a surface has been subdivided.
type Level = u32;

pub struct Enumeration {
    frame: Arc<Frame>,
    keeps_orientation: bool,
    /// Of each surface, by level.
    subdivisions: [Vec<Arc<Submesh>>; 2],
    round: u32,
    /// The levels (m, n) that this round has yet to try, and those that have been searched to the end.
    waiting: Vec<[Level; 2]>,
    finished: Vec<[Level; 2]>,
    /// The levels that have had a first try, in which nothing is cut off: their first map is the most natural one, and
    /// often far better than Lemma 2 rates it.
    tried: Vec<[Level; 2]>,
    current: Option<([Level; 2], Chains, u64)>,
    /// Lemma 2's bound for the best mesh homeomorphism so far.
    best: f64,
}

impl Enumeration {
    pub fn new(frame: Arc<Frame>, orientation: Orientation) -> Self {
        let all_oriented =
            frame.surfaces.iter().flat_map(|surface| &surface.topology().parts).all(|part| part.oriented);
        Self {
            keeps_orientation: orientation == Orientation::Preserve && all_oriented,
            frame,
            subdivisions: Default::default(),
            round: 0,
            waiting: Vec::new(),
            finished: Vec::new(),
            tried: Vec::new(),
            current: None,
            best: f64::INFINITY,
        }
    }

    /// The levels with `m + n` at most `sum` that fit the limit and have not been finished. Lⁿ needs as many faces as
    /// Kᵐ.
    fn levels(&self, sum: Level) -> Vec<[Level; 2]> {
        let size = |operand: Operand, level: Level| self.frame.surfaces[operand].triangles().len() * 6usize.pow(level);
        let fits = |&[m, n]: &[Level; 2]| {
            m + n <= sum && size(Operand::A, m) <= size(Operand::B, n) && size(Operand::B, n) <= LARGEST_SUBDIVISION
        };
        let all = (0..8).flat_map(|n| (0..8).map(move |m| [m, n])).rev();
        all.filter(|levels| fits(levels) && !self.finished.contains(levels)).collect()
    }

    /// Whether every subdivision within the limit has been searched to the end.
    pub fn is_over(&self) -> bool {
        self.levels(u32::MAX).is_empty()
    }

    /// Searches for a mesh homeomorphism that Lemma 2 rates below `upper`, in frame units.
    pub fn work(&mut self, upper: f64) -> Option<Overlay> {
        let Some((levels, chains, budget)) = &mut self.current else {
            self.begin();
            return None;
        };
        let is_first_try = !self.tried.contains(levels);
        let cut_off = if is_first_try { f64::INFINITY } else { self.best.min(upper) };
        match chains.advance(&self.frame, cut_off, budget) {
            ChainsEnd::Found { maps, bound } => {
                self.best = self.best.min(bound);
                self.tried.extend(is_first_try.then_some(*levels));
                let (mut map, mut index) = (Overlay::default(), LocationIndex::default());
                maps.iter().for_each(|face_map| map.absorb(face_map, &mut index));
                return Some(map);
            }
            ChainsEnd::Finished => self.finished.push(*levels),
            ChainsEnd::Paused if *budget > 0 => return None,
            ChainsEnd::Paused => self.tried.extend(is_first_try.then_some(*levels)),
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
        let [source, target] = Operand::BOTH.map(|operand| self.subdivision(operand, levels[operand] as usize));
        let chains = Chains::new(&self.frame, &source, target, self.keeps_orientation);
        self.current = Some((levels, chains, FIRST_BUDGET << self.round.min(40)));
    }

    fn subdivision(&mut self, operand: Operand, level: usize) -> Arc<Submesh> {
        let known = &mut self.subdivisions[operand];
        while known.len() <= level {
            let all = Vec::from_iter(self.frame.surfaces[operand].triangle_ids());
            let next = known
                .last()
                .map_or_else(|| Submesh::of_triangles(&self.frame, operand, &all, false), |last| subdivided(last));
            known.push(Arc::new(next));
        }
        known[level].clone()
    }

    pub fn memory(&self) -> usize {
        3 * self.subdivisions.iter().flatten().map(|submesh| submesh.memory()).sum::<usize>()
    }
}

/// The barycentric subdivision, in the certificate's integer weights rather than in rounded coordinates.
fn subdivided(submesh: &Submesh) -> Submesh {
    let (mut finer, mut middles) = (Submesh::new(submesh.vertices.clone(), []), rustc_hash::FxHashMap::default());
    for face in submesh.faces() {
        let centre = finer.add_vertex(UvVertex::new(
            SurfacePoint::mix(&face.corners.map(|corner| (submesh[corner].location, 1.0))),
            VertexId::NONE,
        ));
        for [p, q] in face.edges() {
            let add = || {
                finer.add_vertex(UvVertex::new(
                    SurfacePoint::between(submesh[p].location, submesh[q].location, 0.5),
                    VertexId::NONE,
                ))
            };
            let middle = *middles.entry([p.min(q), p.max(q)]).or_insert_with(add);
            finer.add_face(Face { corners: [p, middle, centre], ..*face });
            finer.add_face(Face { corners: [middle, q, centre], ..*face });
        }
    }
    finer
}
