//! The list of changes, and the parts, for the terminal.

use console::{Alignment, measure_text_width, pad_str, style};

use super::{digits, terminal};
use crate::protocol::{ChangeKind, ChangeList, Line, ModelWords};

/// Lines past this many are summed up in one.
const MOST_LINES: usize = 12;
const MOST_PART_LINES: usize = 30;
/// A longer name does not widen the column for the others.
const WIDEST_NAME: usize = 44;

/// How B was moved, a line for each group of equal changes, and what is proven about the rest.
///
/// `all` is the flag of that name, where the command has it.
pub fn lines(list: &ChangeList, all: Option<bool>) -> Vec<String> {
    let (words, (lines, rest)) = (&list.words, shortened(list, all == Some(true)));
    let mut text = Vec::from_iter(words.placement.clone());
    text.extend(table(&lines));
    text.extend(rest.map(|rest| rest + if all.is_some() { "; --all lists them." } else { "." }));
    text.extend(words.remarks.iter().map(terminal::plain));
    text.push(style(terminal::plain(&words.conclusion)).bold().to_string());
    text
}

/// The same for an assembly: a line for each group of parts that fared alike, with a changed part's own below it.
pub fn part_lines(words: &ModelWords, all: Option<bool>) -> Vec<String> {
    let most = |count: usize, usual: usize| if all == Some(true) || count <= usual + 1 { count } else { usual };
    let more = |count: usize| {
        format!("There are {count} more lines{}", if all.is_some() { "; --all lists them." } else { "." })
    };
    let shown = &words.lines[..most(words.lines.len(), MOST_PART_LINES)];
    let labels = shown.iter().map(|line| line.label.len()).max().unwrap_or(0);
    let widths = shown.iter().map(|line| measure_text_width(&terminal::plain(&line.name)));
    let width = widths.filter(|&width| width <= WIDEST_NAME).max().unwrap_or(0);
    let mut text = Vec::from_iter(words.placement.clone());
    for line in shown {
        let (label, name) = (style(format!("{:labels$}", line.label)).bold(), terminal::plain(&line.name));
        let row =
            format!("{label}  {}  {}", pad_str(&name, width, Alignment::Left, None), terminal::plain(&line.details));
        text.push(row.trim_end().to_owned());
        let (own, rest) = line.lines.split_at(most(line.lines.len(), MOST_LINES / 2));
        let rows = table(&Vec::from_iter(own)).into_iter().chain((!rest.is_empty()).then(|| more(rest.len())));
        text.extend(rows.map(|row| format!("{:labels$}    {row}", "")));
    }
    text.extend((shown.len() < words.lines.len()).then(|| more(words.lines.len() - shown.len())));
    text.extend(words.remarks.iter().map(terminal::plain));
    text.push(style(terminal::plain(&words.conclusion)).bold().to_string());
    text
}

/// The lines to show, and a sentence without its full stop that sums up the others.
pub fn shortened(list: &ChangeList, all: bool) -> (Vec<&Line>, Option<String>) {
    let keeps = |&(number, line): &(usize, &Line)| {
        all || list.words.lines.len() <= MOST_LINES + 1 || number < MOST_LINES || line.kind == ChangeKind::Unexamined
    };
    let (shown, rest): (Vec<_>, Vec<_>) = list.words.lines.iter().enumerate().partition(keeps);
    let uppers = rest.iter().flat_map(|(_, line)| &line.changes).map(|&it| list.changes[it].upper);
    let largest = uppers.reduce(f64::max).map(|upper| format!(", none above {}", digits::bound(upper, true, 2)));
    let rest =
        (!rest.is_empty()).then(|| format!("There are {} more lines{}", rest.len(), largest.unwrap_or_default()));
    (shown.into_iter().map(|(_, line)| line).collect(), rest)
}

fn table(lines: &[&Line]) -> Vec<String> {
    let width = |of: fn(&Line) -> &str| lines.iter().map(|line| of(line).chars().count()).max().unwrap_or(0);
    let (kinds, amounts) = (width(|line| &line.label), width(|line| &line.amount));
    let (numbers, mut text) = (lines.len().to_string().len(), Vec::new());
    for (number, line) in (1..).zip(lines) {
        let kind = style(format!("{:kinds$}", &line.label)).bold();
        text.push(format!("{number:>numbers$}  {kind}  {:amounts$}  {}", line.amount, line.details));
        text.extend(table(&Vec::from_iter(&line.lines)).into_iter().map(|row| format!("{:numbers$}    {row}", "")));
    }
    text
}
