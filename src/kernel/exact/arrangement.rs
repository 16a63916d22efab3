//! Whether conics cover a polygon: the sweep of Alt and Buchin's Algorithm 2, with rational numbers only.
//!
//! What is left uncovered is open, so it holds a whole cell of the arrangement of the conics and the polygon's edges.
//! Between two events in `x`, the curves keep their order in `y`. So one `x` between each two events, and there one
//! `y` between each two curves, visit every cell.

use super::euclidean::Conic;
use super::number::Dyadic;
use super::polygon::{Polygon, Triple};
use super::polynomial::{Interrupted, Polynomial, between_roots};

/// `a·y² + b·y + c` with coefficients in `x`, where `x` and `y` are the weights of the second and third corner.
struct Curve {
    a: Polynomial,
    b: Polynomial,
    c: Polynomial,
}

impl Curve {
    fn of_conic(Conic(m): &Conic) -> Self {
        let slope = |k: usize| (&m[0][k] - &m[0][0]).shifted(1);
        let bend = |k: usize, l: usize| &m[0][0] - &m[0][k] - &m[0][l] + &m[k][l];
        Self {
            a: Polynomial::new([bend(2, 2)]),
            b: Polynomial::new([slope(2), bend(1, 2).shifted(1)]),
            c: Polynomial::new([m[0][0].clone(), slope(1), bend(1, 1)]),
        }
    }

    fn of_line(Triple([p, q, r]): &Triple) -> Self {
        Self { a: Polynomial::new([]), b: Polynomial::new([r - p]), c: Polynomial::new([p.clone(), q - p]) }
    }

    /// Vanishes where the curve turns back, runs off or is upright.
    fn events(&self) -> Polynomial {
        match (self.a.is_zero(), self.b.is_zero()) {
            (false, _) => &self.b * &self.b - &(&self.a * &self.c) * &Polynomial::new([4.0.into()]),
            (true, false) => self.b.clone(),
            (true, true) => self.c.clone(),
        }
    }

    /// Vanishes where the curves meet: the resultant, or, if they share a line, the next subresultant.
    fn meetings(&self, other: &Self) -> Polynomial {
        let linear = &self.b * &other.c - &other.b * &self.c;
        if self.a.is_zero() && other.a.is_zero() {
            return linear;
        }
        let (slope, offset) = (&self.a * &other.b - &other.a * &self.b, &self.a * &other.c - &other.a * &self.c);
        let resultant = &offset * &offset - &slope * &linear;
        if resultant.is_zero() { slope } else { resultant }
    }
}

/// A point of the polygon at which every conic is positive, if there is one.
pub fn uncovered_point(
    polygon: &Polygon,
    conics: &[&Conic],
    is_up: &dyn Fn() -> bool,
) -> Result<Option<Triple>, Interrupted> {
    let edges = || polygon.outline.iter().map(|(_, edge)| edge);
    let curves: Vec<Curve> =
        conics.iter().map(|conic| Curve::of_conic(conic)).chain(edges().map(Curve::of_line)).collect();
    let mut events: Vec<Polynomial> = curves.iter().map(Curve::events).collect();
    for (index, curve) in curves.iter().enumerate() {
        if is_up() {
            return Err(Interrupted);
        }
        events.extend(curves[..index].iter().map(|other| curve.meetings(other)));
    }
    let range = |k: usize| {
        let weights = polygon.corners().map(|corner| corner.weights()[k]);
        weights.fold([1.0f64, 0.0], |[low, high], weight| [low.min(weight - 1e-15), high.max(weight + 1e-15)])
    };
    let heights = range(2);
    for x in between_roots(events, range(1), is_up)? {
        let upright = curves.iter().map(|Curve { a, b, c }| Polynomial::new([c, b, a].map(|part| part.at(&x))));
        for y in between_roots(upright.collect(), heights, is_up)? {
            let point = Triple([Dyadic::ONE - &x - &y, x.clone(), y]);
            if edges().all(|edge| edge.sign_at(&point) >= 0) && conics.iter().all(|conic| conic.at(&point).sign() > 0) {
                return Ok(Some(point));
            }
        }
    }
    Ok(None)
}
