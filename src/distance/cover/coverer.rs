//! One thread's tools for covering triangles of one surface with partners from the other.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::marks::Marks;
use super::{Aim, Band, Evidence, Pair, Placed, narrowest, pieces::MAX_CUTS};
use crate::distance::Pace;
use crate::kernel::{Enough, Vector, box_around};
use crate::mesh::Tree;

/// Why a triangle was not covered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// A point fails; [`Coverer::evidence`] has it.
    Uncovered,
    /// Doubles cannot tell.
    Unsure,
    Paused,
}

/// Which partners a triangle may have.
pub trait Gate {
    /// `None` if the pair is admitted. Otherwise a level, above the band's `no`, below which it is not.
    fn refusal(&mut self, side: usize, triangle: u32, partner: u32) -> Result<Option<f64>, Stop>;

    /// False for a partner that is admitted at no level.
    fn considers(&self, side: usize, partner: u32) -> bool;
}

/// A point of the triangle that is being covered, with a partner and at least the distance to it.
#[derive(Clone, Copy)]
pub struct Corner<const N: usize> {
    pub point: Vector<N>,
    pub partner: u32,
    pub distance: f64,
}

pub struct Coverer<'a, const N: usize> {
    pub(super) pair: &'a Pair<N>,
    pub(super) side: usize,
    pub(super) source: Placed<'a, N>,
    pub(super) target: Placed<'a, N>,
    pub(super) aim: Aim,
    pub(super) band: Band,
    /// What a piece's corners must be within: `band.yes`, less the drift of cut points.
    pub(super) limit: f64,
    /// What a searched point must be within. Being short of the limit, it lets small pieces pass.
    pub(super) content: f64,
    pub(super) triangle: u32,
    /// The partners that the last cover used.
    pub(super) used: Vec<u32>,
    pub(super) marks: Marks,
    pub(super) doors: Vec<super::sheet::Door>,
    /// If the last cover was a flush sheet, which is connected: a partner within the band of each corner.
    pub(super) flush: Option<[u32; 3]>,
    pub(super) pace: &'a Pace,
    /// A smaller tree that will do for a triangle that differs from its twin.
    pub(super) nearby: Option<&'a Tree>,
    gate: Option<&'a mut dyn Gate>,
    /// The bits of the lower bound that all threads climb together.
    summit: Option<&'a AtomicU64>,
    /// The best lower bound that this coverer has proven.
    pub evidence: Option<Evidence<N>>,
}

impl<'a, const N: usize> Coverer<'a, N> {
    pub fn new(pair: &'a Pair<N>, side: usize, aim: Aim, lower: f64, pace: &'a Pace) -> Self {
        let (source, target, band) = (pair.side(side), pair.side(1 - side), aim.band(lower));
        let mut coverer = Self {
            pair,
            side,
            source,
            target,
            aim,
            band,
            limit: 0.0,
            content: 0.0,
            triangle: 0,
            used: Vec::new(),
            marks: Marks::default(),
            doors: Vec::new(),
            flush: None,
            pace,
            nearby: None,
            gate: None,
            summit: None,
            evidence: None,
        };
        coverer.set_band(band);
        coverer
    }

    pub fn gated(self, gate: &'a mut dyn Gate) -> Self {
        Self { gate: Some(gate), ..self }
    }

    pub(super) fn sharing(self, summit: &'a AtomicU64) -> Self {
        Self { summit: Some(summit), ..self }
    }

    fn set_band(&mut self, band: Band) {
        self.band = band;
        self.limit = band.yes - self.pair.space.drift(MAX_CUTS);
        self.content = self.limit.min((band.no + band.yes) / 2.0);
    }

    /// Catches up with the other threads.
    #[inline]
    pub(super) fn follow_summit(&mut self) {
        let lower = self.summit.map_or(0.0, |summit| f64::from_bits(summit.load(Relaxed)));
        if lower > self.band.no {
            self.set_band(self.aim.band(lower));
        }
    }

    /// Covers a triangle, starting from a guess at a partner for each corner, and gives an upper bound on the
    /// distance of its points. That is at most `band.yes`, unless neither doubles nor exact numbers can decide.
    pub fn cover(&mut self, triangle: u32, guesses: [u32; 3]) -> Result<f64, Stop> {
        self.triangle = triangle;
        self.flush = None;
        let mut outcome = self.cover_by_pieces(guesses);
        if outcome == Err(Stop::Unsure) && self.band.is_exact(self.pair.space.norm) {
            return self.cover_exactly(guesses[0]);
        }
        let mut play = narrowest(&self.pair.space);
        while outcome == Err(Stop::Unsure) {
            let (aim, no) = (self.aim, self.band.no);
            play = 4.0 * play.max(self.band.yes - no);
            self.aim = match aim {
                Aim::Climb { relative, .. } => Aim::Climb { absolute: play, relative },
                Aim::Test(_) => Aim::Test(Band { no, yes: no + play }),
            };
            self.set_band(self.aim.band(no));
            outcome = self.cover_by_pieces(guesses);
            self.aim = aim;
            self.set_band(aim.band(self.band.no));
        }
        outcome
    }

