//! Taking steps on pieces, on all cores.

use rayon::prelude::*;

use super::piece::Piece;

/// The most steps that a thread takes on one chunk before the rest is shared out again.
const STEPS_A_CHUNK: usize = 512;
const MAX_CHUNKS: usize = 64;

/// One round of some milliseconds on the last of the pending pieces. What is left of them stays pending.
///
/// Each chunk of pieces starts from `start()` and gives its state back, in an order that no timing changes.
/// A step may put parts of its piece on the stack.
pub fn refine<T: Send>(
    pending: &mut Vec<Piece>,
    start: impl Fn() -> T + Sync,
    step: impl Fn(&mut T, Piece, &mut Vec<Piece>) + Sync,
) -> Vec<T> {
    let size = pending.len().div_ceil(MAX_CHUNKS).clamp(1, STEPS_A_CHUNK / 4);
    let taken = pending.split_off(pending.len().saturating_sub(size * MAX_CHUNKS));
    let chunks = taken.into_par_iter().chunks(size).map(|mut stack| {
        let mut state = start();
        for _ in 0..STEPS_A_CHUNK {
            let Some(piece) = stack.pop() else { break };
            step(&mut state, piece, &mut stack);
        }
        (state, stack)
    });
    let (states, stacks): (Vec<T>, Vec<Vec<Piece>>) = chunks.unzip();
    pending.extend(stacks.into_iter().flatten());
    states
}
