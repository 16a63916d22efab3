//! The review as one page: a table of the models, above the view of whichever is chosen.

use super::entry::Entry;
use super::whole::Review;
use crate::cli::client::Client;
use crate::cli::report::{self, Revisions, escaped};
use crate::protocol::Words;
use crate::protocol::methods::GetChangePicture;
use crate::workspace::Result;

/// The most models whose shapes go into the page. The others have their lists in the table.
const MOST_SHOWN: usize = 60;

#[derive(Default)]
pub(super) struct Writer {
    rows: String,
    shown: Vec<Revisions>,
}

impl Writer {
    pub async fn add(&mut self, client: &Client, revisions: &[String; 2], entry: &Entry) -> Result<()> {
        let (mut summary, mut button) = (entry.remark().unwrap_or_default(), String::new());
        if let Some(list) = entry.list() {
            let count = if self.shown.len() < MOST_SHOWN { 2 } else { usize::MAX };
            let lines = list.words.lines.iter().take(count).map(|it| format!("{} {}", it.label, it.amount));
            let more = list
                .words
                .lines
                .len()
                .checked_sub(count)
                .filter(|&more| more > 0)
                .map(|more| format!("and {more} more"));
            summary = Vec::from_iter(lines.chain(more)).join("; ");
        }
        if let Some(parts) = entry.parts() {
            summary = Vec::from_iter(parts.words.lines.iter().map(|it| format!("{} {}", it.label, it.name))).join("; ");
        }
        if let Some(params) = entry.to_draw().filter(|_| self.shown.len() < MOST_SHOWN) {
            button = format!("<button data-revisions=\"{}\">Show</button>", self.shown.len());
            let paths = [entry.old_path.as_ref().unwrap_or(&entry.path), &entry.path];
            self.shown.push(match entry.list() {
                Some(list) => {
                    Revisions::gather(client, [0, 1].map(|k| format!("{} in {}", paths[k], revisions[k])), list).await?
                }
                None => Revisions {
                    names: vec![entry.path.clone()],
                    words: Words {
                        conclusion: format!("This model was {}. {summary}", entry.word()),
                        ..Words::default()
                    },
                    warnings: Vec::new(),
                    picture: client.call::<GetChangePicture>(params).await?,
                },
            });
        }
        let renamed =
            entry.old_path.as_ref().map(|old| format!("<small>was {}</small>", escaped(old))).unwrap_or_default();
        let class = ["within", "beyond", "error", "undecided"][usize::from(entry.exit().0)];
        self.rows += &format!(
            "<tr><td><span class=\"verdict {class}\">{}</span></td><th scope=\"row\">{}{renamed}</th><td>{}</td><td>{button}</td></tr>\n",
            entry.word(),
            escaped(&entry.path),
            escaped(&summary),
        );
        Ok(())
    }

    pub fn page(self, review: &Review) -> String {
        let title = review.names.join(" to ");
        let notes = review.disagreements.iter().map(|it| it.in_words(&escaped)).chain(review.passed_over(&escaped));
        let others: String = notes.map(|note| format!("<p class=\"note\">{note}</p>\n")).collect();
        let preface = format!(
            "<section id=\"checks\">\n<header><h1>{}</h1><p>{}</p></header>\n<table>\n{}</table>\n{others}</section>\n",
            escaped(&title),
            review.tally(),
            self.rows
        );
        report::page(&title, &preface, &[], &self.shown)
    }
}
