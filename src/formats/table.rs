//! Curves as tables, one point a row: CSV and its relatives.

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

/// `None` if no rows of numbers are there.
pub(super) fn read(text: &str) -> Option<Result<Draft>> {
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
    (columns.len() > 1).then(|| read_rows(text, separator, columns))
}

fn is_comment(line: &str) -> bool {
    line.starts_with(['#', '%']) || line.starts_with("//")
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

fn read_rows(text: &str, separator: char, mut columns: Vec<usize>) -> Result<Draft> {
    let (mut lines, mut numbers) = (Lines::new(text), Numbers::default());
    let (mut coordinates, mut header, mut warnings, mut unit) = (Vec::new(), Vec::new(), Vec::new(), None);
    let mut width = 0;
    while let Some((_, line)) = lines.next() {
        let row = cells(line.trim_start_matches(['#', '%', ' ']), separator);
        if row.iter().all(|cell| cell.is_empty()) || (is_comment(line) && !coordinates.is_empty()) {
            continue;
        }
        if coordinates.is_empty() {
            if is_comment(line) || is_heading(&row, &columns) {
                header = if choose(&row, &columns).by_name || row.len() >= header.len() { row } else { header };
                continue;
            }
            let missing = row.len().saturating_sub(header.len());
            // A column of row numbers often has no name, not even an empty one.
            if missing == 1 && !header.is_empty() && choose(&header, &columns).by_name {
                header.insert(0, "");
            }
            let choice = choose(if header.len() >= row.len() { &header } else { &[] }, &columns);
            let left_out = columns.iter().filter(|column| !choice.columns.contains(column));
            let left_out: Vec<String> = left_out.filter_map(|&column| header.get(column)).map(|n| quoted(n)).collect();
            if !left_out.is_empty() {
                warnings.push(format!("left out the columns that are not coordinates: {}", left_out.join(", ")));
            }
            width = if choice.by_name { usize::MAX } else { columns[columns.len() - 1] + 1 };
            (columns, unit) = (choice.columns, choice.unit);
        }
        for &column in &columns {
            coordinates.push(numbers.coordinate(row.get(column).copied()).map_err(|error| lines.blame(error))?);
        }
        if row.get(width).is_some_and(|cell| Numbers::default().parse(cell).is_some()) {
            return Err(lines.blame(malformed!("this row has more numbers than the others")));
        }
    }
    numbers.finish(separator != ';')?;
    let mut draft = Draft::polyline(columns.len(), coordinates);
    (draft.warnings, draft.unit) = (warnings, unit);
    Ok(draft)
}

/// Whether a row above the data is a title or a header, rather than a first point that may be at fault.
fn is_heading(row: &[&str], columns: &[usize]) -> bool {
    let numeric = numeric_columns(row);
    let found = columns.iter().filter(|column| numeric.contains(column)).count();
    let counts_columns = row[0].is_empty() && row[1..].iter().enumerate().all(|(k, cell)| *cell == k.to_string());
    let begins_like_data = numeric.contains(&columns[0]) && row.iter().filter(|cell| !cell.is_empty()).count() > 1;
    let fits = row.len() == columns[columns.len() - 1] + 1 && found + 1 == columns.len();
    let has_typo = fits && row.iter().all(|cell| cell.is_empty() || cell.contains(char::is_numeric));
    counts_columns || !(found == columns.len() || has_typo || (begins_like_data && (fits || numeric.len() > 1)))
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
