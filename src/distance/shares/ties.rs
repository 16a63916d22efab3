//! Pieces that are the threshold away as nearly as doubles can tell, as a face is that was offset by just that.

use crate::distance::Pace;
use crate::distance::cover::{Objective, PartnerSearch, Stop, SurfacePair, Threshold, cover_triangle};
use crate::kernel::exact::{Neighbourhood, Triple, is_within};
use crate::kernel::{Lower, Norm};
use crate::mesh::TriangleId;

use super::piece::Piece;

/// Rounding has left a piece's corners a little off the borders that they belong on, so it is tested a little smaller.
const SHRINKAGE: f64 = 1e-6;
/// More than the share of a piece that shrinking leaves out.
pub(super) const UNTESTED_SHARE: f64 = 3.0 * SHRINKAGE;

/// Whether all but [`UNTESTED_SHARE`] of the piece is within the threshold of its partner, in exact arithmetic.
pub(super) fn is_nearly_all_within<const N: usize>(pair: &SurfacePair<N>, piece: &Piece, threshold: f64) -> bool {
    let source = pair.surfaces[piece.operand].corners_of(piece.triangle);
    let target = pair.surfaces[piece.operand.other()].corners_of(piece.partner);
    let (neighbourhood, centre) = (Neighbourhood::new(Norm::L2, source, target, threshold), piece.outline.centre());
    piece.outline.corners().iter().all(|corner| {
        let [s, t] = [0, 1].map(|k| corner[k] + SHRINKAGE * (centre[k] - corner[k]));
        neighbourhood.holds(&Triple::new([1.0 - s - t, s, t]))
    })
}

/// Whether the piece's whole triangle is beyond the threshold of another, in exact arithmetic. In up to three
/// dimensions two triangles come nearest at an edge of one of them; in more this is never claimed.
pub(super) fn is_apart<const N: usize>(
    pair: &SurfacePair<N>,
    piece: &Piece,
    other: TriangleId,
    threshold: f64,
) -> bool {
    let source = pair.surfaces[piece.operand].corners_of(piece.triangle);
    let target = pair.surfaces[piece.operand.other()].corners_of(other);
    let comes_near =
        |own: [&[f64]; 3], other| (0..3).any(|k| is_within(Norm::L2, [own[k], own[(k + 1) % 3]], other, threshold));
    N == 3 && !comes_near(source, target) && !comes_near(target, source)
}

/// Whether the piece's whole triangle is within the threshold of the other shape. `None` if the pace is up first.
pub(super) fn is_covered<const N: usize>(
    pair: &SurfacePair<N>,
    piece: &Piece,
    threshold: f64,
    pace: &Pace,
) -> Option<bool> {
    let objective = Objective::Decide(Threshold::sharp(threshold));
    let mut search = PartnerSearch::new(pair.direction(piece.operand), objective, Lower::ZERO);
    match cover_triangle(&mut search, piece.triangle, [piece.partner; 3], pace, &mut Vec::new()) {
        Ok(cover) => Some(cover.upper <= threshold),
        Err(stop) => (stop != Stop::Paused).then_some(false),
    }
}
