//! What the numbers themselves say of a table whose columns have no names.

use std::ops::Range;

/// Unix times from 1989 to 2096, in seconds.
const UNIX: Range<f64> = 6e8..4e9;

/// The places of the coordinates among the columns of some rows, with a warning for each guess.
pub(super) fn coordinates(rows: &[Vec<f64>], width: usize, is_cloud: bool, warnings: &mut Vec<String>) -> Vec<usize> {
    let mut columns: Vec<usize> = (0..width).collect();
    let all = |test: &dyn Fn(&[f64]) -> bool| !rows.is_empty() && rows.iter().all(|row| test(row));
    let rises = |column: usize| rows.is_sorted_by_key(|row| row[column]);
    let is_unix = |&column: &usize| {
        let is_lone = |row: &[f64]| row.iter().enumerate().all(|(k, x)| k == column || x.abs() < 1e8);
        [1.0, 1e3, 1e6, 1e9].iter().any(|tick| all(&|row| UNIX.contains(&(row[column] / tick)) && is_lone(row)))
    };
    let is_unit =
        |columns: &[usize]| all(&|row| (columns.iter().map(|&k| row[k] * row[k]).sum::<f64>() - 1.0).abs() < 5e-3);
    // A pose is a position and a quaternion, or a matrix row by row. Six columns are points with normals.
    let position = |columns: &[usize]| match columns.len() {
        6 | 7 if is_unit(&columns[3..]) => Some(columns[..3].to_vec()),
        7 if is_unit(&columns[..4]) => Some(columns[4..].to_vec()),
        12 | 16 if [0, 4, 8].iter().all(|&k| is_unit(&columns[k..k + 3])) => {
            Some(vec![columns[3], columns[7], columns[11]])
        }
        13 | 16 if is_unit(&columns[3..7]) => Some(columns[..3].to_vec()),
        _ => None,
    };
    let counts = rows.len() > 2 && rows[0][0] <= 1.0 && rows.windows(2).all(|two| two[1][0] == two[0][0] + 1.0);
    let is_stamped = width > 1 && rises(0) && position(&columns).is_none() && position(&columns[1..]).is_some();
    if let Some(time) = columns.iter().copied().find(is_unix).filter(|_| width > 1).or(is_stamped.then_some(0)) {
        warnings.push(format!("left out column {}, which looks like a time", time + 1));
        columns.remove(time);
    } else if counts && is_cloud && width > 3 {
        warnings.push("left out column 1, which counts the rows".into());
        columns.remove(0);
    } else if counts && width == 3 && rows.len() > 4 {
        warnings.push("read column 1 as a coordinate; if it is a count or a time, name the columns t, x, y".into());
    }
    if let Some(position) = position(&columns) {
        warnings.push(format!(
            "read columns {} as the position, and left out what looks like its orientation",
            listed(&position)
        ));
        return position;
    } else if columns.len() > 3 && is_cloud {
        columns.truncate(3);
        warnings
            .push(format!("read columns {} as the position; to choose others, name them x, y, z", listed(&columns)));
    } else if columns.len() > 3 {
        warnings.push(format!("read {} columns as that many dimensions; if some are times, orientations or colours, name the others x, y, z", columns.len()));
    }
    columns
}

fn listed(columns: &[usize]) -> String {
    columns.iter().map(|column| (column + 1).to_string()).collect::<Vec<_>>().join(", ")
}

/// Whether the way through the points is too long for a curve: it jumps about, or sweeps like a scanner.
pub(super) fn is_unordered(coordinates: &[f64], dimension: usize) -> bool {
    let points = || coordinates.chunks_exact(dimension);
    let extent = |k: usize| {
        let (low, high) = points()
            .fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), point| (low.min(point[k]), high.max(point[k])));
        (high - low).powi(2)
    };
    let step = |(from, to): (&[f64], &[f64])| from.iter().zip(to).map(|(x, y)| (x - y).powi(2)).sum::<f64>().sqrt();
    let diagonals =
        points().zip(points().skip(1)).map(step).sum::<f64>() / (0..dimension).map(extent).sum::<f64>().sqrt();
    points().len() >= 20
        && diagonals > (points().len() as f64 / 8.0).min(if dimension == 3 { 30.0 } else { 200.0 }).max(5.0)
}
