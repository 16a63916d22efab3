//! Where to cut a piece. That is only a matter of size and speed: the two sides of any cut make up the piece.

use super::geometry::{Geometry, shares};
use crate::distance::checker::{Line, Polygon, UNIT};
use crate::kernel::{EarlyOut, Vector};

/// A piece in space.
pub(super) struct Piece<'a, const N: usize> {
    geometry: &'a Geometry<'a, N>,
    triangle: &'a [Vector<N>; 3],
    weights: Vec<[f64; 3]>,
    pub corners: Vec<Vector<N>>,
}

/// A triangle of the other mesh, with the distance of each corner of a piece from it.
pub(super) struct Partner<const N: usize> {
    pub number: u32,
    pub corners: [Vector<N>; 3],
    pub distances: Vec<f64>,
}

impl<const N: usize> Partner<N> {
    /// The farthest corner, and its distance.
    pub fn worst(&self) -> (usize, f64) {
        self.distances.iter().copied().enumerate().max_by(|x, y| x.1.total_cmp(&y.1)).expect("a piece has corners")
    }
}

impl<'a, const N: usize> Piece<'a, N> {
    pub fn new(geometry: &'a Geometry<'a, N>, triangle: &'a [Vector<N>; 3], polygon: &Polygon) -> Self {
        let weights = Vec::from_iter(polygon.corners().map(|corner| shares(corner.map(|weight| weight as f64))));
        let corners = weights.iter().map(|weights| position(triangle, weights)).collect();
        Self { geometry, triangle, weights, corners }
    }

    /// The weights of the mean of the corners.
    pub fn centre(&self) -> [f64; 3] {
        shares([0, 1, 2].map(|k| self.weights.iter().map(|weights| weights[k]).sum()))
    }

    /// Along the edge of the centre's partner that the worst corner is farthest beyond, so that parallel faces are cut
    /// into their overlay. The edge is seen as the centre sees its nearest point, which in `l2` is from straight above.
    pub fn along_edge(&self, partner: &Partner<N>, bound: f64) -> Option<Line> {
        let (centre, corners) = (position(self.triangle, &self.centre()), &partner.corners);
        let weights = self.geometry.space.separation(&[centre], corners, EarlyOut::TIGHT).weights[1];
        let (shift, (worst, distance)) = (centre - Vector::barycentric(corners, &weights), partner.worst());
        let planes = (0..3).filter(|k| weights[(k + 2) % 3] > 1e-9).filter_map(|k| {
            let (start, along) = (corners[k], corners[(k + 1) % 3] - corners[k]);
            let outward = (start - corners[(k + 2) % 3]).perpendicular_to(along).perpendicular_to(along);
            let width = outward.squared().sqrt();
            let beyond = outward.dot(self.corners[worst] - start - shift) / width;
            let helps = width > self.geometry.margin() && beyond > (distance - bound) / 4.0 + self.geometry.noise();
            helps.then_some((beyond, outward, start + shift))
        });
        let (_, outward, start) = planes.max_by(|one, other| one.0.total_cmp(&other.0))?;
        self.by_plane(outward, start)
    }

    /// Parts the corners that are nearer to `second` from the rest, through points that are about as near to both. Also
    /// says whether those are within `bound` of both. This follows a ridge of the distance in one cut.
    pub fn between(&self, first: &Partner<N>, second: &Partner<N>, bound: f64) -> Option<(Line, bool)> {
        let (count, (worst, _)) = (self.corners.len(), first.worst());
        let crossing = |step: usize| {
            let around = |k: usize| (worst + k * step) % count;
            let k = (1..count).find(|&k| first.distances[around(k)] <= second.distances[around(k)].max(bound))?;
            Some(self.bisect([self.weights[around(k)], self.weights[around(k - 1)]], [first, second], bound))
        };
        let ((p, p_is_near), (q, q_is_near)) = (crossing(1)?, crossing(count - 1)?);
        // The difference keeps the cross product accurate on a small piece.
        let along = [0, 1, 2].map(|k| q[k] - p[k]);
        let line = rounded([(1, 2), (2, 0), (0, 1)].map(|(i, j)| p[i] * along[j] - p[j] * along[i]))?;
        Some((line, p_is_near && q_is_near))
    }

    /// A point between two ends, each of which belongs to one partner, and whether it is within `bound` of both.
    fn bisect(&self, mut ends: [[f64; 3]; 2], partners: [&Partner<N>; 2], bound: f64) -> ([f64; 3], bool) {
        let (geometry, mut found) = (self.geometry, (ends[0], false));
        let enough = bound - 2.0 * geometry.noise();
        for _ in 0..54 {
            let middle = [0, 1, 2].map(|k| (ends[0][k] + ends[1][k]) / 2.0);
            let point = position(self.triangle, &middle);
            let [first, second] = partners.map(|it| geometry.distance(point, &it.corners, enough, f64::INFINITY));
            found = (middle, first.max(second) <= bound + geometry.noise());
            if first.max(second) <= enough || 16.0 * (first - second).abs() < first.min(second) - bound {
                break;
            }
            ends[usize::from(second < first)] = middle;
        }
        found
    }

    /// Across the middle of the longest chord, so that pieces are sure to shrink.
    pub fn in_halves(&self) -> Option<Line> {
        let corners = &self.corners;
        let chords = (0..corners.len()).flat_map(|i| corners[..i].iter().map(move |&other| (corners[i], other)));
        let (from, to) = chords.max_by(|(p, q), (r, s)| (*p - *q).squared().total_cmp(&(*r - *s).squared()))?;
        self.by_plane(to - from, from.lerp(to, 0.5)).filter(|_| (to - from).largest() > self.geometry.noise())
    }

    fn by_plane(&self, normal: Vector<N>, point: Vector<N>) -> Option<Line> {
        rounded(self.triangle.map(|corner| normal.dot(corner - point)))
    }
}

/// A corner of the triangle keeps its very coordinates, so that equal vertices are at distance 0.
pub(super) fn position<const N: usize>(triangle: &[Vector<N>; 3], weights: &[f64; 3]) -> Vector<N> {
    weights.iter().position(|&it| it == 1.0).map_or_else(|| Vector::barycentric(triangle, weights), |k| triangle[k])
}

fn rounded(values: [f64; 3]) -> Option<Line> {
    let largest = values.iter().fold(0.0, |most: f64, value| most.max(value.abs()));
    (largest > 0.0).then(|| values.map(|value| (value / largest * UNIT as f64).round() as i64))
}
