//! The review as one page: a table of the models, which leads to the view of each.

use super::entry::Entry;
use super::whole::Review;
use crate::cli::client::Client;
use crate::cli::report::{self, Revisions, escaped};
use crate::protocol::ModelDiffParams;
use crate::workspace::Result;

/// The most models whose shapes go into the page. The others have their lists in the table.
const MOST_SHOWN: usize = 60;

#[derive(Default)]
pub(super) struct Writer {
    rows: String,
    shown: Vec<Revisions>,
    /// How many models came too late for a view.
    unshown: usize,
}

impl Writer {
    /// `assembly` asks for the entry's parts, if it has some.
    pub async fn add(
        &mut self,
        client: &Client,
        revisions: &[String; 2],
        entry: &Entry,
        assembly: Option<ModelDiffParams>,
    ) -> Result<()> {
        let (has_room, names) = (self.shown.len() < MOST_SHOWN, entry.names(revisions));
        let summary = summary(entry, if has_room { 2 } else { usize::MAX });
        let mut button = format!("<button data-revisions=\"{}\">Show</button>", self.shown.len());
        match (assembly, entry.list(), entry.to_draw()) {
            (None, _, None) => button.clear(),
            _ if !has_room => (button, self.unshown) = ("<small>no view</small>".to_owned(), self.unshown + 1),
            (Some(params), ..) => self.shown.push(Revisions::of_parts(client, names, params, entry.warnings()).await?),
            (_, Some(list), _) => self.shown.push(Revisions::of_list(client, names, list).await?),
            (.., Some(params)) => {
                let conclusion = format!("This model was {}. {summary}", entry.word());
                self.shown.push(Revisions::of_one(client, entry.path.clone(), params, conclusion).await?);
            }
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
        let limit = match self.unshown {
            0 => String::new(),
            count => format!(
                "<p class=\"note\">To keep this file small, only the first {MOST_SHOWN} models have a view, and {count} \
                 more have their whole list in the table. For their views, review fewer paths: name them after \
                 <code>--</code>.</p>\n"
            ),
        };
        let preface = format!(
            "<section id=\"checks\">\n<header><h1>{}</h1><p>{}</p></header>\n{limit}<table>\n{}</table>\n{others}</section>\n",
            escaped(&title),
            review.tally(),
            self.rows
        );
        report::page(&title, &preface, &[], &self.shown)
    }
}

/// The first lines, or else what is said in their place.
fn summary(entry: &Entry, count: usize) -> String {
    let changes = entry.list().into_iter().flat_map(|list| &list.words.lines).map(|it| (&it.label, &it.amount));
    let parts = entry.parts().into_iter().flat_map(|parts| &parts.words.lines).map(|it| (&it.label, &it.name));
    let mut lines = Vec::from_iter(changes.chain(parts).map(|(label, rest)| format!("{label} {rest}")));
    if lines.len() > count {
        let more = lines.split_off(count).len();
        lines.push(format!("and {more} more"));
    }
    entry.remark().unwrap_or_else(|| lines.join("; "))
}
