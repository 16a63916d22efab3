//! Joins a file's lines into as few polylines as they make.

use rustc_hash::FxHashMap;

use super::{Result, unsupported};
use crate::mesh::{Points, VertexId};

/// Joins each line to the one before, if it begins where that ends. No line may be empty.
pub(super) fn in_order(points: &Points, lines: &[Vec<u32>]) -> Vec<Vec<u32>> {
    let runs = lines.chunk_by(|one, next| points.get(VertexId(one[one.len() - 1])) == points.get(VertexId(next[0])));
    let path =
        |run: &[Vec<u32>]| run.iter().enumerate().flat_map(|(k, line)| &line[usize::from(k > 0)..]).copied().collect();
    runs.map(path).collect()
}

/// The same for lines in any order and direction. The first of each polyline keeps its direction.
pub(super) fn join(points: &Points, lines: &[Vec<u32>]) -> Result<Vec<Vec<u32>>> {
    let position = |vertex: u32| points.get(VertexId(vertex)).iter().map(|x| (x + 0.0).to_bits()).collect::<Vec<_>>();
    let paths = in_order(points, lines);
    if paths.len() == 1 {
        return Ok(paths);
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
    let (mut paths, mut used) = (Vec::new(), vec![false; lines.len()]);
    for first in 0..lines.len() {
        if std::mem::replace(&mut used[first], true) {
            continue;
        }
        let mut path = lines[first].clone();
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
        paths.push(path);
    }
    Ok(paths)
}
