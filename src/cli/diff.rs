//! `frechetd diff`: what changed between two revisions.

use std::path::{Path, PathBuf};

use super::client::Client;
use super::history::History;
use super::measure::Requirements;
use super::options::{OperandOptions, Resources};
use super::parts::{self, Found};
use super::report::{self, Comparison, Revisions};
use super::search::Search;
use super::{Exit, input, listing, outputs, terminal, verify, watch};
use crate::distance::{Metric, Question};
use crate::protocol::methods::{GetChangeCertificate, GetChanges, GetImage};
use crate::protocol::{ChangeList, ChangesParams, DiffVerdict, ImageParams, Operand, OperandName, Outcome, Source};
use crate::workspace::{Error, Result};

#[derive(Clone, Debug, clap::Args)]
#[command(allow_negative_numbers = true)]
#[command(
    after_help = "Exit status: 0 no change, 1 a change, 2 error, 3 no change was found, but not all could be compared."
)]
pub struct Args {
    /// The earlier revision: a mesh or curve file, REVISION:PATH in git, - for standard input, or a folder of models
    a: PathBuf,
    /// The later revision
    b: PathBuf,
    #[command(flatten)]
    search: Search,
    /// List every change, however many there are
    #[arg(long, help_heading = "Output")]
    all: bool,
    /// Print the list as JSON
    #[arg(long, help_heading = "Output")]
    json: bool,
    /// Save a page that shows the changes in 3D; it works offline
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    html: Option<PathBuf>,
    /// Put the three distances into that page too
    #[arg(long, requires = "html", help_heading = "Output")]
    distances: bool,
    /// Save a picture of the changes
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    png: Option<PathBuf>,
    /// Save the proof that the list is complete, for `frechetd verify`
    #[arg(long, value_name = "FILE", conflicts_with_all = ["parts", "allow_part"], help_heading = "Output")]
    certificate: Option<PathBuf>,
    /// List the changes again after each save, until Ctrl-C
    #[arg(long, conflicts_with = "socket", help_heading = "Output")]
    watch: bool,
    #[command(flatten)]
    operands: OperandOptions,
    #[command(flatten)]
    resources: Resources,
    /// Have the daemon at this socket do the work, with its caches
    #[arg(long, value_name = "PATH", conflicts_with_all = ["threads", "memory", "store"], help_heading = "Resources")]
    socket: Option<PathBuf>,
}

/// What is asked for where both operands are folders, which `review` compares.
pub struct Folders<'a> {
    pub paths: [&'a Path; 2],
    pub operands: &'a OperandOptions,
    pub search: &'a Search,
    pub resources: &'a Resources,
    pub json: bool,
    pub html: &'a Option<PathBuf>,
}

impl Args {
    fn names(&self) -> [String; 2] {
        [&self.a, &self.b].map(|path| input::name_of(path))
    }

    pub fn folders(&self) -> Result<Option<Folders<'_>>> {
        let Self { a, b, operands, search, resources, html, png, certificate, socket, .. } = self;
        if !(a.is_dir() && b.is_dir()) {
            return Ok(None);
        } else if self.watch || self.distances || png.is_some() || certificate.is_some() || socket.is_some() {
            return Err(Error::invalid("--watch, --distances, --png, --certificate and --socket need two files"));
        }
        Ok(Some(Folders { paths: [a, b], operands, search, resources, json: self.json, html }))
    }
}

pub async fn run(args: Args) -> Result<Exit> {
    let inputs = [&args.a, &args.b].map(|operand| ("an operand", operand.clone()));
    outputs::check(&[("--html", &args.html), ("--png", &args.png), ("--certificate", &args.certificate)], &inputs)?;
    let client = Client::new(args.socket.as_deref(), &args.resources).await?;
    let sources = args.operands.sources(&args.a, &args.b)?.map(|source| client.locate(source));
    client.cancel_on_interrupt();
    client.limit_tessellation(args.search.timeout);
    let once = async || once(&args, &client, sources.clone()).await;
    if args.watch { watch::run(&client, &sources, args.json, once).await } else { once().await }
}

