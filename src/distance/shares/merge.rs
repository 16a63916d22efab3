//! Fewer pieces for a long list: those of one triangle that nearly fill their convex hull become that hull.

use std::cmp::Reverse;

use super::piece::Piece;
use crate::kernel::{Lower, Upper};

/// A hull may be this many times as large as its pieces.
const GROWTH: f64 = 1.1;
/// A piece is tried against this many of its triangle's hulls, the largest first.
const MOST_TRIALS: usize = 8;

/// Pieces that hold all of these, which are all that is not within the threshold of their triangles.
pub(super) fn merged(mut lists: [Vec<Piece>; 4], threshold: f64) -> Vec<Piece> {
    let key = |piece: &Piece| (piece.operand, piece.triangle);
    lists.iter_mut().for_each(|list| list.sort_unstable_by_key(|piece| Reverse(key(piece))));
    let (mut all, mut own, mut hulls) = (Vec::new(), Vec::new(), Vec::<(Piece, f64)>::new());
    while let Some(triangle) = lists.iter().filter_map(|list| list.last()).map(key).min() {
        for list in &mut lists {
            own.extend(std::iter::from_fn(|| list.pop_if(|piece| key(piece) == triangle)));
            // The lists give their memory back as the result takes it.
            if list.len() < list.capacity() / 8 * 7 {
                list.shrink_to_fit();
            }
        }
        own.sort_by_cached_key(|piece: &Piece| Reverse(piece.outline.fraction().to_bits()));
        // A hull may reach into any other piece of the triangle, and into what is within the threshold.
        let upper = own.iter().map(|piece| piece.upper).fold(Upper::proven(threshold), Upper::max);
        for piece in own.drain(..) {
            let fraction = piece.outline.fraction();
            let takes_it = |(hull, filled): &mut (Piece, f64)| {
                let outline =
                    hull.outline.hull(&piece.outline).filter(|it| it.fraction() <= GROWTH * (*filled + fraction))?;
                (*hull, *filled) = (Piece { outline, lower: Lower::ZERO, upper, ..*hull }, *filled + fraction);
                Some(())
            };
            if hulls.iter_mut().take(MOST_TRIALS).find_map(takes_it).is_none() {
                hulls.push((piece, fraction));
            }
        }
        all.extend(hulls.drain(..).map(|(hull, _)| hull));
    }
    all
}
