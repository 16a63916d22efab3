//! Covering a triangle by cutting it into convex pieces until each has one partner.
//!
//! The distance to a triangle is convex, so a piece is within ε of a partner when its corners are. Every new corner
//! gets a partner from the search, which is how a point that fails is found.
//!
//! Cuts follow the borders between the partners' regions, so that a flat maximum ends in a few cuts. Where a cut falls
//! is only a matter of speed: it joins two points of the piece's outline, so the two new pieces make up the old one.

use smallvec::{SmallVec, smallvec};

use super::search::{Corner, MAX_LERPS, PartnerSearch};
use super::stop::Stop;
use crate::distance::Pace;
use crate::kernel::{EarlyOut, Norm, Upper, Vector, unit_clamp};
use crate::mesh::TriangleId;

/// Pieces this many cuts deep are rare, unless the cuts keep missing a border along which the distance is just ε.
const DEEP: u32 = 40;

type Piece<const N: usize> = SmallVec<[Corner<N>; 5]>;
/// For each corner of a piece: positive where it is cut off, negative where it stays, and 0 on the cut.
type Offsets = SmallVec<[f64; 8]>;

/// How the ends of a cut are found, and their likely partners for the negative and the positive piece.
#[derive(Clone, Copy)]
enum Cut {
    /// Along the plane that halves the angle between two neighbours.
    Plane([TriangleId; 2]),
    /// Where two partners are equally far.
    Bisector([TriangleId; 2]),
    /// Across the middle.
    Halving,
}

/// Gives a bound that passes, and overwrites `partners` with those of the cover.
pub(super) fn cover<const N: usize>(
    search: &mut PartnerSearch<'_, N>,
    triangle: TriangleId,
    guesses: [TriangleId; 3],
    pace: &Pace,
    partners: &mut Vec<TriangleId>,
) -> Result<Upper, Stop> {
    let (space, corners) = (&search.direction.pair.space, search.direction.source.corners(triangle));
    let (mut cutter, mut whole) = (Cutter { search, triangle }, Piece::new());
    partners.clear();
    for (point, guess) in corners.into_iter().zip(guesses) {
        if whole.iter().all(|corner| corner.point != point) {
            whole.push(cutter.corner_at(point, guess)?);
        }
    }
    let (mut pending, mut upper): (SmallVec<[_; 4]>, _) = (smallvec![(whole, 0)], Upper::ZERO);
    let (mut steps, mut deep_steps) = (0u32, 0);
    'pieces: while let Some((mut piece, depth)) = pending.pop() {
        steps += 1;
        deep_steps += u32::from(depth > DEEP);
        if steps % 64 == 0 && pace.is_up() {
            return Err(Stop::Paused);
        }
        let (offsets, cut) = loop {
            match cutter.try_partners(&piece) {
                Ok((partner, distance)) => {
                    upper = upper.max(space.upper_after_lerps(distance, depth));
                    partners.push(partner);
                    continue 'pieces;
                }
                Err(candidates) => {
                    if let Some(chosen) = cutter.choose_cut(&mut piece, candidates, depth) {
                        break chosen;
                    }
                }
            }
        };
        let is_stuck = deep_steps > 500 + steps / 4 * 3;
        if depth == MAX_LERPS || is_stuck || !is_divided(&offsets) {
            return Err(Stop::Undecided);
        }
        pending.extend(cutter.divide(&piece, &offsets, cut)?.map(|half| (half, depth + 1)));
    }
    Ok(upper)
}

/// The steps on the pieces of one triangle.
struct Cutter<'s, 'a, const N: usize> {
    search: &'s mut PartnerSearch<'a, N>,
    triangle: TriangleId,
}

impl<const N: usize> Cutter<'_, '_, N> {
    /// It rises whenever the search raises the lower bound.
    #[inline(always)]
    fn limit(&self) -> f64 {
        self.search.limits().piece_limit
    }

    fn corner_at(&mut self, point: Vector<N>, guess: TriangleId) -> Result<Corner<N>, Stop> {
        let guessed = self.search.try_partner(self.triangle, point, guess)?;
        guessed.map_or_else(|| self.search.locate(self.triangle, point, guess, self.limit()), Ok)
    }

    fn distance_of(&self, corner: &Corner<N>, partner: TriangleId, early_out: EarlyOut) -> Upper {
        match corner.partner == partner {
            true => corner.distance,
            false => self.search.direction.target.distance(corner.point, partner, early_out),
        }
    }

