//! One step on one piece: settle it, or cut it in two.

use smallvec::SmallVec;

use super::cut::{Cut, longest_chord};
use super::piece::{Piece, PieceVerdict};
use super::probe::{Nearest, SearchLimits, farthest_corner, near_triangle, nearest};
use super::ties;
use crate::distance::cover::SurfacePair;
use crate::distance::{Pace, Witness};
use crate::kernel::{EarlyOut, Lower, Upper, Vector, Weights};
use crate::mesh::{BoundingBox, Operand, TriangleId};

/// A piece may stand in the list of changes once its centre is this share of the threshold away,
const NEARLY_CHANGED: f64 = 0.999;
/// and either none of it is nearer than this share, or it is no longer than the threshold.
const CLEARANCE: f64 = 0.9;
/// In a list, the border of a change is a band from this share of the threshold to all of it.
const BAND: f64 = 0.97;
/// A piece at a border is cut no further once its area is this share of the threshold's square,
const SMALL_AREA: f64 = 0.3;
/// if it has a changed point, is this share of the threshold away at its centre, and at most so many thresholds long.
const AT_BORDER: (f64, f64) = (0.95, 10.0);
/// A change's size is settled when its lower bound is this share of its upper one.
const SIZE_RATIO: f64 = 0.995;

/// What a classification asks of each piece.
#[derive(Clone, Copy)]
pub struct Criteria {
    pub threshold: f64,
    /// A piece with a greater share than this must be within the threshold or beyond it.
    pub largest_undecided: f64,
    /// Whether an undecided piece must also be fit for the list of changes.
    pub lists: bool,
    /// Whether the list has so many pieces that borders are only found to within a band.
    pub is_long: bool,
}

/// The farthest known point of some pieces.
#[derive(Clone, Copy, Debug)]
pub struct Farthest {
    pub lower: Lower,
    pub operand: Operand,
    pub triangle: TriangleId,
    pub weights: Weights,
    pub partner: TriangleId,
}

impl Farthest {
    pub fn centre_of(piece: &Piece) -> Self {
        let Piece { lower, operand, triangle, partner, .. } = *piece;
        Self { lower, operand, triangle, weights: piece.outline.centre(), partner }
    }

    pub fn or_farther(self, other: Self) -> Self {
        if other.lower > self.lower { other } else { self }
    }

    /// The upper bound at which the largest distance is known well enough, or known to be no change.
    pub fn ceiling(&self, threshold: f64) -> f64 {
        (self.lower.get() / SIZE_RATIO).max(threshold)
    }
}

/// The geometry of pieces, whatever the dimension.
pub trait Cutter: Send + Sync {
    /// Gives the piece's verdict, or none if it is within the threshold or its parts have gone on the stack.
    fn classify(&self, piece: &mut Piece, criteria: Criteria, stack: &mut Vec<Piece>) -> Option<PieceVerdict>;

    /// A triangle of the other shape that is near the piece, without a search for the nearest.
    fn hint(&self, piece: &Piece) -> TriangleId;

    /// Whether the piece's whole triangle is within the threshold, ties included. `None` if the pace is up first.
    fn is_covered(&self, piece: &Piece, threshold: f64, pace: &Pace) -> Option<bool>;

    /// Raises `farthest` by the piece's points. Gives an upper bound on the piece, unless its parts have gone on the
    /// stack because that is above the [ceiling](Farthest::ceiling).
    fn measure(
        &self,
        piece: &mut Piece,
        farthest: &mut Farthest,
        threshold: f64,
        stack: &mut Vec<Piece>,
    ) -> Option<Upper>;

    /// About how far a point of a triangle is from the other shape. `partner` is a guess, and becomes the nearest.
    fn distance_at(&self, operand: Operand, triangle: TriangleId, weights: Weights, partner: &mut TriangleId) -> f64;

    /// The point, and the nearest one of the other shape.
    fn witness(&self, farthest: &Farthest) -> Witness;

    /// Holds all that the piece stands for.
    fn bounding_box(&self, piece: &Piece) -> BoundingBox;

    /// The least threshold that doubles can work with.
    fn resolution(&self) -> f64;
}

/// A piece in space.
struct Located<const N: usize> {
    triangle: [Vector<N>; 3],
    corners: SmallVec<[Vector<N>; 10]>,
    centre: Vector<N>,
}

/// After several cuts, a search for a better partner than a walk gives is worth its time.
fn is_due_for_search(piece: &Piece) -> bool {
    piece.outline.cuts() % 4 == 3
}

fn position<const N: usize>(triangle: &[Vector<N>; 3], [s, t]: Weights) -> Vector<N> {
    Vector::barycentric(triangle, &[0.0, s, t])
}

