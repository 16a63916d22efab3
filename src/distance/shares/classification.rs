//! All of both shapes against one threshold.

use std::sync::Arc;
use std::time::Duration;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::cutter::Criteria;
use super::merge::merged;
use super::piece::{Piece, PieceVerdict};
use super::refine::refine;
use super::shapes::{Shapes, Triangles};
use super::ties::UNTESTED_SHARE;
use crate::distance::{Pace, Progress};
use crate::kernel::{Interval, remaining_share};
use crate::mesh::{Operand, TriangleId};

/// How many whole triangles become pieces at a time.
const BATCH: usize = 8192;
/// Pieces with a smaller share than this are not cut for the sake of a share.
const SMALLEST_SHARE: f64 = 1e-13;
/// With more pieces than this, nobody will look at the exact border of a change.
pub const LONG_LIST: usize = 1 << 18;

pub struct Classification {
    shapes: Arc<Shapes>,
    criteria: Criteria,
    /// The triangles that need a verdict, where that is known not to be all.
    due: Option<Triangles>,
    /// How many of them have become pieces.
    started: usize,
    pending: Vec<Piece>,
    undecided: Vec<Piece>,
    ties: Vec<Piece>,
    ties_within: Vec<Piece>,
    /// For each triangle with a tie that has been tried as a whole, whether it is within the threshold.
    tried: FxHashMap<(Operand, TriangleId), bool>,
    /// Kept only for a list of changes.
    beyond: Vec<Piece>,
    beyond_share: f64,
    beyond_count: usize,
}

impl Classification {
    /// If it `lists`, the pieces that are not within the threshold are kept, and cut until each is nearly all changed.
    pub fn new(shapes: Arc<Shapes>, threshold: f64, lists: bool) -> Self {
        let criteria = Criteria { threshold, largest_undecided: if lists { 1.0 } else { 1e-3 }, lists, is_long: false };
        let ([pending, undecided, ties, ties_within, beyond], tried) = Default::default();
        Self {
            shapes,
            criteria,
            due: None,
            started: 0,
            pending,
            undecided,
            ties,
            ties_within,
            tried,
            beyond,
            beyond_share: 0.0,
            beyond_count: 0,
        }
    }

    /// For a finished list: the same verdicts on shapes whose vertices have moved, except that the `touched`
    /// triangles, ascending, are due again.
    pub fn after_edit(&self, shapes: Arc<Shapes>, touched: &[Vec<TriangleId>; 2]) -> Self {
        debug_assert!(self.criteria.lists && self.pending.is_empty() && self.has_started_all());
        let holds = |operand: Operand, triangle: &TriangleId| touched[operand].binary_search(triangle).is_err();
        let [undecided, ties, ties_within, beyond] = [&self.undecided, &self.ties, &self.ties_within, &self.beyond]
            .map(|pieces| {
                let kept = pieces.iter().filter(|piece| holds(piece.operand, &piece.triangle));
                Vec::from_iter(kept.map(|it| Piece { weight: shapes.weight(it.operand, it.triangle), ..it.clone() }))
            });
        let mut tried = self.tried.clone();
        tried.retain(|(operand, triangle), _| holds(*operand, triangle));
        Self {
            due: Some(shapes.among(touched)),
            beyond_share: beyond.iter().map(Piece::share).fold(0.0, |sum, share| sum + share),
            beyond_count: beyond.len(),
            undecided,
            ties,
            ties_within,
            tried,
            beyond,
            ..Self::new(shapes, self.criteria.threshold, true)
        }
    }

    /// The share that is within the threshold.
    pub fn within(&self) -> Interval {
        let open = || self.pending.iter().chain(&self.undecided).chain(&self.ties);
        let untested = UNTESTED_SHARE * self.ties_within.iter().map(Piece::share).sum::<f64>();
        let possibly = if self.has_started_all() { open().map(Piece::share).sum::<f64>() + untested } else { 1.0 };
        let pieces = self.beyond_count + open().count() + self.ties_within.len() + (self.due_count() - self.started);
        let shares = [self.beyond_share, self.beyond_share + possibly];
        remaining_share(shares, pieces, pieces + self.shapes.count(), self.shapes.error)
    }

    pub fn has_started_all(&self) -> bool {
        self.started == self.due_count()
    }

    fn due_count(&self) -> usize {
        self.due.as_ref().map_or_else(|| self.shapes.count(), |due| due.len())
    }

    /// The pieces that still wait for a verdict.
    pub fn pending(&self) -> &[Piece] {
        &self.pending
    }

    /// The pieces that have had their verdict and are not within the threshold.
    pub fn found(&self) -> impl Iterator<Item = &Piece> + Clone {
        self.beyond.iter().chain(&self.undecided).chain(&self.ties).chain(&self.ties_within)
    }

    /// Pieces that hold all of those, and are fewer if the list is long.
    pub fn into_found(self) -> Vec<Piece> {
        let lists = [self.beyond, self.undecided, self.ties, self.ties_within];
        if self.criteria.is_long {
            merged(lists, self.criteria.threshold)
        } else {
            lists.into_iter().flatten().collect()
        }
    }

    /// Whether the list has so many pieces that its borders are found less finely.
    pub fn is_long(&self) -> bool {
        self.criteria.is_long
    }

