//! Curves as tables, one point a row: CSV and its relatives. `header` finds the columns.

mod header;

use std::borrow::Cow;

use header::{Choice, choose, counts_from_zero, read_heading, unit_of};

use super::draft::Draft;
use super::text::{Lines, Numbers, quoted};
use super::{Result, malformed};

/// In the order in which they win a tie. A blank stands for any run of white space.
const SEPARATORS: [char; 5] = [';', '\t', '|', ' ', ','];
/// How many rows are studied to find the layout.
const SAMPLE: usize = 200;
/// Words that mark a row as computed from the others.
const SUMMARIES: [&str; 7] = ["total", "totals", "subtotal", "grand total", "sum", "mean", "average"];

/// `None` if no rows of numbers are there.
pub(super) fn read(text: &str) -> Option<Result<Draft>> {
    let text = &*unbroken(text);
    let sample = || Lines::with_tabs(text).map(|(_, line)| line).filter(|line| !is_comment(line)).take(SAMPLE);
    let layouts = |separator: char| {
        let rows = sample().map(|line| numeric_columns(&cells(line, separator)));
        let mut layouts: Vec<Vec<usize>> = rows.filter(|columns| columns.len() > 1).collect();
        layouts.sort_unstable();
        (separator, layouts)
    };
    // The right separator gives the most rows their numbers in the same columns.
    let alike = |layouts: &[Vec<usize>]| layouts.chunk_by(Vec::eq).map(<[_]>::len).max();
    let (separator, layouts) = SEPARATORS.into_iter().rev().map(layouts).max_by_key(|(_, layouts)| alike(layouts))?;
    // A column holds numbers if most rows say so. The others are then at fault, and are reported.
    let is_numeric = |column: &usize| 2 * layouts.iter().filter(|row| row.contains(column)).count() >= layouts.len();
    let last = layouts.iter().flatten().copied().max()?.min(4096);
    let columns: Vec<usize> = (0..=last).filter(is_numeric).collect();
    (columns.len() > 1).then(|| read_rows(text, separator, &columns))
}

fn is_comment(line: &str) -> bool {
    let line = line.trim_ascii_start();
    (line.starts_with(['#', '%']) || line.starts_with("//")) && !is_missing(line)
}

/// Whether a cell holds what programs write in place of a number.
fn is_missing(cell: &str) -> bool {
    ["#N/A", "#DIV/0", "#VALUE", "#REF", "#NUM", "#NAME?"].iter().any(|error| cell.starts_with(error))
        || ["na", "n/a", "null", "none"].iter().any(|mark| cell.eq_ignore_ascii_case(mark))
}

/// The row's cells, trimmed and without their quotes.
fn cells(line: &str, separator: char) -> Vec<&str> {
    let mut in_quotes = false;
    let separates = |character: char| {
        in_quotes ^= character == '"';
        !in_quotes && (character == separator || (separator == ' ' && character == '\t'))
    };
    let line = line.rsplit_once(" #").filter(|(row, _)| row.ends_with(char::is_numeric)).map_or(line, |parts| parts.0);
    let cells = line.split(separates).filter(|cell| !(cell.is_empty() && separator == ' '));
    cells.map(|cell| cell.trim().trim_matches(['"', '\'']).trim()).collect()
}

fn numeric_columns(cells: &[&str]) -> Vec<usize> {
    (0..cells.len()).filter(|&column| Numbers::default().parse(cells[column]).is_some()).collect()
}

/// The text with blanks for the line breaks inside quoted cells.
fn unbroken(text: &str) -> Cow<'_, str> {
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

fn read_rows(text: &str, separator: char, numeric: &[usize]) -> Result<Draft> {
    let (mut lines, mut numbers, mut warnings) = (Lines::with_tabs(text), Numbers::default(), Vec::new());
    let header = read_heading(&mut lines, separator, numeric)?;
    let Choice { mut columns, by_name } = choose(&header, numeric);
    let rows = || lines.clone().filter(|(_, line)| !is_comment(line)).map(|(_, line)| cells(line, separator));
    // A height that no row has is no coordinate. If some have it, the others are at fault.
    let has_value = |cell: &&str| cell.trim_start_matches(['+', '-', '.']).starts_with(char::is_numeric);
    while let [_, _, .., last] = columns[..]
        && !numeric.contains(&last)
        && !rows().any(|row| row.get(last).is_some_and(has_value))
    {
        columns.pop();
    }
    let unit = unit_of(&header, &columns, &mut warnings);
    if header.is_empty()
        && let [first, second] = &rows().take(2).collect::<Vec<_>>()[..]
        && counts_from_zero(first)
        && second.iter().all(|cell| cell.contains('.'))
    {
        warnings.push("read the first row as a point; if it only numbers the columns, name them x, y, z".to_owned());
    }
    let last_numeric = numeric[numeric.len() - 1];
    let left_out = numeric.iter().filter(|column| !columns.contains(column));
    let left_out: Vec<String> = left_out.filter_map(|&column| header.get(column)).map(|name| quoted(name)).collect();
    if !left_out.is_empty() {
        warnings.push(format!("left out the columns that are not coordinates: {}", left_out.join(", ")));
    }
    let mut coordinates = Vec::new();
    while let Some((number, line)) = lines.next() {
        let row = cells(line, separator);
        if is_comment(line) || row.iter().all(|cell| cell.is_empty()) {
            continue;
        }
        if row.iter().any(|cell| SUMMARIES.iter().any(|word| cell.trim_end_matches(':').eq_ignore_ascii_case(word))) {
            warnings.push(format!("left out the summary row in line {number}"));
            continue;
        }
        for &column in &columns {
            coordinates.push(numbers.coordinate(row.get(column).copied()).map_err(|error| lines.blame(error))?);
        }
        // With a cell too many or too few, the coordinates may have come from the wrong columns.
        let surplus = row.get(if by_name { header.len() } else { last_numeric + 1 });
        if surplus.is_some_and(|cell| Numbers::default().parse(cell).is_some()) {
            let others = if by_name { "the header has names: give each column one" } else { "the others" };
            return Err(lines.blame(malformed!("this row has more numbers than {others}")));
        } else if separator == ' ' && row.len() <= last_numeric {
            return Err(lines.blame(malformed!("this row lacks a cell, and blanks do not show which")));
        }
    }
    numbers.finish(separator != ';')?;
    let mut draft = Draft::polyline(columns.len(), coordinates);
    (draft.warnings, draft.unit) = (warnings, unit);
    Ok(draft)
}
