//! The search for the least level at which each part has an extensive component.

use rustc_hash::FxHashMap;

use super::graph::{Graph, Ground};
use super::islands::Islands;
use super::neighbours::Neighbours;
use super::survey::Surveys;
use super::trial::{Extensive, Part, Refutation, Trial, Verdict};
use crate::distance::Pace;
use crate::distance::cover::{Aim, Band, Covering, Evidence, Pair, Round, Stop};
use crate::kernel::{Enough, Vector};

/// What is known of the parts. It outlasts the islands.
#[derive(Default)]
pub struct Findings<const N: usize> {
    /// For each side and part, a level at which it has an extensive component.
    uppers: [Vec<f64>; 2],
    /// For each side and part that has any, partners for the vertices whose anchors may lie outside that component.
    partners: FxHashMap<Part, Vec<(u32, u32)>>,
    /// From the last trial that failed.
    pub refutation: Option<Refutation<N>>,
    pub surveys: Surveys<N>,
}

impl<const N: usize> Findings<N> {
    fn enter(&mut self, extensive: Extensive) {
        for part in extensive.parts.into_iter().enumerate() {
            if extensive.upper <= self.upper(part) {
                self.uppers[part.0][part.1 as usize] = extensive.upper;
                self.partners.remove(&part);
                for (&(_, vertex), &partner) in extensive.partners.iter().filter(|((side, _), _)| *side == part.0) {
                    self.partners.entry(part).or_default().push((vertex, partner));
                }
            }
        }
    }

    /// By side and vertex.
    pub fn partners(&self) -> FxHashMap<(usize, u32), u32> {
        let lists = self.partners.iter();
        lists
            .flat_map(|(&(side, _), list)| list.iter().map(move |&(vertex, partner)| ((side, vertex), partner)))
            .collect()
    }

    pub fn memory(&self) -> usize {
        self.partners.values().map(|list| 48 + 8 * list.capacity()).sum::<usize>() + self.surveys.memory()
    }

    pub fn upper(&self, (side, number): Part) -> f64 {
        self.uppers[side].get(number as usize).copied().unwrap_or(f64::INFINITY)
    }
}

/// The graph on one edition of the charts.
pub struct Search<const N: usize> {
    pub edition: u64,
    islands: [Islands; 2],
    neighbours: Neighbours,
    spacing: f64,
    graph: Graph,
    /// The graph of the last trial that failed. Later bands lie higher, so they can all start from it.
    base: Option<Graph>,
    has_failed: bool,
    trial: Option<Trial<N>>,
    bracket: Option<Bracket>,
}

/// How far an aim has got: the part that it is at, and where that part's level may still lie.
struct Bracket {
    aim: Aim,
    part: Part,
    /// The lowest band that passed.
    high: f64,
    trials: u32,
    /// That of the trial under way.
    band: Option<Band>,
}

impl<const N: usize> Search<N> {
    /// Believes only the covers that hold at `level`.
    pub fn new(covering: &Covering<N>, level: f64) -> Self {
        let islands = |side: usize| Islands::new(&covering.pair.surfaces[side], &covering.charts[side], level);
        Self {
            edition: covering.edition,
            islands: covering.pair.join(|| islands(0), || islands(1)).into(),
            neighbours: Neighbours::new(&covering.pair),
            spacing: (spacing(&covering.pair, 0) + spacing(&covering.pair, 1)) / 2.0,
            graph: Graph::new(Band { no: -1.0, yes: -1.0 }),
            base: None,
            has_failed: false,
            trial: None,
            bracket: None,
        }
    }

    pub fn memory(&self) -> usize {
        let islands: usize = self.islands.iter().map(Islands::memory).sum();
        islands + self.graph.memory() + self.base.as_ref().map_or(0, Graph::memory)
    }

    /// Brings every part within the aim's band, and then caps the upper bound.
    pub fn advance(&mut self, covering: &mut Covering<N>, findings: &mut Findings<N>, aim: Aim, pace: &Pace) -> Round {
        for (uppers, islands) in findings.uppers.iter_mut().zip(&self.islands) {
            uppers.resize(islands.of_part.len(), f64::INFINITY);
        }
        let mut bracket = self.bracket.take().unwrap_or(Bracket::new(aim, (0, 0), 0));
        let mut is_first = true;
        loop {
            // Callers with different goals take turns. Dropping each other's trials, none would ever finish one.
            if bracket.aim != aim && self.trial.is_none() {
                bracket = Bracket::new(aim, (0, 0), bracket.trials);
            }
            let (side @ 0..2, number) = bracket.part else { break };
            let (interval, lowest) = (covering.ledger.interval, aim.band(covering.ledger.interval.lower()));
            let high = findings.upper(bracket.part).min(bracket.high).min(interval.upper());
            let band = match bracket.band {
                Some(band) => band,
                None if number as usize == findings.uppers[side].len() => {
                    bracket = Bracket::new(aim, (side + 1, 0), 0);
                    continue;
                }
                None if high <= lowest.yes => {
                    bracket = Bracket::new(aim, (side, number + 1), 0);
                    continue;
                }
                None => bracket.next_band(lowest, high, self.graph.tile_count()),
            };
            bracket.band = Some(band);
            let suspect = findings.refutation.map(|Refutation { point, .. }| (point.side, point.triangle));
            let verdict = match !std::mem::take(&mut is_first) && pace.is_up() {
                true => None,
                false => self.try_part(covering, &mut findings.surveys, bracket.part, [band; 2], suspect, pace),
            };
            match verdict {
                None => {
                    self.bracket = Some(bracket);
                    return Round::Paused;
                }
                Some(Verdict::Extensive(extensive)) => {
                    bracket.high = band.yes;
                    findings.enter(extensive);
                    if findings.uppers.iter().all(|uppers| uppers.len() == 1) {
                        covering.ledger.interval.cap(findings.upper(bracket.part));
                    }
                }
                Some(Verdict::Refuted(refutation)) => {
                    covering.ledger.refute(band, witness_of(&covering.pair, &refutation));
                    findings.refutation = Some(refutation);
                    if aim == Aim::Test(band) {
                        return Round::Failed;
                    }
                }
            }
            (bracket.trials, bracket.band) = (bracket.trials + 1, None);
        }
        covering.ledger.interval.cap(findings.uppers.iter().flatten().copied().fold(0.0, f64::max));
        Round::Passed
    }

