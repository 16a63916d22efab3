//! Squares of 8 by 8 cells, in which a set of cells is one word.

use super::graph::Cell;
use crate::distance::cover::Pair;
use crate::kernel::{Vector, larger};

/// Eight triangles of `a`, by their numbers over 8, against eight of `b`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Tile(pub [u32; 2]);

/// For each side, how far apart the bits of neighbouring triangles are, and the bits of its first triangle.
const STRIDES: [u32; 2] = [8, 1];
const FIRSTS: [u64; 2] = [0xff, 0x0101_0101_0101_0101];

impl Tile {
    /// A cell's tile, and its bit there.
    #[inline]
    pub fn of([a, b]: Cell) -> (Self, u64) {
        (Self([a / 8, b / 8]), 1 << (a % 8 * 8 + b % 8))
    }

    /// The first cell of a set that is not empty.
    #[inline]
    pub fn first(self, cells: u64) -> Cell {
        [8 * self.0[0] + cells.trailing_zeros() / 8, 8 * self.0[1] + cells.trailing_zeros() % 8]
    }

    /// The triangles of one side that have cells in the set, each with those cells moved to the first triangle.
    #[inline]
    pub fn lines(self, side: usize, cells: u64) -> impl Iterator<Item = (u32, u64)> {
        let lines = (0..8).map(move |k| (8 * self.0[side] + k, cells >> (k * STRIDES[side]) & FIRSTS[side]));
        lines.filter(|&(_, line)| line != 0)
    }

    /// The cells of a line with another triangle of that side.
    #[inline]
    pub fn moved(mut self, side: usize, line: u64, triangle: u32) -> (Self, u64) {
        self.0[side] = triangle / 8;
        (self, line << (triangle % 8 * STRIDES[side]))
    }

    /// Cells all of whose links are open at `level`, because each triangle is within it of the other's centre.
    pub fn deep_cells<const N: usize>(self, pair: &Pair<N>, level: f64) -> u64 {
        let balls = |side: usize| -> [(Vector<N>, f64); 8] {
            std::array::from_fn(|k| ball(pair, side, (8 * self.0[side] + k as u32).min(pair.side(side).count() - 1)))
        };
        let (rows, columns, mut deep) = (balls(0), balls(1), 0);
        for (i, &row) in rows.iter().enumerate() {
            for (j, &column) in columns.iter().enumerate() {
                deep |= u64::from(are_deep(pair, [row, column], level)) << (8 * i + j);
            }
        }
        deep
    }
}

pub fn is_deep<const N: usize>(pair: &Pair<N>, cell: Cell, level: f64) -> bool {
    are_deep(pair, [ball(pair, 0, cell[0]), ball(pair, 1, cell[1])], level)
}

#[inline(always)]
fn are_deep<const N: usize>(pair: &Pair<N>, [one, other]: [(Vector<N>, f64); 2], level: f64) -> bool {
    pair.space.upper(one.0, other.0) + larger(one.1, other.1) <= level
}

/// A triangle's centre, and at least the distance from there to its corners.
#[inline]
fn ball<const N: usize>(pair: &Pair<N>, side: usize, triangle: u32) -> (Vector<N>, f64) {
    let corners = pair.side(side).corners(triangle);
    let centre = Vector::blend(&corners, &[0.34, 0.33, 0.33]);
    (centre, corners.iter().fold(0.0, |most, &corner| larger(most, pair.space.upper(centre, corner))))
}
