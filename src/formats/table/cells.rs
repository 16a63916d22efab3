//! Rows as cells, and where in them the numbers stand.

use std::borrow::Cow;

use crate::formats::text::{Lines, Numbers};

/// In the order in which they win a tie. A blank stands for any run of white space.
const SEPARATORS: [char; 5] = [';', '\t', '|', ' ', ','];
/// How many rows are studied to find the layout.
pub(super) const SAMPLE: usize = 200;

/// The separator, and the columns that hold numbers. `None` if no rows of numbers are there.
pub(super) fn layout(text: &str) -> Option<(char, Vec<usize>)> {
    let sample: Vec<&str> =
        Lines::with_tabs(text).map(|(_, line)| line).filter(|line| !is_comment(line)).take(SAMPLE).collect();
    // The right separator gives the most rows their numbers in the same columns.
    let best = |fits: fn(usize) -> bool| {
        let layouts = |separator: char| {
            let rows = sample.iter().map(|line| numeric_columns(&cells(line, separator)));
            let mut layouts: Vec<Vec<usize>> = rows.filter(|columns| fits(columns.len())).collect();
            layouts.sort_unstable();
            (layouts.chunk_by(Vec::eq).map(<[_]>::len).max().unwrap_or(0), separator, layouts)
        };
        SEPARATORS.into_iter().rev().map(layouts).max_by_key(|found| found.0)
    };
    let (wide, narrow) = (best(|numbers| numbers > 1)?, best(|numbers| numbers == 1)?);
    // A title may hold two numbers, and a heading one.
    let is_point = |line: &&str| {
        let row = cells(line, wide.1);
        row.len() > 1 && numeric_columns(&row).len() == row.len()
    };
    let is_series =
        !sample.iter().any(is_point) && narrow.0 > 4 * wide.0 && narrow.0 > 1 && 2 * narrow.0 > sample.len();
    let (_, separator, layouts) = if is_series { narrow } else { wide };
    // A column holds numbers if most rows say so. The others are then at fault, and are reported.
    let is_numeric = |column: &usize| 2 * layouts.iter().filter(|row| row.contains(column)).count() >= layouts.len();
    let last = layouts.iter().flatten().copied().max()?.min(4096);
    let columns: Vec<usize> = (0..=last).filter(is_numeric).collect();
    (columns.len() > usize::from(!is_series)).then_some((separator, columns))
}

pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim_ascii_start();
    (line.starts_with(['#', '%']) || line.starts_with("//")) && !is_missing(line)
}

/// Whether a cell holds what programs write in place of a number.
pub(super) fn is_missing(cell: &str) -> bool {
    ["#N/A", "#DIV/0", "#VALUE", "#REF", "#NUM", "#NAME?"].iter().any(|error| cell.starts_with(error))
        || ["na", "n/a", "null", "none"].iter().any(|mark| cell.eq_ignore_ascii_case(mark))
}

/// The row's cells, trimmed and without their quotes.
pub(super) fn cells(line: &str, separator: char) -> Vec<&str> {
    let mut in_quotes = false;
    let separates = |character: char| {
        in_quotes ^= character == '"';
        !in_quotes && (character == separator || (separator == ' ' && character == '\t'))
    };
    let line = line.rsplit_once(" #").filter(|(row, _)| row.ends_with(char::is_numeric)).map_or(line, |parts| parts.0);
    let cells = line.split(separates).filter(|cell| !(cell.is_empty() && separator == ' '));
    cells.map(|cell| cell.trim().trim_matches(['"', '\'']).trim()).collect()
}

/// The same, quickly, if the row has only digits, signs and separators. Scans have millions of such rows.
pub(super) fn split_plain<'a>(line: &'a str, separator: char, cells: &mut Vec<&'a str>) -> bool {
    let is_plain = line.bytes().all(|byte| matches!(byte, b'+'..=b'9' | b' ' | b'\t' | b';' | b'e' | b'E'));
    cells.clear();
    match separator {
        _ if !is_plain => {}
        ' ' => cells.extend(line.split_ascii_whitespace()),
        _ => cells.extend(line.split(separator).map(str::trim_ascii)),
    }
    is_plain
}

pub(super) fn numeric_columns(cells: &[&str]) -> Vec<usize> {
    (0..cells.len()).filter(|&column| Numbers::default().parse(cells[column]).is_some()).collect()
}

/// The text with blanks for the line breaks inside quoted cells.
pub(super) fn unbroken(text: &str) -> Cow<'_, str> {
    let (mut result, mut from) = (Cow::Borrowed(text), 0);
    while let Some(open) = text[from..].find('"').map(|at| from + at + 1) {
        from = open;
        let begins_cell = open == 1 || text[..open - 1].ends_with([',', ';', '\t', '|', '\r', '\n', '"']);
        if begins_cell && let Some(length) = text[open..].find('"') {
            let cell = &text[open..open + length];
            if cell.contains(['\r', '\n']) {
                result.to_mut().replace_range(open..open + length, &cell.replace(['\r', '\n'], " "));
            }
            from += length + 1;
        }
    }
    result
}
