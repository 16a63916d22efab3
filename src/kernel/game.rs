//! The distance from the origin to the hull of a few points, in any norm, as a linear programme.
//!
//! One player weights the points and the other mixes directions of dual length at most 1; the payoff is the dot
//! product. The simplex method takes the directions one at a time, from the caller, who offers the norm's gradient
//! at the weighted point. That ends for `l1` and `linf`, and converges for the other norms.

use std::array::from_fn;
use std::ops::{Add, Div, Mul, Sub};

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

type Column<T> = [T; ROWS];

/// Maximises `t` subject to `t + slack[i] = Σ share[j] · payoff[i][j]` and `Σ share[j] = 1`.
///
/// Every step factors the basis afresh: updating an inverse loses too much on slivers.
pub struct Game<T, Direction> {
    /// The number of points, plus one.
    size: usize,
    basis: [Column<T>; ROWS],
    /// The direction of each basic column that is not a slack or `t`.
    directions: [Option<Direction>; ROWS],
    /// Where `t` is in the basis.
    objective: usize,
    /// Row `i` of the triangular factors belongs to row `order[i]` of the basis.
    factors: [Column<T>; ROWS],
    order: [usize; ROWS],
    primal: Column<T>,
    dual: Column<T>,
}

impl<T: Field, Direction> Game<T, Direction> {
    /// Starts from one direction and its dot product with each point.
    pub fn new(direction: Direction, payoffs: &[T]) -> Self {
        let points = payoffs.len();
        // The last of the least, so that every row starts lexicographically positive.
        let objective = (0..points).fold(0, |least, i| if payoffs[i] <= payoffs[least] { i } else { least });
        let (mut basis, mut directions) = (from_fn(unit), from_fn(|_| None));
        basis[objective] = from_fn(|k| T::from(i8::from(k < points)));
        (basis[points], directions[points]) = (column_of(payoffs), Some(direction));
        let (factors, primal, dual) = (basis.clone(), unit(points), unit(objective));
        let mut game = Self { size: points + 1, basis, directions, objective, factors, order: [0; ROWS], primal, dual };
        game.refresh();
        game
    }

    /// The best weights against the directions so far.
    pub fn weights(&self) -> &[T] {
        &self.dual[..self.size - 1]
    }

    /// The least dot product of the mixture with a point.
    pub fn value(&self) -> &T {
        &self.dual[self.size - 1]
    }

    pub fn mixture(&self) -> impl Iterator<Item = (&T, &Direction)> {
        self.primal.iter().zip(&self.directions).filter_map(|(share, direction)| Some((share, direction.as_ref()?)))
    }

    /// Takes a direction that gains against the present weights. False if rounding leaves no way on.
    pub fn offer(&mut self, direction: Direction, payoffs: &[T]) -> bool {
        let mut pivoted = self.pivot(column_of(payoffs), Some(direction));
        // Exact numbers cannot cycle, but doubles can.
        let limit = if T::noise() == T::from(0) { usize::MAX } else { 3 * self.size };
        for _ in 0..limit {
            let (Some(point), Some(())) = (self.most_negative_weight(), pivoted) else { return pivoted.is_some() };
            pivoted = self.pivot(unit(point), None);
        }
        false
    }

    /// A point whose slack is in the basis has weight 0, whatever rounding makes of it, and would only replace itself.
    fn most_negative_weight(&self) -> Option<usize> {
        let weights = self.weights();
        let is_negative = |&point: &usize| {
            weights[point].clone() + T::noise() < T::from(0) && !self.basis[..self.size].contains(&unit(point))
        };
        (0..weights.len()).filter(is_negative).reduce(|most, i| if weights[i] < weights[most] { i } else { most })
    }

