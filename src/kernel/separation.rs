//! Certified distances between simplices of one to three corners.
//!
//! The searches here may be as wrong as rounding makes them. Only [`Space::upper`] of actual points and
//! [`Space::lower`] along a direction become bounds.

use super::linear_programme::LinearProgramme;
use super::{Lower, Norm, Space, Upper, Vector, closest_on_triangle, in_dimension, unit_clamp};

/// Bounds on the distance between two simplices, and the points that give the upper one.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Separation {
    pub lower: Lower,
    pub upper: Upper,
    /// Barycentric weights on the first simplex and on the second. Those of missing corners are 0.
    pub weights: [[f64; 3]; 2],
}

/// When a search may stop short of tight bounds: once the upper one is at most `below`, or the lower one exceeds
/// `above`.
#[derive(Clone, Copy, Debug)]
pub struct EarlyOut {
    pub below: f64,
    pub above: f64,
}

impl EarlyOut {
    pub const TIGHT: Self = Self { below: 0.0, above: f64::INFINITY };

    /// Just enough to compare the distance with `threshold`.
    pub fn against(threshold: f64) -> Self {
        Self { below: threshold, above: threshold }
    }
}

/// The distance from a point to a simplex of one to three corners.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PointToSimplex {
    pub lower: Lower,
    pub upper: Upper,
    /// The barycentric weights of a point of the simplex that is at most `upper` away.
    pub weights: [f64; 3],
}

/// Certified bounds in any norm and up to 64 dimensions. They differ, as a rule, by about 10⁻¹³ of the distance to the
/// farthest corner, or 10⁻¹⁰ for `l3` and up.
pub fn point_to_simplex(norm: Norm, point: &[f64], corners: &[&[f64]]) -> PointToSimplex {
    fn measure<const N: usize>(norm: Norm, point: &[f64], corners: &[&[f64]]) -> Separation {
        let space = Space::<N>::centred(norm, point, corners);
        let local: [Vector<N>; 3] = std::array::from_fn(|k| space.local(corners[k.min(corners.len() - 1)]));
        space.separation(&[Vector::ZERO], &local[..corners.len()], EarlyOut::TIGHT)
    }
    let Separation { lower, upper, weights } = in_dimension!(point.len(), measure(norm, point, corners));
    PointToSimplex { lower, upper, weights: weights[1] }
}

/// At most the distance between two simplices of one to three corners each, and as a rule very nearly that.
pub fn separation_lower(norm: Norm, one: &[&[f64]], other: &[&[f64]]) -> Lower {
    fn measure<const N: usize>(norm: Norm, simplices: [&[&[f64]]; 2]) -> Lower {
        let corners = simplices.map(|simplex| [0, 1, 2].map(|k| simplex[k.min(simplex.len() - 1)]));
        let space = Space::<N>::centred(norm, corners[0][0], corners.as_flattened());
        let [one, other] = corners.map(|corners| corners.map(|corner| space.local(corner)));
        space.separation(&one[..simplices[0].len()], &other[..simplices[1].len()], EarlyOut::TIGHT).lower
    }
    in_dimension!(one[0].len(), measure(norm, [one, other]))
}

/// Bounds on the distance from a point to a triangle, and the point of it that gives the upper one.
#[derive(Clone, Copy)]
pub struct PointToTriangle<const N: usize> {
    pub lower: Lower,
    pub upper: Upper,
    pub closest: Vector<N>,
}

impl<const N: usize> Space<N> {
    /// As [`Self::separation`], but the quick projection has the first try.
    #[inline]
    pub fn point_to_triangle(
        &self,
        point: Vector<N>,
        triangle: &[Vector<N>; 3],
        early_out: EarlyOut,
    ) -> PointToTriangle<N> {
        let closest = closest_on_triangle(point, triangle).point;
        let (lower, upper) = (self.lower(point - closest, &[point], triangle), self.upper(point, closest));
        if upper <= early_out.below || lower > early_out.above || upper.0 - lower.0 <= 2.5 * self.error {
            return PointToTriangle { lower, upper, closest };
        }
        let Separation { lower, upper, weights } = self.separation(&[point], triangle, early_out);
        PointToTriangle { lower, upper, closest: Vector::barycentric(triangle, &weights[1]) }
    }

