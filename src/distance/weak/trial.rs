//! Algorithm 2 for one part and one band: is there an extensive component?
//!
//! An extensive component has a cell over every point, so the cells over one vertex of the part, the pivot, name all
//! candidates. A candidate passes if it covers this part and the part of the other surface that it lies over.

use rustc_hash::{FxHashMap, FxHashSet};

use super::component::Component;
use super::graph::{Cell, Graph, Ground, cell_of};
use super::neighbours::Link;
use super::survey::Surveys;
use crate::distance::Pace;
use crate::distance::cover::{Aim, Band, Coverer, Evidence, Gate, Stop};
use crate::kernel::{Enough, Vector};

/// A part, as its side and its number there.
pub type Part = (usize, u32);

pub enum Verdict<const N: usize> {
    Extensive(Extensive),
    Refuted(Refutation<N>),
}

/// A component that covers two parts.
pub struct Extensive {
    pub parts: [u32; 2],
    pub upper: f64,
    /// Partners within the component for those vertices, of either side, whose anchors may lie outside it.
    pub partners: FxHashMap<(usize, u32), u32>,
}

/// Why no component is extensive below `point.lower`.
#[derive(Clone, Copy)]
pub struct Refutation<const N: usize> {
    /// What the component that comes closest leaves uncovered.
    pub point: Evidence<N>,
    /// The next link that may let it reach the point's partner, if that is what it lacks.
    pub link: Option<Link>,
}

/// A trial under way, which can be paused.
pub struct Trial<const N: usize> {
    pub part: Part,
    /// The band for covers. The graph has its own, for links.
    pub band: Band,
    /// The cells over the pivot that are still to be tried, the most promising last.
    candidates: Vec<Cell>,
    attempt: Option<Attempt>,
    refuted: Refuted,
    weakest: Option<Refutation<N>>,
    reopenings: u64,
}

#[derive(Default)]
struct Refuted {
    closed: FxHashSet<u32>,
    /// Candidates whose floods stayed open, by the other side's part. Each cell that would have covered the point
    /// which such a one misses is in a closed flood or behind a fence. So it is out of reach of every other candidate
    /// that is in no closed flood and on the same side of all fences.
    open: FxHashMap<u32, Vec<Cell>>,
}

/// One candidate's progress through the islands of both parts.
struct Attempt {
    seed: Cell,
    /// The side, island and triangle that come next.
    cursor: [usize; 3],
    trail: Cell,
    /// Whether a fence has refused it a partner.
    is_fenced: bool,
    result: Extensive,
}

impl<const N: usize> Trial<N> {
    pub fn new(ground: Ground<'_, N>, graph: &Graph, part: Part, band: Band) -> Self {
        let (candidates, refuted) = (Vec::new(), Refuted::default());
        let mut trial =
            Self { part, band, candidates, attempt: None, refuted, weakest: None, reopenings: graph.reopenings };
        // The largest island nearly always wins, and then no other candidate needs to be listed.
        let (side, islands) = (part.0, &ground.islands[part.0]);
        match islands.islands[islands.of_part[part.1 as usize][0] as usize].cell {
            Some([triangle, partner]) => trial.candidates.push(cell_of(side, triangle, partner)),
            None => trial.list_candidates(ground),
        }
        trial
    }

    /// Lists the cells over the pivot, and takes the nearest of those that are not yet born as a first refutation.
    fn list_candidates(&mut self, ground: Ground<'_, N>) {
        let (side, islands, space) = (self.part.0, &ground.islands[self.part.0], &ground.pair.space);
        let triangle = islands.islands[islands.of_part[self.part.1 as usize][0] as usize].triangles[0];
        let (point, target) = (ground.pair.side(side).corners(triangle)[0], ground.pair.side(1 - side));
        let mut unborn = Evidence { lower: f64::INFINITY, side, triangle, point, partner: 0, near: point };
        let mut born = Vec::new();
        target.surface.tree().search(space, [point; 2], f64::INFINITY, |partner| {
            let corners = target.corners(partner);
            let gap = space.gap(&[point], &corners, Enough { below: self.band.yes, above: unborn.lower });
            if gap.lower <= self.band.yes {
                born.push((gap.upper, cell_of(side, triangle, partner)));
            } else if gap.lower < unborn.lower {
                unborn =
                    Evidence { lower: gap.lower, partner, near: Vector::blend(&corners, &gap.weights[1]), ..unborn };
            }
            unborn.lower
        });
        born.sort_by(|one, other| other.0.total_cmp(&one.0));
        self.candidates = born.into_iter().map(|(_, cell)| cell).collect();
        self.note(Refutation { point: unborn, link: None });
    }

    fn note(&mut self, refutation: Refutation<N>) {
        if self.weakest.is_none_or(|weakest| refutation.point.lower < weakest.point.lower) {
            self.weakest = Some(refutation);
        }
    }

