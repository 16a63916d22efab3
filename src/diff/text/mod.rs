//! A report in words, the same for the terminal, the page and every client.
//!
//! - `facts`: what the words need beside the list, and how lengths and places are written.
//! - `line`, `dimensions`, `changes`: one line of the text, and those for equal dimensions and for equal changes.
//! - `words`: the lines in order, with the sentences around them.

mod changes;
mod dimensions;
mod facts;
mod line;
mod words;

pub(super) use facts::Facts;
pub use line::Line;
pub use words::Words;
