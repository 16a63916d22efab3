//! Geomview's OFF, with its prefixes for colours, normals and other dimensions.

use super::binary::index;
use super::draft::Draft;
use super::limits::{MAX_VERTICES, within_limit};
use super::text::{Lines, Numbers, count, integer};
use super::{Result, malformed, unsupported};
use crate::mesh::{MAX_DIMENSION, MAX_TRIANGLES, MeshError};

/// The prefix and what follows the keyword, if the line begins like `OFF`, `COFF` or `nOFF`.
pub(super) fn split_keyword(line: &str) -> Option<(&str, &str)> {
    let at = line.as_bytes().windows(3).take(7).position(|word| word.eq_ignore_ascii_case(b"off"))?;
    let (prefix, rest) = (&line[..at], &line[at + 3..]);
    let known = prefix.bytes().all(|byte| b"STCN4stcn".contains(&byte));
    (known && !rest.starts_with(|next: char| !next.is_ascii_digit() && !next.is_whitespace())).then_some((prefix, rest))
}

pub(super) fn read(text: &str) -> Result<Draft> {
    let mut lines = Lines::without_comments(text);
    let first = lines.next().map_or("", |(_, line)| line);
    let (prefix, rest) = split_keyword(first).unwrap_or(("", first));
    if rest.trim().eq_ignore_ascii_case("binary") {
        return Err(unsupported!("binary OFF is not read: save it as text"));
    }
    // In lower case, `noff` may be either keyword. Only a dimension stands alone on its line or makes a fourth number.
    let mut header: Vec<&str> = rest.split_ascii_whitespace().collect();
    let mut has_dimension = prefix.ends_with('n');
    while header.len() < 2 + usize::from(has_dimension) {
        let (_, line) = lines.next().ok_or_else(|| malformed!("the file is truncated: its counts are missing"))?;
        header.extend(line.split_ascii_whitespace());
        has_dimension = prefix.ends_with(['n', 'N']) && (header.len() == 1 || header.len() > 3)
            || has_dimension && first.contains("OFF");
    }
    let mut header = header.into_iter();
    let mut next_count = |what: &str, limit: usize| {
        let count = count(header.next(), &format!("the number of {what}"));
        count.and_then(|count| within_limit(count, limit, what)).map_err(|error| lines.blame(error))
    };
    let dimension = if has_dimension { next_count("dimensions", MAX_DIMENSION)? } else { 3 };
    let (vertices, faces) = (next_count("vertices", MAX_VERTICES)?, next_count("faces", MAX_TRIANGLES)?);
    if dimension < 2 {
        return Err(MeshError::Dimension(dimension).into());
    }
    let (mut draft, mut numbers, mut corners) = (Draft::new(dimension), Numbers::default(), Vec::new());
    for row in 0..vertices + faces {
        let Some((_, line)) = lines.next() else {
            return Err(malformed!(
                "the file is truncated: it ends after {row} of {vertices} vertices and {faces} faces"
            ));
        };
        let mut words = line.split_ascii_whitespace();
        let mut read_row = || {
            if row < vertices {
                for _ in 0..dimension {
                    draft.coordinates.push(numbers.coordinate(words.next())?);
                }
                if prefix.contains('4') {
                    let weight = numbers.coordinate(words.next())?;
                    draft.coordinates[row * dimension..].iter_mut().for_each(|x| *x /= weight);
                }
                return Ok(());
            }
            corners.clear();
            for _ in 0..count(words.next(), "the number of corners")? {
                corners.push(index(integer(words.next(), "a vertex number")? as f64, vertices)?);
            }
            draft.add_face(&corners)
        };
        read_row().map_err(|error| lines.blame(error))?;
    }
    if let Some((number, _)) = lines.find(|(_, line)| line.split_ascii_whitespace().count() > 3) {
        return Err(malformed!("line {number}: there are more faces than the {faces} that the header counts"));
    }
    numbers.finish(false)?;
    Ok(draft)
}
