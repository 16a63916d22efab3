//! Writing for people: results to standard output, everything else to standard error.

use std::fmt::Display;
use std::io::{self, Write};
use std::path::Path;

use console::style;
use serde::Serialize;

use crate::workspace::{Error, ErrorKind, Result};

/// Prints a result. A reader that has left, as `head` does, is no error.
pub fn print(text: impl Display) -> Result<()> {
    match writeln!(io::stdout().lock(), "{text}") {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(io_error("standard output", &error)),
        _ => Ok(()),
    }
}

pub fn print_json(value: &impl Serialize) -> Result<()> {
    print(serde_json::to_string(value).map_err(Error::internal)?)
}

pub fn note(text: impl Display) {
    let _ = writeln!(io::stderr(), "{text}");
}

pub fn warning(text: impl Display) {
    note(format_args!("{} {}", style("warning:").for_stderr().yellow().bold(), plain(text)));
}

pub fn error(text: impl Display) {
    note(format_args!("{} {}", style("error:").for_stderr().red().bold(), plain(text)));
}

/// Text from files and their names, with nothing in it that a terminal would obey or that XML forbids.
pub fn plain(text: impl Display) -> String {
    let is_unfit = |it: char| it.is_control() || matches!(it, '\u{fffe}' | '\u{ffff}');
    let escape = |it: char| if is_unfit(it) { it.escape_default().to_string() } else { it.to_string() };
    text.to_string().chars().map(escape).collect()
}

/// Lines of a label and a value, with the values aligned.
pub fn table(rows: &[(&str, String)]) -> String {
    let width = rows.iter().map(|(label, _)| label.chars().count()).max().unwrap_or(0);
    let line = |(label, value): &(&str, String)| format!("{}  {value}", style(format!("{label:width$}")).bold());
    rows.iter().map(line).collect::<Vec<_>>().join("\n")
}

pub fn io_error(place: impl Display, error: &io::Error) -> Error {
    let text = error.to_string();
    Error::new(ErrorKind::Unreadable, text.split(" (os error").next().unwrap_or(&text)).about(place)
}

/// Writes a file that the user asked for. The old one stays until the new one is whole.
pub fn save(path: &Path, content: &[u8]) -> Result<()> {
    replace(path, content).map_err(|error| io_error(format_args!("cannot write {}", path.display()), &error))
}

fn replace(path: &Path, content: &[u8]) -> io::Result<()> {
    let old = path.metadata().ok();
    // A device or a pipe cannot be replaced, and a file that is write-protected is not to be.
    if old.as_ref().is_some_and(|old| !old.is_file() || old.permissions().readonly()) {
        return std::fs::write(path, content);
    }
    let real = crate::files::resolve(path);
    let create = |path: &Path| std::fs::File::create_new(path);
    let mut new = tempfile::Builder::new().prefix(".frechetd-").make_in(real.parent().unwrap_or(&real), create)?;
    old.map(|old| new.as_file().set_permissions(old.permissions())).transpose()?;
    new.as_file_mut().write_all(content)?;
    new.as_file().sync_data()?;
    new.persist(real).map(drop).map_err(|failure| failure.error)
}