impl<const N: usize> SurfacePair<N> {
    fn locate(&self, piece: &Piece) -> Located<N> {
        let triangle = self.local(piece.operand).corners(piece.triangle);
        let corners = piece.outline.corners().iter().map(|&weights| position(&triangle, weights)).collect();
        Located { triangle, corners, centre: position(&triangle, piece.outline.centre()) }
    }

    /// Finds the partner of the piece's centre, and the corner that is farthest from that.
    fn bound(
        &self,
        piece: &mut Piece,
        located: &Located<N>,
        limits: SearchLimits,
        threshold: f64,
    ) -> (Nearest, usize, Upper) {
        let target = self.local(piece.operand.other());
        let near = nearest(&target, located.centre, piece.partner, limits);
        let (corner, upper) = farthest_corner(&target, &located.corners, near.triangle, threshold / 2.0);
        (piece.partner, piece.lower, piece.upper) = (near.triangle, near.lower, piece.upper.min(upper));
        (near, corner, upper)
    }

    fn cut<'a>(&self, piece: &'a Piece, located: &'a Located<N>) -> Cut<'a, N> {
        let margin = 4.0 * self.space.piece_error();
        Cut { outline: &piece.outline, corners: &located.corners, centre: located.centre, margin }
    }
}

impl<const N: usize> Cutter for SurfacePair<N> {
    fn classify(&self, piece: &mut Piece, criteria: Criteria, stack: &mut Vec<Piece>) -> Option<PieceVerdict> {
        let (threshold, target, located) = (criteria.threshold, self.local(piece.operand.other()), self.locate(piece));
        // A verdict needs no distance far beyond the threshold. A few are found for the sake of a list that stops early.
        let is_sample = criteria.lists && piece.outline.cuts() == 0 && piece.triangle.0.is_multiple_of(16);
        let radius = if is_sample { f64::INFINITY } else { 1.1 * threshold };
        let level = if criteria.is_long { BAND * threshold } else { threshold };
        // Nor does it need the nearest triangle to a centre that is well within.
        let walk_suffices = if is_due_for_search(piece) && !criteria.is_long { 0.25 } else { 0.95 } * level;
        let limits = SearchLimits { early_out: threshold / 4.0, walk_suffices, radius };
        let (near, corner, upper) = self.bound(piece, &located, limits, threshold);
        if piece.upper <= threshold {
            return None;
        }
        let (cut, is_small) = (self.cut(piece, &located), piece.share() <= criteria.largest_undecided);
        let length = || {
            let [from, to] = longest_chord(&located.corners);
            self.space.length(to - from)
        };
        let area = || piece.outline.fraction() * self.surfaces[piece.operand].triangle_area(piece.triangle);
        // A face that ties with the threshold, or lies just within it, has no border.
        let has_changed = || {
            let limits = SearchLimits { early_out: threshold, walk_suffices: threshold, radius };
            near.lower > threshold || nearest(&target, located.corners[corner], near.triangle, limits).lower > threshold
        };
        let is_at_border = || match criteria.is_long {
            true => near.upper >= threshold / 2.0,
            false => near.lower >= AT_BORDER.0 * threshold && length() <= AT_BORDER.1 * threshold && has_changed(),
        };
        let is_speck = || located.corners.len() >= 3 && area() <= SMALL_AREA * threshold * threshold;
        if criteria.lists && is_small && upper <= 4.0 * threshold && is_speck() && is_at_border() {
            return Some(PieceVerdict::Undecided);
        }
        let may_list = criteria.lists && is_small && near.lower >= NEARLY_CHANGED * level;
        let is_enough = is_small && (!criteria.lists || (may_list && length() <= threshold));
        let early_out = if may_list && !is_enough { CLEARANCE * threshold } else { threshold };
        let must_look = near.lower > threshold || (may_list && !is_enough);
        let look = |early_out, is_apart: &dyn Fn(TriangleId) -> bool| {
            near_triangle(&target, &located.corners, near.triangle, [early_out, threshold], is_apart)
        };
        let found = must_look.then(|| look(early_out, &|_| false));
        let parts = match found {
            Some(None) => return Some(PieceVerdict::Beyond),
            _ if upper <= threshold + cut.margin && near.upper >= NEARLY_CHANGED * threshold => {
                return Some(match ties::is_nearly_all_within(self, piece, threshold) {
                    true => PieceVerdict::TieWithin,
                    false => look(threshold, &|it| ties::is_apart(self, piece, it, threshold))
                        .map_or(PieceVerdict::Beyond, |_| PieceVerdict::Tie),
                });
            }
            Some(Some((_, lower))) if lower > early_out => return Some(PieceVerdict::Undecided),
            _ if is_enough => return Some(PieceVerdict::Undecided),
            Some(Some((triangle, _))) if near.lower > threshold => {
                let other = target.corners(triangle);
                let above = criteria.lists.then(|| cut.above(&other, threshold)).flatten();
                above.or_else(|| cut.away_from(&other, threshold))
            }
            _ => {
                let partner = target.corners(near.triangle);
                let band = criteria.lists.then(|| cut.at_level(&partner, BAND * threshold)).flatten();
                band.or_else(|| cut.towards(&partner, corner, near.upper.get(), threshold))
            }
        };
        let Some([inner, outer]) = parts else { return Some(PieceVerdict::Tie) };
        stack.extend([piece.part(outer), piece.part(inner)]);
        None
    }

