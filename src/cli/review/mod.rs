//! `frechetd review`: what changed in every model that differs between two git revisions, or two folders.
//!
//! - `models`: which of the files that differ are models, and which old one belongs to which new one.
//! - `folders`: the files that differ between two folders.
//! - `entry`: what became of one model, in words; `whole` sums them up.
//! - `namesakes`, `stale`: the files that are one model in two formats, and whether they agree.
//! - `markdown`, `html`, `json`: the review for a pull request, as a page, and for programs.
//! - `driver`: the same for one file, as `git diff` asks for it.

pub(super) mod driver;
mod entry;
mod folders;
mod html;
mod json;
mod markdown;
mod models;
mod namesakes;
mod stale;
mod whole;

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use console::style;

use super::client::Client;
use super::diff;
use super::options::{Reading, Resources};
use super::revision::{self, Difference, Range, names};
use super::search::Search;
use super::{Exit, operand, outputs, parts, terminal};
use crate::protocol::Source;
use crate::workspace::{Error, Result};
use entry::{Entry, ModelStatus};
use folders::Folders;
use stale::{Disagreement, StaleExports};
use whole::{Review, WORKING_TREE};

#[derive(Debug, clap::Args)]
#[command(
    after_help = "Exit status: 0 no change, 1 a change, 2 error, 3 no change was found, but not all could be compared."
)]
pub struct Args {
    /// The earlier revision, or OLD...NEW for what a branch has done since it parted from another
    #[arg(required_unless_present = "paths")]
    old: Option<String>,
    /// The later revision [default: the working tree]
    new: Option<String>,
    /// Review only these paths, given as to git: folders, patterns such as '*.stl', or ':!vendor' to leave some out
    #[arg(last = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    search: Search,
    /// Take files with this extension as models too, such as csv; it may be repeated
    #[arg(long, value_name = "EXT")]
    extension: Vec<String>,
    /// What to do where a changed model has a namesake in another format, as part.step has in part.stl
    #[arg(long, value_enum, default_value_t, value_name = "WHAT")]
    stale_exports: StaleExports,
    /// Print the review as JSON
    #[arg(long, help_heading = "Output")]
    json: bool,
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

/// How models are compared, and where the review goes.
struct Settings<'a> {
    search: &'a Search,
    resources: &'a Resources,
    stale_exports: StaleExports,
    /// All files of the later revision, among which namesakes are looked for.
    new_paths: Vec<String>,
    json: bool,
    markdown: &'a Option<PathBuf>,
    html: &'a Option<PathBuf>,
}

/// The source of a path in the earlier revision, for 0, or in the later one.
type Locate<'a> = &'a dyn Fn(usize, &str) -> Result<Source>;

pub async fn run(mut args: Args) -> Result<Exit> {
    // Scripts put `--` before the revisions, so that neither can pass for a flag.
    if args.old.is_none() {
        let mut revisions = args.paths.drain(..args.paths.len().min(2)).map(|it| names::from_path(&it));
        (args.old, args.new) = (revisions.next(), revisions.next());
    }
    let old = args.old.as_deref().unwrap_or_default();
    let range = Range::new(old, args.new.as_deref())?;
    let differences = range.differences()?;
    let is_model = |path: &str| models::is_model(path, &args.extension);
    let dependents = revision::dependents(&range, &models::changed(&differences), &is_model);
    let mut files = models::sort_out(differences, dependents, &args.extension);
    let patterns = Vec::from_iter(args.paths.iter().map(|path| names::from_path(path)));
    files.iter_mut().try_for_each(|files| range.narrow(files, &patterns))?;
    let locate = |side: usize, path: &str| {
        let operand = if side == 0 { range.in_old(path) } else { range.in_new(path) };
        operand::stored(range.top(), &operand).map(|source| args.reading.apply(source))
    };
    let Args { search, resources, json, markdown, html, .. } = &args;
    let (stale_exports, new_paths) = (args.stale_exports, range.new_paths()?);
    let settings = Settings { search, resources, stale_exports, new_paths, json: *json, markdown, html };
    review(revision_names(old, args.new.as_deref()), files, &[range.top()], &locate, settings).await
}

pub async fn run_on_folders(asked: diff::Folders<'_>) -> Result<Exit> {
    let diff::Folders { paths: folders, operands, search, resources, json, html } = asked;
    let found = Folders::read(folders)?;
    let (stale_exports, new_paths) = (StaleExports::Note, found.new_paths());
    let settings = Settings { search, resources, stale_exports, new_paths, json, markdown: &None, html };
    let files = models::sort_out(found.differences(), found.dependents(), &[]);
    let locate =
        |side: usize, path: &str| Ok(operands.apply(side, Source::file(folders[side].join(names::to_path(path)))));
    review(folders.map(|folder| folder.display().to_string()), files, &folders, &locate, settings).await
}

