//! Leica's PTX: scans as grids of points, each with the matrix that registers it.

use super::draft::Draft;
use super::limits::within_limit;
use super::text::{Lines, Numbers, count};
use super::{Result, malformed};
use crate::mesh::MAX_TRIANGLES;

/// How many numbers each line of a scan's header has: the grid's size, the scanner's place and axes, and the matrix.
const HEADER: [usize; 10] = [1, 1, 3, 3, 3, 3, 4, 4, 4, 4];

pub(super) fn is_ptx(text: &str) -> bool {
    let numbers =
        |line: &str| line.split_ascii_whitespace().take(5).map_while(|word| Numbers::default().parse(word)).count();
    Lines::new(text).take(HEADER.len()).map(|(_, line)| numbers(line)).eq(HEADER)
}

pub(super) fn read(text: &str) -> Result<Draft> {
    let (mut lines, mut numbers, mut coordinates) = (Lines::new(text), Numbers::default(), Vec::new());
    while let Some((_, columns)) = lines.next() {
        let rows = lines.next().map(|(_, line)| line);
        let size = count(Some(columns), "the number of a scan's columns").and_then(|columns| {
            within_limit(columns.saturating_mul(count(rows, "the number of its rows")?), usize::MAX >> 1, "points")
        });
        let size = size.map_err(|error| lines.blame(error))?;
        let mut triple = || {
            let (_, line) = lines.next().ok_or_else(|| malformed!("the file is truncated inside a scan"))?;
            let mut words = line.split_ascii_whitespace();
            let [x, y, z] = [(); 3].map(|()| numbers.coordinate(words.next()).map_err(|error| lines.blame(error)));
            Ok([x?, y?, z?])
        };
        let header = (0..8).map(|_| triple()).collect::<Result<Vec<_>>>()?;
        for _ in 0..size {
            // A ray that met nothing is written as the scanner's own place.
            if let [x, y, z] = triple()?
                && [x, y, z] != [0.0; 3]
            {
                coordinates
                    .extend((0..3).map(|k| x * header[4][k] + y * header[5][k] + z * header[6][k] + header[7][k]));
                within_limit(coordinates.len() as u64 / 3, MAX_TRIANGLES, "points")?;
            }
        }
    }
    numbers.finish(false)?;
    Ok(Draft::cloud(3, coordinates))
}
