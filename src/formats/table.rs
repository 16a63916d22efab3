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
    let sample = || Lines::new(text).map(|(_, line)| line).filter(|line| !is_comment(line)).take(SAMPLE);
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
    let is_spreadsheet_error =
        ["#N/A", "#DIV/0", "#VALUE", "#REF", "#NUM", "#NAME?"].iter().any(|e| line.starts_with(e));
    (line.starts_with(['#', '%']) || line.starts_with("//")) && !is_spreadsheet_error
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
    let (mut lines, mut numbers, mut warnings) = (Lines::new(text), Numbers::default(), Vec::new());
    let header = read_heading(&mut lines, separator, numeric)?;
    let Choice { columns, by_name, unit } = choose(&header, numeric);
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
        let surplus = row.get(numeric[numeric.len() - 1] + 1);
        if !by_name && surplus.is_some_and(|cell| Numbers::default().parse(cell).is_some()) {
            return Err(lines.blame(malformed!("this row has more numbers than the others")));
        }
    }
    numbers.finish(separator != ';')?;
    let mut draft = Draft::polyline(columns.len(), coordinates);
    (draft.warnings, draft.unit) = (warnings, unit);
    Ok(draft)
}

/// Skips titles and returns the names of the columns, if any. Leaves `lines` at the first point, even a faulty one.
fn read_heading<'a>(lines: &mut Lines<'a>, separator: char, numeric: &[usize]) -> Result<Vec<&'a str>> {
    let (mut header, mut faulty) = (Vec::new(), None);
    let width = loop {
        let before = lines.clone();
        let (_, line) = lines.next().ok_or_else(|| malformed!("no row has a number in each column of numbers"))?;
        let row = cells(if is_comment(line) { line.trim_start_matches(['#', '%', '/', ' ']) } else { line }, separator);
        let numbers = numeric_columns(&row);
        let found = numeric.iter().filter(|column| numbers.contains(column)).count();
        let counts_columns =
            row.first() == Some(&"") && row[1..].iter().enumerate().all(|(k, cell)| *cell == k.to_string());
        let filled = row.iter().filter(|cell| !cell.is_empty()).count();
        let fits = row.len() == numeric[numeric.len() - 1] + 1 || numbers.len() == filled;
        if is_comment(line) || counts_columns || found == 0 {
            let is_better = choose(&row, numeric).by_name || (filled > 1 && !choose(&header, numeric).by_name);
            if is_better && (found == 0 || counts_columns) {
                (header, faulty) = (row, None);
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
    if header.len() + 1 == width && header.len() > 1 && counts_rows() {
        header.insert(0, "");
    }
    Ok(if header.len() >= width || choose(&header, numeric).by_name { header } else { Vec::new() })
}

/// Whether a word is more like a number, or a mark for a missing one, than like a word of a title.
fn looks_like_value(word: &str) -> bool {
    word.contains(|character: char| !character.is_alphabetic()) || ["na", "null"].contains(&&*word.to_lowercase())
}

struct Choice {
    columns: Vec<usize>,
    by_name: bool,
    unit: Option<Unit>,
}

/// The columns named like axes if there are such, and otherwise all of numbers that are not labels.
fn choose(header: &[&str], numeric: &[usize]) -> Choice {
    let is_mark = |character: char| " ([])_/".contains(character);
    let words = |column: usize| header[column].split(is_mark).filter(|word| !word.is_empty());
    let is = |column: usize, names: &[&str]| {
        let named = |word: &str| names.iter().any(|name| word.eq_ignore_ascii_case(name));
        named(words(column).next().unwrap_or_default()) || (words(column).count() == 2 && words(column).any(named))
    };
    let column_of = |names: &&[&str]| {
        let exact = (0..header.len()).find(|&column| header[column].eq_ignore_ascii_case(names[0]));
        let mut candidates = (0..header.len()).filter(|&column| is(column, names));
        exact.or(candidates.next().filter(|_| candidates.next().is_none()))
    };
    let mut named: Vec<usize> = AXES.iter().map_while(column_of).collect();
    let by_name = named.len() > 1;
    while named.len() > 2 && !numeric.contains(&named[named.len() - 1]) {
        named.pop();
    }
    let unlabelled = numeric.iter().copied().filter(|&column| column >= header.len() || !is(column, &LABELS));
    let unlabelled = Some(unlabelled.collect::<Vec<_>>()).filter(|columns| columns.len() > 1);
    let columns = if by_name { named } else { unlabelled.unwrap_or_else(|| numeric.to_vec()) };
    let unit_of = |&column: &usize| header.get(column).and_then(|_| words(column).skip(1).last()).and_then(Unit::named);
    let unit = unit_of(&columns[0]).filter(|&unit| columns.iter().all(|column| unit_of(column) == Some(unit)));
    Choice { columns, by_name, unit }
}
