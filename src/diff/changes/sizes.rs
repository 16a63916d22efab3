//! Each group's largest distance from the other shape, by branch and bound on its pieces.

use rustc_hash::FxHashMap;

use crate::distance::shares::{Farthest, Piece, Shapes, refine};
use crate::kernel::Upper;

/// What is known of the largest distance in some pieces.
#[derive(Clone, Copy)]
pub(super) struct Size {
    pub farthest: Farthest,
    pub upper: Upper,
}

impl Size {
    pub fn joined(self, other: Self) -> Self {
        Self { farthest: self.farthest.or_farther(other.farthest), upper: self.upper.max(other.upper) }
    }
}

pub(super) struct Sizes {
    /// For each group. The upper bounds leave out the pending pieces.
    settled: Vec<Size>,
    pending: Vec<Piece>,
    /// How many of the last pending pieces are to be taken by themselves first.
    leaders: usize,
    threshold: f64,
}

impl Sizes {
    /// Every group has a piece.
    pub fn new(pieces: &[Piece], groups: usize, threshold: f64) -> Self {
        let mut farthest = vec![None::<Farthest>; groups];
        for piece in pieces {
            let (known, own) = (&mut farthest[piece.group as usize], Farthest::centre_of(piece));
            *known = Some(known.map_or(own, |known| known.or_farther(own)));
        }
        let size = |farthest: Option<Farthest>| Size { farthest: farthest.expect("a piece"), upper: Upper::ZERO };
        let (mut settled, mut pending) = (Vec::from_iter(farthest.into_iter().map(size)), Vec::new());
        for piece in pieces {
            let size = &mut settled[piece.group as usize];
            match piece.upper <= size.farthest.ceiling(threshold) {
                true => size.upper = size.upper.max(piece.upper),
                false => pending.push(piece.clone()),
            }
        }
        // The last are taken first, and they lift the lower bounds soonest.
        let key = |piece: &Piece| [piece.lower.get(), piece.upper.get()].map(f64::to_bits);
        pending.sort_by_cached_key(key);
        // Threads do not see each other's lower bounds within a round, so each group's likeliest piece goes ahead.
        let mut leader_of = vec![None::<usize>; groups];
        for (number, piece) in pending.iter().enumerate() {
            let leader = &mut leader_of[piece.group as usize];
            *leader = leader.filter(|&it| pending[it].upper > piece.upper).or(Some(number));
        }
        let mut leaders = Vec::from_iter(leader_of.into_iter().flatten());
        leaders.sort_unstable();
        for (end, &leader) in (0..pending.len()).rev().zip(leaders.iter().rev()) {
            pending.swap(leader, end);
        }
        Self { settled, pending, leaders: leaders.len(), threshold }
    }

    pub fn is_done(&self) -> bool {
        self.pending.is_empty()
    }

    pub fn memory(&self) -> usize {
        self.pending.capacity() * size_of::<Piece>()
    }

    /// Each group's size so far.
    pub fn known(&self) -> Vec<Size> {
        let mut sizes = self.settled.clone();
        for piece in &self.pending {
            let size = &mut sizes[piece.group as usize];
            size.upper = size.upper.max(piece.upper);
        }
        sizes
    }

    /// Some milliseconds of work.
    pub fn advance(&mut self, shapes: &Shapes) {
        let (settled, threshold) = (&self.settled, self.threshold);
        let mut leaders = self.pending.split_off(self.pending.len() - std::mem::take(&mut self.leaders));
        let due = if leaders.is_empty() { &mut self.pending } else { &mut leaders };
        let chunks = refine(due, FxHashMap::default, |sizes, mut piece, stack| {
            let size = sizes.entry(piece.group).or_insert_with(|| settled[piece.group as usize]);
            if let Some(upper) = shapes.cutter.measure(&mut piece, &mut size.farthest, threshold, stack) {
                size.upper = size.upper.max(upper);
            }
        });
        self.pending.append(&mut leaders);
        if self.pending.len() < self.pending.capacity() / 4 {
            self.pending.shrink_to_fit();
        }
        for (group, size) in chunks.into_iter().flatten() {
            self.settled[group as usize] = self.settled[group as usize].joined(size);
        }
    }
}
