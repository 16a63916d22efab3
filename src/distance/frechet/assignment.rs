//! Bottleneck assignment: a one-to-one matching whose costliest pair is as cheap as possible.

/// For each of `count` rows, its column. Rows get cheap columns even where the costliest pair leaves room.
///
/// Each row is added along the augmenting path whose costliest new pair is least, which keeps the matching optimal.
pub fn assign(count: usize, cost: impl Fn(usize, usize) -> f64) -> Vec<usize> {
    const FREE: usize = usize::MAX;
    let (mut column_of, mut row_of) = (vec![FREE; count], vec![FREE; count]);
    for newcomer in 0..count {
        let mut offers: Vec<(usize, f64, usize)> = (0..count).map(|j| (j, cost(newcomer, j), newcomer)).collect();
        let mut reached_from = vec![FREE; count];
        let mut column = loop {
            let order = |k: &usize| (offers[*k].1, row_of[offers[*k].0] != FREE);
            let cheapest = (0..offers.len()).min_by(|x, y| order(x).partial_cmp(&order(y)).expect("costs are numbers"));
            let (column, _, row) = offers.swap_remove(cheapest.expect("a column is free"));
            reached_from[column] = row;
            let owner = row_of[column];
            if owner == FREE {
                break column;
            }
            for offer in &mut offers {
                let cost = cost(owner, offer.0);
                if cost < offer.1 {
                    *offer = (offer.0, cost, owner);
                }
            }
        };
        while column != FREE {
            let row = reached_from[column];
            row_of[column] = row;
            column = std::mem::replace(&mut column_of[row], column);
        }
    }
    column_of
}

#[cfg(test)]
mod tests {
    use super::assign;

    fn best_by_brute_force(costs: &[Vec<f64>], row: usize, taken: u32) -> f64 {
        let Some(own) = costs.get(row) else { return 0.0 };
        let free = (0..costs.len()).filter(|column| taken >> column & 1 == 0);
        free.map(|column| own[column].max(best_by_brute_force(costs, row + 1, taken | 1 << column))).fold(1e9, f64::min)
    }

    #[test]
    fn the_costliest_pair_is_that_of_brute_force() {
        let mut random = fastrand::Rng::with_seed(1);
        for round in 0..500 {
            let count = 1 + round % 6;
            let costs: Vec<Vec<f64>> =
                (0..count).map(|_| (0..count).map(|_| f64::from(random.u8(0..12))).collect()).collect();
            let mut columns = assign(count, |row, column| costs[row][column]);
            let costliest = columns.iter().zip(&costs).map(|(&column, row)| row[column]).fold(0.0, f64::max);
            assert_eq!(costliest, best_by_brute_force(&costs, 0, 0));
            columns.sort_unstable();
            assert!(columns.into_iter().eq(0..count));
        }
    }
}