    pub fn separation(&self, a: &[Vector<N>], b: &[Vector<N>], early_out: EarlyOut) -> Separation {
        let bounds = Separation { lower: Lower::ZERO, upper: Upper::INFINITY, weights: [[1.0, 0.0, 0.0]; 2] };
        let mut search = ClosestPointSearch { space: self, simplices: [a, b], early_out, bounds };
        search.euclidean();
        if self.norm != Norm::L2 && !search.is_done() {
            search.in_other_norm();
        }
        search.bounds
    }
}

struct ClosestPointSearch<'a, const N: usize> {
    space: &'a Space<N>,
    simplices: [&'a [Vector<N>]; 2],
    early_out: EarlyOut,
    bounds: Separation,
}

impl<const N: usize> ClosestPointSearch<'_, N> {
    fn is_done(&self) -> bool {
        let Separation { lower, upper, .. } = self.bounds;
        upper <= self.early_out.below || lower > self.early_out.above || upper.0 - lower.0 <= 2.5 * self.space.error
    }

    fn difference(&self, weights: &[[f64; 3]; 2]) -> Vector<N> {
        Vector::barycentric(self.simplices[0], &weights[0]) - Vector::barycentric(self.simplices[1], &weights[1])
    }

    /// Any numbers will do: they are made into weights first.
    fn try_points(&mut self, weights: [[f64; 3]; 2]) {
        let weights = weights.map(|[_, second, third]| {
            let second = unit_clamp(second);
            let third = unit_clamp(third).min(1.0 - second);
            [1.0 - second - third, second, third]
        });
        let upper = self.space.upper_of_difference(self.difference(&weights));
        if upper < self.bounds.upper {
            (self.bounds.upper, self.bounds.weights) = (upper, weights);
        }
    }

    fn try_direction(&mut self, direction: Vector<N>) {
        self.bounds.lower = self.space.lower(direction, self.simplices[0], self.simplices[1]).max(self.bounds.lower);
    }

    /// An active-set method: project onto the hulls of the active corners, drop a corner whose weight runs out, and
    /// add the one that lies farthest ahead.
    fn euclidean(&mut self) {
        let [a, b] = self.simplices;
        let mut start = (f64::INFINITY, 0, 0);
        for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
            let squared = (a[i] - b[j]).squared();
            if squared < start.0 {
                start = (squared, i, j);
            }
        }
        let (mut active, mut weights) = ([1u8 << start.1, 1 << start.2], [[0.0f64; 3]; 2]);
        (weights[0][start.1], weights[1][start.2]) = (1.0, 1.0);
        let (mut target, mut residual) = (weights, a[start.1] - b[start.2]);
        for _ in 0..16 {
            let corners = || (0..2).flat_map(|simplex| (0..3).map(move |k| (simplex, k)));
            let spent = corners().filter(|&(simplex, k)| target[simplex][k] < 0.0);
            let steps = spent
                .map(|(simplex, k)| (weights[simplex][k] / (weights[simplex][k] - target[simplex][k]), simplex, k));
            if let Some((step, simplex, k)) = steps.min_by(|one, other| one.0.total_cmp(&other.0)) {
                corners()
                    .for_each(|(simplex, k)| weights[simplex][k] += step * (target[simplex][k] - weights[simplex][k]));
                weights[simplex][k] = 0.0;
                active[simplex] &= !(1 << k);
            } else {
                weights = target;
                self.try_points(weights);
                let Some((simplex, k)) = self.farthest_ahead(active, residual).filter(|_| !self.is_done()) else {
                    break;
                };
                active[simplex] |= 1 << k;
            }
            if active.contains(&0) {
                break;
            }
            (target, residual) = self.project(active);
            self.try_direction(residual);
        }
        self.try_direction(residual);
    }

    fn farthest_ahead(&self, active: [u8; 2], residual: Vector<N>) -> Option<(usize, usize)> {
        let (mut best, mut most) = (None, 0.0);
        for (simplex, sign) in [(0, -1.0), (1, 1.0)] {
            let corners = self.simplices[simplex];
            let base = corners[active[simplex].trailing_zeros() as usize];
            for k in (0..corners.len()).filter(|k| active[simplex] & 1 << k == 0) {
                let ahead = sign * residual.dot(corners[k] - base);
                if ahead > most {
                    (best, most) = (Some((simplex, k)), ahead);
                }
            }
        }
        best
    }

    /// Least squares over the affine hulls. Orthogonalising twice keeps the residual's direction accurate even where
    /// it is tiny or the simplex is a sliver, and the lower bound depends on that.
    fn project(&self, active: [u8; 2]) -> ([[f64; 3]; 2], Vector<N>) {
        let bases = active.map(|mask| mask.trailing_zeros() as usize);
        let (mut axes, mut inverses, mut owners, mut count) = ([Vector::<N>::ZERO; 4], [0.0; 4], [(0, 0); 4], 0);
        let mut along = [[0.0; 4]; 4];
        let reduce = |mut vector: Vector<N>, axes: &[Vector<N>], inverses: &[f64; 4]| {
            let mut coefficients = [0.0; 4];
            for _ in 0..2 {
                for (m, &axis) in axes.iter().enumerate() {
                    let coefficient = vector.dot(axis) * inverses[m];
                    vector = vector - axis * coefficient;
                    coefficients[m] += coefficient;
                }
            }
            (vector, coefficients)
        };
        for (simplex, sign) in [(0, -1.0), (1, 1.0)] {
            for k in (bases[simplex] + 1..3).filter(|k| active[simplex] & 1 << k != 0) {
                let edge = (self.simplices[simplex][k] - self.simplices[simplex][bases[simplex]]) * sign;
                let (axis, coefficients) = reduce(edge, &axes[..count], &inverses);
                if axis.squared() > 1e-31 * edge.squared() + 1e-290 {
                    (axes[count], inverses[count]) = (axis, axis.squared().recip());
                    (along[count], owners[count]) = (coefficients, (simplex, k));
                    count += 1;
                }
            }
        }
        let offset = self.simplices[0][bases[0]] - self.simplices[1][bases[1]];
        let (residual, mut coefficients) = reduce(offset, &axes[..count], &inverses);
        let mut weights = [[0.0; 3]; 2];
        (weights[0][bases[0]], weights[1][bases[1]]) = (1.0, 1.0);
        for m in (0..count).rev() {
            let ((simplex, k), weight) = (owners[m], coefficients[m]);
            (0..m).for_each(|earlier| coefficients[earlier] -= weight * along[m][earlier]);
            weights[simplex][k] = weight;
            weights[simplex][bases[simplex]] -= weight;
        }
        (weights, residual)
    }

    /// Goes on from the Euclidean answer to that of another norm.
    fn in_other_norm(&mut self) {
        let ([a, b], space) = (self.simplices, self.space);
        let count = a.len() * b.len();
        let point = |index: usize| a[index / b.len()] - b[index % b.len()];
        let scale = (0..count).map(|index| point(index).largest()).fold(1e-290, f64::max).recip();
        let products = |direction: Vector<N>| -> [f64; 9] {
            std::array::from_fn(|index| if index < count { point(index).dot(direction) * scale } else { 0.0 })
        };
        let first = space.gradient(self.difference(&self.bounds.weights));
        self.try_direction(first);
        let mut programme = LinearProgramme::new(first, &products(first)[..count]);
        for _ in 0..200 + 8 * space.dimension {
            let mut weights = [[0.0; 3]; 2];
            for (index, weight) in programme.weights().iter().enumerate() {
                weights[0][index / b.len()] += weight;
                weights[1][index % b.len()] += weight;
            }
            self.try_points(weights);
            let difference = self.difference(&weights);
            let direction = space.gradient(difference);
            let gains = direction.dot(difference) * scale > programme.value() + 4.0 * f64::EPSILON;
            if self.is_done() || !gains || !programme.add_column(direction, &products(direction)[..count]) {
                break;
            }
            self.try_direction(
                programme.combination().fold(Vector::ZERO, |sum, (&coefficient, &part)| sum + part * coefficient),
            );
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const NORMS: [Norm; 6] = [Norm::L2, Norm::L1, Norm::Linf, Norm::Lp(3), Norm::Lp(4), Norm::Lp(100)];

    /// Nested ternary search, which needs nothing but convexity.
    fn least(function: &dyn Fn(f64) -> f64, mut high: f64) -> f64 {
        let mut low = 0.0;
        for _ in 0..70 {
            let (left, right) = (low + (high - low) / 3.0, high - (high - low) / 3.0);
            if function(left) < function(right) { high = right } else { low = left }
        }
        function(low)
    }

    #[test]
    fn point_bounds_hold_the_searched_distance() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..120 {
            let (norm, dimension) = (NORMS[round % 6], [2, 3, 3, 5, 12][round % 5]);
            let scale = [1.0, 1e-30, 1e30, 1.0][round / 6 % 4];
            let [p, a, b, c] = [(); 4].map(|()| Vec::from_iter((0..dimension).map(|_| random.f64() * scale)));
            let at =
                |s: f64, t: f64| Vec::from_iter((0..dimension).map(|k| a[k] + s * (b[k] - a[k]) + t * (c[k] - a[k])));
            let truth = least(&|s| least(&|t| norm.distance(&p, &at(s, t)), 1.0 - s), 1.0);
            let bounds = point_to_simplex(norm, &p, &[&a, &b, &c]);
            assert!(bounds.lower <= truth && truth <= bounds.upper.0 + 1e-10 * scale, "{norm} {bounds:?} {truth}");
            assert!(norm.distance(&p, &at(bounds.weights[1], bounds.weights[2])) <= bounds.upper.0);
        }
    }

    #[test]
    fn bounds_are_tight_on_slivers_ties_and_near_contact() {
        let mut random = fastrand::Rng::with_seed(2);
        let mut loose = 0;
        for round in 0..24_000 {
            let norm = NORMS[round % 6];
            let space = Space::<3>::around(norm, &[-4.0; 3], &[4.0; 3]);
            let style = round / 6 % 4;
            let mut coordinate = || if style == 0 { f64::from(random.i8(-2..3)) } else { 2.0 * random.f64() - 1.0 };
            let [mut p, q, a, b, mut c] = [(); 5].map(|()| Vector([coordinate(), coordinate(), coordinate()]));
            let tiny = 0.1f64.powi(random.i32(3..17));
            if style == 2 {
                c = a.lerp(b, random.f64()) + c * tiny;
            }
            if style >= 2 {
                p = a.lerp(b, random.f64()).lerp(c, f64::from(random.u8(0..3)) / 2.0) + p * tiny;
            }
            let bounds = space.separation(&[p, q][..1 + round / 24 % 2], &[a, b, c], EarlyOut::TIGHT);
            let allowed = if matches!(norm, Norm::Lp(_)) { 1e-9 } else { 1e-11 };
            assert!(bounds.lower.0 <= bounds.upper.0, "{round} {norm}: {bounds:?}");
            loose += usize::from(bounds.upper.0 - bounds.lower.0 > allowed);
        }
        // The linear programme stalls on a rare sliver. Exact arithmetic then takes over.
        assert!(loose <= 2, "{loose} bounds are loose");
    }
}
