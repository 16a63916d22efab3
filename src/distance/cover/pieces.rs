//! The general way to cover a triangle: cut it until each piece has one partner.
//!
//! The distance to a triangle is convex, so a convex piece is within a level of it when the piece's corners are.
//! Cuts follow the borders between partners, so that flat maxima end in a few cuts. Where a cut falls is only a
//! matter of speed: it joins two points of the piece's outline, and the two parts make up the piece.

use smallvec::{SmallVec, smallvec};

use super::coverer::{Corner, Coverer, Stop};
use crate::kernel::{Enough, Norm, Vector, unit_clamp};

/// The most nested cuts.
pub(super) const MAX_CUTS: u32 = 160;

/// Pieces this deep are rare, unless the cuts keep missing a border along which the distance is just at the band.
const DEEP: u32 = 40;

type Outline<const N: usize> = SmallVec<[Corner<N>; 5]>;
/// Positive on the part that is cut off, negative on the rest, and 0 on the cut.
type Sides = SmallVec<[f64; 8]>;

/// How the ends of a cut are found, and their partners on the negative and the positive side.
#[derive(Clone, Copy)]
enum Cut {
    /// Along a plane between two neighbours.
    Plane([u32; 2]),
    /// Where two partners are equally far.
    Bisector([u32; 2]),
    /// Across the middle.
    Halving,
}

