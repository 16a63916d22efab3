//! The review as Markdown for a pull request, with PNG pictures beside it.

use std::path::Path;

use percent_encoding::{NON_ALPHANUMERIC, utf8_percent_encode};

use super::entry::{Entry, ModelStatus};
use super::whole::{Review, WORKING_TREE};
use crate::cli::client::Client;
use crate::cli::{listing, terminal};
use crate::protocol::methods::{GetChanges, GetImage};
use crate::protocol::{ChangeList, ImageParams, Line, ModelDiff, ModelDiffParams};
use crate::workspace::Result;

/// The most lines of one model that get a close-up.
const MOST_CLOSE_UPS: usize = 3;
/// The most changed parts of one assembly that get a picture.
const MOST_PARTS_DRAWN: usize = 8;
/// A line gets a close-up if its first place is less than this many thresholds across: by default a fifth of the model.
const SMALL: f64 = 700.0;

pub(super) struct Writer<'a> {
    path: &'a Path,
    /// A section for each model that has something to show, and an item of a list for each other.
    sections: Vec<String>,
    items: Vec<String>,
    pictures: usize,
}

impl<'a> Writer<'a> {
    pub fn new(path: &'a Path) -> Self {
        Self { path, sections: Vec::new(), items: Vec::new(), pictures: 0 }
    }

    /// `assembly` asks for the entry's parts, if it has some.
    pub async fn add(
        &mut self,
        client: &Client,
        revisions: &[String; 2],
        entry: &Entry,
        assembly: Option<ModelDiffParams>,
    ) -> Result<()> {
        let renamed = entry.old_path.as_ref().map(|old| format!(" (was {})", code(old))).unwrap_or_default();
        let title = format!("{}{renamed}: {}", code(&entry.path), entry.word());
        let remark = entry.remark().map(|it| {
            if matches!(entry.status, ModelStatus::Failed(_) | ModelStatus::Unknown(_) | ModelStatus::Parts(_)) {
                code(&it)
            } else {
                prose(&it)
            }
        });
        if let Some((parts, params)) = entry.parts().zip(assembly) {
            let image = ImageParams::of_parts(params, entry.names(revisions));
            let overview = self.picture(client, image, "The whole assembly").await?;
            let blocks =
                [vec![format!("### {title}"), overview], self.parts(client, revisions, parts).await?, warnings(entry)]
                    .concat();
            self.sections.push(blocks.join("\n\n"));
            return Ok(());
        }
        let Some(params) = entry.to_draw() else {
            self.items.push(format!("- {title}. {}", remark.unwrap_or_default()).trim_end().to_owned());
            return Ok(());
        };
        let mut blocks = Vec::from_iter([format!("### {title}")].into_iter().chain(remark));
        let image = |line| ImageParams::new(params.clone(), line, entry.names(revisions));
        let overview = self.picture(client, image(None), "The whole model").await?;
        match entry.list() {
            None => blocks.push(overview),
            Some(list) => {
                blocks.extend(list.words.placement.as_deref().map(prose));
                blocks.push(overview);
                blocks.extend(table(list));
                let is_small = |line: &Line| extent_of_first_place(list, line) < SMALL * list.threshold;
                for (number, _) in (1..).zip(&list.words.lines).take(MOST_CLOSE_UPS).filter(|(_, line)| is_small(line))
                {
                    let close_up = self.picture(client, image(Some(number)), "A close-up").await?;
                    blocks
                        .push(format!("<details><summary>Close-up of {number}</summary>\n\n{close_up}\n\n</details>"));
                }
            }
        }
        blocks.extend(warnings(entry));
        self.sections.push(blocks.join("\n\n"));
        Ok(())
    }

    /// A table of the parts that are not the same, and then each changed part's picture and lines.
    async fn parts(&mut self, client: &Client, revisions: &[String; 2], parts: &ModelDiff) -> Result<Vec<String>> {
        let words = &parts.words;
        // Within a table, a bar ends the cell even in a code span.
        let cell = |text: &str| if text.is_empty() { String::new() } else { code(text).replace('|', "\\|") };
        let rows = (1..)
            .zip(&words.lines)
            .map(|(number, it)| format!("| {number} | {} | {} | {} |", it.label, cell(&it.name), cell(&it.details)));
        let mut blocks = Vec::from_iter(words.placement.as_deref().map(prose));
        blocks.push(format!("| | | part | how |\n|--:|---|---|---|\n{}", Vec::from_iter(rows).join("\n")));
        blocks.extend(words.remarks.iter().map(|remark| code(remark)));
        blocks.push(format!("**{}**", prose(&words.conclusion)));
        let changed = words.lines.iter().filter_map(|line| Some((line, parts.list_of(&parts.parts[line.parts[0]])?)));
        for (number, (line, params)) in changed.enumerate() {
            blocks.push(format!("#### {}", code(&line.name)));
            if number < MOST_PARTS_DRAWN {
                let names = revisions.each_ref().map(|revision| format!("{} in {revision}", line.name));
                blocks.push(self.picture(client, ImageParams::new(params.clone(), None, names), "The part").await?);
            }
            blocks.extend(table(&client.call::<GetChanges>(params).await?));
        }
        Ok(blocks)
    }

