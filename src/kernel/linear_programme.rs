//! The distance from the origin to the convex hull of a few points, in any norm: the simplex method with column
//! generation.
//!
//! By duality that distance is the greatest `t` for which some direction of dual length at most 1 has a dot product of
//! at least `t` with every point. Such directions form a convex set, so the programme ranges over convex combinations
//! of those found so far, one a column. Its dual solution weights the points. The caller adds the norm's gradient at
//! that weighted point as the next column. That ends for `l1` and `linf`, and converges for the other norms.

use std::array::from_fn;
use std::ops::{Add, Div, Mul, Sub};

/// The differences of two triangles' corners, and one row for the sum of the combination.
const ROWS: usize = 10;

/// Doubles for searching, or rationals for deciding.
pub trait Scalar:
    Clone + PartialOrd + From<i8> + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    /// What is too small to tell from zero, among numbers near 1.
    fn pivot_tolerance() -> Self;
}

impl Scalar for f64 {
    fn pivot_tolerance() -> Self {
        2e-15
    }
}

type Column<T> = [T; ROWS];

/// Maximises `t` subject to `t + slack[i] = Σ coefficient[j] · product[i][j]` and `Σ coefficient[j] = 1`, where
/// `product[i][j]` is the dot product of point `i` with direction `j`.
///
/// Every step factors the basis afresh: updating an inverse loses too much on slivers.
pub struct LinearProgramme<T, Direction> {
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

impl<T: Scalar, Direction> LinearProgramme<T, Direction> {
    /// Starts from one direction and its dot product with each point.
    pub fn new(direction: Direction, products: &[T]) -> Self {
        let points = products.len();
        // The last of the least, so that every row starts lexicographically positive.
        let objective = (0..points).fold(0, |least, i| if products[i] <= products[least] { i } else { least });
        let (mut basis, mut directions) = (from_fn(unit), from_fn(|_| None));
        basis[objective] = from_fn(|k| T::from(i8::from(k < points)));
        (basis[points], directions[points]) = (column_of(products), Some(direction));
        let (factors, primal, dual) = (basis.clone(), unit(points), unit(objective));
        let mut programme =
            Self { size: points + 1, basis, directions, objective, factors, order: [0; ROWS], primal, dual };
        programme.refresh();
        programme
    }

    /// The best weights against the directions so far.
    pub fn weights(&self) -> &[T] {
        &self.dual[..self.size - 1]
    }

    /// The least dot product of the combination with a point.
    pub fn value(&self) -> &T {
        &self.dual[self.size - 1]
    }

    pub fn combination(&self) -> impl Iterator<Item = (&T, &Direction)> {
        self.primal
            .iter()
            .zip(&self.directions)
            .filter_map(|(coefficient, direction)| Some((coefficient, direction.as_ref()?)))
    }

    /// Takes a direction that gains against the present weights. False if rounding leaves no way on.
    pub fn add_column(&mut self, direction: Direction, products: &[T]) -> bool {
        let mut pivoted = self.pivot(column_of(products), Some(direction));
        // Exact numbers cannot cycle, but doubles can.
        let limit = if T::pivot_tolerance() == T::from(0) { usize::MAX } else { 3 * self.size };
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
            weights[point].clone() + T::pivot_tolerance() < T::from(0)
                && !self.basis[..self.size].contains(&unit(point))
        };
        (0..weights.len()).filter(is_negative).reduce(|most, i| if weights[i] < weights[most] { i } else { most })
    }

    fn pivot(&mut self, column: Column<T>, direction: Option<Direction>) -> Option<()> {
        let (size, rates) = (self.size, self.solve(&column));
        let least_pivot = T::pivot_tolerance() * T::from(100) * T::from(100);
        let mut rows: [bool; ROWS] = from_fn(|i| i < size && i != self.objective && rates[i] > least_pivot);
        let keep_least = |rows: &mut [bool; ROWS], values: &Column<T>| {
            let limits =
                (0..size).filter(|&i| rows[i]).map(|i| (values[i].clone() + T::pivot_tolerance()) / rates[i].clone());
            let limit = limits.reduce(|least, limit| if limit < least { limit } else { least })?;
            (0..size).for_each(|i| rows[i] = rows[i] && values[i].clone() / rates[i].clone() <= limit);
            Some(())
        };
        keep_least(&mut rows, &self.primal)?;
        // Ties: exact numbers take the lexicographic rule, which cannot cycle, and doubles the largest pivot.
        for k in (0..size).filter(|_| T::pivot_tolerance() == T::from(0)) {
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

fn unit<T: Scalar>(index: usize) -> Column<T> {
    from_fn(|k| T::from(i8::from(k == index)))
}

fn column_of<T: Scalar>(products: &[T]) -> Column<T> {
    from_fn(|k| products.get(k).map_or(T::from(i8::from(k == products.len())), |product| T::from(0) - product.clone()))
}