impl<const N: usize> Coverer<'_, N> {
    pub(super) fn cover_by_pieces(&mut self, guesses: [u32; 3]) -> Result<f64, Stop> {
        self.used.clear();
        let mut whole = Outline::new();
        for (point, guess) in self.source.corners(self.triangle).into_iter().zip(guesses) {
            if whole.iter().all(|corner| corner.point != point) {
                whole.push(self.pair_or_locate(point, guess)?);
            }
        }
        let (mut pending, mut upper, mut steps): (SmallVec<[_; 4]>, f64, u32) = (smallvec![(whole, 0)], 0.0, 0);
        let mut deep_steps = 0;
        while let Some((mut piece, cuts)) = pending.pop() {
            steps += 1;
            deep_steps += u32::from(cuts > DEEP);
            if steps % 64 == 0 && self.pace.is_up() {
                return Err(Stop::Paused);
            }
            let (sides, cut) = loop {
                match self.try_partners(&piece) {
                    Ok((partner, distance)) => {
                        upper = upper.max(distance + self.pair.space.drift(cuts));
                        self.used.push(partner);
                        break (Sides::new(), None);
                    }
                    Err(rivals) => match self.choose_cut(&mut piece, rivals, cuts) {
                        Some((sides, cut)) => break (sides, Some(cut)),
                        None => continue,
                    },
                }
            };
            if let Some(cut) = cut {
                let is_stuck = deep_steps > 500 + steps / 4 * 3;
                if cuts == MAX_CUTS || is_stuck || !is_divided(&sides) {
                    return Err(Stop::Unsure);
                }
                pending.extend(self.divide(&piece, &sides, cut)?.map(|part| (part, cuts + 1)));
            }
        }
        Ok(upper)
    }

    fn pair_or_locate(&mut self, point: Vector<N>, guess: u32) -> Result<Corner<N>, Stop> {
        self.paired(point, guess, self.limit)?.map_or_else(|| self.locate(point, guess, self.limit), Ok)
    }

    fn distance_of(&self, corner: &Corner<N>, partner: u32, enough: Enough) -> f64 {
        if corner.partner == partner { corner.distance } else { self.target.distance(corner.point, partner, enough) }
    }

    /// A corner's partner that covers the piece, and how closely. Or else one, and that of a corner which it misses.
    fn try_partners(&self, piece: &[Corner<N>]) -> Result<(u32, f64), [u32; 2]> {
        let mut rivals = None;
        'partners: for (index, &Corner { partner, .. }) in piece.iter().enumerate() {
            if piece[..index].iter().any(|earlier| earlier.partner == partner) {
                continue;
            }
            let mut worst = 0.0f64;
            for corner in piece {
                let distance = self.distance_of(corner, partner, Enough::against(self.limit));
                if distance > self.limit {
                    rivals.get_or_insert([partner, corner.partner]);
                    continue 'partners;
                }
                worst = worst.max(distance);
            }
            return Ok((partner, worst));
        }
        Err(rivals.expect("a piece has a corner"))
    }

    /// `None` if the first rival turned out to be needless, and has handed its corners to the second.
    fn choose_cut(&self, piece: &mut [Corner<N>], rivals: [u32; 2], cuts: u32) -> Option<(Sides, Cut)> {
        // Halving now and then makes sure that pieces shrink.
        if cuts % 8 == 7 || (cuts > DEEP && cuts % 2 == 1) {
            return Some((self.halves(piece), Cut::Halving));
        }
        // In other norms the plane is a guess, and a new one each time, so the bisector must have its turn.
        let may_use_plane = self.pair.space.norm == Norm::L2 || cuts.is_multiple_of(2);
        if let Some(cut) = may_use_plane.then(|| self.plane_between(piece, rivals, cuts)).flatten() {
            return Some(cut);
        }
        let enough = Enough { below: self.limit, above: 1.5 * self.limit };
        let distances: SmallVec<[[f64; 2]; 8]> =
            piece.iter().map(|corner| rivals.map(|rival| self.distance_of(corner, rival, enough))).collect();
        let lead = |&[first, second]: &[f64; 2]| if first.max(second) <= self.limit { 0.0 } else { first - second };
        let sides: Sides = distances.iter().map(lead).collect();
        if is_divided(&sides) {
            return Some((sides, Cut::Bisector(rivals)));
        }
        if sides.iter().any(|&side| side < 0.0) {
            return Some((self.halves(piece), Cut::Halving));
        }
        for (corner, [_, distance]) in piece.iter_mut().zip(distances) {
            if corner.partner == rivals[0] {
                (corner.partner, corner.distance) = (rivals[1], distance);
            }
        }
        None
    }

    fn halves(&self, piece: &[Corner<N>]) -> Sides {
        let chords = piece.iter().flat_map(|one| piece.iter().map(|other| (one.point, other.point - one.point)));
        let (start, along) =
            chords.max_by(|x, y| x.1.squared().total_cmp(&y.1.squared())).expect("a piece has a corner");
        piece.iter().map(|corner| (corner.point - start).dot(along) - along.squared() / 2.0).collect()
    }

    /// The plane that parts the first rival from its neighbour on the way to the second, if it divides the piece.
    fn plane_between(&self, piece: &[Corner<N>], [own, rival]: [u32; 2], cuts: u32) -> Option<(Sides, Cut)> {
        let (space, vertices) = (&self.pair.space, self.target.vertices(own));
        let shared = vertices.map(|vertex| self.target.vertices(rival).contains(&vertex));
        // Round a vertex, every other cut is left to the bisector, which halves a fan where planes only peel it.
        let needed = match shared.iter().filter(|&&is_shared| is_shared).count() {
            1 if cuts.is_multiple_of(2) => 1,
            2 => 2,
            _ => return None,
        };
        let corners = self.target.corners(own);
        (0..3).filter(|&k| usize::from(shared[k]) + usize::from(shared[(k + 1) % 3]) == needed).find_map(|k| {
            let across = self.target.surface.adjacency().across(3 * own + k as u32);
            let (start, along) = (corners[k], corners[(k + 1) % 3] - corners[k]);
            let inward = |apex: Vector<N>| {
                let inward = (apex - start).without(along).without(along);
                let length = inward.squared().sqrt();
                (length > space.slack).then(|| inward * length.recip())
            };
            let apex = self.target.vertex(self.target.vertices(across / 3)[(across as usize + 2) % 3]);
            let normal = inward(apex)? - inward(corners[(k + 2) % 3])?;
            let mut level = normal.dot(start);
            if space.norm != Norm::L2 {
                // Other norms reach a plane at a slant.
                let point = piece.iter().find(|corner| corner.partner == own)?.point;
                let weights = space.gap(&[point], &corners, Enough::TIGHT).weights[1];
                level += normal.dot(point - Vector::blend(&corners, &weights));
            }
            let heights = piece.iter().map(|corner| normal.dot(corner.point) - level);
            let sides: Sides = heights.map(|height| if height.abs() > space.slack { height } else { 0.0 }).collect();
            is_divided(&sides).then_some((sides, Cut::Plane([own, across / 3])))
        })
    }

    /// Cuts off one run of positive corners.
    fn divide(&mut self, piece: &[Corner<N>], sides: &[f64], cut: Cut) -> Result<[Outline<N>; 2], Stop> {
        let count = piece.len();
        let first =
            (0..count).find(|&k| sides[k] > 0.0 && sides[(k + count - 1) % count] <= 0.0).expect("it is divided");
        let at = |offset: usize| (first + offset) % count;
        let run = (0..count).take_while(|&offset| sides[at(offset)] > 0.0).count();
        let mut positive: Outline<N> = (0..run).map(|offset| piece[at(offset)]).collect();
        let mut negative: Outline<N> = (run..count).map(|offset| piece[at(offset)]).collect();
        // A segment has one end to find, and a polygon two.
        for (inside, outside, leads) in
            [(at(run - 1), at(run), true), (first, at(count - 1), false)].into_iter().take(count - 1)
        {
            if sides[outside] == 0.0 {
                positive.push(piece[outside]);
                continue;
            }
            let ends = self.crossing([&piece[outside], &piece[inside]], [sides[outside], sides[inside]], cut)?;
            negative.insert(if leads { 0 } else { negative.len() }, ends[0]);
            positive.push(ends[1]);
        }
        Ok([positive, negative])
    }

    /// The end of a cut on one side of the piece, as a corner of the negative part and of the positive one.
    fn crossing(&mut self, ends: [&Corner<N>; 2], sides: [f64; 2], cut: Cut) -> Result<[Corner<N>; 2], Stop> {
        let linear = ends[0].point.towards(ends[1].point, unit_clamp(sides[0] / (sides[0] - sides[1])));
        let (point, partners) = match cut {
            Cut::Halving => return Ok([self.locate(linear, ends[0].partner, self.content)?; 2]),
            Cut::Plane(partners) => (linear, partners),
            Cut::Bisector(partners) => (self.equidistant(ends.map(|end| end.point), sides, partners), partners),
        };
        Ok(match [self.paired(point, partners[0], self.limit)?, self.paired(point, partners[1], self.limit)?] {
            [Some(one), Some(other)] => [one, other],
            [Some(only), None] | [None, Some(only)] => [only; 2],
            [None, None] => [self.locate(point, partners[0], self.limit)?; 2],
        })
    }

    /// Regula falsi, in its Illinois form, until both partners cover the point or it is plain that neither will.
    fn equidistant(&self, [from, to]: [Vector<N>; 2], mut leads: [f64; 2], partners: [u32; 2]) -> Vector<N> {
        let (mut shares, mut point, mut last) = ([0.0, 1.0], from, 2);
        let enough = Enough { below: 0.5 * self.limit, above: 1.5 * self.limit };
        for _ in 0..48 {
            let share = shares[0] + (shares[1] - shares[0]) * unit_clamp(leads[0] / (leads[0] - leads[1]));
            point = from.towards(to, unit_clamp(share));
            let [first, second] = partners.map(|partner| self.target.distance(point, partner, enough));
            let lead = first - second;
            if first.max(second) <= self.limit || first.min(second) - self.limit >= 8.0 * lead.abs() {
                break;
            }
            let end = usize::from(lead > 0.0);
            if end == last {
                leads[1 - end] /= 2.0;
            }
            (shares[end], leads[end], last) = (share, lead, end);
        }
        point
    }
}

fn is_divided(sides: &[f64]) -> bool {
    sides.iter().any(|&side| side > 0.0) && sides.iter().any(|&side| side < 0.0)
}
