//! Curves as tables, one point a row: CSV and its relatives.

use std::borrow::Cow;

use super::draft::Draft;
use super::text::{Lines, Numbers, quoted};
use super::{Result, Unit, malformed};

/// In the order in which they win a tie. A blank stands for any run of white space.
const SEPARATORS: [char; 5] = [';', '\t', '|', ' ', ','];
/// How many rows are studied to find the layout.
const SAMPLE: usize = 200;
const AXES: [&[&str]; 4] = [
    &["x", "lon", "lng", "long", "longitude", "east", "easting"],
    &["y", "lat", "latitude", "north", "northing"],
    &["z", "alt", "altitude", "ele", "elevation", "height"],
    &["w"],
];
/// Names of columns that hold numbers but no coordinates.
const LABELS: [&str; 13] =
    ["", "#", "id", "idx", "index", "no", "nr", "row", "point", "frame", "time", "timestamp", "date"];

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

/// Skips titles and returns the names of the columns, if any. Leaves `lines` at the first point, even a faulty one.
fn read_heading(lines: &mut Lines<'_>, separator: char, numeric: &[usize]) -> Result<Vec<String>> {
    let (mut header, mut faulty) = (Vec::new(), None);
    let mut is_free_text = false;
    let width = loop {
        let before = lines.clone();
        let (_, line) = lines.next().ok_or_else(|| malformed!("no row has a number in each column of numbers"))?;
        let uncommented = line.trim_ascii_start().trim_start_matches(['#', '%', '/', ' ']);
        let row = cells(if is_comment(line) { uncommented } else { line }, separator);
        let numbers = numeric_columns(&row);
        let found = numeric.iter().filter(|column| numbers.contains(column)).count();
        let counts_columns = row.first() == Some(&"") && row.len() > 2 && counts_from_zero(&row[1..]);
        let filled = row.iter().filter(|cell| !cell.is_empty()).count();
        let fits = row.len() == numeric[numeric.len() - 1] + 1 || numbers.len() == filled;
        if !is_comment(line) && numeric.iter().all(|&column| row.get(column).is_some_and(|cell| is_missing(cell))) {
            faulty.get_or_insert(before);
        } else if is_comment(line) || counts_columns || found == 0 {
            let names = names(&row, separator);
            let is_better = choose(&names, numeric).by_name || (filled > 1 && !choose(&header, numeric).by_name);
            if is_better && (found == 0 || counts_columns) {
                (header, faulty) = (names, None);
                is_free_text = separator == ' ' || is_comment(line);
            }
        } else if found == numeric.len() || (choose(&header, numeric).by_name && filled > 1) {
            *lines = faulty.unwrap_or(before);
            break row.len();
        } else if fits && row.len() > 1 && (separator != ' ' || row.iter().all(|cell| looks_like_value(cell))) {
            // A title with a number in it, if a header follows, and otherwise a point with a fault.
            faulty.get_or_insert(before);
        }
    };
    // A column of row numbers often has no name, not even an empty one.
    let counts_rows = || {
        let rows = lines.clone().take(3).map(|(_, line)| cells(line, separator).first()?.parse::<u32>().ok());
        rows.enumerate().all(|(k, number)| number.is_some_and(|number| (k..k + 2).contains(&(number as usize))))
    };
    let Choice { columns, by_name } = choose(&header, numeric);
    let names_rows = by_name && columns.contains(&0) && numeric[0] > 0;
    if header.len() + 1 == width && header.len() > 1 && (names_rows || counts_rows()) {
        header.insert(0, String::new());
    } else if header.len() > width && by_name && is_free_text {
        let lined_up = line_up(&header, columns, numeric, width);
        return lined_up.ok_or_else(|| {
            lines.next();
            lines.blame(malformed!(
                "this row has {width} cells, and the header has {} names: give each column one",
                header.len()
            ))
        });
    }
    Ok(if header.len() >= width || by_name { header } else { Vec::new() })
}

fn counts_from_zero(cells: &[&str]) -> bool {
    cells.iter().enumerate().all(|(k, cell)| *cell == k.to_string())
}

/// A header's cells as names. Between blanks, a unit in brackets belongs to the name before it.
fn names(cells: &[&str], separator: char) -> Vec<String> {
    let same_name = |_: &&str, next: &&str| separator == ' ' && next.starts_with(['(', '[']);
    cells.chunk_by(same_name).map(|words| words.join(" ")).collect()
}

/// A name for each column from a header that has more, such as `# columns: x y z`, if it is clear which they are.
fn line_up(header: &[String], mut axes: Vec<usize>, numeric: &[usize], width: usize) -> Option<Vec<String>> {
    let (lead, rest) = header.split_at(header.len() - width);
    if lead.last().is_some_and(|word| word.is_empty() || word.ends_with(':')) {
        return Some(rest.to_vec());
    }
    axes.sort_unstable();
    let mut names = vec![String::new(); width];
    for (&axis, &column) in axes.iter().zip(numeric) {
        names.get_mut(column)?.clone_from(&header[axis]);
    }
    (axes.len() == numeric.len()).then_some(names)
}

/// Whether a word is more like a number, or a mark for a missing one, than like a word of a title.
fn looks_like_value(word: &str) -> bool {
    word.contains(|character: char| !character.is_alphabetic()) || is_missing(word)
}

struct Choice {
    columns: Vec<usize>,
    by_name: bool,
}

/// The columns named like axes if there are such, and otherwise all of numbers that are not labels.
fn choose(header: &[String], numeric: &[usize]) -> Choice {
    let words = |column: usize| words(&header[column]);
    let is = |column: usize, names: &[&str]| {
        let named = |word: &str| names.iter().any(|name| word.eq_ignore_ascii_case(name));
        named(words(column).next().unwrap_or_default()) || (words(column).count() == 2 && words(column).any(named))
    };
    let column_of = |names: &&[&str]| {
        let exact = (0..header.len()).find(|&column| header[column].eq_ignore_ascii_case(names[0]));
        let mut candidates = (0..header.len()).filter(|&column| is(column, names));
        exact.or(candidates.next().filter(|_| candidates.next().is_none()))
    };
    let named: Vec<usize> = AXES.iter().map_while(column_of).collect();
    let by_name = named.len() > 1;
    let unlabelled = numeric.iter().copied().filter(|&column| column >= header.len() || !is(column, &LABELS));
    let unlabelled = Some(unlabelled.collect::<Vec<_>>()).filter(|columns| columns.len() > 1);
    let columns = if by_name { named } else { unlabelled.unwrap_or_else(|| numeric.to_vec()) };
    Choice { columns, by_name }
}

fn words(name: &str) -> impl Iterator<Item = &str> {
    name.split(|character: char| " ([])_/".contains(character)).filter(|word| !word.is_empty())
}

/// The unit that all the columns' names end in.
fn unit_of(header: &[String], columns: &[usize], warnings: &mut Vec<String>) -> Option<Unit> {
    let named = |&column: &usize| Unit::named(words(header.get(column)?).skip(1).last()?);
    let first = columns.iter().find_map(named)?;
    if let Some(other) = columns.iter().filter_map(named).find(|&unit| unit != first) {
        warnings.push(format!("the columns are in {} and in {}, and were not converted", first.name, other.name));
    }
    columns.iter().all(|column| named(column) == Some(first)).then_some(first)
}
