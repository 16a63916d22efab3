//! Joins a file's lines into one polyline.

use rustc_hash::FxHashMap;

use super::{Result, unsupported};
use crate::mesh::Points;

/// The vertices in order. Pieces may come in any order and direction; the first keeps its direction.
pub(super) fn join(points: &Points, lines: &[Vec<u32>]) -> Result<Vec<u32>> {
    let lines: Vec<&[u32]> = lines.iter().map(Vec::as_slice).filter(|line| !line.is_empty()).collect();
    let position = |vertex: u32| points.get(vertex).iter().map(|x| (x + 0.0).to_bits()).collect::<Vec<_>>();
    let in_order = lines.windows(2).all(|pair| points.get(pair[0][pair[0].len() - 1]) == points.get(pair[1][0]));
    if in_order {
        let pieces = lines.iter().enumerate().map(|(k, line)| &line[usize::from(k > 0)..]);
        return Ok(pieces.flatten().copied().collect());
    }
    let mut ends = FxHashMap::<_, Vec<usize>>::default();
    for (piece, line) in lines.iter().enumerate() {
        for end in [line[0], line[line.len() - 1]] {
            ends.entry(position(end)).or_default().push(piece);
        }
    }
    if ends.values().any(|pieces| pieces.len() > 2) {
        return Err(unsupported!("the file's lines branch, so they are not one curve: export a single polyline"));
    }
    let (mut path, mut used) = (lines[0].to_vec(), vec![false; lines.len()]);
    used[0] = true;
    for _ in ["forwards", "backwards"] {
        while let end = position(path[path.len() - 1])
            && let Some(&piece) = ends[&end].iter().find(|&&piece| !used[piece])
        {
            used[piece] = true;
            if position(lines[piece][0]) == end {
                path.extend(&lines[piece][1..]);
            } else {
                path.extend(lines[piece].iter().rev().skip(1));
            }
        }
        path.reverse();
    }
    if used.contains(&false) {
        return Err(unsupported!("the file holds several separate curves: export one curve a file"));
    }
    Ok(path)
}
