//! Where a table's header is, and which name belongs to which column.

use super::cells::{cells, is_comment, is_missing, numeric_columns};
use super::columns::{Choice, choose};
use crate::formats::text::Lines;
use crate::formats::{Result, malformed};

/// Skips titles and returns the names of the columns, if any. Leaves `lines` at the first point, even a faulty one.
pub(super) fn read_heading(lines: &mut Lines<'_>, separator: char, numeric: &[usize]) -> Result<Vec<String>> {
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
            let is_better = choose(&names, numeric, false).by_name
                || ((filled > 1 || (row.len() == 2 && row[0].is_empty())) && !choose(&header, numeric, false).by_name);
            if is_better && (found == 0 || counts_columns) {
                (header, faulty) = (names, None);
                is_free_text = separator == ' ' || is_comment(line);
            }
        } else if found == numeric.len() || (choose(&header, numeric, false).by_name && filled > 1) {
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
    let Choice { columns, by_name, .. } = choose(&header, numeric, false);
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

pub(super) fn counts_from_zero(cells: &[&str]) -> bool {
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