/// No output may replace a model in one of the `folders`.
async fn review(
    revisions: [String; 2],
    [models, others]: [Vec<Difference>; 2],
    folders: &[&Path],
    locate: Locate<'_>,
    settings: Settings<'_>,
) -> Result<Exit> {
    let paths = models.iter().flat_map(|model| [&model.old, &model.new]).flatten();
    let inputs = paths.flat_map(|path| folders.iter().map(|folder| ("a model", folder.join(names::to_path(path)))));
    outputs::check(&[("--markdown", settings.markdown), ("--html", settings.html)], &Vec::from_iter(inputs))?;
    let client = Client::new(None, settings.resources).await?;
    client.cancel_on_interrupt();
    client.limit_tessellation(settings.search.timeout);
    let others = others.iter().map(|other| names::shown(other.path())).collect();
    let mut review = Review { names: revisions, entries: Vec::new(), others, disagreements: Vec::new() };
    let mut markdown = settings.markdown.as_deref().map(markdown::Writer::new);
    let mut html = settings.html.as_ref().map(|_| html::Writer::default());
    let mut changed = BTreeSet::new();
    for model in &models {
        let is_compared = model.fault.is_none() && !model.is_same;
        let paths = [(0, &model.old), (1, &model.new)];
        let sources = paths.map(|(side, path)| Some(locate(side, path.as_ref().filter(|_| is_compared)?)));
        let status = match &model.fault {
            Some(fault) => ModelStatus::Unknown(fault.clone()),
            None => ModelStatus::of(&client, settings.search, sources.clone()).await,
        };
        if !matches!(status, ModelStatus::Untouched | ModelStatus::Failed(_) | ModelStatus::Unknown(_)) {
            changed.extend(model.new.as_deref());
        }
        let entry = Entry::new(model.path(), model.old.as_deref(), status);
        if !settings.json {
            terminal::print(entry.text())?;
        }
        let assembly = match (entry.parts(), sources) {
            (Some(found), [Some(Ok(a)), Some(Ok(b))]) => Some(parts::as_they_stand(found, settings.search, [a, b])),
            _ => None,
        };
        // Pictures are made now, while the shapes are sure to be in memory.
        if let Some(markdown) = &mut markdown {
            markdown.add(&client, &review.names, &entry, assembly.clone()).await?;
        }
        if let Some(html) = &mut html {
            html.add(&client, &review.names, &entry, assembly).await?;
        }
        review.entries.push(entry);
    }
    if settings.stale_exports != StaleExports::Skip {
        let paths = settings.new_paths.iter().map(String::as_str).chain(changed.iter().copied()).collect();
        for pair in namesakes::pairs(&paths, &changed) {
            let sources = pair.map(|path| locate(1, path));
            review.disagreements.extend(Disagreement::find(&client, settings.search, pair, sources).await);
        }
    }
    if settings.json {
        terminal::print_json(&json::Printed::new(&review))?;
    } else {
        review.disagreements.iter().try_for_each(|it| terminal::print(it.in_words(&|text| terminal::plain(text))))?;
        terminal::print(style(review.tally()).bold())?;
        review.passed_over(&|name| terminal::plain(name)).into_iter().try_for_each(terminal::print)?;
    }
    markdown.map_or(Ok(()), |markdown| markdown.save(&review))?;
    if let Some((path, html)) = settings.html.as_ref().zip(html) {
        terminal::save(path, html.page(&review).as_bytes())?;
    }
    if client.interrupted.is_cancelled() {
        return Err(Error::cancelled());
    } else if settings.stale_exports == StaleExports::Error && !review.disagreements.is_empty() {
        return Ok(Exit::ERROR);
    }
    let exits = Vec::from_iter(review.entries.iter().map(Entry::exit));
    Ok([Exit::ERROR, Exit::BEYOND, Exit::UNDECIDED].into_iter().find(|exit| exits.contains(exit)).unwrap_or(Exit::DONE))
}

fn revision_names(old: &str, new: Option<&str>) -> [String; 2] {
    let ends = old.split_once("...").or(old.split_once("..")).filter(|_| new.is_none());
    let (old, new) = ends.unwrap_or((old, new.unwrap_or(WORKING_TREE)));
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