    /// Saves a picture, and gives the Markdown that shows it. Its name has nothing of the model's.
    async fn picture(&mut self, client: &Client, params: ImageParams, caption: &str) -> Result<String> {
        self.pictures += 1;
        let stem = self.path.file_stem().unwrap_or_default().to_string_lossy();
        let name = format!("{stem}-{}.png", self.pictures);
        terminal::save(&self.path.with_file_name(&name), &client.call::<GetImage>(params).await?.png.0)?;
        const KEPT: &percent_encoding::AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'.').remove(b'_');
        Ok(format!("![{caption}]({})", utf8_percent_encode(&name, KEPT)))
    }

    pub fn save(self, review: &Review) -> Result<()> {
        let [old, new] =
            review.names.each_ref().map(|name| if name == WORKING_TREE { name.clone() } else { code(name) });
        let colours = if review.entries.iter().any(|it| it.list().is_some() || it.parts().is_some()) {
            " Added material is blue, and removed material orange."
        } else {
            ""
        };
        let has_parts = review.entries.iter().any(|it| it.parts().is_some());
        let parts = if has_parts { " In an assembly, a changed part is purple and a moved one green." } else { "" };
        let mut blocks = vec![format!("## {}", review.tally()), format!("A is {old} and B is {new}.{colours}{parts}")];
        blocks.extend(Some(self.items.join("\n")).filter(|items| !items.is_empty()));
        blocks.extend(review.disagreements.iter().map(|it| it.in_words(&code)));
        blocks.extend(review.passed_over(&code));
        blocks.extend(self.sections);
        terminal::save(self.path, (blocks.join("\n\n") + "\n").as_bytes())
    }
}

fn warnings(entry: &Entry) -> Vec<String> {
    let items = Vec::from_iter(entry.warnings().iter().map(|warning| format!("- {}", code(warning))));
    let block = format!("<details><summary>Warnings</summary>\n\n{}\n\n</details>", items.join("\n"));
    Vec::from_iter((!items.is_empty()).then_some(block))
}

fn extent_of_first_place(list: &ChangeList, line: &Line) -> f64 {
    let [min, max] = match (line.dimensions.first(), line.changes.first()) {
        (Some(&it), _) => [&list.dimensions[it].min, &list.dimensions[it].max],
        (None, Some(&it)) => [&list.changes[it].min, &list.changes[it].max],
        (None, None) => [&line.min, &line.max],
    };
    crate::kernel::Norm::L2.distance(min, max)
}

/// The lines, and what is said after them.
fn table(list: &ChangeList) -> Vec<String> {
    let row =
        |number: String, line: &Line| format!("| {number} | {} | {} | {} |", line.label, line.amount, line.details);
    let ((lines, rest), mut rows) =
        (listing::shortened(list, false), vec!["| | change | amount | where |\n|--:|---|---|---|".to_owned()]);
    for (number, line) in (1..).zip(lines) {
        rows.push(row(number.to_string(), line));
        rows.extend((1..).zip(&line.lines).map(|(own, line)| row(format!("{number}.{own}"), line)));
    }
    let remarks = rest.map(|rest| rest + ".").into_iter().chain(list.words.remarks.iter().map(|remark| prose(remark)));
    [rows.join("\n")].into_iter().chain(remarks).chain([format!("**{}**", prose(&list.words.conclusion))]).collect()
}

/// Users' text as a code span, in which nothing is markup, a link or a mention.
fn code(text: &str) -> String {
    let text = terminal::plain(text);
    let fence = "`".repeat(1 + text.split(|it| it != '`').map(str::len).max().unwrap_or(0));
    let pad = if fence.len() > 1 || text.starts_with(' ') || text.ends_with(' ') { " " } else { "" };
    format!("{fence}{pad}{text}{pad}{fence}")
}

/// Our own sentences, which may name a file's unit.
fn prose(text: &str) -> String {
    let escaped = |it: char| if "\\`*_[]<>&|@#".contains(it) { format!("\\{it}") } else { it.to_string() };
    terminal::plain(text).chars().map(escaped).collect()
}
