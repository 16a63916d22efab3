//! Squares of 8 by 8 cells, in which a set of cells is one word.

use super::cell::Cell;
use crate::distance::cover::SurfacePair;
use crate::kernel::{Upper, Vector};
use crate::mesh::{Operand, TriangleId};

/// Eight triangles of `a`, by their numbers over 8, against eight of `b`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Tile([u32; 2]);

/// For each operand, how far apart the bits of successive triangles are, and the bits of its first triangle.
const STRIDES: [u32; 2] = [8, 1];
const FIRSTS: [u64; 2] = [0xff, 0x0101_0101_0101_0101];

/// A triangle's centre, and the distance from there to its corners.
type Ball<const N: usize> = (Vector<N>, Upper);

impl Tile {
    /// A cell's tile, and its bit there.
    #[inline]
    pub fn of([TriangleId(a), TriangleId(b)]: Cell) -> (Self, u64) {
        (Self([a / 8, b / 8]), 1 << (a % 8 * 8 + b % 8))
    }

    #[inline(always)]
    fn triangle(self, operand: Operand, k: u32) -> TriangleId {
        TriangleId(8 * self.0[operand] + k)
    }

    /// The first cell of a set that is not empty.
    #[inline]
    pub fn first(self, cells: u64) -> Cell {
        [self.triangle(Operand::A, cells.trailing_zeros() / 8), self.triangle(Operand::B, cells.trailing_zeros() % 8)]
    }

    /// The triangles of one operand that have cells in the set, each with its *line*: those cells, shifted to the
    /// tile's first triangle.
    #[inline]
    pub fn lines(self, operand: Operand, cells: u64) -> impl Iterator<Item = (TriangleId, u64)> {
        let line = move |k: u32| (self.triangle(operand, k), cells >> (k * STRIDES[operand]) & FIRSTS[operand]);
        (0..8).map(line).filter(|&(_, line)| line != 0)
    }

    /// The cells of a line with another triangle of that operand.
    #[inline]
    pub fn moved(mut self, operand: Operand, line: u64, TriangleId(number): TriangleId) -> (Self, u64) {
        self.0[operand] = number / 8;
        (self, line << (number % 8 * STRIDES[operand]))
    }

    /// The cells for which [`is_interior`] holds.
    pub fn interior_cells<const N: usize>(self, pair: &SurfacePair<N>, epsilon: f64) -> u64 {
        let balls = |operand: Operand| -> [Ball<N>; 8] {
            let last = TriangleId(pair.local(operand).triangle_count() as u32 - 1);
            std::array::from_fn(|k| ball(pair, operand, self.triangle(operand, k as u32).min(last)))
        };
        let (rows, columns, mut interior) = (balls(Operand::A), balls(Operand::B), 0);
        for (i, &row) in rows.iter().enumerate() {
            for (j, &column) in columns.iter().enumerate() {
                interior |= u64::from(are_within(pair, [row, column], epsilon)) << (8 * i + j);
            }
        }
        interior
    }
}

/// Whether each triangle of the cell lies within ε of the other's centre. All links of the cell are then open.
pub fn is_interior<const N: usize>(pair: &SurfacePair<N>, [a, b]: Cell, epsilon: f64) -> bool {
    are_within(pair, [ball(pair, Operand::A, a), ball(pair, Operand::B, b)], epsilon)
}

#[inline(always)]
fn are_within<const N: usize>(pair: &SurfacePair<N>, [one, other]: [Ball<N>; 2], epsilon: f64) -> bool {
    pair.space.sum_of(pair.space.upper(one.0, other.0), one.1.max(other.1)) <= epsilon
}

#[inline]
fn ball<const N: usize>(pair: &SurfacePair<N>, operand: Operand, triangle: TriangleId) -> Ball<N> {
    let corners = pair.local(operand).corners(triangle);
    let centre = Vector::barycentric(&corners, &[0.34, 0.33, 0.33]);
    (centre, corners.iter().fold(Upper::ZERO, |most, &corner| most.max(pair.space.upper(centre, corner))))
}
