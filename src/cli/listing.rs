//! The list of changes for the terminal.

use console::style;

use super::{digits, terminal};
use crate::protocol::{ChangeKind, ChangeList, Line};

/// Lines past this many are summed up in one.
const MOST_LINES: usize = 12;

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
