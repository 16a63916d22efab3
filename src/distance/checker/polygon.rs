//! A convex piece of a triangle, in barycentric coordinates, and cutting it in two.
//!
//! Each corner is where two of the given lines cross, so its weights stay below 2¹⁰⁶ however deep the cuts go.

use std::cmp::Ordering;

use dashu::integer::IBig;

use super::certificate::UNIT;

/// An affine function, by its values at the triangle's corners. The line is where it is 0.
pub type Line = [i64; 3];

/// The corners in order, each with the line on which the edge to the next one lies.
#[derive(Clone, Debug)]
pub struct Polygon(Vec<([i128; 3], Line)>);

impl Polygon {
    pub fn whole() -> Self {
        Self(vec![([1, 0, 0], [0, 0, 1]), ([0, 1, 0], [1, 0, 0]), ([0, 0, 1], [0, 1, 0])])
    }

    /// Each corner's weights.
    pub fn corners(&self) -> impl ExactSizeIterator<Item = [i128; 3]> {
        self.0.iter().map(|(corner, _)| *corner)
    }

    /// The function's sign at each corner.
    pub fn signs(&self, line: Line) -> Vec<Ordering> {
        let value = |corner: [i128; 3]| (0..3).map(|k| IBig::from(corner[k]) * IBig::from(line[k])).sum::<IBig>();
        self.corners().map(|corner| value(corner).cmp(&IBig::ZERO)).collect()
    }

    /// The negative side and the positive side, if the line passes through the interior and its numbers are in range.
    pub fn cut(&self, line: Line) -> Option<[Self; 2]> {
        let (signs, sides) = (self.signs(line), [Ordering::Less, Ordering::Greater]);
        let is_valid = line.iter().all(|x| (-UNIT..=UNIT).contains(x)) && sides.iter().all(|it| signs.contains(it));
        is_valid.then(|| sides.map(|side| self.clipped(line, &signs, side)))
    }

    /// One step of Sutherland and Hodgman's clipping.
    fn clipped(&self, line: Line, signs: &[Ordering], side: Ordering) -> Self {
        let (mut kept, outside) = (Vec::with_capacity(signs.len() + 1), side.reverse());
        for (k, &(corner, edge)) in self.0.iter().enumerate() {
            let (here, next) = (signs[k], signs[(k + 1) % signs.len()]);
            if here != outside {
                kept.push((corner, if here.is_eq() && next == outside { line } else { edge }));
            }
            if here.is_ne() && next == here.reverse() {
                kept.push((crossing(edge, line), if here == side { line } else { edge }));
            }
        }
        Self(kept)
    }
}

/// The cross product is 0 under both functions. The lines cross in the triangle, so its entries have one sign.
fn crossing(one: Line, other: Line) -> [i128; 3] {
    let (p, q) = (one.map(i128::from), other.map(i128::from));
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| (p[i] * q[j] - p[j] * q[i]).abs())
}