    fn hint(&self, piece: &Piece) -> TriangleId {
        let (centre, mut first) = (self.locate(piece).centre, piece.partner);
        self.surfaces[piece.operand.other()].search(&self.space, [centre; 2], f64::INFINITY, |triangle| {
            first = triangle;
            f64::NEG_INFINITY
        });
        first
    }

    fn is_covered(&self, piece: &Piece, threshold: f64, pace: &Pace) -> Option<bool> {
        ties::is_covered(self, piece, threshold, pace)
    }

    fn measure(
        &self,
        piece: &mut Piece,
        farthest: &mut Farthest,
        threshold: f64,
        stack: &mut Vec<Piece>,
    ) -> Option<Upper> {
        if piece.upper <= farthest.ceiling(threshold) {
            return Some(piece.upper);
        }
        let (target, located) = (self.local(piece.operand.other()), self.locate(piece));
        // A point that the walk brings this near can hardly raise the lower bound.
        let lower = farthest.lower.get();
        let walk_suffices = lower + 0.2 * (farthest.ceiling(threshold) - lower);
        let limits = SearchLimits {
            walk_suffices: if is_due_for_search(piece) { 0.7 * lower } else { walk_suffices },
            ..SearchLimits::full(0.7 * lower)
        };
        let (near, corner, _) = self.bound(piece, &located, limits, farthest.ceiling(threshold));
        *farthest = farthest.or_farther(Farthest::centre_of(piece));
        if piece.upper > farthest.ceiling(threshold) {
            // The largest distance is mostly at a corner, which centres would only creep up on.
            let weights = piece.outline.corners()[corner];
            let limits = SearchLimits::full(walk_suffices.max(farthest.lower.get()));
            let there = nearest(&target, position(&located.triangle, weights), near.triangle, limits);
            let at_corner =
                Farthest { lower: there.lower, weights, partner: there.triangle, ..Farthest::centre_of(piece) };
            *farthest = farthest.or_farther(at_corner);
        }
        if piece.upper <= farthest.ceiling(threshold) {
            return Some(piece.upper);
        }
        let (cut, partner) = (self.cut(piece, &located), target.corners(near.triangle));
        let Some([inner, outer]) = cut.towards(&partner, corner, near.upper.get(), farthest.ceiling(threshold)) else {
            return Some(piece.upper);
        };
        stack.extend([piece.part(inner), piece.part(outer)]);
        None
    }

    fn distance_at(&self, operand: Operand, triangle: TriangleId, weights: Weights, partner: &mut TriangleId) -> f64 {
        let point = position(&self.local(operand).corners(triangle), weights);
        let near = nearest(&self.local(operand.other()), point, *partner, SearchLimits::full(0.0));
        *partner = near.triangle;
        near.upper.get()
    }

    fn witness(&self, farthest: &Farthest) -> Witness {
        let point = position(&self.local(farthest.operand).corners(farthest.triangle), farthest.weights);
        let partner = self.local(farthest.operand.other()).corners(farthest.partner);
        let closest = self.space.point_to_triangle(point, &partner, EarlyOut::TIGHT).closest;
        let [a, b] = farthest.operand.ordered(point, closest).map(|point| self.space.global(point));
        Witness { a, b }
    }

    fn bounding_box(&self, piece: &Piece) -> BoundingBox {
        let [mut min, mut max] = self.space.piece_box(&self.locate(piece).corners);
        // The triangle's own box has no rounding, so a face along an axis keeps its coordinate.
        let [p, q, r] = self.surfaces[piece.operand].corners_of(piece.triangle);
        for (k, (low, high)) in min.iter_mut().zip(&mut max).enumerate() {
            (*low, *high) = (low.max(p[k].min(q[k]).min(r[k])), high.min(p[k].max(q[k]).max(r[k])));
        }
        BoundingBox { min, max }
    }

    fn resolution(&self) -> f64 {
        self.space.least_threshold()
    }
}