    fn pivot(&mut self, column: Column<T>, direction: Option<Direction>) -> Option<()> {
        let (size, rates) = (self.size, self.solve(&column));
        let least_pivot = T::noise() * T::from(100) * T::from(100);
        let mut rows: [bool; ROWS] = from_fn(|i| i < size && i != self.objective && rates[i] > least_pivot);
        let keep_least = |rows: &mut [bool; ROWS], values: &Column<T>| {
            let limits = (0..size).filter(|&i| rows[i]).map(|i| (values[i].clone() + T::noise()) / rates[i].clone());
            let limit = limits.reduce(|least, limit| if limit < least { limit } else { least })?;
            (0..size).for_each(|i| rows[i] = rows[i] && values[i].clone() / rates[i].clone() <= limit);
            Some(())
        };
        keep_least(&mut rows, &self.primal)?;
        // Ties: exact numbers take the lexicographic rule, which cannot cycle, and doubles the largest pivot.
        for k in (0..size).filter(|_| T::noise() == T::from(0)) {
            if rows.iter().filter(|&&is_tied| is_tied).count() > 1 {
                keep_least(&mut rows, &self.solve(&unit(k)))?;
            }
        }
        let leaving = (0..size).filter(|&i| rows[i]).reduce(|best, i| if rates[i] > rates[best] { i } else { best })?;
        (self.basis[leaving], self.directions[leaving]) = (column, direction);
        self.refresh()
    }

    /// Gaussian elimination with partial pivoting, then both solutions.
    fn refresh(&mut self) -> Option<()> {
        let (size, zero, matrix) = (self.size.min(ROWS), T::from(0), &mut self.factors);
        for (i, row) in matrix[..size].iter_mut().enumerate() {
            row.iter_mut().zip(&self.basis[..size]).for_each(|(entry, column)| entry.clone_from(&column[i]));
        }
        self.order = from_fn(|i| i);
        let magnitude = |x: &T| if *x < zero { zero.clone() - x.clone() } else { x.clone() };
        for k in 0..size {
            let best =
                (k + 1..size).fold(k, |j, i| if magnitude(&matrix[i][k]) > magnitude(&matrix[j][k]) { i } else { j });
            if best != k {
                matrix.swap(k, best);
                self.order.swap(k, best);
            }
            let (pivot, below) = matrix[k..size].split_first_mut().filter(|(pivot, _)| pivot[k] != zero)?;
            for row in below.iter_mut().filter(|row| row[k] != zero) {
                row[k] = row[k].clone() / pivot[k].clone();
                (k + 1..size).for_each(|j| row[j] = row[j].clone() - row[k].clone() * pivot[j].clone());
            }
        }
        self.primal = self.solve(&unit(size - 1));
        let mut x: Column<T> = unit(self.objective);
        for k in self.objective..size {
            x[k] = self.less(x[k].clone(), (self.objective..k).map(|i| (i, k, &x[i]))) / self.factors[k][k].clone();
        }
        for k in (0..size).rev() {
            x[k] = self.less(x[k].clone(), (k + 1..size).map(|i| (i, k, &x[i])));
            self.dual[self.order[k]] = x[k].clone();
        }
        Some(())
    }

    fn solve(&self, right: &Column<T>) -> Column<T> {
        let mut x = self.order.map(|row| right[row].clone());
        for k in 1..self.size {
            x[k] = self.less(x[k].clone(), (0..k).map(|j| (k, j, &x[j])));
        }
        for k in (0..self.size).rev() {
            x[k] = self.less(x[k].clone(), (k + 1..self.size).map(|j| (k, j, &x[j]))) / self.factors[k][k].clone();
        }
        x
    }

    /// Subtracts multiples of entries of the factors, each given by its row and column.
    #[inline(always)]
    fn less<'a>(&'a self, start: T, terms: impl Iterator<Item = (usize, usize, &'a T)>) -> T {
        terms.fold(start, |rest, (i, j, x)| rest - self.factors[i][j].clone() * x.clone())
    }
}

fn unit<T: Field>(index: usize) -> Column<T> {
    from_fn(|k| T::from(i8::from(k == index)))
}

fn column_of<T: Field>(payoffs: &[T]) -> Column<T> {
    from_fn(|k| payoffs.get(k).map_or(T::from(i8::from(k == payoffs.len())), |payoff| T::from(0) - payoff.clone()))
}