    /// `suspect` is the side and triangle that failed last, which is tried first.
    pub fn run(
        &mut self,
        ground: Ground<'_, N>,
        graph: &mut Graph,
        surveys: &mut Surveys<N>,
        suspect: Option<(usize, u32)>,
        [pace, lenient]: [&Pace; 2],
    ) -> Result<Verdict<N>, Stop> {
        loop {
            if let Some(attempt) = &mut self.attempt {
                let seed = attempt.seed;
                let mut gate = Component::new(ground, graph, surveys, seed, pace);
                let outcome = attempt.run(&mut gate, self.band, suspect, [pace, lenient]);
                attempt.is_fenced |= gate.is_fenced;
                let Some(refutation) = outcome? else {
                    let result = self.attempt.take().expect("it has just run").result;
                    return Ok(Verdict::Extensive(Extensive { upper: result.upper.max(graph.upper), ..result }));
                };
                let (flood, other_part) = (graph.flood_of(ground, seed), attempt.result.parts[1 - self.part.0]);
                match graph.is_closed(flood) {
                    // A flood may have crossed a fence since, by a link within the band.
                    true if attempt.is_fenced => {}
                    true => _ = self.refuted.closed.insert(flood),
                    false => self.refuted.open.entry(other_part).or_default().push(seed),
                }
                self.attempt = None;
                if self.weakest.is_none() {
                    self.list_candidates(ground);
                }
                self.note(refutation);
            }
            let Some(seed) = self.candidates.pop() else {
                // A candidate is passed over for the flood that it is in. That is sound only if no flood has
                // since been joined to one that had closed.
                if self.reopenings == graph.reopenings {
                    return Ok(Verdict::Refuted(self.weakest.expect("the candidates were listed")));
                }
                *self = Self::new(ground, graph, self.part, self.band);
                continue;
            };
            let parts = ground.parts_of(seed);
            let is_refuted = match graph.owner(seed).filter(|&flood| graph.is_closed(flood)) {
                Some(flood) => self.refuted.closed.contains(&flood),
                None => {
                    let mut others = self.refuted.open.get(&parts[1 - self.part.0]).into_iter().flatten();
                    others.any(|&other| surveys.barrier(ground, [seed, other], graph.band).is_none())
                }
            };
            if !is_refuted {
                let result = Extensive { parts, upper: 0.0, partners: FxHashMap::default() };
                self.attempt = Some(Attempt { seed, cursor: [0; 3], trail: seed, is_fenced: false, result });
            }
        }
    }
}

impl Attempt {
    fn run<const N: usize>(
        &mut self,
        gate: &mut Component<'_, N>,
        band: Band,
        suspect: Option<(usize, u32)>,
        [pace, lenient]: [&Pace; 2],
    ) -> Result<Option<Refutation<N>>, Stop> {
        let (ground, parts) = (gate.ground, self.result.parts);
        let is_ours = |&(side, triangle): &(usize, u32)| gate.considers(1 - side, triangle);
        if let Some((side, triangle)) = suspect.filter(is_ours).filter(|_| self.cursor == [0; 3])
            && let Some(refutation) = self.cover(gate, band, side, triangle, lenient)?
        {
            return Ok(Some(refutation));
        }
        while let [side @ 0..2, position, next] = self.cursor {
            let islands = &ground.islands[side];
            let Some(&number) = islands.of_part[parts[side] as usize].get(position) else {
                self.cursor = [side + 1, 0, 0];
                continue;
            };
            let island = &islands.islands[number as usize];
            let is_within = match island.cell.filter(|&[_, partner]| next == 0 && gate.considers(side, partner)) {
                Some([triangle, partner]) => gate.refusal(side, triangle, partner)?.is_none(),
                None => false,
            };
            let Some(&triangle) = island.triangles.get(next).filter(|_| !is_within) else {
                self.result.upper = self.result.upper.max(if is_within { island.upper } else { 0.0 });
                self.cursor = [side, position + 1, 0];
                continue;
            };
            if let Some(refutation) = self.cover(gate, band, side, triangle, lenient)? {
                return Ok(Some(refutation));
            }
            self.cursor[2] += 1;
            if next % 8 == 7 && pace.is_up() {
                return Err(Stop::Paused);
            }
        }
        Ok(None)
    }

    /// Covers one triangle with cells of the component.
    fn cover<const N: usize>(
        &mut self,
        gate: &mut Component<'_, N>,
        band: Band,
        side: usize,
        triangle: u32,
        pace: &Pace,
    ) -> Result<Option<Refutation<N>>, Stop> {
        let pair = gate.ground.pair;
        let vertices = pair.side(side).vertices(triangle);
        let known = vertices.map(|vertex| self.result.partners.get(&(side, vertex)).copied());
        let guess = known.iter().flatten().next().copied().unwrap_or(self.trail[1 - side]);
        gate.refusals.clear();
        let mut coverer = Coverer::new(pair, side, Aim::Test(band), band.no, pace).gated(gate);
        match coverer.cover(triangle, known.map(|partner| partner.unwrap_or(guess))) {
            Ok(upper) => {
                self.result.upper = self.result.upper.max(upper);
                for (vertex, partner) in vertices.into_iter().zip(coverer.partners_of_corners()) {
                    self.result.partners.insert((side, vertex), partner);
                    self.trail[1 - side] = partner;
                }
                Ok(None)
            }
            Err(Stop::Uncovered) => {
                let point = coverer.evidence.expect("a failure leaves evidence");
                let is_born = pair.space.length(point.point - point.near) <= band.yes + pair.space.slack;
                let link = match is_born {
                    true => {
                        let own = gate.barrier(cell_of(side, triangle, point.partner))?;
                        let barriers = own.iter().chain(&gate.refusals).filter(|_| own.is_some());
                        barriers
                            .min_by_key(|barrier| (barrier.level - point.lower).abs().to_bits())
                            .and_then(|barrier| barrier.link)
                    }
                    false => None,
                };
                Ok(Some(Refutation { point, link }))
            }
            Err(stop) => Err(stop),
        }
    }
}
