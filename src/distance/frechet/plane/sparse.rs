//! Linear systems on a graph, by Gaussian elimination in minimum-degree order.
//!
//! The matrices here are positive definite or diagonally dominant, so no pivoting is needed.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::{Mul, SubAssign};

use nalgebra::{Matrix2, Vector2};

/// The number of a node of the graph: a row and a column of the matrix.
pub type Unknown = u32;
/// For a vertex whose place is given.
pub const NO_UNKNOWN: Unknown = Unknown::MAX;

/// An entry of a matrix that acts on points of the plane: a number, or a 2×2 block.
pub trait Entry: Copy + SubAssign + Mul<Output = Self> + Mul<Vector2<f64>, Output = Vector2<f64>> {
    const ZERO: Self;

    fn inverse(self) -> Self;
}

impl Entry for f64 {
    const ZERO: Self = 0.0;

    fn inverse(self) -> Self {
        self.recip()
    }
}

impl Entry for Matrix2<f64> {
    const ZERO: Self = Self::new(0.0, 0.0, 0.0, 0.0);

    fn inverse(self) -> Self {
        Self::new(self.m22, -self.m12, -self.m21, self.m11) / (self.m11 * self.m22 - self.m12 * self.m21)
    }
}

/// Where a matrix and its factors can be other than zero.
pub struct Pattern {
    /// Each node's turn in the elimination. Rows and columns are kept in this order.
    rank: Vec<u32>,
    starts: Vec<usize>,
    columns: Vec<u32>,
    diagonals: Vec<usize>,
}

impl Pattern {
    pub fn new(nodes: usize, edges: impl IntoIterator<Item = [Unknown; 2]>) -> Self {
        let mut graph = vec![Vec::new(); nodes];
        for [p, q] in edges.into_iter().filter(|[p, q]| p != q) {
            graph[p as usize].push(q);
            graph[q as usize].push(p);
        }
        for list in &mut graph {
            list.sort_unstable();
            list.dedup();
        }
        let rank = eliminate(&mut graph);
        let mut rows: Vec<Vec<u32>> = (0..nodes as u32).map(|row| vec![row]).collect();
        for (later, &row) in graph.iter().zip(&rank) {
            for column in later.iter().map(|&node| rank[node as usize]) {
                rows[row as usize].push(column);
                rows[column as usize].push(row);
            }
        }
        let mut pattern = Self { rank, starts: vec![0], columns: Vec::new(), diagonals: Vec::new() };
        for (row, mut columns) in (0..).zip(rows) {
            columns.sort_unstable();
            pattern.diagonals.push(pattern.columns.len() + columns.partition_point(|&column| column < row));
            pattern.columns.append(&mut columns);
            pattern.starts.push(pattern.columns.len());
        }
        pattern
    }

    pub fn zeros<E: Entry>(&self) -> Vec<E> {
        vec![E::ZERO; self.columns.len()]
    }

    /// The index among the entries of a node against itself or a neighbour.
    pub fn slot(&self, row: Unknown, column: Unknown) -> usize {
        let (row, column) = (self.rank[row as usize] as usize, self.rank[column as usize]);
        let columns = &self.columns[self.starts[row]..self.starts[row + 1]];
        self.starts[row] + columns.binary_search(&column).expect("the nodes are neighbours")
    }

    /// Replaces the right-hand side by the solution, and spoils the entries. A singular matrix gives non-numbers.
    pub fn solve<E: Entry>(&self, entries: &mut [E], right: &mut [Vector2<f64>]) {
        let mut values = vec![Vector2::zeros(); right.len()];
        self.rank.iter().zip(&*right).for_each(|(&row, value)| values[row as usize] = *value);
        let mut dense = vec![E::ZERO; right.len()];
        for row in 0..right.len() {
            let (start, diagonal, end) = (self.starts[row], self.diagonals[row], self.starts[row + 1]);
            (start..end).for_each(|slot| dense[self.columns[slot] as usize] = entries[slot]);
            for earlier in self.columns[start..diagonal].iter().map(|&column| column as usize) {
                let pivot = self.diagonals[earlier];
                let factor = dense[earlier] * entries[pivot];
                let beyond = pivot + 1..self.starts[earlier + 1];
                for (&column, &entry) in self.columns[beyond.clone()].iter().zip(&entries[beyond]) {
                    dense[column as usize] -= factor * entry;
                }
                values[row] = values[row] - factor * values[earlier];
            }
            (diagonal..end).for_each(|slot| entries[slot] = dense[self.columns[slot] as usize]);
            entries[diagonal] = entries[diagonal].inverse();
        }
        for row in (0..right.len()).rev() {
            let beyond = self.diagonals[row] + 1..self.starts[row + 1];
            let rest =
                beyond.fold(values[row], |rest, slot| rest - entries[slot] * values[self.columns[slot] as usize]);
            values[row] = entries[self.diagonals[row]] * rest;
        }
        self.rank.iter().zip(right).for_each(|(&row, value)| *value = values[row as usize]);
    }
}

/// Returns each node's turn, and leaves in `graph` the neighbours that it had when its turn came.
fn eliminate(graph: &mut [Vec<u32>]) -> Vec<u32> {
    let mut queue: BinaryHeap<_> = graph.iter().enumerate().map(|(node, list)| Reverse((list.len(), node))).collect();
    let (mut rank, mut turn) = (vec![u32::MAX; graph.len()], 0);
    let mut in_clique = vec![u32::MAX; graph.len()];
    while let Some(Reverse((degree, node))) = queue.pop() {
        if rank[node] != u32::MAX || degree != graph[node].len() {
            continue;
        }
        rank[node] = turn;
        let clique = std::mem::take(&mut graph[node]);
        clique.iter().chain([&(node as u32)]).for_each(|&member| in_clique[member as usize] = turn);
        for &member in &clique {
            let list = &mut graph[member as usize];
            list.retain(|&other| in_clique[other as usize] != turn);
            list.extend(clique.iter().filter(|&&other| other != member));
            queue.push(Reverse((list.len(), member as usize)));
        }
        graph[node] = clique;
        turn += 1;
    }
    rank
}
