//! The `l2` neighbourhood of a triangle: three balls, three cylinders and a slab, in any dimension.

use std::array::from_fn;

use super::number::{Dyadic, difference, dot};
use super::polygon::Triple;

/// A quadratic form in the weights of a point. It is at most 0 where the point is covered.
#[derive(Clone, Debug)]
pub struct Conic(pub(super) [[Dyadic; 3]; 3]);

impl Conic {
    fn symmetric(entry: impl Fn(usize, usize) -> Dyadic) -> Self {
        let mut matrix: [[Dyadic; 3]; 3] = Default::default();
        for (i, j) in [(0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2)] {
            matrix[i][j] = entry(i, j);
            matrix[j][i] = matrix[i][j].clone();
        }
        Self(matrix)
    }

    pub(super) fn at(&self, point: &Triple) -> Dyadic {
        dot(&self.0.each_ref().map(|row| dot(row, &point.0)), &point.0)
    }
}

/// A vertex, an edge or the face.
struct Feature {
    /// All are at least 0 where the closest point of the feature's affine hull lies in the feature.
    borders: Vec<Triple>,
    /// The squared distance to that hull, less the squared threshold, times `scale`.
    conic: Conic,
    scale: Dyadic,
}

impl Feature {
    fn faces(&self, point: &Triple) -> bool {
        self.borders.iter().all(|border| border.sign_at(point) >= 0)
    }
}

/// The face first, then the edges, then the vertices, leaving out those that have collapsed.
pub struct Features(Vec<Feature>);

impl Features {
    pub fn new(source: [&[f64]; 3], target: [&[f64]; 3], threshold: f64) -> Self {
        let (points, corners) = (source.map(|p| difference(p, target[0])), target.map(|q| difference(q, target[0])));
        let mixed: [[Dyadic; 3]; 3] = from_fn(|i| from_fn(|k| dot(&points[i], &corners[k])));
        let Conic(gram) = Conic::symmetric(|k, l| dot(&corners[k], &corners[l]));
        let squared_threshold = Dyadic::from(threshold) * Dyadic::from(threshold);
        let first = Conic::symmetric(|i, j| dot(&points[i], &points[j]) - &squared_threshold);
        let ball = |k: usize| Conic::symmetric(|i, j| &first.0[i][j] - &mixed[i][k] - &mixed[j][k] + &gram[k][k]);
        let balls = [first.clone(), ball(1), ball(2)];
        let mut features = Vec::with_capacity(7);
        let area = &gram[1][1] * &gram[2][2] - &gram[1][2] * &gram[1][2];
        if area.sign() > 0 {
            let weight = |k: usize| -> [Dyadic; 3] {
                from_fn(|i| &gram[3 - k][3 - k] * &mixed[i][k] - &gram[1][2] * &mixed[i][3 - k])
            };
            let (s, t) = (weight(1), weight(2));
            let conic = Conic::symmetric(|i, j| &area * &first.0[i][j] - &s[i] * &mixed[j][1] - &t[i] * &mixed[j][2]);
            let borders = vec![Triple(from_fn(|i| &area - &s[i] - &t[i])), Triple(s), Triple(t)];
            features.push(Feature { borders, conic, scale: area });
        }
        for (k, l) in [(0, 1), (0, 2), (1, 2)].into_iter().take(if target[1] == target[2] { 1 } else { 3 }) {
            let start = &gram[k][l] - &gram[k][k];
            let length = &gram[l][l] - &gram[k][l] - &start;
            if length.sign() > 0 {
                let along: [Dyadic; 3] = from_fn(|i| &mixed[i][l] - &mixed[i][k] - &start);
                let conic = Conic::symmetric(|i, j| &length * &balls[k].0[i][j] - &along[i] * &along[j]);
                let borders = vec![Triple(from_fn(|i| &length - &along[i])), Triple(along)];
                features.push(Feature { borders, conic, scale: length });
            }
        }
        features.extend(balls.map(|conic| Feature { borders: Vec::new(), conic, scale: Dyadic::ONE }));
        Self(features)
    }

    pub fn hold(&self, point: &Triple) -> bool {
        self.0.iter().any(|feature| feature.faces(point) && feature.conic.at(point).sign() <= 0)
    }

    /// The lines across which the nearest feature may change, those of the face first.
    pub fn borders(&self) -> impl Iterator<Item = &Triple> {
        self.0.iter().flat_map(|feature| &feature.borders)
    }

    /// The conic of the nearest feature. It describes the neighbourhood all over a polygon that no border crosses.
    pub fn conic_at(&self, point: &Triple) -> &Conic {
        let values =
            self.0.iter().filter(|feature| feature.faces(point)).map(|feature| (feature, feature.conic.at(point)));
        let nearest = values.min_by(|(one, x), (other, y)| (x * &other.scale).compare(&(y * &one.scale)));
        &nearest.expect("a vertex faces every point").0.conic
    }

    /// Whether a point between the first two corners is held. The squared distance is convex and has a derivative,
    /// so it is least at an end or where some feature's conic is.
    pub fn meet_first_edge(&self) -> bool {
        let turning = self.0.iter().map(|Feature { conic: Conic(m), .. }| [&m[1][1] - &m[0][1], &m[0][0] - &m[0][1]]);
        let inner = turning.filter(|[p, q]| p.sign() > 0 && q.sign() > 0).map(|[p, q]| Triple([p, q, Dyadic::ZERO]));
        [[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]].map(Triple::new).into_iter().chain(inner).any(|point| self.hold(&point))
    }
}
