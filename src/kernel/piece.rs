//! Convex pieces of a triangle in doubles, and what their rounding costs.
//!
//! A corner is kept as its weights on the triangle's second and third vertex. With `u = 2⁻⁵³`, a cut computes each new
//! corner to within `3u` a weight of the edge that it lies on. The outlines of the two parts then add up to that of the
//! piece, but for two slivers of that width. So after `k` nested cuts every point of the triangle is within `3ku` a
//! weight of the convex hull of some piece, and no corner is farther than that outside the triangle. In space that
//! is `12kuS`, with `S` as in `space`, which is less than [`Space::lerp_error`] of `2k`.

use smallvec::{SmallVec, smallvec};

use super::{Interval, Lower, Space, Upper, Vector, box_around, unit_clamp};

/// The most nested cuts.
const MAX_CUTS: u32 = 200;
/// More than a piece's fraction of its triangle is off: `12u` for each cut that made it, and the shoelace formula's own.
const FRACTION_ERROR: f64 = 1e-12;

/// The weights of a point on the second and third vertex of a triangle.
pub type Weights = [f64; 2];

/// A convex polygon in a triangle, a stretch of its first edge, or its first vertex.
#[derive(Clone, Debug)]
pub struct Outline {
    corners: SmallVec<[Weights; 4]>,
    cuts: u32,
}

impl Outline {
    /// The triangle, its first edge or its first vertex, for 3, 2 or 1 corners.
    pub fn whole(corners: usize) -> Self {
        Self { corners: SmallVec::from_slice(&[[0.0, 0.0], [1.0, 0.0], [0.0, 1.0]][..corners]), cuts: 0 }
    }

    pub fn corners(&self) -> &[Weights] {
        &self.corners
    }

    pub fn cuts(&self) -> u32 {
        self.cuts
    }

    /// The mean of the corners.
    pub fn centre(&self) -> Weights {
        [0, 1].map(|k| self.corners.iter().map(|corner| corner[k]).sum::<f64>() / self.corners.len() as f64)
    }

    /// A point inside, from random numbers between 0 and 1. On a triangle or a stretch it is uniform.
    pub fn point_at(&self, random: &mut dyn FnMut() -> f64) -> Weights {
        let weights = SmallVec::<[f64; 12]>::from_iter(self.corners.iter().map(|_| 1e-9 - (1.0 - random()).ln()));
        let along =
            |k: usize| self.corners.iter().zip(&weights).map(|(corner, weight)| corner[k] * weight).sum::<f64>();
        [0, 1].map(|k| along(k) / weights.iter().sum::<f64>())
    }

    /// The share of the whole that this is.
    pub fn fraction(&self) -> f64 {
        match self.corners[..] {
            [_] => 1.0,
            [from, to] => (to[0] - from[0]).abs(),
            _ => {
                let [x, y] = self.corners[0];
                let fan = self.corners[1..].iter().zip(&self.corners[2..]);
                fan.map(|(p, q)| (p[0] - x) * (q[1] - y) - (p[1] - y) * (q[0] - x)).sum::<f64>().max(0.0)
            }
        }
    }

    /// The convex hull of two polygons, if it is one. Its corners are some of theirs, chosen exactly, so it holds both
    /// and brings no rounding of its own.
    pub fn hull(&self, other: &Self) -> Option<Self> {
        let mut all = SmallVec::<[Weights; 16]>::from_iter(self.corners.iter().chain(&other.corners).copied());
        all.sort_unstable_by(|p, q| p.partial_cmp(q).expect("weights are numbers"));
        let mut corners = SmallVec::<[Weights; 16]>::new();
        let coord = |[x, y]: Weights| robust::Coord { x, y };
        // Andrew's monotone chain: the lower side, and then the upper one.
        for _ in 0..2 {
            let start = corners.len();
            for &next in &all {
                while let [.., p, q] = corners[start..]
                    && robust::orient2d(coord(p), coord(q), coord(next)) <= 0.0
                {
                    corners.pop();
                }
                corners.push(next);
            }
            corners.pop();
            all.reverse();
        }
        (corners.len() >= 3).then(|| Self { corners: SmallVec::from_slice(&corners), cuts: self.cuts.max(other.cuts) })
    }