async fn once(args: &Args, client: &Client, sources: [Source; 2]) -> Result<Exit> {
    let is_for_programs = args.json || args.certificate.is_some();
    let list = match Found::new(client, &args.search, sources.clone(), !is_for_programs).await? {
        Found::List(list) => {
            list.warnings.iter().for_each(terminal::warning);
            match args.json {
                true => terminal::print_json(&list)?,
                false => terminal::print(listing::lines(&list, Some(args.all)).join("\n"))?,
            }
            list
        }
        Found::Parts(parts) => {
            parts.warnings.iter().for_each(terminal::warning);
            match args.json {
                true => terminal::print_json(&parts)?,
                false => terminal::print(listing::part_lines(&parts.words, Some(args.all)).join("\n"))?,
            }
            let params = parts::as_they_stand(&parts, &args.search, sources.clone());
            let revisions = Revisions::of_parts(client, args.names(), params.clone(), &parts.warnings);
            let whole = client.call::<GetChanges>(args.search.params(sources.map(Operand::from)));
            draw(args, client, ImageParams::of_parts(params, args.names()), revisions, whole).await?;
            return Ok(parts.verdict.into());
        }
    };
    let (image, revisions) =
        (ImageParams::new(list.as_it_stands(), None, args.names()), Revisions::of_list(client, args.names(), &list));
    draw(args, client, image, revisions, async { Ok((*list).clone()) }).await?;
    if let Some(path) = &args.certificate {
        verify::save(path, client.call::<GetChangeCertificate>(list.as_it_stands()).await)?;
    }
    Ok(exit(&list))
}

/// Saves the picture and the page that are asked for. `whole` is awaited only for a page with the distances.
async fn draw(
    args: &Args,
    client: &Client,
    image: ImageParams,
    revisions: impl Future<Output = Result<Revisions>>,
    whole: impl Future<Output = Result<ChangeList>>,
) -> Result<()> {
    if let Some(path) = &args.png {
        terminal::save(path, &client.call::<GetImage>(image).await?.png.0)?;
    }
    let Some(path) = &args.html else { return Ok(()) };
    let page = async {
        let comparison = if args.distances { Some(distances(args, client, &whole.await?).await?) } else { None };
        Ok::<_, Error>(report::page(&args.names().join(" to "), "", comparison.as_slice(), &[revisions.await?]))
    };
    terminal::save(path, page.await.map_err(|error| error.about("no page was saved"))?.as_bytes())
}

async fn distances(args: &Args, client: &Client, list: &ChangeList) -> Result<Comparison> {
    let requirements = Requirements { timeout: args.search.timeout, ..Requirements::default() };
    let (ChangesParams { a, b, only, .. }, mut names) = (list.as_it_stands(), args.names());
    // A directed distance goes from the first operand, which must be the one whose points count.
    let (mut operands, history) = ([a, b], History::begin());
    if only == Some(OperandName::B) {
        operands.reverse();
        names.reverse();
    }
    let question = Question { directed: only.is_some(), ..Question::new(Metric::Hausdorff) };
    let outcome = requirements.measure(client, operands, question, Some(&history)).await?;
    let done = [(question, Outcome { unit: list.unit.clone(), ..outcome }, history)];
    Comparison::gather(client, names, &requirements, &done, only.is_none()).await
}

pub fn exit(list: &ChangeList) -> Exit {
    list.verdict.into()
}

impl From<DiffVerdict> for Exit {
    fn from(verdict: DiffVerdict) -> Self {
        match verdict {
            DiffVerdict::Unchanged => Self::DONE,
            DiffVerdict::Changed => Self::BEYOND,
            DiffVerdict::Undecided => Self::UNDECIDED,
        }
    }
}
