//! The distance from the origin to the hull of a few points, in any norm, as a linear programme.
//!
//! One player weights the points and the other mixes directions of dual length at most 1; the payoff is the dot
//! product. The simplex method takes the directions one at a time, from the caller, who offers the norm's gradient
//! at the weighted point. That ends for `l1` and `linf`, and converges for the other norms.

use std::ops::{Add, Div, Mul, Sub};

use smallvec::SmallVec;

/// The differences of two triangles' corners, and one row for the sum of the mixture.
const ROWS: usize = 10;

/// Doubles for searching, or rationals for deciding.
pub trait Field:
    Clone + PartialOrd + From<i8> + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    /// What is too small to tell from zero, among numbers near 1.
    fn noise() -> Self;
}

impl Field for f64 {
    fn noise() -> Self {
        2e-15
    }
}

type Column<T> = SmallVec<[T; ROWS]>;

/// Maximises `t` subject to `t + slack[i] = Σ share[j] · payoff[i][j]` and `Σ share[j] = 1`.
///
/// Every step solves with the basis afresh: updating an inverse loses too much on slivers.
pub struct Game<T, Direction> {
    /// The basic columns, each with its direction unless it is a slack or `t`.
    basis: SmallVec<[(Column<T>, Option<Direction>); ROWS]>,
    /// Where `t` is in the basis.
    objective: usize,
    primal: Column<T>,
    dual: Column<T>,
}

impl<T: Field, Direction> Game<T, Direction> {
    /// Starts from one direction and its dot product with each point.
    pub fn new(direction: Direction, payoffs: &[T]) -> Self {
        let points = payoffs.len();
        // The last of the least, so that every row starts lexicographically positive.
        let objective = (0..points).fold(0, |least, i| if payoffs[i] <= payoffs[least] { i } else { least });
        let mut basis: SmallVec<_> = (0..points).map(|i| (unit(i, points + 1), None)).collect();
        basis.push((column_of(payoffs), Some(direction)));
        let mut game = Self { basis, objective, primal: Column::new(), dual: unit(objective, points + 1) };
        game.basis[objective].0[..points].fill(T::from(1));
        game.dual[points] = payoffs[objective].clone();
        game.primal = payoffs.iter().map(|x| x.clone() - payoffs[objective].clone()).chain([T::from(1)]).collect();
        game
    }

    /// The best weights against the directions so far.
    pub fn weights(&self) -> &[T] {
        &self.dual[..self.basis.len() - 1]
    }

    /// The least dot product of the mixture with a point.
    pub fn value(&self) -> &T {
        &self.dual[self.basis.len() - 1]
    }

    pub fn mixture(&self) -> impl Iterator<Item = (&T, &Direction)> {
        self.primal.iter().zip(&self.basis).filter_map(|(share, (_, direction))| Some((share, direction.as_ref()?)))
    }

    /// Takes a direction that gains against the present weights. False if rounding leaves no pivot.
    pub fn offer(&mut self, direction: Direction, payoffs: &[T]) -> bool {
        let mut pivoted = self.pivot(column_of(payoffs), Some(direction));
        // The limit is for doubles: with exact numbers no basis repeats, and there are fewer than this.
        for _ in 0..1 << (2 * payoffs.len()) {
            let negative = self.weights().iter().position(|weight| weight.clone() + T::noise() < T::from(0));
            let (Some(point), Some(())) = (negative, pivoted) else { break };
            pivoted = self.pivot(unit(point, self.basis.len()), None);
        }
        pivoted.is_some()
    }

    fn pivot(&mut self, column: Column<T>, direction: Option<Direction>) -> Option<()> {
        let (size, rates) = (self.basis.len(), self.solve(false, column.clone())?);
        let least_pivot = T::noise() * T::from(100) * T::from(100);
        let mut rows: SmallVec<[usize; ROWS]> =
            (0..size).filter(|&i| i != self.objective && rates[i] > least_pivot).collect();
        let keep_least = |rows: &mut SmallVec<[usize; ROWS]>, values: &[T]| {
            let limits = rows.iter().map(|&i| (values[i].clone() + T::noise()) / rates[i].clone());
            let limit = limits.reduce(|least, limit| if limit < least { limit } else { least })?;
            rows.retain(|&mut i| values[i].clone() / rates[i].clone() <= limit);
            Some(())
        };
        keep_least(&mut rows, &self.primal)?;
        // Ties: exact numbers take the lexicographic rule, which cannot cycle, and doubles the largest pivot.
        for k in (0..size).filter(|_| T::noise() == T::from(0)) {
            if rows.len() > 1 {
                keep_least(&mut rows, &self.solve(false, unit(k, size))?)?;
            }
        }
        let leaving = rows.into_iter().reduce(|best, i| if rates[i] > rates[best] { i } else { best })?;
        self.basis[leaving] = (column, direction);
        self.primal = self.solve(false, unit(size - 1, size))?;
        self.dual = self.solve(true, unit(self.objective, size))?;
        Some(())
    }

    /// Gaussian elimination with partial pivoting.
    fn solve(&self, transposed: bool, mut right: Column<T>) -> Option<Column<T>> {
        let size = right.len();
        let mut matrix: SmallVec<[T; 64]> = SmallVec::new();
        for i in 0..size {
            matrix
                .extend((0..size).map(|j| if transposed { &self.basis[i].0[j] } else { &self.basis[j].0[i] }.clone()));
        }
        let (matrix, zero) = (&mut matrix[..], T::from(0));
        let magnitude = |x: &T| if *x < zero { zero.clone() - x.clone() } else { x.clone() };
        for k in 0..size {
            let larger = |i: usize, j: usize| magnitude(&matrix[i * size + k]) > magnitude(&matrix[j * size + k]);
            let best = (k + 1..size).fold(k, |best, i| if larger(i, best) { i } else { best });
            (k..size).for_each(|j| matrix.swap(k * size + j, best * size + j));
            right.swap(k, best);
            let pivot = Some(matrix[k * size + k].clone()).filter(|pivot| *pivot != zero)?;
            for i in k + 1..size {
                if matrix[i * size + k] != zero {
                    let factor = matrix[i * size + k].clone() / pivot.clone();
                    for j in k + 1..size {
                        matrix[i * size + j] =
                            matrix[i * size + j].clone() - factor.clone() * matrix[k * size + j].clone();
                    }
                    right[i] = right[i].clone() - factor * right[k].clone();
                }
            }
        }
        for k in (0..size).rev() {
            let rest =
                (k + 1..size).fold(right[k].clone(), |rest, j| rest - matrix[k * size + j].clone() * right[j].clone());
            right[k] = rest / matrix[k * size + k].clone();
        }
        Some(right)
    }
}

fn unit<T: Field>(index: usize, size: usize) -> Column<T> {
    (0..size).map(|k| T::from(i8::from(k == index))).collect()
}

fn column_of<T: Field>(payoffs: &[T]) -> Column<T> {
    payoffs.iter().map(|payoff| T::from(0) - payoff.clone()).chain([T::from(1)]).collect()
}
