//! `frechetd review`: what changed in every model that differs between two git revisions.
//!
//! - `models`: which of the files that differ are models, and which old one belongs to which new one.
//! - `entry`: what became of one model, in words; `whole` sums them up.
//! - `markdown`, `html`: the review for a pull request, and as a page.
//! - `driver`: the same for one file, as `git diff` asks for it.

pub(super) mod driver;
mod entry;
mod html;
mod markdown;
mod models;
mod whole;

use std::path::PathBuf;

use console::style;

use super::client::Client;
use super::diff::Search;
use super::options::{Reading, Resources};
use super::revision::Range;
use super::{Exit, operand, outputs, terminal};
use crate::workspace::{Error, Result};
use entry::{Entry, Fate};
use whole::{Review, WORKING_TREE};

#[derive(Debug, clap::Args)]
#[command(after_help = "Exit status: 0 no change, 1 a change, 2 error, 3 time ran out before a change was found.")]
pub struct Args {
    /// The earlier revision, or OLD...NEW for what a branch has done since it parted from another
    old: String,
    /// The later revision [default: the working tree]
    new: Option<String>,
    #[command(flatten)]
    search: Search,
    /// Take files with this extension as models too, such as csv; it may be repeated
    #[arg(long, value_name = "EXT")]
    extension: Vec<String>,
    /// Save the review as Markdown for a pull request, with PNG pictures beside it
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    markdown: Option<PathBuf>,
    /// Save the review as one page with every model in 3D; it works offline
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    html: Option<PathBuf>,
    #[command(flatten)]
    reading: Reading,
    #[command(flatten)]
    resources: Resources,
}

pub async fn run(args: Args) -> Result<Exit> {
    let range = Range::new(&args.old, args.new.as_deref())?;
    let (models, others) = models::sort_out(&range, range.differences()?, &args.extension);
    let inputs = Vec::from_iter(models.iter().map(|model| ("a model", range.top().join(model.path()))));
    outputs::check(&[("--markdown", &args.markdown), ("--html", &args.html)], &inputs)?;
    let client = Client::new(None, &args.resources).await?;
    client.cancel_on_interrupt();
    client.limit_tessellation(args.search.timeout);
    let mut review = Review { names: names(&args), entries: Vec::new(), others };
    let (mut markdown, mut html) =
        (args.markdown.as_deref().map(markdown::Writer::new), args.html.as_ref().map(|_| html::Writer::default()));
    for model in models {
        let source = |operand: Option<PathBuf>| {
            operand.map(|it| operand::stored(range.top(), &it).map(|it| args.reading.apply(it)))
        };
        let fate = match &model.fault {
            Some(fault) => Fate::Failed(fault.clone()),
            None if model.is_same => Fate::Untouched,
            None => {
                let operands =
                    [model.old.as_deref().map(|it| range.in_old(it)), model.new.as_deref().map(|it| range.in_new(it))];
                Fate::of(&client, &args.search, operands.map(source)).await
            }
        };
        let entry = Entry::new(model.path(), model.old.as_deref(), fate);
        terminal::print(entry.text())?;
        // Pictures are made now, while the shapes are sure to be in memory.
        if let Some(markdown) = &mut markdown {
            markdown.add(&client, &entry).await?;
        }
        if let Some(html) = &mut html {
            html.add(&client, &review.names, &entry).await?;
        }
        review.entries.push(entry);
    }
    terminal::print(style(review.tally()).bold())?;
    review.passed_over(&|name| terminal::plain(name)).into_iter().try_for_each(terminal::print)?;
    markdown.map_or(Ok(()), |markdown| markdown.save(&review))?;
    if let Some((path, html)) = args.html.as_ref().zip(html) {
        terminal::save(path, html.page(&review).as_bytes())?;
    }
    if client.interrupted.is_cancelled() {
        return Err(Error::cancelled());
    }
    let exits = Vec::from_iter(review.entries.iter().map(Entry::exit));
    Ok([Exit::ERROR, Exit::BEYOND, Exit::UNDECIDED].into_iter().find(|exit| exits.contains(exit)).unwrap_or(Exit::DONE))
}

fn names(args: &Args) -> [String; 2] {
    let ends = args.old.split_once("...").or(args.old.split_once("..")).filter(|_| args.new.is_none());
    let (old, new) = ends.unwrap_or((&args.old, args.new.as_deref().unwrap_or(WORKING_TREE)));
    let is_hash = |name: &str| name.len() >= 40 && name.bytes().all(|byte| byte.is_ascii_hexdigit());
    [old, new].map(|name| {
        if name.is_empty() {
            "HEAD"
        } else if is_hash(name) {
            &name[..8]
        } else {
            name
        }
        .to_owned()
    })
}