    /// The parts where a linear function, given at the corners, is negative and positive. `None` unless it has both
    /// signs, or after too many cuts.
    pub fn split(&self, values: &[f64]) -> Option<[Self; 2]> {
        let count = self.corners.len();
        let first = (0..count).find(|&k| values[k] > 0.0 && values[(k + count - 1) % count] <= 0.0)?;
        if self.cuts == MAX_CUTS || !values.iter().any(|&value| value < 0.0) {
            return None;
        }
        // Rounding may give more than one run of positive corners. One is cut off.
        let at = |offset: usize| (first + offset) % count;
        let run = (0..count).take_while(|&offset| values[at(offset)] > 0.0).count();
        let crossing = |outside: usize, inside: usize| {
            let (t, from, to) = (values[outside] / (values[outside] - values[inside]), outside, inside);
            [0, 1].map(|k| self.corners[from][k] + (self.corners[to][k] - self.corners[from][k]) * unit_clamp(t))
        };
        let (exit, entry) = (crossing(at(run), at(run - 1)), crossing(at(count - 1), first));
        let mut positive: SmallVec<_> = smallvec![entry];
        positive.extend((0..run).map(|offset| self.corners[at(offset)]));
        let mut negative: SmallVec<_> = smallvec![exit];
        negative.extend((run..count).map(|offset| self.corners[at(offset)]));
        if count > 2 {
            positive.push(exit);
            negative.extend((values[at(count - 1)] < 0.0).then_some(entry));
            if values[at(run)] == 0.0 && negative.len() > 3 {
                negative.remove(0);
            }
        }
        Some([negative, positive].map(|corners| Self { corners, cuts: self.cuts + 1 }))
    }
}

impl<const N: usize> Space<N> {
    /// At least how far a corner or the centre of a piece is from where it belongs.
    pub fn piece_error(&self) -> f64 {
        self.lerp_error(2 * MAX_CUTS + 32)
    }

    /// The least threshold beside which that error is small.
    pub fn least_threshold(&self) -> f64 {
        2e4 * self.piece_error()
    }

    /// Makes a bound on the distances of a piece's corners hold for all that the piece stands for.
    pub fn piece_upper(&self, upper: Upper) -> Upper {
        Upper(upper.0 + self.piece_error())
    }

    /// Makes a bound on the distance of a piece, or of a point of one, hold for what it stands for.
    pub fn piece_lower(&self, lower: Lower) -> Lower {
        Lower((lower.0 - self.piece_error()).max(0.0))
    }

    /// A box, in the caller's coordinates, around all that a piece with these corners stands for.
    pub fn piece_box(&self, corners: &[Vector<N>]) -> [Vec<f64>; 2] {
        let ([low, high], margin) = (box_around(corners), Vector::from_fn(|_| self.piece_error() + self.error));
        let [low, high] = [self.global(low - margin), self.global(high + margin)];
        [low.into_iter().map(f64::next_down).collect(), high.into_iter().map(f64::next_up).collect()]
    }
}

/// At least the error of a triangle's computed area, as a sum of squared 2×2 minors, or of its first edge's length.
pub fn measure_error([p, q, r]: [&[f64]; 3], is_area: bool) -> f64 {
    let squared = |to: &[f64]| p.iter().zip(to).map(|(x, y)| (x - y) * (x - y)).sum::<f64>();
    let size = if is_area { squared(q) + squared(r) } else { squared(q).sqrt() };
    (p.len() * p.len() + 64) as f64 * f64::EPSILON * size + 1e-150
}

/// The share of a whole that is left by some pieces, which make up at least `surely` and at most `possibly` of it.
///
/// Both are sums of `terms` numbers or fewer, and so was the whole. The measures that they are made of are off by
/// `error` of the whole in all, which can move a share by twice that.
pub fn remaining_share([surely, possibly]: [f64; 2], pieces: usize, terms: usize, error: f64) -> Interval {
    let error =
        if pieces == 0 { 0.0 } else { 3.0 * error + pieces as f64 * FRACTION_ERROR + terms as f64 * f64::EPSILON };
    let [lower, upper] = [1.0 - possibly - error, 1.0 - surely + error].map(|share| share.clamp(0.0, 1.0));
    Interval::new(lower, upper).expect("what is sure is possible")
}