    /// The same pieces in the same order, so that their groups can be set.
    pub fn found_mut(&mut self) -> impl Iterator<Item = &mut Piece> {
        self.beyond.iter_mut().chain(&mut self.undecided).chain(&mut self.ties).chain(&mut self.ties_within)
    }

    pub fn memory(&self) -> usize {
        let pieces = [&self.pending, &self.undecided, &self.ties, &self.ties_within, &self.beyond].map(Vec::capacity);
        pieces.iter().sum::<usize>() * size_of::<Piece>() * 5 / 4
    }

    /// Works until every piece has a verdict and the share that is within the threshold is known well enough.
    pub fn work(&mut self, is_enough: impl Fn(&Self) -> bool, pace: &Pace) -> Progress {
        self.shapes.prepare();
        if self.due.is_none() && self.started == 0 {
            self.due = self.shapes.due(self.criteria.threshold);
        }
        loop {
            if self.pending.len() < BATCH / 8 && !self.has_started_all() {
                let end = self.due_count().min(self.started + BATCH);
                self.pending.extend((self.started..end).map(|number| match &self.due {
                    Some(due) => self.shapes.piece(due[number].0, due[number].1),
                    None => self.shapes.whole(number),
                }));
                self.started = end;
            }
            if self.pending.is_empty() {
                if !self.drop_covered_triangles(pace) {
                    return Progress::Paused;
                } else if is_enough(self) {
                    return Progress::Met;
                } else if !self.reopen() {
                    return Progress::Exhausted;
                }
            }
            self.classify_some();
            if pace.is_up() {
                return Progress::Paused;
            }
        }
    }

    /// Drops the pieces of triangles that tie with the threshold and are wholly within it. False if more are to try.
    fn drop_covered_triangles(&mut self, pace: &Pace) -> bool {
        let (cutter, threshold) = (&self.shapes.cutter, self.criteria.threshold);
        let is_near_tie = |piece: &&Piece| {
            [piece.lower.get(), piece.upper.get()].iter().any(|it| (it - threshold).abs() < cutter.resolution() / 1e3)
        };
        let suspects = self.ties.iter().chain(&self.ties_within).chain(self.undecided.iter().filter(is_near_tie));
        let key = |piece: &Piece| (piece.operand, piece.triangle);
        let mut due = Vec::from_iter(suspects.filter(|piece| !self.tried.contains_key(&key(piece))));
        due.sort_by_key(|piece| key(piece));
        due.dedup_by_key(|piece| key(piece));
        // What is done for a triangle is lost when it is cut short, so once begun only an interruption ends it.
        let extended = pace.extended(Duration::from_secs(3600));
        let begun = due.par_iter().enumerate().filter(|&(number, _)| number == 0 || !pace.is_up());
        let tried: Vec<_> = begun
            .filter_map(|(_, piece)| Some((key(piece), cutter.is_covered(piece, threshold, &extended)?)))
            .collect();
        let is_done = tried.len() == due.len();
        if !tried.is_empty() {
            self.tried.extend(tried);
            for pieces in [&mut self.undecided, &mut self.ties, &mut self.ties_within] {
                pieces.retain(|piece| self.tried.get(&key(piece)) != Some(&true));
            }
        }
        is_done
    }

    /// Takes up the largest undecided pieces again. False if there are none.
    fn reopen(&mut self) -> bool {
        let shares = || self.undecided.iter().map(Piece::share);
        // The mean by share, so that a round takes up most of what is undecided and leaves the many specks alone.
        let limit = shares().map(|share| share * share).sum::<f64>() / shares().sum::<f64>() / 4.0;
        let has_more =
            limit >= SMALLEST_SHARE && self.ties.iter().map(Piece::share).sum::<f64>() < 1e3 * shares().sum::<f64>();
        if has_more {
            self.criteria.largest_undecided = limit;
            let large = self.undecided.extract_if(.., |piece| piece.share() > limit);
            self.pending.extend(large.map(|piece| Piece { group: Piece::UNGROUPED, ..piece }));
        }
        has_more
    }

    fn classify_some(&mut self) {
        self.criteria.is_long |= self.criteria.lists && self.beyond.len() + self.undecided.len() > LONG_LIST;
        let (cutter, criteria) = (&self.shapes.cutter, self.criteria);
        // Among few triangles the one before is seldom near, and the walk from its partner would be long.
        let is_sparse = 8 * self.due_count() < self.shapes.count();
        let start = || (Vec::new(), [None; 2]);
        let chunks = refine(&mut self.pending, start, |(settled, hints), mut piece, stack| {
            if piece.partner == TriangleId(0) {
                piece.partner = hints[piece.operand].filter(|_| !is_sparse).unwrap_or_else(|| cutter.hint(&piece));
            }
            let verdict = cutter.classify(&mut piece, criteria, stack);
            hints[piece.operand] = Some(piece.partner);
            settled.extend(verdict.map(|verdict| (piece, verdict)));
        });
        for (piece, verdict) in chunks.into_iter().flat_map(|(settled, _)| settled) {
            match verdict {
                PieceVerdict::Undecided => self.undecided.push(piece),
                PieceVerdict::Tie => self.ties.push(piece),
                PieceVerdict::TieWithin => self.ties_within.push(piece),
                PieceVerdict::Beyond => {
                    self.beyond_share += piece.share();
                    self.beyond_count += 1;
                    self.beyond.extend(criteria.lists.then_some(piece));
                }
            }
        }
    }
}