    /// A corner's partner that covers the piece, and how closely. Or else two candidates: a partner, and that of a
    /// corner which it misses.
    fn try_partners(&self, piece: &[Corner<N>]) -> Result<(TriangleId, Upper), [TriangleId; 2]> {
        let (mut candidates, limit) = (None, self.limit());
        'partners: for (index, &Corner { partner, .. }) in piece.iter().enumerate() {
            if piece[..index].iter().any(|earlier| earlier.partner == partner) {
                continue;
            }
            let mut worst = Upper::ZERO;
            for corner in piece {
                let distance = self.distance_of(corner, partner, EarlyOut::against(limit));
                if distance > limit {
                    candidates.get_or_insert([partner, corner.partner]);
                    continue 'partners;
                }
                worst = worst.max(distance);
            }
            return Ok((partner, worst));
        }
        Err(candidates.expect("a piece has a corner"))
    }

    /// `None` if the first candidate turned out to be needless, and has handed its corners to the second.
    fn choose_cut(&self, piece: &mut [Corner<N>], candidates: [TriangleId; 2], depth: u32) -> Option<(Offsets, Cut)> {
        // Halving now and then makes sure that pieces shrink.
        if depth % 8 == 7 || (depth > DEEP && depth % 2 == 1) {
            return Some((halves(piece), Cut::Halving));
        }
        // In other norms the plane is a guess, and a new one each time, so the bisector must have its turn.
        let may_use_plane = self.search.direction.pair.space.norm == Norm::L2 || depth.is_multiple_of(2);
        if let Some(cut) = may_use_plane.then(|| self.plane_between(piece, candidates, depth)).flatten() {
            return Some(cut);
        }
        let (limit, early_out) = (self.limit(), EarlyOut { below: self.limit(), above: 1.5 * self.limit() });
        let distances: SmallVec<[[Upper; 2]; 8]> = piece
            .iter()
            .map(|corner| candidates.map(|candidate| self.distance_of(corner, candidate, early_out)))
            .collect();
        let offset =
            |&[first, second]: &[Upper; 2]| if first.max(second) <= limit { 0.0 } else { first.get() - second.get() };
        let offsets: Offsets = distances.iter().map(offset).collect();
        if is_divided(&offsets) {
            return Some((offsets, Cut::Bisector(candidates)));
        }
        if offsets.iter().any(|&offset| offset < 0.0) {
            return Some((halves(piece), Cut::Halving));
        }
        for (corner, [_, distance]) in piece.iter_mut().zip(distances) {
            if corner.partner == candidates[0] {
                (corner.partner, corner.distance) = (candidates[1], distance);
            }
        }
        None
    }

    /// The plane that parts the first candidate from its neighbour on the way to the second, if it divides the piece.
    fn plane_between(
        &self,
        piece: &[Corner<N>],
        [own, candidate]: [TriangleId; 2],
        depth: u32,
    ) -> Option<(Offsets, Cut)> {
        let (space, target) = (&self.search.direction.pair.space, &self.search.direction.target);
        let shared = target.vertices(own).map(|vertex| target.vertices(candidate).contains(&vertex));
        // Round a vertex, every other cut is left to the bisector, which halves a fan where planes only peel it.
        let needed = match shared.iter().filter(|&&is_shared| is_shared).count() {
            1 if depth.is_multiple_of(2) => 1,
            2 => 2,
            _ => return None,
        };
        let (corners, noise) = (target.corners(own), space.resolution());
        (0..3).filter(|&k| usize::from(shared[k]) + usize::from(shared[(k + 1) % 3]) == needed).find_map(|k| {
            let across = target.surface.adjacency().across(own.half_edge(k));
            let (start, along) = (corners[k], corners[(k + 1) % 3] - corners[k]);
            let inward = |apex: Vector<N>| {
                let inward = (apex - start).perpendicular_to(along).perpendicular_to(along);
                let length = inward.squared().sqrt();
                (length > noise).then(|| inward * length.recip())
            };
            let apex = target.vertex(target.vertices(across.triangle())[across.previous().corner()]);
            let normal = inward(apex)? - inward(corners[(k + 2) % 3])?;
            let mut intercept = normal.dot(start);
            if space.norm != Norm::L2 {
                // Other norms reach a plane at a slant.
                let point = piece.iter().find(|corner| corner.partner == own)?.point;
                let weights = space.separation(&[point], &corners, EarlyOut::TIGHT).weights[1];
                intercept += normal.dot(point - Vector::barycentric(&corners, &weights));
            }
            let offsets = piece.iter().map(|corner| normal.dot(corner.point) - intercept);
            let offsets: Offsets = offsets.map(|offset| if offset.abs() > noise { offset } else { 0.0 }).collect();
            is_divided(&offsets).then_some((offsets, Cut::Plane([own, across.triangle()])))
        })
    }

    /// Cuts off one run of positive corners.
    fn divide(&mut self, piece: &[Corner<N>], offsets: &[f64], cut: Cut) -> Result<[Piece<N>; 2], Stop> {
        let count = piece.len();
        let first =
            (0..count).find(|&k| offsets[k] > 0.0 && offsets[(k + count - 1) % count] <= 0.0).expect("it is divided");
        let at = |step: usize| (first + step) % count;
        let run = (0..count).take_while(|&step| offsets[at(step)] > 0.0).count();
        let mut positive: Piece<N> = (0..run).map(|step| piece[at(step)]).collect();
        let mut negative: Piece<N> = (run..count).map(|step| piece[at(step)]).collect();
        // A segment has one end to find, and a polygon two.
        for (inside, outside, leads) in
            [(at(run - 1), at(run), true), (first, at(count - 1), false)].into_iter().take(count - 1)
        {
            if offsets[outside] == 0.0 {
                positive.push(piece[outside]);
                continue;
            }
            let ends = self.crossing([&piece[outside], &piece[inside]], [offsets[outside], offsets[inside]], cut)?;
            negative.insert(if leads { 0 } else { negative.len() }, ends[0]);
            positive.push(ends[1]);
        }
        Ok([positive, negative])
    }

    /// The end of a cut on one edge of the piece, as a corner of the negative piece and of the positive one.
    fn crossing(&mut self, ends: [&Corner<N>; 2], offsets: [f64; 2], cut: Cut) -> Result<[Corner<N>; 2], Stop> {
        let linear = ends[0].point.lerp(ends[1].point, unit_clamp(offsets[0] / (offsets[0] - offsets[1])));
        let (triangle, early_out) = (self.triangle, self.search.limits().early_out);
        let (point, [one, other]) = match cut {
            Cut::Halving => return Ok([self.search.locate(triangle, linear, ends[0].partner, early_out)?; 2]),
            Cut::Plane(partners) => (linear, partners),
            Cut::Bisector(partners) => (self.equidistant(ends.map(|end| end.point), offsets, partners), partners),
        };
        Ok(match [self.search.try_partner(triangle, point, one)?, self.search.try_partner(triangle, point, other)?] {
            [Some(one), Some(other)] => [one, other],
            [Some(only), None] | [None, Some(only)] => [only; 2],
            [None, None] => [self.search.locate(triangle, point, one, self.limit())?; 2],
        })
    }

    /// Regula falsi, in its Illinois form, until both partners cover the point or it is plain that neither will.
    fn equidistant(&self, [from, to]: [Vector<N>; 2], mut offsets: [f64; 2], partners: [TriangleId; 2]) -> Vector<N> {
        let (mut bracket, mut point, mut last) = ([0.0, 1.0], from, 2);
        let (target, limit) = (&self.search.direction.target, self.limit());
        let early_out = EarlyOut { below: 0.5 * limit, above: 1.5 * limit };
        for _ in 0..48 {
            let t = bracket[0] + (bracket[1] - bracket[0]) * unit_clamp(offsets[0] / (offsets[0] - offsets[1]));
            point = from.lerp(to, unit_clamp(t));
            let [first, second] = partners.map(|partner| target.distance(point, partner, early_out).get());
            let offset = first - second;
            if first.max(second) <= limit || first.min(second) - limit >= 8.0 * offset.abs() {
                break;
            }
            let end = usize::from(offset > 0.0);
            if end == last {
                offsets[1 - end] /= 2.0;
            }
            (bracket[end], offsets[end], last) = (t, offset, end);
        }
        point
    }
}

/// The cut across the middle of the piece's diameter.
fn halves<const N: usize>(piece: &[Corner<N>]) -> Offsets {
    let chords = piece.iter().flat_map(|one| piece.iter().map(|other| (one.point, other.point - one.point)));
    let (start, along) = chords.max_by(|x, y| x.1.squared().total_cmp(&y.1.squared())).expect("a piece has a corner");
    piece.iter().map(|corner| (corner.point - start).dot(along) - along.squared() / 2.0).collect()
}

fn is_divided(offsets: &[f64]) -> bool {
    offsets.iter().any(|&offset| offset > 0.0) && offsets.iter().any(|&offset| offset < 0.0)
}