    /// For each corner of the last triangle, the nearest of the partners that covered it.
    pub fn partners_of_corners(&self) -> [u32; 3] {
        self.source.corners(self.triangle).map(|point| {
            let away = |&partner: &u32| self.target.distance(point, partner, Enough::TIGHT);
            self.used.iter().copied().min_by_key(|partner| away(partner).to_bits()).expect("a cover has a partner")
        })
    }

    pub(super) fn admits(&mut self, partner: u32) -> Result<bool, Stop> {
        let Some(gate) = &mut self.gate else { return Ok(true) };
        Ok(gate.considers(self.side, partner) && gate.refusal(self.side, self.triangle, partner)?.is_none())
    }

    /// The point with this partner, if that is admitted and within `reach`.
    pub(super) fn paired(&mut self, point: Vector<N>, partner: u32, reach: f64) -> Result<Option<Corner<N>>, Stop> {
        let distance = self.target.distance(point, partner, Enough::against(reach));
        Ok((distance <= reach && self.admits(partner)?).then_some(Corner { point, partner, distance }))
    }

    /// Finds a partner by walking from `guess`, if that ends within `reach`, or else by searching.
    #[inline]
    pub(super) fn locate(&mut self, point: Vector<N>, guess: u32, reach: f64) -> Result<Corner<N>, Stop> {
        let (partner, distance) = self.target.descend(point, guess, reach);
        if distance <= reach && self.admits(partner)? {
            return Ok(Corner { point, partner, distance });
        }
        // A likely tie, which a search would not settle either.
        if self.band.is_exact(self.pair.space.norm) && (distance - self.band.yes).abs() <= 2.0 * self.pair.space.slack {
            return Err(Stop::Unsure);
        }
        self.search(point, partner, self.content)
    }

    /// Finds the nearest partner in the tree, or one within `content`.
    /// A point that has none within the band raises the band or ends the test.
    pub(super) fn search(&mut self, point: Vector<N>, guess: u32, content: f64) -> Result<Corner<N>, Stop> {
        let (corner, evidence) = self.nearest(point, guess, content)?;
        if corner.distance > self.content && evidence.lower > self.band.no {
            self.evidence = Some(evidence);
            if let Aim::Test(_) = self.aim {
                return Err(Stop::Uncovered);
            }
            self.set_band(self.aim.band(evidence.lower));
            // Doubles that are not negative are ordered as their bits are.
            self.summit.inspect(|summit| _ = summit.fetch_max(evidence.lower.to_bits(), Relaxed));
        }
        if corner.distance <= self.limit { Ok(corner) } else { Err(Stop::Unsure) }
    }

    /// The nearest admitted partner, or the first within `content`. Unless it is that near, the evidence is a lower
    /// bound on the level at which any partner can cover the point.
    pub fn nearest(&mut self, point: Vector<N>, guess: u32, content: f64) -> Result<(Corner<N>, Evidence<N>), Stop> {
        let (target, space, side, triangle, yes) =
            (self.target, &self.pair.space, self.side, self.triangle, self.band.yes);
        let mut best = Corner { point, partner: guess, distance: f64::INFINITY };
        let mut evidence = Evidence { lower: f64::INFINITY, side, triangle, point, partner: guess, near: point };
        let nearby = self.nearby.filter(|_| self.has_moved());
        // Partners that would lower the bound by less than this are passed over: in `linf` whole plates can tie.
        let play = 3.0 * space.slack;
        let (mut stop, gate) = (Ok(()), &mut self.gate);
        let mut visit = |partner: u32| {
            let corners = target.corners(partner);
            let is_considered = gate.as_ref().is_none_or(|gate| gate.considers(side, partner));
            if !is_considered || space.between_boxes([point; 2], box_around(&corners)) >= evidence.lower - play {
                return evidence.lower - play;
            }
            let gap = space.point_gap(point, &corners, Enough { below: content, above: evidence.lower });
            if gap.lower >= evidence.lower {
                return evidence.lower - play;
            }
            let asked = gate.as_mut().filter(|_| gap.lower <= yes).map(|gate| gate.refusal(side, triangle, partner));
            let refusal = asked.unwrap_or(Ok(None)).unwrap_or_else(|reason| {
                stop = Err(reason);
                Some(0.0)
            });
            if refusal.is_none() && gap.upper < best.distance {
                (best.partner, best.distance) = (partner, gap.upper);
            }
            let lower = gap.lower.max(refusal.unwrap_or(0.0));
            if lower < evidence.lower {
                (evidence.lower, evidence.partner) = (lower, partner);
                evidence.near = gap.near;
            }
            // A lower bound of 0 cannot fall, and whoever asks has no use for a nearer partner.
            let is_over = stop.is_err() || best.distance <= content.max(3.0 * space.slack);
            if is_over {
                evidence.lower = 0.0;
            }
            if is_over { f64::NEG_INFINITY } else { evidence.lower - play }
        };
        let radius = visit(guess);
        if radius > f64::NEG_INFINITY {
            nearby.unwrap_or_else(|| target.surface.tree()).search(space, [point; 2], radius, &mut visit);
        }
        evidence.lower = (evidence.lower - play - space.drift(MAX_CUTS)).max(0.0);
        stop.map(|()| (best, evidence))
    }
}