    /// Runs or resumes a trial, with one band for links and one for covers. `None` if it was paused.
    pub fn try_part(
        &mut self,
        covering: &mut Covering<N>,
        surveys: &mut Surveys<N>,
        part: Part,
        [links, covers]: [Band; 2],
        suspect: Option<(usize, u32)>,
        pace: &Pace,
    ) -> Option<Verdict<N>> {
        if self.graph.band != links {
            self.move_graph(links);
        }
        let Self { islands, neighbours, graph, .. } = self;
        let ground =
            Ground { pair: &covering.pair, charts: &covering.charts, islands, neighbours, spacing: self.spacing };

        self.trial.take_if(|trial| trial.part != part || trial.band != covers);
        let trial = self.trial.get_or_insert_with(|| Trial::new(ground, graph, part, covers));
        let lenient = covering.patience.lenient(pace);
        let verdict: Result<_, Stop> = trial.run(ground, graph, surveys, suspect, [pace, &lenient]);
        match &verdict {
            Ok(verdict) => (self.trial, self.has_failed) = (None, matches!(verdict, Verdict::Refuted(_))),
            Err(_) => covering.patience.overran(&lenient),
        }
        verdict.ok()
    }

    fn move_graph(&mut self, band: Band) {
        self.trial = None;
        let graph = std::mem::replace(&mut self.graph, Graph::new(band));
        if std::mem::take(&mut self.has_failed) {
            self.base = Some(graph);
        } else {
            // Before the copy is made, so that there are never three.
            drop(graph);
        }
        if let Some(base) = self.base.as_ref().filter(|base| base.upper <= band.yes) {
            self.graph = base.clone();
            self.graph.set_band(band);
        }
    }

    pub fn parts(&self) -> impl Iterator<Item = Part> + use<N> {
        let counts = self.islands.each_ref().map(|islands| islands.of_part.len() as u32);
        (0..2).flat_map(move |side| (0..counts[side]).map(move |number| (side, number)))
    }
}

impl Bracket {
    fn new(aim: Aim, part: Part, trials: u32) -> Self {
        Self { aim, part, high: f64::INFINITY, trials, band: None }
    }

    /// The lowest band comes first, as the distance mostly equals the Hausdorff distance. It comes back now and
    /// then, since a failure lifts the lower bound to the next link, which may be the very one that is missing.
    fn next_band(&self, lowest: Band, high: f64, tiles: usize) -> Band {
        // Floods above the distance are thrown away, so large ones take smaller steps.
        let growth = if tiles > 1000 { 1.5 } else { 2.0 };
        let width = lowest.yes - lowest.no;
        let level = ((lowest.no + high - width) / 2.0).min((growth * lowest.no).max(high / 4096.0));
        let is_bracketed = self.high.is_finite();
        let is_test = matches!(self.aim, Aim::Test(_));
        if is_test || self.trials == 0 || (is_bracketed && self.trials.is_multiple_of(3)) || level <= lowest.no {
            return lowest;
        }
        Band { no: level, yes: level + width }
    }
}

/// The median of some triangles' longest edges.
fn spacing<const N: usize>(pair: &Pair<N>, side: usize) -> f64 {
    let (placed, space) = (pair.side(side), &pair.space);
    let sample =
        (0..placed.count()).step_by(placed.count().div_ceil(15) as usize).map(|triangle| placed.corners(triangle));
    let mut lengths =
        Vec::from_iter(sample.map(|[p, q, r]| space.upper(p, q).max(space.upper(q, r)).max(space.upper(r, p))));
    lengths.sort_by(f64::total_cmp);
    lengths[lengths.len() / 2]
}

/// The two points that a refutation's bound is the distance of.
fn witness_of<const N: usize>(pair: &Pair<N>, refutation: &Refutation<N>) -> Evidence<N> {
    let Evidence { lower, point, near, .. } = refutation.point;
    let waits = pair.space.length(point - near) < lower - pair.space.slack;
    let Some(link) = refutation.link.filter(|_| waits) else { return refutation.point };
    let (side, edge, partner) = link.parts(pair);
    let weights = pair.link_gap(side, edge, partner, Enough::TIGHT).weights;
    let point = Vector::blend(&edge.map(|vertex| pair.side(side).vertex(vertex)), &weights[0]);
    let near = Vector::blend(&pair.side(1 - side).corners(partner), &weights[1]);
    Evidence { lower, side, triangle: link.target()[side], point, partner, near }
}
